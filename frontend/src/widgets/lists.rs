//! Behaviour for long lists.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// A scrolling box that keeps its `aria-current` item in view. The page itself never moves.
#[hook]
pub fn use_kept_in_view() -> NodeRef {
    let node = use_node_ref();
    let watched = node.clone();
    use_effect(move || keep_in_view(&watched).unwrap_or_default());
    node
}

fn keep_in_view(node: &NodeRef) -> Option<()> {
    let list = node.cast::<Element>()?;
    let item = list.query_selector("[aria-current]").ok()??.get_bounding_client_rect();
    let frame = list.get_bounding_client_rect();
    if item.top() < frame.top() || item.bottom() > frame.bottom() {
        let shift = item.top() + item.height() / 2.0 - (frame.top() + frame.height() / 2.0);
        list.scroll_by_with_x_and_y(0.0, shift);
    }
    Some(())
}

/// A key handler that moves among the `data-roving` elements of a list with the arrow keys, and
/// presses the one it comes to.
pub fn rove(event: KeyboardEvent) {
    let offset = match event.key().as_str() {
        "ArrowDown" | "ArrowRight" => 1,
        "ArrowUp" | "ArrowLeft" => -1,
        _ => return,
    };
    event.prevent_default();
    if let Some(next) = event.target_dyn_into().and_then(|from| neighbour(&from, offset)) {
        next.focus().ok();
        next.click();
    }
}

fn neighbour(item: &Element, offset: i32) -> Option<HtmlElement> {
    let items = item.closest(".scroll").ok()??.query_selector_all("[data-roving]").ok()?;
    let index = (0..items.length()).find(|&index| item.is_same_node(items.item(index).as_ref()))?;
    items.item(index.checked_add_signed(offset)?)?.dyn_into().ok()
}
