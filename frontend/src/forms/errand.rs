//! Starts long work on the server, and shows its progress and then its conclusion.

use crate::server::{Call, Trouble};
use crate::widgets::{Tone, notice};
use api::authoring::{Conclusion, Errand};
use gloo_timers::future::TimeoutFuture;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

const POLL_MILLISECONDS: u32 = 300;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Sent once, when this is first shown.
    pub start: Call,
    pub label: AttrValue,
    /// Shows the errand with this id, once it has concluded.
    pub concluded: Callback<(i64, Conclusion), Html>,
    #[prop_or_default]
    pub ondone: Callback<()>,
}

#[component]
pub fn Underway(Props { start, label, concluded, ondone }: &Props) -> Html {
    let state = use_state(|| None::<Result<Errand, Trouble>>);
    let (setter, start, ondone) = (state.setter(), start.clone(), ondone.clone());
    use_effect_with((), move |()| {
        let shown = Rc::new(());
        let still_shown = Rc::downgrade(&shown);
        spawn_local(async move {
            let mut latest = start.read::<Errand>().await;
            setter.set(Some(latest.clone()));
            while let (Ok(Errand { id, conclusion: None, .. }), 1..) =
                (&latest, still_shown.strong_count())
            {
                TimeoutFuture::new(POLL_MILLISECONDS).await;
                match Call::get(format!("errands/{id}")).read().await {
                    Err(Trouble { passing: true, .. }) => continue,
                    reply => latest = reply,
                }
                setter.set(Some(latest.clone()));
            }
            ondone.emit(());
        });
        move || drop(shown)
    });
    let progress = |done: i64, total: i64| {
        html! {
            <label class="overall">
                <progress max={total.max(1).to_string()} value={done.to_string()} />
                <span>{t!("errand-progress", label = label.as_str(), done = done, total = total)}</span>
            </label>
        }
    };
    let contents = match (*state).clone() {
        None => progress(0, 0),
        Some(Err(trouble)) => notice(Tone::Bad, trouble.text),
        Some(Ok(Errand { id, done, total, conclusion })) => match conclusion {
            None => progress(done, total),
            Some(Conclusion::Interrupted) => notice(Tone::Warn, t!("errand-interrupted")),
            Some(conclusion) => concluded.emit((id, conclusion)),
        },
    };
    html! { <div class="flow" role="status">{contents}</div> }
}
