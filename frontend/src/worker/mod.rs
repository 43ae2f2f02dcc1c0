//! Long work, done in a web worker so that the page never freezes.

mod handle;

pub use handle::{JobHandle, JobState, finish, use_job};

use crate::analysis::{Check, Enumerate, Graph, Sample};
use crate::course::CheckGoals;
use crate::glue::json;
use crate::server::exported::GradeHere;
use js_sys::Date;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

/// How often the page hears of progress, in milliseconds.
const PROGRESS_INTERVAL: f64 = 100.0;

pub trait Job: Serialize + DeserializeOwned + 'static {
    /// The job's name in an order.
    const NAME: &str;
    type Answer: Serialize + DeserializeOwned;

    /// `progress` takes how many states, or runs, are done so far.
    fn perform(self, progress: &mut dyn FnMut(u64)) -> Self::Answer;
}

#[derive(Serialize, Deserialize)]
enum Reply<A> {
    Progress(u64),
    Answer(A),
}

/// Does one of the playground's jobs. An order is a job's name, a space and its JSON.
pub fn work_for_playground(order: &str, report: &js_sys::Function) -> Result<(), JsError> {
    match order.split_once(' ') {
        Some((Check::NAME, job)) => perform::<Check>(job, report),
        Some((Enumerate::NAME, job)) => perform::<Enumerate>(job, report),
        Some((Sample::NAME, job)) => perform::<Sample>(job, report),
        Some((Graph::NAME, job)) => perform::<Graph>(job, report),
        _ => Err(JsError::new("no such job")),
    }
}

/// Does a job of any page's.
pub fn work_for_all(order: &str, report: &js_sys::Function) -> Result<(), JsError> {
    match order.split_once(' ') {
        Some((CheckGoals::NAME, job)) => perform::<CheckGoals>(job, report),
        Some((GradeHere::NAME, job)) => perform::<GradeHere>(job, report),
        _ => work_for_playground(order, report),
    }
}

fn perform<J: Job>(job: &str, report: &js_sys::Function) -> Result<(), JsError> {
    let send = |reply: Reply<J::Answer>| drop(report.call1(&JsValue::NULL, &json(&reply).into()));
    let mut last_report = Date::now();
    let answer = serde_json::from_str::<J>(job)?.perform(&mut |done| {
        if Date::now() - last_report >= PROGRESS_INTERVAL {
            last_report = Date::now();
            send(Reply::Progress(done));
        }
    });
    send(Reply::Answer(answer));
    Ok(())
}
