//! Finds or installs the browsers that the page is tested in.

use super::install;
use anyhow::{Context, Error, Result};
use std::path::PathBuf;
use which::which;
use xshell::Shell;

struct Browser {
    name: &'static str,
    /// The environment variable that gives the tests the path of this browser.
    variable: &'static str,
    /// The command names to look for on the `PATH`.
    commands: &'static [&'static str],
    /// Where the macOS and Windows installers put the browser, relative to an applications folder.
    applications: &'static [&'static str],
    debian_packages: &'static [&'static str],
}

const CHROMIUM: Browser = Browser {
    name: "Chromium",
    variable: "CHROMIUM",
    commands: &["chromium", "chromium-browser", "google-chrome", "chrome"],
    applications: &[
        "Google Chrome.app/Contents/MacOS/Google Chrome",
        "Chromium.app/Contents/MacOS/Chromium",
        "Google/Chrome/Application/chrome.exe",
    ],
    debian_packages: &["chromium"],
};

/// Chromium without a window's tabs and menus, which opens a page in half the time.
const CHROMIUM_SHELL: Browser = Browser {
    commands: &["chromium-headless-shell", "chrome-headless-shell"],
    applications: &[],
    debian_packages: &["chromium-headless-shell"],
    ..CHROMIUM
};

const FIREFOX: Browser = Browser {
    name: "Firefox",
    variable: "FIREFOX",
    commands: &["firefox-esr", "firefox"],
    applications: &["Firefox.app/Contents/MacOS/firefox", "Mozilla Firefox/firefox.exe"],
    debian_packages: &["firefox-esr"],
};

const WEBKIT: Browser = Browser {
    name: "WebKit",
    variable: "WEBKIT_DRIVER",
    commands: &["WebKitWebDriver"],
    applications: &[],
    debian_packages: &["webkit2gtk-driver", "xvfb"],
};

impl Browser {
    /// Finds or installs the browser, and sets its variable for the commands that follow.
    fn provide(&self, shell: &Shell) -> Result<()> {
        let Self { name, variable, .. } = self;
        if shell.var_os(variable).is_some() {
            return Ok(());
        }
        let missing = || format!("{name} was not found, and {variable} does not name it");
        if self.find().is_none() {
            install(shell, self.debian_packages).with_context(missing)?;
        }
        shell.set_var(variable, self.find().with_context(missing)?);
        Ok(())
    }

    fn find(&self) -> Option<PathBuf> {
        let under = |variable| std::env::var_os(variable).map(PathBuf::from);
        let macos = [Some("/".into()), under("HOME")].map(|root| Some(root?.join("Applications")));
        let windows = ["LOCALAPPDATA", "PROGRAMFILES", "PROGRAMFILES(X86)"].map(under);
        let folders = macos.into_iter().chain(windows).flatten();
        let installed =
            folders.flat_map(|folder| self.applications.iter().map(move |path| folder.join(path)));
        let on_path = self.commands.iter().filter_map(|command| which(command).ok());
        on_path.chain(installed).find(|path| path.is_file())
    }
}

pub fn chromium(shell: &Shell) -> Result<()> {
    CHROMIUM.provide(shell)
}

/// Sets up all three browsers. Chromium is required. For each other browser that is missing, this returns the reason,
/// or fails if `CI=true`.
pub fn all_browsers(shell: &Shell) -> Result<Vec<Error>> {
    CHROMIUM_SHELL.provide(shell).or_else(|_| chromium(shell))?;
    let webkit = display_server(shell).and_then(|()| WEBKIT.provide(shell));
    let mut missing = [FIREFOX.provide(shell), webkit].into_iter().filter_map(Result::err);
    if shell.var("CI").is_ok_and(|ci| ci == "true")
        && let Some(error) = missing.next()
    {
        return Err(error.context("with CI=true every browser must be tested"));
    }
    Ok(missing.collect())
}

/// Installs a virtual display, for the one browser that has no headless mode.
fn display_server(shell: &Shell) -> Result<()> {
    if which("Xvfb").is_ok() {
        return Ok(());
    }
    install(shell, WEBKIT.debian_packages).context("WebKit needs Linux and Xvfb")
}
