//! The submissions to an exercise, each tied to the answer and the version that it was graded for.

use super::sending::{Pending, Sending, Step};
use crate::account::use_identity;
use crate::answered::Answered;
use crate::forms::time;
use crate::server::{Trouble, exercise_path};
use crate::unsent::{Owner, Slot};
use api::{ExerciseText, NewSubmission, Submission};
use interpreter::Message;
use lessons::{Answer, Grade, Outcome};
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// Presses of Submit that follow so closely, for the same answer, are one attempt.
const DOUBLE_CLICK_MILLISECONDS: f64 = 1000.0;
/// An answer that has waited longer is not sent unasked, since it may use an attempt.
const RESEND_MILLISECONDS: i64 = 3_600_000;

#[derive(Clone, PartialEq)]
pub enum Stage {
    Idle,
    Sending,
    /// It is stored, with this many others ahead of it.
    Queued(i64),
    Troubled(Trouble),
    /// Submit was pressed at this time, in an earlier visit, and no reply came.
    NeverSent(i64),
}

/// The lesson's version, which fixes the program, its input and its instances, and the answer.
type Question = (String, Answer);

#[derive(Clone)]
struct State {
    stage: Stage,
    /// Newest first.
    submissions: Vec<Rc<Answered<Question, Submission>>>,
    is_solved: bool,
    warning: Option<Message>,
    /// An earlier answer, until the editor of its syntax has taken it.
    reopened: Option<Rc<Answer>>,
    revision: u32,
}

enum Change {
    Stage(Stage),
    /// To a request that was made for this version.
    Replied(String, Box<Submission>),
    Reopen(Box<Submission>),
    Reopened,
}

impl State {
    fn add(&mut self, version: String, submission: Submission) {
        self.submissions.retain(|it| it.with_question().1.id != submission.id);
        let at = self.submissions.partition_point(|it| it.with_question().1.id > submission.id);
        let question = (version, submission.answer.clone());
        self.submissions.insert(at, Rc::new(Answered::new(question, submission)));
    }
}

impl Reducible for State {
    type Action = Change;

    fn reduce(self: Rc<Self>, change: Change) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        state.revision += 1;
        match change {
            Change::Stage(stage) => state.stage = stage,
            Change::Replied(version, submission) => {
                let outcome = submission.grade.as_ref().map(|grade| grade.outcome);
                state.stage = outcome.map_or(Stage::Queued(submission.ahead), |_| Stage::Idle);
                state.is_solved |= outcome == Some(Outcome::Passed);
                state.warning = submission.warning.clone().or(state.warning);
                state.add(version, *submission);
            }
            Change::Reopen(submission) => {
                state.reopened = Some(Rc::new(answer_now(&submission).clone()));
                if state.submissions.iter().all(|it| it.with_question().1.id != submission.id) {
                    state.add(submission.lesson_version.clone(), *submission);
                }
            }
            Change::Reopened => state.reopened = None,
        }
        state.into()
    }
}

/// A submission's answer, in the terms of the exercise as it is now.
pub fn answer_now(submission: &Submission) -> &Answer {
    submission.carried_over.as_ref().unwrap_or(&submission.answer)
}

struct Page {
    path: String,
    version: String,
    /// Whose page it was when it opened. That stands if their session ends.
    owner: Owner,
    pending: Slot<Pending>,
    /// The latest press of Submit: its time, and what it sent.
    pressed: RefCell<Option<(f64, Pending)>>,
    alive: Rc<()>,
    verify: Callback<()>,
    dispatcher: UseReducerDispatcher<State>,
}

#[derive(Clone)]
pub struct Submitter {
    page: Rc<Page>,
    state: State,
}

impl PartialEq for Submitter {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.page, &other.page) && self.state.revision == other.state.revision
    }
}

#[hook]
pub fn use_submitter(text: &ExerciseText, history: &[Submission], is_solved: bool) -> Submitter {
    let identity = use_identity();
    let state = use_reducer(|| {
        let (stage, submissions) = (Stage::Idle, Vec::new());
        let mut state =
            State { stage, submissions, is_solved, warning: None, reopened: None, revision: 0 };
        history.iter().for_each(|it| state.add(it.lesson_version.clone(), it.clone()));
        state
    });
    let page = use_memo((), |()| Page {
        path: format!("{}/submissions", exercise_path(&text.lesson.id, &text.id)),
        version: text.version.clone(),
        owner: identity.owner(),
        pending: Slot::new(
            identity.owner(),
            &format!("submissions/{}/{}", text.lesson.id, text.id),
        ),
        pressed: RefCell::default(),
        alive: Rc::new(()),
        verify: identity.verify.clone(),
        dispatcher: state.dispatcher(),
    });
    let submitter = Submitter { page, state: (*state).clone() };
    let resumer = submitter.clone();
    use_effect_with((), move |()| resumer.resume());
    submitter
}

impl Submitter {
    pub fn owner(&self) -> Owner {
        self.page.owner
    }

    pub fn path(&self) -> &str {
        &self.page.path
    }

    pub fn stage(&self) -> &Stage {
        &self.state.stage
    }

    pub fn is_busy(&self) -> bool {
        matches!(
            self.stage(),
            Stage::Sending | Stage::Queued(_) | Stage::Troubled(Trouble { passing: true, .. })
        )
    }

