//! Editing one file of a draft: prose beside its preview, or a program on a workbench.

use super::change::Action;
use super::desk::{Desk, MANIFEST};
use super::outline::{Pane, is_essential};
use super::pictures::{self, Picked};
use crate::course::{authored, harness_document, parts_of};
use crate::debugger::use_debugger;
use crate::editor::Document;
use crate::forms::{nothing_yet, prompt};
use crate::server::{Call, use_answer};
use crate::text::{rich, say};
use crate::widgets::{Tone, notice, value_of};
use crate::workbench::{Workbench, use_compiled};
use api::authoring::{Preview, file_digest};
use api::{Kind, Passage};
use gloo_timers::callback::Timeout;
use interpreter::{Dialect, Options, looks_like_c};
use lessons::{Template, as_written};
use serde_json::json;
use yew::prelude::*;

const PREVIEW_MILLISECONDS: u32 = 200;
const FAILS: &str = "// fails:";
const PART: &str = "//<<";

/// The file that is open, and where its changes go.
#[derive(Clone, PartialEq)]
pub struct Typing {
    pub path: String,
    pub onact: Callback<Action>,
    pub onpick: Callback<Result<Picked, String>>,
}

impl Typing {
    fn writer(&self) -> Callback<String> {
        let path = self.path.clone();
        self.onact.reform(move |text| Action::Write { path: path.clone(), text })
    }

    /// Empty, or ending in `/`.
    fn folder(&self) -> &str {
        &self.path[..self.path.rfind('/').map_or(0, |slash| slash + 1)]
    }

    fn bar(&self, more: Html) -> Html {
        let path = self.path.clone();
        let remove = self.onact.reform(move |_| Action::Remove { path: path.clone() });
        let warning = html! { <p>{t!("file-remove-warning", file = &self.path)}</p> };
        html! {
            <div class="bench-bar row">
                <code class="muted">{&self.path}</code>
                <span class="push" />
                {more}
                if !is_essential(&self.path) { {prompt(t!("form-delete"), "button quiet small", t!("form-delete"), remove, warning)} }
            </div>
        }
    }

    fn text_area(&self, text: &str, more: Html, help: Option<String>) -> Html {
        html! {
            <section class="card manuscript">
                {self.bar(more)}
                <textarea class="monospaced" aria-label={self.path.clone()} spellcheck={self.path.ends_with(".md").to_string()}
                    value={text.to_owned()} oninput={self.writer().reform(|event: InputEvent| value_of(&event))} />
                if let Some(help) = help { <p class="small-print muted">{rich(&help)}</p> }
            </section>
        }
    }
}

pub fn pane(desk: &Desk, typing: &Typing, onshow: &Callback<Pane>) -> Html {
    let (path, key) = (&typing.path, typing.path.clone());
    let Some(text) = desk.text(path) else {
        return match desk.paths().contains(path) {
            true => {
                html! { <section class="card">{typing.bar(Html::default())}{nothing_yet(t!("file-picture"))}</section> }
            }
            false => nothing_yet(t!("file-choose")),
        };
    };
    if path == MANIFEST && desk.is_manifest_behind() {
        return html! {
            <section {key} class="card manuscript">
                {typing.bar(Html::default())}
                <div role="status">{notice(Tone::Warn, t!("file-manifest-behind"))}</div>
                <textarea class="monospaced" aria-label={MANIFEST} readonly=true value={text.clone()} />
            </section>
        };
    }
    let name = path.rsplit('/').next().unwrap_or_default();
    if name.ends_with(".md") && (name.starts_with("lesson.") || name.starts_with("task.")) {
        let help =
            if typing.folder().is_empty() { t!("file-lesson-help") } else { t!("file-task-help") };
        let is_picture =
            |path: &String| desk.theirs(path).is_none() || path.to_lowercase().ends_with(".svg");
        let pictures = desk.draft.digests.iter().filter(|(path, _)| is_picture(path));
        let pictures: String =
            pictures.flat_map(|(path, digest)| [path.as_str(), digest]).collect();
        let (lesson, files) = (desk.draft.lesson.id.clone(), file_digest(pictures.as_bytes()));
        return html! {
            <div {key} class="pair beside">
                {typing.text_area(text, pictures::button(typing.folder(), path, &typing.onpick), Some(help))}
                <LivePreview {lesson} path={path.clone()} text={text.clone()} {files} />
            </div>
        };
    }
    if matches!(name, "program.pas" | "program.c") {
        let onchange = typing.writer().reform(|document: Document| document.text().to_string());
        let id = typing.folder().trim_end_matches('/');
        let has_parts = desk.draft.exercises.iter().any(|it| it.id == id && it.kind == Kind::Write);
        let footnote = html! {
            <>
                if name == "program.pas" && looks_like_c(text) == Some(true) { {offer_of_c(desk, typing, onshow)} }
                if has_parts { <p class="footnote muted">{rich(&t!("file-program-help"))}</p> }
            </>
        };
        return html! {
            <Bench {key} options={options(path, text)} document={Document::editable(text)} {onchange}
                toolbar={typing.bar(Html::default())} {footnote} />
        };
    }
    (solution(desk, typing, text).or_else(|| misfit(desk, typing, text)))
        .unwrap_or_else(|| typing.text_area(text, Html::default(), None))
}

