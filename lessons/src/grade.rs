//! Answers, and what the grader says about them. Both are stored, so both only ever gain fields.

use crate::{Instance, Prediction};
use interpreter::{Diagnostic, Dialect, Finding, Message, Property, Schedule, Source, message};
use serde::{Deserialize, Serialize};

/// The version of the formats of [`Answer`] and [`Grade`].
pub const GRADE_VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Answer {
    /// The text of each editable part, in order.
    Write {
        parts: Vec<String>,
        /// `c`, to answer a Pascal exercise in C.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "schema", schema(value_type = Option<String>))]
        dialect: Option<Dialect>,
    },
    /// Turns, each `[process, steps, pick]`.
    Break {
        #[cfg_attr(feature = "schema", schema(value_type = Vec<Vec<u32>>))]
        schedule: Schedule,
    },
    Predict(Prediction),
    /// The chosen choices, counted from 0.
    Quiz {
        chosen: Vec<usize>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    Passed,
    Failed,
    /// It could not be graded, and costs no attempt.
    Ungraded,
}

impl Outcome {
    pub fn name(self) -> &'static str {
        match self {
            Self::Passed => "passed",
            Self::Failed => "failed",
            Self::Ungraded => "ungraded",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
pub struct Grade {
    pub version: u32,
    pub outcome: Outcome,
    /// From 0 to 100. Only a pass has 100.
    pub score: u8,
    #[cfg_attr(feature = "schema", schema(value_type = Object))]
    pub summary: Message,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "schema", schema(value_type = Vec<Object>))]
    pub notes: Vec<Message>,
    /// Compile errors, or the exercise's rules that were broken.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub problems: Vec<Problem>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub goals: Vec<GoalResult>,
    /// The results that were predicted.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub guesses: Vec<Guess>,
    /// The choices of a quiz that may now be explained.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub choices: Vec<ChoiceResult>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
pub struct Problem {
    pub line: u32,
    #[cfg_attr(feature = "schema", schema(value_type = Object))]
    pub diagnostic: Diagnostic,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    Met,
    Unmet,
    /// Neither proved nor refuted.
    Unknown,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
pub struct GoalResult {
    #[cfg_attr(feature = "schema", schema(value_type = String))]
    pub property: Property,
    pub status: Status,
    /// Why it is unmet.
    pub evidence: Option<Evidence>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
pub struct Evidence {
    #[cfg_attr(feature = "schema", schema(value_type = Object))]
    pub finding: Finding,
    /// The hidden instance that failed, which is thereby revealed.
    pub hidden: Option<Instance>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
pub struct Guess {
    pub output: String,
    pub possible: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
pub struct ChoiceResult {
    pub index: usize,
    pub right: bool,
}

impl Grade {
    fn new(outcome: Outcome, score: u8, summary: Message) -> Self {
        Self {
            version: GRADE_VERSION,
            outcome,
            score,
            summary,
            notes: Vec::new(),
            problems: Vec::new(),
            goals: Vec::new(),
            guesses: Vec::new(),
            choices: Vec::new(),
        }
    }

    pub(crate) fn passed(summary: Message) -> Self {
        Self::new(Outcome::Passed, 100, summary)
    }

    pub(crate) fn failed(summary: Message) -> Self {
        Self::new(Outcome::Failed, 0, summary)
    }

    pub fn ungraded(summary: Message) -> Self {
        Self::new(Outcome::Ungraded, 0, summary)
    }

    pub(crate) fn uncompiled(errors: Vec<Diagnostic>, text: &str) -> Self {
        Self::ungraded(message!("grade-does-not-compile")).with_problems(errors, text)
    }

    /// Partial credit for a failure: `earned` parts of `whole`.
    pub(crate) fn with_credit(self, earned: usize, whole: usize) -> Self {
        Self { score: (100 * earned).checked_div(whole).unwrap_or(0).min(99) as u8, ..self }
    }

    pub(crate) fn with_problems(self, diagnostics: Vec<Diagnostic>, text: &str) -> Self {
        let source = Source::new(text);
        let place =
            |diagnostic: Diagnostic| Problem { line: source.line_of(diagnostic.span), diagnostic };
        Self { problems: diagnostics.into_iter().map(place).collect(), ..self }
    }
}
