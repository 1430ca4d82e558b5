//! Times our solver and Clarabel on one instance, and prints the figures as JSON. `npm run bench` drives it.
//!
//! Usage: `gensokyo-bench FILE [--alone]`

mod peer;

use std::error::Error;
use std::hint::black_box;
use std::time::{Duration, Instant};

use gensokyo::{Instance, solve};
use serde_json::json;

const MIN_RUNS: usize = 3;
const MIN_TIME: Duration = Duration::from_millis(300);
/// One run that takes this long is enough.
const LONG_RUN: Duration = Duration::from_secs(2);

fn median_milliseconds<T>(mut work: impl FnMut() -> T) -> (f64, T) {
    let (started, mut times) = (Instant::now(), Vec::new());
    loop {
        let run = Instant::now();
        let result = black_box(work());
        times.push(run.elapsed());
        if started.elapsed() > LONG_RUN || (times.len() >= MIN_RUNS && started.elapsed() > MIN_TIME) {
            times.sort();
            return (times[times.len() / 2].as_secs_f64() * 1e3, result);
        }
    }
}

/// Known on Linux only.
fn peak_megabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kilobytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.split_whitespace().next()?;
    Some(kilobytes.parse::<f64>().ok()? / 1024.0)
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let instance: Instance = std::fs::read_to_string(arguments.first().ok_or("expected a file")?)?.parse()?;
    let (ours, solution) = median_milliseconds(|| solve(&instance));
    let (check, verified) = median_milliseconds(|| solution.verify());
    verified?;
    let (volume, cost) = (solution.volume().to_f64(), solution.cost().to_f64());
    let mut figures =
        json!({ "ours": ours, "check": check, "megabytes": peak_megabytes(), "volume": volume, "cost": cost });
    if !arguments.iter().any(|argument| argument == "--alone") {
        let problem = peer::Problem::new(&serde_json::from_str(&instance.to_json())?, volume);
        let (time, outcome) = median_milliseconds(|| problem.solve());
        let (status, cost) = outcome?;
        figures["peer"] = json!({ "time": time, "status": status, "cost": cost });
    }
    println!("{figures}");
    Ok(())
}
