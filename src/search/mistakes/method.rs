//! Wrong methods. A method is a mistake together with one of the ways in which programs commonly write it.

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
    /// The most common form of the mistake.
    Usual,
    /// The heading is not reduced modulo 360 after 180° is added, so it can be up to 539°.
    UnreducedHeading,
    /// The turn to this side is computed with `%`. In C++ or Java the result is negative for a turn across 0°, so the
    /// turn always passes the test.
    NegativeRemainder(Side),
    /// The turn is computed with `%` after adding 360. The result can still be negative if the heading is unreduced.
    UnreducedRemainder,
    /// A turn across 0° is corrected by 360° only if it is to this side.
    HalfWrapped(Side),
    /// The time read first is used for both directions of a road. The usual form uses the time read last.
    FirstTime,
    /// The smaller time is used for both directions of a road.
    LesserTime,
    /// The larger time is used for both directions of a road.
    GreaterTime,
    /// The test for the end of the trip comes before the visited test, so the last road may be used a second time.
    HomeBeforeVisited,
    /// The slowest of the trips with the fewest roads is chosen. This is used only to detect ties.
    Slowest,
}

impl Method {
    pub fn usual(mistake: Mistake) -> Self {
        Self { mistake, variant: Variant::Usual }
    }

    /// Returns every method that can give a wrong answer on valid contest input.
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

    /// Returns the time that the method uses for the road `exit`, whose correct time is `minutes`.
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
        // These variants allow too many turns, while the other forms of their mistake allow too few. So they do not
        // fail on the same map.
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
