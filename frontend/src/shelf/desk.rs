//! A draft as the server has it, with what this author has done since.
//!
//! A change leaves the list only when the server has it, or when the author discards it. Changes
//! are sent one at a time, so one that is refused holds up no other. Each remembers what it would
//! overwrite: if the server has something else there, it waits for the author to choose.

use super::change::{Action, Change};
use api::authoring::Draft;
use std::collections::BTreeSet;
use std::mem::discriminant;
use std::rc::Rc;

pub const MANIFEST: &str = "lesson.toml";

#[derive(Clone)]
pub struct Desk {
    pub draft: Rc<Draft>,
    /// Oldest first.
    pub changes: Vec<Change>,
}

impl Desk {
    pub fn new(draft: Rc<Draft>, changes: Vec<Change>) -> Self {
        let mut desk = Self { draft: draft.clone(), changes };
        desk.catch_up(draft);
        desk
    }

    pub fn theirs(&self, path: &str) -> Option<&String> {
        self.draft.files.get(path)?.as_ref()
    }

    fn last_action_on(&self, path: &str) -> Option<&Action> {
        let mut actions = self.changes.iter().map(|change| &change.action);
        actions.rfind(|action| action.path().is_some_and(|it| it == path))
    }

    pub fn text(&self, path: &str) -> Option<&String> {
        match self.last_action_on(path) {
            Some(Action::Write { text, .. }) => Some(text),
            Some(_) => None,
            None => self.theirs(path),
        }
    }

    /// None for a file that is not there, or is being typed in.
    pub fn digest(&self, path: &str) -> Option<&String> {
        match self.last_action_on(path) {
            Some(Action::AddPicture { digest, .. }) => Some(digest),
            Some(_) => None,
            None => self.draft.digests.get(path),
        }
    }

    pub fn paths(&self) -> BTreeSet<&String> {
        let added = self.changes.iter().filter_map(|change| change.action.path());
        let is_kept =
            |path: &&String| !matches!(self.last_action_on(path), Some(Action::Remove { .. }));
        self.draft.files.keys().chain(added).filter(is_kept).collect()
    }

    /// An exercise's value for a key, and why the server refused it, if it did.
    pub fn setting(&self, id: &str, key: &str) -> (String, Option<String>) {
        let probe = Action::Configure { id: id.into(), key: key.into(), value: String::new() };
        match self.changes.iter().rfind(|change| probe.supersedes(&change.action)) {
            Some(Change { action: Action::Configure { value, .. }, refusal, .. }) => {
                (value.clone(), refusal.clone())
            }
            _ => (probe.target(&self.draft).unwrap_or_default(), None),
        }
    }

    pub fn act(&mut self, action: Action) {
        let is_alike = |old: &Change| {
            action.supersedes(&old.action) && discriminant(&action) == discriminant(&old.action)
        };
        if let Some(change) = self.changes.iter_mut().rfind(|old| is_alike(old)) {
            (change.action, change.refusal) = (action, None);
        } else {
            self.changes.retain(|old| !action.supersedes(&old.action));
            let base = action.target(&self.draft);
            self.changes.push(Change::new(action, base));
        }
    }

    pub fn discard(&mut self, action: &Action) {
        self.changes.retain(|change| change.action != *action);
    }

    /// Has a change that clashed or was refused sent after all.
    pub fn insist(&mut self, action: &Action) {
        for change in self.changes.iter_mut().filter(|change| change.action == *action) {
            // Trying again is no leave to overwrite what the author has not been shown.
            if change.refusal.take().is_none() {
                change.base = action.target(&self.draft);
            }
        }
    }

    /// A change to something that someone else has changed too.
    pub fn clash(&self) -> Option<&Change> {
        self.changes.iter().find(|change| change.refusal.is_none() && change.clashes(&self.draft))
    }

    pub fn refused(&self) -> impl Iterator<Item = &Change> {
        self.changes.iter().filter(|change| change.refusal.is_some())
    }

    /// Whether nothing is left but what the server has refused.
    pub fn is_settled(&self) -> bool {
        self.refused().count() == self.changes.len()
    }

