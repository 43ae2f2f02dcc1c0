//! Text to tokens.

use super::C_KEYWORDS;
use super::lookalikes::*;
use crate::diagnostic::Diagnostics;
use crate::dialect::Rules;
use crate::{Dialect, Span, limits, message};

/// The reserved words. Every other word with a meaning can also be declared as a name.
pub const KEYWORDS: &[&str] = &[
    "and",
    "array",
    "begin",
    "case",
    "cobegin",
    "coend",
    "const",
    "div",
    "do",
    "downto",
    "else",
    "end",
    "for",
    "function",
    "if",
    "mod",
    "not",
    "of",
    "or",
    "parbegin",
    "parend",
    "procedure",
    "program",
    "record",
    "repeat",
    "then",
    "to",
    "type",
    "until",
    "var",
    "while",
];

/// Longest first. The last few are not Pascal, and are known only so that the parser can say what is.
const SYMBOLS: &[&str] = &[
    ":=", "<=", ">=", "<>", "..", "=>", "==", "!=", "&&", "||", "+=", "-=", "+", "-", "*", "/",
    "=", "<", ">", "(", ")", "[", "]", ",", ";", ":", ".", "!", "?", "%",
];

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// A keyword or a symbol.
    Fixed(&'static str),
    /// A name, in lower case.
    Word(String),
    Integer(i64),
    Real(f64),
    Text(String),
    End,
}

impl Kind {
    /// A keyword or a name, given in lower case.
    pub fn of_word(word: String) -> Self {
        match KEYWORDS.iter().find(|keyword| **keyword == word) {
            Some(&"parbegin") => Kind::Fixed("cobegin"),
            Some(&"parend") => Kind::Fixed("coend"),
            Some(keyword) => Kind::Fixed(keyword),
            None => Kind::Word(word),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
    pub starts_line: bool,
    /// That of its line.
    pub indent: usize,
    /// The lexer complained just here, so the parser need not.
    pub after_error: bool,
}

pub struct Lexed {
    pub tokens: Vec<Token>,
    pub comments: Vec<Span>,
}

pub fn lex(text: &str, dialect: Dialect, diagnostics: &mut Diagnostics) -> Lexed {
    Lexer { rules: dialect.rules(), ..Lexer::new(text, diagnostics) }.all(Lexer::token)
}

fn width(margin: &str) -> usize {
    let blanks = margin.chars().take_while(|c| c.is_whitespace());
    blanks.fold(0, |width, blank| if blank == '\t' { width / 8 * 8 + 8 } else { width + 1 })
}

pub fn starts_word(first: char) -> bool {
    unicode_ident::is_xid_start(first) || plain(first) == '_'
}

/// Up to the closer. A full-width one counts unless a plain one follows before the next comment opens.
fn comment_length(text: &str, openers: &[&str], closers: &[&str]) -> Option<usize> {
    let mut lookalike = None;
    for (at, _) in text.char_indices() {
        let is_typed =
            |marks: &[&str]| marks.iter().any(|it| typed_length(&text[at..], it).is_some());
        if closers.iter().any(|closer| text[at..].starts_with(closer)) {
            return Some(at);
        }
        if lookalike.is_some() && is_typed(openers) {
            break;
        }
        lookalike = lookalike.or(is_typed(closers).then_some(at));
    }
    lookalike
}

/// What the backslash at the start of `text` stands for, and how many bytes that takes.
fn escape(text: &str) -> (char, usize) {
    let code = |from: usize, most: usize, radix: u32| {
        let length = text[from..].chars().take(most).take_while(|c| c.is_digit(radix)).count();
        let code = u8::from_str_radix(&text[from..from + length], radix).ok()?;
        Some((char::from(code), from + length))
    };
    let escaped = match text.as_bytes().get(1) {
        Some(b'x' | b'X') => code(2, 2, 16),
        Some(b'0'..=b'7') => code(1, 3, 8),
        letter => b"bfnrtv\\'\""
            .iter()
            .zip("\x08\x0c\n\r\t\x0b\\'\"".chars())
            .find(|pair| Some(pair.0) == letter)
            .map(|pair| (pair.1, 2)),
    };
    escaped.unwrap_or(('\\', 1))
}

/// C's lexer uses it too.
pub struct Lexer<'a> {
    pub text: &'a str,
    pub at: usize,
    pub diagnostics: &'a mut Diagnostics,
    pub comments: Vec<Span>,
    rules: Rules,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, diagnostics: &'a mut Diagnostics) -> Self {
        Self { text, at: 0, diagnostics, comments: Vec::new(), rules: Dialect::Pascal.rules() }
    }

