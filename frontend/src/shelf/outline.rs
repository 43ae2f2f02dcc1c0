//! A draft's table of contents: its text, its exercises and their files.

use super::change::Action;
use super::desk::{Desk, MANIFEST};
use crate::course::kind_label;
use crate::forms::{Field, Fields, prompt};
use crate::glue::random_id;
use crate::widgets::Icon;
use api::Kind;
use api::authoring::{DraftExercise, Remark};
use interpreter::Argument;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub enum Pane {
    File(String),
    /// Of the exercise with this id.
    Settings(String),
    Sharing,
    History,
}

impl Pane {
    /// Where to put right what a remark is about.
    pub fn of(Remark { file, message }: &Remark) -> Self {
        match message.args.get("id") {
            Some(Argument::Text(id)) if message.id == "manifest-exercise" => {
                Self::Settings(id.clone())
            }
            _ => Self::File(file.clone()),
        }
    }

    pub fn exercise(&self) -> Option<&str> {
        match self {
            Self::File(path) => Some(path.split_once('/')?.0),
            Self::Settings(id) => Some(id),
            Self::Sharing | Self::History => None,
        }
    }
}

/// What a file is, from its path within its exercise.
fn label(name: &str, extension: &str) -> String {
    let stem = |folder| name.strip_prefix(folder).map(|it| it.trim_end_matches(extension));
    match (name, stem("right/"), stem("wrong/")) {
        ("task.md", ..) => t!("outline-statement"),
        ("program.pas" | "program.c", ..) => t!("outline-program"),
        (_, Some("reference"), _) => t!("outline-reference"),
        (_, Some(name), _) => t!("outline-right", name = name),
        (.., Some(name)) => t!("outline-wrong", name = name),
        _ => name.to_owned(),
    }
}

/// How the names of an exercise's program and solutions end.
fn extension(desk: &Desk, folder: &str) -> &'static str {
    if desk.text(&format!("{folder}program.pas")).is_some() { ".pas" } else { ".c" }
}

pub fn outline(
    desk: &Desk,
    current: &Pane,
    onshow: &Callback<Pane>,
    onact: &Callback<Action>,
) -> Html {
    let draft = &desk.draft;
    let entry = |pane: Pane, label: String| {
        let is_flawed = draft.flaws.iter().chain(&draft.warnings).any(|it| Pane::of(it) == pane);
        html! {
            <button class="button quiet small" aria-pressed={(pane == *current).to_string()} onclick={onshow.reform(move |_| pane.clone())}>
                <span>{label}</span>if is_flawed { <span class="push flawed">{Icon::Warning}</span> }
            </button>
        }
    };
    let paths = desk.paths();
    let exercise = |DraftExercise { id, kind, .. }: &DraftExercise| {
        let (folder, is_open) = (format!("{id}/"), current.exercise() == Some(id));
        let mut names: Vec<_> =
            paths.iter().filter_map(|path| path.strip_prefix(&folder)).collect();
        names.sort_by_key(|name| {
            (
                *name != "task.md",
                !name.starts_with("program."),
                !name.starts_with("right/reference."),
            )
        });
        let statement = format!("{folder}task.md");
        let title = desk
            .text(&statement)
            .and_then(|text| text.lines().find_map(|line| line.strip_prefix("# ")));
        html! {
            <li key={id.clone()}>
                <button class="button quiet small" aria-expanded={is_open.to_string()} onclick={onshow.reform(move |_| Pane::File(statement.clone()))}>
                    {kind_label(*kind).0}<span>{title.unwrap_or(id)}</span>
                </button>
                if is_open {
                    <div class="outline-files">
                        {for names.iter().map(|name| entry(Pane::File(format!("{folder}{name}")), label(name, extension(desk, &folder))))}
                        {entry(Pane::Settings(id.clone()), t!("outline-settings"))}
                        if *kind == Kind::Write { {add_solution(desk, &folder, onshow, onact)} }
                    </div>
                }
            </li>
        }
    };
    // Its files come from the server, so until then there is nothing to open.
    let awaited = desk.changes.iter().filter_map(|change| match &change.action {
        Action::AddExercise { title, kind, key } => Some(html! {
            <li key={key.clone()}><button class="button quiet small" disabled=true>{kind_label(*kind).0}<span>{title}</span></button></li>
        }),
        _ => None,
    });
    let is_loose = |path: &&&String| {
        *path != &"lesson.md"
            && !draft.exercises.iter().any(|it| path.starts_with(&format!("{}/", it.id)))
    };
    html! {
        <nav class="card scroll outline" aria-label={t!("outline")}>
            {entry(Pane::File("lesson.md".to_owned()), t!("outline-text"))}
            <h2 class="caption">{t!("outline-exercises")}</h2>
            <ol class="plain-list">{for draft.exercises.iter().map(exercise).chain(awaited)}</ol>
            {add_exercise(onact)}
            <h2 class="caption">{t!("outline-files")}</h2>
            <>{for paths.iter().filter(is_loose).map(|path| entry(Pane::File((*path).clone()), (*path).clone()))}</>
            {add_file(desk, onshow, onact)}
            <h2 class="caption">{t!("outline-lesson")}</h2>
            {entry(Pane::Sharing, t!("sharing"))}
            {entry(Pane::History, t!("history"))}
        </nav>
    }
}

