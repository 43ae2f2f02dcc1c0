//! Holds a solution to the rules, on the parsed and resolved program.
//!
//! The locked text must mean what it means in the starter, and the parts may reach only what the
//! exercise offers them.

use super::Rules;
use super::template::{Assembled, Place};
use interpreter::{
    Declared, DeclaredKind, Diagnostic, Message, Outline, Reference, Severity, Span, message,
};
use std::collections::{BTreeMap, BTreeSet};

const MOST_VIOLATIONS: usize = 20;

pub(crate) struct Outlined<'a> {
    pub program: &'a Assembled,
    pub outline: &'a Outline,
}

/// One thing that the locked text means.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Fact {
    Statement(Place, Place),
    Block(Place, Place),
    Comment(Place, Place),
    Declares(Place, usize),
    Uses(Place, &'static str),
    /// A locked name stands for a locked declaration, and whether it may change it.
    Refers(Place, Place, bool),
}

fn error(span: Span, message: Message) -> Diagnostic {
    Diagnostic::new(Severity::Error, span, message)
}

pub(crate) fn violations(
    solution: &Outlined,
    starter: &Outlined,
    rules: &Rules,
) -> Vec<Diagnostic> {
    let mut found: Vec<_> = solution.escape().into_iter().collect();
    if found.is_empty() {
        found.extend(solution.changed_meaning(starter));
    }
    found.extend(solution.directives());
    found.extend(solution.forbidden_words(rules));
    found.extend(solution.forbidden_names(rules));
    found.sort_by_key(|violation| violation.span.start);
    found.dedup_by_key(|violation| violation.span.start);
    found.truncate(MOST_VIOLATIONS);
    found
}

