//! Blocks, and the constants, types and variables that they declare.

use super::Resolver;
use super::scope::Symbol;
use super::tree::{Body, Code, Item, Kind, Place, Statement, as_constant};
use crate::message;
use crate::pcode::{MAIN, Op, RoutineId, Type, TypeId};
use crate::syntax::ast::{self, Declaration, ExpressionKind, Storage};
use std::collections::HashMap;

/// A process whose body waits until every other process is declared.
struct Deferred<'t> {
    routine: RoutineId,
    written: &'t ast::Routine,
    first: &'t ast::Routine,
    horizon: usize,
}

impl Resolver<'_> {
    pub(super) fn program(&mut self, block: &ast::Block) {
        let has_inbox = |declaration: &Declaration| matches!(declaration, Declaration::Routine(it) if it.inbox.is_some());
        self.has_inboxes = block.declarations.iter().any(has_inbox);
        for declaration in block.declarations.iter().rev() {
            let names = declaration.names().iter();
            self.top_level_names.extend(names.map(|name| (name.key.clone(), name.span)));
        }
        self.new_routine("main".to_owned(), None);
        self.bodies[MAIN as usize] = self.block(block);
        self.check_claims();
    }

    /// The block's code: its initialisers, then its statements.
    pub(super) fn block(&mut self, block: &ast::Block) -> Body {
        let mut statements = Vec::new();
        let mut deferred = Vec::new();
        self.outline.blocks.push(block.begin.to(block.end));
        let mut first_headings: HashMap<RoutineId, &ast::Routine> = HashMap::new();
        for declaration in &block.declarations {
            match declaration {
                Declaration::Constant(name, value) => self.constant_declaration(name, value),
                Declaration::Type(name, written) => self.type_declaration(name, written),
                Declaration::Variables(variables) => self.variables(variables, &mut statements),
                Declaration::Routine(written) => {
                    let routine = self.routine_heading(written);
                    let first = *first_headings.entry(routine).or_insert(written);
                    if self.signatures[routine as usize].is_process && self.scopes.len() == 1 {
                        deferred.push(Deferred {
                            routine,
                            written,
                            first,
                            horizon: self.outline.declarations.len(),
                        });
                    } else {
                        self.routine_body(routine, written, first);
                    }
                }
                Declaration::Module(module) => statements.extend(self.module(module)),
                Declaration::Claim(claim) => self.claim(&claim.word, claim.condition.as_ref()),
            }
        }
        for Deferred { routine, written, first, horizon } in deferred {
            self.horizon = horizon;
            self.routine_body(routine, written, first);
            self.horizon = usize::MAX;
        }
        self.check_forwards();
        statements.extend(self.outermost_statements(&block.body));
        self.check_labels();
        Body { statements, end: block.end }
    }

    pub(super) fn constant_declaration(&mut self, name: &ast::Name, value: &ast::Expression) {
        let (ty, value) = self.constant(value).unwrap_or((TypeId::UNKNOWN, 0));
        self.declare(name, Symbol::Constant(ty, value));
    }

    pub(super) fn type_declaration(&mut self, name: &ast::Name, written: &ast::Type) {
        let ty = self.ty(written);
        self.tables.types.give_name(ty, self.source.slice(name.span));
        self.declare(name, Symbol::Type(ty));
    }

    /// Whether declarations here are the program's or a module's, and not a routine's.
    pub(super) fn at_outer_level(&self) -> bool {
        let module_body = self.context.module.map(|module| self.modules[module as usize].body);
        self.context.routine == module_body.unwrap_or(MAIN)
    }

    pub(super) fn variables(
        &mut self,
        variables: &ast::Variables,
        statements: &mut Vec<Statement>,
    ) {
        let ty = self.ty(&variables.ty);
        let (span, local) =
            (variables.ty.span, !self.at_outer_level() && variables.storage != Storage::Static);
        let in_monitor =
            self.context.module.is_some_and(|module| !self.modules[module as usize].is_resource);
        if self.types().holds_conditions(ty) && (local || !in_monitor) {
            self.error(span, message!("condition-outside-monitor"))
                .hint(message!("condition-outside-monitor-hint"));
        } else if self.types().holds_processes(ty) && self.scopes.len() > 1 {
            self.error(span, message!("only-at-top-level", what = message!("type-process")));
        } else if variables.shared && self.scopes.len() > 1 {
            self.error(span, message!("only-at-top-level", what = message!("type-region")));
        }
        let mut fills = Vec::new();
        if let Some(initial) = &variables.initial {
            self.initialiser(initial, ty, 0, &mut fills);
        }
        if self.declare_if_constant(variables, ty, &fills) {
            return;
        }
        let once = !self.may_repeat(variables.storage);
        // An initialiser that needs working out is run for the first name, and copied to the others.
        let mut model: Option<Place> = None;
        for name in &variables.names {
            let module = if variables.shared {
                Some(self.new_module(name, TypeId::REGION))
            } else {
                self.context.module
            };
            let variable = self.allocate(self.text(name.span), name.span, ty, local);
            self.tables.variables[variable as usize].module = module.filter(|_| !local);
            self.tables.variables[variable as usize].is_mains_own =
                self.context.routine == MAIN && self.scopes.len() > 1 && module.is_none();
            self.declare(name, Symbol::Variable(variable));
            let whole = self.whole(variable, name.span);
            if let Some(model) = model.clone() {
                statements.push(Kind::Assign(whole, vec![Item::Load(model)]).at(name.span));
            } else if whole.ty == ty {
                statements.extend(self.start_afresh(variables, &whole, &fills));
                let before = statements.len();
                statements
                    .extend(fills.iter().filter_map(|fill| self.apply(fill, whole.clone(), once)));
                let is_costly =
                    fills.len() > 1 || fills.iter().any(|it| as_constant(&it.code).is_none());
                model = (is_costly && statements.len() > before).then_some(whole);
            }
        }
    }

    fn initialiser(
        &mut self,
        written: &ast::Expression,
        ty: TypeId,
        offset: u32,
        fills: &mut Vec<Fill>,
    ) {
        let ExpressionKind::List(items) = &written.kind else {
            let element = self.innermost_element(ty);
            let stride = self.types().size(element);
            let (ty_of_value, code) = self.initial_value(written, element);
            return fills.push(Fill {
                offset,
                count: self.types().size(ty) / stride,
                stride,
                ty: ty_of_value,
                code,
            });
        };
        let (wanted, parts): (usize, Vec<(u32, TypeId)>) = match &self.types()[ty] {
            &Type::Array { low, high, element, .. } => {
                let parts = (0..=high.abs_diff(low))
                    .map(|index| (index * self.types().size(element), element));
                (high.abs_diff(low) as usize + 1, parts.take(items.len()).collect())
            }
            Type::Record(fields) => {
                (fields.len(), fields.iter().map(|field| (field.offset, field.ty)).collect())
            }
            Type::Unknown => return,
            _ => (1, Vec::new()),
        };
        if wanted != items.len() && !self.allows_short_list(items, wanted, written.span) {
            self.error(
                written.span,
                message!("initialiser-length", wanted = wanted, found = items.len()),
            );
        }
        for (item, (part_offset, part)) in items.iter().zip(parts) {
            self.check_inner_braces(item, part);
            self.initialiser(item, part, offset + part_offset, fills);
        }
    }

    fn initial_value(&mut self, written: &ast::Expression, ty: TypeId) -> (TypeId, Code) {
        let Some(object) = self.types().object_in(ty) else { return (ty, self.typed(written, ty)) };
        let Some((low, high)) = self.types()[ty].object().and_then(|it| it.starts_within) else {
            self.error(
                written.span,
                message!("takes-no-initialiser", what = self.describe(object)),
            );
            return (TypeId::UNKNOWN, vec![Item::Constant(0)]);
        };
        // BACI also writes `s: semaphore := init(1)`.
        let written = match written.as_designator().map(|it| (it, it.arguments())) {
            Some((call, [count])) if self.is_builtin(&call.name, "init") => &count.value,
            _ => written,
        };
        let mut code = self.typed(written, TypeId::INTEGER);
        match as_constant(&code) {
            Some(value) if value < low.into() || value > high.into() => {
                let message = if high == 1 {
                    message!("binary-is-zero-or-one")
                } else {
                    message!("starts-at-least", what = self.describe(ty), least = low)
                };
                self.error(written.span, message);
            }
            Some(_) => {}
            None => code.push(Item::Op(Op::CheckRange { low, high }, written.span)),
        }
        (TypeId::INTEGER, code)
    }

    /// Constants go straight into a global's memory if it is set only `once`; anything else is a statement.
    fn apply(&mut self, fill: &Fill, whole: Place, once: bool) -> Option<Statement> {
        let Fill { offset, count, stride, ty, .. } = *fill;
        let variable = self.variable(whole.variable);
        if let (None, Some(value), true) = (variable.routine, as_constant(&fill.code), once) {
            let start = variable.offset as usize + offset as usize;
            let cells = self.tables.initial_memory[start..].iter_mut().step_by(stride as usize);
            cells.take(count as usize).for_each(|cell| *cell = value);
            return None;
        }
        let (span, place) = (whole.span, Place { offset, ty, ..whole });
        if count == 1 {
            return Some(Kind::Assign(place, fill.code.clone()).at(span));
        }
        if self.types().size(ty) > 1 {
            self.error(span, message!("initialiser-length", wanted = count, found = 1));
        }
        let code = [
            vec![Item::Address(place)],
            fill.code.clone(),
            vec![Item::Op(Op::Fill { count, stride }, span)],
        ];
        Some(Kind::Do(code.concat()).at(span))
    }
}

/// One value, for `count` parts of a variable.
pub struct Fill {
    offset: u32,
    count: u32,
    stride: u32,
    ty: TypeId,
    pub code: Code,
}
