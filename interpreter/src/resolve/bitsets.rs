//! Pascal-FC's `bitset`: a set of 0..7.

use super::Resolver;
use super::expressions::{binary, unary};
use super::tree::{Item, Value};
use crate::Span;
use crate::pcode::{BITSET_SIZE, Comparison, Op, SetOp, TypeId};
use crate::syntax::ast::{Designator, Expression, Operator};

/// The instruction of an operator that has a set on its right, and the type of its result.
pub fn set_operation(left: TypeId, operator: Operator) -> Option<(Op, TypeId)> {
    Some(match (left, operator) {
        (TypeId::INTEGER, Operator::In) => (Op::Set(SetOp::Contains), TypeId::BOOLEAN),
        (TypeId::BITSET, Operator::Add) => (Op::Set(SetOp::Union), left),
        (TypeId::BITSET, Operator::Subtract) => (Op::Set(SetOp::Difference), left),
        (TypeId::BITSET, Operator::Multiply) => (Op::Set(SetOp::Intersection), left),
        (TypeId::BITSET, Operator::Compare(it @ (Comparison::Equal | Comparison::NotEqual))) => {
            (Op::Compare(it), TypeId::BOOLEAN)
        }
        (TypeId::BITSET, Operator::Compare(it)) => (Op::Set(SetOp::Inclusion(it)), TypeId::BOOLEAN),
        _ => return None,
    })
}

impl Resolver<'_> {
    pub(super) fn set_literal(&mut self, members: &[Expression]) -> Value {
        let mut code = vec![Item::Constant(0)];
        for member in members {
            let within = Op::CheckRange { low: 0, high: BITSET_SIZE - 1 };
            let bit = unary(self.typed(member, TypeId::INTEGER), within, member.span);
            code = binary(code, bit, Op::Set(SetOp::Insert), member.span);
        }
        Value { ty: TypeId::BITSET, code }
    }

    pub(super) fn set_conversion(&mut self, name: &str, call: &Designator) -> Option<Value> {
        let [value] = self.exactly(call)?;
        Some(if name == "bits" { self.bits(value, call.span) } else { self.int(value) })
    }

    fn bits(&mut self, number: &Expression, span: Span) -> Value {
        let within = Op::CheckRange { low: 0, high: (1 << BITSET_SIZE) - 1 };
        Value { ty: TypeId::BITSET, code: unary(self.typed(number, TypeId::INTEGER), within, span) }
    }

    /// The number of a set, as in Pascal-FC, or of an ordinal value, as in BACI.
    fn int(&mut self, written: &Expression) -> Value {
        let value = self.value(written);
        if value.ty != TypeId::BITSET && self.types().bounds(value.ty).is_none() {
            self.mismatch(written.span, TypeId::INTEGER, value.ty);
        }
        Value { ty: TypeId::INTEGER, ..value }
    }
}
