//! One's own account, API tokens and data.

use super::entry::{Entry, new_password};
use super::sign_out::SignOut;
use super::{Drafts, Knowledge, doorstep, role_name, use_identity};
use crate::forms::{Ask, Field, Shareable, compose, section, table, time};
use crate::route::use_title;
use crate::server::{Call, address, use_answer};
use crate::widgets::{Icon, Tone, notice};
use api::accounts::{ApiToken, Me, Role, Secret};
use serde_json::json;
use yew::prelude::*;

#[component]
pub fn ProfilePage() -> Html {
    use_title(t!("account"));
    let identity = use_identity();
    let me = use_answer::<Me>(Call::get("me".into())).0.and_then(Result::ok);
    // The next person at a shared computer must not find what was typed here.
    let left = identity.leave.reform(|_| Drafts::Erase);
    let Some(person) = identity.person() else {
        let is_guest = me.is_some_and(|me| me.guest);
        let contents = html! { <><Entry />if is_guest { {own_data(false, left)} }</> };
        return if identity.knowledge == Knowledge::Asking {
            Html::default()
        } else {
            doorstep(t!("account"), contents)
        };
    };
    let rename = Ask::new(
        t!("form-save"),
        compose(|it| Call::put("me/name".into()).with(json!({ "name": it.text("name") }))),
        html! { <Field name="name" label={t!("account-name")} initial={person.name.clone()} /> },
    );
    let password = Ask::new(
        t!("account-set-password"),
        compose(|it| {
            Call::put("me/password".into())
                .with(json!({ "current": it.text("current"), "password": it.text("password") }))
        }),
        html! {
            <>
                <Field name="current" kind="password" label={t!("account-present-password")} autocomplete="current-password" />
                {new_password()}
            </>
        },
    );
    html! {
        <div class="page office narrow">
            <header class="row">
                <div>
                    <h1>{&person.name}</h1>
                    <p class="muted">{&person.username}{" · "}{role_name(person.role)}</p>
                </div>
                <div class="push"><SignOut /></div>
            </header>
            <div class="row">
                {rename.reloading(&identity.refresh).button(t!("account-rename"), "button")}
                {password.sequel(|_| notice(Tone::Good, t!("account-password-changed"))).button(t!("account-change-password"), "button")}
            </div>
            if person.role >= Role::Instructor { <Tokens /> }
            {own_data(true, left)}
        </div>
    }
}

fn own_data(has_password: bool, left: Callback<String>) -> Html {
    let delete = Ask::new(
        t!("account-delete"),
        compose(|it| {
            Call::post("me/deletion".into()).with(json!({ "password": it.text("password") }))
        }),
        html! {
            <>
                <p>{t!("account-delete-warning")}</p>
                if has_password {
                    <Field name="password" kind="password" label={t!("account-password")} autocomplete="current-password" />
                }
            </>
        },
    );
    let contents = html! {
        <>
            <p class="muted">{t!("account-data-help")}</p>
            <div class="row">
                <a class="button" href={address("me/data")} download="">{Icon::Save}{t!("account-download")}</a>
                {delete.dangerous().then(left).button(t!("account-delete"), "button")}
            </div>
        </>
    };
    section(t!("account-data"), Html::default(), contents)
}

/// Shows the secret in a reply, as it stands or at the end of a link.
pub fn secret(reply: &str, start: &str, label: String, help: String) -> Html {
    let secret = serde_json::from_str(reply).map(|Secret { secret }| secret).unwrap_or_default();
    html! { <Shareable {label} text={format!("{start}{secret}")} {help} /> }
}

#[component]
fn Tokens() -> Html {
    let (tokens, reload) = use_answer::<Vec<ApiToken>>(Call::get("me/tokens".into()));
    let add = Ask::new(
        t!("token-make"),
        compose(|it| Call::post("me/tokens".into()).with(json!({ "name": it.text("name") }))),
        html! { <Field name="name" label={t!("token-name")} help={t!("token-name-help")} /> },
    );
    let add =
        add.reloading(&reload).sequel(|reply| secret(&reply, "", t!("token"), t!("token-once")));
    let row = |ApiToken { id, name, created_at }: &ApiToken| {
        let revoke = Ask::warning(
            t!("token-revoke"),
            Call::delete(format!("me/tokens/{id}")),
            t!("token-revoke-warning", name = name),
        );
        html! {
            <tr key={*id}>
                <th scope="row">{name}</th>
                <td>{time::shown(*created_at)}</td>
                <td>{revoke.reloading(&reload).button(t!("token-revoke"), "button quiet small")}</td>
            </tr>
        }
    };
    let rows: Vec<_> = tokens.iter().flatten().flat_map(|tokens| tokens.iter()).map(row).collect();
    let contents = html! {
        <>
            <p class="muted">{crate::text::rich(&t!("tokens-help"))}</p>
            if !rows.is_empty() { {table(t!("tokens"), &[t!("token-name"), t!("token-made"), String::new()], rows)} }
        </>
    };
    section(t!("tokens"), add.button(t!("token-new"), "button"), contents)
}
