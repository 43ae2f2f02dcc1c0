//! Real `cobegin` processes on real databases, and a browser's view of them.

mod client;
mod database;
mod inspector;
mod process;

pub use client::Client;
pub use database::Database;
pub use inspector::{Contents, Inspector};
pub use process::{Process, cobegin};

use std::time::{Duration, Instant};

/// Makes `name::sqlite` and `name::postgres` of each `fn name(database: &Database)`.
macro_rules! on_both_databases {
    ($($name:ident),+ $(,)?) => {$(
        mod $name {
            #[test]
            fn sqlite() {
                super::$name(&crate::support::Database::sqlite());
            }

            #[test]
            fn postgres() {
                super::$name(&crate::support::Database::postgres());
            }
        }
    )+};
}
pub(crate) use on_both_databases;

/// Waits for something that must happen. The limit only keeps a failure from hanging.
#[track_caller]
pub fn eventually<T>(mut attempt: impl FnMut() -> Option<T>) -> T {
    let deadline = Instant::now() + Duration::from_secs(120);
    let mut pause = Duration::from_millis(1);
    loop {
        if let Some(value) = attempt() {
            return value;
        }
        assert!(Instant::now() < deadline, "it never happened");
        std::thread::sleep(pause);
        pause = (pause * 2).min(Duration::from_millis(25));
    }
}
