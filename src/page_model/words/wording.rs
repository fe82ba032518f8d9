//! Words for a list, in pieces, so that the page can draw a junction as its disc.

use crate::reserve::JunctionId;
use serde::Serialize;
use std::fmt;

/// Clauses, between which a line may break. It displays as plain words.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Wording(Vec<Vec<Piece>>);

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum Piece {
    Words(String),
    Junction(JunctionId),
}

impl Wording {
    pub fn new(words: impl Into<String>) -> Self {
        Self(vec![vec![Piece::Words(words.into())]])
    }

    /// Goes on in the same clause.
    pub fn then(mut self, more: impl Into<Self>) -> Self {
        let mut clauses = more.into().0.into_iter();
        self.0.last_mut().expect("there is always a clause").extend(clauses.next().unwrap_or_default());
        self.0.extend(clauses);
        self
    }

    /// Ends the clause with `stop`, such as a comma, and starts another.
    pub fn clause(self, stop: &str, next: impl Into<Self>) -> Self {
        Self([self.then(stop).0, next.into().0].concat())
    }
}

impl From<&str> for Wording {
    fn from(words: &str) -> Self {
        Self::new(words)
    }
}

impl From<String> for Wording {
    fn from(words: String) -> Self {
        Self::new(words)
    }
}

impl From<JunctionId> for Wording {
    fn from(junction: JunctionId) -> Self {
        Self(vec![vec![Piece::Junction(junction)]])
    }
}

impl fmt::Display for Wording {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, clause) in self.0.iter().enumerate() {
            out.write_str(if index > 0 { " " } else { "" })?;
            clause.iter().try_for_each(|piece| match piece {
                Piece::Words(words) => out.write_str(words),
                Piece::Junction(junction) => write!(out, "junction {junction}"),
            })?;
        }
        Ok(())
    }
}
