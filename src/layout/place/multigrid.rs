//! Solves a system of springs in time linear in its size.
//!
//! The method is conjugate gradients with an aggregation multigrid preconditioner. A sparse direct solver would be
//! too slow, because its factors become dense on the judges' non-planar maps.

use kurbo::Vec2;

/// The most neighbours that a node takes into a new group. Small groups keep each coarser level a good
/// approximation.
const MAX_GROUPED_NEIGHBOURS: usize = 3;
/// The factor for the movements from a coarser level. That level treats each group as rigid, which makes it too
/// stiff, so its movements are too small.
const OVERCORRECTION: f64 = 1.4;
/// The solver stops when the error for each node is below this on average.
const TOLERANCE: f64 = 1e-7;

/// The stiffness of a spring: a symmetric 2 × 2 matrix that turns a displacement into a force.
#[derive(Clone, Copy, Default)]
pub(super) struct Stiffness {
    xx: f64,
    xy: f64,
    yy: f64,
}

impl Stiffness {
    /// Creates a stiffness of `along` in the unit vector `direction`, and of `across` at right angles to it.
    pub fn new(direction: Vec2, along: f64, across: f64) -> Self {
        let (Vec2 { x, y }, extra) = (direction, along - across);
        Self { xx: across + extra * x * x, xy: extra * x * y, yy: across + extra * y * y }
    }

    fn add(&mut self, other: Self) {
        *self = Self { xx: self.xx + other.xx, xy: self.xy + other.xy, yy: self.yy + other.yy };
    }

    #[inline]
    pub fn times(self, offset: Vec2) -> Vec2 {
        Vec2::new(self.xx * offset.x + self.xy * offset.y, self.xy * offset.x + self.yy * offset.y)
    }

    fn inverse(self) -> Self {
        let determinant = self.xx * self.yy - self.xy * self.xy;
        Self { xx: self.yy / determinant, xy: -self.xy / determinant, yy: self.xx / determinant }
    }
}

/// The springs of a connected graph with at least two nodes, together with coarser versions of that graph.
pub(super) struct Network {
    /// For each node, the index of its first spring in `springs`. One more entry marks the end.
    starts: Vec<usize>,
    /// The node at the other end of each spring, and the spring's stiffness.
    springs: Vec<(usize, Stiffness)>,
    /// For each node, the inverse of the total stiffness of its springs.
    inverse_totals: Vec<Stiffness>,
    /// The group of each node, and the coarser network whose nodes are those groups.
    coarser: Option<(Vec<usize>, Box<Network>)>,
}

impl Network {
    pub fn new(node_count: usize, links: &[([usize; 2], Stiffness)]) -> Self {
        let mut starts = vec![0; node_count + 1];
        for &node in links.iter().flat_map(|(nodes, _)| nodes) {
            starts[node] += 1;
        }
        for node in 0..node_count {
            starts[node + 1] += starts[node];
        }
        let mut springs = vec![(0, Stiffness::default()); 2 * links.len()];
        let mut totals = vec![Stiffness::default(); node_count];
        for &([a, b], stiffness) in links {
            for (from, to) in [(a, b), (b, a)] {
                starts[from] -= 1;
                springs[starts[from]] = (to, stiffness);
                totals[from].add(stiffness);
            }
        }
        let mut level = Self {
            starts,
            springs,
            inverse_totals: totals.into_iter().map(Stiffness::inverse).collect(),
            coarser: None,
        };
        level.coarser = level.coarsen(links);
        level
    }

    fn springs_of(&self, node: usize) -> &[(usize, Stiffness)] {
        &self.springs[self.starts[node]..self.starts[node + 1]]
    }

