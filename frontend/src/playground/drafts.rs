//! The programs that someone has had open in this browser. Each is a copy of one piece of unsent
//! work, and one that was only opened counts as sent.

use super::gallery::is_stock;
use super::project::Project;
use crate::storage;
use crate::unsent::{Owner, Saved, Slot};
use serde::Deserialize;
use std::sync::Once;

const NAME: &str = "playground";
/// Of files and links that were only looked at. What has been typed stays until it is deleted.
const MAX_UNEDITED: usize = 30;

static MIGRATION: Once = Once::new();

pub type Draft = Saved<Project>;

/// Someone's drafts, one of which is open.
#[derive(Clone, PartialEq)]
pub struct Drafts(Slot<Project>);

impl Drafts {
    pub fn of(owner: Owner) -> Self {
        MIGRATION.call_once(migrate);
        Self(Slot::new(owner, NAME))
    }

    /// Those that were made without signing in are there for everyone.
    fn guests(&self) -> Option<Slot<Project>> {
        (self.0.owner() != Owner::Guest).then(|| Slot::new(Owner::Guest, NAME))
    }

    /// Latest first, and the guest's after an account's own.
    pub fn all(&self) -> Vec<Draft> {
        self.0.copies().into_iter().chain(self.guests().iter().flat_map(Slot::copies)).collect()
    }

    /// Goes on with the one that this tab had, or else with the latest.
    pub fn resume(&self) -> Option<Project> {
        let as_guest = || self.guests()?.last_used().filter(|it| !is_stock(&it.work));
        let own = self.0.last_used().or_else(as_guest);
        let draft = own.or_else(|| self.all().into_iter().next())?;
        self.0.resume(&draft);
        Some(draft.work)
    }

    /// Turns to the draft that holds a project, or else to a new one, and makes room for that.
    /// Says whether the browser stored it.
    pub fn open(&self, project: &Project) -> bool {
        self.0.detach();
        let (same, mut others): (Vec<_>, Vec<_>) =
            self.all().into_iter().partition(|it| it.work == *project);
        others.retain(|draft| draft.sent && !draft.is_open_elsewhere);
        let (stock, own): (Vec<_>, Vec<_>) = others.iter().partition(|it| is_stock(&it.work));
        own.into_iter().skip(MAX_UNEDITED - 1).chain(stock).for_each(Draft::discard);
        let Some(draft) = same.first() else { return self.0.save_sent(project) };
        self.0.resume(draft);
        // Saving it only to make it the latest would double it, or take it from the guest.
        let is_shared = draft.is_open_elsewhere || draft.owner() != self.0.owner();
        is_shared || self.0.record(project, draft.sent, js_sys::Date::now() as i64)
    }

    /// Says whether the browser stored it.
    pub fn edit(&self, project: &Project) -> bool {
        self.0.save(project)
    }

    /// Leaves the open draft as it is. The next edit starts another.
    pub fn branch(&self) {
        self.0.detach();
    }

    /// Removes the open draft, which is about to be made again.
    pub fn withdraw(&self) {
        self.0.clear();
    }
}

/// Moves in the drafts that the first release kept under keys of their own.
fn migrate() {
    #[derive(Deserialize)]
    struct First {
        project: Project,
        used_at: i64,
        edited: bool,
    }
    for key in storage::keys_starting("cobegin.draft.v1 ") {
        let (Some(json), Some(first)) = (storage::load_json(&key), storage::load::<First>(&key))
        else {
            continue;
        };
        let slot = Slot::new(Owner::Guest, NAME);
        let import = || slot.record(&first.project, !first.edited, first.used_at);
        // A browser that is nearly full has room for only one of the two.
        if !import() && storage::save_json(&key, "") && !import() {
            storage::save_json(&key, &json);
        }
        if slot.is_stored() {
            storage::forget(&key);
        }
        slot.detach();
    }
}
