//! Publishing a draft.

use super::change::Action;
use super::outline::Pane;
use crate::forms::Underway;
use crate::route::Route;
use crate::server::Call;
use crate::text::{rich, say};
use crate::widgets::{Icon, Tone, notice, setter};
use api::authoring::{Conclusion, Draft, Publication, Remark};
use interpreter::Argument;
use std::rc::Rc;
use yew::prelude::*;
use yew_router::prelude::Link;

/// Each with a button that opens its file.
pub fn remarks(remarks: &[Remark], onshow: &Callback<Pane>) -> Html {
    let remark = |remark: &Remark| {
        let pane = Pane::of(remark);
        let place = match pane {
            Pane::Settings(_) => t!("outline-settings"),
            _ => remark.file.clone(),
        };
        html! {
            <li>
                <button class="link" data-closes="" onclick={onshow.reform(move |_| pane.clone())}>{place}</button>
                {": "}{rich(&say(&remark.message))}
            </li>
        }
    };
    html! { <ul class="plain-list remarks">{for remarks.iter().map(remark)}</ul> }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub draft: Rc<Draft>,
    /// Why the draft is not saved yet, while it is not.
    pub waiting: Option<String>,
    /// The changes that the server has refused.
    pub left_out: Vec<String>,
    pub onshow: Callback<Pane>,
    pub onact: Callback<Action>,
    pub reload: Callback<()>,
}

#[component]
pub fn Publishing(Props { draft, waiting, left_out, onshow, onact, reload }: &Props) -> Html {
    let (is_agreed, same) = (use_state(|| false), use_state(Vec::<String>::new));
    if let Some(reason) = waiting {
        return html! { <p role="status">{reason}</p> };
    }
    if (!left_out.is_empty() || !draft.warnings.is_empty()) && !*is_agreed {
        return html! {
            <>
                if !left_out.is_empty() {
                    {notice(Tone::Warn, html! {
                        <>{t!("draft-left-out")}<ul class="unsaved">{for left_out.iter().map(|it| html! { <li>{it}</li> })}</ul></>
                    })}
                }
                if !draft.warnings.is_empty() { {notice(Tone::Warn, remarks(&draft.warnings, onshow))} }
                <div class="row"><button class="button primary" onclick={setter(&is_agreed, true)}>{t!("draft-publish-without")}</button></div>
            </>
        };
    }
    let order = Publication { revision: draft.lesson.revision, same_exercises: (*same).clone() };
    let start = Call::post(format!("shelf/{}/publication", draft.lesson.id)).with(order);
    let (key, onshow, onact, is_withdrawn) =
        (same.len(), onshow.clone(), onact.clone(), draft.lesson.withdrawn);
    let concluded = Callback::from(move |(_, conclusion)| match conclusion {
        Conclusion::Published { version, notes } => {
            published(version, &notes, is_withdrawn, &onshow)
        }
        Conclusion::Refused { flaws } => html! {
            <>
                {notice(Tone::Bad, html! { <strong>{t!("draft-is-refused")}</strong> })}
                {remarks(&flaws, &onshow)}
                {for flaws.iter().filter_map(|flaw| id_question(flaw, &same, &onact))}
            </>
        },
        _ => Html::default(),
    });
    html! { <Underway {key} {start} label={t!("draft-verifying")} {concluded} ondone={reload} /> }
}

fn published(version: i64, notes: &[Remark], is_withdrawn: bool, onshow: &Callback<Pane>) -> Html {
    html! {
        <>
            {notice(Tone::Good, html! { <strong>{t!("draft-is-published", number = version)}</strong> })}
            <p>{match version {
                _ if is_withdrawn => t!("publish-withdrawn"),
                1 => t!("draft-first-version"),
                _ => t!("draft-later-version"),
            }}</p>
            if !notes.is_empty() { <h3 class="caption">{t!("draft-notes")}</h3>{remarks(notes, onshow)} }
            <div class="row"><Link<Route> classes="button" to={Route::Classes}>{t!("draft-to-classes")}{Icon::Forward}</Link<Route>></div>
        </>
    }
}

/// The ways out, if the flaw is that an exercise has the id of another.
fn id_question(
    Remark { message, .. }: &Remark,
    same: &UseStateHandle<Vec<String>>,
    onact: &Callback<Action>,
) -> Option<Html> {
    let may_be_same = message.id == "publish-id-reused";
    let id = match message.args.get("id") {
        Some(Argument::Text(id)) if may_be_same || message.id == "publish-id-other-kind" => id,
        _ => return None,
    };
    let replacement = Action::ReplaceId { id: id.clone() };
    let vouched = same.iter().chain([id]).cloned().collect();
    Some(html! {
        <div class="row">
            <code>{id}</code>
            <button class="button small" onclick={onact.reform(move |_| replacement.clone())}>{t!("draft-new-exercise")}</button>
            if may_be_same { <button class="button small" onclick={setter(same, vouched)}>{t!("draft-same-exercise")}</button> }
        </div>
    })
}
