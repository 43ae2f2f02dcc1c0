//! Searching and paging a long list of people.

use crate::glue::window;
use crate::widgets::{Icon, setter, value_of};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::str::FromStr;
use yew::prelude::*;

const PAGE: usize = 50;

thread_local! {
    /// By a page's path and a name.
    static RECALLED: RefCell<BTreeMap<(String, &'static str), String>> = RefCell::default();
}

/// State that is still there when the reader comes back to the page, until the site is reloaded.
#[hook]
pub fn use_recalled<T>(name: &'static str) -> UseStateHandle<T>
where
    T: Default + FromStr + ToString + 'static,
{
    let key = use_memo((), |()| (window().location().pathname().unwrap_or_default(), name));
    let state = use_state(|| {
        RECALLED.with_borrow(|all| all.get(&*key)?.parse::<T>().ok()).unwrap_or_default()
    });
    RECALLED.with_borrow_mut(|all| all.insert((*key).clone(), T::to_string(&state)));
    state
}

/// In lower case and without accents, so that "muller" finds "Müller".
fn folded(text: &str) -> String {
    let apart = String::from(js_sys::JsString::from(text).normalize("NFD"));
    apart.to_lowercase().replace(|it| ('\u{300}'..='\u{36f}').contains(&it), "")
}

pub struct Sieve {
    label: String,
    words: UseStateHandle<String>,
    page: UseStateHandle<usize>,
}

#[hook]
pub fn use_sieve(label: String) -> Sieve {
    Sieve { label, words: use_recalled::<String>("words"), page: use_recalled::<usize>("page") }
}

impl Sieve {
    /// The items to show, and the controls that choose them.
    pub fn apply<T>(
        &self,
        items: impl Iterator<Item = T>,
        text: impl Fn(&T) -> String,
    ) -> (Vec<T>, Html) {
        let wanted = folded(&self.words);
        let matches = |text: String| wanted.split_whitespace().all(|word| text.contains(word));
        let found: Vec<_> = items.filter(|item| matches(folded(&text(item)))).collect();
        let page = (*self.page).min(found.len().saturating_sub(1) / PAGE);
        let controls = self.controls(page, found.len());
        (found.into_iter().skip(page * PAGE).take(PAGE).collect(), controls)
    }

    fn controls(&self, page: usize, all: usize) -> Html {
        let (words, turn) = (self.words.setter(), self.page.setter());
        let oninput = move |event: InputEvent| {
            words.set(value_of(&event));
            turn.set(0);
        };
        let last = all.min((page + 1) * PAGE);
        html! {
            <>
                <input class="input" type="search" placeholder={self.label.clone()} aria-label={self.label.clone()}
                    value={(*self.words).clone()} {oninput} />
                if all > PAGE {
                    <button class="button quiet square" aria-label={t!("sieve-previous")} disabled={page == 0}
                        onclick={setter(&self.page, page.saturating_sub(1))}>{Icon::Backward}</button>
                    <span class="muted">{t!("sieve-range", first = page * PAGE + 1, last = last, all = all)}</span>
                    <button class="button quiet square" aria-label={t!("sieve-next")} disabled={last == all}
                        onclick={setter(&self.page, page + 1)}>{Icon::Forward}</button>
                }
            </>
        }
    }
}
