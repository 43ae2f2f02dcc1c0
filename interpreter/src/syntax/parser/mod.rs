//! Recursive descent with recovery: after an error the parser keeps quiet until it has found its feet.

mod concurrency;
mod declarations;
mod expressions;
mod recovery;
mod statements;
mod types;

use super::ast::{Name, Program};
use super::lexer::{Kind, Token};
use super::lookalikes::disguised_letter;
use crate::diagnostic::Diagnostics;
use crate::{Diagnostic, Message, Span, limits, message};

/// Tokens to get past before another error is believed.
const QUIET_TOKENS: usize = 3;

pub fn parse(text: &str, tokens: Vec<Token>, diagnostics: &mut Diagnostics) -> Program {
    Parser::new(text, tokens, diagnostics).program()
}

/// For each opening bracket, the position after its partner, or of the `;` that comes first.
fn bracket_ends(tokens: &[Token]) -> Vec<usize> {
    let mut ends: Vec<usize> = (0..tokens.len()).collect();
    let mut open = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Fixed("(" | "[") => open.push(at),
            Kind::Fixed(")" | "]") => open.pop().into_iter().for_each(|it| ends[it] = at + 1),
            Kind::Fixed(";") | Kind::End => open.drain(..).for_each(|it| ends[it] = at),
            _ => {}
        }
    }
    ends
}

