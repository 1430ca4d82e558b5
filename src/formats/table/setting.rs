//! The lines beside a table: `demand = 975` and `cost = a + b*P + c*P^2`.

use super::numbers::without_unit;
use crate::formats::cells::{is_digit, is_invisible, is_separator, plain};
use crate::formats::heading::{is_among, is_incremental, key_and_unit, simplified};

const DEMANDS: &str = "demand load pd pload pdemand totaldemand totalload systemdemand systemload loaddemand \
                       powerdemand 负荷 总负荷 需求 负荷需求 系统负荷";
const COSTS: &str = "cost fuelcost costfunction c ci f fi h hi 成本 费用";
/// Longer lines are not looked at.
const MAX_LENGTH: usize = 2000;

#[derive(Clone)]
pub(super) struct Setting<'t> {
    pub is_demand: bool,
    pub is_incremental: bool,
    pub line: &'t str,
    pub value: &'t str,
    pub unit: String,
}

/// Without the empty cells that a spreadsheet adds, or Markdown's emphasis.
fn trimmed(text: &str) -> &str {
    text.trim_matches(|it| is_separator(it) || is_invisible(it) || matches!(it, '*' | '`'))
}

fn split_at_sign(text: &str, sign: char) -> Option<(&str, &str)> {
    text.split_once(|it| plain(it) == sign)
}

impl<'t> Setting<'t> {
    pub fn of(line: &'t str) -> Option<Self> {
        let line = trimmed(["#", "//"].iter().fold(line, |line, mark| line.split(mark).next().unwrap_or(line)));
        if line.len() > MAX_LENGTH || line.starts_with('%') {
            return None;
        }
        let equation = split_at_sign(line, '=');
        let (label, value) = equation.or_else(|| split_at_sign(line, ':')).or_else(|| two_cells(line))?;
        let label = simplified(split_at_sign(label, ':').map_or(label, |it| it.1));
        let (key, unit) = key_and_unit(&label);
        let (is_demand, value) = (is_among(DEMANDS, &key), trimmed(value));
        // Without a P, such a line is somebody's answer, and with a number in its name it is one generator's.
        let is_incremental = is_incremental(&label) && value.contains(['p', 'P', 'x']) && !key.contains(is_digit);
        let is_cost = equation.is_some() && (is_incremental || is_among(COSTS, &key));
        if !is_demand && !is_cost {
            return None;
        }
        // Words in later cells are a remark, or the unit.
        let later = value.split_once(['\t', ';', '|']).or_else(|| value.split_once(",,"));
        let (value, remark) = later.filter(|it| is_demand && !it.1.contains(is_digit)).unwrap_or((value, ""));
        let value = if is_demand { without_unit(trimmed(value)) } else { value };
        let unit = format!("{unit}/{}", simplified(trimmed(remark)));
        Some(Self { is_demand, is_incremental, line, value, unit })
    }
}

/// A label and one number, as in `Demand,975`.
fn two_cells(line: &str) -> Option<(&str, &str)> {
    let (label, value) = line.split_at(line.find(is_digit)?);
    let parting = label.chars().next_back().filter(|&it| is_separator(it))?;
    let is_one = !without_unit(value).contains(|it: char| it == parting || (is_separator(it) && it != ','));
    is_one.then(|| (trimmed(label), value))
}
