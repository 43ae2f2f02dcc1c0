//! How one state of a draft differs from the next, and the way back to an earlier one.

use super::Library;
use crate::store::FileChange;
use api::authoring::Cause;
use lessons::authoring::Files;

/// Typing seldom takes away this many bytes between two saves.
const LARGE_DELETION: usize = 200;

pub fn changes(before: &Files, after: &Files) -> Vec<FileChange> {
    let added = after.keys().filter(|path| !before.contains_key(*path));
    let changed = before.keys().filter(|path| before.get(*path) != after.get(*path));
    let change = |path: &String| FileChange {
        path: path.clone(),
        before: before.get(path).cloned(),
        is_removed: !after.contains_key(path),
    };
    added.chain(changed).map(change).collect()
}

/// Edits that take much away are set apart, so that the history has the moment before them.
pub fn cause_of_edits(before: &Files, after: &Files) -> Cause {
    let is_lost = |(path, old): (&String, &Vec<u8>)| {
        after.get(path).is_none_or(|new| deleted_bytes(old, new) >= LARGE_DELETION)
    };
    if before.iter().any(is_lost) { Cause::Removal } else { Cause::Editing }
}

/// How much of `old` lies between the start and the end that it shares with `new`.
fn deleted_bytes(old: &[u8], new: &[u8]) -> usize {
    let start = old.iter().zip(new).take_while(|(old, new)| old == new).count();
    let ends = old[start..].iter().rev().zip(new[start..].iter().rev());
    old.len() - start - ends.take_while(|(old, new)| old == new).count()
}

impl Library {
    /// The draft as it was, if its history has that revision.
    pub async fn past_draft(&self, lesson: &str, revision: i64) -> sqlx::Result<Option<Files>> {
        let Some(mut files) = self.draft(lesson).await? else { return Ok(None) };
        let Some(changes) = self.store.changes_back_to(lesson, revision).await? else {
            return Ok(None);
        };
        for (path, content) in changes {
            match content {
                Some(content) => files.insert(path, content),
                None => files.remove(&path),
            };
        }
        Ok(Some(files))
    }
}
