//! Steering a run: what Step, Back, Run and a click on a process do. It knows nothing of the page.

use super::recording::{Input, MAX_STEPS, Recording};
use super::story::{self, Event, Story};
use interpreter::{Choice, Counterexample, ProcessId, Program, Refusal, Schedule, Scheduler};
use std::rc::Rc;
use std::sync::Arc;

/// No single action takes more instructions than this, whatever the program does.
const LONGEST_MOVE: usize = 2000;
/// Enough for a `for` to start as many processes as there may be.
const LONGEST_OPENING: u64 = 60_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Grain {
    Statement,
    Instruction,
}

/// Why the player stopped and waits for the user.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pause {
    Breakpoint(ProcessId),
    Input(ProcessId),
    /// The process's next instruction has several options.
    Pick(ProcessId),
    TooLong,
    /// A replay asked for a step that this program cannot take.
    Misfit,
}

/// A run to load into the timeline.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Replay {
    pub schedule: Schedule,
    /// Follows the schedule, and repeats for ever.
    pub cycle: Schedule,
    /// The processes that are stuck or starved at the end.
    pub victims: Vec<ProcessId>,
    /// The moment to show first; the end, if none.
    pub position: Option<usize>,
    /// The input that the run had, if not the debugger's own.
    pub input: Option<Input>,
}

impl Replay {
    pub fn of(schedule: Schedule) -> Self {
        Self { schedule, ..Self::default() }
    }

    /// With the input of a checker's report, whose runs could see where it ends.
    #[must_use]
    pub fn with_input(self, text: Option<&str>) -> Self {
        Self { input: text.map(|text| Input { text: text.to_owned(), closed: true }), ..self }
    }
}

impl From<&Counterexample> for Replay {
    fn from(found: &Counterexample) -> Self {
        let Counterexample { schedule, cycle, victims, .. } = found.clone();
        Self { schedule, cycle, victims, ..Self::default() }
    }
}

pub struct Player {
    recording: Recording,
    story: Story,
    scheduler: Scheduler,
    /// The scheduler's latest draw and its position, so that pausing does not change a seeded run.
    drawn: Option<(usize, Choice)>,
    /// Where the user stood before each step by hand, so that Back undoes exactly one.
    trail: Vec<usize>,
    loop_start: Option<usize>,
    victims: Vec<ProcessId>,
    pause: Option<Pause>,
    untouched: bool,
}

impl Player {
    pub fn new(program: Arc<Program>, input: Input, seed: u64) -> Self {
        Self {
            recording: Recording::new(program, input),
            story: Story::default(),
            scheduler: Scheduler::new(seed),
            drawn: None,
            trail: Vec::new(),
            loop_start: None,
            victims: Vec::new(),
            pause: None,
            untouched: true,
        }
    }

    /// Skips the main block's preparations, if they are brief and lead to a `cobegin`, so that
    /// the first picture already has processes to choose from.
    pub fn open(&mut self, breakpoints: &[u32], out_of_time: impl Fn() -> bool) {
        let mut run = self.recording.now().clone();
        let main = Choice { process: 0, pick: 0 };
        while run.options(0) == 1 && run.options(1) == 0 {
            let noticed = !run.output().is_empty() || breakpoints.contains(&run.line(0));
            // One instruction can copy a million cells, so counting them is not enough.
            let long = run.steps() >= LONGEST_OPENING || (run.steps() % 16 == 15 && out_of_time());
            if noticed || long || run.step(main).is_err() {
                return;
            }
        }
        if run.options(1) > 0 {
            self.hurry(run.steps() as usize, &[]);
            self.untouched = true;
        }
    }

    pub fn load(&mut self, replay: &Replay) {
        let fits = self.recording.follow(replay.schedule.choices().chain(replay.cycle.choices()));
        if fits {
            let loops = !replay.cycle.turns().is_empty();
            self.loop_start = loops.then(|| replay.schedule.steps() as usize);
            self.victims.clone_from(&replay.victims);
        }
        self.seek(replay.position.unwrap_or(usize::MAX));
        self.pause = (!fits).then_some(Pause::Misfit);
    }

    /// The whole recording, as [`Player::load`] takes it.
    pub fn replay(&self) -> Replay {
        let end = self.recording.choices().len();
        let split = self.loop_start.unwrap_or(end);
        Replay {
            schedule: self.recording.schedule(0..split),
            cycle: self.recording.schedule(split..end),
            victims: self.victims.clone(),
            position: Some(self.recording.position()),
            input: Some(self.recording.input().clone()),
        }
    }

    pub fn recording(&self) -> &Recording {
        &self.recording
    }

    pub fn story(&self) -> &Story {
        &self.story
    }

    pub fn pause(&self) -> Option<Pause> {
        self.pause
    }

    pub fn loop_start(&self) -> Option<usize> {
        self.loop_start
    }

    pub fn victims(&self) -> &[ProcessId] {
        &self.victims
    }

    /// Whether the run is still where it was opened.
    pub fn is_untouched(&self) -> bool {
        self.untouched
    }

    /// Call after moving, before reading the story.
    pub fn narrate(&mut self) {
        self.story.follow(&self.recording, story::REACH);
    }

    /// The same for the last step alone, which is all that a fast run shows.
    pub fn narrate_briefly(&mut self) {
        self.story.follow(&self.recording, 1);
    }

    /// What the latest action did, in order: all of a step by hand, or else the last instruction.
    pub fn latest_events(&self) -> Vec<Rc<Event>> {
        let position = self.recording.position();
        let since = self.trail.last().copied().unwrap_or(position.saturating_sub(1));
        let mut events = self.story.before(position).take(position - since).peekable();
        let mover = events.peek().map(|event| event.process);
        let mut latest: Vec<_> = events.take_while(|e| Some(e.process) == mover).cloned().collect();
        latest.reverse();
        latest
    }

