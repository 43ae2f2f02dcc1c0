//! Takes jobs from one lane of the queue, one at a time, and has them graded.

use super::grader::{Grader, Order, Reply};
use super::{GRADER, Graders, Pace, crashed};
use crate::metrics::METRICS;
use crate::store::{Job, Json, Lane, Verdict, now};
use api::authoring::DRAFT;
use interpreter::message;
use lessons::Grade;
use sha2::{Digest, Sha256};
use std::time::Duration;
use tokio::sync::watch;
use tokio::time::{sleep, timeout};

const MOST_CRASHES: i64 = 3;
/// A job that outlives this many workers is taken for the cause of their deaths.
const MOST_LAPSES: i64 = 25;
/// A database that is cut off never answers at all.
const SILENCE: Duration = Duration::from_secs(30);
const RETRY: Duration = Duration::from_secs(1);

type Trouble = Box<dyn std::error::Error + Send + Sync>;

enum Step {
    Finish(Box<Verdict>),
    Release { to: Lane, crashed: bool },
}

pub(super) struct Worker {
    pub graders: Graders,
    pub lane: Lane,
}

impl Worker {
    pub async fn work(self, mut stop: watch::Receiver<()>) {
        let mut grader = Grader::default();
        while stop.has_changed().is_ok() {
            let result = match patiently(self.graders.store.claim(self.lane)).await {
                Ok(Some(job)) => self.carry_out(&job, &mut grader, &mut stop).await,
                Ok(None) => {
                    if self.lane != Lane::Quick {
                        grader.rest();
                    }
                    tokio::select! {
                        () = self.graders.bells[self.lane as usize].notified() => continue,
                        _ = stop.changed() => return,
                    }
                }
                Err(error) => Err(error),
            };
            if let Err(error) = result {
                back_off(error).await;
            }
        }
    }

    async fn carry_out(
        &self,
        job: &Job,
        grader: &mut Grader,
        stop: &mut watch::Receiver<()>,
    ) -> Result<(), Trouble> {
        self.graders.bells[self.lane as usize].notify_one();
        let put_back = Step::Release { to: self.lane, crashed: false };
        let see_through = async {
            let attempt = self.attempt(job, grader).await;
            // The lease is kept meanwhile: an outage is no fault of the job's.
            while let Err(error) = self.record(job, attempt.as_ref().unwrap_or(&put_back)).await {
                back_off(error).await;
            }
            attempt.map(drop)
        };
        tokio::select! {
            result = see_through => return result,
            () = self.keep_lease(job) => return Ok(()),
            _ = stop.changed() => {}
        }
        self.record(job, &put_back).await
    }

    async fn record(&self, job: &Job, step: &Step) -> Result<(), Trouble> {
        let store = &self.graders.store;
        match step {
            Step::Release { to, crashed } => {
                patiently(store.release(job, *to, *crashed)).await?;
                self.graders.bells[*to as usize].notify_one();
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

    /// Returns only if the job has gone to someone else.
    async fn keep_lease(&self, job: &Job) {
        loop {
            sleep(Job::LEASE / 4).await;
            if let Ok(false) = patiently(self.graders.store.renew(job)).await {
                return;
            }
        }
    }

    async fn attempt(&self, job: &Job, grader: &mut Grader) -> Result<Step, Trouble> {
        let give_up =
            |grade| Ok(Step::Finish(Verdict { grade, grader: None, fingerprint: None }.into()));
        let lesson = match self.graders.library.version(&job.lesson, &job.lesson_version).await {
            // Unlike an outage, a lesson that cannot be read will not mend.
            Err(sqlx::Error::Decode(_) | sqlx::Error::WorkerCrashed) => return give_up(crashed()),
            lesson => lesson?,
        };
        let Some((lesson, exercise)) =
            lesson.as_ref().and_then(|it| Some((it, it.exercise(&job.exercise)?)))
        else {
            let is_draft = job.lesson.ends_with(DRAFT);
            let changed = Grade::ungraded(message!("api-lesson-changed"));
            return give_up(if is_draft { changed } else { crashed() });
        };
        let is_hopeless = job.crashes >= MOST_CRASHES || job.lapses >= MOST_LAPSES;
        let Some(answer) = Json::parse(&job.answer).ok().filter(|_| !is_hopeless) else {
            return give_up(crashed());
        };
        let name = format!("{} {}", lesson.version, exercise.id);
        let fingerprint = format!("{GRADER} {name} {}", job.answer);
        let fingerprint = hex::encode(Sha256::digest(fingerprint));
        let grade =
            if let Some(grade) = patiently(self.graders.store.known_grade(&fingerprint)).await? {
                METRICS.reused.inc();
                grade
            } else {
                let pace = Pace::of(self.lane);
                let order = Order { name, task: &exercise.task, answer: &answer, pace };
                match grader.ask(&order).await? {
                    Some(Reply::Graded(grade)) => *grade,
                    Some(Reply::OutOfPatience) => {
                        let Some(to) = self.lane.next() else { return give_up(crashed()) };
                        return Ok(Step::Release { to, crashed: false });
                    }
                    None => {
                        METRICS.crashes.inc();
                        tracing::warn!(submission = job.id, "a grader died");
                        return Ok(Step::Release { to: self.lane, crashed: true });
                    }
                }
            };
        let (grader, fingerprint) = (Some(GRADER), Some(fingerprint));
        Ok(Step::Finish(Verdict { grade, grader, fingerprint }.into()))
    }
}

async fn patiently<T>(query: impl Future<Output = sqlx::Result<T>>) -> Result<T, Trouble> {
    Ok(timeout(SILENCE, query).await??)
}

async fn back_off(error: Trouble) {
    tracing::error!(%error, "grading is held up");
    sleep(RETRY).await;
}
