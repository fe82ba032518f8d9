//! The state graph: what the search tells apart, and the arcs between them.

use crate::reserve::{ExitId, JunctionId, Reserve};

/// The tractor at the end of a directed road, and whether it had been to the bird box when it took that road.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct State(u32);

/// A turn and then a lane.
#[derive(Clone, Copy)]
pub(crate) struct Edge {
    pub to: State,
    /// Of the two together, and of the turn alone.
    pub minutes: u64,
    pub turn_minutes: u32,
}

impl Edge {
    pub fn lane_minutes(self) -> u32 {
        self.minutes as u32 - self.turn_minutes
    }
}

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
        if self == Self::START { reserve.biostation() } else { reserve.exit(self.exit()).to }
    }

    /// The road just driven. There is none at the start.
    pub fn arrival(self) -> Option<ExitId> {
        (self != Self::START).then(|| self.exit())
    }

    /// Whether the turn rule lets the tractor go on from here by `exit`.
    pub fn may_take(self, reserve: &Reserve, exit: ExitId) -> bool {
        reserve.permits(reserve.limits(), self.arrival(), exit)
    }

    /// The arc by this exit, whether or not its turn is allowed. Whatever shows or sums a time gets it from here.
    #[inline]
    pub fn edge_by(self, reserve: &Reserve, exit: ExitId) -> Edge {
        let turn_minutes = reserve.turn_minutes(self.arrival(), exit);
        let minutes = (turn_minutes + reserve.exit(exit).minutes).into();
        Edge { to: self.then(reserve, exit), minutes, turn_minutes }
    }

    /// This state's arcs: one for each allowed turn, and none once the trip is over.
    pub fn edges(self, reserve: &Reserve) -> impl Iterator<Item = Edge> {
        let is_over = self != Self::START && self.is_home(reserve);
        let exits = reserve.exit_range(self.junction(reserve)).map(ExitId);
        exits
            .filter(move |&exit| !is_over && self.may_take(reserve, exit))
            .map(move |exit| self.edge_by(reserve, exit))
    }

    #[inline]
    pub fn is_home(self, reserve: &Reserve) -> bool {
        self.homeward() && reserve.exit(self.exit()).to == reserve.biostation()
    }
}

/// The states that these exits lead through, for as long as they make a legal drive.
pub(crate) fn legal_path(reserve: &Reserve, exits: &[ExitId]) -> Vec<State> {
    let states = exits.iter().scan(State::START, |state, &exit| {
        *state = state.edges(reserve).find(|edge| edge.to.exit() == exit)?.to;
        Some(*state)
    });
    states.collect()
}

/// Of a drive along these roads, whether or not its turns are allowed.
pub(crate) fn minutes_along(reserve: &Reserve, roads: &[ExitId]) -> u64 {
    let befores = [State::START].into_iter().chain(roads.iter().map(|&road| State::new(road, false)));
    befores.zip(roads).map(|(before, &road)| before.edge_by(reserve, road).minutes).sum()
}
