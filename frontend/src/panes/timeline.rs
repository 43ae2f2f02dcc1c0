//! A lane for each process over the whole run, to scrub through, with the story beside it.

use super::story::StoryList;
use crate::debugger::{Action, Activity, Debugger, DebuggerProps, MAX_LANES, Session};
use crate::stage::{badge, hue_style};
use crate::widgets::{Icon, value_of};
use interpreter::ProcessId;
use std::fmt::Write;
use yew::prelude::*;

/// The width of a lane in its own units. The page stretches it to fit.
const WIDTH: u64 = 2000;
/// The main block's preparations are left out if they take more instructions than this.
const LONG_PRELUDE: usize = 40;

/// How long the lanes of a racing run stand before they are drawn again, in milliseconds.
const RACING_REDRAW: f64 = 200.0;

/// The position at the left edge.
fn origin(session: &Session) -> usize {
    let recording = session.player.recording();
    let prelude = recording.lanes().prelude();
    let margin = recording.choices().len().saturating_sub(prelude) / 10 + 1;
    let origin = if prelude > LONG_PRELUDE { prelude.saturating_sub(margin) } else { 0 };
    if recording.position() < origin { 0 } else { origin }
}

#[component]
pub fn Timeline(DebuggerProps { debugger }: &DebuggerProps) -> Html {
    let Some(session) = debugger.session() else { return Html::default() };
    let recording = session.player.recording();
    let (position, length) = (recording.position(), recording.choices().len());
    let names = recording.lanes().names();
    let origin = origin(&session);
    let percent = |steps: usize| {
        let share = steps.saturating_sub(origin) as f64 / (length - origin).max(1) as f64;
        format!("left: {:.2}%", 100.0 * share)
    };
    let onseek =
        debugger.on(|event: InputEvent| Action::Seek(value_of(&event).parse().unwrap_or(0)));
    let place = t!("timeline-position", position = position, length = length);
    let can_branch = position < length || session.player.loop_start().is_some();
    html! {
        <div class="timeline">
            <div class="chart">
                <div class="row">
                    <span class="muted">{&place}</span>
                    <button class="button small quiet push" onclick={debugger.on(|_| Action::Rewatch)}>
                        {Icon::Play}{t!("timeline-rewatch")}
                    </button>
                    <button class="button small quiet" title={t!("timeline-branch-hint")}
                        aria-disabled={(!can_branch).to_string()} onclick={debugger.on(|_| Action::Branch)}>
                        {Icon::Branch}{t!("timeline-branch")}
                    </button>
                </div>
                <div class="scroll">
                    <div class="lanes">
                        <div class="names">
                            {for (0..).zip(names).map(|(id, name)| html! { <p>{badge(id)}<span>{name}</span></p> })}
                        </div>
                        <div class="tracks">
                            <Tracks {debugger} period={session.is_racing().then(|| (js_sys::Date::now() / RACING_REDRAW) as u64)} />
                            if let Some(start) = session.player.loop_start() {
                                <div class="loop" style={percent(start)} title={t!("story-loop")}>{Icon::Loop}</div>
                            }
                            <div class="future" style={percent(position)} />
                            <Scrubber {origin} {position} {length} label={place} {onseek} />
                        </div>
                    </div>
                    if session.snapshot.processes.len() > MAX_LANES {
                        <p class="muted">{t!("timeline-lane-limit", limit = MAX_LANES)}</p>
                    }
                </div>
                <p class="legend">
                    <span><i class="running" />{t!("timeline-running")}</span>
                    <span><i class="ready" />{t!("timeline-ready")}</span>
                    <span><i class="waiting" />{t!("timeline-waiting")}</span>
                </p>
            </div>
            <StoryList {debugger} />
        </div>
    }
}

#[derive(Properties)]
struct TracksProps {
    debugger: Debugger,
    /// The tracks stay as they are while this does. They cost more to draw than the whole stage.
    period: Option<u64>,
}

impl PartialEq for TracksProps {
    fn eq(&self, other: &Self) -> bool {
        self.period == other.period && (self.period.is_some() || self.debugger == other.debugger)
    }
}

#[component]
fn Tracks(TracksProps { debugger, .. }: &TracksProps) -> Html {
    let Some(session) = debugger.session() else { return Html::default() };
    let (lanes, origin) = (session.player.recording().lanes().names().len(), origin(&session));
    (0..lanes as ProcessId).map(|process| track(process, origin, &session)).collect()
}

fn track(process: ProcessId, origin: usize, session: &Session) -> Html {
    let recording = session.player.recording();
    let length = (recording.choices().len() - origin).max(1) as u64;
    let x = |steps: usize| steps.saturating_sub(origin) as u64 * WIDTH / length;
    let (mut running, mut ready, mut waiting) = (String::new(), String::new(), String::new());
    for (activity, steps) in recording.lanes().stretches(process) {
        let path = match activity {
            Activity::Running => &mut running,
            Activity::Ready => &mut ready,
            Activity::Waiting => &mut waiting,
        };
        write!(path, "M{} 1H{}", x(steps.start), x(steps.end)).ok();
    }
    html! {
        <svg class="hued" style={hue_style(process)} viewBox={format!("0 0 {WIDTH} 2")}
            preserveAspectRatio="none" aria-hidden="true">
            <path class="ready" d={ready} />
            <path class="waiting" d={waiting} />
            <path class="running" d={running} />
        </svg>
    }
}

#[derive(PartialEq, Properties)]
struct ScrubberProps {
    origin: usize,
    position: usize,
    length: usize,
    label: String,
    onseek: Callback<InputEvent>,
}

/// An unseen slider over the lanes, which gives them the mouse, touch and the keyboard.
#[component]
fn Scrubber(props: &ScrubberProps) -> Html {
    let node = use_node_ref();
    // Yew would set the value before the maximum, and the browser would clamp it to the old one.
    use_effect_with(
        (node.clone(), props.position, props.origin, props.length),
        |(node, position, ..)| {
            if let Some(slider) = node.cast::<web_sys::HtmlInputElement>() {
                slider.set_value_as_number(*position as f64);
            }
        },
    );
    html! {
        <input ref={node} type="range" min={props.origin.to_string()} max={props.length.to_string()} oninput={&props.onseek}
            aria-label={t!("timeline")} aria-valuetext={props.label.clone()} />
    }
}
