//! Typing and folding expressions.

use super::Resolver;
use super::bitsets::set_operation;
use super::places::Meaning;
use super::strings::{as_string, compare_strings, is_stringy};
use super::tree::{Code, Item, Place, Value, as_constant};
use crate::pcode::arithmetic;
use crate::pcode::values::real_cell;
use crate::pcode::{Arithmetic, Cell, Comparison, Function, Op, TypeId};
use crate::syntax::ast::{Designator, Expression, ExpressionKind, Operator};
use crate::{Span, message};

/// Appends an operation on one operand, or performs it now if it can.
pub fn unary(mut code: Code, op: Op, span: Span) -> Code {
    match as_constant(&code).and_then(|operand| arithmetic::unary(op, operand).ok()) {
        Some(folded) => return vec![Item::Constant(folded)],
        None => code.push(Item::Op(op, span)),
    }
    code
}

/// An operation that fails is left for the run to report, since it may never be reached.
pub fn binary(mut left: Code, right: Code, op: Op, span: Span) -> Code {
    let operands = as_constant(&left).zip(as_constant(&right));
    if let Some(folded) =
        operands.and_then(|(left, right)| arithmetic::binary(op, left, right).ok())
    {
        return vec![Item::Constant(folded)];
    }
    left.extend(right);
    left.push(Item::Op(op, span));
    left
}

fn is_number(ty: TypeId) -> bool {
    ty == TypeId::INTEGER || ty == TypeId::REAL
}

fn as_real(value: Value, span: Span) -> Code {
    if value.ty == TypeId::INTEGER {
        unary(value.code, Op::Function(Function::Float), span)
    } else {
        value.code
    }
}

