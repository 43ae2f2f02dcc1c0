//! What the server and its pages say to each other, as JSON.
//!
//! Outside [`authoring`], nothing here has room for a reference solution, a quiz's key or an
//! unrevealed instance. Fields documented as HTML have been sanitised; all other text is plain.

/// Gives each type what it takes to cross the wire and to be described in OpenAPI.
macro_rules! wire {
    ($($type:item)*) => {$(
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
        $type
    )*};
}

pub mod accounts;
pub mod authoring;
pub mod classes;
pub mod gradebook;

use interpreter::Message;
use lessons::{Answer, BreakTask, Grade, PredictTask, WriteTask};
use std::collections::BTreeMap;

/// How many submissions a page of a history has.
pub const HISTORY_PAGE: usize = 20;

wire! {
    pub struct LessonSummary {
        pub id: String,
        /// Its place in the built-in course, from 1. An instructor's own lesson has 0.
        pub number: usize,
        pub title: String,
        /// HTML.
        pub summary: String,
        pub exercises: Vec<ExerciseSummary>,
    }

    pub struct ExerciseSummary {
        pub id: String,
        pub title: String,
        pub kind: Kind,
    }

    #[derive(Copy, Eq)]
    #[serde(rename_all = "kebab-case")]
    pub enum Kind {
        Write,
        Break,
        Predict,
        Quiz,
    }

    /// Which version of a text was sent.
    pub struct Wording {
        /// A language tag.
        pub language: String,
        /// It is a translation, and the original has changed since.
        pub is_outdated: bool,
    }

    pub struct LessonText {
        pub lesson: LessonSummary,
        pub version: String,
        pub wording: Wording,
        pub passages: Vec<Passage>,
        pub next: Option<LessonSummary>,
    }

    #[serde(tag = "kind", rename_all = "kebab-case")]
    pub enum Passage {
        Text { html: String },
        Program { source: String },
        Exercise { id: String },
    }

    pub struct ExerciseText {
        pub lesson: LessonSummary,
        /// The lesson's.
        pub version: String,
        pub id: String,
        pub title: String,
        pub wording: Wording,
        /// HTML.
        pub statement: String,
        /// HTML.
        pub hints: Vec<String>,
        pub task: Task,
    }

    #[serde(tag = "kind", rename_all = "kebab-case")]
    pub enum Task {
        Write {
            task: Box<WriteTask>,
            /// The author's wording of goals in HTML, by their names.
            wording: BTreeMap<String, String>,
            hidden_instances: usize,
        },
        Break(BreakTask),
        Predict(PredictTask),
        Quiz {
            /// HTML.
            choices: Vec<String>,
            /// Whether more than one is right.
            several: bool,
        },
    }

    pub struct NewSubmission {
        /// Any text of up to 64 bytes. Sending it again gives the same submission, not a second attempt.
        #[serde(default)]
        pub key: Option<String>,
        /// The version that the answer was written for. If a later one would read it otherwise, it is refused.
        #[serde(default)]
        pub version: Option<String>,
        /// Whose answer it is meant to be. If their session has ended, it is refused, and not taken as a guest's.
        #[serde(default)]
        pub account: Option<i64>,
        /// A random secret of 32 to 64 bytes, for a visitor who has no session. Sending it again
        /// gives the same guest, so that a first submission can be retried if its reply is lost.
        #[serde(default)]
        pub guest: Option<String>,
        pub answer: Answer,
    }

    pub struct Submission {
        pub id: i64,
        pub lesson: String,
        pub exercise: String,
        /// The version of the lesson that graded it, or is to.
        pub lesson_version: String,
        /// Milliseconds since 1970.
        pub submitted_at: i64,
        pub answer: Answer,
        /// The same answer as the latest version would have it, where that differs.
        pub carried_over: Option<Answer>,
        /// In a history: the exercise has changed so much that this is no answer to it any more.
        #[serde(default)]
        pub is_obsolete: bool,
        /// Null until it has been graded.
        pub grade: Option<Grade>,
        /// How many earlier submissions are still waiting, while this one is.
        pub ahead: i64,
        /// HTML for each of the grade's `choices`.
        pub explanations: Vec<String>,
        /// HTML, after a pass.
        pub afterword: Option<String>,
        /// In the reply that first accepts it: that the room for submissions is running out.
        #[serde(default)]
        #[cfg_attr(feature = "schema", schema(value_type = Option<Object>))]
        pub warning: Option<Message>,
    }

    /// How a learner has done on one exercise.
    pub struct Standing {
        pub lesson: String,
        pub exercise: String,
        /// Submissions that passed or failed.
        pub attempts: i64,
        /// The best, from 0 to 100.
        pub score: i64,
        pub passed: bool,
    }

    pub struct ErrorBody {
        /// In English.
        pub error: String,
        /// The same as data, to translate.
        #[cfg_attr(feature = "schema", schema(value_type = Object))]
        pub message: Message,
    }
}
