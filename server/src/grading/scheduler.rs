//! Decides which of the jobs in hand get a core: a multilevel feedback queue.
//!
//! Nobody knows beforehand whether an answer needs milliseconds or a whole budget. So a job starts in
//! the quick lane, and moves down as it uses processor time. A higher lane preempts a lower one, whose
//! graders are paused and later go on from where they were.
//!
//! Within a lane the oldest job goes first. Sharing the cores equally, or by least attained service,
//! would finish an answer that needs two seconds only once every runaway, even a later one, had had two.

use crate::store::{Lane, Priority};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use tokio::sync::{Notify, watch};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Turn {
    Run,
    Pause,
    /// Go back to the queue, to start again later in the same lane.
    Leave,
}

pub(super) struct Scheduler {
    cores: usize,
    jobs: Mutex<Vec<Held>>,
    /// For each lane, rung when it may have room.
    bells: Arc<[Notify; Lane::ALL.len()]>,
}

struct Held {
    priority: Priority,
    /// False while it only waits for the database.
    needs_core: bool,
    turn: watch::Sender<Turn>,
}

/// A job's place among those in hand, until it is dropped.
pub(super) struct Ticket {
    scheduler: Arc<Scheduler>,
    key: watch::Sender<Turn>,
    pub turn: watch::Receiver<Turn>,
}

impl Scheduler {
    pub fn new(cores: usize, bells: Arc<[Notify; Lane::ALL.len()]>) -> Arc<Self> {
        Arc::new(Self { cores, jobs: Mutex::default(), bells })
    }

    fn jobs(&self) -> MutexGuard<'_, Vec<Held>> {
        self.jobs.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Paused graders keep their memory, so a lane holds only so many.
    fn capacity(&self, lane: Lane) -> usize {
        // Most that wait in the middle lane have hardly begun, and are small.
        self.cores * if lane == Lane::Middle { 4 } else { 1 }
    }

    /// A job is taken from the queue only if it could run now. Else another machine may have it.
    pub fn has_room_for(&self, waiting: Priority) -> bool {
        let is_ahead = |held: &&Held| match waiting.lane {
            Lane::Quick => held.priority.lane == Lane::Quick,
            _ => held.priority.lane != Lane::Quick && held.priority < waiting,
        };
        self.jobs().iter().filter(is_ahead).count() < self.cores
    }

    pub fn admit(self: &Arc<Self>, priority: Priority) -> Ticket {
        let (key, turn) = watch::channel(Turn::Run);
        let needs_core = priority.lane != Lane::Quick;
        self.change(|jobs| jobs.push(Held { priority, needs_core, turn: key.clone() }));
        Ticket { scheduler: self.clone(), key, turn }
    }

    fn change(&self, change: impl FnOnce(&mut Vec<Held>)) {
        let mut jobs = self.jobs();
        change(&mut jobs);
        jobs.sort_by_key(|job| job.priority);
        let (mut running, mut in_lane) = (0, [0; Lane::ALL.len()]);
        for job in jobs.iter().filter(|job| job.needs_core) {
            let lane = job.priority.lane;
            in_lane[lane as usize] += 1;
            let turn = match lane {
                // Even a guest's, which ends too soon to hold anyone up.
                Lane::Quick => Turn::Run,
                _ if in_lane[lane as usize] > self.capacity(lane) => Turn::Leave,
                _ if running < self.cores => Turn::Run,
                _ => Turn::Pause,
            };
            running += usize::from(turn == Turn::Run);
            job.turn.send_if_modified(|told| std::mem::replace(told, turn) != turn);
        }
    }
}

impl Ticket {
    pub fn set_needs_core(&self, needs_core: bool) {
        self.change(|job| job.needs_core = needs_core);
    }

    pub fn set_priority(&self, priority: Priority) {
        self.change(|job| job.priority = priority);
        self.scheduler.bells.iter().for_each(Notify::notify_one);
    }

    fn change(&self, change: impl FnMut(&mut Held)) {
        let is_own = |job: &&mut Held| job.turn.same_channel(&self.key);
        self.scheduler.change(|jobs| jobs.iter_mut().filter(is_own).for_each(change));
    }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        let mut was_quick = false;
        self.change(|job| was_quick = job.priority.lane == Lane::Quick);
        self.scheduler.change(|jobs| jobs.retain(|job| !job.turn.same_channel(&self.key)));
        let lanes = Lane::ALL.into_iter().filter(|lane| was_quick == (*lane == Lane::Quick));
        lanes.for_each(|lane| self.scheduler.bells[lane as usize].notify_one());
    }
}

#[cfg(test)]
mod tests;
