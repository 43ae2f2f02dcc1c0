//! The lessons, as a learner may see them.

use super::error::{Error, Result};
use super::identity::Visitor;
use super::{App, Language, access};
use crate::classroom::gradebook::exercise_summary;
use api::{ExerciseText, LessonSummary, LessonText, Wording};
use axum::Json;
use axum::extract::{Path, Query, State};
use interpreter::message;
use lessons::authoring::{Lesson, Passage, Statement, Task, Translated};

/// Every built-in lesson, in order.
#[utoipa::path(get, path = "/api/lessons", params(Language), security(()),
    responses((status = OK, body = Vec<LessonSummary>)))]
pub async fn lessons(
    State(app): State<App>,
    Query(Language { lang }): Query<Language>,
) -> Json<Vec<LessonSummary>> {
    Json(app.library.course().iter().map(|lesson| summary(&app, lesson, &lang)).collect())
}

/// A lesson's text. An instructor's own is for their classes, once it has opened.
#[utoipa::path(get, path = "/api/lessons/{lesson}", params(Language), security((), ("session" = [])),
    responses((status = OK, body = LessonText)))]
pub async fn lesson(
    State(app): State<App>,
    Path(id): Path<String>,
    Query(Language { lang }): Query<Language>,
    visitor: Visitor,
) -> Result<Json<LessonText>> {
    let lesson = access::lesson(&app, &visitor, &id).await?;
    let next = app.library.course().iter().skip_while(|it| it.id != id).nth(1);
    Ok(Json(LessonText {
        lesson: summary(&app, &lesson, &lang),
        version: lesson.version.clone(),
        wording: wording(&lesson, &lesson.prose, &lang),
        passages: lesson.prose.get(&lang).passages.iter().map(passage).collect(),
        next: next.map(|next| summary(&app, next, &lang)),
    }))
}

/// An exercise, without its solutions or hidden instances.
#[utoipa::path(get, path = "/api/lessons/{lesson}/exercises/{exercise}", params(Language),
    security((), ("session" = [])), responses((status = OK, body = ExerciseText)))]
pub async fn exercise(
    State(app): State<App>,
    Path((lesson, id)): Path<(String, String)>,
    Query(Language { lang }): Query<Language>,
    visitor: Visitor,
) -> Result<Json<ExerciseText>> {
    let lesson = access::lesson(&app, &visitor, &lesson).await?;
    exercise_text(&app, &lesson, &id, &lang).map(Json)
}

pub(super) fn exercise_text(
    app: &App,
    lesson: &Lesson,
    id: &str,
    language: &str,
) -> Result<ExerciseText> {
    let exercise = lesson.exercise(id).ok_or(Error::not_found(message!("api-no-exercise")))?;
    let statement = exercise.statement.get(language);
    Ok(ExerciseText {
        lesson: summary(app, lesson, language),
        version: lesson.version.clone(),
        id: id.to_owned(),
        title: statement.title.clone(),
        wording: wording(lesson, &exercise.statement, language),
        statement: statement.text.clone(),
        hints: statement.hints.clone(),
        task: visible(&exercise.task, statement),
    })
}

fn wording<T>(lesson: &Lesson, text: &Translated<T>, language: &str) -> Wording {
    match text.translation(language) {
        Some(it) => Wording { language: language.to_owned(), is_outdated: it.is_outdated },
        None => Wording { language: lesson.language.clone(), is_outdated: false },
    }
}

pub(super) fn summary(app: &App, lesson: &Lesson, language: &str) -> LessonSummary {
    let prose = lesson.prose.get(language);
    LessonSummary {
        id: lesson.id.clone(),
        number: app
            .library
            .course()
            .iter()
            .position(|it| it.id == lesson.id)
            .map_or(0, |at| at + 1),
        title: prose.title.clone(),
        summary: prose.summary.clone(),
        exercises: lesson.exercises.iter().map(|it| exercise_summary(it, language)).collect(),
    }
}

pub(super) fn passage(passage: &Passage) -> api::Passage {
    match passage {
        Passage::Html(html) => api::Passage::Text { html: html.clone() },
        Passage::Example(example) => api::Passage::Program { source: example.source.clone() },
        Passage::Exercise(id) => api::Passage::Exercise { id: id.clone() },
    }
}

fn visible(task: &Task, statement: &Statement) -> api::Task {
    match task {
        Task::Write(exercise) => api::Task::Write {
            task: Box::new(exercise.task.clone()),
            wording: statement.goals.clone(),
            hidden_instances: exercise.hidden.len(),
        },
        Task::Break(task) => api::Task::Break(task.clone()),
        Task::Predict(task) => api::Task::Predict(task.clone()),
        Task::Quiz(quiz) => api::Task::Quiz {
            choices: statement.choices.iter().map(|choice| choice.text.clone()).collect(),
            several: quiz.right_choices() > 1,
        },
    }
}
