//! A bar for work that turns out to be long. It goes to standard error, and only if that is a terminal.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::methods::Report;

/// Most work is done sooner, and a bar would only flicker.
const PATIENCE: Duration = Duration::from_millis(500);

/// The bar is gone when this returns.
pub(super) fn with_progress<T>(work: impl FnOnce(Report) -> T) -> T {
    let style = ProgressStyle::with_template("{bar:30} {percent}% after {elapsed} (Ctrl-C to stop)");
    let bar = ProgressBar::no_length().with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    let started = Instant::now();
    let result = work(&mut |done, all| {
        if !bar.is_hidden() && started.elapsed() > PATIENCE {
            bar.update(|state| {
                state.set_len(all as u64);
                state.set_pos(done as u64);
            });
        }
    });
    bar.finish_and_clear();
    result
}
