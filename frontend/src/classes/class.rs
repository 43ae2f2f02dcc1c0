//! A class as its instructors see it: its tabs, and its settings.

use super::assignments::Assignments;
use super::gradebook::GradebookTab;
use super::members::{Members, remove_button};
use crate::forms::{Ask, Field, compose, section, table};
use crate::route::{Route, use_go, use_title};
use crate::server::{Call, use_reloadable};
use crate::widgets::Icon;
use api::classes::{Class, Member};
use serde_json::json;
use yew::prelude::*;
use yew_router::prelude::Link;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub class: i64,
    /// The last step of the address.
    #[prop_or_default]
    pub tab: String,
}

#[component]
pub fn ClassPage(Props { class: id, tab }: &Props) -> Html {
    let (class, reload) = use_reloadable::<Class>(format!("classes/{id}"));
    use_title(class.as_ref().map_or_else(|_| t!("classes"), |class| class.name.clone()));
    let go = use_go();
    let class = match class {
        Ok(class) => class,
        Err(instead) => return instead,
    };
    let tabs = [
        ("assignments", t!("assignments")),
        ("students", t!("students")),
        ("gradebook", t!("gradebook")),
        ("settings", t!("class-settings")),
    ];
    let current = tabs.iter().position(|(name, _)| name == tab).unwrap_or(0);
    let links = tabs.iter().enumerate().map(|(at, (name, label))| {
        let to = Route::ClassTab { class: *id, tab: (*name).to_owned() };
        html! { <li aria-current={(at == current).then_some("page")}><Link<Route> {to}>{label.clone()}</Link<Route>></li> }
    });
    let name = class.name.clone();
    let contents = match current {
        0 => html! { <Assignments {class} {reload} /> },
        1 => html! { <Members {class} {reload} /> },
        2 => html! { <GradebookTab {class} {reload} /> },
        _ => settings(&class, &reload, &go),
    };
    html! {
        <div class={classes!("page", "office", (current == 2).then_some("spread"))}>
            <header>
                <Link<Route> classes="way-back" to={Route::Classes}>{Icon::Backward}{t!("classes")}</Link<Route>>
                <h1>{&name}</h1>
                <nav class="page-tabs" aria-label={name}><ul class="plain-list">{for links}</ul></nav>
            </header>
            {contents}
        </div>
    }
}

fn settings(class: &Class, reload: &Callback<()>, go: &Callback<Route>) -> Html {
    let path = format!("classes/{}", class.id);
    let (renaming, adding) = (Call::put(path.clone()), Call::post(format!("{path}/instructors")));
    let rename = Ask::new(
        t!("form-save"),
        compose(move |it| renaming.clone().with(json!({ "name": it.text("name") }))),
        html! { <Field name="name" label={t!("class-name")} initial={class.name.clone()} /> },
    );
    let add = Ask::new(
        t!("form-add"),
        compose(move |it| adding.clone().with(json!({ "username": it.text("username") }))),
        html! { <Field name="username" label={t!("account-username")} help={t!("class-instructor-help")} /> },
    );
    let row = |member: &Member| {
        html! {
            <tr key={member.id}>
                <th scope="row">{&member.name}</th>
                <td>{member.username.clone()}</td>
                <td>if class.members.iter().any(|it| it.teaching && it != member) { {remove_button(class, member, reload)} }</td>
            </tr>
        }
    };
    let rows = class.members.iter().filter(|member| member.teaching).map(row).collect();
    let instructors = table(
        t!("class-instructors"),
        &[t!("account-name"), t!("account-username"), String::new()],
        rows,
    );
    let delete = Ask::warning(
        t!("class-delete"),
        Call::delete(path),
        t!("class-delete-warning", class = &class.name),
    );
    html! {
        <>
            {section(t!("class-instructors"), add.reloading(reload).button(t!("class-add-instructor"), "button"), instructors)}
            <div class="row">
                {rename.reloading(reload).button(t!("class-rename"), "button")}
                {delete.then(go.reform(|_| Route::Classes)).button(t!("class-delete"), "button")}
            </div>
        </>
    }
}
