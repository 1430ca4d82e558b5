//! What must hold for any bytes at all. The targets in `fuzz/` call these, and the tests run them on the cases.

use crate::formats::{Form, Link, decode, fragment_of, read};
use crate::judge::judge_answer;
use crate::methods::solve;

/// Either a refusal at a real place, or an instance that solves, passes the checker and survives both forms.
pub fn read_instance(bytes: &[u8]) {
    let Ok((text, _)) = decode(bytes, |_, bytes| Some(bytes.iter().copied().map(char::from).collect())) else { return };
    match read(&text) {
        Err(error) => {
            let unified = text.replace("\r\n", "\n");
            let line = unified.split(['\n', '\r']).nth(error.line() - 1).expect("the line exists");
            assert!(error.column() - 1 + error.place.length <= line.chars().count());
            assert!(!error.to_string().contains(char::is_control));
        }
        Ok(reading) => {
            let solution = solve(&reading.instance);
            assert_eq!(solution.verify(), Ok(()));
            let _ = reading.expected.map(|expected| judge_answer(&solution, &expected));
            assert_eq!(reading.instance.to_json().parse().as_ref(), Ok(&reading.instance));
            if reading.form == Form::Text {
                assert_eq!(reading.instance.to_string().parse(), Ok(reading.instance));
            }
        }
    }
}

/// The bytes as a fragment, and as the content of one, which gets past the checksum.
pub fn decode_link(bytes: &[u8]) {
    for fragment in [String::from_utf8_lossy(bytes).into_owned(), fragment_of(bytes).unwrap_or_default()] {
        if let Some((link, again)) =
            Link::decode(&fragment).ok().and_then(|link| Some((link.clone(), link.encode().ok()?)))
        {
            assert_eq!(Link::decode(&again), Ok(link));
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_cases_and_their_beginnings_hold() {
        for folder in ["typed", "refused", "../frozen"] {
            for entry in std::fs::read_dir(format!("{}/tests/cases/{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap() {
                let bytes = std::fs::read(entry.unwrap().path()).unwrap();
                for length in 0..=bytes.len().min(500) {
                    super::read_instance(&bytes[..length]);
                    super::decode_link(&bytes[..length]);
                }
            }
        }
    }
}
