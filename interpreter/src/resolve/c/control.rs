//! Blocks, loops and `switch`. `break`, `continue` and `return` become jumps to hidden labels.

use crate::pcode::{Cell, Comparison, Function, MAIN, Op, SyncOp, TypeId};
use crate::resolve::expressions::{binary, unary};
use crate::resolve::guarded::sync;
use crate::resolve::scope::Symbol;
use crate::resolve::tree::{Item, Kind, Statement};
use crate::resolve::{Reference, Resolver};
use crate::syntax::ast::{
    self, CExpression, CStatement, Expression, ExpressionKind, Loop, LoopKind, Operator, Switch,
};
use crate::{Span, message};
use std::collections::BTreeSet;
use std::ops::Range;

/// The ways out of the statements around the code in hand, outermost first.
#[derive(Default)]
pub struct Exits {
    targets: Vec<Target>,
    /// What ends each `atomic`, `critical`, `region` and `accept`, which a jump must not skip.
    pub closers: Vec<SyncOp>,
}

#[derive(Clone, Copy, PartialEq)]
enum Jump {
    Break,
    Continue,
    Return,
}

struct Target {
    jump: Jump,
    span: Span,
    /// How many closers there were around it.
    depth: usize,
    /// Made by the first jump.
    label: Option<u32>,
}

impl Exits {
    /// Or in a `switch`.
    pub fn in_loop(&self) -> bool {
        self.targets.iter().any(|target| target.jump == Jump::Break)
    }
}

