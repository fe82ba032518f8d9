//! Builds the wasm module and bundles it with the page.

use crate::parallel::both;
use crate::setup::{self, WASM_TARGET, WasmToolchain};
use anyhow::{Context, Result};
use std::env::consts::EXE_SUFFIX;
use std::path::PathBuf;
use xshell::{Shell, cmd};

const MODULE: &str = "www/wasm/biotrip_bg.wasm";
/// A file that records which compiler output `www/wasm` was made from.
const STAMP: &str = "www/wasm/.made-from";

#[derive(Clone, Copy, PartialEq)]
pub enum Build {
    /// A small and fast module, for publishing.
    Release,
    /// A module that is quick to rebuild, for trying a change.
    Quick,
}

impl Build {
    pub fn profile(self) -> &'static str {
        match self {
            Self::Release => "wasm",
            Self::Quick => "wasm-quick",
        }
    }
}

/// Writes `www/dist/index.html`.
pub fn build(shell: &Shell, build: Build) -> Result<()> {
    wasm(shell, build)?;
    bundle(shell, build)
}

/// Writes `www/dist/index.html` from the module that is in `www/wasm`.
pub fn bundle(shell: &Shell, build: Build) -> Result<()> {
    crate::npm_run(shell, if build == Build::Quick { "build:quick" } else { "build" })
}

/// Writes the module and its TypeScript bindings to `www/wasm`.
pub fn wasm(shell: &Shell, build: Build) -> Result<()> {
    let profile = build.profile();
    let compile = |shell: &Shell| {
        // Asking for the cdylib here spares native builds and the library's users from making one.
        Ok(WasmToolchain::find(shell)?
            .cargo(shell, "rustc", profile)?
            .args(["--crate-type", "cdylib"])
            .run()?)
    };
    let prepare_tools = |shell: &Shell| {
        setup::npm_packages(shell)?;
        Ok(cmd!(shell, "cargo build --locked --package wasm-bindings --examples").run()?)
    };
    both(shell, compile, prepare_tools)?;

    let target = target_directory(shell)?;
    let compiled = target.join(WASM_TARGET).join(profile).join("biotrip.wasm");
    let wasm_bindings = target.join(format!("debug/examples/wasm-bindings{EXE_SUFFIX}"));
    // This program's own age counts too, because it holds the settings below.
    let inputs = [&compiled, &wasm_bindings, &std::env::current_exe()?];
    let ages = inputs.iter().map(|file| file.metadata()?.modified()).collect::<Result<Vec<_>, _>>()?;
    let stamp = format!("{profile} {ages:?}");
    if shell.read_file(STAMP).is_ok_and(|old| old == stamp) {
        return Ok(());
    }
    shell.remove_path(STAMP)?;
    let remove_names = (build == Build::Release).then_some("--remove-names");
    cmd!(shell, "{wasm_bindings} {compiled} www/wasm {remove_names...}").run()?;
    if build == Build::Release {
        cmd!(shell, "node www/node_modules/binaryen/bin/wasm-opt -O1 {MODULE} -o {MODULE}").run()?;
    }
    Ok(shell.write_file(STAMP, stamp)?)
}

/// Asks Cargo for its target directory, because the environment or a configuration file may have moved it.
pub fn target_directory(shell: &Shell) -> Result<PathBuf> {
    let metadata: serde_json::Value =
        serde_json::from_str(&cmd!(shell, "cargo metadata --no-deps --format-version 1").read()?)?;
    Ok(metadata["target_directory"].as_str().context("cargo metadata names no target directory")?.into())
}
