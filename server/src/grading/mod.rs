//! Grades stored submissions, away from the process that answers requests.

mod child;
mod dispatcher;
mod grader;
mod process;
mod regrader;
mod scheduler;
mod system;
mod verifier;
mod worker;

pub use child::serve_orders;
pub use regrader::Regrader;
pub use verifier::{serve_verification, verify};

use crate::library::Library;
use crate::store::{Lane, Store};
use crate::threads::roomy_thread;
use dispatcher::Dispatcher;
use grader::IdleGraders;
use interpreter::message;
use lessons::Grade;
use scheduler::Scheduler;
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use std::time::Duration;
use tokio::sync::{Notify, watch};
use tokio::task::JoinSet;

/// Names this build's compiler, checker and rules. Only its own grades are reused, and those of
/// any other can be regraded.
pub const GRADER: &str = concat!(env!("CARGO_PKG_VERSION"), "+", env!("COBEGIN_GRADER_DIGEST"));

/// The processor time after which a job leaves its lane. No grade depends on it.
fn patience(lane: Lane) -> Duration {
    Duration::from_millis(match lane {
        // Enough for every reference solution of the course, even on a busy machine.
        Lane::Quick => 500,
        // A right answer to a heavy exercise may need two seconds. Every runaway takes all of
        // this before it steps aside, so it is no longer than it has to be.
        Lane::Middle => 2250,
        // Budgets end every search long before this, which only guards against our own faults.
        Lane::Slow => 900_000,
    })
}

/// What a child process is allowed.
#[derive(Serialize, Deserialize)]
struct Pace {
    /// Processor times from its start. It reports passing each, and gives up at the last.
    limits: Vec<Duration>,
    niceness: i32,
}

impl Pace {
    /// Graders yield to the process that answers requests.
    fn from_lane(lane: Lane) -> Self {
        let lanes = std::iter::successors(Some(lane), |lane| lane.next());
        Self { limits: lanes.map(patience).collect(), niceness: 4 }
    }

    /// For work that an instructor is waiting for. It gets a quarter of a grader's share.
    fn of_errand() -> Self {
        Self { niceness: 10, ..Self::from_lane(Lane::Slow) }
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
        Self { store: store.for_grading(), library, bells: Arc::default() }
    }

    /// Starts grading on `count` cores.
    pub fn start(&self, count: usize) -> Shift {
        let (stop, mut workers) = (watch::Sender::new(()), JoinSet::new());
        let (scheduler, idle) = (Scheduler::new(count, self.bells.clone()), IdleGraders::default());
        for lane in Lane::ALL {
            let (graders, scheduler, idle) = (self.clone(), scheduler.clone(), idle.clone());
            workers
                .spawn(Dispatcher { graders, scheduler, idle, lane, stop: stop.subscribe() }.run());
        }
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
