//! The course: its contents, its lessons and their exercises.

mod contents;
mod exercise;
pub mod homework;
mod lesson;
mod progress;

pub use contents::ContentsPage;
pub use exercise::{CheckGoals, ExercisePage, Review, harness_document, parts_of};
pub use lesson::LessonPage;
pub use progress::{kind_label, percent};

use crate::text::language;
use crate::widgets::{Tone, notice};
use yew::prelude::*;

/// HTML that the server made of an author's Markdown, and sanitised.
pub fn authored(html: &str) -> Html {
    Html::from_html_unchecked(html.to_owned().into())
}

/// Says so if a text is not in the reader's language, or is an old translation.
fn translation_notice(wording: &api::Wording) -> Html {
    let is_foreign = wording.language.split('-').next() != language().split('-').next();
    let text = match (wording.is_outdated, is_foreign) {
        (true, _) => t!("translation-outdated"),
        (false, true) => t!("translation-missing"),
        (false, false) => return Html::default(),
    };
    html! { <div class="translation">{notice(Tone::Warn, text)}</div> }
}

/// Shows the top of a page that has just been opened.
#[hook]
fn use_top() {
    use_effect_with((), |()| crate::glue::window().scroll_to_with_x_and_y(0.0, 0.0));
}
