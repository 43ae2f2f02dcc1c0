//! A grader is a child process, so that no submission can crash or starve its server.
//! It reads one [`Order`] a line, and writes one [`Reply`] for each.

use lessons::authoring::Task;
use lessons::{Answer, Grade};
use serde::{Deserialize, Serialize};
use std::io;
use std::path::PathBuf;
use std::process::Stdio;
use std::time::Duration;
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};
use tokio::process::{Child, ChildStdin, ChildStdout, Command};

#[derive(Serialize, Deserialize)]
pub(super) struct Order<T, A> {
    /// Equal for equal tasks.
    pub name: String,
    pub task: T,
    pub answer: A,
    /// Processor time.
    pub patience: Duration,
    /// Whether it should yield the processor to others.
    pub in_background: bool,
}

#[derive(Serialize, Deserialize)]
pub(super) enum Reply {
    Graded(Box<Grade>),
    OutOfPatience,
}

/// Started when first needed, and again after anything but a grade.
#[derive(Default)]
pub(super) struct Grader(Option<Running>);

struct Running {
    _child: Child,
    orders: ChildStdin,
    replies: BufReader<ChildStdout>,
}

impl Grader {
    /// None if the process died of it. An error means that no process could be started.
    pub async fn ask(&mut self, order: &Order<&Task, &Answer>) -> io::Result<Option<Reply>> {
        // Taken out, so that giving up on this future kills the process.
        let mut running = self.0.take().map_or_else(Running::start, Ok)?;
        let reply = running.exchange(order).await.ok();
        if let Some(Reply::Graded(_)) = reply {
            self.0 = Some(running);
        }
        Ok(reply)
    }

    /// Gives the process's memory back.
    pub fn rest(&mut self) {
        self.0 = None;
    }
}

impl Running {
    fn start() -> io::Result<Self> {
        let mut command = Command::new(own_program()?);
        command.arg("grader").stdin(Stdio::piped()).stdout(Stdio::piped()).kill_on_drop(true);
        // It has no use for the database's password.
        command.env_remove("COBEGIN_DATABASE").env_remove("PGPASSWORD");
        // Ctrl-C is for the parent, which puts the job back.
        #[cfg(unix)]
        command.process_group(0).arg0("cobegin");
        let mut child = command.spawn()?;
        let pipes = child.stdin.take().zip(child.stdout.take());
        let (orders, replies) = pipes.ok_or(io::ErrorKind::BrokenPipe)?;
        Ok(Self { _child: child, orders, replies: BufReader::new(replies) })
    }

    async fn exchange(&mut self, order: &Order<&Task, &Answer>) -> io::Result<Reply> {
        let mut line = serde_json::to_vec(order)?;
        line.push(b'\n');
        self.orders.write_all(&line).await?;
        line.clear();
        self.replies.read_until(b'\n', &mut line).await?;
        Ok(serde_json::from_slice(&line)?)
    }
}

/// On Linux, the very program that is running, even once an upgrade has replaced its file.
fn own_program() -> io::Result<PathBuf> {
    let running = PathBuf::from("/proc/self/exe");
    if running.exists() { Ok(running) } else { std::env::current_exe() }
}
