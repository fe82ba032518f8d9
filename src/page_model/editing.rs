//! Edits made on the map. Nearly all are written into the text, which is then read again like any other.

use super::PageModel;
use super::bounds::MOST_JUNCTIONS;
use crate::format::rewrite;
use crate::layout::{self, Layout};
use crate::reserve::{Angle, Change, Closed, EditError, ExitId, JunctionId, Limits, Reserve, TurnKind};
use kurbo::{Point, Vec2};
use serde::{Deserialize, Serialize};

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
    /// Lets the tractor turn round at dead ends, or nowhere at all.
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
    /// At a point on the map, or else wherever there is room.
    AddJunction {
        at: Option<[f64; 2]>,
    },
    Move {
        junction: JunctionId,
        to: [f64; 2],
    },
    /// By tenths of the usual distance between junctions.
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
    /// By their places in the text, in rising order.
    TakeDown {
        signs: Vec<usize>,
    },
    /// The junction trades numbers with junction 1.
    Biostation {
        junction: JunctionId,
    },
    /// For a drag: trips start at the junction, but the text stays as it is. The drag must end with
    /// [`Edit::Biostation`], or by restoring the work.
    CarryBiostation {
        junction: JunctionId,
    },
    /// Points each of a junction's roads straight at its other end.
    Straighten {
        junction: JunctionId,
    },
}

/// What a signpost on the map says, for editing it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Signpost {
    /// One direction of a road, or both.
    pub exits: Vec<ExitId>,
    pub from: JunctionId,
    pub to: JunctionId,
    pub minutes: u32,
}

#[derive(Debug, thiserror::Error)]
pub enum EditRefusal {
    #[error("mend the map input first")]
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
        let (revision, takes_header) = (super::next_revision(), solved.reading.takes_new_header());
        // These are dragged over a city, so they spare it being written and read again.
        match edit {
            Edit::Limits { limits } if takes_header => {
                solved.change_header(&Change::Limits(limits), revision)?;
            }
            Edit::BirdBox { junction } if takes_header => {
                solved.change_header(&Change::BirdBox(junction), revision)?;
            }
            Edit::CarryBiostation { junction } => solved.carry_biostation(junction, revision)?,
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
            Edit::TakeDown { signs } => reserve.apply(&Change::TakeDown(signs))?,
            _ => {
                positions = Some(build(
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
            // The junction must stay under the pointer that is turning its road.
            self.layouts.pin();
        }
        self.read(text, positions);
        Ok(())
    }
}

/// Applies an edit that needs the drawing, and returns the positions after it.
fn build(reserve: &mut Reserve, layout: &Layout, edit: &Edit) -> Result<Vec<Point>, EditRefusal> {
    let mut positions = layout.positions().to_vec();
    match *edit {
        Edit::AddJunction { .. } if positions.len() >= MOST_JUNCTIONS as usize => {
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
            positions[reserve.known_junction(junction)?.index()] += 0.1 * layout.spacing * Vec2::new(x, y);
        }
        Edit::RemoveJunction { junction } => {
            reserve.apply(&Change::RemoveJunction(junction))?;
            positions.remove(junction.index());
        }
        Edit::AddRoad { from, to } => {
            let chord = positions[reserve.known_junction(to)?.index()]
                - positions[reserve.known_junction(from)?.index()];
            let angles = if from == to {
                [Angle::new(50), Angle::new(130)]
            } else {
                [Angle::of(chord), Angle::of(chord).opposite()]
            };
            let minutes = (3.0 * chord.hypot() / layout.spacing).round().clamp(1.0, 20.0) as u32;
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
        | Edit::CarryBiostation { .. }
        | Edit::UTurns { .. }
        | Edit::TurnTime { .. }
        | Edit::Minutes { .. }
        | Edit::Angle { .. }
        | Edit::Directions { .. }
        | Edit::Ban { .. }
        | Edit::TakeDown { .. } => {}
    }
    Ok(positions)
}
