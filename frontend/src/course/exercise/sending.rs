//! One submission's way to its grade, through any outage and any reload.

use crate::account::{forget_guest_secret, guest_secret};
use crate::server::exported::{self, is_exported};
use crate::server::{Trouble, get, post};
use crate::unsent::{Owner, Slot};
use api::{NewSubmission, Submission};
use gloo_timers::future::TimeoutFuture;
use serde::{Deserialize, Serialize};
use std::rc::Weak;
use yew::Callback;

/// Pauses between requests, in milliseconds.
const FIRST_PAUSE: u32 = 40;
const LONGEST_PAUSE: u32 = 2000;

/// A request that the server has not acknowledged. The browser keeps it until it has.
#[derive(Clone, Serialize, Deserialize)]
pub struct Pending {
    pub request: NewSubmission,
    /// The latest submission that there was before it, or 0.
    pub after: i64,
}

pub enum Step {
    Send(Pending),
    Ask(i64),
}

pub struct Sending {
    /// Of the exercise's submissions.
    pub path: String,
    pub pending: Slot<Pending>,
    /// Gone once the page is.
    pub page: Weak<()>,
    pub report: Callback<Result<Submission, Trouble>>,
}

impl Sending {
    pub async fn follow(self, mut step: Step) {
        let (mut pause, is_guest) = (FIRST_PAUSE, self.pending.owner() == Owner::Guest);
        let secret =
            (is_guest && !is_exported() && matches!(step, Step::Send(_))).then(guest_secret);
        while self.is_wanted(&step) {
            let reply: Result<Submission, _> = match &step {
                Step::Send(it) if is_exported() => {
                    exported::submit(&self.path, &it.request.answer).await
                }
                Step::Send(it) => {
                    post(&self.path, &NewSubmission { guest: secret.clone(), ..it.request.clone() })
                        .await
                }
                Step::Ask(id) => get(&format!("submissions/{id}")).await,
            };
            let is_open = reply.as_ref().is_err_and(|it| it.passing || it.is_signed_out());
            if matches!(step, Step::Send(_)) && !is_open {
                self.pending.clear();
            }
            let goes_on = reply.as_ref().map_or_else(|it| it.passing, |it| it.grade.is_none());
            if let Ok(submission) = &reply {
                forget_guest_secret();
                step = Step::Ask(submission.id);
            }
            self.report.emit(reply);
            if !goes_on {
                return;
            }
            TimeoutFuture::new(pause).await;
            pause = (pause * 3 / 2).min(LONGEST_PAUSE);
        }
    }

    /// An account's answer is still sent once its page is left. A guest's could by then be taken
    /// for that of whoever has signed in.
    fn is_wanted(&self, step: &Step) -> bool {
        let outlives = matches!(step, Step::Send(_)) && self.pending.owner() != Owner::Guest;
        !self.pending.is_closed() && (outlives || self.page.strong_count() > 0)
    }
}
