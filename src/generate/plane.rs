//! Generates planar maps, which can be drawn with no crossing roads.

use super::Roads;
use crate::reserve::Angle;
use fastrand::Rng;
use kurbo::Point;

/// The number of columns for each row. A map is wider than it is tall, like most windows.
const ASPECT_RATIO: f64 = 1.3;
/// The distance between the rows of a triangular lattice whose sides have length 1: about √3 / 2.
const ROW_HEIGHT: f64 = 0.87;
/// The width of the range in which each coordinate is moved at random. It is small enough to keep neighbours in
/// order.
const JITTER: f64 = 0.46;
/// The chance that an optional road of the triangular lattice is built.
const RESERVE_ROAD_CHANCE: f64 = 0.45;
/// The chance that an optional road of the square grid is built.
const GRID_ROAD_CHANCE: f64 = 0.88;
/// The time to drive a distance of 1. It keeps every road within the contest's 20 minutes.
const MINUTES_PER_UNIT: f64 = 6.0;

fn column_count(count: u32) -> u32 {
    (f64::from(count) * ASPECT_RATIO).sqrt().round().max(2.0) as u32
}

/// Generates a triangular lattice whose points are moved a little at random, and keeps some of its edges as roads.
pub(super) fn reserve(count: u32, rng: &mut Rng) -> Roads {
    let column_count = column_count(count);
    let positions: Vec<Point> = (0..count)
        .map(|junction| {
            let (row, column) = (junction / column_count, junction % column_count);
            let mut jitter = || JITTER * (rng.f64() - 0.5);
            Point::new(
                f64::from(column) + f64::from(row % 2) / 2.0 + jitter(),
                ROW_HEIGHT * f64::from(row) + jitter(),
            )
        })
        .collect();
    let earlier_neighbours = |junction: u32| {
        let (row, column) = (junction / column_count, junction % column_count);
        let slanted = if row % 2 == 1 {
            Some(column + 1).filter(|&next| next < column_count)
        } else {
            column.checked_sub(1)
        };
        let below = [Some(column), slanted]
            .into_iter()
            .flatten()
            .filter(|_| row > 0)
            .map(|column| (row - 1) * column_count + column);
        below.chain((column > 0).then(|| junction - 1)).collect()
    };
    lattice(count, rng, RESERVE_ROAD_CHANCE, earlier_neighbours, |rng, from, to| {
        let chord = positions[to as usize] - positions[from as usize];
        // One road in five curves, by 15° to 30° at each end.
        let bend = if rng.u32(0..5) == 0 { rng.i32(15..=30) * if rng.bool() { 1 } else { -1 } } else { 0 };
        let minutes = (chord.hypot2().sqrt() * MINUTES_PER_UNIT).round() as u8 + rng.u8(0..4);
        // One road in four is slower in one direction.
        let uphill = if rng.u32(0..4) == 0 { rng.u8(1..4) } else { 0 };
        (
            [minutes, minutes + uphill],
            [Angle::of(chord).turned(bend), Angle::of(chord).opposite().turned(-bend)],
        )
    })
}

/// Generates a square grid with a few roads missing.
pub(super) fn grid(count: u32, rng: &mut Rng) -> Roads {
    let column_count = column_count(count);
    let earlier_neighbours = |junction: u32| {
        let west = (!junction.is_multiple_of(column_count)).then(|| junction - 1);
        junction.checked_sub(column_count).into_iter().chain(west).collect()
    };
    lattice(count, rng, GRID_ROAD_CHANCE, earlier_neighbours, |rng, from, to| {
        let angle = Angle::new(if from - to == 1 { 180 } else { 270 });
        ([rng.u8(1..=9); 2], [angle, angle.opposite()])
    })
}

/// Builds the roads of a lattice in two passes. The first joins each junction to one neighbour with a lower number,
/// which makes the map connected. The second adds each other road with probability `chance`, or always if one of
/// its ends is a dead end. `road` returns the times and angles of a new road.
fn lattice(
    count: u32,
    rng: &mut Rng,
    chance: f64,
    earlier_neighbours: impl Fn(u32) -> Vec<u32>,
    road: impl Fn(&mut Rng, u32, u32) -> ([u8; 2], [Angle; 2]),
) -> Roads {
    let mut roads = Roads::new(count);
    for spanning in [true, false] {
        for from in 1..count {
            let neighbours = earlier_neighbours(from);
            let chosen = rng.u32(0..neighbours.len() as u32) as usize;
            for (index, &to) in neighbours.iter().enumerate() {
                let wanted = if spanning {
                    index == chosen
                } else {
                    rng.f64() < chance || roads.exit_count(from).min(roads.exit_count(to)) < 2
                };
                if wanted && roads.can_join(from, to) {
                    let (minutes, angles) = road(rng, from, to);
                    roads.join([from, to], minutes, angles);
                }
            }
        }
    }
    roads
}
