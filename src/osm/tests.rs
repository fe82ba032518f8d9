//! Import tests that need private items: the road copies for banned sequences, and the page's size limits.

#[path = "../../tests/native/streets/sketch.rs"]
mod sketch;

use super::{ImportBounds, ImportOptions, import, import_within};
use crate::reserve::{ExitId, JunctionId, Place, Reserve};
use crate::{Document, best_trip};
use fastrand::Rng;
use sketch::Sketch;
use std::collections::BTreeSet;

/// A map with a parallel road, a loop and a dead end. It is small so that random banned sequences often overlap.
const MAP: Sketch<'_> = Sketch(
    "
          p
        A---B-----E
        | × |
        D---C--r
             s",
);
const WAYS: [&str; 9] = ["AB", "ApB", "BC", "CD", "DA", "AC", "BD", "BE", "CrsC"];
const LONGEST_RULE: usize = 5;

/// The letters of a way's nodes, in the order driven.
type Lane = String;

fn reversed(lane: &str) -> Lane {
    lane.chars().rev().collect()
}

fn first(lane: &str) -> char {
    lane.chars().next().unwrap()
}

fn last(lane: &str) -> char {
    lane.chars().next_back().unwrap()
}

fn place(letter: char) -> Place {
    MAP.place(letter).parse().unwrap()
}

/// A simple reference implementation, which applies restrictions by looking back at the lanes driven.
#[derive(Debug)]
struct Oracle {
    closed: Vec<Lane>,
    /// For each restriction, whether it is compulsory, and its lanes.
    rules: Vec<(bool, Vec<Lane>)>,
    allows_u_turns: bool,
    start: char,
    bird_box: char,
}

impl Oracle {
    fn random(random: &mut Rng) -> Self {
        let closed = WAYS.iter().filter(|_| random.u8(..7) == 0).map(|way| reversed(way)).collect();
        let rules = (0..random.usize(1..16)).map(|_| (random.u8(..6) == 0, Self::walk(random))).collect();
        let [start, bird_box] = [4, 5].map(|choices| char::from(b'A' + random.u8(..choices)));
        Self { closed, rules, allows_u_turns: random.bool(), start, bird_box }
    }

    fn lanes_from(junction: char) -> Vec<Lane> {
        WAYS.iter()
            .flat_map(|&way| [way.into(), reversed(way)])
            .filter(|lane| first(lane) == junction)
            .collect()
    }

    /// Returns a random sequence of lanes for a restriction. A relation lists ways without directions, so sequences
    /// whose directions would be ambiguous are skipped.
    fn walk(random: &mut Rng) -> Vec<Lane> {
        loop {
            let (mut lanes, mut junction) = (Vec::new(), random.char('A'..='E'));
            for _ in 0..random.usize(2..=LONGEST_RULE) {
                lanes.extend(random.choice(Self::lanes_from(junction)));
                junction = last(lanes.last().unwrap());
            }
            let is_loop = |lane: &Lane| first(lane) == last(lane);
            let goes_back = last(&lanes[1]) == first(&lanes[0]) && lanes.len() > 2;
            let loops_unclearly =
                is_loop(&lanes[0]) || lanes.last().is_some_and(is_loop) || lanes.contains(&reversed("CrsC"));
            let turns_at_dead_end = lanes[..lanes.len() - 1].iter().any(|lane| lane == "EB");
            if !(goes_back || loops_unclearly || turns_at_dead_end) {
                return lanes;
            }
        }
    }

    fn xml(&self) -> String {
        let way = |lane: &Lane| if WAYS.contains(&&**lane) { lane.clone() } else { reversed(lane) };
        let ways = WAYS.map(|way| format!("{way} oneway={}", self.closed.contains(&reversed(way))));
        let rules = self.rules.iter().map(|(is_compulsory, lanes)| {
            let [from, via @ .., to] = &lanes.iter().map(way).collect::<Vec<_>>()[..] else { unreachable!() };
            let via = if via.is_empty() { last(&lanes[0]).into() } else { via.join("+") };
            format!("{}_turn {from} {via} {to}", if *is_compulsory { "only" } else { "no" })
        });
        MAP.xml(&ways.into_iter().chain(rules).collect::<Vec<_>>().join(" / "))
    }

    /// Returns the lanes that are allowed after `driven`, which must start at the biostation or be long enough to check
    /// every rule.
    fn onward(&self, driven: &[Lane]) -> Vec<Lane> {
        let junction = driven.last().map_or(self.start, |lane| last(lane));
        let breaks = |(is_compulsory, rule): &(bool, Vec<Lane>), next: &Lane| match is_compulsory {
            true => (1..rule.len()).any(|done| driven.ends_with(&rule[..done]) && *next != rule[done]),
            false => driven.ends_with(&rule[..rule.len() - 1]) && rule.last() == Some(next),
        };
        let can_turn_round = self.allows_u_turns || junction == 'E';
        let is_allowed = |next: &Lane| {
            !self.closed.contains(next)
                && (can_turn_round || driven.last() != Some(&reversed(next)))
                && !self.rules.iter().any(|rule| breaks(rule, next))
        };
        Self::lanes_from(junction).into_iter().filter(is_allowed).collect()
    }

