//! The page's side of a job: starting it, following it and cancelling it.

use super::{Job, Reply};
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

/// At most one job at a time, which ends with the component that holds it.
pub struct JobHandle<J: Job> {
    /// As it was when this handle was made. Yew's own handle always gives the latest state, so
    /// two of those could not tell a component that something has changed.
    state: Rc<JobState<J::Answer>>,
    report: Callback<JobState<J::Answer>>,
    running: Rc<RefCell<Option<Running>>>,
}

impl<J: Job> JobHandle<J> {
    pub fn state(&self) -> &JobState<J::Answer> {
        &self.state
    }

    pub fn start(&self, job: &J) {
        self.running.replace(Some(Running::start(job, self.report.clone())));
        self.report.emit(JobState::Working(0));
    }

    pub fn answer(&self) -> Option<&Rc<J::Answer>> {
        if let JobState::Done(answer) = self.state() { Some(answer) } else { None }
    }

    /// Ends the job, or forgets its answer.
    pub fn cancel(&self) {
        if self.running.take().is_some() {
            self.report.emit(JobState::Idle);
        }
    }
}

impl<J: Job> Clone for JobHandle<J> {
    fn clone(&self) -> Self {
        Self {
            state: self.state.clone(),
            report: self.report.clone(),
            running: self.running.clone(),
        }
    }
}

impl<J: Job> yew::html::ImplicitClone for JobHandle<J> {}

impl<J: Job> PartialEq for JobHandle<J> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

#[hook]
pub fn use_job<J: Job>() -> JobHandle<J> {
    let state = use_state(|| Rc::new(JobState::Idle));
    let report = use_callback(state.setter(), |now, state| state.set(Rc::new(now)));
    JobHandle { state: Rc::clone(&state), report, running: use_mut_ref(|| None) }
}
