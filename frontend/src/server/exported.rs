//! What stands in for the server on a site that `cobegin export` wrote: lessons come from files,
//! and answers are graded and kept in the browser.

use super::{Trouble, unreachable};
use crate::glue::window;
use crate::storage;
use crate::text::language;
use crate::worker::{Job, finish};
use api::{ExerciseText, HISTORY_PAGE, Standing, Submission, Task};
use gloo_net::http::Request;
use interpreter::message;
use lessons::{Answer, Grade, Outcome};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

const PROGRESS: &str = "progress";
const SUBMISSIONS: &str = "/submissions";

pub fn is_exported() -> bool {
    let page = window().document().and_then(|document| document.document_element());
    page.is_some_and(|page| page.has_attribute("data-exported"))
}

/// Where the browser keeps the reply for a path.
fn key(path: &str) -> String {
    storage::site_key("cobegin.exported.v1", path)
}

/// What the server would have at an API path.
pub async fn reply(path: &str) -> Result<String, Trouble> {
    if path == PROGRESS || path.ends_with(SUBMISSIONS) {
        Ok(storage::load_json(&key(path)).unwrap_or_else(|| "[]".to_owned()))
    } else if path.starts_with("lessons") {
        file(path).await
    } else {
        Err(absent())
    }
}

fn absent() -> Trouble {
    Trouble::lasting(t!("exported-absent"))
}

async fn file(path: &str) -> Result<String, Trouble> {
    let request = Request::get(&format!("api/{}/{path}.json", language()));
    let response = request.send().await.map_err(unreachable)?;
    if response.ok() { response.text().await.map_err(unreachable) } else { Err(absent()) }
}

/// Grades an answer, and keeps it as the latest at the path of an exercise's submissions.
pub async fn submit(path: &str, answer: &Answer) -> Result<Submission, Trouble> {
    let exercise = file(path.strip_suffix(SUBMISSIONS).ok_or_else(absent)?).await?;
    let text: ExerciseText = serde_json::from_str(&exercise).map_err(|_| absent())?;
    let crashed = || Trouble::lasting(t!("job-crashed"));
    let job = GradeHere { exercise, answer: answer.clone() };
    let graded = finish(&job).await.ok_or_else(crashed)?;
    let grade = Option::clone(&graded).ok_or_else(absent)?;

    let mut progress: Vec<Standing> = storage::load(&key(PROGRESS)).unwrap_or_default();
    let (lesson, exercise) = (text.lesson.id, text.id);
    let earlier = progress.iter().position(|it| it.lesson == lesson && it.exercise == exercise);
    let (attempts, score, passed) = earlier
        .map(|at| progress.remove(at))
        .map_or((0, 0, false), |it| (it.attempts, it.score, it.passed));
    let counts = grade.outcome != Outcome::Ungraded;
    progress.push(Standing {
        lesson: lesson.clone(),
        exercise: exercise.clone(),
        attempts: attempts + 1,
        score: score.max(grade.score.into()),
        passed: passed || grade.outcome == Outcome::Passed,
    });
    let mut submission = Submission {
        // Enough to tell one submission from the next.
        id: js_sys::Date::now() as i64,
        lesson,
        exercise,
        lesson_version: text.version,
        submitted_at: js_sys::Date::now() as i64,
        answer: job.answer,
        carried_over: None,
        is_obsolete: false,
        grade: Some(grade),
        ahead: 0,
        explanations: Vec::new(),
        afterword: None,
        warning: None,
    };
    if counts {
        storage::save(&key(PROGRESS), &progress);
    }
    let mut history: Vec<Submission> = storage::load(&key(path)).unwrap_or_default();
    // The failing runs are most of a grade, and Check finds them again.
    history.iter_mut().filter_map(|it| it.grade.as_mut()).for_each(|grade| grade.goals.clear());
    history.insert(0, submission.clone());
    history.truncate(HISTORY_PAGE);
    if !storage::save(&key(path), &history) {
        submission.warning = Some(message!("exported-not-stored"));
    }
    Ok(submission)
}

/// Grades an answer by what its exercise shows to everyone.
#[derive(Serialize, Deserialize)]
pub struct GradeHere {
    /// An [`ExerciseText`], as JSON.
    exercise: String,
    answer: Answer,
}

impl Job for GradeHere {
    const NAME: &str = "grade";
    type Answer = Option<Grade>;

    fn perform(self, _: &mut dyn FnMut(u64)) -> Option<Grade> {
        let text: ExerciseText = serde_json::from_str(&self.exercise).ok()?;
        Some(match (text.task, self.answer) {
            (Task::Write { task, .. }, Answer::Write { parts, dialect }) => {
                let task = task.in_dialect(dialect)?;
                task.assess(&parts, &[], &mut |_| ControlFlow::Continue(())).grade
            }
            (Task::Break(task), Answer::Break { schedule }) => task.grade(&schedule),
            (Task::Predict(task), Answer::Predict(prediction)) => task.grade(&prediction),
            _ => return None,
        })
    }
}
