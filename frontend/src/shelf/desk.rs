//! A draft as the server has it, with what this author has typed since.
//!
//! Each change remembers the text that it started from. If the server's text is no longer that,
//! someone else has changed the same file, and nothing is saved until the author has chosen.

use api::authoring::{Draft, Edit, Edits};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::rc::Rc;

pub const MANIFEST: &str = "lesson.toml";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Change {
    base: Option<String>,
    mine: String,
}

pub struct Desk {
    pub draft: Rc<Draft>,
    /// By path.
    pub changes: BTreeMap<String, Change>,
    /// Edits other than typing, which wait their turn.
    pub queue: Vec<Edit>,
}

fn text_in<'a>(draft: &'a Draft, path: &str) -> Option<&'a String> {
    draft.files.get(path)?.as_ref()
}

impl Desk {
    pub fn new(draft: Rc<Draft>, changes: BTreeMap<String, Change>) -> Self {
        let mut desk = Self { draft, changes, queue: Vec::new() };
        desk.settle();
        desk
    }

    pub fn theirs(&self, path: &str) -> Option<&String> {
        text_in(&self.draft, path)
    }

    pub fn text(&self, path: &str) -> Option<&String> {
        self.changes.get(path).map(|change| &change.mine).or(self.theirs(path))
    }

    pub fn is_saved(&self) -> bool {
        self.changes.is_empty() && self.queue.is_empty()
    }

    pub fn write(&mut self, path: String, mine: String) {
        let base =
            self.changes.get(&path).map_or(self.theirs(&path).cloned(), |it| it.base.clone());
        self.changes.insert(path, Change { base, mine });
    }

    /// A file that both this author and someone else have changed.
    pub fn clash(&self) -> Option<&String> {
        self.changes
            .iter()
            .find(|(path, change)| change.base.as_ref() != self.theirs(path))
            .map(|it| it.0)
    }

    pub fn resolve(&mut self, path: &str, keep_mine: bool) {
        if let Some(Change { mine, .. }) = self.changes.remove(path).filter(|_| keep_mine) {
            self.write(path.to_owned(), mine);
        }
    }

    /// What to send now, if anything. It stays here until it is [`Desk::saved`].
    pub fn edits(&self) -> Option<Edits> {
        let writes = self
            .changes
            .iter()
            .map(|(path, it)| Edit::Write { path: path.clone(), text: it.mine.clone() });
        let edits = writes.chain(self.queue.iter().cloned()).collect();
        (!self.is_saved() && self.clash().is_none()).then_some(Edits {
            revision: self.draft.lesson.revision,
            edits,
            key: None,
        })
    }

    pub fn saved(&mut self, sent: Vec<Edit>, draft: Draft) {
        for edit in sent {
            match edit {
                Edit::Write { path, text } => match self.changes.get_mut(&path) {
                    Some(change) if change.mine != text => change.base = Some(text),
                    _ => drop(self.changes.remove(&path)),
                },
                _ if self.queue.first() == Some(&edit) => drop(self.queue.remove(0)),
                _ => {}
            }
        }
        self.draft = Rc::new(draft);
    }

    /// Takes up the server's draft. False if edits had to be dropped, since they were meant for
    /// what someone else has now changed.
    pub fn catch_up(&mut self, draft: Draft) -> bool {
        let waiting = self.queue.len();
        if draft.lesson.revision != self.draft.lesson.revision {
            let is_listed_alike = text_in(&draft, MANIFEST) == self.theirs(MANIFEST);
            let only_lists = |edit: &Edit| {
                matches!(
                    edit,
                    Edit::AddExercise { .. } | Edit::MoveExercise { .. } | Edit::Configure { .. }
                )
            };
            self.queue.retain(|edit| is_listed_alike && only_lists(edit));
        }
        self.draft = Rc::new(draft);
        self.settle();
        self.queue.len() == waiting
    }

    fn settle(&mut self) {
        let draft = &self.draft;
        self.changes.retain(|path, change| text_in(draft, path) != Some(&change.mine));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use api::authoring::Shelved;

    fn draft(revision: i64, a: &str, b: &str) -> Draft {
        Draft {
            lesson: Shelved { revision, ..Shelved::default() },
            editor: String::new(),
            files: [("a", a), ("b", b)]
                .map(|(path, text)| (path.to_owned(), Some(text.to_owned())))
                .into(),
            exercises: Vec::new(),
            flaws: Vec::new(),
            versions: Vec::new(),
            authors: Vec::new(),
            digests: BTreeMap::new(),
            replaced_by: None,
        }
    }

    fn typed_into_a() -> Desk {
        let mut desk = Desk::new(draft(1, "", "").into(), BTreeMap::new());
        desk.write("a".into(), "mine".into());
        desk
    }

    fn write(revision: i64, text: &str) -> Option<Edits> {
        Some(Edits {
            revision,
            edits: vec![Edit::Write { path: "a".into(), text: text.into() }],
            key: None,
        })
    }

    #[test]
    fn typing_goes_on_while_a_save_is_under_way() {
        let mut desk = typed_into_a();
        let sent = desk.edits().unwrap().edits;
        desk.write("a".into(), "mine, and more".into());
        desk.saved(sent, draft(2, "mine", ""));
        assert_eq!(desk.edits(), write(2, "mine, and more"));
    }

    #[test]
    fn changes_to_other_files_merge_but_are_never_deleted_unseen() {
        let mut desk = typed_into_a();
        desk.queue.push(Edit::Remove { path: "b".into() });
        assert!(!desk.catch_up(draft(2, "", "theirs")));
        assert_eq!(desk.edits(), write(2, "mine"));
    }

    #[test]
    fn changes_to_one_file_wait_for_a_choice() {
        for (keep_mine, edits) in [(true, write(2, "mine")), (false, None)] {
            let mut desk = typed_into_a();
            desk.catch_up(draft(2, "theirs", ""));
            assert_eq!((desk.clash().unwrap().as_str(), desk.edits()), ("a", None));
            desk.resolve("a", keep_mine);
            assert_eq!((desk.clash(), desk.edits()), (None, edits));
        }
    }
}
