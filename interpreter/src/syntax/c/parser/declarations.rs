//! The program, its monitors, and the declarations of variables, constants and types.

use super::CParser;
use super::concurrency::LEADING_WORDS;
use super::types::Declarator;
use crate::syntax::ast::*;
use crate::{Span, message};
use std::collections::HashSet;

const DECLARING_WORDS: &[&str] =
    &["void", "struct", "enum", "typedef", "const", "static", "volatile", "extern"];

/// What has been read of the program or of a monitor.
#[derive(Default)]
pub struct Members {
    pub in_module: bool,
    pub block: Block,
    /// Where `main` or `init` is named.
    pub body: Option<Span>,
    pub functions: HashSet<String>,
    exports: Option<Vec<Name>>,
    after_constant: bool,
}

/// All that comes before the name in a declaration.
#[derive(Default)]
pub struct Specifiers {
    is_typedef: bool,
    is_extern: bool,
    shared: bool,
    storage: Storage,
}

impl CParser<'_> {
    pub(super) fn c_program(mut self) -> Program {
        let mut members = Members::default();
        self.members(&mut members);
        if members.body.is_none() && self.diagnostics.all_mendable() {
            let span = self.previous_span();
            self.error(span, message!("c-no-main"));
        }
        Program { block: members.block, extents: self.extents }
    }

    fn members(&mut self, members: &mut Members) {
        while !self.at_end()
            && !(members.in_module && (self.is("}") || self.starts_main() || self.starts_module()))
        {
            let (before, start) = (self.at, self.span());
            self.member(members);
            let extent = self.since(start);
            self.extents.push(extent);
            if self.at == before {
                self.bump();
                self.keep_quiet();
            }
        }
    }

    fn member(&mut self, members: &mut Members) {
        let after_constant = std::mem::take(&mut members.after_constant);
        if self.has_name_on_line(1) && self.spelling(2) == "{" {
            self.mend_spelling(&["monitor", "resource", "struct"]);
        }
        if self.eat(";") {
        } else if self.is("using") && self.spelling(1) == "namespace" {
            self.skip_to(&[";"]);
        } else if self.starts_module() {
            let module = self.module();
            members.block.declarations.push(Declaration::Module(Box::new(module)));
        } else if self.starts_claim() {
            members.block.declarations.push(Declaration::Claim(self.claim()));
        } else if members.in_module && self.is("export") && self.is_name(1) {
            self.bump();
            members.exports.get_or_insert_default().extend(self.list(Self::name));
            self.semicolon();
        } else if self.starts_main() || (members.in_module && self.starts_init()) {
            self.main_block(members);
        } else if self.function_name().is_some() {
            self.function(members);
        } else if self.starts_declaration() || (self.is_name(0) && self.is_name(1)) {
            let mut declarations = self.declaration();
            for declaration in &mut declarations {
                let Declaration::Variables(it) = declaration else { continue };
                if after_constant && it.storage == Storage::Plain && it.initial.is_some() {
                    it.storage = Storage::AfterConstant;
                }
                members.after_constant =
                    matches!(it.storage, Storage::Constant | Storage::AfterConstant);
            }
            members.block.declarations.append(&mut declarations);
        } else {
            self.stray_statements();
        }
    }

    /// Reports the first of the statements and braces that stand outside any function.
    fn stray_statements(&mut self) {
        let message =
            if self.is("}") { message!("c-extra-brace") } else { message!("c-outside-function") };
        let (span, is_statement) = (self.span(), self.starts_c_statement(0));
        if is_statement || self.is("}") {
            self.unbalanced(|parser| parser.error(span, message));
        } else {
            self.expected(message!("c-a-declaration"));
        }
        while self.starts_c_statement(0)
            && !self.starts_declaration()
            && !self.starts_definition()
            && !self.starts_claim()
        {
            let before = self.at;
            self.quiet_until = self.quiet_until.max(self.tokens.len());
            self.statement();
            if self.quiet_until == self.tokens.len() {
                self.quiet_until = self.at + 1;
            }
            if self.at == before {
                break;
            }
        }
    }

    fn starts_module(&self) -> bool {
        self.is_any(&["monitor", "resource"]) && self.is_name(1) && self.spelling(2) == "{"
    }

    fn starts_init(&self) -> bool {
        self.is("init") && self.spelling(1) == "{"
    }

    fn starts_main(&self) -> bool {
        self.function_name()
            .is_some_and(|at| self.spelling(at) == "main" && self.after_brackets(at + 1) != ";")
    }

    /// Whether something with a body starts here, which cannot be inside a block.
    pub(super) fn starts_definition(&self) -> bool {
        let is_statement = self.is_any(LEADING_WORDS) && !self.is_any(&["atomic", "daemon"]);
        let has_body = |at: usize| {
            let is_typed = at > usize::from(self.is_any(&["atomic", "daemon"]));
            self.after_brackets(at + 1) == "{" && (is_typed || self.spelling(at) == "main")
        };
        let is_marked_statement = self.is_any(&["atomic", "daemon"])
            && LEADING_WORDS.contains(&self.spelling(1))
            && self.spelling(1) != "atomic";
        self.starts_module()
            || self.starts_init()
            || (!is_statement && !is_marked_statement && self.function_name().is_some_and(has_body))
    }

    fn module(&mut self) -> Module {
        let is_resource = self.is("resource");
        self.bump();
        let name = self.name();
        let opener = self.bump();
        let mut members = Members { in_module: true, ..Members::default() };
        self.members(&mut members);
        let block = Block { begin: opener, end: self.close_brace(opener), ..members.block };
        Module { is_resource, name, exports: members.exports, block }
    }

    pub(super) fn starts_declaration(&self) -> bool {
        let is_named = self.is_name(0) && !self.is_any(LEADING_WORDS);
        let is_shared = self.is("shared")
            && (self.is_number_type(1) || DECLARING_WORDS.contains(&self.spelling(1)));
        (self.is_number_type(0) && !self.is_conversion(0))
            || self.is_any(DECLARING_WORDS)
            || self.starts_generic_type(0)
            || is_shared
            || (is_named && self.has_name_on_line(1) && !["and", "or"].contains(&self.spelling(1)))
    }

    pub(super) fn specifiers(&mut self) -> Specifiers {
        let mut it = Specifiers::default();
        loop {
            match self.spelling(0) {
                "typedef" => it.is_typedef = true,
                "extern" => it.is_extern = true,
                "const" => it.storage = Storage::Constant,
                "static" if it.storage == Storage::Plain => it.storage = Storage::Static,
                "static" | "volatile" => {}
                "shared" if !self.is_name(1) || self.is_name(2) || self.starts_generic_type(1) => {
                    it.shared = true
                }
                _ => return it,
            }
            self.bump();
        }
    }

    /// Of variables, constants or types, with its `;`.
    pub(super) fn declaration(&mut self) -> Vec<Declaration> {
        if let Some(at) = self.function_name().filter(|&at| at > 0) {
            let span = self.token(at).span;
            self.error(span, message!("c-function-in-block"));
            self.skip_to(&[";", "{", "}"]);
            return Vec::new();
        }
        let mut specifiers = self.specifiers();
        // A constant may take the type of its value, with or without C++'s word for that.
        _ = specifiers.storage == Storage::Constant && self.is_name(1) && self.eat("auto");
        let is_untyped =
            specifiers.storage == Storage::Constant && self.is_name(0) && self.spelling(1) == "=";
        if is_untyped || (specifiers.storage == Storage::Constant && self.starts_named_text()) {
            return self.untyped_constant();
        }
        let defines = self.is_any(&["struct", "enum"]);
        let base = self.value_type();
        if self.eat("const") {
            specifiers.storage = Storage::Constant;
        }
        let ends = self.is(";")
            || (self.follows("}") && self.token(0).starts_line && !self.is_declarator());
        let declarators = if defines && ends {
            self.share(base);
            Vec::new()
        } else {
            self.declarators(base)
        };
        self.semicolon();
        let mut declarations = std::mem::take(&mut self.hoisted);
        declarations
            .extend(declarators.into_iter().filter_map(|it| self.declared(it, &specifiers)));
        declarations
    }

    fn is_declarator(&self) -> bool {
        self.is_name(0) && [";", ",", "[", "="].contains(&self.spelling(1))
    }

    /// After `const`: `char *greeting = "hello"`, or the same with `greeting[]`.
    fn starts_named_text(&self) -> bool {
        let next = [0, 1, 2, 3, 4].map(|ahead| self.spelling(ahead));
        matches!(next, ["char", "*", _, "=", ""])
            || (matches!(next, ["char", _, "[", "]", "="]) && self.spelling(5).is_empty())
    }

    fn untyped_constant(&mut self) -> Vec<Declaration> {
        _ = self.eat("char") && self.eat("*");
        let name = self.name();
        self.note_name(&name, false);
        _ = self.eat("[") && self.eat("]");
        self.expect("=");
        let constant = Declaration::Constant(name, self.expression());
        self.semicolon();
        vec![constant]
    }

    fn declared(&mut self, declarator: Declarator, specifiers: &Specifiers) -> Option<Declaration> {
        let (Declarator { name, ty, initial }, &Specifiers { shared, storage, .. }) =
            (declarator, specifiers);
        self.note_name(&name, specifiers.is_typedef);
        if specifiers.is_typedef {
            if let Some(initial) = initial {
                self.error_in_passing(initial.span, message!("c-typedef-initialiser"));
            }
            // As in `typedef struct Node { … } Node;`.
            let repeats_tag = matches!(&ty.kind, TypeKind::Named(tag) if tag.key == name.key);
            return (!repeats_tag).then_some(Declaration::Type(name, ty));
        }
        if specifiers.is_extern && initial.is_none() {
            return None;
        }
        if storage == Storage::Constant && initial.is_none() {
            self.error_in_passing(name.span, message!("c-constant-needs-value"));
        }
        Some(Declaration::Variables(Variables { names: vec![name], shared, ty, initial, storage }))
    }
}
