//! Errors that show only in how a run goes on: deadlock beside running processes, and unfair waits.

mod acts;
mod component;
mod components;
mod deadlock;
mod exits;
mod fairness;
mod lasso;
mod work;

pub use component::{Component, is_trap};
pub use components::Components;
pub use deadlock::{EndlessWaits, Excuse, Judge, rule_out as rule_out_deadlock};

use super::Property;
use super::space::{Edge, Search, StateId};
use crate::ProcessId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// The victims are blocked, or spin.
    Deadlock,
    EndlessAtomic,
    NoProgress,
    NeverEnds,
    Starvation,
    /// The last step is the victim's `exit`, short of the end of the main block.
    Exits,
    /// The last step ends the victim while it is trying.
    GivesUp,
}

impl Flaw {
    pub fn property(self) -> Property {
        match self {
            Self::Deadlock | Self::EndlessAtomic => Property::NoDeadlock,
            Self::NoProgress => Property::Progress,
            Self::NeverEnds | Self::Exits => Property::Terminates,
            Self::Starvation | Self::GivesUp => Property::NoStarvation,
        }
    }
}

/// A run to `entry`, and then round `cycle`; it comes to rest there if the cycle is empty.
pub struct Lasso {
    pub flaw: Flaw,
    pub entry: StateId,
    pub cycle: Vec<Edge>,
    pub victims: Vec<ProcessId>,
}

pub fn is_acyclic(search: &Search) -> bool {
    let only_forward = |state| search.edges(state).iter().all(|edge| edge.to > state);
    if (0..search.states()).all(only_forward) {
        return true;
    }
    let components = Components::of_all(search);
    (0..search.states())
        .all(|state| search.edges(state).iter().all(|&edge| !components.stays_inside(state, edge)))
}

/// In the order of the verdicts; only the first unless it `wants_all`. Beside them, the ends of the
/// loops that wait for ever without being a deadlock. None if finding out is over budget.
pub fn bad_cycles(search: &Search, wants_all: bool) -> Option<(Vec<Lasso>, EndlessWaits)> {
    let (deadlock, endless_waits) = deadlock::find(search);
    let mut lassos = Vec::from_iter(deadlock);
    if wants_all || lassos.is_empty() {
        let (no_progress, starvation) = fairness::endless_trying(search);
        let never_ends =
            search.system.program.tables.terminates.and_then(|_| fairness::endless_run(search));
        lassos.extend(
            [no_progress, never_ends, starvation.or_else(|| fairness::giving_up(search))]
                .into_iter()
                .flatten(),
        );
    }
    lassos.truncate(if wants_all { usize::MAX } else { 1 });
    (!search.effort.is_spent()).then_some((lassos, endless_waits))
}
