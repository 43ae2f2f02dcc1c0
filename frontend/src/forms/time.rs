//! Moments, which are milliseconds since 1970, in the reader's own time zone.

use crate::glue::window;
use crate::text::language;
use js_sys::{Date, JSON};
use wasm_bindgen::JsValue;

const STYLE: &str = r#"{"year":"numeric","month":"short","day":"numeric","hour":"numeric","minute":"2-digit","timeZoneName":"short"}"#;
const MINUTE: f64 = 60_000.0;

fn date(time: f64) -> Date {
    Date::new(&time.into())
}

pub fn now() -> i64 {
    Date::now() as i64
}

pub fn shown(time: i64) -> String {
    // The browser's tag has the region too, which decides the order of day and month.
    let tag = window().navigator().language().filter(|tag| tag.starts_with(language()));
    let style = JSON::parse(STYLE).unwrap_or(JsValue::UNDEFINED);
    date(time as f64).to_locale_string(tag.as_deref().unwrap_or(language()), &style).into()
}

/// Such as `Asia/Shanghai`.
pub fn zone() -> String {
    let format = js_sys::Intl::DateTimeFormat::new(&js_sys::Array::new(), &js_sys::Object::new());
    let zone = js_sys::Reflect::get(&format.resolved_options(), &"timeZone".into());
    zone.ok().and_then(|zone| zone.as_string()).unwrap_or_default()
}

/// The value for a `datetime-local` input.
pub fn for_input(time: Option<i64>) -> String {
    let Some(time) = time.map(|time| time as f64) else { return String::new() };
    let local = date(time - date(time).get_timezone_offset() * MINUTE);
    String::from(local.to_iso_string()).chars().take("2000-01-01T00:00".len()).collect()
}

/// A year that is too long to read gives a moment that the server refuses, rather than none.
pub fn from_input(value: &str) -> Option<i64> {
    let time = Date::parse(value);
    (!value.is_empty()).then_some(if time.is_finite() { time as i64 } else { -1 })
}