    pub fn is_solved(&self) -> bool {
        self.state.is_solved
    }

    /// That the room for submissions is running out.
    pub fn warning(&self) -> Option<&Message> {
        self.state.warning.as_ref()
    }

    /// Newest first, for what was handed in and when. Grades come from the methods below.
    pub fn submissions(&self) -> impl Iterator<Item = &Submission> {
        self.state.submissions.iter().map(|it| it.with_question().1)
    }

    /// 0 if there is none.
    pub fn latest_id(&self) -> i64 {
        self.submissions().next().map_or(0, |latest| latest.id)
    }

    /// The grade of this very answer, to the exercise as it is on show.
    pub fn grade_of(&self, answer: &Answer) -> Option<&Grade> {
        let question = (self.page.version.clone(), answer.clone());
        self.state.submissions.iter().find_map(|it| it.to(&question)?.grade.as_ref())
    }

    /// The grades for the exercise as it is on show, newest first, each with its own answer.
    pub fn graded(&self) -> impl Iterator<Item = (&Submission, &Grade)> {
        let all = self.state.submissions.iter().map(|it| it.with_question());
        let current = all.filter(|((version, _), _)| *version == self.page.version);
        current.filter_map(|(_, submission)| Some((submission, submission.grade.as_ref()?)))
    }

    pub fn reopen(&self, submission: Submission) {
        self.page.dispatcher.dispatch(Change::Reopen(submission.into()));
    }

    pub fn reopened(&self) -> Option<Rc<Answer>> {
        self.state.reopened.clone()
    }

    pub fn finish_reopening(&self) {
        self.page.dispatcher.dispatch(Change::Reopened);
    }

    /// `pressed_at` is the time of the click, in milliseconds from any start.
    pub fn submit(&self, answer: Answer, pressed_at: f64) {
        let repeated = self.page.pressed.take().filter(|(time, pending)| {
            pressed_at - time < DOUBLE_CLICK_MILLISECONDS && pending.request.answer == answer
        });
        let (key, after) = repeated.map_or_else(
            || (Some(crate::glue::random_id()), self.latest_id()),
            |(_, pending)| (pending.request.key, pending.after),
        );
        let pending = Pending {
            request: NewSubmission {
                key,
                version: Some(self.page.version.clone()),
                account: self.owner().account(),
                guest: None,
                answer,
            },
            after,
        };
        // The draft has the text too, so signing out need not ask about this.
        self.page.pending.save_sent(&pending);
        self.page.pressed.replace(Some((pressed_at, pending.clone())));
        self.follow(self.page.version.clone(), Step::Send(pending));
    }

    /// Signing in must not spend an attempt on an answer that has been changed since.
    pub fn withdraw_if_signed_out(&self) {
        if matches!(self.stage(), Stage::Troubled(trouble) if trouble.is_signed_out()) {
            self.page.pending.clear();
            self.page.dispatcher.dispatch(Change::Stage(Stage::Idle));
        }
    }

    /// Takes up what an earlier visit left on its way.
    fn resume(&self) {
        let slot = &self.page.pending;
        let mut left = slot.copies();
        left.retain(|copy| {
            let Pending { request, after } = &copy.work;
            let has_arrived =
                self.submissions().any(|it| it.id > *after && it.answer == request.answer);
            if has_arrived {
                copy.discard();
            }
            !has_arrived
        });
        if let Some(copy) = left.first() {
            slot.resume(copy);
            let request = &copy.work.request;
            if request.account == self.owner().account()
                && time::now() - copy.saved_at < RESEND_MILLISECONDS
            {
                self.follow(
                    request.version.clone().unwrap_or_default(),
                    Step::Send(copy.work.clone()),
                );
            } else {
                // A guest without a cookie cannot see whether it arrived, so it keeps its key.
                self.page.pressed.replace(Some((f64::INFINITY, copy.work.clone())));
                self.page.dispatcher.dispatch(Change::Stage(Stage::NeverSent(copy.saved_at)));
            }
        } else if let Some(waiting) = self.submissions().next().filter(|it| it.grade.is_none()) {
            self.follow(waiting.lesson_version.clone(), Step::Ask(waiting.id));
        }
    }

    fn follow(&self, version: String, step: Step) {
        let Page { path, pending, alive, verify, dispatcher, .. } = &*self.page;
        dispatcher.dispatch(Change::Stage(Stage::Sending));
        let (verify, dispatcher) = (verify.clone(), dispatcher.clone());
        let report = Callback::from(move |reply: Result<Submission, Trouble>| match reply {
            Ok(submission) => {
                dispatcher.dispatch(Change::Replied(version.clone(), submission.into()))
            }
            Err(trouble) => {
                // To someone whose session has ended, their own submission is simply not found.
                if trouble.status == 404 {
                    verify.emit(());
                }
                dispatcher.dispatch(Change::Stage(Stage::Troubled(trouble)));
            }
        });
        let sending = Sending {
            path: path.clone(),
            pending: pending.clone(),
            page: Rc::downgrade(alive),
            report,
        };
        wasm_bindgen_futures::spawn_local(sending.follow(step));
    }
}
