//! The wrong methods: what each does, how to mend it, and a smallest map that shows it.

use serde::{Deserialize, Serialize};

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

pub(crate) struct Entry {
    pub mistake: Mistake,
    pub id: &'static str,
    pub name: &'static str,
    /// What the method does, in a line.
    pub definition: &'static str,
    pub fix: &'static str,
    /// The method is wrong on it however ties break.
    pub smallest_map: &'static str,
}

/// Those that can fail by the contest's rules, whose smallest maps are valid for it. The last needs turn times.
pub(crate) const CONTEST_CATALOGUE: &[Entry] = CATALOGUE.split_at(CATALOGUE.len() - 1).0;

/// In the order of the enum.
pub(crate) const CATALOGUE: [Entry; 19] = [
    Entry {
        mistake: Mistake::IgnoreLimits,
        id: "ignore-limits",
        name: "Ignore the limits",
        definition: "It runs plain Dijkstra and allows every turn.",
        fix: "If you test turns, that test always passes: % can be negative, so use (d % 360 + 360) % 360. If not, keep the road that you came by in the state, and test each turn against the limits.",
        smallest_map: include_str!("maps/ignore-limits.in"),
    },
    Entry {
        mistake: Mistake::OneLabel,
        id: "one-label",
        name: "One label for each junction",
        definition: "It checks turns, but keeps only the earliest arrival at each junction.",
        fix: "Index distances and visited marks by the road that you came by, not by the junction.",
        smallest_map: include_str!("maps/one-label.in"),
    },
    Entry {
        mistake: Mistake::FreeTurnAtBox,
        id: "free-turn-at-box",
        name: "Turn freely at the box",
        definition: "It starts the way back afresh, so any turn is allowed at the bird box.",
        fix: "Run one search, with “has been to the box” in the state, so that the heading carries through the box.",
        smallest_map: include_str!("maps/free-turn-at-box.in"),
    },
    Entry {
        mistake: Mistake::FastestThere,
        id: "fastest-there",
        name: "Fastest there, then fastest back",
        definition: "It keeps only the earliest arrival at the bird box, and drives home from that.",
        fix: "Go on from every arrival at the box: a later one may face a quicker way home.",
        smallest_map: include_str!("maps/fastest-there.in"),
    },
    Entry {
        mistake: Mistake::SwapSides,
        id: "swap-sides",
        name: "Swap left and right",
        definition: "It exchanges the two limits, or it reads each road's minutes at the far end. Both always print the same.",
        fix: "Find which of the two it is. The first limit is for left turns, where the angle grows. A road's minutes are on the line of the junction that you leave.",
        smallest_map: include_str!("maps/swap-sides.in"),
    },
    Entry {
        mistake: Mistake::StrictLimit,
        id: "strict-limit",
        name: "Refuse a turn at the limit",
        definition: "It refuses a turn of exactly the limit.",
        fix: "Compare with <=, not <.",
        smallest_map: include_str!("maps/strict-limit.in"),
    },
    Entry {
        mistake: Mistake::DepartureHeading,
        id: "departure-heading",
        name: "Keep the heading of departure",
        definition: "It takes the angle at which it left as its heading on arrival.",
        fix: "Roads curve. The heading is the angle on the arrival junction's line, plus 180°.",
        smallest_map: include_str!("maps/departure-heading.in"),
    },
    Entry {
        mistake: Mistake::ReversedHeading,
        id: "reversed-heading",
        name: "Forget to add 180°",
        definition: "It takes the arrival junction's angle for the road as its heading.",
        fix: "That angle points back along the road. Add 180° to it.",
        smallest_map: include_str!("maps/reversed-heading.in"),
    },
    Entry {
        mistake: Mistake::NoWrap,
        id: "no-wrap",
        name: "Forget that angles wrap",
        definition: "It subtracts the heading from the angle without reducing modulo 360.",
        fix: "Reduce the difference d with (d % 360 + 360) % 360, since % alone can be negative. Allow it up to the left limit, or from 360 minus the right.",
        smallest_map: include_str!("maps/no-wrap.in"),
    },
    Entry {
        mistake: Mistake::UTurnAlways,
        id: "u-turn-always",
        name: "Always allow a U-turn",
        definition: "It allows a U-turn whatever the limits.",
        fix: "Treat a U-turn as a turn of 180°, like any other.",
        smallest_map: include_str!("maps/u-turn-always.in"),
    },
    Entry {
        mistake: Mistake::UTurnNever,
        id: "u-turn-never",
        name: "Never allow a U-turn",
        definition: "It refuses a U-turn whatever the limits.",
        fix: "Do not skip the road that you came by: a limit of 180° allows it.",
        smallest_map: include_str!("maps/u-turn-never.in"),
    },
    Entry {
        mistake: Mistake::UTurnLeftOnly,
        id: "u-turn-left-only",
        name: "U-turn only to the left",
        definition: "It allows a U-turn only when the left limit is 180°.",
        fix: "A turn of 180° is both left and right. Allow it if either limit does.",
        smallest_map: include_str!("maps/u-turn-left-only.in"),
    },
    Entry {
        mistake: Mistake::UTurnRightOnly,
        id: "u-turn-right-only",
        name: "U-turn only to the right",
        definition: "It allows a U-turn only when the right limit is 180°.",
        fix: "A turn of 180° is both left and right. Allow it if either limit does.",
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
        fix: "Store each listing as its own directed road, with its own minutes.",
        smallest_map: include_str!("maps/same-minutes.in"),
    },
    Entry {
        mistake: Mistake::TwiceOneWay,
        id: "twice-one-way",
        name: "Double the way out",
        definition: "It doubles the time to the bird box.",
        fix: "Search the way back too: its times differ, and the tractor may not be able to turn round.",
        smallest_map: include_str!("maps/twice-one-way.in"),
    },
    Entry {
        mistake: Mistake::SharedVisited,
        id: "shared-visited",
        name: "One visited set for both halves",
        definition: "It keeps one visited set for before and after the bird box.",
        fix: "Put “has been to the box” into the visited set's key: a trip may drive a road twice the same way.",
        smallest_map: include_str!("maps/shared-visited.in"),
    },
    Entry {
        mistake: Mistake::FewestRoads,
        id: "fewest-roads",
        name: "Fewest roads, not fewest minutes",
        definition: "It searches breadth first, and so finds the trip with the fewest roads.",
        fix: "Take states from a priority queue ordered by minutes.",
        smallest_map: include_str!("maps/fewest-roads.in"),
    },
    Entry {
        mistake: Mistake::FirstOffer,
        id: "first-offer",
        name: "Keep the first offer",
        definition: "It never improves a queued state, which is safe only while turns take no time.",
        fix: "Relax: when an offer is earlier than a queued state's time, take it and queue the state again.",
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
