//! Types as written to types as laid out.

use super::Resolver;
use super::scope::Symbol;
use crate::pcode::{Field, Mailbox, MailboxKind, Type, TypeId};
use crate::syntax::ast::{self, Name, TypeKind};
use crate::{Diagnostic, Span, limits, message};
use std::collections::HashMap;

impl Resolver<'_> {
    pub(super) fn ty(&mut self, written: &ast::Type) -> TypeId {
        let ty = match &written.kind {
            TypeKind::Broken => None,
            TypeKind::Named(name) => self.named_type(name),
            TypeKind::Range(low, high) => self.range(low, high),
            TypeKind::Enumeration(values) => Some(self.enumeration(values, written.span)),
            TypeKind::Array(indices, element) => self.array(indices, element),
            TypeKind::OpenArray(element) => Some(self.ty(element))
                .filter(|&element| element != TypeId::UNKNOWN)
                .map(|element| self.tables.types.add(Type::OpenArray(element))),
            // As in jBACI, every string has the same room, whatever it asks for.
            TypeKind::String(length) => self.natural(length).map(|_| TypeId::STRING),
            TypeKind::Record(groups) => Some(self.record(groups)),
            TypeKind::Channel(item) => {
                self.note_use("channel", written.span);
                let item = self.message_type(item);
                Some(self.tables.types.add(Type::Mailbox(Mailbox {
                    kind: MailboxKind::Channel,
                    capacity: 0,
                    losses: 0,
                    item,
                })))
            }
            TypeKind::Mailbox { .. } => self.mailbox_type(written, MailboxKind::Mailbox),
        };
        self.within_limits(ty.unwrap_or(TypeId::UNKNOWN), written.span)
    }

    fn within_limits(&mut self, ty: TypeId, span: Span) -> TypeId {
        if self.types().depth(ty) > limits::NESTING {
            self.error(span, message!("nested-too-deeply", limit = limits::NESTING));
        } else if self.types().size(ty) as usize > limits::MEMORY_CELLS {
            self.error(span, message!("too-much-memory", limit = limits::MEMORY_CELLS));
        } else {
            return ty;
        }
        TypeId::UNKNOWN
    }

    fn named_type(&mut self, name: &Name) -> Option<TypeId> {
        match self.lookup(name, false) {
            Symbol::Type(ty) => return Some(ty),
            Symbol::Unknown => {}
            Symbol::Builtin("int") => self.report_unknown(name),
            Symbol::Constant(TypeId::INTEGER, _) => {
                _ = self.error(name.span, message!("range-needs-bounds"))
            }
            _ => _ = self.error(name.span, message!("not-a-type", name = self.text(name.span))),
        }
        None
    }

    fn range(&mut self, low: &ast::Expression, high: &ast::Expression) -> Option<TypeId> {
        let (base, first) = self.constant(low)?;
        let last = self.constant_of(high, base)?;
        if self.types().bounds(base).is_none() {
            self.error(low.span, message!("needs-ordinal", found = self.describe(base)));
            return None;
        }
        if first > last {
            self.error(low.span.to(high.span), message!("empty-range", low = first, high = last));
            return None;
        }
        Some(self.tables.types.add(Type::Range { base, low: first as i32, high: last as i32 }))
    }

    fn enumeration(&mut self, names: &[Name], span: Span) -> TypeId {
        let values = names.iter().map(|name| self.text(name.span)).collect();
        let ty = self.tables.types.add(Type::Enumeration { values, declared: span.start });
        for (value, name) in (0..).zip(names) {
            self.declare(name, Symbol::Constant(ty, value));
        }
        ty
    }

    fn array(&mut self, indices: &[ast::Type], element: &ast::Type) -> Option<TypeId> {
        let index_types: Vec<_> =
            indices.iter().map(|index| (self.ty(index), index.span)).collect();
        let mut element = self.ty(element);
        for (index, span) in index_types.into_iter().rev() {
            if index == TypeId::UNKNOWN || element == TypeId::UNKNOWN {
                return None;
            }
            let Some((low, high)) = self.types().bounds(index) else {
                self.error(span, message!("needs-ordinal", found = self.describe(index)));
                return None;
            };
            let index = self.types().base(index);
            element = self.tables.types.add(Type::Array { index, low, high, element });
            if self.types().depth(element) > limits::NESTING {
                break;
            }
        }
        Some(element)
    }

    fn record(&mut self, groups: &[(Vec<Name>, ast::Type)]) -> TypeId {
        let (mut fields, mut seen, mut offset) = (Vec::new(), HashMap::new(), 0u32);
        for (names, written) in groups {
            let ty = self.ty(written);
            for name in names {
                if seen.insert(name.key.clone(), fields.len()).is_some() {
                    self.error(name.span, message!("declared-twice", name = self.text(name.span)));
                }
                fields.push(Field { name: self.text(name.span), offset, ty });
                offset = offset.saturating_add(self.types().size(ty));
            }
        }
        let ty = self.tables.types.add(Type::Record(fields));
        self.members.insert(ty, seen);
        ty
    }

    pub(super) fn mailbox_type(
        &mut self,
        written: &ast::Type,
        kind: MailboxKind,
    ) -> Option<TypeId> {
        let TypeKind::Mailbox { capacity, losses, item } = &written.kind else { return None };
        self.note_use(if kind == MailboxKind::Inbox { "inbox" } else { "mailbox" }, written.span);
        let item = self.message_type(item);
        let capacity = self.natural(capacity)?;
        let losses = losses.as_ref().map_or(Some(0), |losses| self.natural(losses))?;
        let ty = self.tables.types.add(Type::Mailbox(Mailbox { kind, capacity, losses, item }));
        Some(self.within_limits(ty, written.span))
    }

    fn natural(&mut self, expression: &ast::Expression) -> Option<u32> {
        let number = u32::try_from(self.constant_of(expression, TypeId::INTEGER)?).ok();
        if number.is_none() {
            self.error(expression.span, message!("must-not-be-negative"));
        }
        number
    }

    fn message_type(&mut self, written: &ast::Type) -> TypeId {
        let ty = self.ty(written);
        if self.uncopyable(ty, written.span).is_none() { ty } else { TypeId::UNKNOWN }
    }

    /// Complains unless values of the type can be copied.
    pub(super) fn uncopyable(&mut self, ty: TypeId, span: Span) -> Option<&mut Diagnostic> {
        let object = self.types().object_in(ty)?;
        Some(self.error(span, message!("cannot-be-copied", what = self.describe(object))))
    }

    /// The type that is left once every index is applied.
    pub(super) fn innermost_element(&self, mut ty: TypeId) -> TypeId {
        while let Type::Array { element, .. } = self.types()[ty] {
            ty = element;
        }
        ty
    }
}
