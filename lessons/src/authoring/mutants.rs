//! Small damage to a reference solution. A mutant that still passes may reveal a missing goal.

use crate::{Assembled, Rules, WriteTask};
use interpreter::{DeclaredKind, Dialect, Message, Options, Outline, Source, Span, message};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
pub struct Mutant {
    pub part: String,
    /// Within the part.
    pub line: u32,
    pub change: Message,
    #[serde(skip)]
    pub parts: Vec<String>,
}

impl Mutant {
    pub fn describe(&self) -> Message {
        let Self { part, line, change, .. } = self;
        message!("lessons-survivor", part = part, line = *line, change = change.clone())
    }
}

/// Without its body.
pub(super) fn endless_loop(task: &WriteTask) -> &'static str {
    if task.dialect == Dialect::C { "while (true)" } else { "while true do " }
}

/// Each synchronisation step dropped, swapped with the next, and followed by an endless loop.
pub(super) fn mutants(task: &WriteTask, reference: &[String]) -> Vec<Mutant> {
    let template = &task.template;
    let program = template.assemble(reference);
    let steps = steps(&program, &task.compile(&program, Options::default()).outline);
    let mutant = |span: Span, text: &str, change| {
        let at = program.parts.iter().position(|part| part.contains(span))?;
        let mut parts: Vec<_> =
            program.parts.iter().map(|it| program.slice(*it).to_owned()).collect();
        let start = program.parts[at].start;
        let within = Span { start: span.start - start, end: span.end - start };
        let line = Source::new(&parts[at]).line_of(within);
        parts[at].replace_range(within.range(), text);
        Some(Mutant { part: template.parts[at].name.clone(), line, change, parts })
    };
    // In C, a statement ends with its own semicolon.
    let (open, close, separator) =
        if task.dialect == Dialect::C { ("{", "}", "") } else { ("begin", "end", ";") };
    let mut mutants = Vec::new();
    for (at, &span) in steps.iter().enumerate() {
        let step = program.slice(span);
        let between = |next: &Span| program.slice(Span { start: span.end, end: next.start });
        mutants.extend(mutant(
            span,
            &format!("{open} {close}"),
            message!("mutant-drops", step = step),
        ));
        match steps.get(at + 1).filter(|next| between(next).trim() == separator) {
            Some(&next) => {
                let other = program.slice(next);
                let change = message!("mutant-swaps", step = step, other = other);
                let swapped = format!("{other}{separator} {step}");
                mutants.extend(mutant(span.to(next), &swapped, change).filter(|_| other != step));
            }
            None => {
                let hanging = format!("{open} {step}{separator} {}; {close}", endless_loop(task));
                mutants.extend(mutant(span, &hanging, message!("mutant-hangs", step = step)));
            }
        }
    }
    mutants
}

/// The parts' innermost statements that use a mechanism, call a routine, or touch something that is not local.
fn steps(program: &Assembled, outline: &Outline) -> Vec<Span> {
    let is_innermost =
        |span: &Span| !outline.statements.iter().any(|it| it != span && span.contains(*it));
    let is_local = |declaration: Span| {
        let declared = outline.declarations.iter().find(|it| it.span == declaration);
        declared.is_none_or(|it| match it.kind {
            DeclaredKind::Variable => it.depth > shared_depth(outline, declaration),
            DeclaredKind::Parameter { by_reference } => !by_reference,
            DeclaredKind::Constant | DeclaredKind::Type => true,
            DeclaredKind::Routine | DeclaredKind::Module => false,
        })
    };
    let sequential = Rules::default();
    let synchronises = |span: &Span| {
        outline.references.iter().any(|it| span.contains(it.span) && !is_local(it.declaration))
            || outline.uses.iter().any(|it| span.contains(it.span) && !sequential.allows(it.word))
    };
    let editable = outline.statements.iter().copied().filter(|span| !program.is_locked(*span));
    let mut steps: Vec<_> = editable.filter(is_innermost).filter(synchronises).collect();
    steps.sort();
    steps.dedup();
    steps
}

/// The depth at which a variable declared here is shared: 1 inside a monitor, else 0.
fn shared_depth(outline: &Outline, declaration: Span) -> usize {
    let modules = outline.declarations.iter().filter(|it| it.kind == DeclaredKind::Module);
    let holds = |name: Span| {
        outline.blocks.iter().any(|block| block.contains(name) && block.contains(declaration))
    };
    modules.filter(|module| holds(module.span)).count()
}
