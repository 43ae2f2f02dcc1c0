//! The C front end. It builds the same syntax tree as Pascal's, with a few more forms.

pub mod ast;
mod guess;
mod lexer;
mod macros;
mod parser;
mod preprocess;
mod wording;

pub use guess::looks_like_c;
pub use lexer::C_KEYWORDS;
pub use wording::reword;

use super::Parsed;
use crate::diagnostic::Diagnostics;
use std::borrow::Cow;

pub fn parse(text: &str, diagnostics: &mut Diagnostics) -> Parsed {
    let lexed = lexer::lex(&without_skipped(text), diagnostics);
    let preprocess::Preprocessed { tokens, directives, directive_spans, .. } =
        preprocess::preprocess(text, lexed.tokens, diagnostics);
    let program = parser::parse(text, tokens, diagnostics);
    Parsed { program, directives, directive_spans, comments: lexed.comments }
}

/// What an `#if` turns off need not be C, so a silent first pass finds it, and it is blanked out.
fn without_skipped(text: &str) -> Cow<'_, str> {
    if !text.contains("endif") {
        return text.into();
    }
    let unheard = &mut Diagnostics::default();
    let tokens = lexer::lex(text, unheard).tokens;
    let mut bytes = text.as_bytes().to_vec();
    for span in preprocess::preprocess(text, tokens, unheard).skipped {
        let stretch = bytes[span.range()].iter_mut();
        stretch.filter(|byte| !b"\r\n".contains(byte)).for_each(|byte| *byte = b' ');
    }
    String::from_utf8(bytes).map_or(text.into(), Cow::Owned)
}
