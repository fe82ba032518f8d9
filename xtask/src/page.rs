//! Builds the wasm module and bundles it with the page.

use crate::setup::{self, WASM_TARGET, WasmToolchain};
use anyhow::Result;
use wasm_bindgen_cli_support::Bindgen;
use xshell::{Shell, cmd};

const MODULE: &str = "www/wasm/biotrip_bg.wasm";

pub fn build(shell: &Shell) -> Result<()> {
    setup::npm_packages(shell)?;
    let root = shell.current_dir();
    let target = root.join(shell.var("CARGO_TARGET_DIR").unwrap_or_else(|_| "target".into()));
    // Asking for the cdylib here spares native builds and the library's users from making one.
    WasmToolchain::find(shell)?
        .cargo(shell, "rustc")?
        .args(["--profile", "wasm", "--crate-type", "cdylib"])
        .run()?;
    Bindgen::new()
        .input_path(target.join(WASM_TARGET).join("wasm/biotrip.wasm"))
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(true)
        .generate(root.join("www/wasm"))?;
    cmd!(shell, "node www/node_modules/binaryen/bin/wasm-opt -O1 {MODULE} -o {MODULE}").run()?;
    crate::npm_run(shell, "build")
}
