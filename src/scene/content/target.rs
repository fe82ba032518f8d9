//! The things on the map that a pointer can be over.

use crate::reserve::{ExitId, JunctionId, Reserve, Side};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Landmark {
    Biostation,
    BirdBox,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Target {
    Junction {
        junction: JunctionId,
    },
    /// A road, by the exit at its nearer end.
    Exit {
        exit: ExitId,
    },
    /// A state, on the state graph or in the table.
    State {
        exit: ExitId,
        homeward: bool,
    },
    /// A turn that a click would ban or, if it is `banned`, allow: in the wedge, on its sign or on the state graph.
    Turn {
        arrival: ExitId,
        exit: ExitId,
        banned: bool,
    },
    /// The pin of the biostation or of the bird box, on a street map.
    Landmark {
        landmark: Landmark,
    },
    /// The handle that sets an exit's angle.
    Angle {
        exit: ExitId,
    },
    /// The handle on one edge of the wedge of a tractor that came by `arrival`.
    Edge {
        arrival: ExitId,
        side: Side,
    },
}

impl Target {
    /// `None` where a ban would make no difference.
    pub(crate) fn turn(reserve: &Reserve, arrival: ExitId, exit: ExitId) -> Option<Self> {
        let banned = reserve.is_banned(arrival, exit);
        if reserve.as_taken(Some(arrival), exit) != exit {
            return None;
        }
        let could_be_banned = reserve.origin(exit) != reserve.biostation() && reserve.allows(arrival, exit);
        (banned || could_be_banned).then_some(Self::Turn { arrival, exit, banned })
    }
}
