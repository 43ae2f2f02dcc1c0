//! A quiz.

use super::TaskProps;
use super::brief::{Brief, verdict_on};
use super::draft::{Draft, use_draft};
use crate::course::authored;
use crate::widgets::{Tone, notice};
use lessons::{Answer, Outcome};
use yew::prelude::*;

#[derive(PartialEq)]
pub struct Question {
    pub choices: Vec<String>,
    pub several: bool,
}

#[component]
pub(super) fn Quiz(TaskProps { text, submitter, task }: &TaskProps<Question>) -> Html {
    let count = task.choices.len();
    let pick = move |answer| match answer {
        Answer::Quiz { chosen } if chosen.iter().all(|it| *it < count) => Some(chosen),
        _ => None,
    };
    let Draft { value: chosen, change: choose, notes, .. } =
        use_draft(text, "", submitter, pick, Vec::new, |chosen| Answer::Quiz { chosen });
    let answer = Answer::Quiz { chosen: chosen.clone() };
    // Each explanation stands by its own choice, so it stays true while another is ticked.
    let graded =
        submitter.graded().find(|(it, _)| it.answer == answer).or(submitter.graded().next());
    let explanation = |index: usize| {
        let (submission, grade) = graded?;
        let mut explained = grade.choices.iter().zip(&submission.explanations);
        let (result, html) = explained.find(|(result, _)| result.index == index)?;
        // After a pass the other choices are only explained: red would read as a mistake.
        if grade.outcome == Outcome::Passed && !result.right {
            return Some(html! { <div class="aside muted">{authored(html)}</div> });
        }
        let (tone, word) = match result.right {
            true => (Tone::Good, t!("quiz-choice-right")),
            false => (Tone::Bad, t!("quiz-choice-wrong")),
        };
        Some(notice(tone, html! { <><strong>{word}</strong>{authored(html)}</> }))
    };
    let choice = |(index, html): (usize, &String)| {
        let stays = |other: &usize| task.several && chosen.contains(other);
        let after: Vec<_> =
            (0..task.choices.len()).filter(|it| stays(it) != (*it == index)).collect();
        html! {
            <div class="choice">
                <label>
                    <input type={if task.several { "checkbox" } else { "radio" }} name="choice"
                        checked={chosen.contains(&index)} onchange={choose.reform(move |_| after.clone())} />
                    <div>{authored(html)}</div>
                </label>
                {explanation(index)}
            </div>
        }
    };
    let verdict = verdict_on(submitter, &answer).unwrap_or_default();
    html! {
        <div class="page quiz">
            <Brief {text} submitter={submitter.clone()} answer={(!chosen.is_empty()).then_some(answer)} {verdict} draft={notes}>
                <fieldset>
                    <legend class="caption">
                        {if task.several { t!("quiz-choose-several") } else { t!("quiz-choose-one") }}
                    </legend>
                    {for task.choices.iter().enumerate().map(choice)}
                </fieldset>
            </Brief>
        </div>
    }
}
