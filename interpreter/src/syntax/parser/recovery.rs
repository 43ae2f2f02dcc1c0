//! Guesses at what was meant, from spelling and indentation.

use super::Parser;
use crate::syntax::lexer::Kind;
use crate::{Diagnostic, Span, message};
use std::cmp::Ordering;

impl Parser<'_> {
    /// Takes a name that is one slip away from one of `words` for that word, with an error.
    pub fn mend_spelling(&mut self, words: &[&'static str]) {
        let Kind::Word(typed) = &self.token(0).kind else { return };
        let is_near = |word: &str| {
            typed.len() > 1
                && typed.len().abs_diff(word.len()) <= 1
                && strsim::osa_distance(typed, word) == 1
        };
        if let Some(&word) = words.iter().find(|word| is_near(word)) {
            self.report_spelling(word);
            self.tokens[self.at].kind = Kind::of_word(word.to_owned());
        }
    }

    /// Notes the first closing word that does not line up with its opener.
    pub fn watch_alignment(&mut self, opener: Span) {
        let at = self.tokens.partition_point(|token| token.span.start < opener.start);
        let (opener, closer) = (&self.tokens[at.min(self.at)], self.token(0));
        if closer.starts_line && self.misaligned.is_none() {
            let name = |span: Span| &self.text[span.range()];
            let suspect = match closer.indent.cmp(&opener.indent) {
                Ordering::Equal => return,
                Ordering::Less => (opener.span, message!("seems-open", word = name(opener.span))),
                Ordering::Greater => {
                    (closer.span, message!("seems-extra", word = name(closer.span)))
                }
            };
            self.misaligned = Some(suspect);
        }
    }

    /// Adds the likely cause to an error about unbalanced blocks.
    pub fn unbalanced(&mut self, report: impl FnOnce(&mut Self) -> Option<&mut Diagnostic>) {
        let suspect = self.misaligned.take();
        if let (Some(error), Some((span, message))) = (report(self), suspect) {
            error.labels.retain(|label| label.span != span);
            error.label(span, message);
        }
    }

    /// Warns of a `do;` or `then;` with an indented line after it.
    pub fn check_empty_body(&mut self) {
        let (here, next) = (self.token(0), self.token(1));
        if self.is(";") && !here.starts_line && next.starts_line && next.indent > here.indent {
            let span = here.span;
            self.diagnostics.warning(span, message!("empty-body")).fix("");
        }
    }
}
