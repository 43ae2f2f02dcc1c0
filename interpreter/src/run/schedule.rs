//! A run as a list of choices.

use crate::ProcessId;
use serde::{Deserialize, Serialize};

/// One P-code instruction of one process.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choice {
    pub process: ProcessId,
    /// Which waiter, alternative or random number. An instruction with nothing to choose ignores it.
    pub pick: u32,
}

/// One choice made `steps` times over. In JSON it is `[process, steps, pick]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "(u32, u32, u32)", into = "(u32, u32, u32)")]
pub struct Turn {
    pub choice: Choice,
    pub steps: u32,
}

impl From<(u32, u32, u32)> for Turn {
    fn from((process, steps, pick): (u32, u32, u32)) -> Self {
        Self { choice: Choice { process, pick }, steps }
    }
}

impl From<Turn> for (u32, u32, u32) {
    fn from(turn: Turn) -> Self {
        (turn.choice.process, turn.steps, turn.choice.pick)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Schedule {
    turns: Vec<Turn>,
}

impl Schedule {
    pub fn push(&mut self, choice: Choice) {
        self.push_turn(Turn { choice, steps: 1 });
    }

    pub fn push_turn(&mut self, turn: Turn) {
        match self.turns.last_mut() {
            _ if turn.steps == 0 => {}
            Some(last)
                if last.choice == turn.choice && last.steps.checked_add(turn.steps).is_some() =>
            {
                last.steps += turn.steps;
            }
            _ => self.turns.push(turn),
        }
    }

    pub fn turns(&self) -> &[Turn] {
        &self.turns
    }

    pub fn choices(&self) -> impl Iterator<Item = Choice> + '_ {
        self.turns.iter().flat_map(|turn| std::iter::repeat_n(turn.choice, turn.steps as usize))
    }

    /// The number of instructions.
    pub fn steps(&self) -> u64 {
        self.turns.iter().map(|turn| u64::from(turn.steps)).sum()
    }

    pub fn context_switches(&self) -> usize {
        self.turns
            .windows(2)
            .filter(|pair| pair[0].choice.process != pair[1].choice.process)
            .count()
    }
}

impl FromIterator<Turn> for Schedule {
    fn from_iter<I: IntoIterator<Item = Turn>>(turns: I) -> Self {
        let mut schedule = Self::default();
        turns.into_iter().for_each(|turn| schedule.push_turn(turn));
        schedule
    }
}

impl FromIterator<Choice> for Schedule {
    fn from_iter<I: IntoIterator<Item = Choice>>(choices: I) -> Self {
        choices.into_iter().map(|choice| Turn { choice, steps: 1 }).collect()
    }
}
