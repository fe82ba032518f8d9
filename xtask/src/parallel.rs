//! Runs two steps at once. Much of a build is one compiler process or a download, which leaves a core idle.

use anyhow::Result;
use std::panic::resume_unwind;
use xshell::Shell;

/// Waits for both steps, and returns the first one's result. Variables that `second` sets on its shell are not kept.
pub fn both<Value>(
    shell: &Shell,
    first: impl FnOnce(&Shell) -> Result<Value>,
    second: impl FnOnce(&Shell) -> Result<()> + Send,
) -> Result<Value> {
    let second_shell = shell.clone();
    // Two progress bars would draw over each other.
    second_shell.set_var("CARGO_TERM_PROGRESS_WHEN", "never");
    std::thread::scope(|scope| {
        let thread = scope.spawn(move || second(&second_shell));
        let first_result = first(shell);
        let second_result = thread.join().unwrap_or_else(|panic| resume_unwind(panic));
        match (first_result, second_result) {
            (Err(first), Err(second)) => Err(anyhow::anyhow!("{first:#}\nerror: {second:#}")),
            (first, second) => second.and(first),
        }
    })
}
