//! The state space: how a state is held, how its successors are found, and the search over them.
//!
//! A state is a small number for each process and each global cell in use ([`slots`]), packed into bits
//! ([`layout`]) and stored exactly ([`store`]). The machine runs a step once for each combination of
//! values that it reads ([`learn`], [`view`]); after that the step is a table look-up ([`cache`]).

mod arrivals;
mod attempt;
mod cache;
mod chunk;
mod crew;
mod effort;
mod expand;
mod layout;
mod learn;
mod overlay;
mod path;
mod recent;
mod search;
mod slots;
mod step;
mod store;
mod symmetry;
mod table;
mod view;
mod visited;

pub use effort::Effort;
pub use expand::StateKind;
pub use learn::System;
pub use overlay::Overlay;
pub use path::Waypoint;
pub use search::{Plan, Restart, Search, Stop};
pub use slots::Place;
pub use step::{Access, Loop, Step, StepId};
pub use store::Cursor;
pub use visited::{Edge, FAILED, StateId, Trouble};
