//! Chooses a short first trip for a large map, because a trip across a whole city is too long to see at once.

use crate::reserve::{Class, JunctionId, Limits, METRES_PER_MAP_UNIT, Reserve};
use crate::search::{Search, Trip};
use kurbo::{Point, Vec2};
use std::collections::BTreeMap;

/// The trip time to aim for.
const TARGET_SECONDS: f64 = 600.0;
/// The longest trip that counts as short.
const LONGEST_SECONDS: u64 = 900;
/// The side of the grid cells in which crossings are counted, in map units.
const CELL_SIZE: f64 = 500.0 / METRES_PER_MAP_UNIT;
/// The first guess at the distance from the biostation to the bird box, in map units.
const FIRST_DISTANCE: f64 = 1500.0 / METRES_PER_MAP_UNIT;
/// The number of biostations to try.
const STARTS: usize = 3;
/// The number of directions from each biostation in which to try a bird box.
const DIRECTIONS: u32 = 12;

type Crossing = (JunctionId, Point);

/// Moves the biostation and the bird box to get a trip of about ten minutes in the densest part of the map.
///
/// Prefers a trip that changes visibly when left turns are not allowed. Changes nothing if the trip is already short,
/// or if no short trip is found.
pub fn shorten_trip(reserve: &mut Reserve) {
    let mut search = Search::default();
    if search.best_trip(reserve).is_none_or(|trip| trip.minutes <= LONGEST_SECONDS) {
        return;
    }
    let crossings = crossings(reserve);
    let candidates = densest_cells(&crossings).into_iter().filter_map(|centre| {
        best_map_from(reserve.clone(), nearest(&crossings, centre)?, &crossings, &mut search)
    });
    if let Some((_, best)) = candidates.max_by(|a, b| a.0.total_cmp(&b.0)) {
        *reserve = best;
    }
}

/// Returns the junctions where at least three streets meet. Junction 1 is left out, because moving the biostation
/// changes its number.
fn crossings(reserve: &Reserve) -> Vec<Crossing> {
    let positions = &reserve.streets().expect("the survey is attached").positions;
    let is_street = |&exit: &_| reserve.street(exit).is_some_and(|street| street.class >= Class::Minor);
    (reserve.junctions().skip(1))
        .filter(|&junction| reserve.originals(junction).filter(is_street).count() >= 3)
        .map(|junction| (junction, positions[junction.index()]))
        .collect()
}

/// Returns the centres of the grid cells that have the most crossings in and around them.
fn densest_cells(crossings: &[Crossing]) -> Vec<Point> {
    // Crossings are counted up to this many cells away in each direction.
    const NEARBY_CELLS: i64 = 2;
    let mut counts: BTreeMap<(i64, i64), usize> = BTreeMap::new();
    for (_, at) in crossings {
        let cell = ((at.x / CELL_SIZE).round() as i64, (at.y / CELL_SIZE).round() as i64);
        *counts.entry(cell).or_default() += 1;
    }
    let around = |(x, y): (i64, i64)| -> usize {
        let columns = (x - NEARBY_CELLS..=x + NEARBY_CELLS)
            .map(|x| counts.range((x, y - NEARBY_CELLS)..=(x, y + NEARBY_CELLS)));
        columns.flatten().map(|(_, count)| count).sum()
    };
    let mut cells: Vec<_> = counts.iter().map(|(&cell, count)| (around(cell) + count, cell)).collect();
    cells.sort_unstable();
    let middle = |&(_, (x, y)): &(usize, (i64, i64))| Point::new(x as f64 * CELL_SIZE, y as f64 * CELL_SIZE);
    cells.iter().rev().take(STARTS).map(middle).collect()
}

fn nearest(crossings: &[Crossing], to: Point) -> Option<Crossing> {
    crossings.iter().copied().min_by(|a, b| a.1.distance_squared(to).total_cmp(&b.1.distance_squared(to)))
}

/// Moves the biostation to `start` and chooses the best bird box for it. Returns the trip's score and the new map.
fn best_map_from(
    mut reserve: Reserve,
    (start, origin): Crossing,
    crossings: &[Crossing],
    search: &mut Search,
) -> Option<(f64, Reserve)> {
    reserve.set_biostation(start).ok()?;
    let no_left_turns = Limits { left: Limits::BEARING, ..reserve.limits() };
    let try_direction = |direction: u32| {
        let (sin, cos) = libm::sincos(std::f64::consts::TAU * f64::from(direction) / f64::from(DIRECTIONS));
        let mut trip_of = |distance: f64| {
            let (bird_box, at) = nearest(crossings, origin + distance * Vec2::new(cos, sin))?;
            reserve.set_bird_box((bird_box != start).then_some(bird_box)?).ok()?;
            Some((search.best_trip(&reserve)?, at.distance_squared(origin).sqrt()))
        };
        // The first trip measures how fast the streets are in this direction. The second corrects the distance.
        let (guess, distance) = trip_of(FIRST_DISTANCE)?;
        let (trip, _) = trip_of(distance * TARGET_SECONDS / guess.minutes.max(1) as f64)?;
        let detour = search.with_limits(&reserve, no_left_turns);
        (trip.minutes <= LONGEST_SECONDS).then(|| (score(&trip, detour.as_ref()), reserve.bird_box()))
    };
    let (score, bird_box) = (0..DIRECTIONS).filter_map(try_direction).max_by(|a, b| a.0.total_cmp(&b.0))?;
    reserve.set_bird_box(bird_box).ok()?;
    Some((score, reserve))
}

/// Scores a trip as an example. Higher is better.
///
/// `detour` is the best trip without left turns. Ideally it uses other roads and takes somewhat longer, but not so much
/// longer that it leaves the picture.
fn score(trip: &Trip, detour: Option<&Trip>) -> f64 {
    // The ideal extra time of the detour, as a share of the trip's time.
    const BEST_DELAY: f64 = 0.3;
    // Having no detour counts against a trip, because it would be a poor example.
    const NO_DETOUR_SCORE: f64 = -1.0;
    // The weight of missing the target time, relative to the score of the detour.
    const TIME_WEIGHT: f64 = 2.0;
    let detour_score = detour.map_or(NO_DETOUR_SCORE, |detour| {
        let elsewhere = detour.legs.iter().filter(|leg| trip.legs.iter().all(|old| old.to != leg.to));
        let seconds: f64 = elsewhere.map(|leg| f64::from(leg.minutes)).sum();
        let delay = detour.minutes as f64 / trip.minutes.max(1) as f64 - 1.0;
        seconds / detour.minutes.max(1) as f64 - (delay - BEST_DELAY).abs()
    });
    detour_score - TIME_WEIGHT * (trip.minutes as f64 / TARGET_SECONDS - 1.0).abs()
}
