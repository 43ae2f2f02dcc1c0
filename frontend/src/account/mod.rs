//! Who is signed in, and the pages for getting in and for managing accounts.

mod entry;
mod identity;
mod people;
mod profile;
mod sign_out;

pub use entry::{Entry, WelcomePage, use_fragment};
pub use identity::{
    ANSWERS, Drafts, Identity, IdentityProvider, Knowledge, forget_guest_secret, guest_secret,
    use_identity,
};
pub use people::{PeoplePage, reset_button};
pub use profile::ProfilePage;

use crate::forms::Opener;
use crate::route::Route;
use crate::widgets::{Icon, Tone, notice};
use api::accounts::{Me, Role};
use yew::prelude::*;
use yew_router::prelude::Link;

/// The header's way in, or to one's account.
#[component]
pub fn AccountButton() -> Html {
    let identity = use_identity();
    match &identity.knowledge {
        Knowledge::Known(Me { account: Some(person), .. }) => html! {
            <Link<Route> classes="button quiet account-button" to={Route::Account}>
                {Icon::Person}<span>{&person.name}</span>
            </Link<Route>>
        },
        Knowledge::Known(_) => sign_in_button("button account-button", t!("account-sign-in")),
        _ => Html::default(),
    }
}

/// Opens the way in over the page, which stays as it is.
pub fn sign_in_button(class: &'static str, label: String) -> Html {
    html! {
        <Opener {class} {label} icon={Icon::Person} title={t!("account-sign-in-or-up")}
            contents={|_| html! { <Entry /> }} />
    }
}

/// Says so, under the header, when the session has ended elsewhere.
#[component]
pub fn SessionNotice() -> Html {
    let identity = use_identity();
    html! {
        if identity.has_ended {
            <aside class="session-ended row" aria-label={t!("account")}>
                <span role="alert">{t!("account-session-ended")}</span>
                {sign_in_button("button small", t!("account-sign-in-again"))}
                <button class="button quiet small square push" aria-label={t!("close")}
                    onclick={identity.dismiss.reform(drop)}>{Icon::Close}</button>
            </aside>
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct ForProps {
    pub role: Role,
    pub children: Html,
}

/// Shows a page to those who have the role, and a way in to others. The server checks for itself.
#[component]
pub fn Only(ForProps { role, children }: &ForProps) -> Html {
    let identity = use_identity();
    let instead = match &identity.knowledge {
        _ if identity.is(*role) => return children.clone(),
        Knowledge::Asking => return Html::default(),
        Knowledge::Offline => notice(Tone::Warn, t!("server-unreachable")),
        Knowledge::Known(Me { account: None, .. }) => html! { <Entry /> },
        _ if *role == Role::Instructor => notice(Tone::Warn, t!("access-instructors")),
        _ => notice(Tone::Warn, t!("access-administrators")),
    };
    doorstep(t!("account-sign-in"), instead)
}

/// A page with one small card.
pub fn doorstep(title: String, contents: Html) -> Html {
    html! { <div class="page doorstep"><section class="card flow"><h1>{title}</h1>{contents}</section></div> }
}

pub fn role_name(role: Role) -> String {
    match role {
        Role::Student => t!("role-student"),
        Role::Instructor => t!("role-instructor"),
        Role::Administrator => t!("role-administrator"),
    }
}
