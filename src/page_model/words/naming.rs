//! Names the things on a map, either by junction number or by street name.

use super::compass;
use super::directions::Itinerary;
use super::wording::Wording;
use crate::itinerary::street_name;
use crate::reserve::{Angle, ExitId, JunctionId, Reserve, Stop};
use crate::search::Leg;

/// A way to name the things on a map. Where a method gives two examples, the first uses junction numbers and the
/// second uses street names.
pub trait Naming {
    /// Names a compass direction: "north-east".
    fn heading(&self, angle: Angle) -> String;
    /// Names a junction: "junction 3", or "Mill Lane and Rope Walk".
    fn place(&self, at: JunctionId) -> Wording;
    /// Names a road in full: "the road from junction 3 to junction 4", or "Mill Lane".
    fn road(&self, exit: ExitId) -> Wording;
    /// Names a road whose start is already known: "the road to junction 4", or "Mill Lane".
    fn way(&self, exit: ExitId) -> Wording;
    /// Says where the tractor is going: "to junction 4", or "along Mill Lane".
    fn going(&self, exit: ExitId) -> Wording;
    /// Says where the tractor comes from: "from junction 2", or "along Mill Lane".
    fn coming(&self, arrival: ExitId) -> Wording;
    /// Says where a turn is, in enough detail to find it on the map: "At junction 3 from junction 2", or
    /// "At junction 3, heading north along Mill Lane".
    fn arriving(&self, arrival: ExitId, exit: ExitId) -> Wording;
    /// Names an exit so that it differs from its junction's other exits: "the road to junction 4", or
    /// "Mill Lane to the east".
    fn branch(&self, exit: ExitId) -> Wording;
    /// Names one direction of a road briefly enough for a table: "1 → 3", or "Mill Lane (NE)".
    fn lane(&self, exit: ExitId) -> String;
    /// Names a banned turn: "the ban on 1 → 2 → 3", or "a ban at Mill Lane and Rope Walk".
    fn ban(&self, from: JunctionId, via: Stop, to: Stop) -> String;
    /// Returns whether a driver would consider this turn at all.
    fn is_worth_mentioning(&self, arrival: ExitId, exit: ExitId) -> bool;
    /// Returns directions by street name, or `None` if the trip should be listed leg by leg.
    fn itinerary(&self, legs: &[Leg]) -> Option<Itinerary>;
}

/// Returns the naming that suits a map: street names if it has streets, and junction numbers otherwise.
pub fn naming(reserve: &Reserve) -> Box<dyn Naming + '_> {
    if reserve.streets().is_some() { Box::new(ByStreet(reserve)) } else { Box::new(ByNumber(reserve)) }
}

struct ByNumber<'a>(&'a Reserve);

impl Naming for ByNumber<'_> {
    fn heading(&self, angle: Angle) -> String {
        compass(angle)
    }

    fn place(&self, at: JunctionId) -> Wording {
        at.into()
    }

    fn road(&self, exit: ExitId) -> Wording {
        Wording::new("the road ").then(self.coming(exit)).then(" ").then(self.going(exit))
    }

    fn way(&self, exit: ExitId) -> Wording {
        Wording::new("the road ").then(self.going(exit))
    }

    fn going(&self, exit: ExitId) -> Wording {
        Wording::new("to ").then(self.0.exit(exit).to)
    }

    fn coming(&self, arrival: ExitId) -> Wording {
        Wording::new("from ").then(self.0.origin(arrival))
    }

    fn arriving(&self, arrival: ExitId, _exit: ExitId) -> Wording {
        Wording::new("At ").then(self.0.exit(arrival).to).then(" ").then(self.coming(arrival))
    }

    fn branch(&self, exit: ExitId) -> Wording {
        self.way(exit)
    }

    fn lane(&self, exit: ExitId) -> String {
        super::road(self.0, exit)
    }

    fn ban(&self, from: JunctionId, via: Stop, to: Stop) -> String {
        format!("the ban on {from} → {via} → {to}")
    }

    fn is_worth_mentioning(&self, _arrival: ExitId, _exit: ExitId) -> bool {
        true
    }

    fn itinerary(&self, _legs: &[Leg]) -> Option<Itinerary> {
        None
    }
}

struct ByStreet<'a>(&'a Reserve);

impl ByStreet<'_> {
    fn name(&self, exit: ExitId) -> Option<&str> {
        self.0.street(exit)?.name
    }

    /// Returns the name of a street at the nearest junction that has a named street. This takes O(exits) time.
    fn nearest_name(&self, to: JunctionId) -> Option<&str> {
        let positions = &self.0.streets()?.positions;
        let named = self.0.junctions().filter_map(|junction| {
            let name = self.0.exits_of(junction).find_map(|(exit, _)| self.name(exit))?;
            Some((positions[junction.index()].distance_squared(positions[to.index()]), name))
        });
        named.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, name)| name)
    }
}

impl Naming for ByStreet<'_> {
    /// Leaves out the degrees. On a street map they would look like a compass bearing, which runs clockwise from north.
    fn heading(&self, angle: Angle) -> String {
        angle.compass_point().into()
    }

    fn place(&self, at: JunctionId) -> Wording {
        let mut names = self.0.exits_of(at).filter_map(|(exit, _)| self.name(exit));
        match names.next().map(|first| (first, names.find(|&other| other != first))) {
            Some((first, Some(second))) => format!("{first} and {second}").into(),
            Some((only, None)) => Wording::from(at).then(format!(" on {only}")),
            None => at.into(),
        }
    }

    fn road(&self, exit: ExitId) -> Wording {
        self.way(exit)
    }

    fn way(&self, exit: ExitId) -> Wording {
        street_name(self.0, exit).into()
    }

    fn going(&self, exit: ExitId) -> Wording {
        Wording::new("along ").then(self.way(exit))
    }

    fn coming(&self, arrival: ExitId) -> Wording {
        self.going(arrival)
    }

    fn arriving(&self, arrival: ExitId, exit: ExitId) -> Wording {
        let road = self.0.exit(arrival);
        let mut place = Wording::new("At ").then(road.to);
        if self.name(arrival).or(self.name(exit)).is_none()
            && let Some(name) = self.nearest_name(road.to)
        {
            place = place.then(format!(" near {name}"));
        }
        place.clause(",", format!("heading {} ", self.heading(road.heading))).then(self.coming(arrival))
    }

    fn branch(&self, exit: ExitId) -> Wording {
        self.way(exit).then(format!(" to the {}", self.heading(self.0.exit(exit).angle)))
    }

    fn lane(&self, exit: ExitId) -> String {
        format!("{} ({})", street_name(self.0, exit), self.0.exit(exit).angle.compass_initials())
    }

    fn ban(&self, _from: JunctionId, via: Stop, _to: Stop) -> String {
        format!("a ban at {}", self.place(via.junction))
    }

    /// Leaves out a U-turn into the one-way street that the tractor has just driven, which no driver would consider.
    fn is_worth_mentioning(&self, arrival: ExitId, exit: ExitId) -> bool {
        !self.0.is_closed(exit) || exit != self.0.exit(self.0.original(arrival)).twin
    }

    fn itinerary(&self, legs: &[Leg]) -> Option<Itinerary> {
        Some(Itinerary::new(self.0, legs))
    }
}
