//! The lessons, as a learner may see them. `course` is the sequence that numbers them.

use api::{ExerciseSummary, ExerciseText, Kind, LessonSummary, LessonText, Wording};
use lessons::authoring::{Exercise, Lesson, Passage, Statement, Task, Translated};
use std::sync::Arc;

pub fn lesson(course: &[Arc<Lesson>], lesson: &Lesson, language: &str) -> LessonText {
    let next = course.iter().skip_while(|it| it.id != lesson.id).nth(1);
    LessonText {
        lesson: summary(course, lesson, language),
        version: lesson.version.clone(),
        wording: wording(lesson, &lesson.prose, language),
        passages: lesson.prose.get(language).passages.iter().map(passage).collect(),
        next: next.map(|next| summary(course, next, language)),
    }
}

pub fn exercise(
    course: &[Arc<Lesson>],
    lesson: &Lesson,
    exercise: &Exercise,
    language: &str,
) -> ExerciseText {
    let statement = exercise.statement.get(language);
    ExerciseText {
        lesson: summary(course, lesson, language),
        version: lesson.version.clone(),
        id: exercise.id.clone(),
        title: statement.title.clone(),
        wording: wording(lesson, &exercise.statement, language),
        statement: statement.text.clone(),
        hints: statement.hints.clone(),
        task: visible(&exercise.task, statement),
    }
}

fn wording<T>(lesson: &Lesson, text: &Translated<T>, language: &str) -> Wording {
    match text.translation(language) {
        Some(it) => Wording { language: language.to_owned(), is_outdated: it.is_outdated },
        None => Wording { language: lesson.language.clone(), is_outdated: false },
    }
}

pub fn summary(course: &[Arc<Lesson>], lesson: &Lesson, language: &str) -> LessonSummary {
    let prose = lesson.prose.get(language);
    LessonSummary {
        id: lesson.id.clone(),
        number: course.iter().position(|it| it.id == lesson.id).map_or(0, |at| at + 1),
        title: prose.title.clone(),
        summary: prose.summary.clone(),
        exercises: lesson.exercises.iter().map(|it| exercise_summary(it, language)).collect(),
    }
}

pub fn exercise_summary(exercise: &Exercise, language: &str) -> ExerciseSummary {
    ExerciseSummary {
        id: exercise.id.clone(),
        title: exercise.statement.get(language).title.clone(),
        kind: match exercise.task {
            Task::Write(_) => Kind::Write,
            Task::Break(_) => Kind::Break,
            Task::Predict(_) => Kind::Predict,
            Task::Quiz(_) => Kind::Quiz,
        },
    }
}

pub fn passage(passage: &Passage) -> api::Passage {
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
