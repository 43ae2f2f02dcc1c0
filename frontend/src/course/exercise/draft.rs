//! An answer in the making: which one an exercise opens with, and how the others stay in reach.

use super::submit::{Submitter, answer_now};
use super::written::{Written, as_submitted};
use crate::account::ANSWERS;
use crate::forms::time;
use crate::unsent::{Owner, Saved, Slot};
use crate::widgets::{Tone, notice};
use api::{ExerciseText, Submission};
use lessons::{Answer, Outcome};
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// An unsent draft that is not the one on show.
#[derive(Clone, PartialEq)]
pub struct Other {
    pub answer: Answer,
    pub copy: Saved<Written>,
}

/// What a page has to say about its draft, and the way to the other drafts.
#[derive(Clone, PartialEq)]
pub struct DraftNotes {
    pub remarks: Html,
    pub others: Rc<Vec<Other>>,
    pub open: Callback<Other>,
    pub discard: Callback<Other>,
}

pub struct Draft<T> {
    pub value: T,
    pub change: Callback<T>,
    /// Grows whenever another answer has been put in its place.
    pub replacements: u32,
    pub notes: DraftNotes,
}

#[derive(Default)]
struct State {
    answer: Option<Answer>,
    /// Whether the answer is in the slot, as work that the server does not have.
    is_unsent: bool,
    is_of_earlier_version: bool,
    /// One that came, from another computer, after the draft on show was written.
    newer: Option<Submission>,
    others: Rc<Vec<Other>>,
    /// Once the learner types, they have chosen, and no other draft is pressed on them.
    is_edited: bool,
    replacements: u32,
}

/// Whether an answer is of the kind, and in the syntax, on show.
type Fits = Box<dyn Fn(&Answer) -> bool>;

struct Drafts {
    text: Rc<ExerciseText>,
    fits: Fits,
    slot: Slot<Written>,
    /// What was typed here without signing in, perhaps by someone else.
    guests: Option<Slot<Written>>,
    state: RefCell<State>,
    redraw: UseForceUpdateHandle,
}

impl Drafts {
    fn fitted(&self, copy: Saved<Written>) -> Option<Other> {
        Some(Other { answer: copy.work.fitted(&self.text).filter(&self.fits)?, copy })
    }

