//! The arithmetic of one turn, from the input's numbers to the verdict, as prose with claims.

use super::input::roads;
use crate::reserve::{JunctionId, Reserve};

/// `turn` is three junctions, or nothing.
pub fn lines(reserve: &Reserve, turn: &str) -> Result<Vec<String>, String> {
    let junctions: Vec<&str> = turn.split_whitespace().collect();
    if junctions.is_empty() {
        return Ok(Vec::new());
    }
    let Some(&[arrival, exit]) = roads(reserve, &junctions).as_deref() else {
        return Err(format!("“{turn}” is not a turn on this map"));
    };
    let (road, degrees) = (reserve.exit(arrival), reserve.turn(arrival, exit).degrees);
    let (from, at, to) = (reserve.origin(arrival), road.to, reserve.exit(exit).to);
    let heading = road.heading.degrees() as i16;
    let difference = reserve.exit(exit).angle.degrees() as i16 - heading;
    let signed = |degrees: i16| format!("{degrees}°").replace('-', "−");
    let wrapped = match difference - degrees {
        0 => String::new(),
        1.. => " − 360°".into(),
        _ => " + 360°".into(),
    };
    let allowed = reserve.turn(arrival, exit).is_allowed();
    let limit = match degrees {
        _ if at == JunctionId::BIOSTATION => "at the biostation".into(),
        0 => "needs no steering".into(),
        _ => format!("{} [|{}]", if allowed { "≤" } else { ">" }, if degrees > 0 { "left" } else { "right" }),
    };
    Ok(vec![
        format!(
            "heading = [|angle {at} {from}] + 180°{} = {heading}°",
            if heading < 180 { " − 360°" } else { "" }
        ),
        format!("turn = [|angle {at} {to}] − {heading}°{wrapped} = {}", signed(degrees)),
        format!("[|turn {turn}] {limit}: [|verdict {turn}]"),
    ])
}
