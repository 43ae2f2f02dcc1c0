//! What happens inside a grader's process.

use super::grader::{Order, Reply};
use super::thread;
use interpreter::Budget;
use lessons::Answer;
use lessons::authoring::Task;
use std::collections::HashMap;
use std::io::{self, Write};
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

const GLANCE: Duration = Duration::from_millis(10);
const MOST_TASKS: usize = 256;
/// For the compiler, the machine and tables that are growing, beside what the checker counts.
const SPARE_MEMORY: u64 = 768 << 20;

/// Serves orders until its parent goes, or one of them ends in anything but a grade.
pub fn serve_orders() -> io::Result<()> {
    let (sender, lines) = mpsc::channel();
    std::thread::spawn(move || {
        io::stdin().lines().try_for_each(|line| sender.send(line)).ok();
        std::process::exit(0);
    });
    // A task remembers how its starter does.
    let mut tasks = HashMap::<String, Arc<Task>>::new();
    for line in lines {
        let order: Order<Task, Answer> = serde_json::from_str(&line?)?;
        let states = if let Task::Write(it) = &order.task { it.task.states } else { 0 };
        system::confine(2 * Budget::of_states(states).memory + SPARE_MEMORY, order.in_background);
        if tasks.len() >= MOST_TASKS {
            tasks.clear();
        }
        let task = tasks.entry(order.name).or_insert_with(|| order.task.into());
        let reply = grade(task.clone(), order.answer, order.patience)?;
        writeln!(io::stdout(), "{}", serde_json::to_string(&reply)?)?;
        if let Reply::OutOfPatience = reply {
            break;
        }
    }
    Ok(())
}

fn grade(task: Arc<Task>, answer: Answer, patience: Duration) -> io::Result<Reply> {
    let (sender, receiver) = mpsc::channel();
    let deadline = system::processor_time() + patience;
    thread().spawn(move || sender.send(task.grade(&answer)).is_ok())?;
    while system::processor_time() < deadline {
        match receiver.recv_timeout(GLANCE) {
            Ok(grade) => return Ok(Reply::Graded(grade.into())),
            Err(RecvTimeoutError::Timeout) => {}
            Err(panicked) => return Err(io::Error::other(panicked)),
        }
    }
    Ok(Reply::OutOfPatience)
}

#[cfg(unix)]
mod system {
    use rustix::process::{Resource, Rlimit, getrlimit, nice, setrlimit};
    use rustix::time::{ClockId, clock_gettime};
    use std::sync::Once;
    use std::time::Duration;

    /// About a fifth of the share that others get.
    const NICENESS: i32 = 7;
    static YIELDED: Once = Once::new();

    /// Where the system refuses, the checker's own budget still holds.
    pub fn confine(memory: u64, in_background: bool) {
        let maximum = getrlimit(Resource::Data).maximum;
        let current = Some(memory.min(maximum.unwrap_or(u64::MAX)));
        setrlimit(Resource::Data, Rlimit { current, maximum }).ok();
        setrlimit(Resource::Core, Rlimit { current: Some(0), maximum: Some(0) }).ok();
        if in_background {
            YIELDED.call_once(|| nice(NICENESS).map(drop).unwrap_or_default());
        }
    }

    pub fn processor_time() -> Duration {
        clock_gettime(ClockId::ProcessCPUTime).try_into().unwrap_or_default()
    }
}

#[cfg(not(unix))]
mod system {
    use std::sync::LazyLock;
    use std::time::{Duration, Instant};

    pub fn confine(_memory: u64, _in_background: bool) {}

    pub fn processor_time() -> Duration {
        static START: LazyLock<Instant> = LazyLock::new(Instant::now);
        START.elapsed()
    }
}
