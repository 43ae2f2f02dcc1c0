//! The narration of a recording, worked out only near the moment on show.

use super::recording::Recording;
use interpreter::{Happening, ProcessId, Run};
use std::collections::VecDeque;
use std::rc::Rc;

/// How many steps are told on each side of the present.
pub const REACH: usize = 600;

/// One step of the run.
#[derive(Debug, PartialEq)]
pub struct Event {
    /// The position just after it.
    pub position: usize,
    pub process: ProcessId,
    pub name: String,
    pub line: u32,
    pub happening: Happening,
    pub ends_beat: bool,
}

/// A beat is what Step takes at a time: up to something that others could notice, or to the end
/// of a statement. So `n := n + 1` is two beats, and an update can be seen getting lost.
pub fn ends_beat(happening: &Happening, process: ProcessId, after: &Run) -> bool {
    !happening.told.is_empty() || ends_statement(process, after)
}

pub fn ends_statement(process: ProcessId, after: &Run) -> bool {
    after.options(process) == 0 || after.at_statement_start(process)
}

#[derive(Default)]
pub struct Story {
    events: VecDeque<Rc<Event>>,
    /// The state after the last event.
    reader: Option<Run>,
}

impl Story {
    /// Brings the story to the recording's position. After a branch, start a new story instead.
    pub fn follow(&mut self, recording: &Recording, reach: usize) {
        let position = recording.position();
        let start = position.saturating_sub(reach);
        let end = (position + reach).min(recording.choices().len());
        let told_until = self.reader.as_ref().map_or(0, |reader| reader.steps() as usize);
        let told_from = told_until - self.events.len();
        let resume = if told_from <= start && start <= told_until {
            told_until
        } else {
            self.events.clear();
            // Starting early spares a replay at each of the next steps back.
            start.saturating_sub(reach)
        };
        let mut reader = recording.run_at(resume, self.reader.take());
        for &choice in recording.choices().get(resume..end).unwrap_or_default() {
            let process = choice.process;
            let (name, line) = (reader.process_name(process).to_owned(), reader.line(process));
            let Ok(happening) = reader.step_told(choice) else { break };
            let ends_beat = ends_beat(&happening, process, &reader);
            let position = reader.steps() as usize;
            self.events.push_back(Rc::new(Event {
                position,
                process,
                name,
                line,
                happening,
                ends_beat,
            }));
        }
        self.events.drain(..self.events.len().saturating_sub(4 * REACH));
        self.reader = Some(reader);
    }

    /// The events up to a position, latest first.
    pub fn before(&self, position: usize) -> impl Iterator<Item = &Rc<Event>> {
        self.events.range(..self.count_until(position)).rev()
    }

    pub fn after(&self, position: usize) -> impl Iterator<Item = &Rc<Event>> {
        self.events.range(self.count_until(position)..)
    }

    fn count_until(&self, position: usize) -> usize {
        self.events.partition_point(|event| event.position <= position)
    }

    pub fn previous_beat(&self, position: usize) -> usize {
        let beat = self.before(position).skip(1).find(|event| event.ends_beat);
        beat.map_or(position.saturating_sub(REACH), |event| event.position)
    }
}
