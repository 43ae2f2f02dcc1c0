//! Who is signed in, and the pages for getting in and for managing accounts.

mod entry;
mod locker;
mod people;
mod profile;

pub use entry::{Entry, WelcomePage, use_fragment};
pub use locker::{Kept, Locker};
pub use people::{PeoplePage, reset_button};
pub use profile::ProfilePage;

use crate::forms::Opener;
use crate::route::Route;
use crate::server::Call;
use crate::unsent::Owner;
use crate::widgets::{Icon, Tone, notice};
use api::accounts::{Me, Person, Role};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;
use yew_router::prelude::Link;

#[derive(Clone, Default, PartialEq)]
pub enum Knowledge {
    #[default]
    Asking,
    /// There is no server to ask.
    Offline,
    Known(Me),
}

#[derive(Clone, Default, PartialEq)]
pub struct Identity {
    pub knowledge: Knowledge,
    /// How often someone has signed in or out, after which pages must ask the server anew.
    pub changes: u32,
    /// Asks the server again.
    pub refresh: Callback<()>,
}

impl Identity {
    pub fn person(&self) -> Option<&Person> {
        if let Knowledge::Known(me) = &self.knowledge { me.account.as_ref() } else { None }
    }

    pub fn owner(&self) -> Owner {
        self.person().map_or(Owner::Guest, |person| Owner::Account(person.id))
    }

    pub fn locker(&self) -> Locker {
        Locker(self.person().map(|person| person.id))
    }

    pub fn is(&self, role: Role) -> bool {
        self.person().is_some_and(|person| person.role >= role)
    }
}

#[hook]
pub fn use_identity() -> Identity {
    use_context().unwrap_or_default()
}

#[component]
pub fn IdentityProvider(props: &html::ChildrenProps) -> Html {
    let (asked, known) = (use_state(|| 0), use_state(|| (Knowledge::Asking, 0)));
    let setter = known.setter();
    use_effect_with(*asked, |&asked| {
        spawn_local(async move {
            setter.set((
                Call::get("me".into()).read().await.map_or(Knowledge::Offline, Knowledge::Known),
                asked,
            ));
        });
    });
    let refresh = use_callback(asked, |(), asked| asked.set(**asked + 1));
    let (knowledge, changes) = (*known).clone();
    let context = Identity { knowledge, changes, refresh };
    html! { <ContextProvider<Identity> {context}>{props.children.clone()}</ContextProvider<Identity>> }
}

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
        Knowledge::Known(_) => html! {
            <Opener class="button account-button" label={t!("account-sign-in")} icon={Icon::Person}
                title={t!("account-sign-in-or-up")} contents={|_| html! { <Entry /> }} />
        },
        _ => Html::default(),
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
