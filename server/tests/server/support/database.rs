//! Throwaway databases.

use super::{Process, cobegin};
use sqlx::{AnyConnection, AssertSqlSafe, Connection, Executor};
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use tempfile::TempDir;

pub struct Database {
    pub url: String,
    pub folder: TempDir,
    is_postgres: bool,
}

impl Database {
    pub fn sqlite() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let url = format!("sqlite:{}", folder.path().join("cobegin.db").display());
        Self { url, folder, is_postgres: false }
    }

    /// A PostgreSQL server of its own, on a socket in a temporary folder.
    pub fn postgres() -> Self {
        let folder = tempfile::tempdir().unwrap();
        if rustix::process::geteuid().is_root() {
            succeed(Command::new("chown").arg("postgres").arg(folder.path()));
        }
        let url = format!("postgres://cobegin@localhost/postgres?host={}", folder.path().display());
        let database = Self { url, folder, is_postgres: true };
        let options = ["--username=cobegin", "--auth=trust", "--no-sync", "--no-locale", "-EUTF8"];
        succeed(database.tool("initdb").args(options));
        database.start();
        database
    }

    pub fn is_postgres(&self) -> bool {
        self.is_postgres
    }

    pub fn start(&self) {
        let options = format!("-c listen_addresses= -k {}", self.folder.path().display());
        succeed(self.tool("pg_ctl").args(["start", "--log=log", "-o", &options]));
    }

    /// Stops PostgreSQL with no chance to tidy up.
    pub fn crash(&self) {
        succeed(self.tool("pg_ctl").args(["stop", "--mode=immediate"]));
    }

    /// PostgreSQL refuses to run as root, and Debian keeps its programs off the PATH.
    fn tool(&self, name: &str) -> Command {
        let versions = Path::new("/usr/lib/postgresql").read_dir().into_iter().flatten().flatten();
        let programs = versions.map(|version| version.path().join("bin").join(name));
        let program = programs.filter(|it| it.exists()).max().unwrap_or(PathBuf::from(name));
        let mut command = Command::new(&program);
        if rustix::process::geteuid().is_root() {
            command = Command::new("setpriv");
            command.args(["--reuid=postgres", "--regid=postgres", "--clear-groups"]).arg(program);
        }
        command.current_dir(&self.folder).env("PGDATA", self.folder.path().join("data"));
        command
    }

    /// `cobegin` on this database.
    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = cobegin(arguments);
        command.env("COBEGIN_DATABASE", &self.url);
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Output {
        self.command(arguments).output().unwrap()
    }

    pub fn serve(&self, arguments: &[&str]) -> Process {
        Process::start(self.command(&["serve", "--listen=127.0.0.1:0"]).args(arguments))
    }

    pub fn worker(&self, arguments: &[&str]) -> Process {
        Process::start(self.command(&["worker"]).args(arguments))
    }

    pub fn execute(&self, sql: &str) {
        self.connected(async |connection| {
            connection.execute(AssertSqlSafe(sql)).await.map(drop).unwrap()
        });
    }

    pub fn number(&self, sql: &str) -> i64 {
        self.connected(async |it| {
            sqlx::query_scalar(AssertSqlSafe(sql)).fetch_one(it).await.unwrap()
        })
    }

    /// Does `work` while a transaction that has run `sql` stays open.
    pub fn holding<T: Send>(&self, sql: &str, work: impl FnOnce() -> T + Send) -> T {
        self.connected(async |connection| {
            connection.execute(AssertSqlSafe(format!("BEGIN; {sql}"))).await.unwrap();
            // On a thread of its own, where it may make queries too.
            std::thread::scope(|scope| scope.spawn(work).join().unwrap())
        })
    }

    #[tokio::main(flavor = "current_thread")]
    async fn connected<T>(&self, work: impl AsyncFnOnce(&mut AnyConnection) -> T) -> T {
        sqlx::any::install_default_drivers();
        let mut connection = AnyConnection::connect(&self.url).await.unwrap();
        let result = work(&mut connection).await;
        connection.close().await.unwrap();
        result
    }
}

impl Drop for Database {
    fn drop(&mut self) {
        if self.is_postgres {
            self.tool("pg_ctl").args(["stop", "--mode=immediate"]).output().ok();
        }
    }
}

fn succeed(command: &mut Command) {
    let output = command.stdin(Stdio::null()).output();
    let output = output.expect("PostgreSQL is missing: run scripts/install --tests");
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
}
