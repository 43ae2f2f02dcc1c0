//! Both ends of the pipes to a child process. They carry one JSON value a line.

use serde::Serialize;
use serde::de::DeserializeOwned;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::Stdio;
use std::sync::mpsc;
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};
use tokio::process::{Child, ChildStdin, ChildStdout, Command};

/// Dropping it kills the process.
pub(super) struct Process {
    child: Child,
    input: ChildStdin,
    output: BufReader<ChildStdout>,
    /// What has come of the next line.
    line: Vec<u8>,
    is_paused: bool,
}

impl Process {
    /// Runs one of our own hidden commands.
    pub fn start(name: &str) -> io::Result<Self> {
        let mut command = Command::new(own_program()?);
        command.arg(name).stdin(Stdio::piped()).stdout(Stdio::piped()).kill_on_drop(true);
        // It has no use for the database's password.
        command.env_remove("COBEGIN_DATABASE").env_remove("PGPASSWORD");
        // Ctrl-C is for the parent, which puts the job back.
        #[cfg(unix)]
        command.process_group(0).arg0("cobegin");
        let mut child = command.spawn()?;
        let pipes = child.stdin.take().zip(child.stdout.take());
        let (input, output) = pipes.ok_or(io::ErrorKind::BrokenPipe)?;
        Ok(Self {
            child,
            input,
            output: BufReader::new(output),
            line: Vec::new(),
            is_paused: false,
        })
    }

    pub fn is_alive(&mut self) -> bool {
        matches!(self.child.try_wait(), Ok(None))
    }

    pub fn set_paused(&mut self, is_paused: bool) {
        if let Some(id) = self.child.id().filter(|_| is_paused != self.is_paused) {
            super::system::set_paused(id, is_paused);
        }
        self.is_paused = is_paused;
    }

    pub async fn tell(&mut self, value: &impl Serialize) -> io::Result<()> {
        let mut line = serde_json::to_vec(value)?;
        line.push(b'\n');
        self.input.write_all(&line).await
    }

    /// It can be cancelled and called again, and loses nothing.
    pub async fn hear<T: DeserializeOwned>(&mut self) -> io::Result<T> {
        self.output.read_until(b'\n', &mut self.line).await?;
        Ok(serde_json::from_slice(&std::mem::take(&mut self.line))?)
    }
}

/// On Linux, the very program that is running, even once an upgrade has replaced its file.
fn own_program() -> io::Result<PathBuf> {
    let running = PathBuf::from("/proc/self/exe");
    if running.exists() { Ok(running) } else { std::env::current_exe() }
}

/// The process ends as soon as its parent has gone, whatever it is doing.
pub(super) fn lines_from_parent() -> impl Iterator<Item = io::Result<String>> {
    let (sender, lines) = mpsc::channel();
    std::thread::spawn(move || {
        io::stdin().lines().try_for_each(|line| sender.send(line)).ok();
        std::process::exit(0);
    });
    lines.into_iter()
}

pub(super) fn tell_parent(value: &impl Serialize) -> io::Result<()> {
    writeln!(io::stdout(), "{}", serde_json::to_string(value)?)
}
