//! Code for control flow.

use super::Generator;
use crate::pcode::{self, Arithmetic, Comparison, Op, Select, SyncOp, Type};
use crate::resolve::tree::{Alternative, Code, Count, Item, Kind, Place, Statement, as_constant};

impl Generator {
    pub(super) fn statements(&mut self, statements: &[Statement]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Statement) {
        let span = statement.span;
        if !matches!(statement.kind, Kind::Block(_) | Kind::Take(_)) {
            self.begin_statement(span);
        }
        match &statement.kind {
            Kind::Block(statements) => self.statements(statements),
            // It ends a statement that has begun already.
            Kind::Take(place) => {
                self.span = span;
                self.take(place);
            }
            Kind::Do(code) => self.code(code),
            Kind::Assign(place, code) => self.assign(place, |generator| generator.code(code)),
            Kind::If(arms, otherwise) => {
                let mut ends = Vec::new();
                for (at, (test, span, body)) in arms.iter().enumerate() {
                    self.begin_statement(*span);
                    let skip = self.unless(test);
                    self.statement(body);
                    if at + 1 < arms.len() || !otherwise.is_empty() {
                        ends.push(self.emit(Op::Jump(0)));
                    }
                    self.land(skip);
                }
                self.statements(otherwise);
                self.land(ends);
            }
            Kind::While(test, body) => {
                let top = self.here();
                let exit = self.unless(test);
                self.statements(body);
                self.emit_at(Op::Jump(top), span, None);
                self.land(exit);
            }
            Kind::Repeat(body, test, span) => {
                let top = self.here();
                self.statements(body);
                self.begin_statement(*span);
                self.unless(test).into_iter().for_each(|again| self.aim(again, top));
            }
            Kind::For(count, body) => self.count(count, |generator| generator.statement(body)),
            &Kind::Label(label) => {
                self.labels.resize(self.labels.len().max(label as usize + 1), 0);
                self.labels[label as usize] = self.here();
            }
            &Kind::Goto(label) => {
                let jump = self.emit(Op::Jump(0));
                self.gotos.push((jump, label));
            }
            Kind::Select { priority, alternatives, otherwise } => {
                self.select(*priority, alternatives, otherwise.as_deref())
            }
        }
    }

    /// A jump, yet to be aimed, that is taken if the test is false. A constant needs no test, which is
    /// also how the checker knows `while true` for a loop with no exit.
    fn unless(&mut self, test: &[Item]) -> Option<u32> {
        match as_constant(test) {
            Some(0) => Some(self.emit(Op::Jump(0))),
            Some(_) => None,
            None => {
                self.code(test);
                Some(self.emit(Op::JumpIfFalse(0)))
            }
        }
    }

    /// Evaluates a bound once, and gives the code that fetches it.
    fn bound(&mut self, code: &Code, kept: Option<&Place>) -> Code {
        let Some(kept) = kept else { return code.clone() };
        self.assign(kept, |generator| generator.code(code));
        vec![Item::Load(kept.clone())]
    }

    /// The variable never goes past the last value, so a loop up to `maxint` does not overflow.
    fn count(&mut self, count: &Count, body: impl FnOnce(&mut Self)) {
        let (runs, goes_on, step) = match count.downward {
            false => (Comparison::LessOrEqual, Comparison::Less, Arithmetic::Add),
            true => (Comparison::GreaterOrEqual, Comparison::Greater, Arithmetic::Subtract),
        };
        let check = match self.tables.types[count.variable.ty] {
            Type::Range { low, high, .. } => {
                vec![Item::Op(Op::CheckRange { low, high }, count.span)]
            }
            _ => Vec::new(),
        };
        self.span = count.span;
        let first = self.bound(&count.first, count.kept_first.as_ref());
        let last = self.bound(&count.last, count.kept_last.as_ref());
        let compare = |left: Code, comparison| {
            crate::resolve::binary(left, last.clone(), Op::Compare(comparison), count.span)
        };
        let skip = self.unless(&compare(first.clone(), runs));
        self.assign(&count.variable, |generator| generator.code(&[first, check.clone()].concat()));
        let top = self.here();
        body(self);
        self.begin_statement(count.span);
        let index = Item::Load(count.variable.clone());
        let exit = self.unless(&compare(vec![index.clone()], goes_on));
        let next = [vec![index, Item::Constant(1), Item::Op(Op::Integer(step), count.span)], check]
            .concat();
        self.assign(&count.variable, |generator| generator.code(&next));
        self.emit(Op::Jump(top));
        self.land(skip.into_iter().chain(exit));
    }

    fn select(
        &mut self,
        priority: bool,
        alternatives: &[Alternative],
        otherwise: Option<&[Statement]>,
    ) {
        let span = if let [only] = alternatives { only.span } else { self.span };
        self.emit_at(Op::Push(Select::NO_MORE), span, None);
        for (number, alternative) in (0..).zip(alternatives) {
            let offer = |generator: &mut Self| {
                generator.span = alternative.span;
                let closed = alternative.guard.as_ref().and_then(|guard| generator.unless(guard));
                alternative.replicate.iter().for_each(|count| generator.load(&count.variable));
                generator.code(&alternative.operands);
                generator.emit(match alternative.replicate {
                    Some(_) => Op::Replica(number),
                    None => Op::Push(number.into()),
                });
                generator.land(closed);
            };
            match &alternative.replicate {
                Some(count) => self.count(count, offer),
                None => offer(self),
            }
        }
        let id = self.selects.len();
        self.selects.push(Select { priority, ..Select::default() });
        self.emit_at(Op::Sync(SyncOp::Select(id as u32)), span, None);
        let mut ends = Vec::new();
        for (at, alternative) in alternatives.iter().enumerate() {
            let (replicated, resume) = (alternative.replicate.is_some(), self.here());
            self.selects[id].alternatives.push(pcode::Alternative {
                offer: alternative.offer,
                replicated,
                receives: alternative.receives,
                resume,
            });
            self.span = alternative.span;
            alternative.replicate.iter().for_each(|count| self.take(&count.variable));
            self.statements(&alternative.body);
            if at + 1 < alternatives.len() || otherwise.is_some() {
                ends.push(self.emit(Op::Jump(0)));
            }
        }
        if let Some(statements) = otherwise {
            self.selects[id].otherwise = Some(self.here());
            self.statements(statements);
        }
        self.land(ends);
    }
}
