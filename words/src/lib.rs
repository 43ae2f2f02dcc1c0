//! Puts a [`Message`] into the reader's language, with the Fluent files of `static/locales/`.
//!
//! A language is a folder there. Its top-level files serve both the terminal and the page; those
//! under `page/` serve the page alone, so the command line never spends time parsing them.

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use interpreter::{Argument, Message, message};
use unic_langid::LanguageIdentifier;

/// Translation files, each as its language and its text.
type Files = &'static [(&'static str, &'static str)];

const COMMON: Files = include!(concat!(env!("OUT_DIR"), "/common.rs"));
const PAGE: Files = include!(concat!(env!("OUT_DIR"), "/page.rs"));
const ENGLISH: &str = "en";

/// The languages that are built in, in alphabetical order.
pub fn languages() -> Vec<&'static str> {
    let mut languages: Vec<_> = COMMON.iter().map(|(language, _)| *language).collect();
    languages.dedup();
    languages
}

/// The messages of one language, with English standing in for any that it lacks.
pub struct Words {
    language: &'static str,
    bundles: Vec<FluentBundle<FluentResource>>,
}

impl Words {
    pub fn english() -> Self {
        Self::for_terminal(&[ENGLISH])
    }

    /// The first of the `preferred` language tags that has a translation.
    pub fn for_terminal(preferred: &[impl AsRef<str>]) -> Self {
        Self::load(preferred, &[COMMON])
    }

    /// Like [`Words::for_terminal`], with the interface's own text as well.
    pub fn for_page(preferred: &[impl AsRef<str>]) -> Self {
        Self::load(preferred, &[COMMON, PAGE])
    }

    /// From Fluent text that is not built in: a translation, and the English for its gaps.
    pub fn from_texts(language: &'static str, translation: &str, english: &str) -> Self {
        let texts = [(language, translation), (ENGLISH, english)];
        let bundles = texts.map(|(language, text)| bundle(language, [text].into_iter()));
        Self { language, bundles: bundles.into() }
    }

    pub fn language(&self) -> &'static str {
        self.language
    }

    /// An unknown message comes out as its id, so that a fault in a translation hides nothing.
    pub fn say(&self, message: &Message) -> String {
        let found = self
            .bundles
            .iter()
            .find_map(|bundle| Some((bundle, bundle.get_message(&message.id)?.value()?)));
        let Some((bundle, pattern)) = found else { return message.id.to_string() };
        let arguments: FluentArgs =
            message.args.iter().map(|(name, value)| (name.as_ref(), self.value(value))).collect();
        bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned()
    }

    fn load(preferred: &[impl AsRef<str>], groups: &[Files]) -> Self {
        let files = || groups.iter().copied().flatten();
        let language = preferred
            .iter()
            .filter_map(|tag| tag.as_ref().split(['-', '_', '.']).next())
            .find_map(|wanted| files().find(|(language, _)| language.eq_ignore_ascii_case(wanted)))
            .map_or(ENGLISH, |(language, _)| language);
        let mut languages = vec![language, ENGLISH];
        languages.dedup();
        let bundles = languages
            .into_iter()
            .map(|wanted| {
                bundle(wanted, files().filter(|file| file.0 == wanted).map(|file| file.1))
            })
            .collect();
        Self { language, bundles }
    }

    fn value<'a>(&self, argument: &'a Argument) -> FluentValue<'a> {
        match argument {
            Argument::Number(number) => (*number).into(),
            Argument::Text(text) => text.as_str().into(),
            Argument::Phrase(_) | Argument::List(_) => self.text(argument).into(),
        }
    }

    fn text(&self, argument: &Argument) -> String {
        match argument {
            Argument::Number(number) => number.to_string(),
            Argument::Text(text) => text.clone(),
            Argument::Phrase(phrase) => self.say(phrase),
            Argument::List(items) => self.join(items),
        }
    }

    fn join(&self, items: &[Argument]) -> String {
        let mut texts = items.iter().map(|item| self.text(item));
        let last = texts.next_back().unwrap_or_default();
        match texts.reduce(|all, next| self.say(&message!("list-middle", items = all, item = next)))
        {
            Some(others) => self.say(&message!("list-end", items = others, item = last)),
            None => last,
        }
    }
}

fn bundle<'a>(
    language: &str,
    texts: impl Iterator<Item = &'a str>,
) -> FluentBundle<FluentResource> {
    let language: LanguageIdentifier = language.parse().unwrap_or_default();
    let mut bundle = FluentBundle::new_concurrent(vec![language]);
    // Isolation marks would end up in terminals and in copied text.
    bundle.set_use_isolating(false);
    for text in texts {
        // The catalogue's tests reject syntax errors and repeated ids.
        let resource = FluentResource::try_new(text.to_owned()).unwrap_or_else(|(valid, _)| valid);
        bundle.add_resource_overriding(resource);
    }
    bundle
}

#[cfg(test)]
mod tests;
