//! Everything that the page shows, worked out in Rust. The page only asks and displays.
//!
//! A [`Studio`] holds the text and what follows from it. What is merely being looked at (the camera, the step,
//! the selection) stays in the page and comes with each question, so the same question always gets the same answer.

mod aiming;
mod comparison;
mod driving;
mod editing;
mod facts;
mod frame;
mod inspector;
mod itinerary;
mod lesson;
mod model;
mod narration;
mod overlay;
mod report;
mod saving;
mod shot;
mod state_graph;
mod words;
pub mod work;

pub use crate::format::{SavedCamera, SavedView};
pub use crate::scene::{Camera, Color, FONT, Mark, Palette, Scene, Side, Target};
pub use crate::search::{Barrier, Mistake};
pub use comparison::Comparison;
pub use driving::Drive;
pub use editing::Edit;
pub use frame::{Aim, Frame, Pane, Sight};
pub use inspector::JunctionDetails;
pub use itinerary::{Impasse, LegRow, Progress};
pub use lesson::Lesson;
pub use narration::SearchStep;
pub use overlay::Overlay;
pub use report::{Report, Span};
pub use saving::unpack;
pub use shot::{Content, Shot};
pub use state_graph::StateGraph;

use crate::format::{Diagnostic, read_at_most};
use crate::layout::{self, Excerpt, Layout};
use crate::reserve::Reserve;
use kurbo::{Point, Rect};
use model::Model;

pub const MOST_JUNCTIONS: u32 = 100_000;
pub const MOST_BYTES: usize = 32_000_000;
/// A larger map is laid out in the background.
const MOST_EXITS_AT_ONCE: usize = 8000;

/// A layout, and the part of it that a fitted camera shows. Edits leave that alone, so the map does not jump.
struct Framed {
    layout: Layout,
    bounds: Rect,
}

impl Framed {
    fn new(reserve: &Reserve, layout: Layout) -> Self {
        Self { bounds: layout.bounds(reserve), layout }
    }
}

/// Where the junctions of a new text go.
#[derive(Clone, Copy)]
pub enum Placement<'a> {
    /// Where they are, if the user put them there and the text is an edit of the same map.
    Kept,
    Fresh,
    Given(&'a [[f64; 2]]),
}

#[derive(Default)]
pub struct Studio {
    /// From the last text that was valid.
    model: Option<Model>,
    /// The current text, while it is not valid.
    broken: Option<(String, Diagnostic)>,
    /// Absent while a large map is laid out in the background.
    map: Option<Framed>,
    /// Positions that came with a text that is not valid yet.
    promised: Option<Vec<[f64; 2]>>,
    /// Whether the positions are the user's, and so must be kept and saved.
    pinned: bool,
    /// Whether the map still shows positions that the user has let go of.
    outdated: bool,
    route: Option<(Excerpt, Framed)>,
    close_up: Option<Layout>,
    /// These count changes: to anything, to anything but the limits, and to roads or angles.
    revision: u32,
    course_revision: u32,
    shape_revision: u32,
    /// Counts the changes to what the background looks like.
    background_revision: u32,
}

impl Studio {
    pub fn load(&mut self, text: String, placement: Placement<'_>) {
        self.revision += 1;
        match placement {
            Placement::Kept => {}
            Placement::Fresh => {
                self.promised = None;
                self.outdated |= std::mem::take(&mut self.pinned);
            }
            Placement::Given(positions) => self.promised = Some(positions.to_vec()),
        }
        let reading = match text.len() {
            ..=MOST_BYTES => read_at_most(&text, MOST_JUNCTIONS),
            _ => Err(Diagnostic::new(
                &text,
                0..0,
                "the input is larger than the page's 32 MB",
                "use the biotrip command, which reads 512 MB",
            )),
        };
        match reading {
            Ok(reading) => self.adopt(Model::new(text, reading)),
            Err(diagnostic) => self.broken = Some((text, diagnostic)),
        }
    }

