//! What the compiler has to say about a program.

use crate::{Message, Span};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Severity {
    Error,
    Warning,
}

/// An error or a warning. The id of its message is its code.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnostic {
    pub severity: Severity,
    pub span: Span,
    pub message: Message,
    /// What to do about it.
    pub hint: Option<Message>,
    /// Other places that explain it.
    pub labels: Vec<Label>,
    /// Text that mends it when put in place of `span`.
    pub fix: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Label {
    pub span: Span,
    pub message: Message,
}

impl Diagnostic {
    pub fn new(severity: Severity, span: Span, message: Message) -> Self {
        Self { severity, span, message, hint: None, labels: Vec::new(), fix: None }
    }

    pub fn hint(&mut self, hint: Message) -> &mut Self {
        self.hint = Some(hint);
        self
    }

    pub fn label(&mut self, span: Span, message: Message) -> &mut Self {
        self.labels.push(Label { span, message });
        self
    }

    pub fn fix(&mut self, replacement: impl Into<String>) -> &mut Self {
        self.fix = Some(replacement.into());
        self
    }
}

/// Collects diagnostics while the compiler carries on.
#[derive(Debug, Default)]
pub(crate) struct Diagnostics {
    list: Vec<Diagnostic>,
    errors: usize,
    warnings: usize,
    /// Where those go that are too many to keep.
    overflow: Option<Diagnostic>,
}

/// Of each severity. More than are shown, since they do not arrive in source order.
const KEPT: usize = 1000;

impl Diagnostics {
    pub fn error(&mut self, span: Span, message: Message) -> &mut Diagnostic {
        self.add(Diagnostic::new(Severity::Error, span, message))
    }

    pub fn warning(&mut self, span: Span, message: Message) -> &mut Diagnostic {
        self.add(Diagnostic::new(Severity::Warning, span, message))
    }

    fn add(&mut self, diagnostic: Diagnostic) -> &mut Diagnostic {
        let is_error = diagnostic.severity == Severity::Error;
        let count = if is_error { &mut self.errors } else { &mut self.warnings };
        *count += 1;
        if *count > KEPT {
            return self.overflow.insert(diagnostic);
        }
        let at = self.list.len();
        self.list.push(diagnostic);
        &mut self.list[at]
    }

    pub fn errors(&self) -> usize {
        self.errors
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    /// Whether every error so far comes with its fix.
    pub fn all_mendable(&self) -> bool {
        self.list
            .iter()
            .all(|diagnostic| diagnostic.severity == Severity::Warning || diagnostic.fix.is_some())
    }

    /// In source order, one to a place, and no more than anyone would read.
    pub fn finish(mut self) -> Vec<Diagnostic> {
        self.list.sort_by_key(|diagnostic| {
            (diagnostic.severity == Severity::Warning, diagnostic.span.start)
        });
        self.list.dedup_by_key(|diagnostic| (diagnostic.severity, diagnostic.span.start));
        self.list.truncate(crate::limits::DIAGNOSTICS);
        self.list.sort_by_key(|diagnostic| diagnostic.span.start);
        self.list
    }
}
