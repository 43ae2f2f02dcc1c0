//! Forms that send what is typed to the server, and show its refusal in place.

mod errand;
mod fields;
mod sieve;
pub mod time;

pub use errand::Underway;
pub use fields::{Field, Fields, Shareable, picked_file};
pub use sieve::{use_recalled, use_sieve};

use crate::server::{Call, Trouble};
use crate::widgets::{Dialog, Icon, Tone, notice, setter};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// Makes the request from what has been typed.
pub type Compose = Callback<Fields, Call>;

pub fn compose(call: impl Fn(Fields) -> Call + 'static) -> Compose {
    Callback::from(call)
}

/// For a form without fields.
pub fn fixed(call: Call) -> Compose {
    compose(move |_| call.clone())
}

/// Hands a reply on as the type that it holds.
pub fn reading<T: serde::de::DeserializeOwned>(then: impl Fn(T) + 'static) -> Callback<String> {
    Callback::from(move |reply: String| serde_json::from_str(&reply).into_iter().for_each(&then))
}

#[derive(Clone, PartialEq, Properties)]
pub struct FormProps {
    /// The words on its button.
    pub action: AttrValue,
    pub call: Compose,
    /// Gets the reply's JSON.
    #[prop_or_default]
    pub ondone: Callback<String>,
    /// Shows something of the reply in place of the form.
    #[prop_or_default]
    pub sequel: Option<Callback<String, Html>>,
    #[prop_or_default]
    pub dangerous: bool,
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Form(props: &FormProps) -> Html {
    let (busy, result) = (use_state(|| false), use_state(|| None::<Result<String, Trouble>>));
    let onsubmit = {
        let (busy, result, props) = (busy.clone(), result.clone(), props.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            let Some(fields) = Fields::of(&event).filter(|_| !*busy) else { return };
            let (busy, result, ondone) = (busy.setter(), result.setter(), props.ondone.clone());
            let call = props.call.emit(fields);
            busy.set(true);
            spawn_local(async move {
                let reply = call.send().await;
                busy.set(false);
                result.set(Some(reply.clone()));
                reply.into_iter().for_each(|reply| ondone.emit(reply));
            });
        }
    };
    if let Some((Ok(reply), sequel)) = result.as_ref().zip(props.sequel.as_ref()) {
        return sequel.emit(reply.clone());
    }
    html! {
        <form class="flow" {onsubmit}>
            {props.children.clone()}
            if let (Some(Err(trouble)), false) = (&*result, *busy) {
                <div role="alert">{notice(Tone::Bad, trouble.text.clone())}</div>
            }
            <div class="row">
                <button class={classes!("button", "primary", props.dangerous.then_some("dangerous"))}
                    aria-disabled={busy.to_string()}>{&props.action}</button>
            </div>
        </form>
    }
}

#[derive(PartialEq, Properties)]
pub struct OpenerProps {
    /// The words on the button.
    pub label: AttrValue,
    #[prop_or_default]
    pub title: Option<AttrValue>,
    #[prop_or_default]
    pub icon: Option<Icon>,
    #[prop_or("button".into())]
    pub class: AttrValue,
    #[prop_or_default]
    pub wide: bool,
    /// The dialog's contents, given a way to close it.
    pub contents: Callback<Callback<()>, Html>,
}

/// A button that opens a dialog.
#[component]
pub fn Opener(OpenerProps { label, title, icon, class, wide, contents }: &OpenerProps) -> Html {
    let open = use_state(|| false);
    html! {
        <>
            <button type="button" class={class} onclick={setter(&open, true)}>{icon.map(Html::from)}{label}</button>
            if *open {
                <Dialog title={title.as_ref().unwrap_or(label)} class={classes!(wide.then_some("wide"))} onclose={setter(&open, false)}>
                    {contents.emit(setter(&open, false))}
                </Dialog>
            }
        </>
    }
}

/// The contents of an [`Opener`]: a form, which closes it on success unless it has a sequel.
pub struct Ask(FormProps);

impl Ask {
    pub fn new(action: String, call: Compose, children: Html) -> Self {
        let (action, ondone) = (action.into(), Callback::noop());
        Self(FormProps { action, call, ondone, sequel: None, dangerous: false, children })
    }

    /// For what cannot be undone.
    pub fn warning(action: String, call: Call, consequence: String) -> Self {
        Self::new(action, fixed(call), html! { <p>{consequence}</p> }).dangerous()
    }

    pub fn dangerous(self) -> Self {
        Self(FormProps { dangerous: true, ..self.0 })
    }

    pub fn then(self, ondone: Callback<String>) -> Self {
        Self(FormProps { ondone, ..self.0 })
    }

    pub fn reloading(self, reload: &Callback<()>) -> Self {
        self.then(reload.reform(drop))
    }

    pub fn sequel(self, sequel: impl Fn(String) -> Html + 'static) -> Self {
        Self(FormProps { sequel: Some(sequel.into()), ..self.0 })
    }

    pub fn button(self, label: String, class: &'static str) -> Html {
        self.titled(label.clone(), label, class)
    }

    pub fn titled(self, label: String, title: String, class: &'static str) -> Html {
        let Self(form) = self;
        let contents = move |close: Callback<()>| {
            let (ondone, closes) = (form.ondone.clone(), form.sequel.is_none());
            let ondone = Callback::from(move |reply| {
                if closes {
                    close.emit(());
                }
                ondone.emit(reply);
            });
            html! { <Form ..FormProps { ondone, ..form.clone() } /> }
        };
        html! { <Opener {label} {title} {class} {contents} /> }
    }
}

/// A button that opens a form whose answer stays in the page.
pub fn prompt(
    label: String,
    class: &'static str,
    action: String,
    onsubmit: Callback<Fields>,
    fields: Html,
) -> Html {
    let contents = move |close: Callback<()>| {
        let onsubmit = onsubmit.clone();
        let onsubmit = move |event: SubmitEvent| {
            event.prevent_default();
            Fields::of(&event).into_iter().for_each(|fields| onsubmit.emit(fields));
            close.emit(());
        };
        html! {
            <form class="flow" {onsubmit}>
                {fields.clone()}
                <div class="row"><button class="button primary">{&action}</button></div>
            </form>
        }
    };
    html! { <Opener {label} {class} {contents} /> }
}

/// A table that scrolls sideways on a narrow screen. An empty heading is that of a row's buttons.
pub fn table(label: String, headings: &[String], rows: Vec<Html>) -> Html {
    let heading = |text: &String| match text.is_empty() {
        true => {
            html! { <th scope="col"><span class="for-screen-readers">{t!("table-actions")}</span></th> }
        }
        false => html! { <th scope="col">{text}</th> },
    };
    html! {
        <div class="card scroll" role="region" aria-label={label} tabindex="0">
            <table class="register">
                <thead><tr>{for headings.iter().map(heading)}</tr></thead>
                <tbody>{for rows}</tbody>
            </table>
        </div>
    }
}

/// A part of a page, under a heading with its buttons.
pub fn section(heading: String, buttons: Html, contents: Html) -> Html {
    html! {
        <section class="flow">
            <header class="row"><h2>{heading}</h2><div class="row push">{buttons}</div></header>
            {contents}
        </section>
    }
}

pub fn nothing_yet(text: String) -> Html {
    html! { <p class="nothing-yet muted">{text}</p> }
}

pub fn tag(tone: &'static str, text: String) -> Html {
    html! { <span class={classes!("standing", tone)}>{text}</span> }
}
