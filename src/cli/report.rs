//! Writes errors, notes and progress to standard error.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use biotrip::Diagnostic;
use indicatif::ProgressBar;
use std::ffi::OsStr;
use std::io::{self, Write};
use std::time::Duration;

/// The time between the frames of a spinner.
pub const SPINNER_TICK: Duration = Duration::from_millis(120);

/// An error that ends the command with exit status 2.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("error: {0}")]
    Input(String),
    /// An error that is already formatted, usually with the input line that caused it.
    #[error("{0}")]
    Located(String),
    #[error("error: cannot write the result: {0}")]
    Output(#[from] io::Error),
}

/// Writes a line to standard error. A failed write is ignored, because there is nowhere else to report it.
pub fn say(message: std::fmt::Arguments<'_>) {
    let _ = writeln!(anstream::stderr(), "{message}");
}

pub fn failure(failure: &Failure) {
    say(format_args!("{failure}"));
}

pub fn note(note: &str) {
    say(format_args!("note: {note}"));
}

/// Replaces control characters with "?", so that a name cannot send commands to the terminal.
pub fn printable(name: impl AsRef<OsStr>) -> String {
    name.as_ref().to_string_lossy().replace(char::is_control, "?")
}

/// Quotes a name, if necessary, so that a shell reads it as one word.
pub fn shell_word(name: impl AsRef<OsStr>) -> String {
    match printable(name) {
        word if word.chars().all(|letter| letter.is_alphanumeric() || "/._-".contains(letter)) => word,
        word if cfg!(windows) => format!("\"{word}\""),
        word => format!("'{}'", word.replace('\'', r"'\''")),
    }
}

/// Returns a failure that names the file in which `error` was found.
pub fn in_file(name: &str, error: impl std::fmt::Display) -> Failure {
    // The error may quote the file, so remove control characters from it.
    Failure::Input(format!("{name}: {}", printable(error.to_string())))
}

/// Returns a failure that shows each diagnostic with its line of `text`, and underlines the problem.
pub fn located(name: &str, text: Option<&str>, diagnostics: &[Diagnostic]) -> Failure {
    const LONGEST_LINE_SHOWN: usize = 2000;
    let rendered = diagnostics.iter().map(|diagnostic| {
        let message = diagnostic.to_string();
        let mut group = annotate_snippets::Group::with_title(Level::ERROR.primary_title(&message));
        if let Some(text) = text.filter(|text| !text.trim().is_empty()) {
            let start = text[..diagnostic.span.start].rfind(['\n', '\r']).map_or(0, |end| end + 1);
            let line = text[start..].split(['\n', '\r']).next().unwrap_or_default();
            // A whole map on one line is too long to be worth showing.
            if line.len() <= LONGEST_LINE_SHOWN {
                let span = diagnostic.span.start - start..(diagnostic.span.end - start).min(line.len());
                group = group.element(
                    Snippet::source(line)
                        .line_start(diagnostic.line)
                        .path(name)
                        .annotation(AnnotationKind::Primary.span(span)),
                );
            }
        }
        Renderer::styled().render(&[group.element(Level::HELP.message(&diagnostic.mend))])
    });
    Failure::Located(rendered.collect::<Vec<_>>().join("\n"))
}

/// Shows a spinner on a terminal for as long as `work` takes.
pub fn while_busy<T>(doing: &'static str, work: impl FnOnce() -> T) -> T {
    let spinner = ProgressBar::new_spinner().with_message(doing);
    spinner.enable_steady_tick(SPINNER_TICK);
    let result = work();
    spinner.finish_and_clear();
    result
}
