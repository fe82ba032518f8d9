//! Runs wasm-bindgen on the compiled module, for `cargo xtask`.
//!
//! It is a separate program because it is slow to compile. This way `xtask` starts in seconds, and compiles this
//! program while the module compiles.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (module, folder, remove_names) = match &arguments[..] {
        [module, folder] => (module, folder, false),
        [module, folder, flag] if flag == "--remove-names" => (module, folder, true),
        _ => bail!("usage: wasm-bindings MODULE FOLDER [--remove-names]"),
    };
    Bindgen::new()
        .input_path(module)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(remove_names)
        .generate(folder)
}
