//! The examples, and the user's own earlier drafts.

use super::drafts;
use super::project::Project;
use crate::widgets::{Dialog, Icon, value_of};
use yew::prelude::*;

struct Example {
    file: &'static str,
    source: &'static str,
}

const EXAMPLES: &[Example] = include!(concat!(env!("OUT_DIR"), "/examples.rs"));
const FIRST: &str = "producer-consumer.pas";
const BLANK: &str = "program untitled;\n\nbegin\n  \nend.\n";

impl Example {
    fn title(&self) -> String {
        self.file.trim_end_matches(".pas").replace('-', " ")
    }
}

/// What a first visit opens on.
pub fn first() -> Project {
    let example = EXAMPLES.iter().find(|example| example.file == FIRST);
    Project::of(example.map_or(BLANK, |example| example.source))
}

/// Whether a project holds nothing of the user's own.
pub fn is_stock(project: &Project) -> bool {
    let mut stock = EXAMPLES.iter().map(|example| example.source).chain([BLANK]);
    project.input.is_empty() && stock.any(|source| source == project.source)
}

/// A program's first comment that is not a directive.
fn blurb(source: &str) -> &str {
    let comments = source.split('{').skip(1).filter_map(|rest| rest.split_once('}'));
    comments.map(|(comment, _)| comment.trim()).find(|it| !it.starts_with('$')).unwrap_or_default()
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub current: std::rc::Rc<Project>,
    pub onopen: Callback<Project>,
    pub onclose: Callback<()>,
}

#[component]
pub fn Gallery(Props { current, onopen, onclose }: &Props) -> Html {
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
    let choice = |title: String, project: Project| {
        let blurb = blurb(&project.source).to_owned();
        html! {
            <button class="choice" data-closes="" onclick={onopen.reform(move |_| project.clone())}>
                <strong>{title}</strong><span class="muted">{blurb}</span>
            </button>
        }
    };
    let draft = |project: Project| {
        let title = project.name().map_or_else(|| t!("draft-unnamed"), str::to_owned);
        let label = t!("draft-delete", name = &title);
        let forget = {
            let (project, redraw, question) =
                (project.clone(), redraw.clone(), t!("draft-delete-question", name = &title));
            move |_| {
                if crate::glue::window().confirm_with_message(&question) == Ok(true) {
                    drafts::forget(&project);
                    redraw.force_update();
                }
            }
        };
        html! {
            <li>
                {choice(title, project)}
                <button class="button quiet square" aria-label={label.clone()} title={label} onclick={forget}>{Icon::Close}</button>
            </li>
        }
    };
    let mut own = drafts::all();
    own.retain(|draft| *draft != **current && !is_stock(draft) && matches("", &draft.source));
    let examples: Vec<_> = EXAMPLES.iter().filter(|it| matches(&it.title(), it.source)).collect();
    html! {
        <Dialog class="gallery" title={t!("examples")} {onclose}>
            <div class="row">
                <input class="input" type="search" autofocus=true placeholder={t!("gallery-search")}
                    aria-label={t!("gallery-search")} {oninput} />
                <button class="button" data-closes="" onclick={onopen.reform(|_| Project::of(BLANK))}>{t!("gallery-blank")}</button>
            </div>
            if !own.is_empty() {
                <h3 class="caption">{t!("drafts")}</h3>
                <ul class="choices plain-list">{for own.into_iter().map(draft)}</ul>
                <h3 class="caption">{t!("examples")}</h3>
            }
            <ul class="choices examples plain-list">
                {for examples.iter().map(|it| html! { <li>{choice(it.title(), Project::of(it.source))}</li> })}
            </ul>
            if examples.is_empty() { <p class="muted">{t!("gallery-none")}</p> }
        </Dialog>
    }
}

#[test]
fn every_example_says_what_it_shows() {
    assert!(EXAMPLES.iter().any(|example| example.file == FIRST));
    for example in EXAMPLES {
        assert!(!blurb(example.source).is_empty(), "{} has no comment", example.file);
    }
}
