//! The page of one exercise.

mod breaking;
mod brief;
mod draft;
mod goals;
mod history;
mod predict;
mod quiz;
mod review;
mod sending;
mod submit;
mod write;
mod written;

pub use review::Review;
pub use write::{CheckGoals, document as harness_document, parts_of};

use super::progress::use_progress;
use super::use_top;
use crate::account::{Knowledge, use_identity};
use crate::route::use_title;
use crate::server::{exercise_path, instead, use_fetched};
use api::{ExerciseText, Submission, Task};
use std::rc::Rc;
use submit::{Submitter, use_submitter};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub lesson: String,
    pub exercise: String,
}

#[component]
pub fn ExercisePage(Props { lesson, exercise }: &Props) -> Html {
    use_top();
    let path = exercise_path(lesson, exercise);
    let history = use_fetched::<Vec<Submission>>(format!("{path}/submissions"));
    let text = use_fetched::<ExerciseText>(path);
    let progress = use_progress();
    // Whose draft to open depends on it.
    if use_identity().knowledge == Knowledge::Asking {
        return instead(None, &Callback::noop());
    }
    match (text, history, progress) {
        (Ok(text), Ok(history), Ok(progress)) => {
            html! { <Attempt {text} {history} solved={progress.is_solved(lesson, exercise)} /> }
        }
        (Err(instead), ..) | (_, Err(instead), _) | (.., Err(instead)) => instead,
    }
}

#[derive(PartialEq, Properties)]
struct AttemptProps {
    text: Rc<ExerciseText>,
    history: Rc<Vec<Submission>>,
    solved: bool,
}

/// What each kind of exercise is given.
#[derive(PartialEq, Properties)]
struct TaskProps<T: PartialEq> {
    text: Rc<ExerciseText>,
    submitter: Submitter,
    task: Rc<T>,
}

#[component]
fn Attempt(AttemptProps { text, history, solved }: &AttemptProps) -> Html {
    use_title(text.title.clone());
    let submitter = use_submitter(text, history, *solved);
    let text = text.clone();
    match text.task.clone() {
        Task::Write { task, .. } => {
            html! { <write::Write {text} {submitter} task={Rc::new(*task)} /> }
        }
        Task::Break(task) => html! { <breaking::Break {text} {submitter} task={Rc::new(task)} /> },
        Task::Predict(task) => {
            html! { <predict::Predict {text} {submitter} task={Rc::new(task)} /> }
        }
        Task::Quiz { choices, several } => {
            html! { <quiz::Quiz {text} {submitter} task={Rc::new(quiz::Question { choices, several })} /> }
        }
    }
}
