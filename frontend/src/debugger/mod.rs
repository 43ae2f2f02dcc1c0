//! Running a program under the user's control, forwards and back.
//!
//! `recording`, `lanes`, `story` and `player` are the model and touch no page. `session` adds the
//! clock and settings, and [`use_debugger`] shares one session among the components in `panes`.

mod handle;
mod lanes;
mod player;
mod recording;
mod session;
mod story;
#[cfg(test)]
mod tests;

pub use handle::{Debugger, DebuggerProps, use_debugger};
pub use lanes::{Activity, MAX_LANES};
pub use player::{Grain, Pause, Replay};
pub use recording::{Input, MAX_STEPS};
pub use session::{Action, SPEEDS, Session};
pub use story::Event;
