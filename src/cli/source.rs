//! The flags that choose the input map and change parts of it.

use super::destination::Destination;
use super::report::Failure;
use biotrip::{JunctionId, Limits, Place, PlaceError, Reserve};
use clap::builder::RangedI64ValueParser;
use clap::{Args, value_parser};
use std::path::PathBuf;

#[derive(Args)]
pub struct Source {
    /// Contest text, a saved map or an OpenStreetMap file; omit it or give "-" to read standard input
    pub file: Option<PathBuf>,
    /// Reject input outside the contest's bounds
    #[arg(long, conflicts_with_all = ["left_turn", "right_turn", "u_turn"])]
    pub strict: bool,
    #[command(flatten)]
    pub overrides: Overrides,
}

#[derive(Args)]
pub struct PageSource {
    /// Contest text, a zip file, a saved map, a lesson or an OpenStreetMap file; "-" is standard input
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub overrides: Overrides,
}

#[derive(Args)]
pub struct Overrides {
    /// Use this left limit, in degrees
    #[arg(long, value_name = "A", value_parser = value_parser!(u8).range(0..=180))]
    pub left: Option<u8>,
    /// Use this right limit, in degrees
    #[arg(long, value_name = "A", value_parser = value_parser!(u8).range(0..=180))]
    pub right: Option<u8>,
    /// The time of a 90° left turn; other left turns take time in proportion to their angle
    #[arg(long, value_name = "T", value_parser = turn_time())]
    pub left_turn: Option<u32>,
    /// The time of a 90° right turn; other right turns take time in proportion to their angle
    #[arg(long, value_name = "T", value_parser = turn_time())]
    pub right_turn: Option<u32>,
    /// The time of a U-turn [default: the map's own, or twice the larger of the left and right turn times]
    #[arg(long, value_name = "T", value_parser = turn_time())]
    pub u_turn: Option<u32>,
    /// On a real map, put the biostation at the junction nearest to this place
    #[arg(long, value_name = "LAT,LON", allow_hyphen_values = true)]
    pub start: Option<Place>,
    /// Put the bird box at junction D or, on a real map, at the junction nearest to this place
    #[arg(long = "box", value_name = "D|LAT,LON", value_parser = bird_box, allow_hyphen_values = true)]
    pub bird_box: Option<BirdBox>,
}

impl Overrides {
    /// Returns whether any of these flags was given.
    pub fn any(&self) -> bool {
        let times = self.left_turn.or(self.right_turn).or(self.u_turn);
        times.is_some() || !matches!(self, Self { left: None, right: None, start: None, bird_box: None, .. })
    }

    pub fn apply_turn_times(&self, reserve: &mut Reserve) -> Result<(), Failure> {
        let mut times = reserve.turn_times();
        times.left = self.left_turn.or(times.left);
        times.right = self.right_turn.or(times.right);
        times.u_turn = self.u_turn.or(times.u_turn);
        reserve.set_turn_times(times).map_err(|error| Failure::Input(error.to_string()))
    }

    /// Applies the flags that work on any map. Places given as `LAT,LON` need a real map, and are applied elsewhere.
    pub fn apply(&self, reserve: &mut Reserve) -> Result<(), Failure> {
        let own = reserve.limits();
        let limits = Limits { left: self.left.unwrap_or(own.left), right: self.right.unwrap_or(own.right) };
        reserve.set_limits(limits).map_err(|error| Failure::Input(error.to_string()))?;
        self.apply_turn_times(reserve)?;
        let Some(BirdBox::Junction(number)) = self.bird_box else { return Ok(()) };
        let count = reserve.junction_count();
        reserve
            .set_bird_box(JunctionId(number))
            .map_err(|error| Failure::Input(format!("--box: {error}; the junctions are 1 to {count}")))
    }
}

#[derive(Clone, Copy)]
pub enum BirdBox {
    Junction(u32),
    Near(Place),
}

#[derive(Args)]
pub struct Import {
    /// PBF, XML, gzipped XML or Overpass JSON; omit it or give "-" to read standard input
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub overrides: Overrides,
    /// Import only the roads around this place
    #[arg(long, value_name = "LAT,LON", requires = "km", allow_hyphen_values = true)]
    pub near: Option<Place>,
    /// The radius around the --near place, in kilometres
    #[arg(long, value_name = "R", requires = "near", value_parser = kilometres, allow_negative_numbers = true)]
    pub km: Option<f64>,
    /// Print only the map's text, without the streets' shapes and names
    #[arg(long)]
    pub text: bool,
    #[command(flatten)]
    pub destination: Destination,
}

fn turn_time() -> RangedI64ValueParser<u32> {
    value_parser!(u32).range(0..=100_000)
}

fn bird_box(text: &str) -> Result<BirdBox, String> {
    if text.contains(',') {
        return text.parse().map(BirdBox::Near).map_err(|error: PlaceError| error.to_string());
    }
    text.parse()
        .map(BirdBox::Junction)
        .map_err(|_| "give a junction's number or, on a real map, LAT,LON".into())
}

fn kilometres(text: &str) -> Result<f64, &'static str> {
    let km = text.parse().ok().filter(|&km: &f64| km > 0.0 && km.is_finite());
    km.ok_or("give a number of kilometres above 0, such as 3 or 0.5")
}
