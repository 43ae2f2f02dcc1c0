//! The course: its contents, its lessons and their exercises.

mod contents;
mod exercise;
mod lesson;
mod progress;
mod server;

pub use contents::ContentsPage;
pub use exercise::{CheckGoals, ExercisePage};
pub use lesson::LessonPage;

use yew::prelude::*;

/// HTML that the server made of an author's Markdown, and sanitised.
fn authored(html: &str) -> Html {
    Html::from_html_unchecked(html.to_owned().into())
}

/// Shows the top of a page that has just been opened.
#[hook]
fn use_top() {
    use_effect_with((), |()| crate::glue::window().scroll_to_with_x_and_y(0.0, 0.0));
}
