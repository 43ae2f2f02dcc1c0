//! Operators, with C's precedence.

use super::{CParser, c_expression, integer};
use crate::pcode::{Arithmetic, Comparison};
use crate::syntax::ast::*;
use crate::syntax::lexer::Kind;
use crate::{Span, message};

const ORDERING: u8 = 7;
const SHIFT: u8 = 8;

/// A binary operator, and how tightly it binds.
fn binary(spelling: &str) -> Option<(Operator, u8)> {
    let (compare, bits) = (Operator::Compare, Operator::Bits);
    Some(match spelling {
        "||" | "or" => (Operator::Or, 1),
        "&&" | "and" => (Operator::And, 2),
        "|" => (bits(Arithmetic::Or), 3),
        "^" => (bits(Arithmetic::Xor), 4),
        "&" => (bits(Arithmetic::And), 5),
        "==" => (compare(Comparison::Equal), 6),
        "!=" | "<>" => (compare(Comparison::NotEqual), 6),
        "<" => (compare(Comparison::Less), ORDERING),
        "<=" => (compare(Comparison::LessOrEqual), ORDERING),
        ">" => (compare(Comparison::Greater), ORDERING),
        ">=" => (compare(Comparison::GreaterOrEqual), ORDERING),
        "<<" => (bits(Arithmetic::ShiftLeft), SHIFT),
        ">>" => (bits(Arithmetic::ShiftRight), SHIFT),
        "+" => (Operator::Add, 9),
        "-" => (Operator::Subtract, 9),
        "*" => (Operator::Multiply, 10),
        "/" => (Operator::Divide, 10),
        "%" => (Operator::Mod, 10),
        _ => return None,
    })
}

const ASSIGNMENTS: &[&str] =
    &["=", ":=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>="];

impl CParser<'_> {
    /// With commas.
    pub(super) fn expressions(&mut self) -> Expression {
        let start = self.span();
        let mut parts = self.list(Self::expression);
        if parts.len() > 1 {
            return Expression {
                kind: c_expression(CExpression::Sequence(parts)),
                span: self.since(start),
            };
        }
        parts.remove(0)
    }

    pub(super) fn expression(&mut self) -> Expression {
        let first = self.operand();
        let first = self.chain(first, 0);
        // Linda's `x=` is not an assignment.
        let assigns =
            self.is_any(ASSIGNMENTS) && !(self.is("=") && [",", ")"].contains(&self.spelling(1)));
        if !assigns && !self.is("?") {
            return first;
        }
        let start = first.span;
        let kind = self.nested(|it| if assigns { it.assignment(first) } else { it.choice(first) });
        Expression { kind: kind.unwrap_or(ExpressionKind::Broken), span: self.since(start) }
    }

    fn assignment(&mut self, target: Expression) -> ExpressionKind {
        let operator = self.spelling(0).strip_suffix('=').and_then(binary);
        let operator = operator.map(|(operator, _)| (operator, self.span()));
        let target = self.assignable(target);
        if self.is(":=") {
            self.correct("=");
        } else {
            self.bump();
        }
        let value = self.expression();
        let assignment = |target| Assignment { target, operator, value, gives_old: false };
        target
            .map_or(ExpressionKind::Broken, |it| c_expression(CExpression::Assign(assignment(it))))
    }

    fn choice(&mut self, test: Expression) -> ExpressionKind {
        self.bump();
        let then = self.expressions();
        self.expect(":");
        c_expression(CExpression::Choice([test, then, self.expression()]))
    }

    /// `++` or `--`, which is at `at`.
    pub(super) fn step(
        &mut self,
        target: Expression,
        up: bool,
        at: Span,
        gives_old: bool,
    ) -> ExpressionKind {
        let Some(target) = self.assignable(target) else { return ExpressionKind::Broken };
        let operator = Some((if up { Operator::Add } else { Operator::Subtract }, at));
        let value = integer(1, at);
        c_expression(CExpression::Assign(Assignment { target, operator, value, gives_old }))
    }

    pub(super) fn assignable(&mut self, written: Expression) -> Option<Designator> {
        match written.kind {
            ExpressionKind::Designator(designator) => return Some(*designator),
            ExpressionKind::Chain(only, rest) if rest.is_empty() => return self.assignable(*only),
            ExpressionKind::Broken => {}
            ExpressionKind::C(form) if matches!(*form, CExpression::Address(_)) => {
                self.error(written.span, message!("c-address-misplaced"));
            }
            _ => _ = self.error(written.span, message!("needs-variable")),
        }
        None
    }

    fn operator(&self) -> Option<(Operator, u8)> {
        binary(self.spelling(0)).filter(|&(_, level)| !(self.in_stream && level == SHIFT))
    }

    /// Applies to `first`, from the left, all operators that bind more tightly than `level`.
    fn chain(&mut self, first: Expression, level: u8) -> Expression {
        let (mut rest, mut previous) = (Vec::new(), 0);
        while let Some((operator, own)) = self.operator().filter(|&(_, own)| own > level) {
            let at = self.span();
            if self.is("<>") {
                self.correct("!=");
            } else {
                self.bump();
            }
            if own == ORDERING && previous == ORDERING {
                self.warn(at, message!("c-chained-comparison"));
            }
            let mut right = self.operand();
            if self.operator().is_some_and(|(_, next)| next > own) {
                let broken = Expression { kind: ExpressionKind::Broken, span: at };
                right = self.nested(|it| it.chain(right, own)).unwrap_or(broken);
            }
            rest.push((operator, at, right));
            previous = own;
        }
        if rest.is_empty() {
            return first;
        }
        Expression {
            span: self.since(first.span),
            kind: ExpressionKind::Chain(Box::new(first), rest),
        }
    }

    /// An expression that stops at `>`, as a mailbox's capacity must.
    pub(super) fn sum(&mut self) -> Expression {
        let first = self.operand();
        self.chain(first, SHIFT)
    }

    /// The test of an `if` or a loop, without its parentheses.
    pub(super) fn test(&mut self) -> Expression {
        let before = self.at;
        let test = self.expressions();
        if let ExpressionKind::C(form) = &test.kind
            && let CExpression::Assign(Assignment { operator: None, .. }) = **form
            && let Some(equals) =
                (before..self.at).find(|&at| self.tokens[at].kind == Kind::Fixed("="))
        {
            let span = self.tokens[equals].span;
            self.warn(span, message!("c-assignment-as-test")).fix("==");
        }
        test
    }

    pub(super) fn parenthesised_test(&mut self) -> Expression {
        let opener = self.span();
        if !self.eat("(") {
            let test = self.test();
            let mended = format!("({})", &self.text[test.span.range()]);
            if let Some(error) = self.error(test.span, message!("c-test-needs-parentheses")) {
                error.fix(mended);
            }
            return test;
        }
        let test = self.test();
        self.close(")", opener);
        test
    }
}
