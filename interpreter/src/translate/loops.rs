//! `for`. Pascal works out its bounds once and stops at the last value, where C tests its bound each
//! time and steps past it.

use super::facts::Stretch;
use super::{Writer, closer};
use crate::Span;
use crate::syntax::ast::*;

impl Writer<'_> {
    /// Takes the plainest form that means the same.
    pub(super) fn for_statement(&mut self, count: &Count, body: &Statement, span: Span) {
        let counter = self.declaration_of(&count.variable).unwrap_or_default();
        let rest = Span { start: span.end, ..self.block };
        // C's `true` is its own successor, so such a loop would never end.
        if self.facts.is_read_first(counter, rest) || self.scalar_of(counter) == "bool" {
            return self.exact_for(count, body, span);
        }
        if self.has_steady_bound(count, span, self.facts.is_quiet(body)) {
            self.count(count);
        } else if self.facts.is_private(counter, span)
            && self.only_counts(counter, count, span)
            && !self.facts.uses_in(span).any(|word| word == "goto")
        {
            self.count_to_copy(count, counter);
        } else {
            return self.exact_for(count, body, span);
        }
        self.body(body);
    }

    /// A statement of a `cobegin`.
    pub(super) fn branch(&mut self, written: &Statement) {
        match &written.kind {
            StatementKind::Daemon(body) => {
                self.put("daemon");
                self.body_by(body, Self::branch);
            }
            StatementKind::For(count, body) => self.start_each(count, body, written.span),
            _ => self.statement(written),
        }
    }

    fn start_each(&mut self, count: &Count, body: &Statement, span: Span) {
        let counter = self.declaration_of(&count.variable).unwrap_or_default();
        if self.scalar_of(counter) == "bool" {
            self.refuse(count.span);
        } else if self.has_steady_bound(count, span, false) {
            self.count(count);
        } else if self.only_counts(counter, count, span) {
            self.count_to_copy(count, counter);
        } else {
            self.refuse(count.span);
        }
        match &body.kind {
            // C starts a lone call as if it had no braces, so the parent would work out its arguments.
            StatementKind::Compound(statements) if self.is_call_that_reads(body, counter) => {
                self.put(" ");
                self.braced(closer(body.span, 3), |it| {
                    it.statements(statements);
                    it.put(" { }");
                });
            }
            _ => self.body_by(body, Self::branch),
        }
    }

    /// Whether it is just a call, with arguments that depend on more than constants and the counter.
    fn is_call_that_reads(&self, written: &Statement, counter: Span) -> bool {
        let reads = |argument: &Argument| {
            let span = argument.value.span;
            let is_fixed = |it: Span| it == counter || self.facts.is_constant(it);
            !self.facts.is_pure(span)
                || !self.facts.references_in(span).iter().all(|it| is_fixed(it.declaration))
        };
        match &written.kind {
            StatementKind::Compound(statements) => {
                matches!(&statements[..], [only] if self.is_call_that_reads(only, counter))
            }
            StatementKind::Call(call) => {
                self.declaration_of(&call.name).is_some() && call.arguments().iter().any(reads)
            }
            _ => false,
        }
    }

    fn has_steady_bound(&self, count: &Count, span: Span, is_quiet: bool) -> bool {
        let stretch = Stretch { span, is_quiet, is_atomic: self.is_atomic };
        self.facts.is_steady(count.last.span, stretch)
    }

    /// Whether the bounds do not depend on the counter, and the body leaves it alone.
    fn only_counts(&self, counter: Span, count: &Count, span: Span) -> bool {
        self.facts.mentions_in(counter, count.first.span.to(count.last.span)).is_empty()
            && self.facts.changes_in(counter, span) == 1
    }

    fn scalar_of(&self, counter: Span) -> &'static str {
        self.scalars.get(&counter).copied().unwrap_or("int")
    }

    pub(super) fn count(&mut self, count: &Count) {
        let (name, first) = (self.name(&count.variable), self.value(&count.first));
        let rest = test_and_step(&name, &self.sum(&count.last), count.downward);
        self.put(&format!("for ({name} = {first}; {rest})"));
    }

    /// A head that declares a copy of the bound, and so must declare a counter too.
    fn count_to_copy(&mut self, count: &Count, counter: Span) {
        let (ty, name) = (self.scalar_of(counter), self.name(&count.variable));
        let (first, last) = (self.value(&count.first), self.value(&count.last));
        let copy = self.fresh(format!("last_{name}"));
        let rest = test_and_step(&name, &copy, count.downward);
        self.put(&format!("for ({ty} {name} = {first}, {copy} = {last}; {rest})"));
    }

    /// Does step for step what Pascal does.
    fn exact_for(&mut self, count: &Count, body: &Statement, span: Span) {
        let name = self.name(&count.variable);
        let [first, last] = ["first", "last"].map(|end| self.fresh(format!("{end}_{name}")));
        let (from, to) = (self.value(&count.first), self.value(&count.last));
        let (runs, ends, step) =
            if count.downward { (">=", "<=", "--") } else { ("<=", ">=", "++") };
        let end = closer(span, 0);
        self.braced(end, |it| {
            it.new_line();
            it.put(&format!("int {first} = {from}, {last} = {to};"));
            it.new_line();
            it.put(&format!("if ({first} {runs} {last}) for ({name} = {first}; ; {name}{step}) "));
            it.braced(end, |it| {
                it.statements(std::slice::from_ref(body));
                it.new_line();
                it.put(&format!("if ({name} {ends} {last}) break;"));
            });
        });
    }
}

fn test_and_step(name: &str, last: &str, downward: bool) -> String {
    match (downward, last.strip_suffix(" - 1")) {
        (true, _) => format!("{name} >= {last}; {name}--"),
        (false, Some(bound)) => format!("{name} < {bound}; {name}++"),
        (false, None) => format!("{name} <= {last}; {name}++"),
    }
}
