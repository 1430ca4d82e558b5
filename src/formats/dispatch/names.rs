//! Names in the cells of a table, written so that they read back the same and stay text in a spreadsheet.

use crate::instance::MAX_NAME_CHARS;

/// A spreadsheet runs a cell that opens with one of these. A bracket is how a sheet says that there is no name.
const GUARDED_SIGNS: [char; 5] = ['=', '+', '-', '@', '('];

fn is_number(name: &str) -> bool {
    !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether it gets an apostrophe before it.
fn needs_guard(name: &str) -> bool {
    let bare = name.trim_start_matches('\'');
    bare.starts_with(GUARDED_SIGNS) || is_number(bare)
}

pub(crate) fn name_cell(name: &str) -> String {
    let guard = if needs_guard(name) { "'" } else { "" };
    let is_bare = name.chars().all(|letter| letter.is_alphanumeric() || " -.".contains(letter)) && guard.is_empty();
    if is_bare { name.to_owned() } else { format!("\"{guard}{}\"", name.replace('"', "\"\"")) }
}

pub(crate) fn unguarded(content: &str) -> &str {
    content.strip_prefix('\'').filter(|name| needs_guard(name)).unwrap_or(content)
}

/// A bare number would read as an amount in a sentence or a label.
pub(super) fn generator_named(content: &str) -> String {
    if is_number(content) && content.len() < MAX_NAME_CHARS {
        format!("G{content}")
    } else {
        unguarded(content).to_owned()
    }
}
