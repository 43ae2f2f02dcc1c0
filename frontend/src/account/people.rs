//! The administrator's list of accounts.

use super::profile::secret;
use super::{role_name, use_identity};
use crate::forms::{Ask, compose, fixed, section, table, tag, time, use_sieve};
use crate::glue::site;
use crate::route::use_title;
use crate::server::{Call, use_reloadable};
use crate::widgets::{Tone, notice};
use api::accounts::{Invitation, PasswordReset, Person, Role};
use serde_json::json;
use yew::prelude::*;

fn one_time_link(reply: String) -> Html {
    secret(&reply, &format!("{}welcome#", site()), t!("link-one-time"), t!("link-one-time-help"))
}

/// `path` leads to a person, as an administrator or as their instructor sees them.
pub fn reset_button(path: &str, name: &str) -> Html {
    reset(path, name).button(t!("people-reset"), "button quiet small")
}

fn reset(path: &str, name: &str) -> Ask {
    let call = fixed(Call::post(format!("{path}/reset")));
    let ask =
        Ask::new(t!("link-make"), call, html! { <p>{t!("people-reset-help", name = name)}</p> });
    ask.sequel(one_time_link)
}

#[component]
pub fn PeoplePage() -> Html {
    use_title(t!("people"));
    let (identity, sieve) = (use_identity(), use_sieve(t!("sieve-search")));
    let (people, reload) = use_reloadable::<Vec<Person>>("people".into());
    let (invitations, reload_invitations) = use_reloadable::<Vec<Invitation>>("invitations".into());
    let (resets, reload_resets) = use_reloadable::<Vec<PasswordReset>>("resets".into());
    let resets = resets.unwrap_or_default();
    let reload =
        Callback::from(move |()| [&reload, &reload_resets].iter().for_each(|it| it.emit(())));
    let people = match people {
        Ok(people) => people,
        Err(instead) => return instead,
    };
    let row = |person: &Person| {
        let is_me = identity.person().is_some_and(|me| me.id == person.id);
        let own = || resets.iter().filter(|it| it.person == person.id);
        html! {
            <tr key={person.id}>
                <th scope="row">{&person.name}</th>
                <td>{&person.username}</td>
                <td>
                    {role_name(person.role)}
                    if own().any(|it| it.locked) { {" "}{tag("warn", t!("resets-locked"))} }
                </td>
                <td>if !is_me { {actions(person, own().any(|it| it.exposed && !it.locked), &reload)} }</td>
            </tr>
        }
    };
    let invite = Ask::new(
        t!("link-make"),
        fixed(Call::post("invitations".into())),
        html! { <p>{t!("people-invite-help")}</p> },
    );
    let (shown, controls) = sieve.apply(people.iter(), |it| format!("{} {}", it.name, it.username));
    let headings = [t!("account-name"), t!("account-username"), t!("people-role"), String::new()];
    html! {
        <div class="page office">
            <header class="row">
                <h1>{t!("people")}</h1>
                {invite.reloading(&reload_invitations).sequel(one_time_link).button(t!("people-invite"), "button primary push")}
            </header>
            <div class="flow">
                <div class="row">{controls}</div>
                {table(t!("people"), &headings, shown.into_iter().map(row).collect())}
                {for invitations.iter().filter(|it| !it.is_empty()).map(|it| unused(it, &reload_invitations))}
                if !resets.is_empty() { {log(&resets)} }
            </div>
        </div>
    }
}

fn unused(invitations: &[Invitation], reload: &Callback<()>) -> Html {
    let row = |Invitation { digest, issuer, created_at, .. }: &Invitation| {
        let call = Call::delete(format!("invitations/{digest}"));
        let revoke = Ask::warning(t!("invitation-revoke"), call, t!("invitation-revoke-warning"));
        html! {
            <tr key={digest.clone()}>
                <th scope="row">{time::shown(*created_at)}</th>
                <td>{issuer}</td>
                <td>{revoke.reloading(reload).button(t!("invitation-revoke"), "button quiet small")}</td>
            </tr>
        }
    };
    let headings = [t!("token-made"), t!("invitation-issuer"), String::new()];
    let rows = invitations.iter().map(row).collect();
    section(t!("invitations"), Html::default(), table(t!("invitations"), &headings, rows))
}

fn log(resets: &[PasswordReset]) -> Html {
    let row = |it: &PasswordReset| {
        html! {
            <tr key={it.id}>
                <th scope="row">{format!("{} ({})", it.name, it.username)}</th>
                <td>{it.issuer.clone().unwrap_or_else(|| t!("resets-no-issuer"))}</td>
                <td>{time::shown(it.issued_at)}</td>
                <td>{it.used_at.map_or_else(|| t!("resets-unused"), time::shown)}</td>
            </tr>
        }
    };
    let headings = [t!("account"), t!("invitation-issuer"), t!("token-made"), t!("resets-used")];
    let rows = resets.iter().map(row).collect();
    section(t!("resets"), Html::default(), table(t!("resets"), &headings, rows))
}

fn actions(person: &Person, is_exposed: bool, reload: &Callback<()>) -> Html {
    let path = format!("people/{}", person.id);
    let choice = |role: Role| html! { <option value={role.name()} selected={role == person.role}>{role_name(role)}</option> };
    let call = Call::put(format!("{path}/role"));
    let role = Ask::new(
        t!("form-save"),
        compose(move |it| call.clone().with(json!({ "role": it.text("role") }))),
        html! {
            <>
                <label class="field">
                    <span>{t!("people-role")}</span>
                    <select class="input" name="role">{for Role::ALL.map(choice)}</select>
                    <small>{t!("people-role-help")}</small>
                </label>
                if is_exposed { {notice(Tone::Warn, t!("resets-promotion"))} }
            </>
        },
    );
    let delete = Ask::warning(
        t!("form-delete"),
        Call::delete(path.clone()),
        t!("people-delete-warning", name = &person.name),
    );
    html! {
        <>
            {role.reloading(reload).titled(t!("people-change-role"), person.name.clone(), "button quiet small")}
            {reset(&path, &person.name).reloading(reload).button(t!("people-reset"), "button quiet small")}
            {delete.reloading(reload).button(t!("form-delete"), "button quiet small")}
        </>
    }
}
