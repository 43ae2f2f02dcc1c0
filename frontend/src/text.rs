//! The page's text, in the reader's language.

use interpreter::Message;
use words::Words;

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
