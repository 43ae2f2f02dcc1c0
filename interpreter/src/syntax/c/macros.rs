//! `#define`, and the expansion of what it defines.

use crate::diagnostic::Diagnostics;
use crate::syntax::lexer::{Kind, Token};
use crate::{Span, limits, message};
use std::collections::HashMap;

/// A token that stands where its macro is used, and was typed at `origin`.
#[derive(Clone)]
pub struct Expanded {
    pub token: Token,
    pub origin: Span,
    /// The innermost expansion that made it.
    made_by: Option<usize>,
}

impl From<Token> for Expanded {
    fn from(token: Token) -> Self {
        Self { origin: token.span, token, made_by: None }
    }
}

pub struct Macro {
    pub name: Span,
    /// The position of each, by its name.
    pub parameters: Option<HashMap<String, usize>>,
    pub body: Vec<Token>,
}

struct Expansion {
    /// The name of its macro.
    name: Span,
    inside: Option<usize>,
}

#[derive(Default)]
pub struct Macros {
    pub defined: HashMap<String, Macro>,
    expansions: Vec<Expansion>,
    /// How many tokens all expansions have made.
    made: usize,
}

pub fn word(token: &Token) -> Option<&str> {
    match &token.kind {
        Kind::Word(word) => Some(word),
        Kind::Fixed(word) if word.starts_with(char::is_alphabetic) => Some(word),
        _ => None,
    }
}

impl Macros {
    pub fn is_over_limit(&self) -> bool {
        self.made > limits::MACRO_TOKENS
    }

    pub fn expand(&mut self, tokens: &[Token], diagnostics: &mut Diagnostics) -> Vec<Expanded> {
        let mut pending: Vec<Expanded> = tokens.iter().rev().cloned().map(Into::into).collect();
        let mut done = Vec::new();
        while let Some(next) = pending.pop().filter(|_| !self.is_over_limit()) {
            let span = next.token.span;
            match self.replacement(&next, &mut pending, diagnostics) {
                Some(tokens) => pending.extend(tokens.into_iter().rev()),
                None => done.push(next),
            }
            if self.is_over_limit() {
                let (tokens, depth) = (limits::MACRO_TOKENS, limits::NESTING);
                diagnostics.error(span, message!("c-macro-limit", tokens = tokens, depth = depth));
            }
        }
        done
    }

    /// What a token expands to, with the arguments that it takes from `pending`.
    fn replacement(
        &mut self,
        used: &Expanded,
        pending: &mut Vec<Expanded>,
        diagnostics: &mut Diagnostics,
    ) -> Option<Vec<Expanded>> {
        let name = word(&used.token)?;
        let definition = self.defined.get(name)?;
        let around = || std::iter::successors(used.made_by, |&at| self.expansions[at].inside);
        if around().any(|at| self.expansions[at].name == definition.name) {
            return None;
        }
        let (mut span, mut given) = (used.token.span, Vec::new());
        if let Some(parameters) = &definition.parameters {
            pending.pop_if(|next| next.token.kind == Kind::Fixed("("))?;
            let closed = arguments(pending, &mut given, &mut span);
            self.made += given.iter().map(Vec::len).sum::<usize>();
            given.pop_if(|last| parameters.is_empty() && last.is_empty());
            if !closed {
                diagnostics.error(used.token.span, message!("c-macro-unclosed", name = name));
            } else if given.len() != parameters.len() {
                let (wanted, found) = (parameters.len(), given.len());
                let message =
                    message!("argument-count", name = name, wanted = wanted, found = found);
                diagnostics.error(span, message);
            }
        }
        let made_by = Some(self.expansions.len());
        let mut tokens = Vec::new();
        for token in &definition.body {
            let before = tokens.len();
            let position = word(token).and_then(|it| definition.parameters.as_ref()?.get(it));
            match position {
                Some(&position) => {
                    tokens.extend(given.get(position).into_iter().flatten().cloned())
                }
                None => tokens.push(Expanded { made_by, ..token.clone().into() }),
            }
            self.made += 1 + weight(&tokens[before..]);
            if self.is_over_limit() {
                break;
            }
        }
        for (at, Expanded { token, .. }) in tokens.iter_mut().enumerate() {
            (token.span, token.indent) = (span, used.token.indent);
            token.starts_line = at == 0 && used.token.starts_line;
        }
        let is_too_deep = around().count() >= limits::NESTING as usize;
        self.made += if is_too_deep { limits::MACRO_TOKENS + 1 } else { 1 };
        self.expansions.push(Expansion { name: definition.name, inside: used.made_by });
        Some(tokens)
    }
}

/// A long string costs as much to copy as many tokens.
fn weight(tokens: &[Expanded]) -> usize {
    tokens.iter().map(|it| 1 + it.origin.range().len() / 32).sum()
}

/// Takes a macro's arguments up to the closing parenthesis, if there is one, and extends `span` to it.
fn arguments(pending: &mut Vec<Expanded>, given: &mut Vec<Vec<Expanded>>, span: &mut Span) -> bool {
    let (mut depth, mut argument) = (0usize, Vec::new());
    while let Some(next) = pending.pop() {
        match next.token.kind {
            Kind::Fixed(mark @ ("," | ")")) if depth == 0 => {
                given.push(std::mem::take(&mut argument));
                if mark == ")" {
                    *span = span.to(next.token.span);
                    return true;
                }
                continue;
            }
            Kind::Fixed("(") => depth += 1,
            Kind::Fixed(")") => depth -= 1,
            _ => {}
        }
        argument.push(next);
    }
    false
}
