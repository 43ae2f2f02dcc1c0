//! What binary operators work on: literals, names, calls, and these with prefixes and suffixes.

use super::{CParser, argument, bare, c_expression, integer};
use crate::message;
use crate::pcode::Arithmetic;
use crate::syntax::ast::*;
use crate::syntax::lexer::Kind;
use crate::syntax::lookalikes::plain;

const PREFIXES: &[&str] = &["(", "!", "-", "+", "~", "++", "--", "*", "&"];

impl CParser<'_> {
    pub(super) fn starts_value(&self, ahead: usize) -> bool {
        match self.token(ahead).kind {
            Kind::Fixed(fixed) => PREFIXES.contains(&fixed) || self.is_conversion(ahead),
            Kind::End => false,
            _ => true,
        }
    }

    /// `int(c)`
    pub(super) fn is_conversion(&self, ahead: usize) -> bool {
        self.is_number_type(ahead) && self.spelling(ahead + 1) == "("
    }

    pub(super) fn operand(&mut self) -> Expression {
        let start = self.span();
        let kind = self.nested(Self::prefixed).unwrap_or(ExpressionKind::Broken);
        Expression { kind, span: self.since(start) }
    }

    fn prefixed(&mut self) -> ExpressionKind {
        let is_not = self.is("not") && (self.is_name(1) || self.spelling(1) == "(");
        let prefix = match self.token(0).kind {
            Kind::Fixed("(") if self.is_cast() => return self.cast(),
            Kind::Fixed(prefix) if prefix != "(" && PREFIXES.contains(&prefix) => prefix,
            _ if is_not => "!",
            _ => return self.suffixed(),
        };
        let at = self.bump();
        let operand = self.operand();
        match prefix {
            "!" => ExpressionKind::Not(Box::new(operand)),
            "~" => {
                let flip = (Operator::Bits(Arithmetic::Xor), at, integer(-1, at));
                ExpressionKind::Chain(Box::new(operand), vec![flip])
            }
            "++" | "--" => self.step(operand, prefix == "++", at, false),
            "&" => self.assignable(operand).map_or(ExpressionKind::Broken, address),
            "*" => self.pointee(operand),
            _ => ExpressionKind::Signed { negative: prefix == "-", operand: Box::new(operand) },
        }
    }

    fn pointee(&mut self, pointer: Expression) -> ExpressionKind {
        match pointer.kind {
            ExpressionKind::Broken => return ExpressionKind::Broken,
            ExpressionKind::C(form) => {
                if let CExpression::Address(variable) = *form {
                    return ExpressionKind::Designator(Box::new(variable));
                }
            }
            _ => {}
        }
        self.error(pointer.span, message!("c-no-pointers"));
        ExpressionKind::Broken
    }

    fn is_cast(&self) -> bool {
        let value_follows = !matches!(self.token(3).kind, Kind::Fixed(_) | Kind::End)
            && !self.token(3).starts_line
            && !["and", "or"].contains(&self.spelling(3));
        let is_named = self.is_name(1) && self.spelling(2) == ")";
        // `(x) - 1` and `(T) -1` differ only in what the name is.
        let is_type = self.is_type.get(self.spelling(1)) == Some(&true);
        (self.is_number_type(1) && !self.is_conversion(1))
            || ["void", "enum"].contains(&self.spelling(1))
            || (is_named && (value_follows || (is_type && self.starts_value(3))))
    }

    fn cast(&mut self) -> ExpressionKind {
        let opener = self.bump();
        let ty = self.base_type();
        self.close(")", opener);
        let operand = self.operand();
        match ty {
            Some(ty) => c_expression(CExpression::Cast(ty, operand)),
            None => operand.kind,
        }
    }

    fn suffixed(&mut self) -> ExpressionKind {
        let start = self.span();
        let kind = self.primary();
        // On a new line, `++` is likelier to follow a missing `;`.
        if !self.is_any(&["++", "--"]) || self.token(0).starts_line {
            return kind;
        }
        let (target, up) = (Expression { kind, span: self.since(start) }, self.is("++"));
        let at = self.bump();
        self.step(target, up, at, true)
    }

    fn primary(&mut self) -> ExpressionKind {
        let literal = match &self.token(0).kind {
            Kind::Word(_) => return self.named(),
            Kind::Text(_) => return self.quoted(),
            Kind::Fixed("(") => return self.parenthesised(),
            Kind::Integer(value) => ExpressionKind::Integer(*value),
            Kind::Real(value) => ExpressionKind::Real(*value),
            _ if self.is_conversion(0) => {
                let ty = self.number_type();
                let opener = self.bump();
                let operand = self.enclosed(Self::expression);
                self.close(")", opener);
                return c_expression(CExpression::Cast(ty, operand));
            }
            _ => {
                self.expected(message!("an-expression"));
                return ExpressionKind::Broken;
            }
        };
        self.bump();
        literal
    }

    /// Strings that stand side by side are one.
    fn quoted(&mut self) -> ExpressionKind {
        let is_string = |it: &Self| it.text[it.origin().range()].starts_with(|c| plain(c) == '"');
        let (is_character, mut text) = (!is_string(self), String::new());
        while let Kind::Text(piece) = &self.token(0).kind {
            text += piece;
            self.bump();
            if is_character || !is_string(self) {
                break;
            }
        }
        if is_character || text.chars().count() != 1 {
            return ExpressionKind::Text(text);
        }
        c_expression(CExpression::Text(text))
    }

    fn parenthesised(&mut self) -> ExpressionKind {
        let opener = self.bump();
        let inner = self.enclosed(Self::expressions);
        self.close(")", opener);
        match inner.kind {
            // Macros put their arguments in parentheses, which must stay variables.
            ExpressionKind::Designator(designator) if designator.arguments.is_none() => {
                ExpressionKind::Designator(Box::new(self.selected(*designator, opener)))
            }
            _ => ExpressionKind::Chain(Box::new(inner), Vec::new()),
        }
    }

    /// Inside brackets, `<<` is always an operator.
    pub(super) fn enclosed<T>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> T {
        let in_stream = std::mem::replace(&mut self.in_stream, false);
        let parsed = parse(self);
        self.in_stream = in_stream;
        parsed
    }

    fn named(&mut self) -> ExpressionKind {
        if self.is("sizeof") && self.spelling(1) == "(" {
            self.complain(message!("c-no-sizeof"));
            self.at += self.past_brackets(1);
            return ExpressionKind::Broken;
        }
        let is_pointer = self.pointers.contains(self.spelling(0));
        if self.spelling(1) == "->" && !is_pointer {
            self.bump();
            self.report_spelling(".");
            self.at -= 1;
        }
        let designator = self.designator();
        if is_pointer && designator.is_bare() {
            return address(designator);
        }
        ExpressionKind::Designator(Box::new(designator))
    }

    pub(super) fn designator(&mut self) -> Designator {
        let start = self.span();
        let name = self.name();
        self.selected(bare(name, start), start)
    }

    fn selected(&mut self, mut designator: Designator, start: crate::Span) -> Designator {
        loop {
            if self.is("[") {
                let opener = self.bump();
                designator.selectors.push(Selector::Index(self.enclosed(Self::expression)));
                if self.is(",") {
                    self.report_spelling("][");
                    let at = self.at;
                    self.tokens[at].kind = Kind::Fixed("[");
                    continue;
                }
                self.close("]", opener);
            } else if self.eat(".") || self.eat("->") {
                designator.selectors.push(Selector::Field(self.name()));
            } else {
                break;
            }
        }
        designator.arguments = self.is("(").then(|| self.enclosed(Self::arguments));
        if designator.arguments.is_some() && self.is_any(&[".", "->", "["]) {
            self.complain(message!("c-part-of-result"));
        }
        Designator { span: self.since(start), ..designator }
    }

    pub(super) fn arguments(&mut self) -> Vec<Argument> {
        let opener = self.bump();
        let one = |it: &mut Self| {
            let value = it.expression();
            Argument { must_match: it.eat("="), ..argument(value) }
        };
        let arguments = if self.is(")") { Vec::new() } else { self.list(one) };
        self.close(")", opener);
        arguments
    }
}

fn address(variable: Designator) -> ExpressionKind {
    c_expression(CExpression::Address(variable))
}
