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

pub fn parse(text: &str, diagnostics: &mut Diagnostics) -> Parsed {
    let lexed = lexer::lex(text, diagnostics);
    let preprocess::Preprocessed { tokens, directives, directive_spans } =
        preprocess::preprocess(text, lexed.tokens, diagnostics);
    let program = parser::parse(text, tokens, diagnostics);
    Parsed { program, directives, directive_spans, comments: lexed.comments }
}
