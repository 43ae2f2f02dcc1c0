//! The whole way from text to P-code.

use crate::diagnostic::Diagnostics;
use crate::{
    Diagnostic, Options, Outline, Program, Source, Span, generate, limits, message, resolve, syntax,
};
use std::sync::Arc;

pub struct Compilation {
    /// None if there is an error among the diagnostics.
    pub program: Option<Arc<Program>>,
    pub diagnostics: Vec<Diagnostic>,
    pub outline: Outline,
}

pub fn compile(text: &str, options: Options) -> Compilation {
    let mut diagnostics = Diagnostics::default();
    if text.len() > limits::SOURCE_BYTES {
        diagnostics.error(
            Span::default(),
            message!("source-too-large", limit = limits::SOURCE_BYTES / 1024),
        );
        return Compilation {
            program: None,
            diagnostics: diagnostics.finish(),
            outline: Outline::default(),
        };
    }
    let source = Source::new(text);
    let parsed = syntax::parse(text, &mut diagnostics);
    let settings = options.or(parsed.directives).or_defaults();
    // Names are checked despite small slips, but not in a tree that lost its shape.
    let mut unheard = Diagnostics::default();
    let listener = if diagnostics.all_mendable() { &mut diagnostics } else { &mut unheard };
    let (resolved, outline) = resolve::resolve(&parsed.program, &source, settings, listener);
    let outline =
        Outline { comments: parsed.comments, directives: parsed.directive_spans, ..outline };
    let program = (!diagnostics.has_errors())
        .then(|| Arc::new(generate::generate(resolved, source, settings)));
    Compilation { program, diagnostics: diagnostics.finish(), outline }
}
