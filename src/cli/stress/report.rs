//! Saves a failing instance and says what went wrong on it.

use std::io::{self, Write};
use std::path::PathBuf;

use super::capture::MAX_OUTPUT_BYTES;
use super::options::Options;
use crate::cli::cases::{case_paths, save_case};
use crate::cli::failure::Failure;
use crate::formats::{MAX_SHOWN_CHARS, MAX_SHOWN_LINES, excerpt_of, first_lines};
use crate::judge::causes::Suspect;
use crate::judge::stress::{CPP_PROBE, Origin, PYTHON_PROBE, Shrinking, Termination, TestReport};

/// Of a long standard error, these come before its end: Java names an exception above its trace.
const FIRST_ERROR_LINES: usize = 3;

pub(super) fn write_report(options: &Options, report: &TestReport, out: &mut impl Write) -> Result<(), Failure> {
    // Saved first, since after a hang-up nothing can be shown. Shown even if it cannot be saved.
    let saved = save(options, report);
    writeln!(out, "{}.", fault(options, report))?;
    write_instance(report, out)?;
    write_outputs(report, out)?;
    write_causes(options, report, out)?;
    let page = options.page.split('#').next().unwrap_or_default();
    if let Some(fragment) = &report.link {
        writeln!(out, "\nStep through it: {page}#{fragment}")?;
    }
    let placing = report.placing.as_ref().filter(|placing| placing.fault.example().is_some());
    if let Some(fragment) = placing.and_then(|placing| placing.link.as_ref()) {
        writeln!(out, "See the curve: {page}#{fragment}")?;
    }
    if let Some(pattern) = report.pattern.as_ref().filter(|pattern| pattern.has_advice) {
        let (mark, (_, section)) = (if page.contains('?') { '&' } else { '?' }, pattern.condition.advice());
        writeln!(out, "Read about it: {page}{mark}learn#{section}")?;
    }
    Ok(writeln!(out, "Saved as {}, with the right answer beside it.", saved?.display())?)
}

fn fault(options: &Options, TestReport { run, verdict, .. }: &TestReport) -> String {
    match (&run.ending, verdict, options.files.last()) {
        (Termination::TimedOut, ..) => format!("Time-out: still running after {:?}", options.time_limit),
        (Termination::Flooded, ..) => format!("Too much output: more than {MAX_OUTPUT_BYTES} bytes"),
        (Termination::TooMuchMemory, ..) => format!("Too much memory: more than {} MB", options.memory_limit),
        (Termination::Crashed(status), ..) => format!("Crash: {status}"),
        (.., Some(name)) if run.is_silent() => format!("Wrong answer: nothing was written to {name}"),
        (_, verdict, _) => verdict.iter().fold("Wrong answer".to_owned(), |lead, it| format!("{lead}: {it}")),
    }
}

fn save(options: &Options, report: &TestReport) -> Result<PathBuf, Failure> {
    let is_free = |stem: &String| !case_paths(&options.out, stem).iter().any(|path| path.exists());
    let stem = (1..).map(|number| format!("failure-{number}")).find(is_free).unwrap_or_default();
    save_case(&options.out, &stem, &report.input, &report.solution)
}

fn write_causes(options: &Options, report: &TestReport, out: &mut impl Write) -> io::Result<()> {
    let TestReport { tried, failed, .. } = *report;
    if report.shrinking == Shrinking::Pointless && report.suspects.is_empty() {
        writeln!(out, "\nLikely causes:")?;
        return causes_of_silence(options, &report.run.ending).iter().try_for_each(|it| writeln!(out, "  - {it}"));
    }
    if let Some(placing) = &report.placing {
        writeln!(out, "\n{placing}")?;
        if let Some(example) = placing.fault.example() {
            writeln!(out, "{example} The smallest instance that shows this is:\n")?;
            first_lines(&placing.input).iter().try_for_each(|line| writeln!(out, "  {line}"))?;
        }
    }
    if let Some(pattern) = &report.pattern {
        writeln!(out, "\n{pattern}")?;
        pattern.example().iter().try_for_each(|example| writeln!(out, "{example}"))?;
        if pattern.has_advice {
            writeln!(out, "{}", pattern.condition.advice().0)?;
        }
    } else if failed > 0 && !matches!(report.suspects[..], [Suspect::Illegal { .. }]) {
        let has_clue = report.placing.is_some() || report.resemblance.is_some() || !report.suspects.is_empty();
        let remark = if failed < tried && !has_clue { ", and nothing was found that sets those apart" } else { "" };
        writeln!(out, "\nIt failed on {failed} of {tried} instances{remark}.")?;
    }
    report.resemblance.iter().try_for_each(|resemblance| writeln!(out, "\n{resemblance}"))?;
    report.suspects.iter().try_for_each(|suspect| writeln!(out, "\n{suspect}"))?;
    if report.is_cut_short {
        writeln!(out, "\nThe search for causes was cut short. --explain-time gives it longer.")?;
    }
    if report.lacks_probes {
        let lead =
            "If it follows the curve of flow against λ, add this after each maximum flow to have the fault placed:";
        writeln!(out, "\n{lead}\n  {}", probe_line(options))?;
    }
    Ok(())
}

