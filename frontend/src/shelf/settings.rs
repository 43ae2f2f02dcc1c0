//! An exercise's keys in `lesson.toml`, as a form.

use super::change::Action;
use super::desk::Desk;
use crate::course::kind_label;
use crate::forms::{nothing_yet, prompt};
use crate::text::rich;
use crate::widgets::{Icon, value_of};
use api::Kind;
use interpreter::message;
use serde_json::json;
use yew::prelude::*;

const WAIVED: &str = r#"["no-starvation"]"#;

/// How a TOML value is typed in a field. Its plain strings and arrays are also JSON.
#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Words,
    Text,
    /// Of a target that is `{ output = "..." }`.
    Output,
    Toml,
}

impl Shape {
    /// None if the value is written in some other way, and has to be shown as it is.
    fn typed(self, toml: &str) -> Option<String> {
        match self {
            _ if toml.is_empty() => Some(String::new()),
            Self::Words => Some(serde_json::from_str::<Vec<String>>(toml).ok()?.join(", ")),
            Self::Text => serde_json::from_str(toml).ok(),
            Self::Output => serde_json::from_str(toml.strip_suffix('}')?.split_once('=')?.1).ok(),
            Self::Toml => None,
        }
    }

    fn toml(self, typed: &str) -> String {
        match self {
            Self::Output => format!("{{ output = {} }}", json!(typed)),
            _ if typed.trim().is_empty() => String::new(),
            Self::Words => {
                let words = typed.split([',', ' ']).filter(|word| !word.is_empty());
                format!(
                    "[{}]",
                    words.map(|word| json!(word).to_string()).collect::<Vec<_>>().join(", ")
                )
            }
            Self::Text => json!(typed).to_string(),
            Self::Toml => typed.to_owned(),
        }
    }
}

#[derive(PartialEq, Properties)]
struct SettingProps {
    name: &'static str,
    label: String,
    help: String,
    shape: Shape,
    toml: String,
    refusal: Option<String>,
    onset: Callback<String>,
}

/// Shows what was typed for as long as that means the present value, so that typing is not tidied.
#[component]
fn Setting(SettingProps { name, label, help, shape, toml, refusal, onset }: &SettingProps) -> Html {
    let typed = use_mut_ref(|| None::<(Shape, String)>);
    let own = typed.borrow().clone().filter(|(shape, text)| shape.toml(text).trim() == toml.trim());
    let (shape, value) = own.or_else(|| Some((*shape, shape.typed(toml)?))).unwrap_or_else(|| {
        (Shape::Toml, toml.split('\n').map(str::trim).collect::<Vec<_>>().join(" "))
    });
    let oninput = onset.reform(move |event: InputEvent| {
        let text = value_of(&event);
        typed.replace(Some((shape, text.clone())));
        shape.toml(&text)
    });
    html! {
        <label class="field">
            <span>{label}</span>
            <input class="input" name={*name} autocomplete="off" spellcheck="false" {value} {oninput}
                aria-invalid={refusal.is_some().to_string()} />
            <small>{help}</small>
            if let Some(reason) = refusal { <small class="refused" role="alert">{t!("settings-refused", reason = reason)}</small> }
        </label>
    }
}

struct Keys<'a> {
    desk: &'a Desk,
    id: &'a str,
    onact: &'a Callback<Action>,
}

