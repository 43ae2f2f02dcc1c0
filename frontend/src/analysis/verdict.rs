//! The checker's answer, in words.

use super::jobs::Check;
use super::underway;
use crate::debugger::Replay;
use crate::text::{rich, say, sentence};
use crate::widgets::{Icon, Tone, notice};
use crate::worker::{JobHandle, JobState};
use interpreter::{Diagnostic, Message, Report, Span, Verdict};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub job: JobHandle<Check>,
    pub onload: Callback<Replay>,
    /// Asks for the editor's cursor to go to a place.
    pub onvisit: Callback<Span>,
}

/// The run that goes wrong, if the check found one.
pub fn counterexample(job: &JobHandle<Check>) -> Option<Replay> {
    let report = job.answer()?.as_ref().as_ref().ok()?;
    let found = report.findings.first()?.counterexample.as_ref()?;
    Some(Replay::from(found).with_input(Some(&job.question()?.input)))
}

#[component]
pub fn VerdictPane(props: &Props) -> Html {
    let job = &props.job;
    let answer = job.answer().map(|answer| match &**answer {
        Ok(report) => report_view(report, props),
        Err(failure) => notice(Tone::Warn, t!("check-needs-input", reason = say(&failure.message))),
    });
    let dismiss = {
        let job = job.clone();
        move |_| job.cancel()
    };
    let idle = matches!(job.state(), JobState::Idle);
    html! {
        <section class={classes!("verdict", (!idle).then_some("card"))} aria-label={(!idle).then(|| t!("verdict"))}
            tabindex={answer.is_some().then_some("0")}>
            {underway(job, |states| t!("check-progress", states = states))}
            if answer.is_some() {
                <button class="button quiet square dismiss" aria-label={t!("close")} onclick={dismiss}>{Icon::Close}</button>
            }
            <div role="status">{answer}</div>
        </section>
    }
}

fn report_view(report: &Report, props: &Props) -> Html {
    let (class, icon) = match report.verdict {
        Verdict::Ok => ("good", Icon::Shield),
        Verdict::Inconclusive => ("warn", Icon::Question),
        _ => ("bad", Icon::Warning),
    };
    let visit = |span: Span| {
        html! { <button class="link" onclick={props.onvisit.reform(move |_| span)}>{t!("check-show-place")}</button> }
    };
    let account = |headline: &Message, span: Option<Span>, details: &[Message]| {
        html! {
            <>
                <p><strong>{rich(&sentence(headline))}</strong>{" "}{span.map(visit)}</p>
                if !details.is_empty() {
                    <ul>{for details.iter().map(|line| html! { <li>{rich(&say(line))}</li> })}</ul>
                }
            </>
        }
    };
    let warning = |warning: &Diagnostic| {
        let hint = warning.hint.as_ref().map(|hint| rich(&sentence(hint)));
        html! { <li>{rich(&sentence(&warning.message))}{" "}{visit(warning.span)}<p class="muted">{hint}</p></li> }
    };
    let watch = counterexample(&props.job).map(|replay| {
        let onclick = props.onload.reform(move |_| Replay { position: Some(0), ..replay.clone() });
        html! { <button class="button" {onclick}>{Icon::Play}{t!("check-watch")}</button> }
    });
    html! {
        <div class={classes!("report", class)}>
            <header>
                {icon}
                <h2>{say(&report.describe())}</h2>
                <span class="muted">{t!("check-states", states = report.states)}</span>
            </header>
            if let Some(finding) = report.findings.first() {
                {account(&finding.headline, finding.span, &finding.explanation)}
            } else {
                {report.shortfall.as_ref().map(|it| account(&it.reason, it.span, &it.advice))}
            }
            if report.verdict == Verdict::Ok {
                <ul class="proved plain-list">
                    {for report.checked.iter().map(|it| html! { <li>{Icon::Tick}<span>{rich(&sentence(&it.describe()))}</span></li> })}
                </ul>
            }
            {watch}
            if !report.warnings.is_empty() {
                <details>
                    <summary>{t!("check-warnings", count = report.warnings.len())}</summary>
                    <ul>{for report.warnings.iter().map(warning)}</ul>
                </details>
            }
        </div>
    }
}
