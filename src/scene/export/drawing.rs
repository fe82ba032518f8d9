//! The public API for drawing a map, which the command line also uses.

use super::animation::write_animated;
use super::map::write_map;
use crate::format::View;
use crate::layout::{Excerpt, Layout};
use crate::reserve::{JunctionId, Reserve};
use crate::scene::paint::Palette;
use crate::scene::view::Viewport;
use crate::search::{Trip, best_trip};
use kurbo::Point;
use serde::Serialize;
use std::fmt::{self, Display};

/// A map with its layout and its best trip, ready to be exported.
///
/// ```
/// let reserve = biotrip::read("2 2 90 180  1 2 10 0  1 1 15 180")?.reserve;
/// let drawing = biotrip::Drawing::new(&reserve, biotrip::View::Map, None);
/// assert!(drawing.svg().contains("25 minutes"));
/// # Ok::<(), biotrip::Diagnostic>(())
/// ```
pub struct Drawing<'a> {
    reserve: &'a Reserve,
    layout: Layout,
    trip: Option<Trip>,
}

#[derive(Serialize)]
struct Geometry {
    junction_radius: f64,
    junctions: Vec<PlacedJunction>,
    roads: Vec<PlacedRoad>,
    stubs: Vec<Stub>,
}

#[derive(Serialize)]
struct PlacedJunction {
    id: JunctionId,
    x: f64,
    y: f64,
}

#[derive(Serialize)]
struct PlacedRoad {
    from: JunctionId,
    exit: u32,
    to: JunctionId,
    curve: Vec<[f64; 2]>,
}

#[derive(Serialize)]
struct Stub {
    from: JunctionId,
    exit: u32,
    to: JunctionId,
    angle: u16,
}

impl<'a> Drawing<'a> {
    /// Solves and lays out the map, in time roughly proportional to its size. The same input gives the same result.
    ///
    /// If `positions` are given, [`View::Map`] puts the junctions there. Their format is that of a
    /// [`Document`](crate::Document). A real place uses the positions in its survey, and is drawn as a street map.
    pub fn new(reserve: &'a Reserve, view: View, positions: Option<&[[f64; 2]]>) -> Self {
        let trip = best_trip(reserve);
        let layout = match view {
            View::Map => Layout::of_map(reserve, positions),
            View::Route => {
                Layout::of_excerpt(reserve, Excerpt::of_trip(reserve, trip.as_ref(), reserve.biostation()))
            }
        };
        Self { reserve, layout, trip }
    }

    /// Returns an SVG document of the map and its trip, with the answer and a legend below them.
    pub fn svg(&self) -> String {
        self.display_svg().to_string()
    }

    /// Returns an SVG document in which the tractor drives the trip repeatedly. The animation needs no script.
    pub fn animated_svg(&self) -> String {
        self.display_animated_svg().to_string()
    }

    /// Returns the same text as [`Self::svg`], as a value for `write!`. The text is then never in memory all at once,
    /// which matters because a huge map gives hundreds of megabytes.
    pub fn display_svg(&self) -> impl Display {
        fmt::from_fn(|out| write_map(out, &self.viewport(), self.trip.as_ref(), |_| String::new()))
    }

    /// Returns the same text as [`Self::animated_svg`], as a value for `write!`.
    pub fn display_animated_svg(&self) -> impl Display {
        fmt::from_fn(|out| write_animated(out, &self.viewport(), self.trip.as_ref()))
    }

    fn viewport(&self) -> Viewport<'_> {
        Viewport::for_print(self.reserve, &self.layout, &Palette::LIGHT)
    }

    /// Returns the layout as JSON: the junctions' positions, the roads' control points, and the stubs (exits whose
    /// roads are left out). The y axis points up.
    #[expect(clippy::missing_panics_doc, reason = "plain numbers always serialise")]
    pub fn json(&self) -> String {
        let Self { reserve, layout, .. } = self;
        let placed = layout.junctions().iter().zip(layout.positions());
        let roads = layout.roads().iter().filter_map(|&road| {
            let cubics = layout.road_curve(reserve, road)?.cubics();
            let points = [cubics[0].p0]
                .into_iter()
                .chain(cubics.iter().flat_map(|cubic| [cubic.p1, cubic.p2, cubic.p3]));
            let curve = points.map(|point| [point.x, point.y]).collect();
            Some(PlacedRoad {
                from: reserve.origin(road),
                exit: reserve.exit_number(road),
                to: reserve.exit(road).to,
                curve,
            })
        });
        let stubs = layout.junctions().iter().flat_map(|&from| {
            layout.stubs(reserve, from).map(move |(id, exit)| Stub {
                from,
                exit: reserve.exit_number(id),
                to: exit.to,
                angle: exit.angle.degrees(),
            })
        });
        let geometry = Geometry {
            junction_radius: layout.radius,
            junctions: placed.map(|(&id, &Point { x, y })| PlacedJunction { id, x, y }).collect(),
            roads: roads.collect(),
            stubs: stubs.collect(),
        };
        serde_json::to_string(&geometry).expect("plain data")
    }
}
