//! Reads the JSON form.
//!
//! Values are taken as raw slices of the text. That keeps `0.1` exact, and lets an error point at its value.

use std::fmt;

use serde::de::{DeserializeOwned, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::formats::body::{Body, read_ending};
use crate::formats::cells::coefficient;
use crate::formats::error::{Cause, ReadError, Wanted, after, excerpt, offset_in};
use crate::formats::places::{Kind, Mark};
use crate::instance::{Brewery, Draft, Id, Limit, MAX_NAME_CHARS, Path, Store};
use crate::number::Exact;

/// Reads the object that starts at the slice `start`.
pub(crate) fn read_json_form<'t>(text: &'t str, start: &str) -> Result<Body<'t>, ReadError> {
    let json = Json { text };
    let source = after(text, start);
    let first_value = serde::Deserialize::deserialize(&mut serde_json::Deserializer::from_str(source));
    let object: &RawValue = first_value.map_err(|error| json.syntax_error(source, &error))?;
    let object = object.get();

    let [version, breweries, stores, paths] = json.fields(object, ["version", "breweries", "stores", "paths"])?;
    if let Some(written) = version.value.filter(|_| json.number(version, Wanted::Version) != Ok(1.into())) {
        return Err(json.unexpected(written, Wanted::Version));
    }
    let mut marks = Vec::new();
    let breweries = json.filled_list(json.required(breweries)?, Limit::Breweries, |index, part| {
        marks.push(Mark { kind: Kind::Brewery, index, part });
        json.brewery(Id(index), part)
    })?;
    let stores = json.filled_list(json.required(stores)?, Limit::Stores, |index, part| {
        marks.push(Mark { kind: Kind::Store, index, part });
        json.store(Id(index), part)
    })?;
    let paths =
        json.list(json.required(paths)?, Limit::Paths, |_, item| json.path(item, breweries.len(), stores.len()))?;

    let ending = after(text, object);
    let expected = read_ending(text, ending)?;
    let prose = vec![&text[..offset_in(text, object)], ending];
    Ok(Body {
        draft: Draft { breweries, stores, paths },
        opening: &object[..1],
        expected,
        prose,
        marks,
        reflowed: false,
    })
}

struct Json<'t> {
    text: &'t str,
}

#[derive(Clone, Copy)]
struct Field<'t> {
    object: &'t str,
    key: &'static str,
    value: Option<&'t str>,
}

impl<'t> Json<'t> {
    fn unexpected(&self, value: &str, wanted: Wanted) -> ReadError {
        ReadError::at(self.text, value, Cause::Unexpected { wanted, found: excerpt(value) })
    }

    fn syntax_error(&self, source: &str, error: &serde_json::Error) -> ReadError {
        let line_start: usize = source.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
        let near = (line_start + error.column().saturating_sub(1)).min(source.trim_end().len().saturating_sub(1));
        let at = (0..=near).rfind(|&at| source.is_char_boundary(at)).unwrap_or(0);
        let found = source[at..].lines().next().unwrap_or(&source[at..]);
        let message = error.to_string();
        let detail = message.rsplit_once(" at line ").map_or(&*message, |(detail, _)| detail).to_owned();
        ReadError::at(self.text, found, Cause::Json { found: excerpt(found), detail })
    }

