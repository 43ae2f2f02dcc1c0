//! A modal dialog, open for as long as it is rendered.

use super::Icon;
use web_sys::HtmlDialogElement;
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
    let close = {
        let node = node.clone();
        move |_| node.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close)
    };
    html! {
        <dialog ref={node} class={classes!("dialog", props.class.clone())} closedby="any"
            aria-label={&props.title} onclose={props.onclose.reform(drop)}>
            <header>
                <h2>{&props.title}</h2>
                <button class="button quiet square" aria-label={t!("close")} onclick={close}>
                    {Icon::Close}
                </button>
            </header>
            {props.children.clone()}
        </dialog>
    }
}
