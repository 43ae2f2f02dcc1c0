//! The state space: how a state is held, how its successors are found, and the search over them.
//!
//! A state is a small number for each process and each global cell in use ([`slots`]), packed into bits
//! ([`layout`]) and stored exactly ([`store`]). The machine runs a step once for each combination of
//! values that it reads ([`learn`], [`view`]); after that the step is a table look-up ([`cache`]).

mod arrivals;
mod attempt;
mod cache;
mod chunk;
mod expand;
mod layout;
mod learn;
mod path;
mod search;
mod slots;
mod step;
mod store;
mod symmetry;
mod table;
mod view;

pub use expand::StateKind;
pub use learn::System;
pub use path::Waypoint;
pub use search::{Edge, FAILED, Plan, Restart, Search, StateId, Stop, Trouble};
pub use slots::Place;
pub use step::{Access, Loop, Step};
pub use store::Cursor;

/// Gives each of several jobs a new thread, and so a heap of its own.
fn in_parallel<Job: Send>(mut jobs: impl Iterator<Item = Job>, work: impl Fn(Job) + Sync) {
    let Some(first) = jobs.next() else { return };
    let mut others = jobs.peekable();
    if others.peek().is_none() {
        return work(first);
    }
    std::thread::scope(|scope| {
        std::iter::once(first).chain(others).for_each(|job| drop(scope.spawn(|| work(job))));
    });
}
