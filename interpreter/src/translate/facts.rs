//! What the outline tells of a stretch of the program: whether working it out again gives the same value.

use crate::syntax::ast::{Statement, StatementKind};
use crate::{DeclaredKind, Outline, Reference, Span, Use};
use std::collections::{HashMap, HashSet};

/// The built-ins that depend on their arguments alone.
const PURE: &str = "true false maxint abs sqr odd ord chr succ pred trunc round sqrt sin cos arctan \
    exp ln stringlength stringcompare";

/// Those that neither wait nor let another process in.
const HARMLESS: &str = "assert write writeln null random";

#[derive(Default)]
pub struct Facts {
    /// All lists are in the order of the text.
    references: Vec<Reference>,
    uses: Vec<Use>,
    /// The mentions of each declared thing, and those of them that may change it.
    mentions: HashMap<Span, Vec<Reference>>,
    changes: HashMap<Span, Vec<Span>>,
    kinds: HashMap<Span, DeclaredKind>,
    /// The outermost ones.
    cobegins: Vec<Span>,
    main: Span,
    /// The variables that change elsewhere than in a statement which the main program runs alone.
    restless: HashSet<Span>,
    /// The [`setter`] of each mention that has one.
    setters: HashMap<Span, Span>,
    /// The variables of routines.
    pub locals: HashSet<Span>,
    /// Those of monitors, resources and regions, which one process has at a time.
    pub guarded: HashSet<Span>,
}

/// The items that start inside `span`.
fn within<T>(items: &[T], span: Span, place: impl Fn(&T) -> Span) -> &[T] {
    let before = |offset| items.partition_point(|it| place(it).start < offset);
    &items[before(span.start)..before(span.end.max(span.start))]
}

fn has(words: &str, word: &str) -> bool {
    words.split(' ').any(|it| it == word)
}

/// The assignment, `read` or start of a `for` that sets the variable at `mention`. Any other change
/// passes the variable on, to be used under another name.
fn setter(text: &str, statements: &[Span], mention: Span) -> Option<Span> {
    let before = statements.partition_point(|it| it.start <= mention.start);
    let statement = *statements[..before].last().filter(|it| it.contains(mention))?;
    let lead =
        text.get(statement.start as usize..mention.start as usize)?.trim_end().to_lowercase();
    match lead.split('(').next()?.trim_end() {
        "for" => Some(mention),
        "" | "read" => Some(statement),
        _ => None,
    }
}

impl Facts {
    pub fn new(text: &str, outline: &Outline, main: Span) -> Self {
        let Outline { mut references, mut uses, mut statements, declarations, .. } =
            outline.clone();
        references.sort_by_key(|it| it.span.start);
        uses.sort_by_key(|it| it.span.start);
        statements.sort_by_key(|it| it.start);
        let mut cobegins: Vec<_> =
            uses.iter().filter(|it| it.word == "cobegin").map(|it| it.span).collect();
        cobegins.dedup_by(|inner, outer| outer.contains(*inner));
        let kinds = declarations.iter().map(|it| (it.span, it.kind)).collect();
        let mut facts = Self { uses, kinds, cobegins, main, ..Self::default() };
        for &reference @ Reference { span, declaration, may_change } in &references {
            facts.mentions.entry(declaration).or_default().push(reference);
            if may_change {
                facts.changes.entry(declaration).or_default().push(span);
                let setter = setter(text, &statements, span);
                facts.setters.extend(setter.map(|setter| (span, setter)));
                if !main.contains(span) || facts.cobegin_at(span).is_some() || setter.is_none() {
                    facts.restless.insert(declaration);
                }
            }
        }
        Self { references, ..facts }
    }

    fn cobegin_at(&self, span: Span) -> Option<Span> {
        let before = self.cobegins.partition_point(|it| it.start <= span.start);
        self.cobegins[..before].last().copied().filter(|it| it.contains(span))
    }

    pub fn references_in(&self, span: Span) -> &[Reference] {
        within(&self.references, span, |it| it.span)
    }

    pub fn mentions_in(&self, declaration: Span, span: Span) -> &[Reference] {
        self.mentions.get(&declaration).map_or(&[], |all| within(all, span, |it| it.span))
    }

