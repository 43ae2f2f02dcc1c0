//! In a Hansen monitor a signal ends the call, but C can only give a result by a `return` after it.

use crate::pcode::{MonitorOp, Op, SyncOp, VariableId};
use crate::resolve::Resolver;
use crate::resolve::tree::{Item, Kind, Statement};
use crate::{MonitorKind, Span, message};
use std::rc::Rc;

/// Each copies the returned expression, so their number in one function has a bound.
const MOST_SIGNALS: usize = 32;

struct Pass {
    result: VariableId,
    served: usize,
    unserved: Vec<Span>,
}

impl Resolver<'_> {
    /// Sets the result ahead of each signal that a `return` directly follows.
    pub(super) fn return_before_signals(&mut self, body: &mut [Statement]) {
        let result = self.signatures[self.context.routine as usize].result;
        let Some(result) = result.filter(|_| self.settings.monitors == MonitorKind::Hansen) else {
            return;
        };
        let mut pass = Pass { result, served: 0, unserved: Vec::new() };
        pass.statements(body, None);
        for span in pass.unserved {
            self.diagnostics.warning(span, message!("c-signal-before-result"));
        }
    }
}

impl Pass {
    /// Takes the setting of the result that follows the statements, if that is what comes next, and
    /// gives the one that they start with.
    fn statements(
        &mut self,
        statements: &mut [Statement],
        next: Option<Rc<Statement>>,
    ) -> Option<Rc<Statement>> {
        statements.iter_mut().rev().fold(next, |next, statement| self.statement(statement, next))
    }

    fn statement(
        &mut self,
        statement: &mut Statement,
        next: Option<Rc<Statement>>,
    ) -> Option<Rc<Statement>> {
        let span = statement.span;
        match &mut statement.kind {
            Kind::Assign(place, _) if place.variable == self.result => {
                return Some(Rc::new(statement.clone()));
            }
            Kind::Block(statements) => return self.statements(statements, next),
            Kind::Label(_) => return next,
            Kind::If(arms, otherwise) => {
                arms.iter_mut().for_each(|(_, _, body)| _ = self.statement(body, next.clone()));
                self.statements(otherwise, next);
            }
            Kind::While(_, body) | Kind::Repeat(body, ..) => _ = self.statements(body, None),
            Kind::Do(code) if is_signal(code) => {
                match next.filter(|_| self.served < MOST_SIGNALS) {
                    Some(setting) => {
                        self.served += 1;
                        *statement =
                            Kind::Block(vec![(*setting).clone(), statement.clone()]).at(span);
                    }
                    None => self.unserved.push(span),
                }
            }
            _ => {}
        }
        None
    }
}

fn is_signal(code: &[Item]) -> bool {
    matches!(code.last(), Some(Item::Op(Op::Sync(SyncOp::Monitor(MonitorOp::Signal { .. }, _)), _)))
}
