//! The ways in which each mistake is commonly written.

use super::catalogue::{CONTEST_CATALOGUE, Mistake};
use crate::reserve::{ExitId, Reserve, Side};

/// A mistake, in one of the ways that it is commonly written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Method {
    pub mistake: Mistake,
    pub(super) variant: Variant,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Variant {
    Usual,
    /// The heading is left at up to 539°.
    UnreducedHeading,
    /// The turn to this side is found with `%`, as in C++ or Java, where it is negative across 0° and so passes.
    NegativeRemainder(Side),
    /// The same, though 360 is added first: that is too little for a heading of up to 539°.
    UnreducedRemainder,
    /// Only a turn to this side is brought back across 0°.
    HalfWrapped(Side),
    /// Which of a road's two times is kept. Usually it is the one read last.
    FirstTime,
    LesserTime,
    GreaterTime,
    /// Being home is tested before the visited set is, so the last road may be driven again.
    HomeBeforeVisited,
    /// Of the trips with the fewest roads, the slowest in place of the quickest.
    Slowest,
}

impl Method {
    pub fn usual(mistake: Mistake) -> Self {
        Self { mistake, variant: Variant::Usual }
    }

    /// Those that a contestant's program may follow.
    pub fn all() -> impl Iterator<Item = Self> {
        let others = [
            (Mistake::NoWrap, Variant::UnreducedHeading),
            (Mistake::NoWrap, Variant::NegativeRemainder(Side::Left)),
            (Mistake::NoWrap, Variant::NegativeRemainder(Side::Right)),
            (Mistake::NoWrap, Variant::UnreducedRemainder),
            (Mistake::NoWrap, Variant::HalfWrapped(Side::Left)),
            (Mistake::NoWrap, Variant::HalfWrapped(Side::Right)),
            (Mistake::SameMinutes, Variant::FirstTime),
            (Mistake::SameMinutes, Variant::LesserTime),
            (Mistake::SameMinutes, Variant::GreaterTime),
            (Mistake::SharedVisited, Variant::HomeBeforeVisited),
        ];
        CONTEST_CATALOGUE
            .iter()
            .map(|entry| Self::usual(entry.mistake))
            .chain(others.map(|(mistake, variant)| Self { mistake, variant }))
    }

    /// The minutes that the method counts for the road `exit`, which truly takes `minutes`.
    pub(super) fn minutes(self, reserve: &Reserve, exit: ExitId, minutes: u32) -> u32 {
        if self.mistake != Mistake::SameMinutes {
            return minutes;
        }
        let twin = reserve.exit(exit).twin;
        let [first, last] = [exit.min(twin), exit.max(twin)].map(|exit| reserve.exit(exit).minutes);
        match self.variant {
            Variant::FirstTime => first,
            Variant::LesserTime => first.min(last),
            Variant::GreaterTime => first.max(last),
            _ => last,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::best_trip;

    #[test]
    fn each_method_is_wrong_on_its_smallest_map_however_ties_break() {
        // These allow too much where their mistake's other forms allow too little, so they need other maps.
        let shares_the_map = |method: &Method| {
            !matches!(method.variant, Variant::NegativeRemainder(_) | Variant::UnreducedRemainder)
        };
        for method in Method::all().filter(shares_the_map) {
            let text = CONTEST_CATALOGUE[method.mistake as usize].smallest_map;
            let reserve = crate::format::read(text).unwrap().reserve;
            let answer = method.answer(&reserve);
            assert_ne!(answer, best_trip(&reserve).map(|trip| trip.minutes), "{method:?}");
            assert!(!method.depends_on_ties(&reserve, answer), "{method:?}");
        }
    }
}
