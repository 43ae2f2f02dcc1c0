//! The site's addresses, and how a page moves between them.

use yew::prelude::*;
use yew_router::prelude::*;

#[derive(Clone, PartialEq, Routable)]
pub enum Route {
    #[at("/")]
    Playground,
    #[at("/course")]
    Course,
    #[at("/course/:lesson")]
    Lesson { lesson: String },
    #[at("/course/:lesson/:exercise")]
    Exercise { lesson: String, exercise: String },
    #[at("/account")]
    Account,
    #[at("/welcome")]
    Welcome,
    #[at("/people")]
    People,
    #[at("/join")]
    Join,
    #[at("/classes")]
    Classes,
    #[at("/classes/:class")]
    Class { class: i64 },
    #[at("/classes/:class/:tab")]
    ClassTab { class: i64, tab: String },
    #[at("/classes/:class/work/:lesson/:exercise/:member")]
    Work { class: i64, lesson: String, exercise: String, member: i64 },
    #[at("/shelf")]
    Shelf,
    #[at("/shelf/:lesson")]
    Draft { lesson: String },
    #[not_found]
    #[at("/not-found")]
    NotFound,
}

/// A way to open another page.
#[hook]
pub fn use_go() -> Callback<Route> {
    let navigator = use_navigator();
    use_callback(navigator, |route, navigator| navigator.iter().for_each(|it| it.push(&route)))
}

/// Names the browser's tab after the page.
#[hook]
pub fn use_title(page: String) {
    use_effect_with(page, |page| {
        if let Some(document) = crate::glue::window().document() {
            document.set_title(&t!("page-title", page = page));
        }
    });
}
