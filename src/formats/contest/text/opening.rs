//! What the first lines of a text say of its form.

use crate::formats::source::cells::{Line, cells, is_digit, opening_lines, opens_number};

/// Whether the first numbers are two whole ones on a line of their own.
pub(crate) fn has_sizes(text: &str) -> bool {
    let first = opening_lines(text).map(|line| line.data).find(|data| !data.is_empty()).unwrap_or("");
    cells(first).take(3).count() == 2 && cells(first).all(|cell| cell.chars().all(is_digit))
}

/// Whether a line of three numbers follows the sizes, as no row of a table would.
pub(crate) fn opens_like_contest(text: &str) -> bool {
    let mut data = opening_lines(text).filter(|line| !line.data.is_empty());
    let is_bare = data.next().is_some_and(|sizes| sizes.heading.is_empty());
    is_bare && has_sizes(text) && data.next().is_some_and(|line| cells(line.data).take(4).count() == 3)
}

/// Whether the text opens like a header and breweries on lines of their own, give or take a slip.
pub(super) fn has_line_structure(text: &str) -> bool {
    let mut lengths = opening_lines(text).map(|line| cells(line.data).take(6).count()).filter(|&length| length > 0);
    matches!(
        [lengths.next(), lengths.next(), lengths.next()],
        [Some(2), Some(2..=5), _] | [Some(2), _, Some(3)] | [_, Some(3), Some(3)]
    )
}

/// The first line's number, if every line starts with its own, as when an instance is copied from an editor.
pub(crate) fn line_number_in(text: &str) -> Option<&str> {
    let data = opening_lines(text).map(|line| line.data).filter(|data| !data.is_empty());
    let widths: Vec<_> = data.clone().take(4).map(|data| cells(data).take(5).count()).collect();
    let number_of = |data| cells(data).next()?.trim_end_matches(['.', ':', ')']).parse::<usize>().ok();
    let first = data.clone().next().filter(|_| matches!(widths[..], [3, 4, _, _]))?;
    let start = number_of(first)?;
    data.enumerate().all(|(at, data)| number_of(data) == start.checked_add(at)).then(|| cells(first).next())?
}

/// Where the numbers start in a first line such as `Sample Input 2 1 …`: at once, or after the heading's own number.
pub(super) fn starts_after_heading<'t>(text: &'t str) -> Option<[&'t str; 2]> {
    let numbers_in = |line: Line<'t>| {
        // In `Input #1 2 1` and `### Input 2 1`, the # is part of the heading.
        let is_titled = !line.heading.is_empty() || line.comment.starts_with("##");
        cells(line.heading).chain(cells(line.comment).filter(move |_| is_titled)).skip_while(|cell| !opens_number(cell))
    };
    let has_two = |line: Line<'t>| numbers_in(line).filter(|cell| opens_number(cell)).nth(1).is_some();
    let line = opening_lines(text).find(|&line| !line.data.is_empty() || has_two(line))?;
    let mut numbers = numbers_in(line);
    Some([numbers.next()?, numbers.next()?]).filter(|_| line.data.is_empty())
}
