//! Builds the wasm module and bundles it with the page.

use crate::setup::{self, WASM_TARGET, WasmToolchain};
use anyhow::{Context, Result};
use std::path::PathBuf;
use wasm_bindgen_cli_support::Bindgen;
use xshell::{Shell, cmd};

const MODULE: &str = "www/wasm/biotrip_bg.wasm";
/// Says which compiler output `www/wasm` was made from.
const STAMP: &str = "www/wasm/.made-from";

#[derive(Clone, Copy, PartialEq)]
pub enum Build {
    /// Small and fast, for publishing.
    Release,
    /// Soon rebuilt, for trying a change.
    Quick,
}

/// Writes `www/dist/index.html`.
pub fn build(shell: &Shell, build: Build) -> Result<()> {
    wasm(shell, build)?;
    crate::npm_run(shell, if build == Build::Quick { "build:quick" } else { "build" })
}

/// Writes the module and its TypeScript bindings to `www/wasm`.
pub fn wasm(shell: &Shell, build: Build) -> Result<()> {
    setup::npm_packages(shell)?;
    let profile = if build == Build::Quick { "wasm-quick" } else { "wasm" };
    // Asking for the cdylib here spares native builds and the library's users from making one.
    WasmToolchain::find(shell)?
        .cargo(shell, "rustc")?
        .args(["--profile", profile, "--crate-type", "cdylib"])
        .run()?;

    let root = shell.current_dir();
    let compiled = target_directory(shell)?.join(WASM_TARGET).join(profile).join("biotrip.wasm");
    // This program's own age counts, since it holds wasm-bindgen and the settings below.
    let ages = [compiled.metadata()?.modified()?, std::env::current_exe()?.metadata()?.modified()?];
    let stamp = format!("{profile} {ages:?}");
    if shell.read_file(STAMP).is_ok_and(|old| old == stamp) {
        return Ok(());
    }
    shell.remove_path(STAMP)?;
    Bindgen::new()
        .input_path(compiled)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(build == Build::Release)
        .generate(root.join("www/wasm"))?;
    if build == Build::Release {
        cmd!(shell, "node www/node_modules/binaryen/bin/wasm-opt -O1 {MODULE} -o {MODULE}").run()?;
    }
    Ok(shell.write_file(STAMP, stamp)?)
}

/// Cargo is asked, since the environment or any of its configuration files may set it.
pub fn target_directory(shell: &Shell) -> Result<PathBuf> {
    let metadata: serde_json::Value =
        serde_json::from_str(&cmd!(shell, "cargo metadata --no-deps --format-version 1").read()?)?;
    Ok(metadata["target_directory"].as_str().context("cargo metadata names no target directory")?.into())
}
