//! Moves junctions apart when they are too close together.

use crate::layout::{BoxIndex, GOLDEN_ANGLE};
use kurbo::{Point, Rect, Vec2};

/// The smallest and the median distance from a junction to its nearest neighbour.
pub struct Gaps {
    pub least: f64,
    pub median: f64,
}

impl Gaps {
    /// Measures the gaps between `positions`. `index` must contain the same points.
    pub fn measure(positions: &[Point], index: &BoxIndex) -> Self {
        // The smallest gap when there is only one junction. It is larger than any real gap.
        const NO_GAP: f64 = 1.0e9;
        // Sizes are multiples of the median, so it must not be zero.
        const MIN_MEDIAN: f64 = 1e-3;
        let nearest =
            |&point: &Point| index.nearest(point).nth(1).map(|other| positions[other].distance(point));
        let mut gaps: Vec<f64> = positions.iter().filter_map(nearest).collect();
        let least = gaps.iter().copied().fold(NO_GAP, f64::min);
        let middle = gaps.len() / 2;
        let median =
            if gaps.is_empty() { 1.0 } else { *gaps.select_nth_unstable_by(middle, f64::total_cmp).1 };
        Self { least, median: median.max(MIN_MEDIAN) }
    }
}

/// Spreads a pile of junctions evenly over a rectangle, roughly keeping their directions from each other. The
/// junctions and the rectangle are split in half recursively, until each junction has its own cell.
pub(super) fn even_out(positions: &mut [Point]) {
    // The side of a junction's cell, in map units.
    const CELL_SIZE: f64 = 1.2;
    // The rectangle is a square made wider and lower by this factor, to suit most windows.
    const STRETCH: f64 = 1.15;
    // Each junction is this far from the centre of its cell, so that junctions do not lie in exact lines.
    const JITTER: f64 = 0.12;

    fn bisect(nodes: &mut [usize], area: Rect, positions: &mut [Point]) {
        if let [node] = *nodes {
            positions[node] = area.center() + JITTER * Vec2::from_angle(node as f64 * GOLDEN_ANGLE);
            return;
        }
        let (half, wide) = (nodes.len() / 2, area.width() >= area.height());
        let key = |node: usize| if wide { positions[node].x } else { positions[node].y };
        nodes.select_nth_unstable_by(half, |&a, &b| key(a).total_cmp(&key(b)).then(a.cmp(&b)));
        let cut = area.origin() + area.size().to_vec2() * (half as f64 / nodes.len() as f64);
        let (first, second) = nodes.split_at_mut(half);
        bisect(first, if wide { Rect { x1: cut.x, ..area } } else { Rect { y1: cut.y, ..area } }, positions);
        bisect(second, if wide { Rect { x0: cut.x, ..area } } else { Rect { y0: cut.y, ..area } }, positions);
    }
    let side = CELL_SIZE * (positions.len() as f64).sqrt();
    bisect(
        &mut (0..positions.len()).collect::<Vec<_>>(),
        Rect::new(0.0, 0.0, side * STRETCH, side / STRETCH),
        positions,
    );
}

/// Pushes apart junctions that are closer than `gap`. They move in small steps, so that they keep their directions
/// from each other.
pub(super) fn nudge(positions: &mut [Point], gap: f64) {
    // Each pass finds the close pairs again, and then pushes each pair several times.
    const PASSES: usize = 3;
    const PUSHES_PER_PASS: usize = 8;
    // This cap keeps the time linear when many junctions are in one place.
    const MAX_NEIGHBOURS: usize = 12;
    // The side of the square that is searched for neighbours, in gaps. It includes pairs that may become too close.
    const SEARCH_SIDE: f64 = 3.0;
    // A push moves each junction by this fraction of the missing distance.
    const PUSH_SHARE: f64 = 0.4;
    // Pushes never reach the full gap, so this fraction of it is accepted.
    const ENOUGH: f64 = 0.99;
    // Junctions closer than this have no reliable direction between them, so an arbitrary one is used.
    const SAME_POINT: f64 = 1e-6;
    for _ in 0..PASSES {
        let index = BoxIndex::of_points(positions);
        let near = |node: usize| {
            let area = Rect::from_center_size(positions[node], (SEARCH_SIDE * gap, SEARCH_SIDE * gap));
            index
                .touching(area)
                .filter(move |&other| other > node)
                .take(MAX_NEIGHBOURS)
                .map(move |other| (node, other))
        };
        let pairs: Vec<(usize, usize)> = (0..positions.len()).flat_map(near).collect();
        let mut moved = false;
        for &(a, b) in pairs.iter().cycle().take(PUSHES_PER_PASS * pairs.len()) {
            let offset = positions[b] - positions[a];
            let distance = offset.hypot2().sqrt();
            if distance < ENOUGH * gap {
                let away = if distance > SAME_POINT {
                    offset / distance
                } else {
                    Vec2::from_angle(b as f64 * GOLDEN_ANGLE)
                };
                positions[a] -= PUSH_SHARE * (gap - distance) * away;
                positions[b] += PUSH_SHARE * (gap - distance) * away;
                moved = true;
            }
        }
        if !moved {
            return;
        }
    }
}

/// Moves each junction that is still too close to another to a free spot nearby, until the smallest gap is about a
/// third of the median gap. The smallest radius of a junction is about a tenth of the median, so there is then room
/// for three radii between any two junctions.
pub(super) fn separate(positions: &mut [Point]) {
    // The smallest acceptable gap, as a fraction of the median.
    const ACCEPTED_SHARE: f64 = 0.32;
    // Junctions are moved a little further than that, because moving them can raise the median.
    const TARGET_SHARE: f64 = 0.36;
    // The smallest target in map units, for when most junctions are at the same point.
    const MIN_TARGET: f64 = 0.1;
    loop {
        let gaps = Gaps::measure(positions, &BoxIndex::of_points(positions));
        if gaps.least >= ACCEPTED_SHARE * gaps.median {
            return;
        }
        let gap = (TARGET_SHARE * gaps.median).max(MIN_TARGET);
        let mut placed = BoxIndex::default();
        for node in 0..positions.len() {
            positions[node] = free_spot(positions[node], gap, &positions[..node], &placed);
            placed.add(Rect::from_points(positions[node], positions[node]));
        }
    }
}

/// Returns the first point on a spiral around `wanted` that is at least `gap` from every point of `taken`. `index`
/// must contain the same points as `taken`.
pub(super) fn free_spot(wanted: Point, gap: f64, taken: &[Point], index: &BoxIndex) -> Point {
    // The radius of the spiral's first step, in gaps.
    const FIRST_RADIUS: f64 = 0.15;
    // An exponent of 0.5 would cover the plane evenly. A larger one leaves a crowded area in fewer steps.
    const GROWTH_EXPONENT: f64 = 0.75;
    let spiral = (0..u32::MAX).map(f64::from).map(|step| {
        wanted + gap * FIRST_RADIUS * step.powf(GROWTH_EXPONENT) * Vec2::from_angle(step * GOLDEN_ANGLE)
    });
    let is_free = |&spot: &Point| {
        index
            .touching(Rect::from_center_size(spot, (2.0 * gap, 2.0 * gap)))
            .all(|other| taken[other].distance(spot) >= gap)
    };
    spiral.into_iter().find(is_free).unwrap_or(wanted)
}
