//! Reads the contest's text form: a header, the breweries, the capacities and a matrix of paths.
//!
//! It is read a record to a line, which lets a short or long line take the blame. Text that is not laid out that way
//! is read as a judge reads it, as one run of numbers.

use super::columns::{MAX_WEIGHED, Order, could_list_columns, has_columns_as_rows, order_in};
use super::opening::{has_line_structure, opens_like_contest, starts_after_heading};
use super::plain_row::take_plain_row;
use crate::formats::source::body::{Body, read_ending};
use crate::formats::source::cause::Cause;
use crate::formats::source::cells::{
    Line, cells, coefficient, is_digit, lines, next_cell, normalise, opens_number, whole_lines,
};
use crate::formats::source::commas::{ambiguous_comma, comma_pair, grouped_digits};
use crate::formats::source::doubt::Doubt;
use crate::formats::source::error::{Place, ReadError, after, excerpt, offset_in};
use crate::formats::source::expected::Expected;
use crate::formats::source::note::Note;
use crate::formats::source::places::{Kind, RecordSpan};
use crate::instance::{Brewery, Draft, Id, Limit, Path, Store};
use crate::number::Exact;

/// A line after the instance, below which stands what some program printed.
pub(crate) const OUTPUT_HEADING: &str = "Your output";

/// Reads an instance that is followed by `OUTPUT_HEADING`, and then by anything at all.
pub(crate) fn read_with_output(text: &str) -> Option<Body<'_>> {
    let heading = text.contains(OUTPUT_HEADING).then(|| whole_lines(text).find(|it| it.trim() == OUTPUT_HEADING))??;
    let instance = &text[..offset_in(text, heading)];
    let body = read_text_form(instance).ok()?;
    let output = after(text, heading).trim();
    // A code fence that opened above the instance closes below the output.
    let is_fenced = instance.matches("```").count() % 2 == 1;
    let output = output.split_once("```").filter(|_| is_fenced).map_or(output, |(inside, _)| inside.trim());
    Some(Body { expected: (!output.is_empty()).then(|| output.to_owned()), ..body })
}

pub(crate) fn read_text_form(text: &str) -> Result<Body<'_>, ReadError> {
    read_from(text, text).or_else(|error| read_after_heading(text).ok_or(error))
}

/// For a heading on the same line as the first numbers. It may have a number too, so only one way may fit.
fn read_after_heading(text: &str) -> Option<Body<'_>> {
    let read = |start: &str| Some((read_from(text, after(text, &start[..0])).ok()?, offset_in(text, start)));
    let ([Some((mut body, start)), None] | [None, Some((mut body, start))]) = starts_after_heading(text)?.map(read)
    else {
        return None;
    };
    body.prose = vec![&text[..start], &text[start..]];
    Some(body)
}

/// `rest` is the end of `text` that holds the instance.
fn read_from<'t>(text: &'t str, rest: &'t str) -> Result<Body<'t>, ReadError> {
    let read = |layout| Reader { later_lines: rest, ..Reader::new(text, layout) }.read();
    let line_error = match read(Layout::RecordPerLine) {
        Err(error) if matches!(*error.cause, Cause::LineLength { .. }) => error,
        other => return other,
    };
    if has_line_structure(rest) { read(Layout::Regrouped).map_err(|_| line_error) } else { read(Layout::Free) }
}

/// Some of the first lines after an instance may be its output.
fn second_instance(ending: &str) -> Option<&str> {
    let mut starts = lines(ending).map(|line| line.data).filter(|data| !data.is_empty()).take(3);
    starts.find(|data| opens_like_contest(after(ending, &data[..0])))
}

#[derive(Clone, Copy, PartialEq)]
enum Layout {
    RecordPerLine,
    /// A record may wrap, and a line may hold several, but no line holds a piece of one beside another. That would
    /// be a short line and a long line making up for each other.
    Regrouped,
    Free,
}