    /// Counts the last thing worth telling, and what its process did after it, as the latest action.
    pub fn recall(&mut self) {
        self.narrate();
        let mut events = self.story.before(self.recording.position()).peekable();
        let mover = events.peek().map(|event| event.process);
        let mut own = events.take_while(|event| Some(event.process) == mover);
        let told = own.find(|event| !event.happening.told.is_empty());
        self.trail.extend(told.map(|event| event.position - 1));
    }

    pub fn seek(&mut self, position: usize) {
        self.recording.seek(position);
        self.trail.clear();
        self.pause = None;
        self.untouched = false;
    }

    pub fn back(&mut self, grain: Grain) {
        let position = self.recording.position();
        let target = self.trail.pop().unwrap_or_else(|| match grain {
            Grain::Statement => self.story.previous_beat(position),
            Grain::Instruction => position.saturating_sub(1),
        });
        let trail = std::mem::take(&mut self.trail);
        self.seek(target);
        self.trail = trail;
    }

    /// Drops the recorded future, so that the run can go another way from here.
    pub fn branch(&mut self) {
        if self.recording.upcoming().is_some() {
            self.recording.forget_future();
            self.story = Story::default();
        }
        self.loop_start = None;
        self.victims.clear();
        self.drawn = None;
    }

    /// Adds to the input, and retries the `read` that asked for it.
    pub fn give_input(&mut self, more: &Input) {
        self.recording.extend_input(more);
        if let Some(Pause::Input(_)) = self.pause {
            self.beat(Grain::Instruction, &[]);
        }
    }

    /// Takes one beat, or one instruction, and says whether the run can go on.
    pub fn beat(&mut self, grain: Grain, breakpoints: &[u32]) -> bool {
        self.trail.clear();
        for _ in 0..LONGEST_MOVE {
            let Some(choice) = self.next_choice(breakpoints) else { return false };
            let result = self.recording.step_told(choice);
            let Some(happening) = self.settle(choice, result) else { return false };
            let after = self.recording.now();
            if grain == Grain::Instruction || story::ends_beat(&happening, choice.process, after) {
                break;
            }
        }
        self.recording.now().ending().is_none()
    }

    /// Takes many instructions untold, and says whether the run can go on.
    pub fn hurry(&mut self, steps: usize, breakpoints: &[u32]) -> bool {
        self.trail.clear();
        (0..steps).all(|_| {
            self.next_choice(breakpoints).is_some_and(|choice| {
                let result = self.recording.step(choice);
                self.settle(choice, result).is_some()
            })
        })
    }

    /// The recorded choice if there is one, and otherwise the scheduler's.
    fn next_choice(&mut self, breakpoints: &[u32]) -> Option<Choice> {
        let resuming = matches!(self.pause.take(), Some(Pause::Breakpoint(_) | Pause::Input(_)));
        if let (None, Some(start)) = (self.recording.upcoming(), self.loop_start) {
            self.recording.seek(start);
        }
        let run = self.recording.now();
        let position = self.recording.position();
        let drawn = self.drawn.filter(|(at, _)| *at == position).map(|(_, choice)| choice);
        let choice = self.recording.upcoming().or(drawn).or_else(|| {
            let choice = self.scheduler.next(run)?;
            self.drawn = Some((position, choice));
            Some(choice)
        })?;
        let process = choice.process;
        if position >= MAX_STEPS {
            self.pause = Some(Pause::TooLong);
        } else if !resuming
            && !breakpoints.is_empty()
            && run.at_statement_start(process)
            && breakpoints.contains(&run.line(process))
        {
            self.pause = Some(Pause::Breakpoint(process));
        }
        self.pause.is_none().then_some(choice)
    }

    fn settle<T>(&mut self, choice: Choice, result: Result<T, Refusal>) -> Option<T> {
        self.untouched = false;
        if let Err(Refusal::NeedsInput) = result {
            self.drawn = Some((self.recording.position(), choice));
            self.pause = Some(Pause::Input(choice.process));
        }
        result.ok()
    }

    /// Steps the process that the user chose. It stops to ask at an instruction with several
    /// options, unless that is the first and `pick` is the answer.
    pub fn step_process(&mut self, process: ProcessId, mut pick: Option<u32>, grain: Grain) {
        let start = self.recording.position();
        self.pause = None;
        while self.recording.position() < (start + LONGEST_MOVE).min(MAX_STEPS) {
            let choice = match (self.recording.now().options(process), pick.take()) {
                (0, _) => break,
                (1, _) => Choice { process, pick: 0 },
                (_, Some(pick)) => Choice { process, pick },
                (_, None) => {
                    self.pause = Some(Pause::Pick(process));
                    break;
                }
            };
            let choice = self.align(choice);
            let result = self.recording.step(choice);
            if self.settle(choice, result).is_none()
                || grain == Grain::Instruction
                || story::ends_statement(process, self.recording.now())
            {
                break;
            }
        }
        if self.recording.position() > start {
            self.trail.push(start);
        }
    }

    /// The recorded choice if it comes to the same as `wanted`; otherwise the run branches here.
    fn align(&mut self, wanted: Choice) -> Choice {
        let pick_matters = self.recording.now().options(wanted.process) > 1;
        let same = |recorded: &Choice| {
            recorded.process == wanted.process && (recorded.pick == wanted.pick || !pick_matters)
        };
        self.recording.upcoming().filter(same).unwrap_or_else(|| {
            self.branch();
            wanted
        })
    }
}
