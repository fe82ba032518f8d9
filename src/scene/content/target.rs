//! The things on the map that the user can point at.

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
    /// A road, identified by the exit at the end that is nearer to the pointer.
    Exit {
        exit: ExitId,
    },
    /// A state, on the state graph or in the table.
    State {
        exit: ExitId,
        homeward: bool,
    },
    /// A turn in the wedge, on a sign or on the state graph. A click bans the turn, or removes its ban.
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
    /// The handle that sets the limit on one side of the wedge, for a tractor that arrived by `arrival`.
    Edge {
        arrival: ExitId,
        side: Side,
    },
}

impl Target {
    /// Returns the target for a turn, or `None` if banning the turn would make no difference.
    pub(crate) fn turn(reserve: &Reserve, arrival: ExitId, exit: ExitId) -> Option<Self> {
        let banned = reserve.is_banned(arrival, exit);
        if reserve.version_taken(Some(arrival), exit) != exit {
            return None;
        }
        let could_be_banned = reserve.origin(exit) != reserve.biostation() && reserve.allows(arrival, exit);
        (banned || could_be_banned).then_some(Self::Turn { arrival, exit, banned })
    }
}
