//! The page's text, in the reader's language.

use interpreter::Message;
use words::Words;
use yew::{Html, html};

thread_local! {
    static WORDS: Words = Words::for_page(&preferred_languages());
}

/// The text of a Fluent message: `t!("steps", count = 3)`.
macro_rules! t {
    ($($message:tt)*) => {
        $crate::text::say(&interpreter::message!($($message)*))
    };
}

pub fn say(message: &Message) -> String {
    WORDS.with(|words| words.say(message))
}

pub fn language() -> &'static str {
    WORDS.with(Words::language)
}

fn preferred_languages() -> Vec<String> {
    // Unit tests run on the host, where there is no browser to ask.
    let window = cfg!(target_family = "wasm").then(web_sys::window).flatten();
    let tags = window.into_iter().flat_map(|window| window.navigator().languages());
    tags.filter_map(|tag| tag.as_string()).collect()
}

/// Text with its `quoted code` set as code.
pub fn rich(text: &str) -> Html {
    let piece = |(index, piece): (usize, &str)| match index % 2 {
        0 => html! { {piece} },
        _ => html! { <code>{piece}</code> },
    };
    // An odd quote belongs to the user's own text.
    let paired = text.matches('`').count() % 2 == 0;
    if paired {
        text.split('`').enumerate().map(piece).collect()
    } else {
        html! { {text} }
    }
}

/// A message that stands alone starts with a capital.
pub fn sentence(message: &Message) -> String {
    let text = say(message);
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
