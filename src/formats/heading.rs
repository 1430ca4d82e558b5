//! What the heading of a column says that it holds.

use super::cells::normalise;
use super::quantity::Quantity;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Name,
    Status,
    Number(Quantity),
    /// The whole cost, as a formula in P.
    Formula,
    /// One of `LETTERS`, which books use in both directions.
    Letter,
    FuelPrice,
    ValvePoint,
    /// Not understood, but it seems to bear on the cost.
    Suspect,
    /// A slip of the keys, or a word that may stand for this.
    Near(Quantity),
    Other,
}

pub(super) const LETTERS: [[&str; 3]; 3] = [["a", "b", "c"], ["alpha", "beta", "gamma"], ["α", "β", "γ"]];

const NAMES: &str = "name unit units generator generators gen plant id no number i g unitno unitid unitname unitnumber \
                     genno genid genname generatorno generatorid generatorname plantname 机组 机组号 机组编号 机组名称 名称 \
                     编号 序号 发电机";
const STATUSES: &str = "status genstatus inservice online committed available availability 状态 可用";
/// Words that add nothing to the rest of a heading.
const FILLERS: &str = "generation generator output power limit coefficient coeff coef term active real stable level \
                       bound installed rated costs cost 系数 出力 功率 项 成本 费用 有功 技术";
const QUANTITIES: [(Quantity, &str); 5] = [
    (Quantity::Quadratic, "c2 a2 quadratic quad square squared 二次"),
    (Quantity::Linear, "c1 a1 linear lin marginal variable incremental 一次 线性 边际"),
    (Quantity::Fixed, "c0 a0 fixed constant const noload 常数 固定 空载"),
    (Quantity::Cap, "capacity cap upper pnom 最大 上限 容量 额定 额定容量 装机容量"),
    (Quantity::Minimum, "lower 最小 下限"),
];
/// What may stand beside "max" or "min".
const BESIDE_LIMITS: &str = "p pg pi pgi g gen cap capacity load";
const FORMULAS: &str = "function curve formula equation characteristic 函数 特性 曲线";
const PRICES: &str = "fuel fuelcost fuelprice price 燃料价格 燃料成本 煤价 价格";
const SUSPECTS: &str = "cost price heat cubic c3 a3 c2 c1 c0 quad linear const fixed ×10 x10 10^ penalty efficiency \
                        count qty quantity tax vom $ € £ ¥ ₹ 元 价 成本 费 三次 台数";
const NEAR: [(Quantity, &str); 4] = [
    (Quantity::Quadratic, "slope"),
    (Quantity::Linear, "cl al intercept"),
    (Quantity::Fixed, "co ao"),
    (Quantity::Minimum, "pmn pmi pmim pmni pmiin pminn pnim pimn pim mim lsl msl msg mustrun ecomin"),
];
/// Costs of something else than running at a steady output.
const ASIDES: &str = "start shut stop ramp hot cold reserve capital invest 启 停 爬坡";

pub(super) fn is_among(words: &str, key: &str) -> bool {
    words.as_bytes().split(|&byte| byte == b' ').any(|word| word == key.as_bytes())
}

pub(super) fn mentions(words: &str, text: &str) -> bool {
    words.split(' ').any(|word| text.contains(word))
}

/// Whether a heading, a title or a formula's name speaks of the cost of one more MW. The text has been `simplified`.
pub(super) fn is_incremental(text: &str) -> bool {
    let key = key_and_unit(text).0;
    mentions("incremental marginal /dp 微增 边际", text)
        || is_among("ic ici mc λ lambda", key.trim_end_matches(char::is_numeric))
}

/// Lower case, with lowered digits and letters as plain ones.
pub(super) fn simplified(text: &str) -> String {
    let level = |character| match character {
        '₀'..='₉' => char::from(b'0' + (character as u32 - '₀' as u32) as u8),
        'ᵢ' => 'i',
        _ => character,
    };
    normalise(text).chars().flat_map(char::to_lowercase).map(level).collect()
}

fn key_of(text: &str) -> String {
    text.chars().filter(|character| character.is_alphanumeric()).collect()
}

