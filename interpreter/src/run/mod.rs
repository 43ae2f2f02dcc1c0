//! One run of a program.

mod schedule;
mod view;

pub use schedule::*;
pub use view::*;
