//! C's implicit conversions: booleans, characters and enumerations are all integers.

use crate::Span;
use crate::pcode::{Comparison, Function, Op, TypeId};
use crate::resolve::Resolver;
use crate::resolve::expressions::{binary, unary};
use crate::resolve::tree::{Item, Value};
use crate::syntax::ast::Operator;

impl Resolver<'_> {
    fn is_integral(&self, ty: TypeId) -> bool {
        self.types().bounds(ty).is_some()
    }

    /// The type that a value has in arithmetic.
    pub(in crate::resolve) fn promoted(&self, ty: TypeId) -> TypeId {
        if self.is_c() && self.is_integral(ty) { TypeId::INTEGER } else { ty }
    }

    /// The value as `wanted`, if C converts it so without being asked; otherwise unchanged.
    pub(in crate::resolve) fn coerce(&self, value: Value, wanted: TypeId, span: Span) -> Value {
        let (Value { ty, code }, wanted) = (value, self.types().base(wanted));
        let is_real = ty == TypeId::REAL;
        if !self.is_c() || ty == wanted || !(is_real || self.is_integral(ty)) {
            return Value { ty, code };
        }
        let code = match wanted {
            TypeId::REAL => unary(code, Op::Function(Function::Float), span),
            TypeId::BOOLEAN => {
                let compare = if is_real { Op::CompareReal } else { Op::Compare };
                binary(code, vec![Item::Constant(0)], compare(Comparison::NotEqual), span)
            }
            _ if !self.is_integral(wanted) => return Value { ty, code },
            _ if is_real => {
                let code = unary(code, Op::Function(Function::Trunc), span);
                return self.coerce(Value { ty: TypeId::INTEGER, code }, wanted, span);
            }
            TypeId::CHAR => unary(code, Op::CheckRange { low: 0, high: char::MAX as i32 }, span),
            _ => code,
        };
        Value { ty: wanted, code }
    }

    /// The operator and the operands that mean in Pascal what these mean in C.
    pub(in crate::resolve) fn c_operands(
        &self,
        operator: Operator,
        operands: [Value; 2],
        span: Span,
    ) -> (Operator, [Value; 2]) {
        if matches!(operator, Operator::And | Operator::Or) {
            return (operator, operands.map(|value| self.coerce(value, TypeId::BOOLEAN, span)));
        }
        let operands = operands.map(|value| Value { ty: self.promoted(value.ty), ..value });
        let divides_integers = self.is_c()
            && operator == Operator::Divide
            && operands.iter().all(|value| value.ty == TypeId::INTEGER);
        (if divides_integers { Operator::Div } else { operator }, operands)
    }
}
