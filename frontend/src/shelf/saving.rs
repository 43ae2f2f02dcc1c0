//! Where a lesson's changes wait in the browser, and their way to the server.

use super::change::{Action, Backup, Change};
use super::desk::Desk;
use crate::server::{Call, Trouble};
use crate::unsent::{Owner, Slot};
use api::authoring::{Draft, Edits, digest_of};
use std::rc::Rc;

pub const CONFLICT: u16 = 409;
/// Not signed in, too slow, and too many requests: none says anything of the change itself.
const TRY_LATER: [u16; 3] = [401, 408, 429];

pub enum Failure {
    /// Someone else has saved since the draft was read.
    Overtaken,
    Refused(String),
    /// It may or may not have been saved.
    Outage(String),
}

impl From<Trouble> for Failure {
    fn from(trouble: Trouble) -> Self {
        match trouble.status {
            CONFLICT => Self::Overtaken,
            status if trouble.passing || TRY_LATER.contains(&status) => Self::Outage(trouble.text),
            _ => Self::Refused(trouble.text),
        }
    }
}

pub async fn read(lesson: &str) -> Result<Rc<Draft>, Trouble> {
    Call::get(format!("shelf/{lesson}")).read().await
}

pub async fn send(draft: &Draft, action: Action) -> Result<Rc<Draft>, Failure> {
    let key = if let Action::AddExercise { key, .. } = &action { Some(key.clone()) } else { None };
    let edit = action.edit().await.ok_or_else(|| Failure::Refused(t!("picture-lost")))?;
    let base = Some(digest_of(draft.digests.iter()));
    let edits = Edits { revision: draft.lesson.revision, edits: vec![edit], key, base };
    Ok(Call::post(format!("shelf/{}/edits", draft.lesson.id)).with(edits).read().await?)
}

pub fn slot(owner: Owner, lesson: &str) -> Slot<Backup> {
    Slot::new(owner, &format!("lessons/{lesson}"))
}

/// Whether the changes will outlast the page.
pub fn keep(slot: &Slot<Backup>, changes: &[Change]) -> bool {
    if changes.is_empty() {
        slot.clear();
    }
    changes.is_empty() || slot.save(&Backup::of(changes))
}

/// What this tab had not saved when it was last here.
pub fn resume(slot: &Slot<Backup>) -> Vec<Change> {
    // A duplicated tab starts with its twin's memory, and must leave that one's changes to it.
    let copy = slot.last_used().filter(|copy| !copy.is_open_elsewhere);
    let found = copy.and_then(|copy| Some((copy.work.changes()?, copy)));
    found.inspect(|(_, copy)| slot.resume(copy)).map(|(changes, _)| changes).unwrap_or_default()
}

/// Takes over the oldest changes that a closed tab has left. False if there are none.
pub fn adopt(slot: &Slot<Backup>, desk: &mut Desk) -> bool {
    let mut left = slot.others().into_iter().rev().filter(|copy| !copy.is_open_elsewhere);
    let Some((changes, copy)) = left.find_map(|copy| Some((copy.work.changes()?, copy))) else {
        return false;
    };
    desk.changes.extend(changes);
    // The slot goes over to that copy, so that the changes are never stored twice, or not at all.
    slot.clear();
    slot.resume(&copy);
    keep(slot, &desk.changes);
    true
}

/// Goes on saving after the author has left the editor. Whatever fails waits for their return.
pub async fn finish(slot: Slot<Backup>, mut desk: Desk) {
    while let Some(action) = desk.next_to_send() {
        match send(&desk.draft, action.clone()).await {
            Ok(draft) => desk.saved(&action, draft),
            Err(Failure::Refused(reason)) => desk.refuse(&action, reason),
            Err(Failure::Outage(_)) => return,
            Err(Failure::Overtaken) => match read(&desk.draft.lesson.id).await {
                Ok(draft) if draft.lesson.revision != desk.draft.lesson.revision => {
                    desk.catch_up(draft)
                }
                _ => return,
            },
        }
    }
    if desk.changes.is_empty() {
        slot.clear();
    }
}
