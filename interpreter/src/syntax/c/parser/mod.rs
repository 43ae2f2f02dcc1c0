//! Recursive descent over C, on the token cursor and the error recovery of Pascal's parser.

mod concurrency;
mod declarations;
mod expressions;
mod functions;
mod operands;
mod statements;
mod streams;
mod types;
mod usage;

use super::macros::Expanded;
use crate::diagnostic::Diagnostics;
use crate::syntax::ast::*;
use crate::syntax::lexer::Kind;
use crate::syntax::parser::Parser;
use crate::{Message, Span, message};
use std::collections::{HashMap, HashSet};
use std::ops::{Deref, DerefMut};

pub fn parse(text: &str, tokens: Vec<Expanded>, diagnostics: &mut Diagnostics) -> Program {
    let (tokens, origins): (Vec<_>, _) = tokens.into_iter().map(|it| (it.token, it.origin)).unzip();
    let (dereferenced, strings) = usage::strings(&tokens);
    CParser {
        dereferenced,
        strings,
        indexed: usage::indexed_parameters(&tokens),
        cursor: Parser::new(text, tokens, diagnostics),
        origins,
        extents: Vec::new(),
        hoisted: Vec::new(),
        pointers: HashSet::new(),
        hidden_pointers: Vec::new(),
        is_type: ["bool", "boolean"].map(|name| (name.to_owned(), true)).into(),
        returns_value: false,
        in_stream: false,
    }
    .c_program()
}

struct CParser<'a> {
    cursor: Parser<'a>,
    /// Where each token was typed, which for one from a macro is in the `#define`.
    origins: Vec<Span>,
    extents: Vec<Span>,
    /// Types that were defined within the declaration in hand, and must be declared ahead of it.
    hoisted: Vec<Declaration>,
    /// The pointer parameters of the function in hand.
    pointers: HashSet<String>,
    /// Those that a declaration hides, until the end of the statement around it.
    hidden_pointers: Vec<String>,
    /// For each function, the positions of the parameters that it indexes.
    indexed: HashMap<String, HashSet<usize>>,
    /// The names that a `*` is applied to somewhere, and those that are used as strings.
    dereferenced: HashSet<String>,
    strings: HashSet<String>,
    /// For each name declared so far, whether it has only ever been a type's.
    is_type: HashMap<String, bool>,
    /// Whether the function has had a `return` with a value.
    returns_value: bool,
    /// Whether `<<` and `>>` end an expression, as after `cout`.
    in_stream: bool,
}

impl<'a> Deref for CParser<'a> {
    type Target = Parser<'a>;

    fn deref(&self) -> &Parser<'a> {
        &self.cursor
    }
}

impl DerefMut for CParser<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.cursor
    }
}

impl CParser<'_> {
    fn origin(&self) -> Span {
        self.origins[self.at]
    }

    fn name(&mut self) -> Name {
        let span = self.origin();
        Name { span, ..self.cursor.name() }
    }

    fn note_name(&mut self, name: &Name, is_type: bool) {
        *self.is_type.entry(name.key.clone()).or_insert(true) &= is_type;
    }

    fn complain(&mut self, message: Message) {
        let span = self.span();
        self.error(span, message);
    }

    /// An error after which the parser has not lost its footing, and so goes on believing errors.
    fn error_in_passing(&mut self, span: Span, message: Message) {
        let quiet_until = self.quiet_until;
        self.error(span, message);
        self.quiet_until = quiet_until;
    }

    fn warn(&mut self, span: Span, message: Message) -> &mut crate::Diagnostic {
        self.cursor.diagnostics.warning(span, message)
    }

    /// Whether the token is a name on the same line as the one before it.
    fn has_name_on_line(&self, ahead: usize) -> bool {
        self.is_name(ahead) && !self.token(ahead).starts_line
    }

    fn is_integer(&self, ahead: usize) -> bool {
        matches!(self.token(ahead).kind, Kind::Integer(_))
    }

    /// What comes after the bracketed text that starts `ahead`.
    fn after_brackets(&self, ahead: usize) -> &str {
        self.spelling(self.past_brackets(ahead))
    }

    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> T) -> Vec<T> {
        let mut items = vec![item(self)];
        while self.eat(",") {
            items.push(item(self));
        }
        items
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> Option<T> {
        let parsed = self.descend().then(|| parse(self))?;
        self.depth -= 1;
        Some(parsed)
    }

    /// Expects the `;`, and if it is not there, gets to the end of the statement or declaration.
    fn semicolon(&mut self) {
        let may_start_next =
            self.token(0).starts_line || self.spelling(0).starts_with(char::is_alphabetic);
        let quiet_until = self.quiet_until;
        if self.expect(";") {
        } else if self.token(0).starts_line {
            self.quiet_until = quiet_until.max(self.at + 1);
        } else if !may_start_next {
            self.skip_to(&[";", "{", "}"]);
            self.eat(";");
            self.keep_quiet();
        }
    }

    fn keep_quiet(&mut self) {
        self.quiet_until = self.quiet_until.max(self.at + 1);
    }

    fn close_brace(&mut self, opener: Span) -> Span {
        if self.is("}") {
            self.watch_alignment(opener);
            return self.bump();
        }
        self.unbalanced(|parser| {
            let error = parser.expected(message!("a-token", token = "}"))?;
            Some(error.label(opener, message!("still-open", opener = "{")))
        });
        self.previous_span()
    }
}

fn c_expression(form: CExpression) -> ExpressionKind {
    ExpressionKind::C(Box::new(form))
}

fn integer(value: i64, span: Span) -> Expression {
    Expression { kind: ExpressionKind::Integer(value), span }
}

/// `value + 1` or `value - 1`.
fn by_one(value: Expression, operator: Operator) -> Expression {
    let span = value.span;
    let rest = vec![(operator, span, integer(1, span))];
    Expression { kind: ExpressionKind::Chain(Box::new(value), rest), span }
}

fn bare(name: Name, span: Span) -> Designator {
    Designator { name, selectors: Vec::new(), arguments: None, span }
}

fn argument(value: Expression) -> Argument {
    Argument { value, format: Vec::new(), must_match: false }
}

fn named_type(name: Name) -> Type {
    Type { span: name.span, kind: TypeKind::Named(name) }
}

fn built_in_type(key: &str, span: Span) -> Type {
    named_type(Name { key: key.to_owned(), span })
}
