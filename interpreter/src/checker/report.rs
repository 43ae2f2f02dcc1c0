//! What the checker is asked, and what it answers.

use crate::{Diagnostic, Message, ProcessId, Schedule, Settings, Span, message};
use serde::{Deserialize, Serialize};

/// The version of the report format.
pub const REPORT_VERSION: u32 = 1;

/// Budgets count work, never seconds, so that an answer is the same on every machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Budget {
    pub states: u64,
    /// Moves between states, plus instructions interpreted.
    pub steps: u64,
    /// Bytes in the checker's tables, by its own count.
    pub memory: u64,
}

impl Budget {
    /// A budget of this many states, with steps and memory in proportion.
    pub fn of_states(states: u64) -> Self {
        Self {
            states,
            steps: states.saturating_mul(50).saturating_add(20_000_000),
            memory: states.saturating_mul(100).saturating_add(64 << 20),
        }
    }
}

impl Default for Budget {
    fn default() -> Self {
        Self::of_states(20_000_000)
    }
}

/// How much to look for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Scope {
    /// Only errors that show in a single state.
    Safety,
    /// Every kind of error, stopping at the first.
    #[default]
    Verdict,
    /// A finding for each property that is broken, to grade goal by goal.
    EveryProperty,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CheckOptions {
    pub scope: Scope,
    pub budget: Budget,
    /// The answer does not depend on it. WebAssembly needs 1.
    pub threads: usize,
    pub input: String,
    /// Off, every instruction is a step and nothing is reduced: the reference for tests.
    pub reduce: bool,
}

impl Default for CheckOptions {
    fn default() -> Self {
        Self {
            scope: Scope::default(),
            budget: Budget::default(),
            threads: 1,
            input: String::new(),
            reduce: true,
        }
    }
}

/// Given to the caller now and then, who may answer `ControlFlow::Break` to stop.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    pub states: u64,
    pub steps: u64,
    pub depth: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Assertion,
    MutualExclusion,
    RuntimeError,
    Deadlock,
    NoProgress,
    Starvation,
    Unreachable,
    Inconclusive,
    Ok,
}

impl Verdict {
    /// The word used in JSON and on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Assertion => "assertion",
            Self::MutualExclusion => "mutual-exclusion",
            Self::RuntimeError => "runtime-error",
            Self::Deadlock => "deadlock",
            Self::NoProgress => "no-progress",
            Self::Starvation => "starvation",
            Self::Unreachable => "unreachable",
            Self::Inconclusive => "inconclusive",
            Self::Ok => "ok",
        }
    }

    pub fn describe(self) -> Message {
        match self {
            Self::Assertion => message!("verdict-assertion"),
            Self::MutualExclusion => message!("verdict-mutual-exclusion"),
            Self::RuntimeError => message!("verdict-runtime-error"),
            Self::Deadlock => message!("verdict-deadlock"),
            Self::NoProgress => message!("verdict-no-progress"),
            Self::Starvation => message!("verdict-starvation"),
            Self::Unreachable => message!("verdict-unreachable"),
            Self::Inconclusive => message!("verdict-inconclusive"),
            Self::Ok => message!("verdict-ok"),
        }
    }
}

/// One thing that can be right or wrong with a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Property {
    /// Every `assert` and `invariant` holds.
    Assertions,
    MutualExclusion,
    NoRuntimeError,
    NoDeadlock,
    Progress,
    Terminates,
    NoStarvation,
    /// Every `possible` is met.
    Possible,
}

impl Property {
    /// What it means that it holds.
    pub fn describe(self) -> Message {
        match self {
            Self::Assertions => message!("property-assertions"),
            Self::MutualExclusion => message!("property-mutual-exclusion"),
            Self::NoRuntimeError => message!("property-no-runtime-error"),
            Self::NoDeadlock => message!("property-no-deadlock"),
            Self::Progress => message!("property-progress"),
            Self::Terminates => message!("property-terminates"),
            Self::NoStarvation => message!("property-no-starvation"),
            Self::Possible => message!("property-possible"),
        }
    }

