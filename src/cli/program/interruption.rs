//! Watches for the signals that stop a check: Ctrl-C, SIGTERM and SIGHUP. SIGHUP stays ignored under `nohup`.

use std::io;

#[cfg(unix)]
pub fn watch(stop: impl Fn() + Send + 'static) -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
    let hangup = (!ignores_hangups()).then_some(SIGHUP);
    let mut signals = signal_hook::iterator::Signals::new([SIGINT, SIGTERM].into_iter().chain(hangup))?;
    std::thread::Builder::new().spawn(move || {
        for _ in signals.forever() {
            stop();
        }
    })?;
    Ok(())
}

/// Returns whether this process ignores SIGHUP. Asking the system directly would need `unsafe`. A child process
/// inherits the setting, so this starts a shell that sends itself SIGHUP, and checks whether it survives.
#[cfg(unix)]
fn ignores_hangups() -> bool {
    let shell = std::process::Command::new("/bin/sh").args(["-c", "kill -HUP $$"]).output();
    shell.is_ok_and(|shell| shell.status.success())
}

#[cfg(windows)]
pub fn watch(stop: impl Fn() + Send + 'static) -> io::Result<()> {
    ctrlc::set_handler(stop).map_err(io::Error::other)
}
