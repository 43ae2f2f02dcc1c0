//! The views of a debugger, besides its stage. Each takes the handle as its one property.

mod canvas;
mod controls;
mod narration;
mod output;
mod pcode;
mod prompts;
mod story;
mod theatre;
mod timeline;

pub use controls::Controls;
pub use output::Output;
pub use pcode::Pcode;
pub use theatre::Theatre;
pub use timeline::Timeline;
