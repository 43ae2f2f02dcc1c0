//! What stands in for the server on a site that `cobegin export` wrote: lessons come from files,
//! and answers are graded and kept in the browser.

use super::server::{Trouble, site};
use crate::glue::{json, window};
use crate::storage;
use crate::text::language;
use crate::worker::{Job, finish};
use api::{ExerciseText, NewSubmission, Standing, Submission, Task};
use gloo_net::http::Request;
use lessons::{Answer, Grade, Outcome};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::ops::ControlFlow;

/// By the path of an exercise: how the learner stands, and their latest submission.
type Records = BTreeMap<String, (Standing, Submission)>;

pub fn is_exported() -> bool {
    let page = window().document().and_then(|document| document.document_element());
    page.is_some_and(|page| page.has_attribute("data-exported"))
}

/// One host may hold several exported sites.
fn key() -> String {
    format!("cobegin.exported.v1.{}", site())
}

fn records() -> Records {
    storage::load(&key()).unwrap_or_default()
}

/// The reply to a request for an API path, which has a body if it is a submission.
pub async fn reply(path: &str, body: Option<String>) -> Result<String, Trouble> {
    match (path.strip_suffix("/submissions"), body) {
        (Some(exercise), Some(body)) => submit(exercise, &body).await,
        (Some(exercise), None) => {
            Ok(json(&Vec::from_iter(records().remove(exercise).map(|it| it.1))))
        }
        (None, None) if path == "progress" => {
            Ok(json(&Vec::from_iter(records().into_values().map(|it| it.0))))
        }
        (None, None) if path.starts_with("lessons") => file(path).await,
        (None, _) => Err(absent()),
    }
}

fn absent() -> Trouble {
    Trouble { text: t!("exported-absent"), passing: false }
}

async fn file(path: &str) -> Result<String, Trouble> {
    let unreachable = |_| Trouble { text: t!("server-unreachable"), passing: true };
    let request = Request::get(&format!("api/{}/{path}.json", language()));
    let response = request.send().await.map_err(unreachable)?;
    if response.ok() { response.text().await.map_err(unreachable) } else { Err(absent()) }
}

async fn submit(path: &str, body: &str) -> Result<String, Trouble> {
    let exercise = file(path).await?;
    let text: ExerciseText = serde_json::from_str(&exercise).map_err(|_| absent())?;
    let NewSubmission { answer, .. } = serde_json::from_str(body).map_err(|_| absent())?;
    let crashed = || Trouble { text: t!("job-crashed"), passing: false };
    let graded =
        finish(&GradeHere { exercise, answer: answer.clone() }).await.ok_or_else(crashed)?;
    let grade = Option::clone(&graded).ok_or_else(absent)?;

    let mut records = records();
    let (lesson, exercise) = (text.lesson.id, text.id);
    let (attempts, score, passed) =
        records.get(path).map_or((0, 0, false), |(it, _)| (it.attempts, it.score, it.passed));
    let counts = grade.outcome != Outcome::Ungraded;
    let standing = Standing {
        lesson: lesson.clone(),
        exercise: exercise.clone(),
        attempts: attempts + i64::from(counts),
        score: score.max(grade.score.into()),
        passed: passed || grade.outcome == Outcome::Passed,
    };
    let submission = Submission {
        id: standing.attempts,
        lesson,
        exercise,
        lesson_version: text.version,
        submitted_at: js_sys::Date::now() as i64,
        answer,
        carried_over: None,
        grade: Some(grade),
        ahead: 0,
        explanations: Vec::new(),
        afterword: None,
    };
    let reply = json(&submission);
    if counts {
        records.insert(path.to_owned(), (standing, submission));
        storage::save(&key(), &records);
    }
    Ok(reply)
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
