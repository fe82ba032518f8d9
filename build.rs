//! Writes the page that the command contains to `OUT_DIR/page.html`. The file is empty if the command has no page.
//!
//! A packaged crate ships the page. A checkout builds it from source, and only with the feature `page`: what lies in
//! `www/dist` may be stale, so it is never used.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

/// The built page, which `cargo xtask package` puts into the package.
const SHIPPED: &str = "page.html";
/// The files and folders that the page is built from.
const SOURCES: &str = "Cargo.toml Cargo.lock LICENSE benches build.rs src xtask www/.npmrc www/examples \
                       www/index.html www/lessons www/package.json www/package-lock.json www/scripts www/src \
                       www/tsconfig.json www/vite.config.js";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets it"));
    // Cargo adds this file to every package that it makes.
    let is_package = Path::new("Cargo.toml.orig").exists();
    let page = if is_package {
        // `cargo publish` builds the package before it uploads it, so this error stops one that has no page.
        fs::read(SHIPPED).map_err(|error| {
            io::Error::other(format!(
                "this package has no page ({error}); use `cargo xtask package` or `cargo xtask publish` to make it"
            ))
        })?
    } else if cfg!(feature = "page") {
        build_page(&out.join("checkout"))?
    } else {
        Vec::new()
    };
    fs::write(out.join("page.html"), page)
}

/// A build script may write only to its own folder, so the page is built in a copy of the sources.
fn build_page(copy: &Path) -> io::Result<Vec<u8>> {
    for source in SOURCES.split_whitespace() {
        println!("cargo::rerun-if-changed={source}");
        let target = copy.join(source);
        if target.is_dir() {
            fs::remove_dir_all(&target)?;
        }
        copy_all(Path::new(source), &target)?;
    }
    let mut cargo = Command::new(env::var_os("CARGO").expect("Cargo sets it"));
    cargo.args(["run", "--locked", "--package", "xtask", "--example", "xtask", "--", "dist"]);
    // These variables describe the outer build. The inner build is for wasm, and must not wait for the outer one's lock.
    for variable in ["CARGO_ENCODED_RUSTFLAGS", "RUSTFLAGS", "CARGO_BUILD_TARGET", "RUSTC_WORKSPACE_WRAPPER"]
    {
        cargo.env_remove(variable);
    }
    cargo.envs(["CARGO_TARGET_DIR", "CARGO_BUILD_BUILD_DIR"].map(|name| (name, copy.join("target"))));
    // Cargo reads this script's standard output as instructions, so the inner build prints to standard error.
    if !cargo.current_dir(copy).stdout(io::stderr()).status()?.success() {
        return Err(io::Error::other("the page could not be built; the cause is above"));
    }
    fs::read(copy.join("www/dist/index.html"))
}

fn copy_all(source: &Path, target: &Path) -> io::Result<()> {
    if source.is_dir() {
        return fs::read_dir(source)?.try_for_each(|entry| {
            let name = entry?.file_name();
            copy_all(&source.join(&name), &target.join(&name))
        });
    }
    fs::create_dir_all(target.parent().expect("it is in the copy"))?;
    fs::copy(source, target).map(drop)
}
