//! Work that is no job of the queue's, but must stay off the threads that answer requests.

use super::grader::{Grader, Order, Reply};
use super::{Pace, crashed, thread};
use lessons::authoring::{Exercise, Lesson};
use lessons::{Answer, Grade};
use tokio::sync::oneshot;

/// Runs on a thread with room for the compiler. None if it panicked.
pub async fn offload<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Option<T> {
    let (sender, receiver) = oneshot::channel();
    thread().spawn(move || sender.send(work()).is_ok()).ok()?;
    receiver.await.ok()
}

/// Grades answers again, in a process that yields to those that grade new ones.
#[derive(Default)]
pub struct Regrader(Grader);

impl Regrader {
    pub async fn grade(
        &mut self,
        lesson: &Lesson,
        exercise: &Exercise,
        answer: &Answer,
    ) -> std::io::Result<Grade> {
        let name = format!("{} {}", lesson.version, exercise.id);
        let order = Order { name, task: &exercise.task, answer, pace: Pace::of_errand() };
        Ok(match self.0.ask(&order).await? {
            Some(Reply::Graded(grade)) => *grade,
            _ => crashed(),
        })
    }
}
