//! The column that states an exercise, takes the answer and gives the verdict.

use super::draft::DraftNotes;
use super::history::History;
use super::submit::{Stage, Submitter, answer_now};
use crate::account::sign_in_button;
use crate::course::homework::TermsNotice;
use crate::course::lesson::{Bookmark, link_to_place};
use crate::course::progress::{kind_label, solved_mark};
use crate::course::{authored, translation_notice};
use crate::forms::time;
use crate::server::exported::is_exported;
use crate::text::{rich, say, sentence};
use crate::widgets::{Icon, Tone, notice, setter};
use api::{ExerciseText, Submission, Task};
use lessons::{Answer, Grade, Outcome};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Rc<ExerciseText>,
    pub submitter: Submitter,
    /// None while there is nothing to submit.
    pub answer: Option<Answer>,
    /// What is said above the buttons.
    pub verdict: Html,
    pub draft: DraftNotes,
    /// More buttons, before Submit.
    #[prop_or_default]
    pub actions: Html,
    /// The goals, choices or the like.
    pub children: Html,
}

#[component]
pub fn Brief(Props { text, submitter, answer, verdict, draft, actions, children }: &Props) -> Html {
    let lesson = &text.lesson;
    let at = lesson.exercises.iter().position(|it| it.id == text.id).unwrap_or(0);
    let kind = lesson.exercises.get(at).map(|it| kind_label(it.kind).1).unwrap_or_default();
    let back = |class, label| {
        link_to_place(&lesson.id, Some(Bookmark { at: text.id.clone() }), class, label)
    };
    let onsubmit = answer.clone().filter(|_| !submitter.is_busy()).map(|answer| {
        let submitter = submitter.clone();
        Callback::from(move |click: MouseEvent| {
            submitter.submit(answer.clone(), click.time_stamp())
        })
    });
    let afterword = submitter.graded().find_map(|(submission, _)| submission.afterword.as_deref());
    let latest_graded = submitter.submissions().find(|it| it.grade.is_some()).map(|it| it.id);
    let input = match &text.task {
        Task::Write { task, .. } => task.input.trim(),
        Task::Break(task) => task.program.input.trim(),
        Task::Predict(task) => task.program.input.trim(),
        Task::Quiz { .. } => "",
    };
    let solved = submitter.is_solved();
    html! {
        <section class="card brief" aria-label={t!("exercise")}>
            <div class="scroll" tabindex="0">
                <header>
                    {back("way-back", html! { <>{Icon::Backward}{&lesson.title}</> })}
                    <h1>{&text.title}</h1>
                    <div class="row">
                        <span class="caption">{t!("exercise-place", kind = kind, number = at + 1, all = lesson.exercises.len())}</span>
                        if solved { {solved_mark()} }
                        <History {text} submitter={submitter.clone()} draft={draft.clone()} />
                    </div>
                </header>
                <TermsNotice lesson={lesson.id.clone()} exercise={text.id.clone()}
                    graded={latest_graded} />
                {translation_notice(&text.wording)}
                <div class="prose" lang={text.wording.language.clone()}>{authored(&text.statement)}</div>
                if !input.is_empty() {
                    <div class="prose"><h2 class="caption">{t!("exercise-input")}</h2><pre>{input}</pre></div>
                }
                {children.clone()}
                if let Some(afterword) = afterword {
                    <div class="afterword prose">{authored(afterword)}</div>
                }
                if is_exported() { <p class="small-print muted">{t!("exercise-graded-here")}</p> }
                <Hints hints={text.hints.clone()} />
            </div>
            <footer>
                <div role="status" class="feedback">
                    {draft.remarks.clone()}
                    {submitter.warning().map(|warning| notice(Tone::Warn, say(warning)))}
                    {underway(submitter)}
                    if !submitter.is_busy() { {verdict.clone()} }
                </div>
                <div class="row">
                    {actions.clone()}
                    <button class={classes!("button", (!solved).then_some("primary"))}
                        aria-disabled={onsubmit.is_none().to_string()} onclick={onsubmit}>{t!("exercise-submit")}</button>
                    if solved {
                        {back("button primary push", html! { <>{t!("exercise-go-on")}{Icon::Forward}</> })}
                    }
                </div>
            </footer>
        </section>
    }
}

