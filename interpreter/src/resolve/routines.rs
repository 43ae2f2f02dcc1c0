//! Procedures, functions and processes.

use super::scope::Symbol;
use super::tree::{Body, Kind, Statement};
use super::{Context, Resolver};
use crate::pcode::{self, Field, MailboxKind, RoutineId, Type, TypeId, Variable, VariableId};
use crate::syntax::ast::{self, Name, RoutineKind};
use crate::{Span, limits, message};
use std::collections::HashMap;
use std::rc::Rc;

#[derive(Clone, Debug, Default)]
pub struct Signature {
    pub span: Span,
    pub parameters: Rc<[Parameter]>,
    pub result: Option<VariableId>,
    pub module: Option<u32>,
    pub is_process: bool,
    pub daemon: bool,
    /// The layout of a process that can be called or sent to, and of every process type.
    pub process_type: Option<TypeId>,
    /// The one object of such a process, if it is not a type.
    pub object: Option<VariableId>,
    /// The parameters of each entry, in the order of the fields.
    pub entries: Vec<Rc<[Parameter]>>,
    pub guarded: bool,
    /// It has a guard or a `requeue`, so a call from within its resource could not keep the lock.
    pub outside_only: bool,
    pub inside_calls: Vec<Span>,
    pub awaits_body: bool,
    pub result_assigned: bool,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub name: Name,
    pub ty: TypeId,
    pub by_reference: bool,
    pub is_const: bool,
}

pub fn same_parameters(one: &[Parameter], other: &[Parameter]) -> bool {
    let same = |(a, b): (&Parameter, &Parameter)| {
        a.by_reference == b.by_reference
            && (a.ty == b.ty || a.ty == TypeId::UNKNOWN || b.ty == TypeId::UNKNOWN)
    };
    one.len() == other.len() && one.iter().zip(other).all(same)
}

