//! The whole way from text to P-code.

use crate::diagnostic::Diagnostics;
use crate::{
    Diagnostic, Dialect, Options, Outline, Program, Source, Span, generate, limits, message,
    resolve, syntax,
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
    let guess = || syntax::c::looks_like_c(text).unwrap_or_default().then_some(Dialect::C);
    let options = Options { dialect: options.dialect.or_else(guess), ..options };
    let is_c = options.dialect == Some(Dialect::C);
    let parsed = if is_c { syntax::c::parse } else { syntax::parse }(text, &mut diagnostics);
    let settings = options.or(parsed.directives).or_defaults();
    // Names are checked despite small slips, but not in a tree that lost its shape.
    let mut unheard = Diagnostics::default();
    let listener = if diagnostics.all_mendable() { &mut diagnostics } else { &mut unheard };
    let (resolved, outline) = resolve::resolve(&parsed.program, &source, settings, listener);
    let outline =
        Outline { comments: parsed.comments, directives: parsed.directive_spans, ..outline };
    let program = (!diagnostics.has_errors())
        .then(|| Arc::new(generate::generate(resolved, source, settings)));
    let mut diagnostics = diagnostics.finish();
    if is_c {
        diagnostics.iter_mut().for_each(syntax::c::reword);
    }
    Compilation { program, diagnostics, outline }
}
