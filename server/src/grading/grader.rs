//! A grader is a child process, so that no submission can crash or starve its server.
//! It reads one [`Order`] a line, and writes one [`Reply`] for each.

use super::Pace;
use super::process::Process;
use lessons::authoring::Task;
use lessons::{Answer, Grade};
use serde::{Deserialize, Serialize};
use std::io;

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
    OutOfPatience,
}

/// Started when first needed, and again after anything but a grade.
#[derive(Default)]
pub(super) struct Grader(Option<Process>);

impl Grader {
    /// None if the process died of it. An error means that no process could be started.
    pub async fn ask(&mut self, order: &Order<&Task, &Answer>) -> io::Result<Option<Reply>> {
        // Taken out, so that giving up on this future kills the process.
        let mut process = self.0.take().map_or_else(|| Process::start("grader"), Ok)?;
        let reply = match process.tell(order).await {
            Ok(()) => process.hear().await.ok(),
            Err(_) => None,
        };
        if let Some(Reply::Graded(_)) = reply {
            self.0 = Some(process);
        }
        Ok(reply)
    }

    /// Gives the process's memory back.
    pub fn rest(&mut self) {
        self.0 = None;
    }
}