impl Resolver<'_> {
    pub(in crate::resolve) fn c_statement(&mut self, written: &CStatement, span: Span) -> Kind {
        Kind::Block(match written {
            CStatement::Body(body) => self.c_body(&body.statements, body.end),
            CStatement::Block(block) => self.in_block(|it| it.statements(&block.statements)),
            CStatement::Declare(declarations) => self.local_declarations(declarations),
            CStatement::Evaluate(expression) => return Kind::Do(self.effect(expression)),
            CStatement::Loop(written) => self.in_block(|it| it.c_loop(written)),
            CStatement::Switch(written) => self.in_block(|it| it.switch(written)),
            CStatement::Break => self.jump(Jump::Break, span),
            CStatement::Continue => self.jump(Jump::Continue, span),
            CStatement::Return(value) => {
                let result = self.set_result(value.as_ref(), span);
                result.into_iter().chain(self.jump(Jump::Return, span)).collect()
            }
        })
    }

    /// A scope, after which a name that has been reported as unknown is still not reported again.
    pub(super) fn in_block<T>(&mut self, resolve: impl FnOnce(&mut Self) -> T) -> T {
        self.scopes.push(Default::default());
        let result = resolve(self);
        for (key, binding) in self.scopes.pop().into_iter().flat_map(|scope| scope.names) {
            if binding.symbol == Symbol::Unknown && self.find(&key).is_none() {
                self.bind(&key, binding.span, Symbol::Unknown);
            }
        }
        result
    }

    fn c_body(&mut self, written: &[ast::Statement], end: Span) -> Vec<Statement> {
        let resolve =
            |it: &mut Self| it.left_by(Jump::Return, end, |it| it.outermost_statements(written));
        // A function's variables share the scope of its parameters, but those of `main` hide globals.
        let mut statements =
            if self.at_outer_level() { self.in_block(resolve) } else { resolve(self) };
        self.return_before_signals(&mut statements);
        // A last `return` has nowhere to jump.
        if let [.., last, Statement { kind: Kind::Label(end), .. }] = &mut statements[..]
            && let Kind::Block(last) = &mut last.kind
        {
            last.pop_if(|jump| matches!(jump.kind, Kind::Goto(label) if label == *end));
        }
        statements
    }

    /// The statements, and after them the label that this kind of jump goes to.
    fn left_by(
        &mut self,
        jump: Jump,
        span: Span,
        resolve: impl FnOnce(&mut Self) -> Vec<Statement>,
    ) -> Vec<Statement> {
        let depth = self.context.exits.closers.len();
        self.context.exits.targets.push(Target { jump, span, depth, label: None });
        let mut statements = resolve(self);
        let label = self.context.exits.targets.pop().and_then(|target| target.label);
        statements.extend(label.map(|label| Kind::Label(label).at(span)));
        statements
    }

    fn jump(&mut self, jump: Jump, span: Span) -> Vec<Statement> {
        let Exits { targets, closers } = &mut self.context.exits;
        let Some(target) = targets.iter_mut().rev().find(|target| target.jump == jump) else {
            let message = match jump {
                Jump::Break => message!("c-break-misplaced"),
                Jump::Continue => message!("c-continue-misplaced"),
                Jump::Return => message!("c-return-in-cobegin"),
            };
            self.error(span, message);
            return Vec::new();
        };
        let label = *target.label.get_or_insert_with(|| self.context.labels.fresh());
        let destination = target.span;
        let closing = closers[target.depth..].iter().rev().map(|&closer| sync(closer, span));
        let statements = closing.chain([Kind::Goto(label).at(span)]).collect();
        self.note_jump(span, destination);
        statements
    }

    /// A grader must be able to tell where each jump goes, as it can for a `goto`.
    fn note_jump(&mut self, span: Span, declaration: Span) {
        self.outline.references.push(Reference { span, declaration, may_change: false });
    }

    fn set_result(&mut self, value: Option<&Expression>, span: Span) -> Option<Statement> {
        let routine = self.context.routine;
        let name = self.tables.routines[routine as usize].name.clone();
        let signature = &mut self.signatures[routine as usize];
        signature.result_assigned = true;
        match (signature.result, value) {
            (Some(result), Some(value)) => {
                let code = self.typed(value, self.variable(result).ty);
                return Some(Kind::Assign(self.whole(result, span), code).at(span));
            }
            (None, Some(status)) if routine == MAIN => {
                let mut code = self.typed(status, TypeId::INTEGER);
                code.push(Item::Op(Op::Drop(1), span));
                return Some(Kind::Do(code).at(span));
            }
            // A statement of a `cobegin` has no name of its own, and gets another message.
            (None, Some(value)) if !self.context.exits.targets.is_empty() => {
                self.error(value.span, message!("c-return-from-void", name = name));
            }
            (Some(_), None) => _ = self.error(span, message!("c-return-needs-value", name = name)),
            _ => {}
        }
        None
    }

    fn c_loop(&mut self, written: &Loop) -> Vec<Statement> {
        self.loop_around(written, |it| {
            it.left_by(Jump::Continue, written.head, |it| vec![it.statement(&written.body)])
        })
    }

    pub(super) fn loop_around(
        &mut self,
        written: &Loop,
        body: impl FnOnce(&mut Self) -> Vec<Statement>,
    ) -> Vec<Statement> {
        let head = written.head;
        let mut statements: Vec<_> = written.start.iter().map(|it| self.statement(it)).collect();
        statements.extend(self.left_by(Jump::Break, head, |it| {
            let (test, before_test) = (written.test.as_ref(), it.outline.references.len());
            let goes_on = test.map_or(vec![Item::Constant(1)], |test| it.condition(test));
            let tested = before_test..it.outline.references.len();
            let step = written.step.as_ref().map(|step| Kind::Do(it.effect(step)).at(step.span));
            let before_body = it.outline.references.len();
            let mut body = body(it);
            if written.kind == LoopKind::For && !it.only_counts(written, tested, before_body) {
                it.note_use("while", head);
            }
            body.extend(step);
            let kind = match written.kind {
                LoopKind::Do => {
                    Kind::Repeat(body, unary(goes_on, Op::Function(Function::Not), head), head)
                }
                LoopKind::While | LoopKind::For => Kind::While(goes_on, body),
            };
            vec![kind.at(head)]
        }));
        statements
    }

    /// Whether a `for` does no more than Pascal's can: it steps a variable toward a bound, and its body
    /// changes neither. `tested` and `body` are places among the outline's references.
    fn only_counts(&self, written: &Loop, tested: Range<usize>, body: usize) -> bool {
        let references = &self.outline.references;
        let changed = references[body..].iter().filter(|it| it.may_change);
        let changed: BTreeSet<Span> = changed.map(|it| it.declaration).collect();
        let [counter, bound @ ..] = &references[tested] else { return false };
        let is_steady = |it: &Reference| !it.may_change && !changed.contains(&it.declaration);
        steps_to_bound(written) == Some(true)
            && is_steady(counter)
            && bound.iter().all(|it| is_steady(it) && it.declaration != counter.declaration)
    }

    fn switch(&mut self, written: &Switch) -> Vec<Statement> {
        let head = written.head;
        let selector = self.ordinal(&written.selector);
        let kept = self.temporary(selector.ty, head);
        self.left_by(Jump::Break, head, |it| {
            let (mut tests, mut bodies, mut default) = (Vec::new(), Vec::new(), None);
            let mut taken: BTreeSet<Option<Cell>> = BTreeSet::new();
            for case in &written.cases {
                let label = it.context.labels.fresh();
                let goto = Kind::Goto(label).at(head);
                it.note_jump(case.span, head);
                let value = match &case.value {
                    Some(value) => it.constant_of(value, TypeId::INTEGER).map(Some),
                    None => Some(None),
                };
                if value.is_some_and(|value| !taken.insert(value)) {
                    it.error(case.span, message!("duplicate-case-label"));
                }
                if let Some(value) = value.flatten() {
                    let (kept, value) = (Item::Load(kept.clone()), Item::Constant(value));
                    let equal = Op::Compare(Comparison::Equal);
                    tests.push((binary(vec![kept], vec![value], equal, head), head, goto));
                } else {
                    default = Some(vec![goto]);
                }
                bodies.push(Kind::Label(label).at(case.span));
                bodies.extend(it.statements(&case.body));
            }
            let otherwise = default.unwrap_or_else(|| it.jump(Jump::Break, head));
            let dispatch = [Kind::Assign(kept, selector.code), Kind::If(tests, otherwise)];
            dispatch.into_iter().map(|kind| kind.at(head)).chain(bodies).collect()
        })
    }
}

/// Whether a loop's head reads as `i < n; i++` does, or as `i >= 0; i -= 2`.
fn steps_to_bound(written: &Loop) -> Option<bool> {
    let ExpressionKind::Chain(tested, comparison) = &written.test.as_ref()?.kind else {
        return None;
    };
    let ExpressionKind::C(step) = &written.step.as_ref()?.kind else { return None };
    let CExpression::Assign(step) = &**step else { return None };
    let [(Operator::Compare(comparison), ..)] = comparison[..] else { return None };
    let toward = match comparison {
        Comparison::Less | Comparison::LessOrEqual => Operator::Add,
        Comparison::Greater | Comparison::GreaterOrEqual => Operator::Subtract,
        Comparison::Equal | Comparison::NotEqual => return None,
    };
    let tested = tested.as_designator().filter(|it| it.is_bare() && step.target.is_bare())?;
    let strides = matches!(step.value.kind, ExpressionKind::Integer(1..));
    Some(tested.name.key == step.target.name.key && step.operator?.0 == toward && strides)
}
