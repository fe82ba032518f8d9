//! The two directions of a segment or a road, and which of them may be driven.

use std::marker::PhantomData;

/// One direction of a segment: along the order of its way's nodes, or against it.
pub(super) type Step = Directed<OfSegment>;
/// One direction of a road: along the order of its shape's points, or against it.
pub(super) type Lane = Directed<OfRoad>;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct OfSegment;
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct OfRoad;

/// A segment or a road, with a direction. The marker type `Of` stops steps and lanes from being mixed up.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Directed<Of> {
    /// The index and the direction in one number: `2 * index() + side()`.
    pub number: u32,
    of: PhantomData<Of>,
}

impl<Of> Directed<Of> {
    fn numbered(number: u32) -> Self {
        Self { number, of: PhantomData }
    }

    pub fn along(index: usize) -> Self {
        Self::numbered(2 * index as u32)
    }

    /// Returns both directions of the first `count` segments or roads.
    pub fn all(count: usize) -> impl Iterator<Item = Self> + Clone {
        (0..2 * count as u32).map(Self::numbered)
    }

    /// Returns the index of the segment or road.
    pub fn index(self) -> usize {
        self.number as usize / 2
    }

    /// Returns 0 for the direction along the segment or road, and 1 for the direction against it.
    pub fn side(self) -> usize {
        self.number as usize % 2
    }

    pub fn reversed(self) -> Self {
        Self::numbered(self.number ^ 1)
    }
}

impl Step {
    /// Returns the step that is `segments` further along the same way, in the same direction.
    pub fn advanced(self, segments: u32) -> Self {
        Self::numbered(if self.side() == 0 { self.number + 2 * segments } else { self.number - 2 * segments })
    }
}

/// The directions in which a way or a road may be driven.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Flow {
    BothWays,
    Along,
    Against,
}

impl Flow {
    /// Returns the flow with the given open directions, or `None` if both are closed.
    pub fn of([along, against]: [bool; 2]) -> Option<Self> {
        match (along, against) {
            (true, true) => Some(Self::BothWays),
            (true, false) => Some(Self::Along),
            (false, true) => Some(Self::Against),
            (false, false) => None,
        }
    }

    /// Returns the flow as seen from the other end.
    pub fn reversed(self) -> Self {
        match self {
            Self::BothWays => Self::BothWays,
            Self::Along => Self::Against,
            Self::Against => Self::Along,
        }
    }

    pub fn allows<Of>(self, direction: Directed<Of>) -> bool {
        matches!((self, direction.side()), (Self::BothWays, _) | (Self::Along, 0) | (Self::Against, 1))
    }
}
