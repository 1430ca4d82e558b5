//! The lines that tell what the columns cannot: `demand =`, `cost =`, `columns =` and `keep =`.

use crate::formats::dispatch::formulas::numbers::without_unit;
use crate::formats::dispatch::words::{is_among, is_incremental, key_and_unit, simplified};
use crate::formats::source::cells::{is_digit, is_invisible, is_separator, normalise, plain};
use crate::formats::source::role::Role;

pub(crate) const DEMANDS: &str = "demand load pd pload pdemand totaldemand totalload systemdemand systemload loaddemand \
                       powerdemand 负荷 总负荷 需求 负荷需求 系统负荷";
const COSTS: &str = "cost fuelcost costfunction c ci f fi h hi 成本 费用";
/// Longer lines are not looked at.
const MAX_LENGTH: usize = 2000;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Subject {
    Demand,
    Cost,
    Columns,
    /// Names a row that is a generator, though it looks like a total.
    Keep,
}

#[derive(Clone)]
pub(crate) struct Setting<'t> {
    pub subject: Subject,
    pub line: &'t str,
    pub value: &'t str,
    /// What else is said of a demand: the unit in its label, and the words in later cells.
    pub remarks: [String; 2],
}

/// Without the empty cells that a spreadsheet adds, or Markdown's emphasis.
fn trimmed(text: &str) -> &str {
    text.trim_matches(|it| is_separator(it) || is_invisible(it) || matches!(it, '*' | '`'))
}

fn split_at_sign(text: &str, sign: char) -> Option<(&str, &str)> {
    text.split_once(|it| plain(it) == sign)
}

impl<'t> Setting<'t> {
    pub fn of(whole: &'t str) -> Option<Self> {
        let line = ["#", "//", "; %", ";%"].iter().fold(whole, |line, mark| line.split(mark).next().unwrap_or(line));
        let line = trimmed(line);
        if line.len() > MAX_LENGTH || line.starts_with('%') {
            return None;
        }
        let equation = split_at_sign(line, '=').or_else(|| line.split_once("<-"));
        let (label, value) = equation.or_else(|| split_at_sign(line, ':')).or_else(|| two_cells(line))?;
        let label = label.trim_end_matches(':');
        let label = simplified(split_at_sign(label, ':').map_or(label, |it| it.1));
        let ((key, unit), value) = (key_and_unit(&label), trimmed(value));
        // Without a P, such a line is somebody's answer, and with a number in its name it is one generator's.
        let is_slope = is_incremental(&label) && value.contains(['p', 'P', 'x']) && !key.contains(is_digit);
        let subject = match &key[..] {
            _ if is_among(DEMANDS, &key) => return Some(Self::of_demand(line, value, unit)),
            _ if equation.is_none() || label.ends_with(['<', '>']) => return None,
            "columns" => Subject::Columns,
            "keep" => {
                // The name may have a #, as Hydro #1 does.
                let value = split_at_sign(whole, '=').map_or(value, |it| it.1);
                return Some(Self { subject: Subject::Keep, line, value, remarks: Default::default() });
            }
            _ if is_slope || is_among(COSTS, &key) => Subject::Cost,
            _ => return None,
        };
        Some(Self { subject, line, value, remarks: Default::default() })
    }

    pub fn of_demand(line: &'t str, value: &'t str, unit: String) -> Self {
        let later = value.split_once(['\t', ';', '|']).or_else(|| value.split_once(",,"));
        let (value, remark) = later.filter(|it| !it.1.contains(is_digit)).unwrap_or((value, ""));
        let value = without_unit(trimmed(value).trim_end_matches(['.', '。']));
        Self { subject: Subject::Demand, line, value, remarks: [unit, simplified(trimmed(remark))] }
    }

    pub fn gives_roles(&self) -> bool {
        matches!(self.subject, Subject::Cost | Subject::Columns)
    }

    pub fn about(line: &'t str, subject: Subject) -> Option<Self> {
        Self::of(line).filter(|it| it.subject == subject)
    }
}

/// A label and one number, as in `Demand,975`.
fn two_cells(line: &str) -> Option<(&str, &str)> {
    let (label, value) = line.split_at(line.find(is_digit)?);
    let parting = label.chars().next_back().filter(|&it| is_separator(it))?;
    let is_one = !without_unit(value).contains(|it: char| it == parting || (is_separator(it) && it != ','));
    is_one.then(|| (trimmed(label), value))
}

/// Reads a list such as `name, c1, -, Pmax`, or gives the word that is no role.
pub(crate) fn read_roles(list: &str) -> Result<Vec<Role>, &str> {
    let words = list.split(|it| is_separator(it) || "[]{}'".contains(it)).filter(|word| !word.is_empty());
    words.map(|word| Role::named(&normalise(word)).ok_or(word)).collect()
}
