//! The whole way from text to P-code.

use crate::diagnostic::Diagnostics;
use crate::{
    Diagnostic, Dialect, Folder, Options, Outline, Program, Source, Span, generate, include,
    limits, message, resolve, syntax,
};
use std::sync::Arc;

pub struct Compilation {
    /// None if there is an error among the diagnostics.
    pub program: Option<Arc<Program>>,
    /// Their spans, and those of the outline, are all in the main file.
    pub diagnostics: Vec<Diagnostic>,
    pub outline: Outline,
    pub dialect: Dialect,
    /// Neither the options nor a directive named the dialect.
    pub guessed: bool,
}

/// Compiles a text that stands alone.
pub fn compile(text: &str, options: Options) -> Compilation {
    compile_in(text, options, &Folder::default())
}

pub fn compile_in(text: &str, options: Options, folder: &Folder) -> Compilation {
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
            dialect: options.dialect.unwrap_or_default(),
            guessed: options.dialect.is_none(),
        };
    }
    let named = options.dialect.or_else(|| syntax::directed_dialect(text));
    let is_c = named.map_or_else(|| syntax::guess_c(text, &folder.name), |it| it == Dialect::C);
    let spliced = include::splice(text, folder, is_c, &mut diagnostics);
    let dialect = match named {
        Some(dialect) => dialect,
        None if is_c => Dialect::C,
        None if spliced.directives.is_empty() => syntax::guess_pascal(text, &folder.name),
        None => Dialect::Pascal,
    };
    let source = Source::new(&spliced.text);
    let parsed = syntax::parse(source.text(), dialect, &mut diagnostics);
    let settings =
        Options { dialect: Some(dialect), ..options }.or(parsed.directives).or_defaults();
    // Names are checked despite small slips, but not in a tree that lost its shape.
    let mut unheard = Diagnostics::default();
    let listener = if diagnostics.all_mendable() { &mut diagnostics } else { &mut unheard };
    let (resolved, outline) = resolve::resolve(&parsed.program, &source, settings, listener);
    let directives = [parsed.directive_spans.as_slice(), &spliced.directives].concat();
    let mut outline = Outline { comments: parsed.comments, directives, ..outline };
    let program =
        (!diagnostics.has_errors()).then(|| generate::generate(resolved, source, settings));

    let (relocation, mut diagnostics) = (spliced.relocation(), diagnostics.finish());
    if dialect == Dialect::C {
        diagnostics.iter_mut().for_each(syntax::c::reword);
    }
    diagnostics.iter_mut().for_each(|diagnostic| relocation.diagnostic(diagnostic));
    relocation.outline(&mut outline);
    let program = program.map(|program| Arc::new(relocation.program(program)));
    Compilation { program, diagnostics, outline, dialect, guessed: named.is_none() }
}

/// The tree of a text that includes nothing, for tests and debugging. Its form may change at any time.
#[doc(hidden)]
pub fn syntax_tree(text: &str, dialect: Dialect) -> String {
    format!("{:?}", syntax::parse(text, dialect, &mut Diagnostics::default()).program)
}
