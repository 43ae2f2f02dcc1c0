//! Grades stored submissions, away from the process that answers requests.

mod child;
mod grader;
mod process;
mod regrader;
mod system;
mod verifier;
mod worker;

pub use child::serve_orders;
pub use regrader::Regrader;
pub use verifier::{serve_verification, verify};

use crate::library::Library;
use crate::store::{Lane, Store};
use crate::threads::roomy_thread;
use interpreter::message;
use lessons::Grade;
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use std::time::Duration;
use tokio::sync::{Notify, watch};
use tokio::task::JoinSet;
use worker::Worker;

/// Names this build's compiler, checker and rules. Only its own grades are reused, and those of
/// any other can be regraded.
pub const GRADER: &str = concat!(env!("CARGO_PKG_VERSION"), "+", env!("COBEGIN_GRADER_DIGEST"));
/// How often one idle worker of each lane looks for jobs that other processes have stored.
const POLL: Duration = Duration::from_millis(200);

/// What a child process is allowed.
#[derive(Clone, Copy, Serialize, Deserialize)]
struct Pace {
    /// Processor time. No grade depends on it, since a job that needs more starts again further down.
    patience: Duration,
    niceness: i32,
}

impl Pace {
    /// Each lane gets about a fifth of the share of the one above.
    fn of(lane: Lane) -> Self {
        let (milliseconds, niceness) = match lane {
            Lane::Quick => (250, 0),
            // Sound answers to heavy exercises end here, and do not queue behind whole budgets.
            Lane::Middle => (1000, 7),
            // Budgets end every search long before this, which only guards against our own faults.
            Lane::Slow => (900_000, 14),
        };
        Self { patience: Duration::from_millis(milliseconds), niceness }
    }

    /// For work that an instructor is waiting for.
    fn of_errand() -> Self {
        Self { patience: Self::of(Lane::Slow).patience, ..Self::of(Lane::Middle) }
    }
}

#[derive(Clone)]
pub struct Graders {
    store: Store,
    library: Library,
    /// One for each lane.
    bells: Arc<[Notify; Lane::ALL.len()]>,
}

/// The workers of one process.
pub struct Shift {
    stop: watch::Sender<()>,
    workers: JoinSet<()>,
}

impl Graders {
    pub fn new(store: Store, library: Library) -> Self {
        Self { store, library, bells: Arc::default() }
    }

    /// Starts `count` workers in each lane.
    pub fn start(&self, count: usize) -> Shift {
        let (stop, mut workers) = (watch::Sender::new(()), JoinSet::new());
        for lane in Lane::ALL.repeat(count) {
            workers.spawn(Worker { graders: self.clone(), lane }.work(stop.subscribe()));
        }
        let (bells, mut stopped) = (self.bells.clone(), stop.subscribe());
        workers.spawn(async move {
            while tokio::time::timeout(POLL, stopped.changed()).await.is_err() {
                bells.iter().for_each(Notify::notify_one);
            }
        });
        Shift { stop, workers }
    }

    /// Says that a submission has been stored.
    pub fn wake(&self) {
        self.bells[Lane::Quick as usize].notify_one();
    }
}

impl Shift {
    /// Puts the jobs in hand back in the queue.
    pub async fn end(self) {
        drop(self.stop);
        self.workers.join_all().await;
    }
}

/// Grades on a thread of its own, so that a panic costs one grade and nothing else.
pub fn guarded(grade: impl FnOnce() -> Grade + Send) -> Grade {
    std::thread::scope(|scope| {
        let grader = roomy_thread().spawn_scoped(scope, grade);
        grader.ok().and_then(|grader| grader.join().ok()).unwrap_or_else(crashed)
    })
}

fn crashed() -> Grade {
    Grade::ungraded(message!("grade-crashed"))
}
