//! The dialog that makes a share link.

use super::link::{Link, MAX_TURNS};
use super::project::Project;
use crate::debugger::Debugger;
use crate::glue::window;
use crate::widgets::{Dialog, Icon, Tone, notice};
use std::rc::Rc;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub project: Rc<Project>,
    pub debugger: Debugger,
    pub onclose: Callback<()>,
}

/// The address, and a sentence on what it holds.
fn address(project: &Project, debugger: &Debugger) -> (String, String) {
    let session = debugger.session().filter(|_| debugger.is_runnable());
    let seed = session.as_ref().filter(|it| it.seed_is_fixed).map(|it| it.seed);
    let replay = session.filter(|it| !it.player.is_untouched()).map(|it| it.player.replay());
    let (run, contents) = match replay {
        None => (None, t!("share-program")),
        Some(it) if it.schedule.turns().len() + it.cycle.turns().len() > MAX_TURNS => {
            (None, t!("share-run-too-long"))
        }
        Some(replay) => (Some(replay.into()), t!("share-run")),
    };
    let page = window().location().href().unwrap_or_default();
    let page = page.split(['#', '?']).next().unwrap_or_default();
    (format!("{page}{}", Link { project: project.clone(), run, seed }.to_fragment()), contents)
}

#[component]
pub fn ShareDialog(Props { project, debugger, onclose }: &Props) -> Html {
    let made = use_memo((), |()| address(project, debugger));
    let field = use_node_ref();
    let copied = use_state(|| None::<bool>);
    let copy = {
        let (made, field, copied) = (made.clone(), field.clone(), copied.setter());
        move |_| {
            field.cast::<HtmlInputElement>().inspect(|field| field.select());
            let (made, copied) = (made.clone(), copied.clone());
            wasm_bindgen_futures::spawn_local(async move {
                copied.set(Some(to_clipboard(&made.0).await))
            });
        }
    };
    html! {
        <Dialog title={t!("share")} {onclose}>
            <p>{&made.1}{" "}{t!("share-private")}</p>
            <div class="row share">
                <input ref={field} class="input" readonly=true value={made.0.clone()} aria-label={t!("share-link")} />
                <button class="button primary" autofocus=true onclick={copy}>{Icon::Link}{t!("share-copy")}</button>
            </div>
            <div role="status">
                {copied.map(|copied| match copied {
                    true => notice(Tone::Good, t!("share-copied")),
                    false => notice(Tone::Warn, t!("share-copy-by-hand")),
                })}
            </div>
        </Dialog>
    }
}

async fn to_clipboard(text: &str) -> bool {
    // Pages served over plain HTTP have no clipboard.
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined()
        && wasm_bindgen_futures::JsFuture::from(clipboard.write_text(text)).await.is_ok()
}
