//! `invariant`, `possible` and `terminates`: what a program says about all its runs.

use super::Resolver;
use super::tree::{Body, Item, Kind, Place, Statement};
use crate::pcode::{Claim, ClaimKind, MonitorOp, Op, RoutineId, SectionOp, SyncOp, TypeId};
use crate::syntax::ast::{self, Expression, Name, StatementKind};
use crate::{Span, message};
use std::collections::BTreeSet;

impl Resolver<'_> {
    /// Takes the statement as a claim, if it is one.
    pub(super) fn claim_statement(&mut self, written: &ast::Statement) -> bool {
        match &written.kind {
            StatementKind::Claim(claim) => self.claim(&claim.word, claim.condition.as_ref()),
            StatementKind::Call(call)
                if call.selectors.is_empty() && self.find(&call.name.key).is_none() =>
            {
                match (call.name.key.as_str(), call.arguments()) {
                    ("terminates", []) => self.claim(&call.name, None),
                    ("invariant" | "possible", [condition]) => {
                        self.claim(&call.name, Some(&condition.value))
                    }
                    _ => return false,
                }
            }
            _ => return false,
        }
        true
    }

    pub(super) fn claim(&mut self, word: &Name, condition: Option<&Expression>) {
        let name = ["invariant", "possible"]
            .into_iter()
            .find(|it| *it == word.key)
            .unwrap_or("terminates");
        self.construct(word, name);
        if !self.at_outer_level() {
            self.error(word.span, message!("claim-misplaced", word = name));
            return;
        }
        let Some(condition) = condition else {
            self.tables.terminates = Some(word.span);
            return;
        };
        let span = word.span.to(condition.span);
        let routine = self.new_routine(name.to_owned(), None);
        self.lay_out_frame(routine, Vec::new(), Some(TypeId::BOOLEAN));
        let code = self.in_routine(routine, |resolver| {
            resolver.context.in_claim = true;
            resolver.condition(condition)
        });
        let result =
            self.signatures[routine as usize].result.map(|result| self.whole(result, span));
        let statements =
            result.map(|result| Kind::Assign(result, code).at(span)).into_iter().collect();
        self.bodies[routine as usize] = Body { statements, end: span };
        let kind = if name == "invariant" { ClaimKind::Invariant } else { ClaimKind::Possible };
        let claim = Claim { kind, routine, span };
        match self.context.module {
            Some(module) if kind == ClaimKind::Invariant => {
                self.tables.modules[module as usize].invariants.push(claim)
            }
            _ => self.tables.claims.push(claim),
        }
    }

    /// Refuses claims with side effects, and notes which globals the others watch.
    pub(super) fn check_claims(&mut self) {
        let modules = (0..).zip(&self.tables.modules);
        let module_claims =
            modules.flat_map(|(id, it)| it.invariants.iter().map(move |claim| (*claim, Some(id))));
        let claims: Vec<_> =
            self.tables.claims.iter().map(|claim| (*claim, None)).chain(module_claims).collect();
        let mut watched = BTreeSet::new();
        // A routine is surveyed once for each kind of claim, however many call it.
        let mut surveyed = BTreeSet::new();
        for (claim, module) in claims {
            let everywhere = module.is_none();
            let mut survey = Survey {
                resolver: self,
                everywhere,
                called: vec![claim.routine],
                globals: BTreeSet::new(),
                effect: None,
            };
            while let Some(routine) = survey.called.pop() {
                if surveyed.insert((routine, everywhere)) {
                    survey.statements(&self.bodies[routine as usize].statements);
                }
            }
            let Survey { globals, effect, .. } = survey;
            // An invariant reads another module's variable without that module's lock.
            let is_foreign =
                |&id: &u32| self.variable(id).module.is_some_and(|it| Some(it) != module);
            watched.extend(globals.into_iter().filter(|id| everywhere || is_foreign(id)));
            if let Some(effect) = effect {
                self.error(claim.span, message!("claim-has-effect"))
                    .label(effect, message!("claim-effect-here"));
            }
        }
        let cells = |variable| {
            let variable = self.variable(variable);
            variable.offset as u32..variable.offset as u32 + self.types().size(variable.ty)
        };
        self.tables.watched = watched.into_iter().map(cells).collect();
    }
}

/// A walk over a claim and everything that it calls.
struct Survey<'r> {
    resolver: &'r Resolver<'r>,
    /// It is judged in every state, and not only under a module's lock.
    everywhere: bool,
    called: Vec<RoutineId>,
    globals: BTreeSet<u32>,
    effect: Option<Span>,
}

impl Survey<'_> {
    fn statements(&mut self, statements: &[Statement]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Statement) {
        match &statement.kind {
            Kind::Do(code) => self.code(code),
            Kind::Assign(place, code) => {
                self.change(place);
                self.code(code);
            }
            Kind::Block(body) => self.statements(body),
            Kind::If(arms, otherwise) => {
                for (test, _, body) in arms {
                    self.code(test);
                    self.statement(body);
                }
                self.statements(otherwise);
            }
            Kind::While(test, body) | Kind::Repeat(body, test, _) => {
                self.code(test);
                self.statements(body);
            }
            Kind::For(count, body) => {
                self.change(&count.variable);
                self.code(&count.first);
                self.code(&count.last);
                self.statement(body);
            }
            Kind::Label(_) | Kind::Goto(_) => {}
            Kind::Take(_) | Kind::Select { .. } => {
                self.effect = self.effect.or(Some(statement.span))
            }
        }
    }

    fn change(&mut self, place: &Place) {
        let variable = self.resolver.variable(place.variable);
        if variable.routine.is_none() || variable.by_reference {
            self.effect = self.effect.or(Some(place.span));
        }
        self.code(&place.indexing);
    }

    fn code(&mut self, code: &[Item]) {
        for item in code {
            match item {
                Item::Load(place) | Item::Address(place) => {
                    if self.resolver.variable(place.variable).routine.is_none() {
                        self.globals.insert(place.variable);
                    }
                    self.code(&place.indexing);
                }
                Item::Call(routine, _) => self.called.push(*routine),
                Item::ShortCircuit { rest, .. } => self.code(rest),
                Item::Choose { then, otherwise } => {
                    self.code(then);
                    self.code(otherwise);
                }
                Item::Update(update) => {
                    self.change(&update.place);
                    self.code(&update.code);
                }
                Item::Op(Op::Sync(SyncOp::Section(SectionOp::Inside)), _) => {}
                Item::Op(Op::Sync(SyncOp::Monitor(MonitorOp::Empty, _)), _) if !self.everywhere => {
                }
                Item::Op(Op::Sync(_) | Op::Io(_) | Op::Random | Op::TailCall(_), span)
                | Item::Spawn { span, .. } => {
                    self.effect = self.effect.or(Some(*span));
                }
                Item::Constant(_) | Item::Op(..) => {}
            }
        }
    }
}
