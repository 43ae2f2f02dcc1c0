//! Compiling as the user types.

use crate::editor::{Document, Fix, Problem};
use crate::text::sentence;
use interpreter::{Argument, Compilation, Diagnostic, Dialect, Message, Options, Program, message};
use std::rc::Rc;
use std::sync::Arc;
use yew::prelude::*;

pub struct Compiled {
    /// None while there are errors.
    pub program: Option<Arc<Program>>,
    pub problems: Rc<Vec<Problem>>,
    pub dialect: Dialect,
    /// The files that it includes and does not have.
    pub missing: Vec<String>,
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
        let mut missing: Vec<_> =
            compilation.diagnostics.iter().filter_map(|it| missing_file(&it.message)).collect();
        missing.sort();
        missing.dedup();
        let Compilation { program, dialect, .. } = compilation;
        Self { program, problems: Rc::new(problems), dialect, missing }
    }
}

/// A problem in an included file comes as a phrase inside another message.
fn missing_file(message: &Message) -> Option<String> {
    message.args.values().find_map(|argument| match argument {
        Argument::Text(name) if message.id == message!("include-not-found").id => {
            Some(name.clone())
        }
        Argument::Phrase(inner) => missing_file(inner),
        _ => None,
    })
}

fn problem(diagnostic: &Diagnostic) -> Problem {
    let lines = std::iter::once(&diagnostic.message).chain(&diagnostic.hint);
    let punctuation = [message!("lookalike-punctuation"), message!("c-lookalike-punctuation")];
    let harmless = punctuation.iter().any(|it| it.id == diagnostic.message.id);
    let fix = |text: &String| Fix { label: t!("problem-fix"), text: text.clone(), harmless };
    Problem {
        range: diagnostic.span.range(),
        severity: diagnostic.severity,
        message: lines.map(sentence).collect::<Vec<_>>().join("\n"),
        fix: diagnostic.fix.as_ref().map(fix),
    }
}
