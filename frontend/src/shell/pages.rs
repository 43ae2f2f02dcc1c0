//! Which page each route shows, in each of the two modules.

use crate::account::{Only, PeoplePage, ProfilePage, WelcomePage};
use crate::classes::{ClassPage, ClassesPage, JoinPage, WorkPage};
use crate::course::{ContentsPage, ExercisePage, LessonPage};
use crate::glue::window;
use crate::playground::Playground;
use crate::route::{Route, use_title};
use crate::server::{instead, unreachable};
use crate::shelf::{DraftPage, ShelfPage};
use api::accounts::Role;
use std::cell::Cell;
use yew::prelude::*;
use yew_router::prelude::Link;

/// The playground alone. For any other page it reloads, and the script then picks the other module.
pub fn playground() -> Callback<Route, Html> {
    let has_played = Cell::new(false);
    let reload = Callback::from(|()| drop(window().location().reload()));
    Callback::from(move |route| match route {
        Route::Playground => {
            has_played.set(true);
            html! { <Playground /> }
        }
        _ if has_played.get() => {
            reload.emit(());
            instead(None, &reload)
        }
        // This module starts on another page only if the other one could not be fetched.
        _ => instead(Some(unreachable(())), &reload),
    })
}

pub fn all() -> Callback<Route, Html> {
    Callback::from(page)
}

fn page(route: Route) -> Html {
    let only = |role: Role, page: Html| html! { <Only {role}>{page}</Only> };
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
        Route::Account => html! { <ProfilePage /> },
        Route::Welcome => html! { <WelcomePage /> },
        Route::People => only(Role::Administrator, html! { <PeoplePage /> }),
        Route::Join => html! { <JoinPage /> },
        Route::Classes => only(Role::Student, html! { <ClassesPage /> }),
        Route::Class { class } => {
            only(Role::Instructor, html! { <ClassPage key={class} {class} /> })
        }
        Route::ClassTab { class, tab } => {
            only(Role::Instructor, html! { <ClassPage key={class} {class} {tab} /> })
        }
        Route::Work { class, lesson, exercise, member } => {
            only(Role::Instructor, html! { <WorkPage {class} {lesson} {exercise} {member} /> })
        }
        Route::Shelf => only(Role::Instructor, html! { <ShelfPage /> }),
        Route::Draft { lesson } => only(
            Role::Instructor,
            html! { <DraftPage key={lesson.clone()} lesson={lesson.clone()} /> },
        ),
        Route::NotFound => html! { <NotFound /> },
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