impl Keys<'_> {
    fn value(&self, key: &str) -> String {
        self.desk.setting(self.id, key).0
    }

    fn setter(&self, key: &'static str) -> Callback<String> {
        let id = self.id.to_owned();
        self.onact.reform(move |value| Action::Configure {
            id: id.clone(),
            key: key.to_owned(),
            value,
        })
    }

    fn field(&self, key: &'static str, shape: Shape, label: String, help: String) -> Html {
        let (toml, refusal) = self.desk.setting(self.id, key);
        html! { <Setting name={key} {label} {help} {shape} {toml} {refusal} onset={self.setter(key)} /> }
    }

    fn of_write(&self) -> Html {
        let is_waived = self.value("waive").contains("no-starvation");
        let onchange = self
            .setter("waive")
            .reform(move |_| if is_waived { String::new() } else { WAIVED.to_owned() });
        let offers_c = self.value("c") != "false";
        let onswitch =
            self.setter("c").reform(move |_| if offers_c { "false" } else { "" }.to_owned());
        html! {
            <>
                <p class="muted">{rich(&t!("settings-write-help"))}</p>
                {self.field("allow", Shape::Words, t!("settings-allow"), t!("settings-allow-help"))}
                {self.field("forbid", Shape::Words, t!("settings-forbid"), t!("settings-forbid-help"))}
                {self.field("shared", Shape::Words, t!("settings-shared"), t!("settings-shared-help"))}
                {self.field("readable", Shape::Words, t!("settings-readable"), t!("settings-readable-help"))}
                {self.field("hidden", Shape::Toml, t!("settings-hidden"), t!("settings-hidden-help"))}
                {self.field("states", Shape::Toml, t!("settings-states"), t!("settings-states-help"))}
                <label class="tick"><input type="checkbox" checked={is_waived} {onchange} />{t!("settings-waive")}</label>
                <label class="tick"><input type="checkbox" checked={offers_c} onchange={onswitch} />{t!("settings-c")}</label>
            </>
        }
    }

    fn of_break(&self) -> Html {
        let is_output = self.value("target").starts_with('{');
        let targets = [
            (json!("assertion").to_string(), message!("target-assertion")),
            (json!("mutual-exclusion").to_string(), message!("target-mutual-exclusion")),
            (json!("runtime-error").to_string(), message!("target-runtime-error")),
            (json!("deadlock").to_string(), message!("target-deadlock")),
            (
                if is_output { self.value("target") } else { Shape::Output.toml("") },
                message!("settings-target-output"),
            ),
        ];
        let options = targets.into_iter().map(|(value, label)| {
            let selected = value == self.value("target");
            html! { <option {value} {selected}>{crate::text::say(&label)}</option> }
        });
        html! {
            <>
                <label class="field">
                    <span>{t!("break-goal")}</span>
                    <select class="input" onchange={self.setter("target").reform(|event| value_of(&event))}>{for options}</select>
                </label>
                if is_output { {self.field("target", Shape::Output, t!("settings-output"), t!("settings-output-help"))} }
            </>
        }
    }
}

/// Whether the key is always set in a text field, and not by a tick or a menu.
pub fn is_typed(key: &str) -> bool {
    !matches!(key, "waive" | "c" | "target")
}

pub fn settings(desk: &Desk, id: &str, onact: &Callback<Action>) -> Html {
    let draft = &desk.draft;
    let Some(at) = draft.exercises.iter().position(|it| it.id == id) else {
        return nothing_yet(t!("file-choose"));
    };
    let keys = Keys { desk, id, onact };
    let kind = draft.exercises[at].kind;
    let mover = |to: Option<usize>, icon: Icon, label: String| {
        let edit = to
            .filter(|to| *to < draft.exercises.len())
            .map(|to| Action::MoveExercise { id: id.to_owned(), to });
        let onclick = edit.map(|edit| onact.reform(move |_| edit.clone()));
        html! { <button class="button" disabled={onclick.is_none()} {onclick}>{icon}{label}</button> }
    };
    let removal = Action::RemoveExercise { id: id.to_owned() };
    let (remove, warning) =
        (onact.reform(move |_| removal.clone()), html! { <p>{t!("settings-remove-warning")}</p> });
    html! {
        <section key={id} class="card scroll sheet flow">
            <h2>{t!("settings-title", kind = kind_label(kind).1, id = id)}</h2>
            if kind == Kind::Write { {keys.of_write()} }
            if kind == Kind::Break { {keys.of_break()} }
            if kind != Kind::Quiz { {keys.field("input", Shape::Text, t!("settings-input"), t!("settings-input-help"))} }
            <div class="row">
                {mover(at.checked_sub(1), Icon::Up, t!("settings-earlier"))}
                {mover(Some(at + 1), Icon::Down, t!("settings-later"))}
                {prompt(t!("settings-remove"), "button push", t!("form-delete"), remove, warning)}
            </div>
        </section>
    }
}

#[test]
fn fields_and_toml_say_the_same() {
    let cases = [
        (Shape::Words, "semaphores, swap", r#"["semaphores", "swap"]"#),
        (Shape::Text, r#"1 "a""#, r#""1 \"a\"""#),
        (Shape::Output, "a=b", r#"{ output = "a=b" }"#),
        (Shape::Words, "", ""),
    ];
    for (shape, typed, toml) in cases {
        assert_eq!((shape.toml(typed).as_str(), shape.typed(toml).as_deref()), (toml, Some(typed)));
    }
    assert_eq!(Shape::Words.typed("['a']"), None);
}