fn add_exercise(onact: &Callback<Action>) -> Html {
    const KINDS: [Kind; 4] = [Kind::Write, Kind::Break, Kind::Predict, Kind::Quiz];
    let helps = [
        t!("kind-write-help"),
        t!("kind-break-help"),
        t!("kind-predict-help"),
        t!("kind-quiz-help"),
    ];
    let choices = KINDS.into_iter().zip(helps).enumerate().map(|(at, (kind, help))| {
        html! {
            <label class="tick">
                <input type="radio" name="kind" value={at.to_string()} required=true />
                <span><strong>{kind_label(kind).1}</strong>{" "}<span class="muted">{help}</span></span>
            </label>
        }
    });
    let onsubmit = onact.reform(|it: Fields| {
        let kind =
            KINDS.get(it.number("kind").unwrap_or(0) as usize).copied().unwrap_or(Kind::Write);
        Action::AddExercise { title: it.text("title"), kind, key: random_id() }
    });
    let fields = html! { <><Field name="title" label={t!("shelf-title")} />{for choices}</> };
    prompt(t!("outline-add-exercise"), "button small tinted", t!("form-add"), onsubmit, fields)
}

/// Opens the file at a path, after making it if there is none.
fn creator(
    desk: &Desk,
    onshow: &Callback<Pane>,
    onact: &Callback<Action>,
) -> Callback<(String, String)> {
    let (desk, onshow, onact) = (desk.clone(), onshow.clone(), onact.clone());
    Callback::from(move |(path, text): (String, String)| {
        if !desk.paths().contains(&path) {
            onact.emit(Action::Write { path: path.clone(), text });
        }
        onshow.emit(Pane::File(path));
    })
}

fn add_solution(
    desk: &Desk,
    folder: &str,
    onshow: &Callback<Pane>,
    onact: &Callback<Action>,
) -> Html {
    let extension = extension(desk, folder);
    let (folder, reference) =
        (folder.to_owned(), desk.text(&format!("{folder}right/reference{extension}")).cloned());
    let onsubmit = creator(desk, onshow, onact).reform(move |it: Fields| {
        let name = it.text("name").split_whitespace().collect::<Vec<_>>().join("-");
        (
            format!("{folder}{}/{name}{extension}", it.text("sort")),
            reference.clone().unwrap_or_default(),
        )
    });
    let fields = html! {
        <>
            <Field name="name" label={t!("account-name")} help={t!("outline-solution-help")} />
            <label class="tick"><input type="radio" name="sort" value="wrong" required=true />{t!("outline-a-wrong-one")}</label>
            <label class="tick"><input type="radio" name="sort" value="right" />{t!("outline-a-right-one")}</label>
        </>
    };
    prompt(
        t!("outline-add-solution"),
        "button quiet small adding",
        t!("form-add"),
        onsubmit,
        fields,
    )
}

fn add_file(desk: &Desk, onshow: &Callback<Pane>, onact: &Callback<Action>) -> Html {
    let texts = desk.clone();
    let onsubmit = creator(desk, onshow, onact).reform(move |it: Fields| {
        let path = it.text("path").trim().to_owned();
        // A translation starts as a copy of its original.
        let original = path
            .strip_suffix(".md")
            .and_then(|it| it.rsplit_once('.'))
            .map(|(stem, _)| format!("{stem}.md"));
        let text = original.and_then(|original| texts.text(&original).cloned());
        (path, text.unwrap_or_default())
    });
    let fields =
        html! { <Field name="path" label={t!("outline-path")} help={t!("outline-path-help")} /> };
    prompt(t!("outline-add-file"), "button quiet small adding", t!("form-add"), onsubmit, fields)
}

/// Whether a lesson could not do without the file.
pub fn is_essential(path: &str) -> bool {
    let name = path.split_once('/').map_or(path, |(_, name)| name);
    matches!(
        name,
        MANIFEST | "lesson.md" | "task.md" | "program.pas" | "program.c" | "right/reference.pas"
    )
}
