//! The stage, with what is said about it and how it is stepped.

use super::narration::{Narration, Props};
use super::prompts::{InputPrompt, PickPrompt};
use crate::debugger::{Action, Debugger, Grain, Pause, Session};
use crate::stage::Stage;
use crate::widgets::value_of;
use yew::prelude::*;

#[component]
pub fn Theatre(Props { debugger, welcomes }: &Props) -> Html {
    let session = debugger.session();
    let pause = session.as_ref().and_then(|session| session.player.pause());
    let polls = session.as_ref().is_some_and(|session| session.program().polls_input());
    html! {
        <div class="theatre">
            <Stage {debugger} />
            {match pause.filter(|_| debugger.is_runnable()) {
                Some(Pause::Input(process)) => html! { <InputPrompt key={process} {debugger} {process} /> },
                Some(Pause::Pick(process)) => html! { <PickPrompt {debugger} {process} /> },
                _ if polls => html! { <InputPrompt {debugger} /> },
                _ => Html::default(),
            }}
            <footer>
                <Narration {debugger} welcomes={*welcomes} />
                if let Some(session) = session { {settings(debugger, &session)} }
            </footer>
        </div>
    }
}

fn settings(debugger: &Debugger, session: &Session) -> Html {
    let grain = |grain: Grain, label: String| {
        html! {
            <button aria-pressed={(session.grain == grain).to_string()}
                onclick={debugger.on(move |_| Action::SetGrain(grain))}>{label}</button>
        }
    };
    let seed = session.seed.to_string();
    let onseed = debugger.on(|event: Event| Action::SetSeed(value_of(&event).trim().parse().ok()));
    html! {
        <div class="stepping row">
            <div class="segments" role="group" aria-label={t!("grain")} title={t!("grain")}>
                {grain(Grain::Statement, t!("grain-statement"))}
                {grain(Grain::Instruction, t!("grain-instruction"))}
            </div>
            <Seed shown={seed} fixed={session.seed_is_fixed} onchange={onseed} />
        </div>
    }
}

#[derive(Properties)]
struct SeedProps {
    shown: String,
    fixed: bool,
    onchange: Callback<Event>,
}

/// Redrawing the field at every step of a run would wipe out what is being typed.
impl PartialEq for SeedProps {
    fn eq(&self, other: &Self) -> bool {
        (&self.shown, self.fixed) == (&other.shown, other.fixed)
    }
}

#[component]
fn Seed(SeedProps { shown, fixed, onchange }: &SeedProps) -> Html {
    html! {
        <label class="seed" title={t!("seed-hint")}>
            <span class="muted">{t!("seed")}</span>
            <input class="input" inputmode="numeric" placeholder={shown.clone()} {onchange}
                value={if *fixed { shown.clone() } else { String::new() }} />
        </label>
    }
}
