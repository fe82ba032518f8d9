//! `cargo xtask`: builds, serves, tests and measures Bio Trip, fetching whatever that needs.

mod check;
mod package;
mod page;
mod parallel;
mod setup;

use anyhow::{Result, bail};
use page::Build;
use std::path::Path;
use std::process::ExitCode;
use xshell::{Shell, cmd};

const USAGE: &str = "usage: cargo xtask TASK

  serve         build the page and serve it on this computer
  dev           serve the page, and reload it as its source changes
  check         the lints, type checks and tests that need no browser
  test          the same, and the browser tests on the quick build of the page
  test --full   every test: adds the release build, packaging, installing and the long browser runs
  dist          build www/dist/index.html, the page as one file
  dist --quick  the same, built sooner, but larger and slower to run
  package       make the crate that installs the command and its page without Node
  publish       publish that crate; with --dry-run, stop before the upload
  wasm          build only www/wasm, quickly
  bench         the native and browser benchmarks
  screenshots   take the pictures in docs/ from the real page";

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run() -> Result<()> {
    let shell = Shell::new()?;
    // The variable is read at run time, so that a checkout still works after it is moved.
    shell.change_dir(Path::new(&shell.var("CARGO_MANIFEST_DIR")?).join(".."));
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.join(" ").as_str() {
        "dev" => {
            setup::npm_packages(&shell)?;
            npm_run(&shell, "dev")
        }
        "check" => check::without_browsers(&shell),
        "wasm" => page::wasm(&shell, Build::Quick),
        "dist --quick" => page::build(&shell, Build::Quick),
        "serve" => {
            page::build(&shell, Build::Release)?;
            npm_run(&shell, "serve")
        }
        "test" => check::everyday(&shell),
        "test --full" => check::full(&shell),
        "dist" => page::build(&shell, Build::Release),
        "package" => package::make(&shell).map(|path| println!("{}", path.display())),
        "publish" => package::publish(&shell, false),
        "publish --dry-run" => package::publish(&shell, true),
        "bench" => {
            // The benchmarks run in other folders, where a relative path would mean something else.
            if let Some(city) = shell.var_os("BIOTRIP_CITY") {
                shell.set_var("BIOTRIP_CITY", std::path::absolute(city)?);
            }
            setup::chromium(&shell)?;
            page::build(&shell, Build::Release)?;
            cmd!(shell, "cargo bench --locked --package benchmarks").run()?;
            npm_run(&shell, "bench")
        }
        "screenshots" => {
            setup::chromium(&shell)?;
            page::build(&shell, Build::Release)?;
            npm_run(&shell, "screenshots")
        }
        _ => bail!(USAGE),
    }
}

fn npm_run(shell: &Shell, script: &str) -> Result<()> {
    Ok(setup::npm(shell)?.args(["run", "--silent", script]).run()?)
}
