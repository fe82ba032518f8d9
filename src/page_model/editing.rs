//! Edits that the user makes on the map. Nearly all of them are written into the text, which is then read again as if
//! the user had typed it.

use super::PageModel;
use super::bounds::MAX_JUNCTIONS;
use crate::format::rewrite;
use crate::layout::{self, Layout};
use crate::reserve::{Angle, Change, Closed, EditError, ExitId, JunctionId, Limits, Reserve, TurnKind};
use kurbo::{Point, Vec2};
use serde::{Deserialize, Serialize};

/// The distance of one nudge, as a fraction of the usual distance between junctions.
const NUDGE_STEP: f64 = 0.1;
/// The time of a new road whose length is the usual distance between junctions. Longer roads take longer.
const NEW_ROAD_MINUTES_PER_SPACING: f64 = 3.0;
/// The longest time that a new road is given, which keeps the numbers small on a map drawn by hand.
const MAX_NEW_ROAD_MINUTES: f64 = 20.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Edit {
    Limits {
        limits: Limits,
    },
    BirdBox {
        junction: JunctionId,
    },
    /// Allows U-turns at dead ends, or forbids U-turns everywhere.
    UTurns {
        allowed: bool,
    },
    TurnTime {
        turn: TurnKind,
        minutes: u32,
    },
    Minutes {
        exit: ExitId,
        minutes: u32,
    },
    Angle {
        exit: ExitId,
        degrees: i32,
    },
    /// Adds a junction at the point `at`. Without a point, the junction goes wherever there is room.
    AddJunction {
        at: Option<[f64; 2]>,
    },
    Move {
        junction: JunctionId,
        to: [f64; 2],
    },
    /// Moves a junction a little. `by` is measured in tenths of the usual distance between junctions.
    Nudge {
        junction: JunctionId,
        by: [f64; 2],
    },
    RemoveJunction {
        junction: JunctionId,
    },
    AddRoad {
        from: JunctionId,
        to: JunctionId,
    },
    RemoveRoad {
        exit: ExitId,
    },
    Directions {
        exit: ExitId,
        closed: Closed,
    },
    Ban {
        arrival: ExitId,
        exit: ExitId,
        banned: bool,
    },
    /// Removes signs. `signs` holds their indices in the order of the text, sorted in ascending order.
    RemoveSigns {
        signs: Vec<usize>,
    },
    /// Moves the biostation. It is always junction 1, so `junction` swaps numbers with junction 1.
    Biostation {
        junction: JunctionId,
    },
    /// Moves the biostation during a drag: trips start at `junction`, but the text does not change. The drag must end
    /// with [`Edit::Biostation`], or by restoring the earlier map.
    DragBiostation {
        junction: JunctionId,
    },
    /// Sets the angles of each road at a junction so that the road runs straight to its other end.
    Straighten {
        junction: JunctionId,
    },
}

/// A road's time label on the map, with the details that the page needs to edit it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Signpost {
    /// The exits that the label applies to: one direction of a road, or both.
    pub exits: Vec<ExitId>,
    pub from: JunctionId,
    pub to: JunctionId,
    pub minutes: u32,
}

/// The reason why an edit could not be made.
#[derive(Debug, thiserror::Error)]
pub enum EditRefusal {
    #[error("fix the map input first")]
    Broken,
    #[error("the map is still being laid out")]
    Pending,
    #[error("the page holds at most 100,000 junctions")]
    Full,
    #[error(transparent)]
    Edit(#[from] EditError),
}

impl PageModel {
    pub fn edit(&mut self, edit: Edit) -> Result<(), EditRefusal> {
        let solved = self.solved.as_mut().filter(|_| self.broken.is_none()).ok_or(EditRefusal::Broken)?;
        let (revision, takes_header) = (super::next_revision(), solved.reading.can_change_header_in_place());
        // These three edits repeat on every frame of a drag. Writing and reading a city's whole text that often would
        // be too slow, so they change the solved map directly.
        match edit {
            Edit::Limits { limits } if takes_header => {
                solved.change_header(&Change::Limits(limits), revision)?;
            }
            Edit::BirdBox { junction } if takes_header => {
                solved.change_header(&Change::BirdBox(junction), revision)?;
            }
            Edit::DragBiostation { junction } => solved.drag_biostation(junction, revision)?,
            _ => return self.edit_through_text(edit),
        }
        solved.start.clone_from(&self.start);
        self.revision = revision;
        Ok(())
    }

