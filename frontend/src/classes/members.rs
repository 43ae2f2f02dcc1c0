//! A class's students, and the ways in for more.

use super::roster::RosterImport;
use super::{TabProps, csv_address};
use crate::account::reset_button;
use crate::forms::{Ask, Opener, Shareable, fixed, nothing_yet, section, table, tag, use_sieve};
use crate::glue::site;
use crate::server::Call;
use crate::widgets::{Icon, Tone, notice};
use api::classes::{Class, Member};
use serde_json::json;
use yew::prelude::*;

fn link(code: &str) -> String {
    format!("{}join#{code}", site())
}

pub(super) fn searchable(member: &Member) -> String {
    format!(
        "{} {} {} {}",
        member.name,
        member.number,
        member.email,
        member.username.as_deref().unwrap_or_default()
    )
}

/// Tells who joined by the class's code and found no place on its roster.
#[derive(Clone, Copy)]
pub(super) struct Strays {
    has_roster: bool,
}

impl Strays {
    pub fn among<'a>(mut members: impl Iterator<Item = &'a Member>) -> Self {
        Self { has_roster: members.any(|member| member.on_roster) }
    }

    pub fn include(self, member: &Member) -> bool {
        self.has_roster && !member.teaching && !member.on_roster
    }

    pub fn mark(self, member: &Member) -> Option<Html> {
        self.include(member).then(|| tag("warn", t!("students-stray")))
    }

    pub fn advice<'a>(self, members: impl Iterator<Item = &'a Member>) -> Option<Html> {
        let count = members.filter(|member| self.include(member)).count();
        (count > 0).then(|| notice(Tone::Warn, t!("students-strays", count = count)))
    }
}

#[component]
pub(super) fn Members(TabProps { class, reload }: &TabProps) -> Html {
    let sieve = use_sieve(t!("students-search"));
    let students = || class.members.iter().filter(|member| !member.teaching);
    let strays = Strays::among(students());
    let mut listed: Vec<_> = students().collect();
    listed.sort_by_key(|member| !strays.include(member));
    let (shown, controls) = sieve.apply(listed.into_iter(), |member| searchable(member));
    let (id, onenrolled) = (class.id, reload.clone());
    let import = move |_| html! { <RosterImport class={id} onenrolled={&onenrolled} /> };
    let links = format!(
        "{}&site={}",
        csv_address(&format!("classes/{id}/invitations.csv")),
        js_sys::encode_uri_component(&site())
    );
    let buttons = html! {
        <>
            if students().any(|member| member.code.is_some()) {
                <a class="button" href={links} download="">{Icon::Save}{t!("roster-links")}</a>
            }
            <Opener label={t!("roster-import")} icon={Icon::Open} wide=true contents={import} />
        </>
    };
    let headings =
        [t!("csv-name"), t!("csv-number"), t!("csv-email"), t!("csv-username"), String::new()];
    let contents = match students().next() {
        None => nothing_yet(t!("students-none")),
        Some(_) => html! {
            <>
                {strays.advice(students())}
                <div class="row">{controls}</div>
                {table(t!("students"), &headings, shown.into_iter().map(|it| row(class, it, strays, reload)).collect())}
            </>
        },
    };
    html! { <>{entrance(class, reload)}{section(t!("students-count", count = students().count()), buttons, contents)}</> }
}

fn entrance(class: &Class, reload: &Callback<()>) -> Html {
    let set = |open: bool, label: String, help: String| {
        let call = Call::put(format!("classes/{}/code", class.id)).with(json!({ "open": open }));
        Ask::new(label.clone(), fixed(call), html! { <p>{help}</p> })
            .reloading(reload)
            .button(label, "button small")
    };
    html! {
        <section class="card entrance" aria-label={t!("join-code")}>
            if let Some(code) = &class.code {
                <div class="field">
                    <span>{t!("join-code")}</span>
                    <strong class="join-code">{format!("{}-{}", &code[..code.len() / 2], &code[code.len() / 2..])}</strong>
                </div>
                <Shareable label={t!("join-link")} text={link(code)} />
            } else {
                <p>{t!("join-closed")}</p>
            }
            <div class="row">
                {set(true, t!("join-new-code"), t!("join-new-code-help"))}
                if class.code.is_some() { {set(false, t!("join-close"), t!("join-close-help"))} }
            </div>
        </section>
    }
}

fn row(class: &Class, member: &Member, strays: Strays, reload: &Callback<()>) -> Html {
    let way_in = match member.code.as_deref().map(link) {
        None => reset_button(&format!("classes/{}/members/{}", class.id, member.id), &member.name),
        Some(text) => {
            let contents = move |_| html! { <Shareable label={t!("roster-link")} text={text.clone()} help={t!("roster-link-help")} /> };
            html! { <Opener class="button quiet small" label={t!("roster-link")} title={member.name.clone()} {contents} /> }
        }
    };
    html! {
        <tr key={member.id}>
            <th scope="row">{&member.name}</th>
            <td>{&member.number}{strays.mark(member)}</td>
            <td>{&member.email}</td>
            <td>{member.username.clone().map_or_else(|| tag("plain", t!("students-not-joined")), Html::from)}</td>
            <td>{way_in}{remove_button(class, member, reload)}</td>
        </tr>
    }
}

pub(super) fn remove_button(class: &Class, member: &Member, reload: &Callback<()>) -> Html {
    let call = Call::delete(format!("classes/{}/members/{}", class.id, member.id));
    let remove =
        Ask::warning(t!("form-remove"), call, t!("students-remove-warning", name = &member.name));
    remove.reloading(reload).button(t!("form-remove"), "button quiet small")
}
