//! Long work, done in a web worker so that the page never freezes.

mod handle;

pub use handle::{JobHandle, JobState, use_job};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

pub trait Job: Serialize + DeserializeOwned + 'static {
    /// The job's name in [`work`].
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

/// The worker's entry point. An order is a job's name, a space and its JSON.
#[wasm_bindgen]
pub fn work(order: &str, report: &js_sys::Function) -> Result<(), JsError> {
    let _ = (order, report);
    Err(JsError::new("no such job"))
}
