//! What a program declares and uses, and where: enough for a grader to police it without reading its text.

use crate::Span;

#[derive(Clone, Debug, Default)]
pub struct Outline {
    pub declarations: Vec<Declared>,
    pub references: Vec<Reference>,
    pub uses: Vec<Use>,
    /// Every statement that is not empty, outer before inner.
    pub statements: Vec<Span>,
    /// Every routine and module from its heading to its end, and every body from its `begin`.
    /// In C, also every outer declaration.
    pub blocks: Vec<Span>,
    /// Directives are among them.
    pub comments: Vec<Span>,
    pub directives: Vec<Span>,
}

#[derive(Clone, Debug)]
pub struct Declared {
    /// In lower case, except in C.
    pub name: String,
    pub span: Span,
    /// 0 at the top level of the program.
    pub depth: usize,
    pub kind: DeclaredKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DeclaredKind {
    Constant,
    Type,
    Variable,
    Parameter { by_reference: bool },
    Routine,
    Module,
}

/// A mention of something that the program declares, a label included. `break`, `continue`, `return`
/// and `case` mention the place that they jump to or from.
#[derive(Clone, Copy, Debug)]
pub struct Reference {
    pub span: Span,
    pub declaration: Span,
    /// It is assigned to, or passed by reference (as to `wait`).
    pub may_change: bool,
}

/// A built-in name by its main spelling (`wait` for `p`), or a construct by its word: `accept`, `atomic`,
/// `channel`, `cobegin`, `critical`, `daemon`, `entry`, `goto`, `inbox`, `invariant`, `mailbox`, `monitor`,
/// `possible`, `region`, `requeue`, `resource`, `select`, `terminates`. A `wait` on several is also `swait`.
/// C adds `static`, and `while` for a `for` that does more than count.
#[derive(Clone, Copy, Debug)]
pub struct Use {
    pub word: &'static str,
    pub span: Span,
}
