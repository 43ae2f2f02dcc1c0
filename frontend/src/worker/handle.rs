//! The page's side of a job: starting it, following it and cancelling it.

use super::{Job, Reply};
use crate::answered::Answered;
use crate::glue::{self, json};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::closure::Closure;
use yew::prelude::*;

pub enum JobState<A> {
    Idle,
    Working(u64),
    Done(Rc<A>),
    /// The worker died, most likely for want of memory.
    Crashed,
}

impl<A> Clone for JobState<A> {
    fn clone(&self) -> Self {
        match self {
            Self::Idle => Self::Idle,
            Self::Working(done) => Self::Working(*done),
            Self::Done(answer) => Self::Done(answer.clone()),
            Self::Crashed => Self::Crashed,
        }
    }
}

/// Dropping it ends the worker.
struct Running {
    worker: glue::Job,
    _listener: Closure<dyn Fn(Option<String>)>,
}

impl Running {
    fn start<J: Job>(job: &J, report: Callback<JobState<J::Answer>>) -> Self {
        let listener = Closure::new(move |reply: Option<String>| {
            report.emit(match reply.and_then(|reply| serde_json::from_str(&reply).ok()) {
                Some(Reply::Progress(done)) => JobState::Working(done),
                Some(Reply::Answer(answer)) => JobState::Done(Rc::new(answer)),
                None => JobState::Crashed,
            });
        });
        let worker = glue::start_job(&format!("{} {}", J::NAME, json(job)), &listener);
        Self { worker, _listener: listener }
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.cancel();
    }
}

/// A job's answer, or nothing if its worker died.
pub async fn finish<J: Job>(job: &J) -> Option<Rc<J::Answer>> {
    let outcome = Rc::new(RefCell::new(None));
    let mut running = None;
    let ended = js_sys::Promise::new(&mut |resolve, _| {
        let outcome = outcome.clone();
        let report = move |state: JobState<J::Answer>| {
            match state {
                JobState::Idle | JobState::Working(_) => return,
                JobState::Done(answer) => *outcome.borrow_mut() = Some(answer),
                JobState::Crashed => {}
            }
            resolve.call0(&wasm_bindgen::JsValue::NULL).ok();
        };
        running = Some(Running::start(job, Callback::from(report)));
    });
    wasm_bindgen_futures::JsFuture::from(ended).await.ok()?;
    drop(running);
    outcome.take()
}

/// A job whose answer is shown for as long as its question stands.
pub trait Inquiry: Job {
    /// Everything that the answer depends on.
    type Question: PartialEq + 'static;
}

type Asked<J> = Answered<Rc<<J as Inquiry>::Question>, JobState<<J as Job>::Answer>>;

/// At most one job at a time, which ends with the component that holds it. It is idle as soon as
/// the question is no longer the one that the job was started for.
pub struct JobHandle<J: Inquiry> {
    question: Option<Rc<J::Question>>,
    /// As it was when this handle was made. Yew's own handle always gives the latest state, so
    /// two of those could not tell a component that something has changed.
    asked: Option<Rc<Asked<J>>>,
    report: UseStateSetter<Option<Rc<Asked<J>>>>,
    running: Rc<RefCell<Option<Running>>>,
}

impl<J: Inquiry> JobHandle<J> {
    pub fn question(&self) -> Option<&Rc<J::Question>> {
        self.question.as_ref()
    }

    pub fn state(&self) -> JobState<J::Answer> {
        let state = self.asked.as_ref().zip(self.question()).and_then(|(it, now)| it.to(now));
        state.map_or(JobState::Idle, JobState::clone)
    }

    pub fn answer(&self) -> Option<&Rc<J::Answer>> {
        match self.asked.as_ref()?.to(self.question()?)? {
            JobState::Done(answer) => Some(answer),
            _ => None,
        }
    }

    /// Starts the job that is made of the present question, if there is one.
    pub fn start(&self, job: impl FnOnce(&J::Question) -> J) {
        let (Some(question), report) = (self.question.clone(), self.report.clone()) else { return };
        let job = job(&question);
        let report = Callback::from(move |state| {
            report.set(Some(Rc::new(Answered::new(question.clone(), state))));
        });
        self.running.replace(Some(Running::start(&job, report.clone())));
        report.emit(JobState::Working(0));
    }

    /// Ends the job, or forgets its answer.
    pub fn cancel(&self) {
        if self.running.take().is_some() {
            self.report.set(None);
        }
    }
}

impl<J: Inquiry> Clone for JobHandle<J> {
    fn clone(&self) -> Self {
        Self {
            question: self.question.clone(),
            asked: self.asked.clone(),
            report: self.report.clone(),
            running: self.running.clone(),
        }
    }
}

impl<J: Inquiry> yew::html::ImplicitClone for JobHandle<J> {}

impl<J: Inquiry> PartialEq for JobHandle<J> {
    fn eq(&self, other: &Self) -> bool {
        self.asked.as_ref().map(Rc::as_ptr) == other.asked.as_ref().map(Rc::as_ptr)
            && self.question == other.question
    }
}

/// `question` is None while there is nothing to ask about.
#[hook]
pub fn use_job<J: Inquiry>(question: Option<Rc<J::Question>>) -> JobHandle<J> {
    let asked = use_state(|| None);
    let (report, running) = (asked.setter(), use_mut_ref(|| None));
    let job = JobHandle { question: question.clone(), asked: (*asked).clone(), report, running };
    let outdated = job.clone();
    use_effect_with(question, move |_| outdated.cancel());
    job
}
