//! The commands, their flags and their help.

use clap::{Args, Parser, Subcommand, ValueEnum, value_parser};
use std::path::PathBuf;

const FORMAT_HELP: &str = "\
Input:
  n d left right             junctions, the bird box's junction, the two limits
  m  to minutes angle  ...   one line for each junction: its m exits

Examples:
  biotrip map.in                          the minutes, or \"impossible\"
  biotrip map.in --right 180 --json       every leg, with a wider right limit
  biotrip draw map.in --animate > trip.svg
  biotrip generate --kind reserve --junctions 50 --seed 1 | biotrip

Exit status is 0 for an answer, \"impossible\" included, and 2 for bad input or usage.";

/// Finds the quickest round trip from junction 1 to the bird box for a tractor with limited steering.
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true, after_help = FORMAT_HELP)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub source: Source,
    /// Print the minutes and every leg as JSON
    #[arg(long)]
    pub json: bool,
    /// Taken only to be refused in plain words; clap would call it a subcommand.
    #[arg(hide = true)]
    pub surplus: Vec<PathBuf>,
}

#[derive(Args)]
pub struct Source {
    /// Contest text or a map saved by the page; standard input if absent or "-"
    pub file: Option<PathBuf>,
    /// Refuse input outside the contest's bounds
    #[arg(long)]
    pub strict: bool,
    /// Use this left limit, in degrees
    #[arg(long, value_name = "A", value_parser = value_parser!(u8).range(0..=180))]
    pub left: Option<u8>,
    /// Use this right limit, in degrees
    #[arg(long, value_name = "A", value_parser = value_parser!(u8).range(0..=180))]
    pub right: Option<u8>,
    /// Put the bird box at this junction
    #[arg(long = "box", value_name = "D")]
    pub bird_box: Option<u32>,
}

#[derive(Subcommand)]
pub enum Command {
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
    },
    /// Print the answer for every pair of limits as CSV: a row for each left limit from 1 to 180
    Chart {
        #[command(flatten)]
        source: Source,
    },
    /// Print the search's table of states as CSV, earliest first
    States {
        #[command(flatten)]
        source: Source,
        /// Go on after the best trip is found, and list every state that can be reached
        #[arg(long)]
        all: bool,
    },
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
    },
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
