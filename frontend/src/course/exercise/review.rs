//! Someone's submission, to read and to replay. A reader may try changes, which are never stored.

use super::brief::verdict;
use super::goals::{Goals, Showing};
use super::predict::guess;
use super::write::{compile_with_rules, document, parts_of};
use crate::answered::Answered;
use crate::course::authored;
use crate::debugger::{Action, Replay, use_debugger};
use crate::editor::Document;
use crate::widgets::{Icon, setter};
use crate::workbench::{Compiled, Workbench};
use api::Task;
use api::gradebook::Work;
use interpreter::{Dialect, compile};
use lessons::{Answer, GivenProgram, Instance, WriteTask, as_written};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub work: Rc<Work>,
    /// Goes at the top of the brief.
    pub children: Html,
}

fn written_for(task: &WriteTask, dialect: Option<Dialect>) -> WriteTask {
    task.in_dialect(dialect).unwrap_or_else(|| task.clone())
}

/// The program that a submission is about, and its input.
fn program(task: &Task, answer: &Answer, hidden: Instance) -> (Document, Rc<Compiled>, String) {
    let given = |GivenProgram { source, input }: &GivenProgram| {
        (
            Document::locked(source),
            Rc::new(compile(source, as_written(source)).into()),
            input.clone(),
        )
    };
    match (task, answer) {
        (Task::Write { task, .. }, Answer::Write { parts, dialect }) => {
            let task = written_for(task, *dialect);
            let template = hidden.apply(&task.template).unwrap_or_else(|_| task.template.clone());
            let task = WriteTask { template, ..task };
            let input = if hidden.input.is_empty() { task.input.clone() } else { hidden.input };
            (
                document(&task.template, parts),
                Rc::new(compile_with_rules(&task, parts, hidden.options)),
                input,
            )
        }
        (Task::Break(task), _) => given(&task.program),
        (Task::Predict(task), _) => given(&task.program),
        _ => given(&GivenProgram { source: String::new(), input: String::new() }),
    }
}

#[component]
pub fn Review(Props { work, children }: &Props) -> Html {
    let Work { version, exercise, answer, grade, .. } = &**work;
    let showing = use_state(|| match answer {
        Answer::Break { schedule } => {
            Some(Rc::new(Showing { replay: Replay::of(schedule.clone()), hidden: None }))
        }
        _ => None,
    });
    let hidden = showing.as_ref().and_then(|showing| showing.hidden.clone());
    let tried = use_state(|| answer.clone());
    let program = use_memo((hidden, (*tried).clone()), |(hidden, tried)| {
        program(&exercise.task, tried, hidden.clone().unwrap_or_default())
    });
    let onchange = use_callback(tried.clone(), |document, tried| {
        if let Answer::Write { dialect, .. } = **tried {
            tried.set(Answer::Write { parts: parts_of(document), dialect });
        }
    });
    let stale = *tried != *answer;
    let toolbar = html! {
        if let Answer::Write { .. } = answer {
            <div class="bench-bar row">
                <span class="muted">{t!("work-try")}</span>
                if stale {
                    <button class="button quiet small push" onclick={setter(&tried, answer.clone())}>{Icon::Restart}{t!("work-as-submitted")}</button>
                }
            </div>
        }
    };
    let (document, compiled, input) = (*program).clone();
    let debugger = use_debugger(compiled.program.as_ref(), &input);
    use_effect_with(showing.as_ref().map(Rc::as_ptr), {
        let (debugger, showing) = (debugger.clone(), (*showing).clone());
        move |_| {
            if let Some(showing) = showing {
                debugger.act(Action::Load(showing.replay.clone()));
                debugger.act(Action::Rewatch);
            }
        }
    });
    let onshow = use_callback(showing.setter(), |it, showing| showing.set(Some(Rc::new(it))));
    let particulars = match (&exercise.task, answer, grade) {
        (Task::Write { task, .. }, Answer::Write { parts, dialect }, Some(grade))
            if !grade.goals.is_empty() =>
        {
            let results = Rc::new(Answered::new(parts.clone(), grade.goals.clone()));
            let parts = parts_of(document.clone());
            html! { <Goals text={Rc::new(exercise.clone())} task={Rc::new(written_for(task, *dialect))} {parts} {results} {onshow} /> }
        }
        (_, Answer::Predict(prediction), Some(grade)) => html! {
            <ul class="guesses plain-list">
                {for grade.guesses.iter().map(guess)}
                if prediction.can_deadlock { <li>{t!("predict-can-deadlock")}</li> }
                if prediction.can_fail { <li>{t!("predict-can-fail")}</li> }
            </ul>
        },
        (Task::Quiz { choices, .. }, Answer::Quiz { chosen }, _) => {
            let choice = |(at, html): (usize, &String)| match chosen.contains(&at) {
                true => {
                    html! { <li class="row"><span class="standing plain">{Icon::Forward}{t!("work-chosen")}</span>{authored(html)}</li> }
                }
                false => html! { <li class="muted">{authored(html)}</li> },
            };
            html! { <ul class="plain-list flow">{for choices.iter().enumerate().map(choice)}</ul> }
        }
        _ => Html::default(),
    };
    let has_program = !document.text().is_empty();
    html! {
        <div class={if has_program { "exercise review" } else { "page review" }}>
            <section class="card brief" aria-label={t!("work")}>
                <div class="scroll" tabindex="0">
                    {children.clone()}
                    <details open={!has_program}>
                        <summary>
                            <strong>{&exercise.title}</strong>
                            if let Some(version) = version { <span class="muted">{" · "}{t!("shelf-version", number = *version)}</span> }
                        </summary>
                        <div class="prose">{authored(&exercise.statement)}</div>
                    </details>
                    {grade.as_ref().filter(|_| !stale).map(verdict)}
                    {particulars}
                </div>
            </section>
            if has_program { <Workbench {document} {onchange} {toolbar} {compiled} {debugger} owns_page=true /> }
        </div>
    }
}