impl Resolver<'_> {
    pub(super) fn value(&mut self, written: &Expression) -> Value {
        let span = written.span;
        match &written.kind {
            ExpressionKind::Broken => Value::unknown(),
            &ExpressionKind::Integer(value) => {
                if value > i32::MAX.into() {
                    self.error(span, message!("integer-too-large"));
                    return Value::unknown();
                }
                Value::constant(TypeId::INTEGER, value)
            }
            ExpressionKind::Real(value) => Value::constant(TypeId::REAL, real_cell(*value)),
            ExpressionKind::Text(text) => match text.chars().collect::<Vec<_>>()[..] {
                [only] => Value::constant(TypeId::CHAR, u32::from(only).into()),
                _ => Value::constant(TypeId::TEXT, self.literal(text.clone())),
            },
            ExpressionKind::Designator(designator) => self.designated_value(designator),
            ExpressionKind::Not(operand) => Value {
                ty: TypeId::BOOLEAN,
                code: unary(self.condition(operand), Op::Function(Function::Not), span),
            },
            ExpressionKind::Signed { negative, operand } => self.signed(*negative, operand, span),
            ExpressionKind::Chain(first, rest) => {
                let (mut left, mut left_span) = (self.value(first), first.span);
                for (operator, operator_span, written) in rest {
                    let right = self.value(written);
                    left = self.operation(
                        (left, left_span),
                        *operator,
                        *operator_span,
                        (right, written.span),
                    );
                    left_span = left_span.to(written.span);
                }
                left
            }
            ExpressionKind::C(form) => self.c_value(form, span),
            ExpressionKind::Set(members) => self.set_literal(members),
            ExpressionKind::List(_) => {
                self.error(span, message!("list-outside-initialiser"));
                Value::unknown()
            }
        }
    }

    fn signed(&mut self, negative: bool, operand: &Expression, span: Span) -> Value {
        if let (true, &ExpressionKind::Integer(value)) = (negative, &operand.kind) {
            return Value::constant(TypeId::INTEGER, -value);
        }
        let Value { ty, code } = self.number(operand);
        let negate = if ty == TypeId::REAL { Function::NegateReal } else { Function::Negate };
        Value { ty, code: if negative { unary(code, Op::Function(negate), span) } else { code } }
    }

    fn designated_value(&mut self, designator: &Designator) -> Value {
        let meaning = self.meaning(designator, false);
        if designator.arguments.is_none() {
            match meaning {
                Meaning::Place(place) => return self.load(place),
                Meaning::Constant(value) => return value,
                Meaning::Routine(routine) => {
                    if let Some(object) = self.signatures[routine as usize].object {
                        return self.load(self.whole(object, designator.span));
                    }
                }
                _ => {}
            }
        }
        let value = self.call(meaning, designator);
        if value.ty == TypeId::NOTHING {
            self.error(
                designator.span,
                message!("gives-no-value", name = self.text(designator.name.span)),
            );
            return Value::unknown();
        }
        value
    }

    fn load(&mut self, place: Place) -> Value {
        if self.process_routine(place.ty).is_some() {
            return Value { ty: TypeId::PROCESS_ID, code: self.identity(place) };
        }
        let ty = if [TypeId::SEMAPHORE, TypeId::BINARY_SEMAPHORE].contains(&place.ty) {
            self.traits.reads_semaphores = true;
            TypeId::INTEGER
        } else if let Some(object) = self.types().object_in(place.ty) {
            self.error(place.span, message!("has-no-value", what = self.describe(object)));
            TypeId::UNKNOWN
        } else {
            self.types().base(place.ty)
        };
        Value { ty, code: vec![Item::Load(place)] }
    }

    pub(super) fn operation(
        &mut self,
        left: (Value, Span),
        operator: Operator,
        at: Span,
        right: (Value, Span),
    ) -> Value {
        let ((left, left_span), (right, right_span)) = (left, right);
        let span = left_span.to(right_span);
        if left.ty == TypeId::UNKNOWN || right.ty == TypeId::UNKNOWN {
            return Value::unknown();
        }
        let (operator, [left, right]) = self.c_operands(operator, [left, right], span);
        let numbers = is_number(left.ty) && is_number(right.ty);
        let integers = left.ty == TypeId::INTEGER && right.ty == TypeId::INTEGER;
        let comparable = |comparison| {
            let equality = matches!(comparison, Comparison::Equal | Comparison::NotEqual);
            left.ty == right.ty
                && (self.types().bounds(left.ty).is_some()
                    || (equality && left.ty == TypeId::PROCESS_ID))
        };
        let logical = |ty| {
            ty == TypeId::BOOLEAN || (ty == TypeId::INTEGER && self.rules().integer_conditions)
        };
        let arithmetic = |op| {
            if integers { (Op::Integer(op), TypeId::INTEGER) } else { (Op::Real(op), TypeId::REAL) }
        };
        if let Some((op, ty)) =
            set_operation(left.ty, operator).filter(|_| right.ty == TypeId::BITSET)
        {
            return Value { ty, code: binary(left.code, right.code, op, span) };
        }
        let strings = is_stringy(left.ty)
            && is_stringy(right.ty)
            && [left.ty, right.ty].contains(&TypeId::STRING);
        let (op, ty) = match operator {
            Operator::Compare(comparison) if strings => {
                return compare_strings(left, comparison, right, span);
            }
            Operator::And | Operator::Or if logical(left.ty) && logical(right.ty) => {
                let (left, right) = (self.truth(left, left_span), self.truth(right, right_span));
                return Value {
                    ty: TypeId::BOOLEAN,
                    code: short_circuit(left, operator == Operator::Or, right),
                };
            }
            Operator::Add if numbers => arithmetic(Arithmetic::Add),
            Operator::Subtract if numbers => arithmetic(Arithmetic::Subtract),
            Operator::Multiply if numbers => arithmetic(Arithmetic::Multiply),
            Operator::Divide if numbers => (Op::Real(Arithmetic::Divide), TypeId::REAL),
            Operator::Div if integers => arithmetic(Arithmetic::Divide),
            Operator::Mod if integers && self.rules().standard_mod => {
                arithmetic(Arithmetic::Residue)
            }
            Operator::Mod if integers => arithmetic(Arithmetic::Modulo),
            Operator::Bits(op) if integers => arithmetic(op),
            Operator::Compare(comparison) if comparable(comparison) => {
                (Op::Compare(comparison), TypeId::BOOLEAN)
            }
            Operator::Compare(comparison) if numbers => {
                (Op::CompareReal(comparison), TypeId::BOOLEAN)
            }
            _ => {
                let (left_type, right_type) = (self.describe(left.ty), self.describe(right.ty));
                let message = message!(
                    "bad-operands",
                    operator = self.text(at),
                    left = left_type,
                    right = right_type
                );
                let error = self.error(span, message);
                if matches!(operator, Operator::Compare(_))
                    && (left.ty == TypeId::BOOLEAN) != (right.ty == TypeId::BOOLEAN)
                {
                    error.hint(message!("parenthesise-comparisons"));
                }
                return Value::unknown();
            }
        };
        let (left, right) = match op {
            Op::Real(_) | Op::CompareReal(_) => {
                (as_real(left, left_span), as_real(right, right_span))
            }
            _ => (left.code, right.code),
        };
        Value { ty, code: binary(left, right, op, span) }
    }

    pub(super) fn condition(&mut self, written: &Expression) -> Code {
        let value = self.value(written);
        self.truth(value, written.span)
    }

    /// As in BACI, an integer stands for true unless it is zero.
    fn truth(&mut self, value: Value, span: Span) -> Code {
        if value.ty == TypeId::INTEGER && self.rules().integer_conditions {
            return binary(
                value.code,
                vec![Item::Constant(0)],
                Op::Compare(Comparison::NotEqual),
                span,
            );
        }
        self.convert(value, TypeId::BOOLEAN, span)
    }

    pub(super) fn typed(&mut self, written: &Expression, wanted: TypeId) -> Code {
        let value = self.value(written);
        self.convert(value, wanted, written.span)
    }

    pub(super) fn convert(&mut self, value: Value, wanted: TypeId, span: Span) -> Code {
        let value = self.coerce(value, wanted, span);
        if wanted == TypeId::REAL && value.ty == TypeId::INTEGER {
            return as_real(value, span);
        }
        if wanted == TypeId::STRING && is_stringy(value.ty) {
            return as_string(value, span);
        }
        if self.types().base(wanted) != value.ty {
            self.mismatch(span, wanted, value.ty);
            return vec![Item::Constant(0)];
        }
        match self.types().bounds(wanted) {
            Some((low, high)) if wanted != value.ty => {
                let is_outside = |value: &Cell| !(low.into()..=high.into()).contains(value);
                if let Some(value) = as_constant(&value.code).filter(is_outside) {
                    let message =
                        message!("value-out-of-range", value = value, low = low, high = high);
                    self.diagnostics.warning(span, message);
                }
                unary(value.code, Op::CheckRange { low, high }, span)
            }
            _ => value.code,
        }
    }

    pub(super) fn mismatch(&mut self, span: Span, wanted: TypeId, found: TypeId) {
        if wanted == TypeId::UNKNOWN || found == TypeId::UNKNOWN {
            return;
        }
        let (needed, given) = (self.describe(wanted), self.describe(found));
        let hint = match (wanted, found) {
            (TypeId::INTEGER, TypeId::REAL) => Some(message!("real-to-integer-hint")),
            (TypeId::BOOLEAN, TypeId::INTEGER) => Some(message!("integer-to-boolean-hint")),
            (TypeId::SEMAPHORE, TypeId::CONDITION) => Some(message!("condition-operations-hint")),
            (TypeId::SEMAPHORE, TypeId::TAGGED_SEMAPHORE) => {
                Some(message!("tagged-operations-hint"))
            }
            (TypeId::CONDITION, TypeId::SEMAPHORE | TypeId::BINARY_SEMAPHORE) => {
                Some(message!("semaphore-operations-hint"))
            }
            (TypeId::SEMAPHORE, TypeId::BINARY_SEMAPHORE) => Some(message!("exact-type-hint")),
            _ if self.types().base(wanted) == self.types().base(found) => {
                Some(message!("exact-type-hint"))
            }
            _ => None,
        };
        let message = if needed == given {
            message!("types-differ-inside", what = needed)
        } else {
            message!("type-mismatch", wanted = needed, found = given)
        };
        self.error(span, message).hint = hint;
    }

    pub(super) fn number(&mut self, written: &Expression) -> Value {
        let value = self.value(written);
        if is_number(self.promoted(value.ty)) {
            return Value { ty: self.promoted(value.ty), ..value };
        }
        self.mismatch(written.span, TypeId::INTEGER, value.ty);
        Value::unknown()
    }

    pub(super) fn ordinal(&mut self, written: &Expression) -> Value {
        let value = self.value(written);
        if value.ty != TypeId::UNKNOWN && self.types().bounds(value.ty).is_none() {
            self.error(written.span, message!("needs-ordinal", found = self.describe(value.ty)));
            return Value::unknown();
        }
        value
    }

    pub(super) fn constant(&mut self, written: &Expression) -> Option<(TypeId, Cell)> {
        let value = self.value(written);
        let constant = as_constant(&value.code).or_else(|| self.as_meant_constant(&value.code));
        if constant.is_none() && value.ty != TypeId::UNKNOWN {
            let only_arithmetic = value.code.iter().all(|item| {
                matches!(
                    item,
                    Item::Constant(_) | Item::Op(Op::Integer(_) | Op::Real(_) | Op::Function(_), _)
                )
            });
            self.error(
                written.span,
                if only_arithmetic {
                    message!("constant-fails")
                } else {
                    message!("needs-constant")
                },
            );
        }
        Some((value.ty, constant?)).filter(|_| value.ty != TypeId::UNKNOWN)
    }

    pub(super) fn constant_of(&mut self, written: &Expression, wanted: TypeId) -> Option<Cell> {
        let (ty, value) = self.constant(written)?;
        let ty = if self.promoted(ty) == wanted { wanted } else { ty };
        if ty != wanted {
            self.mismatch(written.span, wanted, ty);
        }
        (ty == wanted).then_some(value)
    }
}

pub fn short_circuit(mut left: Code, when: bool, right: Code) -> Code {
    match as_constant(&left) {
        Some(known) if (known != 0) != when => return right,
        Some(_) => {}
        None => left.push(Item::ShortCircuit { when, rest: right }),
    }
    left
}
