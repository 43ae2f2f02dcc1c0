//! The few functions of C's library that Pascal has no match for.

use crate::Span;
use crate::pcode::format::Conversion;
use crate::pcode::{IoOp, Op, TextOp, TypeId};
use crate::resolve::Resolver;
use crate::resolve::tree::{Code, Item, Value};
use crate::syntax::ast::{Designator, ExpressionKind};

/// Each with the word that a grader knows it by.
pub const FUNCTIONS: &[(&str, &str)] =
    &[("printf", "write"), ("puts", "write"), ("putchar", "write"), ("abort", "null")];

fn write(ty: TypeId, span: Span) -> Item {
    Item::Op(Op::Io(IoOp::Write { ty, format: 0 }), span)
}

impl Resolver<'_> {
    /// Each prints in one step, as it does under the lock of a C library.
    pub(in crate::resolve) fn library_call(
        &mut self,
        name: &str,
        call: &Designator,
    ) -> Option<Code> {
        let span = call.span;
        let (mut code, last) = match name {
            "abort" => self.exactly(call).map(|[]| (Vec::new(), Item::Op(Op::Abort, span)))?,
            "putchar" => {
                let [letter] = self.exactly(call)?;
                (self.typed(letter, TypeId::CHAR), write(TypeId::CHAR, span))
            }
            "puts" => {
                let [text] = self.exactly(call)?;
                let mut code = self.typed(text, TypeId::STRING);
                let ending = Value::constant(TypeId::CHAR, b'\n'.into());
                code.extend(self.convert(ending, TypeId::STRING, span));
                code.push(Item::Op(Op::Text(TextOp::Concatenate), span));
                (code, write(TypeId::STRING, span))
            }
            _ => match &self.counted(call, 1..=usize::MAX)?[..] {
                // Plain text need not fit in a string.
                [format] if matches!(&format.kind, ExpressionKind::Text(it) if !it.contains('%')) =>
                {
                    let Value { ty, code } = self.value(format);
                    (code, write(ty, span))
                }
                arguments => {
                    (self.formatted(arguments[0], &arguments[1..]), write(TypeId::STRING, span))
                }
            },
        };
        code.push(last);
        Some(code)
    }

    /// What `cout` prints for a value: a number for any ordinal but a character, and `%g` for a real.
    pub(in crate::resolve) fn as_printed(
        &self,
        Value { ty, mut code }: Value,
        span: Span,
    ) -> Value {
        if self.is_c() && ty == TypeId::REAL {
            code.push(Item::Op(Op::Text(TextOp::Format(Conversion::plain(b'g'))), span));
            return Value { ty: TypeId::STRING, code };
        }
        Value { ty: if ty == TypeId::CHAR { ty } else { self.promoted(ty) }, code }
    }
}
