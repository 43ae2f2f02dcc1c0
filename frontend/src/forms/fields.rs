//! Inputs, and reading what they hold.

use crate::glue::window;
use crate::widgets::Icon;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, FormData, HtmlInputElement};
use yew::prelude::*;

/// What a form held when it was submitted.
pub struct Fields(FormData);

impl Fields {
    pub fn of(event: &SubmitEvent) -> Option<Self> {
        FormData::new_with_form(&event.target_dyn_into()?).ok().map(Self)
    }

    pub fn text(&self, name: &str) -> String {
        self.0.get(name).as_string().unwrap_or_default()
    }

    pub fn number(&self, name: &str) -> Option<i64> {
        self.text(name).parse::<f64>().ok().map(|number| number as i64)
    }

    pub fn time(&self, name: &str) -> Option<i64> {
        super::time::from_input(&self.text(name))
    }

    /// The last moment of the minute, so that 23:59 lasts until midnight.
    pub fn deadline(&self, name: &str) -> Option<i64> {
        self.time(name).map(|time| if time < 0 { time } else { time + 59_999 })
    }

    pub fn file(&self, name: &str) -> wasm_bindgen::JsValue {
        self.0.get(name)
    }
}

/// Takes the file out of an input, so that choosing the same one again is a change too.
pub fn picked_file(event: &Event) -> Option<File> {
    let input = event.target_dyn_into::<HtmlInputElement>()?;
    let file = input.files()?.get(0);
    input.set_value("");
    file
}

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub name: AttrValue,
    pub label: AttrValue,
    #[prop_or("text".into())]
    pub kind: AttrValue,
    /// What it holds at first.
    #[prop_or_default]
    pub initial: AttrValue,
    #[prop_or_default]
    pub help: Option<AttrValue>,
    #[prop_or_default]
    pub optional: bool,
    #[prop_or("off".into())]
    pub autocomplete: AttrValue,
    #[prop_or_default]
    pub accept: Option<AttrValue>,
}

#[component]
pub fn Field(props: &FieldProps) -> Html {
    let FieldProps { name, label, kind, initial, help, optional, autocomplete, accept } = props;
    let input = use_node_ref();
    use_effect_with((input.clone(), initial.clone()), |(input, initial)| {
        let Some(input) = input.cast::<HtmlInputElement>() else { return };
        input.set_default_value(initial);
        // A dialog gives its focus to the first field that asks for it.
        if input.closest("dialog").is_ok_and(|dialog| dialog.is_some()) {
            input.set_attribute("autofocus", "").ok();
        }
    });
    let is_username = name == "username";
    html! {
        <label class="field">
            <span>{label}</span>
            <input ref={input} class="input" {name} type={kind} required={!optional} {autocomplete} {accept}
                autocapitalize={is_username.then_some("off")} spellcheck="false" />
            if let Some(help) = help { <small>{help}</small> }
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct ShareableProps {
    pub label: AttrValue,
    pub text: AttrValue,
    #[prop_or_default]
    pub help: Option<AttrValue>,
}

/// Text to pass on, with a button that copies it.
#[component]
pub fn Shareable(ShareableProps { label, text, help }: &ShareableProps) -> Html {
    let (input, copied) = (use_node_ref(), use_state(|| None::<AttrValue>));
    let onclick = {
        let (input, copied, text) = (input.clone(), copied.setter(), text.clone());
        move |_| {
            input.cast::<HtmlInputElement>().inspect(|input| input.select());
            // Over plain HTTP there is no clipboard, and selecting the text must do.
            if window().is_secure_context() {
                let (written, copied, text) = (
                    window().navigator().clipboard().write_text(&text),
                    copied.clone(),
                    text.clone(),
                );
                spawn_local(async move {
                    copied.set(JsFuture::from(written).await.is_ok().then_some(text))
                });
            }
        }
    };
    html! {
        <div class="field">
            <span>{label}</span>
            <div class="row shareable">
                <input ref={input} class="input" readonly=true value={text} aria-label={label} />
                <button type="button" class="button" {onclick}>
                    if copied.as_ref() == Some(text) { {Icon::Tick}{t!("form-copied")} } else { {t!("form-copy")} }
                </button>
            </div>
            if let Some(help) = help { <small>{help}</small> }
        </div>
    }
}