pub fn working(text: String) -> Html {
    html! { <div class="underway row"><progress aria-label={text.clone()} /><span>{text}</span></div> }
}

fn underway(submitter: &Submitter) -> Option<Html> {
    Some(match submitter.stage() {
        Stage::Idle => return None,
        Stage::Sending => working(t!("exercise-sending")),
        Stage::Queued(ahead) => working(t!("exercise-queued", ahead = *ahead)),
        Stage::Troubled(it) if it.passing => {
            notice(Tone::Warn, t!("exercise-retrying", reason = &it.text))
        }
        Stage::Troubled(it) if it.is_signed_out() => {
            let way_in = sign_in_button("button small", t!("exercise-sign-in-and-send"));
            notice(Tone::Warn, html! { <><p>{t!("exercise-signed-out")}</p>{way_in}</> })
        }
        Stage::Troubled(it) => notice(Tone::Bad, it.text.clone()),
        Stage::NeverSent(at) => {
            notice(Tone::Warn, t!("exercise-never-sent", time = time::shown(*at)))
        }
    })
}

/// The server's grade, in a few lines.
pub fn verdict(grade: &Grade) -> Html {
    let (tone, heading) = match grade.outcome {
        Outcome::Passed => (Tone::Good, t!("outcome-passed")),
        Outcome::Failed => (Tone::Bad, t!("outcome-not-yet")),
        Outcome::Ungraded => (Tone::Warn, t!("outcome-ungraded")),
    };
    // A count of goals that are met would otherwise be taken for the score.
    let has_score =
        grade.outcome == Outcome::Failed && (grade.score > 0 || !grade.goals.is_empty());
    let worth = has_score.then(|| t!("outcome-worth", score = u32::from(grade.score)));
    account(tone, heading, grade, worth)
}

pub fn account(tone: Tone, heading: String, grade: &Grade, worth: Option<String>) -> Html {
    let first_problem = grade.problems.first().map(|problem| {
        t!("outcome-problem", line = problem.line, problem = problem.diagnostic.message.clone())
    });
    let details = grade.notes.iter().map(sentence).chain(first_problem);
    let contents = html! {
        <>
            <p><strong>{heading}</strong>{" "}{rich(&sentence(&grade.summary))}{" "}{worth}</p>
            {for details.map(|detail| html! { <p>{rich(&detail)}</p> })}
        </>
    };
    notice(tone, contents)
}

/// What the server said of this very answer, if it has graded it.
pub fn verdict_on(submitter: &Submitter, answer: &Answer) -> Option<Html> {
    submitter.grade_of(answer).map(verdict).or_else(|| {
        let is_same = |it: &Submission| it.grade.is_some() && answer_now(it) == answer;
        submitter
            .submissions()
            .any(is_same)
            .then(|| html! { <p class="muted">{t!("outcome-of-earlier-version")}</p> })
    })
}

#[derive(PartialEq, Properties)]
struct HintsProps {
    hints: Vec<String>,
}

#[component]
fn Hints(HintsProps { hints }: &HintsProps) -> Html {
    let shown = use_state(|| 0);
    let hint = |(at, hint): (usize, &String)| {
        html! {
            <div class="hint">
                <h2 class="caption">{t!("hint-number", number = at + 1)}</h2>
                <div class="prose">{authored(hint)}</div>
            </div>
        }
    };
    html! {
        if !hints.is_empty() {
            <div class="hints" aria-live="polite">
                <>{for hints.iter().enumerate().take(*shown).map(hint)}</>
                if *shown < hints.len() {
                    <button class="button small" onclick={setter(&shown, *shown + 1)}>
                        {Icon::Bulb}{t!("hint-show", number = *shown + 1, all = hints.len())}
                    </button>
                }
            </div>
        }
    }
}
