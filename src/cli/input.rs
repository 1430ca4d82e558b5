//! Reads the instance that a command is given.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::PathBuf;

use clap::Args;

use super::failure::{Failure, warn};
use crate::formats::{Cause, Given, Legacy, Reading, Role, decode, read_coefficient, read_given, read_roles};
use crate::instance::{Instance, MAX_TEXT_BYTES};
use crate::judge::Judge;
use crate::number::Exact;

#[derive(Args)]
pub(super) struct Input {
    /// The instance, in the contest's text form, as JSON, as a sheet with stores, as a table of generators or as a MATPOWER case [default: standard input]
    file: Option<PathBuf>,
    /// Say on standard error whether the instance is within each judge's limits
    #[arg(long)]
    limits: bool,
    /// The demand in MW, in place of the one that the input gives
    #[arg(long, value_name = "MW", value_parser = parse_demand, allow_negative_numbers = true)]
    demand: Option<Exact>,
    /// The role of each column of a table, such as name,c2,c1,c0,Pmin,Pmax,- in place of its headings
    #[arg(long, value_name = "ROLES", value_parser = parse_columns, allow_hyphen_values = true)]
    columns: Option<Columns>,
}

#[derive(Clone)]
struct Columns(Vec<Role>);

/// What the input holds besides the instance.
pub(super) struct Extras {
    /// The volume and cost written after it.
    pub expected: Option<String>,
    pub is_dispatch: bool,
}

fn parse_demand(text: &str) -> Result<Exact, String> {
    read_coefficient(text).map_err(|fault| format!("it {fault}"))
}

fn parse_columns(text: &str) -> Result<Columns, String> {
    read_roles(text).map(Columns).map_err(|word| format!("\"{word}\" is no role; write {}", Role::CHOICES))
}

impl Input {
    pub fn read(&self) -> Result<(Instance, Extras), Failure> {
        self.with_reading(|it| Ok((it.instance, Extras { expected: it.expected, is_dispatch: it.is_dispatch })))
    }

    /// Notes and warnings go to standard error.
    pub fn with_reading<T>(&self, take: impl FnOnce(Reading) -> Result<T, Failure>) -> Result<T, Failure> {
        let file = self.file.as_deref().filter(|path| path.as_os_str() != "-");
        let refuse =
            |cause: &dyn Display| file.map_or_else(|| Failure::refused(cause), |path| Failure::at(path, cause));
        let source: Box<dyn Read> = match file {
            Some(path) => Box::new(File::open(path).map_err(|error| refuse(&error))?),
            None => {
                if io::stdin().is_terminal() {
                    warn("note", &"paste an instance, then press Ctrl-D (Ctrl-Z and Enter on Windows); or see --help");
                }
                Box::new(io::stdin())
            }
        };
        let mut bytes = Vec::new();
        source.take(MAX_TEXT_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(|error| refuse(&error))?;
        let (text, encoding_note) = decode(&bytes, decode_legacy).map_err(|error| refuse(&error))?;
        encoding_note.iter().for_each(|note| warn("note", note));
        let given = Given { demand: self.demand.as_ref(), columns: self.columns.as_ref().map(|it| &it.0[..]) };
        let reading = read_given(&text, given).map_err(|error| match *error.cause {
            Cause::NoDemand { .. } => refuse(&format_args!("{error}, or pass --demand")),
            Cause::MissingRole { .. } | Cause::Column { .. } | Cause::ColumnCount { .. } => {
                let flag = if self.columns.is_some() { "overrules that line, and takes" } else { "takes" };
                refuse(&format_args!("{error}; --columns {flag} the same list"))
            }
            _ => refuse(&error),
        })?;
        reading.notes.iter().for_each(|note| warn("note", note));
        reading.doubts.iter().for_each(|doubt| warn("warning", doubt));
        if let Some(table) = reading.proposal() {
            warn("note", &format_args!("read as\n{}", table.trim_end()));
        }
        if self.limits {
            [Judge::Qoj, Judge::Bzoj].into_iter().for_each(|judge| report_limits(judge, &reading.instance));
        }
        take(reading)
    }
}

fn report_limits(judge: Judge, instance: &Instance) {
    let breaches: Vec<String> = judge.breaches(instance).iter().map(ToString::to_string).collect();
    if breaches.is_empty() {
        warn("note", &format_args!("within {}'s limits", judge.name()));
    } else {
        warn("note", &format_args!("outside {}'s limits: {}", judge.name(), breaches.join(", ")));
    }
}

fn decode_legacy(page: Legacy, bytes: &[u8]) -> Option<String> {
    let encoding = encoding_rs::Encoding::for_label(page.label().as_bytes())?;
    encoding.decode_without_bom_handling_and_without_replacement(bytes).map(String::from)
}
