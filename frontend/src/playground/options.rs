//! The dialog for what a program means, and what it reads.

use super::project::Project;
use crate::widgets::{Dialog, value_of};
use interpreter::{Dialect, MonitorKind, Options, SemaphoreKind};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub project: Rc<Project>,
    /// The one in force.
    pub dialect: Dialect,
    pub onchange: Callback<Project>,
    pub negative_counts: bool,
    pub onnegative: Callback<bool>,
    pub onclose: Callback<()>,
}

#[component]
pub fn OptionsDialog(props: &Props) -> Html {
    let Options { semaphores, monitors, dialect } = props.project.options;
    let change = |edit: fn(&mut Project, String)| {
        let project = props.project.clone();
        props.onchange.reform(move |event: Event| {
            let mut project = Project::clone(&project);
            edit(&mut project, value_of(&event));
            project
        })
    };
    let semaphore_kinds = SemaphoreKind::ALL.iter().map(|&kind| {
        let label = match kind {
            SemaphoreKind::Fifo => t!("option-fifo"),
            SemaphoreKind::Weak => t!("option-weak"),
            SemaphoreKind::Busy => t!("option-busy"),
        };
        option(kind.name(), label, semaphores == Some(kind))
    });
    let monitor_kinds = MonitorKind::ALL.iter().map(|&kind| {
        let label = match kind {
            MonitorKind::Hoare => t!("option-hoare"),
            MonitorKind::Hansen => t!("option-hansen"),
            MonitorKind::Mesa => t!("option-mesa"),
        };
        option(kind.name(), label, monitors == Some(kind))
    });
    let dialects = Dialect::ALL.iter().map(|&it| {
        let label = match it {
            Dialect::Pascal => t!("option-pascal"),
            Dialect::PascalFc => dialect_name(it).to_owned(),
            Dialect::C => t!("option-c"),
        };
        option(it.name(), label, dialect == Some(it))
    });
    let detected = match dialect {
        None => t!("option-dialect-detected", dialect = dialect_name(props.dialect)),
        Some(_) => t!("option-dialect-default"),
    };
    let negative = props.negative_counts;
    html! {
        <Dialog title={t!("options")} onclose={&props.onclose}>
            <label class="field">
                <span>{t!("option-dialect")}</span>
                <select class="input" onchange={change(|it, word| it.options.dialect = Dialect::named(&word))}>
                    {option("", detected, dialect.is_none())}
                    {for dialects}
                </select>
            </label>
            <label class="field">
                <span>{t!("option-semaphores")}</span>
                <select class="input" onchange={change(|it, word| it.options.semaphores = SemaphoreKind::named(&word))}>
                    {option("", t!("option-semaphores-default"), semaphores.is_none())}
                    {for semaphore_kinds}
                </select>
            </label>
            <label class="field">
                <span>{t!("option-monitors")}</span>
                <select class="input" onchange={change(|it, word| it.options.monitors = MonitorKind::named(&word))}>
                    {option("", t!("option-monitors-default"), monitors.is_none())}
                    {for monitor_kinds}
                </select>
            </label>
            <label class="field">
                <span>{t!("option-reads")}</span>
                <textarea class="input" rows="3" value={props.project.input.clone()}
                    oninput={change(|it, text| it.input = text).reform(Event::from)} />
                <small>{t!("option-input-help")}</small>
            </label>
            <label class="tick">
                <input type="checkbox" checked={negative} onchange={props.onnegative.reform(move |_| !negative)} />
                {t!("option-negative")}
            </label>
        </Dialog>
    }
}

pub fn dialect_name(dialect: Dialect) -> &'static str {
    match dialect {
        Dialect::Pascal => "Pascal",
        Dialect::PascalFc => "Pascal-FC",
        Dialect::C => "C",
    }
}

fn option(value: &'static str, label: String, selected: bool) -> Html {
    html! { <option {value} {selected}>{label}</option> }
}
