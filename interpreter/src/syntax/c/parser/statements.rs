//! The statements of sequential C.

use super::CParser;
use crate::syntax::ast::*;
use crate::{Span, message};

const STATEMENT_WORDS: &[&str] = &[
    "if", "while", "do", "for", "switch", "break", "continue", "return", "goto", "cobegin", "{",
    ";",
];

impl CParser<'_> {
    pub(super) fn starts_c_statement(&self, ahead: usize) -> bool {
        STATEMENT_WORDS.contains(&self.spelling(ahead)) || self.starts_value(ahead)
    }

    /// Up to a `}`, one of `ends`, or a function, which shows that a `}` is missing.
    pub(super) fn statements(&mut self, ends: &[&str]) -> Vec<Statement> {
        let mut statements = Vec::new();
        while !(self.at_end() || self.is("}") || self.is_any(ends) || self.starts_definition()) {
            let before = self.at;
            let statement =
                if self.starts_declaration() { self.local_declaration() } else { self.statement() };
            if self.at == before {
                self.bump();
                self.skip_to(&[STATEMENT_WORDS, &["}"]].concat());
                self.keep_quiet();
            } else if !matches!(statement.kind, StatementKind::Empty) {
                statements.push(statement);
            }
        }
        statements
    }

    pub(super) fn local_declaration(&mut self) -> Statement {
        let start = self.span();
        let kind = StatementKind::C(CStatement::Declare(self.declaration()));
        Statement { kind, span: self.since(start) }
    }

    pub(super) fn statement(&mut self) -> Statement {
        let (start, before) = (self.span(), self.at);
        let hidden_outside = self.hidden_pointers.len();
        let kind = self.nested(Self::statement_kind).unwrap_or(StatementKind::Empty);
        self.pointers.extend(self.hidden_pointers.split_off(hidden_outside));
        Statement {
            kind,
            span: if self.at == before { self.previous_span() } else { self.since(start) },
        }
    }

    /// The rest of a block whose `{` is at `opener`.
    pub(super) fn braced(&mut self, opener: Span) -> Braced {
        let statements = self.statements(&[]);
        Braced { statements, end: self.close_brace(opener) }
    }

    fn statement_kind(&mut self) -> StatementKind {
        if self.is_name(0) && self.spelling(1) == ":" {
            let label = self.name();
            self.bump();
            let empty = Statement { kind: StatementKind::Empty, span: self.previous_span() };
            let is_alone = self.is("}") || self.starts_declaration();
            return StatementKind::Labelled(
                label,
                Box::new(if is_alone { empty } else { self.statement() }),
            );
        }
        if let Some(statement) = self.concurrent_statement() {
            return statement;
        }
        self.mend_statement_word();
        let start = self.span();
        StatementKind::C(match self.spelling(0) {
            "{" => {
                self.bump();
                CStatement::Block(self.braced(start))
            }
            "if" => return self.if_statement(),
            "while" | "do" | "for" => CStatement::Loop(Box::new(self.c_loop())),
            "switch" => CStatement::Switch(Box::new(self.switch())),
            "break" | "continue" | "return" | "goto" => return self.jump(),
            "cobegin" => return self.cobegin(),
            _ => return self.other_statement(),
        })
    }

    fn mend_statement_word(&mut self) {
        if self.spelling(1) == "{" {
            self.mend_spelling(&["cobegin", "do"]);
        } else if self.spelling(1) == "(" && self.after_brackets(1) == "{" {
            self.mend_spelling(&["while", "if", "switch"]);
        } else if self.is_integer(1) && !self.token(1).starts_line {
            self.mend_spelling(&["return"]);
        }
    }

    fn other_statement(&mut self) -> StatementKind {
        if self.is(";") && self.spelling(1) == "else" && self.follows("}") {
            let span = self.bump();
            if let Some(error) = self.error(span, message!("semicolon-before-else")) {
                error.fix("");
            }
            self.bump();
            return self.statement().kind;
        } else if self.is("else") {
            self.complain(message!("c-else-without-if"));
            self.bump();
            return self.statement().kind;
        } else if self.is_any(&["case", "default"]) {
            self.complain(message!("c-case-misplaced"));
            self.case_label();
        } else if self.starts_stream() {
            return self.stream();
        } else if self.starts_declaration() {
            self.complain(message!("c-declaration-as-body"));
            return self.local_declaration().kind;
        } else if self.starts_value(0) {
            let statement = self.expression_statement();
            let is_call = matches!(&statement, StatementKind::Call(it) if it.arguments.is_some());
            if is_call && self.lacks_semicolon_at_line_end() {
                let span = self.previous_span();
                self.warn(span, message!("c-call-lacks-semicolon")).fix(");");
            } else {
                self.semicolon();
            }
            return statement;
        } else if !self.eat(";") {
            self.expected(message!("a-statement"));
        }
        StatementKind::Empty
    }

    /// After a call, where BACI's compiler goes on without one.
    fn lacks_semicolon_at_line_end(&self) -> bool {
        let starts_next = self.is("}") || self.starts_c_statement(0) || self.starts_declaration();
        self.follows(")") && self.token(0).starts_line && !self.is_any(&[";", "{"]) && starts_next
    }

    fn expression_statement(&mut self) -> StatementKind {
        let Expression { kind, span } = self.expressions();
        let kind = match kind {
            ExpressionKind::Designator(call) => {
                return StatementKind::Call(self.without_scan_format(*call));
            }
            ExpressionKind::C(form) => match *form {
                CExpression::Assign(Assignment { target, operator: None, value, .. }) => {
                    return StatementKind::Assign(target, value);
                }
                form => super::c_expression(form),
            },
            kind => kind,
        };
        StatementKind::C(CStatement::Evaluate(Expression { kind, span }))
    }

    fn jump(&mut self) -> StatementKind {
        let word = self.spelling(0).to_owned();
        self.bump();
        let kind = match word.as_str() {
            "goto" => StatementKind::Goto(self.name()),
            "break" => StatementKind::C(CStatement::Break),
            "continue" => StatementKind::C(CStatement::Continue),
            _ => {
                let value = self.starts_value(0).then(|| self.expressions());
                self.returns_value |= value.is_some();
                StatementKind::C(CStatement::Return(value))
            }
        };
        self.semicolon();
        kind
    }

    fn if_statement(&mut self) -> StatementKind {
        let mut arms = Vec::new();
        while self.eat("if") {
            let test = self.parenthesised_test();
            if self.is(";") && self.spelling(1) != "else" {
                let span = self.span();
                self.warn(span, message!("c-empty-if")).fix("");
            }
            arms.push((test, self.statement()));
            if !self.eat("else") {
                return StatementKind::If(arms, None);
            }
        }
        StatementKind::If(arms, Some(Box::new(self.statement())))
    }

    fn c_loop(&mut self) -> Loop {
        let kind = match self.spelling(0) {
            "do" => return self.do_loop(),
            "for" => LoopKind::For,
            _ => LoopKind::While,
        };
        let head = self.bump();
        let body = Statement { kind: StatementKind::Empty, span: head };
        let mut it = Loop { kind, head, start: None, test: None, step: None, body };
        if kind == LoopKind::For {
            self.for_head(&mut it);
        } else {
            it.test = Some(self.parenthesised_test());
        }
        it.head = self.since(head);
        if self.is(";") && self.spelling(1) == "{" {
            let span = self.span();
            self.warn(span, message!("c-empty-loop")).fix("");
        } else {
            self.check_empty_body();
        }
        Loop { body: self.statement(), ..it }
    }

    fn for_head(&mut self, it: &mut Loop) {
        let opener = self.span();
        self.expect("(");
        if self.starts_declaration() {
            it.start = Some(self.local_declaration());
        } else if !self.eat(";") {
            let start = self.span();
            it.start =
                Some(Statement { kind: self.expression_statement(), span: self.since(start) });
            self.expect(";");
        }
        it.test = (!self.is(";")).then(|| self.test());
        self.expect(";");
        it.step = (!self.is(")")).then(|| self.expressions());
        self.close(")", opener);
    }

    fn do_loop(&mut self) -> Loop {
        let word = self.bump();
        let body = self.statement();
        let (start, is_closed) = (self.span(), self.is("while"));
        self.close("while", word);
        let test = is_closed.then(|| self.parenthesised_test());
        let head = if is_closed { self.since(start) } else { word };
        if is_closed {
            self.semicolon();
        }
        Loop { kind: LoopKind::Do, head, start: None, test, step: None, body }
    }

    fn switch(&mut self) -> Switch {
        let start = self.bump();
        let selector = self.parenthesised_test();
        let (head, opener) = (self.since(start), self.span());
        let mut cases = Vec::new();
        if self.expect("{") {
            if !self.is_any(&["case", "default", "}"]) {
                self.expected(message!("a-token", token = "case"));
                self.statements(&["case", "default"]);
            }
            while self.is_any(&["case", "default"]) {
                let (value, span) = self.case_label();
                cases.push(Case { value, span, body: self.statements(&["case", "default"]) });
            }
            self.close_brace(opener);
        }
        Switch { head, selector, cases }
    }

    fn case_label(&mut self) -> (Option<Expression>, Span) {
        let is_default = self.is("default");
        let start = self.bump();
        let value = (!is_default).then(|| self.expression());
        let span = self.since(start);
        self.expect_correcting(":", &[";"]);
        (value, span)
    }
}
