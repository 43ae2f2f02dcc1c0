use interpreter::{Dialect, Options, Severity, compile};

/// Any text gives a program or an error, and every diagnostic points into the text.
/// True if it gave a program.
pub fn check(text: &str, dialect: Option<Dialect>) -> bool {
    let compiled = compile(text, Options { dialect, ..Options::default() });
    let has_error = compiled.diagnostics.iter().any(|it| it.severity == Severity::Error);
    assert_eq!(compiled.program.is_none(), has_error);
    for diagnostic in &compiled.diagnostics {
        assert!(text.get(diagnostic.span.range()).is_some(), "{diagnostic:?}");
    }
    compiled.program.map(|program| program.listing()).is_some()
}
