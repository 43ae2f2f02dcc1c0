//! Grades answers again, in a process that yields to those that grade new ones.

use super::grader::{IdleGraders, Order, Reply};
use super::{Pace, crashed};
use lessons::authoring::{Exercise, Lesson};
use lessons::{Answer, Grade};

#[derive(Default)]
pub struct Regrader(IdleGraders);

impl Regrader {
    pub async fn grade(
        &mut self,
        lesson: &Lesson,
        exercise: &Exercise,
        answer: &Answer,
    ) -> std::io::Result<Grade> {
        let name = format!("{} {}", lesson.version, exercise.id);
        let order = Order { name, task: &exercise.task, answer, pace: Pace::of_errand() };
        let mut grader = self.0.take()?;
        // If it has died, nothing will be heard either.
        grader.tell(&order).await.ok();
        let Ok(Reply::Graded(grade)) = grader.hear().await else { return Ok(crashed()) };
        self.0.give_back(grader);
        Ok(*grade)
    }
}
