//! A draft's earlier states: looking at one beside the present, and restoring it.

use super::change::Action;
use super::unsaved::text_box;
use crate::forms::{Opener, nothing_yet, section, table, time};
use crate::server::{Call, address, use_answer};
use crate::widgets::{Icon, Tone, notice, value_of};
use api::authoring::{Cause, Draft, PastDraft, PastFiles};
use std::collections::BTreeSet;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub draft: Rc<Draft>,
    pub onact: Callback<Action>,
}

fn loading() -> Html {
    html! { <p class="muted" role="status">{t!("server-loading")}</p> }
}

fn named(name: &str) -> String {
    if name.is_empty() { t!("import-former-author") } else { name.to_owned() }
}

#[component]
pub fn History(Props { draft, onact }: &Props) -> Html {
    // The revision is in the address only so that a save has the list read again.
    let path = format!("shelf/{}/history?after={}", draft.lesson.id, draft.lesson.revision);
    let row = |past: &PastDraft| {
        let (draft, onact, revision) = (draft.clone(), onact.clone(), past.revision);
        let contents =
            move |close| html! { <Past draft={draft.clone()} {revision} onact={&onact} {close} /> };
        let (name, until) = (named(&past.replacer), time::shown(past.replaced_at));
        let sequel = match past.cause {
            Cause::Editing => t!("history-editing", name = name),
            Cause::Removal => t!("history-removal", name = name),
            Cause::Import => t!("history-import", name = name),
            Cause::Restoration => t!("history-restoration", name = name),
        };
        let files = t!("history-files", file = &past.changed_file, others = past.changed_files - 1);
        html! {
            <tr key={revision}>
                <th scope="row">{&until}</th>
                <td>{named(&past.editor)}</td>
                <td>{sequel}<br /><small class="muted">{files}</small></td>
                <td>
                    <Opener class="button quiet small" label={t!("history-look")} wide=true {contents}
                        title={t!("history-title", time = until)} />
                </td>
            </tr>
        }
    };
    let headings = [t!("history-until"), t!("history-editor"), t!("history-sequel"), String::new()];
    let list = match use_answer::<Vec<PastDraft>>(Call::get(path)).0 {
        None => loading(),
        Some(Err(trouble)) => notice(Tone::Warn, trouble.text),
        Some(Ok(states)) if states.is_empty() => nothing_yet(t!("history-none")),
        Some(Ok(states)) => table(t!("history"), &headings, states.iter().map(row).collect()),
    };
    let contents = html! { <><p class="muted">{t!("history-help")}</p>{list}</> };
    html! { <div class="card scroll sheet flow past-drafts">{section(t!("history"), Html::default(), contents)}</div> }
}

#[derive(PartialEq, Properties)]
struct PastProps {
    draft: Rc<Draft>,
    revision: i64,
    onact: Callback<Action>,
    close: Callback<()>,
}

#[component]
fn Past(PastProps { draft, revision, onact, close }: &PastProps) -> Html {
    let (lesson, chosen) = (&draft.lesson.id, use_state(String::new));
    let past =
        match use_answer::<PastFiles>(Call::get(format!("shelf/{lesson}/history/{revision}"))).0 {
            None => return loading(),
            Some(Err(trouble)) => return notice(Tone::Warn, trouble.text),
            Some(Ok(past)) => past,
        };
    let paths = past.digests.keys().chain(draft.digests.keys());
    let changed: BTreeSet<_> =
        paths.filter(|path| past.digests.get(*path) != draft.digests.get(*path)).collect();
    let Some(&path) = changed.get(&*chosen).or(changed.first()) else {
        return nothing_yet(t!("history-same"));
    };
    let side = |label: String, file: Option<&Option<String>>| {
        let absent = if file.is_some() { t!("history-not-text") } else { t!("history-no-file") };
        text_box(label, file.cloned().flatten(), absent, 14)
    };
    let doing = |action: Action| {
        let onact = onact.clone();
        close.reform(move |_| onact.emit(action.clone()))
    };
    let restore_file = past.files.get(path).cloned().flatten().map(|text| {
        let onclick = doing(Action::Write { path: path.clone(), text });
        html! { <button class="button" {onclick}>{t!("history-restore-file")}</button> }
    });
    let options = changed
        .iter()
        .map(|&it| html! { <option value={it.clone()} selected={it == path}>{it}</option> });
    let onchange = move |event: Event| chosen.set(value_of(&event));
    html! {
        <>
            <label class="field">
                <span>{t!("history-changed", count = changed.len())}</span>
                <select class="input" {onchange}>{for options}</select>
            </label>
            <div class="pair">
                {side(t!("history-then"), past.files.get(path))}
                {side(t!("history-now"), draft.files.get(path))}
            </div>
            <div class="row">
                <button class="button primary" onclick={doing(Action::RestoreDraft { revision: *revision })}>{t!("history-restore")}</button>
                {restore_file}
                <a class="button quiet push" href={address(&format!("shelf/{lesson}/archive?revision={revision}"))} download="">
                    {Icon::Save}{t!("shelf-export")}
                </a>
            </div>
        </>
    }
}
