//! Predicts what a wrong method prints on a map.

use crate::reserve::Reserve;
use crate::search::Method;

/// The time of the best trip in minutes, or `None` for "impossible".
pub type Answer = Option<u64>;

/// The predicted answer of one method on one map.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Prediction {
    Exactly(Answer),
    /// The answer depends on how ties are broken. Such methods make only allowed turns, so their answer is never less
    /// than this time, which is the right answer.
    NoBetterThan(u64),
}

impl Prediction {
    pub fn new(method: Method, reserve: &Reserve, right: Answer) -> Self {
        let answer = method.answer(reserve);
        right
            .filter(|_| method.depends_on_ties(reserve, answer))
            .map_or(Self::Exactly(answer), Self::NoBetterThan)
    }

    /// Returns whether a program that follows the method could have printed this answer.
    pub fn allows(self, printed: Answer) -> bool {
        match self {
            Self::Exactly(answer) => printed == answer,
            Self::NoBetterThan(best) => printed.is_none_or(|minutes| minutes >= best),
        }
    }
}
