//! Handing in an answer and waiting for its grade, through any outage.

use crate::server::exported::{self, is_exported};
use crate::server::{Trouble, exercise_path, get, post};
use api::{ExerciseText, NewSubmission, Submission};
use gloo_timers::future::TimeoutFuture;
use lessons::{Answer, Grade, Outcome};
use std::rc::{Rc, Weak};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// Pauses between requests, in milliseconds.
const FIRST_PAUSE: u32 = 40;
const LONGEST_PAUSE: u32 = 2000;

#[derive(Clone, PartialEq)]
pub enum Stage {
    Idle,
    Sending,
    /// It is stored, with this many others ahead of it.
    Queued(i64),
    Troubled(Trouble),
}

#[derive(Clone, PartialEq)]
pub struct Submitter {
    path: Rc<String>,
    version: Rc<String>,
    account: Option<i64>,
    stage: UseStateHandle<Stage>,
    graded: UseStateHandle<Option<Rc<Submission>>>,
    solved: UseStateHandle<bool>,
}

#[hook]
pub fn use_submitter(text: &ExerciseText, latest: Option<&Submission>, solved: bool) -> Submitter {
    let identity = crate::account::use_identity();
    let submitter = Submitter {
        path: use_memo((), |()| {
            format!("{}/submissions", exercise_path(&text.lesson.id, &text.id))
        }),
        version: use_memo((), |()| text.version.clone()),
        account: identity.person().map(|person| person.id),
        stage: use_state(|| Stage::Idle),
        graded: use_state(|| latest.filter(|it| it.grade.is_some()).cloned().map(Rc::new)),
        solved: use_state(|| solved),
    };
    let (resumer, waiting) = (submitter.clone(), latest.filter(|it| it.grade.is_none()).cloned());
    use_effect_with((), move |()| {
        if let Some(waiting) = waiting {
            resumer.follow(Errand::Ask(waiting.id));
        }
    });
    submitter
}

enum Errand {
    Send(NewSubmission),
    Ask(i64),
}

impl Submitter {
    pub fn stage(&self) -> &Stage {
        &self.stage
    }

    pub fn is_busy(&self) -> bool {
        !matches!(*self.stage, Stage::Idle | Stage::Troubled(Trouble { passing: false, .. }))
    }

    pub fn is_solved(&self) -> bool {
        *self.solved
    }

    /// The latest submission that has its grade.
    pub fn graded(&self) -> Option<(&Submission, &Grade)> {
        let submission = self.graded.as_deref()?;
        Some((submission, submission.grade.as_ref()?))
    }

    pub fn submit(&self, answer: Answer) {
        if !self.is_busy() {
            let key = format!("{}-{}", js_sys::Date::now(), js_sys::Math::random());
            self.follow(Errand::Send(NewSubmission {
                key: Some(key),
                version: Some(self.version.to_string()),
                account: self.account,
                guest: None,
                answer,
            }));
        }
    }

    fn follow(&self, mut errand: Errand) {
        let (stage, graded, solved) =
            (self.stage.setter(), self.graded.setter(), self.solved.setter());
        // The path is dropped with the page, which ends the asking.
        let path: Weak<String> = Rc::downgrade(&self.path);
        stage.set(Stage::Sending);
        spawn_local(async move {
            let mut pause = FIRST_PAUSE;
            while let Some(path) = path.upgrade() {
                let reply: Result<Submission, _> = match &errand {
                    Errand::Send(it) if is_exported() => exported::submit(&path, &it.answer).await,
                    Errand::Send(submission) => post(&path, submission).await,
                    Errand::Ask(id) => get(&format!("submissions/{id}")).await,
                };
                match reply {
                    Ok(submission @ Submission { grade: Some(_), .. }) => {
                        if submission.grade.as_ref().is_some_and(|it| it.outcome == Outcome::Passed)
                        {
                            solved.set(true);
                        }
                        graded.set(Some(Rc::new(submission)));
                        return stage.set(Stage::Idle);
                    }
                    Ok(Submission { id, ahead, .. }) => {
                        errand = Errand::Ask(id);
                        stage.set(Stage::Queued(ahead));
                    }
                    Err(trouble) if trouble.passing => stage.set(Stage::Troubled(trouble)),
                    Err(trouble) => return stage.set(Stage::Troubled(trouble)),
                }
                TimeoutFuture::new(pause).await;
                pause = (pause * 3 / 2).min(LONGEST_PAUSE);
            }
        });
    }
}
