//! Presets: one-click changes to the rules, such as "No left turns", for a class to try on a map of real streets.

use crate::page_model::editing::Edit;
use crate::reserve::{Limits, Reserve, Side, Sign, TurnKind};
use serde::{Deserialize, Serialize};

/// The time that the "Left turns wait" preset gives a left turn, in the map's unit (seconds for a real place).
const LEFT_TURN_WAIT: u32 = 30;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Presets {
    pub choices: Vec<Preset>,
    /// The current settings. The page stores them when it switches a preset on, and passes them to [`switch_preset`] to
    /// switch it off.
    pub settings: PresetSettings,
    /// A note that says which turns the tractor can still make.
    pub note: String,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Preset {
    pub kind: PresetKind,
    pub label: String,
    pub is_on: bool,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum PresetKind {
    NoLeftTurns,
    LeftTurnsWait,
    NoRightTurns,
    NoUTurns,
}

/// The values that presets overwrite.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct PresetSettings {
    limits: Limits,
    left_turn_time: u32,
    turns_at_dead_ends: bool,
}

impl PresetSettings {
    /// The settings to restore if a preset was already on when the map was opened.
    const USUAL: Self = Self {
        limits: Limits { left: Limits::USUAL, right: Limits::USUAL },
        left_turn_time: 0,
        turns_at_dead_ends: true,
    };

    fn of(reserve: &Reserve) -> Self {
        Self {
            limits: reserve.limits(),
            left_turn_time: reserve.turn_times().of_kind(TurnKind::Left),
            turns_at_dead_ends: reserve.signs().iter().any(|posted| posted.sign == Sign::TurnAtDeadEnds),
        }
    }
}

impl PresetKind {
    fn is_on(self, reserve: &Reserve) -> bool {
        match self {
            Self::NoLeftTurns => allows_only_slight_turns(reserve.limits().left),
            Self::LeftTurnsWait => reserve.turn_times().of_kind(TurnKind::Left) == LEFT_TURN_WAIT,
            Self::NoRightTurns => allows_only_slight_turns(reserve.limits().right),
            Self::NoUTurns => !reserve.allows_u_turns(),
        }
    }
}

/// Returns whether a limit allows only a slight change of direction, which does not count as a turn.
fn allows_only_slight_turns(limit: u8) -> bool {
    limit <= Limits::BEARING
}

/// Returns the edits that switch a preset on if it is off, or off if it is on.
///
/// `before` holds the settings from before the preset was switched on. Switching it off restores only the values that
/// the preset overwrote, and keeps every other change.
pub fn switch_preset(reserve: &Reserve, kind: PresetKind, before: Option<PresetSettings>) -> Vec<Edit> {
    const NO_U_TURN: u8 = Limits::WIDEST - 1;
    let (now, is_on) = (PresetSettings::of(reserve), kind.is_on(reserve));
    let before = before.unwrap_or(PresetSettings::USUAL);
    let switch_limit = |side, earlier: u8| {
        // If "No U-turns" has been switched on since then, restoring a limit of 180° would switch it off.
        let has_lost_u_turns = before.turns_at_dead_ends && !reserve.allows_u_turns();
        let restored = if has_lost_u_turns { earlier.min(NO_U_TURN) } else { earlier };
        vec![Edit::Limits { limits: now.limits.with(side, if is_on { restored } else { Limits::BEARING }) }]
    };
    match kind {
        PresetKind::NoLeftTurns => switch_limit(Side::Left, before.limits.left),
        PresetKind::NoRightTurns => switch_limit(Side::Right, before.limits.right),
        PresetKind::LeftTurnsWait => {
            let minutes = if is_on { before.left_turn_time } else { LEFT_TURN_WAIT };
            vec![Edit::TurnTime { turn: TurnKind::Left, minutes }]
        }
        PresetKind::NoUTurns if is_on => {
            let widened = |limit: u8, earlier| if limit == NO_U_TURN { limit.max(earlier) } else { limit };
            let limits = Limits {
                left: widened(now.limits.left, before.limits.left),
                right: widened(now.limits.right, before.limits.right),
            };
            let mut edits = vec![Edit::Limits { limits }];
            if before.turns_at_dead_ends || !limits.allow_u_turns() {
                edits.push(Edit::UTurns { allowed: true });
            }
            edits
        }
        PresetKind::NoUTurns => vec![Edit::UTurns { allowed: false }],
    }
}

pub fn presets(reserve: &Reserve) -> Presets {
    let (limits, turns_round) = (reserve.limits(), reserve.allows_u_turns());
    let Limits { left, right } = limits;
    let preset =
        |kind: PresetKind, label: &str| Preset { kind, label: label.into(), is_on: kind.is_on(reserve) };
    let choices = vec![
        preset(PresetKind::NoLeftTurns, "No left turns"),
        preset(PresetKind::LeftTurnsWait, &format!("Left turns wait {}", reserve.duration(LEFT_TURN_WAIT))),
        preset(PresetKind::NoRightTurns, "No right turns"),
        preset(PresetKind::NoUTurns, "No U-turns"),
    ];
    let bears = |how| {
        format!(
            "The tractor can still turn up to {how} at a junction, and follow any curve between junctions. "
        )
    };
    let bearing = match (allows_only_slight_turns(left), allows_only_slight_turns(right)) {
        (true, true) => bears(format!("{left}° left or {right}° right")),
        (true, false) => bears(format!("{left}° left")),
        (false, true) => bears(format!("{right}° right")),
        (false, false) => String::new(),
    };
    let turning_round = match turns_round {
        true if limits.allow_u_turns() => "U-turns are allowed anywhere.",
        true => "U-turns are allowed at dead ends and at the map's boundary.",
        false => "U-turns are not allowed, even at dead ends.",
    };
    Presets { choices, settings: PresetSettings::of(reserve), note: bearing + turning_round }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::read;

    fn reserve(limits: &str) -> Reserve {
        read(&format!("2 2 {limits}  1 2 10 0  1 1 15 180")).unwrap().reserve
    }

    #[test]
    fn a_preset_that_was_on_from_the_start_goes_back_to_the_usual_value() {
        let edits = switch_preset(&reserve("30 70"), PresetKind::NoLeftTurns, None);
        assert_eq!(edits, [Edit::Limits { limits: Limits { left: 135, right: 70 } }]);
    }

    #[test]
    fn allowing_u_turns_again_adds_no_sign_if_a_limit_allowed_them() {
        let before = PresetSettings::of(&reserve("180 180"));
        let edits = switch_preset(&reserve("179 60"), PresetKind::NoUTurns, Some(before));
        assert_eq!(edits, [Edit::Limits { limits: Limits { left: 180, right: 60 } }]);
    }
}
