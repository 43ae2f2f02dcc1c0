//! A row of tabs over one panel, with the arrow keys that screen readers announce for it.

use std::sync::atomic::{AtomicUsize, Ordering};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub titles: Vec<String>,
    pub selected: usize,
    pub onselect: Callback<usize>,
    /// The selected tab's panel.
    pub children: Html,
}

#[component]
pub fn Tabs(props: &Props) -> Html {
    static GROUPS: AtomicUsize = AtomicUsize::new(0);
    let group = *use_memo((), |()| GROUPS.fetch_add(1, Ordering::Relaxed));
    let id = |index: usize| format!("tab-{group}-{index}");
    let list = use_node_ref();
    let onkeydown = {
        let (list, onselect) = (list.clone(), props.onselect.clone());
        let (selected, count) = (props.selected, props.titles.len());
        move |event: KeyboardEvent| {
            let next = match event.key().as_str() {
                "ArrowRight" => (selected + 1) % count,
                "ArrowLeft" => (selected + count - 1) % count,
                "Home" => 0,
                "End" => count - 1,
                _ => return,
            };
            event.prevent_default();
            focus_child(&list, next);
            onselect.emit(next);
        }
    };
    let tabs = props.titles.iter().enumerate().map(|(index, title)| {
        let selected = index == props.selected;
        html! {
            <button role="tab" id={id(index)} aria-selected={selected.to_string()}
                tabindex={if selected { "0" } else { "-1" }}
                onclick={props.onselect.reform(move |_| index)}>{title}</button>
        }
    });
    html! {
        <div class="tabs">
            <div ref={list} role="tablist" aria-label={&props.label} {onkeydown}>{for tabs}</div>
            <div role="tabpanel" aria-labelledby={id(props.selected)}>{props.children.clone()}</div>
        </div>
    }
}

fn focus_child(parent: &NodeRef, index: usize) -> Option<()> {
    let child = parent.cast::<Element>()?.child_nodes().item(index.try_into().ok()?)?;
    child.dyn_ref::<HtmlElement>()?.focus().ok()
}
