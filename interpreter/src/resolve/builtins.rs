//! The names that every program starts with, and the standard routines among them.

use super::Resolver;
use super::baci::stroke;
use super::expressions::{binary, unary};
use super::scope::Symbol;
use super::tree::{Code, Item, Kind, Statement, Value};
use crate::message;
use crate::pcode::{Arithmetic, Function, IoOp, Op, SyncOp, TypeId};
use crate::syntax::ast::{Argument, Designator};

const TYPES: &[(&str, TypeId)] = &[
    ("integer", TypeId::INTEGER),
    ("boolean", TypeId::BOOLEAN),
    ("char", TypeId::CHAR),
    ("real", TypeId::REAL),
    ("string", TypeId::STRING),
    ("bitset", TypeId::BITSET),
    ("semaphore", TypeId::SEMAPHORE),
    ("binarysem", TypeId::BINARY_SEMAPHORE),
    ("taggedsem", TypeId::TAGGED_SEMAPHORE),
    ("condition", TypeId::CONDITION),
    ("section", TypeId::SECTION),
    ("synchronous", TypeId::SYNCHRONOUS),
    ("processid", TypeId::PROCESS_ID),
];

const CONSTANTS: &[(&str, TypeId, i32)] = &[
    ("false", TypeId::BOOLEAN, 0),
    ("true", TypeId::BOOLEAN, 1),
    ("maxint", TypeId::INTEGER, i32::MAX),
    ("any", TypeId::SYNCHRONOUS, 0),
];

const ROUTINES: &[&str] = &[
    "abs",
    "sqr",
    "odd",
    "ord",
    "chr",
    "succ",
    "pred",
    "trunc",
    "round",
    "sqrt",
    "sin",
    "cos",
    "arctan",
    "exp",
    "ln",
    "random",
    "write",
    "writeln",
    "read",
    "readln",
    "eof",
    "eoln",
    "null",
    "assert",
    "noncritical",
    "trying",
    "progress",
    "inside",
    "atomic",
    "critical",
    "invariant",
    "possible",
    "terminates",
    "wait",
    "signal",
    "initialsem",
    "tagged_wait",
    "tagged_signal",
    "waitc",
    "signalc",
    "broadcast",
    "empty",
    "test_and_set",
    "swap",
    "compare_and_swap",
    "fetch_and_add",
    "disable_interrupts",
    "enable_interrupts",
    "send",
    "receive",
    "self",
    "sleep",
    "clock",
    "stringcopy",
    "stringconcat",
    "stringcompare",
    "stringlength",
    "sprintf",
    "sscanf",
    "nbread",
    "which_proc",
    "suspend",
    "revive",
    "exit",
    "create",
    "changecolor",
    "makevisible",
    "moveto",
    "moveby",
    "postnote",
    "readnote",
    "readnoteeq",
    "removenote",
    "removenoteeq",
    "int",
    "bits",
    "priority",
];

const ALIASES: &[(&str, &str)] = &[
    ("p", "wait"),
    ("v", "signal"),
    ("swait", "wait"),
    ("ssignal", "signal"),
    ("initial", "initialsem"),
    ("delay", "waitc"),
    ("resume", "signalc"),
];

/// Every predeclared name. A program may declare any of them anew.
pub fn builtin_names() -> impl Iterator<Item = &'static str> {
    let types = TYPES.iter().map(|ty| ty.0);
    let constants = CONSTANTS.iter().map(|constant| constant.0);
    types
        .chain(constants)
        .chain(ROUTINES.iter().copied())
        .chain(ALIASES.iter().map(|alias| alias.0))
}

