//! The commands, their flags and their help.

use super::answer::Output;
use super::destination::Destination;
use super::report::Failure;
use super::source::{Import, Opening, Source};
use clap::{Args, Parser, Subcommand, ValueEnum, value_parser};
use std::ffi::OsString;
use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

const FORMAT_HELP: &str = "\
Input:
  n d left right             junctions, the bird box's junction, the two limits
  m  to minutes angle  ...   one line for each junction: its m exits
  Angles run counter-clockwise from east. The tractor arrives facing 180° from the angle that the arrival
  junction lists for its road, and may then turn by at most the limits, except at junction 1.

Examples:
  biotrip map.in                          the minutes, or \"impossible\"
  biotrip map.in --right 180 --json       every leg, with a wider right limit
  biotrip town.osm.pbf --left 40 --gpx    real streets, with no left turns
  biotrip map.in --left-turn 3            a left turn of 90° takes 3 minutes
  biotrip open map.in                     see it in the browser
  biotrip page lesson.json -o week5.html  one file to hand out
  biotrip draw map.in --animate -o trip.svg
  biotrip generate --kind reserve --junctions 50 --seed 1 | biotrip
  biotrip check -- python3 mine.py        find a map on which your program fails

Exit status is 0 for an answer, \"impossible\" included, 1 if check finds a fault, and 2 for bad input or usage.";

const CHECK_HELP: &str = "\
The command is started once for each map, with no shell, and reads the map on standard input.
A failing map goes to standard output or to the file that -o names, and the explanation to standard error.

Examples:
  biotrip check -- python3 mine.py
  biotrip check --runs 1000 -o failing.in -- ./a.out

Exit status is 0 if no fault is found, 1 if one is, and 2 for bad usage or a command that cannot be started.";

/// Finds the quickest round trip from junction 1 to the bird box for a tractor with limited steering.
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true, after_help = FORMAT_HELP)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub output: Output,
    #[command(flatten)]
    destination: Destination,
    /// Taken only to be refused in plain words; clap would call it a subcommand.
    #[arg(hide = true)]
    pub surplus: Vec<PathBuf>,
}

impl Arguments {
    /// Where the command writes its result.
    pub fn writer(&self) -> Result<Box<dyn Write>, Failure> {
        let (destination, input) = match &self.command {
            None => (&self.destination, &self.source.file),
            Some(
                Command::Draw { source, destination, .. }
                | Command::Chart { source, destination }
                | Command::States { source, destination, .. },
            ) => (destination, &source.file),
            Some(Command::Page { opening, destination }) => (destination, &opening.file),
            Some(Command::Import(import)) => (&import.destination, &import.file),
            Some(Command::Generate { destination, .. } | Command::Check(Check { destination, .. })) => {
                (destination, &None)
            }
            Some(Command::Open(_) | Command::Tests { .. }) => (&Destination::default(), &None),
        };
        destination.writer(input.as_deref())
    }
}

#[derive(Subcommand)]
pub enum Command {
    /// Show a map or a lesson in the browser
    Open(Opening),
    /// Print the whole page as one HTML file that opens on a map or a lesson
    Page {
        #[command(flatten)]
        opening: Opening,
        #[command(flatten)]
        destination: Destination,
    },
    /// Draw the map and its best trip
    Draw {
        #[command(flatten)]
        source: Source,
        /// What to show
        #[arg(long, value_enum, default_value_t = View::Map)]
        view: View,
        /// What to write
        #[arg(long, value_enum, default_value_t = Format::Svg)]
        format: Format,
        /// Make the tractor drive the trip in the SVG
        #[arg(long)]
        animate: bool,
        #[command(flatten)]
        destination: Destination,
    },
    /// Print the answer for every pair of limits as CSV: a row for each left limit from 1 to 180
    Chart {
        #[command(flatten)]
        source: Source,
        #[command(flatten)]
        destination: Destination,
    },
    /// Print the search's table of states as CSV, earliest first
    States {
        #[command(flatten)]
        source: Source,
        /// Go on after the best trip is found, and list every state that can be reached
        #[arg(long)]
        all: bool,
        #[command(flatten)]
        destination: Destination,
    },
    /// Print the streets of an OpenStreetMap file as a saved map
    Import(Import),
    /// Print a new map
    Generate {
        /// The family of map
        #[arg(long, value_enum)]
        kind: Kind,
        /// How many junctions
        #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..=5_000_000))]
        junctions: u32,
        /// The same seed gives the same map
        #[arg(long, value_name = "S", default_value_t = 1)]
        seed: u64,
        #[command(flatten)]
        destination: Destination,
    },
    /// Find a small map on which a program fails, and name its mistake
    #[command(override_usage = "biotrip check [OPTIONS] -- COMMAND [ARGUMENT]...", after_help = CHECK_HELP)]
    Check(Check),
    /// Write a judge's test set that catches every known mistake
    Tests {
        /// The folder for the .in and .ans files and their notes; made if absent
        dir: PathBuf,
    },
}

#[derive(Args)]
pub struct Check {
    /// How many maps to try; explaining a fault takes more
    #[arg(long, value_name = "N", default_value_t = 100, value_parser = value_parser!(u32).range(1..=1_000_000))]
    pub runs: u32,
    /// The same seed gives the same maps
    #[arg(long, value_name = "S", default_value_t = 1)]
    pub seed: u64,
    /// The time allowed for each map, such as 0.5 [default: 2, and time for the program to start]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub timeout: Option<Duration>,
    /// Print the verdict as JSON, instead of the map
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    destination: Destination,
    /// A command without its `--`, taken only to be refused with a hint.
    #[arg(hide = true)]
    pub misplaced: Vec<OsString>,
    /// The program to check, and its arguments
    #[arg(last = true)]
    pub command: Vec<OsString>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration
        .filter(|duration| !duration.is_zero())
        .ok_or("give a number of seconds above 0, such as 2 or 0.5")
}

#[derive(Clone, Copy, ValueEnum)]
pub enum View {
    /// Every junction and road
    Map,
    /// Only the trip's junctions, with their other exits as stubs
    Route,
    /// The state graph that is searched, with every state's minutes
    States,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// A picture
    Svg,
    /// Positions and Bézier curves
    Json,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Kind {
    /// Plane and irregular, with some winding roads
    Reserve,
    /// Square blocks, with a few roads missing
    Grid,
    /// Roads between any two junctions, like the judges' inputs
    Random,
}

impl From<Kind> for biotrip::Kind {
    fn from(kind: Kind) -> Self {
        match kind {
            Kind::Reserve => Self::Reserve,
            Kind::Grid => Self::Grid,
            Kind::Random => Self::Random,
        }
    }
}
