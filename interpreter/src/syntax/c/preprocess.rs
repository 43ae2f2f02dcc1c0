//! The lines that start with `#`. Included files are in the text already.

use super::macros::{Expanded, Macro, Macros, word};
use crate::diagnostic::Diagnostics;
use crate::syntax::directives;
use crate::syntax::lexer::{Kind, Token};
use crate::{Options, Span, message};
use std::collections::HashMap;

pub struct Preprocessed {
    /// Ends with `Kind::End`.
    pub tokens: Vec<Expanded>,
    pub directives: Options,
    pub directive_spans: Vec<Span>,
    /// The stretches that an `#if` turns off.
    pub skipped: Vec<Span>,
}

struct Preprocessor<'a> {
    text: &'a str,
    diagnostics: &'a mut Diagnostics,
    macros: Macros,
    options: Options,
    /// The `#if`s around the line in hand.
    conditions: Vec<Condition>,
    skipped: Vec<Span>,
    /// Where the last `#if`, `#elif`, `#else` or `#endif` ended.
    branch_start: u32,
}

struct Condition {
    span: Span,
    is_on: bool,
    /// No later branch can be on.
    is_settled: bool,
}

pub fn preprocess(text: &str, tokens: Vec<Token>, diagnostics: &mut Diagnostics) -> Preprocessed {
    let mut tokens = join_lines(tokens);
    let end = tokens.pop();
    let (macros, options, conditions, skipped) = Default::default();
    let mut it =
        Preprocessor { text, diagnostics, macros, options, conditions, skipped, branch_start: 0 };
    let (mut done, mut directive_spans, mut rest) = (Vec::new(), Vec::new(), &tokens[..]);
    let is_directive = |token: &Token| token.starts_line && token.kind == Kind::Fixed("#");
    while let [first, later @ ..] = rest {
        let ends = |token: &Token| {
            if is_directive(first) { token.starts_line } else { is_directive(token) }
        };
        let (piece, after) = rest.split_at(1 + later.iter().position(ends).unwrap_or(later.len()));
        if is_directive(first) {
            let span = first.span.to(piece[piece.len() - 1].span);
            directive_spans.push(span);
            it.directive(&piece[1..], span);
        } else if it.is_on() {
            done.extend(it.macros.expand(piece, it.diagnostics));
        }
        rest = after;
    }
    if let Some(open) = it.conditions.last() {
        it.diagnostics.error(open.span, message!("c-if-without-endif"));
    }
    if it.macros.is_over_limit() {
        done.clear();
    }
    let after_error = it.macros.is_over_limit();
    done.extend(end.map(|end| Token { after_error: end.after_error || after_error, ..end }.into()));
    Preprocessed { tokens: done, directives: it.options, directive_spans, skipped: it.skipped }
}

/// Joins each line that ends in a backslash to the next, and drops `std::`.
fn join_lines(tokens: Vec<Token>) -> Vec<Token> {
    let mut joined: Vec<Token> = Vec::new();
    for mut token in tokens {
        token.starts_line |= joined.is_empty();
        if token.starts_line && joined.pop_if(|last| last.kind == Kind::Fixed("\\")).is_some() {
            token.starts_line = false;
        }
        if let [.., std, colons] = &joined[..]
            && word(std) == Some("std")
            && colons.kind == Kind::Fixed("::")
        {
            token.starts_line = std.starts_line;
            joined.truncate(joined.len() - 2);
        }
        joined.push(token);
    }
    joined
}

