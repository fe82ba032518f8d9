//! Tries a program on one map after another until it fails, then names the mistake and shrinks the map.

use super::extremes::extremes;
use super::fault::{Fault, Kind, Outcome};
use super::random::small_map;
use super::shrink::READABLE;
use super::sketch::Sketch;
use super::suspects::Suspects;
use crate::search::{CONTEST_CATALOGUE, best_trip};
use fastrand::Rng;
use std::collections::BTreeSet;
use std::sync::atomic::{AtomicUsize, Ordering};

/// How many runs each stage may take after the first failure.
const MOST_PROBES: usize = 8;
const CROSS_CHECKS: usize = 30;
const MIDDLING_MAPS: usize = 120;
const MOST_SHRINKING_RUNS: usize = 220;

/// Runs a program on `runs` maps that are valid for the contest, and on more if it fails, to name its mistake and
/// shrink the map. `None` if it is right on all of them.
///
/// `program` is given a map's text, from as many threads as there are cores. The result depends only on the seed
/// and on what the program does. A map on which it times out is given to it again, alone, and that run counts.
///
/// ```
/// use biotrip::Outcome;
/// let fault = biotrip::check(20, 1, |_map| Ok::<_, ()>(Outcome::Printed("impossible".into())));
/// assert!(fault.unwrap().is_some_and(|fault| fault.mistakes().is_empty()));
/// ```
///
/// # Errors
/// The first error of `program`, which ends the check.
pub fn check<E: Send>(
    runs: usize,
    seed: u64,
    program: impl Fn(&str) -> Result<Outcome, E> + Sync,
) -> Result<Option<Fault>, E> {
    let mut rng = Rng::with_seed(seed);
    let mut trial = Trial { program: &program, suspects: Suspects::default(), tried: BTreeSet::new() };
    let Some(mut failure) = trial.search(runs, &mut rng)? else { return Ok(None) };
    if failure.kind == Kind::Wrong {
        trial.question(&mut rng)?;
    }
    let culprits =
        trial.suspects.mistakes().into_iter().map(|mistake| Sketch::parse(mistake.entry().smallest_map));
    if let [smallest] = &culprits.collect::<Vec<_>>()[..] {
        failure =
            trial.first(std::slice::from_ref(smallest), |kind| kind == failure.kind)?.unwrap_or(failure);
    }
    let mut failure = trial.shrink(failure)?;
    if failure.kind == Kind::Wrong && failure.sketch.junctions > READABLE {
        failure = trial
            .smaller_failure(&mut rng)?
            .filter(|other| other.sketch.junctions < failure.sketch.junctions)
            .unwrap_or(failure);
    }
    Ok(Some(Fault::new(
        failure.sketch.reserve(),
        failure.outcome,
        trial.suspects.mistakes(),
        trial.tried.len(),
    )))
}

struct Failure {
    sketch: Sketch,
    outcome: Outcome,
    kind: Kind,
}

struct Trial<'a, E> {
    program: &'a (dyn Fn(&str) -> Result<Outcome, E> + Sync),
    suspects: Suspects,
    tried: BTreeSet<String>,
}

