//! Assignments as values, `?:`, the comma and casts.

use crate::pcode::{Op, TypeId};
use crate::resolve::Resolver;
use crate::resolve::places::Meaning;
use crate::resolve::strings::is_stringy;
use crate::resolve::tree::{Code, Item, Keep, Update, Value, as_constant};
use crate::syntax::ast::{
    Assignment, CExpression, Designator, Expression, ExpressionKind, Operator,
};
use crate::{Span, message};

impl Resolver<'_> {
    pub(in crate::resolve) fn c_value(&mut self, written: &CExpression, span: Span) -> Value {
        match written {
            CExpression::Text(text) => Value::constant(TypeId::TEXT, self.literal(text.clone())),
            CExpression::Assign(assignment) => {
                let keep = if assignment.gives_old { Keep::Old } else { Keep::New };
                self.update(assignment, keep, span).unwrap_or_else(Value::unknown)
            }
            CExpression::Choice(parts) => self.choice(parts),
            CExpression::Sequence(parts) => {
                let Some((last, others)) = parts.split_last() else { return Value::unknown() };
                let effects: Code = others.iter().flat_map(|part| self.effect(part)).collect();
                let Value { ty, code } = self.value(last);
                Value { ty, code: [effects, code].concat() }
            }
            CExpression::Cast(ty, operand) => {
                let ty = self.ty(ty);
                Value { ty, code: self.typed(operand, ty) }
            }
            CExpression::Address(_) => {
                self.error(span, message!("c-address-misplaced"));
                Value::unknown()
            }
        }
    }

    /// Evaluates an expression, and leaves nothing on the stack.
    pub(super) fn effect(&mut self, written: &Expression) -> Code {
        let Value { ty, mut code } = match &written.kind {
            ExpressionKind::C(form) => match &**form {
                CExpression::Assign(assignment) => {
                    let update = self.update(assignment, Keep::Nothing, written.span);
                    return update.map_or(Vec::new(), |update| update.code);
                }
                CExpression::Sequence(parts) => {
                    return parts.iter().flat_map(|part| self.effect(part)).collect();
                }
                CExpression::Choice([test, then, otherwise]) => {
                    let test = self.condition(test);
                    return choose(test, self.effect(then), self.effect(otherwise));
                }
                _ => self.value(written),
            },
            ExpressionKind::Chain(only, rest) if rest.is_empty() => return self.effect(only),
            ExpressionKind::Designator(call) if call.arguments.is_some() => {
                let meaning = self.meaning(call, false);
                let is_builtin = matches!(meaning, Meaning::Builtin(_));
                let value = self.call(meaning, call);
                if is_builtin && value.code.is_empty() {
                    let name = self.text(call.name.span);
                    self.error(call.span, message!("c-only-a-statement", name = name));
                }
                value
            }
            _ => self.value(written),
        };
        if ty != TypeId::UNKNOWN && ty != TypeId::NOTHING && !has_effect(&code) {
            self.warn_of_no_effect(written);
        }
        if ty != TypeId::NOTHING {
            code.push(Item::Op(Op::Drop(self.types().size(ty)), written.span));
        }
        code
    }

    /// A variable or a constant as a statement, as in `for (i; i < n; i++)`.
    pub(in crate::resolve) fn unused_value(
        &mut self,
        meaning: &Meaning,
        written: &Designator,
    ) -> Option<Code> {
        let (ty, mut code) = match meaning {
            _ if !self.is_c() || written.arguments.is_some() => return None,
            Meaning::Place(place) => (place.ty, vec![Item::Address(place.clone())]),
            Meaning::Constant(value) => (value.ty, value.code.clone()),
            _ => return None,
        };
        if ty == TypeId::UNKNOWN || self.types().holds_processes(ty) {
            return None;
        } else if !has_effect(&code) {
            self.diagnostics.warning(written.span, message!("c-no-effect"));
        }
        code.push(Item::Op(Op::Drop(1), written.span));
        Some(code)
    }

    fn warn_of_no_effect(&mut self, written: &Expression) {
        if let ExpressionKind::Chain(first, rest) = &written.kind
            && let [(Operator::Compare(_), at, _)] = rest[..]
            && self.source.slice(at) == "=="
            && first.as_designator().is_some()
        {
            self.diagnostics.warning(at, message!("c-comparison-as-statement")).fix("=");
        } else {
            self.diagnostics.warning(written.span, message!("c-no-effect"));
        }
    }

    fn update(&mut self, written: &Assignment, keep: Keep, span: Span) -> Option<Value> {
        let place = self.target(&written.target);
        let place = self.assignable(place);
        let mut value = self.value(&written.value);
        let place = place?;
        let ty = self.types().base(place.ty);
        if let Some((operator, at)) = written.operator {
            // The old value is on the stack already.
            let old = (Value { ty, code: Vec::new() }, written.target.span);
            value = self.operation(old, operator, at, (value, written.value.span));
        }
        let code = self.convert(value, place.ty, written.value.span);
        if keep != Keep::Nothing && self.types().size(ty) > 1 {
            self.error(span, message!("c-copy-as-value", what = self.describe(ty)));
            return None;
        }
        let update = Update { place, reads: written.operator.is_some(), code, keep };
        Some(Value { ty, code: vec![Item::Update(Box::new(update))] })
    }

    fn choice(&mut self, [test, then, otherwise]: &[Expression; 3]) -> Value {
        let test = self.condition(test);
        let (one, other) = (self.value(then), self.value(otherwise));
        let ty = match (self.promoted(one.ty), self.promoted(other.ty)) {
            (TypeId::UNKNOWN, _) | (_, TypeId::UNKNOWN) => return Value::unknown(),
            _ if one.ty == other.ty => one.ty,
            (_, TypeId::STRING) if is_stringy(one.ty) => TypeId::STRING,
            (TypeId::INTEGER, TypeId::REAL) => TypeId::REAL,
            (first, _) => first,
        };
        let (one, other) =
            (self.convert(one, ty, then.span), self.convert(other, ty, otherwise.span));
        Value { ty, code: choose(test, one, other) }
    }
}

fn choose(mut test: Code, then: Code, otherwise: Code) -> Code {
    match as_constant(&test) {
        Some(0) => return otherwise,
        Some(_) => return then,
        None => test.push(Item::Choose { then, otherwise }),
    }
    test
}

fn has_effect(code: &[Item]) -> bool {
    code.iter().any(|item| match item {
        Item::Constant(_) => false,
        Item::Load(place) | Item::Address(place) => has_effect(&place.indexing),
        Item::Op(op, _) => matches!(op, Op::Sync(_) | Op::Io(_) | Op::Random),
        Item::ShortCircuit { rest, .. } => has_effect(rest),
        Item::Choose { then, otherwise } => has_effect(then) || has_effect(otherwise),
        _ => true,
    })
}
