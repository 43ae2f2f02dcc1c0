//! Variables, which flash when the latest step read or wrote them.

use crate::debugger::Event;
use interpreter::VariableView;
use std::rc::Rc;
use yew::prelude::*;

const MAX_CELLS: usize = 64;
const MAX_GROUPS: usize = 100;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub variables: Vec<VariableView>,
    #[prop_or_default]
    pub clock: Option<i64>,
    #[prop_or_default]
    pub latest: Vec<Rc<Event>>,
}

#[component]
pub fn Variables(Props { variables, clock, latest }: &Props) -> Html {
    let groups = variables.chunk_by(|a, b| a.root == b.root);
    let hidden = groups.clone().count().saturating_sub(MAX_GROUPS);
    html! {
        if !variables.is_empty() || clock.is_some() {
            <dl class="variables">
                if let Some(clock) = clock {
                    <div><dt>{t!("stage-clock")}</dt><dd><span class="cell">{clock}</span></dd></div>
                }
                {for groups.take(MAX_GROUPS).map(|parts| group(parts, latest))}
            </dl>
            if hidden > 0 { <p class="muted">{t!("stage-more", count = hidden)}</p> }
        }
    }
}

/// One declared variable: a cell for a scalar, or a row of them for an array or a record.
fn group(parts: &[VariableView], latest: &[Rc<Event>]) -> Html {
    let hidden = parts.len().saturating_sub(MAX_CELLS);
    html! {
        <div>
            <dt>{&parts[0].root}</dt>
            <dd>
                {for parts.iter().take(MAX_CELLS).map(|part| cell(part, latest))}
                if hidden > 0 { <span class="muted">{t!("stage-more", count = hidden)}</span> }
            </dd>
        </div>
    }
}

fn cell(variable: &VariableView, latest: &[Rc<Event>]) -> Html {
    let name = &variable.name;
    let written = latest.iter().rev().find(|event| event.happening.written.contains(name));
    let read = latest.iter().rev().find(|event| event.happening.read.contains(name));
    let access = match (written, read) {
        (Some(event), _) => Some(("written", t!("access-written"), event.position)),
        (None, Some(event)) => Some(("read", t!("access-read"), event.position)),
        (None, None) => None,
    };
    let part = name.strip_prefix(&variable.root).unwrap_or(name);
    html! {
        <span class={classes!("cell", access.as_ref().map(|access| access.0))} data-variable={name.clone()}>
            if !part.is_empty() { <small>{part}</small> }
            <span class="value">{&variable.value}</span>
            // A new key makes a new element, whose animation starts afresh.
            if let Some((_, word, position)) = access { <em key={position}>{word}</em> }
        </span>
    }
}
