//! A write exercise's goals: each met or not, and each failure with the run that shows it.

use crate::answered::Answered;
use crate::course::authored;
use crate::debugger::Replay;
use crate::playground::{Link, Project};
use crate::server::exported::is_exported;
use crate::text::{rich, say, sentence};
use crate::widgets::Icon;
use api::{ExerciseText, Task};
use interpreter::{Counterexample, Options, Property, StoryLine};
use lessons::{Evidence, GoalResult, Instance, Status, WriteTask, goal_name};
use std::rc::Rc;
use yew::prelude::*;

/// How the goals stand for some text of the parts.
pub type Results = Rc<Answered<Vec<String>, Vec<GoalResult>>>;

/// A failing run, with the program that it is a run of.
#[derive(Clone, PartialEq)]
pub struct Showing {
    pub replay: Replay,
    pub hidden: Option<Instance>,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Rc<ExerciseText>,
    pub task: Rc<WriteTask>,
    /// As they are on show.
    pub parts: Vec<String>,
    pub results: Option<Results>,
    pub onshow: Callback<Showing>,
}

#[component]
pub fn Goals(props: &Props) -> Html {
    let Props { text, task, parts, results, .. } = props;
    let Task::Write { wording, hidden_instances, .. } = &text.task else { return Html::default() };
    let current = results.as_ref().and_then(|results| results.to(parts));
    let list = use_node_ref();
    let is_first = use_mut_ref(|| true);
    use_effect_with(current.cloned(), {
        let list = list.clone();
        move |_| {
            let unmet =
                list.cast::<web_sys::Element>().and_then(|it| it.query_selector(".bad").ok()?);
            unmet.filter(|_| !is_first.replace(false)).inspect(|it| it.scroll_into_view());
            is_first.replace(false);
        }
    });
    let goal = |property: Property, result: Option<&GoalResult>| {
        let (class, icon, status) = match result.map(|result| result.status) {
            None => ("", Icon::Circle, String::new()),
            Some(Status::Met) => ("good", Icon::Tick, t!("goal-met")),
            Some(Status::Unmet) => ("bad", Icon::Close, t!("goal-unmet")),
            Some(Status::Unknown) => ("warn", Icon::Question, t!("goal-unknown")),
        };
        let standard = || html! { <p>{standard_wording(property)}</p> };
        html! {
            <li {class}>
                <span title={status.clone()}>{icon}<span class="for-screen-readers">{status}</span></span>
                <div>
                    {wording.get(goal_name(property)).map_or_else(standard, |html| authored(html))}
                    if result.zip(current).is_some_and(|(it, all)| repeats_a_run(it, all)) {
                        <p class="evidence">{t!("goal-same-run")}</p>
                    } else {
                        {result.and_then(|it| it.evidence.as_ref()).map(|it| evidence(it, parts, props))}
                    }
                </div>
            </li>
        }
    };
    let goals: Vec<_> = match current {
        Some(results) => results.iter().map(|it| goal(it.property, Some(it))).collect(),
        None => task.goals.iter().map(|property| goal(*property, None)).collect(),
    };
    html! {
        <div>
            <h2 class="caption">{t!("goals")}</h2>
            <ul ref={list} class="goals plain-list">{for goals}</ul>
            {results.as_ref().filter(|_| current.is_none()).and_then(|it| earlier_failures(it, props))}
            <div class="small-print muted">
                {rules(task)}
                if *hidden_instances > 0 {
                    <p>{if is_exported() { t!("goals-hidden-absent") } else { t!("goals-hidden", count = *hidden_instances) }}</p>
                }
            </div>
        </div>
    }
}

/// What went wrong with another text, folded away and marked as such.
fn earlier_failures(results: &Results, props: &Props) -> Option<Html> {
    let (parts, goals) = results.with_question();
    let distinct = goals.iter().filter(|it| !repeats_a_run(it, goals));
    let failures: Vec<_> =
        distinct.filter_map(|it| Some(evidence(it.evidence.as_ref()?, parts, props))).collect();
    (!failures.is_empty()).then(|| {
        html! { <details class="earlier-failures"><summary>{t!("goals-earlier")}</summary>{for failures}</details> }
    })
}

/// Whether an earlier goal fails by the very same run, as termination does after a deadlock.
fn repeats_a_run(goal: &GoalResult, all: &[GoalResult]) -> bool {
    let run = |goal: &GoalResult| {
        let Evidence { finding, hidden } = goal.evidence.as_ref()?;
        let run = finding.counterexample.as_ref()?;
        Some((run.schedule.clone(), run.cycle.clone(), hidden.clone()))
    };
    let mut earlier = all.iter().take_while(|it| it.property != goal.property);
    run(goal).is_some_and(|own| earlier.any(|it| run(it).as_ref() == Some(&own)))
}

