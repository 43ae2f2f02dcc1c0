//! *Quiz* exercises.

use crate::{ChoiceResult, Grade};
use interpreter::message;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

#[derive(Serialize, Deserialize)]
pub struct Quiz {
    /// For each choice, whether it is right.
    pub key: Vec<bool>,
}

impl Quiz {
    pub fn right_choices(&self) -> usize {
        self.key.iter().filter(|right| **right).count()
    }

    /// A failure explains only the choices that were made.
    pub fn grade(&self, chosen: &[usize]) -> Grade {
        let chosen: BTreeSet<_> = chosen.iter().copied().collect();
        if chosen.last().is_none_or(|last| *last >= self.key.len()) {
            return Grade::ungraded(message!("quiz-no-choice"));
        }
        let result = |index| ChoiceResult { index, right: self.key[index] };
        let right = chosen.iter().filter(|index| self.key[**index]).count();
        let (wrong, wanted) = (chosen.len() - right, self.right_choices());
        if wrong == 0 && right == wanted {
            let choices = (0..self.key.len()).map(result).collect();
            return Grade { choices, ..Grade::passed(message!("quiz-right")) };
        }
        let summary = if wrong > 0 { message!("quiz-wrong") } else { message!("quiz-incomplete") };
        // The share of right choices less the share of wrong ones, so ticking all earns nothing.
        let unwanted = self.key.len() - wanted;
        let earned = (right * unwanted).saturating_sub(wrong * wanted);
        let grade = Grade::failed(summary).with_credit(earned, wanted * unwanted);
        Grade { choices: chosen.into_iter().map(result).collect(), ..grade }
    }
}
