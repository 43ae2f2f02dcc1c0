//! *Write* exercises: the learner fills in parts of a program, and every interleaving is checked.

mod goals;
mod instance;
mod police;
mod rules;
mod template;
mod unmarked;

pub use goals::{goal_name, stated_goals};
pub use instance::Instance;
pub use rules::Rules;
pub use template::{Assembled, Part, Template};

use crate::program::errors;
use crate::{Grade, Outcome, Status};
use goals::Scoreboard;
use interpreter::{
    Budget, CheckOptions, Compilation, Diagnostic, Dialect, Options, Outline, Progress, Property,
    Scope, compile, message,
};
use police::Outlined;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// All that a learner may know of the exercise.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
pub struct WriteTask {
    pub template: Template,
    /// That of the harness. It is never guessed anew, since a part could sway the guess.
    #[cfg_attr(feature = "schema", schema(value_type = String))]
    pub dialect: Dialect,
    /// The same harness in C, if a Pascal exercise can be solved in either.
    pub in_c: Option<Template>,
    pub input: String,
    pub rules: Rules,
    #[cfg_attr(feature = "schema", schema(value_type = Vec<String>))]
    pub goals: Vec<Property>,
    /// Properties that a solution need not have.
    #[cfg_attr(feature = "schema", schema(value_type = Vec<String>))]
    pub waived: Vec<Property>,
    /// The budget for each instance.
    pub states: u64,
}

pub struct Assessment {
    /// Without partial credit, which depends on how the starter does.
    pub grade: Grade,
    /// The most that any one instance took.
    pub states: u64,
    pub ran_out: bool,
}

pub type Watcher<'a> = &'a mut dyn FnMut(Progress) -> ControlFlow<()>;

impl WriteTask {
    /// The task for an answer in this dialect, if it takes one.
    pub fn in_dialect(&self, dialect: Option<Dialect>) -> Option<WriteTask> {
        let dialect = dialect.unwrap_or(self.dialect);
        if dialect == self.dialect {
            return Some(self.clone());
        }
        let template = self.in_c.clone().filter(|_| dialect == Dialect::C)?;
        Some(WriteTask { template, dialect, in_c: None, ..self.clone() })
    }

    pub fn compile(&self, program: &Assembled, options: Options) -> Compilation {
        compile(&program.text, Options { dialect: Some(self.dialect), ..options })
    }

    /// The rules broken by a program that compiles to this outline.
    pub fn violations(&self, program: &Assembled, outline: &Outline) -> Vec<Diagnostic> {
        let starter = self.template.assemble(&self.template.starter());
        let starter_outline = self.compile(&starter, Options::default()).outline;
        let starter = Outlined { program: &starter, outline: &starter_outline };
        let mut rules = self.rules.clone();
        // They stand for Pascal's `!` and `?`, which need no permission.
        if self.dialect == Dialect::C {
            rules.allow.extend(["send", "receive"].map(String::from));
        }
        police::violations(&Outlined { program, outline }, &starter, &rules)
    }

    /// Checks the visible instance, and then the `hidden` ones.
    pub fn assess(&self, parts: &[String], hidden: &[Instance], watch: Watcher) -> Assessment {
        let mut board = Scoreboard::new(&self.goals, &self.waived);
        let grade = match self.try_instances(parts, hidden, &mut board, watch) {
            Ok(()) => board.grade(),
            Err(refusal) => *refusal,
        };
        Assessment { grade, states: board.states, ran_out: board.ran_out() }
    }

    fn try_instances(
        &self,
        parts: &[String],
        hidden: &[Instance],
        board: &mut Scoreboard,
        watch: Watcher,
    ) -> Result<(), Box<Grade>> {
        let wanted = self.template.parts.len();
        if parts.len() != wanted {
            return Err(Grade::ungraded(message!("grade-part-count", wanted = wanted)).into());
        }
        let visible = self.template.assemble(parts);
        let compiled = self.compile(&visible, Options::default());
        let Some(program) = compiled.program else {
            return Err(Grade::uncompiled(errors(compiled.diagnostics), &visible.text).into());
        };
        let violations = self.violations(&visible, &compiled.outline);
        if !violations.is_empty() {
            let grade = Grade::failed(message!("grade-breaks-rules"));
            return Err(grade.with_problems(violations, &visible.text).into());
        }
        board.check(&program, &self.check_options(&self.input), None, watch);
        for instance in hidden {
            // Runaway solutions get one budget, not one for each instance.
            if board.ran_out() {
                board.doubt_all_but(&[]);
                break;
            }
            let template = instance.apply(&self.template).map_err(Grade::ungraded)?;
            let compiled = self.compile(&template.assemble(parts), instance.options);
            let input = if instance.input.is_empty() { &self.input } else { &instance.input };
            match compiled.program {
                Some(it) => board.check(&it, &self.check_options(input), Some(instance), watch),
                None => board.does_not_compile(errors(compiled.diagnostics), instance),
            }
        }
        Ok(())
    }

    fn check_options(&self, input: &str) -> CheckOptions {
        CheckOptions {
            scope: Scope::EveryProperty,
            budget: Budget::of_states(self.states),
            input: input.to_owned(),
            ..CheckOptions::default()
        }
    }
}

impl Grade {
    pub fn goals_met(&self) -> usize {
        self.goals.iter().filter(|goal| goal.status == Status::Met).count()
    }

    /// Whether the answer was checked, and neither passed nor was shown to be wrong.
    pub fn is_undecided(&self) -> bool {
        let is_refuted = self.goals.iter().any(|goal| goal.status == Status::Unmet);
        !self.goals.is_empty() && self.outcome != Outcome::Passed && !is_refuted
    }
}