impl Resolver<'_> {
    pub(super) fn new_routine(&mut self, name: String, parent: Option<RoutineId>) -> RoutineId {
        self.tables.routines.push(pcode::Routine { name, parent, ..pcode::Routine::default() });
        self.signatures.push(Signature { module: self.context.module, ..Signature::default() });
        self.bodies.push(Body::default());
        self.bodies.len() as RoutineId - 1
    }

    pub(super) fn in_routine<T>(
        &mut self,
        routine: RoutineId,
        resolve: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let context = Context { routine, module: self.context.module, ..Context::default() };
        let outer = std::mem::replace(&mut self.context, context);
        let result = resolve(self);
        self.context = outer;
        result
    }

    /// The current routine and those it is nested in, innermost first.
    pub(super) fn enclosing_routines(&self) -> impl Iterator<Item = RoutineId> + '_ {
        std::iter::successors(Some(self.context.routine), |&routine| {
            self.tables.routines[routine as usize].parent
        })
    }

    pub(super) fn routine_heading(&mut self, written: &ast::Routine) -> RoutineId {
        let name = &written.name;
        let parameters = self.parameters(&written.parameters);
        if let Some(routine) = self.forward_declaration(name).filter(|_| written.block.is_some()) {
            self.complete_forward(routine, written, parameters);
            return routine;
        }
        let parent = (!self.at_outer_level()).then_some(self.context.routine);
        let routine = self.new_routine(self.text(name.span), parent);
        let result = match (written.kind, &written.result) {
            (RoutineKind::Function, Some(result)) => {
                let ty = self.ty(result);
                Some(if self.uncopyable(ty, result.span).is_none() { ty } else { TypeId::UNKNOWN })
            }
            (RoutineKind::Function, None) => {
                self.error(
                    name.span,
                    message!("function-needs-result", name = self.text(name.span)),
                );
                Some(TypeId::UNKNOWN)
            }
            (_, Some(result)) => {
                self.error(result.span, message!("procedure-has-no-result"));
                None
            }
            (_, None) => None,
        };
        self.signatures[routine as usize].span = name.span;
        self.signatures[routine as usize].awaits_body = written.block.is_none();
        self.lay_out_frame(routine, parameters, result);
        let symbol = self.process_heading(routine, written).unwrap_or(Symbol::Routine(routine));
        self.declare(name, symbol);
        routine
    }

    fn forward_declaration(&self, name: &Name) -> Option<RoutineId> {
        let routine = match self.scopes.last()?.names.get(&name.key)?.symbol {
            Symbol::Routine(routine) => routine,
            Symbol::Type(ty) => self.process_routine(ty)?,
            _ => return None,
        };
        self.signatures[routine as usize].awaits_body.then_some(routine)
    }

    pub(super) fn process_routine(&self, ty: TypeId) -> Option<RoutineId> {
        match self.types()[ty] {
            Type::Process { routine, .. } => Some(routine),
            _ => None,
        }
    }

    /// The second heading may repeat the first, or leave out its parameters and result.
    fn complete_forward(
        &mut self,
        routine: RoutineId,
        written: &ast::Routine,
        parameters: Vec<Parameter>,
    ) {
        let entries: Vec<_> =
            written.entries.iter().map(|entry| self.parameters(&entry.parameters)).collect();
        let result = written.result.as_ref().map(|result| self.ty(result));
        self.lookup(&written.name, false);
        let first = self.signatures[routine as usize].clone();
        let was_provided = |(entry, parameters): (&ast::Entry, &Vec<Parameter>)| {
            let field = first.process_type.and_then(|ty| self.field(ty, &entry.name.key));
            field.is_some_and(|(at, _)| same_parameters(parameters, &first.entries[at]))
        };
        let same_entries = entries.len() == first.entries.len()
            && written.entries.iter().zip(&entries).all(was_provided);
        if !(parameters.is_empty() || same_parameters(&parameters, &first.parameters))
            || !(entries.is_empty() || same_entries)
            || (written.kind == RoutineKind::Function) != first.result.is_some()
            || (result.is_some() && result != first.result.map(|result| self.variable(result).ty))
        {
            self.error(written.name.span, message!("heading-differs"))
                .label(first.span, message!("first-declared-here"));
        } else if !parameters.is_empty() {
            for (parameter, &id) in
                parameters.iter().zip(&self.tables.routines[routine as usize].variables)
            {
                let variable = &mut self.tables.variables[id as usize];
                variable.name = self.source.slice(parameter.name.span).to_owned();
            }
            self.signatures[routine as usize].parameters = parameters.into();
        }
        self.signatures[routine as usize].awaits_body = false;
        if let Some(word) = written.daemon {
            self.note_use("daemon", word);
            self.signatures[routine as usize].daemon = true;
        }
    }

    pub(super) fn check_forwards(&mut self) {
        let names = self.scopes.last().into_iter().flat_map(|scope| &scope.names);
        let names = names.map(|(key, binding)| Name { key: key.clone(), span: binding.span });
        let unfinished: Vec<_> =
            names.filter(|name| self.forward_declaration(name).is_some()).collect();
        for name in unfinished {
            self.error(name.span, message!("forward-without-body", name = self.text(name.span)));
        }
    }

    pub(super) fn parameters(&mut self, groups: &[ast::Parameter]) -> Vec<Parameter> {
        let mut parameters = Vec::new();
        for group in groups {
            let ty = self.ty(&group.ty);
            let mut by_reference = group.by_reference || ty == TypeId::STRING;
            if !by_reference && let Some(error) = self.uncopyable(ty, group.ty.span) {
                error.hint(message!("pass-by-reference"));
                by_reference = true;
            }
            parameters.extend(group.names.iter().map(|name| Parameter {
                name: name.clone(),
                ty,
                by_reference,
                is_const: group.is_const,
            }));
        }
        let cells: u64 =
            parameters.iter().map(|parameter| u64::from(self.parameter_size(parameter))).sum();
        if cells > limits::MEMORY_CELLS as u64 {
            self.error(
                parameters[0].name.span,
                message!("too-much-memory", limit = limits::MEMORY_CELLS),
            );
            parameters.iter_mut().for_each(|parameter| parameter.ty = TypeId::UNKNOWN);
        }
        parameters
    }

    pub(super) fn parameter_size(&self, parameter: &Parameter) -> u32 {
        if parameter.by_reference {
            1 + u32::from(self.is_open_array(parameter.ty))
        } else {
            self.types().size(parameter.ty)
        }
    }

    pub(super) fn lay_out_frame(
        &mut self,
        routine: RoutineId,
        parameters: Vec<Parameter>,
        result: Option<TypeId>,
    ) {
        let cells: u32 = parameters.iter().map(|parameter| self.parameter_size(parameter)).sum();
        let mut offset = -(cells as i32);
        for parameter in &parameters {
            self.tables.routines[routine as usize]
                .variables
                .push(self.tables.variables.len() as VariableId);
            let variable = Variable {
                name: self.text(parameter.name.span),
                span: parameter.name.span,
                ty: parameter.ty,
                routine: Some(routine),
                offset,
                by_reference: parameter.by_reference,
                is_constant: false,
                is_mains_own: false,
                module: None,
            };
            let last_index = self.is_open_array(parameter.ty).then(|| Variable {
                name: String::new(),
                ty: TypeId::INTEGER,
                offset: offset + 1,
                by_reference: false,
                ..variable
            });
            self.tables.variables.extend([variable].into_iter().chain(last_index));
            offset += self.parameter_size(parameter) as i32;
        }
        let (name, span) = (
            self.tables.routines[routine as usize].name.clone(),
            self.signatures[routine as usize].span,
        );
        let result = result
            .map(|ty| self.in_routine(routine, |resolver| resolver.allocate(name, span, ty, true)));
        let layout = &mut self.tables.routines[routine as usize];
        (layout.parameter_cells, layout.result_cells) = (cells, layout.local_cells);
        let signature = &mut self.signatures[routine as usize];
        (signature.parameters, signature.result) = (parameters.into(), result);
    }

    /// Gives a process its layout. A process type is declared as a type.
    fn process_heading(&mut self, routine: RoutineId, written: &ast::Routine) -> Option<Symbol> {
        let span = written.name.span;
        let is_type = written.kind == RoutineKind::ProcessType;
        let is_process = is_type || written.kind == RoutineKind::Process;
        let addressable = !written.entries.is_empty() || written.inbox.is_some();
        self.signatures[routine as usize].is_process = is_process;
        self.signatures[routine as usize].daemon = written.daemon.is_some();
        if let Some(word) = written.daemon {
            self.note_use("daemon", word);
        }
        if addressable && !is_process {
            self.error(span, message!("entries-need-process"));
        }
        if (is_type || addressable) && self.scopes.len() > 1 {
            self.error(span, message!("only-at-top-level", what = message!("type-process")));
        }
        if !(is_type || addressable || (is_process && self.has_inboxes && self.scopes.len() == 1)) {
            return None;
        }
        let (mut fields, mut positions) = (Vec::new(), HashMap::new());
        for (offset, entry) in (1..).zip(&written.entries) {
            self.note_use("entry", entry.name.span);
            if positions.insert(entry.name.key.clone(), fields.len()).is_some() {
                self.error(
                    entry.name.span,
                    message!("declared-twice", name = self.text(entry.name.span)),
                );
            }
            let parameters = self.parameters(&entry.parameters);
            self.signatures[routine as usize].entries.push(parameters.into());
            fields.push(Field { name: self.text(entry.name.span), offset, ty: TypeId::ENTRY });
        }
        if let Some(ty) =
            written.inbox.as_ref().and_then(|inbox| self.mailbox_type(inbox, MailboxKind::Inbox))
        {
            fields.push(Field { name: "inbox".to_owned(), offset: fields.len() as u32 + 1, ty });
        }
        let ty = self.tables.types.add(Type::Process { routine, fields });
        self.members.insert(ty, positions);
        self.signatures[routine as usize].process_type = Some(ty);
        if !is_type {
            self.signatures[routine as usize].object =
                Some(self.allocate(self.text(span), span, ty, false));
        }
        is_type.then_some(Symbol::Type(ty))
    }

    pub(super) fn declare_parameters(&mut self, routine: RoutineId) {
        let variables = self.tables.routines[routine as usize].variables.clone();
        for (parameter, variable) in
            self.signatures[routine as usize].parameters.clone().iter().zip(variables)
        {
            self.declare_parameter(parameter, variable);
        }
    }

    /// What the `first` heading of the routine says need not be repeated with its body.
    pub(super) fn routine_body(
        &mut self,
        routine: RoutineId,
        written: &ast::Routine,
        first: &ast::Routine,
    ) {
        let Some(block) = &written.block else { return };
        let heading = written.atomic.or(written.daemon).unwrap_or(written.name.span);
        self.outline.blocks.push(heading.to(block.end));
        let (guard, atomic) =
            (written.guard.as_ref().or(first.guard.as_ref()), written.atomic.or(first.atomic));
        let spelling =
            |guard: &ast::Expression| self.text(guard.span).to_lowercase().replace(' ', "");
        if first.guard.as_ref().is_some_and(|first| Some(spelling(first)) != guard.map(spelling)) {
            self.error(written.name.span, message!("heading-differs"))
                .label(first.name.span, message!("first-declared-here"));
        }
        if let (Some(word), None) = (written.guarded.or(first.guarded), guard) {
            self.error(word, message!("guarded-needs-when"));
        }
        let is_resource_routine = self.at_outer_level() && self.current_resource().is_some();
        self.bodies[routine as usize] = self.in_routine(routine, |resolver| {
            resolver.in_scope(|resolver| {
                let hides = |it: &Parameter| resolver.find(&it.name.key).is_some();
                let guard_first = resolver.rules().guard_precedes_parameters
                    && resolver.signatures[routine as usize].parameters.iter().any(hides);
                if !guard_first {
                    resolver.declare_parameters(routine);
                }
                let mut statements =
                    resolver.routine_guard(guard, written.name.span, is_resource_routine);
                if guard_first {
                    resolver.declare_parameters(routine);
                }
                let body = resolver.block(block);
                statements.extend(resolver.maybe_atomic(atomic, body.statements, block));
                Body { statements, end: body.end }
            })
        });
        let signature = &self.signatures[routine as usize];
        let gives_value =
            signature.result.is_some_and(|it| self.variable(it).ty != TypeId::UNKNOWN);
        if gives_value && !signature.result_assigned {
            let name = self.text(written.name.span);
            self.diagnostics.warning(written.name.span, message!("result-never-set", name = name));
        }
    }

    fn maybe_atomic(
        &mut self,
        word: Option<Span>,
        statements: Vec<Statement>,
        block: &ast::Block,
    ) -> Vec<Statement> {
        let Some(word) = word else { return statements };
        self.note_use("atomic", word);
        if self.signatures[self.context.routine as usize].outside_only
            && self.has_requeue_since(block.begin)
        {
            self.error(word, message!("requeue-inside-bracket"));
        }
        vec![super::guarded::atomic(
            block.begin,
            Kind::Block(statements).at(block.begin.to(block.end)),
            block.end,
        )]
    }
}
