//! Importing a roster: choose a file, look at what was read, and only then add it.

use crate::forms::{Form, compose, picked_file, table};
use crate::server::{Call, use_answer};
use crate::widgets::{Tone, notice, value_of};
use api::classes::{Enrolled, Namesake, RosterEntry, RosterReading};
use web_sys::File;
use yew::prelude::*;

const ROWS_SHOWN: usize = 300;
const ENCODINGS: [&str; 9] = [
    "UTF-8",
    "GBK",
    "Big5",
    "windows-1251",
    "KOI8-R",
    "IBM866",
    "windows-1252",
    "windows-1250",
    "macintosh",
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub class: i64,
    pub onenrolled: Callback<()>,
}

#[component]
pub fn RosterImport(Props { class, onenrolled }: &Props) -> Html {
    let chosen = use_state(|| None::<(u32, File)>);
    let onchange = {
        let chosen = chosen.clone();
        move |event| {
            chosen.set(
                picked_file(&event).map(|file| (chosen.as_ref().map_or(0, |it| it.0 + 1), file)),
            )
        }
    };
    html! {
        <div class="flow">
            <p class="muted">{t!("roster-help")}</p>
            <div class="row">
                <label class="button">
                    {t!("roster-choose")}
                    <input class="for-screen-readers" type="file" accept=".csv,.tsv,.txt" {onchange} />
                </label>
                {chosen.as_ref().map(|(_, file)| file.name())}
            </div>
            if let Some((count, file)) = &*chosen {
                <Reading key={*count} class={*class} file={file.clone()} {onenrolled} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ReadingProps {
    class: i64,
    file: File,
    onenrolled: Callback<()>,
}

#[component]
fn Reading(ReadingProps { class, file, onenrolled }: &ReadingProps) -> Html {
    let (path, chosen) = (format!("classes/{class}/roster"), use_state(|| None::<String>));
    let query = chosen.as_ref().map(|encoding| format!("?encoding={encoding}")).unwrap_or_default();
    let call = Call::post(format!("{path}/reading{query}")).with_file(file.into());
    let Some(reading) = use_answer::<RosterReading>(call).0 else { return Html::default() };
    let guess = reading.as_ref().ok().filter(|it| it.guessed).map(|it| it.encoding.clone());
    let choice = (*chosen).clone().or(guess).map(|current| {
        let unlisted = (!ENCODINGS.contains(&current.as_str())).then_some(current.as_str());
        let option = |name: &str| html! { <option selected={name == current}>{name}</option> };
        let chosen = chosen.setter();
        html! {
            <label class="field">
                <span>{t!("roster-guessed")}</span>
                <select class="input" onchange={move |event| chosen.set(Some(value_of(&event)))}>
                    {for ENCODINGS.into_iter().chain(unlisted).map(option)}
                </select>
            </label>
        }
    });
    let reading = match &reading {
        Ok(reading) => reading,
        Err(trouble) => {
            return html! { <>{choice}<div role="alert">{notice(Tone::Bad, trouble.text.clone())}</div></> };
        }
    };
    let RosterReading { entries, namesakes, .. } = &**reading;
    let row = |it: &RosterEntry| html! { <tr><th scope="row">{&it.name}</th><td>{&it.number}</td><td>{&it.email}</td></tr> };
    let sequel = Callback::from(|reply: String| {
        let Ok(Enrolled { added, known }) = serde_json::from_str(&reply) else {
            return Html::default();
        };
        notice(Tone::Good, t!("roster-enrolled", added = added, known = known))
    });
    let call = {
        let reading = reading.clone();
        compose(move |it| {
            let mut entries = reading.entries.clone();
            for Namesake { entry, .. } in &reading.namesakes {
                entries[*entry].corrects = Some(!it.text(&format!("corrects-{entry}")).is_empty());
            }
            Call::post(path.clone()).with(serde_json::json!(entries))
        })
    };
    html! {
        <Form action={t!("roster-add", count = entries.len())} {call} ondone={onenrolled.reform(drop)} {sequel}>
            {choice}
            if !namesakes.is_empty() {
                {notice(Tone::Warn, t!("roster-namesakes"))}
                {for namesakes.iter().map(|it| html! { <Correction namesake={it.clone()} entry={entries[it.entry].clone()} /> })}
            }
            {table(t!("roster-read"), &[t!("csv-name"), t!("csv-number"), t!("csv-email")], entries.iter().take(ROWS_SHOWN).map(row).collect())}
            if entries.len() > ROWS_SHOWN { <p class="muted">{t!("roster-more", count = entries.len() - ROWS_SHOWN)}</p> }
        </Form>
    }
}

#[derive(PartialEq, Properties)]
struct CorrectionProps {
    namesake: Namesake,
    entry: RosterEntry,
}

#[component]
fn Correction(CorrectionProps { namesake, entry }: &CorrectionProps) -> Html {
    let checked = use_state(|| namesake.corrects);
    let onchange = {
        let checked = checked.clone();
        move |_| checked.set(!*checked)
    };
    let [before, after] = [(&namesake.number, &namesake.email), (&entry.number, &entry.email)]
        .map(|(number, email)| format!("{number} {email}").trim().to_owned());
    html! {
        <label class="tick">
            <input type="checkbox" name={format!("corrects-{}", namesake.entry)} value="yes" checked={*checked} {onchange} />
            if let Some(username) = &namesake.username {
                {t!("roster-same-student", name = &entry.name, username = username, after = after)}
            } else {
                {t!("roster-corrects", name = &entry.name, before = before, after = after)}
            }
        </label>
    }
}
