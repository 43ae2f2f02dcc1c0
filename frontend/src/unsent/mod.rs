//! Work that the server does not have: answers, programs and edits of lessons. Every editor keeps
//! its text here, through a [`Slot`].
//!
//! A piece of work has an owner, a name and any number of copies. A tab replaces only a copy that
//! it has read and that no other tab has open, and otherwise starts another, so no text is ever
//! overwritten unseen. What the browser will not store is held in memory, and leaving the site
//! then asks first.

mod attachments;
mod key;
mod records;
mod slot;
mod tabs;

pub use attachments::Attachment;
pub use key::Owner;
pub use slot::{Saved, Slot};

use crate::storage;
use key::Key;
use std::collections::BTreeSet;

fn keys_of(owner: Owner) -> impl Iterator<Item = Key> {
    records::keys().into_iter().filter(move |key| key.owner == owner)
}

/// How many copies of an owner's work exist nowhere else.
pub fn count(owner: Owner) -> usize {
    keys_of(owner).filter(records::is_unsent).count()
}

/// The accounts that have any work in this browser.
pub fn accounts() -> BTreeSet<i64> {
    records::keys().iter().filter_map(|key| key.owner.account()).collect()
}

pub fn erase(owner: Owner) {
    keys_of(owner).for_each(|key| records::remove(&key));
    attachments::erase(owner);
}

/// Erases what the server has too, among the work whose name starts so.
pub fn erase_sent(owner: Owner, start: &str) {
    let is_spare = |key: &Key| key.name.starts_with(start) && !records::is_unsent(key);
    keys_of(owner).filter(is_spare).for_each(|key| records::remove(&key));
}

/// Gives all of the guest's work to an account. A guest has no attachments.
pub fn adopt(owner: Owner) {
    for key in keys_of(Owner::Guest) {
        let same = Key { owner, ..key.clone() };
        let target = if records::read(&same).is_some() { Key::new(owner, &key.name) } else { same };
        records::rename(&key, &target);
    }
}

fn generation_key() -> String {
    storage::site_key("cobegin.generation.v1", "")
}

/// A value that changes whenever someone has left this browser for good.
pub fn generation() -> Option<String> {
    storage::load(&generation_key())
}

/// Stops every slot that is open now, in any tab, from putting back what has been erased.
pub fn close_slots() {
    storage::save(&generation_key(), &crate::glue::random_id());
}

/// Follows another tab's [`close_slots`], which could not reach this one's memory.
pub fn erase_memory() {
    records::erase_memory();
    attachments::erase_memory();
}
