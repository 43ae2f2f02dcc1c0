//! Every earlier answer to an exercise, to read and to reopen.

use super::draft::{DraftNotes, Other};
use super::submit::{Submitter, answer_now};
use crate::course::{authored, percent};
use crate::forms::{nothing_yet, tag, time};
use crate::server::exported::is_exported;
use crate::server::{Call, use_answer};
use crate::widgets::{Dialog, Tone, notice, setter};
use api::{ExerciseText, HISTORY_PAGE, Submission, Task};
use interpreter::Dialect;
use lessons::{Answer, Outcome};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub text: Rc<ExerciseText>,
    pub submitter: Submitter,
    pub draft: DraftNotes,
}

#[component]
pub fn History(props: &Props) -> Html {
    let Props { text, submitter, draft } = props;
    let is_open = use_state(|| false);
    let other = |other: &Other| {
        let act = |callback: &Callback<Other>| {
            let other = other.clone();
            callback.reform(move |_: MouseEvent| other.clone())
        };
        let is_own = other.copy.owner() == submitter.owner();
        let standing = tag(
            "plain",
            if is_own { t!("earlier-answers-draft") } else { t!("earlier-answers-guests-draft") },
        );
        let buttons = html! {
            <>
                <button class="button quiet small" onclick={act(&draft.discard)}>{t!("answer-discard")}</button>
                <button class="button small" data-closes="" onclick={act(&draft.open)}>{t!("earlier-answers-open")}</button>
            </>
        };
        entry(other.copy.saved_at, standing, &other.answer, buttons, preview(&other.answer, text))
    };
    html! {
        <>
            if submitter.latest_id() > 0 || !draft.others.is_empty() {
                <button class="link push" onclick={setter(&is_open, true)}>{t!("earlier-answers")}</button>
            }
            if *is_open {
                <Dialog class="earlier-answers" title={t!("earlier-answers")} onclose={setter(&is_open, false)}>
                    <p class="muted">{t!("earlier-answers-help")}</p>
                    <div class="history-entries">
                        <>{for draft.others.iter().map(other)}</>
                        <Page text={text} submitter={submitter.clone()} />
                    </div>
                </Dialog>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct PageProps {
    text: Rc<ExerciseText>,
    submitter: Submitter,
    #[prop_or_default]
    before: Option<i64>,
}

/// Some submissions, and on request the page after them.
#[component]
fn Page(PageProps { text, submitter, before }: &PageProps) -> Html {
    let query = before.map(|id| format!("?before={id}")).unwrap_or_default();
    let reply = use_answer::<Vec<Submission>>(Call::get(format!("{}{query}", submitter.path()))).0;
    let wants_more = use_state(|| false);
    let submissions = match reply {
        None => return html! { <p class="muted" role="status">{t!("server-loading")}</p> },
        Some(Err(trouble)) => return notice(Tone::Warn, trouble.text),
        Some(Ok(none)) if none.is_empty() && before.is_some() => {
            return nothing_yet(t!("earlier-answers-end"));
        }
        Some(Ok(submissions)) => submissions,
    };
    let row = |submission: &Submission| {
        let standing = match submission.grade.as_ref().map(|grade| (grade.outcome, grade.score)) {
            None => tag("plain", t!("earlier-answers-waiting")),
            Some((Outcome::Passed, _)) => tag("good", t!("earlier-answers-passed")),
            Some((Outcome::Failed, score)) => tag("bad", percent(Some(score))),
            Some((Outcome::Ungraded, _)) => tag("warn", t!("earlier-answers-ungraded")),
        };
        let (answer, submitter, own) =
            (answer_now(submission), submitter.clone(), submission.clone());
        let action = html! {
            if submission.is_obsolete {
                <span class="muted">{t!("earlier-answers-obsolete")}</span>
            } else {
                <button class="button small" data-closes="" onclick={move |_| submitter.reopen(own.clone())}>{t!("earlier-answers-open")}</button>
            }
        };
        let is_readable = !(submission.is_obsolete && matches!(answer, Answer::Quiz { .. }));
        let preview = if is_readable { preview(answer, text) } else { Html::default() };
        entry(submission.submitted_at, standing, answer, action, preview)
    };
    let last = submissions.last().filter(|_| submissions.len() == HISTORY_PAGE && !is_exported());
    html! {
        <>
            <>{for submissions.iter().map(row)}</>
            if let Some(last) = last {
                if *wants_more {
                    <Page {text} submitter={submitter.clone()} before={last.id} />
                } else {
                    <button class="button" onclick={setter(&wants_more, true)}>{t!("earlier-answers-more")}</button>
                }
            }
        </>
    }
}

fn entry(at: i64, standing: Html, answer: &Answer, actions: Html, preview: Html) -> Html {
    html! {
        <article class="history-entry">
            <div class="row">
                {standing}
                if at > 0 { <span>{time::shown(at)}</span> }
                if let Answer::Write { dialect: Some(Dialect::C), .. } = answer { {tag("plain", "C".into())} }
                <span class="row push">{actions}</span>
            </div>
            {preview}
        </article>
    }
}

fn preview(answer: &Answer, text: &ExerciseText) -> Html {
    let lines = |text: String| html! { <pre tabindex="0">{text}</pre> };
    match (answer, &text.task) {
        (Answer::Write { parts, .. }, _) => {
            lines(parts.iter().map(|part| part.trim_end()).collect::<Vec<_>>().join("\n⋯\n"))
        }
        (Answer::Break { schedule }, _) => {
            html! { <p>{t!("earlier-answers-run", steps = schedule.steps())}</p> }
        }
        (Answer::Predict(prediction), _) => html! {
            <>
                if !prediction.outputs.is_empty() { {lines(prediction.outputs.join("\n"))} }
                if prediction.can_deadlock { <p>{t!("predict-can-deadlock")}</p> }
                if prediction.can_fail { <p>{t!("predict-can-fail")}</p> }
            </>
        },
        (Answer::Quiz { chosen }, Task::Quiz { choices, .. }) => {
            chosen.iter().filter_map(|at| choices.get(*at)).map(|html| authored(html)).collect()
        }
        (Answer::Quiz { .. }, _) => Html::default(),
    }
}
