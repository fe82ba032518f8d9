//! The subcommands and their flags. Clap turns the doc comments on them into the help text.

use super::answer::Output;
use super::destination::Destination;
use super::report::Failure;
use super::source::{Import, PageSource, Source};
use clap::{Args, Parser, Subcommand, ValueEnum, value_parser};
use std::ffi::OsString;
use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

const FORMAT_HELP: &str = "\
Input:
  n d left right             the number of junctions, the bird box's junction, and the two turn limits
  m  to minutes angle  ...   one line per junction: its number of exits, then three numbers for each exit
  Angles are in degrees, counter-clockwise from east. The tractor's heading on arrival is the angle that the
  arrival junction lists for the road, plus 180°. From that heading it may turn left or right by at most the
  limit for that side. No limit applies at junction 1.

Examples:
  biotrip map.in                          print the best time, or \"impossible\"
  biotrip map.in --right 180 --json       list every leg, using a right limit of 180°
  biotrip town.osm.pbf --left 40 --gpx    use real streets, with no left turn over 40°
  biotrip map.in --left-turn 3            make a left turn of 90° take 3 minutes
  biotrip open map.in                     show the map in the browser
  biotrip page lesson.json -o week5.html  save a lesson as one HTML file
  biotrip draw map.in --animate -o trip.svg
  biotrip generate --kind reserve --junctions 50 --seed 1 | biotrip
  biotrip check -- python3 mine.py        find a map on which your program fails

Exit status is 0 for an answer (even \"impossible\"), 1 if check finds a fault, and 2 for bad input or usage.";

const CHECK_HELP: &str = "\
COMMAND is run once for each map, without a shell. It must read the map from standard input and print the answer.
If it fails, the map goes to standard output (or the -o file), and the explanation goes to standard error.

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
    /// Extra arguments. They are collected so that the error can be clear: clap would report a bad subcommand.
    #[arg(hide = true)]
    pub extra_files: Vec<PathBuf>,
}

impl Arguments {
    /// Returns the writer for the command's result: standard output, or the file given with `-o`.
    pub fn writer(&self) -> Result<Box<dyn Write>, Failure> {
        let (destination, input) = match &self.command {
            None => (&self.destination, &self.source.file),
            Some(
                Command::Draw { source, destination, .. }
                | Command::Chart { source, destination }
                | Command::States { source, destination, .. },
            ) => (destination, &source.file),
            Some(Command::Page { page_source, destination }) => (destination, &page_source.file),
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
    Open(PageSource),
    /// Print the web page as one HTML file, with a map or a lesson inside
    Page {
        #[command(flatten)]
        page_source: PageSource,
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
        /// The output format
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
        /// Continue after the best trip is found, and list every state that can be reached
        #[arg(long)]
        all: bool,
        #[command(flatten)]
        destination: Destination,
    },
    /// Convert the streets of an OpenStreetMap file to a saved map
    Import(Import),
    /// Generate a random map
    Generate {
        /// The kind of map
        #[arg(long, value_enum)]
        kind: Kind,
        /// The number of junctions
        #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..=5_000_000))]
        junctions: u32,
        /// The random seed; the same seed gives the same map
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
        /// The folder for the .in and .ans files and their notes; created if it does not exist
        dir: PathBuf,
    },
}

#[derive(Args)]
pub struct Check {
    /// The number of maps to try; more are run to explain a fault
    #[arg(long, value_name = "N", default_value_t = 100, value_parser = value_parser!(u32).range(1..=1_000_000))]
    pub runs: u32,
    /// The random seed; the same seed gives the same maps
    #[arg(long, value_name = "S", default_value_t = 1)]
    pub seed: u64,
    /// The time allowed for each map, such as 0.5 [default: 2, plus the program's start-up time]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub timeout: Option<Duration>,
    /// Print the verdict as JSON, instead of the map
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    destination: Destination,
    /// A command that was typed without `--` before it. It is collected so that the error can show the right form.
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
    /// The trip only: its junctions, with short stubs for the roads that it does not use
    Route,
    /// The state graph that is searched, with each state's best time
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
    /// An irregular flat map, with some winding roads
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
