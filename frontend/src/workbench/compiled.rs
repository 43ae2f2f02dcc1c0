//! Compiling as the user types.

use crate::editor::{Document, Fix, Problem};
use crate::text::sentence;
use interpreter::{Compilation, Diagnostic, Options, Program};
use std::rc::Rc;
use std::sync::Arc;
use yew::prelude::*;

pub struct Compiled {
    /// None while there are errors.
    pub program: Option<Arc<Program>>,
    pub problems: Rc<Vec<Problem>>,
}

/// Each compilation is equal only to itself, which is cheap to test in properties.
impl PartialEq for Compiled {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[hook]
pub fn use_compiled(document: &Document, options: Options) -> Rc<Compiled> {
    use_memo((document.text().clone(), options), |(text, options)| {
        interpreter::compile(text, *options).into()
    })
}

impl From<Compilation> for Compiled {
    fn from(compilation: Compilation) -> Self {
        let problems = compilation.diagnostics.iter().map(problem).collect();
        Self { program: compilation.program, problems: Rc::new(problems) }
    }
}

fn problem(diagnostic: &Diagnostic) -> Problem {
    let lines = std::iter::once(&diagnostic.message).chain(&diagnostic.hint);
    let fix = |text: &String| Fix { label: t!("problem-fix"), text: text.clone() };
    Problem {
        range: diagnostic.span.range(),
        severity: diagnostic.severity,
        message: lines.map(sentence).collect::<Vec<_>>().join("\n"),
        fix: diagnostic.fix.as_ref().map(fix),
    }
}
