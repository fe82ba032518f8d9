//! Changes to a reserve that keep it valid.

use super::{Angle, Builder, ExitId, Hub, JunctionId, Limits, MOST_EXITS, MOST_MINUTES, Reserve};

/// Why a reserve cannot be changed that way.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EditError {
    /// The junction is not in the reserve.
    #[error("there is no junction {0}")]
    NoJunction(JunctionId),
    /// The exit is not in the reserve.
    #[error("that road is no longer on the map")]
    NoExit,
    /// A limit is above 180.
    #[error("a limit is at most 180°")]
    LimitTooWide,
    /// A time is above 1,000,000 minutes.
    #[error("a road takes at most 1,000,000 minutes")]
    TooSlow,
    /// The junction would have more than 64 exits.
    #[error("junction {0} cannot have more than 64 exits")]
    Crowded(JunctionId),
    /// The biostation cannot be removed.
    #[error("junction 1 is the biostation, which every map needs")]
    Biostation,
}

pub(crate) enum Change {
    Limits(Limits),
    BirdBox(JunctionId),
    Angle(ExitId, Angle),
    Minutes(ExitId, u32),
    AddJunction,
    RemoveJunction(JunctionId),
    AddRoad { ends: [(JunctionId, Angle); 2], minutes: u32 },
    RemoveRoad(ExitId),
}

impl Reserve {
    /// Changes the steering limits. O(1).
    ///
    /// # Errors
    /// If either is above 180.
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
    /// If there is no such junction.
    pub fn set_bird_box(&mut self, junction: JunctionId) -> Result<(), EditError> {
        self.bird_box = self.known_junction(junction)?;
        Ok(())
    }

    pub(crate) fn known_junction(&self, junction: JunctionId) -> Result<JunctionId, EditError> {
        self.has_junction(junction).then_some(junction).ok_or(EditError::NoJunction(junction))
    }

    pub(crate) fn known_exit(&self, exit: ExitId) -> Result<ExitId, EditError> {
        self.has_exit(exit).then_some(exit).ok_or(EditError::NoExit)
    }

    pub(crate) fn apply(&mut self, change: &Change) -> Result<(), EditError> {
        match *change {
            Change::Limits(limits) => self.set_limits(limits)?,
            Change::BirdBox(junction) => self.set_bird_box(junction)?,
            Change::Angle(exit, angle) => {
                let twin = self.exit(self.known_exit(exit)?).twin;
                self.exits[exit.index()].angle = angle;
                self.exits[twin.index()].heading = angle.opposite();
                let hub = &mut self.hubs[self.exits[twin.index()].to.index()];
                *hub = Hub::new(hub.first_exit, &self.exits[hub.range()]);
            }
            Change::Minutes(_, minutes) if minutes > MOST_MINUTES => return Err(EditError::TooSlow),
            Change::Minutes(exit, minutes) => {
                self.known_exit(exit)?;
                self.exits[exit.index()].minutes = minutes;
            }
            Change::AddJunction => self.hubs.push(Hub::new(self.exits.len() as u32, &[])),
            Change::RemoveJunction(JunctionId::BIOSTATION) => return Err(EditError::Biostation),
            Change::RemoveJunction(junction) => {
                *self = self.rebuilt(Some(self.known_junction(junction)?), None, &[]);
            }
            Change::AddRoad { ends: [(from, departure), (to, arrival)], minutes } => {
                for end in [from, to] {
                    let added = if from == to { 2 } else { 1 };
                    if self.exits_of(self.known_junction(end)?).len() + added > MOST_EXITS as usize {
                        return Err(EditError::Crowded(end));
                    }
                }
                *self =
                    self.rebuilt(None, None, &[(from, to, minutes, departure), (to, from, minutes, arrival)]);
            }
            Change::RemoveRoad(exit) => {
                *self = self.rebuilt(None, Some(self.road_of(self.known_exit(exit)?)), &[]);
            }
        }
        Ok(())
    }

    /// Junctions after a removed one move down a number. A bird box that loses its junction goes to the one
    /// before.
    fn rebuilt(
        &self,
        without_junction: Option<JunctionId>,
        without_road: Option<ExitId>,
        added: &[(JunctionId, JunctionId, u32, Angle)],
    ) -> Self {
        let renumbered = |junction: JunctionId| {
            JunctionId(junction.0 - u32::from(without_junction.is_some_and(|gone| junction >= gone)))
        };
        let mut builder = Builder::new(self.junction_count(), self.exit_count() + added.len());
        for junction in self.junctions().filter(|&junction| Some(junction) != without_junction) {
            for (id, exit) in self.exits_of(junction) {
                if Some(exit.to) != without_junction && Some(self.road_of(id)) != without_road {
                    builder.add_exit(renumbered(exit.to), exit.minutes, exit.angle);
                }
            }
            for &(_, to, minutes, angle) in added.iter().filter(|listing| listing.0 == junction) {
                builder.add_exit(to, minutes, angle);
            }
            builder.end_junction();
        }
        builder
            .finish(renumbered(self.bird_box), self.limits)
            .expect("both ends of a road come and go together")
    }
}
