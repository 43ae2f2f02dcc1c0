//! The classes that one teaches or studies in, and the way into another.

use crate::account::{Entry, Knowledge, doorstep, use_fragment, use_identity};
use crate::course::homework::card;
use crate::forms::{Ask, Field, Fields, Form, compose, nothing_yet, reading, section, time};
use crate::route::{Route, use_go, use_title};
use crate::server::{Call, use_answer, use_reloadable};
use crate::widgets::{Tone, notice};
use api::accounts::{PasswordReset, Role, SHORTEST_PASSWORD};
use api::classes::{ClassSummary, Doorway, Homework};
use serde_json::json;
use yew::prelude::*;
use yew_router::prelude::Link;

fn joining(code: &str, fields: &Fields) -> Call {
    let [current, password] = ["current", "password"].map(|name| fields.text(name));
    let change =
        (!password.is_empty()).then(|| json!({ "current": current, "password": password }));
    Call::post("memberships".into()).with(json!({ "code": code, "password_change": change }))
}

fn code_field() -> Html {
    html! { <><Field name="code" label={t!("join-code")} help={t!("join-code-help")} /><OwnPassword /></> }
}

/// Asks for a new password if an instructor may know the present one.
#[component]
fn OwnPassword() -> Html {
    let resets = use_answer::<Vec<PasswordReset>>(Call::get("me/resets".into())).0;
    let resets = resets.and_then(Result::ok).unwrap_or_default();
    let Some(reset) = resets.iter().find(|it| it.exposed) else { return Html::default() };
    let time = reset.used_at.map(time::shown).unwrap_or_default();
    let reason = match &reset.issuer {
        Some(name) => t!("join-own-password", time = time, name = name),
        None => t!("join-own-password-anywhere", time = time),
    };
    let optional = reset.issuer.is_some();
    html! {
        <>
            {notice(Tone::Warn, reason)}
            <Field name="current" kind="password" autocomplete="current-password" {optional} label={t!("account-present-password")} />
            <Field name="password" kind="password" autocomplete="new-password" {optional} label={t!("account-new-password")}
                help={t!("account-password-help", least = SHORTEST_PASSWORD)} />
        </>
    }
}

#[component]
pub fn ClassesPage() -> Html {
    use_title(t!("classes"));
    let (identity, go) = (use_identity(), use_go());
    let (classes, reload_classes) = use_reloadable::<Vec<ClassSummary>>("classes".into());
    let (homework, reload_homework) = use_reloadable::<Vec<Homework>>("homework".into());
    let (classes, homework) = match (classes, homework) {
        (Ok(classes), Ok(homework)) => (classes, homework),
        (Err(instead), _) | (_, Err(instead)) => return instead,
    };
    let reload = Callback::from(move |()| {
        [&reload_classes, &reload_homework].iter().for_each(|it| it.emit(()))
    });
    let join = Ask::new(t!("join"), compose(|it| joining(&it.text("code"), &it)), code_field());
    let create = Ask::new(
        t!("class-create"),
        compose(|it| Call::post("classes".into()).with(json!({ "name": it.text("name") }))),
        html! { <Field name="name" label={t!("class-name")} /> },
    );
    let create =
        create.then(reading(move |class: ClassSummary| go.emit(Route::Class { class: class.id })));
    let is_instructor = identity.is(Role::Instructor);
    let (taught, studied): (Vec<_>, Vec<_>) = classes.iter().partition(|class| class.teaching);
    html! {
        <div class="page office">
            <header class="row">
                <h1>{t!("classes")}</h1>
                {join.reloading(&reload).button(t!("join-class"), if is_instructor { "button push" } else { "button primary push" })}
                if is_instructor { {create.button(t!("class-new"), "button primary")} }
            </header>
            if classes.is_empty() {
                {nothing_yet(if is_instructor { t!("classes-none-taught") } else { t!("classes-none-joined") })}
            }
            if !taught.is_empty() {
                <ul class="plain-list lesson-list tiles">{for taught.into_iter().map(tile)}</ul>
            }
            {for studied.into_iter().map(|class| studies(class, &homework, &reload))}
        </div>
    }
}

fn tile(class: &ClassSummary) -> Html {
    html! {
        <li class="card">
            <h2><Link<Route> to={Route::Class { class: class.id }}>{&class.name}</Link<Route>></h2>
            <p class="muted">{t!("class-taught-by", names = class.instructors.clone())}</p>
        </li>
    }
}

fn studies(class: &ClassSummary, homework: &[Homework], reload: &Callback<()>) -> Html {
    let leave = Ask::warning(
        t!("class-leave"),
        Call::delete(format!("memberships/{}", class.id)),
        t!("class-leave-warning", class = &class.name),
    );
    let cards: Vec<_> = homework.iter().filter(|it| it.class == class.id).map(card).collect();
    let buttons = html! {
        <>
            <span class="muted">{t!("class-taught-by", names = class.instructors.clone())}</span>
            {leave.reloading(reload).button(t!("class-leave"), "button quiet small")}
        </>
    };
    let contents = match cards.is_empty() {
        true => nothing_yet(t!("homework-none")),
        false => html! { <ul class="plain-list lesson-list tiles">{for cards}</ul> },
    };
    section(class.name.clone(), buttons, contents)
}

#[component]
pub fn JoinPage() -> Html {
    use_title(t!("join-class"));
    let (identity, code, go) = (use_identity(), use_fragment(), use_go());
    let doorway =
        use_answer::<Doorway>(Call::post("doorway".into()).with(json!({ "code": code }))).0;
    let ondone = go.reform(|_| Route::Classes);
    let (title, contents) = match (doorway, identity.person()) {
        _ if identity.knowledge == Knowledge::Asking => return Html::default(),
        (_, None) if code.is_empty() => (t!("join-class"), html! { <Entry newcomer=true /> }),
        _ if code.is_empty() => {
            let call = compose(|it| joining(&it.text("code"), &it));
            (
                t!("join-class"),
                html! { <Form action={t!("join")} {call} {ondone}>{code_field()}</Form> },
            )
        }
        (None, _) => return Html::default(),
        (Some(Err(trouble)), _) => (t!("join-class"), notice(Tone::Warn, trouble.text)),
        (Some(Ok(doorway)), None) => {
            let name = doorway.seat.clone().unwrap_or_default();
            (
                doorway.class.clone(),
                html! { <><p>{t!("join-needs-account")}</p><Entry newcomer=true {name} /></> },
            )
        }
        (Some(Ok(doorway)), Some(person)) => {
            let call = compose(move |it| joining(&code, &it));
            let form = html! {
                <Form action={t!("join-as", username = &person.username)} {call} {ondone}>
                    if let Some(name) = &doorway.seat { <p><strong>{t!("join-seat", name = name)}</strong></p> }
                    <p>{t!("join-consent")}</p>
                    <OwnPassword />
                </Form>
            };
            (doorway.class.clone(), form)
        }
    };
    doorstep(title, contents)
}
