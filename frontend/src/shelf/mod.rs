//! An instructor's lessons, and the editor that writes them.

mod change;
mod desk;
mod editor;
mod files;
mod history;
mod importing;
mod outline;
mod pictures;
mod publishing;
mod saving;
mod settings;
mod sharing;
mod unsaved;

pub use editor::DraftPage;

use crate::account::use_identity;
use crate::forms::{Ask, Field, compose, fixed, nothing_yet, reading, section, table, tag};
use crate::route::{Route, use_go, use_title};
use crate::server::{Call, address, use_reloadable};
use crate::unsent::Owner;
use api::authoring::{NewLesson, Shelved};
use serde_json::json;
use yew::prelude::*;
use yew_router::prelude::Link;

fn zip_field() -> Html {
    html! { <Field name="zip" kind="file" accept=".zip" label={t!("shelf-zip")} help={t!("shelf-zip-help")} /> }
}

fn status(lesson: &Shelved) -> Html {
    html! {
        <>
            {lesson.version.map(|number| tag("good", t!("shelf-version", number = number)))}
            if lesson.unpublished {
                {tag("warn", if lesson.version.is_some() { t!("shelf-changed") } else { t!("shelf-draft") })}
            }
            if lesson.withdrawn { {tag("bad", t!("shelf-withdrawn"))} }
        </>
    }
}

#[component]
pub fn ShelfPage() -> Html {
    use_title(t!("shelf"));
    let (go, owner) = (use_go(), use_identity().owner());
    let shelf = match use_reloadable::<Vec<Shelved>>("shelf".into()).0 {
        Ok(shelf) => shelf,
        Err(instead) => return instead,
    };
    let open = reading(move |lesson: Shelved| go.emit(Route::Draft { lesson: lesson.id }));
    let blank = Ask::new(
        t!("shelf-start"),
        compose(|it| {
            Call::post("shelf".into()).with(json!(NewLesson::Blank { title: it.text("title") }))
        }),
        html! { <Field name="title" label={t!("shelf-title")} /> },
    );
    let import = Ask::new(
        t!("shelf-import"),
        compose(|it| Call::post("imports".into()).with_file(it.file("zip"))),
        zip_field(),
    );
    let listing = |label: String, belongs: fn(&&Shelved) -> bool| {
        let rows: Vec<_> =
            shelf.iter().filter(belongs).map(|lesson| row(lesson, owner, &open)).collect();
        (!rows.is_empty()).then(|| table(label, &[t!("shelf-title"), String::new()], rows))
    };
    let others = |label: String, belongs| {
        listing(label.clone(), belongs).map(|it| section(label, Html::default(), it))
    };
    html! {
        <div class="page office">
            <header class="row">
                <h1>{t!("shelf")}</h1>
                {import.then(open.clone()).button(t!("shelf-import-zip"), "button push")}
                {blank.then(open.clone()).button(t!("shelf-new"), "button primary")}
            </header>
            {listing(t!("shelf-own"), |it| it.own).unwrap_or_else(|| nothing_yet(t!("shelf-none")))}
            {others(t!("shelf-others"), |it| !it.own && !it.built_in)}
            {others(t!("shelf-built-in"), |it| it.built_in)}
        </div>
    }
}

fn row(lesson: &Shelved, owner: Owner, open: &Callback<String>) -> Html {
    let has_unsaved = lesson.editable && !saving::slot(owner, &lesson.id).copies().is_empty();
    let id = lesson.id.clone();
    let call = Call::post("shelf".into()).with(json!(NewLesson::Copy { lesson: id.clone() }));
    let copy = Ask::new(
        t!("shelf-copy"),
        fixed(call),
        html! { <p>{t!("shelf-copy-help", title = &lesson.title)}</p> },
    );
    let export = address(&format!("shelf/{id}/archive"));
    let to =
        if lesson.editable { Route::Draft { lesson: id } } else { Route::Lesson { lesson: id } };
    html! {
        <tr key={lesson.id.clone()}>
            <th scope="row"><div class="row"><Link<Route> {to}>{&lesson.title}</Link<Route>>{status(lesson)}
                if has_unsaved { {tag("bad", t!("shelf-unsaved"))} }
            </div></th>
            <td>
                {copy.then(open.clone()).button(t!("shelf-copy"), "button quiet small")}
                <a class="button quiet small" href={export} download="">{t!("shelf-export")}</a>
            </td>
        </tr>
    }
}
