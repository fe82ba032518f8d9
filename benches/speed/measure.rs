//! Measures time and memory.

use std::time::{Duration, Instant};

/// Returns each contender's median time in seconds. They take turns for at least five rounds and at least one second.
pub fn race<const N: usize>(mut contenders: [&mut dyn FnMut(); N]) -> [f64; N] {
    let mut times = [const { Vec::new() }; N];
    let began = Instant::now();
    while times[0].len() < 5 || began.elapsed() < Duration::from_secs(1) {
        for (contender, times) in contenders.iter_mut().zip(&mut times) {
            let start = Instant::now();
            contender();
            times.push(start.elapsed().as_secs_f64());
        }
    }
    times.map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    })
}

/// Returns a process's peak memory. This works only on Linux, and only while the process is running.
pub fn peak_megabytes(process: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kibibytes: f64 = status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}

pub fn megabytes(peak: Option<f64>) -> String {
    peak.map_or("memory is measured on Linux only".into(), |peak| format!("{peak:.0} MB"))
}