impl<E: Send> Trial<'_, E> {
    /// Small maps come first, so that a failure is found small and a hang is found early.
    fn search(&mut self, runs: usize, rng: &mut Rng) -> Result<Option<Failure>, E> {
        const MAPS_AT_ONCE: usize = 512;
        let mut known: Vec<Sketch> =
            CONTEST_CATALOGUE.iter().map(|entry| Sketch::parse(entry.smallest_map)).collect();
        known.sort_by_key(Sketch::complexity);
        known.dedup();
        let extremes = extremes().map(|extreme| extreme.sketch);
        let count = runs.saturating_sub(known.len() + extremes.len());
        let junctions = |index: usize| [3, 4, 4, 5, 5, 5, 5, 6, 8, 12][10 * index / count];
        let random = (0..count).map(|index| small_map(rng, junctions(index)));
        let mut maps = known.into_iter().chain(random).chain(extremes).take(runs).peekable();
        while maps.peek().is_some() {
            if let Some(failure) =
                self.first(&maps.by_ref().take(MAPS_AT_ONCE).collect::<Vec<_>>(), |_| true)?
            {
                return Ok(Some(failure));
            }
        }
        Ok(None)
    }

    /// Tells the suspects apart, then gives the one that is left more chances to disagree with the program.
    fn question(&mut self, rng: &mut Rng) -> Result<(), E> {
        for _ in 0..MOST_PROBES {
            let Some(map) = self.suspects.next_map() else { break };
            self.first(&[Sketch::of(&map)], |_| false)?;
        }
        if !self.suspects.mistakes().is_empty() {
            let maps: Vec<Sketch> = (0..CROSS_CHECKS).map(|index| small_map(rng, 4 + index % 5)).collect();
            self.first(&maps, |_| false)?;
        }
        Ok(())
    }

    /// A large map may not shrink though a middling one fails too, as where two states share a key by chance.
    fn smaller_failure(&mut self, rng: &mut Rng) -> Result<Option<Failure>, E> {
        let maps: Vec<Sketch> = (0..MIDDLING_MAPS).map(|index| small_map(rng, 12 + index / 4)).collect();
        self.first(&maps, |kind| kind == Kind::Wrong)?.map(|failure| self.shrink(failure)).transpose()
    }

    fn shrink(&mut self, mut failure: Failure) -> Result<Failure, E> {
        let last_run = self.tried.len() + MOST_SHRINKING_RUNS;
        // Each hang costs a whole timeout.
        let steps = if failure.kind == Kind::TimedOut { 1 } else { usize::MAX };
        let mut place = 0;
        for _ in 0..steps {
            let simpler = failure.sketch.simpler();
            // The changes before the last success have just been refused, so they wait until the rest are tried.
            let (refused, rest) = simpler.split_at(place.min(simpler.len()));
            let mut untried = [rest, refused].concat();
            let mut texts = BTreeSet::new();
            untried.retain(|sketch| {
                let text = sketch.reserve().to_string();
                !self.tried.contains(&text) && texts.insert(text)
            });
            untried.truncate(last_run.saturating_sub(self.tried.len()));
            let Some(next) = self.first(&untried, |kind| kind == failure.kind)? else { break };
            let is_smaller = next.sketch.roads.len() < failure.sketch.roads.len();
            place =
                simpler.iter().position(|sketch| *sketch == next.sketch).filter(|_| !is_smaller).unwrap_or(0);
            failure = next;
        }
        Ok(failure)
    }

    /// The first of these maps on which the program fails in a wanted way. A hang ends the looking in any case.
    fn first(&mut self, maps: &[Sketch], wanted: impl Fn(Kind) -> bool + Sync) -> Result<Option<Failure>, E> {
        let program = self.program;
        let run = |sketch: &Sketch| {
            let reserve = sketch.reserve();
            let outcome = program(&reserve.to_string())?;
            Ok((outcome.failure(best_trip(&reserve).map(|trip| trip.minutes)), outcome, reserve))
        };
        let ends = |result: &Result<(Option<Kind>, _, _), E>| {
            result
                .as_ref()
                .map_or(true, |run| run.0.is_some_and(|kind| kind == Kind::TimedOut || wanted(kind)))
        };
        let (mut failure, mut rest, mut has_ended) = (None, maps, false);
        while !rest.is_empty() && !has_ended {
            let mut results = in_parallel_until(rest, run, ends);
            let last = results.len() - 1;
            // The runs beside it may have slowed it down.
            if matches!(results[last], Ok((Some(Kind::TimedOut), ..))) {
                results[last] = run(&rest[last]);
            }
            has_ended = ends(&results[last]);
            for (sketch, result) in rest.iter().zip(results) {
                let (kind, outcome, reserve) = result?;
                self.suspects.observe(&reserve, outcome.answer());
                self.tried.insert(reserve.to_string());
                failure = kind.filter(|&kind| wanted(kind)).map(|kind| Failure {
                    sketch: sketch.clone(),
                    outcome,
                    kind,
                });
            }
            rest = &rest[last + 1..];
        }
        Ok(failure)
    }
}

/// The results in order, up to and including the first that `ends` the work: the same on any number of cores.
fn in_parallel_until<T: Sync, R: Send>(
    items: &[T],
    work: impl Fn(&T) -> R + Sync,
    ends: impl Fn(&R) -> bool + Sync,
) -> Vec<R> {
    let (next, wanted) = (AtomicUsize::new(0), AtomicUsize::new(items.len()));
    let worker = || {
        let turns = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        let results = turns
            .take_while(|&index| index < wanted.load(Ordering::Relaxed))
            .map(|index| (index, work(&items[index])));
        let note_end = |(index, result): &(usize, R)| {
            if ends(result) {
                wanted.fetch_min(index + 1, Ordering::Relaxed);
            }
        };
        results.inspect(note_end).collect::<Vec<_>>()
    };
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let mut results: Vec<(usize, R)> = std::thread::scope(|scope| {
        let workers: Vec<_> = (0..cores.min(items.len())).map(|_| scope.spawn(worker)).collect();
        workers
            .into_iter()
            .flat_map(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    });
    results.sort_by_key(|result| result.0);
    results.into_iter().take(wanted.into_inner()).map(|result| result.1).collect()
}