    fn latest<'a>(&self, submitter: &'a Submitter) -> Option<&'a Submission> {
        // An obsolete quiz's numbers stand for other choices by now.
        let is_usable =
            |it: &Submission| !(it.is_obsolete && matches!(it.answer, Answer::Quiz { .. }));
        submitter.submissions().find(|it| is_usable(it) && (self.fits)(answer_now(it)))
    }

    /// This tab's own draft, or else the newest, unless an answer has passed since it was written.
    fn open(&self, submitter: &Submitter) {
        let copies = self.slot.last_used().into_iter().chain(self.slot.copies());
        let (sent, unsent): (Vec<_>, Vec<_>) =
            copies.filter_map(|copy| self.fitted(copy)).partition(|it| it.copy.sent);
        let has_sent_own = self.slot.last_used().is_some_and(|own| own.sent);
        let draft = unsent.into_iter().next().filter(|_| !has_sent_own);
        let latest = self.latest(submitter);
        let after = draft.as_ref().and_then(|draft| draft.copy.work.after);
        let has_passed =
            |it: &Submission| it.grade.as_ref().is_some_and(|it| it.outcome == Outcome::Passed);
        let is_overtaken =
            latest.zip(after).is_some_and(|(it, after)| it.id > after && has_passed(it));
        let mut state = self.state.borrow_mut();
        match draft.filter(|_| !is_overtaken) {
            Some(Other { answer, copy }) => {
                self.slot.resume(&copy);
                let is_newer =
                    |it: &&Submission| it.id > after.unwrap_or(0) && !is_answer_of(&answer, it);
                state.newer = latest.filter(is_newer).cloned();
                state.is_of_earlier_version = copy.work.lesson_version != self.text.version;
                (state.answer, state.is_unsent) = (Some(answer), true);
            }
            None => {
                let sent = sent.into_iter().next().inspect(|sent| self.slot.resume(&sent.copy));
                state.answer = latest.map(|it| answer_now(it).clone()).or(sent.map(|it| it.answer));
            }
        }
        drop(state);
        self.list_others(submitter);
    }

    /// Removes the copies that hold nothing of their own, and lists the rest.
    fn list_others(&self, submitter: &Submitter) {
        let mut state = self.state.borrow_mut();
        let guests = self.guests.iter().flat_map(Slot::copies);
        let copies = self.slot.others().into_iter().chain(guests);
        let mut others = Vec::<Other>::new();
        for other in copies.filter_map(|copy| self.fitted(copy)) {
            let is_submitted = other.copy.sent
                || submitter.submissions().any(|it| is_answer_of(&other.answer, it));
            let is_shown = state.answer.as_ref() == Some(&other.answer);
            let is_spare = is_submitted || is_shown && state.is_unsent && self.slot.is_stored();
            if is_spare && !other.copy.is_open_elsewhere && other.copy.owner() == self.slot.owner()
            {
                other.copy.discard();
            }
            if !is_submitted && !is_shown && others.iter().all(|it| it.answer != other.answer) {
                others.push(other);
            }
        }
        state.others = Rc::new(others);
    }

    fn change(&self, answer: Answer, submitter: &Submitter) {
        self.slot.save(&Written::new(&self.text, answer.clone(), submitter.latest_id()));
        let mut state = self.state.borrow_mut();
        (state.answer, state.is_unsent) = (Some(answer), true);
        (state.is_of_earlier_version, state.newer, state.is_edited) = (false, None, true);
        drop(state);
        submitter.withdraw_if_signed_out();
        self.redraw.force_update();
    }

    /// Shows another answer. What was on show stays among the other drafts.
    fn replace(&self, answer: Answer, copy: Option<&Saved<Written>>, submitter: &Submitter) {
        match copy {
            Some(copy) => self.slot.resume(copy),
            None => self.slot.detach(),
        }
        self.change(answer, submitter);
        let mut state = self.state.borrow_mut();
        (state.replacements, state.is_edited) = (state.replacements + 1, false);
        drop(state);
        self.settle(submitter, false);
    }

    /// Notes whether the server now has the draft. `has_submitted` if this page has just done so.
    fn settle(&self, submitter: &Submitter, has_submitted: bool) {
        let mut state = self.state.borrow_mut();
        if let Some(answer) = state.answer.clone().filter(|_| state.is_unsent) {
            state.is_unsent = !self.latest(submitter).is_some_and(|it| is_answer_of(&answer, it));
            let written = Written::new(&self.text, answer, submitter.latest_id());
            if !state.is_unsent {
                self.slot.save_sent(&written);
                state.is_of_earlier_version = false;
            } else if has_submitted {
                self.slot.save(&written);
            }
        }
        state.newer.take_if(|_| has_submitted);
        drop(state);
        self.list_others(submitter);
        self.redraw.force_update();
    }
}

fn is_answer_of(draft: &Answer, submission: &Submission) -> bool {
    as_submitted(draft.clone()) == *answer_now(submission)
}

/// It starts from the draft or submission that `pick` accepts, and otherwise from `blank`.
/// Each `variant` has drafts of its own.
#[hook]
pub fn use_draft<T, P, B>(
    text: &Rc<ExerciseText>,
    variant: &str,
    submitter: &Submitter,
    pick: P,
    blank: B,
    wrap: fn(T) -> Answer,
) -> Draft<T>
where
    T: 'static,
    P: Fn(Answer) -> Option<T> + Copy + 'static,
    B: FnOnce() -> T,
{
    let fits = Box::new(move |answer: &Answer| pick(answer.clone()).is_some());
    let Draft { value, change, replacements, notes } =
        use_answer_draft(text, variant, submitter, fits);
    let value = value.and_then(pick).unwrap_or_else(blank);
    Draft { value, change: change.reform(move |value| Some(wrap(value))), replacements, notes }
}

