//! Saves a failing instance and says what went wrong on it.

use std::io::Write;

use super::{Finding, Options};
use crate::cli::cases::{case_paths, save_case};
use crate::cli::failure::Failure;
use crate::formats::{Link, excerpt_of, read};
use crate::judge::overflow_risk;

const MAX_SHOWN_LINES: usize = 24;
const MAX_SHOWN_CHARS: usize = 200;

pub(super) fn report(
    options: &Options,
    finding: &Finding,
    number: u32,
    is_minimal: bool,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let instance = &finding.solution.instance;
    let text = instance.to_string();
    let outcome = if is_minimal { "shrunk to" } else { "shrunk, until time ran out, to" };
    writeln!(out, "{}.", finding.fault)?;
    writeln!(
        out,
        "Instance {number} failed, and was {outcome} {} × {}:\n",
        instance.breweries().len(),
        instance.stores().len()
    )?;
    shown_lines(&text).iter().try_for_each(|line| writeln!(out, "  {line}"))?;

    let expected = shown_lines(&format!("expected\n{}", finding.solution));
    let output = if finding.run.output.trim().is_empty() { "(nothing)" } else { &finding.run.output };
    let actual = shown_lines(&format!("actual\n{output}"));
    let width = expected.iter().map(|line| line.chars().count()).max().unwrap_or(0);
    writeln!(out)?;
    for row in 0..expected.len().max(actual.len()) {
        let [left, right] = [&expected, &actual].map(|lines| lines.get(row).map_or("", String::as_str));
        writeln!(out, "  {}", format!("{left:width$}  | {right}").trim_end())?;
    }
    if !finding.run.errors.trim().is_empty() {
        writeln!(out, "\nIts standard error:")?;
        shown_lines(&finding.run.errors).iter().try_for_each(|line| writeln!(out, "  {line}"))?;
    }
    if let Some(bits) = overflow_risk(&finding.solution) {
        writeln!(
            out,
            "\nOverflow is a likely cause: the exact levels or cost do not fit in signed {bits}-bit integers."
        )?;
    }

    // With the program's output after the instance, the page says what is wrong with it.
    let with_output = Some(format!("{text}\nYour output\n{}", finding.run.output))
        .filter(|it| read(it).is_ok_and(|it| it.expected.is_some()));
    let link = Link {
        text: with_output.unwrap_or_else(|| text.clone()),
        view: "steps".to_owned(),
        step: 0,
        level: "0".to_owned(),
    };
    if let Ok(fragment) = link.encode() {
        writeln!(out, "\nStep through it: {}#{fragment}", options.page.split('#').next().unwrap_or_default())?;
    }
    let is_free = |stem: &String| !case_paths(&options.out, stem).iter().any(|path| path.exists());
    let stem = (1..).map(|number| format!("failure-{number}")).find(is_free).unwrap_or_default();
    let path = save_case(&options.out, &stem, &text, &finding.solution)?;
    Ok(writeln!(out, "Saved as {}, with the right answer beside it.", path.display())?)
}

/// The start of a text, without the control characters that could drive a terminal.
fn shown_lines(text: &str) -> Vec<String> {
    let shown = text.lines().take(MAX_SHOWN_LINES).map(|line| excerpt_of(line, MAX_SHOWN_CHARS));
    shown.chain(text.lines().nth(MAX_SHOWN_LINES).map(|_| "…".to_owned())).collect()
}
