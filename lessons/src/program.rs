//! A program that the learner runs but does not edit.

use interpreter::{Diagnostic, Dialect, Options, Program, Severity, compile};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
pub struct GivenProgram {
    pub source: String,
    pub input: String,
}

impl GivenProgram {
    pub(crate) fn compile(&self) -> Result<Arc<Program>, Vec<Diagnostic>> {
        let compiled = compile(&self.source, as_written(&self.source));
        compiled.program.ok_or_else(|| errors(compiled.diagnostics))
    }
}

/// Options under which a lesson's program is Pascal unless it says otherwise. A guess could
/// change between releases, and with it what the program prints.
pub fn as_written(source: &str) -> Options {
    let is_stated = ["$dialect", "#pragma dialect"].iter().any(|it| source.contains(it));
    Options { dialect: (!is_stated).then_some(Dialect::Pascal), ..Options::default() }
}

/// A C program, with the line that says so.
#[cfg(feature = "authoring")]
pub(crate) fn stated_as_c(source: &str) -> String {
    let line = if source.contains("#pragma dialect") { "" } else { "#pragma dialect c\n" };
    format!("{line}{source}")
}

pub(crate) fn errors(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    diagnostics.retain(|diagnostic| diagnostic.severity == Severity::Error);
    diagnostics
}
