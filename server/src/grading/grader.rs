//! A grader is a child process, so that no submission can crash or starve its server.
//! It reads one [`Order`] a line, and writes its [`Reply`]s in the same way.

use super::Pace;
use super::process::Process;
use lessons::Grade;
use serde::{Deserialize, Serialize};
use std::io;
use std::sync::{Arc, Mutex};

#[derive(Serialize, Deserialize)]
pub(super) struct Order<T, A> {
    /// Equal for equal tasks.
    pub name: String,
    pub task: T,
    pub answer: A,
    pub pace: Pace,
}

#[derive(Serialize, Deserialize)]
pub(super) enum Reply {
    Graded(Box<Grade>),
    /// It has passed one of its limits. Unless that was the last, it goes on.
    OutOfPatience,
}

/// Graders that wait for another order.
#[derive(Clone, Default)]
pub(super) struct IdleGraders(Arc<Mutex<Vec<Process>>>);

impl IdleGraders {
    /// One of them, or else a new one.
    pub fn take(&self) -> io::Result<Process> {
        let mut idle = std::iter::from_fn(|| self.0.lock().ok()?.pop());
        let alive = idle.find_map(|mut grader| grader.is_alive().then_some(grader));
        alive.map_or_else(|| Process::start("grader"), Ok)
    }

    pub fn give_back(&self, grader: Process) {
        if let Ok(mut idle) = self.0.lock() {
            idle.push(grader);
        }
    }
}
