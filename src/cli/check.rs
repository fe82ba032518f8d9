//! `biotrip check`, which tests a program and reports the verdict.

use super::arguments::Check;
use super::likely_command::{LikelyCommand, is_quoted_command};
use super::plural::counted;
use super::program::Program;
use super::report::{self, Failure, printable, shell_word};
use super::{cache, format_answer};
use biotrip::{Fault, Outcome, best_trip};
use indicatif::{ProgressBar, ProgressStyle};
use serde::Serialize;
use std::ffi::{OsStr, OsString};
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;
use std::sync::atomic::{AtomicUsize, Ordering};

pub fn run(check: &Check, out: &mut impl Write) -> Result<ExitCode, Failure> {
    let ([], [name, arguments @ ..]) = (&check.misplaced[..], &check.command[..]) else {
        return Err(Failure::Input(format!(
            "give the command that runs your program after --, as in: {}",
            LikelyCommand::new(&[&check.misplaced[..], &check.command].concat()).line()
        )));
    };
    let program = Program::new(name, arguments)
        .map_err(|error| Failure::Input(format!("cannot watch for Ctrl-C: {error}")))?;
    let timeout = (check.timeout)
        .map_or_else(
            || report::while_busy("measuring the program's start-up time", || program.default_timeout()),
            Ok,
        )
        .map_err(|error| cannot_start(name, &check.command, &error))?;
    let progress = progress(check.runs);
    let most_junctions = AtomicUsize::new(0);
    let fault = biotrip::check(check.runs as usize, check.seed, |map| {
        // A map's text has a header line and then one line per junction.
        most_junctions.fetch_max(map.lines().count() - 1, Ordering::Relaxed);
        program.run(map, timeout).inspect(|_| progress.inc(1))
    });
    progress.finish_and_clear();
    drop(program);
    let fault = fault.map_err(|error| cannot_start(name, &check.command, &error))?;

    let written = write_result(out, fault.as_ref(), check.json);
    match &fault {
        Some(fault) => {
            report::say(format_args!("{fault}{}\n{}", advice(fault, arguments), viewing_instructions(fault)));
        }
        None => report::say(format_args!(
            "No fault found. The program was right on {} of up to {} junctions (seed {}), within {} s each.",
            counted(check.runs, "map"),
            most_junctions.into_inner(),
            check.seed,
            timeout.as_secs_f64()
        )),
    }
    match written {
        // Ignore a closed pipe here. `main` would treat it as success, which would hide a fault.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(ExitCode::from(u8::from(fault.is_some()))),
    }
}

fn advice(fault: &Fault, arguments: &[OsString]) -> String {
    match (fault.outcome(), arguments.iter().find_map(|word| LikelyCommand::compiling(word.as_ref()))) {
        (Outcome::TimedOut { .. }, _) => {
            "If it is only slow, or slow to start, give it more time with --timeout SECONDS.\n".into()
        }
        (Outcome::IgnoredInput(_), Some(likely)) => {
            format!("If that command only compiles your program, try: {}\n", likely.line())
        }
        _ => String::new(),
    }
}

/// Saves the failing map, and returns instructions for opening it in the page.
fn viewing_instructions(fault: &Fault) -> String {
    match cache::save("fault", "json", &fault.saved_map()) {
        Ok(path) => format!("To see it in the page, run:\nbiotrip open {}", shell_word(&path)),
        Err(_) => "To see the map, run “biotrip open” and paste it into Map input.".into(),
    }
}

/// Returns a progress counter. A bar would mislead, because a fault changes the total number of runs.
fn progress(runs: u32) -> ProgressBar {
    let template = format!("{{spinner}} maps tried: {{pos}} ({runs} if the program is correct)");
    let style = ProgressStyle::with_template(&template).expect("the template is well formed");
    let progress = ProgressBar::new_spinner().with_style(style);
    progress.enable_steady_tick(report::SPINNER_TICK);
    progress
}

#[derive(Default, Serialize)]
struct Verdict {
    #[serde(rename = "verdict")]
    word: &'static str,
    map: Option<String>,
    expected: Option<String>,
    printed: Option<String>,
    mistakes: Vec<&'static str>,
}

impl Verdict {
    fn new(fault: Option<&Fault>) -> Self {
        const MAX_PRINTED: usize = 1000;
        let Some(fault) = fault else { return Self { word: "passed", ..Self::default() } };
        let printed: String = fault.outcome().printed().trim_ascii().chars().take(MAX_PRINTED).collect();
        Self {
            word: match fault.outcome() {
                Outcome::Crashed { .. } | Outcome::CrashedUnread { .. } => "crashed",
                Outcome::TimedOut { .. } => "timeout",
                _ => "wrong",
            },
            map: Some(fault.reserve().to_string()),
            expected: Some(format_answer(best_trip(fault.reserve()).map(|trip| trip.minutes))),
            printed: Some(printed.trim_ascii_end().into()),
            mistakes: fault.mistakes(),
        }
    }
}

fn write_result(out: &mut impl Write, fault: Option<&Fault>, json: bool) -> io::Result<()> {
    if json {
        serde_json::to_writer(&mut *out, &Verdict::new(fault))?;
        writeln!(out)?;
    } else if let Some(fault) = fault {
        write!(out, "{}", fault.reserve())?;
    }
    out.flush()
}

/// Returns the error for a program that cannot be started, with a hint about the likely cause.
fn cannot_start(name: &OsStr, command: &[OsString], error: &io::Error) -> Failure {
    let (path, likely) = (Path::new(name), LikelyCommand::new(command));
    let typed: Vec<String> = command.iter().map(shell_word).collect();
    let missing = error.kind() == ErrorKind::NotFound;
    let hint = if is_quoted_command(path) {
        format!("\nhelp: no shell is used, so leave out the quotes: {}", likely.line())
    } else if likely.build.is_some() {
        format!("\nhelp: compile it first: {}", likely.line())
    } else if likely.run != typed.join(" ") {
        format!("\nhelp: try: {}", likely.line())
    } else if path.is_file() && missing {
        "\nhelp: the file is there, so check the interpreter that its #! line names".into()
    } else if path.is_file() {
        "\nhelp: compile it first, put its interpreter before it, or make it executable".into()
    } else {
        String::new()
    };
    let cause = if likely.build.is_some() && path.is_file() {
        "it is source code".into()
    } else if missing {
        "no such program was found".into()
    } else {
        error.to_string()
    };
    Failure::Input(format!("cannot start {}: {cause}{hint}", printable(name)))
}
