//! An exercise with all that the learner may not see.

use super::{Quiz, Statement, Translated};
use crate::{
    Answer, Assessment, BreakTask, Grade, Instance, Outcome, PredictTask, Status, WriteTask,
};
use interpreter::{Dialect, Message, message};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;
use std::sync::OnceLock;

pub struct Exercise {
    pub id: String,
    pub statement: Translated<Statement>,
    pub task: Task,
}

/// Serialised, it holds all that grading needs and no solution.
#[derive(Serialize, Deserialize)]
pub enum Task {
    Write(Box<WriteExercise>),
    Break(BreakTask),
    Predict(PredictTask),
    Quiz(Quiz),
}

#[derive(Serialize, Deserialize)]
pub struct WriteExercise {
    pub task: WriteTask,
    pub hidden: Vec<Instance>,
    /// The reference comes first.
    #[serde(skip)]
    pub right: Vec<Solution>,
    #[serde(skip)]
    pub wrong: Vec<Solution>,
    /// Solutions in C to a Pascal exercise.
    #[serde(skip)]
    pub(super) right_in_c: Vec<Solution>,
    #[serde(skip)]
    pub(super) wrong_in_c: Vec<Solution>,
    /// Why a Pascal exercise could not be offered in C.
    #[serde(skip)]
    pub(super) not_in_c: Option<Message>,
    #[serde(skip)]
    pub(super) met_by_starter: OnceLock<usize>,
}

#[derive(Clone)]
pub struct Solution {
    pub file: String,
    pub parts: Vec<String>,
    /// Why it is wrong: goals, `rules` or `hidden`.
    pub fails: Vec<String>,
}

impl Task {
    /// The budget that its author chose, or 0 for a kind that has none.
    pub fn states(&self) -> u64 {
        if let Task::Write(exercise) = self { exercise.task.states } else { 0 }
    }

    pub fn grade(&self, answer: &Answer) -> Grade {
        let grade = match (self, answer) {
            (Task::Write(exercise), Answer::Write { parts, dialect }) => {
                exercise.grade(parts, *dialect)
            }
            (Task::Break(task), Answer::Break { schedule }) => task.grade(schedule),
            (Task::Predict(task), Answer::Predict(prediction)) => task.grade(prediction),
            (Task::Quiz(quiz), Answer::Quiz { chosen }) => quiz.grade(chosen),
            _ => Grade::ungraded(message!("grade-wrong-kind")),
        };
        grade.abridged()
    }
}

impl WriteExercise {
    pub(super) fn new(task: WriteTask, hidden: Vec<Instance>) -> Self {
        let (right, wrong, right_in_c, wrong_in_c, not_in_c, met_by_starter) = Default::default();
        Self { task, hidden, right, wrong, right_in_c, wrong_in_c, not_in_c, met_by_starter }
    }

    pub(super) fn assess(&self, parts: &[String]) -> Assessment {
        self.task.assess(parts, &self.hidden, &mut |_| ControlFlow::Continue(()))
    }

    /// Credit counts from what the starter achieves, or handing it back would earn marks.
    pub fn grade(&self, parts: &[String], dialect: Option<Dialect>) -> Grade {
        let Some(task) = self.task.in_dialect(dialect) else {
            return Grade::ungraded(message!("grade-wrong-dialect"));
        };
        let grade = task.assess(parts, &self.hidden, &mut |_| ControlFlow::Continue(())).grade;
        if grade.outcome != Outcome::Failed || grade.goals.is_empty() {
            return grade;
        }
        let free = *self.met_by_starter.get_or_init(|| self.free_goals());
        let (met, all) = (grade.goals_met(), grade.goals.len());
        let mut grade = grade.with_credit(met.saturating_sub(free), all.saturating_sub(free));
        grade
            .notes
            .extend((free.min(met) > 0).then(|| message!("grade-from-starter", count = free)));
        grade
    }

    /// Where the starter's search ran out, it has the benefit of the doubt, or a smaller program that
    /// does nothing would outscore it.
    fn free_goals(&self) -> usize {
        let Assessment { grade, ran_out, .. } = self.assess(&self.task.template.starter());
        let is_free = |status| status == Status::Met || (ran_out && status == Status::Unknown);
        grade.goals.iter().filter(|goal| is_free(goal.status)).count()
    }
}
