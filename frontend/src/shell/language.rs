//! The choice of language.

use crate::widgets::{Icon, value_of};
use crate::{glue, text};
use yew::prelude::*;

#[component]
pub fn LanguageSwitch() -> Html {
    let languages: Vec<(String, String)> =
        serde_json::from_str(&glue::list_languages()).unwrap_or_default();
    let current = languages.iter().find(|(tag, _)| tag == text::language());
    let option = |(tag, name): &(String, String)| {
        html! { <option value={tag.clone()} lang={tag.clone()} selected={tag == text::language()}>{name}</option> }
    };
    html! {
        <div class="language button quiet" title={t!("language")}>
            {Icon::Globe}
            <span class="wide-only" aria-hidden="true">{current.map(|(_, name)| name.clone())}</span>
            <select aria-label={t!("language")} onchange={|event: Event| glue::switch_language(&value_of(&event))}>
                {for languages.iter().map(option)}
            </select>
        </div>
    }
}
