//! Looks up the tag that applies to a tractor. When several keys apply, the most specific one wins.

use crate::osm::read::elements::Tags;

/// OpenStreetMap's vehicle types that include a tractor, most specific first. Every lookup uses this order.
pub const VEHICLE_TYPES: [&str; 3] = ["agricultural", "motor_vehicle", "vehicle"];

pub fn value<'a>(tags: Tags<'a>, key: &str) -> Option<&'a str> {
    tags.iter().find(|tag| tag.0 == key).map(|tag| tag.1)
}

/// Returns the value of the key `first:second`.
fn subkey_value<'a>(tags: Tags<'a>, first: &str, second: &str) -> Option<&'a str> {
    let is_key = |key: &str| key.strip_prefix(first).and_then(|rest| rest.strip_prefix(':')) == Some(second);
    tags.iter().find(|tag| is_key(tag.0)).map(|tag| tag.1)
}

/// Returns the access value of the most specific vehicle type that is tagged, as in `motor_vehicle=no`.
pub fn vehicle_access(tags: Tags<'_>) -> Option<&str> {
    VEHICLE_TYPES.iter().find_map(|kind| value(tags, kind))
}

/// Returns the same as [`vehicle_access`], but ignores the key `vehicle`, which may be meant only for bicycles.
pub fn motor_vehicle_access(tags: Tags<'_>) -> Option<&str> {
    let [motor_kinds @ .., _vehicle] = VEHICLE_TYPES;
    motor_kinds.iter().find_map(|kind| value(tags, kind))
}

/// Returns the value of `key:TYPE` for the most specific vehicle type that has one, or else the value of `key`.
pub fn value_for_tractor<'a>(tags: Tags<'a>, key: &str) -> Option<&'a str> {
    VEHICLE_TYPES.iter().find_map(|kind| subkey_value(tags, key, kind)).or_else(|| value(tags, key))
}

/// Returns the access value for one direction of a way. Tries `TYPE:direction` and then `TYPE` for each vehicle type,
/// and finally `access:direction` and `access`.
pub fn access<'a>(tags: Tags<'a>, direction: &str) -> Option<&'a str> {
    let mut keys = VEHICLE_TYPES.iter().chain(&["access"]);
    keys.find_map(|key| subkey_value(tags, key, direction).or_else(|| value(tags, key)))
}
