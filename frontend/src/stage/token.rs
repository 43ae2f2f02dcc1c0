//! How a process looks, wherever it appears. Its number goes with its colour everywhere.

use crate::text::say;
use crate::widgets::Icon;
use interpreter::{ProcessId, ProcessState, ProcessView};
use yew::prelude::*;

/// Neighbours differ as much as they can, and main is the site's own indigo.
const HUES: [u16; 10] = [278, 245, 42, 155, 345, 90, 305, 195, 18, 130];

pub fn hue(process: ProcessId) -> u16 {
    HUES[process as usize % HUES.len()]
}

pub fn hue_style(process: ProcessId) -> String {
    format!("--hue: {}", hue(process))
}

pub fn badge(process: ProcessId) -> Html {
    html! { <span class="badge hued" style={hue_style(process)} aria-hidden="true">{process}</span> }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub process: ProcessView,
    /// Its tag, priority or message, while it is in a queue.
    pub detail: Option<String>,
    pub victim: bool,
    /// The name of its line.
    pub line: interpreter::Argument,
    pub onstep: Callback<ProcessId>,
}

#[component]
pub fn Token(Props { process, detail, victim, line, onstep }: &Props) -> Html {
    let id = process.id;
    let flags = [
        process.critical.then(|| t!("flag-critical")),
        process.atomic.then(|| t!("flag-atomic")),
        process.trying.then(|| t!("flag-trying")),
        process.daemon.then(|| t!("flag-daemon")),
    ];
    let flags: Vec<String> = flags.into_iter().flatten().collect();
    let notes = detail.iter().chain(&flags).cloned().collect::<Vec<_>>().join(", ");
    let description = describe(process, line.clone(), *victim);
    let label = if notes.is_empty() {
        description
    } else {
        t!("token-with-notes", description = description, notes = notes)
    };
    let class = classes!("token", "hued", victim.then_some("victim"));
    // Not `disabled`: a token that blocks must keep the keyboard's focus.
    html! {
        <button {class} style={hue_style(id)} data-token={id.to_string()}
            aria-disabled={(!process.can_step).to_string()} title={label}
            onclick={process.can_step.then(|| onstep.reform(move |_| id))}>
            <span class="badge">{id}</span>
            <span class="name">{&process.name}</span>
            if let Some(detail) = detail { <span class="detail">{detail}</span> }
            if process.critical { {Icon::Lock} }
            if *victim { {Icon::Warning} }
            if let Some(flag) = flags.first().filter(|_| !process.critical && detail.is_none()) {
                <span class="flag">{flag}</span>
            }
        </button>
    }
}

fn describe(process: &ProcessView, line: interpreter::Argument, victim: bool) -> String {
    let state = match (&process.waiting, process.state) {
        (Some(waiting), _) => say(waiting),
        (None, ProcessState::Finished) => t!("state-finished"),
        (None, ProcessState::Created) => t!("state-created"),
        (None, ProcessState::Running) => t!("state-running", line = line),
        (None, _) => t!("state-ready", line = line),
    };
    let name = &process.name;
    match (process.can_step, victim) {
        (true, _) => t!("token-steppable", name = name, state = state),
        (false, true) => t!("token-victim", name = name, state = state),
        (false, false) => t!("token-still", name = name, state = state),
    }
}
