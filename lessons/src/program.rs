//! A program that the learner runs but does not edit.

use interpreter::{Diagnostic, Options, Program, Severity, compile};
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
        let compiled = compile(&self.source, Options::default());
        compiled.program.ok_or_else(|| errors(compiled.diagnostics))
    }
}

pub(crate) fn errors(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    diagnostics.retain(|diagnostic| diagnostic.severity == Severity::Error);
    diagnostics
}
