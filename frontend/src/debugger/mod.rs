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

use interpreter::{ProcessId, ProcessView, Snapshot};

/// Numbers that have fallen out of use leave gaps, so a number is not an index.
pub fn find_process(snapshot: &Snapshot, id: ProcessId) -> Option<&ProcessView> {
    let index = snapshot.processes.binary_search_by_key(&id, |process| process.id).ok()?;
    snapshot.processes.get(index)
}
