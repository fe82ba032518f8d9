//! Every lint, type check and test.

use crate::setup::{self, WasmToolchain};
use crate::{npm_run, page};
use anyhow::Result;
use xshell::{Shell, cmd};

pub fn everything(shell: &Shell) -> Result<()> {
    // The browser tests run in another folder, so a relative path would mean two things.
    if let Some(cases) = shell.var_os("BIOTRIP_CASES") {
        shell.set_var("BIOTRIP_CASES", std::path::absolute(cases)?);
    }
    setup::lint_components(shell)?;
    setup::chromium(shell)?;
    cmd!(shell, "cargo fmt --all --check").run()?;
    cmd!(shell, "cargo clippy --locked --workspace --all-targets -- -D warnings").run()?;
    WasmToolchain::find(shell)?.cargo(shell, "clippy")?.args(["--", "-D", "warnings"]).run()?;
    cmd!(shell, "cargo test --locked").run()?;
    page::build(shell)?;
    npm_run(shell, "lint")?;
    npm_run(shell, "test")
}
