//! Edits made on the map. Each is written into the text, which is then read again like any other.

use super::{Frame, Framed, MOST_JUNCTIONS, Pane, Placement, Side, Studio, Target};
use crate::format::rewrite;
use crate::layout::{self, Layout};
use crate::reserve::{Angle, Change, EditError, ExitId, JunctionId, Limits, Reserve};
use kurbo::{Point, Vec2};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Edit {
    Limits {
        limits: Limits,
    },
    BirdBox {
        junction: JunctionId,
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
    /// Points each of a junction's roads straight at its other end.
    Straighten {
        junction: JunctionId,
    },
}

#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("mend the map input first")]
    Broken,
    #[error("the map is still being laid out")]
    Pending,
    #[error("the page holds at most 100,000 junctions")]
    Full,
    #[error(transparent)]
    Edit(#[from] EditError),
}

impl Studio {
    pub fn edit(&mut self, edit: Edit) -> Result<(), Refusal> {
        let model = self.model.as_ref().filter(|_| self.broken.is_none()).ok_or(Refusal::Broken)?;
        let mut reserve = model.reserve().clone();
        let mut positions = None;
        match edit {
            Edit::Limits { limits } => reserve.apply(&Change::Limits(limits))?,
            Edit::BirdBox { junction } => reserve.apply(&Change::BirdBox(junction))?,
            Edit::Minutes { exit, minutes } => reserve.apply(&Change::Minutes(exit, minutes))?,
            Edit::Angle { exit, degrees } => {
                reserve.apply(&Change::Angle(exit, Angle::new(degrees.into())))?;
                self.pinned = self.map.is_some();
            }
            _ => {
                positions =
                    Some(build(&mut reserve, &self.map.as_ref().ok_or(Refusal::Pending)?.layout, edit)?);
            }
        }
        let removed = if let Edit::RemoveJunction { junction } = edit { Some(junction) } else { None };
        let text = rewrite(&model.text, model.outline(), model.reserve(), &reserve, removed);
        let redrawn = positions.zip(self.map.as_ref()).map(|(positions, map)| Framed {
            layout: map.layout.edited(&reserve, positions),
            bounds: map.bounds,
        });
        match redrawn {
            Some(map) => self.load_drawn(text, map),
            None => self.load(text, Placement::Kept),
        }
        Ok(())
    }

    /// What dragging `target` to this pixel means.
    pub fn dragged(&mut self, frame: &Frame, target: Target, pixel: Point) -> Option<Edit> {
        let viewport = self.shot(frame, Pane::Map)?.viewport;
        let (reserve, point) = (viewport.reserve, viewport.camera.to_map(pixel));
        let bearing = |junction| Some(Angle::of(point - viewport.layout.position(junction)?));
        match target {
            Target::Junction { junction } => Some(Edit::Move { junction, to: [point.x, point.y] }),
            Target::Angle { exit } => Some(Edit::Angle {
                exit,
                degrees: bearing(reserve.origin(reserve.known_exit(exit).ok()?))?.degrees().into(),
            }),
            Target::Edge { arrival, side } => {
                let road = reserve.exit(reserve.known_exit(arrival).ok()?);
                let turn = road.heading.to(bearing(road.to)?);
                let limit = match if side == Side::Left { turn } else { -turn } {
                    // Past either end of its half circle, the edge stays at the nearer end.
                    ..-90 => Limits::WIDEST,
                    degrees => degrees.max(0) as u8,
                };
                let Limits { left, right } = reserve.limits();
                Some(Edit::Limits {
                    limits: if side == Side::Left {
                        Limits { left: limit, right }
                    } else {
                        Limits { left, right: limit }
                    },
                })
            }
            Target::Exit { .. } => None,
        }
    }

    pub fn point_at(&mut self, frame: &Frame, pixel: Point) -> Option<[f64; 2]> {
        let point = self.shot(frame, Pane::Map)?.viewport.camera.to_map(pixel);
        Some([point.x, point.y])
    }
}

/// Applies an edit that needs the drawing, and returns the positions after it.
fn build(reserve: &mut Reserve, layout: &Layout, edit: Edit) -> Result<Vec<Point>, Refusal> {
    let mut positions = layout.positions().to_vec();
    match edit {
        Edit::AddJunction { .. } if positions.len() >= MOST_JUNCTIONS as usize => return Err(Refusal::Full),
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
        Edit::RemoveRoad { exit } => reserve.apply(&Change::RemoveRoad(exit))?,
        Edit::Straighten { junction } => {
            let roads: Vec<_> =
                reserve.exits_of(reserve.known_junction(junction)?).map(|(id, exit)| (id, *exit)).collect();
            for (id, exit) in roads.into_iter().filter(|(_, exit)| exit.to != junction) {
                let angle = Angle::of(positions[exit.to.index()] - positions[junction.index()]);
                reserve.apply(&Change::Angle(id, angle))?;
                reserve.apply(&Change::Angle(exit.twin, angle.opposite()))?;
            }
        }
        Edit::Limits { .. } | Edit::BirdBox { .. } | Edit::Minutes { .. } | Edit::Angle { .. } => {}
    }
    Ok(positions)
}
