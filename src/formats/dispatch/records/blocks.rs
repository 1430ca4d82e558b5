//! Finds the matrices and lists in a script, and stands them side by side.

use super::brackets::{Block, OPENINGS, rest_of_line};
use super::header::header_in;
use super::lines::is_comment;
use super::setting::{Setting, Subject};
use super::sheet::{Cells, Layout, Sheet};
use super::split::{Delimiter, Record, content};
use crate::formats::dispatch::words::heading::Heading;
use crate::formats::dispatch::words::{feature_in, is_among, simplified};
use crate::formats::source::cause::{Cause, Feature};
use crate::formats::source::cells::{is_digit, opens_number};
use crate::formats::source::error::{ReadError, after, end_of, excerpt, offset_in, span};
use crate::instance::Limit;

/// What may stand between the sign and the bracket, because it leaves the numbers as they are.
const WRAPPERS: &str = "np.array( numpy.array( array( np.asarray( np.matrix( pd.DataFrame( list( vec!";
const DECLARATIONS: &str = "const let var static final double float int";
/// How far into a statement its bracket is looked for.
const MAX_HEAD_LENGTH: usize = 200;

struct Named<'t> {
    name: &'t str,
    block: Block<'t>,
    /// The line before it.
    above: Option<&'t str>,
}

fn head_of(statement: &str) -> &str {
    let end = (0..=statement.len().min(MAX_HEAD_LENGTH)).rfind(|&at| statement.is_char_boundary(at));
    &statement[..end.unwrap_or(0)]
}

/// The name and the value of `name = value`. A statement that opens with a bracket is all value.
fn assignment(statement: &str) -> Option<(&str, &str)> {
    if statement.starts_with(OPENINGS) {
        return Some((&statement[..0], statement));
    }
    let head = head_of(statement);
    let sign = head.matches(['=', '＝']).next().filter(|_| !head.starts_with(['"', '\'']));
    let sign = sign.or_else(|| head.matches("<-").next()).or_else(|| head.matches(':').next())?;
    let mut name = statement[..offset_in(statement, sign)].trim_end_matches([':', ' ', '\t']);
    while let Some((_, rest)) = name.split_once(' ').filter(|it| is_among(DECLARATIONS, it.0)) {
        name = rest;
    }
    // As in C's "double c1[3]".
    let name = name.split_once('[').filter(|it| it.1.trim_start_matches(is_digit) == "]").map_or(name, |it| it.0);
    Some((name, after(statement, sign).trim_start()))
}

/// The value from its first bracket, if it has one.
fn unwrapped(value: &str) -> Option<&str> {
    let value = WRAPPERS.split(' ').find_map(|call| value.strip_prefix(call)).unwrap_or(value).trim_start();
    // R's vectors.
    Some(value.strip_prefix('c').unwrap_or(value)).filter(|it| it.starts_with(OPENINGS))
}

/// Whether a value is in braces and has keys, so that each of its entries is a statement.
fn is_dictionary(text: &str, value: &str) -> bool {
    let inside = head_of(after(text, &value[..1])).trim_start();
    value.starts_with('{') && inside.split_once(':').is_some_and(|(key, _)| !key.contains([',', '[', '}', '\n']))
}

/// What follows a block on its line, once the brackets of any wrapper are closed.
fn ending<'t>(text: &'t str, block: &Block) -> &'t str {
    let mut rest = after(text, block.text);
    let is_list = block.rows.len() == 1 || block.rows.iter().all(|row| row.cells.len() == 1);
    let closings = [", dtype=float", ")", "}", " ", "\t", "MW"].into_iter().chain(is_list.then_some("'"));
    while let Some(shorter) = closings.clone().find_map(|it| rest.strip_prefix(it)) {
        rest = shorter;
    }
    rest
}

fn computed(text: &str, statement: &str) -> ReadError {
    let (found, feature) = (excerpt(statement), feature_in(&simplified(statement)).filter(|&it| it == Feature::Losses));
    let is_losses = feature.is_some() && !statement.starts_with('b');
    ReadError::at(
        text,
        statement,
        if is_losses { Cause::SideLine { found, feature } } else { Cause::Computed { found } },
    )
}

#[derive(Default)]
struct Gathered<'t> {
    blocks: Vec<Named<'t>>,
    /// The statements that are no blocks.
    side_lines: Vec<&'t str>,
    fault: Option<ReadError>,
}

