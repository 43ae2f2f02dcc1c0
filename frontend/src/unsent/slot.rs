//! One editor's hold on one piece of work.

use super::attachments::{self, Attachment};
use super::key::{Key, Owner};
use super::records::{self, Record};
use super::tabs::{self, Claim};
use crate::glue::json;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::cell::RefCell;
use std::marker::PhantomData;
use std::rc::Rc;

/// One copy, as it was when it was read.
#[derive(Clone, PartialEq)]
pub struct Saved<T> {
    pub work: T,
    /// Whether it can be had from elsewhere, so that erasing it loses nothing.
    pub sent: bool,
    /// Milliseconds since 1970, or 0 if that is not known.
    pub saved_at: i64,
    pub is_open_elsewhere: bool,
    version: Version,
}

impl<T> Saved<T> {
    pub fn owner(&self) -> Owner {
        self.version.key.owner
    }

    /// Removes the copy, unless it has changed since it was read.
    pub fn discard(&self) {
        self.version.remove();
    }
}

#[derive(Clone, PartialEq)]
struct Version {
    key: Key,
    json: String,
}

impl Version {
    fn is_current(&self) -> bool {
        records::read(&self.key).is_none_or(|json| json == self.json)
    }

    fn is_replaceable(&self) -> bool {
        self.is_current() && !tabs::open_elsewhere().contains(&self.key.text())
    }

    fn remove(&self) {
        if self.is_current() {
            records::remove(&self.key);
            attachments::remove_unused(self.key.owner, &self.key.name);
        }
    }
}

struct Held {
    version: Version,
    /// None if another tab had the copy first.
    claim: Option<Claim>,
}

/// The part of a slot that is the same for every type, so that the page has its code once.
struct Untyped {
    owner: Owner,
    name: String,
    generation: Option<String>,
    held: RefCell<Option<Held>>,
}

impl Untyped {
    fn versions(&self) -> Vec<(Version, bool)> {
        let elsewhere = tabs::open_elsewhere();
        let read = |key: Key| {
            let is_open_elsewhere = elsewhere.contains(&key.text());
            Some((Version { json: records::read(&key)?, key }, is_open_elsewhere))
        };
        super::keys_of(self.owner).filter(|key| key.name == self.name).filter_map(read).collect()
    }

    fn resume(&self, version: &Version) {
        let claim = version.is_replaceable().then(|| Claim::new(&version.key));
        self.point_at(Some(&version.key));
        self.held.replace(Some(Held { version: version.clone(), claim }));
    }

    /// Notes which copy a reload is to bring back, be it the owner's or the guest's.
    fn point_at(&self, key: Option<&Key>) {
        for owner in [Owner::Guest, self.owner] {
            let copy = key.filter(|key| key.owner == owner).map(|key| key.copy.as_str());
            tabs::set_last_used(owner, &self.name, copy);
        }
    }

    fn is_closed(&self) -> bool {
        super::generation().is_some_and(|now| Some(now) != self.generation)
    }

    fn write(&self, json: String) -> bool {
        if self.is_closed() {
            return false;
        }
        let (key, claim) = match self.held.take().filter(|held| held.version.is_replaceable()) {
            Some(Held { version, claim }) if version.key.owner == self.owner => {
                (version.key, claim)
            }
            held => {
                let key = Key::new(self.owner, &self.name);
                held.inspect(|of_another| records::rename(&of_another.version.key, &key));
                (key, None)
            }
        };
        let is_stored = records::write(&key, json.clone());
        let claim = claim.unwrap_or_else(|| {
            self.point_at(Some(&key));
            Claim::new(&key)
        });
        self.held.replace(Some(Held { version: Version { key, json }, claim: Some(claim) }));
        is_stored
    }

    fn release(&self) -> Option<Version> {
        let held = self.held.take()?;
        self.point_at(None);
        Some(held.version)
    }

    fn key(&self) -> Option<Key> {
        self.held.borrow().as_ref().map(|held| held.version.key.clone())
    }
}

/// Holds at most one copy, which it replaces at each save. Clones are the same slot.
pub struct Slot<T>(Rc<Untyped>, PhantomData<T>);

impl<T> Clone for Slot<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<T> PartialEq for Slot<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T: Serialize + DeserializeOwned> Slot<T> {
    /// It holds no copy yet.
    pub fn new(owner: Owner, name: &str) -> Self {
        let (name, generation) = (name.to_owned(), super::generation());
        Self(Rc::new(Untyped { owner, name, generation, held: RefCell::default() }), PhantomData)
    }

    pub fn owner(&self) -> Owner {
        self.0.owner
    }

    /// Newest first. One that cannot be read is left alone, and harms no other.
    pub fn copies(&self) -> Vec<Saved<T>> {
        let parse = |(version, is_open_elsewhere): (Version, bool)| {
            let Record { sent, saved_at, work } = serde_json::from_str(&version.json).ok()?;
            Some(Saved { work, sent, saved_at, is_open_elsewhere, version })
        };
        let mut copies: Vec<Saved<T>> = Vec::new();
        for copy in self.0.versions().into_iter().filter_map(parse) {
            copies.insert(copies.partition_point(|it| it.saved_at >= copy.saved_at), copy);
        }
        copies
    }

    /// All but the one that this slot holds.
    pub fn others(&self) -> Vec<Saved<T>> {
        let (mut copies, own) = (self.copies(), self.0.key());
        copies.retain(|copy| Some(&copy.version.key) != own.as_ref());
        copies
    }

    /// The copy that this tab had before it was reloaded, or went to another page.
    pub fn last_used(&self) -> Option<Saved<T>> {
        // What it had as a guest may have become the owner's since.
        [Owner::Guest, self.0.owner].into_iter().find_map(|owner| {
            let copy = tabs::last_used(owner, &self.0.name)?;
            self.copies().into_iter().find(|it| it.version.key.copy == copy)
        })
    }

    /// Goes on with a copy. That of another owner becomes this one's at the next save.
    pub fn resume(&self, copy: &Saved<T>) {
        self.0.resume(&copy.version);
    }

    /// Whether the work will outlast the page. If not, the user must be told.
    pub fn save(&self, work: &T) -> bool {
        self.record(work, false, js_sys::Date::now() as i64)
    }

    /// The same, for work that can be had from elsewhere.
    pub fn save_sent(&self, work: &T) -> bool {
        self.record(work, true, js_sys::Date::now() as i64)
    }

    /// The same, for work that comes with its own history.
    pub fn record(&self, work: &T, sent: bool, saved_at: i64) -> bool {
        self.0.write(json(&Record { sent, saved_at, work }))
    }

    /// Whether the copy that it holds, if any, will outlast the page.
    pub fn is_stored(&self) -> bool {
        !self.is_closed() && self.0.key().is_none_or(|key| records::is_stored(&key))
    }

    /// Whether someone has signed out since it was made. It then saves nothing.
    pub fn is_closed(&self) -> bool {
        self.0.is_closed()
    }

    /// Removes the copy that it holds, unless another tab has that too.
    pub fn clear(&self) {
        self.0.release().filter(Version::is_replaceable).inspect(Version::remove);
    }

    /// Leaves its copy as it is. The next save starts another.
    pub fn detach(&self) {
        self.0.release();
    }

    /// Keeps bytes that are too many for a copy, for as long as some copy of this work names them.
    pub async fn attach(&self, bytes: &[u8]) -> Attachment {
        attachments::add(self.0.owner, &self.0.name, bytes).await
    }
}
