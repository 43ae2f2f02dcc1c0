//! Signing in and up, and the page that one-time links open.

use super::{doorstep, role_name, use_identity};
use crate::forms::{Field, Form, compose, fixed};
use crate::route::{Route, use_title};
use crate::server::{Call, use_answer};
use crate::widgets::{Tone, notice, setter};
use api::accounts::{Me, Purpose, Role, SHORTEST_PASSWORD};
use serde_json::json;
use yew::prelude::*;
use yew_router::prelude::{use_location, use_navigator};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Whether to start with signing up.
    #[prop_or_default]
    pub newcomer: bool,
    /// The name to suggest.
    #[prop_or_default]
    pub name: AttrValue,
    #[prop_or_default]
    pub invitation: Option<String>,
    #[prop_or_default]
    pub onsignup: Callback<()>,
}

pub fn new_password() -> Html {
    html! {
        <Field name="password" kind="password" autocomplete="new-password" label={t!("account-new-password")}
            help={t!("account-password-help", least = SHORTEST_PASSWORD)} />
    }
}

#[component]
pub fn Entry(Props { newcomer, name, invitation, onsignup }: &Props) -> Html {
    let (identity, is_new) = (use_identity(), use_state(|| *newcomer));
    // Asked afresh: a visitor becomes a guest with their first submission.
    let is_guest =
        use_answer::<Me>(Call::get("me".into())).0.is_some_and(|me| me.is_ok_and(|me| me.guest));
    let (invitation, onsignup, refresh) =
        (invitation.clone(), onsignup.clone(), identity.refresh.clone());
    let sign_up = compose(move |it| {
        let [name, username, password] =
            ["name", "username", "password"].map(|field| it.text(field));
        let form = json!({ "name": name, "username": username, "password": password, "invitation": invitation });
        Call::post("accounts".into()).with(form)
    });
    let signed_up = move |_| {
        onsignup.emit(());
        refresh.emit(());
    };
    let sign_in = compose(|it| {
        let [username, password, keep] =
            ["username", "password", "keep"].map(|field| it.text(field));
        let form = json!({ "username": username, "password": password, "keep_guest_work": !keep.is_empty() });
        Call::post("session".into()).with(form)
    });
    html! {
        <div class="flow">
            <div class="segments halves">
                <button aria-pressed={(!*is_new).to_string()} onclick={setter(&is_new, false)}>{t!("account-have-one")}</button>
                <button aria-pressed={is_new.to_string()} onclick={setter(&is_new, true)}>{t!("account-am-new")}</button>
            </div>
            if *is_new {
                <Form key="up" action={t!("account-create")} call={sign_up} ondone={signed_up}>
                    <Field name="name" label={t!("account-name")} initial={name} autocomplete="name" help={t!("account-name-help")} />
                    <Field name="username" label={t!("account-username")} autocomplete="username" help={t!("account-username-help")} />
                    {new_password()}
                    if is_guest { {notice(Tone::Good, t!("account-keeps-work"))} }
                </Form>
            } else {
                <Form key="in" action={t!("account-sign-in")} call={sign_in} ondone={identity.refresh.reform(drop)}>
                    <Field name="username" label={t!("account-username")} autocomplete="username" />
                    <Field name="password" kind="password" label={t!("account-password")} autocomplete="current-password"
                        help={t!("account-forgotten")} />
                    if is_guest {
                        <label class="tick"><input type="checkbox" name="keep" value="yes" />{t!("account-keep-guest-work")}</label>
                    }
                </Form>
            }
        </div>
    }
}

/// What follows `#` in the address, where secrets go so that no server logs them.
#[hook]
pub fn use_fragment() -> String {
    use_location()
        .map(|location| location.hash().trim_start_matches('#').to_owned())
        .unwrap_or_default()
}

#[component]
pub fn WelcomePage() -> Html {
    use_title(t!("welcome"));
    let (identity, secret, navigator) = (use_identity(), use_fragment(), use_navigator());
    let body = json!({ "secret": secret });
    let purpose = use_answer::<Purpose>(Call::post("links/purpose".into()).with(body.clone())).0;
    let refresh = identity.refresh.clone();
    let go_to = move |route: Route| {
        Callback::from(move |_: String| {
            navigator.iter().for_each(|navigator| navigator.replace(&route));
            refresh.emit(());
        })
    };
    let contents = match purpose.as_ref().map(|purpose| purpose.as_deref()) {
        None => Html::default(),
        Some(Err(trouble)) => notice(Tone::Warn, trouble.text.clone()),
        Some(Ok(Purpose::Reset { username })) => {
            let call = compose(move |it| {
                Call::post("links/reset".into())
                    .with(json!({ "secret": secret, "password": it.text("password") }))
            });
            html! {
                <Form action={t!("account-set-password")} {call} ondone={go_to(Route::Classes)}>
                    <p>{t!("welcome-reset", username = username)}</p>
                    {new_password()}
                </Form>
            }
        }
        Some(Ok(Purpose::Invitation { role })) => {
            let ondone = go_to(Route::Classes);
            html! {
                <>
                    <p>{if *role == Role::Administrator { t!("welcome-administrator") } else { t!("welcome-instructor") }}</p>
                    if let Some(person) = identity.person() {
                        <Form action={t!("welcome-accept")} call={fixed(Call::post("links/acceptance".into()).with(body))} {ondone}>
                            <p>{t!("welcome-signed-in", username = &person.username, role = role_name(person.role))}</p>
                        </Form>
                    } else {
                        <Entry newcomer=true invitation={secret} onsignup={ondone.reform(|()| String::new())} />
                    }
                </>
            }
        }
    };
    doorstep(t!("welcome"), contents)
}