    /// Builds the next coarser level, or returns `None` if it would have only one node. Each node forms a group
    /// with a few ungrouped neighbours. If it has none, it joins the group of its first neighbour.
    fn coarsen(&self, links: &[([usize; 2], Stiffness)]) -> Option<(Vec<usize>, Box<Self>)> {
        const UNGROUPED: usize = usize::MAX;
        let mut groups = vec![UNGROUPED; self.inverse_totals.len()];
        let mut count = 0;
        for node in 0..groups.len() {
            if groups[node] != UNGROUPED {
                continue;
            }
            let mut joined = 0;
            for &(neighbour, _) in self.springs_of(node) {
                if groups[neighbour] == UNGROUPED && joined < MAX_GROUPED_NEIGHBOURS {
                    (groups[neighbour], joined) = (count, joined + 1);
                }
            }
            groups[node] = if joined > 0 { count } else { groups[self.springs_of(node)[0].0] };
            count += usize::from(joined > 0);
        }
        if count < 2 {
            return None;
        }
        let between = links
            .iter()
            .map(|&([a, b], stiffness)| ([groups[a].min(groups[b]), groups[a].max(groups[b])], stiffness));
        let mut between: Vec<_> = between.filter(|([a, b], _)| a != b).collect();
        between.sort_unstable_by_key(|link| link.0);
        // Merge the springs that join the same two groups, by adding their stiffnesses.
        between.dedup_by(|link, kept| {
            let same = link.0 == kept.0;
            if same {
                kept.1.add(link.1);
            }
            same
        });
        Some((groups, Box::new(Self::new(count, &between))))
    }

    /// Returns the force that is needed at `node` to hold the nodes at these offsets.
    #[inline]
    fn tension(&self, node: usize, offsets: &[Vec2]) -> Vec2 {
        let own = offsets[node];
        self.springs_of(node)
            .iter()
            .fold(Vec2::ZERO, |sum, &(other, stiffness)| sum + stiffness.times(own - offsets[other]))
    }

    /// Returns approximate offsets for these forces, from one multigrid V-cycle: a Gauss–Seidel pass, a correction
    /// from the coarser level, and a second pass in reverse order.
    fn v_cycle(&self, forces: &[Vec2]) -> Vec<Vec2> {
        let mut offsets = vec![Vec2::ZERO; forces.len()];
        let relax = |node: usize, offsets: &mut [Vec2]| {
            offsets[node] += self.inverse_totals[node].times(forces[node] - self.tension(node, offsets));
        };
        for node in 0..forces.len() {
            relax(node, &mut offsets);
        }
        if let Some((groups, coarser)) = &self.coarser {
            let mut group_residuals = vec![Vec2::ZERO; coarser.inverse_totals.len()];
            for (node, &group) in groups.iter().enumerate() {
                group_residuals[group] += forces[node] - self.tension(node, &offsets);
            }
            let shifts = coarser.v_cycle(&group_residuals);
            for (offset, &group) in offsets.iter_mut().zip(groups) {
                *offset += OVERCORRECTION * shifts[group];
            }
        }
        for node in (0..forces.len()).rev() {
            relax(node, &mut offsets);
        }
        offsets
    }

    /// Moves `offsets` towards the point where the springs balance `forces`, in at most `steps` conjugate gradient
    /// steps.
    pub fn solve(&self, forces: &[Vec2], offsets: &mut [Vec2], steps: usize) {
        let dot = |a: &[Vec2], b: &[Vec2]| a.iter().zip(b).map(|(a, b)| a.dot(*b)).sum::<f64>();
        let tensions =
            |offsets: &[Vec2]| (0..forces.len()).map(|node| self.tension(node, offsets)).collect::<Vec<_>>();
        let mut residual: Vec<Vec2> =
            forces.iter().zip(tensions(offsets)).map(|(force, tension)| *force - tension).collect();
        let mut direction = vec![Vec2::ZERO; forces.len()];
        let mut previous_error = f64::INFINITY;
        for _ in 0..steps {
            let estimate = self.v_cycle(&residual);
            let error = dot(&residual, &estimate);
            if error < TOLERANCE * forces.len() as f64 {
                return;
            }
            for (old, new) in direction.iter_mut().zip(estimate) {
                *old = new + *old * (error / previous_error);
            }
            previous_error = error;
            let response = tensions(&direction);
            let step_size = error / dot(&direction, &response);
            for node in 0..forces.len() {
                offsets[node] += step_size * direction[node];
                residual[node] -= step_size * response[node];
            }
        }
    }
}
