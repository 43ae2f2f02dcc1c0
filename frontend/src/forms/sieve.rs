//! Searching and paging a long list of people.

use crate::widgets::{Icon, setter, value_of};
use yew::prelude::*;

const PAGE: usize = 50;

pub struct Sieve {
    words: UseStateHandle<String>,
    page: UseStateHandle<usize>,
}

#[hook]
pub fn use_sieve() -> Sieve {
    Sieve { words: use_state(String::new), page: use_state(|| 0) }
}

impl Sieve {
    /// The items to show, and the controls that choose them.
    pub fn apply<T>(
        &self,
        items: impl Iterator<Item = T>,
        text: impl Fn(&T) -> String,
    ) -> (Vec<T>, Html) {
        let wanted = self.words.to_lowercase();
        let matches = |text: String| wanted.split_whitespace().all(|word| text.contains(word));
        let found: Vec<_> = items.filter(|item| matches(text(item).to_lowercase())).collect();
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
                <input class="input" type="search" placeholder={t!("sieve-search")} aria-label={t!("sieve-search")}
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