    fn edit_through_text(&mut self, edit: Edit) -> Result<(), EditRefusal> {
        let solved = self.solved.as_ref().ok_or(EditRefusal::Broken)?;
        let mut reserve = solved.reserve().clone();
        let removed = if let Edit::RemoveJunction { junction } = edit { Some(junction) } else { None };
        let turns_road = matches!(edit, Edit::Angle { .. });
        let mut positions = None;
        match edit {
            Edit::Limits { limits } => reserve.apply(&Change::Limits(limits))?,
            Edit::BirdBox { junction } => reserve.apply(&Change::BirdBox(junction))?,
            Edit::UTurns { allowed } => reserve.apply(&Change::UTurns(allowed))?,
            Edit::TurnTime { turn, minutes } => reserve.apply(&Change::TurnTime(turn, minutes))?,
            Edit::Minutes { exit, minutes } => reserve.apply_to_street(Change::Minutes(exit, minutes))?,
            Edit::Angle { exit, degrees } => {
                reserve.apply_to_street(Change::Angle(exit, Angle::new(degrees.into())))?;
            }
            Edit::Directions { exit, closed } => {
                reserve.apply_to_street(Change::Directions { exit, closed })?;
            }
            Edit::Ban { arrival, exit, banned } => {
                reserve.apply_to_street(Change::Ban { arrival, exit, banned })?;
            }
            Edit::RemoveSigns { signs } => reserve.apply(&Change::RemoveSigns(signs))?,
            _ => {
                positions = Some(apply_with_positions(
                    &mut reserve,
                    &self.layouts.map().ok_or(EditRefusal::Pending)?.layout,
                    &edit,
                )?);
            }
        }
        let text = rewrite(&solved.text, solved.outline(), &solved.reading, &reserve, removed);
        if turns_road || positions.is_some() {
            self.layouts.remember_automatic(solved.reserve());
        }
        if turns_road {
            // Fix the positions. A new automatic layout would move the junction away from the pointer that is dragging
            // its road.
            self.layouts.pin();
        }
        self.read(text, positions);
        Ok(())
    }
}

/// Applies an edit that needs the junctions' positions, and returns the positions after the edit.
fn apply_with_positions(
    reserve: &mut Reserve,
    layout: &Layout,
    edit: &Edit,
) -> Result<Vec<Point>, EditRefusal> {
    let mut positions = layout.positions().to_vec();
    match *edit {
        Edit::AddJunction { .. } if positions.len() >= MAX_JUNCTIONS as usize => {
            return Err(EditRefusal::Full);
        }
        Edit::AddJunction { at } => {
            reserve.apply(&Change::AddJunction)?;
            positions.extend(at.map(|[x, y]| Point::new(x, y)));
            layout::extend_positions(reserve, &mut positions, layout.spacing);
        }
        Edit::Move { junction, to: [x, y] } => {
            positions[reserve.known_junction(junction)?.index()] = Point::new(x, y);
        }
        Edit::Nudge { junction, by: [x, y] } => {
            positions[reserve.known_junction(junction)?.index()] +=
                NUDGE_STEP * layout.spacing * Vec2::new(x, y);
        }
        Edit::RemoveJunction { junction } => {
            reserve.apply(&Change::RemoveJunction(junction))?;
            positions.remove(junction.index());
        }
        Edit::AddRoad { from, to } => {
            let chord = positions[reserve.known_junction(to)?.index()]
                - positions[reserve.known_junction(from)?.index()];
            let angles = if from == to {
                // A new loop leaves and returns above its junction.
                [Angle::new(50), Angle::new(130)]
            } else {
                [Angle::of(chord), Angle::of(chord).opposite()]
            };
            let minutes = (NEW_ROAD_MINUTES_PER_SPACING * chord.hypot() / layout.spacing)
                .round()
                .clamp(1.0, MAX_NEW_ROAD_MINUTES) as u32;
            reserve.apply(&Change::AddRoad { ends: [(from, angles[0]), (to, angles[1])], minutes })?;
        }
        Edit::Biostation { junction } => {
            reserve.apply(&Change::Biostation(junction))?;
            positions.swap(0, junction.index());
        }
        Edit::RemoveRoad { exit } => reserve.apply_to_street(Change::RemoveRoads(vec![exit]))?,
        Edit::Straighten { junction } => {
            let roads: Vec<_> =
                reserve.exits_of(reserve.known_junction(junction)?).map(|(id, exit)| (id, *exit)).collect();
            for (id, exit) in roads.into_iter().filter(|(_, exit)| exit.to != junction) {
                let angle = Angle::of(positions[exit.to.index()] - positions[junction.index()]);
                reserve.apply(&Change::Angle(id, angle))?;
                reserve.apply(&Change::Angle(exit.twin, angle.opposite()))?;
            }
        }
        Edit::Limits { .. }
        | Edit::BirdBox { .. }
        | Edit::DragBiostation { .. }
        | Edit::UTurns { .. }
        | Edit::TurnTime { .. }
        | Edit::Minutes { .. }
        | Edit::Angle { .. }
        | Edit::Directions { .. }
        | Edit::Ban { .. }
        | Edit::RemoveSigns { .. } => {}
    }
    Ok(positions)
}
