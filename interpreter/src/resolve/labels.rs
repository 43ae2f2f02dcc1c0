//! Labels, and which jumps are allowed.

use super::tree::Kind;
use super::{Reference, Resolver};
use crate::syntax::ast::Name;
use crate::{Span, message};
use std::collections::BTreeMap;

/// A statement that a `goto` may not enter, named by where it starts.
#[derive(Clone, Copy, PartialEq)]
pub struct Enclosure {
    start: u32,
    /// Nor leave, since its end has work to do.
    sealed: bool,
}

#[derive(Default)]
pub struct Labels {
    around: Vec<Enclosure>,
    table: BTreeMap<String, Label>,
    /// Whether one has been passed, so that a `goto` could come back.
    pub any_passed: bool,
}

#[derive(Default)]
struct Label {
    id: u32,
    place: Option<(Span, Vec<Enclosure>)>,
    jumps: Vec<(Span, Vec<Enclosure>)>,
}

impl Labels {
    pub fn is_sealed(&self) -> bool {
        self.around.iter().any(|enclosure| enclosure.sealed)
    }

    /// A label that the program cannot name.
    pub fn fresh(&mut self) -> u32 {
        self.entry(&Name { key: format!(" {}", self.table.len()), span: Span::default() }).id
    }

    fn entry(&mut self, name: &Name) -> &mut Label {
        let id = self.table.len() as u32;
        self.table.entry(name.key.clone()).or_insert(Label { id, ..Label::default() })
    }
}

impl Resolver<'_> {
    pub(super) fn enclosed<T>(
        &mut self,
        span: Span,
        sealed: bool,
        resolve: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.context.labels.around.push(Enclosure { start: span.start, sealed });
        let result = resolve(self);
        self.context.labels.around.pop();
        result
    }

    pub(super) fn label(&mut self, name: &Name) -> Kind {
        self.context.labels.any_passed = true;
        let around = self.context.labels.around.clone();
        let label = self.context.labels.entry(name);
        let id = label.id;
        if let Some((first, _)) = label.place.replace((name.span, around)) {
            self.error(name.span, message!("declared-twice", name = self.text(name.span)))
                .label(first, message!("first-declared-here"));
        }
        Kind::Label(id)
    }

    pub(super) fn goto(&mut self, name: &Name, span: Span) -> Kind {
        self.note_use("goto", span);
        let around = self.context.labels.around.clone();
        let label = self.context.labels.entry(name);
        label.jumps.push((name.span, around));
        Kind::Goto(label.id)
    }

    pub(super) fn check_labels(&mut self) {
        for label in std::mem::take(&mut self.context.labels.table).into_values() {
            for (span, around) in label.jumps {
                let Some((declaration, around_label)) = &label.place else {
                    self.error(span, message!("no-such-label", name = self.text(span)));
                    continue;
                };
                self.outline.references.push(Reference {
                    span,
                    declaration: *declaration,
                    may_change: false,
                });
                match around.strip_prefix(around_label.as_slice()) {
                    None => _ = self.error(span, message!("goto-enters")),
                    Some(left) if left.iter().any(|it| it.sealed) => {
                        _ = self.error(span, message!("goto-leaves"))
                    }
                    Some(_) => {}
                }
            }
        }
    }
}
