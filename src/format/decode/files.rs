//! Several files as one text, each input followed by its answer.

use super::encoding::decode_text;
use crate::format::paste::finder::next_map;
use crate::format::paste::read;
use std::collections::BTreeMap;
use std::fmt::Write;

pub(crate) struct Joined {
    /// Empty if no file is an input.
    pub text: String,
    /// The names of the files that are neither an input nor the answer to one.
    pub left_out: Vec<String>,
}

/// Pairs `1.in` with `1.ans`, `1.out` or `1.a`, and `input1.txt` with `output1.txt`.
pub(crate) fn join(files: &[(String, Vec<u8>)]) -> Joined {
    let (mut inputs, mut answers, mut left_out) = (Vec::new(), BTreeMap::new(), Vec::new());
    for (name, bytes) in files {
        match (case_of(name), decode_text(bytes)) {
            (Some((case, false)), Ok(text)) if holds_map(&text) => {
                inputs.push((case, name, text));
            }
            (Some((case, true)), Ok(text)) if !answers.contains_key(&case) => {
                answers.insert(case, (name, text));
            }
            _ => left_out.push(name.clone()),
        }
    }
    // Shorter first, so that 2 comes before 10.
    inputs.sort_by(|(one, ..), (other, ..)| (one.len(), one).cmp(&(other.len(), other)));
    let mut text = String::new();
    for (case, name, input) in inputs {
        let _ = writeln!(text, "File {}\n{}", one_word(name), input.trim_end());
        if let Some((_, answer)) = answers.remove(&case) {
            let _ = writeln!(text, "Expected output\n{}", answer.trim());
        }
    }
    left_out.extend(answers.into_values().map(|(name, _)| name.clone()));
    Joined { text, left_out }
}

/// A damaged map counts, so that it gets its own error. Prose with a few numbers, such as a README, does not.
fn holds_map(text: &str) -> bool {
    next_map(text, 0).is_some() || read(text).is_ok()
}

/// What an input and its answer have in common, and whether this is the answer.
fn case_of(name: &str) -> Option<(String, bool)> {
    let name = name.to_lowercase();
    let (stem, extension) =
        name.rsplit_once('.').filter(|(_, end)| !end.contains('/')).unwrap_or((&name, ""));
    let is_answer = match extension {
        "ans" | "out" | "a" => true,
        "in" => false,
        "txt" | "" => stem.contains("output"),
        _ => return None,
    };
    Some((stem.replace("output", "input"), is_answer))
}

/// So that no part of a name is read as a number.
pub(super) fn one_word(name: &str) -> String {
    name.replace(|c: char| !c.is_alphanumeric() && !matches!(c, '.' | '/' | '-'), "_")
}
