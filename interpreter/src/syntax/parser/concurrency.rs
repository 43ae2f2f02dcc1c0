//! The concurrent statements. Their words are not reserved: each is told from a name of the same
//! spelling by what follows it.

use super::Parser;
use crate::message;
use crate::syntax::ast::*;

impl Parser<'_> {
    pub(super) fn concurrent_statement(&mut self) -> Option<StatementKind> {
        let statement_follows = self.starts_body(1);
        Some(match self.spelling(0) {
            "cobegin" => {
                let opener = self.bump();
                let branches = self.closed_statements();
                StatementKind::Cobegin { branches, coend: self.close("coend", opener) }
            }
            "daemon" if statement_follows => {
                self.bump();
                StatementKind::Daemon(self.body())
            }
            "atomic" if statement_follows => StatementKind::Atomic(self.name(), self.body()),
            "critical" if statement_follows || self.starts_body(self.past_brackets(1)) => {
                let Designator { name, arguments, .. } = self.designator();
                let arguments =
                    arguments.into_iter().flatten().map(|argument| argument.value).collect();
                StatementKind::Critical { word: name, arguments, body: self.body() }
            }
            "region" if self.is_name(1) => {
                self.bump();
                let variable = self.name();
                let guard = self.eat("when").then(|| self.expression());
                self.expect("do");
                StatementKind::Region { variable, guard, body: self.body() }
            }
            "requeue" if self.is_name(1) => {
                self.bump();
                StatementKind::Requeue(self.designator())
            }
            "accept" if self.is_name(1) => {
                self.bump();
                let entry = self.entry();
                let empty = Statement { kind: StatementKind::Empty, span: entry.name.span };
                let body = if self.eat("do") { self.statement() } else { empty };
                StatementKind::Accept(Box::new(Accept { entry, body }))
            }
            "select" if statement_follows => self.select(false),
            "pri" if self.spelling(1) == "select" => {
                self.bump();
                self.select(true)
            }
            // With a parenthesis next it reads as a call, and is told apart when names are known.
            "invariant" | "possible" if self.starts_expression(1) && !self.is_whole_call() => {
                StatementKind::Claim(self.claim())
            }
            _ => return None,
        })
    }

    fn starts_body(&self, ahead: usize) -> bool {
        self.starts_statement(ahead) && self.spelling(ahead) != "forever"
    }

    fn is_whole_call(&self) -> bool {
        self.spelling(1) == "("
            && [";", "end", "else", "until", "coend"]
                .contains(&self.spelling(self.past_brackets(1)))
    }

    /// How far ahead the bracketed text that starts `ahead` ends.
    pub fn past_brackets(&self, ahead: usize) -> usize {
        self.closers.get(self.at + ahead).map_or(ahead, |end| end - self.at)
    }

    /// Whether an `or` just before this token starts an alternative, in `x := a or c ? y`.
    pub(super) fn starts_alternative(&self, mut ahead: usize) -> bool {
        match (self.spelling(ahead), self.spelling(ahead + 1)) {
            ("for" | "terminate", _) | ("send" | "receive", "(") => return true,
            ("when" | "accept" | "timeout", _) if self.starts_expression(ahead + 1) => return true,
            _ => ahead += 1,
        }
        loop {
            match self.spelling(ahead) {
                "[" => ahead = self.past_brackets(ahead),
                "." => ahead += 2,
                next => return next == "!" || next == "?",
            }
        }
    }

    fn select(&mut self, priority: bool) -> StatementKind {
        let opener = self.bump();
        let outer = std::mem::replace(&mut self.in_select, true);
        let alternatives = self.separated("or", Self::alternative);
        let otherwise = self.eat("else").then(|| self.closed_statements());
        self.in_select = outer;
        self.close("end", opener);
        StatementKind::Select(Box::new(Select { priority, alternatives, otherwise }))
    }

    fn alternative(&mut self) -> Alternative {
        let replicate = self.is("for").then(|| {
            let count = self.count();
            self.expect_correcting("replicate", &["do"]);
            count
        });
        let guard = (self.is("when") && self.starts_expression(1)).then(|| {
            self.bump();
            let guard = self.expression();
            self.expect_correcting("=>", &["do", "then", ":"]);
            guard
        });
        let start = self.span();
        let mut body = Vec::new();
        let trigger = if self.is("timeout") && self.starts_expression(1) {
            self.bump();
            Trigger::Timeout(self.expression())
        } else if self.eat("terminate") {
            Trigger::Terminate
        } else {
            if !self.starts_statement(0) {
                self.expected(message!("an-alternative"));
            }
            let mut first = self.statement();
            // A replicated alternative is often wrapped in `begin ... end`.
            if let StatementKind::Compound(statements) = &mut first.kind
                && !statements.is_empty()
            {
                body = std::mem::take(statements);
                first = body.remove(0);
            }
            Trigger::Communication(first)
        };
        let span = self.since(start);
        if !self.is_any(&["or", "else", "end"]) {
            self.expect(";");
            body.extend(self.statements());
        }
        Alternative { replicate, guard, trigger, span, body }
    }
}
