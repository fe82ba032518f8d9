//! The `biotrip` command.

mod cli;

use biotrip::{
    Chart, Drawing, Leg, Limits, Reading, Reserve, StateDrawing, StateTable, Trip, best_trip, generate,
};
use clap::Parser;
use cli::arguments::{Arguments, Command, Format, Source, View};
use cli::input::{self, Input};
use cli::judged;
use cli::report::{self, Failure};
use serde::Serialize;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;

fn main() -> ExitCode {
    let mut out = BufWriter::new(io::stdout().lock());
    match run(Arguments::parse(), &mut out) {
        Ok(status) => status,
        // The reader has all that it wants, as with `| head`.
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(failure) => {
            report::failure(&failure);
            ExitCode::from(2)
        }
    }
}

fn run(arguments: Arguments, out: &mut impl Write) -> Result<ExitCode, Failure> {
    match arguments.command {
        None if !arguments.surplus.is_empty() => {
            return Err(Failure::Input("give one FILE, or one of the commands that --help lists".into()));
        }
        None => {
            let Input { reading, unchanged, .. } = input::load(&arguments.source)?;
            let trip = best_trip(&reading.reserve);
            if let Some((_, verdict)) =
                reading.verdict(trip.as_ref().map(|trip| trip.minutes)).filter(|_| unchanged)
            {
                report::note(&verdict);
            }
            write_answer(out, &reading.reserve, trip.as_ref(), arguments.json)?;
        }
        Some(Command::Draw { source, view, format, animate }) => {
            write!(out, "{}", draw(&source, view, format, animate)?)?;
        }
        Some(Command::States { source, all }) => {
            let reserve = input::load(&source)?.reading.reserve;
            write!(
                out,
                "{}",
                if all { StateTable::exhaustive(&reserve) } else { StateTable::new(&reserve) }
            )?;
        }
        Some(Command::Chart { source }) => write_chart(out, &input::load(&source)?.reading.reserve)?,
        Some(Command::Generate { kind, junctions, seed }) => {
            write!(out, "{}", report::while_busy("generating", || generate(kind.into(), junctions, seed)))?;
        }
        Some(Command::Check(check)) => return cli::check::run(&check, out),
        Some(Command::Tests { dir }) => cli::test_set::write(&dir, out)?,
    }
    out.flush()?;
    Ok(ExitCode::SUCCESS)
}

fn draw(source: &Source, view: View, format: Format, animate: bool) -> Result<String, Failure> {
    if animate && format == Format::Json {
        return Err(Failure::Input("--animate makes an SVG, so it cannot go with --format json".into()));
    }
    if animate && matches!(view, View::States) {
        return Err(Failure::Input(
            "--animate drives on the map or the route, so it cannot go with --view states".into(),
        ));
    }
    let Input { reading: Reading { reserve, .. }, positions, .. } = input::load(source)?;
    let of_map = |view| {
        let drawing = Drawing::new(&reserve, view, positions.as_deref());
        match format {
            Format::Json => drawing.json() + "\n",
            Format::Svg if animate => drawing.animated_svg(),
            Format::Svg => drawing.svg(),
        }
    };
    Ok(report::while_busy("laying out", || match (view, format) {
        (View::Map, _) => of_map(biotrip::View::Map),
        (View::Route, _) => of_map(biotrip::View::Route),
        (View::States, Format::Svg) => StateDrawing::new(&reserve, positions.as_deref()).svg(),
        (View::States, Format::Json) => StateDrawing::new(&reserve, positions.as_deref()).json() + "\n",
    }))
}

fn write_answer(out: &mut impl Write, reserve: &Reserve, trip: Option<&Trip>, json: bool) -> io::Result<()> {
    #[derive(Serialize)]
    struct Answer<'a> {
        minutes: Option<u64>,
        route: &'a [Leg],
    }
    let minutes = trip.map(|trip| trip.minutes);
    if !json {
        return writeln!(out, "{}", judged(minutes));
    }
    let json = serde_json::to_string(&Answer { minutes, route: trip.map_or(&[], |trip| &trip.legs) })?;
    writeln!(out, "{}", if reserve.counts_seconds() { json.replace("minutes", "seconds") } else { json })
}

fn write_chart(out: &mut impl Write, reserve: &Reserve) -> io::Result<()> {
    let chart = report::while_busy("charting", || Chart::new(reserve));
    for left in 1..=180 {
        let row: Vec<String> = (1..=180).map(|right| judged(chart.minutes(Limits { left, right }))).collect();
        writeln!(out, "{}", row.join(","))?;
    }
    Ok(())
}