impl Outlined<'_> {
    fn is_locked(&self, span: Span) -> bool {
        self.program.is_locked(span)
    }

    /// A comment, block or statement that has only one end in some part.
    fn escape(&self) -> Option<Diagnostic> {
        let straddles = |span: &&Span| match self.program.ends(**span) {
            (Place::Locked(_), Place::Locked(_)) => false,
            (first, last) => first != last,
        };
        let Outline { comments, blocks, statements, .. } = self.outline;
        let (span, message) = match comments.iter().find(straddles) {
            Some(comment) => (comment, message!("rule-comment-escapes")),
            None => (statements.iter().chain(blocks).find(straddles)?, message!("rule-escapes")),
        };
        let at = if self.is_locked(*span) { span.end.saturating_sub(1) } else { span.start };
        Some(error(Span { start: at, end: at + 1 }, message))
    }

    fn facts(&self) -> BTreeSet<Fact> {
        let (outline, place) = (self.outline, |span: Span| self.program.place(span.start));
        let mut facts = BTreeSet::new();
        let mut extents = |spans: &[Span], fact: fn(Place, Place) -> Fact| {
            let locked = spans.iter().filter(|span| self.is_locked(**span));
            facts.extend(locked.map(|span| self.program.ends(*span)).map(|it| fact(it.0, it.1)));
        };
        extents(&outline.statements, Fact::Statement);
        extents(&outline.blocks, Fact::Block);
        extents(&outline.comments, Fact::Comment);
        for declared in outline.declarations.iter().filter(|it| self.is_locked(it.span)) {
            facts.insert(Fact::Declares(place(declared.span), declared.depth));
        }
        for used in outline.uses.iter().filter(|it| self.is_locked(it.span)) {
            facts.insert(Fact::Uses(place(used.span), used.word));
        }
        for it in &outline.references {
            if self.is_locked(it.span) && self.is_locked(it.declaration) {
                facts.insert(Fact::Refers(place(it.span), place(it.declaration), it.may_change));
            }
        }
        facts
    }

    /// The harness's mentions of things that the parts declare.
    fn calls_into_parts(&self) -> impl Iterator<Item = &Reference> {
        let references = self.outline.references.iter();
        references.filter(|it| self.is_locked(it.span) && !self.is_locked(it.declaration))
    }

    fn changed_meaning(&self, starter: &Outlined) -> Option<Diagnostic> {
        let expected: BTreeSet<_> =
            starter.calls_into_parts().map(|it| starter.program.place(it.span.start)).collect();
        let is_captured = |it: &&Reference| !expected.contains(&self.program.place(it.span.start));
        if let Some(Reference { declaration, .. }) = self.calls_into_parts().find(is_captured) {
            let name = self.program.slice(*declaration);
            return Some(error(*declaration, message!("rule-redeclares", name = name)));
        }
        let (facts, expected) = (self.facts(), starter.facts());
        let routine = match facts.symmetric_difference(&expected).next()? {
            Fact::Refers(argument, ..) => self.callee_before(*argument),
            _ => None,
        };
        Some(match routine {
            Some(span) => error(span, message!("rule-heading", name = self.program.slice(span))),
            None => {
                let span = self.program.parts.first().copied().unwrap_or_default();
                error(span, message!("rule-changes-harness"))
            }
        })
    }

    /// The declaration of the parts' routine that the harness calls last before this place.
    fn callee_before(&self, argument: Place) -> Option<Span> {
        let earlier =
            self.calls_into_parts().filter(|it| self.program.place(it.span.start) < argument);
        earlier.max_by_key(|call| call.span.start).map(|call| call.declaration)
    }

    fn directives(&self) -> impl Iterator<Item = Diagnostic> {
        let written = self.outline.directives.iter().filter(|span| !self.is_locked(**span));
        written.map(|span| error(*span, message!("rule-directive")))
    }

    fn forbidden_words(&self, rules: &Rules) -> impl Iterator<Item = Diagnostic> {
        let first_word = |span: &Span| {
            let text = self.program.slice(*span);
            let word = text.split(|c: char| !c.is_alphanumeric() && c != '_').next()?;
            let is_it = |keyword: &&str| keyword.eq_ignore_ascii_case(word);
            let keyword = ["while", "repeat", "for", "do"].into_iter().find(is_it)?;
            let keyword = if keyword == "do" { "repeat" } else { keyword };
            Some((keyword, Span { end: span.start + word.len() as u32, ..*span }))
        };
        let loops = self.outline.statements.iter().filter_map(first_word);
        let words = self.outline.uses.iter().map(|it| (it.word, it.span)).chain(loops);
        words
            .filter(|(word, span)| !self.is_locked(*span) && !rules.allows(word))
            .map(|(word, span)| error(span, self.refusal(word, span)))
    }

    /// C spells some of the words differently.
    fn refusal(&self, word: &str, span: Span) -> Message {
        match (word, self.program.slice(span)) {
            ("while", typed) if typed.to_lowercase().starts_with("for") => {
                message!("rule-for-as-while")
            }
            (_, typed @ ("do" | "cin" | "cout" | "printf" | "scanf")) => {
                message!("rule-forbidden", word = typed)
            }
            _ => message!("rule-forbidden", word = word),
        }
    }

    fn forbidden_names(&self, rules: &Rules) -> Vec<Diagnostic> {
        let declared: BTreeMap<_, _> =
            self.outline.declarations.iter().map(|it| (it.span, it)).collect();
        let judge = |reference: &Reference| {
            let place = |span: Span| self.program.place(span.start);
            let message = match declared.get(&reference.declaration) {
                _ if place(reference.span) == place(reference.declaration) => None,
                Some(declared) if self.is_locked(declared.span) => {
                    self.trespass(reference, declared, rules)
                }
                Some(_) => None,
                None if self.ends_function(reference) => None,
                // Only the places that jumps go to are undeclared.
                None => Some(message!("rule-jumps")),
            };
            Some(error(reference.span, message?))
        };
        self.outline
            .references
            .iter()
            .filter(|it| !self.is_locked(it.span))
            .filter_map(judge)
            .collect()
    }

    fn trespass(
        &self,
        reference: &Reference,
        declared: &Declared,
        rules: &Rules,
    ) -> Option<Message> {
        let listed = |names: &[String]| {
            names.iter().any(|it| it.to_lowercase() == declared.name.to_lowercase())
        };
        let name = self.program.slice(declared.span);
        let readable = match declared.kind {
            _ if listed(&rules.shared) => return None,
            DeclaredKind::Constant | DeclaredKind::Type | DeclaredKind::Module => return None,
            DeclaredKind::Parameter { by_reference: true } => return None,
            DeclaredKind::Routine if self.sets_own_result(reference) => return None,
            DeclaredKind::Parameter { by_reference: false } => true,
            DeclaredKind::Variable | DeclaredKind::Routine => listed(&rules.readable),
        };
        if !readable {
            return Some(message!("rule-private", name = name));
        }
        reference.may_change.then(|| message!("rule-read-only", name = name))
    }

    /// Whether it is a `return` from a part that is the last thing in its function, and so skips nothing.
    fn ends_function(&self, jump: &Reference) -> bool {
        let part = self.program.parts.iter().find(|part| part.contains(jump.span));
        let rest = part.map(|part| Span { start: part.end, end: jump.declaration.end });
        rest.is_some_and(|rest| self.program.slice(rest).trim() == "}")
    }

    fn sets_own_result(&self, reference: &Reference) -> bool {
        let around = self.outline.blocks.iter().filter(|it| it.contains(reference.declaration));
        let routine = around.min_by_key(|block| block.end - block.start);
        reference.may_change && routine.is_some_and(|routine| routine.contains(reference.span))
    }
}
