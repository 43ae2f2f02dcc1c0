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
        /// Its author has hidden it from students. Its marks are kept, outside the total.
        #[serde(default)]
        pub withdrawn: bool,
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
        /// The mean over the lessons that have opened and are not withdrawn.
        pub total: f64,
        /// For each lesson, the mean of its present exercises' scores, a missing one being 0.
        #[serde(default)]
        pub means: Vec<f64>,
        /// The columns, from 0, in which the student has submitted and nothing has counted.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub uncounted: Vec<usize>,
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
        /// Students who submitted, and those of them whose mark is a pass.
        pub tried: usize,
        pub passed: usize,
        /// Those who passed only with an answer that does not count, such as a late one.
        #[serde(default)]
        pub passed_uncounted: usize,
        /// The commonest first.
        pub ways: Vec<WayOfFailing>,
    }

    pub struct WayOfFailing {
        #[cfg_attr(feature = "schema", schema(value_type = Object))]
        pub label: Message,
        /// HTML: the goal or the choice, in the author's latest words.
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
        /// Those that keep their grades. All but the next two kinds do not fit the latest version.
        pub kept: usize,
        /// Kept since they could not be graded before, and do not pass now.
        #[serde(default, skip_serializing_if = "is_zero")]
        pub ungraded: usize,
        /// Kept since they cannot be graded now, or are another release's schedule that does not pass.
        #[serde(default, skip_serializing_if = "is_zero")]
        pub undecided: usize,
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

fn is_zero(count: &usize) -> bool {
    *count == 0
}

impl Columns {
    /// Whether the lesson is part of the total.
    pub fn counts(&self) -> bool {
        self.is_open && !self.withdrawn && self.exercises.iter().any(|column| !column.retired)
    }
}
