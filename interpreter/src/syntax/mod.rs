//! Text to syntax tree. Parsing always yields a tree, beside the errors met on the way.

pub mod ast;
mod braces;
pub mod c;
mod directives;
mod guess;
mod lexer;
pub mod lookalikes;
mod parser;

pub use c::C_KEYWORDS;
pub(crate) use guess::{directed_dialect, guess_c, guess_pascal};
pub use lexer::KEYWORDS;

use crate::diagnostic::Diagnostics;
use crate::{Dialect, Options, Span};

pub(crate) struct Parsed {
    pub program: ast::Program,
    pub directives: Options,
    pub directive_spans: Vec<Span>,
    pub comments: Vec<Span>,
}

pub(crate) fn parse(text: &str, dialect: Dialect, diagnostics: &mut Diagnostics) -> Parsed {
    if dialect == Dialect::C {
        return c::parse(text, diagnostics);
    }
    let lexed = lexer::lex(text, dialect, diagnostics);
    let (directives, directive_spans) = directives::read(text, &lexed.comments, diagnostics);
    braces::warn(text, &lexed, diagnostics);
    let program = parser::parse(text, lexed.tokens, diagnostics);
    Parsed { program, directives, directive_spans, comments: lexed.comments }
}
