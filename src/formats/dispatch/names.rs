//! Names in the cells of a table, written so that they read back the same and stay text in a spreadsheet.

use crate::instance::MAX_NAME_CHARS;

/// A spreadsheet runs a cell that opens with one of these. A bracket is how a sheet says that there is no name.
const GUARDED_SIGNS: [char; 5] = ['=', '+', '-', '@', '('];
const MONTHS: &str = "january february march april may june july august september october november december";

fn is_number(name: &str) -> bool {
    !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether a spreadsheet would turn it into a number, a date or a truth value, as it does `1/2`, `March 3` and `TRUE`.
pub(crate) fn is_value(name: &str) -> bool {
    let name = name.to_lowercase();
    let is_month = |word: &str| word.len() > 2 && MONTHS.split(' ').any(|month| month.starts_with(word));
    let is_in_value = |word: &str| {
        is_month(word)
            || word.is_empty()
            || (!name.starts_with(word) && ["e", "am", "pm", "年", "月", "日"].contains(&word))
    };
    matches!(&name[..], "true" | "false")
        || (name.contains(char::is_numeric) && name.split(|letter: char| !letter.is_alphabetic()).all(is_in_value))
}

/// Whether it gets an apostrophe before it.
fn needs_guard(name: &str) -> bool {
    let bare = name.trim_start_matches('\'');
    bare.starts_with(GUARDED_SIGNS) || is_value(bare)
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
