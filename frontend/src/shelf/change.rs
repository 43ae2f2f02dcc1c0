//! One thing that an author has done to a draft, and that the server may not have yet.

use super::desk::MANIFEST;
use crate::unsent::Attachment;
use api::Kind;
use api::authoring::{Draft, Edit, digest_of, file_digest};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

const FORMAT: u32 = 2;
/// A request is repeated only after the draft has been read again, so few can be in doubt.
const MOST_IN_DOUBT: usize = 4;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "action", rename_all = "kebab-case")]
pub enum Action {
    Write {
        path: String,
        text: String,
    },
    /// `page` is the Markdown file that it was added to.
    AddPicture {
        path: String,
        page: String,
        digest: String,
        bytes: Attachment,
    },
    Remove {
        path: String,
    },
    Configure {
        id: String,
        key: String,
        value: String,
    },
    /// The key lets the server tell a repeated request from a second exercise.
    AddExercise {
        title: String,
        kind: Kind,
        key: String,
    },
    RemoveExercise {
        id: String,
    },
    MoveExercise {
        id: String,
        to: usize,
    },
    ReplaceId {
        id: String,
    },
    RestoreVersion {
        version: i64,
    },
    RestoreDraft {
        revision: i64,
    },
}

impl Action {
    /// The file that it replaces or removes.
    pub fn path(&self) -> Option<&String> {
        match self {
            Self::Write { path, .. } | Self::AddPicture { path, .. } | Self::Remove { path } => {
                Some(path)
            }
            _ => None,
        }
    }

    /// Whether it leaves nothing of the earlier one to do.
    pub fn supersedes(&self, earlier: &Self) -> bool {
        use Action::*;
        match (self, earlier) {
            (Configure { id, key, .. }, Configure { id: old, key: old_key, .. }) => {
                (id, key) == (old, old_key)
            }
            (RemoveExercise { id } | MoveExercise { id, .. }, MoveExercise { id: old, .. })
            | (RemoveExercise { id }, Configure { id: old, .. } | RemoveExercise { id: old }) => {
                id == old
            }
            (RemoveExercise { id }, _) => earlier.path().is_some_and(|path| is_in(path, id)),
            _ => self.path().is_some() && self.path() == earlier.path(),
        }
    }

    /// Whether the server carries it out by changing a part of that file's text.
    pub fn amends(&self, path: &str) -> bool {
        match self {
            Self::Configure { .. } | Self::AddExercise { .. } | Self::MoveExercise { .. } => {
                path == MANIFEST
            }
            Self::RemoveExercise { .. } | Self::ReplaceId { .. } => {
                path == MANIFEST || (path.starts_with("lesson.") && path.ends_with(".md"))
            }
            _ => false,
        }
    }

    pub fn is_restoration(&self) -> bool {
        matches!(self, Self::RestoreVersion { .. } | Self::RestoreDraft { .. })
    }

    pub fn is_typing(&self) -> bool {
        matches!(self, Self::Write { .. } | Self::Configure { .. })
    }

    /// What it would overwrite in a draft, or a digest of that.
    pub fn target(&self, draft: &Draft) -> Option<String> {
        let exercise = |id: &str| draft.exercises.iter().find(|it| it.id == id);
        match self {
            Self::Write { path, .. } => {
                draft.files.get(path)?.as_ref().or(draft.digests.get(path)).cloned()
            }
            Self::AddPicture { path, .. } | Self::Remove { path } => {
                draft.digests.get(path).cloned()
            }
            Self::Configure { id, key, .. } => {
                Some(exercise(id)?.settings.get(key).cloned().unwrap_or_default())
            }
            Self::RemoveExercise { id } => {
                let files = draft.digests.iter().filter(|(path, _)| is_in(path, id));
                Some(digest_of(exercise(id)?.settings.iter().chain(files)))
            }
            Self::ReplaceId { id } => exercise(id).map(|it| it.id.clone()),
            Self::RestoreVersion { .. } | Self::RestoreDraft { .. } => {
                Some(digest_of(draft.digests.iter()))
            }
            Self::AddExercise { .. } | Self::MoveExercise { .. } => None,
        }
    }

