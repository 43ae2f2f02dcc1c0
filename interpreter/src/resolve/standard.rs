//! The routines of standard Pascal.

use super::Resolver;
use super::expressions::{binary, unary};
use super::tree::{Code, Item, Kind, Statement, Value};
use crate::message;
use crate::pcode::{Arithmetic, Function, IoOp, Op, SyncOp, TypeId};
use crate::syntax::ast::{Argument, Designator};

impl Resolver<'_> {
    pub(super) fn numeric_function(&mut self, name: &str, call: &Designator) -> Option<Value> {
        let (argument_type, function, ty) = match name {
            "odd" => (TypeId::INTEGER, Function::Odd, TypeId::BOOLEAN),
            "trunc" => (TypeId::REAL, Function::Trunc, TypeId::INTEGER),
            "round" => (TypeId::REAL, Function::Round, TypeId::INTEGER),
            "sqrt" => (TypeId::REAL, Function::Sqrt, TypeId::REAL),
            "sin" => (TypeId::REAL, Function::Sin, TypeId::REAL),
            "cos" => (TypeId::REAL, Function::Cos, TypeId::REAL),
            "arctan" => (TypeId::REAL, Function::Arctan, TypeId::REAL),
            "exp" => (TypeId::REAL, Function::Exp, TypeId::REAL),
            _ => (TypeId::REAL, Function::Ln, TypeId::REAL),
        };
        let [argument] = self.exactly(call)?;
        let code = unary(self.typed(argument, argument_type), Op::Function(function), call.span);
        Some(Value { ty, code })
    }

    /// Those that take more than one type, or need more than one instruction.
    pub(super) fn general_function(&mut self, name: &str, call: &Designator) -> Option<Value> {
        let ([argument], span) = (self.exactly(call)?, call.span);
        let within = |resolver: &Self, ty, code| {
            let (low, high) = resolver.types().bounds(ty)?;
            Some(Value { ty, code: unary(code, Op::CheckRange { low, high }, span) })
        };
        match name {
            "abs" | "sqr" => {
                let Value { ty, code } = self.number(argument);
                let function = match (name, ty) {
                    ("abs", TypeId::REAL) => Function::AbsReal,
                    ("abs", _) => Function::Abs,
                    (_, TypeId::REAL) => Function::SqrReal,
                    _ => Function::Sqr,
                };
                Some(Value { ty, code: unary(code, Op::Function(function), span) })
            }
            "ord" => Some(Value { ty: TypeId::INTEGER, ..self.ordinal(argument) }),
            "chr" => {
                let code = self.typed(argument, TypeId::INTEGER);
                within(self, TypeId::CHAR, code)
            }
            "random" => {
                let mut code = self.typed(argument, TypeId::INTEGER);
                if self.rules().random_includes_bound {
                    code = unary(code, Op::Function(Function::Abs), span);
                    code =
                        binary(code, vec![Item::Constant(1)], Op::Integer(Arithmetic::Add), span);
                }
                code.push(Item::Op(Op::Random, span));
                Some(Value { ty: TypeId::INTEGER, code })
            }
            _ => {
                let Value { ty, code } = self.ordinal(argument);
                let step = if name == "succ" { Arithmetic::Add } else { Arithmetic::Subtract };
                within(self, ty, binary(code, vec![Item::Constant(1)], Op::Integer(step), span))
            }
        }
    }

    /// Pascal-FC lets an implementation ignore `priority`.
    pub(super) fn no_operation(&mut self, name: &str, call: &Designator) -> Option<Value> {
        if name == "null" {
            return self.exactly(call).map(|[]| Value::nothing(Vec::new()));
        }
        let [level] = self.exactly(call)?;
        let mut code = self.typed(level, TypeId::INTEGER);
        code.push(Item::Op(Op::Drop(1), call.span));
        Some(Value::nothing(code))
    }

    pub(super) fn input_test(&mut self, name: &str, call: &Designator) -> Option<Value> {
        let [] = self.exactly(call)?;
        let op = if name == "eof" { IoOp::Eof } else { IoOp::Eoln };
        Some(Value { ty: TypeId::BOOLEAN, code: vec![Item::Op(Op::Io(op), call.span)] })
    }

    pub(super) fn write(&mut self, name: &str, call: &Designator) -> Option<Value> {
        let mut code: Code = call.arguments().iter().flat_map(|it| self.written_item(it)).collect();
        code.extend((name == "writeln").then_some(Item::Op(Op::Io(IoOp::WriteLine), call.span)));
        Some(Value::nothing(code))
    }

    fn written_item(&mut self, argument: &Argument) -> Code {
        self.refuse_match(argument);
        let value = self.value(&argument.value);
        let Value { ty, mut code } = self.as_printed(value, argument.value.span);
        let simple = [
            TypeId::REAL,
            TypeId::TEXT,
            TypeId::STRING,
            TypeId::BITSET,
            TypeId::PROCESS_ID,
            TypeId::UNKNOWN,
        ]
        .contains(&ty);
        if !simple && self.types().bounds(ty).is_none() {
            self.error(
                argument.value.span,
                message!("cannot-be-written", what = self.describe(ty)),
            );
        }
        if let Some(decimals) =
            argument.format.get(1).filter(|_| ty != TypeId::REAL && ty != TypeId::UNKNOWN)
        {
            self.error(decimals.span, message!("decimals-need-real"));
        }
        for format in &argument.format {
            code.extend(self.typed(format, TypeId::INTEGER));
        }
        code.push(Item::Op(
            Op::Io(IoOp::Write { ty, format: argument.format.len() as u8 }),
            argument.value.span,
        ));
        code
    }

    pub(super) fn read(&mut self, name: &str, call: &Designator) -> Option<Kind> {
        let mut statements: Vec<Statement> = Vec::new();
        for argument in self.counted(call, 0..=usize::MAX).unwrap_or_default() {
            let Some(place) = self.reference(argument) else { continue };
            let ty = self.types().base(place.ty);
            let (op, readable): (_, &[_]) = match name {
                "nbread" => (Op::Sync(SyncOp::Poll(ty)), &[TypeId::INTEGER, TypeId::CHAR]),
                _ => (
                    Op::Io(IoOp::Read(ty)),
                    &[TypeId::INTEGER, TypeId::REAL, TypeId::CHAR, TypeId::BOOLEAN, TypeId::STRING],
                ),
            };
            if !readable.contains(&ty) {
                self.error(
                    argument.span,
                    message!(
                        "cannot-be-read",
                        name = self.text(call.name.span),
                        what = self.describe(ty)
                    ),
                );
                continue;
            }
            let read = Value { ty, code: vec![Item::Op(op, argument.span)] };
            let code = self.convert(read, place.ty, argument.span);
            statements.push(Kind::Assign(place, code).at(call.span));
        }
        statements
            .extend((name == "readln").then(|| {
                Kind::Do(vec![Item::Op(Op::Io(IoOp::ReadLine), call.span)]).at(call.span)
            }));
        Some(Kind::Block(statements))
    }
}
