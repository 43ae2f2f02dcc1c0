//! Sees one job through, from its claim to its grade.

use super::grader::{IdleGraders, Order, Reply};
use super::scheduler::{Ticket, Turn};
use super::{GRADER, Graders, Pace, crashed};
use crate::metrics::METRICS;
use crate::store::{Job, Json, Lane, Priority, Store, Verdict, now};
use api::authoring::DRAFT;
use interpreter::message;
use lessons::authoring::Task;
use lessons::{Answer, Grade};
use sha2::{Digest, Sha256};
use std::sync::Arc;
use std::time::Duration;
use tokio::sync::watch;
use tokio::time::{sleep, timeout};

const MOST_CRASHES: i64 = 3;
/// A job that outlives this many workers is taken for the cause of their deaths.
const MOST_LAPSES: i64 = 25;
/// A database that is cut off never answers at all.
const SILENCE: Duration = Duration::from_secs(30);
const RETRY: Duration = Duration::from_secs(1);

pub(super) type Trouble = Box<dyn std::error::Error + Send + Sync>;

enum Step {
    Finish(Box<Verdict>),
    Release { crashed: bool },
}

const PUT_BACK: Step = Step::Release { crashed: false };

pub(super) struct Worker {
    pub graders: Graders,
    pub idle: IdleGraders,
    pub stop: watch::Receiver<()>,
    pub ticket: Ticket,
    pub job: Arc<Job>,
    pub priority: Priority,
}

impl Worker {
    pub async fn work(mut self) {
        // Each side learns that the other has ended by the closing of this channel.
        let (holder, mut lease) = watch::channel(());
        tokio::spawn(keep_lease(self.graders.store.clone(), self.job.clone(), holder));
        let attempt = self.attempt(&mut lease).await;
        self.ticket.set_needs_core(false);
        // The lease is kept meanwhile: an outage is no fault of the job's.
        while let Err(error) = self.record(attempt.as_ref().unwrap_or(&PUT_BACK)).await
            && self.stop.has_changed().is_ok()
        {
            back_off(error).await;
        }
        if let Err(error) = attempt {
            back_off(error).await;
        }
    }

    async fn record(&self, step: &Step) -> Result<(), Trouble> {
        let (store, job) = (&self.graders.store, &*self.job);
        match step {
            Step::Release { crashed } => {
                patiently(store.release(job, self.priority.lane, *crashed)).await?;
            }
            Step::Finish(verdict) if patiently(store.finish(job, verdict)).await? => {
                let (outcome, waited) = (verdict.grade.outcome.name(), now() - job.submitted_at);
                METRICS.graded(outcome, Duration::from_millis(waited.max(0) as u64));
                let Job { id, lesson, exercise, .. } = job;
                tracing::info!(submission = id, lesson, exercise, outcome, ms = waited, "graded");
            }
            Step::Finish(_) => {}
        }
        Ok(())
    }

    async fn attempt(&mut self, lease: &mut watch::Receiver<()>) -> Result<Step, Trouble> {
        let job = self.job.clone();
        let version = self.graders.library.version(&job.lesson, &job.lesson_version);
        let lesson = match timeout(SILENCE, version).await? {
            // Unlike an outage, a lesson that cannot be read will not mend.
            Err(sqlx::Error::Decode(_) | sqlx::Error::WorkerCrashed) => {
                return Ok(give_up(crashed()));
            }
            lesson => lesson?,
        };
        let Some((lesson, exercise)) =
            lesson.as_ref().and_then(|it| Some((it, it.exercise(&job.exercise)?)))
        else {
            let is_draft = job.lesson.ends_with(DRAFT);
            let changed = Grade::ungraded(message!("api-lesson-changed"));
            return Ok(give_up(if is_draft { changed } else { crashed() }));
        };
        let is_hopeless = job.crashes >= MOST_CRASHES || job.lapses >= MOST_LAPSES;
        let Some(answer) = Json::parse(&job.answer).ok().filter(|_| !is_hopeless) else {
            return Ok(give_up(crashed()));
        };
        let name = format!("{} {}", lesson.version, exercise.id);
        let fingerprint = format!("{GRADER} {name} {}", job.answer);
        let fingerprint = hex::encode(Sha256::digest(fingerprint));
        if let Some(grade) = patiently(self.graders.store.known_grade(&fingerprint)).await? {
            METRICS.reused.inc();
            return Ok(finish(grade, fingerprint));
        }
        let pace = Pace::from_lane(self.priority.lane);
        self.grade(&Order { name, task: &exercise.task, answer: &answer, pace }, fingerprint, lease)
            .await
    }

    /// No query is among the branches of its `select!`, so none is cancelled.
    async fn grade(
        &mut self,
        order: &Order<&Task, &Answer>,
        fingerprint: String,
        lease: &mut watch::Receiver<()>,
    ) -> Result<Step, Trouble> {
        self.ticket.set_needs_core(true);
        let mut grader = self.idle.take()?;
        // If it has died, nothing will be heard either.
        grader.tell(order).await.ok();
        loop {
            match *self.ticket.turn.borrow_and_update() {
                Turn::Leave => return Ok(PUT_BACK),
                turn => grader.set_paused(turn == Turn::Pause),
            }
            let reply = tokio::select! {
                biased;
                reply = grader.hear() => reply,
                _ = self.ticket.turn.changed() => continue,
                _ = lease.changed() => return Ok(PUT_BACK),
                _ = self.stop.changed() => return Ok(PUT_BACK),
            };
            match (reply, self.priority.lane.next()) {
                (Ok(Reply::Graded(grade)), _) => {
                    // Any other has grown, and ending it gives the memory back.
                    if self.priority.lane == Lane::Quick {
                        self.idle.give_back(grader);
                    }
                    return Ok(finish(*grade, fingerprint));
                }
                (Ok(Reply::OutOfPatience), Some(lane)) => {
                    // If this fails, the queue merely has the job in its old lane.
                    let moved = patiently(self.graders.store.move_job(&self.job, lane)).await;
                    let position = moved.ok().flatten().unwrap_or(self.priority.position);
                    self.priority = Priority { lane, position, ..self.priority };
                    self.ticket.set_priority(self.priority);
                }
                (Ok(Reply::OutOfPatience), None) => return Ok(give_up(crashed())),
                (Err(_), _) => {
                    METRICS.crashes.inc();
                    tracing::warn!(submission = self.job.id, "a grader died");
                    return Ok(Step::Release { crashed: true });
                }
            }
        }
    }
}

fn finish(grade: Grade, fingerprint: String) -> Step {
    Step::Finish(Verdict { grade, grader: Some(GRADER), fingerprint: Some(fingerprint) }.into())
}

fn give_up(grade: Grade) -> Step {
    Step::Finish(Verdict { grade, grader: None, fingerprint: None }.into())
}

/// Ends when its worker does, or when the job has gone to someone else.
async fn keep_lease(store: Store, job: Arc<Job>, worker: watch::Sender<()>) {
    while timeout(Job::LEASE / 4, worker.closed()).await.is_err() {
        if let Ok(false) = patiently(store.renew(&job)).await {
            return;
        }
    }
}

/// Giving up is safe at any point, since a transaction that is dropped is rolled back.
pub(super) async fn patiently<T>(
    query: impl Future<Output = sqlx::Result<T>>,
) -> Result<T, Trouble> {
    Ok(timeout(SILENCE, query).await??)
}

pub(super) async fn back_off(error: Trouble) {
    tracing::error!(%error, "grading is held up");
    sleep(RETRY).await;
}
