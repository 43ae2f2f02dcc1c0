//! `cout << …` and `cin >> …`, which are calls with an argument for each item.

use super::{CParser, argument};
use crate::message;
use crate::pcode::format::{self, Piece};
use crate::syntax::ast::*;

impl CParser<'_> {
    /// `scanf` reads as `cin` does, by the types of its variables.
    pub(super) fn without_scan_format(&mut self, mut call: Designator) -> Designator {
        let arguments =
            call.arguments.as_mut().filter(|it| call.name.key == "scanf" && !it.is_empty());
        let Some(arguments) = arguments else { return call };
        let written = arguments.remove(0).value;
        let pieces = match &written.kind {
            ExpressionKind::Text(text) => format::parse(text).ok(),
            _ => None,
        };
        let is_blank = |piece: &Piece| matches!(piece, Piece::Text(text) if text.trim().is_empty());
        let is_plain =
            |piece: &Piece| matches!(piece, Piece::Value(it) if b"ducsfeg".contains(&it.letter));
        let items =
            pieces.map(|pieces| pieces.into_iter().filter(|it| !is_blank(it)).collect::<Vec<_>>());
        if !items.is_some_and(|items| items.len() == arguments.len() && items.iter().all(is_plain))
        {
            self.error_in_passing(written.span, message!("c-scanf-format"));
        }
        call
    }

    pub(super) fn starts_stream(&self) -> bool {
        self.is_any(&["cout", "cerr", "cin", "nbcin"])
            && ["<<", ">>", "<", ">"].contains(&self.spelling(1))
    }

    pub(super) fn stream(&mut self) -> StatementKind {
        let start = self.span();
        let arrow = if self.is_any(&["cin", "nbcin"]) { ">>" } else { "<<" };
        let name = self.name();
        let (mut arguments, mut width) = (Vec::new(), None);
        self.in_stream = true;
        while self.is_any(&["<<", ">>", "<", ">", ","]) {
            if !self.eat(arrow) {
                self.correct(arrow);
            }
            if self.is("setw") && self.spelling(1) == "(" {
                self.bump();
                width = Some(self.operand());
            } else if self.is("endl") {
                let kind = ExpressionKind::Text("\n".to_owned());
                arguments.push(argument(Expression { kind, span: self.bump() }));
            } else if !self.eat("flush") {
                let format = width.take().into_iter().collect();
                arguments.push(Argument { format, ..argument(self.expression()) });
            }
        }
        self.in_stream = false;
        let span = self.since(start);
        self.semicolon();
        StatementKind::Call(Designator {
            name,
            selectors: Vec::new(),
            arguments: Some(arguments),
            span,
        })
    }
}
