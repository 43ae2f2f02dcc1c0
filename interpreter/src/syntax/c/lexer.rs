//! C text to tokens.

use crate::diagnostic::Diagnostics;
use crate::syntax::lexer::{Kind, Lexed, Lexer, starts_word};
use crate::syntax::lookalikes::plain;
use crate::{Span, message};

/// The reserved words. Every other word with a meaning can also be declared as a name.
pub const C_KEYWORDS: &[&str] = &[
    "break", "case", "char", "cobegin", "const", "continue", "default", "do", "double", "else",
    "enum", "extern", "float", "for", "goto", "if", "int", "long", "parbegin", "return", "short",
    "signed", "static", "struct", "switch", "typedef", "unsigned", "void", "volatile", "while",
];

/// Longest first. `:=` and `<>` are known only so that the parser can say how C writes them.
const SYMBOLS: &[&str] = &[
    "<<=", ">>=", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "++", "--", "+=", "-=", "*=",
    "/=", "%=", "&=", "|=", "^=", "->", "::", "..", ":=", "<>", "+", "-", "*", "/", "%", "=", "<",
    ">", "(", ")", "[", "]", "{", "}", ",", ";", ":", ".", "!", "?", "&", "|", "^", "~", "#", "\\",
];

pub fn lex(text: &str, diagnostics: &mut Diagnostics) -> Lexed {
    Lexer::new(text, diagnostics).all(token)
}

fn token(lexer: &mut Lexer) -> (usize, Kind) {
    loop {
        lexer.skip_blanks();
        let (start, rest) = (lexer.at, lexer.rest());
        let Some(first) = rest.chars().next() else { return (start, Kind::End) };
        if lexer.line_comment() || lexer.block_comment(&["/*"], &["*/"]) {
            continue;
        }
        if starts_word(first) {
            return (start, word(lexer.word()));
        } else if rest.strip_prefix('.').unwrap_or(rest).starts_with(|c| plain(c).is_ascii_digit())
        {
            return (start, number(lexer));
        } else if ['\'', '"'].contains(&plain(first)) {
            return (start, quoted(lexer, first));
        } else if let Some(symbol) = lexer.symbol(SYMBOLS) {
            return (start, Kind::Fixed(symbol));
        } else {
            lexer.stray(first);
        }
    }
}

fn word(word: String) -> Kind {
    match C_KEYWORDS.iter().find(|keyword| **keyword == word) {
        Some(&"parbegin") => Kind::Fixed("cobegin"),
        Some(keyword) => Kind::Fixed(keyword),
        None => Kind::Word(word),
    }
}

fn number(lexer: &mut Lexer) -> Kind {
    let mut kind = lexer.number();
    if let Kind::Integer(whole) = kind
        && lexer.rest().starts_with('.')
        && !lexer.rest().starts_with("..")
    {
        lexer.at += 1;
        kind = Kind::Real(whole as f64);
    }
    let suffixes = if matches!(kind, Kind::Real(_)) { "fFlL" } else { "uUlL" };
    lexer.take_while(|c| suffixes.contains(c));
    kind
}

fn quoted(lexer: &mut Lexer, opener: char) -> Kind {
    let (start, quote) = (lexer.at, plain(opener));
    let closes = lexer.closer(opener);
    lexer.at += opener.len_utf8();
    let (inside, mut text) = (lexer.at, String::new());
    loop {
        text += lexer.take_while(|c| !closes(c) && !['\\', '\n', '\r'].contains(&c));
        if !lexer.rest().starts_with('\\') {
            break;
        }
        text.extend(escape(lexer));
    }
    let typed = &lexer.text[inside..lexer.at];
    let Some(closer) = lexer.rest().chars().next().filter(|&c| closes(c)) else {
        let message = message!("unclosed-string", quote = quote.to_string());
        lexer.diagnostics.error(Span::new(start, lexer.at), message);
        return Kind::Text(text);
    };
    lexer.at += closer.len_utf8();
    if quote == '\'' && text.chars().count() != 1 {
        let error =
            lexer.diagnostics.error(Span::new(start, lexer.at), message!("c-one-character"));
        error.fix(format!("\"{}\"", typed.replace('"', "\\\"")));
    } else if opener != quote || closer != quote {
        lexer.note_lookalike(start, &format!("{quote}{typed}{quote}"));
    }
    Kind::Text(text)
}

/// What a backslash and the characters after it stand for.
fn escape(lexer: &mut Lexer) -> Option<char> {
    let start = lexer.at;
    lexer.at += 1;
    let rest = lexer.rest();
    let letter = rest.chars().next()?;
    let (skip, radix, most) = match letter {
        '0'..='7' => (0, 8, 3),
        'x' => (1, 16, 2),
        'u' => (1, 16, 4),
        _ => (0, 10, 0),
    };
    let digits = rest[skip..].chars().take(most).take_while(|c| c.is_digit(radix)).count();
    if let Ok(code) = u32::from_str_radix(&rest[skip..skip + digits], radix) {
        lexer.at += skip + digits;
        return Some(char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER));
    }
    lexer.at += if rest.starts_with("\r\n") { 2 } else { letter.len_utf8() };
    Some(match letter {
        '\n' | '\r' => return None,
        'n' => '\n',
        't' => '\t',
        'r' => '\r',
        'a' => '\u{7}',
        'b' => '\u{8}',
        'f' => '\u{c}',
        'v' => '\u{b}',
        '\\' | '\'' | '"' | '?' => letter,
        _ => {
            let message = message!("c-unknown-escape", letter = letter.to_string());
            lexer.diagnostics.warning(Span::new(start, lexer.at), message);
            letter
        }
    })
}
