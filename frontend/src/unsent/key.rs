//! Whose work a copy is, and where the browser keeps it.

use crate::glue::random_id;
use crate::storage;

const FORMAT: &str = "cobegin.work.v1";
const BEFORE_COPY: &str = " #";

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Owner {
    /// Everyone who uses this browser without signing in.
    #[default]
    Guest,
    Account(i64),
}

impl Owner {
    pub fn account(self) -> Option<i64> {
        if let Self::Account(id) = self { Some(id) } else { None }
    }

    pub(super) fn word(self) -> String {
        self.account().map_or_else(|| "guest".to_owned(), |id| id.to_string())
    }

    /// How the keys of all their work start.
    pub(super) fn prefix(self) -> String {
        format!("{}{} ", prefix(), self.word())
    }
}

/// How every key of this site starts.
pub(super) fn prefix() -> String {
    storage::site_key(FORMAT, "")
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Key {
    pub owner: Owner,
    pub name: String,
    /// Empty for the one copy that the first release kept.
    pub copy: String,
}

impl Key {
    /// That of a copy that does not exist yet.
    pub fn new(owner: Owner, name: &str) -> Self {
        Self { owner, name: name.to_owned(), copy: random_id() }
    }

    /// Reads what follows the [`prefix`].
    pub fn parse(text: &str) -> Option<Self> {
        let (owner, rest) = text.split_once(' ')?;
        let owner =
            if owner == "guest" { Owner::Guest } else { Owner::Account(owner.parse().ok()?) };
        let (name, copy) = rest.rsplit_once(BEFORE_COPY).unwrap_or((rest, ""));
        Some(Self { owner, name: name.to_owned(), copy: copy.to_owned() })
    }

    pub fn text(&self) -> String {
        let separator = if self.copy.is_empty() { "" } else { BEFORE_COPY };
        format!("{}{}{separator}{}", self.owner.prefix(), self.name, self.copy)
    }
}

#[test]
fn a_key_is_read_with_or_without_its_copy() {
    let key = |owner, name: &str, copy: &str| Key { owner, name: name.into(), copy: copy.into() };
    assert_eq!(Key::parse("guest answers/a/b"), Some(key(Owner::Guest, "answers/a/b", "")));
    assert_eq!(Key::parse("7 lessons/a b #1f"), Some(key(Owner::Account(7), "lessons/a b", "1f")));
    assert_eq!(Key::parse("someone lessons/a"), None);
}
