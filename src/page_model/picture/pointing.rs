//! Turns pointer actions on the map into edits.

use super::canvas::Picture;
use super::map::MapPicture;
use crate::page_model::editing::{Edit, Signpost};
use crate::reserve::{Angle, Limits, Side};
use crate::scene::{Landmark, PIN_TO_TIP, Target};
use kurbo::Point;

impl MapPicture<'_> {
    /// Returns the edit that results from dragging `target` to `pixel`.
    pub fn dragged(&self, target: Target, pixel: Point) -> Option<Edit> {
        let viewport = &self.viewport;
        let (reserve, point) = (viewport.reserve, viewport.camera.to_map(pixel));
        let bearing = |junction| Some(Angle::of(point - viewport.layout.position(junction)?));
        match target {
            Target::Junction { junction } => Some(Edit::Move { junction, to: [point.x, point.y] }),
            Target::Landmark { landmark } => match self.pinned(landmark, pixel + PIN_TO_TIP)? {
                Edit::Biostation { junction } => Some(Edit::DragBiostation { junction }),
                edit => Some(edit),
            },
            Target::Angle { exit } => Some(Edit::Angle {
                exit,
                degrees: bearing(reserve.origin(reserve.known_exit(exit).ok()?))?.degrees().into(),
            }),
            Target::Edge { arrival, side } => {
                let road = reserve.exit(reserve.known_exit(arrival).ok()?);
                let turn = road.heading.to(bearing(road.to)?);
                let limit = match if side == Side::Left { turn } else { -turn } {
                    // The limit stays between 0° and 180°. If the pointer leaves that range, use the nearer end.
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
            Target::Exit { .. } | Target::State { .. } | Target::Turn { .. } => None,
        }
    }

    /// Returns the edit that results from dropping a landmark's pin with its tip at `tip`. Returns `None` if the pin is
    /// already at that junction, or if there is no junction to drop it on.
    pub fn pinned(&self, landmark: Landmark, tip: Point) -> Option<Edit> {
        let (junction, reserve) = (self.viewport.junction_for_pin(tip)?, self.viewport.reserve);
        match landmark {
            Landmark::Biostation => {
                (junction != reserve.biostation()).then_some(Edit::Biostation { junction })
            }
            Landmark::BirdBox => (junction != reserve.bird_box()).then_some(Edit::BirdBox { junction }),
        }
    }

    pub fn signpost_at(&self, pixel: Point) -> Option<Signpost> {
        let reserve = self.viewport.reserve;
        let exits = self.viewport.signpost_at(&self.annotations, || self.foreground(), pixel)?;
        let (from, road) = (reserve.origin(exits[0]), reserve.exit(exits[0]));
        Some(Signpost { exits, from, to: road.to, minutes: road.minutes })
    }

    pub fn point_at(&self, pixel: Point) -> [f64; 2] {
        let point = self.viewport.camera.to_map(pixel);
        [point.x, point.y]
    }
}