/// An exercise's language is in the names of its program and solutions, so this renames them.
fn offer_of_c(desk: &Desk, typing: &Typing, onshow: &Callback<Pane>) -> Html {
    let folder = typing.folder();
    let solutions = desk.paths().into_iter().filter(|path| {
        path.strip_prefix(folder).is_some_and(|name| is_solution(name) && name.ends_with(".pas"))
    });
    let (mut writes, mut removals) = (Vec::new(), Vec::new());
    for old in [&typing.path].into_iter().chain(solutions) {
        let path = format!("{}c", old.trim_end_matches("pas"));
        // A solution that is there in C already is worth more than its twin in Pascal.
        let is_wanted = *old == typing.path || desk.text(&path).is_none();
        let text = desk.text(old).filter(|_| is_wanted).cloned();
        writes.extend(text.map(|text| Action::Write { path, text }));
        removals.push(Action::Remove { path: old.clone() });
    }
    let (onact, program) = (typing.onact.clone(), format!("{folder}program.c"));
    let onclick = onshow.reform(move |_| {
        writes.iter().chain(&removals).for_each(|edit| onact.emit(edit.clone()));
        Pane::File(program.clone())
    });
    html! {
        <p class="sweep row">
            <span>{t!("file-looks-like-c")}</span>
            <button class="button small tinted push" {onclick}>{t!("file-make-c")}</button>
        </p>
    }
}

/// By its path within its exercise.
fn is_solution(name: &str) -> bool {
    name.starts_with("right/") || name.starts_with("wrong/")
}

/// The program that a solution's parts go into, in the solution's language.
fn harness<'a>(desk: &'a Desk, path: &str) -> Option<&'a String> {
    let (exercise, name) = path.split_once('/')?;
    desk.text(&format!("{exercise}/program.{}", name.rsplit_once('.')?.1))
}

/// A solution's file: what stands before its first part, and then each part between markers.
fn solution_text(opening: &str, template: &Template, parts: Vec<String>) -> String {
    let marked = template.parts.iter().zip(parts).map(|(part, text)| {
        format!("{PART} {}\n{}\n//>>\n", part.name, text.strip_suffix('\n').unwrap_or(&text))
    });
    [opening.to_owned()].into_iter().chain(marked).collect()
}

/// A solution whose parts are not the program's, as after the program has been replaced.
fn misfit(desk: &Desk, typing: &Typing, text: &str) -> Option<Html> {
    let template = Template::parse(harness(desk, &typing.path)?).ok()?;
    let name = typing.path.split_once('/')?.1;
    if !is_solution(name) || template.parts.is_empty() || template.parts_in(text).is_ok() {
        return None;
    }
    let fails = text.split_inclusive('\n').find(|it| it.starts_with(FAILS) && it.ends_with('\n'));
    let fresh = solution_text(fails.unwrap_or_default(), &template, template.starter());
    let restart = prompt(
        t!("file-start-again"),
        "button small tinted",
        t!("file-replace"),
        typing.writer().reform(move |_| fresh.clone()),
        html! { <p>{t!("file-start-again-warning", file = &typing.path)}</p> },
    );
    let parts: Vec<_> = template.parts.iter().map(|part| format!("`{}`", part.name)).collect();
    Some(typing.text_area(text, restart, Some(t!("file-misfit", parts = parts))))
}

fn options(path: &str, program: &str) -> Options {
    let in_c = Options { dialect: Some(Dialect::C), ..Options::default() };
    if path.ends_with(".c") { in_c } else { as_written(program) }
}

