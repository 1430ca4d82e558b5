//! The command that prints the answer or the plan.

use std::io::{self, Write};

use clap::Args;

use super::cases::solve_and_verify;
use super::failure::{Failure, warn};
use super::input::Input;
use crate::judge::judge_answer;
use crate::number::Fraction;
use crate::plan::Solution;

/// What can be asked without the word `solve` too.
#[derive(Args)]
pub(super) struct Basics {
    #[command(flatten)]
    input: Input,
    /// Round the volume and the cost to this many decimal places
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(..=10_000))]
    decimals: Option<u16>,
}

#[derive(Args)]
pub(super) struct Options {
    #[command(flatten)]
    basics: Basics,
    /// Print the plan as JSON: amounts, marginal costs, groups and flows
    #[arg(long, conflicts_with = "decimals")]
    json: bool,
    /// Print the plan as CSV
    #[arg(long, conflicts_with_all = ["json", "decimals"])]
    csv: bool,
    /// Print the plan as a sheet: a row for each brewery, a column for each store, and litres in the cells
    #[arg(long, conflicts_with_all = ["json", "csv", "decimals"])]
    table: bool,
}

impl From<Basics> for Options {
    fn from(basics: Basics) -> Self {
        Self { basics, json: false, csv: false, table: false }
    }
}

impl Options {
    pub fn run(self, out: &mut impl Write) -> Result<(), Failure> {
        let (instance, extras) = self.basics.input.read()?;
        let solution = solve_and_verify(&instance)?;
        if let Some(expected) = extras.expected {
            let verdict = judge_answer(&solution, &expected);
            warn("note", &format_args!("compared the expected output with ours: {verdict}"));
        }
        if extras.is_dispatch {
            report_shortfall(&solution);
        }
        if self.json {
            serde_json::to_writer_pretty(&mut *out, &solution.plan()).map_err(io::Error::from)?;
            writeln!(out)?;
        } else if self.csv {
            out.write_all(solution.plan().to_csv().as_bytes())?;
        } else if self.table {
            out.write_all(solution.to_sheet(false).map_err(Failure::unwritable)?.as_bytes())?;
        } else if let Some(places) = self.basics.decimals {
            writeln!(out, "{}", [solution.volume(), solution.cost()].map(|it| it.to_places(places.into())).join("\n"))?;
        } else {
            writeln!(out, "{solution}")?;
        }
        Ok(())
    }
}

fn report_shortfall(solution: &Solution) {
    let demand: Fraction = solution.instance.stores().iter().map(|it| Fraction::from(&it.d)).sum();
    if let Some((_, short)) = demand.distance_from(&solution.volume().into()) {
        let [demand, most, short] = [&demand.exact(), solution.volume(), &short].map(|it| it.in_short());
        let shortfall = format!("the generators can supply {most} MW, which is {short} MW short");
        warn("note", &format_args!("the demand of {demand} MW cannot be met: {shortfall}"));
    }
}
