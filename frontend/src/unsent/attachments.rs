//! Pictures and the like, in IndexedDB, since `localStorage` holds only about 5 MB in all.

use super::key::Owner;
use super::records;
use crate::glue;
use js_sys::{Array, Date, Uint8Array};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::collections::BTreeMap;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;

/// One that is younger may be about to be named by a copy.
const GRACE_MILLISECONDS: f64 = 10_000.0;

thread_local! {
    /// Those that the browser refused.
    static MEMORY: RefCell<BTreeMap<String, Vec<u8>>> = RefCell::default();
}

/// The key of some bytes: their owner and work, the time when they were added, and a random id.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Attachment(String);

impl Attachment {
    /// None if the browser has lost them.
    pub async fn read(&self) -> Option<Vec<u8>> {
        if let Some(bytes) = MEMORY.with_borrow(|memory| memory.get(&self.0).cloned()) {
            return Some(bytes);
        }
        let stored = glue::read_attachment(&self.0).await.ok()?;
        stored.dyn_ref::<Uint8Array>().map(Uint8Array::to_vec)
    }
}

fn prefix(owner: Owner, name: &str) -> String {
    format!("{}{name} @", owner.prefix())
}

fn is_named_in(key: &str, json: &str) -> bool {
    key.rsplit(' ').next().is_some_and(|id| json.contains(id))
}

pub async fn add(owner: Owner, name: &str, bytes: &[u8]) -> Attachment {
    let key = format!("{}{} {}", prefix(owner, name), Date::now(), glue::random_id());
    if glue::write_attachment(&key, Uint8Array::from(bytes)).await.is_err() {
        MEMORY.with_borrow_mut(|memory| memory.insert(key.clone(), bytes.to_vec()));
    }
    Attachment(key)
}

pub fn is_any_unstored_in(json: &str) -> bool {
    MEMORY.with_borrow(|memory| memory.keys().any(|key| is_named_in(key, json)))
}

pub fn remove_unused(owner: Owner, name: &str) {
    let (prefix, name) = (prefix(owner, name), name.to_owned());
    spawn_local(async move {
        let Ok(keys) = glue::list_attachments(&prefix).await else { return };
        let copies = super::keys_of(owner).filter(|key| key.name == name);
        let copies: Vec<_> = copies.filter_map(|key| records::read(&key)).collect();
        for key in Array::from(&keys).iter().filter_map(|key| key.as_string()) {
            let added_at =
                key[prefix.len()..].split(' ').next().and_then(|it| it.parse::<i64>().ok());
            let is_new =
                added_at.is_some_and(|time| Date::now() - (time as f64) < GRACE_MILLISECONDS);
            if !is_new && !copies.iter().any(|json| is_named_in(&key, json)) {
                glue::remove_attachments(&key).await.ok();
            }
        }
    });
}

pub fn erase(owner: Owner) {
    let prefix = owner.prefix();
    MEMORY.with_borrow_mut(|memory| memory.retain(|key, _| !key.starts_with(&prefix)));
    spawn_local(async move { drop(glue::remove_attachments(&prefix).await) });
}

pub fn erase_memory() {
    MEMORY.take();
}
