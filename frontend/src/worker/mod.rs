//! Long work, done in a web worker so that the page never freezes.

mod handle;

pub use handle::{Inquiry, JobHandle, JobState, finish, use_job};

use crate::glue::json;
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

/// The worker's side of a job.
pub fn perform<J: Job>(job: &str, report: &js_sys::Function) -> Result<(), JsError> {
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
