//! The catalogue of known mistakes: what each one does, how to fix it, and a smallest map on which it fails.

use serde::{Deserialize, Serialize};

/// A known way in which a contest program goes wrong. `CATALOGUE` describes each one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Mistake {
    IgnoreLimits,
    OneLabel,
    FreeTurnAtBox,
    FastestThere,
    SwapSides,
    StrictLimit,
    DepartureHeading,
    ReversedHeading,
    NoWrap,
    UTurnAlways,
    UTurnNever,
    UTurnLeftOnly,
    UTurnRightOnly,
    LeftLimitTwice,
    SameMinutes,
    TwiceOneWay,
    SharedVisited,
    FewestRoads,
    FirstOffer,
}

/// The description of one mistake.
pub(crate) struct Entry {
    pub mistake: Mistake,
    /// The name used in JSON, saved maps and file names. It must never change.
    pub id: &'static str,
    /// The short title that people see.
    pub name: &'static str,
    /// What a program with this mistake does. The page and the command show it under the name.
    pub definition: &'static str,
    /// Advice to the program's author.
    pub fix: &'static str,
    /// A map on which this mistake gives a wrong answer, however the program breaks ties.
    pub smallest_map: &'static str,
}

/// The mistakes that can give a wrong answer on valid contest input. This leaves out the last entry, which fails only
/// when turns take time.
pub(crate) const CONTEST_CATALOGUE: &[Entry] = CATALOGUE.split_at(CATALOGUE.len() - 1).0;

