//! The flags of `gensokyo stress`.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::{ArgAction, Args, value_parser};

use crate::judge::stress::{Schedule, Settings};
use crate::judge::{Family, Judge};

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// Whose limits the instances keep
    #[arg(long, default_value = "qoj")]
    pub(super) judge: Judge,
    /// Also use instances that break the statement's promise of a small common denominator
    #[arg(long)]
    pub(super) no_promise: bool,
    /// Use one family only [default: all in turn]
    #[arg(long)]
    pub(super) family: Option<Family>,
    /// How many instances to try after the problem's sample
    #[arg(long, default_value_t = Schedule::USUAL_COUNT, value_parser = value_parser!(u32).range(1..))]
    pub(super) count: u32,
    /// The most breweries, and the most stores
    #[arg(long, default_value_t = 100, value_parser = value_parser!(u32).range(1..=Judge::MAX_SIZE as i64))]
    pub(super) max_size: u32,
    /// The same seed always gives the same instances
    #[arg(long, default_value_t = 1)]
    pub(super) seed: u32,
    /// How long one run may take
    #[arg(long, value_name = "SECONDS", default_value = "3", value_parser = seconds)]
    pub(super) time_limit: Duration,
    /// How much memory one run may use, measured. It is also the size of the stack
    #[arg(long, value_name = "MB", default_value_t = 256, value_parser = value_parser!(u32).range(1..))]
    pub(super) memory_limit: u32,
    /// Your program reads and writes files of these names. It runs in a copy of this folder; a note names what was only linked
    #[arg(long, num_args = 2, value_names = ["IN", "OUT"], action = ArgAction::Set, value_parser = file_name)]
    pub(super) files: Vec<String>,
    /// How long to go on shrinking a failing instance
    #[arg(long, value_name = "SECONDS", default_value = "120", value_parser = seconds)]
    pub(super) shrink_time: Duration,
    /// The longest to go on after a failure, to find what the failures share
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    pub(super) explain_time: Duration,
    /// Where to save a failing instance
    #[arg(long, value_name = "FOLDER", default_value = ".")]
    pub(super) out: PathBuf,
    /// The address of the page, for the link
    #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:4173/")]
    pub(super) page: String,
    /// Your program and its arguments. It is run without a shell, and reads the instance from standard input
    #[arg(trailing_var_arg = true, required = true, value_name = "PROGRAM")]
    pub(super) command: Vec<OsString>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| (0.001..=86_400.0).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("expected seconds, from 0.001 to 86400")
}

fn file_name(text: &str) -> Result<String, &'static str> {
    let is_plain = Path::new(text).file_name().is_some_and(|name| name == text);
    is_plain.then(|| text.to_owned()).ok_or("expected a file's name, with no folder")
}

impl Options {
    pub(super) fn settings(&self) -> Settings {
        let Self { judge, family, count, max_size, seed, .. } = *self;
        Settings {
            schedule: Schedule { judge, keeps_promise: !self.no_promise, family, count, max_size, seed },
            time_limit: self.time_limit.as_secs_f64(),
            shrink_time: self.shrink_time.as_secs_f64(),
            survey_time: self.explain_time.as_secs_f64(),
            last_failure: None,
        }
    }
}
