//! Tells an author what is not saved and why, and asks what is to become of it.

use super::change::{Action, Backup, Change};
use super::desk::Desk;
use super::outline::Pane;
use super::settings::is_typed;
use crate::unsent::Slot;
use crate::widgets::{Dialog, Tone, notice};
use yew::prelude::*;

/// What the author can do with a change that is stuck.
pub struct Choices {
    pub discard: Callback<Action>,
    pub insist: Callback<Action>,
}

fn button(class: &'static str, label: String, choice: &Callback<Action>, action: &Action) -> Html {
    let action = action.clone();
    html! { <button {class} onclick={choice.reform(move |_| action.clone())}>{label}</button> }
}

fn alert(tone: Tone, contents: Html) -> Html {
    html! { <div role="alert">{notice(tone, contents)}</div> }
}

pub fn news(text: &str, onclick: Callback<MouseEvent>) -> Html {
    alert(
        Tone::Warn,
        html! { <>{text}{" "}<button class="link" {onclick}>{t!("draft-dismiss")}</button></> },
    )
}

pub fn outage(desk: &Desk, reason: &str, is_kept: bool) -> Html {
    let waiting = desk.changes.iter().filter(|change| change.refusal.is_none());
    let waiting: Vec<_> = waiting.map(|change| change.action.description()).collect();
    let text = match is_kept {
        _ if waiting.is_empty() => reason.to_owned(),
        true => t!("draft-kept", reason = reason),
        false => t!("draft-not-kept", reason = reason),
    };
    let waiting = (!waiting.is_empty()).then(|| t!("draft-waiting", changes = waiting));
    alert(Tone::Bad, html! { <>{text}{" "}{waiting}</> })
}

/// The Settings on show have their refusals under their fields.
pub fn refusals(desk: &Desk, pane: &Pane, is_kept: bool, choices: &Choices) -> Html {
    let is_on_show = |action: &Action| match (action, pane) {
        (Action::Configure { id, key, .. }, Pane::Settings(shown)) => {
            id == shown && is_typed(key) && action.target(&desk.draft).is_some()
        }
        _ => false,
    };
    let refusal = |Change { action, refusal, .. }: &Change| {
        let (change, reason) = (action.description(), refusal.clone().unwrap_or_default());
        let contents = html! {
            <>
                {t!("draft-refused", change = change, reason = reason)}
                if !is_kept { {" "}{t!("draft-refused-not-kept")} }
                <div class="row unsaved">
                    {button("button small", t!("draft-try-again"), &choices.insist, action)}
                    {button("button small", t!("draft-discard"), &choices.discard, action)}
                </div>
            </>
        };
        alert(Tone::Bad, contents)
    };
    desk.refused().filter(|change| !is_on_show(&change.action)).map(refusal).collect()
}

/// What is left of a lesson that cannot be opened, as when a co-author has deleted it.
pub fn stranded(slot: &Slot<Backup>) -> Html {
    let copies = slot.copies();
    let changes: Vec<_> = copies.iter().filter_map(|copy| copy.work.changes()).flatten().collect();
    let shown = |Change { action, .. }: &Change| match action {
        Action::Write { text, .. } => {
            text_box(action.description(), Some(text.clone()), String::new(), 8)
        }
        Action::Configure { value, .. } => {
            text_box(action.description(), Some(value.clone()), String::new(), 2)
        }
        _ => html! { <p>{action.description()}</p> },
    };
    html! {
        if !changes.is_empty() {
            <section class="page flow stranded"><p>{t!("draft-stranded")}</p>{for changes.iter().map(shown)}</section>
        }
    }
}

pub fn text_box(label: String, text: Option<String>, absent: String, rows: u8) -> Html {
    let placeholder = text.is_none().then_some(absent);
    html! {
        <label class="field">
            <span>{label}</span>
            <textarea class="input monospaced" readonly=true rows={rows.to_string()} value={text.unwrap_or_default()} {placeholder} />
        </label>
    }
}

pub fn clash(
    desk: &Desk,
    Change { action, .. }: &Change,
    key: usize,
    choices: &Choices,
    onclose: Callback<()>,
) -> Html {
    let editor = action.path().and_then(|path| desk.draft.editors.get(path));
    let saver = editor.map_or_else(|| t!("clash-saved"), |name| t!("clash-theirs", name = name));
    let theirs = button("button", t!("clash-take-theirs"), &choices.discard, action);
    let mine = button("button", t!("clash-keep-mine"), &choices.insist, action);
    let texts = match action {
        Action::Write { path, text } => Some((desk.theirs(path).cloned(), text, 14)),
        Action::Configure { value, .. } => Some((action.target(&desk.draft), value, 3)),
        _ => None,
    };
    let help = t!("clash-help", change = action.description());
    html! {
        <Dialog {key} class={classes!(texts.is_some().then_some("wide"))} title={t!("clash-title")} {onclose}>
            if let Some((their_text, my_text, rows)) = texts {
                <p>{help}{" "}{t!("clash-choose-text")}</p>
                <div class="pair">
                    <div class="flow">{text_box(saver, their_text, t!("clash-deleted"), rows)}{theirs}</div>
                    <div class="flow">{text_box(t!("clash-mine"), Some(my_text.clone()), String::new(), rows)}{mine}</div>
                </div>
            } else {
                <p>{help}{" "}{t!("clash-choose")}</p>
                <div class="row">{theirs}{mine}</div>
            }
        </Dialog>
    }
}