/// Every mistake, in the same order as [`Mistake`], because [`Mistake::entry`] indexes this array.
pub(crate) const CATALOGUE: [Entry; 19] = [
    Entry {
        mistake: Mistake::IgnoreLimits,
        id: "ignore-limits",
        name: "Ignore the limits",
        definition: "It runs plain Dijkstra and allows every turn.",
        fix: "Store the road that you arrived by in the state, and test each turn against the limits. If you already do, your test always passes: % can be negative, so reduce the angle difference d with (d % 360 + 360) % 360.",
        smallest_map: include_str!("maps/ignore-limits.in"),
    },
    Entry {
        mistake: Mistake::OneLabel,
        id: "one-label",
        name: "One best time per junction",
        definition: "It checks turns, but keeps only the earliest arrival at each junction.",
        fix: "Index your dist and visited arrays by the road that you arrived by, not by the junction.",
        smallest_map: include_str!("maps/one-label.in"),
    },
    Entry {
        mistake: Mistake::FreeTurnAtBox,
        id: "free-turn-at-box",
        name: "Turn freely at the box",
        definition: "It starts a new search for the way back, so it allows any turn at the bird box.",
        fix: "Run one search, with “has visited the bird box” in the state, so that the tractor keeps its heading at the box.",
        smallest_map: include_str!("maps/free-turn-at-box.in"),
    },
    Entry {
        mistake: Mistake::FastestThere,
        id: "fastest-there",
        name: "Fastest there, then fastest back",
        definition: "It keeps only the earliest arrival at the bird box, and searches for the way back only from that arrival.",
        fix: "Continue from every arrival at the bird box. A later arrival has a different heading, which may allow a quicker way back.",
        smallest_map: include_str!("maps/fastest-there.in"),
    },
    Entry {
        mistake: Mistake::SwapSides,
        id: "swap-sides",
        name: "Swap left and right",
        definition: "It swaps the two limits, or it uses each road's time for the opposite direction. Both mistakes give the same answers.",
        fix: "Check both. The first limit is for left turns, which increase the angle. A road's time is on the input line of the junction that you leave.",
        smallest_map: include_str!("maps/swap-sides.in"),
    },
    Entry {
        mistake: Mistake::StrictLimit,
        id: "strict-limit",
        name: "Reject a turn at the limit",
        definition: "It rejects a turn that is exactly equal to the limit.",
        fix: "Compare with <=, not <.",
        smallest_map: include_str!("maps/strict-limit.in"),
    },
    Entry {
        mistake: Mistake::DepartureHeading,
        id: "departure-heading",
        name: "Assume that roads are straight",
        definition: "It uses the angle at the start of a road as the heading at the end of that road.",
        fix: "Roads can curve. The heading is the angle that the arrival junction lists for the road, plus 180°.",
        smallest_map: include_str!("maps/departure-heading.in"),
    },
    Entry {
        mistake: Mistake::ReversedHeading,
        id: "reversed-heading",
        name: "Forget to add 180°",
        definition: "It uses the angle that the arrival junction lists for the road as the heading.",
        fix: "That angle points back along the road. Add 180° to it.",
        smallest_map: include_str!("maps/reversed-heading.in"),
    },
    Entry {
        mistake: Mistake::NoWrap,
        id: "no-wrap",
        name: "Forget that angles wrap",
        definition: "It subtracts the heading from the exit's angle without reducing modulo 360.",
        fix: "Reduce the difference d with (d % 360 + 360) % 360, since % alone can be negative. Then allow the turn if d <= left limit or d >= 360 - right limit.",
        smallest_map: include_str!("maps/no-wrap.in"),
    },
    Entry {
        mistake: Mistake::UTurnAlways,
        id: "u-turn-always",
        name: "Always allow a U-turn",
        definition: "It allows a U-turn even when both limits are below 180°.",
        fix: "Treat a U-turn as a turn of 180°, like any other.",
        smallest_map: include_str!("maps/u-turn-always.in"),
    },
    Entry {
        mistake: Mistake::UTurnNever,
        id: "u-turn-never",
        name: "Never allow a U-turn",
        definition: "It rejects a U-turn even when a limit is 180°.",
        fix: "Do not skip the road that you arrived by: a limit of 180° lets the tractor drive back along it.",
        smallest_map: include_str!("maps/u-turn-never.in"),
    },
    Entry {
        mistake: Mistake::UTurnLeftOnly,
        id: "u-turn-left-only",
        name: "U-turn only to the left",
        definition: "It allows a U-turn only when the left limit is 180°.",
        fix: "A U-turn counts as both a left turn and a right turn. Allow it if either limit is 180°.",
        smallest_map: include_str!("maps/u-turn-left-only.in"),
    },
    Entry {
        mistake: Mistake::UTurnRightOnly,
        id: "u-turn-right-only",
        name: "U-turn only to the right",
        definition: "It allows a U-turn only when the right limit is 180°.",
        fix: "A U-turn counts as both a left turn and a right turn. Allow it if either limit is 180°.",
        smallest_map: include_str!("maps/u-turn-right-only.in"),
    },
    Entry {
        mistake: Mistake::LeftLimitTwice,
        id: "left-limit-twice",
        name: "Use the left limit twice",
        definition: "It uses the left limit for both sides.",
        fix: "Test right turns against the second limit.",
        smallest_map: include_str!("maps/left-limit-twice.in"),
    },
    Entry {
        mistake: Mistake::SameMinutes,
        id: "same-minutes",
        name: "Same minutes both ways",
        definition: "It keeps one time for both directions of a road.",
        fix: "Store each direction of a road separately, with its own time.",
        smallest_map: include_str!("maps/same-minutes.in"),
    },
    Entry {
        mistake: Mistake::TwiceOneWay,
        id: "twice-one-way",
        name: "Double the time to the box",
        definition: "It doubles the time to the bird box.",
        fix: "Search for the way back too. Its times can differ, and the tractor may not be able to turn round.",
        smallest_map: include_str!("maps/twice-one-way.in"),
    },
    Entry {
        mistake: Mistake::SharedVisited,
        id: "shared-visited",
        name: "One visited set for both halves",
        definition: "It uses the same visited set before and after the bird box.",
        fix: "Add “has visited the bird box” to the visited set's key. A trip may use a road twice in the same direction.",
        smallest_map: include_str!("maps/shared-visited.in"),
    },
    Entry {
        mistake: Mistake::FewestRoads,
        id: "fewest-roads",
        name: "Fewest roads, not fewest minutes",
        definition: "It uses breadth-first search, so it finds the trip with the fewest roads.",
        fix: "Take states from a priority queue ordered by minutes.",
        smallest_map: include_str!("maps/fewest-roads.in"),
    },
    Entry {
        mistake: Mistake::FirstOffer,
        id: "first-offer",
        name: "Keep the first time found",
        definition: "It never lowers the time of a queued state. That is correct only when turns take no time.",
        fix: "Relax each edge: if the new time is less than the state's best time, store it and queue the state again.",
        smallest_map: include_str!("maps/first-offer.in"),
    },
];

impl Mistake {
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        CATALOGUE.iter().map(|entry| entry.mistake)
    }

    pub(crate) fn entry(self) -> &'static Entry {
        &CATALOGUE[self as usize]
    }
}
