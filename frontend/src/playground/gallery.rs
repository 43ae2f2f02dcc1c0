//! The examples, and the user's own earlier drafts.

use super::drafts::{Draft, Drafts};
use super::examples::{self, Example, blurb};
use super::project::Project;
use crate::forms::time;
use crate::text::rich;
use crate::widgets::{Dialog, Icon, value_of};
use yew::prelude::*;

const FIRST: &str = "producer-consumer";
const BLANK: &str = "program untitled;\n\nbegin\n  \nend.\n";
const BLANK_C: &str = "void main() {\n  \n}\n";

/// What a first visit opens on.
pub fn first() -> Project {
    Project::of(examples::source_of(FIRST).unwrap_or(BLANK))
}

/// Whether a project holds nothing of the user's own.
pub fn is_stock(project: &Project) -> bool {
    let mut stock = examples::sources().chain([BLANK, BLANK_C]);
    project.input.is_empty()
        && project.folder.files.is_empty()
        && stock.any(|source| source == project.source)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub drafts: Drafts,
    pub current: std::rc::Rc<Project>,
    pub onopen: Callback<Project>,
    pub onclose: Callback<()>,
}

#[component]
pub fn Gallery(Props { drafts, current, onopen, onclose }: &Props) -> Html {
    let wanted = use_state(String::new);
    let redraw = use_force_update();
    let oninput = {
        let wanted = wanted.setter();
        move |event: InputEvent| wanted.set(value_of(&event).to_lowercase())
    };
    let matches = |title: &str, source: &str| {
        let text = format!("{title} {source}").to_lowercase();
        wanted.split_whitespace().all(|word| text.contains(word))
    };
    let choice = |title: Html, text: &str, project: Project| {
        html! {
            <button class="gallery-card" data-closes="" onclick={onopen.reform(move |_| project.clone())}>
                <strong>{title}</strong><span class="muted">{rich(text)}</span>
            </button>
        }
    };
    let example = |example: &Example| {
        let title = html! {
            <>
                {&example.title}
                if example.is_c { {" "}<small class="tag">{"C"}</small> }
                if example.is_broken { {" "}<small class="tag bad">{t!("example-broken")}</small> }
            </>
        };
        html! { <li>{choice(title, &example.text, Project::of(example.source))}</li> }
    };
    let draft = |draft: Draft| {
        let project = &draft.work;
        let title = project.name().map_or_else(|| t!("draft-unnamed"), str::to_owned);
        let label = t!("draft-delete", name = &title);
        let forget = {
            let (draft, redraw, question) =
                (draft.clone(), redraw.clone(), t!("draft-delete-question", name = &title));
            move |_| {
                if crate::glue::window().confirm_with_message(&question) == Ok(true) {
                    draft.discard();
                    redraw.force_update();
                }
            }
        };
        html! {
            <li>
                {choice(title.into(), blurb(&project.source), project.clone())}
                // Copies from two tabs, or from before a file was replaced, differ in little else.
                <small class="saved-at muted">{time::shown(draft.saved_at)}</small>
                <button class="button quiet square" aria-label={label.clone()} title={label} onclick={forget}>{Icon::Close}</button>
            </li>
        }
    };
    let mut own = drafts.all();
    own.retain(|Draft { work: project, .. }| {
        *project != **current && !is_stock(project) && matches("", &project.source)
    });
    let mut topics = examples::by_topic();
    topics.retain_mut(|(topic, examples)| {
        examples.retain(|it| matches(&format!("{topic} {} {}", it.title, it.text), it.source));
        !examples.is_empty()
    });
    html! {
        <Dialog class="gallery" title={t!("examples")} {onclose}>
            <div class="row">
                <input class="input" type="search" autofocus=true placeholder={t!("gallery-search")}
                    aria-label={t!("gallery-search")} {oninput} />
                <button class="button" data-closes="" onclick={onopen.reform(|_| Project::of(BLANK))}>{t!("gallery-blank")}</button>
                <button class="button" data-closes="" onclick={onopen.reform(|_| Project::of(BLANK_C))}>{t!("gallery-blank-c")}</button>
            </div>
            if !own.is_empty() {
                <h3 class="caption">{t!("drafts")}</h3>
                <ul class="choices plain-list">{for own.into_iter().map(draft)}</ul>
            }
            {for topics.iter().map(|(topic, examples)| html! {
                <>
                    <h3 class="caption">{topic}</h3>
                    <ul class="choices examples plain-list">{for examples.iter().map(example)}</ul>
                </>
            })}
            if topics.is_empty() { <p class="muted">{t!("gallery-none")}</p> }
        </Dialog>
    }
}
