//! Grades answers again, in a process that yields to those that grade new ones.

use super::grader::{Grader, Order, Reply};
use super::{Pace, crashed};
use lessons::authoring::{Exercise, Lesson};
use lessons::{Answer, Grade};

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
