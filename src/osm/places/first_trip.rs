//! Swaps a trip across a whole city for one that can be taken in at a glance.

use crate::reserve::{Class, JunctionId, Limits, METRES_PER_MAP_UNIT, Reserve};
use crate::search::{Search, Trip};
use kurbo::{Point, Vec2};
use std::collections::BTreeMap;

/// In seconds: the trip that is looked for, and the longest that is left alone.
const WANTED: f64 = 600.0;
const LONGEST: u64 = 900;
/// In map units: the side of the squares in which crossings are counted, and a first guess at how far to go.
const SQUARE: f64 = 500.0 / METRES_PER_MAP_UNIT;
const FIRST_REACH: f64 = 1500.0 / METRES_PER_MAP_UNIT;
/// How many biostations are tried, and in how many directions from each.
const STARTS: usize = 3;
const DIRECTIONS: u32 = 12;

type Crossing = (JunctionId, Point);

/// Moves both places to about ten minutes' drive where crossings are densest, and where doing without left turns
/// changes the route most. They stay if their trip is short already, or no short one is found.
pub fn shorten_trip(reserve: &mut Reserve) {
    let mut search = Search::default();
    if search.best_trip(reserve).is_none_or(|trip| trip.minutes <= LONGEST) {
        return;
    }
    let crossings = crossings(reserve);
    let outings = busiest(&crossings).into_iter().filter_map(|centre| {
        best_from(reserve.clone(), nearest(&crossings, centre)?, &crossings, &mut search)
    });
    if let Some((_, best)) = outings.max_by(|a, b| a.0.total_cmp(&b.0)) {
        *reserve = best;
    }
}

/// Where three streets meet. Junction 1 is left out, since a new biostation takes its number.
fn crossings(reserve: &Reserve) -> Vec<Crossing> {
    let positions = &reserve.streets().expect("the survey is attached").positions;
    let is_street = |&exit: &_| reserve.street(exit).is_some_and(|street| street.class >= Class::Minor);
    (reserve.junctions().skip(1))
        .filter(|&junction| reserve.originals(junction).filter(is_street).count() >= 3)
        .map(|junction| (junction, positions[junction.index()]))
        .collect()
}

/// The middles of the squares that have the most crossings in and round them.
fn busiest(crossings: &[Crossing]) -> Vec<Point> {
    const AROUND: i64 = 2;
    let mut counts: BTreeMap<(i64, i64), usize> = BTreeMap::new();
    for (_, at) in crossings {
        *counts.entry(((at.x / SQUARE).round() as i64, (at.y / SQUARE).round() as i64)).or_default() += 1;
    }
    let around = |(x, y): (i64, i64)| -> usize {
        let columns = (x - AROUND..=x + AROUND).map(|x| counts.range((x, y - AROUND)..=(x, y + AROUND)));
        columns.flatten().map(|(_, count)| count).sum()
    };
    let mut squares: Vec<_> =
        counts.iter().map(|(&square, count)| (around(square) + count, square)).collect();
    squares.sort_unstable();
    let middle = |&(_, (x, y)): &(usize, (i64, i64))| Point::new(x as f64 * SQUARE, y as f64 * SQUARE);
    squares.iter().rev().take(STARTS).map(middle).collect()
}

fn nearest(crossings: &[Crossing], to: Point) -> Option<Crossing> {
    crossings.iter().copied().min_by(|a, b| a.1.distance_squared(to).total_cmp(&b.1.distance_squared(to)))
}

/// The reserve with this biostation and its best bird box, and the merit of their trip.
fn best_from(
    mut reserve: Reserve,
    (start, origin): Crossing,
    crossings: &[Crossing],
    search: &mut Search,
) -> Option<(f64, Reserve)> {
    reserve.set_biostation(start).ok()?;
    let no_left_turns = Limits { left: Limits::BEARING, ..reserve.limits() };
    let try_direction = |direction: u32| {
        let (sin, cos) = libm::sincos(std::f64::consts::TAU * f64::from(direction) / f64::from(DIRECTIONS));
        let mut trip_of = |reach: f64| {
            let (bird_box, at) = nearest(crossings, origin + reach * Vec2::new(cos, sin))?;
            reserve.set_bird_box((bird_box != start).then_some(bird_box)?).ok()?;
            Some((search.best_trip(&reserve)?, at.distance_squared(origin).sqrt()))
        };
        // The first trip tells how fast the streets are in this direction.
        let (guess, reach) = trip_of(FIRST_REACH)?;
        let (trip, _) = trip_of(reach * WANTED / guess.minutes.max(1) as f64)?;
        let detour = search.with_limits(&reserve, no_left_turns);
        (trip.minutes <= LONGEST).then(|| (merit(&trip, detour.as_ref()), reserve.bird_box()))
    };
    let (merit, bird_box) = (0..DIRECTIONS).filter_map(try_direction).max_by(|a, b| a.0.total_cmp(&b.0))?;
    reserve.set_bird_box(bird_box).ok()?;
    Some((merit, reserve))
}

/// `detour` is the trip without left turns. It should take other roads and longer, but not lead out of the picture.
fn merit(trip: &Trip, detour: Option<&Trip>) -> f64 {
    const BEST_DELAY: f64 = 0.3;
    let difference = detour.map_or(-1.0, |detour| {
        let elsewhere = detour.legs.iter().filter(|leg| trip.legs.iter().all(|old| old.to != leg.to));
        let seconds: f64 = elsewhere.map(|leg| f64::from(leg.minutes)).sum();
        let delay = detour.minutes as f64 / trip.minutes.max(1) as f64 - 1.0;
        seconds / detour.minutes.max(1) as f64 - (delay - BEST_DELAY).abs()
    });
    difference - 2.0 * (trip.minutes as f64 / WANTED - 1.0).abs()
}
