//! One student's submissions to one exercise, as an instructor sees them.

use crate::course::{Review, percent};
use crate::forms::{nothing_yet, time};
use crate::route::{Route, use_title};
use crate::server::use_fetched;
use crate::widgets::{Icon, setter};
use api::classes::Class;
use api::gradebook::{Attempt, Counting, Work};
use serde::{Deserialize, Serialize};
use yew::prelude::*;
use yew_router::prelude::{Link, use_location};

#[derive(Clone, PartialEq, Properties)]
pub struct Place {
    pub class: i64,
    pub lesson: String,
    pub exercise: String,
    pub member: i64,
}

impl Place {
    pub fn route(self) -> Route {
        let Self { class, lesson, exercise, member } = self;
        Route::Work { class, lesson, exercise, member }
    }

    pub(super) fn exercise_path(&self) -> String {
        let [lesson, exercise] =
            [&self.lesson, &self.exercise].map(|it| js_sys::encode_uri_component(it));
        format!("classes/{}/assignments/{lesson}/exercises/{exercise}", self.class)
    }
}

/// The query that opens one submission, rather than the one that gave the mark.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Chosen {
    pub submission: i64,
}

#[component]
pub fn WorkPage(place: &Place) -> Html {
    use_title(t!("work"));
    let asked = use_location().and_then(|location| location.query::<Chosen>().ok());
    let chosen = use_state(|| asked.map(|it| it.submission));
    let class = use_fetched::<Class>(format!("classes/{}", place.class));
    let attempts =
        use_fetched::<Vec<Attempt>>(format!("{}/members/{}", place.exercise_path(), place.member));
    let (class, attempts) = match (class, attempts) {
        (Ok(class), Ok(attempts)) => (class, attempts),
        (Err(instead), _) | (_, Err(instead)) => return instead,
    };
    let best = attempts.iter().max_by_key(|it| (it.counting == Counting::Counts, it.score));
    let Some(id) = chosen.or(best.map(|it| it.id)) else { return nothing_yet(t!("work-none")) };
    let entry = |attempt: &Attempt| {
        let remark = match attempt.counting {
            Counting::Counts => String::new(),
            Counting::Early => t!("work-early"),
            Counting::Late => t!("work-late"),
            Counting::OverLimit => t!("work-over-limit"),
            Counting::Ungraded => t!("work-ungraded"),
            Counting::Waiting => t!("work-waiting"),
        };
        html! {
            <li>
                <button class="button quiet small" aria-pressed={(attempt.id == id).to_string()} onclick={setter(&chosen, Some(attempt.id))}>
                    {time::shown(attempt.submitted_at)}<span class="push">{remark}</span><strong>{percent(attempt.score)}</strong>
                </button>
            </li>
        }
    };
    let student = class.members.iter().find(|it| it.id == place.member).map(|it| it.name.clone());
    let to = Route::ClassTab { class: class.id, tab: "gradebook".to_owned() };
    let heading = html! {
        <>
            <header>
                <Link<Route> classes="way-back" {to}>{Icon::Backward}{&class.name}</Link<Route>>
                <h1>{student}</h1>
            </header>
            <ol class="plain-list history" aria-label={t!("work-history")}>{for attempts.iter().rev().map(entry)}</ol>
        </>
    };
    html! { <Submitted key={id} path={format!("classes/{}/submissions/{id}", class.id)} {heading} /> }
}

#[derive(PartialEq, Properties)]
struct SubmittedProps {
    path: String,
    heading: Html,
}

#[component]
fn Submitted(SubmittedProps { path, heading }: &SubmittedProps) -> Html {
    match use_fetched::<Work>(path.clone()) {
        Ok(work) => html! { <Review {work}>{heading.clone()}</Review> },
        Err(instead) => instead,
    }
}
