//! As much of MATLAB as case files use: assignments, and matrices of numbers.

use crate::formats::cells::{is_invisible, whole_lines};

/// `target = value`
#[derive(Clone, Copy)]
pub(super) struct Assignment<'t> {
    pub target: &'t str,
    pub value: &'t str,
}

/// The name of what is assigned to: `gen` for `mpc.gen`, for `mpc.gen(1, 2)`, and for the `gen` of format version 1.
pub(super) fn field_of(target: &str) -> &str {
    let name = target.split(['(', '{']).next().unwrap_or(target);
    name.split('.').nth(1).unwrap_or(name).trim_matches(is_blank)
}

fn is_blank(character: char) -> bool {
    character.is_whitespace() || is_invisible(character)
}

pub(crate) fn is_case(text: &str) -> bool {
    whole_lines(text).filter(|line| !line.trim_start_matches(is_blank).starts_with(['#', '%'])).any(|line| {
        let Some((target, value)) = line.split_once('=') else { return false };
        let is_matrix = matches!(field_of(target), "bus" | "gen" | "gencost") && value.trim_start().starts_with('[');
        is_matrix || target.split_whitespace().eq(["function", "mpc"])
    })
}

fn line_length(text: &[u8]) -> usize {
    text.iter().position(|byte| matches!(byte, b'\n' | b'\r')).unwrap_or(text.len())
}

/// The length of the comment or line continuation at `at`, if there is one.
#[inline]
fn skippable(text: &str, at: usize) -> Option<usize> {
    matches!(text.as_bytes()[at], b'%' | b'#' | b'.').then(|| skippable_length(text, at))?
}

fn skippable_length(text: &str, at: usize) -> Option<usize> {
    let rest = &text.as_bytes()[at..];
    match rest {
        [b'%', b'{', ..] if text[at + 2..at + line_length(rest)].trim().is_empty() => {
            Some(text[at..].find("%}").map_or(rest.len(), |end| end + 2))
        }
        [b'%' | b'#', ..] => Some(line_length(rest)),
        [b'.', b'.', b'.', ..] => {
            let length = line_length(rest);
            Some((length + 1 + usize::from(rest[length..].starts_with(b"\r\n"))).min(rest.len()))
        }
        _ => None,
    }
}

pub(super) fn assignments(text: &str) -> impl Iterator<Item = Assignment<'_>> {
    let (bytes, mut at) = (text.as_bytes(), 0);
    std::iter::from_fn(move || {
        // The statement's first byte, its equals sign, and the end of its last word.
        let (mut start, mut equals, mut end, mut depth) = (None, None, at, 0usize);
        while at < bytes.len() {
            if let Some(length) = skippable(text, at) {
                at += length;
                continue;
            }
            let (here, byte) = (at, bytes[at]);
            at += 1;
            match byte {
                b';' | b',' | b'\n' | b'\r' if depth == 0 && equals.is_some() => break,
                b';' | b',' | b'\n' | b'\r' if depth == 0 => start = None,
                b'(' | b'[' | b'{' => depth += 1,
                b')' | b']' | b'}' => depth = depth.saturating_sub(1),
                b'=' if depth == 0 => equals = equals.or(Some(here)),
                // Straight after a value, an apostrophe transposes it.
                b'\'' | b'"' if end < here || here == 0 || b"=,;([{".contains(&bytes[here - 1]) => {
                    let close = bytes[at..].iter().position(|&it| it == byte || matches!(it, b'\n' | b'\r'));
                    at += close.filter(|&length| bytes[at + length] == byte).map_or(0, |length| length + 1);
                }
                _ => {}
            }
            if !byte.is_ascii_whitespace() && !matches!(byte, b';' | b',') {
                start = start.or(Some(here));
                end = at;
            }
        }
        let (start, equals) = (start?, equals?);
        Some(Assignment { target: text[start..equals].trim_matches(is_blank), value: text[equals + 1..end].trim() })
    })
}

/// The rows between the brackets of a matrix. Each has its first `most` cells, and its length.
pub(super) fn rows(inside: &str, most: usize) -> impl Iterator<Item = Row<'_>> {
    let (bytes, mut at) = (inside.as_bytes(), 0);
    std::iter::from_fn(move || {
        let (mut cells, mut length, mut start, mut end) = (Vec::new(), 0, at, at);
        while at < bytes.len() {
            match (skippable(inside, at), bytes[at]) {
                (Some(skipped), _) => at += skipped,
                (None, b';' | b'\n' | b'\r') if length > 0 => break,
                (None, b';' | b'\n' | b'\r' | b' ' | b'\t' | b',') => at += 1,
                (None, _) => {
                    let cell_start = at;
                    while at < bytes.len()
                        && !matches!(bytes[at], b';' | b'\n' | b'\r' | b' ' | b'\t' | b',')
                        && skippable(inside, at).is_none()
                    {
                        at += 1;
                    }
                    cells.extend((length < most).then(|| &inside[cell_start..at]));
                    (start, end) = (if length == 0 { cell_start } else { start }, at);
                    length += 1;
                }
            }
        }
        (length > 0).then(|| Row { text: &inside[start..end], cells, length })
    })
}

pub(super) struct Row<'t> {
    pub text: &'t str,
    pub cells: Vec<&'t str>,
    pub length: usize,
}
