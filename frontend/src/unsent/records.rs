//! Each copy as JSON: in `localStorage`, which takes a keystroke before the tab can close, or in
//! memory if the browser refuses.

use super::key::{self, Key};
use crate::glue::window;
use crate::storage;
use gloo_events::{EventListener, EventListenerOptions};
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Serialize, Deserialize)]
pub struct Record<T> {
    pub sent: bool,
    #[serde(default)]
    pub saved_at: i64,
    pub work: T,
}

thread_local! {
    static MEMORY: RefCell<BTreeMap<String, String>> = RefCell::default();
    static LEAVING: RefCell<Option<EventListener>> = RefCell::default();
}

pub fn keys() -> Vec<Key> {
    let prefix = key::prefix();
    let mut texts: BTreeSet<_> = storage::keys_starting(&prefix).into_iter().collect();
    MEMORY.with_borrow(|memory| texts.extend(memory.keys().cloned()));
    texts.iter().filter_map(|text| Key::parse(text.strip_prefix(&prefix)?)).collect()
}

pub fn read(key: &Key) -> Option<String> {
    let key = key.text();
    MEMORY.with_borrow(|memory| memory.get(&key).cloned()).or_else(|| storage::load_json(&key))
}

/// Whether it will outlast the page.
pub fn write(key: &Key, json: String) -> bool {
    let key = key.text();
    let is_stored = storage::save_json(&key, &json);
    let is_whole = is_stored && !super::attachments::is_any_unstored_in(&json);
    if is_whole {
        MEMORY.with_borrow_mut(|memory| memory.remove(&key));
    } else {
        MEMORY.with_borrow_mut(|memory| memory.insert(key, json));
        ask_before_leaving();
    }
    is_whole
}

pub fn remove(key: &Key) {
    let key = key.text();
    MEMORY.with_borrow_mut(|memory| memory.remove(&key));
    storage::forget(&key);
}

/// What the browser had stored stays stored, even if a later text is only in memory.
pub fn rename(from: &Key, to: &Key) {
    let (stored, latest) = (storage::load_json(&from.text()), read(from));
    // Removed first, so that a browser that is nearly full has the room.
    remove(from);
    if let Some(stored) = stored.filter(|json| !storage::save_json(&to.text(), json)) {
        storage::save_json(&from.text(), &stored);
    }
    if let Some(latest) = latest {
        write(to, latest);
    }
}

pub fn is_stored(key: &Key) -> bool {
    !MEMORY.with_borrow(|memory| memory.contains_key(&key.text()))
}

fn says_unsent(json: &str) -> bool {
    serde_json::from_str::<Record<IgnoredAny>>(json).is_ok_and(|record| !record.sent)
}

pub fn is_unsent(key: &Key) -> bool {
    read(key).is_some_and(|json| says_unsent(&json))
}

pub fn erase_memory() {
    MEMORY.take();
}

fn ask_before_leaving() {
    let ask = |event: &web_sys::Event| {
        if MEMORY.with_borrow(|memory| memory.values().any(|json| says_unsent(json))) {
            event.prevent_default();
        }
    };
    LEAVING.with_borrow_mut(|listener| {
        let options = EventListenerOptions::enable_prevent_default();
        listener.get_or_insert_with(|| {
            EventListener::new_with_options(&window(), "beforeunload", options, ask)
        });
    });
}
