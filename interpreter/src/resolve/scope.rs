//! Names and what they stand for.

use super::routines::Parameter;
use super::{Declared, DeclaredKind, Reference, Resolver, builtins, c};
use crate::pcode::{Cell, RoutineId, TypeId, VariableId};
use crate::syntax::ast::Name;
use crate::syntax::lookalikes::{disguised_letter, is_disguised};
use crate::{Span, message};
use std::collections::BTreeMap;

const SPECIFICATION_WORDS: &[&str] = &[
    "assert",
    "atomic",
    "critical",
    "noncritical",
    "trying",
    "progress",
    "invariant",
    "possible",
    "terminates",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Symbol {
    Constant(TypeId, Cell),
    Type(TypeId),
    Variable(VariableId),
    /// A field of a shared record, inside its region.
    Field {
        variable: VariableId,
        offset: u32,
        ty: TypeId,
    },
    Routine(RoutineId),
    Module(u32),
    Builtin(&'static str),
    /// Two modules export it.
    Ambiguous,
    /// Already complained about.
    Unknown,
}

#[derive(Clone, Copy, Debug)]
pub struct Binding {
    pub symbol: Symbol,
    pub span: Span,
    /// Its place in the order of declaration.
    pub number: usize,
}

#[derive(Default)]
pub struct Scope {
    pub names: BTreeMap<String, Binding>,
    /// Routines of modules, callable by their bare name unless something else has it.
    pub exported: BTreeMap<String, Binding>,
    /// The shared variable whose region this is.
    pub region: Option<VariableId>,
}

impl Resolver<'_> {
    pub(super) fn declare(&mut self, name: &Name, symbol: Symbol) {
        if name.key.is_empty() {
            return;
        }
        let (depth, spelling) = (self.scopes.len() - 1, self.text(name.span));
        if let Some(&earlier) = self.scopes[depth].names.get(&name.key)
            && earlier.symbol != Symbol::Unknown
        {
            let first = message!("first-declared-here");
            self.error(name.span, message!("declared-twice", name = spelling))
                .label(earlier.span, first);
            return;
        }
        if is_disguised(&spelling) {
            let message = message!("mixed-scripts", name = &spelling);
            self.diagnostics.warning(name.span, message).hint = disguised_letter(&spelling);
        }
        if SPECIFICATION_WORDS.contains(&name.key.as_str()) {
            self.diagnostics
                .warning(name.span, message!("hides-specification-word", name = spelling));
        }
        self.bind(&name.key, name.span, symbol);
        let kind = match symbol {
            Symbol::Constant(..) => DeclaredKind::Constant,
            Symbol::Type(_) => DeclaredKind::Type,
            Symbol::Routine(_) => DeclaredKind::Routine,
            Symbol::Module(_) => DeclaredKind::Module,
            _ => DeclaredKind::Variable,
        };
        let declared = Declared { name: name.key.clone(), span: name.span, depth, kind };
        self.outline.declarations.push(declared);
    }

    pub(super) fn declare_parameter(&mut self, parameter: &Parameter, variable: VariableId) {
        let at = self.outline.declarations.len();
        self.declare(&parameter.name, Symbol::Variable(variable));
        if parameter.is_const {
            self.fixed.read_only.insert(variable);
        }
        if let Some(declared) = self.outline.declarations.get_mut(at) {
            declared.kind = DeclaredKind::Parameter { by_reference: parameter.by_reference };
        }
    }

    /// Gives a name a meaning that the program did not spell out.
    pub(super) fn bind(&mut self, key: &str, span: Span, symbol: Symbol) {
        let number = self.outline.declarations.len();
        if let Some(scope) = self.scopes.last_mut() {
            scope.names.insert(key.to_owned(), Binding { symbol, span, number });
        }
    }

    pub(super) fn in_scope<T>(&mut self, resolve: impl FnOnce(&mut Self) -> T) -> T {
        self.scopes.push(Scope::default());
        let result = resolve(self);
        self.scopes.pop();
        result
    }

    /// What the program itself has declared under this name.
    pub(super) fn find(&self, key: &str) -> Option<Binding> {
        let inner = self.scopes[1..].iter().rev().find_map(|scope| {
            scope.names.get(key).copied().or_else(|| self.shared_field(scope.region?, key))
        });
        let top = [&self.scopes[0].names, &self.scopes[0].exported].map(|names| names.get(key));
        inner.or(top.into_iter().flatten().copied().find(|binding| binding.number < self.horizon))
    }

    /// A field of a shared record, unless it would hide the record itself.
    pub(super) fn shared_field(&self, variable: VariableId, key: &str) -> Option<Binding> {
        let record = self.variable(variable);
        let (_, field) = self.field(record.ty, key)?;
        let symbol = Symbol::Field { variable, offset: field.offset, ty: field.ty };
        let binding = Binding { symbol, span: record.span, number: 0 };
        (record.name.to_lowercase() != key).then_some(binding)
    }

    /// Processes may name each other whatever their order.
    fn find_later_process(&self, key: &str) -> Option<Binding> {
        self.scopes[0].names.get(key).copied().filter(|binding| match binding.symbol {
            Symbol::Routine(routine) => self.signatures[routine as usize].is_process,
            Symbol::Variable(variable) => self.types().holds_processes(self.variable(variable).ty),
            _ => false,
        })
    }

    pub(super) fn is_builtin(&self, name: &Name, builtin: &str) -> bool {
        name.key == builtin && self.find(&name.key).is_none()
    }

    pub(super) fn lookup(&mut self, name: &Name, may_change: bool) -> Symbol {
        let builtin = if self.is_c() { c::find } else { builtins::find }(&name.key);
        // `p` and `v` are likelier to be a process declared further on than a semaphore operation used as one.
        let later = || {
            self.find_later_process(&name.key)
                .filter(|_| builtin.is_none() || !self.is_called(name))
        };
        if let Some(binding) = self.find(&name.key).or_else(later) {
            self.outline.references.push(Reference {
                span: name.span,
                declaration: binding.span,
                may_change,
            });
            if binding.symbol == Symbol::Ambiguous {
                self.error(name.span, message!("ambiguous-export", name = self.text(name.span)));
                return Symbol::Unknown;
            }
            return binding.symbol;
        }
        if let Some((word, symbol)) = builtin {
            self.note_use(word, name.span);
            return symbol;
        }
        if !name.key.is_empty() {
            self.report_unknown(name);
            self.bind(&name.key, name.span, Symbol::Unknown);
        }
        Symbol::Unknown
    }

    pub(super) fn is_called(&self, name: &Name) -> bool {
        self.source.text()[name.span.end as usize..].trim_start().starts_with('(')
    }

    /// Checks that a word used as a construct has not been declared as something else.
    pub(super) fn construct(&mut self, word: &Name, construct: &'static str) {
        self.note_use(construct, word.span);
        if let Some(binding) = self.find(&word.key) {
            self.error(word.span, message!("construct-is-hidden", word = construct))
                .label(binding.span, message!("declared-here"));
        }
    }
}
