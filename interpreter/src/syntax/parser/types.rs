//! Types as they are written.

use super::Parser;
use crate::message;
use crate::syntax::ast::*;

impl Parser<'_> {
    pub(super) fn ty(&mut self) -> Type {
        let start = self.span();
        let kind = self.nested(Self::type_kind).unwrap_or(TypeKind::Broken);
        Type { kind, span: self.since(start) }
    }

    fn type_kind(&mut self) -> TypeKind {
        if self.is("packed") && ["array", "record"].contains(&self.spelling(1)) {
            self.bump();
        }
        match (self.spelling(0), self.spelling(1)) {
            ("array", _) => self.array(),
            ("record", _) => self.record(),
            ("mailbox", "[" | "of") => self.mailbox(),
            ("string", "[") => {
                self.at += 2;
                let length = self.expression();
                self.expect("]");
                TypeKind::String(Box::new(length))
            }
            ("channel", "of") => {
                self.at += 2;
                TypeKind::Channel(Box::new(self.ty()))
            }
            ("(", _) if self.is_name(1) && [",", ")"].contains(&self.spelling(2)) => {
                self.bump();
                let values = self.separated(",", Self::name);
                self.expect(")");
                TypeKind::Enumeration(values)
            }
            (_, next)
                if self.is_name(0) && !["..", "+", "-", "*", "div", "mod"].contains(&next) =>
            {
                TypeKind::Named(self.name())
            }
            _ if self.starts_expression(0) => self.range(),
            _ => {
                self.expected(message!("a-type"));
                TypeKind::Broken
            }
        }
    }

    fn range(&mut self) -> TypeKind {
        let low = self.sum();
        if !self.eat("..") {
            self.error(low.span, message!("range-needs-bounds"));
            return TypeKind::Broken;
        }
        TypeKind::Range(Box::new(low), Box::new(self.sum()))
    }

    fn array(&mut self) -> TypeKind {
        self.bump();
        self.expect_correcting("[", &["("]);
        let mut indices = self.separated(",", Self::ty);
        self.expect_correcting("]", &[")"]);
        while self.eat("[") {
            indices.extend(self.separated(",", Self::ty));
            self.expect("]");
        }
        self.expect("of");
        TypeKind::Array(indices, Box::new(self.ty()))
    }

    fn record(&mut self) -> TypeKind {
        let opener = self.bump();
        let mut fields = Vec::new();
        while self.is_name(0) {
            let names = self.separated(",", Self::mapped_name);
            self.expect(":");
            fields.push((names, self.ty()));
            if !self.is("end") {
                self.expect(";");
            }
        }
        self.close("end", opener);
        TypeKind::Record(fields)
    }

    /// Skips Pascal-FC's `at 16#80` and `at offset 2`, which place things in hardware that is not here.
    pub(super) fn skip_mapping(&mut self) {
        if self.is("at") && self.starts_expression(1) {
            self.bump();
            self.eat("offset");
            self.sum();
        }
    }

    pub(super) fn mapped_name(&mut self) -> Name {
        let name = self.name();
        self.skip_mapping();
        name
    }

    /// `mailbox[4] of integer lossy 2`, and the same after `inbox`.
    pub(super) fn mailbox(&mut self) -> TypeKind {
        let word = self.bump();
        let capacity = self.eat("[").then(|| {
            let capacity = self.expression();
            self.expect("]");
            Box::new(capacity)
        });
        if capacity.is_none() {
            self.error(word, message!("mailbox-needs-capacity", word = &self.text[word.range()]));
        }
        self.expect("of");
        let item = Box::new(self.ty());
        let losses = self.eat("lossy").then(|| Box::new(self.sum()));
        capacity.map_or(TypeKind::Broken, |capacity| TypeKind::Mailbox { capacity, losses, item })
    }
}
