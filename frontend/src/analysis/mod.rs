//! What holds over many runs: the checker's verdict, the outcomes and the state graph.

mod graph;
mod jobs;
mod layers;
mod outcomes;
mod tally;
mod verdict;

pub use graph::GraphPane;
pub use jobs::{Check, Enumerate, Graph, Sample, Subject, use_subject};
pub use outcomes::OutcomesPane;
pub use verdict::{VerdictPane, counterexample};

use crate::widgets::{Tone, notice};
use crate::worker::{Inquiry, JobHandle, JobState};
use yew::prelude::*;

/// A job's progress with its Cancel button, or the news that it crashed. Otherwise nothing.
fn underway<J: Inquiry>(job: &JobHandle<J>, describe: impl Fn(u64) -> String) -> Html {
    let cancel = {
        let job = job.clone();
        move |_| job.cancel()
    };
    match job.state() {
        JobState::Working(done) => html! {
            <div class="underway row">
                <progress aria-label={t!("job-progress")} />
                <span>{describe(done)}</span>
                <button class="button small push" onclick={cancel}>{t!("job-cancel")}</button>
            </div>
        },
        JobState::Crashed => notice(Tone::Warn, t!("job-crashed")),
        JobState::Idle | JobState::Done(_) => Html::default(),
    }
}
