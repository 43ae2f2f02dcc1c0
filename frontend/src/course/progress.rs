//! How far the learner has come, and the marks that show it.

use crate::server::use_fetched;
use crate::widgets::Icon;
use api::{Kind, LessonSummary, Standing};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Progress(Rc<Vec<Standing>>);

#[hook]
pub fn use_progress() -> Result<Progress, Html> {
    use_fetched("progress".to_owned()).map(Progress)
}

impl Progress {
    pub fn of(&self, lesson: &str, exercise: &str) -> Option<&Standing> {
        self.0.iter().find(|it| it.lesson == lesson && it.exercise == exercise)
    }

    pub fn is_solved(&self, lesson: &str, exercise: &str) -> bool {
        self.of(lesson, exercise).is_some_and(|standing| standing.passed)
    }

    pub fn solved_in(&self, lesson: &LessonSummary) -> usize {
        lesson.exercises.iter().filter(|it| self.is_solved(&lesson.id, &it.id)).count()
    }

    pub fn has_begun(&self, lesson: &LessonSummary) -> bool {
        self.0.iter().any(|standing| standing.lesson == lesson.id)
    }

    /// A mark for each exercise of a lesson, and their sum in words.
    pub fn meter(&self, lesson: &LessonSummary) -> Html {
        let mark = |id: &str| match self.of(&lesson.id, id) {
            Some(standing) if standing.passed => "solved",
            Some(_) => "tried",
            None => "",
        };
        html! {
            <span class="meter">
                <span aria-hidden="true">
                    {for lesson.exercises.iter().map(|it| html! { <i class={mark(&it.id)} /> })}
                </span>
                {t!("course-solved", solved = self.solved_in(lesson), all = lesson.exercises.len())}
            </span>
        }
    }
}

pub fn solved_mark() -> Html {
    html! { <span class="standing good">{Icon::Tick}{t!("exercise-solved")}</span> }
}

pub fn standing_mark(standing: Option<&Standing>) -> Html {
    match standing {
        None => Html::default(),
        Some(standing) if standing.passed => solved_mark(),
        Some(Standing { score, attempts, .. }) => html! {
            <span class="standing warn">{t!("exercise-tried", score = *score, attempts = *attempts)}</span>
        },
    }
}

pub fn kind_label(kind: Kind) -> (Icon, String) {
    match kind {
        Kind::Write => (Icon::Pencil, t!("exercise-write")),
        Kind::Break => (Icon::Bolt, t!("exercise-break")),
        Kind::Predict => (Icon::Branch, t!("exercise-predict")),
        Kind::Quiz => (Icon::Question, t!("exercise-quiz")),
    }
}

pub fn percent(score: Option<u8>) -> String {
    score.map_or_else(|| "–".to_owned(), |score| t!("mark-percent", score = u32::from(score)))
}