    /// Takes the text of an edit that has already been drawn.
    fn load_drawn(&mut self, text: String, map: Framed) {
        self.revision += 1;
        match read_at_most(&text, MOST_JUNCTIONS) {
            Ok(reading) => {
                self.course_revision += u32::from(self.valid_text() != Some(&text));
                (self.model, self.map) = (Some(Model::new(text, reading)), Some(map));
            }
            Err(diagnostic) => self.broken = Some((text, diagnostic)),
        }
        (self.pinned, self.route) = (true, None);
        self.shape_revision += 1;
        self.background_revision += 1;
    }

    fn adopt(&mut self, model: Model) {
        let old = self.model.take();
        let reserve = model.reserve();
        let is = |relation: fn(&Reserve, &Reserve) -> bool| {
            old.as_ref().is_some_and(|old| relation(old.reserve(), reserve))
        };
        let (same_roads, same_angles) = (is(Reserve::same_roads), is(Reserve::same_angles));
        self.course_revision += u32::from(!is(Reserve::same_but_for_limits));

        if std::mem::take(&mut self.outdated) || !same_angles || self.promised.is_some() {
            self.shape_revision += 1;
            self.background_revision += 1;
            self.pinned = self.promised.is_some() || (self.pinned && is(Reserve::resembles));
            let earlier = self.map.take().filter(|_| self.pinned);
            self.map = match (self.promised.take(), earlier) {
                (Some(saved), _) => Some(Framed::new(
                    reserve,
                    Layout::whole(reserve, layout::restored_positions(reserve, &saved)),
                )),
                (None, Some(mut map)) if same_roads => {
                    map.layout.follow_angles(reserve);
                    Some(map)
                }
                (None, Some(Framed { layout, bounds })) => {
                    let mut positions = layout.positions().to_vec();
                    layout::extend_positions(reserve, &mut positions, layout.spacing);
                    Some(Framed { layout: layout.edited(reserve, positions), bounds })
                }
                (None, None) => (reserve.exit_count().max(2 * reserve.junction_count())
                    <= MOST_EXITS_AT_ONCE)
                    .then(|| {
                        Framed::new(reserve, Layout::whole(reserve, layout::positions(reserve, &mut |_| {})))
                    }),
            };
            self.route = self.route.take().filter(|_| same_roads && self.pinned);
            self.route.iter_mut().for_each(|(_, route)| route.layout.follow_angles(reserve));
        }
        (self.model, self.broken) = (Some(model), None);
    }

    /// Takes the positions that [`work::positions`] found, unless the map has changed since it began.
    pub fn accept_positions(&mut self, shape_revision: u32, positions: &[[f64; 2]]) {
        if let Some(model) =
            self.model.as_ref().filter(|_| shape_revision == self.shape_revision && self.map.is_none())
        {
            let positions = positions.iter().map(|&[x, y]| Point::new(x, y)).collect();
            self.map = Some(Framed::new(model.reserve(), Layout::whole(model.reserve(), positions)));
            self.background_revision += 1;
        }
    }

    /// Lets a fitted camera take in whatever edits have added.
    pub fn refit(&mut self) {
        let Some(model) = &self.model else { return };
        for framed in self.map.iter_mut().chain(self.route.iter_mut().map(|(_, route)| route)) {
            framed.bounds = framed.layout.bounds(model.reserve());
        }
    }

    pub fn text(&self) -> &str {
        self.broken
            .as_ref()
            .map(|(text, _)| text)
            .or(self.model.as_ref().map(|model| &model.text))
            .map_or("", String::as_str)
    }

    /// The last text that was valid.
    pub fn valid_text(&self) -> Option<&str> {
        self.model.as_ref().map(|model| model.text.as_str())
    }

    /// The positions that belong to the user.
    pub fn positions(&self) -> Option<Vec<[f64; 2]>> {
        let drawn = || {
            Some(
                self.map
                    .as_ref()
                    .filter(|_| self.pinned)?
                    .layout
                    .positions()
                    .iter()
                    .map(|point| [point.x, point.y])
                    .collect(),
            )
        };
        self.promised.clone().or_else(drawn)
    }
}

#[cfg(test)]
mod tests;
