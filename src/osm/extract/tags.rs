//! Interprets OpenStreetMap's tags for a tractor: which ways it may drive, how fast, and which restrictions apply.

use super::keys::{self, VEHICLE_TYPES, value};
use crate::osm::direction::Flow;
use crate::osm::read::elements::Tags;
use crate::osm::tally::Reason;
use crate::reserve::Class;

/// The tractor's speed on ordinary roads, in km/h.
const ROAD_SPEED: u8 = 30;
/// The tractor's speed on tracks, service roads and living streets, in km/h.
const SLOW_SPEED: u8 = 15;

/// The properties of a way that a tractor may drive.
#[derive(Clone, Copy)]
pub struct Driving {
    pub class: Class,
    pub km_per_hour: u8,
    pub is_roundabout: bool,
    pub flow: Flow,
}

/// The kind of a restriction.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rule {
    /// A banned path, such as `no_left_turn`.
    No,
    /// A ban that may have several from ways.
    NoEntry,
    /// A ban that may have several to ways.
    NoExit,
    /// A required path, such as `only_straight_on`.
    Only,
}

fn parts(value: &str) -> impl Iterator<Item = &str> {
    value.split([';', ',']).map(str::trim)
}

/// Returns how a tractor drives a way, or why it may not. Returns `None` if the way has no `highway` tag.
pub fn driving(tags: Tags<'_>) -> Option<Result<Driving, Reason>> {
    let (class, km_per_hour) = match value(tags, "highway")? {
        "trunk" | "trunk_link" => (Class::Trunk, ROAD_SPEED),
        "primary" | "primary_link" => (Class::Primary, ROAD_SPEED),
        "secondary" | "secondary_link" => (Class::Secondary, ROAD_SPEED),
        "tertiary" | "tertiary_link" => (Class::Tertiary, ROAD_SPEED),
        "unclassified" | "residential" | "road" => (Class::Minor, ROAD_SPEED),
        "living_street" => (Class::Minor, SLOW_SPEED),
        "service" => (Class::Service, SLOW_SPEED),
        "track" => (Class::Track, SLOW_SPEED),
        "path" | "cycleway" | "pedestrian" if keys::motor_vehicle_access(tags).is_some_and(is_open) => {
            (Class::Track, SLOW_SPEED)
        }
        _ => return Some(Err(Reason::OtherHighway)),
    };
    Some(if value(tags, "area") == Some("yes") || value(tags, "motorroad") == Some("yes") {
        Err(Reason::OtherHighway)
    } else {
        flow(tags).map(|flow| Driving { class, km_per_hour, is_roundabout: is_roundabout(tags), flow })
    })
}

pub fn name(tags: Tags<'_>) -> &str {
    value(tags, "name").filter(|name| !name.trim().is_empty()).or(value(tags, "ref")).unwrap_or_default()
}

fn is_open(access: &str) -> bool {
    const OPEN: [&str; 8] =
        ["yes", "designated", "permissive", "destination", "agricultural", "forestry", "official", "unknown"];
    parts(access).any(|part| OPEN.contains(&part))
}

fn flow(tags: Tags<'_>) -> Result<Flow, Reason> {
    let [along, against] = match keys::value_for_tractor(tags, "oneway") {
        Some("reversible") => return Err(Reason::Reversible),
        Some("yes" | "1" | "true") => [true, false],
        Some("-1") => [false, true],
        Some("no" | "0" | "false" | "alternating") => [true, true],
        _ => [true, !is_roundabout(tags)],
    };
    let has_access = |direction| {
        keys::access(tags, direction)
            .map_or_else(|| value(tags, "service") != Some("emergency_access"), is_open)
    };
    Flow::of([along && has_access("forward"), against && has_access("backward")]).ok_or(Reason::NoAccess)
}

fn is_roundabout(tags: Tags<'_>) -> bool {
    matches!(value(tags, "junction"), Some("roundabout" | "circular"))
}

/// Returns whether a node is a barrier that stops a tractor.
pub fn is_blocking_barrier(tags: Tags<'_>) -> bool {
    // These barriers are too narrow for a tractor. Their `access` tag applies only to those who fit through.
    const NARROW: [&str; 6] = [
        "stile",
        "kissing_gate",
        "turnstile",
        "full-height_turnstile",
        "cycle_barrier",
        "motorcycle_barrier",
    ];
    // A tractor can pass these barriers unless another tag says that it cannot.
    const PASSABLE: [&str; 15] = [
        "no",
        "gate",
        "lift_gate",
        "swing_gate",
        "sliding_gate",
        "bump_gate",
        "hampshire_gate",
        "cattle_grid",
        "toll_booth",
        "border_control",
        "sally_port",
        "entrance",
        "arch",
        "height_restrictor",
        "kerb",
    ];
    let Some(barrier) = value(tags, "barrier") else { return false };
    match keys::vehicle_access(tags) {
        Some(access) => !is_open(access),
        None if value(tags, "locked") == Some("yes") || NARROW.contains(&barrier) => true,
        None => !value(tags, "access").map_or(PASSABLE.contains(&barrier), is_open),
    }
}

/// Returns a restriction's rule, or why it is left out. Returns `None` if the relation is not a restriction.
pub fn rule(tags: Tags<'_>) -> Option<Result<Rule, Reason>> {
    let is_for_others = match value(tags, "type")? {
        "restriction" => false,
        other => !VEHICLE_TYPES.contains(&other.strip_prefix("restriction:")?),
    };
    let is_exempt =
        value(tags, "except").is_some_and(|except| parts(except).any(|part| VEHICLE_TYPES.contains(&part)));
    Some(match keys::value_for_tractor(tags, "restriction") {
        _ if is_for_others || is_exempt => Err(Reason::OtherVehicles),
        None if tags.iter().any(|tag| tag.0.ends_with(":conditional")) => Err(Reason::Sometimes),
        None if tags.iter().any(|tag| tag.0.starts_with("restriction:")) => Err(Reason::OtherVehicles),
        Some(rule) if rule.ends_with("_on_red") => Err(Reason::Sometimes),
        Some("no_entry") => Ok(Rule::NoEntry),
        Some("no_exit") => Ok(Rule::NoExit),
        Some(rule) if rule.starts_with("no_") => Ok(Rule::No),
        Some(rule) if rule.starts_with("only_") => Ok(Rule::Only),
        _ => Err(Reason::Malformed),
    })
}
