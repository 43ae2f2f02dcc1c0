//! What surrounds every page: the routes, the header and the look.

mod appearance;
mod language;

use crate::course::{ContentsPage, ExercisePage, LessonPage};
use crate::playground::Playground;
use crate::widgets::Icon;
use appearance::AppearanceButtons;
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
    #[not_found]
    #[at("/not-found")]
    NotFound,
}

fn page(route: Route) -> Html {
    match route {
        Route::Playground => html! { <Playground /> },
        Route::Course => html! { <ContentsPage /> },
        // The keys give each lesson and exercise a fresh page.
        Route::Lesson { lesson } => {
            html! { <LessonPage key={lesson.clone()} lesson={lesson.clone()} /> }
        }
        Route::Exercise { lesson, exercise } => {
            let key = format!("{lesson}/{exercise}");
            html! { <ExercisePage {key} {lesson} {exercise} /> }
        }
        Route::NotFound => html! { <NotFound /> },
    }
}

#[component]
pub fn App() -> Html {
    use_effect_with((), |()| set_on_root("lang", crate::text::language()));
    html! {
        <BrowserRouter>
            <Header />
            <main><Switch<Route> render={page} /></main>
        </BrowserRouter>
    }
}

#[component]
fn Header() -> Html {
    let here = use_route::<Route>();
    let in_course =
        matches!(here, Some(Route::Course | Route::Lesson { .. } | Route::Exercise { .. }));
    let link = |to: Route, label: String, current: bool| {
        html! { <li aria-current={current.then_some("page")}><Link<Route> {to}>{label}</Link<Route>></li> }
    };
    html! {
        <header class="site-header">
            <span class="brand">{Icon::Logo}<span>{t!("product-name")}</span></span>
            <nav aria-label={t!("navigation")}>
                <ul>
                    {link(Route::Playground, t!("playground"), here == Some(Route::Playground))}
                    {link(Route::Course, t!("course"), in_course)}
                </ul>
            </nav>
            <AppearanceButtons />
        </header>
    }
}

#[component]
fn NotFound() -> Html {
    use_title(t!("not-found-title"));
    html! {
        <section class="page prose">
            <h1>{t!("not-found-title")}</h1>
            <p>{t!("not-found-text")}</p>
            <Link<Route> classes="button primary" to={Route::Playground}>
                {t!("not-found-action")}
            </Link<Route>>
        </section>
    }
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

fn set_on_root(attribute: &str, value: &str) {
    let root = crate::glue::window().document().and_then(|document| document.document_element());
    if let Some(root) = root {
        root.set_attribute(attribute, value).ok();
    }
}
