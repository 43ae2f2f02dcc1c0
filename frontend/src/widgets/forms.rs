//! Helpers for form controls.

use wasm_bindgen::JsValue;
use yew::prelude::*;

/// The value of the input, text area or select that an event came from.
pub fn value_of(event: &Event) -> String {
    let value = event.target().and_then(|it| js_sys::Reflect::get(&it, &"value".into()).ok());
    value.as_ref().and_then(JsValue::as_string).unwrap_or_default()
}

/// A callback that puts one value into a piece of state.
pub fn setter<T: Clone + 'static, E>(state: &UseStateHandle<T>, value: T) -> Callback<E> {
    let state = state.setter();
    Callback::from(move |_| state.set(value.clone()))
}
