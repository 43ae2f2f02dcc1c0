//! Monitors and resources: data that only their own routines may touch.

use super::Resolver;
use super::scope::{Binding, Scope, Symbol};
use super::suggest::did_you_mean;
use super::tree::{Code, Item, Kind, Statement};
use crate::pcode::{self, MonitorOp, Op, RegionOp, RoutineId, SyncOp, TypeId};
use crate::syntax::ast::{self, Designator, Name};
use crate::{Span, message};

#[derive(Default)]
pub struct Module {
    /// A shared variable counts as a resource.
    pub is_resource: bool,
    /// The routine that initialises it.
    pub body: RoutineId,
    pub scope: Scope,
}

impl Resolver<'_> {
    pub(super) fn new_module(&mut self, name: &Name, lock: TypeId) -> u32 {
        let variable = self.allocate(self.text(name.span), name.span, lock, false);
        let id = self.modules.len() as u32;
        self.tables.variables[variable as usize].module = Some(id);
        let address = self.variable(variable).offset as u32;
        self.tables.modules.push(pcode::Module {
            name: self.text(name.span),
            lock: address,
            invariants: Vec::new(),
        });
        self.modules.push(Module { is_resource: lock == TypeId::REGION, ..Module::default() });
        id
    }

    /// Declares a module, and gives the statement that initialises it.
    pub(super) fn module(&mut self, written: &ast::Module) -> Option<Statement> {
        let name = &written.name;
        let (word, lock) = if written.is_resource {
            ("resource", TypeId::REGION)
        } else {
            ("monitor", TypeId::MONITOR)
        };
        self.note_use(word, name.span);
        self.outline.blocks.push(name.span.to(written.block.end));
        if self.scopes.len() > 1 {
            self.error(name.span, message!("only-at-top-level", what = self.describe(lock)));
            self.declare(name, Symbol::Unknown);
            return None;
        }
        let id = self.new_module(name, lock);
        self.declare(name, Symbol::Module(id));
        self.context.module = Some(id);
        let body = self.new_routine(self.text(name.span), None);
        self.modules[id as usize].body = body;
        self.scopes.push(Scope::default());
        self.bodies[body as usize] =
            self.in_routine(body, |resolver| resolver.block(&written.block));
        self.modules[id as usize].scope = self.scopes.pop().unwrap_or_default();
        self.context.module = None;
        self.export(id, written.exports.as_deref());
        self.check_inside_calls(body);
        let needed = !self.bodies[body as usize].statements.is_empty()
            || !self.tables.modules[id as usize].invariants.is_empty();
        needed.then(|| Kind::Do(self.invoke(body, name.span)).at(name.span))
    }

    fn export(&mut self, module: u32, listed: Option<&[Name]>) {
        let mut routines = self.modules[module as usize].scope.names.clone();
        routines.retain(|_, binding| matches!(binding.symbol, Symbol::Routine(_)));
        for name in listed.unwrap_or_default() {
            if !routines.contains_key(&name.key) {
                self.error(
                    name.span,
                    message!("export-is-no-routine", name = self.text(name.span)),
                );
            }
        }
        if let Some(listed) = listed {
            routines = listed.iter().filter_map(|name| routines.remove_entry(&name.key)).collect();
        }
        for (key, binding) in &routines {
            let outside = self.scopes[0].exported.entry(key.clone());
            outside.and_modify(|clash| clash.symbol = Symbol::Ambiguous).or_insert(*binding);
        }
        self.modules[module as usize].scope.exported = routines;
    }

    fn check_inside_calls(&mut self, first: RoutineId) {
        let guarded =
            self.signatures[first as usize..].iter().filter(|signature| signature.outside_only);
        for span in guarded.flat_map(|signature| signature.inside_calls.clone()).collect::<Vec<_>>()
        {
            self.error(span, message!("guarded-called-inside"));
        }
    }

    /// What `module.name` stands for: from outside, only a routine.
    pub(super) fn member(&mut self, module: u32, name: &Name, may_change: bool) -> Symbol {
        let is_inside = self.context.module == Some(module);
        let scope = if is_inside { &self.scopes[1] } else { &self.modules[module as usize].scope };
        let visible = if is_inside { &scope.names } else { &scope.exported };
        if let Some(&Binding { symbol, span, .. }) = visible.get(&name.key) {
            self.outline.references.push(super::Reference {
                span: name.span,
                declaration: span,
                may_change: may_change && is_inside,
            });
            return symbol;
        }
        if let Some(&binding) = scope.names.get(&name.key) {
            self.report_private(name, module, binding);
            return Symbol::Unknown;
        }
        let meant = self.suggest(&name.key, visible.keys().map(String::as_str));
        let owner = self.tables.modules[module as usize].name.clone();
        let error = self.error(
            name.span,
            message!("no-such-member", owner = owner, name = self.text(name.span)),
        );
        did_you_mean(error, meant.as_deref());
        Symbol::Unknown
    }

    pub(super) fn report_private(&mut self, name: &Name, module: u32, binding: Binding) {
        let (typed, module) =
            (self.text(name.span), self.tables.modules[module as usize].name.clone());
        let hint = match binding.symbol {
            Symbol::Routine(_) => message!("private-routine-hint", module = &module),
            Symbol::Variable(variable)
                if self.innermost_element(self.variable(variable).ty) == TypeId::CONDITION =>
            {
                message!("private-condition-hint", module = &module)
            }
            _ => message!("private-variable-hint", module = &module),
        };
        self.error(name.span, message!("private-to-module", name = typed, module = module))
            .hint(hint)
            .label(binding.span, message!("declared-here"));
    }

    pub(super) fn current_resource(&self) -> Option<u32> {
        self.context.module.filter(|&module| self.modules[module as usize].is_resource)
    }

    /// The call of a routine whose arguments are on the stack. From outside its module, that takes the lock.
    pub(super) fn invoke(&mut self, routine: RoutineId, span: Span) -> Code {
        let call = Item::Call(routine, span);
        let Some(module) = self.foreign_module(routine) else {
            self.signatures[routine as usize].inside_calls.push(span);
            return vec![call];
        };
        let (enter, leave) = if self.modules[module as usize].is_resource {
            (SyncOp::Region(RegionOp::Enter, module), SyncOp::Region(RegionOp::Leave, module))
        } else {
            (SyncOp::Monitor(MonitorOp::Enter, module), SyncOp::Monitor(MonitorOp::Leave, module))
        };
        let enter = [Item::sync(enter, span)].into_iter().chain(self.admission(routine, span));
        enter.chain([call, Item::sync(leave, span)]).collect()
    }

    /// A resource's routine with no guard is admitted by its caller, so that a guard can call it
    /// without that counting as a change.
    fn admission(&self, routine: RoutineId, span: Span) -> Option<Item> {
        let signature = &self.signatures[routine as usize];
        let module = signature.module.filter(|&it| self.modules[it as usize].is_resource)?;
        (!signature.guarded).then(|| Item::sync(SyncOp::Region(RegionOp::Admit, module), span))
    }

    pub(super) fn foreign_module(&self, routine: RoutineId) -> Option<u32> {
        self.signatures[routine as usize]
            .module
            .filter(|&module| self.context.module != Some(module))
    }

    /// What a guarded routine does first: wait until its guard holds.
    pub(super) fn routine_guard(
        &mut self,
        guard: Option<&ast::Expression>,
        span: Span,
        is_resource_routine: bool,
    ) -> Vec<Statement> {
        let Some(guard) = guard else { return Vec::new() };
        let Some(resource) = self.current_resource().filter(|_| is_resource_routine) else {
            self.error(guard.span, message!("guard-outside-resource"));
            return Vec::new();
        };
        let signature = &mut self.signatures[self.context.routine as usize];
        (signature.guarded, signature.outside_only) = (true, true);
        self.await_guard(resource, Some(guard), span)
    }

    pub(super) fn has_requeue_since(&self, start: Span) -> bool {
        self.outline
            .uses
            .iter()
            .rev()
            .take_while(|it| it.span.start >= start.start)
            .any(|it| it.word == "requeue")
    }

    pub(super) fn requeue(&mut self, target: &Designator, span: Span) -> Kind {
        self.note_use("requeue", span);
        let current = self.context.routine;
        let is_procedure = |resolver: &Self, routine: RoutineId| {
            resolver.signatures[routine as usize].result.is_none()
                && resolver.tables.routines[routine as usize].parent.is_none()
        };
        let Some(resource) = self
            .current_resource()
            .filter(|_| is_procedure(self, current) && !self.at_outer_level())
        else {
            self.error(span, message!("requeue-outside-resource"));
            return Kind::Do(Vec::new());
        };
        if self.context.labels.is_sealed() {
            self.error(span, message!("requeue-inside-bracket"));
        }
        self.signatures[current as usize].outside_only = true;
        let meaning = self.meaning(target, false);
        let in_resource = |routine: &RoutineId| {
            let module = self.signatures[*routine as usize].module;
            module.is_some_and(|module| self.modules[module as usize].is_resource)
                && is_procedure(self, *routine)
        };
        let Some(routine) = meaning.routine().filter(in_resource) else {
            if !meaning.is_unknown() {
                self.error(target.span, message!("requeue-needs-resource-procedure"));
            }
            return Kind::Do(Vec::new());
        };
        let mut code = self.routine_arguments(routine, target);
        let other = self.foreign_module(routine);
        for item in &code {
            let Item::Address(place) = item else { continue };
            let variable = self.variable(place.variable);
            if (variable.routine.is_some() && !variable.by_reference)
                || (other.is_some() && variable.module.is_some())
            {
                self.error(place.span, message!("requeue-passes-local"));
            }
        }
        if let Some(other) = other {
            code.push(Item::sync(SyncOp::Region(RegionOp::Leave, resource), span));
            code.push(Item::sync(SyncOp::Region(RegionOp::Enter, other), span));
            code.extend(self.admission(routine, span));
        }
        code.push(Item::Op(Op::TailCall(routine), span));
        Kind::Do(code)
    }
}
