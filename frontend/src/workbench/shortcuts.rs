//! Keys that run, step and check, even while the cursor is in the editor.

use crate::debugger::{Action, Debugger};
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::EventTarget;
use yew::prelude::*;

/// Listens inside `within`, or on the whole page.
#[hook]
pub fn use_shortcuts(within: Option<NodeRef>, debugger: &Debugger, oncheck: &Callback<()>) {
    let debugger = debugger.clone();
    use_effect_with((within, oncheck.clone()), move |(within, oncheck)| {
        let target = within.as_ref().and_then(NodeRef::get).map(EventTarget::from);
        let target = target.unwrap_or_else(|| crate::glue::window().into());
        let oncheck = oncheck.clone();
        let options = EventListenerOptions::enable_prevent_default();
        let listener = EventListener::new_with_options(&target, "keydown", options, move |event| {
            let Some(event) = event.dyn_ref::<KeyboardEvent>() else { return };
            match (event.key().as_str(), event.ctrl_key() || event.meta_key(), event.shift_key()) {
                ("Enter", true, false) => debugger.act(Action::TogglePlay),
                ("Enter", true, true) => oncheck.emit(()),
                ("F10", false, false) => debugger.act(Action::Step),
                ("F10", true, false) => debugger.act(Action::Back),
                _ => return,
            }
            event.prevent_default();
        });
        move || drop(listener)
    });
}
