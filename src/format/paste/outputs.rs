//! Finds the outputs that follow a map, and decides which is the expected output and which came from the user's
//! program.

use crate::format::lexer::{Lexer, Line, Token};
use std::fmt;

/// An answer as a program prints it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Output {
    /// The time of the trip, or `None` for `impossible`.
    pub minutes: Option<u64>,
}

impl Output {
    /// Reads a token as an output: a number that is not negative, or `impossible`.
    pub(in crate::format) fn of(text: &str, token: Token) -> Option<Self> {
        match token.value {
            Some(minutes) => Some(Self { minutes: Some(minutes.try_into().ok()?) }),
            None => text[token.span()].eq_ignore_ascii_case("impossible").then_some(Self { minutes: None }),
        }
    }

    /// Returns the output on a line, if the line contains nothing else.
    pub(in crate::format) fn alone_on(text: &str, line: &Line) -> Option<Self> {
        Self::of(text, line.first).filter(|_| line.end == line.first.end)
    }
}

impl fmt::Display for Output {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.minutes {
            Some(minutes) => write!(formatter, "{minutes}"),
            None => formatter.write_str("impossible"),
        }
    }
}

/// The kind of an output, judged from the words before it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Label {
    /// The correct answer.
    Expected,
    /// The output of the user's program.
    Printed,
    /// The output of a command in a terminal, which is assumed to run the user's program.
    Run,
    /// An output labelled only "output". On a problem's page this is the expected output, but on a judge's results
    /// page it is the program's output.
    Output,
    /// An output with no known label.
    Other,
}

impl Label {
    fn of(words: &str) -> Self {
        let words = words.to_lowercase();
        let has =
            |wanted: &[&str]| words.split(|c: char| !c.is_alphabetic()).any(|word| wanted.contains(&word));
        if ["./", ".\\", ".exe", " < "].iter().any(|marker| words.contains(marker)) && !has(&["cat", "type"])
        {
            Self::Run
        } else if has(&["your", "my", "participant", "received", "actual", "got", "found", "printed"]) {
            Self::Printed
        } else if has(&["expected", "answer", "ans", "jury", "correct"]) || words == "==" {
            Self::Expected
        } else if has(&["output", "stdout"]) {
            Self::Output
        } else {
            Self::Other
        }
    }
}

/// The outputs that were found after a map.
#[derive(Clone, Copy, Default)]
pub(in crate::format) struct Outputs {
    pub expected: Option<Token>,
    /// The output of the user's own program.
    pub printed: Option<Token>,
}

impl Outputs {
    /// Finds the outputs between the offset `from` and the end of `text`. `header_output` is the output on the
    /// map's first line, if there is one.
    pub fn find(text: &str, from: usize, header_output: Option<Token>) -> Self {
        let mut found: Vec<(Label, Token)> =
            header_output.map(|token| (Label::Output, token)).into_iter().collect();
        let mut lexer = Lexer::new(text, from);
        let (mut label, mut has_inline_label) = (Label::Other, false);
        while let Some(line) = lexer.line() {
            if Output::alone_on(text, &line).is_some() {
                found.push((std::mem::replace(&mut label, Label::Other), line.first));
                continue;
            }
            let before = found.len();
            // If the next line is an output, this line is a title: the 1 in “Output: 1” means sample 1.
            let is_title = lexer.clone().line().is_some_and(|next| Output::alone_on(text, &next).is_some());
            if !is_title {
                find_labelled_outputs(&text[..line.end], line.first.start, &mut found);
            }
            has_inline_label |= found.len() > before;
            label = if found.len() > before { Label::Other } else { Label::of(&text[line.span()]) };
        }

        let first = |wanted| found.iter().find(|(label, _)| *label == wanted).map(|&(_, token)| token);
        let printed = first(Label::Printed).or(first(Label::Run));
        match (first(Label::Expected), &found[..]) {
            (Some(expected), _) => {
                Self { expected: Some(expected), printed: printed.or(first(Label::Output)) }
            }
            // A single output under a title such as “Your output” is treated as the expected output, because
            // there is no other answer to compare it with.
            (None, &[(Label::Printed, only)]) if !has_inline_label => {
                Self { expected: Some(only), printed: None }
            }
            // An unlabelled number counts only if it comes first. After another output, it is probably a page
            // number.
            (None, &[(Label::Other, next), ..]) => {
                Self { expected: first(Label::Output).or(Some(next)), printed }
            }
            (None, _) => Self { expected: first(Label::Output), printed },
        }
    }

    pub fn tokens(self) -> impl Iterator<Item = Token> {
        self.expected.into_iter().chain(self.printed)
    }
}

/// Adds to `found` the outputs that have a label on the same line, as in `Expected: 12`, `"output": "12"` and
/// `expected 12, found 9`.
fn find_labelled_outputs(text: &str, from: usize, found: &mut Vec<(Label, Token)>) {
    let (mut label, mut has_colon) = (Label::Other, false);
    for token in Lexer::new(text, from) {
        let word = &text[token.span()];
        if Output::of(text, token).is_some() {
            if matches!(label, Label::Expected | Label::Printed) || label == Label::Output && has_colon {
                found.push((label, token));
            }
            label = Label::Other;
        } else if !matches!(word, ":" | "=" | "is") {
            label = match (label, Label::of(word)) {
                (Label::Printed, Label::Output | Label::Expected) | (Label::Expected, Label::Output) => label,
                (_, next) => next,
            };
        }
        has_colon = word.ends_with([':', '：', '=']);
    }
}