/// C's parser uses its public half too.
pub struct Parser<'a> {
    pub text: &'a str,
    /// Ends with `Kind::End`.
    pub tokens: Vec<Token>,
    closers: Vec<usize>,
    pub at: usize,
    pub depth: u32,
    pub quiet_until: usize,
    /// Whether `or` may start the next alternative.
    in_select: bool,
    /// Where the indentation first disagrees with the nesting, and what that suggests.
    pub misaligned: Option<(Span, Message)>,
    pub diagnostics: &'a mut Diagnostics,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, tokens: Vec<Token>, diagnostics: &'a mut Diagnostics) -> Self {
        let closers = bracket_ends(&tokens);
        Parser {
            text,
            tokens,
            closers,
            at: 0,
            depth: 0,
            quiet_until: 0,
            in_select: false,
            misaligned: None,
            diagnostics,
        }
    }

    pub fn token(&self, ahead: usize) -> &Token {
        &self.tokens[(self.at + ahead).min(self.tokens.len() - 1)]
    }

    pub fn span(&self) -> Span {
        self.token(0).span
    }

    pub fn previous_span(&self) -> Span {
        self.tokens[self.at.saturating_sub(1)].span
    }

    pub fn since(&self, start: Span) -> Span {
        start.to(self.previous_span())
    }

    /// The keyword, symbol or lower-case name at a token; empty for a literal.
    pub fn spelling(&self, ahead: usize) -> &str {
        match &self.token(ahead).kind {
            Kind::Fixed(fixed) => fixed,
            Kind::Word(word) => word,
            _ => "",
        }
    }

    pub fn is(&self, spelling: &str) -> bool {
        self.spelling(0) == spelling
    }

    pub fn follows(&self, fixed: &'static str) -> bool {
        self.at > 0 && self.tokens[self.at - 1].kind == Kind::Fixed(fixed)
    }

    pub fn is_any(&self, spellings: &[&str]) -> bool {
        spellings.contains(&self.spelling(0))
    }

    pub fn is_name(&self, ahead: usize) -> bool {
        matches!(self.token(ahead).kind, Kind::Word(_))
    }

    pub fn at_end(&self) -> bool {
        self.token(0).kind == Kind::End
    }

    pub fn bump(&mut self) -> Span {
        let span = self.span();
        self.at = (self.at + 1).min(self.tokens.len() - 1);
        span
    }

    pub fn eat(&mut self, spelling: &str) -> bool {
        let found = self.is(spelling);
        if found {
            self.bump();
        }
        found
    }

    pub fn error(&mut self, span: Span, message: Message) -> Option<&mut Diagnostic> {
        let quiet = self.at < self.quiet_until || self.token(0).after_error;
        self.quiet_until = self.quiet_until.max(self.at + QUIET_TOKENS);
        (!quiet).then(|| self.diagnostics.error(span, message))
    }

    /// Complains that the current token is not `wanted`.
    pub fn expected(&mut self, wanted: Message) -> Option<&mut Diagnostic> {
        if self.at_end() {
            return self.error(self.previous_span(), message!("expected-at-end", wanted = wanted));
        }
        let found = &self.text[self.span().range()];
        self.error(self.span(), message!("expected", wanted = wanted, found = found))
    }

    pub fn expect(&mut self, spelling: &'static str) -> bool {
        if spelling.starts_with(char::is_alphabetic) && !self.starts_assignment() {
            self.mend_spelling(&[spelling]);
        }
        if self.eat(spelling) {
            return true;
        }
        let word_follows = self.spelling(0).starts_with(char::is_alphabetic);
        let before = self.previous_span();
        if self.at > 0
            && !self.at_end()
            && ((spelling == ";" && word_follows) || self.token(0).starts_line)
        {
            let gap = if spelling.starts_with(char::is_alphabetic) { " " } else { "" };
            let last = &self.text[before.range()];
            let mended = format!("{last}{gap}{spelling}");
            if let Some(error) =
                self.error(before, message!("missing-after", token = spelling, last = last))
            {
                error.fix(mended);
            }
        } else {
            self.expected(message!("a-token", token = spelling));
        }
        false
    }

    /// Accepts the current token in place of `right`, with an error that says so.
    pub fn correct(&mut self, right: &'static str) {
        self.report_spelling(right);
        self.bump();
    }

    /// The parser has not lost its footing, so it goes on believing errors.
    pub fn report_spelling(&mut self, right: &'static str) {
        let (span, quiet_until) = (self.span(), self.quiet_until);
        let found = &self.text[span.range()];
        if let Some(error) =
            self.error(span, message!("pascal-spelling", found = found, right = right))
        {
            error.fix(right).hint = disguised_letter(found);
        }
        self.quiet_until = quiet_until;
    }

    fn starts_assignment(&self) -> bool {
        self.is_name(0) && [":=", "[", "."].contains(&self.spelling(1))
    }

    /// Like `expect`, but takes one of the `mistakes` in its place.
    pub fn expect_correcting(&mut self, right: &'static str, mistakes: &[&str]) {
        if self.is_any(mistakes) {
            self.correct(right);
        } else {
            self.expect(right);
        }
    }

    /// Expects the word that closes what `opener` began.
    pub fn close(&mut self, closer: &'static str, opener: Span) -> Span {
        let span = self.span();
        let closes_block = closer.starts_with(char::is_alphabetic);
        if self.is(closer) {
            if closes_block {
                self.watch_alignment(opener);
            }
            return self.bump();
        }
        let label = message!("still-open", opener = &self.text[opener.range()]);
        if closer != "end" {
            self.misaligned = None;
        }
        self.unbalanced(|parser| {
            let error = parser.expected(message!("a-token", token = closer))?;
            Some(error.label(opener, label))
        });
        span
    }

    pub fn name(&mut self) -> Name {
        if let Kind::Word(key) = &self.token(0).kind {
            return Name { key: key.clone(), span: self.bump() };
        }
        let span = self.span();
        let word = self.spelling(0).to_owned();
        let stands_as_name =
            [":", ",", "=", ";"].contains(&self.spelling(1)) && !["begin", "end"].contains(&&*word);
        if word.starts_with(char::is_alphabetic) && stands_as_name {
            self.error(span, message!("keyword-as-name", word = word));
            self.bump();
        } else {
            self.expected(message!("a-name"));
        }
        Name { key: String::new(), span }
    }

    fn separated<T>(&mut self, separator: &str, mut item: impl FnMut(&mut Self) -> T) -> Vec<T> {
        let mut items = vec![item(self)];
        while self.eat(separator) {
            items.push(item(self));
        }
        items
    }

    pub fn skip_to(&mut self, stops: &[&str]) {
        while !self.at_end() && !self.is_any(stops) {
            self.bump();
        }
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> Option<T> {
        let parsed = self.descend().then(|| parse(self))?;
        self.depth -= 1;
        Some(parsed)
    }

    /// Goes one level deeper, or gives up on the whole text past the nesting limit.
    pub fn descend(&mut self) -> bool {
        if self.depth > limits::NESTING {
            if self.quiet_until != usize::MAX {
                self.diagnostics
                    .error(self.span(), message!("nested-too-deeply", limit = limits::NESTING));
            }
            self.at = self.tokens.len() - 1;
            self.quiet_until = usize::MAX;
            return false;
        }
        self.depth += 1;
        true
    }
}
