//! The statements of sequential Pascal.

use super::Resolver;
use super::expressions::{binary, short_circuit, unary};
use super::places::Meaning;
use super::tree::{Code, Count, Item, Kind, Place, Statement, Value, as_constant};
use crate::pcode::{Cell, Comparison, Op, TypeId};
use crate::syntax::ast::{self, CaseArm, Designator, Expression, StatementKind};
use crate::{MonitorKind, Span, message};
use std::collections::BTreeMap;

impl Resolver<'_> {
    /// The statements of a block's body, among which the main block and a monitor may make claims.
    pub(super) fn outermost_statements(&mut self, written: &[ast::Statement]) -> Vec<Statement> {
        let mut statements = Vec::new();
        for (at, statement) in written.iter().enumerate() {
            if !(self.at_outer_level() && self.claim_statement(statement)) {
                statements.push(self.statement_in(written, at));
            }
        }
        statements
    }

    pub(super) fn statements(&mut self, written: &[ast::Statement]) -> Vec<Statement> {
        (0..written.len()).map(|at| self.statement_in(written, at)).collect()
    }

    fn statement_in(&mut self, list: &[ast::Statement], at: usize) -> Statement {
        if let (StatementKind::Call(call), Some(next)) = (&list[at].kind, list.get(at + 1))
            && self.settings.monitors == MonitorKind::Hansen
            && !matches!(next.kind, StatementKind::C(ast::CStatement::Return(_)))
            && ["signalc", "resume", "broadcast"]
                .iter()
                .any(|signal| self.is_builtin(&call.name, signal))
        {
            self.diagnostics.warning(next.span, message!("after-hansen-signal"));
        }
        self.statement(&list[at])
    }

    pub(super) fn statement(&mut self, written: &ast::Statement) -> Statement {
        let span = written.span;
        if !matches!(written.kind, StatementKind::Empty) {
            self.outline.statements.push(span);
        }
        let kind = match &written.kind {
            StatementKind::Empty => Kind::Block(Vec::new()),
            StatementKind::Compound(statements) => Kind::Block(self.statements(statements)),
            StatementKind::Assign(target, value) => self.assignment(target, value),
            StatementKind::Call(call) => self.call_statement(call),
            StatementKind::If(arms, otherwise) => {
                let arms = arms
                    .iter()
                    .map(|(test, body)| (self.condition(test), test.span, self.statement(body)))
                    .collect();
                Kind::If(arms, otherwise.iter().map(|body| self.statement(body)).collect())
            }
            StatementKind::Case { selector, arms, otherwise } => {
                self.case(selector, arms, otherwise.as_deref())
            }
            StatementKind::While(test, body) => {
                return Kind::While(self.condition(test), vec![self.statement(body)])
                    .at(span.to(test.span));
            }
            StatementKind::Repeat(body, test) => {
                let body = self.statements(body);
                let code =
                    test.as_ref().map_or(vec![Item::Constant(0)], |test| self.condition(test));
                Kind::Repeat(body, code, test.as_ref().map_or(span, |test| test.span))
            }
            StatementKind::For(count, body) => {
                let count = self.count(count);
                let before_body = self.outline.references.len();
                let body = self.enclosed(span, false, |resolver| resolver.statement(body));
                // One that sets its own index can wait for ever, as a `while` can.
                let index = count.as_ref().map(|it| self.variable(it.variable.variable).span);
                let sets_index =
                    |it: &super::Reference| it.may_change && Some(it.declaration) == index;
                if self.outline.references[before_body..].iter().any(sets_index) {
                    self.note_use("while", Span { end: span.start + "for".len() as u32, ..span });
                }
                counted_loop(count, body)
            }
            StatementKind::Goto(label) => self.goto(label, span),
            StatementKind::Labelled(label, body) => {
                Kind::Block(vec![self.label(label).at(span), self.statement(body)])
            }
            StatementKind::Cobegin { branches, coend } => self.cobegin(branches, span, *coend),
            StatementKind::Atomic(word, body) => return self.atomic(word, body),
            StatementKind::Critical { word, arguments, body } => {
                self.critical(word, arguments, body)
            }
            StatementKind::Region { variable, guard, body } => {
                self.region(variable, guard.as_ref(), body, span)
            }
            StatementKind::Requeue(target) => self.requeue(target, span),
            StatementKind::Send(..) | StatementKind::Receive(..) | StatementKind::Accept(_) => {
                self.lone_communication(written)
            }
            StatementKind::Select(select) => self.select(select, span),
            StatementKind::C(form) => self.c_statement(form, span),
            StatementKind::Daemon(body) if self.context.activating => {
                return self.branch(body, &mut Vec::new(), true);
            }
            StatementKind::Daemon(_) => self.misplaced(span, message!("daemon-outside-cobegin")),
            StatementKind::Claim(claim) => {
                self.misplaced(span, message!("claim-misplaced", word = &claim.word.key))
            }
        };
        kind.at(span)
    }

    fn misplaced(&mut self, span: Span, message: crate::Message) -> Kind {
        self.error(span, message);
        Kind::Block(Vec::new())
    }

    fn assignment(&mut self, target: &Designator, value: &Expression) -> Kind {
        let place = self.target(target);
        let place = self.assignable(place);
        let (wanted, mut given) =
            (place.as_ref().map_or(TypeId::UNKNOWN, |place| place.ty), self.value(value));
        match (wanted, given.ty) {
            _ if !self.rules().assigns_character_codes => {}
            (TypeId::INTEGER, TypeId::CHAR) => given.ty = wanted,
            (TypeId::CHAR, TypeId::INTEGER) => {
                let within = Op::CheckRange { low: 0, high: char::MAX as i32 };
                given = Value { ty: wanted, code: unary(given.code, within, value.span) };
            }
            _ => {}
        }
        let code = self.convert(given, wanted, value.span);
        place.map_or(Kind::Block(Vec::new()), |place| Kind::Assign(place, code))
    }

    fn call_statement(&mut self, call: &Designator) -> Kind {
        let meaning = self.meaning(call, false);
        if let Meaning::Builtin(name) = meaning
            && let Some(statement) = self.builtin_statement(name, call)
        {
            return statement;
        }
        if self.context.activating && self.is_startable(&meaning) {
            return Kind::Do(self.start(meaning, call, &[], false));
        }
        if let Some(code) = self.unused_value(&meaning, call) {
            return Kind::Do(code);
        }
        let mut value = self.call(meaning, call);
        if value.ty != TypeId::NOTHING {
            value.code.push(Item::Op(Op::Drop(self.types().size(value.ty)), call.span));
        }
        Kind::Do(value.code)
    }

    pub(super) fn count(&mut self, written: &ast::Count) -> Option<Count> {
        let name = written.variable.clone();
        let variable = self.target(&Designator {
            span: name.span,
            name,
            selectors: Vec::new(),
            arguments: None,
        });
        self.count_with(variable, written)
    }

    pub(super) fn count_with(
        &mut self,
        variable: Option<Place>,
        written: &ast::Count,
    ) -> Option<Count> {
        let variable = variable?;
        if self.types().bounds(variable.ty).is_none() {
            self.error(
                variable.span,
                message!("needs-ordinal", found = self.describe(variable.ty)),
            );
            return None;
        }
        // A loop that does not run may have bounds outside its variable's range.
        let ty = self.types().base(variable.ty);
        let (first, last) = (self.typed(&written.first, ty), self.typed(&written.last, ty));
        let mut keep =
            |code: &Code| as_constant(code).is_none().then(|| self.temporary(ty, written.span));
        let (kept_first, kept_last) = (keep(&first), keep(&last));
        Some(Count {
            variable,
            first,
            last,
            kept_first,
            kept_last,
            downward: written.downward,
            span: written.span,
        })
    }

    fn case(
        &mut self,
        selector: &Expression,
        arms: &[CaseArm],
        otherwise: Option<&[ast::Statement]>,
    ) -> Kind {
        let (value, span) = (self.ordinal(selector), selector.span);
        let kept = self.temporary(value.ty, span);
        let compare = |comparison, label: Cell| {
            binary(
                vec![Item::Load(kept.clone())],
                vec![Item::Constant(label)],
                Op::Compare(comparison),
                span,
            )
        };
        let mut taken: BTreeMap<Cell, Cell> = BTreeMap::new();
        let mut tests = Vec::new();
        for arm in arms {
            let mut test = vec![Item::Constant(0)];
            for (first, last) in &arm.labels {
                let Some(low) = self.constant_of(first, value.ty) else { continue };
                let Some(high) =
                    last.as_ref().map_or(Some(low), |last| self.constant_of(last, value.ty))
                else {
                    continue;
                };
                if low > high {
                    self.error(first.span, message!("empty-range", low = low, high = high));
                } else if taken.range(..=high).next_back().is_some_and(|(_, &end)| end >= low) {
                    self.error(first.span, message!("duplicate-case-label"));
                }
                taken.insert(low, high);
                let matches = match last {
                    None => compare(Comparison::Equal, low),
                    Some(_) => short_circuit(
                        compare(Comparison::GreaterOrEqual, low),
                        false,
                        compare(Comparison::LessOrEqual, high),
                    ),
                };
                test = short_circuit(test, true, matches);
            }
            tests.push((test, span, self.statement(&arm.body)));
        }
        let otherwise = match otherwise {
            Some(statements) => self.statements(statements),
            None => vec![
                Kind::Do(vec![Item::Load(kept.clone()), Item::Op(Op::NoCase(value.ty), span)])
                    .at(span),
            ],
        };
        Kind::Block(vec![
            Kind::Assign(kept, value.code).at(span),
            Kind::If(tests, otherwise).at(span),
        ])
    }
}

pub fn counted_loop(count: Option<Count>, body: Statement) -> Kind {
    count.map_or(Kind::Block(Vec::new()), |count| Kind::For(Box::new(count), Box::new(body)))
}
