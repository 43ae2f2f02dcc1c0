//! The steps that mattered, told in order around the present. A click goes to one.

use crate::debugger::{Action, DebuggerProps, Event};
use crate::stage::badge;
use crate::widgets::{Icon, rove, use_kept_in_view};
use std::rc::Rc;
use yew::prelude::*;

/// Lines on each side of the present. A short run is told whole; fewer keep a long one quick.
const REACH_SHORT_RUN: usize = 100;
const REACH_LONG_RUN: usize = 20;
const REACH_PLAYING: usize = 12;
const SHORT_RUN: usize = 600;

#[component]
pub fn StoryList(DebuggerProps { debugger }: &DebuggerProps) -> Html {
    let list = use_kept_in_view();
    let onseek = use_memo((), |()| debugger.on(Action::Seek));
    let Some(session) = debugger.session() else { return Html::default() };
    if session.is_racing() {
        return html! { <div class="story scroll"><p class="muted">{t!("story-racing")}</p></div> };
    }
    let (story, position) = (session.player.story(), session.player.recording().position());
    let reach = match session.player.recording().choices().len() {
        _ if session.playing => REACH_PLAYING,
        ..=SHORT_RUN => REACH_SHORT_RUN,
        _ => REACH_LONG_RUN,
    };
    let is_told = |event: &&Rc<Event>| !event.happening.told.is_empty();
    let mut events: Vec<_> = story.before(position).filter(is_told).take(reach).collect();
    let current = events.first().map(|event| event.position);
    events.reverse();
    events.extend(story.after(position).filter(is_told).take(reach));
    let in_loop = |event: &Event| session.player.loop_start().is_some_and(|it| event.position > it);
    let lines = events.iter().enumerate().map(|(index, &event)| {
        html! {
            <Line key={event.position} event={event.clone()} line={session.line(event.line)} onseek={&*onseek}
                current={Some(event.position) == current} ahead={event.position > position}
                in_loop={in_loop(event)}
                opens_loop={in_loop(event) && (index == 0 || !in_loop(events[index - 1]))}
                is_stop={current.map_or(index == 0, |current| current == event.position)} />
        }
    });
    html! {
        <div ref={list} class="story scroll">
            if events.is_empty() {
                <p class="muted">{t!("story-none")}</p>
            } else {
                <ol class="plain-list" aria-label={t!("story")} onkeydown={rove}>{for lines}</ol>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct LineProps {
    event: Rc<Event>,
    line: interpreter::Argument,
    current: bool,
    ahead: bool,
    in_loop: bool,
    opens_loop: bool,
    /// The list is one stop for Tab; the arrow keys move within it.
    is_stop: bool,
    onseek: Callback<usize>,
}

#[component]
fn Line(props: &LineProps) -> Html {
    let Event { position, process, name, happening, .. } = &*props.event;
    let position = *position;
    html! {
        <li class={classes!(props.ahead.then_some("ahead"), props.in_loop.then_some("in-loop"))}>
            if props.opens_loop { <p class="loop-title">{Icon::Loop}{t!("story-loop")}</p> }
            <button aria-current={props.current.then_some("step")} data-roving=""
                tabindex={if props.is_stop { "0" } else { "-1" }}
                onclick={props.onseek.reform(move |_| position)}>
                {badge(*process)}
                <span>{t!("story-line", name = name, phrases = happening.told.clone())}</span>
                <small>{t!("line-number", line = props.line.clone())}</small>
            </button>
        </li>
    }
}