/// Those of a [`Heading`], which are quicker to find than its role. The text has been `simplified`.
pub(super) fn key_and_unit(text: &str) -> (String, String) {
    let cut = text.find(['(', '[']).or_else(|| text.find(" in ")).or_else(|| text.find('/'));
    let (name, unit) = text.split_at(cut.unwrap_or(text.len()));
    let mut unit: String = unit.trim_start_matches(" in ").split(['(', ')', '[', ']', ' ']).collect();
    let mut key = key_of(name);
    if let Some(suffix) = ["mw", "kw", "gw"].into_iter().find(|it| key.ends_with(it) && unit.is_empty()) {
        key.truncate(key.len() - suffix.len());
        unit = suffix.to_owned();
    }
    if key.strip_suffix('i').is_some_and(|letter| LETTERS.as_flattened().contains(&letter)) {
        key.pop();
    }
    (key, unit)
}

#[derive(Clone)]
pub(super) struct Heading {
    /// Its letters and digits, without the unit. A cost line calls it by this.
    pub key: String,
    /// Without brackets or spaces.
    pub unit: String,
    pub role: Role,
    pub is_incremental: bool,
}

impl Heading {
    pub fn of(text: &str) -> Self {
        let text = simplified(text);
        let (key, unit) = key_and_unit(&text);
        let is_incremental = is_incremental(&text);
        // What is in brackets may be no unit, as in "P (max)".
        if let (None, Some(quantity)) = (quantity_of(&key), quantity_of(&key_of(&text))) {
            return Self { key: key_of(&text), unit: String::new(), role: Role::Number(quantity), is_incremental };
        }
        Self { role: role_of(&text, &key, &unit), key, unit, is_incremental }
    }

    /// The term of the cost, or the output, that its unit fits.
    pub fn quantity_by_unit(&self) -> Option<Quantity> {
        quantity_by_unit(&self.unit)
    }
}

fn quantity_by_unit(unit: &str) -> Option<Quantity> {
    match unit {
        "mw" | "/mw" => Some(Quantity::Cap),
        _ if unit.contains("/mw") && unit.contains(['2', '²']) => Some(Quantity::Quadratic),
        _ if unit.contains("/mw") => Some(Quantity::Linear),
        _ => (unit.ends_with("/h") || unit.ends_with("/hr")).then_some(Quantity::Fixed),
    }
}

fn quantity_of(key: &str) -> Option<Quantity> {
    if !key.contains(char::is_alphabetic) {
        return None;
    }
    let fillers = FILLERS.split(' ').filter(|filler| key.contains(filler));
    let core = fillers.fold(key.replace("imum", ""), |core, filler| core.replace(filler, ""));
    let is_limit = |word: &str| {
        let rest = core.split_once(word).map(|(before, after)| [before, after].concat());
        rest.is_some_and(|rest| rest.is_empty() || is_among(BESIDE_LIMITS, &rest))
    };
    let limit = [("max", Quantity::Cap), ("min", Quantity::Minimum)].into_iter().find(|(word, _)| is_limit(word));
    limit.map(|it| it.1).or_else(|| QUANTITIES.iter().find(|(_, words)| is_among(words, &core)).map(|it| it.0))
}

fn role_of(text: &str, key: &str, unit: &str) -> Role {
    if is_among("h hi hp heatinput", key) && mentions("btu gj gcal", unit) {
        return Role::Formula;
    }
    let is_cost = is_among("cost costs 成本 费用", key);
    let is_per_output = quantity_by_unit(unit) == Some(Quantity::Linear);
    let is_of_output = is_among("c ci f fi h hi", key) && unit.starts_with(['p', 'x']) && !unit.starts_with("pu");
    match quantity_of(key) {
        Some(quantity) => Role::Number(quantity),
        None if is_among(NAMES, key) || text == "#" => Role::Name,
        None if is_among(STATUSES, key) => Role::Status,
        None if is_per_output && (is_cost || is_among(PRICES, key)) => Role::Number(Quantity::Linear),
        None if mentions("incremental marginal", key) => Role::Suspect,
        None if is_cost || is_of_output || (mentions(FORMULAS, key) && !key.contains("emission")) => Role::Formula,
        None if LETTERS.as_flattened().contains(&key) => Role::Letter,
        None if is_among(PRICES, key) => Role::FuelPrice,
        None if is_among("d e f di ei fi", key) || mentions("valve 阀点", key) => Role::ValvePoint,
        // LaTeX puts a heading between two dollar signs.
        None if mentions(SUSPECTS, text.trim_matches('$')) && !mentions(ASIDES, key) => Role::Suspect,
        None if key.ends_with("ofunits") || (key.is_empty() && !unit.is_empty()) => Role::Suspect,
        None => NEAR.iter().find(|(_, words)| is_among(words, key)).map_or(Role::Other, |it| Role::Near(it.0)),
    }
}