    fn waiting(&self) -> impl Iterator<Item = &Action> {
        self.changes.iter().filter(|change| change.refusal.is_none()).map(|change| &change.action)
    }

    /// Whether the manifest's text lacks changes that are on their way, so that typing would undo them.
    pub fn is_manifest_behind(&self) -> bool {
        self.waiting().any(|action| action.amends(MANIFEST))
    }

    /// A file's typed text goes before whatever amends the file, so that both are kept. Nothing
    /// changes places with a restoration, which undoes all that comes before it.
    fn awaits_text(&self, action: &Action) -> bool {
        let is_amended = |other: &Action| other.path().is_some_and(|path| action.amends(path));
        self.waiting().any(is_amended) && !self.waiting().any(Action::is_restoration)
    }

    /// What to send now, if anything.
    pub fn next_to_send(&mut self) -> Option<Action> {
        let at = self.changes.iter().position(|it| {
            it.refusal.is_none() && !it.clashes(&self.draft) && !self.awaits_text(&it.action)
        })?;
        let change = &mut self.changes[at];
        change.mark_sent();
        Some(change.action.clone())
    }

    /// `draft` is the server's reply to `sent`.
    pub fn saved(&mut self, sent: &Action, draft: Rc<Draft>) {
        let done = self.changes.iter().position(|change| change.action == *sent);
        // A repeated request is answered with the draft as it is, with others' changes in it.
        let is_only_difference = !matches!(sent, Action::AddExercise { .. });
        for change in &mut self.changes {
            // Text that was typed over an older state would undo what has just been saved.
            let follows = match done {
                _ if !change.action.is_typing() => is_only_difference,
                _ if sent.path().is_some_and(|path| change.action.amends(path)) => true,
                Some(_) => false,
                None => change.action.supersedes(sent),
            };
            if follows && !change.clashes(&self.draft) {
                change.base = change.action.target(&draft);
            }
        }
        if let Some(at) = done {
            self.changes.remove(at);
        }
        self.catch_up(draft);
    }

    pub fn refuse(&mut self, sent: &Action, reason: String) {
        if let Some(change) = self.changes.iter_mut().find(|change| change.action == *sent) {
            change.refusal = Some(reason);
        }
    }

