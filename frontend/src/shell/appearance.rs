//! Light or dark, and large type for a projector.

use super::language::LanguageSwitch;
use super::set_on_root;
use crate::widgets::Icon;
use crate::{glue, storage};
use serde::{Deserialize, Serialize};
use yew::prelude::*;

const KEY: &str = "cobegin.appearance.v1";

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
struct Appearance {
    /// The system's choice holds until the user makes one.
    dark: Option<bool>,
    projector: bool,
}

fn system_is_dark() -> bool {
    let query = glue::window().match_media("(prefers-color-scheme: dark)");
    query.ok().flatten().is_some_and(|query| query.matches())
}

#[component]
pub fn AppearanceButtons() -> Html {
    let appearance = use_state(|| storage::load::<Appearance>(KEY).unwrap_or_default());
    use_effect_with(*appearance, |appearance| {
        let theme = appearance.dark.map_or("system", |dark| if dark { "dark" } else { "light" });
        set_on_root("data-theme", theme);
        set_on_root("data-size", if appearance.projector { "projector" } else { "desk" });
    });
    let choose = |chosen: Appearance| {
        let appearance = appearance.clone();
        move |_| {
            storage::save(KEY, &chosen);
            appearance.set(chosen);
        }
    };
    let dark = appearance.dark.unwrap_or_else(system_is_dark);
    let projector = appearance.projector;
    html! {
        <div class="appearance">
            <LanguageSwitch />
            <button class="button quiet square wide-only" aria-pressed={projector.to_string()}
                title={t!("projector")} aria-label={t!("projector")}
                onclick={choose(Appearance { projector: !projector, ..*appearance })}>
                {Icon::Projector}
            </button>
            <button class="button quiet square"
                title={theme_action(dark)} aria-label={theme_action(dark)}
                onclick={choose(Appearance { dark: Some(!dark), ..*appearance })}>
                {if dark { Icon::Sun } else { Icon::Moon }}
            </button>
        </div>
    }
}

fn theme_action(dark: bool) -> String {
    if dark { t!("theme-light") } else { t!("theme-dark") }
}