/// A built-in's main spelling and meaning.
pub fn find(key: &str) -> Option<(&'static str, Symbol)> {
    let key = ALIASES.iter().find(|alias| alias.0 == key).map_or(key, |alias| alias.1);
    let ty = || TYPES.iter().find(|ty| ty.0 == key).map(|&(name, ty)| (name, Symbol::Type(ty)));
    let constant = || {
        CONSTANTS
            .iter()
            .find(|it| it.0 == key)
            .map(|&(name, ty, value)| (name, Symbol::Constant(ty, value.into())))
    };
    ROUTINES
        .iter()
        .find(|name| **name == key)
        .map(|name| (*name, Symbol::Builtin(name)))
        .or_else(ty)
        .or_else(constant)
}

impl Resolver<'_> {
    /// None after an error.
    pub(super) fn builtin(&mut self, name: &'static str, call: &Designator) -> Option<Value> {
        let span = call.span;
        let (argument_type, function, ty) = match name {
            "odd" => (TypeId::INTEGER, Function::Odd, TypeId::BOOLEAN),
            "trunc" => (TypeId::REAL, Function::Trunc, TypeId::INTEGER),
            "round" => (TypeId::REAL, Function::Round, TypeId::INTEGER),
            "sqrt" => (TypeId::REAL, Function::Sqrt, TypeId::REAL),
            "sin" => (TypeId::REAL, Function::Sin, TypeId::REAL),
            "cos" => (TypeId::REAL, Function::Cos, TypeId::REAL),
            "arctan" => (TypeId::REAL, Function::Arctan, TypeId::REAL),
            "exp" => (TypeId::REAL, Function::Exp, TypeId::REAL),
            "ln" => (TypeId::REAL, Function::Ln, TypeId::REAL),
            "abs" | "sqr" | "ord" | "chr" | "succ" | "pred" | "random" => {
                return self.general_function(name, call);
            }
            "eof" | "eoln" => {
                let [] = self.exactly(call)?;
                let op = if name == "eof" { IoOp::Eof } else { IoOp::Eoln };
                return Some(Value { ty: TypeId::BOOLEAN, code: vec![Item::Op(Op::Io(op), span)] });
            }
            "write" | "writeln" => {
                let mut code: Code = call
                    .arguments()
                    .iter()
                    .flat_map(|argument| self.written_item(argument))
                    .collect();
                code.extend((name == "writeln").then_some(Item::Op(Op::Io(IoOp::WriteLine), span)));
                return Some(Value::nothing(code));
            }
            "null" => return self.exactly(call).map(|[]| Value::nothing(Vec::new())),
            // These are statements, so a value is all that they can be mistaken for here.
            "read" | "readln" | "nbread" | "send" | "receive" => {
                return Some(Value::nothing(Vec::new()));
            }
            _ if name.contains("note") => return Some(Value::nothing(Vec::new())),
            "stringcopy" | "stringconcat" | "stringcompare" | "stringlength" | "sprintf"
            | "sscanf" => return self.string_routine(name, call),
            "printf" | "puts" | "putchar" | "abort" => {
                return self.library_call(name, call).map(Value::nothing);
            }
            "which_proc" | "suspend" | "revive" | "exit" => return self.control(name, call),
            "int" => return self.exactly(call).map(|[value]| self.int(value)),
            "bits" => return self.exactly(call).map(|[number]| self.bits(number, span)),
            // Pascal-FC lets an implementation ignore it.
            "priority" => {
                let [level] = self.exactly(call)?;
                let mut code = self.typed(level, TypeId::INTEGER);
                code.push(Item::Op(Op::Drop(1), span));
                return Some(Value::nothing(code));
            }
            _ => {
                return match stroke(name) {
                    Some(stroke) => self.draw(stroke, call),
                    None => self.primitive(name, call),
                };
            }
        };
        let [argument] = self.exactly(call)?;
        Some(Value {
            ty,
            code: unary(self.typed(argument, argument_type), Op::Function(function), span),
        })
    }

    fn general_function(&mut self, name: &str, call: &Designator) -> Option<Value> {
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

    pub(super) fn read_statement(&mut self, call: &Designator, name: &str) -> Kind {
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
        Kind::Block(statements)
    }
}