fn gather<'t>(text: &'t str, lines: &[&'t str]) -> Result<Gathered<'t>, ReadError> {
    let (Gathered { mut blocks, mut side_lines, mut fault }, mut taken) = (Gathered::default(), 0);
    let mut statements = 0;
    for (at, line) in lines.iter().enumerate() {
        let end = offset_in(text, line) + line.len();
        while taken < end {
            let statement =
                text[taken.max(offset_in(text, line))..end].trim_start_matches([' ', '\t', ';', ',', '\u{FEFF}']);
            statements += 1;
            Limit::Lines.admit_so_far(statements).map_err(|cause| ReadError::at(text, statement, cause))?;
            let is_told = Setting::of(head_of(statement)).is_some_and(|it| it.subject != Subject::Cost);
            let assigned = assignment(statement).filter(|_| !is_told && !is_comment(statement));
            let Some((name, value)) = assigned.and_then(|(name, value)| Some((name, unwrapped(value)?))) else {
                side_lines.extend(statement.contains(char::is_alphanumeric).then_some(statement));
                break;
            };
            if is_dictionary(text, value) {
                taken = offset_in(text, value) + 1;
                continue;
            }
            // Such as "(1) Find the outputs", or "cost = (a + b*P) * price".
            let first_line = head_of(value).trim_start_matches(|it: char| OPENINGS.contains(&it) || it.is_whitespace());
            let is_words = first_line.starts_with(char::is_alphabetic) && !first_line.to_lowercase().contains("inf");
            let is_label = name.is_empty() && first_line.trim_start_matches(is_digit).starts_with([')', ']']);
            let is_sum = value.starts_with('(') && first_line.contains(['+', '^']);
            if (is_words && (name.is_empty() || value.starts_with('('))) || is_label || is_sum {
                side_lines.push(statement);
                break;
            }
            let block = match Block::read(text, value) {
                Ok(block) => block,
                // Each try may read to the end of the text, so only one may fail.
                Err(error) if fault.is_some() => return Err(fault.unwrap_or(error)),
                Err(error) => {
                    fault = Some(error);
                    side_lines.push(statement);
                    break;
                }
            };
            let rest = ending(text, &block);
            if !rest.is_empty() && !rest.starts_with([';', ',', '\n', '\r', '%', '#']) && !rest.starts_with("//") {
                let last_line = block.text.rsplit(['\n', '\r']).next().unwrap_or(block.text);
                fault.get_or_insert_with(|| computed(text, span(text, last_line, rest_of_line(rest))));
                side_lines.push(span(text, statement, rest_of_line(rest)));
                taken = offset_in(text, rest) + rest_of_line(rest).len();
                break;
            }
            taken = offset_in(text, rest);
            if block.rows.is_empty() {
                side_lines.extend((!name.is_empty()).then(|| span(text, statement, block.text)));
            } else {
                blocks.push(Named { name, block, above: at.checked_sub(1).map(|at| lines[at]) });
                Limit::Columns.admit_so_far(blocks.len()).map_err(|cause| ReadError::at(text, statement, cause))?;
            }
        }
    }
    Ok(Gathered { blocks, side_lines, fault })
}

/// Whether a statement gives one of the blocks other numbers, or makes numbers of a list of its own.
fn works_on_numbers(statement: &str, blocks: &[Named]) -> bool {
    let variable = statement.split(|it: char| !it.is_alphanumeric() && it != '_').next().unwrap_or("");
    let is_block = !variable.is_empty() && blocks.iter().any(|it| it.name == variable);
    let opens_list = |value: &str, at: usize| {
        opens_number(head_of(&value[at + 1..])) && !value[..at].ends_with(char::is_alphanumeric)
    };
    let does_work = match statement.split_once('=') {
        Some((_, value)) => is_block || value.match_indices('[').any(|(at, _)| opens_list(value, at)),
        None => is_block && after(statement, variable).starts_with('.'),
    };
    does_work && !is_comment(statement) && Setting::of(statement).is_none()
}

impl<'t> Named<'t> {
    /// Textbooks call the square matrix of loss coefficients B.
    fn is_of_losses(&self) -> bool {
        let rows = &self.block.rows;
        self.name == "B" && rows.len() > 1 && rows.len() == rows[0].cells.len()
    }

    /// Takes them from a first row of words, or finds them in a comment.
    fn headings(&mut self) -> Option<Vec<&'t str>> {
        let rows = &mut self.block.rows;
        let (width, is_words) = (rows[0].cells.len(), !rows[0].cells.iter().any(|it| opens_number(&content(it))));
        if is_words && rows.len() > 1 {
            return Some(rows.remove(0).cells);
        }
        let comments = [self.block.comment, self.above].into_iter().flatten().filter(|it| is_comment(it));
        let words = comments.map(|it| head_of(it.trim_start_matches(['%', '#', '/', ' ', '\t'])));
        let headers = words.flat_map(|words| Delimiter::ALL.map(|delimiter| header_in(words, delimiter).cells));
        let known = |cells: &[&str]| cells.iter().filter(|it| Heading::of(it).is_known()).count();
        headers.into_iter().find(|cells| cells.len() == width && 2 * known(cells) > width)
    }

    /// Its columns, and the text that it has for each row.
    fn into_columns(mut self, is_row: bool) -> (Vec<Cells<'t>>, Vec<&'t str>) {
        let width = self.block.rows[0].cells.len();
        if (self.block.rows.len() == 1 && !is_row) || width == 1 {
            let cells: Vec<_> = self.block.rows.iter().flat_map(|row| row.cells.iter().copied()).collect();
            return (vec![Cells { cells: cells.clone(), ..Cells::headed(self.name) }], cells);
        }
        let titles = self.headings().unwrap_or_else(|| vec![end_of(self.name); width]);
        let rows = &self.block.rows;
        let column =
            |(at, title)| Cells { cells: rows.iter().map(|row| row.cells[at]).collect(), ..Cells::headed(title) };
        (titles.into_iter().enumerate().map(column).collect(), rows.iter().map(|row| row.text).collect())
    }
}

