//! The language of everything that the command line says.

use clap::builder::PossibleValuesParser;
use std::sync::OnceLock;
use words::Words;

static CHOSEN: OnceLock<String> = OnceLock::new();

#[derive(clap::Args)]
pub struct Choice {
    /// The language of messages
    #[arg(long, global = true, env = "COBEGIN_LANG", default_value = "en", display_order = 900,
        ignore_case = true, value_parser = PossibleValuesParser::new(words::languages()))]
    lang: String,
}

pub fn choose(choice: Choice) {
    CHOSEN.get_or_init(|| choice.lang);
}

/// Parsed when first needed, since a run that goes well says nothing.
pub fn words() -> &'static Words {
    static WORDS: OnceLock<Words> = OnceLock::new();
    WORDS.get_or_init(|| Words::for_terminal(CHOSEN.get().as_slice()))
}
