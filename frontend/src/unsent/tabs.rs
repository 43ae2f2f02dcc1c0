//! Which copies each tab has open, and which it had before a reload.
//!
//! Web Locks would need HTTPS, which a classroom's server often lacks, so each tab lists its
//! copies in `localStorage`. A list that is wrong costs an extra copy at worst, since a slot also
//! compares the text before it replaces any.

use super::key::{Key, Owner};
use crate::glue::{self, window};
use crate::storage;
use gloo_events::EventListener;
use gloo_timers::callback::Interval;
use js_sys::Date;
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use web_sys::Storage;

const FORMAT: &str = "cobegin.tab.v1";
const RENEWAL_MILLISECONDS: u32 = 20_000;
/// The list of a tab that crashed lapses after this. A hidden tab's timers run once a minute.
const LAPSE_MILLISECONDS: f64 = 180_000.0;

#[derive(Serialize, Deserialize)]
struct List {
    renewed_at: f64,
    open: Vec<String>,
}

thread_local! {
    /// Where this tab's list is.
    static OWN: String = register();
    static OPEN: RefCell<Vec<String>> = RefCell::default();
}

/// What lasts through a reload, and no longer than the tab.
fn session() -> Option<Storage> {
    window().session_storage().ok().flatten()
}

fn register() -> String {
    let (own, pointer) =
        (storage::site_key(FORMAT, &glue::random_id()), storage::site_key(FORMAT, ""));
    if let Some(session) = session() {
        // A duplicated tab inherits the pointer too, while the first is still there.
        let earlier = session.get_item(&pointer).ok().flatten().filter(|_| glue::was_reloaded());
        earlier.inspect(|earlier| storage::forget(earlier));
        session.set_item(&pointer, &own).ok();
    }
    Interval::new(RENEWAL_MILLISECONDS, publish).forget();
    EventListener::new(&window(), "pageshow", |_| publish()).forget();
    EventListener::new(&window(), "pagehide", |_| OWN.with(|own| storage::forget(own))).forget();
    own
}

fn publish() {
    let list = List { renewed_at: Date::now(), open: OPEN.with_borrow(Vec::clone) };
    OWN.with(|own| match list.open.is_empty() {
        true => storage::forget(own),
        false => drop(storage::save(own, &list)),
    });
}

/// The keys of the copies that other tabs have open.
pub fn open_elsewhere() -> Vec<String> {
    let (own, mut open) = (OWN.with(String::clone), Vec::new());
    for key in storage::keys_starting(&storage::site_key(FORMAT, "")) {
        match storage::load::<List>(&key) {
            _ if key == own => {}
            Some(list) if Date::now() - list.renewed_at < LAPSE_MILLISECONDS => {
                open.extend(list.open);
            }
            _ => storage::forget(&key),
        }
    }
    open
}

/// Keeps a copy on this tab's list until it is dropped.
pub struct Claim(String);

impl Claim {
    pub fn new(key: &Key) -> Self {
        OPEN.with_borrow_mut(|open| open.push(key.text()));
        publish();
        Self(key.text())
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        OPEN.with_borrow_mut(|open| {
            open.iter().position(|it| *it == self.0).map(|at| open.remove(at))
        });
        publish();
    }
}

fn pointer(owner: Owner, name: &str) -> String {
    storage::site_key(FORMAT, &format!("{} {name}", owner.word()))
}

/// The copy of someone's work that this tab used last.
pub fn last_used(owner: Owner, name: &str) -> Option<String> {
    session()?.get_item(&pointer(owner, name)).ok()?
}

pub fn set_last_used(owner: Owner, name: &str, copy: Option<&str>) {
    let key = pointer(owner, name);
    session().map(|session| match copy {
        Some(copy) => session.set_item(&key, copy),
        None => session.remove_item(&key),
    });
}
