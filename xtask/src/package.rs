//! The packaged crate, which ships the built page.

use crate::page::{self, Build};
use anyhow::{Context, Result, ensure};
use std::path::PathBuf;
use xshell::{Shell, cmd};

/// The file in which `build.rs` looks for the page.
const SHIPPED: &str = "page.html";

/// Runs `cargo ARGUMENTS` on the package, with a new release build of the page in it.
fn cargo_with_page(shell: &Shell, arguments: &[&str]) -> Result<()> {
    page::build(shell, Build::Release)?;
    // The copy is removed again, so that a later `cargo package` cannot ship an old page.
    shell.copy_file("www/dist/index.html", SHIPPED)?;
    // Git does not track the page, so Cargo would call the checkout dirty.
    let result = cmd!(shell, "cargo {arguments...} --locked --allow-dirty --package biotrip").run();
    shell.remove_path(SHIPPED)?;
    Ok(result?)
}

pub fn publish(shell: &Shell, is_dry_run: bool) -> Result<()> {
    if is_dry_run {
        return cargo_with_page(shell, &["publish", "--dry-run"]);
    }
    let changes = cmd!(shell, "git status --porcelain").read()?;
    ensure!(changes.is_empty(), "commit or remove these changes before publishing:\n{changes}");
    cargo_with_page(shell, &["publish"])
}

/// Returns the `.crate` file.
pub fn make(shell: &Shell) -> Result<PathBuf> {
    cargo_with_page(shell, &["package", "--no-verify"])?;
    let id = cmd!(shell, "cargo pkgid --package biotrip").read()?;
    let version = id.rsplit(['@', '#']).next().context("cargo pkgid names no version")?;
    Ok(page::target_directory(shell)?.join(format!("package/biotrip-{version}.crate")))
}

/// Makes the package and installs the command from it, as a user would. Sets `BIOTRIP` to its path.
pub fn install(shell: &Shell) -> Result<()> {
    let package = make(shell)?;
    let (unpacked, packages) = (package.with_extension(""), package.with_file_name(""));
    shell.remove_path(&unpacked)?;
    // `-m` gives the files new dates. With the archive's fixed dates, Cargo would reuse an earlier build.
    cmd!(shell, "tar -xmzf {package} -C {packages}").run()?;
    let root = packages.join("installed");
    cmd!(
        shell,
        "cargo install --locked --debug --force --path {unpacked} --root {root} --target-dir {root}/build"
    )
    .run()?;
    shell.set_var("BIOTRIP", root.join("bin/biotrip"));
    Ok(())
}
