//! Maps that can be drawn without a crossing.

use super::Roads;
use crate::reserve::Angle;
use fastrand::Rng;
use kurbo::Point;

fn columns(count: u32) -> u32 {
    (f64::from(count) * 1.3).sqrt().round().max(2.0) as u32
}

/// Some of the edges of a shaken triangular lattice.
pub(super) fn reserve(count: u32, rng: &mut Rng) -> Roads {
    let columns = columns(count);
    let positions: Vec<Point> = (0..count)
        .map(|junction| {
            let (row, column) = (junction / columns, junction % columns);
            let mut shake = || 0.46 * (rng.f64() - 0.5);
            Point::new(
                f64::from(column) + f64::from(row % 2) / 2.0 + shake(),
                0.87 * f64::from(row) + shake(),
            )
        })
        .collect();
    let earlier_neighbours = |junction: u32| {
        let (row, column) = (junction / columns, junction % columns);
        let slanted = if row % 2 == 1 {
            Some(column + 1).filter(|&next| next < columns)
        } else {
            column.checked_sub(1)
        };
        let below = [Some(column), slanted]
            .into_iter()
            .flatten()
            .filter(|_| row > 0)
            .map(|column| (row - 1) * columns + column);
        below.chain((column > 0).then(|| junction - 1)).collect()
    };
    lattice(count, rng, 0.45, earlier_neighbours, |rng, from, to| {
        let chord = positions[to as usize] - positions[from as usize];
        let bend = if rng.u32(0..5) == 0 { rng.i32(15..=30) * if rng.bool() { 1 } else { -1 } } else { 0 };
        let minutes = (chord.hypot2().sqrt() * 6.0).round() as u8 + rng.u8(0..4);
        let uphill = if rng.u32(0..4) == 0 { rng.u8(1..4) } else { 0 };
        (
            [minutes, minutes + uphill],
            [Angle::of(chord).turned(bend), Angle::of(chord).opposite().turned(-bend)],
        )
    })
}

pub(super) fn grid(count: u32, rng: &mut Rng) -> Roads {
    let columns = columns(count);
    let earlier_neighbours = |junction: u32| {
        let west = (!junction.is_multiple_of(columns)).then(|| junction - 1);
        junction.checked_sub(columns).into_iter().chain(west).collect()
    };
    lattice(count, rng, 0.88, earlier_neighbours, |rng, from, to| {
        let angle = Angle::new(if from - to == 1 { 180 } else { 270 });
        ([rng.u8(1..=9); 2], [angle, angle.opposite()])
    })
}

/// Joins each junction to one earlier neighbour, which connects the map, and then to the others by chance.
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
                    rng.f64() < chance || roads.exits(from).min(roads.exits(to)) < 2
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