    fn fields<const N: usize>(&self, object: &'t str, keys: [&'static str; N]) -> Result<[Field<'t>; N], ReadError> {
        if !object.starts_with('{') {
            return Err(self.unexpected(object, Wanted::Object));
        }
        let mut fields = keys.map(|key| Field { object, key, value: None });
        let (keys_and_values, _) = children(object, 2 * (N + 1));
        for &[key, value] in keys_and_values.as_chunks().0 {
            let name = parse::<String>(key);
            let field = fields.iter_mut().find(|field| Some(field.key) == name.as_deref() && field.value.is_none());
            field.ok_or_else(|| self.unexpected(key, Wanted::KnownKey { keys: keys.join(", ") }))?.value = Some(value);
        }
        Ok(fields)
    }

    fn required(&self, field: Field<'t>) -> Result<&'t str, ReadError> {
        field.value.ok_or_else(|| self.unexpected(field.object, Wanted::Key { key: field.key.to_owned() }))
    }

    fn list<T>(
        &self,
        list: &'t str,
        limit: Limit,
        mut read_item: impl FnMut(usize, &'t str) -> Result<T, ReadError>,
    ) -> Result<Vec<T>, ReadError> {
        if !list.starts_with('[') {
            return Err(self.unexpected(list, Wanted::List));
        }
        let (items, has_more) = children(list, limit.most());
        limit
            .admit_so_far(items.len() + usize::from(has_more))
            .map_err(|cause| ReadError::at(self.text, &list[..1], cause))?;
        items.into_iter().enumerate().map(|(index, item)| read_item(index, item)).collect()
    }

    fn filled_list<T>(
        &self,
        list: &'t str,
        limit: Limit,
        read_item: impl FnMut(usize, &'t str) -> Result<T, ReadError>,
    ) -> Result<Vec<T>, ReadError> {
        let items = self.list(list, limit, read_item)?;
        if items.is_empty() { Err(self.unexpected(list, Wanted::FilledList)) } else { Ok(items) }
    }

    fn number(&self, field: Field<'t>, wanted: Wanted) -> Result<Exact, ReadError> {
        let value = self.required(field)?;
        let unquoted = parse::<String>(value);
        coefficient(unquoted.as_deref().map_or(value, str::trim), || wanted)
            .map_err(|cause| ReadError::at(self.text, value, cause))
    }

    fn name(&self, field: Field<'t>) -> Result<Option<String>, ReadError> {
        let Some(value) = field.value else { return Ok(None) };
        let is_plain = |character: char| !character.is_control() && !matches!(character, '\u{FFFE}' | '\u{FFFF}');
        match parse::<Option<String>>(value) {
            Some(None) => Ok(None),
            Some(Some(name)) if name.chars().count() <= MAX_NAME_CHARS && name.chars().all(is_plain) => {
                Ok(Some(name).filter(|name| !name.trim().is_empty()))
            }
            _ => Err(self.unexpected(value, Wanted::Name { most: MAX_NAME_CHARS })),
        }
    }

    fn brewery(&self, brewery: Id, object: &'t str) -> Result<Brewery, ReadError> {
        let [name, a, b, c] = self.fields(object, ["name", "a", "b", "c"])?;
        let number = |field, letter| self.number(field, Wanted::Coefficient { letter, brewery });
        Ok(Brewery {
            a: number(a, 'a')?,
            b: number(b, 'b')?,
            c: number(c, 'c')?,
            name: self.name(name)?,
            ..Brewery::default()
        })
    }

    fn store(&self, store: Id, object: &'t str) -> Result<Store, ReadError> {
        let [name, d] = self.fields(object, ["name", "d"])?;
        Ok(Store { d: self.number(d, Wanted::Capacity { store })?, name: self.name(name)? })
    }

    fn path(&self, pair: &str, breweries: usize, stores: usize) -> Result<Path, ReadError> {
        match parse::<[Id; 2]>(pair) {
            Some([Id(brewery), Id(store)]) if brewery < breweries && store < stores => Ok(Path { brewery, store }),
            _ => Err(self.unexpected(pair, Wanted::Path { breweries, stores })),
        }
    }
}

fn parse<T: DeserializeOwned>(value: &str) -> Option<T> {
    serde_json::from_str(value).ok()
}

/// The first `most` items of a valid list, or keys and values of a valid object, and whether there are more.
fn children(container: &str, most: usize) -> (Vec<&str>, bool) {
    let mut found = Vec::new();
    let outcome = serde_json::Deserializer::from_str(container).deserialize_any(Collector { found: &mut found, most });
    (found, outcome.is_err())
}

struct Collector<'f, 't> {
    found: &'f mut Vec<&'t str>,
    most: usize,
}

impl<'t> Collector<'_, 't> {
    fn push<E: Error>(&mut self, value: &'t RawValue) -> Result<(), E> {
        if self.found.len() == self.most {
            return Err(E::custom("enough"));
        }
        self.found.push(value.get());
        Ok(())
    }
}

impl<'t> Visitor<'t> for Collector<'_, 't> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a list or an object")
    }

    fn visit_seq<A: SeqAccess<'t>>(mut self, mut list: A) -> Result<(), A::Error> {
        while let Some(item) = list.next_element()? {
            self.push(item)?;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'t>>(mut self, mut object: A) -> Result<(), A::Error> {
        while let Some((key, value)) = object.next_entry()? {
            self.push(key)?;
            self.push(value)?;
        }
        Ok(())
    }
}
