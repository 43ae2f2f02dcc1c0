//! A player with its settings and its clock, and the picture that it currently gives.

use super::player::{Grain, Pause, Player, Replay};
use super::recording::Input;
use super::story::Event;
use interpreter::{Argument, ProcessId, Program, Shape, Snapshot};
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

/// Beats a second. One notch beyond these is as fast as the machine goes.
pub const SPEEDS: [u32; 9] = [1, 2, 3, 5, 10, 20, 60, 300, 2000];
const USUAL_SPEED: usize = 2;
/// Beyond this many beats a second, no eye follows a single step.
const FASTEST_LEGIBLE: u32 = 10;
/// The part of each frame, in milliseconds, that the machine may use.
const FRAME_SHARE: f64 = 3.0;
const OPENING_TIME: f64 = 150.0;
const HURRIED_STEPS: usize = 200;

pub enum Action {
    TogglePlay,
    Step,
    Back,
    /// Starts again, with a new seed unless the user has fixed one.
    Restart,
    /// Plays the recording from its start.
    Rewatch,
    Seek(usize),
    Branch,
    StepProcess(ProcessId, Option<u32>),
    GiveInput(Input),
    Load(Replay),
    SetSpeed(usize),
    SetGrain(Grain),
    SetSeed(Option<u64>),
    /// The lines of an included file, or with an empty name of the main one.
    SetBreakpoints(String, Vec<u32>),
}

pub struct Session {
    pub player: Player,
    pub snapshot: Snapshot,
    pub canvas: Option<Vec<Shape>>,
    pub latest: Vec<Rc<Event>>,
    pub playing: bool,
    /// An index into [`SPEEDS`].
    pub speed: usize,
    pub grain: Grain,
    pub seed: u64,
    pub seed_is_fixed: bool,
    input: Input,
    breakpoints_by_file: BTreeMap<String, Vec<u32>>,
    /// The same, as the program numbers its lines.
    breakpoints: Vec<u32>,
    /// Beats that are due, as time has passed.
    due: f64,
    play_after_input: bool,
}

impl Session {
    pub fn new(program: Arc<Program>, input: Input) -> Self {
        let player = Player::new(program.clone(), input.clone(), 0);
        let mut session = Self {
            snapshot: player.recording().now().snapshot(),
            player,
            canvas: None,
            latest: Vec::new(),
            playing: false,
            speed: USUAL_SPEED,
            grain: Grain::Statement,
            seed: random_seed(),
            seed_is_fixed: false,
            input: input.clone(),
            breakpoints_by_file: BTreeMap::new(),
            breakpoints: Vec::new(),
            due: 0.0,
            play_after_input: false,
        };
        session.change_program(program, input);
        session
    }

    pub fn change_program(&mut self, program: Arc<Program>, input: Input) {
        self.input = input;
        self.playing = false;
        self.start(program);
        self.look();
    }

    pub fn program(&self) -> &Arc<Program> {
        self.player.recording().program()
    }

    /// What to put after the word "line".
    pub fn line(&self, line: u32) -> Argument {
        self.program().source().line_name(line)
    }

    fn place_breakpoints(&mut self) {
        let source = self.player.recording().program().source();
        let placed = self
            .breakpoints_by_file
            .iter()
            .flat_map(|(file, lines)| lines.iter().filter_map(|&line| source.line_in(file, line)));
        self.breakpoints = placed.collect();
    }

    fn start(&mut self, program: Arc<Program>) {
        self.player = Player::new(program, self.input.clone(), self.seed);
        self.place_breakpoints();
        let deadline = now() + OPENING_TIME;
        self.player.open(&self.breakpoints, || now() > deadline);
    }

    fn restart(&mut self) {
        if !self.seed_is_fixed {
            self.seed = random_seed();
        }
        self.start(self.program().clone());
    }

