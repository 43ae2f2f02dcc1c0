//! The page's text, in the reader's language.

use interpreter::{Argument, Message};
use std::cell::RefCell;
use words::Words;
use yew::{Html, html};

thread_local! {
    /// Only unit tests, which run on the host, have English built in.
    static WORDS: RefCell<Words> = RefCell::new(Words::for_page(&["en"]));
}

/// Takes the Fluent texts that the page has fetched.
pub fn install(language: String, translation: &str, english: &str) {
    WORDS.set(Words::from_texts(language.leak(), translation, english));
}

/// The text of a Fluent message: `t!("steps", count = 3)`.
macro_rules! t {
    ($($message:tt)*) => {
        $crate::text::say(&interpreter::message!($($message)*))
    };
}

pub fn say(message: &Message) -> String {
    WORDS.with_borrow(|words| words.say(message))
}

pub fn language() -> &'static str {
    WORDS.with_borrow(Words::language)
}

/// Text with its `quoted code` set as code.
pub fn rich(text: &str) -> Html {
    let piece = |(index, piece): (usize, &str)| match index % 2 {
        0 => html! { {piece} },
        _ => html! { <code>{piece}</code> },
    };
    // An odd quote belongs to the user's own text.
    let paired = text.matches('`').count().is_multiple_of(2);
    if paired {
        text.split('`').enumerate().map(piece).collect()
    } else {
        html! { {text} }
    }
}

/// A message that stands alone starts with a capital, unless it starts with one of the user's names.
pub fn sentence(message: &Message) -> String {
    let text = say(message);
    if message.args.values().any(|argument| opens(argument, &text)) {
        return text;
    }
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

fn opens(argument: &Argument, text: &str) -> bool {
    match argument {
        Argument::Text(name) => text
            .strip_prefix(name.as_str())
            .is_some_and(|rest| !name.is_empty() && !rest.starts_with(char::is_alphanumeric)),
        Argument::Phrase(phrase) => phrase.args.values().any(|inner| opens(inner, text)),
        Argument::List(items) => items.iter().any(|item| opens(item, text)),
        Argument::Number(_) => false,
    }
}

#[test]
fn a_sentence_leaves_a_name_as_it_is() {
    use interpreter::message;
    assert_eq!(sentence(&message!("finding-all-blocked")), "No process can go on");
    assert!(sentence(&message!("finding-gives-up", process = "ann")).starts_with("ann "));
}
