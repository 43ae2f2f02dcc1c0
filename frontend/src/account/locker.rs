//! Answers and lessons in the making, which the browser keeps apart for each account.

use crate::storage;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Kept<T> {
    /// Whether the server has it too.
    pub sent: bool,
    pub work: T,
}

/// That of an account, or with none the one that all guests of this browser share.
#[derive(Clone, Copy, PartialEq)]
pub struct Locker(pub Option<i64>);

impl Locker {
    pub const GUEST: Self = Self(None);

    fn key(self, name: &str) -> String {
        let owner = self.0.map_or_else(|| "guest".to_owned(), |id| id.to_string());
        storage::site_key("cobegin.work.v1", &format!("{owner} {name}"))
    }

    pub fn load<T: DeserializeOwned>(self, name: &str) -> Option<Kept<T>> {
        storage::load(&self.key(name))
    }

    /// Whether the browser stored it.
    pub fn save(self, name: &str, kept: &Kept<impl Serialize>) -> bool {
        storage::save(&self.key(name), kept)
    }

    pub fn forget(self, name: &str) {
        storage::forget(&self.key(name));
    }

    /// How many pieces of work are nowhere but here.
    pub fn count_unsent(self) -> usize {
        let is_unsent = |key: &&String| {
            storage::load::<Kept<serde::de::IgnoredAny>>(key).is_some_and(|kept| !kept.sent)
        };
        storage::keys_starting(&self.key("")).iter().filter(is_unsent).count()
    }

    pub fn empty(self) {
        storage::keys_starting(&self.key("")).iter().for_each(|key| storage::forget(key));
    }
}
