//! The lints, type checks and tests.

use crate::page::{self, Build};
use crate::parallel::both;
use crate::setup::{self, WasmToolchain};
use crate::{npm_run, package};
use anyhow::Result;
use xshell::{Shell, cmd};

/// `cargo xtask check`: everything that needs no browser.
pub fn without_browsers(shell: &Shell) -> Result<()> {
    lint_and_test_natively(shell, Build::Quick)
}

/// `cargo xtask test`: adds the browser tests, on the quick build of the page.
pub fn everyday(shell: &Shell) -> Result<()> {
    with_browsers(shell, Build::Quick, |shell| {
        page::bundle(shell, Build::Quick)?;
        // `cargo test` has built this command. It has no page inside, and the tests that need one are tagged `@full`.
        shell.set_var("BIOTRIP", page::target_directory(shell)?.join("debug/biotrip"));
        npm_run(shell, "test:everyday")
    })
}

/// `cargo xtask test --full`: runs every browser test on the release build and on the installed package.
pub fn full(shell: &Shell) -> Result<()> {
    with_browsers(shell, Build::Release, |shell| {
        cmd!(shell, "cargo clippy --locked --workspace --all-targets -- -D warnings").run()?;
        package::install(shell)?;
        npm_run(shell, "test")
    })
}

fn with_browsers(shell: &Shell, build: Build, test_page: impl FnOnce(&Shell) -> Result<()>) -> Result<()> {
    // The browser tests run in another folder, where a relative path would mean something else.
    for variable in ["BIOTRIP_CASES", "BIOTRIP_STREETS"] {
        let Some(paths) = shell.var_os(variable) else { continue };
        let folders: Vec<_> =
            std::env::split_paths(&paths).map(std::path::absolute).collect::<Result<_, _>>()?;
        shell.set_var(variable, std::env::join_paths(folders)?);
    }
    let missing_browsers = both(shell, setup::all_browsers, |shell| lint_and_test_natively(shell, build))?;
    test_page(shell)?;
    // These come last so that they are seen.
    for reason in missing_browsers {
        eprintln!("warning: a browser was NOT TESTED: {reason:#}");
    }
    Ok(())
}

fn lint_and_test_natively(shell: &Shell, build: Build) -> Result<()> {
    setup::lint_components(shell)?;
    setup::python(shell)?;
    cmd!(shell, "cargo fmt --all --check").run()?;
    both(shell, check_native_code, |shell| check_page_code(shell, build))
}

fn check_native_code(shell: &Shell) -> Result<()> {
    // The benchmarks and `wasm-bindings` have large dependencies, so only the full test lints them.
    cmd!(shell, "cargo clippy --locked --package biotrip --package xtask --all-targets -- -D warnings")
        .run()?;
    Ok(cmd!(shell, "cargo test --locked").run()?)
}

fn check_page_code(shell: &Shell, build: Build) -> Result<()> {
    // With the build's own profile, Clippy reuses the macros that the build compiles.
    WasmToolchain::find(shell)?
        .cargo(shell, "clippy", build.profile())?
        .args(["--", "-D", "warnings"])
        .run()?;
    // The page's types are checked against the module's bindings.
    page::wasm(shell, build)?;
    npm_run(shell, "lint")
}
