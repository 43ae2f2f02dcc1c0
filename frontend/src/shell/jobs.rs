//! Which jobs a worker can do, in each of the two modules. An order is a job's name, a space and its JSON.

use crate::analysis::{Check, Enumerate, Graph, Sample};
use crate::course::CheckGoals;
use crate::server::exported::GradeHere;
use crate::worker::{Job, perform};
use wasm_bindgen::JsError;

pub fn playground(order: &str, report: &js_sys::Function) -> Result<(), JsError> {
    match order.split_once(' ') {
        Some((Check::NAME, job)) => perform::<Check>(job, report),
        Some((Enumerate::NAME, job)) => perform::<Enumerate>(job, report),
        Some((Sample::NAME, job)) => perform::<Sample>(job, report),
        Some((Graph::NAME, job)) => perform::<Graph>(job, report),
        _ => Err(JsError::new("no such job")),
    }
}

pub fn all(order: &str, report: &js_sys::Function) -> Result<(), JsError> {
    match order.split_once(' ') {
        Some((CheckGoals::NAME, job)) => perform::<CheckGoals>(job, report),
        Some((GradeHere::NAME, job)) => perform::<GradeHere>(job, report),
        _ => playground(order, report),
    }
}
