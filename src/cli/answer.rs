//! Prints the best trip in the format that the flags ask for.

use super::format_answer;
use super::input::Input;
use super::real_map::needs_real_map;
use super::report::{self, Failure};
use biotrip::{JunctionId, Reserve, Trip, best_trip};
use clap::Args;
use serde::Serialize;
use std::io::Write;

#[derive(Args)]
#[group(multiple = false)]
pub struct Output {
    /// Print the minutes and every leg as JSON
    #[arg(long)]
    json: bool,
    /// Print the trip on a real map as GeoJSON
    #[arg(long)]
    geojson: bool,
    /// Print the trip on a real map as GPX
    #[arg(long)]
    gpx: bool,
}

pub fn write(input: &Input, output: &Output, out: &mut impl Write) -> Result<(), Failure> {
    let reserve = input.reserve();
    let trip = best_trip(reserve);
    let minutes = trip.as_ref().map(|trip| trip.minutes);
    let is_track = output.gpx || output.geojson;
    let trip = trip.unwrap_or_default();
    let answer = match output {
        Output { gpx: true, .. } => trip.gpx(reserve).ok_or_else(|| needs_real_map("--gpx"))?,
        Output { geojson: true, .. } => trip.geojson(reserve).ok_or_else(|| needs_real_map("--geojson"))?,
        Output { json: true, .. } => json(reserve, minutes, &trip),
        _ => format_answer(minutes),
    };
    if minutes.is_none() && is_track {
        report::note(
            "the trip is impossible, so the file has only the biostation and the bird box, and no track",
        );
    }
    let remark = match input {
        Input::Text { reading, unchanged: true, .. } => reading.verdict(minutes).map(|(_, verdict)| verdict),
        Input::RealMap(_) if minutes.is_none() => reserve.cut_off_by_edge(),
        _ => None,
    };
    if let Some(remark) = remark {
        report::note(&remark);
    }
    Ok(writeln!(out, "{}", answer.trim_end())?)
}

/// A time whose JSON key is its unit: `minutes` or `seconds`.
#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Time {
    Minutes(Option<u64>),
    Seconds(Option<u64>),
}

#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
enum TurnTime {
    TurnMinutes(u32),
    TurnSeconds(u32),
}

#[derive(Serialize)]
struct Answer {
    #[serde(flatten)]
    time: Time,
    route: Vec<Leg>,
}

#[derive(Serialize)]
struct Leg {
    from: JunctionId,
    to: JunctionId,
    exit: u32,
    #[serde(flatten)]
    time: Time,
    turn: Option<i16>,
    #[serde(flatten)]
    turn_time: Option<TurnTime>,
}

fn json(reserve: &Reserve, minutes: Option<u64>, trip: &Trip) -> String {
    let time = if reserve.counts_seconds() { Time::Seconds } else { Time::Minutes };
    let turn_time = if reserve.counts_seconds() { TurnTime::TurnSeconds } else { TurnTime::TurnMinutes };
    let route =
        trip.legs.iter().map(|&biotrip::Leg { from, to, exit, minutes, turn, turn_minutes, .. }| Leg {
            from,
            to,
            exit,
            time: time(Some(minutes.into())),
            turn,
            turn_time: reserve.turn_times().is_given().then(|| turn_time(turn_minutes)),
        });
    serde_json::to_string(&Answer { time: time(minutes), route: route.collect() }).expect("plain data")
}
