//! The graph that is searched: its nodes (states) and the edges between them.

use crate::reserve::{ExitId, JunctionId, Reserve};

/// A node of the graph: the road just driven, and whether the tractor had visited the bird box before that road.
///
/// The lowest bit is the bird box flag, and the other bits are the road's [`ExitId`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct State(u32);

/// A move from one state to the next: a turn, and the road after it.
#[derive(Clone, Copy)]
pub(crate) struct Edge {
    pub to: State,
    /// The time of the turn plus the road.
    pub minutes: u64,
    /// The time of the turn alone.
    pub turn_minutes: u32,
}

impl Edge {
    /// Returns the time of the road alone, without the turn.
    pub fn lane_minutes(self) -> u32 {
        self.minutes as u32 - self.turn_minutes
    }
}

impl State {
    /// The state at the biostation before any road is driven. It has no exit and no valid index.
    pub const START: Self = Self(u32::MAX);

    #[inline]
    pub fn new(exit: ExitId, homeward: bool) -> Self {
        Self(exit.0 << 1 | u32::from(homeward))
    }

    /// Returns the number of states on a map, not counting [`Self::START`].
    pub fn count(reserve: &Reserve) -> usize {
        2 * reserve.exit_count()
    }

    /// Returns the state with this [`index`](Self::index).
    pub fn at(index: usize) -> Self {
        Self(index as u32)
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// Returns the exit by which the tractor entered the road just driven.
    #[inline]
    pub fn exit(self) -> ExitId {
        ExitId(self.0 >> 1)
    }

    /// Returns whether the state is in layer 2, which means that its road was driven after the bird box.
    #[inline]
    pub fn homeward(self) -> bool {
        self.0 & 1 == 1
    }

    /// Returns the state in the same layer whose exit comes `exits` places later in the junction's list.
    #[inline]
    pub fn along(self, exits: u32) -> Self {
        Self(self.0 + 2 * exits)
    }

    /// Returns whether the next road will be driven after the bird box. This is also true on arrival at the box.
    #[inline]
    pub fn leaves_homeward(self, reserve: &Reserve) -> bool {
        self.homeward() || reserve.exit(self.exit()).to == reserve.bird_box()
    }

    /// Returns the state that the tractor reaches by taking `exit` from this state.
    pub fn then(self, reserve: &Reserve, exit: ExitId) -> Self {
        Self::new(exit, self != Self::START && self.leaves_homeward(reserve))
    }

    /// Returns this state, and then the matching state on every other version of its road. Only a real map has other
    /// versions: see "copy" in the glossary.
    pub fn versions(self, reserve: &Reserve) -> impl Iterator<Item = Self> {
        let others =
            reserve.has_copies(self.exit()).then(|| reserve.versions(self.exit())).into_iter().flatten();
        [self].into_iter().chain(
            others.filter(move |&exit| exit != self.exit()).map(move |exit| Self::new(exit, self.homeward())),
        )
    }

    /// Returns the junction where the tractor is.
    pub fn junction(self, reserve: &Reserve) -> JunctionId {
        if self == Self::START { reserve.biostation() } else { reserve.exit(self.exit()).to }
    }

    /// Returns the road just driven, or `None` at the start.
    pub fn arrival(self) -> Option<ExitId> {
        (self != Self::START).then(|| self.exit())
    }

    /// Returns whether the limits and the signs allow the tractor to take `exit` from this state.
    pub fn may_take(self, reserve: &Reserve, exit: ExitId) -> bool {
        reserve.permits(reserve.limits(), self.arrival(), exit)
    }

    /// Returns the edge through `exit`, whether or not its turn is allowed. Use this to get the time of a move, so that
    /// the turn time is never forgotten.
    #[inline]
    pub fn edge_by(self, reserve: &Reserve, exit: ExitId) -> Edge {
        let turn_minutes = reserve.turn_minutes(self.arrival(), exit);
        let minutes = (turn_minutes + reserve.exit(exit).minutes).into();
        Edge { to: self.then(reserve, exit), minutes, turn_minutes }
    }

    /// Returns the edges that leave this state, one for each allowed turn. A state that ends a trip has none.
    pub fn edges(self, reserve: &Reserve) -> impl Iterator<Item = Edge> {
        let is_over = self != Self::START && self.is_home(reserve);
        let exits = reserve.exit_range(self.junction(reserve)).map(ExitId);
        exits
            .filter(move |&exit| !is_over && self.may_take(reserve, exit))
            .map(move |exit| self.edge_by(reserve, exit))
    }

    /// Returns whether this state ends a trip: the tractor is back at the biostation after visiting the bird box.
    #[inline]
    pub fn is_home(self, reserve: &Reserve) -> bool {
        self.homeward() && reserve.exit(self.exit()).to == reserve.biostation()
    }
}

/// Returns the states reached by taking `exits` in order from the start. Stops before the first move that is not
/// allowed.
pub(crate) fn legal_path(reserve: &Reserve, exits: &[ExitId]) -> Vec<State> {
    let (mut path, mut state) = (Vec::new(), State::START);
    for &exit in exits {
        let Some(edge) = state.edges(reserve).find(|edge| edge.to.exit() == exit) else { break };
        state = edge.to;
        path.push(state);
    }
    path
}

/// Returns the total time of a drive along `roads`, whether or not its turns are allowed.
pub(crate) fn minutes_along(reserve: &Reserve, roads: &[ExitId]) -> u64 {
    let previous_states = [State::START].into_iter().chain(roads.iter().map(|&road| State::new(road, false)));
    previous_states.zip(roads).map(|(before, &road)| before.edge_by(reserve, road).minutes).sum()
}