/// In the language that the command suggests.
fn probe_line(options: &Options) -> &'static str {
    let words: Vec<_> = options.command.iter().map(|word| word.to_string_lossy()).collect();
    if words.iter().any(|word| word.ends_with(".py")) {
        PYTHON_PROBE
    } else if words[0].trim_end_matches(".exe").ends_with("java") {
        r#"System.err.println("lambda = " + lambda + ", flow = " + flow);"#
    } else {
        CPP_PROBE
    }
}

fn write_instance(
    &TestReport { origin, shrinking, ref solution, ref input, ref run, .. }: &TestReport,
    out: &mut impl Write,
) -> io::Result<()> {
    let subject = match origin {
        Origin::LastFailure => "The last failure".to_owned(),
        Origin::Sample => "The problem's sample".to_owned(),
        Origin::Generated { number } => format!("Instance {number}"),
    };
    let until = match shrinking {
        Shrinking::Pointless => {
            let how = if run.is_silent() { "with no output" } else { "as any instance would" };
            return writeln!(out, "{subject} failed {how}, so it was left as it is.");
        }
        Shrinking::Minimal => "",
        Shrinking::OutOfTime => ", until time ran out,",
        Shrinking::Interrupted => ", until you interrupted,",
    };
    let (n, m) = (solution.instance.breweries().len(), solution.instance.stores().len());
    writeln!(out, "{subject} failed, and was shrunk{until} to {n} × {m}:\n")?;
    let lines =
        if shrinking == Shrinking::Minimal { input.lines().map(Into::into).collect() } else { first_lines(input) };
    lines.iter().try_for_each(|line| writeln!(out, "  {line}"))
}

fn write_outputs(TestReport { solution, run, .. }: &TestReport, out: &mut impl Write) -> io::Result<()> {
    let expected = first_lines(&format!("expected\n{solution}"));
    let actual = first_lines(&format!("actual\n{}", if run.is_silent() { "(nothing)" } else { &run.output }));
    let width = expected.iter().map(|line| line.chars().count()).max().unwrap_or(0);
    writeln!(out)?;
    for row in 0..expected.len().max(actual.len()) {
        let [left, right] = [&expected, &actual].map(|lines| lines.get(row).map_or("", String::as_str));
        writeln!(out, "  {}", format!("{left:width$}  | {right}").trim_end())?;
    }
    if !run.errors.trim().is_empty() {
        writeln!(out, "\nIts standard error:")?;
        ends_of(run.errors.trim_end()).iter().try_for_each(|line| writeln!(out, "  {line}"))?;
    }
    Ok(())
}

fn causes_of_silence(options: &Options, ending: &Termination) -> Vec<String> {
    let files = match &options.files[..] {
        [input, output] => format!(
            "It does not read {input} and write {output}. Give --files the names that it opens, or leave --files out."
        ),
        _ => "It opens files by name, as with freopen. Name them with --files IN OUT.".to_owned(),
    };
    let by_ending = match ending {
        Termination::TimedOut => {
            "It has a loop that never ends, waits for more input, or is slow to start. --time-limit gives it longer."
        }
        Termination::TooMuchMemory => {
            "It fills large arrays whatever the input, or recurses without end. See --memory-limit."
        }
        Termination::Exited => "It ends before it prints, or without flushing its output.",
        _ => "It cannot start, or crashes early. Check the command after --, and try it by hand on the saved input.",
    };
    match ending {
        Termination::TimedOut => vec![by_ending.to_owned()],
        Termination::TooMuchMemory => vec![by_ending.to_owned(), files],
        _ => vec![files, by_ending.to_owned()],
    }
}

/// Like `first_lines`, but it is the middle that is left out, of the text and of each line.
fn ends_of(text: &str) -> Vec<String> {
    let mut lines: Vec<&str> = text.lines().collect();
    if lines.len() > FIRST_ERROR_LINES + MAX_SHOWN_LINES {
        lines.splice(FIRST_ERROR_LINES..lines.len() - MAX_SHOWN_LINES, ["…"]);
    }
    let shorten = |line: &str| match line.char_indices().rev().nth(MAX_SHOWN_CHARS - 1) {
        Some((tail, _)) => excerpt_of(&line[..tail], MAX_SHOWN_CHARS) + &excerpt_of(&line[tail..], MAX_SHOWN_CHARS),
        None => excerpt_of(line, MAX_SHOWN_CHARS),
    };
    lines.into_iter().map(shorten).collect()
}
