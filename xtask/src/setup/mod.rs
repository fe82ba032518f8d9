//! Installs the tools that a new machine lacks.

mod browsers;

pub use browsers::{all_browsers, chromium};

use anyhow::{Context, Result, bail};
use std::path::Path;
use std::sync::Mutex;
use which::which;
use xshell::{Cmd, Shell, cmd};

pub const WASM_TARGET: &str = "wasm32-unknown-unknown";
const NEEDS_NODE: &str = "the page needs npm, and Node 22.12 or later (or 20.19 and up, but not 21)";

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

    /// Returns the command `cargo SUBCOMMAND` for the library, with wasm as the target.
    pub fn cargo<'a>(&self, shell: &'a Shell, subcommand: &str, profile: &str) -> Result<Cmd<'a>> {
        let arguments = [subcommand, "--locked", "--lib", "--target", WASM_TARGET, "--profile", profile];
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

/// Returns the command `npm` for `www`. Its path is looked up because on Windows it is `npm.cmd`, which the bare name
/// does not start.
pub fn npm(shell: &Shell) -> Result<Cmd<'_>> {
    let npm = which("npm").context(NEEDS_NODE)?;
    Ok(cmd!(shell, "{npm} --prefix www"))
}

pub fn npm_packages(shell: &Shell) -> Result<()> {
    const INSTALLED_LOCK: &str = "www/node_modules/.installed-lock";
    let lock = shell.read_file("www/package-lock.json")?;
    if shell.read_file(INSTALLED_LOCK).ok().as_ref() != Some(&lock) {
        npm(shell)?.arg("ci").run().context(NEEDS_NODE)?;
        shell.write_file(INSTALLED_LOCK, lock)?;
    }
    Ok(())
}

/// Installs Python, which one test needs to run the program that the story shows.
pub fn python(shell: &Shell) -> Result<()> {
    if which("python3").is_ok() {
        return Ok(());
    }
    install(shell, &["python3"]).context("the tests need python3")
}

fn install(shell: &Shell, packages: &[&str]) -> Result<()> {
    // Steps run in parallel, but only one `apt-get` can run at a time.
    static LISTS_ARE_UPDATED: Mutex<bool> = Mutex::new(false);
    let states = cmd!(shell, "dpkg-query --show --showformat '${db:Status-Status} ' {packages...}")
        .ignore_stderr()
        .read();
    if states.is_ok_and(|states| states.split_whitespace().all(|state| state == "installed")) {
        return Ok(());
    }
    if which("apt-get").is_err() || cmd!(shell, "id -u").read()? != "0" {
        bail!("on Debian, run: sudo apt-get update && sudo apt-get install {}", packages.join(" "));
    }
    let mut lists_are_updated = LISTS_ARE_UPDATED.lock().expect("no installation panics");
    if !*lists_are_updated {
        cmd!(shell, "apt-get update").run()?;
        *lists_are_updated = true;
    }
    cmd!(shell, "apt-get install --yes --no-install-recommends {packages...}")
        .env("DEBIAN_FRONTEND", "noninteractive")
        .run()?;
    Ok(())
}
