//! The list of lessons, with the learner's progress and what comes next.

use super::lesson::{Bookmark, link_to_place};
use super::progress::{Progress, use_progress};
use super::{authored, use_top};
use crate::account::use_identity;
use crate::route::{Route, use_title};
use crate::server::use_fetched;
use crate::widgets::Icon;
use api::{ExerciseSummary, LessonSummary};
use yew::prelude::*;
use yew_router::prelude::Link;

#[component]
pub fn ContentsPage() -> Html {
    use_title(t!("course"));
    use_top();
    let lessons = use_fetched::<Vec<LessonSummary>>("lessons".to_owned());
    let (progress, identity) = (use_progress(), use_identity());
    let (lessons, progress) = match (lessons, progress) {
        (Ok(lessons), Ok(progress)) => (lessons, progress),
        (Err(instead), _) | (_, Err(instead)) => return instead,
    };
    let solved: usize = lessons.iter().map(|lesson| progress.solved_in(lesson)).sum();
    let all: usize = lessons.iter().map(|lesson| lesson.exercises.len()).sum();
    html! {
        <div class="page contents">
            <header class="prose">
                <h1>{t!("course-title")}</h1>
                <p class="muted">
                    {t!("course-introduction")}{" "}
                    if crate::server::exported::is_exported() {
                        {t!("course-kept-here")}
                    } else if identity.person().is_none() {
                        {t!("course-cookie")}
                    }
                </p>
            </header>
            <section class="card up-next" aria-label={t!("course-progress")}>
                {match next(&lessons, &progress) {
                    Some((lesson, exercise)) => invitation(lesson, exercise, &progress),
                    None => html! { <h2>{t!("course-finished")}</h2> },
                }}
                <label class="overall">
                    <progress max={all.max(1).to_string()} value={solved.to_string()} />
                    <span class="muted">{t!("course-solved", solved = solved, all = all)}</span>
                </label>
            </section>
            <ol class="plain-list lesson-list">
                {for lessons.iter().map(|lesson| entry(lesson, &progress))}
            </ol>
        </div>
    }
}

/// The first unsolved exercise from the furthest lesson that has been begun, or else before it.
fn next<'a>(
    lessons: &'a [LessonSummary],
    progress: &Progress,
) -> Option<(&'a LessonSummary, &'a ExerciseSummary)> {
    let furthest = lessons.iter().rposition(|lesson| progress.has_begun(lesson)).unwrap_or(0);
    lessons[furthest..].iter().chain(lessons).find_map(|lesson| {
        let open = lesson.exercises.iter().find(|it| !progress.is_solved(&lesson.id, &it.id));
        Some((lesson, open?))
    })
}

fn invitation(lesson: &LessonSummary, exercise: &ExerciseSummary, progress: &Progress) -> Html {
    let begun = progress.has_begun(lesson);
    // The text that leads up to an exercise starts at the one before it.
    let before = lesson.exercises.iter().take_while(|it| it.id != exercise.id).last();
    let place = before.map(|it| Bookmark { at: it.id.clone() });
    let label = if begun { t!("course-continue") } else { t!("course-start") };
    html! {
        <>
            <div>
                <p class="caption">{t!("course-next")}</p>
                <h2>{t!("lesson-numbered", number = lesson.number, title = &lesson.title)}</h2>
                if begun { <p class="muted">{&exercise.title}</p> }
            </div>
            {link_to_place(&lesson.id, place, "button primary", html! { <>{label}{Icon::Forward}</> })}
        </>
    }
}

fn entry(lesson: &LessonSummary, progress: &Progress) -> Html {
    let done = progress.solved_in(lesson) == lesson.exercises.len() && progress.has_begun(lesson);
    html! {
        <li class="card">
            <span class={classes!("lesson-number", done.then_some("good"))} aria-hidden="true">{lesson.number}</span>
            <h2>
                <Link<Route> to={Route::Lesson { lesson: lesson.id.clone() }}>{&lesson.title}</Link<Route>>
            </h2>
            <div class="muted">{authored(&lesson.summary)}</div>
            {progress.meter(lesson)}
        </li>
    }
}
