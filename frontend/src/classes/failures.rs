//! A bar for each way in which a class fails an exercise.

use super::Place;
use super::work::Chosen;
use crate::course::authored;
use crate::route::Route;
use crate::server::{Call, use_answer};
use crate::text::{rich, sentence};
use crate::widgets::{Tone, notice};
use api::gradebook::{Failures, WayOfFailing};
use yew::prelude::*;
use yew_router::prelude::Link;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Its member is not used.
    pub place: Place,
}

#[component]
pub fn FailuresChart(Props { place }: &Props) -> Html {
    let failures =
        match use_answer::<Failures>(Call::get(format!("{}/failures", place.exercise_path()))).0 {
            None => return Html::default(),
            Some(Err(trouble)) => return notice(Tone::Bad, trouble.text),
            Some(Ok(failures)) => failures,
        };
    let Failures { tried, passed, passed_uncounted, ways } = &*failures;
    let bar = |WayOfFailing { label, wording, students, example, member }: &WayOfFailing| {
        let (to, query) = (
            Place { member: *member, ..place.clone() }.route(),
            Some(Chosen { submission: *example }),
        );
        html! {
            <li>
                <div>
                    <strong>{rich(&sentence(label))}</strong>
                    if let Some(wording) = wording { <div class="muted">{authored(wording)}</div> }
                </div>
                <Link<Route, Chosen> {to} {query}>{t!("failures-example")}</Link<Route, Chosen>>
                <span class="track" aria-hidden="true"><i style={format!("width: {}%", 100 * students / tried.max(&1))} /></span>
                <span>{t!("students-count", count = *students)}</span>
            </li>
        }
    };
    html! {
        <div class="flow">
            <p>
                {t!("failures-summary", tried = *tried, passed = *passed)}
                if *passed_uncounted > 0 { {" "}{t!("failures-uncounted", count = *passed_uncounted)} }
            </p>
            if !ways.is_empty() {
                <h3 class="caption">{t!("failures")}</h3>
                <ol class="plain-list failures">{for ways.iter().map(bar)}</ol>
                <p class="muted">{t!("failures-help")}</p>
            }
        </div>
    }
}
