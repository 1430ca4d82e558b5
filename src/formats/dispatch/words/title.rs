//! Tells a plain title from a line that may say something of the problem.

use super::spelling::{is_among, simplified, tokens};
use super::unit::CURRENCY_SIGNS;
use super::vocabulary::{OFF, feature_in};
use crate::formats::source::cells::plain;

/// Words that a number may follow.
const LABELS: &str = "table tab problem example exercise question case figure fig chapter section homework hw \
                      assignment lab sheet test input sample part task week unit plant generator ieee";
/// Words that a number may stand before.
const COUNTED: &str = "unit units generator generators plants bus";
const TITLE_WORDS: &str = "a an the of for and my our this here data dataset list overview summary analysis study \
                           system fleet portfolio mix grid utility company simple small basic information economic load dispatch ed eld power thermal generating generation station \
                           stations cost costs fuel coefficients parameters characteristics functions curves \
                           equations limits constraints operating incremental two three four five six ten given \
                           plan supply suppliers depot depots stores breweries \
                           subject to where with import numpy pandas as np pd clc clear close all format long short";
const CHINESE: [&str; 22] = [
    "样例",
    "输入",
    "示例",
    "算例",
    "例题",
    "习题",
    "作业",
    "例",
    "表",
    "发电机",
    "机组",
    "参数",
    "数据",
    "系统",
    "经济",
    "调度",
    "成本",
    "费用",
    "系数",
    "特性",
    "火电",
    "的",
];
/// Even with a capital, these are no part of a name.
const NOT_NAMES: &str = "in is are not no per each only except without must down kw gw kilowatts gigawatts cents \
                         annual daily thousand thousands million millions";
const MAX_LENGTH: usize = 200;

/// GAMS declares a table by its name and indices, as in `Table data(g,*)`.
pub(crate) fn is_declaration(line: &str) -> bool {
    let Some((keyword, rest)) = line.trim_start().split_once(' ') else { return false };
    let Some((name, indices)) = rest.split_once(')').and_then(|it| it.0.split_once('(')) else { return false };
    keyword.eq_ignore_ascii_case("table") && !name.trim_start().contains(' ') && indices.contains(',')
}

/// Whether every word is one of titles. Above the data, a word with a capital may also be a proper name, unless
/// `is_generator` knows it.
pub(crate) fn is_plain_title(line: &str, is_above: bool, is_generator: impl Fn(&str) -> bool) -> bool {
    if line.len() > MAX_LENGTH {
        return false;
    }
    let text = simplified(line.trim());
    let has_sign = text.contains(['=', '<', '>', '≤', '≥', '%', '^', '×']) || text.contains(CURRENCY_SIGNS);
    let label = text.split_once(':').map_or("", |it| it.0.trim_start_matches(['"', '*', '_']));
    let is_markup =
        "``` \\begin \\end \\hline \\toprule \\midrule \\bottomrule".split(' ').any(|it| text.starts_with(it));
    let is_markup = is_markup && !text.contains(['&', ' ']);
    if has_sign || is_among("source 来源", label) || is_declaration(line) || is_markup {
        return !has_sign;
    }
    let typed: String = line.chars().map(plain).collect();
    let typed = CHINESE.iter().fold(typed, |typed, word| typed.replace(word, " table "));
    let words: Vec<_> = tokens(&typed).map(|word| (word, word.to_lowercase())).collect();
    let key_at = |at: usize| words.get(at).map_or("", |it| &it.1[..]);
    words.iter().enumerate().all(|(at, (word, key))| {
        if word.starts_with(char::is_numeric) {
            let before = (0..at).rev().map(key_at).find(|it| !it.starts_with(char::is_numeric)).unwrap_or("");
            let is_year = key.parse().is_ok_and(|year: u32| (1950..2100).contains(&year)) && at + 1 == words.len();
            return word.len() <= 4 && (is_among(LABELS, before) || is_among(COUNTED, key_at(at + 1)) || is_year);
        }
        let may_be_name = is_above && word.starts_with(char::is_uppercase) && !is_generator(key);
        [LABELS, COUNTED, TITLE_WORDS].iter().any(|list| is_among(list, key))
            || (may_be_name && !is_among(NOT_NAMES, key) && !is_among(OFF, key) && feature_in(key).is_none())
    })
}

/// Words for a row that sums up the others.
pub(crate) const TOTALS: &str =
    "total totals sum subtotal average avg mean median summe gesamt totale somme 合计 总计 小计 平均 总和";
/// Words that may go with those, or stand for them.
pub(crate) const WHOLES: &str = "grand sub all overall system fleet combined whole units generators plants capacity \
                                 installed weighted of 全部 系统";

/// Whether a row's name says nothing but that it is a total.
pub(crate) fn is_total(name: &str) -> bool {
    let text = simplified(name);
    let mut words = tokens(text.split(['(', '[', '/']).next().unwrap_or(""));
    words.clone().any(|it| is_among(TOTALS, it))
        && words.all(|it| is_among(TOTALS, it) || is_among(WHOLES, it) || it == "mw")
}
