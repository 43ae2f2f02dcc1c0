//! Types as they are written.

use super::{CParser, bare, built_in_type, by_one, integer, named_type};
use crate::message;
use crate::syntax::ast::*;
use crate::syntax::lexer::Kind;

const INTEGER_WORDS: &[&str] = &["int", "long", "short", "signed", "unsigned"];

impl CParser<'_> {
    pub(super) fn is_number_type(&self, ahead: usize) -> bool {
        let word = self.spelling(ahead);
        INTEGER_WORDS.contains(&word) || ["char", "float", "double"].contains(&word)
    }

    pub(super) fn number_type(&mut self) -> Type {
        let (start, mut key) = (self.origin(), "int");
        while self.is_number_type(0) {
            match self.spelling(0) {
                "char" => key = "char",
                "float" | "double" => key = "double",
                _ => {}
            }
            self.bump();
        }
        built_in_type(key, start)
    }

    /// Whether a type with something in brackets starts here.
    pub(super) fn starts_generic_type(&self, ahead: usize) -> bool {
        match (self.spelling(ahead), self.spelling(ahead + 1)) {
            ("channel" | "mailbox", "<") => true,
            ("string", "[") => self.is_name(self.past_brackets(ahead + 1)),
            _ => false,
        }
    }

    /// None for `void`.
    pub(super) fn base_type(&mut self) -> Option<Type> {
        if self.eat("void") {
            return None;
        }
        if self.is_number_type(0) && self.spelling(1) != "<" {
            return Some(self.number_type());
        }
        let start = self.span();
        let kind = self.nested(Self::type_kind).unwrap_or(TypeKind::Broken);
        Some(Type { kind, span: self.since(start) })
    }

    /// A type that values can have.
    pub(super) fn value_type(&mut self) -> Type {
        let span = self.span();
        let ty = self.base_type();
        self.unless_void(ty, span)
    }

    pub(super) fn unless_void(&mut self, ty: Option<Type>, span: crate::Span) -> Type {
        ty.unwrap_or_else(|| {
            self.error_in_passing(span, message!("c-void-has-no-values"));
            Type { kind: TypeKind::Broken, span }
        })
    }

    fn type_kind(&mut self) -> TypeKind {
        match (self.spelling(0), self.spelling(1)) {
            ("struct" | "enum", _) => self.tagged(),
            ("mailbox", "<") => self.mailbox(),
            ("int" | "char", "<") => {
                self.at += 2;
                let low = Box::new(self.sum());
                self.expect("..");
                let high = Box::new(self.sum());
                self.close_angle();
                TypeKind::Range(low, high)
            }
            ("string", "[") => {
                self.at += 2;
                let length = Box::new(self.expression());
                self.expect("]");
                TypeKind::String(length)
            }
            ("channel", "<") => {
                self.at += 2;
                let item = self.item_type();
                self.close_angle();
                TypeKind::Channel(item)
            }
            _ if self.is_name(0) => TypeKind::Named(self.name()),
            _ => {
                self.expected(message!("a-type"));
                TypeKind::Broken
            }
        }
    }

    /// Takes a `>`, which may be the first half of the `>>` in `channel<int<0..3>>`.
    fn close_angle(&mut self) {
        if self.is(">>") {
            let at = self.at;
            self.tokens[at].kind = Kind::Fixed(">");
        } else {
            self.expect(">");
        }
    }

    fn item_type(&mut self) -> Box<Type> {
        let span = self.span();
        Box::new(self.base_type().unwrap_or(built_in_type("synchronous", span)))
    }

    /// `mailbox<int, 4, lossy 2>`, and the same after `inbox`.
    pub(super) fn mailbox(&mut self) -> TypeKind {
        let word = self.bump();
        self.expect("<");
        let item = self.item_type();
        let capacity = self.eat(",").then(|| Box::new(self.sum()));
        if capacity.is_none() {
            let message = message!("c-mailbox-needs-capacity", word = &self.text[word.range()]);
            self.error(word, message);
        }
        let losses = self.eat(",").then(|| {
            self.expect("lossy");
            Box::new(self.sum())
        });
        self.close_angle();
        capacity.map_or(TypeKind::Broken, |capacity| TypeKind::Mailbox { capacity, losses, item })
    }

    /// A `struct` or an `enum`. Its tag is an ordinary name of a type, as in C++.
    fn tagged(&mut self) -> TypeKind {
        let is_struct = self.is("struct");
        let start = self.bump();
        let tag = (!self.is("{")).then(|| self.name());
        if let Some(tag) = tag.clone().filter(|_| !self.is("{")) {
            return TypeKind::Named(tag);
        }
        let opener = self.bump();
        let kind = if is_struct { self.fields() } else { self.enumerators() };
        self.close_brace(opener);
        let Some(tag) = tag else { return kind };
        self.note_name(&tag, true);
        let ty = Type { kind, span: self.since(start) };
        self.hoisted.push(Declaration::Type(tag.clone(), ty));
        TypeKind::Named(tag)
    }

    fn fields(&mut self) -> TypeKind {
        let mut fields = Vec::new();
        while !self.at_end() && !self.is("}") && !self.starts_definition() {
            let before = self.at;
            self.eat("volatile");
            let base = self.value_type();
            for Declarator { name, ty, initial } in self.declarators(base) {
                if let Some(initial) = initial {
                    self.error_in_passing(initial.span, message!("c-field-initialiser"));
                }
                self.note_name(&name, false);
                fields.push((vec![name], ty));
            }
            self.semicolon();
            if self.at == before {
                self.bump();
            }
        }
        TypeKind::Record(fields)
    }

    /// With values of its own choosing, an `enum` is just `int` and some constants.
    fn enumerators(&mut self) -> TypeKind {
        let start = self.span();
        let mut values = Vec::new();
        while values.is_empty() || (self.eat(",") && !self.is("}")) {
            values.push((self.name(), self.eat("=").then(|| self.expression())));
        }
        values.iter().for_each(|(name, _)| self.note_name(name, false));
        if values.iter().all(|(_, value)| value.is_none()) {
            return TypeKind::Enumeration(values.into_iter().map(|(name, _)| name).collect());
        }
        let mut previous: Option<Name> = None;
        for (name, value) in values {
            let span = name.span;
            let next = previous.replace(name.clone()).map_or(integer(0, span), |previous| {
                let kind = ExpressionKind::Designator(Box::new(bare(previous, span)));
                by_one(Expression { kind, span }, Operator::Add)
            });
            self.hoisted.push(Declaration::Constant(name, value.unwrap_or(next)));
        }
        built_in_type("int", start).kind
    }

    /// Gives a type a hidden name, so that several declarators can share it.
    pub(super) fn share(&mut self, ty: Type) -> Name {
        let span = match ty.kind {
            TypeKind::Named(name) => return name,
            TypeKind::Record(_) | TypeKind::Enumeration(_) => {
                let at = self.tokens.partition_point(|token| token.span.start < ty.span.start);
                self.tokens.get(at).map_or(ty.span, |word| word.span)
            }
            _ => ty.span,
        };
        let name = Name { key: format!("#{}", self.at), span };
        self.hoisted.push(Declaration::Type(name.clone(), ty));
        name
    }

    /// The names that follow a type, each with its sizes and its first value.
    pub(super) fn declarators(&mut self, base: Type) -> Vec<Declarator> {
        let is_char = is_char(&base);
        let mut written = self.list(|it| {
            let is_pointer = is_char && it.eat("*");
            if it.is_any(&["*", "&"]) {
                it.complain(message!("c-no-pointers"));
                while it.eat("*") || it.eat("&") {}
            }
            let (name, mut sizes, initial) = (it.name(), it.sizes(), it.initialiser());
            it.hidden_pointers.extend(it.pointers.take(&name.key));
            let holds_text = is_char
                && !is_pointer
                && (Self::is_text(initial.as_ref()) || it.strings.contains(&name.key));
            let is_string = is_pointer || (holds_text && sizes.pop().is_some());
            (name, sizes, initial, is_string)
        });
        if let [(.., false)] = written[..] {
            let (name, sizes, initial, _) = written.remove(0);
            return vec![Declarator {
                ty: self.array(base, sizes, initial.as_ref()),
                name,
                initial,
            }];
        }
        let base = self.share(base);
        let typed = |(name, sizes, initial, is_string): (_, _, Option<Expression>, _)| {
            let element = if is_string {
                built_in_type("string", base.span)
            } else {
                named_type(base.clone())
            };
            let ty = self.array(element, sizes, initial.as_ref());
            Declarator { name, ty, initial }
        };
        written.into_iter().map(typed).collect()
    }

    /// Whether an initialiser is a string, or a list of them.
    fn is_text(initial: Option<&Expression>) -> bool {
        match initial.map(|initial| &initial.kind) {
            Some(ExpressionKind::List(items)) => Self::is_text(items.first()),
            Some(ExpressionKind::Text(text)) => text.chars().count() != 1,
            Some(ExpressionKind::C(form)) => matches!(**form, CExpression::Text(_)),
            _ => false,
        }
    }

    /// `[3]` as the range 0..2, `[1..3]` as it is, and `[]` as a broken type.
    pub(super) fn sizes(&mut self) -> Vec<Type> {
        let mut sizes = Vec::new();
        while self.is("[") {
            let opener = self.bump();
            let bounds = (!self.is("]")).then(|| {
                let first = self.expression();
                match self.eat("..") {
                    true => (first, self.expression()),
                    false => (integer(0, first.span), by_one(first, Operator::Subtract)),
                }
            });
            self.close("]", opener);
            let range = |(low, high)| TypeKind::Range(Box::new(low), Box::new(high));
            sizes.push(Type {
                kind: bounds.map_or(TypeKind::Broken, range),
                span: self.since(opener),
            });
        }
        sizes
    }

    pub(super) fn array(
        &mut self,
        element: Type,
        mut sizes: Vec<Type>,
        initial: Option<&Expression>,
    ) -> Type {
        let Some(last) = sizes.last() else { return element };
        let span = element.span.to(last.span);
        for (at, size) in sizes.iter_mut().enumerate() {
            match (&size.kind, initial.map(|initial| &initial.kind)) {
                (TypeKind::Broken, Some(ExpressionKind::List(items))) if at == 0 => {
                    let bound = |value| Box::new(integer(value, size.span));
                    size.kind = TypeKind::Range(bound(0), bound(items.len() as i64 - 1));
                }
                (TypeKind::Broken, _) => {
                    self.error_in_passing(size.span, message!("c-array-needs-size"))
                }
                _ => {}
            }
        }
        Type { kind: TypeKind::Array(sizes, Box::new(element)), span }
    }

    fn initialiser(&mut self) -> Option<Expression> {
        if self.is("(") && matches!(self.token(1).kind, Kind::Integer(_)) {
            return Some(self.operand());
        }
        if !self.is_any(&["=", ":="]) {
            return None;
        }
        self.expect_correcting("=", &[":="]);
        Some(self.initial_value())
    }

    fn initial_value(&mut self) -> Expression {
        let opener = self.span();
        if !self.eat("{") {
            return self.expression();
        }
        let items = self.nested(|it| {
            let mut items = Vec::new();
            while !it.is("}") {
                items.push(it.initial_value());
                if !it.eat(",") {
                    break;
                }
            }
            items
        });
        self.close("}", opener);
        Expression {
            kind: items.map_or(ExpressionKind::Broken, ExpressionKind::List),
            span: self.since(opener),
        }
    }
}

pub fn is_char(ty: &Type) -> bool {
    matches!(&ty.kind, TypeKind::Named(name) if name.key == "char")
}

pub struct Declarator {
    pub name: Name,
    pub ty: Type,
    pub initial: Option<Expression>,
}
