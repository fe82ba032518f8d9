//! Edits to a map. Every edit keeps the map valid.

use super::{
    Angle, Builder, Closed, ExitId, Junction, JunctionId, Limits, MAX_EXITS, MAX_MINUTES, Posted, Reserve,
    Sign, TurnKind,
};

/// The reason why an edit to a map is rejected.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EditError {
    /// The map has no such junction.
    #[error("there is no junction {0}")]
    NoJunction(JunctionId),
    /// The map has no such exit.
    #[error("that road is no longer on the map")]
    NoExit,
    /// A limit is above 180.
    #[error("a limit is at most 180°")]
    LimitTooWide,
    /// A time is above 1,000,000 minutes.
    #[error("a road's time is at most 1,000,000")]
    TooSlow,
    /// A turn time is above 100,000.
    #[error("a turn's time is at most 100,000")]
    TurnTooSlow,
    /// The junction would have more than 64 exits.
    #[error("junction {0} cannot have more than 64 exits")]
    Crowded(JunctionId),
    /// The biostation cannot be removed.
    #[error("junction 1 is the biostation, which every map needs")]
    Biostation,
    /// A ban at the biostation would have no effect.
    #[error("the biostation allows every turn, so a ban there would have no effect")]
    FreeTurn,
}

/// One edit to a map.
pub(crate) enum Change {
    Limits(Limits),
    BirdBox(JunctionId),
    /// If true, allows U-turns at dead ends. If false, forbids them and lowers any limit of 180° to 179°.
    UTurns(bool),
    TurnTime(TurnKind, u32),
    Angle(ExitId, Angle),
    Minutes(ExitId, u32),
    AddJunction,
    RemoveJunction(JunctionId),
    AddRoad {
        ends: [(JunctionId, Angle); 2],
        minutes: u32,
    },
    RemoveRoads(Vec<ExitId>),
    /// Opens or closes the two directions of a road.
    Directions {
        exit: ExitId,
        closed: Closed,
    },
    /// Bans or allows the turn from `arrival` into `exit`.
    Ban {
        arrival: ExitId,
        exit: ExitId,
        banned: bool,
    },
    /// Removes the signs with these indices in [`Reserve::signs`]. The indices must be in increasing order.
    RemoveSigns(Vec<usize>),
    /// Moves the biostation to this junction, by swapping its number with that of junction 1.
    Biostation(JunctionId),
    /// Moves the biostation without renumbering, while the user drags it. The result cannot be written as text.
    DragBiostation(JunctionId),
}

impl Reserve {
    /// Changes the steering limits. O(1).
    ///
    /// # Errors
    /// Fails if either limit is above 180.
    pub fn set_limits(&mut self, limits: Limits) -> Result<(), EditError> {
        if limits.left.max(limits.right) > Limits::WIDEST {
            return Err(EditError::LimitTooWide);
        }
        self.limits = limits;
        Ok(())
    }

    /// Moves the bird box. O(1).
    ///
    /// # Errors
    /// Fails if the map has no such junction.
    pub fn set_bird_box(&mut self, junction: JunctionId) -> Result<(), EditError> {
        self.bird_box = self.known_junction(junction)?;
        Ok(())
    }

    /// Returns the junction if the map has it, and an error otherwise.
    pub(crate) fn known_junction(&self, junction: JunctionId) -> Result<JunctionId, EditError> {
        self.has_junction(junction).then_some(junction).ok_or(EditError::NoJunction(junction))
    }

    /// Returns the exit if the map has it, and an error otherwise.
    pub(crate) fn known_exit(&self, exit: ExitId) -> Result<ExitId, EditError> {
        self.has_exit(exit).then_some(exit).ok_or(EditError::NoExit)
    }

    /// Applies a change. On the map of a real place, a change to a road or a turn is also applied to the road's
    /// copies.
    pub(crate) fn apply_to_street(&mut self, change: Change) -> Result<(), EditError> {
        let exits = match change {
            Change::Angle(exit, _) | Change::Minutes(exit, _) | Change::Directions { exit, .. } => vec![exit],
            Change::Ban { arrival, exit, .. } => vec![arrival, exit],
            Change::RemoveRoads(ref exits) => exits.clone(),
            _ => Vec::new(),
        };
        for exit in exits {
            self.known_exit(exit)?;
        }
        for change in &self.with_copies(change) {
            self.apply(change)?;
        }
        Ok(())
    }

