//! What C has and Pascal lacks, lowered to the forms that they share.

mod arrays;
mod control;
mod conversions;
mod expressions;
mod hansen;
mod library;
mod names;
mod processes;
mod variables;

pub use control::Exits;
pub use names::{c_builtin_names, c_meaning, c_spelling, find};
pub use variables::Fixed;

use super::Resolver;
use crate::Dialect;

impl Resolver<'_> {
    pub(super) fn is_c(&self) -> bool {
        self.settings.dialect == Dialect::C
    }
}
