//! What happens inside a grader's process.

use super::grader::{Order, Reply};
use super::process::{lines_from_parent, tell_parent};
use super::system;
use crate::threads::roomy_thread;
use lessons::Answer;
use lessons::authoring::Task;
use std::collections::HashMap;
use std::io;
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

const GLANCE: Duration = Duration::from_millis(10);
const MOST_TASKS: usize = 256;

/// Serves orders until its parent goes, or one of them passes its last limit.
pub fn serve_orders() -> io::Result<()> {
    system::wake_when_orphaned();
    // A task remembers how its starter does.
    let mut tasks = HashMap::<String, Arc<Task>>::new();
    for line in lines_from_parent() {
        let order: Order<Task, Answer> = serde_json::from_str(&line?)?;
        system::confine(order.task.states(), order.pace.niceness);
        if tasks.len() >= MOST_TASKS {
            tasks.clear();
        }
        let task = tasks.entry(order.name).or_insert_with(|| order.task.into());
        let (task, answer) = (task.clone(), order.answer);
        let report = || drop(tell_parent(&Reply::OutOfPatience));
        let Some(grade) = within(&order.pace.limits, report, move || task.grade(&answer))? else {
            break;
        };
        tell_parent(&Reply::Graded(grade.into()))?;
    }
    Ok(())
}

/// Calls `report` as the work passes each limit of processor time. None if it passes them all.
/// It goes on, so the process must then end.
pub(super) fn within<T: Send + 'static>(
    limits: &[Duration],
    report: impl Fn(),
    work: impl FnOnce() -> T + Send + 'static,
) -> io::Result<Option<T>> {
    let (sender, receiver) = mpsc::channel();
    let start = system::processor_time();
    roomy_thread().spawn(move || sender.send(work()).is_ok())?;
    for limit in limits {
        while system::processor_time() < start + *limit {
            match receiver.recv_timeout(GLANCE) {
                Ok(result) => return Ok(Some(result)),
                Err(RecvTimeoutError::Timeout) => {}
                Err(panicked) => return Err(io::Error::other(panicked)),
            }
        }
        report();
    }
    Ok(None)
}
