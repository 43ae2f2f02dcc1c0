//! A *break* exercise: the learner is the scheduler.

use super::TaskProps;
use super::brief::{Brief, grade_of, verdict};
use crate::debugger::{Action, Replay, use_debugger};
use crate::editor::Document;
use crate::text::say;
use crate::widgets::{Icon, Tone, notice};
use crate::workbench::{Workbench, use_compiled};
use lessons::{Answer, BreakTask, Target, as_written};
use yew::prelude::*;

#[component]
pub(super) fn Break(TaskProps { text, submitter, task }: &TaskProps<BreakTask>) -> Html {
    let document = Document::locked(&task.program.source);
    let compiled = use_compiled(&document, as_written(&task.program.source));
    let debugger = use_debugger(compiled.program.as_ref(), &task.program.input);
    let earlier = submitter.graded().map(|(submission, _)| submission.answer.clone());
    use_effect_with((), {
        let debugger = debugger.clone();
        move |()| {
            if let Some(Answer::Break { schedule }) = earlier {
                debugger.act(Action::Load(Replay::of(schedule)));
            }
        }
    });

    let answer = Answer::Break { schedule: debugger.played() };
    let is_reached = debugger
        .session()
        .is_some_and(|it| !it.playing && task.target.is_reached(it.player.recording().now()));
    let verdict = match grade_of(submitter, &answer) {
        Some(grade) => verdict(grade),
        None if is_reached => notice(Tone::Good, t!("break-reached")),
        None if debugger.ending().is_some() => notice(Tone::Warn, t!("break-missed")),
        None if matches!(task.target, Target::Output(_)) => {
            html! { <p class="muted">{t!("break-finish-first")}</p> }
        }
        None => html! { <p class="muted">{t!("break-reach-first")}</p> },
    };
    let is_over = is_reached || debugger.ending().is_some();
    html! {
        <div class={classes!("exercise", is_over.then_some("played-out"))}>
            <Brief {text} submitter={submitter.clone()} answer={is_reached.then_some(answer)} {verdict}>
                <div>
                    <h2 class="caption">{t!("break-goal")}</h2>
                    <p class="target">{Icon::Bolt}{say(&task.target.describe())}</p>
                    <p class="muted">{t!("break-how")}</p>
                </div>
            </Brief>
            <Workbench {document} {compiled} {debugger} analyses={false} owns_page={true} />
        </div>
    }
}
