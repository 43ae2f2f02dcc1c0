//! A lesson's text, with its runnable programs and the way into each exercise.

use super::homework::TermsNotice;
use super::progress::{Progress, kind_label, standing_mark, use_progress};
use super::{authored, translation_notice, use_top};
use crate::account::use_identity;
use crate::debugger::use_debugger;
use crate::editor::Document;
use crate::route::{Route, use_title};
use crate::server::{lesson_path, use_fetched};
use crate::unsent::Slot;
use crate::widgets::{Icon, Tone, notice};
use crate::workbench::{Workbench, use_compiled};
use api::{LessonSummary, LessonText, Passage};
use lessons::as_written;
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use yew::prelude::*;
use yew_router::prelude::{Link, use_location};

/// The query that opens a lesson at one of its exercises.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Bookmark {
    pub at: String,
}

pub fn link_to_place(
    lesson: &str,
    query: Option<Bookmark>,
    class: &'static str,
    label: Html,
) -> Html {
    let to = Route::Lesson { lesson: lesson.to_owned() };
    html! { <Link<Route, Bookmark> classes={class} {to} {query}>{label}</Link<Route, Bookmark>> }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub lesson: String,
}

#[component]
pub fn LessonPage(Props { lesson }: &Props) -> Html {
    use_top();
    let text = use_fetched::<LessonText>(lesson_path(lesson));
    let progress = use_progress();
    match (text, progress) {
        (Ok(text), Ok(progress)) => html! { <Reading {text} {progress} /> },
        (Err(instead), _) | (_, Err(instead)) => instead,
    }
}

#[derive(PartialEq, Properties)]
struct ReadingProps {
    text: Rc<LessonText>,
    progress: Progress,
}

#[component]
fn Reading(ReadingProps { text, progress }: &ReadingProps) -> Html {
    let lesson = &text.lesson;
    use_title(lesson.title.clone());
    let bookmark = use_location().and_then(|location| location.query::<Bookmark>().ok());
    use_effect_with(bookmark, |bookmark| {
        let page = crate::glue::window().document().zip(bookmark.as_ref());
        let card = page.and_then(|(page, it)| page.get_element_by_id(&format!("at-{}", it.at)));
        card.inspect(|card| card.scroll_into_view());
    });
    let passage = |passage: &Passage| match passage {
        Passage::Text { html } => {
            html! { <div class="prose" lang={text.wording.language.clone()}>{authored(html)}</div> }
        }
        Passage::Program { source } => {
            html! { <Example lesson={lesson.id.clone()} source={source.clone()} /> }
        }
        Passage::Exercise { id } => doorway(lesson, id, progress),
    };
    html! {
        <article class="lesson">
            <header class="prose">
                <p class="caption">
                    if lesson.number > 0 {
                        <Link<Route> to={Route::Course}>{t!("course")}</Link<Route>>
                        {" › "}{t!("lesson-number", number = lesson.number)}
                    } else {
                        <Link<Route> to={Route::Classes}>{t!("classes")}</Link<Route>>
                    }
                </p>
                <h1>{&lesson.title}</h1>
                <div class="lead">{authored(&lesson.summary)}</div>
                {progress.meter(lesson)}
                <TermsNotice lesson={lesson.id.clone()} />
                {translation_notice(&text.wording)}
            </header>
            <>{for text.passages.iter().map(passage)}</>
            <footer class="row">
                <Link<Route> classes="button" to={if lesson.number > 0 { Route::Course } else { Route::Classes }}>{t!("course-all-lessons")}</Link<Route>>
                if let Some(next) = &text.next {
                    {link_to_place(&next.id, None, "button primary push", html! {
                        <>{t!("lesson-next", title = &next.title)}{Icon::Forward}</>
                    })}
                }
            </footer>
        </article>
    }
}

fn doorway(lesson: &LessonSummary, id: &str, progress: &Progress) -> Html {
    let Some(exercise) = lesson.exercises.iter().find(|it| it.id == id) else {
        return Html::default();
    };
    let (icon, kind) = kind_label(exercise.kind);
    let to = Route::Exercise { lesson: lesson.id.clone(), exercise: id.to_owned() };
    html! {
        <div id={format!("at-{id}")}>
            <Link<Route> classes="card doorway" {to}>
                <span class="emblem">{icon}</span>
                <span><span class="caption">{kind}</span><strong>{&exercise.title}</strong></span>
                {standing_mark(progress.of(&lesson.id, id))}
                {Icon::Forward}
            </Link<Route>>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ExampleProps {
    lesson: String,
    source: String,
}

/// Names an example by its text, wherever a new version of the lesson puts it.
fn digest(source: &str) -> u32 {
    miniz_oxide::mz_adler32_oxide(1, source.as_bytes())
}

#[component]
fn Example(ExampleProps { lesson, source }: &ExampleProps) -> Html {
    let original = Document::editable(source);
    let owner = use_identity().owner();
    let slot =
        use_memo((), |()| Slot::new(owner, &format!("examples/{lesson}/{:x}", digest(source))));
    let document = use_state(|| {
        let copy = slot.last_used().or_else(|| slot.copies().into_iter().next());
        let copy = copy.inspect(|copy| slot.resume(copy));
        copy.map_or_else(|| original.clone(), |copy| Document::editable(String::as_str(&copy.work)))
    });
    let compiled = use_compiled(&document, as_written(source));
    let debugger = use_debugger(compiled.program.as_ref(), "");
    let onchange = use_callback((document.setter(), original.clone()), {
        let slot = slot.clone();
        move |changed: Document, (document, original)| {
            if changed == *original {
                slot.clear();
            } else {
                slot.save(&changed.text().to_string());
            }
            document.set(changed);
        }
    });
    let toolbar = html! {
        <div class="bench-bar row">
            <span class="caption">{t!("lesson-example")}</span>
            if !slot.is_stored() { {notice(Tone::Warn, t!("lesson-example-not-stored"))} }
            if *document != original {
                <button class="button quiet small push" onclick={onchange.reform(move |_| original.clone())}>
                    {Icon::Restart}{t!("lesson-example-reset")}
                </button>
            }
        </div>
    };
    html! {
        <figure class="example">
            <Workbench document={(*document).clone()} {onchange} {compiled} {debugger} {toolbar} />
        </figure>
    }
}
