//! The programs that this browser has had open. Each has a key of its own, so that a keystroke
//! writes one, and one that cannot be read harms no other.

use super::gallery::is_stock;
use super::project::Project;
use crate::storage;
use serde::{Deserialize, Serialize};

const PREFIX: &str = "cobegin.draft.v1 ";
/// Of files and links that were only looked at. What has been typed stays until it is deleted.
const MAX_UNEDITED: usize = 30;

#[derive(Clone, Serialize, Deserialize)]
pub struct Draft {
    #[serde(skip)]
    key: String,
    pub project: Project,
    /// When it was last opened or edited, in milliseconds since 1970.
    used_at: i64,
    edited: bool,
}

/// Latest first.
pub fn all() -> Vec<Draft> {
    let load = |key: String| storage::load(&key).map(|draft| Draft { key, ..draft });
    let mut drafts: Vec<_> = storage::keys_starting(PREFIX).into_iter().filter_map(load).collect();
    drafts.sort_unstable_by_key(|draft| -draft.used_at);
    drafts
}

fn new_key() -> String {
    format!("{PREFIX}{:x}", js_sys::Math::random().to_bits())
}

impl Draft {
    /// Not stored yet.
    pub fn new(project: Project) -> Self {
        Self { key: new_key(), project, used_at: 0, edited: false }
    }

    /// The draft that holds a project, or else a new one. It makes room for that.
    pub fn open(project: Project) -> Self {
        let (same, others): (Vec<_>, Vec<_>) =
            all().into_iter().partition(|draft| draft.project == project);
        let (stock, own): (Vec<_>, Vec<_>) = others.iter().partition(|it| is_stock(&it.project));
        let surplus = own.into_iter().filter(|draft| !draft.edited).skip(MAX_UNEDITED - 1);
        surplus.chain(stock).for_each(Self::forget);
        same.into_iter().next().unwrap_or_else(|| Self::new(project))
    }

    /// If another tab has changed the stored draft, this becomes a second one.
    pub fn edit(&mut self, project: Project) {
        let stored = storage::load::<Self>(&self.key);
        if stored.is_some_and(|stored| stored.project != self.project) {
            self.key = new_key();
        }
        (self.project, self.edited) = (project, true);
    }

    /// Makes it the latest, and says whether the browser stored it.
    pub fn save(&mut self) -> bool {
        self.used_at = js_sys::Date::now() as i64;
        storage::save(&self.key, self)
    }

    pub fn forget(&self) {
        storage::forget(&self.key);
    }
}
