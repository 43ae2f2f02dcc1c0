//! A chart of how a thousand runs ended, beside every output that is possible.

use super::jobs::{Enumerate, RUN_STEPS, RUNS, Sample, sampled_run};
use super::tally::{Count, Outcome, Witness, beside_possible};
use super::underway;
use crate::debugger::{Action, Debugger, Replay};
use crate::text::say;
use crate::widgets::{Icon, rove};
use crate::worker::{JobHandle, JobState};
use interpreter::{Argument, FailureKind, Outcomes, Run, Schedule, message};
use yew::prelude::*;

const PAGE: usize = 200;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub debugger: Debugger,
    pub sample: JobHandle<Sample>,
    pub possible: JobHandle<Enumerate>,
}

#[component]
pub fn OutcomesPane(Props { debugger, sample, possible }: &Props) -> Html {
    let start = {
        let (debugger, sample, possible) = (debugger.clone(), sample.clone(), possible.clone());
        move |_| {
            let Some(first_seed) = debugger.session().map(|session| session.seed) else { return };
            possible.start(|subject| Enumerate(subject.clone()));
            sample.start(|subject| Sample { subject: subject.clone(), first_seed });
        }
    };
    let onwatch = use_callback(possible.clone(), {
        let debugger = debugger.clone();
        move |witness, possible| {
            if let Some(replay) = replay(&debugger, witness, possible) {
                debugger.act(Action::Load(replay));
            }
        }
    });
    let idle = matches!((sample.state(), possible.state()), (JobState::Idle, JobState::Idle));
    html! {
        <div class="analysis">
            <div class="row">
                <button class="button tinted" onclick={start}>{Icon::Dice}{t!("outcomes-run", runs = RUNS)}</button>
                <p class="muted" role="status">
                    if idle { {t!("outcomes-intro")} } else { {summary(sample, possible)} }
                </p>
            </div>
            {underway(sample, |done| t!("outcomes-sampling", done = done, runs = RUNS))}
            {underway(possible, |states| t!("outcomes-searching", states = states))}
            <Chart {sample} {possible} {onwatch} />
        </div>
    }
}

fn outcomes(possible: &JobHandle<Enumerate>) -> Option<&Outcomes> {
    possible.answer()?.as_ref().as_ref().ok()
}

fn replay(
    debugger: &Debugger,
    witness: Witness,
    possible: &JobHandle<Enumerate>,
) -> Option<Replay> {
    let input = &possible.question()?.input;
    let schedule = match witness {
        Witness::Schedule(index) => outcomes(possible)?.schedules.get(index)?.clone(),
        Witness::Seed(seed) => {
            let start = Run::with_input(debugger.session()?.program().clone(), input);
            let mut schedule = Schedule::default();
            sampled_run(start, seed, Some(&mut schedule));
            schedule
        }
    };
    Some(Replay::of(schedule).with_input(Some(input)))
}

fn summary(sample: &JobHandle<Sample>, possible: &JobHandle<Enumerate>) -> String {
    let found = match possible.answer().map(|answer| &**answer) {
        None => return String::new(),
        Some(Err(failure)) => return t!("check-needs-input", reason = say(&failure.message)),
        Some(Ok(found)) => found,
    };
    let counts = sample.answer().map_or(&[][..], |sampled| &sampled.counts);
    let seen =
        counts.iter().filter(|count| matches!(count.outcome, Outcome::Printed { .. })).count();
    let sentences = [
        Some(match found.complete {
            true => t!("outcomes-complete", possible = found.outputs.len(), seen = seen),
            false => t!("outcomes-incomplete", seen = seen),
        }),
        found.can_deadlock.then(|| t!("outcomes-can-deadlock")),
        found.can_fail.then(|| t!("outcomes-can-fail")),
        found.can_run_forever.then(|| t!("outcomes-can-run-forever")),
    ];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

#[derive(PartialEq, Properties)]
struct ChartProps {
    sample: JobHandle<Sample>,
    possible: JobHandle<Enumerate>,
    onwatch: Callback<Witness>,
}

#[component]
fn Chart(ChartProps { sample, possible, onwatch }: &ChartProps) -> Html {
    let limit = use_state(|| PAGE);
    let watched = use_state(|| None::<Witness>);
    let Some(sampled) = sample.answer() else { return Html::default() };
    let counts = beside_possible(&sampled.counts, outcomes(possible));
    let most = counts.iter().map(|count| count.runs).max().unwrap_or(1);
    let stop = counts.iter().take(*limit).position(|count| Some(count.witness) == *watched);
    let row = |(index, count): (usize, &Count)| {
        let (witness, watched, onwatch) = (count.witness, watched.setter(), onwatch.clone());
        let onclick = move |_| {
            watched.set(Some(witness));
            onwatch.emit(witness);
        };
        let width = format!("width: {:.1}%", 100.0 * f64::from(count.runs) / f64::from(most));
        let trouble = !matches!(count.outcome, Outcome::Printed { .. });
        html! {
            <button class={classes!("tally-row", trouble.then_some("trouble"))} {onclick} data-roving=""
                tabindex={if index == stop.unwrap_or(0) { "0" } else { "-1" }}
                aria-current={(stop == Some(index)).then_some("true")} title={t!("outcomes-watch")}>
                {label(&count.outcome)}
                if count.runs == 0 {
                    <span class="bar never">{t!("outcomes-never-seen")}</span>
                } else {
                    <span class="bar"><i style={width} /></span>
                }
                <span class="runs">{t!("outcomes-runs", runs = count.runs)}</span>
            </button>
        }
    };
    html! {
        <div class="outcomes scroll" role="group" aria-label={t!("outcomes")} onkeydown={rove}>
            {for counts.iter().enumerate().take(*limit).map(row)}
            if counts.len() > *limit {
                <button class="button small" onclick={crate::widgets::setter(&limit, *limit + PAGE)}>
                    {t!("outcomes-more", count = counts.len() - *limit)}
                </button>
            }
        </div>
    }
}

fn label(outcome: &Outcome) -> Html {
    let trouble = |text: String| html! { <span class="label">{Icon::Warning}{text}</span> };
    match outcome {
        Outcome::Printed { length: 0, .. } => {
            html! { <span class="label muted">{t!("outcome-silent")}</span> }
        }
        Outcome::Printed { excerpt, .. } => {
            html! { <code class="label">{excerpt.trim_end().replace('\n', " ⏎ ")}</code> }
        }
        Outcome::Deadlock => trouble(t!("outcome-deadlock")),
        Outcome::Unfinished => trouble(t!("outcome-unfinished", steps = RUN_STEPS)),
        Outcome::Failed { line, file, kind } => {
            let line: Argument = match file {
                Some(file) => message!("line-of-file", line = *line, file = file).into(),
                None => (*line).into(),
            };
            trouble(match kind {
                FailureKind::BadInput => t!("outcome-no-input", line = line),
                _ => t!("outcome-failed", line = line),
            })
        }
    }
}
