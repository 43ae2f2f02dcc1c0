//! What the browser remembers. Each key names its format's version.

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

pub fn load<T: DeserializeOwned>(key: &str) -> Option<T> {
    serde_json::from_str(&storage()?.get_item(key).ok()??).ok()
}

/// Whether the value was stored.
pub fn save(key: &str, value: &impl Serialize) -> bool {
    storage().is_some_and(|storage| storage.set_item(key, &json(value)).is_ok())
}

/// Removes everything whose key starts so.
pub fn forget(start: &str) {
    let Some(storage) = storage() else { return };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    for key in keys.filter(|key| key.starts_with(start)).collect::<Vec<_>>() {
        storage.remove_item(&key).ok();
    }
}
