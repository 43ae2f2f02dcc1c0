//! The playground page: a workbench, with examples, drafts, files, options and share links.

mod desk;
mod drafts;
mod files;
mod gallery;
mod link;
mod options;
mod project;
mod share;

pub use link::Link;
pub use project::Project;

use crate::debugger::{Action, use_debugger};
use crate::shell::use_title;
use crate::stage::NegativeCounts;
use crate::widgets::{Icon, Tone, notice, setter};
use crate::workbench::{Workbench, use_compiled};
use crate::{glue, storage};
use desk::{Change, Desk};
use gallery::Gallery;
use gloo_events::EventListener;
use options::OptionsDialog;
use share::ShareDialog;
use std::rc::Rc;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

const NEGATIVE_COUNTS_KEY: &str = "cobegin.negative-counts.v1";

#[derive(Clone, Copy, PartialEq)]
enum Sheet {
    Gallery,
    Options,
    Share,
}

#[component]
pub fn Playground() -> Html {
    use_title(t!("playground"));
    let desk = use_reducer(Desk::restore);
    let sheet = use_state(|| None::<Sheet>);
    let negative = use_state(|| storage::load(NEGATIVE_COUNTS_KEY).unwrap_or(false));
    let compiled = use_compiled(&desk.document, desk.project.options);
    let debugger = use_debugger(compiled.program.as_ref(), &desk.project.input);
    let onchange = use_callback(desk.dispatcher(), |change, desk| desk.dispatch(change));
    let onsheet = use_callback(sheet.setter(), |opened, sheet| sheet.set(Some(opened)));

    use_effect_with(onchange.clone(), |onchange| {
        let onchange = onchange.clone();
        let follow = move |_: &Event| onchange.emit(Change::FollowedLink);
        let listener = EventListener::new(&glue::window(), "hashchange", follow);
        move || drop(listener)
    });
    use_effect_with(desk.arrival.as_ref().map(Rc::as_ptr), {
        let (arrival, debugger) = (desk.arrival.clone(), debugger.clone());
        move |_| {
            let Some(arrival) = arrival else { return };
            debugger.act(Action::SetSeed(arrival.seed));
            if let Some(run) = arrival.run.clone() {
                debugger.act(Action::Load(run.into()));
            }
        }
    });

    let (project, onclose) = (&desk.project, setter(&sheet, None));
    let dialog = sheet.map(|sheet| match sheet {
        Sheet::Gallery => html! { <Gallery current={project} onopen={onchange.reform(Change::Opened)} {onclose} /> },
        Sheet::Share => html! { <ShareDialog {project} debugger={&debugger} {onclose} /> },
        Sheet::Options => {
            let state = negative.setter();
            let onnegative = move |negative: bool| {
                storage::save(NEGATIVE_COUNTS_KEY, &negative);
                state.set(negative);
            };
            html! {
                <OptionsDialog {project} onchange={onchange.reform(Change::Adjusted)}
                    negative_counts={*negative} {onnegative} {onclose} />
            }
        }
    });
    let toolbar =
        html! { <Toolbar {project} remark={desk.remark.clone()} onchange={&onchange} {onsheet} /> };
    html! {
        <div class="playground">
            <h1 class="for-screen-readers">{t!("playground")}</h1>
            <ContextProvider<NegativeCounts> context={NegativeCounts(*negative)}>
                <Workbench document={&desk.document} onchange={onchange.reform(Change::Typed)}
                    {compiled} {debugger} {toolbar} owns_page=true />
            </ContextProvider<NegativeCounts>>
            // Always one node: were their number to change, Yew would rebuild the workbench.
            {dialog.unwrap_or_default()}
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ToolbarProps {
    project: Rc<Project>,
    remark: Option<String>,
    onchange: Callback<Change>,
    onsheet: Callback<Sheet>,
}

#[component]
fn Toolbar(ToolbarProps { project, remark, onchange, onsheet }: &ToolbarProps) -> Html {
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
        let project = project.clone();
        Callback::from(move |_| files::save(&project))
    };
    let onpicked = {
        let onchange = onchange.clone();
        move |event: Event| {
            wasm_bindgen_futures::spawn_local(open_picked(
                event.target_unchecked_into(),
                onchange.clone(),
            ))
        }
    };
    let options = project.options;
    let overrides = [options.semaphores.map(|it| it.name()), options.monitors.map(|it| it.name())];
    html! {
        <>
            <div class="toolbar row">
                <button class="button quiet" onclick={show(Sheet::Gallery)}>{Icon::Gallery}{t!("examples")}</button>
                {tool(Icon::Open, t!("file-open"), pick)}
                {tool(Icon::Save, t!("file-save"), save)}
                {tool(Icon::Link, t!("share"), show(Sheet::Share))}
                <span class="row push">
                    {for overrides.into_iter().flatten().map(|name| html! { <code class="override">{name}</code> })}
                </span>
                {tool(Icon::Sliders, t!("options"), show(Sheet::Options))}
                <input ref={picker} type="file" hidden=true onchange={onpicked} />
            </div>
            <div class="remark" role="alert">
                if let Some(remark) = remark {
                    {notice(Tone::Warn, remark.clone())}
                    <button class="button quiet square" aria-label={t!("close")}
                        onclick={onchange.reform(|_| Change::Remark(None))}>{Icon::Close}</button>
                }
            </div>
        </>
    }
}

async fn open_picked(picker: HtmlInputElement, onchange: Callback<Change>) {
    let Some(file) = picker.files().and_then(|files| files.get(0)) else { return };
    let remark = match files::open(&file).await {
        Ok((project, remark)) => {
            onchange.emit(Change::Opened(project));
            remark
        }
        Err(problem) => Some(problem),
    };
    onchange.emit(Change::Remark(remark));
    // Otherwise picking the same file again would do nothing.
    picker.set_value("");
}
