//! Quick jobs on text that need no solved instance.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::{TextDecoder, TextDecoderOptions};

use crate::formats::{Form, Legacy, Link, LinkError, Note, ReadError, decode};
use crate::instance::MAX_TEXT_BYTES;
use crate::judge::Worded;
use crate::judge::{Judge, Recipe};
use crate::web::{from_js, to_js};

#[wasm_bindgen(js_name = maxTextBytes)]
pub fn max_text_bytes() -> usize {
    MAX_TEXT_BYTES
}

#[derive(Serialize, Tsify)]
struct Decoded {
    text: String,
    note: Option<Worded<Note>>,
}

#[wasm_bindgen(js_name = decodeFile, unchecked_return_type = "Decoded")]
pub fn decode_file(bytes: &[u8]) -> Result<JsValue, JsValue> {
    let (text, note) = decode(bytes, |page: Legacy, bytes| {
        let options = TextDecoderOptions::new();
        options.set_fatal(true);
        TextDecoder::new_with_label_and_options(page.label(), &options).ok()?.decode_with_u8_array(bytes).ok()
    })?;
    to_js(&Decoded { text, note: note.map(Worded::of) })
}

/// The same instance as `gensokyo generate` makes.
#[wasm_bindgen]
pub fn generate(
    #[wasm_bindgen(unchecked_param_type = "Recipe")] recipe: JsValue,
    promise: bool,
) -> Result<Option<String>, JsValue> {
    let recipe: Recipe = from_js(recipe)?;
    let form = if recipe.breweries.max(recipe.stores) > Judge::MAX_SIZE { Form::Json } else { Form::Text };
    let instance = crate::judge::generate(&recipe, promise).map_err(ReadError::whole)?;
    Ok(instance.map(|instance| instance.write(form)).transpose().map_err(ReadError::whole)?)
}

impl From<LinkError> for JsValue {
    fn from(error: LinkError) -> Self {
        to_js(&error).unwrap_or_else(|failure| failure)
    }
}

/// This and the next throw a `LinkError`.
#[wasm_bindgen(js_name = encodeLink)]
pub fn encode_link(#[wasm_bindgen(unchecked_param_type = "Link")] link: JsValue) -> Result<String, JsValue> {
    Ok(from_js::<Link>(link)?.encode()?)
}

#[wasm_bindgen(js_name = decodeLink, unchecked_return_type = "Link")]
pub fn decode_link(fragment: &str) -> Result<JsValue, JsValue> {
    to_js(&Link::decode(fragment)?)
}
