//! What a class has been set: terms, extensions and regrading.

use super::{TabProps, extensions};
use crate::course::percent;
use crate::forms::{
    Ask, Field, Fields, Form, Opener, Underway, compose, fixed, nothing_yet, section, table, tag,
    time,
};
use crate::route::Route;
use crate::server::{Call, use_answer};
use crate::widgets::{Tone, notice};
use api::authoring::{Conclusion, Shelved};
use api::classes::{Assignment, Class, Terms};
use api::gradebook::{MarkChange, Regrading};
use serde_json::{Value, json};
use yew::prelude::*;
use yew_router::prelude::Link;

fn terms_fields(terms: Terms) -> Html {
    let attempts = terms.attempts.map(|count| count.to_string()).unwrap_or_default();
    html! {
        <>
            <div class="pair">
                <Field name="opens" kind="datetime-local" optional=true label={t!("terms-opens")} initial={time::for_input(terms.opens_at)} />
                <Field name="due" kind="datetime-local" optional=true label={t!("terms-due")} initial={time::for_input(terms.due_at)} />
            </div>
            <p class="muted">{t!("terms-dates-help", zone = time::zone())}</p>
            <Field name="attempts" kind="number" optional=true label={t!("terms-limit")} initial={attempts} help={t!("terms-limit-help")} />
        </>
    }
}

fn terms_of(fields: &Fields) -> Value {
    json!(Terms {
        opens_at: fields.time("opens"),
        due_at: fields.deadline("due"),
        attempts: fields.number("attempts")
    })
}

#[component]
pub(super) fn Assignments(TabProps { class, reload }: &TabProps) -> Html {
    let shelf = use_answer::<Vec<Shelved>>(Call::get("shelf".into()))
        .0
        .and_then(Result::ok)
        .unwrap_or_default();
    let is_free =
        |it: &&Shelved| !class.assignments.iter().any(|assigned| assigned.lesson == it.id);
    let group = |label: String, belongs: fn(&&Shelved) -> bool| {
        let options = shelf.iter().filter(is_free).filter(belongs);
        let options: Vec<_> = options
            .map(|it| html! { <option value={it.id.clone()}>{&it.title}</option> })
            .collect();
        html! { if !options.is_empty() { <optgroup {label}>{for options}</optgroup> } }
    };
    let id = class.id;
    let assign = Ask::new(
        t!("assignment-assign"),
        compose(move |it| {
            Call::put(format!("classes/{id}/assignments/{}", it.text("lesson"))).with(terms_of(&it))
        }),
        html! {
            <>
                <label class="field">
                    <span>{t!("assignment-lesson")}</span>
                    <select class="input" name="lesson" required=true>
                        <option value="" selected=true>{t!("form-choose")}</option>
                        {group(t!("shelf-own"), |it| it.editable && it.version.is_some() && !it.withdrawn)}
                        {group(t!("shelf-built-in"), |it| it.built_in)}
                    </select>
                    <small>{t!("assignment-public-help")}</small>
                </label>
                {terms_fields(Terms::default())}
            </>
        },
    );
    let contents = match class.assignments.is_empty() {
        true => nothing_yet(t!("assignments-none")),
        false => {
            class.assignments.iter().map(|assignment| card(class, assignment, reload)).collect()
        }
    };
    section(
        t!("assignments"),
        assign.reloading(reload).button(t!("assignment-new"), "button primary"),
        contents,
    )
}

fn card(class: &Class, assignment: &Assignment, reload: &Callback<()>) -> Html {
    let Assignment { lesson, title, withdrawn, terms, extensions } = assignment;
    let path = format!("classes/{}/assignments/{lesson}", class.id);
    let call = Call::put(path.clone());
    let change = Ask::new(
        t!("form-save"),
        compose(move |it| call.clone().with(terms_of(&it))),
        terms_fields(*terms),
    );
    let remove = Ask::warning(
        t!("form-remove"),
        Call::delete(path.clone()),
        t!("assignment-remove-warning", title = title),
    );
    let regrade = {
        let path = path.clone();
        move |_| regrading(&path)
    };
    let (state, tone) = match time::now() {
        _ if *withdrawn => (t!("shelf-withdrawn"), "bad"),
        now if !terms.is_open(now) => (t!("assignment-unopened"), "warn"),
        now if terms.is_late(now) => (t!("assignment-over"), "plain"),
        _ => (t!("assignment-open"), "good"),
    };
    let fact = |name: String, value: Option<String>, otherwise: String| {
        html! { <div><dt class="caption">{name}</dt><dd>{value.unwrap_or(otherwise)}</dd></div> }
    };
    html! {
        <article class="card assignment flow">
            <header class="row">
                <h3><Link<Route> to={Route::Lesson { lesson: lesson.clone() }}>{title.clone()}</Link<Route>></h3>
                {tag(tone, state)}
                <div class="row push">
                    {change.reloading(reload).titled(t!("assignment-change"), title.clone(), "button quiet small")}
                    if terms.due_at.or(terms.attempts).is_some() { {extensions::grant_button(class, assignment, &path, reload)} }
                    <Opener class="button quiet small" label={t!("regrade")} wide=true contents={regrade} />
                    {remove.reloading(reload).button(t!("form-remove"), "button quiet small")}
                </div>
            </header>
            <dl class="facts">
                {fact(t!("terms-opens"), terms.opens_at.map(time::shown), t!("terms-at-once"))}
                {fact(t!("terms-due"), terms.due_at.map(time::shown), t!("terms-no-due-date"))}
                {fact(t!("terms-limit"), terms.attempts.map(|count| count.to_string()), t!("terms-no-limit"))}
            </dl>
            if !extensions.is_empty() {
                <ul class="plain-list extensions">{for extensions.iter().map(|it| extensions::row(class, it, &path, reload))}</ul>
            }
        </article>
    }
}

fn regrading(path: &str) -> Html {
    let path = format!("{path}/regradings");
    let start = Call::post(path.clone());
    let concluded = move |(errand, conclusion): (i64, Conclusion)| {
        let Conclusion::Regrading(Regrading { submissions, kept, ungraded, undecided, changes }) =
            conclusion
        else {
            return Html::default();
        };
        let row = |it: &MarkChange| {
            let tone = if it.after > it.before { "good" } else { "bad" };
            html! { <tr><th scope="row">{&it.student}</th><td>{&it.exercise}</td><td>{percent(it.before)}</td><td>{tag(tone, percent(it.after))}</td></tr> }
        };
        let headings =
            [t!("role-student"), t!("exercise"), t!("regrade-before"), t!("regrade-after")];
        let misfits = kept.saturating_sub(ungraded + undecided);
        let sequel = Callback::from(|_| notice(Tone::Good, t!("regrade-done")));
        html! {
            <>
                if misfits > 0 { <p>{t!("regrade-kept", count = misfits)}</p> }
                if ungraded > 0 { <p>{t!("regrade-ungraded", count = ungraded)}</p> }
                if undecided > 0 { <p>{t!("regrade-undecided", count = undecided)}</p> }
                if submissions == 0 {
                    {notice(Tone::Good, t!("regrade-nothing"))}
                } else {
                    <Form action={t!("regrade-accept")} call={fixed(Call::post(format!("{path}/{errand}")))} {sequel}>
                        <p>{t!("regrade-summary", submissions = submissions, changes = changes.len())}</p>
                        if !changes.is_empty() { {table(t!("regrade"), &headings, changes.iter().map(row).collect())} }
                    </Form>
                }
            </>
        }
    };
    html! { <Underway {start} label={t!("regrade-working")} {concluded} /> }
}
