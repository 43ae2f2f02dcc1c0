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
}

#[component]
pub fn Problems(Props { document, problems, onvisit }: &Props) -> Html {
    let source = (!problems.is_empty()).then(|| Source::new(document.text()));
    let errors = problems.iter().filter(|problem| problem.severity == Severity::Error).count();
    let item = |source: &Source, problem: &Problem| {
        let span = Span::new(problem.range.start, problem.range.end);
        let (class, icon) = match problem.severity {
            Severity::Error => ("bad", Icon::Warning),
            Severity::Warning => ("warn", Icon::Question),
        };
        html! {
            <li {class}>
                <button onclick={onvisit.reform(move |_| span)}>
                    {icon}
                    <small>{t!("line-number", line = source.line_of(span))}</small>
                    <span>{rich(&problem.message)}</span>
                </button>
            </li>
        }
    };
    html! {
        <>
            <p class="for-screen-readers" aria-live="polite">{t!("problem-count", errors = errors)}</p>
            if let Some(source) = source {
                <ul class="problems plain-list" aria-label={t!("editor-problems")}>
                    {for problems.iter().map(|problem| item(&source, problem))}
                </ul>
            }
        </>
    }
}
