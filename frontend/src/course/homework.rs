//! An assignment as a student sees it: on the list of classes, and beside the work itself.

use super::{authored, percent};
use crate::account::use_identity;
use crate::forms::{tag, time};
use crate::route::Route;
use crate::server::Call;
use crate::widgets::{Tone, notice};
use api::authoring::DRAFT;
use api::classes::Homework;
use api::gradebook::Mark;
use yew::prelude::*;
use yew_router::prelude::Link;

fn deadline(Homework { terms, extended, .. }: &Homework) -> Option<String> {
    let (due, time) = terms.due_at.map(|due| (due, time::shown(due)))?;
    Some(match extended {
        _ if due < time::now() => t!("homework-was-due", time = time),
        true => t!("homework-extended", time = time),
        false => t!("homework-due", time = time),
    })
}

pub fn card(homework: &Homework) -> Html {
    let Homework { lesson, terms, marks, .. } = homework;
    let Some(lesson) = lesson else {
        let opening =
            t!("homework-opens", time = terms.opens_at.map(time::shown).unwrap_or_default());
        return html! { <li class="card unopened muted"><h3>{t!("homework-unopened")}</h3><p>{opening}</p></li> };
    };
    let pip = |mark: &Mark| html! { <i class={mark.score.map(|it| if it == 100 { "solved" } else { "tried" })} /> };
    let solved = marks.iter().filter(|mark| mark.score == Some(100)).count();
    let sum: usize = marks.iter().filter_map(|mark| mark.score).map(usize::from).sum();
    let mean = (sum + marks.len() / 2) / marks.len().max(1);
    let tone = if solved == marks.len() {
        "good"
    } else if terms.is_late(time::now()) {
        "bad"
    } else {
        "warn"
    };
    html! {
        <li class="card">
            <h3><Link<Route> to={Route::Lesson { lesson: lesson.id.clone() }}>{&lesson.title}</Link<Route>></h3>
            <div class="muted">{authored(&lesson.summary)}</div>
            <p class="row">
                {deadline(homework).map(|text| tag(tone, text))}
                {terms.attempts.map(|count| tag("plain", t!("homework-attempts", count = count)))}
            </p>
            <span class="meter">
                <span aria-hidden="true">{for marks.iter().map(pip)}</span>
                {t!("homework-mark", solved = solved, all = marks.len(), score = mean)}
            </span>
        </li>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub lesson: String,
    #[prop_or_default]
    pub exercise: Option<String>,
    /// The latest graded submission. Each new one may change what is left.
    #[prop_or_default]
    pub graded: Option<i64>,
}

/// The terms on which a lesson is set for the reader's classes, or that it is only a draft.
#[component]
pub fn TermsNotice(Props { lesson, exercise, graded }: &Props) -> Html {
    let (is_signed_in, homework) =
        (use_identity().person().is_some(), use_state(Vec::<Homework>::new));
    let setter = homework.setter();
    use_effect_with((is_signed_in, *graded), move |_| {
        if is_signed_in {
            wasm_bindgen_futures::spawn_local(async move {
                Call::get("homework".into()).read().await.into_iter().for_each(|it| setter.set(it));
            });
        }
    });
    if let Some(lesson) = lesson.strip_suffix(DRAFT) {
        let back = html! { <Link<Route> to={Route::Draft { lesson: lesson.to_owned() }}>{t!("draft-back")}</Link<Route>> };
        return notice(Tone::Warn, html! { <>{t!("draft-as-student")}{" "}{back}</> });
    }
    let terms = |homework: &Homework| {
        let exercises = &homework.lesson.as_ref().filter(|it| it.id == *lesson)?.exercises;
        let at = exercises.iter().position(|it| Some(&it.id) == exercise.as_ref());
        let mark = at.and_then(|at| homework.marks.get(at));
        let left = match (homework.terms.attempts, mark) {
            _ if homework.terms.is_late(time::now()) => Some(t!("homework-practice")),
            (Some(limit), Some(mark)) => Some(t!(
                "homework-attempts-left",
                left = (limit - mark.attempts).max(0),
                all = limit
            )),
            (limit, _) => limit.map(|count| t!("homework-attempts", count = count)),
        };
        let score = mark
            .and_then(|mark| mark.score)
            .map(|score| t!("homework-score", score = percent(Some(score))));
        let facts = [deadline(homework), left, score].into_iter().flatten();
        Some(
            html! { <p class="terms"><strong>{&homework.class_name}</strong>{for facts.map(|it| html! { <span>{it}</span> })}</p> },
        )
    };
    homework.iter().filter_map(terms).collect()
}
