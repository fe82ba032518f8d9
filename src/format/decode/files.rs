//! Joins several files into one text, in which each input is followed by its answer.

use super::encoding::decode_text;
use crate::format::paste::finder::next_map;
use crate::format::paste::read;
use std::collections::BTreeMap;
use std::fmt::Write;

/// The result of joining files.
pub(crate) struct Joined {
    /// The inputs and their answers. The text is empty if no file is an input.
    pub text: String,
    /// The names of the files that are neither an input nor the answer to one.
    pub left_out: Vec<String>,
}

/// Joins files, given as names and contents. Pairs `1.in` with `1.ans`, `1.out` or `1.a`, and `input1.txt` with
/// `output1.txt`.
pub(crate) fn join(files: &[(String, Vec<u8>)]) -> Joined {
    let (mut inputs, mut answers, mut left_out) = (Vec::new(), BTreeMap::new(), Vec::new());
    for (name, bytes) in files {
        match (test_case_of(name), decode_text(bytes)) {
            (Some((case, false)), Ok(text)) if contains_map(&text) => {
                inputs.push((case, name, text));
            }
            (Some((case, true)), Ok(text)) if !answers.contains_key(&case) => {
                answers.insert(case, (name, text));
            }
            _ => left_out.push(name.clone()),
        }
    }
    // Sort shorter names first, so that 2 comes before 10.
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

/// Returns whether the text contains a map. A damaged map counts, so that its error is reported. Prose with a few
/// numbers, such as a README, does not count.
fn contains_map(text: &str) -> bool {
    next_map(text, 0).is_some() || read(text).is_ok()
}

/// Returns the part of a file name that an input shares with its answer, and whether the file is the answer.
/// Returns `None` if the extension is not that of an input or an answer.
fn test_case_of(name: &str) -> Option<(String, bool)> {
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

/// Replaces the separators in a file name with `_`, so that no part of the name is read as a number of the map.
pub(super) fn one_word(name: &str) -> String {
    name.replace(|c: char| !c.is_alphanumeric() && !matches!(c, '.' | '/' | '-'), "_")
}