    /// Returns the best trip's time, using Dijkstra's algorithm with the last few lanes as the state. The free turns at
    /// the biostation are not modelled, because a best trip never needs to pass through it.
    fn best(&self, seconds: impl Fn(&str) -> u64) -> Option<u64> {
        let mut queue = BTreeSet::from([(0, self.start == self.bird_box, Vec::<Lane>::new())]);
        let mut seen = BTreeSet::new();
        while let Some((time, has_been, driven)) = queue.pop_first() {
            let is_home = driven.last().is_none_or(|lane| last(lane) == self.start);
            if is_home && has_been {
                return Some(time);
            }
            if seen.insert((has_been, driven.clone())) {
                let recent = &driven[driven.len().saturating_sub(LONGEST_RULE - 2)..];
                queue.extend(self.onward(&driven).into_iter().map(|next| {
                    (
                        time + seconds(&next),
                        has_been || last(&next) == self.bird_box,
                        [recent, &[next]].concat(),
                    )
                }));
            }
        }
        None
    }
}

/// Returns the lane of each exit.
fn lanes(reserve: &Reserve) -> Vec<Lane> {
    let letters: Vec<_> = MAP.nodes().into_iter().map(|(letter, _)| (letter, place(letter))).collect();
    let letter = |place: Place| letters.iter().find(|node| node.1 == place).unwrap().0;
    let exits = (0..reserve.exit_count() as u32).map(ExitId);
    exits.map(|exit| reserve.places_along(exit).into_iter().map(letter).collect()).collect()
}

/// Tries every short drive from the biostation, and checks that the map and the oracle allow the same lanes.
fn check_drives(
    oracle: &Oracle,
    reserve: &Reserve,
    lanes: &[Lane],
    arrival: Option<ExitId>,
    driven: &[Lane],
) {
    let lane = |exit: ExitId| lanes[exit.index()].clone();
    let junction = arrival.map_or(JunctionId::BIOSTATION, |arrival| reserve.exit(arrival).to);
    let is_allowed = |exit: &ExitId| reserve.refusal(arrival, *exit).is_none();
    let allowed: Vec<ExitId> = reserve.choices(arrival).filter(is_allowed).collect();
    // If a restriction bans turning round at the dead end, the map may ban entering it instead.
    let is_no_trap =
        |next: &Lane| next != "BE" || !oracle.onward(&[driven, &["BE".into()]].concat()).is_empty();
    let onward = |lanes: Vec<Lane>| lanes.into_iter().filter(is_no_trap).collect::<BTreeSet<_>>();
    let found = allowed.iter().copied().map(lane).collect();
    assert_eq!(onward(found), onward(oracle.onward(driven)), "after {driven:?} in {oracle:?}");
    if arrival.is_some() {
        let open_to_search = reserve.exit_range(junction).map(ExitId).filter(is_allowed);
        assert_eq!(open_to_search.collect::<Vec<_>>(), allowed, "after {driven:?} in {oracle:?}");
    }
    for exit in allowed {
        if driven.len() <= LONGEST_RULE && reserve.exit(exit).to != JunctionId::BIOSTATION {
            check_drives(oracle, reserve, lanes, Some(exit), &[driven, &[lane(exit)]].concat());
        }
    }
}

fn check(oracle: &Oracle, reserve: &Reserve) {
    let lanes = lanes(reserve);
    let originals = (0..lanes.len()).filter(|&exit| !reserve.is_copy(ExitId(exit as u32)));
    assert_eq!(originals.map(|exit| &lanes[exit]).collect::<BTreeSet<_>>().len(), 2 * WAYS.len());
    assert_eq!(reserve.junctions().flat_map(|at| reserve.originals(at)).count(), 2 * WAYS.len());
    check_drives(oracle, reserve, &lanes, None, &[]);
    let exit = |lane: &str| ExitId(lanes.iter().position(|other| other == lane).unwrap() as u32);
    let best = oracle.best(|lane| reserve.exit(exit(lane)).minutes.into());
    assert_eq!(best_trip(reserve).map(|trip| trip.minutes), best, "{oracle:?}");
}

#[test]
fn overlapping_banned_sequences_agree_with_the_oracle() {
    let (mut random, mut copies) = (Rng::with_seed(2019), 0);
    for _ in 0..300 {
        let mut oracle = Oracle::random(&mut random);
        let limit = Some(179 + u8::from(oracle.allows_u_turns));
        let (start, bird_box) = (Some(place(oracle.start)), Some(place(oracle.bird_box)));
        let options =
            ImportOptions { start, bird_box, left: limit, right: limit, ..ImportOptions::default() };
        let imported = import(oracle.xml().as_bytes(), &options).unwrap();
        assert!(imported.left_out.is_empty(), "{:?} in {oracle:?}", imported.left_out);
        check(&oracle, &imported.reserve);
        copies += imported.reserve.roads().count() - WAYS.len();

        let mut reopened =
            Document::from_file(&imported.saved_map()).unwrap().unwrap().read().unwrap().reserve;
        oracle.start = random.char('A'..='D');
        reopened.set_biostation(reopened.junction_near(place(oracle.start)).unwrap().0).unwrap();
        check(&oracle, &reopened);
    }
    assert!(copies > 1000, "only {copies} copies were tried");
}

#[test]
fn a_map_with_too_many_junctions_is_rejected_unless_cropped() {
    let (xml, bounds) = (MAP.xml(&WAYS.join(" / ")), ImportBounds { junctions: 4, ..ImportBounds::PAGE });
    let mut options = ImportOptions::default();
    let error = import_within(xml.as_bytes(), &options, &bounds, &mut |_| {}).unwrap_err();
    assert!(
        error.cause.contains("5 junctions, and the limit is 4") && error.mend.contains("--near"),
        "{error}"
    );

    options.near = Some((place('A'), 0.16));
    let mut shares = Vec::new();
    import_within(xml.as_bytes(), &options, &bounds, &mut |share| shares.push(share)).unwrap();
    assert!(shares.is_sorted() && shares.last() == Some(&1.0), "{shares:?}");
}