#[hook]
fn use_answer_draft(
    text: &Rc<ExerciseText>,
    variant: &str,
    submitter: &Submitter,
    fits: Fits,
) -> Draft<Option<Answer>> {
    let redraw = use_force_update();
    let drafts = use_memo((), |()| {
        let (owner, name) =
            (submitter.owner(), format!("{ANSWERS}{}/{}{variant}", text.lesson.id, text.id));
        let guests = (owner != Owner::Guest).then(|| Slot::new(Owner::Guest, &name));
        let slot = Slot::new(owner, &name);
        let drafts =
            Drafts { text: text.clone(), fits, slot, guests, state: RefCell::default(), redraw };
        drafts.open(submitter);
        drafts
    });
    let (first_id, context) =
        (*use_memo((), |()| submitter.latest_id()), (drafts.clone(), submitter.clone()));
    use_effect_with(submitter.latest_id(), {
        let (drafts, submitter) = context.clone();
        move |id| drafts.settle(&submitter, *id != first_id)
    });
    use_effect_with(submitter.reopened(), {
        let (drafts, submitter) = context.clone();
        move |reopened| {
            if let Some(answer) = reopened.as_deref().filter(|it| (drafts.fits)(it)) {
                drafts.replace(answer.clone(), None, &submitter);
                submitter.finish_reopening();
            }
        }
    });
    let change = use_callback(submitter.clone(), {
        let drafts = drafts.clone();
        move |answer: Option<Answer>, submitter| {
            answer.into_iter().for_each(|it| drafts.change(it, submitter))
        }
    });
    let open = use_callback(submitter.clone(), {
        let drafts = drafts.clone();
        move |Other { answer, copy }, submitter| drafts.replace(answer, Some(&copy), submitter)
    });
    let discard = use_callback(submitter.clone(), {
        let drafts = drafts.clone();
        move |other: Other, submitter| {
            if crate::glue::window().confirm_with_message(&t!("answer-discard-question"))
                == Ok(true)
            {
                other.copy.discard();
                drafts.settle(submitter, false);
            }
        }
    });
    let state = drafts.state.borrow();
    let is_stored = !state.is_unsent || drafts.slot.is_stored();
    let remarks = html! {
        <>
            if !is_stored { {notice(Tone::Warn, t!("answer-not-stored"))} }
            if state.is_of_earlier_version { {notice(Tone::Warn, t!("answer-lesson-changed"))} }
            {offer(&state, submitter, &open, &discard)}
        </>
    };
    let notes = DraftNotes { remarks, others: state.others.clone(), open, discard };
    Draft { value: state.answer.clone(), change, replacements: state.replacements, notes }
}

/// The one other answer that the learner is most likely to be looking for.
fn offer(
    state: &State,
    submitter: &Submitter,
    open: &Callback<Other>,
    discard: &Callback<Other>,
) -> Option<Html> {
    let link = |label: String, onclick: Callback<MouseEvent>| html! { <>{" "}<button class="link" {onclick}>{label}</button></> };
    if let Some(newer) = state.newer.clone() {
        let (submitter, said) = (
            submitter.clone(),
            t!("answer-submitted-elsewhere", time = time::shown(newer.submitted_at)),
        );
        let show =
            link(t!("answer-show"), Callback::from(move |_| submitter.reopen(newer.clone())));
        return Some(notice(Tone::Warn, html! { <>{said}{show}</> }));
    }
    let other = state.others.iter().find(|it| !it.copy.is_open_elsewhere && !state.is_edited)?;
    let act = |callback: &Callback<Other>| {
        let other = other.clone();
        callback.reform(move |_| other.clone())
    };
    Some(notice(
        Tone::Warn,
        html! {
            if other.copy.owner() == submitter.owner() {
                {t!("answer-other-draft")}{link(t!("answer-show"), act(open))}{" ·"}{link(t!("answer-discard"), act(discard))}
            } else {
                {t!("answer-left-by-guest")}{link(t!("answer-take"), act(open))}
            }
        },
    ))
}
