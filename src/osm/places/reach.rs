//! Finds the junctions that have a trip to or from a given junction, before the biostation has been chosen.

use crate::reserve::{Change, EditError, ExitId, JunctionId, Limits, Reserve};

// These bits mark the exits that a forward or a backward flood fill has reached.
const FORWARD: u8 = 1;
const BACKWARD: u8 = 2;

/// Answers reachability questions by flood fill. Junctions are identified by their indexes in the original map.
pub struct Reachability {
    /// A copy of the map. No limit applies at junction 1, so in this copy junction 1 is an extra junction with no
    /// roads, and the original junction 1 has the last number.
    reserve: Reserve,
    /// For each exit, the flood fills that have reached it. The marks are cleared after each question.
    marks: Vec<u8>,
    /// The total number of exits that the flood fills have visited, as a measure of the work done.
    pub effort: usize,
}

impl Reachability {
    pub fn new(reserve: &Reserve, limits: Limits) -> Result<Self, EditError> {
        let mut reserve = reserve.clone();
        reserve.set_limits(limits)?;
        reserve.apply(&Change::AddJunction)?;
        reserve.apply(&Change::Biostation(JunctionId(reserve.junction_count() as u32)))?;
        Ok(Self { marks: vec![0; reserve.exit_count()], reserve, effort: 0 })
    }

    /// Changes the limits and resets `effort`.
    pub fn set_limits(&mut self, limits: Limits) -> Result<(), EditError> {
        self.effort = 0;
        self.reserve.set_limits(limits)
    }

    /// Returns the junctions where the bird box can be for a trip from `start`. A junction may be listed repeatedly.
    pub fn bird_boxes(&mut self, start: usize) -> Vec<usize> {
        let out = self.flood_fill(self.departures(start), FORWARD);
        let home = self.flood_fill(self.arrivals(start), BACKWARD);
        let both = out.iter().filter(|exit| self.marks[exit.index()] == FORWARD | BACKWARD);
        let found =
            both.map(|&exit| self.index(self.reserve.exit(exit).to)).filter(|&at| at != start).collect();
        self.clear([&out, &home]);
        found
    }

    /// Returns the junctions where the biostation can be for a trip to `bird_box`. A junction may be listed repeatedly.
    pub fn starts(&mut self, bird_box: usize) -> Vec<usize> {
        let (mut arrivals, mut found) = (self.arrivals(bird_box), Vec::new());
        while let Some(arrival) = arrivals.pop() {
            let (home, out) =
                (self.flood_fill(vec![arrival], FORWARD), self.flood_fill(vec![arrival], BACKWARD));
            let ends = home.iter().map(|&exit| self.index(self.reserve.exit(exit).to));
            let can_leave = |&start: &usize| {
                self.reserve.exit_range(self.id(start)).any(|exit| self.marks[exit as usize] & BACKWARD != 0)
            };
            found.extend(ends.filter(|&start| start != bird_box).filter(can_leave));
            // Skip arrivals that are on a cycle with this one, because they would give the same junctions.
            arrivals.retain(|other| self.marks[other.index()] != FORWARD | BACKWARD);
            self.clear([&out, &home]);
        }
        found
    }

    /// Converts an index in the original map to a junction of the copy.
    fn id(&self, junction: usize) -> JunctionId {
        JunctionId::at(if junction == 0 { self.reserve.junction_count() - 1 } else { junction })
    }

    /// Converts a junction of the copy to its index in the original map.
    fn index(&self, junction: JunctionId) -> usize {
        junction.index() % (self.reserve.junction_count() - 1)
    }

    fn departures(&self, junction: usize) -> Vec<ExitId> {
        let exits = self.reserve.exits_of(self.id(junction)).map(|(exit, _)| exit);
        exits.filter(|&exit| !self.reserve.is_closed(exit)).collect()
    }

    fn arrivals(&self, junction: usize) -> Vec<ExitId> {
        let arrivals = self.reserve.exits_of(self.id(junction)).map(|(_, exit)| exit.twin);
        arrivals.filter(|&arrival| !self.reserve.is_closed(arrival)).collect()
    }

    /// Marks and returns the exits in `found`, and all exits that can be driven after them (`FORWARD`) or before them
    /// (`BACKWARD`).
    fn flood_fill(&mut self, mut found: Vec<ExitId>, mark: u8) -> Vec<ExitId> {
        let Self { reserve, marks, .. } = self;
        let limits = reserve.limits();
        for exit in &found {
            marks[exit.index()] |= mark;
        }
        let mut done = 0;
        while let Some(&exit) = found.get(done) {
            let mut visit = |other: ExitId| {
                if marks[other.index()] & mark == 0 {
                    marks[other.index()] |= mark;
                    found.push(other);
                }
            };
            if mark == FORWARD {
                let road = reserve.exit(exit);
                let (first, mut allowed) = reserve.allowed_exits::<true>(limits, exit, road.to, road.heading);
                while allowed != 0 {
                    visit(ExitId(first.0 + allowed.trailing_zeros()));
                    allowed &= allowed - 1;
                }
            } else {
                let junction = reserve.origin(exit);
                for (_, road) in reserve.exits_of(junction) {
                    let (first, allowed) =
                        reserve.allowed_exits::<true>(limits, road.twin, junction, road.angle.opposite());
                    if allowed >> (exit.0 - first.0) & 1 != 0 && !reserve.is_closed(road.twin) {
                        visit(road.twin);
                    }
                }
            }
            done += 1;
        }
        self.effort += found.len();
        found
    }

    fn clear(&mut self, floods: [&[ExitId]; 2]) {
        for exit in floods.into_iter().flatten() {
            self.marks[exit.index()] = 0;
        }
    }
}
