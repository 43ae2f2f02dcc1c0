//! The C version of a *write* exercise, which is made from its Pascal harness.

use super::{Solution, WriteExercise};
use crate::{Template, WriteTask};
use interpreter::{Dialect, Message, Options, Severity, message, to_c};

fn translated(template: &Template, parts: &[String]) -> Result<Template, Message> {
    // Assembling supplies the `;` that a part may leave out.
    Template::parse(&to_c(&template.assemble(&template.with_markers(parts)).text)?)
}

/// A Pascal solution's parts for the harness in C.
fn parts_in_c(
    task: &WriteTask,
    parts: &[String],
    harness: &Template,
) -> Result<Vec<String>, Message> {
    let solution = translated(&task.template, parts)?;
    let words = |it: &Template| -> Vec<String> {
        it.locked.iter().map(|piece| piece.split_whitespace().collect()).collect()
    };
    if words(&solution) != words(harness) {
        return Err(message!("in-c-harness-differs"));
    }
    Ok(solution.starter())
}

/// The harness in C, if the starter and the reference both compile there and keep the rules.
pub(super) fn harness(task: &WriteTask, reference: &[String]) -> Result<Template, Message> {
    let template = translated(&task.template, &task.template.starter())?;
    let solutions = [template.starter(), parts_in_c(task, reference, &template)?];
    let task = WriteTask { template, dialect: Dialect::C, ..task.clone() };
    for parts in solutions {
        let program = task.template.assemble(&parts);
        let compiled = task.compile(&program, Options::default());
        let errors = compiled.diagnostics.into_iter().filter(|it| it.severity == Severity::Error);
        if let Some(problem) = errors.chain(task.violations(&program, &compiled.outline)).next() {
            return Err(problem.message);
        }
    }
    Ok(task.template)
}

impl WriteExercise {
    /// The exercise as it is in C, with each solution that can be translated and those written in C.
    pub(super) fn in_c(&self) -> Option<WriteExercise> {
        let task = self.task.in_dialect(Some(Dialect::C)).filter(|_| self.task.in_c.is_some())?;
        let all = |solutions: &[Solution], written_in_c: &[Solution]| {
            let translate = |it: &Solution| {
                let parts = parts_in_c(&self.task, &it.parts, &task.template).ok()?;
                Some(Solution { file: format!("{} (C)", it.file), parts, fails: it.fails.clone() })
            };
            // A solution that breaks the rules may do so by means that C does not share.
            let lawful = solutions.iter().filter(|it| !it.fails.iter().any(|why| why == "rules"));
            lawful.filter_map(translate).chain(written_in_c.iter().cloned()).collect()
        };
        let (right, wrong) =
            (all(&self.right, &self.right_in_c), all(&self.wrong, &self.wrong_in_c));
        Some(WriteExercise { right, wrong, ..WriteExercise::new(task, self.hidden.clone()) })
    }
}