    /// Applies a change to exactly the junctions and exits that it names.
    pub(crate) fn apply(&mut self, change: &Change) -> Result<(), EditError> {
        match *change {
            Change::Limits(limits) => self.set_limits(limits)?,
            Change::BirdBox(junction) => self.set_bird_box(junction)?,
            Change::UTurns(allowed) => {
                let others =
                    self.signs().iter().copied().filter(|posted| posted.sign != Sign::TurnAtDeadEnds);
                let sign = Posted { sign: Sign::TurnAtDeadEnds, place: None };
                self.post(others.chain(allowed.then_some(sign)).collect());
                let narrowed = |limit: u8| if allowed { limit } else { limit.min(Limits::WIDEST - 1) };
                self.limits = Limits { left: narrowed(self.limits.left), right: narrowed(self.limits.right) };
            }
            Change::TurnTime(kind, minutes) => self.set_turn_times(self.turn_times.edited(kind, minutes))?,
            Change::Angle(exit, angle) => {
                let twin = self.exit(self.known_exit(exit)?).twin;
                self.streets = None;
                self.exits[exit.index()].angle = angle;
                self.exits[twin.index()].heading = angle.opposite();
                let origin = &mut self.junctions[self.exits[twin.index()].to.index()];
                *origin = Junction::new(origin.first_exit, &self.exits[origin.range()]);
            }
            Change::Minutes(_, minutes) if minutes > MAX_MINUTES => return Err(EditError::TooSlow),
            Change::Minutes(exit, minutes) => {
                self.known_exit(exit)?;
                self.exits[exit.index()].minutes = minutes;
            }
            Change::AddJunction => {
                self.streets = None;
                self.junctions.push(Junction::new(self.exits.len() as u32, &[]));
                // Rebuild the tables of signs, which have an entry for each junction.
                self.post(self.signs().to_vec());
            }
            Change::RemoveJunction(JunctionId::BIOSTATION) => return Err(EditError::Biostation),
            Change::RemoveJunction(junction) => {
                self.known_junction(junction)?;
                // If the bird box is at the removed junction, it moves to the previous junction.
                if self.bird_box == junction {
                    self.bird_box = JunctionId(junction.0 - 1);
                }
                *self = self.rebuilt(self.junctions().filter(|&other| other != junction), &[], &[]);
            }
            Change::AddRoad { ends: [(from, departure), (to, arrival)], minutes } => {
                for end in [from, to] {
                    let added = if from == to { 2 } else { 1 };
                    if self.exits_of(self.known_junction(end)?).len() + added > MAX_EXITS as usize {
                        return Err(EditError::Crowded(end));
                    }
                }
                *self = self.rebuilt(
                    self.junctions(),
                    &[],
                    &[(from, to, minutes, departure), (to, from, minutes, arrival)],
                );
            }
            Change::RemoveRoads(ref exits) => {
                let roads = exits.iter().map(|&exit| Ok(self.road_of(self.known_exit(exit)?)));
                *self = self.rebuilt(self.junctions(), &roads.collect::<Result<Vec<_>, _>>()?, &[]);
            }
            Change::Directions { exit, closed } => {
                let [there, back] = closed.there_and_back();
                self.set_closed([(self.known_exit(exit)?, there), (self.exit(exit).twin, back)]);
            }
            Change::Ban { arrival, exit, banned } => match self.exit(self.known_exit(arrival)?).to {
                junction if junction != self.origin(self.known_exit(exit)?) => return Err(EditError::NoExit),
                JunctionId::BIOSTATION => return Err(EditError::FreeTurn),
                _ => self.set_banned(arrival, exit, banned),
            },
            Change::RemoveSigns(ref indices) => {
                let kept = self
                    .signs()
                    .iter()
                    .enumerate()
                    .filter(|(index, _)| indices.binary_search(index).is_err());
                self.post(kept.map(|(_, posted)| *posted).collect());
            }
            Change::Biostation(junction) => {
                let mut order: Vec<JunctionId> = self.junctions().collect();
                order.swap(0, self.known_junction(junction)?.index());
                *self = self.rebuilt(order.into_iter(), &[], &[]);
            }
            Change::DragBiostation(junction) => {
                self.biostation = self.known_junction(junction)?;
                // Rebuild the tables of signs, because bans have no effect at the biostation.
                self.post(self.signs().to_vec());
            }
        }
        Ok(())
    }

    /// Returns a map with only the junctions in `order`, renumbered in that order. The roads in `without_roads` are
    /// removed, and the exits in `added` are added as (from, to, time, angle). Signs stay with their roads.
    fn rebuilt(
        &self,
        order: impl Iterator<Item = JunctionId>,
        without_roads: &[ExitId],
        added: &[(JunctionId, JunctionId, u32, Angle)],
    ) -> Self {
        let order: Vec<JunctionId> = order.collect();
        let mut new_numbers = vec![None; self.junction_count()];
        for (index, junction) in order.iter().enumerate() {
            new_numbers[junction.index()] = Some(JunctionId::at(index));
        }
        let mut builder = Builder::new(order.len(), self.exit_count() + added.len());
        let (mut new_ids, mut next_ids) = (vec![None; self.exit_count()], (0..).map(ExitId));
        for &junction in &order {
            for (id, exit) in
                self.exits_of(junction).filter(|&(id, _)| !without_roads.contains(&self.road_of(id)))
            {
                if let Some(to) = new_numbers[exit.to.index()] {
                    builder.add_exit(to, exit.minutes, exit.angle);
                    new_ids[id.index()] = next_ids.next();
                }
            }
            for &(_, to, minutes, angle) in added.iter().filter(|listing| listing.0 == junction) {
                builder.add_exit(to, minutes, angle);
                next_ids.next();
            }
            builder.end_junction();
        }
        let bird_box = new_numbers[self.bird_box.index()].expect("the bird box's junction is kept");
        let mut new =
            builder.finish(bird_box, self.limits).expect("both ends of a road are added or removed together");
        (new.turn_times, new.unit) = (self.turn_times, self.unit);
        new.post(self.carried_signs(&new, |exit| new_ids[exit.index()]));
        new
    }
}
