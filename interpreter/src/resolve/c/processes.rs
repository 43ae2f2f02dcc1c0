//! The statements of a `cobegin` that start several processes, or none.

use crate::message;
use crate::resolve::Resolver;
use crate::resolve::scope::Symbol;
use crate::resolve::tree::{Kind, Place, Statement};
use crate::syntax::ast::{
    self, Braced, CExpression, CStatement, Declaration, Expression, ExpressionKind, Loop, LoopKind,
    Name, StatementKind,
};

impl Resolver<'_> {
    /// None for a statement that is simply one process.
    pub(in crate::resolve) fn c_branch(
        &mut self,
        written: &ast::Statement,
        indices: &mut Vec<(Name, Place)>,
        daemon: bool,
    ) -> Option<Statement> {
        let StatementKind::C(form) = &written.kind else { return None };
        let statements = match form {
            CStatement::Loop(it) if it.kind == LoopKind::For => {
                self.outline.statements.push(written.span);
                self.in_block(|resolver| resolver.start_each(it, indices, daemon))
            }
            CStatement::Declare(declarations) => {
                self.error(written.span, message!("c-declaration-in-cobegin"));
                self.local_declarations(declarations)
            }
            _ => return None,
        };
        Some(Kind::Block(statements).at(written.span))
    }

    fn start_each(
        &mut self,
        written: &Loop,
        indices: &mut Vec<(Name, Place)>,
        daemon: bool,
    ) -> Vec<Statement> {
        // Braces come off, so that `{ crew[i](i); }` starts a process, unless that changes the meaning.
        let mut body = &written.body;
        while let StatementKind::C(CStatement::Block(Braced { statements, .. })) = &body.kind {
            let is_call = |it: &ast::Statement| match &it.kind {
                StatementKind::Call(call) => self.find(&call.name.key).is_some(),
                _ => false,
            };
            let [only] = &statements[..] else {
                // In BACI each of these calls would be a process.
                if !statements.is_empty() && statements.iter().all(is_call) {
                    self.diagnostics.warning(body.span, message!("c-calls-are-one-process"));
                }
                break;
            };
            if is_special_branch(only) {
                break;
            }
            self.outline.statements.push(body.span);
            body = only;
        }
        self.loop_around(written, |resolver| {
            let outer = indices.len();
            let mut names = counters(written);
            names.sort_by_key(|name| &name.key);
            names.dedup_by_key(|name| &name.key);
            for name in names {
                if let Some(Symbol::Variable(variable)) =
                    resolver.find(&name.key).map(|it| it.symbol)
                {
                    indices.push((name.clone(), resolver.whole(variable, name.span)));
                }
            }
            let start = resolver.branch(body, indices, daemon);
            indices.truncate(outer);
            vec![start]
        })
    }
}

/// Whether a statement would not simply be one process, directly in a `cobegin`.
fn is_special_branch(written: &ast::Statement) -> bool {
    match &written.kind {
        StatementKind::C(CStatement::Loop(it)) => it.kind == LoopKind::For,
        kind => matches!(kind, StatementKind::C(CStatement::Declare(_))),
    }
}

/// The variables that the head of a `for` declares or sets.
fn counters(written: &Loop) -> Vec<&Name> {
    let mut names = Vec::new();
    match written.start.as_ref().map(|start| &start.kind) {
        Some(StatementKind::C(CStatement::Declare(declarations))) => {
            names.extend(declarations.iter().flat_map(Declaration::names))
        }
        Some(StatementKind::C(CStatement::Evaluate(start))) => assigned(start, &mut names),
        Some(StatementKind::Assign(target, _)) if target.is_bare() => names.push(&target.name),
        _ => {}
    }
    written.test.iter().chain(&written.step).for_each(|part| assigned(part, &mut names));
    names
}

fn assigned<'t>(written: &'t Expression, names: &mut Vec<&'t Name>) {
    match &written.kind {
        ExpressionKind::Chain(first, rest) => {
            assigned(first, names);
            rest.iter().for_each(|(_, _, operand)| assigned(operand, names));
        }
        ExpressionKind::C(form) => match &**form {
            CExpression::Assign(it) => {
                names.extend(it.target.is_bare().then_some(&it.target.name));
                assigned(&it.value, names);
            }
            CExpression::Sequence(parts) => parts.iter().for_each(|part| assigned(part, names)),
            _ => {}
        },
        _ => {}
    }
}
