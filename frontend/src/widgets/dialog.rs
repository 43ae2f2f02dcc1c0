//! A modal dialog, open for as long as it is rendered. A click on anything marked `data-closes`
//! closes it.

use super::Icon;
use web_sys::{Element, HtmlDialogElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    pub onclose: Callback<()>,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

#[component]
pub fn Dialog(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        if let Some(dialog) = node.cast::<HtmlDialogElement>() {
            dialog.show_modal().ok();
        }
    });
    // Closing the element itself, rather than removing it, gives the focus back to its opener.
    let onclick = {
        let node = node.clone();
        move |event: MouseEvent| {
            let target = event.target_unchecked_into::<Element>();
            if let (Ok(Some(_)), Some(dialog)) =
                (target.closest("[data-closes]"), node.cast::<HtmlDialogElement>())
            {
                dialog.close();
            }
        }
    };
    html! {
        <dialog ref={node} class={classes!("dialog", props.class.clone())} closedby="any" {onclick}
            aria-label={&props.title} onclose={props.onclose.reform(drop)}>
            <header>
                <h2>{&props.title}</h2>
                <button class="button quiet square" aria-label={t!("close")} data-closes="">
                    {Icon::Close}
                </button>
            </header>
            {props.children.clone()}
        </dialog>
    }
}