/// The header, a brewery, the capacities or a row of the matrix.
struct Record {
    expected: Expected,
    count: usize,
    starts_mid_line: bool,
    wraps: bool,
}

struct Reader<'t> {
    text: &'t str,
    layout: Layout,
    record: Record,
    /// The numbers on the current line, the unread part of them, and the text after that line.
    line: &'t str,
    unread: &'t str,
    later_lines: &'t str,
    header_has_commas: bool,
    breweries: usize,
    has_remarks: bool,
    weighed: usize,
    doubt: Option<Doubt>,
    spans: Vec<RecordSpan<'t>>,
}

impl<'t> Reader<'t> {
    fn new(text: &'t str, layout: Layout) -> Self {
        let record = Record { expected: Expected::Header, count: 0, starts_mid_line: false, wraps: false };
        let start = &text[..0];
        Self {
            text,
            layout,
            record,
            line: start,
            unread: start,
            later_lines: text,
            header_has_commas: false,
            breweries: 0,
            has_remarks: false,
            weighed: 0,
            doubt: None,
            spans: Vec::new(),
        }
    }

    fn read(mut self) -> Result<Body<'t>, ReadError> {
        let mut draft = Draft::default();
        self.begin(Expected::Header, 2)?;
        let opening = self.line;
        self.header_has_commas = comma_pair(opening).is_some();
        let (n, m) = (self.count('n', Limit::Breweries)?, self.count('m', Limit::Stores)?);
        (self.breweries, self.weighed) = (n, 0);
        self.add_span(Kind::Header, 0, opening);
        for brewery in (0..n).map(Id) {
            let start = self.begin(Expected::Brewery { brewery }, 3)?;
            let mut next = |letter| self.number(Expected::Coefficient { letter, brewery });
            draft.breweries.push(Brewery { a: next('a')?, b: next('b')?, c: next('c')?, ..Brewery::default() });
            self.add_span(Kind::Brewery, brewery.0, start);
        }
        let start = self.begin(Expected::Capacities, m)?;
        for store in (0..m).map(Id) {
            let cell = self.cell()?;
            let d = coefficient(cell, || Expected::Capacity { store }).map_err(|cause| self.blame(cell, cause))?;
            draft.stores.push(Store { d, name: None });
            self.add_span(Kind::Store, store.0, cell);
        }
        self.add_span(Kind::Capacities, 0, start);
        for brewery in (0..n).map(Id) {
            let start = self.begin(Expected::Row { brewery }, m)?;
            self.row(brewery, &mut draft.paths)?;
            self.add_span(Kind::Row, brewery.0, start);
        }
        self.end_record()?;
        let ending = after(self.text, &self.unread[..0]);
        self.weighed = 0;
        lines(ending).try_for_each(|line| self.check_remarks(line))?;
        let expected = read_ending(self.text, ending).map_err(|error| {
            second_instance(ending).map_or(error, |start| self.blame(start.trim(), Cause::SecondInstance))
        })?;
        let prose = vec![if self.has_remarks { self.text } else { ending }];
        let notes = Vec::from_iter((self.layout != Layout::RecordPerLine).then_some(Note::Reflowed));
        let doubts = Vec::from_iter(self.doubt);
        Ok(Body { draft, opening, expected, prose, spans: self.spans, notes, doubts, ..Body::default() })
    }

    /// Marks what has been read since `start`.
    fn add_span(&mut self, kind: Kind, index: usize, start: &str) {
        let part = &self.text[offset_in(self.text, start)..offset_in(self.text, self.unread)];
        self.spans.push(RecordSpan { kind, index, part });
    }

    fn blame(&self, part: &str, cause: impl Into<Cause>) -> ReadError {
        ReadError::at(self.text, part, cause)
    }

    fn wrong_length(&self, found: usize) -> ReadError {
        if let Some(pair) = comma_pair(self.line).filter(|_| !self.header_has_commas && found > self.record.count) {
            return self.blame(pair, Cause::Comma { found: excerpt(pair) });
        }
        let Record { expected, count, .. } = &self.record;
        // On a long line, the surplus. On a short one, all of it.
        let surplus = cells(self.line).nth(*count).map(|cell| after(self.line, &cell[..0]));
        self.blame(
            surplus.unwrap_or(self.line).trim(),
            Cause::LineLength { expected: expected.clone(), count: *count, found },
        )
    }

    /// Checks that the layout lets the record end here, and tells whether its line goes on.
    fn end_record(&self) -> Result<bool, ReadError> {
        let line_goes_on = cells(self.unread).next().is_some();
        let may_go_on = self.layout == Layout::Free || (self.layout == Layout::Regrouped && !self.record.wraps);
        if line_goes_on && !may_go_on { Err(self.wrong_length(cells(self.line).count())) } else { Ok(line_goes_on) }
    }

    /// Moves to a record, and returns the text that it starts.
    fn begin(&mut self, expected: Expected, count: usize) -> Result<&'t str, ReadError> {
        let starts_mid_line = self.end_record()?;
        self.record = Record { expected, count, starts_mid_line, wraps: false };
        if !starts_mid_line {
            self.next_line()?;
        }
        Ok(self.unread)
    }

    /// A heading may stand over a section. Anywhere else, or with digits in it, it may be a mistyped record.
    fn may_skip(&self, heading: &str) -> bool {
        match self.record.expected {
            _ if self.record.wraps => false,
            Expected::Header => true,
            Expected::Brewery { brewery: Id(0) } | Expected::Capacities | Expected::Row { brewery: Id(0) } => {
                // Columns headed c, b, a would be misread.
                let letters =
                    cells(heading).map(str::to_ascii_lowercase).filter(|cell| matches!(&cell[..], "a" | "b" | "c"));
                !heading.contains(is_digit) && letters.is_sorted()
            }
            _ => false,
        }
    }

    fn check_remarks(&mut self, line: Line) -> Result<(), ReadError> {
        let is_first = self.record.expected == Expected::Brewery { brewery: Id(0) };
        let refuse = |remark| Err(ReadError::at(self.text, remark, Cause::Heading { found: excerpt(remark) }));
        for remark in [line.heading, line.comment] {
            if self.weighed < MAX_WEIGHED && could_list_columns(remark) {
                self.weighed += 1;
                // With numbers among its words, it is more likely a mistyped record.
                match order_in(remark, is_first && line.data.is_empty() && !cells(remark).any(opens_number)) {
                    Order::Other => return refuse(remark),
                    Order::Unknown if remark == line.heading && self.doubt.is_none() => {
                        let line = Place::of(self.text, remark).line;
                        self.doubt = Some(Doubt::Heading { line, text: excerpt(remark) });
                    }
                    _ => {}
                }
            }
        }
        let opens_breweries = is_first && !line.data.is_empty();
        if opens_breweries && has_columns_as_rows(after(self.text, &line.heading[..0]), self.breweries) {
            return refuse(line.heading);
        }
        Ok(())
    }

    fn next_line(&mut self) -> Result<(), ReadError> {
        for (skipped, line) in lines(self.later_lines).enumerate() {
            Limit::Lines.admit_so_far(skipped).map_err(|cause| self.blame(line.data, cause))?;
            if !line.heading.is_empty() || !line.comment.is_empty() {
                self.has_remarks = true;
                self.check_remarks(line)?;
            }
            let may_group = !self.header_has_commas
                && matches!(self.record.expected, Expected::Brewery { .. } | Expected::Capacities);
            if let Some(pair) = ambiguous_comma(line.data).or_else(|| may_group.then(|| grouped_digits(line.data))?) {
                return Err(self.blame(pair, Cause::Comma { found: excerpt(pair) }));
            }
            if !line.data.is_empty() {
                (self.line, self.unread, self.later_lines) = (line.data, line.data, after(self.text, line.comment));
                return Ok(());
            }
            if !line.heading.is_empty() && !self.may_skip(line.heading) {
                return Err(ReadError::unexpected(self.text, line.heading, self.record.expected.clone()));
            }
        }
        Err(ReadError::ended(self.text, self.record.expected.clone()))
    }

    fn cell(&mut self) -> Result<&'t str, ReadError> {
        loop {
            if let Some(cell) = next_cell(&mut self.unread) {
                return Ok(cell);
            }
            if self.layout == Layout::RecordPerLine || (self.layout == Layout::Regrouped && self.record.starts_mid_line)
            {
                return Err(self.wrong_length(cells(self.line).count()));
            }
            self.record.wraps = true;
            self.next_line()?;
        }
    }

    fn number(&mut self, expected: Expected) -> Result<Exact, ReadError> {
        let cell = self.cell()?;
        coefficient(cell, || expected).map_err(|cause| self.blame(cell, cause))
    }

    fn count(&mut self, letter: char, limit: Limit) -> Result<usize, ReadError> {
        let cell = self.cell()?;
        let expected = || Expected::Count { letter };
        let value = coefficient(cell, expected).map_err(|cause| self.blame(cell, cause))?;
        if value > Exact::from(limit.most() as u64) {
            return Err(self.blame(cell, limit.exceeded_by(excerpt(cell))));
        }
        let count = value.to_integer().filter(|&count| count > 0).map(|count| count as usize);
        count.ok_or_else(|| self.blame(cell, Cause::Unexpected { expected: expected(), found: excerpt(cell) }))
    }

    fn row(&mut self, brewery: Id, paths: &mut Vec<Path>) -> Result<(), ReadError> {
        let path_to = |store| Path { brewery: brewery.0, store };
        let line = self.unread.trim_ascii_end();
        if take_plain_row(line, self.record.count, |store| paths.push(path_to(store))) {
            self.unread = &self.unread[line.len()..];
            return Limit::Paths.admit_so_far(paths.len()).map_err(|cause| self.blame(&line[..1], cause));
        }
        let first = self.cell()?;
        let digits = normalise(first);
        let alone_on_line = self.layout == Layout::RecordPerLine && cells(self.unread).next().is_none();
        let is_packed = digits.len() > 1 && digits.bytes().all(|byte| byte.is_ascii_digit());
        if is_packed && digits.len() == self.record.count {
            for (store, entry) in first.matches(is_digit).enumerate() {
                paths.extend(self.entry(entry, brewery, store)?.then(|| path_to(store)));
            }
        } else if is_packed && alone_on_line {
            return Err(self.wrong_length(digits.len()));
        } else {
            for store in 0..self.record.count {
                let cell = if store == 0 { first } else { self.cell()? };
                paths.extend(self.entry(cell, brewery, store)?.then(|| path_to(store)));
            }
        }
        Limit::Paths.admit_so_far(paths.len()).map_err(|cause| self.blame(first, cause))
    }

    fn entry(&self, cell: &str, brewery: Id, store: usize) -> Result<bool, ReadError> {
        if let "0" | "1" = cell {
            return Ok(cell == "1");
        }
        let expected = || Expected::Entry { brewery, store: Id(store) };
        let spelling = normalise(cell);
        let value = match spelling.as_bytes() {
            [digit] | [digit, b'.', b'0'] => digit.checked_sub(b'0').map(u64::from),
            // 01 is more likely two entries run together than a padded 1.
            [b'0', b'0'..=b'9', ..] => None,
            _ => coefficient(cell, expected).ok().and_then(|value| value.to_integer()),
        };
        match value {
            Some(value @ 0..=1) => Ok(value == 1),
            _ => Err(self.blame(cell, Cause::Unexpected { expected: expected(), found: excerpt(cell) })),
        }
    }
}
