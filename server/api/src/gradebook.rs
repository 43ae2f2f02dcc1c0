//! Marks, the work behind them, and regrading.

use crate::classes::Member;
use crate::{ExerciseSummary, ExerciseText};
use interpreter::Message;
use lessons::{Answer, Grade};

wire! {
    /// One student's result on one assigned exercise.
    #[derive(Copy, Default)]
    #[serde(default)]
    pub struct Mark {
        /// The best that counts, from 0 to 100.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub score: Option<u8>,
        /// Attempts used.
        pub attempts: i64,
        /// A better score that came after the due date.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub late: Option<u8>,
        /// A submission is still being graded, so the mark may rise.
        #[serde(skip_serializing_if = "std::ops::Not::not")]
        pub waiting: bool,
    }

    pub struct Gradebook {
        pub lessons: Vec<Columns>,
        pub rows: Vec<Row>,
    }

    pub struct Columns {
        pub lesson: String,
        pub title: String,
        /// Until it opens, it is left out of the total.
        pub is_open: bool,
        pub exercises: Vec<Column>,
    }

    pub struct Column {
        pub exercise: ExerciseSummary,
        /// The latest version no longer has it. Its marks are kept, outside the total.
        pub retired: bool,
    }

    pub struct Row {
        pub student: Member,
        /// One for each column.
        pub marks: Vec<Mark>,
        /// The mean of the scores, a missing one being 0.
        pub total: f64,
    }

    /// Whether a submission bears on the mark, and why not.
    #[derive(Copy)]
    #[serde(rename_all = "kebab-case")]
    pub enum Counting {
        Counts,
        Early,
        Late,
        OverLimit,
        Ungraded,
        Waiting,
    }

    pub struct Attempt {
        pub id: i64,
        pub submitted_at: i64,
        pub score: Option<u8>,
        pub counting: Counting,
    }

    /// A submission, with its exercise in the version that graded it.
    pub struct Work {
        pub submitted_at: i64,
        /// That version's number, from 1.
        pub version: Option<i64>,
        pub exercise: ExerciseText,
        pub answer: Answer,
        pub grade: Option<Grade>,
    }

    pub struct Failures {
        /// Students who submitted, and those of them who passed in the end.
        pub tried: usize,
        pub passed: usize,
        /// The commonest first.
        pub ways: Vec<WayOfFailing>,
    }

    pub struct WayOfFailing {
        #[cfg_attr(feature = "schema", schema(value_type = Object))]
        pub label: Message,
        /// HTML: the goal or the choice, in the author's words.
        pub wording: Option<String>,
        /// Students who failed this way at least once.
        pub students: usize,
        /// The latest submission that did, and whose it is.
        pub example: i64,
        pub member: i64,
    }

    /// What grading again by a lesson's latest version would do.
    pub struct Regrading {
        pub submissions: usize,
        /// Those that the latest version cannot grade. They keep their grades.
        pub kept: usize,
        pub changes: Vec<MarkChange>,
    }

    pub struct MarkChange {
        pub student: String,
        pub exercise: String,
        pub before: Option<u8>,
        pub after: Option<u8>,
    }

    pub struct Regraded {
        pub submissions: u64,
    }
}