/// A right or wrong solution, edited within its harness as a student would.
fn solution(desk: &Desk, typing: &Typing, text: &str) -> Option<Html> {
    let (name, harness) = (typing.path.split_once('/')?.1, harness(desk, &typing.path)?);
    let (template, options) = (Template::parse(harness).ok()?, options(name, harness));
    let parts = template.parts_in(text).ok().filter(|parts| !parts.is_empty())?;
    let (opening, body) = text.split_at(text.find(PART)?);
    let reasons = name.starts_with("wrong/").then(|| {
        let value = opening.lines().find_map(|line| line.strip_prefix(FAILS)).unwrap_or_default().trim_start().to_owned();
        let rest: String = opening.split_inclusive('\n').filter(|line| !line.starts_with(FAILS)).chain([body]).collect();
        let oninput = typing.writer().reform(move |event: InputEvent| format!("{FAILS} {}\n{rest}", value_of(&event)));
        let goals = "assertions mutual-exclusion no-runtime-error no-deadlock progress no-starvation terminates possible hidden rules";
        html! {
            <label class="tick">
                {t!("file-fails")}<input class="input" list="reasons" {value} {oninput} />
                <datalist id="reasons">{for goals.split(' ').map(|goal| html! { <option value={goal} /> })}</datalist>
            </label>
        }
    });
    let (document, opening) = (harness_document(&template, &parts), opening.to_owned());
    let onchange = typing
        .writer()
        .reform(move |document| solution_text(&opening, &template, parts_of(document)));
    Some(
        html! { <Bench key={typing.path.clone()} {options} {document} {onchange} toolbar={typing.bar(reasons.unwrap_or_default())} /> },
    )
}

#[derive(PartialEq, Properties)]
struct BenchProps {
    options: Options,
    document: Document,
    onchange: Callback<Document>,
    toolbar: Html,
    #[prop_or_default]
    footnote: Html,
}

#[component]
fn Bench(BenchProps { options, document, onchange, toolbar, footnote }: &BenchProps) -> Html {
    let compiled = use_compiled(document, *options);
    let debugger = use_debugger(compiled.program.as_ref(), "");
    html! { <Workbench {document} {onchange} {compiled} {debugger} toolbar={toolbar.clone()} footnote={footnote.clone()} /> }
}

#[derive(PartialEq, Properties)]
struct PreviewProps {
    lesson: String,
    path: String,
    text: String,
    /// A digest of the draft's pictures, since they change the preview too.
    files: String,
}

#[component]
fn LivePreview(PreviewProps { lesson, path, text, files }: &PreviewProps) -> Html {
    let settled = use_state(|| text.clone());
    let setter = settled.setter();
    use_effect_with(text.clone(), |text| {
        let text = text.clone();
        let timer = Timeout::new(PREVIEW_MILLISECONDS, move || setter.set(text));
        move || drop(timer)
    });
    let call = Call::post(format!("shelf/{lesson}/preview?files={files}"))
        .with(json!({ "path": path, "text": *settled }));
    let (answer, last_good) = (use_answer::<Preview>(call).0, use_mut_ref(|| None));
    if let Some(Ok(preview)) = &answer {
        last_good.replace(Some(preview.clone()));
    }
    let passage = |passage: &Passage| match passage {
        Passage::Text { html } => html! { <div class="prose">{authored(html)}</div> },
        Passage::Program { source } => {
            html! { <div class="prose"><p class="caption">{t!("lesson-example")}</p><pre>{source}</pre></div> }
        }
        Passage::Exercise { id } => {
            html! { <p class="hint">{t!("file-exercise-here", id = id)}</p> }
        }
    };
    html! {
        <section class="card brief" aria-label={t!("file-preview")}>
            <div class="scroll" tabindex="0">
                <p class="caption">{t!("file-preview")}</p>
                if let Some(Err(trouble)) = &answer { {notice(Tone::Warn, rich(&trouble.text))} }
                if let Some(preview) = &*last_good.borrow() {
                    <h2 class="previewed-title">{&preview.title}</h2>
                    <>{for preview.passages.iter().map(passage)}</>
                    {for preview.sections.iter().map(|it| html! {
                        <div class="hint"><h3 class="caption">{say(&it.heading)}</h3><div class="prose">{authored(&it.html)}</div></div>
                    })}
                }
            </div>
        </section>
    }
}
