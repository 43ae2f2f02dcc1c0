//! What the browser remembers. Each key names its format's version, and has a fixture in
//! `tests/browser/stored/`.

use crate::glue::{json, window};
use serde::Serialize;
use serde::de::DeserializeOwned;
use web_sys::Storage;

/// Whether the page crashed since this was last cleared.
pub const CRASHED: &str = "cobegin.crashed.v1";

/// Absent where the user has turned storage off.
fn storage() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

/// A key for this site alone, since one host may hold several exported ones.
pub fn site_key(format: &str, name: &str) -> String {
    let (site, host) = (crate::glue::site(), window().location().origin().unwrap_or_default());
    format!("{format} {} {name}", site.strip_prefix(&host).unwrap_or(&site))
}

pub fn load_json(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

pub fn load<T: DeserializeOwned>(key: &str) -> Option<T> {
    serde_json::from_str(&load_json(key)?).ok()
}

/// Whether the value was stored.
pub fn save(key: &str, value: &impl Serialize) -> bool {
    save_json(key, &json(value))
}

pub fn save_json(key: &str, json: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(key, json).is_ok())
}

pub fn keys_starting(start: &str) -> Vec<String> {
    let Some(storage) = storage() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    keys.filter(|key| key.starts_with(start)).collect()
}

pub fn forget(key: &str) {
    storage().map(|storage| storage.remove_item(key));
}
