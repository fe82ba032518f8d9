//! The entry point of the `biotrip` command. It parses the arguments and runs the chosen subcommand.

mod cli;

use biotrip::{Chart, Drawing, Limits, Reserve, StateDrawing, StateTable, generate};
use clap::Parser;
use cli::arguments::{Arguments, Command, Format, View};
use cli::report::{self, Failure};
use cli::source::Source;
use cli::{format_answer, input};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;

/// The exit status for any error. Status 1 is kept for a fault found by `biotrip check`.
const BAD_INPUT_OR_USAGE: u8 = 2;

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    match arguments.writer().and_then(|out| run(arguments, &mut BufWriter::new(out))) {
        Ok(status) => status,
        // A closed pipe is not an error: the reader needs no more output, as with `| head`.
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(failure) => {
            report::failure(&failure);
            ExitCode::from(BAD_INPUT_OR_USAGE)
        }
    }
}

fn run(arguments: Arguments, out: &mut impl Write) -> Result<ExitCode, Failure> {
    match arguments.command {
        None if !arguments.extra_files.is_empty() => {
            return Err(Failure::Input("give one FILE, or one of the commands that --help lists".into()));
        }
        None => cli::answer::write(&input::load(&arguments.source)?, &arguments.output, out)?,
        Some(Command::Open(page_source)) => cli::page::open(&page_source, out)?,
        Some(Command::Page { page_source, .. }) => cli::page::write(&page_source, out)?,
        Some(Command::Draw { source, view, format, animate, .. }) => {
            draw(out, &source, view, format, animate)?;
        }
        Some(Command::States { source, all, .. }) => {
            let input = input::load(&source)?;
            let reserve = input.reserve();
            write!(out, "{}", if all { StateTable::exhaustive(reserve) } else { StateTable::new(reserve) })?;
        }
        Some(Command::Chart { source, .. }) => write_chart(out, input::load(&source)?.reserve())?,
        Some(Command::Import(import)) => cli::real_map::write(&import, out)?,
        Some(Command::Generate { kind, junctions, seed, .. }) => {
            write!(out, "{}", report::while_busy("generating", || generate(kind.into(), junctions, seed)))?;
        }
        Some(Command::Check(check)) => return cli::check::run(&check, out),
        Some(Command::Tests { dir }) => cli::test_set::write(&dir, out)?,
    }
    out.flush()?;
    Ok(ExitCode::SUCCESS)
}

fn draw(
    out: &mut impl Write,
    source: &Source,
    view: View,
    format: Format,
    animate: bool,
) -> Result<(), Failure> {
    if animate && format == Format::Json {
        return Err(Failure::Input("--animate makes an SVG, so it cannot be used with --format json".into()));
    }
    if animate && matches!(view, View::States) {
        return Err(Failure::Input(
            "--animate needs --view map or --view route, so it cannot be used with --view states".into(),
        ));
    }
    let input = input::load(source)?;
    let (reserve, positions) = (input.reserve(), input.positions());
    let view = match view {
        View::Map => biotrip::View::Map,
        View::Route => biotrip::View::Route,
        View::States => {
            let text = report::while_busy("laying out", || match format {
                Format::Svg => StateDrawing::new(reserve, positions).svg(),
                Format::Json => StateDrawing::new(reserve, positions).json() + "\n",
            });
            return Ok(write!(out, "{text}")?);
        }
    };
    let drawing = report::while_busy("laying out", || Drawing::new(reserve, view, positions));
    Ok(match format {
        Format::Json => writeln!(out, "{}", drawing.json()),
        Format::Svg if animate => write!(out, "{}", drawing.display_animated_svg()),
        Format::Svg => write!(out, "{}", drawing.display_svg()),
    }?)
}

fn write_chart(out: &mut impl Write, reserve: &Reserve) -> io::Result<()> {
    let chart = report::while_busy("computing the chart", || Chart::new(reserve));
    for left in 1..=180 {
        let row: Vec<String> =
            (1..=180).map(|right| format_answer(chart.minutes(Limits { left, right }))).collect();
        writeln!(out, "{}", row.join(","))?;
    }
    Ok(())
}
