//! What a run asks of the user: input for `read`, or which way a step should go.

use crate::debugger::{Action, Debugger, Input};
use crate::stage::badge;
use crate::text::say;
use crate::widgets::value_of;
use interpreter::ProcessId;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

/// More options than this get a slider rather than a button each.
const MAX_BUTTONS: u32 = 8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub debugger: Debugger,
    pub process: ProcessId,
}

#[derive(PartialEq, Properties)]
pub struct InputProps {
    pub debugger: Debugger,
    /// Who waits for it. Nobody does in a program that only polls its input.
    #[prop_or_default]
    pub process: Option<ProcessId>,
}

/// An element that takes the focus when a prompt appears, and gives it back afterwards.
#[hook]
fn use_borrowed_focus(process: Option<ProcessId>) -> NodeRef {
    let node = use_node_ref();
    use_effect_with(node.clone(), move |node| {
        let document = crate::glue::window().document().filter(|_| process.is_some());
        let before = document.as_ref().and_then(web_sys::Document::active_element);
        process.and(node.cast::<HtmlElement>()).map(|element| element.focus());
        move || {
            // A token is a new element once it has moved.
            let token =
                || document?.query_selector(&format!("[data-token='{}']", process?)).ok()?;
            let target = before.filter(|element| element.is_connected()).or_else(token);
            target.map(|element| {
                wasm_bindgen::JsCast::unchecked_into::<HtmlElement>(element).focus()
            });
        }
    });
    node
}

#[component]
pub fn InputPrompt(InputProps { debugger, process }: &InputProps) -> Html {
    let field = use_borrowed_focus(*process);
    let Some(session) = debugger.session() else { return Html::default() };
    let run = session.player.recording().now();
    let onsubmit = {
        let field = field.clone();
        debugger.on(move |event: SubmitEvent| {
            event.prevent_default();
            let field = field.cast::<HtmlInputElement>();
            let line = field.as_ref().map(HtmlInputElement::value).unwrap_or_default();
            field.inspect(|field| field.set_value(""));
            Action::GiveInput(Input { text: line + "\n", closed: false })
        })
    };
    let onclose = debugger.on(|_| Action::GiveInput(Input { text: String::new(), closed: true }));
    let question = match *process {
        Some(it) => {
            t!("input-prompt", name = run.process_name(it), line = session.line(run.line(it)))
        }
        None => t!("input-polled"),
    };
    html! {
        <form class="prompt row" {onsubmit}>
            {process.map(badge)}
            <label class="row">
                {question}
                <input ref={field} class="input" autocomplete="off" />
            </label>
            <button class="button primary">{t!("input-send")}</button>
            <button class="button" type="button" onclick={onclose}>{t!("input-close")}</button>
        </form>
    }
}

#[component]
pub fn PickPrompt(Props { debugger, process }: &Props) -> Html {
    let process = *process;
    let first = use_borrowed_focus(Some(process));
    let slid = use_state(|| 0);
    let Some(session) = debugger.session() else { return Html::default() };
    let run = session.player.recording().now();
    let options = run.options(process);
    let button = |pick: u32, node: NodeRef| {
        html! {
            <button ref={node} class="button"
                onclick={debugger.on(move |_| Action::StepProcess(process, Some(pick)))}>
                {say(&run.option_label(process, pick))}
            </button>
        }
    };
    let oninput = {
        let slid = slid.setter();
        move |event: InputEvent| slid.set(value_of(&event).parse().unwrap_or(0))
    };
    let question = t!("pick-prompt", name = run.process_name(process));
    html! {
        <div class="prompt row" role="group" aria-label={question.clone()}>
            {badge(process)}<span>{&question}</span>
            if options <= MAX_BUTTONS {
                {button(0, first)}
                {for (1..options).map(|pick| button(pick, NodeRef::default()))}
            } else {
                <input ref={first} type="range" min="0" max={(options - 1).to_string()}
                    value={slid.to_string()} aria-label={question} {oninput} />
                {button((*slid).min(options - 1), NodeRef::default())}
            }
        </div>
    }
}
