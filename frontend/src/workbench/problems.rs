//! The compiler's errors and warnings, listed under the editor.

use crate::editor::{Document, Problem};
use crate::text::rich;
use crate::widgets::Icon;
use interpreter::{Severity, Source, Span};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub document: Document,
    pub problems: Rc<Vec<Problem>>,
    pub onvisit: Callback<Span>,
    pub onmend: Callback<Vec<Problem>>,
}

#[component]
pub fn Problems(Props { document, problems, onvisit, onmend }: &Props) -> Html {
    let is_harmless = |it: &&Problem| it.fix.as_ref().is_some_and(|fix| fix.harmless);
    let harmless: Vec<_> = problems.iter().filter(is_harmless).cloned().collect();
    // The compiler lists only so many problems, so one click may take several rounds.
    let sweeping = use_mut_ref(|| false);
    use_effect_with(problems.clone(), {
        let (sweeping, harmless, onmend) = (sweeping.clone(), harmless.clone(), onmend.clone());
        move |_| {
            if sweeping.replace_with(|it| *it && !harmless.is_empty()) && !harmless.is_empty() {
                onmend.emit(harmless);
            }
        }
    });
    let several = harmless.len() > 1;
    let sweep = onmend.reform(move |_| {
        sweeping.replace(true);
        harmless.clone()
    });
    let source = (!problems.is_empty()).then(|| Source::new(document.text()));
    let errors = problems.iter().filter(|problem| problem.severity == Severity::Error).count();
    let item = |source: &Source, problem: &Problem| {
        let span = Span::new(problem.range.start, problem.range.end);
        let (class, icon) = match problem.severity {
            Severity::Error => ("bad", Icon::Warning),
            Severity::Warning => ("warn", Icon::Question),
        };
        let fix = problem.fix.as_ref().map(|fix| {
            let problem = problem.clone();
            let onclick = onmend.reform(move |_| vec![problem.clone()]);
            html! { <button class="button small" {onclick}>{&fix.label}</button> }
        });
        html! {
            <li {class}>
                <button class="problem" onclick={onvisit.reform(move |_| span)}>
                    {icon}
                    <small>{t!("line-number", line = source.line_of(span))}</small>
                    <span>{rich(&problem.message)}</span>
                </button>
                {fix}
            </li>
        }
    };
    html! {
        <>
            <p class="for-screen-readers" aria-live="polite">{t!("problem-count", errors = errors)}</p>
            if several {
                <p class="sweep row">
                    <span>{t!("problem-punctuation")}</span>
                    <button class="button small tinted push" onclick={sweep}>{t!("problem-fix-all")}</button>
                </p>
            }
            if let Some(source) = source {
                <ul class="problems plain-list" aria-label={t!("editor-problems")}>
                    {for problems.iter().map(|problem| item(&source, problem))}
                </ul>
            }
        </>
    }
}
