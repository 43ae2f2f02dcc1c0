//! What stands above the editor: the buttons, the program's files, and remarks on opening them.

use super::desk::{Change, Guess};
use super::encoding::ENCODINGS;
use super::files::{self, Picked};
use super::options::dialect_name;
use super::project::Project;
use crate::widgets::{Icon, Tone, notice, value_of};
use crate::workbench::Compiled;
use std::rc::Rc;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Sheet {
    Gallery,
    Options,
    Share,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub project: Rc<Project>,
    pub compiled: Rc<Compiled>,
    /// The included file on show; empty for the main one.
    pub file: String,
    pub remark: Option<String>,
    pub guess: Option<Guess>,
    pub onchange: Callback<Change>,
    pub onsheet: Callback<Sheet>,
}

#[component]
pub fn Toolbar(props: &Props) -> Html {
    let Props { project, compiled, remark, guess, onchange, onsheet, .. } = props;
    let picker = use_node_ref();
    let tool = |icon: Icon, label: String, onclick: Callback<MouseEvent>| {
        html! { <button class="button quiet compact" title={label.clone()} {onclick}>{icon}<span>{label}</span></button> }
    };
    let show = |sheet: Sheet| onsheet.reform(move |_| sheet);
    let pick = {
        let picker = picker.clone();
        Callback::from(move |_| picker.cast::<HtmlElement>().iter().for_each(HtmlElement::click))
    };
    let save = {
        let (project, file, dialect) = (project.clone(), props.file.clone(), compiled.dialect);
        Callback::from(move |_| files::save(&project, &file, dialect))
    };
    let onpicked = {
        let onchange = onchange.clone();
        move |event: Event| {
            wasm_bindgen_futures::spawn_local(open(event.target_unchecked_into(), onchange.clone()))
        }
    };
    let options = project.options;
    let dialect = dialect_name(compiled.dialect);
    let meaning = [
        Some(dialect),
        options.semaphores.map(|it| it.name()),
        options.monitors.map(|it| it.name()),
    ];
    let meaning = meaning.into_iter().flatten().collect::<Vec<_>>().join(" · ");
    let said = (remark.is_some() || guess.is_some()).then(|| {
        html! { <>{remark.as_ref().map(|it| html! { <p>{it}</p> })}{guess.as_ref().map(|it| encodings(it, onchange))}</> }
    });
    html! {
        <>
            <div class="toolbar row">
                <button class="button quiet" onclick={show(Sheet::Gallery)}>{Icon::Gallery}{t!("examples")}</button>
                {tool(Icon::Open, t!("file-open"), pick)}
                {tool(Icon::Save, t!("file-save"), save)}
                {tool(Icon::Link, t!("share"), show(Sheet::Share))}
                <button class="button quiet compact meaning push" title={t!("options")} onclick={show(Sheet::Options)}>
                    {Icon::Sliders}<span>{t!("options")}</span>{" "}<small>{meaning}</small>
                </button>
                <input ref={picker} type="file" multiple=true hidden=true onchange={onpicked} />
            </div>
            <div class="remark" role="alert">
                if let Some(said) = said {
                    {notice(Tone::Warn, said)}
                    <button class="button quiet square" aria-label={t!("close")}
                        onclick={onchange.reform(|_| Change::Remark(None))}>{Icon::Close}</button>
                }
            </div>
            if !(project.folder.files.is_empty() && compiled.missing.is_empty()) { {file_row(props)} }
        </>
    }
}

async fn open(picker: HtmlInputElement, onchange: Callback<Change>) {
    let Some(list) = picker.files().filter(|list| list.length() > 0) else { return };
    onchange.emit(match Picked::read(&list).await {
        Ok(picked) => Change::Picked(picked.into()),
        Err(problem) => Change::Remark(Some(problem)),
    });
    // Otherwise picking the same file again would do nothing.
    picker.set_value("");
}

fn encodings(guess: &Guess, onchange: &Callback<Change>) -> Html {
    let names = guess.picked.doubt().map(|(names, _)| names).unwrap_or_default();
    let option = |name| html! { <option selected={name == guess.encoding}>{name}</option> };
    html! {
        <label>
            {t!("file-encoding", count = names.len(), names = names)}{" "}
            <select class="input" onchange={onchange.reform(|event: Event| Change::Encoding(value_of(&event)))}>
                {for ENCODINGS.map(option)}
            </select>
        </label>
    }
}

fn file_row(Props { project, compiled, file, onchange, .. }: &Props) -> Html {
    let send = |change: fn(String) -> Change, name: &str| {
        let name = name.to_owned();
        onchange.reform(move |_: MouseEvent| change(name.clone()))
    };
    let tab = |name: &str, label: String| {
        html! {
            <button class="button quiet small" aria-pressed={(name == file).to_string()}
                onclick={send(Change::Show, name)}>{label}</button>
        }
    };
    let missing = |name: &String| {
        html! {
            <button class="button small missing" title={t!("file-add-hint")} onclick={send(Change::Add, name)}>
                {t!("file-add", name = name)}
            </button>
        }
    };
    let remove = {
        let (remove, question) =
            (send(Change::Remove, file), t!("file-remove-question", name = file));
        move |event| {
            if crate::glue::window().confirm_with_message(&question) == Ok(true) {
                remove.emit(event);
            }
        }
    };
    html! {
        <div class="file-row row" role="group" aria-label={t!("files")}>
            {tab("", project.file_name(compiled.dialect))}
            <>{for project.folder.files.keys().map(|name| tab(name, name.clone()))}</>
            <>{for compiled.missing.iter().map(missing)}</>
            if !file.is_empty() {
                <button class="button quiet small push" onclick={remove}>{t!("file-remove")}</button>
            }
        </div>
    }
}
