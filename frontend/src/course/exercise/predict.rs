//! A *predict* exercise: the learner names every possible result.

use super::TaskProps;
use super::brief::{Brief, verdict_on};
use super::draft::{Draft, use_draft};
use super::written::as_submitted;
use crate::debugger::use_debugger;
use crate::editor::Document;
use crate::widgets::{Icon, value_of};
use crate::workbench::{Workbench, use_compiled};
use lessons::{Answer, Guess, PredictTask, Prediction, as_written};
use yew::prelude::*;

#[component]
pub(super) fn Predict(TaskProps { text, submitter, task }: &TaskProps<PredictTask>) -> Html {
    let document = Document::locked(&task.program.source);
    let compiled = use_compiled(&document, as_written(&task.program.source));
    let debugger = use_debugger(compiled.program.as_ref(), &task.program.input);
    let pick =
        |answer| if let Answer::Predict(prediction) = answer { Some(prediction) } else { None };
    let Draft { value: draft, change, notes, .. } =
        use_draft(text, "", submitter, pick, Prediction::default, Answer::Predict);
    let answer = as_submitted(Answer::Predict(draft.clone()));
    let is_blank = answer == Answer::Predict(Prediction::default());

    let oninput = change.reform({
        let draft = draft.clone();
        move |event: InputEvent| {
            let outputs = value_of(&event).split('\n').map(str::to_owned).collect();
            Prediction { outputs, ..draft.clone() }
        }
    });
    let tick = |label: String, checked: bool, after: Prediction| {
        html! {
            <label class="tick">
                <input type="checkbox" {checked} onchange={change.reform(move |_| after.clone())} />{label}
            </label>
        }
    };
    let (can_deadlock, can_fail) = (!draft.can_deadlock, !draft.can_fail);
    // Each guess names its own output, so it stays true while the others are edited.
    let grade = submitter.grade_of(&answer).or(submitter.graded().next().map(|(_, grade)| grade));
    let guesses = grade.map_or(&[][..], |grade| &grade.guesses);
    let verdict = verdict_on(submitter, &answer).unwrap_or_default();
    html! {
        <div class="exercise">
            <Brief {text} submitter={submitter.clone()} answer={(!is_blank).then_some(answer)} {verdict} draft={notes}>
                <div class="prediction">
                    <label class="field">
                        <span>{t!("predict-outputs")}</span>
                        <textarea class="input" rows="5" spellcheck="false" autocapitalize="off"
                            value={draft.outputs.join("\n")} {oninput} />
                        <small>{t!("predict-outputs-help")}</small>
                    </label>
                    {tick(t!("predict-can-deadlock"), draft.can_deadlock, Prediction { can_deadlock, ..draft.clone() })}
                    {tick(t!("predict-can-fail"), draft.can_fail, Prediction { can_fail, ..draft.clone() })}
                    if !guesses.is_empty() {
                        <ul class="guesses plain-list">{for guesses.iter().map(guess)}</ul>
                    }
                </div>
            </Brief>
            <Workbench {document} {compiled} {debugger} analyses={false} owns_page={true} />
        </div>
    }
}

pub(super) fn guess(Guess { output, possible }: &Guess) -> Html {
    let (class, icon, word) = match possible {
        true => ("good", Icon::Tick, t!("predict-possible")),
        false => ("bad", Icon::Close, t!("predict-impossible")),
    };
    html! { <li {class}>{icon}<code>{output}</code><span class="muted">{word}</span></li> }
}
