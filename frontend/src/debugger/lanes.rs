//! Who ran and who waited over a whole run, in a bounded number of columns.

use interpreter::{ProcessId, ProcessState, Run};

/// A bit for each process that has a lane.
type Processes = u64;

pub const MAX_LANES: usize = Processes::BITS as usize;
const MAX_COLUMNS: usize = 512;

#[derive(Clone, Copy, Default)]
struct Column {
    ran: Processes,
    /// These two are as the column's first step found them.
    ready: Processes,
    waiting: Processes,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Activity {
    Running,
    Ready,
    Waiting,
}

pub struct Lanes {
    names: Vec<String>,
    columns: Vec<Column>,
    /// Steps to a column.
    stride: usize,
    steps: usize,
}

impl Lanes {
    pub fn new(start: &Run) -> Self {
        let mut lanes = Self { names: Vec::new(), columns: Vec::new(), stride: 1, steps: 0 };
        lanes.open_column(start);
        lanes
    }

    /// Each lane's name, by process number. A number that is used again shows its latest name.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// About how many steps the main block took before there was any other process.
    pub fn prelude(&self) -> usize {
        let has_company = |column: &Column| (column.ran | column.ready | column.waiting) > 1;
        self.columns.iter().position(has_company).unwrap_or(0) * self.stride
    }

    pub fn record(&mut self, process: ProcessId, after: &Run) {
        if let Some(column) = self.columns.last_mut() {
            column.ran |= bit(process);
        }
        self.steps += 1;
        if self.steps == self.columns.len() * self.stride {
            if self.columns.len() == MAX_COLUMNS {
                let merge = |pair: &[Column]| Column { ran: pair[0].ran | pair[1].ran, ..pair[0] };
                self.columns = self.columns.chunks_exact(2).map(merge).collect();
                self.stride *= 2;
            }
            self.open_column(after);
        }
    }

    fn open_column(&mut self, run: &Run) {
        let mut column = Column::default();
        for process in 0..MAX_LANES as ProcessId {
            match run.process_state(process) {
                None => continue,
                Some(ProcessState::Ready | ProcessState::Running) => column.ready |= bit(process),
                Some(ProcessState::Created | ProcessState::Finished) => {}
                Some(_) => column.waiting |= bit(process),
            }
            let lane = process as usize;
            self.names.resize(self.names.len().max(lane + 1), String::new());
            run.process_name(process).clone_into(&mut self.names[lane]);
        }
        self.columns.push(column);
    }

    /// A lane as stretches of steps, in order.
    pub fn stretches(&self, process: ProcessId) -> Vec<(Activity, std::ops::Range<usize>)> {
        let activity = |column: &Column| {
            let sets = [
                (column.ran, Activity::Running),
                (column.waiting, Activity::Waiting),
                (column.ready, Activity::Ready),
            ];
            sets.into_iter().find(|(set, _)| set & bit(process) != 0).map(|(_, activity)| activity)
        };
        let mut stretches = Vec::new();
        let mut start = 0;
        for alike in self.columns.chunk_by(|a, b| activity(a) == activity(b)) {
            let end = (start + alike.len() * self.stride).min(self.steps);
            stretches.extend(activity(&alike[0]).filter(|_| start < end).map(|a| (a, start..end)));
            start = end;
        }
        stretches
    }
}

fn bit(process: ProcessId) -> Processes {
    Processes::checked_shl(1, process).unwrap_or(0)
}
