//! An answer in the making. The browser keeps it through a reload, and through new versions of
//! its lesson.

use super::submit::Submitter;
use crate::account::{Kept, Locker, use_identity};
use crate::widgets::{Tone, notice};
use api::{ExerciseText, Submission, Task};
use lessons::{Answer, Part};
use serde::{Deserialize, Serialize};
use yew::prelude::*;

/// An answer, with what it was written for.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
struct Written {
    lesson_version: String,
    /// Of the editable parts, in a *write* exercise.
    #[serde(default)]
    part_names: Vec<String>,
    answer: Answer,
}

impl Written {
    /// Stamps answers to the exercise as it is now.
    fn for_exercise(text: &ExerciseText) -> impl Fn(Answer) -> Self + use<> {
        let part_names: Vec<_> = match &text.task {
            Task::Write { task, .. } => {
                task.template.parts.iter().map(|it| it.name.clone()).collect()
            }
            _ => Vec::new(),
        };
        let version = text.version.clone();
        move |answer| Self {
            lesson_version: version.clone(),
            part_names: part_names.clone(),
            answer,
        }
    }

    /// The answer, for the exercise as it is now.
    fn fitted(&self, text: &ExerciseText) -> Option<Answer> {
        match (&self.answer, &text.task) {
            (Answer::Write { parts, dialect }, Task::Write { task, .. }) => {
                let now = task.in_dialect(*dialect)?.template.parts;
                let parts = refitted(self.part_names.iter().zip(parts), &now);
                Some(Answer::Write { parts, dialect: *dialect })
            }
            // Its numbers may stand for other choices by now.
            (Answer::Quiz { .. }, _) if self.lesson_version != text.version => None,
            (answer, _) => Some(answer.clone()),
        }
    }
}

/// Text goes to the part of the same name. If there is none, it is added to the last, to be seen.
fn refitted<'a>(
    written: impl Iterator<Item = (&'a String, &'a String)>,
    parts: &[Part],
) -> Vec<String> {
    let mut texts: Vec<_> = parts.iter().map(|part| part.starter.clone()).collect();
    let mut homeless = String::new();
    for (name, text) in written {
        match parts.iter().position(|part| part.name == *name) {
            Some(at) => texts[at].clone_from(text),
            None => homeless.push_str(text),
        }
    }
    texts.last_mut().into_iter().for_each(|last| last.push_str(&homeless));
    texts
}

/// A draft keeps a prediction's blank lines, so that its text area is left as it was typed.
pub fn as_submitted(mut answer: Answer) -> Answer {
    if let Answer::Predict(prediction) = &mut answer {
        prediction.outputs.retain(|line| !line.trim().is_empty());
    }
    answer
}

#[derive(Clone)]
enum Remark {
    NotStored,
    LessonChanged,
    /// This was typed here before signing in, perhaps by someone else.
    LeftByGuest(Answer),
}

pub struct Draft<T> {
    pub value: T,
    pub change: Callback<T>,
    /// What the learner should know about it, if anything.
    pub remark: Html,
}

/// What an exercise opens with. `fits` says whether an answer is of the kind on show.
fn opening(
    text: &ExerciseText,
    locker: Locker,
    name: &str,
    latest: Option<&Submission>,
    fits: &dyn Fn(&Answer) -> bool,
) -> (Option<Answer>, Option<Remark>) {
    let stored = |locker: Locker| {
        let kept = locker.load::<Written>(name)?;
        Some((kept.work.fitted(text).filter(fits)?, kept))
    };
    let submitted = latest.map(|it| it.carried_over.as_ref().unwrap_or(&it.answer).clone());
    let answer = match stored(locker) {
        Some((answer, Kept { sent: false, work })) => {
            let is_old = work.lesson_version != text.version;
            return (Some(answer), is_old.then_some(Remark::LessonChanged));
        }
        // The latest submission may be a later one, from another computer.
        sent => submitted.filter(fits).or(sent.map(|(answer, _)| answer)),
    };
    let left =
        stored(Locker::GUEST).filter(|(left, kept)| !kept.sent && Some(left) != answer.as_ref());
    (answer, left.map(|(answer, _)| Remark::LeftByGuest(answer)))
}

/// It starts from the draft or latest submission that `pick` accepts, and otherwise from `blank`.
/// Each `variant` has a draft of its own.
#[hook]
pub fn use_draft<T, P, B>(
    text: &ExerciseText,
    variant: &str,
    submitter: &Submitter,
    pick: P,
    blank: B,
    wrap: fn(T) -> Answer,
) -> Draft<T>
where
    T: 'static,
    P: Fn(Answer) -> Option<T>,
    B: FnOnce() -> T,
{
    let fits = |answer: &Answer| pick(answer.clone()).is_some();
    let Draft { value, change, remark } = use_answer_draft(text, variant, submitter, &fits);
    Draft {
        value: value.and_then(&pick).unwrap_or_else(blank),
        change: change.reform(move |value| Some(wrap(value))),
        remark,
    }
}

#[hook]
fn use_answer_draft(
    text: &ExerciseText,
    variant: &str,
    submitter: &Submitter,
    fits: &dyn Fn(&Answer) -> bool,
) -> Draft<Option<Answer>> {
    let locker = use_identity().locker();
    let name = format!("answers/{}/{}{variant}", text.lesson.id, text.id);
    let latest = submitter.graded().map(|(submission, _)| submission);
    let state = use_state(|| opening(text, locker, &name, latest, fits));
    let (submitted, own_name) = (latest.map(|it| it.answer.clone()), name.clone());
    use_effect_with(latest.map(|it| it.id), move |_| {
        let kept = locker.load::<Written>(&own_name).map(|kept| kept.work);
        if let Some(work) = kept.filter(|it| Some(as_submitted(it.answer.clone())) == submitted) {
            locker.save(&own_name, &Kept { sent: true, work });
        }
    });
    let written = Written::for_exercise(text);
    let change = use_callback(
        (state.setter(), name.clone()),
        move |answer: Option<Answer>, (state, name)| {
            let keep = |answer| locker.save(name, &Kept { sent: false, work: written(answer) });
            let is_stored = answer.clone().is_none_or(keep);
            state.set((answer, (!is_stored).then_some(Remark::NotStored)));
        },
    );
    let (value, remark) = (*state).clone();
    let remark = match remark {
        None => Html::default(),
        Some(Remark::NotStored) => notice(Tone::Warn, t!("answer-not-stored")),
        Some(Remark::LessonChanged) => notice(Tone::Warn, t!("answer-lesson-changed")),
        Some(Remark::LeftByGuest(answer)) => {
            let onclick = change.reform(move |_: MouseEvent| {
                Locker::GUEST.forget(&name);
                Some(answer.clone())
            });
            let take = html! { <button class="link" {onclick}>{t!("answer-take")}</button> };
            notice(Tone::Warn, html! { <>{t!("answer-left-by-guest")}{" "}{take}</> })
        }
    };
    Draft { value, change, remark }
}

#[test]
fn no_text_is_lost() {
    let part = |name: &str| Part {
        name: name.to_owned(),
        starter: format!("{name}?\n"),
        is_followed: false,
    };
    let written =
        [("gone", "1\n"), ("kept", "2\n")].map(|(name, text)| (name.to_owned(), text.to_owned()));
    let written = written.iter().map(|(name, text)| (name, text));
    assert_eq!(refitted(written, &["new", "kept"].map(part)), ["new?\n", "2\n1\n"]);
}
