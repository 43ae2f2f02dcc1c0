//! The P-code beside its source lines, and one process's stack.

use crate::debugger::{DebuggerProps, Session, find_process};
use crate::stage::{Variables, badge, hue_style};
use crate::widgets::{use_kept_in_view, value_of};
use interpreter::{FrameView, ListedInstruction, ProcessId, ProcessState, ProcessView};
use std::sync::Arc;
use yew::prelude::*;

/// The listing is shown three pages at a time, around the process's next instruction.
const PAGE: usize = 100;
const MAX_FRAMES: usize = 20;
const MAX_CHOICES: usize = 200;

#[component]
pub fn Pcode(DebuggerProps { debugger }: &DebuggerProps) -> Html {
    let session = debugger.session();
    let program = session.as_ref().map(|session| session.program().clone());
    // The memo holds the program, so that no other can come to have its address.
    let listing = use_memo(program.as_ref().map(Arc::as_ptr), |_| {
        (program.as_ref().map(|it| it.listing()).unwrap_or_default(), program.clone())
    });
    let chosen = use_state(|| None::<ProcessId>);
    let list = use_kept_in_view();
    let Some(session) = session else { return Html::default() };
    let processes = &session.snapshot.processes;
    let find = |id: ProcessId| find_process(&session.snapshot, id);
    let shown = chosen.and_then(find).or(session.current_process().and_then(find));
    let Some(shown) = shown.or(processes.first()) else { return Html::default() };
    let page = shown.address as usize / PAGE;
    let window = page.saturating_sub(1) * PAGE..((page + 2) * PAGE).min(listing.0.len());
    let lines = (listing.0.get(window).unwrap_or_default())
        .chunk_by(|a, b| a.line == b.line && b.routine.is_none());
    let frames = session.player.recording().now().frames(shown.id);
    let onchange = {
        let chosen = chosen.setter();
        move |event: Event| chosen.set(value_of(&event).parse().ok())
    };
    html! {
        <div class="pcode">
            <div ref={list} class="listing scroll" tabindex="0" role="group" aria-label={t!("pcode-listing")}>
                {for lines.map(|instructions| source_line(instructions, shown, &session))}
            </div>
            <div class="stack scroll">
                <select class="input" aria-label={t!("pcode-process")} {onchange}>
                    <option selected={chosen.is_none()} value="">{t!("pcode-follow", name = &shown.name)}</option>
                    {for processes.iter().take(MAX_CHOICES).map(|process| html! {
                        <option value={process.id.to_string()} selected={*chosen == Some(process.id)}>
                            {&process.name}
                        </option>
                    })}
                </select>
                <>{for frames.iter().rev().take(MAX_FRAMES).map(|it| frame(it, &session))}</>
                if frames.len() > MAX_FRAMES {
                    <p class="muted">{t!("stage-more", count = frames.len() - MAX_FRAMES)}</p>
                }
            </div>
        </div>
    }
}

fn source_line(instructions: &[ListedInstruction], shown: &ProcessView, session: &Session) -> Html {
    let first = &instructions[0];
    let row = |instruction: &ListedInstruction| {
        let here = session.snapshot.processes.iter().filter(|process| {
            process.address == instruction.address && process.state != ProcessState::Finished
        });
        let current = instruction.address == shown.address;
        html! {
            <p class={current.then_some("hued")} style={current.then(|| hue_style(shown.id))}
                aria-current={current.then_some("step")}>
                <small>{instruction.address}</small>
                <b>{&instruction.mnemonic}</b>
                <span>{&instruction.operand}</span>
                {for here.take(3).map(|process| badge(process.id))}
            </p>
        }
    };
    html! {
        <div class={classes!("statement", first.routine.as_ref().map(|_| "opens-routine"))}>
            <p><small>{session.program().source().locate_line(first.line).line}</small><span>{session.program().source().excerpt(first.line)}</span></p>
            <div class="instructions">{for instructions.iter().map(row)}</div>
        </div>
    }
}

fn frame(frame: &FrameView, session: &Session) -> Html {
    html! {
        <div class="frame">
            <p><code>{&frame.routine}</code><small>{t!("line-number", line = session.line(frame.line))}</small></p>
            <Variables variables={frame.variables.clone()} />
            <div class="operands row" role="group" aria-label={t!("pcode-operands")}>
                <span class="lane-title" aria-hidden="true">{t!("pcode-operands")}</span>
                {for frame.operands.iter().map(|value| html! { <code class="slot full">{value}</code> })}
                if frame.operands.is_empty() { <span class="muted">{t!("pcode-empty")}</span> }
            </div>
        </div>
    }
}
