//! Takes jobs from one lane of the queue, whenever the scheduler has room for the next.

use super::Graders;
use super::grader::IdleGraders;
use super::scheduler::Scheduler;
use super::worker::{Trouble, Worker, back_off, patiently};
use crate::store::{Lane, Priority};
use std::sync::Arc;
use std::time::Duration;
use tokio::sync::watch;
use tokio::task::JoinSet;
use tokio::time::timeout;

/// How often to look for jobs that other processes have stored.
const POLL: Duration = Duration::from_millis(200);

pub(super) struct Dispatcher {
    pub graders: Graders,
    pub scheduler: Arc<Scheduler>,
    pub idle: IdleGraders,
    pub lane: Lane,
    pub stop: watch::Receiver<()>,
}

impl Dispatcher {
    pub async fn run(mut self) {
        let mut workers = JoinSet::new();
        while self.stop.has_changed().is_ok() {
            while workers.try_join_next().is_some() {}
            match self.next().await {
                Ok(Some(worker)) => drop(workers.spawn(worker.work())),
                Ok(None) => tokio::select! {
                    _ = timeout(POLL, self.graders.bells[self.lane as usize].notified()) => {}
                    _ = self.stop.changed() => {}
                },
                Err(error) => back_off(error).await,
            }
        }
        while workers.join_next().await.is_some() {}
    }

    async fn next(&self) -> Result<Option<Worker>, Trouble> {
        let store = &self.graders.store;
        // Where not even the most urgent job would fit, there is no need to look.
        let best = Priority { is_guest: false, lane: self.lane, position: i64::MIN, id: 0 };
        while self.scheduler.has_room_for(best)
            && let Some(priority) = patiently(store.next_job(self.lane)).await?
            && self.scheduler.has_room_for(priority)
        {
            if let Some(job) = patiently(store.claim_job(priority)).await? {
                return Ok(Some(Worker {
                    graders: self.graders.clone(),
                    idle: self.idle.clone(),
                    stop: self.stop.clone(),
                    ticket: self.scheduler.admit(priority),
                    job: Arc::new(job),
                    priority,
                }));
            }
        }
        Ok(None)
    }
}
