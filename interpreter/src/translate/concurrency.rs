//! The concurrent statements and the claims.

use super::{Writer, closer};
use crate::syntax::ast::*;

impl Writer<'_> {
    pub(super) fn concurrent_statement(&mut self, written: &Statement) {
        let (heading, body) = match &written.kind {
            StatementKind::Cobegin { branches, coend } => {
                self.put("cobegin ");
                let was_atomic = std::mem::take(&mut self.is_atomic);
                self.braced(*coend, |it| {
                    for branch in branches {
                        it.start(branch.span);
                        it.branch(branch);
                    }
                });
                self.is_atomic = was_atomic;
                return;
            }
            StatementKind::Atomic(_, body) => {
                let was_atomic = std::mem::replace(&mut self.is_atomic, true);
                self.put("atomic");
                self.body(body);
                self.is_atomic = was_atomic;
                return;
            }
            StatementKind::Critical { arguments, body, .. } if arguments.is_empty() => {
                ("critical".to_owned(), &**body)
            }
            StatementKind::Critical { arguments, body, .. } => {
                (format!("critical({})", self.values(arguments)), &**body)
            }
            StatementKind::Region { variable, guard, body } => {
                self.put(&format!("region ({})", self.name(variable)));
                self.guard(guard.as_ref());
                return self.body(body);
            }
            StatementKind::Accept(accept) => {
                let heading = self.heading(self.name(&accept.entry.name), &accept.entry.parameters);
                (format!("accept {heading}"), &accept.body)
            }
            StatementKind::Select(select) => return self.select(select, written),
            StatementKind::Claim(claim) => return self.claim(claim),
            _ => {
                let statement = self.communication(written);
                return self.put(&statement);
            }
        };
        self.put(&heading);
        self.body(body);
    }

    fn communication(&mut self, written: &Statement) -> String {
        match &written.kind {
            StatementKind::Requeue(call) => format!("requeue {};", self.call(call)),
            StatementKind::Send(to, item) => {
                format!("send({}, {});", self.place(to), self.value(item))
            }
            StatementKind::Receive(from, item) => {
                format!("receive({}, {});", self.place(from), self.place(item))
            }
            _ => {
                self.refuse(written.span);
                String::new()
            }
        }
    }

    pub(super) fn guard(&mut self, guard: Option<&Expression>) {
        guard.into_iter().for_each(|guard| self.test(" when", guard));
    }

    pub(super) fn claim(&mut self, claim: &Claim) {
        self.put(&claim.word.key);
        if let Some(condition) = &claim.condition {
            self.put("(");
            self.put_value(condition);
            self.put(")");
        }
        self.put(";");
    }

    fn select(&mut self, select: &Select, written: &Statement) {
        for (at, alternative) in select.alternatives.iter().enumerate() {
            self.put(match (at, select.priority) {
                (0, true) => "pri select",
                (0, false) => "select",
                _ => " or",
            });
            if let Some(count) = &alternative.replicate {
                // Here C works out the bounds once too, but can only count up.
                if count.downward {
                    self.refuse(count.span);
                }
                self.put(" ");
                self.count(count);
            }
            self.guard(alternative.guard.as_ref());
            self.put(" ");
            let is_last = at + 1 == select.alternatives.len() && select.otherwise.is_none();
            let end = if is_last { closer(written.span, 3) } else { alternative.span };
            self.braced(end, |it| it.alternative(alternative));
        }
        if let Some(statements) = &select.otherwise {
            self.put(" else ");
            self.braced(closer(written.span, 3), |it| it.statements(statements));
        }
    }

    fn alternative(&mut self, alternative: &Alternative) {
        self.start(alternative.span);
        match &alternative.trigger {
            Trigger::Timeout(ticks) => {
                let ticks = self.value(ticks);
                self.put(&format!("timeout({ticks});"));
            }
            Trigger::Terminate => self.put("terminate;"),
            Trigger::Communication(statement) => self.statement(statement),
        }
        self.statements(&alternative.body);
    }
}
