//! More time or more attempts for one student.

use crate::forms::{Ask, Field, compose, tag, time};
use crate::server::Call;
use crate::widgets::value_of;
use api::classes::{Assignment, Class, Extension, Grant, Member};
use serde_json::json;
use yew::prelude::*;

/// `path` leads to the assignment.
pub fn grant_button(
    class: &Class,
    assignment: &Assignment,
    path: &str,
    reload: &Callback<()>,
) -> Html {
    let students: Vec<_> = class.members.iter().filter(|it| !it.teaching).cloned().collect();
    let path = path.to_owned();
    let call = compose(move |it| {
        let grant = Grant {
            due_at: it.deadline("due"),
            extra_attempts: it.number("attempts").unwrap_or(0),
        };
        Call::post(format!("{path}/extensions/{}", it.text("member"))).with(json!(grant))
    });
    let fields = html! { <GrantFields {students} assignment={assignment.clone()} /> };
    let ask = Ask::new(t!("extension-grant"), call, fields);
    ask.reloading(reload).button(t!("extension"), "button quiet small")
}

#[derive(PartialEq, Properties)]
struct Props {
    students: Vec<Member>,
    assignment: Assignment,
}

/// A grant replaces the student's earlier one, so the fields start from that.
#[component]
fn GrantFields(Props { students, assignment }: &Props) -> Html {
    let chosen = use_state(|| None::<i64>);
    let earlier = assignment.extensions.iter().find(|it| Some(it.member) == *chosen);
    let Grant { due_at, extra_attempts } = earlier.map(|it| it.grant).unwrap_or_default();
    let attempts = if extra_attempts > 0 { extra_attempts.to_string() } else { String::new() };
    let option = |it: &Member| {
        let detail = it.username.as_ref().filter(|_| it.number.is_empty()).unwrap_or(&it.number);
        html! { <option value={it.id.to_string()} label={format!("{} {detail}", it.name)} /> }
    };
    let onchange = move |event: Event| chosen.set(value_of(&event).parse().ok());
    html! {
        <>
            <label class="field">
                <span>{t!("role-student")}</span>
                <select class="input" name="member" required=true autofocus=true {onchange}>
                    <option value="" selected=true>{t!("form-choose")}</option>
                    {for students.iter().map(option)}
                </select>
                if earlier.is_some() { <small>{t!("extension-earlier")}</small> }
            </label>
            if let Some(usual) = assignment.terms.due_at {
                <Field name="due" kind="datetime-local" optional=true label={t!("extension-due")}
                    initial={time::for_input(due_at)} help={t!("extension-due-help", usual = time::shown(usual), zone = time::zone())} />
            }
            if assignment.terms.attempts.is_some() || extra_attempts > 0 {
                <Field name="attempts" kind="number" optional=true label={t!("extension-attempts")} initial={attempts} />
            }
        </>
    }
}

pub fn row(
    class: &Class,
    Extension { member, grant }: &Extension,
    path: &str,
    reload: &Callback<()>,
) -> Html {
    let name = class.members.iter().find(|it| it.id == *member).map_or("", |it| &it.name);
    let call = Call::put(format!("{path}/extensions/{member}")).with(json!({}));
    let end = Ask::warning(t!("extension-end"), call, t!("extension-end-warning", name = name));
    html! {
        <li class="row">
            <strong>{name}</strong>
            {grant.due_at.map(|due| tag("plain", t!("homework-due", time = time::shown(due))))}
            if grant.extra_attempts > 0 { {tag("plain", t!("extension-extra", count = grant.extra_attempts))} }
            {end.reloading(reload).button(t!("extension-end"), "button quiet small push")}
        </li>
    }
}
