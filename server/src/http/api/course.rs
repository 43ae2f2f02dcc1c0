//! The lessons, as a learner may see them.

use super::error::{Error, Result};
use super::{App, Language};
use crate::course::Course;
use api::{ErrorBody, ExerciseSummary, ExerciseText, Kind, LessonSummary, LessonText, Wording};
use axum::Json;
use axum::extract::{Path, Query, State};
use interpreter::message;
use lessons::authoring::{Exercise, Lesson, Passage, Statement, Task, Translated};

/// Every lesson, in order.
#[utoipa::path(get, path = "/api/lessons", params(Language), security(()),
    responses((status = OK, body = Vec<LessonSummary>)))]
pub async fn lessons(
    State(app): State<App>,
    Query(Language { lang }): Query<Language>,
) -> Json<Vec<LessonSummary>> {
    Json((0..).map_while(|at| summary(&app.course, at, &lang)).collect())
}

/// A lesson's text.
#[utoipa::path(get, path = "/api/lessons/{lesson}", params(("lesson" = String, Path), Language),
    security(()),
    responses((status = OK, body = LessonText), (status = NOT_FOUND, body = ErrorBody)))]
pub async fn lesson(
    State(app): State<App>,
    Path(id): Path<String>,
    Query(Language { lang }): Query<Language>,
) -> Result<Json<LessonText>> {
    let (at, heading) = find(&app.course, &id, &lang)?;
    let lesson = &app.course.lessons[at];
    Ok(Json(LessonText {
        lesson: heading,
        version: lesson.version.clone(),
        wording: wording(lesson, &lesson.prose, &lang),
        passages: lesson.prose.get(&lang).passages.iter().map(passage).collect(),
        next: summary(&app.course, at + 1, &lang),
    }))
}

/// An exercise, without its solutions or hidden instances.
#[utoipa::path(get, path = "/api/lessons/{lesson}/exercises/{exercise}",
    params(("lesson" = String, Path), ("exercise" = String, Path), Language), security(()),
    responses((status = OK, body = ExerciseText), (status = NOT_FOUND, body = ErrorBody)))]
pub async fn exercise(
    State(app): State<App>,
    Path((lesson, id)): Path<(String, String)>,
    Query(Language { lang }): Query<Language>,
) -> Result<Json<ExerciseText>> {
    let (at, lesson) = find(&app.course, &lesson, &lang)?;
    let exercise = app.course.lessons[at].exercise(&id);
    let exercise = exercise.ok_or(Error::not_found(message!("api-no-exercise")))?;
    let statement = exercise.statement.get(&lang);
    Ok(Json(ExerciseText {
        lesson,
        id,
        title: statement.title.clone(),
        wording: wording(&app.course.lessons[at], &exercise.statement, &lang),
        statement: statement.text.clone(),
        hints: statement.hints.clone(),
        task: visible(&exercise.task, statement),
    }))
}

fn find(course: &Course, id: &str, language: &str) -> Result<(usize, LessonSummary)> {
    let at = course.lessons.iter().position(|lesson| lesson.id == id);
    at.and_then(|at| Some((at, summary(course, at, language)?)))
        .ok_or(Error::not_found(message!("api-no-lesson")))
}

fn summary(course: &Course, at: usize, language: &str) -> Option<LessonSummary> {
    let lesson = course.lessons.get(at)?;
    let prose = lesson.prose.get(language);
    let exercise = |exercise: &Exercise| ExerciseSummary {
        id: exercise.id.clone(),
        title: exercise.statement.get(language).title.clone(),
        kind: match exercise.task {
            Task::Write(_) => Kind::Write,
            Task::Break(_) => Kind::Break,
            Task::Predict(_) => Kind::Predict,
            Task::Quiz(_) => Kind::Quiz,
        },
    };
    Some(LessonSummary {
        id: lesson.id.clone(),
        number: at + 1,
        title: prose.title.clone(),
        summary: prose.summary.clone(),
        exercises: lesson.exercises.iter().map(exercise).collect(),
    })
}

fn wording<T>(lesson: &Lesson, text: &Translated<T>, language: &str) -> Wording {
    match text.translation(language) {
        Some(it) => Wording { language: language.to_owned(), is_outdated: it.is_outdated },
        None => Wording { language: lesson.language.clone(), is_outdated: false },
    }
}

fn passage(passage: &Passage) -> api::Passage {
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
