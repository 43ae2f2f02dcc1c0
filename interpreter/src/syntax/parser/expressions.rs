//! Expressions, with Pascal's four levels of precedence.

use super::Parser;
use crate::pcode::Comparison;
use crate::syntax::ast::*;
use crate::syntax::lexer::Kind;
use crate::{Span, message};

#[derive(Clone, Copy, PartialEq)]
enum Level {
    Relation,
    Sum,
    Product,
}

impl Parser<'_> {
    pub(super) fn starts_expression(&self, ahead: usize) -> bool {
        match self.token(ahead).kind {
            Kind::Fixed(fixed) => ["(", "not", "-", "+"].contains(&fixed),
            Kind::End => false,
            _ => true,
        }
    }

    pub(super) fn expression(&mut self) -> Expression {
        self.chain(Level::Relation)
    }

    pub(super) fn sum(&mut self) -> Expression {
        self.chain(Level::Sum)
    }

    fn chain(&mut self, level: Level) -> Expression {
        let start = self.span();
        let first = self.operand(level);
        let mut rest = Vec::new();
        while let Some((operator, span)) = self.operator(level) {
            rest.push((operator, span, self.operand(level)));
        }
        if rest.is_empty() {
            return first;
        }
        let span = self.since(start);
        if level == Level::Relation && rest.len() > 1 {
            if let Some(error) = self.error(span, message!("chained-comparison")) {
                error.hint(message!("parenthesise-comparisons"));
            }
            return Expression { kind: ExpressionKind::Broken, span };
        }
        Expression { kind: ExpressionKind::Chain(Box::new(first), rest), span }
    }

    fn operand(&mut self, level: Level) -> Expression {
        match level {
            Level::Relation => self.chain(Level::Sum),
            Level::Sum => self.chain(Level::Product),
            Level::Product => {
                let start = self.span();
                let kind = self.nested(Self::factor).unwrap_or(ExpressionKind::Broken);
                Expression { kind, span: self.since(start) }
            }
        }
    }

    fn operator(&mut self, level: Level) -> Option<(Operator, Span)> {
        let compare = Operator::Compare;
        let (operator, right_spelling) = match (level, self.spelling(0)) {
            (Level::Relation, "=") if self.at_match_mark() => return None,
            (Level::Relation, "=") => (compare(Comparison::Equal), None),
            (Level::Relation, "==") => (compare(Comparison::Equal), Some("=")),
            (Level::Relation, "<>") => (compare(Comparison::NotEqual), None),
            (Level::Relation, "!=") => (compare(Comparison::NotEqual), Some("<>")),
            (Level::Relation, "<") => (compare(Comparison::Less), None),
            (Level::Relation, "<=") => (compare(Comparison::LessOrEqual), None),
            (Level::Relation, ">") => (compare(Comparison::Greater), None),
            (Level::Relation, ">=") => (compare(Comparison::GreaterOrEqual), None),
            (Level::Relation, "in") if self.starts_expression(1) || self.spelling(1) == "[" => {
                (Operator::In, None)
            }
            (Level::Sum, "+") => (Operator::Add, None),
            (Level::Sum, "-") => (Operator::Subtract, None),
            (Level::Sum, "or") if !(self.in_select && self.starts_alternative(1)) => {
                (Operator::Or, None)
            }
            (Level::Sum, "||") => (Operator::Or, Some("or")),
            (Level::Product, "*") => (Operator::Multiply, None),
            (Level::Product, "/") => (Operator::Divide, None),
            (Level::Product, "div") => (Operator::Div, None),
            (Level::Product, "mod") => (Operator::Mod, None),
            (Level::Product, "%") => (Operator::Mod, Some("mod")),
            (Level::Product, "and") => (Operator::And, None),
            (Level::Product, "&&") => (Operator::And, Some("and")),
            _ => return None,
        };
        let span = self.span();
        match right_spelling {
            Some(right) => self.correct(right),
            None => _ = self.bump(),
        }
        Some((operator, span))
    }

    fn factor(&mut self) -> ExpressionKind {
        let literal = match &self.token(0).kind {
            Kind::Word(_) => return ExpressionKind::Designator(Box::new(self.designator())),
            Kind::Fixed("(") => return self.parenthesised(),
            Kind::Fixed("[") => return self.set(),
            Kind::Fixed("not" | "!") => {
                self.expect_correcting("not", &["!"]);
                return ExpressionKind::Not(Box::new(self.operand(Level::Product)));
            }
            Kind::Fixed(sign @ ("-" | "+")) => {
                let negative = *sign == "-";
                self.bump();
                return ExpressionKind::Signed {
                    negative,
                    operand: Box::new(self.operand(Level::Product)),
                };
            }
            Kind::Integer(value) => ExpressionKind::Integer(*value),
            Kind::Real(value) => ExpressionKind::Real(*value),
            Kind::Text(text) => ExpressionKind::Text(text.clone()),
            Kind::Fixed(_) | Kind::End => {
                self.expected(message!("an-expression"));
                return ExpressionKind::Broken;
            }
        };
        self.bump();
        literal
    }

    fn parenthesised(&mut self) -> ExpressionKind {
        let opener = self.bump();
        let mut items = self.enclosed(|parser| parser.separated(",", Self::expression));
        self.close(")", opener);
        if items.len() > 1 {
            return ExpressionKind::List(items);
        }
        // A chain of one, so that `(x)` is a value and not the variable.
        items.pop().map_or(ExpressionKind::Broken, |only| {
            ExpressionKind::Chain(Box::new(only), Vec::new())
        })
    }

    fn set(&mut self) -> ExpressionKind {
        let opener = self.bump();
        let members = if self.is("]") {
            Vec::new()
        } else {
            self.enclosed(|parser| parser.separated(",", Self::expression))
        };
        self.close("]", opener);
        ExpressionKind::Set(members)
    }

    /// The `=` of `readnote('a', x=)`.
    fn at_match_mark(&self) -> bool {
        self.is("=") && [",", ")"].contains(&self.spelling(1))
    }

    /// Inside brackets, `or` is always an operator.
    fn enclosed<T>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> T {
        let in_select = std::mem::replace(&mut self.in_select, false);
        let parsed = parse(self);
        self.in_select = in_select;
        parsed
    }

    pub(super) fn designator(&mut self) -> Designator {
        let name = self.name();
        let mut selectors = Vec::new();
        loop {
            if self.is("[") {
                let opener = self.bump();
                let indices = self.enclosed(|parser| parser.separated(",", Self::expression));
                selectors.extend(indices.into_iter().map(Selector::Index));
                self.close("]", opener);
            } else if self.is(".") && self.is_name(1) {
                self.bump();
                selectors.push(Selector::Field(self.name()));
            } else {
                break;
            }
        }
        let arguments = self.is("(").then(|| self.enclosed(Self::arguments));
        Designator { span: self.since(name.span), name, selectors, arguments }
    }

    fn arguments(&mut self) -> Vec<Argument> {
        let opener = self.bump();
        let arguments = if self.is(")") { Vec::new() } else { self.separated(",", Self::argument) };
        self.close(")", opener);
        arguments
    }

    fn argument(&mut self) -> Argument {
        let value = self.expression();
        let mut format = Vec::new();
        while format.len() < 2 && self.eat(":") {
            format.push(self.expression());
        }
        let must_match = self.at_match_mark() && self.eat("=");
        Argument { value, format, must_match }
    }
}
