//! *Predict* exercises: the learner names every possible result, and the checker knows them.

use crate::{GivenProgram, Grade, Guess};
use interpreter::{Budget, CheckOptions, message, outcomes};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

const MOST_GUESSES: usize = 100;
const STATES: u64 = 1_000_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
pub struct PredictTask {
    pub program: GivenProgram,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
#[serde(default)]
pub struct Prediction {
    /// What finished runs can print. Line ends and runs of spaces count as one space.
    pub outputs: Vec<String>,
    pub can_deadlock: bool,
    /// Whether a run can stop with an error.
    pub can_fail: bool,
}

pub(crate) fn normalised(output: &str) -> String {
    output.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn distinct(outputs: &[String]) -> Vec<String> {
    let mut distinct = Vec::new();
    for output in outputs.iter().map(|output| normalised(output)) {
        if !distinct.contains(&output) {
            distinct.push(output);
        }
    }
    distinct
}

impl PredictTask {
    /// The right answer, or why there is none.
    pub fn truth(&self) -> Result<Prediction, Box<Grade>> {
        let GivenProgram { source, input } = &self.program;
        let program = self.program.compile().map_err(|errors| Grade::uncompiled(errors, source))?;
        let budget = Budget::of_states(STATES);
        let options = CheckOptions { budget, input: input.clone(), ..CheckOptions::default() };
        let found = outcomes(&program, &options, &mut |_| ControlFlow::Continue(()))
            .map_err(|failure| Grade::ungraded(failure.message))?;
        if !found.complete || found.outputs.len() > MOST_GUESSES {
            return Err(Grade::ungraded(message!("predict-too-many", limit = MOST_GUESSES)).into());
        }
        let outputs = distinct(&found.outputs);
        Ok(Prediction { outputs, can_deadlock: found.can_deadlock, can_fail: found.can_fail })
    }

    pub fn grade(&self, prediction: &Prediction) -> Grade {
        if prediction.outputs.len() > MOST_GUESSES {
            return Grade::ungraded(message!("predict-too-many", limit = MOST_GUESSES));
        }
        self.truth().map_or_else(|grade| *grade, |truth| compare(prediction, &truth))
    }
}

/// Says how many results are missing, but not which.
fn compare(prediction: &Prediction, truth: &Prediction) -> Grade {
    let guess = |output: String| Guess { possible: truth.outputs.contains(&output), output };
    let guesses: Vec<_> = distinct(&prediction.outputs).into_iter().map(guess).collect();
    let endings = [
        (prediction.can_deadlock, truth.can_deadlock, message!("predict-no-deadlock")),
        (prediction.can_fail, truth.can_fail, message!("predict-no-failure")),
    ];
    let named = guesses.len() + endings.iter().filter(|it| it.0).count();
    let actual = truth.outputs.len() + endings.iter().filter(|it| it.1).count();
    let right = guesses.iter().filter(|guess| guess.possible).count()
        + endings.iter().filter(|it| it.0 && it.1).count();
    let (wrong, missing) = (named - right, actual - right);
    let grade = if wrong + missing == 0 {
        Grade::passed(message!("predict-right", count = actual))
    } else {
        Grade::failed(message!("predict-wrong", wrong = wrong, missing = missing))
            .with_credit(right, actual + wrong)
    };
    let notes = endings.into_iter().filter(|it| it.0 && !it.1).map(|it| it.2).collect();
    Grade { guesses, notes, ..grade }
}
