//! Run, Pause, Step, Back, Restart and the speed.

use crate::debugger::{Action, Debugger, SPEEDS};
use crate::widgets::{Icon, value_of};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub debugger: Debugger,
    /// More buttons, for the far end of the bar.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Controls(Props { debugger, children }: &Props) -> Html {
    let session = debugger.session();
    let runnable = debugger.is_runnable();
    let playing = session.as_ref().is_some_and(|session| session.playing);
    let at_start = session.as_ref().is_none_or(|it| it.player.recording().position() == 0);
    let ended = debugger.ending().is_some();
    let speed = session.as_ref().map_or(0, |session| session.speed);
    let (icon, label) = match (playing, ended) {
        (true, _) => (Icon::Pause, t!("pause")),
        (false, true) => (Icon::Play, t!("run-again")),
        (false, false) => (Icon::Play, t!("run")),
    };
    let pace =
        SPEEDS.get(speed).map_or_else(|| t!("speed-full"), |&it| t!("speed-steps", steps = it));
    // Buttons are never `disabled`, which would drop the keyboard's focus at the end of a run.
    let button = |icon: Icon, label: String, hint: String, able: bool, action: fn() -> Action| {
        let able = able && runnable;
        html! {
            <button class="button compact" title={hint} aria-disabled={(!able).to_string()}
                onclick={able.then(|| debugger.on(move |_| action()))}>
                {icon}<span>{label}</span>
            </button>
        }
    };
    let onspeed =
        debugger.on(|event: InputEvent| Action::SetSpeed(value_of(&event).parse().unwrap_or(0)));
    html! {
        <div class="controls row" role="group" aria-label={t!("controls")}>
            <button class="button primary run" title={t!("run-hint")}
                aria-disabled={(!runnable).to_string()} onclick={debugger.on(|_| Action::TogglePlay)}>
                {icon}{label}
            </button>
            {button(Icon::Back, t!("back"), t!("back-hint"), !at_start, || Action::Back)}
            {button(Icon::Step, t!("step"), t!("step-hint"), !ended, || Action::Step)}
            {button(Icon::Restart, t!("restart"), t!("restart-hint"), true, || Action::Restart)}
            <label class="speed">
                <input type="range" min="0" max={SPEEDS.len().to_string()} value={speed.to_string()}
                    aria-label={t!("speed")} aria-valuetext={pace.clone()} oninput={onspeed} />
                <span class="muted" aria-hidden="true">{pace}</span>
            </label>
            {children.clone()}
        </div>
    }
}
