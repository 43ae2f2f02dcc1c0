//! Exploring every interleaving. docs/checker.md explains the method.

mod check;
mod cycles;
mod dead;
mod delays;
mod graph;
mod growth;
mod outcomes;
mod reduction;
mod report;
mod session;
mod shortfall;
mod space;
mod witness;

pub use check::check;
pub use graph::state_graph;
pub use outcomes::outcomes;
pub use report::*;
pub use witness::replay;
