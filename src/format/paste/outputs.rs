//! The outputs that stand after a map, and which of them is the expected one.

use crate::format::lexer::{Lexer, Line, Token};
use std::fmt;

/// An answer as a program prints it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Output {
    /// `None` for `impossible`.
    pub minutes: Option<u64>,
}

impl Output {
    pub(in crate::format) fn of(text: &str, token: Token) -> Option<Self> {
        match token.value {
            Some(minutes) => Some(Self { minutes: Some(minutes.try_into().ok()?) }),
            None => text[token.span()].eq_ignore_ascii_case("impossible").then_some(Self { minutes: None }),
        }
    }

    /// The line's only token, if that is an output.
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

/// What the words before an output say about it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Label {
    Expected,
    Printed,
    /// A command in a terminal.
    Run,
    /// The expected output on a problem's page, but the program's on a verdict page.
    Output,
    Other,
}

impl Label {
    fn of(words: &str) -> Self {
        let words = words.to_lowercase();
        let has =
            |wanted: &[&str]| words.split(|c: char| !c.is_alphabetic()).any(|word| wanted.contains(&word));
        if ["./", ".\\", ".exe", " < "].iter().any(|sign| words.contains(sign)) && !has(&["cat", "type"]) {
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

#[derive(Clone, Copy, Default)]
pub(in crate::format) struct Outputs {
    pub expected: Option<Token>,
    /// By the user's own program.
    pub printed: Option<Token>,
}

impl Outputs {
    /// Among the tokens from `from` to the end of `text`.
    pub fn find(text: &str, from: usize, beside: Option<Token>) -> Self {
        let mut found: Vec<(Label, Token)> = beside.map(|token| (Label::Output, token)).into_iter().collect();
        let mut lexer = Lexer::new(text, from);
        let (mut label, mut within_lines) = (Label::Other, false);
        while let Some(line) = lexer.line() {
            if Output::alone_on(text, &line).is_some() {
                found.push((std::mem::replace(&mut label, Label::Other), line.first));
                continue;
            }
            let before = found.len();
            // The number in a title such as “Output: 1” counts the samples.
            let is_title = lexer.clone().line().is_some_and(|next| Output::alone_on(text, &next).is_some());
            if !is_title {
                labelled_within(&text[..line.end], line.first.start, &mut found);
            }
            within_lines |= found.len() > before;
            label = if found.len() > before { Label::Other } else { Label::of(&text[line.span()]) };
        }

        let first = |wanted| found.iter().find(|(label, _)| *label == wanted).map(|&(_, token)| token);
        let printed = first(Label::Printed).or(first(Label::Run));
        match (first(Label::Expected), &found[..]) {
            (Some(expected), _) => {
                Self { expected: Some(expected), printed: printed.or(first(Label::Output)) }
            }
            (None, &[(Label::Printed, only)]) if !within_lines => {
                Self { expected: Some(only), printed: None }
            }
            // An unlabelled number after another output is a page number or the like.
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

/// As in `Expected: 12`, `"output": "12"` and `expected 12, found 9`.
fn labelled_within(text: &str, from: usize, found: &mut Vec<(Label, Token)>) {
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