    pub fn act(&mut self, action: Action) {
        let was_playing = std::mem::take(&mut self.playing);
        self.due = 1.0;
        match action {
            Action::TogglePlay if was_playing => {}
            Action::TogglePlay => {
                if self.player.recording().now().ending().is_some() {
                    self.restart();
                }
                self.playing = true;
            }
            Action::Step => drop(self.player.beat(self.grain, &[])),
            Action::Back => self.player.back(self.grain),
            Action::Restart => self.restart(),
            Action::Rewatch => {
                self.player.seek(0);
                self.playing = true;
            }
            Action::Seek(position) => self.player.seek(position),
            Action::Branch => self.player.branch(),
            Action::StepProcess(process, pick) => {
                self.player.step_process(process, pick, self.grain)
            }
            Action::GiveInput(more) => {
                self.player.give_input(&more);
                self.playing = was_playing || std::mem::take(&mut self.play_after_input);
            }
            Action::Load(replay) => {
                let input = replay.input.as_ref().unwrap_or(&self.input).clone();
                self.player = Player::new(self.program().clone(), input, self.seed);
                self.player.load(&replay);
                self.player.recall();
            }
            Action::SetSpeed(speed) => (self.speed, self.playing) = (speed, was_playing),
            Action::SetGrain(grain) => (self.grain, self.playing) = (grain, was_playing),
            Action::SetSeed(seed) => {
                self.seed_is_fixed = seed.is_some();
                self.seed = seed.unwrap_or(self.seed);
                self.restart();
            }
            Action::SetBreakpoints(file, lines) => {
                self.playing = was_playing;
                let before = self.breakpoints_by_file.insert(file, lines.clone());
                self.place_breakpoints();
                if self.player.is_untouched() && before.unwrap_or_default() != lines {
                    self.start(self.program().clone());
                }
            }
        }
        self.look();
    }

    /// Plays for one frame, `elapsed` milliseconds after the last, and says whether anything moved.
    pub fn play(&mut self, elapsed: f64) -> bool {
        let speed = SPEEDS.get(self.speed);
        // A tab that was hidden does not catch up.
        self.due += speed.map_or(f64::MAX, |&speed| f64::from(speed) * elapsed.min(100.0) / 1000.0);
        if self.due < 1.0 {
            return false;
        }
        let deadline = now() + FRAME_SHARE;
        while self.playing && self.due >= 1.0 && now() < deadline {
            self.due -= 1.0;
            self.playing = match speed {
                Some(_) => self.player.beat(self.grain, &self.breakpoints),
                None => self.player.hurry(HURRIED_STEPS, &self.breakpoints),
            };
        }
        self.due = self.due.fract();
        self.play_after_input = matches!(self.player.pause(), Some(Pause::Input(_)));
        self.look();
        true
    }

    fn look(&mut self) {
        if self.is_racing() {
            self.player.narrate_briefly();
        } else {
            self.player.narrate();
        }
        self.snapshot = self.player.recording().now().snapshot();
        self.canvas = self.player.recording().now().canvas();
        self.latest =
            if self.player.is_untouched() { Vec::new() } else { self.player.latest_events() };
    }

    /// Whether steps go by too fast to be read.
    pub fn is_racing(&self) -> bool {
        self.playing && SPEEDS.get(self.speed).is_none_or(|&speed| speed > FASTEST_LEGIBLE)
    }

    /// The process that the user is most likely watching.
    pub fn current_process(&self) -> Option<ProcessId> {
        match self.player.pause() {
            Some(Pause::Breakpoint(process) | Pause::Input(process) | Pause::Pick(process)) => {
                Some(process)
            }
            _ => self.latest.last().map(|event| event.process),
        }
    }

    /// How long a token may take to move, in milliseconds.
    pub fn glide_time(&self) -> f64 {
        match SPEEDS.get(self.speed) {
            _ if !self.playing => 280.0,
            Some(&speed) if speed <= 20 => (900.0 / f64::from(speed)).clamp(90.0, 400.0),
            _ => 0.0,
        }
    }
}

fn now() -> f64 {
    js_sys::Date::now()
}

/// Short enough to read out in a lecture.
fn random_seed() -> u64 {
    (js_sys::Math::random() * 10_000.0) as u64
}