impl Preprocessor<'_> {
    fn is_on(&self) -> bool {
        self.conditions.last().is_none_or(|condition| condition.is_on)
    }

    fn end_branch(&mut self, directive: Span) {
        let start = std::mem::replace(&mut self.branch_start, directive.end);
        if !self.is_on() {
            self.skipped.push(Span { start, end: directive.start });
        }
    }

    fn directive(&mut self, line: &[Token], span: Span) {
        let Some((name, rest)) = line.split_first() else { return };
        match word(name).unwrap_or_default() {
            kind @ ("if" | "ifdef" | "ifndef") => {
                self.end_branch(span);
                let is_reached = self.is_on();
                let is_on = is_reached && self.holds(kind, rest, span);
                self.conditions.push(Condition { span, is_on, is_settled: is_on || !is_reached });
            }
            kind @ ("elif" | "else" | "endif") => {
                self.end_branch(span);
                let Some(Condition { is_settled, span: start, .. }) = self.conditions.pop() else {
                    self.diagnostics.error(span, message!("c-no-open-if", word = kind));
                    return;
                };
                if kind != "endif" {
                    let is_on = !is_settled && (kind == "else" || self.holds("if", rest, span));
                    let is_settled = is_settled || is_on;
                    self.conditions.push(Condition { span: start, is_on, is_settled });
                }
            }
            _ if !self.is_on() => {}
            "define" => self.define(rest, span),
            "undef" => _ = rest.first().and_then(word).map(|it| self.macros.defined.remove(it)),
            "pragma" => {
                let body = self.text[name.span.end as usize..span.end as usize].trim();
                directives::obey(body, span, &mut self.options, self.diagnostics);
            }
            // What a standard header declares is built in, or else is reported where it is used.
            "include" if rest.first().is_some_and(|it| it.kind == Kind::Fixed("<")) => {}
            _ => _ = self.diagnostics.error(span, message!("c-unknown-directive")),
        }
    }

    fn holds(&mut self, kind: &str, line: &[Token], span: Span) -> bool {
        if kind == "if" {
            let line = self.macros.expand(line, self.diagnostics);
            match line.iter().map(|it| &it.token.kind).collect::<Vec<_>>()[..] {
                [Kind::Integer(value)] => return *value != 0,
                [Kind::Word(name)] => return name == "true",
                _ => {}
            }
        } else if let Some(name) = line.first().and_then(word) {
            return self.macros.defined.contains_key(name) == (kind == "ifdef");
        }
        self.diagnostics.error(span, message!("c-if-too-hard"));
        true
    }

    fn define(&mut self, line: &[Token], span: Span) {
        let named =
            line.split_first().and_then(|(name, body)| Some((word(name)?, name.span, body)));
        let Some((key, name, mut body)) = named else {
            self.diagnostics.error(span, message!("c-bad-define"));
            return;
        };
        let mut parameters = None;
        if body.first().is_some_and(|it| it.kind == Kind::Fixed("(") && it.span.start == name.end) {
            let Some(end) = body.iter().position(|it| it.kind == Kind::Fixed(")")) else {
                self.diagnostics.error(span, message!("c-bad-define"));
                return;
            };
            let names = body[1..end].iter().filter_map(word).map(str::to_owned);
            parameters = Some(names.zip(0..).collect::<HashMap<_, _>>());
            body = &body[end + 1..];
        }
        let body = self.without_slips(body).to_vec();
        self.macros.defined.insert(key.to_owned(), Macro { name, parameters, body });
    }

    /// Leaves out the `=` and the `;` of `#define N = 5;`, which would only be reported where N is used.
    fn without_slips<'t>(&mut self, mut body: &'t [Token]) -> &'t [Token] {
        if let [equals, rest @ ..] = body
            && equals.kind == Kind::Fixed("=")
            && !rest.is_empty()
        {
            self.diagnostics.error(equals.span, message!("c-define-slip", token = "=")).fix("");
            body = rest;
        }
        if let [Token { kind: Kind::Integer(_) | Kind::Real(_), .. }, semicolon] = body
            && semicolon.kind == Kind::Fixed(";")
        {
            self.diagnostics
                .warning(semicolon.span, message!("c-define-slip", token = ";"))
                .fix("");
            body = &body[..1];
        }
        body
    }
}
