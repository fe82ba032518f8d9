//! What the search tells apart.

use crate::reserve::{ExitId, JunctionId, Reserve};

/// The tractor at the end of a directed road, and whether it had been to the bird box when it took that road.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct State(u32);

impl State {
    /// Stands before the first leg.
    pub const START: Self = Self(u32::MAX);

    #[inline]
    pub fn new(exit: ExitId, homeward: bool) -> Self {
        Self(exit.0 << 1 | u32::from(homeward))
    }

    pub fn count(reserve: &Reserve) -> usize {
        2 * reserve.exit_count()
    }

    pub fn at(index: usize) -> Self {
        Self(index as u32)
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub fn exit(self) -> ExitId {
        ExitId(self.0 >> 1)
    }

    #[inline]
    pub fn homeward(self) -> bool {
        self.0 & 1 == 1
    }

    /// The state of the exit so many places further along the junction's line.
    #[inline]
    pub fn along(self, exits: u32) -> Self {
        Self(self.0 + 2 * exits)
    }

    /// Whether the next road is driven after the bird box.
    #[inline]
    pub fn leaves_homeward(self, reserve: &Reserve) -> bool {
        self.homeward() || reserve.exit(self.exit()).to == reserve.bird_box()
    }

    /// The state after taking `exit` from this one.
    pub fn then(self, reserve: &Reserve, exit: ExitId) -> Self {
        Self::new(exit, self != Self::START && self.leaves_homeward(reserve))
    }

    /// The same state on each version of its road: the road itself, and the copies that a real place may have.
    pub fn versions(self, reserve: &Reserve) -> impl Iterator<Item = Self> {
        let others =
            reserve.has_copies(self.exit()).then(|| reserve.versions(self.exit())).into_iter().flatten();
        [self].into_iter().chain(
            others.filter(move |&exit| exit != self.exit()).map(move |exit| Self::new(exit, self.homeward())),
        )
    }

    /// The junction where the tractor stands.
    pub fn junction(self, reserve: &Reserve) -> JunctionId {
        if self == Self::START { JunctionId::BIOSTATION } else { reserve.exit(self.exit()).to }
    }

    /// Whether the turn rule lets the tractor go on from here by `exit`.
    pub fn may_take(self, reserve: &Reserve, exit: ExitId) -> bool {
        reserve.refusal((self != Self::START).then(|| self.exit()), exit).is_none()
    }

    /// The far ends of this state's arcs: one for each allowed turn, and none once the trip is over.
    pub fn onward(self, reserve: &Reserve) -> impl Iterator<Item = Self> {
        let allowed = move |&exit: &ExitId| {
            (self == Self::START || !self.is_home(reserve)) && self.may_take(reserve, exit)
        };
        let exits = reserve.exits_of(self.junction(reserve)).map(|(exit, _)| exit);
        exits.filter(allowed).map(move |exit| self.then(reserve, exit))
    }

    #[inline]
    pub fn is_home(self, reserve: &Reserve) -> bool {
        self.homeward() && reserve.exit(self.exit()).to == JunctionId::BIOSTATION
    }
}

/// Some of the states that leave one junction, all before the bird box or all after it.
#[derive(Clone, Copy, Default)]
pub(crate) struct States {
    /// The state of the junction's first exit, whether or not it is in the set.
    pub first: State,
    /// A bit for each exit, the first exit lowest.
    pub bits: u64,
}

impl States {
    /// Every way to start a trip. The biostation's exits are the reserve's first.
    pub fn from_biostation(reserve: &Reserve) -> Self {
        Self { first: State(0), bits: State::START.onward(reserve).map(|first| 1 << first.exit().0).sum() }
    }

    /// Whether the set has the junction's exit number `slot`, counted from 0.
    pub fn has(self, slot: u32) -> bool {
        self.bits >> slot & 1 == 1
    }

    pub fn filtered(self, keep: impl Fn(State) -> bool) -> Self {
        let slots = (0..u64::BITS - self.bits.leading_zeros())
            .filter(|&slot| self.has(slot) && keep(self.first.along(slot)));
        Self { bits: slots.map(|slot| 1 << slot).sum(), ..self }
    }

    /// Takes the first state out of a set that is not empty.
    #[inline]
    pub fn pop(&mut self) -> State {
        let state = self.first.along(self.bits.trailing_zeros());
        self.bits &= self.bits - 1;
        state
    }
}

/// The states that these exits lead through, for as long as they make a legal drive.
pub(crate) fn legal_path(reserve: &Reserve, exits: &[ExitId]) -> Vec<State> {
    let mut last: Option<State> = None;
    let states = exits.iter().map_while(|&exit| {
        let junction = last.map_or(JunctionId::BIOSTATION, |last| reserve.exit(last.exit()).to);
        let legal = reserve.exit_range(junction).contains(&exit.0)
            && last.unwrap_or(State::START).may_take(reserve, exit);
        last = legal.then(|| last.unwrap_or(State::START).then(reserve, exit));
        last
    });
    states.collect()
}
