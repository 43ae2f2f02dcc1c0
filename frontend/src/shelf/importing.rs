//! Replacing a draft with a zip, after asking about whatever was saved since its export.

use super::{saving, zip_field};
use crate::forms::Fields;
use crate::server::{Call, Trouble};
use crate::widgets::{Tone, notice};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub lesson: String,
    pub ondone: Callback<()>,
}

/// An answer to the question, and the revision that it was asked about.
type Answer = (&'static str, i64);

#[derive(Clone)]
struct Question {
    text: String,
    zip: JsValue,
    revision: i64,
}

/// None once it is imported.
async fn import(
    lesson: &str,
    zip: JsValue,
    mut answer: Option<Answer>,
) -> Result<Option<Question>, Trouble> {
    let latest = async || saving::read(lesson).await.map(|draft| draft.lesson.revision);
    loop {
        let (changes, revision) = match answer.take() {
            Some(answer) => answer,
            None => ("refuse", latest().await?),
        };
        let path = format!("shelf/{lesson}/archive?revision={revision}&changes={changes}");
        match Call::put(path).with_file(zip.clone()).send().await {
            Ok(_) => return Ok(None),
            Err(trouble) if trouble.status != saving::CONFLICT => return Err(trouble),
            // Someone has saved meanwhile, which no answer so far has covered.
            Err(_) if latest().await? != revision => {}
            Err(Trouble { text, .. }) => return Ok(Some(Question { text, zip, revision })),
        }
    }
}

#[component]
pub fn Importing(Props { lesson, ondone }: &Props) -> Html {
    let (busy, outcome) = (use_state(|| false), use_state(|| Ok(None::<Question>)));
    let start = {
        let (busy, outcome, lesson, ondone) =
            (busy.clone(), outcome.setter(), lesson.clone(), ondone.clone());
        Callback::from(move |(zip, answer)| {
            if *busy {
                return;
            }
            busy.set(true);
            let (busy, outcome, lesson, ondone) =
                (busy.setter(), outcome.clone(), lesson.clone(), ondone.clone());
            spawn_local(async move {
                match import(&lesson, zip, answer).await {
                    Ok(None) => ondone.emit(()),
                    unfinished => outcome.set(unfinished),
                }
                busy.set(false);
            });
        })
    };
    if let Ok(Some(Question { text, zip, revision })) = (*outcome).clone() {
        let answering = |changes| {
            let zip = zip.clone();
            start.reform(move |_| (zip.clone(), Some((changes, revision))))
        };
        return html! {
            <>
                <div role="alert">{notice(Tone::Warn, text)}</div>
                <p>{t!("import-choose")}</p>
                <div class="row">
                    <button class="button primary" aria-disabled={busy.to_string()} onclick={answering("keep")}>{t!("import-keep")}</button>
                    <button class="button" aria-disabled={busy.to_string()} onclick={answering("replace")}>{t!("import-replace")}</button>
                </div>
            </>
        };
    }
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        Fields::of(&event).into_iter().for_each(|fields| start.emit((fields.file("zip"), None)));
    };
    html! {
        <form class="flow" {onsubmit}>
            {zip_field()}
            if let (Err(trouble), false) = (&*outcome, *busy) {
                <div role="alert">{notice(Tone::Bad, trouble.text.clone())}</div>
            }
            <div class="row"><button class="button primary" aria-disabled={busy.to_string()}>{t!("sharing-replace")}</button></div>
        </form>
    }
}
