//! Braces that were meant as a block, as in C, and that Pascal takes for a comment.

use super::lexer::{Kind, Lexed};
use crate::diagnostic::Diagnostics;
use crate::message;

/// After one of these, a statement must come.
const OPENERS: [&str; 7] = ["then", "else", "do", "cobegin", "parbegin", "atomic", "critical"];

fn looks_like_code(comment: &str) -> bool {
    if comment.starts_with(['\n', '\r']) {
        comment.contains([';', '='])
    } else {
        comment.trim_end().ends_with(';') && comment.contains([':', '('])
    }
}

pub fn warn(text: &str, Lexed { tokens, comments }: &Lexed, diagnostics: &mut Diagnostics) {
    let word = |at: usize| match &tokens.get(at)?.kind {
        Kind::Fixed(word) => Some(*word),
        Kind::Word(word) => Some(word.as_str()),
        _ => None,
    };
    for &comment in comments {
        let inside = text[comment.range()].strip_prefix('{').and_then(|it| it.strip_suffix('}'));
        let next = tokens.partition_point(|token| token.span.start < comment.start);
        let before = next.checked_sub(1).and_then(word).filter(|it| OPENERS.contains(it));
        // A branch that has been commented out leaves the others standing.
        let is_missed = match before {
            Some("cobegin" | "parbegin") => matches!(word(next), Some("coend" | "parend")),
            Some(_) => word(next) != Some("begin"),
            None => false,
        };
        if is_missed && inside.is_some_and(looks_like_code) {
            diagnostics.warning(comment, message!("braces-are-a-comment"));
        }
    }
}
