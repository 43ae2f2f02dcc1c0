//! Signing out, which asks first if it would erase work that is nowhere else.

use super::{Drafts, use_identity};
use crate::forms::{Form, fixed};
use crate::server::Call;
use crate::unsent::{self, Owner};
use crate::widgets::{Dialog, setter};
use yew::prelude::*;

#[component]
pub fn SignOut() -> Html {
    let (identity, at_stake, keeps) = (use_identity(), use_state(|| 0), use_state(|| false));
    let call = fixed(Call::delete("session".into()));
    // Counted at the click, since another tab may have typed since this page was drawn.
    let onclick = {
        let (owner, at_stake) = (identity.owner(), at_stake.setter());
        move |event: MouseEvent| {
            let count = unsent::count(owner) + unsent::count(Owner::Guest);
            if count > 0 {
                event.prevent_default();
                at_stake.set(count);
            }
        }
    };
    let drafts = if *keeps { Drafts::Keep } else { Drafts::Erase };
    html! {
        <>
            <div {onclick}>
                <Form action={t!("account-sign-out")} call={&call} ondone={identity.leave.reform(|_| Drafts::Erase)} />
            </div>
            if *at_stake > 0 {
                <Dialog title={t!("account-sign-out")} onclose={setter(&at_stake, 0)}>
                    <Form action={t!("account-sign-out")} {call} dangerous={!*keeps} ondone={identity.leave.reform(move |_| drafts)}>
                        <p>{t!("account-unsent-warning", count = *at_stake)}</p>
                        <label class="tick">
                            <input type="checkbox" checked={*keeps} onchange={setter(&keeps, !*keeps)} />{t!("account-keep-drafts")}
                        </label>
                    </Form>
                </Dialog>
            }
        </>
    }
}
