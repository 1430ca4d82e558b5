//! Share links.
//!
//! The fragment is `v1.` and then, in URL-safe base64, a zlib stream of one line naming the view, followed by the
//! text. zlib's checksum is what catches a damaged link, and whatever follows the stream is ignored.

use base64::Engine;
use base64::engine::general_purpose::{GeneralPurpose, NO_PAD, URL_SAFE_NO_PAD};
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use serde::{Deserialize, Serialize};

use crate::instance::MAX_WRITTEN_DIGITS;
use crate::number::read_fraction;

/// The longest fragment that is made. Longer links are cut short by chat and mail programs.
const MAX_FRAGMENT_CHARS: usize = 16_000;
/// The most that a link may unpack to.
const MAX_UNPACKED_BYTES: usize = 4 << 20;
/// Chat programs take these for punctuation at the end of an address. The checksum tells which one was lost.
const LOST_ENDINGS: [&str; 7] = ["", "_", "-", "__", "--", "_-", "-_"];
/// A word stuck to the end of a link may leave any bits over.
const LENIENT_BASE64: GeneralPurpose =
    GeneralPurpose::new(&base64::alphabet::URL_SAFE, NO_PAD.with_decode_allow_trailing_bits(true));

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Link {
    pub text: String,
    /// One word. The page knows which views there are.
    pub view: String,
    pub step: u32,
    /// λ in the rising-water view, as a number's text.
    pub level: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum LinkError {
    Damaged,
    UnknownVersion,
    TooLong,
}

impl Link {
    /// The part of the address after `#`.
    pub fn encode(&self) -> Result<String, LinkError> {
        let content = format!("{} {} {}\n{}", self.view, self.step, self.level, self.text);
        if content.len() > MAX_UNPACKED_BYTES { Err(LinkError::TooLong) } else { fragment_of(content.as_bytes()) }
    }

    pub fn decode(fragment: &str) -> Result<Self, LinkError> {
        let (version, packed) =
            fragment.strip_prefix('v').and_then(|rest| rest.split_once('.')).ok_or(LinkError::Damaged)?;
        if version.parse::<u32>().map_err(|_| LinkError::Damaged)? != 1 {
            return Err(LinkError::UnknownVersion);
        }
        let packed = packed.split(|c: char| !c.is_ascii_alphanumeric() && c != '_' && c != '-').next().unwrap_or("");
        let content = LOST_ENDINGS
            .iter()
            .map(|ending| unpack(&format!("{packed}{ending}")))
            .find(|unpacked| unpacked != &Err(LinkError::Damaged))
            .unwrap_or(Err(LinkError::Damaged))?;
        str::from_utf8(&content).ok().and_then(Self::from_content).ok_or(LinkError::Damaged)
    }

    fn from_content(content: &str) -> Option<Self> {
        let (first_line, text) = content.split_once('\n')?;
        let (view, position) = first_line.split_once(' ')?;
        let (step, level) = position.split_once(' ')?;
        read_fraction(level, 100 * MAX_WRITTEN_DIGITS).ok()?;
        Some(Self { text: text.to_owned(), view: view.to_owned(), step: step.parse().ok()?, level: level.to_owned() })
    }
}

fn unpack(packed: &str) -> Result<Vec<u8>, LinkError> {
    // One character alone holds no whole byte.
    let whole = &packed[..packed.len() - usize::from(packed.len() % 4 == 1)];
    let stream = LENIENT_BASE64.decode(whole).map_err(|_| LinkError::Damaged)?;
    decompress_to_vec_zlib_with_limit(&stream, MAX_UNPACKED_BYTES).map_err(|error| {
        if error.status == TINFLStatus::HasMoreOutput { LinkError::TooLong } else { LinkError::Damaged }
    })
}

pub(crate) fn fragment_of(content: &[u8]) -> Result<String, LinkError> {
    let fragment = format!("v1.{}", URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(content, 6)));
    if fragment.len() > MAX_FRAGMENT_CHARS { Err(LinkError::TooLong) } else { Ok(fragment) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::case_text;

    fn link(text: String) -> Link {
        Link { text, view: "rising".to_owned(), step: 7, level: "13/3".to_owned() }
    }

    #[test]
    fn a_released_link_still_opens() {
        let fragment = include_str!("../../tests/frozen/link-v1.txt").trim();
        assert_eq!(Link::decode(fragment), Ok(link(case_text("edge/sketch"))));
    }

    #[test]
    fn a_full_contest_instance_fits_and_comes_back() {
        let link = link(case_text("contest/original") + "# 注 <&>\r\n");
        assert_eq!(Link::decode(&link.encode().unwrap()), Ok(link));
    }

    #[test]
    fn any_cut_or_changed_character_is_noticed() {
        let fragment = link(case_text("edge/sketch")).encode().unwrap();
        for at in 0..fragment.len() {
            assert_eq!(Link::decode(&fragment[..at]), Err(LinkError::Damaged));
            let mut changed = fragment.clone();
            changed.replace_range(at..=at, if &fragment[at..=at] == "g" { "A" } else { "g" });
            assert_eq!(Link::decode(&changed), Err(LinkError::Damaged), "at {at}");
        }
        assert_eq!(Link::decode("v2.abc"), Err(LinkError::UnknownVersion));
    }

    #[test]
    fn a_link_opens_as_chat_programs_leave_it() {
        let mut shortened = 0;
        for number in 0..2000 {
            let link = link(format!("1 1\n1 0 {number}\n{}\n1\n", "7".repeat(1 + number % 23)));
            let fragment = link.encode().unwrap();
            for stuck in [".", ").", "%E3%80%82", "。看看", "%20thanks", "a", "ok", "see", "this", "_", "?from=chat"]
            {
                assert_eq!(Link::decode(&format!("{fragment}{stuck}")).as_ref(), Ok(&link), "{fragment}{stuck}");
            }
            let trimmed = fragment.trim_end_matches(['_', '-']);
            shortened += usize::from(trimmed != fragment);
            assert_eq!(Link::decode(trimmed).as_ref(), Ok(&link), "{fragment}");
            assert_eq!(Link::decode(&format!("{trimmed},")), Ok(link));
        }
        assert!(shortened > 5, "only {shortened} links ended in punctuation");
    }

    #[test]
    fn sizes_are_bounded_both_ways() {
        let noise = (0..20_000u64).map(|i| (i * i * i % 9973).to_string()).collect();
        assert_eq!(link(noise).encode(), Err(LinkError::TooLong));
        assert_eq!(link("0".repeat(MAX_UNPACKED_BYTES)).encode(), Err(LinkError::TooLong));
        assert_eq!(Link::decode(&fragment_of(&vec![b'0'; MAX_UNPACKED_BYTES + 1]).unwrap()), Err(LinkError::TooLong));
    }
}