fn standard_wording(goal: Property) -> String {
    match goal {
        Property::Assertions => t!("goal-assertions"),
        Property::MutualExclusion => t!("goal-mutual-exclusion"),
        Property::NoRuntimeError => t!("goal-no-runtime-error"),
        Property::NoDeadlock => t!("goal-no-deadlock"),
        Property::Progress => t!("goal-progress"),
        Property::Terminates => t!("goal-terminates"),
        Property::NoStarvation => t!("goal-no-starvation"),
        Property::Possible => t!("goal-possible"),
    }
}

/// A group of words by its name, and any other word as code.
fn mechanism(word: &str) -> String {
    match word {
        "semaphores" => t!("rules-semaphores"),
        "binary-semaphores" => t!("rules-binary-semaphores"),
        "tagged-semaphores" => t!("rules-tagged-semaphores"),
        "monitors" => t!("rules-monitors"),
        "regions" => t!("rules-regions"),
        "resources" => t!("rules-resources"),
        "rendezvous" => t!("rules-rendezvous"),
        "channels" => t!("rules-channels"),
        "mailboxes" => t!("rules-mailboxes"),
        "interrupts" => t!("rules-interrupts"),
        _ => format!("`{word}`"),
    }
}

fn rules(task: &WriteTask) -> Html {
    let quoted = |words: &[String]| words.iter().map(|it| format!("`{it}`")).collect::<Vec<_>>();
    let named = |words: &[String]| words.iter().map(|it| mechanism(it)).collect::<Vec<_>>();
    let rules = &task.rules;
    let sentences = [
        Some(match rules.allow.is_empty() {
            true => t!("rules-plain"),
            false => t!("rules-allow", words = named(&rules.allow)),
        }),
        (!rules.forbid.is_empty()).then(|| t!("rules-forbid", words = named(&rules.forbid))),
        (!rules.shared.is_empty()).then(|| t!("rules-shared", names = quoted(&rules.shared))),
        (!rules.readable.is_empty()).then(|| t!("rules-readable", names = quoted(&rules.readable))),
    ];
    html! { <p>{rich(&sentences.into_iter().flatten().collect::<Vec<_>>().join(" "))}</p> }
}

/// `parts` are those that it is evidence against.
fn evidence(Evidence { finding, hidden }: &Evidence, parts: &[String], props: &Props) -> Html {
    let Props { task, onshow, .. } = props;
    let instance = hidden.clone().unwrap_or_default();
    let input = if instance.input.is_empty() { &task.input } else { &instance.input };
    let run = finding.counterexample.as_ref();
    let replay = run.map(|run| Replay::from(run).with_input(Some(input)));
    let address = instance.apply(&task.template).ok().map(|template| {
        let source = template.assemble(parts).text;
        let options = Options { dialect: Some(task.dialect), ..instance.options };
        let project = Project { source, options, input: input.clone(), ..Project::default() };
        format!(
            "{}{}",
            crate::glue::site(),
            Link { project, run: replay.clone().map(Into::into), seed: None }.to_fragment()
        )
    });
    let onreplay = replay.filter(|_| parts == props.parts).map(|replay| {
        let showing = Showing { replay, hidden: hidden.clone() };
        onshow.reform(move |_: MouseEvent| showing.clone())
    });
    html! {
        <div class="evidence">
            if let Some(hidden) = hidden {
                <p class="revealed">{t!("goal-hidden-instance", instance = hidden.describe())}</p>
            }
            <p><strong>{rich(&sentence(&finding.headline))}</strong></p>
            <>{for finding.explanation.iter().map(|line| html! { <p>{rich(&sentence(line))}</p> })}</>
            <div class="row">
                if let Some(onclick) = onreplay {
                    <button class="button small" {onclick}>{Icon::Play}{t!("goal-replay")}</button>
                }
                <a href={address} target="_blank">{t!("goal-open")}</a>
            </div>
            {run.map(story)}
        </div>
    }
}

fn story(run: &Counterexample) -> Html {
    let line = |it: &StoryLine| {
        let told = interpreter::message!("goal-story-line", line = it.line, told = it.told.clone());
        html! {
            <li class={it.in_cycle.then_some("repeats")}><b>{&it.process_name}</b>{" "}{rich(&say(&told))}</li>
        }
    };
    html! {
        if !run.story.is_empty() {
            <details>
                <summary>{t!("goal-story", count = run.story.len())}</summary>
                <ol>{for run.story.iter().map(line)}</ol>
                if run.omitted > 0 { <p class="muted">{t!("goal-story-omitted", count = run.omitted)}</p> }
                if run.cycle.steps() > 0 { <p class="muted">{t!("goal-story-repeats")}</p> }
            </details>
        }
    }
}