    /// Lexes the whole text with `token`, which gives where the next token starts and what it is.
    pub fn all(mut self, token: fn(&mut Self) -> (usize, Kind)) -> Lexed {
        let mut tokens: Vec<Token> = Vec::new();
        let (mut errors_before_last, mut indent) = (0, 0);
        loop {
            let errors = self.diagnostics.errors();
            let gap_start = self.at;
            let (start, kind) = token(&mut self);
            let margin =
                self.text[gap_start..start].rsplit_once(['\n', '\r']).map(|(_, margin)| margin);
            indent = margin.map_or(indent, width);
            let mut span = Span::new(start, self.at);
            if let Kind::Word(name) = &kind
                && name.len() > limits::NAME_LENGTH
            {
                span = self.cut_name(span);
            }
            let after_error = self.diagnostics.errors() > errors_before_last;
            let is_end = kind == Kind::End;
            tokens.push(Token { kind, span, starts_line: margin.is_some(), indent, after_error });
            errors_before_last = errors;
            if is_end {
                return Lexed { tokens, comments: self.comments };
            }
        }
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn take_while(&mut self, keep: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|c| !keep(c)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    fn token(&mut self) -> (usize, Kind) {
        loop {
            self.skip_blanks();
            let (start, rest) = (self.at, self.rest());
            let Some(first) = rest.chars().next() else { return (start, Kind::End) };
            if self.line_comment() || self.block_comment(&["{", "(*"], &["}", "*)"]) {
                continue;
            } else if rest.starts_with("/*") {
                self.at += rest.find("*/").map_or(rest.len(), |end| end + 2);
                self.diagnostics.error(Span::new(start, self.at), message!("foreign-comment"));
            } else if starts_word(first) {
                return (start, Kind::of_word(self.word().to_lowercase()));
            } else if plain(first).is_ascii_digit() {
                return (start, self.number());
            } else if ['\'', '"'].contains(&plain(first)) {
                return (start, self.quoted(first));
            } else if rest.starts_with("(.")
                || (rest.starts_with(".)") && !self.text[..start].ends_with('.'))
            {
                // Standard Pascal's spelling of the square brackets.
                self.at += 2;
                return (start, Kind::Fixed(if first == '(' { "[" } else { "]" }));
            } else if let Some(symbol) = self.symbol(SYMBOLS) {
                return (start, Kind::Fixed(symbol));
            } else {
                self.stray(first);
            }
        }
    }

    pub fn skip_blanks(&mut self) {
        self.take_while(|c| c.is_whitespace() || is_invisible(c));
    }

    pub fn word(&mut self) -> String {
        let start = self.at;
        let word = self.take_while(|c| unicode_ident::is_xid_continue(c) || is_invisible(c));
        let word = word.trim_end_matches(is_invisible);
        self.at = start + word.len();
        let typed: String = word.chars().take(limits::NAME_LENGTH + 1).collect();
        if typed.is_ascii() {
            return typed;
        }
        let name = plain_name(&typed);
        let latin = latinised(&name);
        let is_keyword =
            KEYWORDS.contains(&&*latin.to_lowercase()) || C_KEYWORDS.contains(&&*latin);
        if is_keyword && is_disguised(&name) {
            let message = message!("disguised-keyword", word = &latin);
            self.diagnostics.error(Span::new(start, self.at), message).fix(&latin).hint =
                disguised_letter(&name);
            return latin;
        }
        if name != typed {
            self.note_lookalike(start, &name);
        }
        name
    }

    pub fn stray(&mut self, first: char) {
        let start = self.at;
        self.take_while(|c| c == first);
        let message = message!("stray-character", character = first.escape_debug().to_string());
        let error = self.diagnostics.error(Span::new(start, self.at), message);
        if first == '}' {
            error.hint(message!("comments-do-not-nest"));
        }
    }

    pub fn symbol(&mut self, symbols: &[&'static str]) -> Option<&'static str> {
        let (start, rest) = (self.at, self.rest());
        let typeset = || {
            let (sign, meanings) = TYPESET.iter().find(|it| rest.starts_with(it.0))?;
            // `<>` and `:=` are among C's symbols only as mistakes, and `!=` among Pascal's.
            let is_c = symbols.contains(&"{");
            let meant = if is_c { meanings.last() } else { meanings.first() }?;
            Some((*symbols.iter().find(|it| *it == meant)?, sign.len_utf8()))
        };
        let (symbol, length) =
            symbols.iter().find_map(|it| Some((*it, typed_length(rest, it)?))).or_else(typeset)?;
        self.at += length;
        if !rest.starts_with(symbol) {
            self.note_lookalike(start, symbol);
        }
        Some(symbol)
    }

    pub fn note_lookalike(&mut self, start: usize, right: &str) {
        let found = &self.text[start..self.at];
        let message = message!("lookalike-punctuation", found = found, right = right);
        self.diagnostics.warning(Span::new(start, self.at), message).fix(right);
    }

    /// Refuses a name that is too long, and gives the span of as much as is allowed.
    fn cut_name(&mut self, span: Span) -> Span {
        let mut characters = self.text[span.range()].char_indices();
        let Some((length, _)) = characters.nth(limits::NAME_LENGTH) else { return span };
        self.diagnostics.error(span, message!("name-too-long", limit = limits::NAME_LENGTH));
        Span { end: span.start + length as u32, ..span }
    }

    /// Takes `ascii`, however it was typed.
    fn eat(&mut self, ascii: &str) -> bool {
        let start = self.at;
        let Some(length) = typed_length(self.rest(), ascii) else { return false };
        self.at += length;
        if length != ascii.len() {
            self.note_lookalike(start, ascii);
        }
        true
    }

    pub fn line_comment(&mut self) -> bool {
        let start = self.at;
        let found = self.eat("//");
        if found {
            self.take_while(|c| c != '\n' && c != '\r');
            self.comments.push(Span::new(start, self.at));
        }
        found
    }

    /// As in Pascal-S, any closer ends any opener.
    pub fn block_comment(&mut self, openers: &[&str], closers: &[&str]) -> bool {
        let start = self.at;
        if !openers.iter().any(|opener| self.eat(opener)) {
            return false;
        }
        match comment_length(self.rest(), openers, closers) {
            Some(length) => {
                self.at += length;
                _ = closers.iter().any(|closer| self.eat(closer));
            }
            None => {
                self.diagnostics.error(Span::new(start, self.at), message!("unclosed-comment"));
                self.at = self.text.len();
            }
        }
        self.comments.push(Span::new(start, self.at));
        true
    }

    /// Which characters end the string that starts here. A curly quote is an ordinary character
    /// between straight ones.
    pub fn closer(&self, opener: char) -> impl Fn(char) -> bool + use<> {
        let quote = plain(opener);
        let stop = || self.rest()[1..].chars().find(|c| [quote, '\n', '\r'].contains(c));
        let is_lenient = opener != quote || stop() != Some(quote);
        move |c| c == quote || (is_lenient && plain(c) == quote)
    }

    pub fn number(&mut self) -> Kind {
        let start = self.at;
        let digit_at =
            |text: &str, at: usize| text.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
        if let [b'0', b'x' | b'X', digit, ..] = self.rest().as_bytes()
            && digit.is_ascii_hexdigit()
        {
            self.at += 2;
            let digits = self.take_while(|c| c.is_ascii_hexdigit());
            return self.integer(start, digits, 16);
        }
        let digits = self.take_while(|c| plain(c).is_ascii_digit());
        if !digits.is_ascii() {
            let digits = plain_name(digits);
            self.note_lookalike(start, &digits);
            return self.integer(start, &digits, 10);
        }
        if let ([b'#', first, ..], Ok(radix @ 2..=16)) = (self.rest().as_bytes(), digits.parse())
            && first.is_ascii_alphanumeric()
        {
            self.at += 1;
            return self.based(start, radix);
        }
        if self.rest().starts_with('.') && digit_at(self.rest(), 1) {
            self.at += 1;
            self.take_while(|c| c.is_ascii_digit());
        }
        if let Some(exponent) = self.rest().strip_prefix(['e', 'E']) {
            let sign = usize::from(exponent.starts_with(['+', '-']));
            if digit_at(exponent, sign) {
                self.at += 1 + sign;
                self.take_while(|c| c.is_ascii_digit());
            }
        }
        if self.at == start + digits.len() {
            let is_octal = self.rules.leading_zero_is_octal && digits.starts_with('0');
            return self.integer(start, digits, if is_octal { 8 } else { 10 });
        }
        let real = self.text[start..self.at].parse().ok().filter(|real: &f64| real.is_finite());
        Kind::Real(real.unwrap_or_else(|| {
            self.diagnostics.error(Span::new(start, self.at), message!("real-too-large"));
            0.0
        }))
    }

    /// The digits after the `#` of `16#1F`.
    fn based(&mut self, start: usize, radix: u32) -> Kind {
        let digits = self.take_while(|c| c.is_ascii_alphanumeric());
        let problem = match i32::from_str_radix(digits, radix) {
            Ok(value) => return Kind::Integer(value.into()),
            Err(_) if digits.chars().all(|c| c.is_digit(radix)) => message!("integer-too-large"),
            Err(_) => message!("bad-digit", base = radix),
        };
        self.diagnostics.error(Span::new(start, self.at), problem);
        Kind::Integer(1)
    }

    /// One past the largest integer is let through, since a minus may precede it.
    fn integer(&mut self, start: usize, digits: &str, radix: u32) -> Kind {
        let span = Span::new(start, self.at);
        if radix == 8 && digits.contains(['8', '9']) {
            self.diagnostics.error(span, message!("bad-octal")).fix(digits.trim_start_matches('0'));
            return Kind::Integer(1);
        }
        let value = i64::from_str_radix(digits, radix).ok().filter(|&value| value <= 1 << 31);
        if let Some(value @ 8..) = value.filter(|_| radix == 8) {
            self.diagnostics
                .warning(span, message!("octal-number", value = value))
                .fix(digits.trim_start_matches('0'));
        }
        Kind::Integer(value.unwrap_or_else(|| {
            self.diagnostics.error(span, message!("integer-too-large"));
            1
        }))
    }

    fn quoted(&mut self, opener: char) -> Kind {
        let (start, quote) = (self.at, plain(opener));
        let closes = self.closer(opener);
        self.at += opener.len_utf8();
        let mut text = String::new();
        loop {
            text += self.take_while(|c| !closes(c) && !['\\', '\n', '\r'].contains(&c));
            let mut ahead = self.rest().chars();
            let (meant, length) = match (ahead.next(), ahead.next()) {
                (Some('\\'), _) if self.rules.backslash_escapes => escape(self.rest()),
                (Some('\\'), _) => ('\\', 1),
                (Some(one), Some(two)) if one == quote && two == quote => (quote, 2),
                (Some(one), _) if closes(one) => {
                    self.at += one.len_utf8();
                    if opener != quote || one != quote {
                        let inside =
                            &self.text[start + opener.len_utf8()..self.at - one.len_utf8()];
                        self.note_lookalike(start, &format!("{quote}{inside}{quote}"));
                    }
                    return Kind::Text(text);
                }
                _ => {
                    self.diagnostics.error(
                        Span::new(start, self.at),
                        message!("unclosed-string", quote = quote.to_string()),
                    );
                    return Kind::Text(text);
                }
            };
            text.push(meant);
            self.at += length;
        }
    }
}
