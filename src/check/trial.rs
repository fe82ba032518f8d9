//! Runs a program on one map after another until it fails, then identifies the mistake and shrinks the map.

use super::extremes::extremes;
use super::fault::{Fault, Kind, Outcome};
use super::random::small_map;
use super::shrink::MAX_READABLE_JUNCTIONS;
use super::sketch::Sketch;
use super::suspects::Suspects;
use crate::search::{CONTEST_CATALOGUE, best_trip};
use fastrand::Rng;
use std::collections::BTreeSet;
use std::sync::atomic::{AtomicUsize, Ordering};

/// The most maps that are built to tell the suspected mistakes apart.
const MAX_PROBES: usize = 8;
/// The number of random maps used to confirm that the remaining mistakes really agree with the program.
const CROSS_CHECKS: usize = 30;
/// The number of medium-sized maps to try when a large failing map cannot be shrunk.
const MEDIUM_MAPS: usize = 120;
/// The most runs of the program that shrinking one map may use.
const MAX_SHRINKING_RUNS: usize = 220;

/// Runs a program on `runs` maps that are valid contest input. Returns `None` if it is right on all of them. If it
/// fails, this runs it on more maps to name its mistake and to shrink the failing map.
///
/// `program` is called with a map's text, from as many threads as there are cores. The result depends only on the
/// seed and on what the program does. If the program times out on a map, it is run on that map again with nothing
/// else running, and the second run counts.
///
/// ```
/// use biotrip::Outcome;
/// let fault = biotrip::check(20, 1, |_map| Ok::<_, ()>(Outcome::Printed("impossible".into())));
/// assert!(fault.unwrap().is_some_and(|fault| fault.mistakes().is_empty()));
/// ```
///
/// # Errors
/// Returns the first error from `program`, which ends the check.
pub fn check<E: Send>(
    runs: usize,
    seed: u64,
    program: impl Fn(&str) -> Result<Outcome, E> + Sync,
) -> Result<Option<Fault>, E> {
    let mut rng = Rng::with_seed(seed);
    let mut trial = Trial { program: &program, suspects: Suspects::default(), tried: BTreeSet::new() };
    let Some(mut failure) = trial.search(runs, &mut rng)? else { return Ok(None) };
    if failure.kind == Kind::Wrong {
        trial.narrow_suspects(&mut rng)?;
    }
    let culprits =
        trial.suspects.mistakes().into_iter().map(|mistake| Sketch::parse(mistake.entry().smallest_map));
    if let [smallest] = &culprits.collect::<Vec<_>>()[..] {
        failure = trial
            .first_failure(std::slice::from_ref(smallest), |kind| kind == failure.kind)?
            .unwrap_or(failure);
    }
    let mut failure = trial.shrink(failure)?;
    if failure.kind == Kind::Wrong && failure.sketch.junctions > MAX_READABLE_JUNCTIONS {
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

/// A check in progress.
struct Trial<'a, E> {
    program: &'a (dyn Fn(&str) -> Result<Outcome, E> + Sync),
    suspects: Suspects,
    /// The text of every map that the program has been run on.
    tried: BTreeSet<String>,
}

impl<E: Send> Trial<'_, E> {
    /// Looks for a first failure. Small maps come first, so that the failing map is small and an endless loop is found
    /// early.
    fn search(&mut self, runs: usize, rng: &mut Rng) -> Result<Option<Failure>, E> {
        const MAPS_AT_ONCE: usize = 512;
        let mut known: Vec<Sketch> =
            CONTEST_CATALOGUE.iter().map(|entry| Sketch::parse(entry.smallest_map)).collect();
        known.sort_by_key(Sketch::complexity);
        known.dedup();
        let extremes = extremes().map(|extreme| extreme.sketch);
        let count = runs.saturating_sub(known.len() + extremes.len());
        // Each tenth of the random maps has one of these sizes.
        let junctions = |index: usize| [3, 4, 4, 5, 5, 5, 5, 6, 8, 12][10 * index / count];
        let random = (0..count).map(|index| small_map(rng, junctions(index)));
        let mut maps = known.into_iter().chain(random).chain(extremes).take(runs).peekable();
        while maps.peek().is_some() {
            if let Some(failure) =
                self.first_failure(&maps.by_ref().take(MAPS_AT_ONCE).collect::<Vec<_>>(), |_| true)?
            {
                return Ok(Some(failure));
            }
        }
        Ok(None)
    }

    /// Runs maps that tell the suspected mistakes apart, and then random maps to confirm the mistakes that remain.
    fn narrow_suspects(&mut self, rng: &mut Rng) -> Result<(), E> {
        for _ in 0..MAX_PROBES {
            let Some(map) = self.suspects.next_map() else { break };
            self.first_failure(&[Sketch::of(&map)], |_| false)?;
        }
        if !self.suspects.mistakes().is_empty() {
            // These maps have 4 to 8 junctions.
            let maps: Vec<Sketch> = (0..CROSS_CHECKS).map(|index| small_map(rng, 4 + index % 5)).collect();
            self.first_failure(&maps, |_| false)?;
        }
        Ok(())
    }

    /// Looks for a wrong answer on maps of 12 to 41 junctions, and shrinks it. Some faults disappear whenever a large
    /// map is shrunk but also occur on other maps, such as two states that share a key by chance.
    fn smaller_failure(&mut self, rng: &mut Rng) -> Result<Option<Failure>, E> {
        let maps: Vec<Sketch> = (0..MEDIUM_MAPS).map(|index| small_map(rng, 12 + index / 4)).collect();
        self.first_failure(&maps, |kind| kind == Kind::Wrong)?.map(|failure| self.shrink(failure)).transpose()
    }

    /// Repeatedly replaces the failing map with a simpler map on which the program fails in the same way.
    fn shrink(&mut self, mut failure: Failure) -> Result<Failure, E> {
        let last_run = self.tried.len() + MAX_SHRINKING_RUNS;
        // Shrink a timeout only once, because every failing run takes the whole time limit.
        let steps = if failure.kind == Kind::TimedOut { 1 } else { usize::MAX };
        let mut resume_at = 0;
        for _ in 0..steps {
            let simpler = failure.sketch.simpler();
            // The changes listed before the last successful one have just been tried without success, so try them last.
            let (already_tried, rest) = simpler.split_at(resume_at.min(simpler.len()));
            let mut untried = [rest, already_tried].concat();
            let mut texts = BTreeSet::new();
            untried.retain(|sketch| {
                let text = sketch.reserve().to_string();
                !self.tried.contains(&text) && texts.insert(text)
            });
            untried.truncate(last_run.saturating_sub(self.tried.len()));
            let Some(next) = self.first_failure(&untried, |kind| kind == failure.kind)? else { break };
            let is_smaller = next.sketch.roads.len() < failure.sketch.roads.len();
            resume_at =
                simpler.iter().position(|sketch| *sketch == next.sketch).filter(|_| !is_smaller).unwrap_or(0);
            failure = next;
        }
        Ok(failure)
    }

    /// Returns the failure on the first of `maps` where the program fails in a way that `wanted` accepts. A timeout
    /// always stops the search, even if it is not wanted.
    fn first_failure(
        &mut self,
        maps: &[Sketch],
        wanted: impl Fn(Kind) -> bool + Sync,
    ) -> Result<Option<Failure>, E> {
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
            // The parallel runs may have slowed this one down, so repeat it alone.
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

/// Runs `work` on the items in parallel. Returns the results in order, up to and including the first one for which
/// `ends` is true. The result is the same for any number of cores.
fn in_parallel_until<T: Sync, R: Send>(
    items: &[T],
    work: impl Fn(&T) -> R + Sync,
    ends: impl Fn(&R) -> bool + Sync,
) -> Vec<R> {
    let (next, wanted) = (AtomicUsize::new(0), AtomicUsize::new(items.len()));
    let worker = || {
        let mut results = Vec::new();
        loop {
            let index = next.fetch_add(1, Ordering::Relaxed);
            if index >= wanted.load(Ordering::Relaxed) {
                return results;
            }
            let result = work(&items[index]);
            if ends(&result) {
                wanted.fetch_min(index + 1, Ordering::Relaxed);
            }
            results.push((index, result));
        }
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
