//! A running server or worker.

use super::Client;
use rustix::process::{Pid, Signal, kill_process};
use std::io::{BufRead, BufReader};
use std::process::{Child, ChildStdout, Command, ExitStatus, Stdio};
use tempfile::NamedTempFile;

/// The binary that was built with the tests, unless `COBEGIN` names another.
pub fn cobegin(arguments: &[&str]) -> Command {
    let program = std::env::var_os("COBEGIN").unwrap_or(env!("CARGO_BIN_EXE_cobegin").into());
    let mut command = Command::new(program);
    command.args(arguments).env("LC_ALL", "C");
    command
}

/// Dropping it is a SIGKILL.
pub struct Process {
    child: Child,
    output: BufReader<ChildStdout>,
    log: NamedTempFile,
    /// The lines that it has printed.
    printed: Vec<String>,
    /// Empty for a worker.
    pub url: String,
}

impl Process {
    pub fn start(command: &mut Command) -> Self {
        let log = NamedTempFile::new().unwrap();
        let mut child =
            command.stdout(Stdio::piped()).stderr(log.reopen().unwrap()).spawn().unwrap();
        let output = BufReader::new(child.stdout.take().unwrap());
        let mut process = Self { child, output, log, printed: Vec::new(), url: String::new() };
        process.url = process.link_in("Cobegin is ");
        process
    }

    /// The address in the first line of output that holds `text`, once there is one.
    pub fn link_in(&mut self, text: &str) -> String {
        loop {
            if let Some(line) = self.printed.iter().find(|line| line.contains(text)) {
                return line.split_whitespace().find(|it| it.contains("://")).unwrap_or("").into();
            }
            let mut line = String::new();
            assert!(self.output.read_line(&mut line).unwrap() > 0, "it ended: {}", self.log());
            self.printed.push(line);
        }
    }

    /// A visitor with no cookies yet.
    pub fn client(&self) -> Client {
        Client::new(&self.url)
    }

    pub fn log(&self) -> String {
        std::fs::read_to_string(&self.log).unwrap()
    }

    pub fn id(&self) -> u32 {
        self.child.id()
    }

    /// The ids of its graders.
    pub fn children(&self) -> Vec<u32> {
        let found = Command::new("pgrep").arg("-P").arg(self.id().to_string()).output().unwrap();
        String::from_utf8_lossy(&found.stdout).lines().map(|id| id.parse().unwrap()).collect()
    }

    pub fn terminate(&mut self) -> ExitStatus {
        kill_process(Pid::from_child(&self.child), Signal::TERM).unwrap();
        self.child.wait().unwrap()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
        if std::thread::panicking() {
            eprintln!("{}", self.log());
        }
    }
}
