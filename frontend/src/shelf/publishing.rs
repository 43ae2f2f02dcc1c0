//! Publishing a draft, and a lesson's versions and authors.

use super::outline::Pane;
use super::zip_field;
use crate::forms::{
    Ask, Field, Underway, compose, fixed, nothing_yet, prompt, section, table, time,
};
use crate::route::Route;
use crate::server::{Call, address};
use crate::text::{rich, say};
use crate::widgets::{Icon, Tone, notice};
use api::accounts::Person;
use api::authoring::{Conclusion, Draft, Edit, Remark, Version};
use serde_json::json;
use std::rc::Rc;
use yew::prelude::*;
use yew_router::prelude::Link;

/// Each with a button that opens its file.
pub fn remarks(remarks: &[Remark], onshow: &Callback<Pane>) -> Html {
    let remark = |remark: &Remark| {
        let pane = Pane::of(remark);
        let place = match pane {
            Pane::Settings(_) => t!("outline-settings"),
            _ => remark.file.clone(),
        };
        html! {
            <li>
                <button class="link" data-closes="" onclick={onshow.reform(move |_| pane.clone())}>{place}</button>
                {": "}{rich(&say(&remark.message))}
            </li>
        }
    };
    html! { <ul class="plain-list remarks">{for remarks.iter().map(remark)}</ul> }
}

pub fn dialog(
    draft: &Draft,
    is_saved: bool,
    onshow: &Callback<Pane>,
    reload: &Callback<()>,
) -> Callback<Callback<()>, Html> {
    let start = Call::post(format!("shelf/{}/publication", draft.lesson.id))
        .with(json!({ "revision": draft.lesson.revision }));
    let (onshow, ondone, is_withdrawn) = (onshow.clone(), reload.clone(), draft.lesson.withdrawn);
    let concluded = Callback::from(move |(_, conclusion)| match conclusion {
        Conclusion::Published { version, notes } => html! {
            <>
                {notice(Tone::Good, html! { <strong>{t!("draft-is-published", number = version)}</strong> })}
                <p>{match version {
                    _ if is_withdrawn => t!("publish-withdrawn"),
                    1 => t!("draft-first-version"),
                    _ => t!("draft-later-version"),
                }}</p>
                if !notes.is_empty() { <h3 class="caption">{t!("draft-notes")}</h3>{remarks(&notes, &onshow)} }
                <div class="row"><Link<Route> classes="button" to={Route::Classes}>{t!("draft-to-classes")}{Icon::Forward}</Link<Route>></div>
            </>
        },
        Conclusion::Refused { flaws } => html! {
            <>{notice(Tone::Bad, html! { <strong>{t!("draft-is-refused")}</strong> })}{remarks(&flaws, &onshow)}</>
        },
        _ => Html::default(),
    });
    Callback::from(move |_| match is_saved {
        true => {
            html! { <Underway start={start.clone()} label={t!("draft-verifying")} concluded={&concluded} ondone={&ondone} /> }
        }
        false => html! { <p role="status">{t!("draft-saving-first")}</p> },
    })
}

pub fn sharing(
    draft: &Rc<Draft>,
    onedit: &Callback<Edit>,
    reload: &Callback<()>,
    go: &Callback<Route>,
) -> Html {
    let lesson = &draft.lesson;
    let path = format!("shelf/{}", lesson.id);
    let replacing = Call::put(format!("{path}/archive?revision={}", lesson.revision));
    let replace = Ask::new(
        t!("sharing-replace"),
        compose(move |it| replacing.clone().with_file(it.file("zip"))),
        zip_field(),
    );
    let withdrawal =
        Call::put(format!("{path}/withdrawal")).with(json!({ "withdrawn": !lesson.withdrawn }));
    let (label, help) = match lesson.withdrawn {
        true => (t!("sharing-restore"), t!("sharing-restore-help")),
        false => (t!("sharing-withdraw"), t!("sharing-withdraw-help")),
    };
    let ending = match lesson.version {
        Some(_) => Ask::new(label.clone(), fixed(withdrawal), html! { <p>{help}</p> })
            .reloading(reload)
            .button(label, "button"),
        None => Ask::warning(
            t!("form-delete"),
            Call::delete(path.clone()),
            t!("sharing-delete-warning"),
        )
        .then(go.reform(|_| Route::Shelf))
        .button(t!("sharing-delete"), "button"),
    };
    html! {
        <div class="card scroll sheet flow">
            {section(t!("sharing-versions"), ending, versions(draft, &path, onedit))}
            {authors(draft, &path, reload)}
            {section(t!("sharing-files"), Html::default(), html! {
                <>
                    <p class="muted">{t!("sharing-files-help")}</p>
                    <div class="row">
                        <a class="button" href={address(&format!("{path}/archive"))} download="">{Icon::Save}{t!("sharing-export")}</a>
                        {replace.dangerous().reloading(reload).button(t!("shelf-import-zip"), "button")}
                    </div>
                </>
            })}
        </div>
    }
}

fn versions(draft: &Draft, path: &str, onedit: &Callback<Edit>) -> Html {
    let row = |&Version { number, published_at, ref publisher }: &Version| {
        let restore = onedit.reform(move |_| Edit::Restore { version: number });
        let warning = html! { <p>{t!("sharing-revert-warning", number = number)}</p> };
        html! {
            <tr>
                <th scope="row">{number}</th>
                <td>{time::shown(published_at)}</td>
                <td>{publisher}</td>
                <td>
                    <a class="button quiet small" href={address(&format!("{path}/archive?version={number}"))} download="">{t!("shelf-export")}</a>
                    {prompt(t!("sharing-revert"), "button quiet small", t!("sharing-replace"), restore, warning)}
                </td>
            </tr>
        }
    };
    if draft.versions.is_empty() {
        return nothing_yet(t!("sharing-no-versions"));
    }
    let headings =
        [t!("sharing-version"), t!("sharing-published"), t!("sharing-publisher"), String::new()];
    table(t!("sharing-versions"), &headings, draft.versions.iter().map(row).collect())
}

fn authors(draft: &Draft, path: &str, reload: &Callback<()>) -> Html {
    let adding = Call::post(format!("{path}/authors"));
    let add = Ask::new(
        t!("form-add"),
        compose(move |it| adding.clone().with(json!({ "username": it.text("username") }))),
        html! { <Field name="username" label={t!("account-username")} help={t!("sharing-author-help")} /> },
    );
    let row = |Person { id, name, username, .. }: &Person| {
        let remove = Ask::warning(
            t!("form-remove"),
            Call::delete(format!("{path}/authors/{id}")),
            t!("sharing-author-warning", name = name),
        );
        html! {
            <tr key={*id}>
                <th scope="row">{name}</th>
                <td>{username}</td>
                <td>if draft.authors.len() > 1 { {remove.reloading(reload).button(t!("form-remove"), "button quiet small")} }</td>
            </tr>
        }
    };
    let headings = [t!("account-name"), t!("account-username"), String::new()];
    let list = table(t!("sharing-authors"), &headings, draft.authors.iter().map(row).collect());
    section(
        t!("sharing-authors"),
        add.reloading(reload).button(t!("sharing-add-author"), "button"),
        list,
    )
}
