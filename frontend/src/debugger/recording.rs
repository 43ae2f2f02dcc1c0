//! A run kept as its choices, so that any moment of it can be had again.

use super::lanes::Lanes;
use interpreter::{Choice, Happening, Program, Refusal, Run, Schedule};
use std::sync::Arc;

/// The longest run that the page keeps, in instructions.
pub const MAX_STEPS: usize = 10_000_000;
/// Replaying is fast and a state can be large, so a few checkpoints are enough.
const MAX_CHECKPOINTS: usize = 8;
const FIRST_SPACING: usize = 1 << 15;

/// What `read` takes. Until it is closed, the user can be asked for more.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Input {
    pub text: String,
    pub closed: bool,
}

impl Input {
    /// Ends the last line, or `read` would wait to see whether its number has more digits.
    pub fn lines(text: &str) -> Self {
        let end = if text.is_empty() || text.ends_with('\n') { "" } else { "\n" };
        Self { text: format!("{text}{end}"), closed: false }
    }
}

pub struct Recording {
    program: Arc<Program>,
    input: Input,
    choices: Vec<Choice>,
    /// The state after `spacing`, `2 * spacing`, ... steps.
    checkpoints: Vec<Run>,
    spacing: usize,
    lanes: Lanes,
    /// The moment on show: anywhere from the start to the last choice.
    now: Run,
}

impl Recording {
    pub fn new(program: Arc<Program>, input: Input) -> Self {
        let mut now = Run::new(program.clone());
        feed(&mut now, &input);
        let lanes = Lanes::new(&now);
        let (choices, checkpoints) = (Vec::new(), Vec::new());
        Self { program, input, choices, checkpoints, spacing: FIRST_SPACING, lanes, now }
    }

    pub fn program(&self) -> &Arc<Program> {
        &self.program
    }

    pub fn input(&self) -> &Input {
        &self.input
    }

    pub fn choices(&self) -> &[Choice] {
        &self.choices
    }

    pub fn lanes(&self) -> &Lanes {
        &self.lanes
    }

    pub fn now(&self) -> &Run {
        &self.now
    }

    pub fn position(&self) -> usize {
        self.now.steps() as usize
    }

    /// The choice that was made from here, unless this is the end of the recording.
    pub fn upcoming(&self) -> Option<Choice> {
        self.choices.get(self.position()).copied()
    }

    pub fn schedule(&self, steps: std::ops::Range<usize>) -> Schedule {
        self.choices[steps].iter().copied().collect()
    }

    pub fn extend_input(&mut self, more: &Input) {
        self.input.text.push_str(&more.text);
        self.input.closed |= more.closed;
        feed(&mut self.now, &self.input);
    }

    pub fn step(&mut self, choice: Choice) -> Result<(), Refusal> {
        self.take(choice, Run::step)
    }

    pub fn step_told(&mut self, choice: Choice) -> Result<Happening, Refusal> {
        self.take(choice, Run::step_told)
    }

    /// A choice other than the recorded one starts a branch, which replaces the old future.
    fn take<T>(
        &mut self,
        choice: Choice,
        step: impl Fn(&mut Run, Choice) -> Result<T, Refusal>,
    ) -> Result<T, Refusal> {
        if self.upcoming().is_some_and(|recorded| recorded != choice) {
            self.forget_future();
        }
        let is_new = self.upcoming().is_none();
        let result = step(&mut self.now, choice)?;
        if is_new {
            self.choices.push(choice);
            self.lanes.record(choice.process, &self.now);
            self.keep_checkpoint();
        }
        Ok(result)
    }

    fn keep_checkpoint(&mut self) {
        if self.choices.len() != (self.checkpoints.len() + 1) * self.spacing {
            return;
        }
        self.checkpoints.push(self.now.clone());
        if self.checkpoints.len() == MAX_CHECKPOINTS {
            self.checkpoints = self.checkpoints.drain(..).skip(1).step_by(2).collect();
            self.spacing *= 2;
        }
    }

    pub fn forget_future(&mut self) {
        let mut past = Self::new(self.program.clone(), self.input.clone());
        past.follow(self.choices[..self.position()].iter().copied());
        *self = past;
    }

    /// Takes choices for as long as the machine accepts them, and says whether it took them all.
    pub fn follow(&mut self, mut choices: impl Iterator<Item = Choice>) -> bool {
        choices.all(|choice| self.position() < MAX_STEPS && self.step(choice).is_ok())
    }

    pub fn seek(&mut self, position: usize) {
        let position = position.min(self.choices.len());
        if !self.is_on_the_way(&self.now, position) {
            self.now = self.checkpoint_before(position);
        }
        replay(&mut self.now, &self.choices[..position]);
    }

    /// The state at a position, reached from `near` if that is the shorter way.
    pub fn run_at(&self, position: usize, near: Option<Run>) -> Run {
        let near = near.filter(|run| self.is_on_the_way(run, position));
        let mut run = near.unwrap_or_else(|| self.checkpoint_before(position));
        feed(&mut run, &self.input);
        replay(&mut run, &self.choices[..position]);
        run
    }

    fn is_on_the_way(&self, run: &Run, position: usize) -> bool {
        (position - position % self.spacing..=position).contains(&(run.steps() as usize))
    }

    fn checkpoint_before(&self, position: usize) -> Run {
        let checkpoint = self.checkpoints.iter().take(position / self.spacing).next_back();
        let mut run = checkpoint.cloned().unwrap_or_else(|| Run::new(self.program.clone()));
        feed(&mut run, &self.input);
        run
    }
}

/// Gives a run whatever was typed since it was copied.
fn feed(run: &mut Run, input: &Input) {
    if let Some(unseen) = input.text.get(run.input().len()..).filter(|text| !text.is_empty()) {
        run.provide_input(unseen);
    }
    if input.closed {
        run.close_input();
    }
}

fn replay(run: &mut Run, choices: &[Choice]) {
    for &choice in &choices[run.steps() as usize..] {
        if run.step(choice).is_err() {
            break;
        }
    }
}
