//! What surrounds every page: the header and the look, and which pages and jobs each module has.

mod appearance;
pub mod jobs;
mod language;
pub mod pages;

use crate::account::{AccountButton, IdentityProvider, SessionNotice, use_identity};
use crate::route::Route;
use crate::widgets::Icon;
use api::accounts::Role;
use appearance::AppearanceButtons;
use yew::prelude::*;
use yew_router::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// One of [`pages`].
    pub pages: Callback<Route, Html>,
}

#[component]
pub fn App(Props { pages }: &Props) -> Html {
    use_effect_with((), |()| set_on_root("lang", crate::text::language()));
    html! {
        <BrowserRouter>
            <IdentityProvider>
                <Header />
                <SessionNotice />
                <Main pages={pages.clone()} />
            </IdentityProvider>
        </BrowserRouter>
    }
}

#[component]
fn Main(Props { pages }: &Props) -> Html {
    let (identity, here) = (use_identity(), use_route::<Route>());
    // A page that reads as a guest's must not stand under someone's name.
    let (is_first, verify) = (use_mut_ref(|| true), identity.verify.clone());
    use_effect_with(here, move |_| {
        if !is_first.replace(false) {
            verify.emit(());
        }
    });
    // Signing in or out starts any page afresh.
    html! { <main><Switch<Route> key={identity.changes} render={pages.clone()} /></main> }
}

#[component]
fn Header() -> Html {
    let here = use_route::<Route>();
    let in_course =
        matches!(here, Some(Route::Course | Route::Lesson { .. } | Route::Exercise { .. }));
    let in_classes = matches!(
        here,
        Some(Route::Classes | Route::Class { .. } | Route::ClassTab { .. } | Route::Work { .. })
    );
    let (identity, on_shelf) =
        (use_identity(), matches!(here, Some(Route::Shelf | Route::Draft { .. })));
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
                    if identity.is(Role::Student) { {link(Route::Classes, t!("classes"), in_classes)} }
                    if identity.is(Role::Instructor) { {link(Route::Shelf, t!("shelf"), on_shelf)} }
                    if identity.is(Role::Administrator) { {link(Route::People, t!("people"), here == Some(Route::People))} }
                </ul>
            </nav>
            <AppearanceButtons />
            <AccountButton />
        </header>
    }
}

fn set_on_root(attribute: &str, value: &str) {
    let root = crate::glue::window().document().and_then(|document| document.document_element());
    if let Some(root) = root {
        root.set_attribute(attribute, value).ok();
    }
}