    /// What its [`Action::target`] is afterwards, where that can be told beforehand.
    pub fn outcome(&self) -> Option<Option<&str>> {
        match self {
            Self::Write { text, .. } => Some(Some(text)),
            Self::AddPicture { digest, .. } => Some(Some(digest)),
            Self::Configure { value, .. } => Some(Some(value.trim())),
            Self::Remove { .. } | Self::RemoveExercise { .. } | Self::ReplaceId { .. } => {
                Some(None)
            }
            _ => None,
        }
    }

    /// None if the browser has lost the picture.
    pub async fn edit(self) -> Option<Edit> {
        use base64::prelude::{BASE64_STANDARD, Engine};
        Some(match self {
            Self::Write { path, text } => Edit::Write { path, text },
            Self::AddPicture { path, bytes, .. } => {
                Edit::Upload { path, base64: BASE64_STANDARD.encode(bytes.read().await?) }
            }
            Self::Remove { path } => Edit::Remove { path },
            Self::Configure { id, key, value } => Edit::Configure { id, key, value },
            Self::AddExercise { title, kind, .. } => Edit::AddExercise { title, kind },
            Self::RemoveExercise { id } => Edit::RemoveExercise { id },
            Self::MoveExercise { id, to } => Edit::MoveExercise { id, to },
            Self::ReplaceId { id } => Edit::ReplaceId { id },
            Self::RestoreVersion { version } => Edit::Restore { version },
            Self::RestoreDraft { revision } => Edit::RestoreDraft { revision },
        })
    }

    pub fn description(&self) -> String {
        match self {
            Self::Write { path, .. } => t!("change-write", file = path),
            Self::AddPicture { path, .. } => t!("change-picture", file = path),
            Self::Remove { path } => t!("change-remove", file = path),
            Self::Configure { id, key, .. } => t!("change-configure", id = id, key = key),
            Self::AddExercise { title, .. } => t!("change-add-exercise", title = title),
            Self::RemoveExercise { id } => t!("change-remove-exercise", id = id),
            Self::MoveExercise { id, .. } => t!("change-move-exercise", id = id),
            Self::ReplaceId { id } => t!("change-replace-id", id = id),
            Self::RestoreVersion { .. } | Self::RestoreDraft { .. } => t!("change-restore"),
        }
    }
}

fn is_in(path: &str, exercise: &str) -> bool {
    path.split_once('/').is_some_and(|(folder, _)| folder == exercise)
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Change {
    pub action: Action,
    /// The action's target, as the author saw it.
    pub base: Option<String>,
    /// Digests of what was sent for this target, and may have been saved though no reply came.
    pub in_doubt: Vec<String>,
    /// Why the server would not take it. It is tried again at the next visit.
    #[serde(skip)]
    pub refusal: Option<String>,
}

impl Change {
    pub fn new(action: Action, base: Option<String>) -> Self {
        Self { action, base, in_doubt: Vec::new(), refusal: None }
    }

    /// Whether someone else has changed what it would overwrite.
    pub fn clashes(&self, draft: &Draft) -> bool {
        let target = self.action.target(draft);
        let is_own = |text: &String| self.in_doubt.contains(&file_digest(text.as_bytes()));
        target != self.base && !target.as_ref().is_some_and(is_own)
    }

    pub fn is_done(&self, draft: &Draft) -> bool {
        self.action.outcome() == Some(self.action.target(draft).as_deref())
    }

    pub fn mark_sent(&mut self) {
        self.in_doubt.extend(self.action.outcome().flatten().map(|it| file_digest(it.as_bytes())));
        self.in_doubt.drain(..self.in_doubt.len().saturating_sub(MOST_IN_DOUBT));
    }
}

/// A lesson's changes, as the browser keeps them.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Backup {
    Changes {
        format: u32,
        changes: Vec<Change>,
    },
    /// The first release kept only text, by path.
    Texts(BTreeMap<String, TypedText>),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct TypedText {
    base: Option<String>,
    mine: String,
}

impl Backup {
    pub fn of(changes: &[Change]) -> Self {
        Self::Changes { format: FORMAT, changes: changes.to_vec() }
    }

    /// None if a later release wrote it.
    pub fn changes(&self) -> Option<Vec<Change>> {
        let written = |(path, TypedText { base, mine }): (String, _)| {
            Change::new(Action::Write { path, text: mine }, base)
        };
        match self.clone() {
            Self::Changes { format, changes } => (format == FORMAT).then_some(changes),
            Self::Texts(texts) => Some(texts.into_iter().map(written).collect()),
        }
    }
}
