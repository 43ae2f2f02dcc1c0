//! A *write* exercise: the editor with its locked harness, checked here or graded on the server.

use super::TaskProps;
use super::brief::{Brief, account, verdict_on, working};
use super::draft::{Draft, use_draft};
use super::goals::{Goals, Results, Showing};
use super::submit::Submitter;
use crate::answered::Answered;
use crate::debugger::{Action, use_debugger};
use crate::editor::{Document, Errand, Part, Request};
use crate::storage;
use crate::text::rich;
use crate::widgets::{Icon, Tone, notice, setter};
use crate::workbench::{Compiled, Workbench};
use crate::worker::{Inquiry, Job, JobState, use_job};
use api::ExerciseText;
use interpreter::{Dialect, Options};
use lessons::{Answer, Grade, Instance, Outcome, Template, WriteTask};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;
use std::rc::Rc;
use yew::prelude::*;

/// Checks an answer with the grader's own code. The job is its own question.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CheckGoals {
    task: WriteTask,
    parts: Vec<String>,
    /// The hidden instances that a failure has revealed, so that any program on show is tried.
    revealed: Vec<Instance>,
}

impl Job for CheckGoals {
    const NAME: &str = "goals";
    type Answer = Grade;

    fn perform(self, progress: &mut dyn FnMut(u64)) -> Grade {
        let assessment = self.task.assess(&self.parts, &self.revealed, &mut |so_far| {
            progress(so_far.states);
            ControlFlow::Continue(())
        });
        assessment.grade
    }
}

impl Inquiry for CheckGoals {
    type Question = Self;
}

/// The instances that a grade has revealed, and the one on show, each once.
fn revealed(grade: Option<&Grade>, on_show: Option<&Instance>) -> Vec<Instance> {
    let goals = grade.iter().flat_map(|grade| &grade.goals);
    let mut instances = Vec::new();
    for instance in goals.filter_map(|it| it.evidence.as_ref()?.hidden.as_ref()).chain(on_show) {
        if !instances.contains(instance) {
            instances.push(instance.clone());
        }
    }
    instances
}

pub fn document(template: &Template, parts: &[String]) -> Document {
    let part = |text: &String, editable| Part { text: text.clone(), editable };
    let pieces = template.locked.iter().enumerate().flat_map(|(at, locked)| {
        [Some(part(locked, false)), parts.get(at).map(|text| part(text, true))]
    });
    Document::new(pieces.flatten())
}

pub fn parts_of(document: Document) -> Vec<String> {
    document.parts().iter().filter(|it| it.editable).map(|it| it.text.clone()).collect()
}

/// Broken rules are underlined like errors, but the program can still be run.
pub(super) fn compile_with_rules(task: &WriteTask, parts: &[String], options: Options) -> Compiled {
    let program = task.template.assemble(parts);
    let mut compilation = task.compile(&program, options);
    if compilation.program.is_some() {
        compilation.diagnostics.extend(task.violations(&program, &compilation.outline));
    }
    compilation.into()
}

fn local_verdict(grade: &Grade) -> Html {
    match grade.outcome {
        Outcome::Passed => notice(Tone::Good, t!("write-visible-met")),
        Outcome::Failed => account(Tone::Bad, t!("write-checked"), grade, None),
        Outcome::Ungraded => account(Tone::Warn, t!("write-checked"), grade, None),
    }
}

/// Whether the learner last chose C, where there was a choice.
const PREFERS_C: &str = "cobegin.prefers-c.v1";

