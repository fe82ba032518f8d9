//! Gets the tools that a fresh machine lacks.

use anyhow::{Context, Result, bail};
use std::path::{Path, PathBuf};
use xshell::{Cmd, Shell, cmd};

pub const WASM_TARGET: &str = "wasm32-unknown-unknown";

/// A Rust toolchain that can compile for wasm.
pub enum WasmToolchain {
    Own,
    /// Debian's Rust, which builds the standard library from source.
    Debian,
}

impl WasmToolchain {
    pub fn find(shell: &Shell) -> Result<Self> {
        let library = cmd!(shell, "rustc --print target-libdir --target {WASM_TARGET}").read()?;
        if Path::new(&library).exists() || cmd!(shell, "rustup target add {WASM_TARGET}").run().is_ok() {
            return Ok(Self::Own);
        }
        install(shell, &["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "lld-22"])
            .with_context(|| format!("no wasm target; with rustup, run: rustup target add {WASM_TARGET}"))?;
        Ok(Self::Debian)
    }

    /// `cargo SUBCOMMAND` on the library, for wasm.
    pub fn cargo<'a>(&self, shell: &'a Shell, subcommand: &str) -> Result<Cmd<'a>> {
        let arguments = [subcommand, "--locked", "--lib", "--target", WASM_TARGET];
        Ok(match self {
            Self::Own => cmd!(shell, "cargo {arguments...}"),
            Self::Debian => cmd!(shell, "/usr/bin/cargo {arguments...} -Zbuild-std=std,panic_abort")
                // Cargo would otherwise pick rustup's clippy, which belongs to another compiler.
                .env("PATH", format!("/usr/bin:{}", shell.var("PATH")?))
                .env("CARGO", "/usr/bin/cargo")
                .env("RUSTC", "/usr/bin/rustc")
                .env("RUSTC_BOOTSTRAP", "1")
                .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", "wasm-ld-22"),
        })
    }
}

pub fn lint_components(shell: &Shell) -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if cmd!(shell, "cargo {subcommand} --version").ignore_stderr().read().is_err() {
            cmd!(shell, "rustup component add {component}").run()?;
        }
    }
    Ok(())
}

pub fn npm_packages(shell: &Shell) -> Result<()> {
    const INSTALLED_LOCK: &str = "www/node_modules/.installed-lock";
    let lock = shell.read_file("www/package-lock.json")?;
    if shell.read_file(INSTALLED_LOCK).ok().as_ref() != Some(&lock) {
        cmd!(shell, "npm --prefix www ci").run().context("the page needs Node 20.19 or later, with npm")?;
        shell.write_file(INSTALLED_LOCK, lock)?;
    }
    Ok(())
}

/// Leaves the browser's path in `CHROMIUM` for the commands that follow.
pub fn chromium(shell: &Shell) -> Result<()> {
    if shell.var_os("CHROMIUM").is_some() {
        return Ok(());
    }
    let find = || ["chromium", "chromium-browser", "google-chrome"].into_iter().find_map(on_path);
    if find().is_none() {
        install(shell, &["chromium"])
            .context("no Chromium; CHROMIUM can name one that is not on the PATH")?;
    }
    shell.set_var("CHROMIUM", find().context("Chromium was installed but is not on the PATH")?);
    Ok(())
}

fn on_path(program: &str) -> Option<PathBuf> {
    std::env::split_paths(&std::env::var_os("PATH")?)
        .map(|folder| folder.join(program))
        .find(|path| path.is_file())
}

fn install(shell: &Shell, packages: &[&str]) -> Result<()> {
    let states = cmd!(shell, "dpkg-query --show --showformat '${db:Status-Status} ' {packages...}")
        .ignore_stderr()
        .read();
    if states.is_ok_and(|states| states.split_whitespace().all(|state| state == "installed")) {
        return Ok(());
    }
    if on_path("apt-get").is_none() || cmd!(shell, "id -u").read()? != "0" {
        bail!("on Debian, run: sudo apt-get update && sudo apt-get install {}", packages.join(" "));
    }
    cmd!(shell, "apt-get update").run()?;
    cmd!(shell, "apt-get install --yes --no-install-recommends {packages...}")
        .env("DEBIAN_FRONTEND", "noninteractive")
        .run()?;
    Ok(())
}
