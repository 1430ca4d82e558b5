//! What must hold for any bytes at all. The targets in `fuzz/` call these, and the tests run them on the cases.

use crate::formats::{Edit, Link, decode, edit_text, fragment_of, read};
use crate::instance::Id;
use crate::judge::judge_answer;
use crate::methods::solve;

/// Either a refusal at a real place, or an instance that solves, passes the checker and survives both forms and
/// an edit.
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
            let _ = reading.expected.as_ref().map(|expected| judge_answer(&solution, expected));
            assert_eq!(reading.instance.to_json().parse().as_ref(), Ok(&reading.instance));
            if !reading.instance.has_names() {
                assert_eq!(reading.instance.to_string().parse().as_ref(), Ok(&reading.instance));
            }
            let length = text.encode_utf16().count() as u32;
            assert!(reading.places().chunks(5).all(|record| record[3] < record[4] && record[4] <= length));
            let (brewery, value) = (Id(0), || "2.125".to_owned());
            let edits = [
                Edit::SetBrewery { brewery, letter: 'a', value: value() },
                Edit::SetMinimum { brewery, value: value() },
                Edit::SetFixed { brewery, value: value() },
                Edit::SetStore { store: Id(0), value: "1e6".to_owned() },
                Edit::AddBrewery,
                Edit::AddStore,
                Edit::RemoveBrewery { brewery },
            ];
            if let Ok(edited) = edit_text(&text, &edits[bytes.len() % edits.len()]) {
                assert_eq!(read(&edited).map(|it| it.is_dispatch), Ok(reading.is_dispatch));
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
        for folder in ["typed", "refused", "power", "../frozen"] {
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