    /// The verdict on a program that breaks this property.
    pub fn verdict(self) -> Verdict {
        match self {
            Self::Assertions => Verdict::Assertion,
            Self::MutualExclusion => Verdict::MutualExclusion,
            Self::NoRuntimeError => Verdict::RuntimeError,
            Self::NoDeadlock => Verdict::Deadlock,
            Self::Progress | Self::Terminates => Verdict::NoProgress,
            Self::NoStarvation => Verdict::Starvation,
            Self::Possible => Verdict::Unreachable,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Report {
    pub version: u32,
    pub verdict: Verdict,
    pub states: u64,
    pub steps: u64,
    pub scope: Scope,
    pub settings: Settings,
    /// The input, if the program reads any.
    pub input: Option<String>,
    /// The properties that were proved to hold.
    pub checked: Vec<Property>,
    /// The properties with a check that no run reaches.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub untried: Vec<Property>,
    /// The first gives the verdict. Only [`Scope::EveryProperty`] looks for more.
    pub findings: Vec<Finding>,
    /// Data races, and checks that no run reaches.
    pub warnings: Vec<Diagnostic>,
    /// Set when the search was cut short.
    pub shortfall: Option<Shortfall>,
}

impl Report {
    /// The verdict in words, which call a program correct only if it says what that means.
    pub fn describe(&self) -> Message {
        let is_unasked =
            |it: &Property| matches!(it, Property::NoRuntimeError | Property::NoDeadlock);
        match self.verdict {
            Verdict::Ok if self.scope == Scope::Safety => message!("safe-only"),
            Verdict::Ok if self.checked.iter().all(is_unasked) => {
                message!("verdict-ok-unspecified")
            }
            verdict => verdict.describe(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Finding {
    pub property: Property,
    pub headline: Message,
    /// The check that fails, or the place where a process is stuck.
    pub span: Option<Span>,
    /// Who waits for whom, who never gets in, why the run is fair.
    pub explanation: Vec<Message>,
    /// An unmet `possible` has none.
    pub counterexample: Option<Counterexample>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counterexample {
    pub schedule: Schedule,
    /// Follows the schedule and repeats for ever. Empty when the run fails or comes to rest.
    pub cycle: Schedule,
    /// The processes that are stuck or starved.
    pub victims: Vec<ProcessId>,
    pub story: Vec<StoryLine>,
    /// Instructions in the middle of a very long run that the story leaves out.
    pub omitted: u64,
    /// The line of the story that follows them.
    pub omitted_before: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct StoryLine {
    /// Instructions run once this has happened, counting on into the cycle.
    pub step: u64,
    pub process: ProcessId,
    pub process_name: String,
    pub line: u32,
    pub told: Vec<Message>,
    pub in_cycle: bool,
}

/// Why a search did not finish, what grew, and how to bound it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shortfall {
    pub reason: Message,
    pub advice: Vec<Message>,
    /// The declaration of the variable that grew.
    pub span: Option<Span>,
}

/// Everything that a finished run can print.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Outcomes {
    pub version: u32,
    pub complete: bool,
    /// Shortest first, then in alphabetical order.
    pub outputs: Vec<String>,
    /// For each output, a run that prints it.
    pub schedules: Vec<Schedule>,
    pub can_deadlock: bool,
    pub can_fail: bool,
    /// Whether some run, fair or not, never ends.
    pub can_run_forever: bool,
    pub states: u64,
    pub settings: Settings,
    pub input: Option<String>,
    pub shortfall: Option<Shortfall>,
}

/// The states of a small program. The first node is the start, and nodes are in breadth-first order.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct StateGraph {
    pub nodes: Vec<StateNode>,
    pub edges: Vec<StateEdge>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Fate {
    /// Some schedule from here avoids all trouble.
    Safe,
    /// Every schedule from here ends in a deadlock or a failure.
    Doomed,
    Deadlocked,
    Failed,
    Finished,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct StateNode {
    pub fate: Fate,
    pub depth: u32,
    /// Replay it to see the state.
    pub schedule: Schedule,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct StateEdge {
    pub from: u32,
    pub to: u32,
    pub process: ProcessId,
    pub process_name: String,
    pub told: Vec<Message>,
}