    pub fn changes_in(&self, declaration: Span, span: Span) -> usize {
        self.changes.get(&declaration).map_or(0, |all| within(all, span, |it| *it).len())
    }

    /// Whether the first mention of a variable in `span` may depend on the value that it had before.
    pub fn is_read_first(&self, declaration: Span, span: Span) -> bool {
        self.mentions_in(declaration, span).first().is_some_and(|first| {
            let setter = self.setters.get(&first.span);
            setter.is_none_or(|&it| self.mentions_in(declaration, it).len() > 1)
        })
    }

    pub fn uses_in(&self, span: Span) -> impl Iterator<Item = &'static str> {
        within(&self.uses, span, |it| it.span).iter().map(|it| it.word)
    }

    pub fn is_pure(&self, span: Span) -> bool {
        self.uses_in(span).all(|word| has(PURE, word))
    }

    pub fn is_constant(&self, declaration: Span) -> bool {
        self.kinds.get(&declaration) == Some(&DeclaredKind::Constant)
    }

    fn is_local(&self, declaration: Span) -> bool {
        self.locals.contains(&declaration)
            || self.kinds.get(&declaration)
                == Some(&DeclaredKind::Parameter { by_reference: false })
    }

    fn is_alias(&self, declaration: Span) -> bool {
        self.kinds.get(&declaration) == Some(&DeclaredKind::Parameter { by_reference: true })
    }

    /// Whether no routine that is called at `span`, and no other process, can see a variable.
    pub fn is_private(&self, declaration: Span, span: Span) -> bool {
        let all = self.mentions.get(&declaration).map_or(0, Vec::len);
        let is_mains = self.kinds.get(&declaration) == Some(&DeclaredKind::Variable)
            && self.mentions_in(declaration, self.main).len() == all;
        (self.is_local(declaration) || is_mains) && self.cobegin_at(span).is_none()
    }

    /// Whether a statement runs no code but its own, and never waits.
    pub fn is_quiet(&self, statement: &Statement) -> bool {
        let calls = |it: &Reference| {
            let kind = self.kinds.get(&it.declaration);
            matches!(kind, Some(DeclaredKind::Routine | DeclaredKind::Module))
        };
        !self.references_in(statement.span).iter().any(calls)
            && self.uses_in(statement.span).all(|word| has(PURE, word) || has(HARMLESS, word))
            && is_sequential(statement)
    }

    /// Whether the expression at `value` has no effect, and one value all through `stretch`.
    pub fn is_steady(&self, value: Span, stretch: Stretch) -> bool {
        let Stretch { span, is_quiet, is_atomic } = stretch;
        let changed = || self.references_in(span).iter().filter(|it| it.may_change);
        let changes_alias = changed().any(|it| self.is_alias(it.declaration));
        let changes_outside = changed().any(|it| !self.is_local(it.declaration));
        let is_alone = is_atomic || self.cobegins.is_empty();
        let holds = |&Reference { declaration, .. }: &Reference| match self.kinds.get(&declaration)
        {
            Some(DeclaredKind::Constant) => true,
            _ if self.changes_in(declaration, span) > 0 => false,
            _ if self.is_local(declaration) => {
                self.cobegin_at(span).is_none_or(|it| self.changes_in(declaration, it) == 0)
            }
            Some(DeclaredKind::Parameter { .. }) => is_quiet && is_alone && !changes_outside,
            Some(DeclaredKind::Variable) => {
                let is_alone = is_alone || self.guarded.contains(&declaration);
                !self.restless.contains(&declaration) || (is_quiet && is_alone && !changes_alias)
            }
            _ => false,
        };
        self.is_pure(value) && self.references_in(value).iter().all(holds)
    }
}

#[derive(Clone, Copy)]
pub struct Stretch {
    pub span: Span,
    /// See [`Facts::is_quiet`].
    pub is_quiet: bool,
    pub is_atomic: bool,
}

fn is_sequential(statement: &Statement) -> bool {
    use StatementKind::*;
    let is_plain = match &statement.kind {
        // With a selector, it is a call of an entry.
        Call(call) => call.selectors.is_empty(),
        Empty | Compound(_) | Assign(..) | If(..) | Case { .. } => true,
        While(..) | Repeat(..) | For(..) => true,
        _ => false,
    };
    is_plain && statement.parts().into_iter().all(is_sequential)
}
