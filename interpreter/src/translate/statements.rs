//! The statements of sequential Pascal.

use super::{Writer, closer};
use crate::Span;
use crate::syntax::ast::*;

impl Writer<'_> {
    pub(super) fn statements(&mut self, statements: &[Statement]) {
        for statement in statements {
            self.start(statement.span);
            self.statement(statement);
        }
    }

    /// The variable that holds a function's result where that is set before the end.
    pub(super) fn result(&self) -> String {
        self.fresh("returned".to_owned())
    }

    pub(super) fn function_body(&mut self, function: Span, ty: &str, body: &[Statement]) {
        self.function = Some(function);
        body.last().into_iter().for_each(|last| self.find_returns(last));
        let changes = self.changes.get(&function).copied().unwrap_or_default();
        let Some(first) = body.first().filter(|_| changes != self.returns.len()) else {
            self.statements(body);
            return self.leave_function();
        };
        self.returns.clear();
        self.start(first.span);
        self.put(&format!("{ty} {};", self.result()));
        self.statements(body);
        self.new_line();
        self.put(&format!("return {};", self.result()));
        self.leave_function();
    }

    fn leave_function(&mut self) {
        self.function = None;
        self.returns.clear();
    }

    /// Notes the assignments to the function that are the last thing that `statement` does.
    fn find_returns(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::Assign(target, _)
                if target.is_bare() && self.declaration_of(&target.name) == self.function =>
            {
                self.returns.insert(target.span);
            }
            StatementKind::Compound(statements) => {
                statements.last().into_iter().for_each(|it| self.find_returns(it))
            }
            StatementKind::If(arms, otherwise) => {
                let bodies = arms.iter().map(|(_, body)| body).chain(otherwise.as_deref());
                bodies.for_each(|body| self.find_returns(body));
            }
            _ => {}
        }
    }

    /// What follows a heading such as `while (…)`: on the same line if it was so in Pascal.
    pub(super) fn body(&mut self, body: &Statement) {
        self.body_by(body, Self::statement);
    }

    pub(super) fn body_by(&mut self, body: &Statement, write: fn(&mut Self, &Statement)) {
        let is_block = matches!(body.kind, StatementKind::Compound(_) | StatementKind::Empty);
        if is_block
            || (self.line_ends_before(body.span) == 0 && !self.has_comment_before(body.span))
        {
            self.put(" ");
            return write(self, body);
        }
        self.depth += 1;
        self.start(body.span);
        write(self, body);
        self.depth -= 1;
    }

    pub(super) fn statement(&mut self, written: &Statement) {
        let span = written.span;
        match &written.kind {
            StatementKind::Empty => self.put(";"),
            StatementKind::Compound(statements) => {
                self.braced(closer(span, 3), |it| it.statements(statements))
            }
            StatementKind::Assign(target, value) => {
                let is_return = self.returns.contains(&target.span);
                let start =
                    if is_return { "return ".to_owned() } else { self.place(target) + " = " };
                self.put(&start);
                self.put_value(value);
                self.put(";");
            }
            StatementKind::Call(call) => {
                let call = self.call_statement(call);
                self.put(&(call + ";"));
            }
            StatementKind::If(arms, otherwise) => self.if_statement(arms, otherwise.as_deref()),
            StatementKind::Case { selector, arms, otherwise } => {
                self.test("switch", selector);
                self.put(" ");
                self.braced(closer(span, 3), |it| it.cases(arms, otherwise.as_deref()));
            }
            StatementKind::While(test, body) => {
                self.test("while", test);
                self.body(body);
            }
            StatementKind::Repeat(body, None) => {
                self.put("while (true) ");
                self.braced(closer(span, 7), |it| it.statements(body));
            }
            StatementKind::Repeat(body, Some(test)) => self.repeat(body, test),
            StatementKind::For(count, body) => self.for_statement(count, body, span),
            StatementKind::Goto(label) => self.put(&format!("goto {};", self.name(label))),
            StatementKind::Labelled(label, body) => {
                self.put(&(self.name(label) + ":"));
                self.body(body);
            }
            _ => self.concurrent_statement(written),
        }
    }

    pub(super) fn test(&mut self, word: &str, test: &Expression) {
        self.put(&format!("{word} ("));
        self.put_value(test);
        self.put(")");
    }

    fn if_statement(&mut self, arms: &[(Expression, Statement)], otherwise: Option<&Statement>) {
        for (at, (test, body)) in arms.iter().enumerate() {
            self.test(if at == 0 { "if" } else { "else if" }, test);
            self.body(body);
            if at + 1 < arms.len() || otherwise.is_some() {
                match body.kind {
                    StatementKind::Compound(_) => self.put(" "),
                    _ => self.new_line(),
                }
            }
        }
        if let Some(body) = otherwise {
            self.put("else");
            self.body(body);
        }
    }

    fn cases(&mut self, arms: &[CaseArm], otherwise: Option<&[Statement]>) {
        for CaseArm { labels, body } in arms {
            for (value, last) in labels {
                last.iter().for_each(|last| self.refuse(last.span));
                self.start(value.span);
                let value = self.value(value);
                self.put(&format!("case {value}:"));
            }
            self.body(body);
            self.put(" break;");
        }
        self.new_line();
        self.put("default:");
        match otherwise {
            Some(statements) => {
                self.depth += 1;
                self.statements(statements);
                self.depth -= 1;
            }
            // In Pascal, a value that no label has is an error.
            None => self.put(" abort();"),
        }
    }

    fn repeat(&mut self, body: &[Statement], test: &Expression) {
        let before = self.text.get(..test.span.start as usize).unwrap_or_default();
        let mut until = before.trim_end().len();
        // Comments after `until` belong to the test.
        for comment in self.comments.iter().skip_while(|it| it.start > test.span.start) {
            if comment.end as usize != until {
                break;
            }
            until = before[..comment.start as usize].trim_end().len();
        }
        self.put("do ");
        self.braced(closer(Span::new(0, until), 5), |it| it.statements(body));
        if self.has_comment_before(test.span) {
            self.test(" while (!", test);
            return self.put(");");
        }
        let goes_on = self.negation(test);
        self.put(&format!(" while ({goes_on});"));
    }

    fn call_statement(&mut self, call: &Designator) -> String {
        if self.declaration_of(&call.name).is_some() {
            return self.call(call);
        }
        let (mut stream, arrow) = match call.name.key.as_str() {
            "write" | "writeln" => ("cout".to_owned(), " << "),
            "read" => ("cin".to_owned(), " >> "),
            "nbread" => ("nbcin".to_owned(), " >> "),
            "null" => return String::new(),
            "noncritical" | "trying" | "progress" | "terminates" => return call.name.key.clone(),
            _ => return self.call(call),
        };
        for Argument { value, format, .. } in call.arguments() {
            match &format[..] {
                [] => {}
                [width] => stream += &format!("{arrow}setw({})", self.value(width)),
                _ => self.refuse(value.span),
            }
            stream = stream + arrow + &self.sum(value);
        }
        if call.name.key == "writeln" { stream + arrow + "endl" } else { stream }
    }
}
