//! Grades stored submissions, off the threads that answer requests.

use crate::course::Course;
use crate::store::{Job, Store};
use interpreter::message;
use lessons::Grade;
use std::sync::Arc;
use std::time::Duration;
use tokio::sync::{Notify, oneshot};
use words::Words;

/// The compiler recurses as deep as a program nests.
const STACK_BYTES: usize = 32 << 20;
/// A job that was in hand at this many crashes is taken for their cause.
const MOST_CLAIMS: i64 = 3;
const RETRY: Duration = Duration::from_secs(1);

#[derive(Clone)]
pub struct Graders {
    store: Store,
    course: Arc<Course>,
    bell: Arc<Notify>,
}

impl Graders {
    pub async fn start(store: Store, course: Arc<Course>, count: usize) -> sqlx::Result<Self> {
        store.release_claims().await?;
        let graders = Self { store, course, bell: Arc::default() };
        (0..count).for_each(|_| drop(tokio::spawn(graders.clone().work())));
        Ok(graders)
    }

    /// Says that a submission has been stored.
    pub fn wake(&self) {
        self.bell.notify_one();
    }

    async fn work(self) {
        loop {
            match self.store.claim().await {
                Ok(Some(job)) => {
                    self.wake();
                    self.carry_out(job).await;
                }
                Ok(None) => self.bell.notified().await,
                Err(error) => back_off(error).await,
            }
        }
    }

    async fn carry_out(&self, job: Job) {
        let (course, job) = (self.course.clone(), Arc::new(job));
        let (sender, receiver) = oneshot::channel();
        let task = job.clone();
        // A detached thread does not hold up shutdown; its job is taken up again at the next start.
        drop(thread().spawn(move || sender.send(grade(&course, &task)).is_ok()));
        let grade = receiver.await.unwrap_or_else(|_| crashed());
        let version = self.course.lesson(&job.lesson).map(|lesson| lesson.version.as_str());
        while let Err(error) = self.store.finish(&job, version, &grade).await {
            back_off(error).await;
        }
    }
}

fn grade(course: &Course, job: &Job) -> Grade {
    match (course.exercise(&job.lesson, &job.exercise), serde_json::from_str(&job.answer)) {
        (None, _) => Grade::ungraded(message!("api-no-exercise")),
        (Some((_, exercise)), Ok(answer)) if job.claims <= MOST_CLAIMS => exercise.grade(&answer),
        _ => crashed(),
    }
}

async fn back_off(error: sqlx::Error) {
    if !matches!(error, sqlx::Error::PoolClosed) {
        eprintln!(
            "{}",
            Words::english().say(&message!("store-failed", reason = error.to_string()))
        );
    }
    tokio::time::sleep(RETRY).await;
}

/// Grades on a thread of its own, so that a panic costs one grade and nothing else.
pub fn guarded(grade: impl FnOnce() -> Grade + Send) -> Grade {
    std::thread::scope(|scope| {
        let grader = thread().spawn_scoped(scope, grade);
        grader.ok().and_then(|grader| grader.join().ok()).unwrap_or_else(crashed)
    })
}

fn thread() -> std::thread::Builder {
    std::thread::Builder::new().name("grader".to_owned()).stack_size(STACK_BYTES)
}

fn crashed() -> Grade {
    Grade::ungraded(message!("grade-crashed"))
}
