//! The statements of sequential Pascal.

use super::Parser;
use crate::syntax::ast::*;
use crate::syntax::lexer::Kind;
use crate::{Span, message};

/// Words that end a list of statements, properly or because its closer is missing.
const LIST_ENDS: &[&str] = &["end", "coend", "until", "procedure", "function", "."];

/// The words that may be misspelt where a statement starts.
const LEADING_WORDS: &[&str] = &[
    "while", "for", "if", "case", "repeat", "until", "begin", "cobegin", "region", "select",
    "accept", "critical", "atomic",
];

impl Parser<'_> {
    pub(super) fn statements(&mut self) -> Vec<Statement> {
        let mut statements = Vec::new();
        loop {
            let before = self.at;
            let statement = self.statement();
            if !matches!(statement.kind, StatementKind::Empty) {
                statements.push(statement);
            }
            if self.eat(";") {
                continue;
            }
            if self.at_list_end() {
                return statements;
            }
            if self.is("else") && self.follows(";") {
                if let Some(error) =
                    self.error(self.previous_span(), message!("semicolon-before-else"))
                {
                    error.fix("");
                }
                self.bump();
            } else if self.is_any(&[",", "||"]) && self.starts_statement(1) {
                self.correct(";");
            } else if self.is_any(&["var", "const", "type"]) {
                self.error(self.span(), message!("declaration-among-statements"));
                self.skip_to(&[";"]);
            } else if self.at > before && self.starts_statement(0) {
                self.expect(";");
            } else {
                self.expected(if self.at > before {
                    message!("a-token", token = ";")
                } else {
                    message!("a-statement")
                });
                self.bump();
                self.skip_to(
                    &[
                        LIST_ENDS,
                        &[";", "begin", "cobegin", "repeat", "if", "while", "for", "case"],
                    ]
                    .concat(),
                );
                self.quiet_until = self.quiet_until.max(self.at + 1);
            }
        }
    }

    fn at_list_end(&self) -> bool {
        self.at_end()
            || self.is_any(LIST_ENDS)
            || self.at_forever()
            || (self.in_select && self.is_any(&["or", "else"]))
    }

    fn at_forever(&self) -> bool {
        self.is("forever") && ![":=", "(", "[", "."].contains(&self.spelling(1))
    }

    pub(super) fn starts_statement(&self, ahead: usize) -> bool {
        self.is_name(ahead)
            || ["begin", "if", "case", "while", "repeat", "for", "cobegin"]
                .contains(&self.spelling(ahead))
    }

    pub(super) fn statement(&mut self) -> Statement {
        let (start, before) = (self.span(), self.at);
        let kind = self.nested(Self::statement_kind).unwrap_or(StatementKind::Empty);
        Statement {
            kind,
            span: if self.at == before { self.previous_span() } else { self.since(start) },
        }
    }

    pub(super) fn body(&mut self) -> Box<Statement> {
        Box::new(self.statement())
    }

    /// The statements up to a closing word of their own, where `or` and `else` mean nothing to a `select`.
    pub(super) fn closed_statements(&mut self) -> Vec<Statement> {
        let in_select = std::mem::replace(&mut self.in_select, false);
        let statements = self.statements();
        self.in_select = in_select;
        statements
    }

    fn statement_kind(&mut self) -> StatementKind {
        let start = self.span();
        if (self.is_name(0) || matches!(self.token(0).kind, Kind::Integer(_)))
            && self.spelling(1) == ":"
        {
            let label = self.label();
            self.bump();
            return StatementKind::Labelled(label, self.body());
        }
        // A statement's first name is never followed by a value or another name.
        let value_follows = self.starts_expression(1)
            && !["(", "+", "-", "forever", "otherwise"].contains(&self.spelling(1));
        if value_follows {
            let same_line = !self.token(1).starts_line;
            self.mend_spelling(if same_line {
                LEADING_WORDS
            } else {
                &["begin", "cobegin", "repeat"]
            });
        }
        match self.spelling(0) {
            "return" if value_follows && !self.token(1).starts_line => {
                self.error(start, message!("no-such-statement", word = "return"));
                self.bump();
                self.expression();
                StatementKind::Empty
            }
            "begin" => {
                self.bump();
                let statements = self.closed_statements();
                self.close("end", start);
                StatementKind::Compound(statements)
            }
            "if" => self.if_statement(),
            "case" => self.case_statement(start),
            "while" => {
                self.bump();
                let condition = self.condition();
                self.expect_correcting("do", &["then"]);
                self.check_empty_body();
                StatementKind::While(condition, self.body())
            }
            "repeat" => self.repeat_statement(start),
            "for" => {
                let count = Box::new(self.count());
                self.expect_correcting("do", &["then"]);
                self.check_empty_body();
                StatementKind::For(count, self.body())
            }
            "goto" if self.is_name(1) || matches!(self.token(1).kind, Kind::Integer(_)) => {
                self.bump();
                StatementKind::Goto(self.label())
            }
            _ => match self.concurrent_statement() {
                Some(statement) => statement,
                None if self.is_name(0) && !self.at_forever() => self.simple_statement(),
                None => StatementKind::Empty,
            },
        }
    }

    fn condition(&mut self) -> Expression {
        let condition = self.expression();
        if self.is(":=") {
            self.correct("=");
            self.expression();
        }
        condition
    }

    fn simple_statement(&mut self) -> StatementKind {
        let target = self.designator();
        if self.is_any(&[":=", "=", "=="]) {
            self.expect_correcting(":=", &["=", "=="]);
            StatementKind::Assign(target, self.expression())
        } else if self.is_any(&["+=", "-="])
            || (self.is_any(&["+", "-"]) && self.spelling(0) == self.spelling(1))
        {
            let (operator, sign) = (self.span(), self.spelling(0)[..1].to_owned());
            let amount = if self.is_any(&["+=", "-="]) {
                self.bump();
                let amount = self.expression();
                let text = &self.text[amount.span.range()];
                let is_sum = text.trim_start_matches('-').contains(['+', '-']);
                if is_sum { format!("({text})") } else { text.to_owned() }
            } else {
                "1".to_owned()
            };
            let name = &self.text[target.span.range()];
            self.error(
                operator,
                message!("no-increment-operator", name = name, sign = sign, amount = amount),
            );
            self.skip_to(&[LIST_ENDS, &[";", "else"]].concat());
            StatementKind::Empty
        } else if self.eat("!") {
            StatementKind::Send(target, self.expression())
        } else if self.eat("?") {
            StatementKind::Receive(target, self.designator())
        } else {
            StatementKind::Call(target)
        }
    }

    fn if_statement(&mut self) -> StatementKind {
        let mut arms = Vec::new();
        while self.eat("if") {
            let condition = self.condition();
            self.expect_correcting("then", &["do"]);
            self.check_empty_body();
            arms.push((condition, self.statement()));
            if !self.eat("else") {
                return StatementKind::If(arms, None);
            }
        }
        StatementKind::If(arms, Some(self.body()))
    }

    fn case_statement(&mut self, opener: Span) -> StatementKind {
        self.bump();
        let selector = self.expression();
        self.expect("of");
        let at_otherwise = |parser: &Self| {
            parser.is("else")
                || (parser.is("otherwise") && ![":", ","].contains(&parser.spelling(1)))
        };
        let mut arms = Vec::new();
        while self.starts_expression(0) && !at_otherwise(self) {
            let labels = self
                .separated(",", |parser| (parser.sum(), parser.eat("..").then(|| parser.sum())));
            self.expect(":");
            arms.push(CaseArm { labels, body: self.statement() });
            if !self.is("end") && !at_otherwise(self) {
                self.expect(";");
            }
        }
        let otherwise = at_otherwise(self).then(|| {
            self.bump();
            self.closed_statements()
        });
        self.close("end", opener);
        StatementKind::Case { selector, arms, otherwise }
    }

    fn repeat_statement(&mut self, opener: Span) -> StatementKind {
        self.bump();
        let body = self.closed_statements();
        if self.eat("forever") {
            return StatementKind::Repeat(body, None);
        }
        let closed = self.is("until");
        self.close("until", opener);
        StatementKind::Repeat(body, closed.then(|| self.condition()))
    }

    pub(super) fn count(&mut self) -> Count {
        let start = self.bump();
        let variable = self.name();
        self.expect_correcting(":=", &["="]);
        let first = self.expression();
        let downward = self.eat("downto");
        if !downward {
            self.expect_correcting("to", &[".."]);
        }
        let last = self.expression();
        Count { variable, first, last, downward, span: self.since(start) }
    }
}
