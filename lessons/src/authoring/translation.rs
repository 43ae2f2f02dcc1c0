//! Translations, each stamped with the version of the original that it renders.

use interpreter::{Message, message};
use sha2::{Digest, Sha256};
use std::collections::BTreeMap;

const STAMP: (&str, &str) = ("<!-- translates", "-->");

pub struct Translated<T> {
    pub original: T,
    /// What a translation of this very original must say in its first line.
    pub(super) stamp: String,
    /// By language tag, in lower case.
    pub translations: BTreeMap<String, Translation<T>>,
}

pub struct Translation<T> {
    pub file: String,
    pub text: T,
    /// The original has changed since.
    pub is_outdated: bool,
}

impl<T> Translated<T> {
    /// The translation into `zh-CN`, or failing that into `zh`, or any other form of it.
    pub fn translation(&self, language: &str) -> Option<&Translation<T>> {
        let language = language.to_lowercase();
        let is_related = |tag: &str| tag.split('-').next() == language.split('-').next();
        let related = || self.translations.iter().find(|it| is_related(it.0)).map(|it| it.1);
        self.translations.get(&language).or_else(related)
    }

    pub fn get(&self, language: &str) -> &T {
        self.translation(language).map_or(&self.original, |translation| &translation.text)
    }

    /// A reminder for each outdated translation.
    pub(super) fn reminders(&self) -> impl Iterator<Item = Message> {
        let line = format!("{} {} {}", STAMP.0, self.stamp, STAMP.1);
        let outdated = self.translations.values().filter(|it| it.is_outdated);
        outdated.map(move |it| message!("verify-outdated", file = &it.file, line = &line))
    }
}

/// Wrapping the lines anew does not change it.
pub(super) fn stamp_of(original: &str) -> String {
    let words: Vec<_> = original.split_whitespace().collect();
    format!("{:.8x}", Sha256::digest(words.join(" ")))
}

/// The stamp that a translation opens with, and the rest.
pub(super) fn split_stamp(text: &str) -> (Option<&str>, &str) {
    match text.trim_start().strip_prefix(STAMP.0).and_then(|rest| rest.split_once(STAMP.1)) {
        Some((stamp, rest)) => (Some(stamp.trim()), rest),
        None => (None, text),
    }
}
