//! Signing in and up, and the page that one-time links open.

use super::identity::{forget_guest_secret, stored_guest_secret};
use super::{Knowledge, doorstep, role_name, use_identity};
use crate::forms::{Field, Form, compose, fixed};
use crate::route::{Route, use_title};
use crate::server::{Call, use_answer};
use crate::unsent::{self, Owner};
use crate::widgets::{Tone, notice, setter};
use api::accounts::{Me, Person, Purpose, Role, SHORTEST_PASSWORD, SignIn, SignUp};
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

/// Gives the guest's drafts to the person in a reply.
fn adopt_guest_work(reply: &str) {
    if let Ok(Person { id, .. }) = serde_json::from_str(reply) {
        unsent::adopt(Owner::Account(id));
        forget_guest_secret();
    }
}

#[component]
pub fn Entry(Props { newcomer, name, invitation, onsignup }: &Props) -> Html {
    let (identity, is_new) = (use_identity(), use_state(|| *newcomer));
    // Asked afresh: a visitor becomes a guest with their first submission.
    let me = use_answer::<Me>(Call::get("me".into())).0.and_then(Result::ok);
    let was_guest = matches!(identity.knowledge, Knowledge::Known(Me { guest: true, .. }));
    let has_work = me.map_or(was_guest, |me| me.guest) || unsent::count(Owner::Guest) > 0;
    let is_theirs = use_state(|| None);
    let (invitation, onsignup, refresh) =
        (invitation.clone(), onsignup.clone(), identity.refresh.clone());
    let sign_up = compose(move |it| {
        let [name, username, password] =
            ["name", "username", "password"].map(|field| it.text(field));
        let (invitation, guest) = (invitation.clone(), stored_guest_secret());
        let form = SignUp { name, username, password, invitation, guest };
        Call::post("accounts".into()).with(json!(form))
    });
    let signed_up = move |reply: String| {
        adopt_guest_work(&reply);
        onsignup.emit(());
        refresh.emit(());
    };
    let keeps = *is_theirs == Some(true);
    let sign_in = compose(move |it| {
        let [username, password] = ["username", "password"].map(|field| it.text(field));
        let guest = stored_guest_secret().filter(|_| keeps);
        let form = SignIn { username, password, keep_guest_work: keeps, guest };
        Call::post("session".into()).with(json!(form))
    });
    let signed_in = identity.refresh.reform(move |reply: String| {
        if keeps {
            adopt_guest_work(&reply);
        }
    });
    // Neither is chosen beforehand: one loses a student's progress, and the other takes a stranger's.
    let whose = |theirs: bool, label: String| {
        html! {
            <label class="tick">
                <input type="radio" name="whose" required=true checked={*is_theirs == Some(theirs)}
                    onchange={setter(&is_theirs, Some(theirs))} />{label}
            </label>
        }
    };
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
                    if has_work { {notice(Tone::Good, t!("account-keeps-work"))} }
                </Form>
            } else {
                <Form key="in" action={t!("account-sign-in")} call={sign_in} ondone={signed_in}>
                    <Field name="username" label={t!("account-username")} autocomplete="username" />
                    <Field name="password" kind="password" label={t!("account-password")} autocomplete="current-password"
                        help={t!("account-forgotten")} />
                    if has_work {
                        <fieldset class="whose">
                            <legend>{t!("account-whose-work")}</legend>
                            {whose(true, t!("account-keep-guest-work"))}
                            {whose(false, t!("account-drop-guest-work"))}
                        </fieldset>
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
