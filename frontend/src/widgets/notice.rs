//! A short message on a tint, with an icon so that colour is not the only signal.

use super::Icon;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Tone {
    Good,
    Bad,
    Warn,
}

pub fn notice(tone: Tone, contents: impl Into<Html>) -> Html {
    let (class, icon) = match tone {
        Tone::Good => ("good", Icon::Tick),
        Tone::Bad => ("bad", Icon::Warning),
        Tone::Warn => ("warn", Icon::Question),
    };
    html! { <div class={classes!("notice", class)}>{icon}<div>{contents.into()}</div></div> }
}
