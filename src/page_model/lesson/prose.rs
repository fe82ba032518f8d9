//! A page's words: each claim checked, and tied by a tint to its number in the input.

use super::facts;
use super::input::Cell;
use crate::page_model::solved::Solved;
use crate::reserve::JunctionId;
use serde::Serialize;

/// The solver's own sentences may hold bare numbers. A teacher's may not, since nothing would check them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Author {
    Teacher,
    Solver,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Phrase {
    Words { text: String },
    Junction { text: String },
    Claim { text: String, tint: Option<usize> },
}

pub struct Prose<'a> {
    solved: &'a Solved,
    tinted: bool,
    /// The input's numbers that have been claimed so far. Each one's place here is its tint.
    pub cited: Vec<Cell>,
    pub named: Vec<JunctionId>,
}

impl<'a> Prose<'a> {
    pub fn new(solved: &'a Solved, tinted: bool) -> Self {
        Self { solved, tinted, cited: Vec::new(), named: Vec::new() }
    }

    pub fn read(&mut self, marked: &str, author: Author) -> Result<Vec<Phrase>, String> {
        let mut pieces = marked.split('[');
        let mut phrases = self.plain(pieces.next().unwrap_or_default(), author)?;
        for piece in pieces {
            let parts =
                piece.split_once(']').and_then(|(inside, after)| Some((inside.split_once('|')?, after)));
            let ((claim, fact), after) = parts.ok_or("write a claim as [claim|fact]")?;
            phrases.push(self.claim(claim, fact)?);
            phrases.extend(self.plain(after, author)?);
        }
        Ok(phrases)
    }

    /// An empty claim is filled in.
    fn claim(&mut self, claim: &str, fact: &str) -> Result<Phrase, String> {
        let text = facts::value(self.solved, fact)?;
        if !claim.is_empty() && claim != text {
            return Err(format!("“{fact}” is “{text}”, not “{claim}”"));
        }
        let tint = Cell::of(self.solved.reserve(), fact).map(|cell| {
            self.cited.iter().position(|&cited| cited == cell).unwrap_or_else(|| {
                self.cited.push(cell);
                self.cited.len() - 1
            })
        });
        Ok(Phrase::Claim { text, tint: tint.filter(|_| self.tinted) })
    }

    /// Outside a claim, the only numbers allowed are junctions, written `#3`.
    fn plain(&mut self, text: &str, author: Author) -> Result<Vec<Phrase>, String> {
        let is_numeric = |c: char| c == '#' || c.is_ascii_digit();
        let (mut phrases, mut rest) = (Vec::new(), text);
        while let Some(first) = rest.chars().next() {
            let (run, after) =
                rest.split_at(rest.find(|c| is_numeric(c) != is_numeric(first)).unwrap_or(rest.len()));
            rest = after;
            let junction = run.strip_prefix('#').and_then(|number| number.parse().ok()).map(JunctionId);
            if let Some(junction) = junction.filter(|&junction| self.solved.reserve().has_junction(junction))
            {
                if !self.named.contains(&junction) {
                    self.named.push(junction);
                }
                phrases.push(Phrase::Junction { text: junction.to_string() });
            } else if is_numeric(first) && author == Author::Teacher {
                return Err(format!(
                    "“{run}” is neither a junction, written like #2, nor a claim, written like [7|minutes]"
                ));
            } else {
                phrases.push(Phrase::Words { text: run.into() });
            }
        }
        Ok(phrases)
    }
}
