//! Lessons as their authors see them. Unlike the rest of this crate, these types hold solutions.

use crate::accounts::Person;
use crate::gradebook::Regrading;
use crate::{Kind, Passage};
use interpreter::Message;
use sha2::{Digest, Sha256};
use std::collections::BTreeMap;

/// Follows a lesson's id to name its draft, which its authors can open as a student would.
pub const DRAFT: &str = ".draft";

/// Tells one content of a file from another, as in [`Draft::digests`].
pub fn file_digest(bytes: &[u8]) -> String {
    format!("{:.16x}", Sha256::digest(bytes))
}

wire! {
    /// A lesson that you may see in full.
    #[derive(Default)]
    pub struct Shelved {
        pub id: String,
        /// The `id` in its `lesson.toml`.
        pub slug: String,
        pub title: String,
        pub built_in: bool,
        pub editable: bool,
        /// Whether you are one of its authors. An administrator may edit others too.
        pub own: bool,
        /// The number of its latest published version.
        pub version: Option<i64>,
        pub withdrawn: bool,
        /// Whether the draft differs from that version.
        pub unpublished: bool,
        /// Whether the draft has been edited, or imported by someone else, since you imported it.
        pub edited: bool,
        pub revision: i64,
        /// Whether the server heeds `changes` in an import. The first release did not.
        #[serde(default)]
        pub checks_imports: bool,
    }

    #[serde(tag = "from", rename_all = "kebab-case")]
    pub enum NewLesson {
        Blank { title: String },
        Copy { lesson: String },
    }

    pub struct Draft {
        pub lesson: Shelved,
        /// Who saved it last.
        pub editor: String,
        /// By path. Pictures and other files that are not text are null.
        pub files: BTreeMap<String, Option<String>>,
        /// What `lesson.toml` lists, while it can be read.
        pub exercises: Vec<DraftExercise>,
        /// What is wrong with it, as far as can be told without running anything.
        pub flaws: Vec<Remark>,
        /// What would be left out of a published version, and does not prevent one.
        #[serde(default)]
        pub warnings: Vec<Remark>,
        pub versions: Vec<Version>,
        pub authors: Vec<Person>,
        /// The first 16 digits of each file's SHA-256, by path.
        #[serde(default)]
        pub digests: BTreeMap<String, String>,
        /// Who last changed each file, by path, where that is known.
        #[serde(default)]
        pub editors: BTreeMap<String, String>,
        /// Who has replaced work of yours, by an import or a restoration, since you last saved.
        #[serde(default)]
        pub replaced_by: Option<String>,
    }

    /// An earlier state of a draft.
    pub struct PastDraft {
        pub revision: i64,
        /// Null if it is older than the history.
        pub saved_at: Option<i64>,
        pub editor: String,
        /// What ended it, when, and by whom.
        pub cause: Cause,
        pub replaced_at: i64,
        pub replacer: String,
        /// How many files differ in the next state, and the path of one of them.
        pub changed_files: i64,
        pub changed_file: String,
    }

    #[derive(Copy)]
    #[serde(rename_all = "kebab-case")]
    pub enum Cause {
        Editing,
        /// A file, or most of one, was deleted or overwritten.
        Removal,
        Import,
        Restoration,
    }

    pub struct PastFiles {
        /// As in a draft.
        pub files: BTreeMap<String, Option<String>>,
        pub digests: BTreeMap<String, String>,
    }

    /// What an import does about files that were saved after its zip was exported.
    #[derive(Copy)]
    #[serde(rename_all = "kebab-case")]
    pub enum LaterChanges {
        /// Changes nothing, and names them.
        Refuse,
        /// Leaves them as they are, and takes the rest from the zip.
        Keep,
        Replace,
    }

    pub struct DraftExercise {
        pub id: String,
        pub kind: Kind,
        /// Its other keys, each with its value in TOML.
        pub settings: BTreeMap<String, String>,
    }

    pub struct Version {
        pub number: i64,
        pub published_at: i64,
        pub publisher: String,
    }

    pub struct Remark {
        pub file: String,
        #[cfg_attr(feature = "schema", schema(value_type = Object))]
        pub message: Message,
    }

    pub struct Edits {
        /// The revision that they were made to. If the draft has moved on, they are refused.
        pub revision: i64,
        pub edits: Vec<Edit>,
        /// Any text of up to 64 bytes. If edits with this key have added an exercise, nothing is done again.
        #[serde(default)]
        pub key: Option<String>,
        /// The digest of the draft's `digests`: of each path and its digest in order, with a zero byte
        /// after both. It refuses the edits if a restored backup has given that revision to other files.
        #[serde(default)]
        pub base: Option<String>,
    }

    #[serde(tag = "edit", rename_all = "kebab-case")]
    pub enum Edit {
        Write { path: String, text: String },
        Upload { path: String, base64: String },
        Remove { path: String },
        /// Adds a small working exercise to start from.
        AddExercise { title: String, kind: Kind },
        RemoveExercise { id: String },
        /// Puts an exercise at a place in the list, from 0.
        MoveExercise { id: String, to: usize },
        /// Sets one of an exercise's keys to a TOML value, or with an empty value removes it.
        Configure { id: String, key: String, value: String },
        /// Replaces the whole draft with a published version.
        Restore { version: i64 },
        /// Replaces the whole draft with a state from its history.
        RestoreDraft { revision: i64 },
        /// Gives an exercise an id that has never been used, so that it starts with no marks.
        ReplaceId { id: String },
    }

    pub struct Markdown {
        pub path: String,
        pub text: String,
    }

    pub struct Preview {
        pub title: String,
        pub passages: Vec<Passage>,
        /// A statement's hints, goals, choices and afterword.
        pub sections: Vec<Section>,
    }

    pub struct Section {
        #[cfg_attr(feature = "schema", schema(value_type = Object))]
        pub heading: Message,
        pub html: String,
    }

    pub struct Revision {
        pub revision: i64,
    }

    pub struct Publication {
        pub revision: i64,
        /// The ids of exercises that are to keep their marks, however much they have changed.
        #[serde(default)]
        pub same_exercises: Vec<String>,
    }

    pub struct Withdrawal {
        pub withdrawn: bool,
    }

    /// Work that takes a while. Ask for it until it has a conclusion.
    pub struct Errand {
        pub id: i64,
        pub done: i64,
        pub total: i64,
        pub conclusion: Option<Conclusion>,
    }

    #[serde(tag = "kind", rename_all = "kebab-case")]
    pub enum Conclusion {
        Published { version: i64, notes: Vec<Remark> },
        Refused { flaws: Vec<Remark> },
        Regrading(Regrading),
        /// The server stopped or failed. Nothing was changed.
        Interrupted,
    }
}

/// One digest for names and their values, such as a draft's paths and their digests.
pub fn digest_of<'a>(pairs: impl Iterator<Item = (&'a String, &'a String)>) -> String {
    let text: String = pairs.flat_map(|(name, value)| [name, "\0", value, "\0"]).collect();
    file_digest(text.as_bytes())
}
