//! What the editor shows of a run.

use crate::debugger::Debugger;
use crate::editor::Mark;
use crate::stage::hue;
use interpreter::{Ending, ProcessState};

/// More marks than this could not be told apart.
const MAX_MARKS: usize = 200;

/// Where each process stands in an included file, or with an empty name in the main one.
pub fn marks(debugger: &Debugger, file: &str) -> Vec<Mark> {
    let Some(session) = debugger.session().filter(|_| debugger.is_runnable()) else {
        return Vec::new();
    };
    let failure = match session.player.recording().now().ending() {
        Some(Ending::Failed(failure)) => Some(failure),
        _ => None,
    };
    let failure_of = |process| failure.filter(|it| it.process == process);
    let current = failure.map(|it| it.process).or(session.current_process());
    let living =
        session.snapshot.processes.iter().filter(|process| {
            !matches!(process.state, ProcessState::Finished | ProcessState::Created)
        });
    let shown = living.enumerate().filter(|(n, it)| *n < MAX_MARKS || Some(it.id) == current);
    shown
        .map(|(_, process)| {
            let span = failure_of(process.id).map_or(process.span, |it| it.span);
            (process, session.program().source().locate(span))
        })
        .filter(|(_, place)| place.file.unwrap_or_default() == file)
        .map(|(process, place)| Mark {
            range: place.span.range(),
            badge: process.id.to_string(),
            title: process.name.clone(),
            hue: hue(process.id),
            blocked: process.waiting.is_some(),
            failed: failure_of(process.id).is_some(),
            current: Some(process.id) == current,
        })
        .collect()
}