#[component]
pub(super) fn Write(TaskProps { text, submitter, task }: &TaskProps<WriteTask>) -> Html {
    let prefers_c = use_state(|| {
        let latest = submitter.submissions().next().map(|submission| &submission.answer);
        let was_c = matches!(latest, Some(Answer::Write { dialect: Some(Dialect::C), .. }));
        storage::load(PREFERS_C).unwrap_or(was_c)
    });
    use_effect_with(submitter.reopened(), {
        let prefers_c = prefers_c.setter();
        move |reopened| {
            if let Some(Answer::Write { dialect, .. }) = reopened.as_deref() {
                storage::save(PREFERS_C, &dialect.is_some());
                prefers_c.set(dialect.is_some());
            }
        }
    });
    let in_c = *prefers_c && task.in_c.is_some();
    let choice = |is_c: bool, name: &'static str| {
        let prefers_c = prefers_c.setter();
        let onclick = move |_| {
            storage::save(PREFERS_C, &is_c);
            prefers_c.set(is_c);
        };
        html! { <button aria-pressed={(in_c == is_c).to_string()} {onclick}>{name}</button> }
    };
    let switch = html! {
        if task.in_c.is_some() {
            <div class="segments" role="group" aria-label={t!("write-syntax")} title={t!("write-syntax-hint")}>
                {choice(false, "Pascal")}{choice(true, "C")}
            </div>
        }
    };
    let task = task.in_dialect(in_c.then_some(Dialect::C)).map_or(task.clone(), Rc::new);
    html! { <><Writing key={in_c.to_string()} {text} submitter={submitter.clone()} {task} {in_c} {switch} /></> }
}

#[derive(PartialEq, Properties)]
struct WritingProps {
    text: Rc<ExerciseText>,
    submitter: Submitter,
    task: Rc<WriteTask>,
    /// Whether `task` is the C version of a Pascal exercise.
    in_c: bool,
    switch: Html,
}

