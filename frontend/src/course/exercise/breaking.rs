//! A *break* exercise: the learner is the scheduler.

use super::TaskProps;
use super::brief::{Brief, verdict_on};
use super::draft::{Draft, use_draft};
use crate::debugger::{Action, Replay, use_debugger};
use crate::editor::Document;
use crate::text::say;
use crate::widgets::{Icon, Tone, notice};
use crate::workbench::{Workbench, use_compiled};
use interpreter::Schedule;
use lessons::{Answer, BreakTask, Target, as_written};
use yew::prelude::*;

#[component]
pub(super) fn Break(TaskProps { text, submitter, task }: &TaskProps<BreakTask>) -> Html {
    let document = Document::locked(&task.program.source);
    let compiled = use_compiled(&document, as_written(&task.program.source));
    let debugger = use_debugger(compiled.program.as_ref(), &task.program.input);
    let pick = |answer| if let Answer::Break { schedule } = answer { Some(schedule) } else { None };
    let Draft { value: kept, change, replacements, notes } =
        use_draft(text, "", submitter, pick, Schedule::default, |schedule| Answer::Break {
            schedule,
        });
    use_effect_with(replacements, {
        let (debugger, kept) = (debugger.clone(), kept.clone());
        move |_| {
            if kept.steps() > 0 {
                debugger.act(Action::Load(Replay::of(kept)));
            }
        }
    });
    let played = debugger.played();
    let is_settled = debugger.session().is_some_and(|it| !it.playing && !it.player.is_untouched());
    use_effect_with(is_settled.then(|| played.clone()), move |played| {
        played.clone().filter(|played| *played != kept).into_iter().for_each(|it| change.emit(it));
    });

    let answer = Answer::Break { schedule: played };
    let is_reached = debugger
        .session()
        .is_some_and(|it| !it.playing && task.target.is_reached(it.player.recording().now()));
    let verdict = match verdict_on(submitter, &answer) {
        Some(verdict) => verdict,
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
            <Brief {text} submitter={submitter.clone()} answer={is_reached.then_some(answer)} {verdict} draft={notes}>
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
