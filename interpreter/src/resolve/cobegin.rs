//! `cobegin`: each statement becomes the start of a process.

use super::Resolver;
use super::guarded::sync;
use super::places::Meaning;
use super::routines::{Parameter, same_parameters};
use super::scope::Symbol;
use super::statements::counted_loop;
use super::tree::{Body, Code, Item, Kind, Place, Statement};
use crate::pcode::values::identity_offset;
use crate::pcode::{CobeginOp, Op, RoutineId, SyncOp, TypeId};
use crate::syntax::ast::{self, Designator, Name, StatementKind};
use crate::{Span, message, shortened};
use std::rc::Rc;

/// How much of its text names a process that is not a call.
const EXCERPT: usize = 24;

impl Resolver<'_> {
    pub(super) fn cobegin(&mut self, branches: &[ast::Statement], span: Span, coend: Span) -> Kind {
        self.note_use("cobegin", span);
        if self.context.module.is_some() {
            self.error(span, message!("cobegin-inside-module"));
        }
        let mut statements = if self.rules().starts_by_name {
            self.activations(branches, span)
        } else {
            branches.iter().map(|branch| self.branch(branch, &mut Vec::new(), false)).collect()
        };
        let end = [CobeginOp::Start, CobeginOp::Coend].map(|op| sync(SyncOp::Cobegin(op), coend));
        statements.extend(end);
        Kind::Block(statements)
    }

    /// The statements of Pascal-FC's `cobegin`, which the parent runs itself.
    fn activations(&mut self, written: &[ast::Statement], span: Span) -> Vec<Statement> {
        if std::mem::replace(&mut self.context.activating, true) {
            self.error(span, message!("cobegin-inside-activation"));
        }
        for branch in written {
            if let StatementKind::Call(call) = &branch.kind
                && let Some(Symbol::Routine(routine)) =
                    self.find(&call.name.key).map(|it| it.symbol)
                && !self.signatures[routine as usize].is_process
            {
                let name = self.text(call.name.span);
                self.diagnostics
                    .warning(call.span, message!("procedure-is-not-started", name = name));
            }
        }
        let statements = self.enclosed(span, true, |resolver| resolver.statements(written));
        self.context.activating = false;
        statements
    }

    pub(super) fn is_startable(&self, meaning: &Meaning) -> bool {
        match meaning {
            Meaning::Routine(routine) => self.signatures[*routine as usize].is_process,
            Meaning::Place(place) => self.types().holds_processes(place.ty),
            _ => false,
        }
    }

    /// `indices` are those of the `for`s around the branch.
    pub(super) fn branch(
        &mut self,
        written: &ast::Statement,
        indices: &mut Vec<(Name, Place)>,
        daemon: bool,
    ) -> Statement {
        if let Some(statement) = self.c_branch(written, indices, daemon) {
            return statement;
        }
        let span = written.span;
        let kind = match &written.kind {
            StatementKind::Empty => return Kind::Block(Vec::new()).at(span),
            StatementKind::Daemon(body) => {
                self.note_use("daemon", span);
                return self.branch(body, indices, true);
            }
            StatementKind::For(head, body) => {
                self.outline.statements.push(span);
                let count = self.count(head);
                let outer = indices.len();
                indices.extend(
                    count.iter().map(|count| (head.variable.clone(), count.variable.clone())),
                );
                let body = self.branch(body, indices, daemon);
                indices.truncate(outer);
                counted_loop(count, body)
            }
            StatementKind::Call(call) if self.starts_directly(call) => {
                self.outline.statements.push(span);
                let meaning = self.meaning(call, false);
                Kind::Do(self.start(meaning, call, indices, daemon))
            }
            _ => Kind::Do(self.start_statement(written, indices, daemon)),
        };
        kind.at(span)
    }

    /// Whether the parent can evaluate the arguments and start the child in the routine itself.
    fn starts_directly(&self, call: &Designator) -> bool {
        let ends_in_field = matches!(call.selectors.last(), Some(ast::Selector::Field(_)));
        match self.find(&call.name.key).map(|binding| binding.symbol) {
            Some(Symbol::Routine(_) | Symbol::Variable(_)) => !ends_in_field,
            Some(Symbol::Module(_)) => true,
            _ => false,
        }
    }

    /// A routine's parameters, but by value where a reference would be to something that the next
    /// round of a `for` overwrites: its index, or the temporary that a string is worked out in.
    fn parameters_for_child(
        &self,
        routine: RoutineId,
        call: &Designator,
        indices: &[(Name, Place)],
    ) -> Rc<[Parameter]> {
        let declared = &self.signatures[routine as usize].parameters;
        // A short call, which is an error, must not cost as much as a long heading.
        if call.arguments().len() != declared.len() {
            return declared.clone();
        }
        let mut parameters = declared.to_vec();
        for (parameter, argument) in parameters.iter_mut().zip(call.arguments()) {
            let variable =
                argument.value.as_designator().filter(|it| self.is_of_type(it, parameter.ty));
            parameter.by_reference &= match variable {
                Some(variable) => indices.iter().all(|(index, _)| index.key != variable.name.key),
                None => parameter.ty != TypeId::STRING || indices.is_empty(),
            };
        }
        parameters.into()
    }

    pub(super) fn start(
        &mut self,
        meaning: Meaning,
        call: &Designator,
        indices: &[(Name, Place)],
        daemon: bool,
    ) -> Code {
        let (routine, object) = match meaning {
            Meaning::Routine(routine) => (
                routine,
                self.signatures[routine as usize]
                    .object
                    .map(|object| self.whole(object, call.span)),
            ),
            Meaning::Place(place) => match self.process_routine(place.ty) {
                Some(routine) => (routine, Some(place)),
                None if self.types().holds_processes(place.ty) => {
                    self.error(
                        call.span,
                        message!("start-each-process", name = self.text(call.name.span)),
                    );
                    return Vec::new();
                }
                None => return self.call(Meaning::Place(place), call).code,
            },
            other => return self.call(other, call).code,
        };
        // Without an identity, processes of one type are interchangeable, which the checker exploits.
        let object = object.filter(|_| self.has_inboxes || self.is_addressable(routine));
        let mut code = object.map_or(vec![Item::Constant(0)], |object| self.identity(object));
        let parameters = self.parameters_for_child(routine, call, indices);
        code.extend(self.arguments_as(routine, &parameters, call, true));
        let daemon = daemon || self.signatures[routine as usize].daemon;
        let needs_wrapper = !self.diagnostics.has_errors()
            && (self.foreign_module(routine).is_some()
                || !same_parameters(&parameters, &self.signatures[routine as usize].parameters));
        let routine = if needs_wrapper {
            self.wrapper(routine, parameters.to_vec(), call.span)
        } else {
            routine
        };
        code.push(Item::Spawn { routine, daemon, span: call.span });
        code
    }

    /// The `processid` of a process object.
    pub(super) fn identity(&self, object: Place) -> Code {
        let tag = Item::Op(Op::Offset(identity_offset(object.ty)), object.span);
        vec![Item::Address(object), tag]
    }

    /// A routine that passes its parameters on to another, taking the lock if that is a module's.
    fn wrapper(&mut self, inner: RoutineId, parameters: Vec<Parameter>, span: Span) -> RoutineId {
        let layout = &self.tables.routines[inner as usize];
        let wrapper = self.new_routine(layout.name.clone(), layout.parent);
        self.lay_out_frame(wrapper, parameters, None);
        let pass = |(&variable, parameter): (&u32, &Parameter)| {
            let place = self.whole(variable, span);
            let last_index = self.is_open_array(place.ty).then(|| self.last_index(variable, span));
            let pass = if parameter.by_reference { Item::Address } else { Item::Load };
            [pass(place)].into_iter().chain(last_index)
        };
        let variables = self.tables.routines[wrapper as usize].variables.iter();
        let mut code: Code =
            variables.zip(&*self.signatures[inner as usize].parameters).flat_map(pass).collect();
        code.extend(self.invoke(inner, span));
        self.bodies[wrapper as usize] =
            Body { statements: vec![Kind::Do(code).at(span)], end: span };
        wrapper
    }

    /// Wraps any other statement in a routine of its own, with a copy of each index.
    fn start_statement(
        &mut self,
        written: &ast::Statement,
        indices: &[(Name, Place)],
        daemon: bool,
    ) -> Code {
        let span = written.span;
        let words: Vec<_> = self.source.slice(span).split_whitespace().take(EXCERPT).collect();
        let name = shortened(&words.join(" "), EXCERPT);
        let routine = self.new_routine(name, Some(self.context.routine));
        let copy = |(name, place): &(Name, Place)| Parameter {
            name: name.clone(),
            ty: place.ty,
            by_reference: false,
            is_const: false,
        };
        self.lay_out_frame(routine, indices.iter().map(copy).collect(), None);
        let statement = self.in_routine(routine, |resolver| {
            resolver.in_scope(|resolver| {
                for ((name, index), copy) in
                    indices.iter().zip(resolver.tables.routines[routine as usize].variables.clone())
                {
                    resolver.bind(
                        &name.key,
                        resolver.variable(index.variable).span,
                        Symbol::Variable(copy),
                    );
                }
                let statement = resolver.statement(written);
                resolver.check_labels();
                statement
            })
        });
        self.bodies[routine as usize] =
            Body { statements: vec![statement], end: super::guarded::end_of(written) };
        let copies = indices.iter().map(|(_, index)| Item::Load(index.clone()));
        [Item::Constant(0)]
            .into_iter()
            .chain(copies)
            .chain([Item::Spawn { routine, daemon, span }])
            .collect()
    }
}
