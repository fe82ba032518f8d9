//! Tracks which known mistakes agree with every answer that a program has printed so far.

use super::forecast::{Answer, Prediction};
use super::probe::distinguishing_map;
use crate::reserve::Reserve;
use crate::search::{Method, Mistake, best_trip};

/// The number of wrong answers that a mistake must predict exactly before testing can stop. One could be a coincidence.
const PREDICTIONS_NEEDED: usize = 2;

pub struct Suspects {
    /// The methods that still agree with the program, each with the number of wrong answers that it has predicted.
    methods: Vec<(Method, usize)>,
    maps_seen: Vec<Reserve>,
}

impl Default for Suspects {
    fn default() -> Self {
        Self { methods: Method::all().map(|method| (method, 0)).collect(), maps_seen: Vec::new() }
    }
}

impl Suspects {
    /// Parses a program's output as a judge would. Returns `None` if the output is not a valid answer.
    pub fn read(printed: &str) -> Option<Answer> {
        let word = printed.trim_ascii();
        let minutes = word.parse().ok().filter(|minutes: &u64| minutes.to_string() == word);
        minutes.map(Some).or(word.eq_ignore_ascii_case("impossible").then_some(None))
    }

    /// Records the program's answer on a map, and removes the methods that disagree with it. `printed` is `None` if the
    /// program gave no valid answer, which rules out every method.
    pub fn observe(&mut self, reserve: &Reserve, printed: Option<Answer>) {
        let right = best_trip(reserve).map(|trip| trip.minutes);
        let is_new_fault = printed != Some(right) && !self.maps_seen.contains(reserve);
        self.methods.retain_mut(|(method, predicted)| {
            let prediction = Prediction::new(*method, reserve, right);
            *predicted += usize::from(is_new_fault && matches!(prediction, Prediction::Exactly(_)));
            printed.is_some_and(|printed| prediction.allows(printed))
        });
        self.maps_seen.push(reserve.clone());
    }

    /// Returns the mistakes that still agree with the program, in the order of the catalogue.
    pub fn mistakes(&self) -> Vec<Mistake> {
        Mistake::all()
            .filter(|&mistake| self.methods.iter().any(|suspect| suspect.0.mistake == mistake))
            .collect()
    }

    /// Returns the only remaining mistake, once it has predicted enough wrong answers.
    pub fn culprit(&self) -> Option<Mistake> {
        let [mistake] = self.mistakes()[..] else { return None };
        self.methods.iter().all(|suspect| suspect.1 >= PREDICTIONS_NEEDED).then_some(mistake)
    }

    /// Returns the map to try next, or `None` if a mistake has been identified or all have been ruled out.
    pub fn next_map(&self) -> Option<Reserve> {
        let methods: Vec<Method> = self.methods.iter().map(|suspect| suspect.0).collect();
        (!methods.is_empty() && self.culprit().is_none())
            .then(|| distinguishing_map(&methods, self.maps_seen.len() as u64).reserve())
    }
}
