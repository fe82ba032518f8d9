//! `cargo xtask`: builds, serves, tests and measures Bio Trip, fetching whatever that needs.

mod check;
mod page;
mod setup;

use anyhow::{Result, bail};
use std::path::Path;
use std::process::ExitCode;
use xshell::{Shell, cmd};

const USAGE: &str = "usage: cargo xtask TASK

  serve        build the page and serve it on this computer
  test         every lint, type check and test
  dist         build www/dist/index.html, the page as one file
  bench        the native and browser benchmarks
  screenshots  take the pictures in docs/ from the real page";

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
    // Read at run time, so that a checkout still works after it is moved.
    shell.change_dir(Path::new(&shell.var("CARGO_MANIFEST_DIR")?).join(".."));
    match std::env::args().nth(1).as_deref() {
        Some("serve") => {
            page::build(&shell)?;
            npm_run(&shell, "serve")
        }
        Some("test") => check::everything(&shell),
        Some("dist") => page::build(&shell),
        Some("bench") => {
            setup::chromium(&shell)?;
            page::build(&shell)?;
            cmd!(shell, "cargo bench --locked --bench speed").run()?;
            npm_run(&shell, "bench")
        }
        Some("screenshots") => {
            setup::chromium(&shell)?;
            page::build(&shell)?;
            npm_run(&shell, "screenshots")
        }
        _ => bail!(USAGE),
    }
}

fn npm_run(shell: &Shell, script: &str) -> Result<()> {
    Ok(cmd!(shell, "npm --prefix www run --silent {script}").run()?)
}
