//! Telling C from Pascal, even in a program that is unfinished or has mistakes.

use super::lexer::lex;
use crate::diagnostic::Diagnostics;
use crate::syntax::lexer::{Kind, Token};

/// None if the text has no sign of either. Only how lines start counts, since each language's
/// comments are code to the other.
pub fn looks_like_c(text: &str) -> Option<bool> {
    let tokens = lex(text, &mut Diagnostics::default()).tokens;
    let spell = |token: &Token| match &token.kind {
        Kind::Fixed(fixed) => (*fixed).to_owned(),
        Kind::Word(word) => word.to_lowercase(),
        _ => String::new(),
    };
    let words: Vec<String> = tokens.iter().map(spell).collect();
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let (mut c, mut pascal) = (0, 0);
    for at in 0..words.len() {
        let starts_line = at == 0 || tokens[at].starts_line;
        match words[at..] {
            ["#", "pragma", "dialect", "c", ..] if starts_line => return Some(true),
            ["end", ".", "" | "{" | "(", ..] => return Some(false),
            ["main", "(", ")", "{", ..] | ["main", "(", "void", ")", "{", ..] => c += 5,
            _ if !starts_line => {}
            ["#", "define" | "pragma", ..] | ["const", "int" | "char", _, "=", ..] => c += 1,
            [
                "void" | "int" | "bool" | "char" | "semaphore" | "binarysem" | "typedef",
                name,
                ..,
            ] if name.starts_with(char::is_alphabetic) => c += 1,
            ["begin" | "program" | "procedure" | "function" | "var", next, ..]
                if next.starts_with(char::is_alphabetic) =>
            {
                pascal += 1
            }
            _ => {}
        }
    }
    (c + pascal > 0).then_some(c > pascal)
}
