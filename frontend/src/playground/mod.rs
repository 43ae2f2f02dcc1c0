//! The playground page: a workbench, with examples, drafts, files, options and share links.

mod desk;
mod drafts;
mod encoding;
mod examples;
mod files;
mod gallery;
mod link;
mod options;
mod project;
mod share;
mod toolbar;

pub use link::Link;
pub use project::Project;

use crate::account::use_identity;
use crate::debugger::{Action, use_debugger};
use crate::route::use_title;
use crate::stage::NegativeCounts;
use crate::widgets::setter;
use crate::workbench::{Compiled, Workbench};
use crate::{glue, storage};
use desk::{Change, Desk};
use gallery::Gallery;
use gloo_events::EventListener;
use options::OptionsDialog;
use share::ShareDialog;
use std::rc::Rc;
use toolbar::{Sheet, Toolbar};
use yew::prelude::*;

const NEGATIVE_COUNTS_KEY: &str = "cobegin.negative-counts.v1";

#[component]
pub fn Playground() -> Html {
    use_title(t!("playground"));
    let owner = use_identity().owner();
    let desk = use_reducer(|| Desk::restore(owner));
    let sheet = use_state(|| None::<Sheet>);
    let negative = use_state(|| storage::load(NEGATIVE_COUNTS_KEY).unwrap_or(false));
    let compiled = use_compiled_project(&desk.project);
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
        Sheet::Gallery => html! { <Gallery drafts={desk.drafts.clone()} current={project} onopen={onchange.reform(Change::Opened)} {onclose} /> },
        Sheet::Share => html! { <ShareDialog {project} debugger={&debugger} {onclose} /> },
        Sheet::Options => {
            let state = negative.setter();
            let onnegative = move |negative: bool| {
                storage::save(NEGATIVE_COUNTS_KEY, &negative);
                state.set(negative);
            };
            html! {
                <OptionsDialog {project} dialect={compiled.dialect} onchange={onchange.reform(Change::Adjusted)}
                    negative_counts={*negative} {onnegative} {onclose} />
            }
        }
    });
    let file = desk.included.as_ref().map(|(name, _)| name.clone()).unwrap_or_default();
    let toolbar = html! {
        <Toolbar {project} compiled={&compiled} {file} remark={desk.remark.clone()} guess={desk.guess.clone()}
            onchange={&onchange} {onsheet} />
    };
    html! {
        <div class="playground">
            <h1 class="for-screen-readers">{t!("playground")}</h1>
            <ContextProvider<NegativeCounts> context={NegativeCounts(*negative)}>
                <Workbench document={&desk.document} onchange={onchange.reform(Change::Typed)}
                    included={desk.included.clone()} onfile={onchange.reform(Change::Show)}
                    {compiled} {debugger} {toolbar} owns_page=true welcomes=true />
            </ContextProvider<NegativeCounts>>
            // Always one node: were their number to change, Yew would rebuild the workbench.
            {dialog.unwrap_or_default()}
        </div>
    }
}

#[hook]
fn use_compiled_project(project: &Project) -> Rc<Compiled> {
    let meaning = (project.source.clone(), project.options, project.folder.clone());
    use_memo(meaning, |(text, options, folder)| {
        interpreter::compile_in(text, *options, folder).into()
    })
}
