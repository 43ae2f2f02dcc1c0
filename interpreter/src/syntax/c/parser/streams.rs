//! `cout << …` and `cin >> …`, which are calls with an argument for each item.

use super::{CParser, argument};
use crate::syntax::ast::*;

impl CParser<'_> {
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
