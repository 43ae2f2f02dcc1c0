//! Functions and processes.

use super::declarations::Members;
use super::types::is_char;
use super::{CParser, built_in_type};
use crate::syntax::ast::*;
use crate::{Span, message};
use std::collections::HashSet;

/// No heading has more words before its name.
const LONGEST_HEADING: usize = 8;

const TYPE_WORDS: &[&str] = &["void", "struct", "enum", "const", "static", "extern", "volatile"];

impl CParser<'_> {
    /// How far ahead the name is, if the heading of a function starts here.
    pub(super) fn function_name(&self) -> Option<usize> {
        let is_type_word = |at| self.is_number_type(at) || TYPE_WORDS.contains(&self.spelling(at));
        let is_word =
            |at| self.is_name(at) || is_type_word(at) || (at > 0 && self.spelling(at) == "*");
        let at = (0..LONGEST_HEADING).find(|&at| !is_word(at))?.checked_sub(1)?;
        // `semaphore s(1);` is a variable, and `initialsem(s, 1);` a statement.
        let is_heading =
            if at == 0 { self.after_brackets(1) == "{" } else { !self.is_integer(at + 2) };
        (self.is_name(at) && self.spelling(at + 1) == "(" && is_heading).then_some(at)
    }

    /// `main`, or a monitor's `init`.
    pub(super) fn main_block(&mut self, members: &mut Members) {
        self.at += self.function_name().unwrap_or(0);
        let span = self.bump();
        if let Some(first) = members.body.replace(span) {
            let message = message!("declared-twice", name = &self.text[span.range()]);
            if let Some(error) = self.error(span, message) {
                error.label(first, message!("first-declared-here"));
            }
        }
        if self.is("(") {
            self.at += self.past_brackets(0);
        }
        let opener = self.open_body();
        let declarations = std::mem::take(&mut members.block.declarations);
        members.block = Block { declarations, ..self.function_body(opener) };
    }

    fn open_body(&mut self) -> Span {
        let opener = self.span();
        self.misaligned = None;
        self.expect("{");
        opener
    }

    fn function_body(&mut self, opener: Span) -> Block {
        let braced = self.braced(opener);
        let end = braced.end;
        let body =
            Statement { kind: StatementKind::C(CStatement::Body(braced)), span: opener.to(end) };
        Block { declarations: Vec::new(), body: vec![body], begin: opener, end }
    }

    pub(super) fn function(&mut self, members: &mut Members) {
        let name_at = self.at + self.function_name().unwrap_or(0);
        let (mut routine, is_typed) = self.heading(name_at);
        members.block.declarations.append(&mut self.hoisted);
        let is_new = members.functions.insert(routine.name.key.clone());
        if self.is(";") && self.spelling(1) == "{" {
            let span = self.bump();
            if let Some(error) = self.error(span, message!("c-semicolon-before-body")) {
                error.fix("");
            }
        }
        let provides = self.eat("provides");
        if provides
            || self.is("{")
            || (!self.is(";") && self.token(0).indent > self.tokens[name_at].indent)
        {
            let opener = self.open_body();
            self.process_interface(&mut routine);
            self.returns_value = false;
            if provides {
                self.close_brace(opener);
            } else {
                routine.block = Some(self.function_body(opener));
            }
        } else {
            self.semicolon();
        }
        self.pointers.clear();
        // With no type written, a function gives an `int` if it gives anything.
        if !is_typed
            && routine.kind == RoutineKind::Procedure
            && self.returns_value
            && routine.block.is_some()
        {
            routine.kind = RoutineKind::Function;
            routine.result = Some(built_in_type("int", routine.name.span));
        }
        if (is_new && routine.name.key != "main") || routine.block.is_some() {
            members.block.declarations.push(Declaration::Routine(Box::new(routine)));
        }
    }

    /// Also tells whether it has a type, `void` included.
    fn heading(&mut self, name_at: usize) -> (Routine, bool) {
        let (mut kind, mut atomic, mut daemon, mut guarded) =
            (RoutineKind::Procedure, None, None, None);
        while self.at < name_at {
            match self.spelling(0) {
                "atomic" => atomic = Some(self.span()),
                "daemon" => daemon = Some(self.span()),
                "guarded" => guarded = Some(self.span()),
                "process" => kind = RoutineKind::Process,
                "type" if kind == RoutineKind::Process => kind = RoutineKind::ProcessType,
                "static" | "extern" | "inline" | "const" => {}
                _ => break,
            }
            self.bump();
        }
        let is_typed = self.at < name_at;
        let result = is_typed.then(|| self.base_type()).flatten();
        if self.at < name_at {
            if self.is("*") {
                self.complain(message!("c-no-pointers"));
            } else {
                self.expected(message!("a-token", token = "("));
            }
            self.at = name_at;
        }
        if result.is_some() && kind == RoutineKind::Procedure {
            kind = RoutineKind::Function;
        }
        let Entry { name, parameters } = self.signature(true);
        self.note_name(&name, false);
        let (guard, entries) = (self.guard(), Vec::new());
        let (inbox, block) = (None, None);
        (
            Routine {
                kind,
                name,
                atomic,
                daemon,
                guarded,
                parameters,
                result,
                guard,
                entries,
                inbox,
                block,
            },
            is_typed,
        )
    }

    fn process_interface(&mut self, routine: &mut Routine) {
        loop {
            if self.is("entry") && self.is_name(1) && self.spelling(2) == "(" {
                self.bump();
                routine.entries.push(self.entry().0);
            } else if self.is("inbox") && self.spelling(1) == "<" && routine.inbox.is_none() {
                let start = self.span();
                routine.inbox = Some(Type { kind: self.mailbox(), span: self.since(start) });
            } else {
                return;
            }
            self.semicolon();
        }
    }

    /// Also gives its pointer parameters, which are in scope only in an `accept`.
    pub(super) fn entry(&mut self) -> (Entry, HashSet<String>) {
        let outer = std::mem::take(&mut self.pointers);
        let entry = self.signature(false);
        (entry, std::mem::replace(&mut self.pointers, outer))
    }

    /// A name and its parameters. Those of an entry must give the sizes of their arrays.
    fn signature(&mut self, is_function: bool) -> Entry {
        let (name, opener) = (self.name(), self.span());
        let mut parameters = Vec::new();
        if self.eat("(") {
            if self.is("void") && self.spelling(1) == ")" {
                self.bump();
            } else if !self.is(")") {
                let mut position = 0;
                parameters = self.list(|it| {
                    let indexed =
                        it.indexed.get(&name.key).is_some_and(|it| it.contains(&position));
                    position += 1;
                    it.parameter(is_function, is_function && indexed)
                });
            }
            if !self.is(")") {
                self.expected(message!("a-token", token = ")"));
                self.skip_to(&[")", "{", "}"]);
                self.keep_quiet();
            }
            self.close(")", opener);
        }
        parameters.iter().flat_map(|it| &it.names).for_each(|name| self.note_name(name, false));
        Entry { name, parameters }
    }

    fn parameter(&mut self, may_be_open: bool, is_indexed: bool) -> Parameter {
        let mut is_const = false;
        while self.is_any(&["const", "volatile"]) {
            is_const |= self.is("const");
            self.bump();
        }
        let base = self.value_type();
        is_const |= self.eat("const");
        let is_pointer = self.eat("*");
        let is_reference = !is_pointer && self.eat("&");
        // A prototype need not name its parameters.
        let unnamed = Name { key: String::new(), span: base.span };
        let name = if self.is_any(&[",", ")", "["]) { unnamed } else { self.name() };
        let mut sizes = self.sizes();
        let is_unsized = matches!(sizes[..], [Type { kind: TypeKind::Broken, .. }]);
        let is_text = if is_indexed {
            false
        } else if is_pointer {
            !self.dereferenced.contains(&name.key)
        } else {
            is_unsized || (sizes.len() == 1 && self.strings.contains(&name.key))
        };
        if is_char(&base) && is_text {
            return Parameter {
                names: vec![name],
                by_reference: true,
                is_const,
                ty: built_in_type("string", base.span),
            };
        }
        let lacks_size = matches!(sizes.first(), Some(Type { kind: TypeKind::Broken, .. }));
        if may_be_open && (lacks_size || (is_pointer && is_indexed && sizes.is_empty())) {
            let span = self.since(base.span);
            let element = self.array(base, sizes.split_off(usize::from(lacks_size)), None);
            let ty = Type { kind: TypeKind::OpenArray(Box::new(element)), span };
            return Parameter { names: vec![name], by_reference: true, is_const, ty };
        }
        if is_pointer {
            self.pointers.insert(name.key.clone());
        }
        let by_reference = is_pointer || is_reference || !sizes.is_empty();
        Parameter { names: vec![name], by_reference, is_const, ty: self.array(base, sizes, None) }
    }
}
