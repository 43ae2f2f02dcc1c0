//! A lesson's versions, authors and files.

use super::change::Action;
use super::importing::Importing;
use crate::forms::{Ask, Field, Opener, compose, fixed, nothing_yet, prompt, section, table, time};
use crate::server::{Call, address};
use crate::widgets::Icon;
use api::accounts::Person;
use api::authoring::{Draft, Version};
use serde_json::json;
use std::rc::Rc;
use yew::prelude::*;

pub fn pane(
    draft: &Rc<Draft>,
    onact: &Callback<Action>,
    reload: &Callback<()>,
    ondeleted: &Callback<()>,
) -> Html {
    let lesson = &draft.lesson;
    let path = format!("shelf/{}", lesson.id);
    let (id, imported) = (lesson.id.clone(), reload.clone());
    let import = move |close: Callback<()>| {
        let imported = imported.clone();
        html! { <Importing lesson={id.clone()} ondone={close.reform(move |()| imported.emit(()))} /> }
    };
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
            t!("sharing-delete-warning", authors = draft.authors.len()),
        )
        .then(ondeleted.reform(drop))
        .button(t!("sharing-delete"), "button"),
    };
    html! {
        <div class="card scroll sheet flow">
            {section(t!("sharing-versions"), ending, versions(draft, &path, onact))}
            {authors(draft, &path, reload)}
            {section(t!("sharing-files"), Html::default(), html! {
                <>
                    <p class="muted">{t!("sharing-files-help")}</p>
                    <div class="row">
                        <a class="button" href={address(&format!("{path}/archive"))} download="">{Icon::Save}{t!("sharing-export")}</a>
                        <Opener label={t!("shelf-import-zip")} contents={import} />
                    </div>
                </>
            })}
        </div>
    }
}

fn versions(draft: &Draft, path: &str, onact: &Callback<Action>) -> Html {
    let row = |&Version { number, published_at, ref publisher }: &Version| {
        let restore = onact.reform(move |_| Action::RestoreVersion { version: number });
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
