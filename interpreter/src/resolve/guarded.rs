//! Statements that a process enters and must leave by the end: `atomic`, `critical` and `region`.

use super::Resolver;
use super::expressions::unary;
use super::scope::Symbol;
use super::tree::{Item, Kind, Place, Statement};
use crate::pcode::{Function, HardwareOp, Op, RegionOp, SectionOp, SyncOp, TypeId};
use crate::syntax::ast::{self, Braced, CStatement, Expression, Name, StatementKind};
use crate::{Span, message};

pub fn sync(op: SyncOp, span: Span) -> Statement {
    Kind::Do(vec![Item::sync(op, span)]).at(span)
}

pub fn atomic(begin: Span, body: Statement, end: Span) -> Statement {
    let hardware = |op, span| sync(SyncOp::Hardware(op), span);
    Kind::Block(vec![
        hardware(HardwareOp::BeginAtomic, begin),
        body,
        hardware(HardwareOp::EndAtomic, end),
    ])
    .at(begin.to(end))
}

/// Where to show a process that is leaving `body`: at its `end`, if it has one.
pub fn end_of(body: &ast::Statement) -> Span {
    match body.kind {
        StatementKind::Compound(_) => Span { start: body.span.end.saturating_sub(3), ..body.span },
        StatementKind::C(CStatement::Block(Braced { end, .. })) => end,
        _ => body.span,
    }
}

impl Resolver<'_> {
    pub(super) fn sealed(&mut self, body: &ast::Statement, closer: SyncOp) -> Statement {
        self.context.exits.closers.push(closer);
        let body = self.enclosed(body.span, true, |resolver| resolver.statement(body));
        self.context.exits.closers.pop();
        body
    }

    pub(super) fn atomic(&mut self, word: &Name, body: &ast::Statement) -> Statement {
        self.construct(word, "atomic");
        atomic(word.span, self.sealed(body, SyncOp::Hardware(HardwareOp::EndAtomic)), end_of(body))
    }

    pub(super) fn critical(
        &mut self,
        word: &Name,
        arguments: &[Expression],
        body: &ast::Statement,
    ) -> Kind {
        self.construct(word, "critical");
        let span = word.span;
        if arguments.len() > 2 {
            self.error(
                span,
                message!("argument-count", name = "critical", wanted = 2, found = arguments.len()),
            );
        }
        let mut enter: Vec<_> =
            self.section(arguments.first(), span).map(Item::Address).into_iter().collect();
        let group = arguments.get(1).map(|group| self.ordinal(group));
        let op = SectionOp::Enter(group.as_ref().map(|group| group.ty));
        enter.extend(group.into_iter().flat_map(|group| group.code));
        enter.push(Item::sync(SyncOp::Section(op), span));
        Kind::Block(vec![
            Kind::Do(enter).at(span),
            self.sealed(body, SyncOp::Section(SectionOp::Leave)),
            sync(SyncOp::Section(SectionOp::Leave), end_of(body)),
        ])
    }

    /// The section that is named, or else the program's unnamed one.
    pub(super) fn section(&mut self, name: Option<&Expression>, span: Span) -> Option<Place> {
        if let Some(name) = name {
            return self.reference_of(name, &[TypeId::SECTION]);
        }
        let section = self
            .default_section
            .unwrap_or_else(|| self.allocate("critical".to_owned(), span, TypeId::SECTION, false));
        self.default_section = Some(section);
        Some(self.whole(section, span))
    }

    pub(super) fn region(
        &mut self,
        name: &Name,
        guard: Option<&Expression>,
        body: &ast::Statement,
        span: Span,
    ) -> Kind {
        self.note_use("region", span);
        let span = span.to(name.span);
        let shared = match self.lookup(name, true) {
            Symbol::Unknown => return Kind::Block(Vec::new()),
            Symbol::Variable(variable) => Some(variable).zip(self.variable(variable).module),
            _ => None,
        };
        let Some((variable, module)) =
            shared.filter(|&(_, module)| self.context.module != Some(module))
        else {
            let name_text = self.text(name.span);
            self.error(name.span, message!("region-needs-shared", name = &name_text))
                .hint(message!("region-needs-shared-hint", name = name_text));
            return self.statement(body).kind;
        };
        if self.context.regions.contains(&module) {
            self.error(span, message!("region-inside-itself", name = self.text(name.span)));
        }
        self.context.regions.push(module);
        let statements = self.in_scope(|resolver| {
            if let Some(scope) = resolver.scopes.last_mut() {
                scope.region = Some(variable);
            }
            let mut statements = vec![sync(SyncOp::Region(RegionOp::Enter, module), span)];
            statements.extend(resolver.await_guard(module, guard, span));
            statements.push(resolver.sealed(body, SyncOp::Region(RegionOp::Leave, module)));
            statements.push(sync(SyncOp::Region(RegionOp::Leave, module), end_of(body)));
            statements
        });
        self.context.regions.pop();
        Kind::Block(statements)
    }

    /// With the lock held: wait until the guard is true.
    pub(super) fn await_guard(
        &mut self,
        module: u32,
        guard: Option<&Expression>,
        span: Span,
    ) -> Vec<Statement> {
        let wait = guard.map(|guard| {
            let closed = unary(self.condition(guard), Op::Function(Function::Not), guard.span);
            Kind::While(closed, vec![sync(SyncOp::Region(RegionOp::Await, module), guard.span)])
                .at(guard.span)
        });
        wait.into_iter().chain([sync(SyncOp::Region(RegionOp::Admit, module), span)]).collect()
    }
}