/// Whether each block is one generator's row, as in `G1 = […]`, rather than a list with a value for each.
fn are_rows(blocks: &[Named], told: Option<usize>) -> bool {
    let stem = |it: &Named| it.name.trim_end_matches(is_digit).to_owned();
    let width = blocks[0].block.rows[0].cells.len();
    // Alone, C1 and C2 are as likely the costs of two generators.
    let is_heading = |name: &str| Heading::of(name).is_known() && !is_among("C1 C2 A1 A2", name);
    let is_row = |it: &Named| it.block.rows.len() == 1 && stem(it) == stem(&blocks[0]) && !is_heading(it.name);
    let are_told_rows =
        told == Some(width) && width != blocks.len() && blocks.iter().all(|it| it.block.rows.len() == 1);
    are_told_rows || (blocks.iter().all(is_row) && (told == Some(width) || told != Some(blocks.len())))
}

/// Returns `None` for a text that has no block.
pub(super) fn cut_blocks<'t>(
    text: &'t str,
    lines: &[&'t str],
    told: Option<usize>,
) -> Result<Option<Sheet<'t>>, ReadError> {
    let Gathered { mut blocks, mut side_lines, mut fault } = gather(text, lines)?;
    if let Some(at) = blocks.iter().position(|it| told.is_none() && blocks.len() > 1 && it.is_of_losses()) {
        let Named { name, block, .. } = blocks.remove(at);
        side_lines.push(span(text, name, block.text));
    }
    let Some(opening) = blocks.first().map(|it| span(text, it.name, it.block.text)) else {
        return fault.map_or(Ok(None), Err);
    };
    if let Some(statement) = side_lines.iter().find(|it| works_on_numbers(it, &blocks)) {
        fault.get_or_insert_with(|| computed(text, statement));
    }
    for line in &mut side_lines {
        // In a script, this sign is no percentage.
        *line = line.split_once(" %").map(|it| it.0).filter(|it| Setting::of(it).is_some()).unwrap_or(line);
    }
    let is_stack = are_rows(&blocks, told);
    if is_stack {
        let rows: Vec<Record> = blocks.iter_mut().flat_map(|it| it.block.rows.drain(..)).collect();
        if let Some(row) = rows.iter().find(|row| row.cells.len() != rows[0].cells.len()) {
            let (count, found) = (rows[0].cells.len(), row.cells.len());
            return Err(ReadError::at(text, row.text, Cause::RowLength { count, found, may_be_spaces: false }));
        }
        blocks.truncate(1);
        blocks[0].block.rows = rows;
    }
    let (mut columns, mut strips) = (Vec::new(), Vec::<Vec<_>>::new());
    for named in blocks {
        let whole = span(text, named.name, named.block.text);
        let (more, strip) = named.into_columns(is_stack);
        if let Some(count) = strips.first().map(Vec::len).filter(|&count| count != strip.len()) {
            fault.get_or_insert_with(|| ReadError::at(text, whole, Cause::BlockLength { count, found: strip.len() }));
            side_lines.push(whole);
            continue;
        }
        columns.extend(more);
        strips.push(strip);
        Limit::Columns.admit_so_far(columns.len()).map_err(|cause| ReadError::at(text, whole, cause))?;
    }
    let (rows, layout) = (strips[0].clone(), Layout::Blocks(strips));
    Ok(Some(Sheet {
        text,
        opening,
        columns,
        rows,
        side_lines,
        layout,
        is_joined: true,
        other_numbers: Vec::new(),
        fault,
    }))
}