    /// Takes up the server's draft.
    pub fn catch_up(&mut self, draft: Rc<Draft>) {
        self.changes.retain(|change| !change.is_done(&draft));
        self.draft = draft;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use api::Kind;
    use api::authoring::{DraftExercise, Shelved, file_digest};

    /// With the files `a` and `x/b`, and the exercise `x` with an `input`.
    fn draft(a: &str, b: &str, input: &str) -> Rc<Draft> {
        let files = [("a", a), ("x/b", b)];
        let settings = [("input".to_owned(), input.to_owned())].into();
        Rc::new(Draft {
            lesson: Shelved::default(),
            editor: String::new(),
            files: files.map(|(path, text)| (path.into(), Some(text.into()))).into(),
            digests: files.map(|(path, text)| (path.into(), file_digest(text.as_bytes()))).into(),
            exercises: vec![DraftExercise { id: "x".into(), kind: Kind::Predict, settings }],
            flaws: Vec::new(),
            warnings: Vec::new(),
            versions: Vec::new(),
            authors: Vec::new(),
            editors: Default::default(),
            replaced_by: None,
        })
    }

    fn after(actions: impl IntoIterator<Item = Action>) -> Desk {
        let mut desk = Desk::new(draft("", "", ""), Vec::new());
        actions.into_iter().for_each(|action| desk.act(action));
        desk
    }

    fn write(path: &str, text: &str) -> Action {
        Action::Write { path: path.into(), text: text.into() }
    }

    fn configure(value: &str) -> Action {
        Action::Configure { id: "x".into(), key: "input".into(), value: value.into() }
    }

    #[test]
    fn typing_goes_on_while_a_save_is_under_way_or_its_reply_is_lost() {
        for (is_answered, later) in
            [(true, "mine, more"), (false, "mine, more"), (true, ""), (false, "")]
        {
            let mut desk = after([write("a", "mine")]);
            let sent = desk.next_to_send().unwrap();
            desk.act(write("a", later));
            match is_answered {
                true => desk.saved(&sent, draft("mine", "", "")),
                false => desk.catch_up(draft("mine", "", "")),
            }
            assert_eq!(desk.next_to_send(), Some(write("a", later)));
        }
    }

    #[test]
    fn a_change_waits_for_a_choice_only_if_it_would_overwrite_another() {
        let remove_exercise = Action::RemoveExercise { id: "x".into() };
        for (action, beside, over) in [
            (write("a", "mine"), draft("", "b", "1"), draft("a", "", "")),
            (configure("2"), draft("a", "b", ""), draft("", "", "1")),
            (Action::Remove { path: "x/b".into() }, draft("a", "", "1"), draft("", "b", "")),
            (remove_exercise.clone(), draft("a", "", ""), draft("", "b", "")),
            (remove_exercise, draft("a", "", ""), draft("", "", "1")),
            (Action::RestoreDraft { revision: 1 }, draft("", "", ""), draft("a", "", "")),
        ] {
            let mut desk = after([action.clone()]);
            desk.catch_up(beside);
            assert_eq!(desk.next_to_send().as_ref(), Some(&action));
            desk.catch_up(over);
            assert_eq!((desk.next_to_send(), &desk.clash().unwrap().action), (None, &action));
            desk.insist(&action);
            assert_eq!((desk.next_to_send(), desk.clash()), (Some(action), None));
        }
    }

    #[test]
    fn typed_text_is_sent_before_what_amends_its_file() {
        let mut desk = after([configure("2"), write(MANIFEST, "typed")]);
        assert!(desk.is_manifest_behind());
        let sent = desk.next_to_send().unwrap();
        assert_eq!(sent, write(MANIFEST, "typed"));
        desk.saved(&sent, draft("", "", "1"));
        assert_eq!((desk.next_to_send(), desk.clash()), (Some(configure("2")), None));
        desk.refuse(&configure("2"), "no".into());
        assert!(!desk.is_manifest_behind());

        let text = write("lesson.md", "typed");
        let mut desk = after([Action::RemoveExercise { id: "x".into() }, text.clone()]);
        assert_eq!(desk.next_to_send(), Some(text));
    }

    #[test]
    fn taking_theirs_ends_the_clash_and_sends_nothing() {
        let mut desk = after([write("a", "mine")]);
        desk.catch_up(draft("theirs", "", ""));
        assert!(desk.clash().is_some());
        desk.discard(&write("a", "mine"));
        assert_eq!((desk.next_to_send(), desk.clash()), (None, None));
    }

    #[test]
    fn a_refused_change_stays_and_holds_up_no_other() {
        let mut desk = after([configure("["), write("a", "mine")]);
        let sent = desk.next_to_send().unwrap();
        desk.refuse(&sent, "no".into());
        let sent = desk.next_to_send().unwrap();
        desk.saved(&sent, draft("mine", "", ""));
        assert!(desk.is_settled());
        assert_eq!(desk.setting("x", "input"), ("[".into(), Some("no".into())));
        desk.act(configure("[]"));
        assert_eq!(desk.next_to_send(), Some(configure("[]")));
    }

    #[test]
    fn an_authors_own_save_is_no_clash_but_another_tabs_text_is() {
        let mut desk = after([write("x/b", "mine")]);
        let sent = desk.next_to_send().unwrap();
        desk.act(Action::RemoveExercise { id: "x".into() });
        desk.saved(&sent, draft("", "mine", ""));
        assert_eq!(desk.next_to_send(), Some(Action::RemoveExercise { id: "x".into() }));

        let mut desk = after([write("a", "first tab")]);
        desk.changes.extend(after([write("a", "second tab")]).changes);
        let sent = desk.next_to_send().unwrap();
        desk.saved(&sent, draft("first tab", "", ""));
        assert_eq!(desk.clash().unwrap().action, write("a", "second tab"));
    }
}