#[component]
fn Writing(WritingProps { text, submitter, task, in_c, switch }: &WritingProps) -> Html {
    let chosen = in_c.then_some(Dialect::C);
    let (variant, answer_of): (_, fn(Vec<String>) -> Answer) = match in_c {
        true => ("/c", |parts| Answer::Write { parts, dialect: Some(Dialect::C) }),
        false => ("", |parts| Answer::Write { parts, dialect: None }),
    };
    let count = task.template.parts.len();
    let pick = move |answer| match answer {
        Answer::Write { parts, dialect } if dialect == chosen => {
            (parts.len() == count).then_some(parts)
        }
        _ => None,
    };
    let starter = || task.template.starter();
    let Draft { value: parts, change, notes, .. } =
        use_draft(text, variant, submitter, pick, starter, answer_of);
    let showing = use_state(|| None::<Rc<Showing>>);
    let hidden = showing.as_ref().and_then(|showing| showing.hidden.clone());
    let options = hidden.as_ref().map(|it| it.options).unwrap_or_default();
    let on_show = use_memo(hidden.clone(), |hidden| {
        let template = hidden.as_ref().and_then(|instance| instance.apply(&task.template).ok());
        WriteTask {
            template: template.unwrap_or_else(|| task.template.clone()),
            ..(**task).clone()
        }
    });
    let compiled = use_memo((on_show.clone(), parts.clone(), options), |(task, parts, options)| {
        compile_with_rules(task, parts, *options)
    });
    let input = hidden.as_ref().map(|it| &it.input).filter(|it| !it.is_empty());
    let debugger = use_debugger(compiled.program.as_ref(), input.unwrap_or(&task.input));
    let stage = use_node_ref();
    // The run is loaded once the debugger has the program that it belongs to.
    use_effect_with(showing.as_ref().map(Rc::as_ptr), {
        let (debugger, showing, stage) = (debugger.clone(), (*showing).clone(), stage.clone());
        move |_| {
            if let Some(showing) = showing {
                debugger.act(Action::Load(showing.replay.clone()));
                debugger.act(Action::Rewatch);
                stage
                    .cast::<web_sys::Element>()
                    .inspect(|stage| stage.scroll_into_view_with_bool(false));
            }
        }
    });

    let answer = answer_of(parts.clone());
    let graded = submitter.grade_of(&answer).map(|grade| (&parts, grade));
    let latest = submitter.graded().find_map(|(submission, grade)| match &submission.answer {
        Answer::Write { parts, dialect } if *dialect == chosen => Some((parts, grade)),
        _ => None,
    });
    let revealed = revealed(graded.or(latest).map(|(_, grade)| grade), hidden.as_ref());
    let question = use_memo((parts.clone(), revealed), |(parts, revealed)| CheckGoals {
        task: (**task).clone(),
        parts: parts.clone(),
        revealed: revealed.clone(),
    });
    let job = use_job::<CheckGoals>(Some(question));
    let results_of = |(parts, grade): (&Vec<String>, &Grade)| -> Option<Results> {
        (!grade.goals.is_empty())
            .then(|| Rc::new(Answered::new(parts.clone(), grade.goals.clone())))
    };
    // What Check last found is worth reading while the answer is being mended.
    let checked = use_mut_ref(|| None);
    use_effect_with((submitter.is_busy(), submitter.latest_id()), {
        let (job, checked) = (job.clone(), checked.clone());
        move |_| {
            job.cancel();
            checked.take();
        }
    });
    let results = match (job.answer(), graded) {
        (Some(grade), _) => {
            checked.replace(results_of((&parts, grade)));
            checked.borrow().clone()
        }
        (None, Some(graded)) => results_of(graded),
        (None, None) => {
            let earlier = checked.borrow().clone().filter(|it| it.to(&parts).is_none());
            earlier.or_else(|| latest.and_then(results_of))
        }
    };
    let verdict = match job.state() {
        JobState::Working(states) => working(t!("write-checking", states = states)),
        JobState::Crashed => notice(Tone::Warn, t!("write-check-crashed")),
        JobState::Done(grade) => local_verdict(&grade),
        JobState::Idle => verdict_on(submitter, &answer).unwrap_or_default(),
    };

    let is_checking = matches!(job.state(), JobState::Working(_));
    let oncheck = move |_| if is_checking { job.cancel() } else { job.start(CheckGoals::clone) };
    let actions = html! {
        <button class="button tinted" title={t!("write-check-hint")} onclick={oncheck}>
            {Icon::Shield}{if is_checking { t!("write-stop") } else { t!("write-check") }}
        </button>
    };
    let onshow = use_callback(showing.setter(), |it, showing| showing.set(Some(Rc::new(it))));
    let onchange = use_callback(change.clone(), |document, change| change.emit(parts_of(document)));
    let onreset = {
        let starter = starter();
        move |_| {
            if crate::glue::window().confirm_with_message(&t!("write-reset-question")) == Ok(true) {
                change.emit(starter.clone());
            }
        }
    };
    let request = use_state(|| None);
    let onnext = {
        let request = request.setter();
        move |_| request.set(Some(Request(Rc::new(Errand::VisitNextPart))))
    };
    let toolbar = html! {
        <div class="bench-bar row">
            if let Some(hidden) = &hidden {
                <span class="revealed">{t!("write-showing", instance = hidden.describe())}</span>
                <button class="button quiet small push" onclick={setter(&showing, None)}>{t!("write-show-visible")}</button>
            } else {
                {switch.clone()}
                <span class="muted">
                    <button class="link" title={t!("write-editable-hint")} onclick={onnext}>{t!("write-editable")}</button>
                </span>
                <button class="button quiet small push" onclick={onreset}>{Icon::Restart}{t!("write-reset")}</button>
            }
        </div>
    };
    // The lessons show only Pascal, whose declarations are unlike C's.
    let footnote = html! {
        if task.dialect == Dialect::C && task.rules.allow.iter().any(|it| it == "semaphores") {
            <p class="footnote muted">{rich(&t!("write-semaphores-in-c"))}</p>
        }
    };
    html! {
        <div ref={stage} class="exercise">
            <Brief {text} submitter={submitter.clone()} answer={Some(answer)} {verdict} draft={notes} {actions}>
                <Goals {text} {task} parts={parts.clone()} {results} {onshow} />
            </Brief>
            <Workbench document={document(&on_show.template, &parts)} {onchange} {compiled} {debugger} {toolbar}
                {footnote} request={(*request).clone()} analyses={false} owns_page={true} />
        </div>
    }
}
