//! Chooses how a text is cut into columns.

use super::blocks::cut_blocks;
use super::header::{Start, by_headings, by_shape};
use super::lines::{is_comment, logical_lines};
use super::setting::{Setting, Subject, read_roles};
use super::sheet::Sheet;
use super::table::{cut_table, upright};
use super::two_tables::join_tables;
use crate::formats::dispatch::words::mentions;
use crate::formats::source::body::Given;
use crate::formats::source::error::ReadError;
use crate::formats::source::expected::Expected;

impl<'t> Sheet<'t> {
    pub fn cut(text: &'t str, given: Given) -> Result<Self, ReadError> {
        let lines = logical_lines(text)?;
        let stated = || lines.iter().find_map(|line| read_roles(Setting::about(line, Subject::Columns)?.value).ok());
        let told = given.columns.map(<[_]>::len).or_else(|| stated().map(|roles| roles.len()));
        let table = |start| Ok(upright(cut_table(text, &lines, start)?).with_ranges_cut(told));
        let headed = by_headings(&lines);
        // Headings in a comment may be a matrix's.
        let is_table =
            |start: &Start| start.has_rows && !is_comment(lines[start.line]) && !mentions("= <-", lines[start.line]);
        if let Some(start) = headed.clone().filter(is_table) {
            return join_tables(text, &lines, &start).unwrap_or_else(|| table(start));
        }
        if let Some(sheet) = cut_blocks(text, &lines, told)? {
            return Ok(sheet);
        }
        // Without rows that fit them, known words may be a title's.
        let shaped = || by_shape(&lines, told);
        let start = match headed {
            Some(start) if start.has_rows || (told.is_none() && !is_comment(lines[start.line])) => Some(start),
            headed => shaped().or(headed),
        };
        match (start, lines.iter().find(|line| !is_comment(line) && Setting::of(line).is_none())) {
            (Some(start), _) => table(start),
            (None, Some(first)) => Err(ReadError::unexpected(text, first, Expected::Headings)),
            (None, None) => Err(ReadError::ended(text, Expected::Headings)),
        }
    }
}
