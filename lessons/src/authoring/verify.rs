//! Proves a lesson before anyone sees it.

use super::mutants::{endless_loop, mutants};
use super::read::program_path;
use super::*;
use crate::{
    BreakTask, GivenProgram, Grade, Instance, Outcome, PredictTask, Prediction, Status, Target,
    WriteTask, goal_name,
};
use interpreter::{
    Budget, CheckOptions, Property, Run, Schedule, Scheduler, Scope, check, message, outcomes,
};
use std::ops::ControlFlow;

/// A right solution may take this many times the states of the author's.
const HEADROOM: u64 = 10;
/// The budget for a program in a lesson's text, and for one that is to be broken.
pub const EXAMPLE_STATES: u64 = 2_000_000;
/// Instructions for the others to get stuck too, once one process is.
const SETTLING_STEPS: usize = 500;
const MOST_RESULTS: usize = 12;

#[derive(Default, Serialize)]
pub struct LessonReport {
    pub flaws: Vec<Flaw>,
    pub notes: Vec<Message>,
    pub exercises: Vec<ExerciseReport>,
}

#[derive(Default, Serialize)]
pub struct ExerciseReport {
    pub id: String,
    pub flaws: Vec<Flaw>,
    /// What the author may want to know.
    pub notes: Vec<Message>,
    /// Mutants of the reference that still pass.
    pub survivors: Vec<Mutant>,
}

pub fn verify(lesson: &Lesson, with_mutants: bool) -> LessonReport {
    verify_watched(lesson, with_mutants, &|| ())
}

/// Calls `step` as each exercise is done.
pub fn verify_watched(lesson: &Lesson, with_mutants: bool, step: &dyn Fn()) -> LessonReport {
    let Translated { original, translations, .. } = &lesson.prose;
    let translations = translations.values().map(|it| (it.file.clone(), &it.text));
    let mut flaws = Vec::new();
    for (file, prose) in [("lesson.md".to_owned(), original)].into_iter().chain(translations) {
        for passage in &prose.passages {
            if let Passage::Example(example) = passage {
                flaws.extend(verify_example(example).err().map(|it| Flaw::new(&file, it)));
            }
        }
    }
    let exercises =
        lesson.exercises.iter().map(|it| verify_exercise(it, &lesson.files, with_mutants));
    let exercises = exercises.inspect(|_| step()).collect();
    LessonReport {
        flaws,
        notes: lesson.prose.reminders().chain(lesson.guesses.iter().cloned()).collect(),
        exercises,
    }
}

fn options(scope: Scope, input: &str) -> CheckOptions {
    let budget = Budget::of_states(EXAMPLE_STATES);
    CheckOptions { scope, budget, input: input.to_owned(), ..CheckOptions::default() }
}

fn verify_example(Example { source, verdict }: &Example) -> Result<(), Message> {
    let opening = source.lines().next().unwrap_or_default();
    let flaw = |reason| message!("verify-example", opening = opening, reason = reason);
    let program = GivenProgram { source: source.clone(), input: String::new() }.compile();
    let program = program.map_err(|errors| flaw(account(&Grade::uncompiled(errors, source))))?;
    let report = check(&program, &options(Scope::Verdict, ""), &mut |_| ControlFlow::Continue(()));
    match report.map_err(|failure| flaw(failure.message))?.verdict.name() {
        found if found == verdict => Ok(()),
        found => Err(flaw(message!("verify-verdict", found = found, expected = verdict))),
    }
}

fn verify_exercise(exercise: &Exercise, files: &Files, with_mutants: bool) -> ExerciseReport {
    let mut report = ExerciseReport { id: exercise.id.clone(), ..ExerciseReport::default() };
    let program = program_path(files, &exercise.id);
    let result = match &exercise.task {
        Task::Write(write) => {
            report.try_solutions(write, &program);
            report.try_hanging(write, &program);
            report.try_in_c(write, &program);
            if with_mutants && report.flaws.is_empty() {
                report.try_mutants(write);
            }
            verify_liveness(write)
        }
        Task::Break(task) => verify_break(task),
        Task::Predict(task) => verify_predict(task),
        Task::Quiz(quiz) => Ok(message!("verify-quiz", choices = quiz.key.len())),
    };
    match result {
        Ok(note) => report.notes.insert(0, note),
        Err(message) => report.flaws.push(Flaw::new(&program, message)),
    }
    report.notes.extend(exercise.statement.reminders());
    report
}

/// Without a goal of liveness, a solution that stops in its tracks would meet all the others.
fn verify_liveness(exercise: &WriteExercise) -> Result<Message, Message> {
    let goals = &exercise.task.goals;
    if !goals.contains(&Property::Terminates) && !goals.contains(&Property::Progress) {
        return Err(message!("verify-needs-liveness"));
    }
    let goals: Vec<_> = goals.iter().copied().map(goal_name).collect();
    Ok(message!("verify-goals", goals = goals))
}

/// The words that a wrong solution's `// fails:` may use of this grade.
fn reasons(grade: &Grade) -> Vec<&'static str> {
    if grade.outcome != Outcome::Failed || grade.is_undecided() {
        return Vec::new();
    }
    if !grade.problems.is_empty() {
        return vec!["rules"];
    }
    let unmet = grade.goals.iter().filter(|goal| goal.status == Status::Unmet);
    let mut reasons: Vec<_> = unmet.map(|goal| goal_name(goal.property)).collect();
    let mut evidence = grade.goals.iter().filter_map(|goal| goal.evidence.as_ref());
    reasons.extend(evidence.all(|it| it.hidden.is_some()).then_some("hidden"));
    reasons
}

/// A grade in one line.
fn account(grade: &Grade) -> Message {
    if let Some(problem) = grade.problems.first() {
        let reason = problem.diagnostic.message.clone();
        return message!("verify-problem", line = problem.line, reason = reason);
    }
    match grade.outcome {
        Outcome::Passed => message!("verify-it-passes"),
        Outcome::Failed if grade.is_undecided() => grade.summary.clone(),
        Outcome::Failed => message!("verify-it-fails", reasons = reasons(grade).join(", ")),
        Outcome::Ungraded => grade.notes.first().unwrap_or(&grade.summary).clone(),
    }
}

fn passes(task: &WriteTask, parts: &[String], hidden: &[Instance]) -> bool {
    task.assess(parts, hidden, &mut |_| ControlFlow::Continue(())).grade.outcome == Outcome::Passed
}

impl ExerciseReport {
    fn try_solutions(&mut self, exercise: &WriteExercise, program: &str) {
        let starter = exercise.assess(&exercise.task.template.starter()).grade;
        if reasons(&starter).is_empty() || !starter.problems.is_empty() {
            let message = message!("verify-starter", account = account(&starter));
            self.flaws.push(Flaw::new(program, message));
        }
        let (mut most, budget) = (0, exercise.task.states);
        for Solution { file, parts, .. } in &exercise.right {
            let crate::Assessment { grade, states, .. } = exercise.assess(parts);
            most = most.max(states);
            if grade.outcome != Outcome::Passed {
                self.flaws
                    .push(Flaw::new(file, message!("verify-right", account = account(&grade))));
            } else if states > budget / HEADROOM {
                let message = message!("verify-near-budget", states = states, budget = budget);
                self.flaws.push(Flaw::new(file, message));
            }
        }
        for Solution { file, parts, fails } in &exercise.wrong {
            let grade = exercise.assess(parts).grade;
            let found = reasons(&grade);
            if fails.is_empty() || fails.iter().any(|reason| !found.contains(&reason.as_str())) {
                self.flaws
                    .push(Flaw::new(file, message!("verify-wrong", account = account(&grade))));
            }
        }
        let (right, wrong) = (exercise.right.len(), exercise.wrong.len());
        self.notes.push(message!("verify-solutions", right = right, wrong = wrong, states = most));
    }

    fn try_in_c(&mut self, exercise: &WriteExercise, program: &str) {
        self.notes
            .extend(exercise.not_in_c.clone().map(|it| message!("verify-not-in-c", reason = it)));
        let Some(in_c) = exercise.in_c().filter(|_| self.flaws.is_empty()) else { return };
        let mut report = ExerciseReport::default();
        report.try_solutions(&in_c, &format!("{program} (C)"));
        self.notes.extend(report.notes.into_iter().map(|it| message!("verify-in-c", note = it)));
        let advise = |flaw: Flaw| Flaw {
            message: message!("verify-flaw-in-c", flaw = flaw.message),
            ..flaw
        };
        self.flaws.extend(report.flaws.into_iter().map(advise));
    }

    /// A part where a process can stop for good, unnoticed, is a hole in the harness.
    fn try_hanging(&mut self, exercise: &WriteExercise, program: &str) {
        let Some(reference) = exercise.right.first() else { return };
        let mut task = exercise.task.clone();
        task.rules.forbid.retain(|word| word != "while");
        for (at, part) in task.template.parts.iter().enumerate() {
            let mut parts = reference.parts.clone();
            parts[at].insert_str(0, &format!("{};\n", endless_loop(&task)));
            if passes(&task, &parts, &[]) && passes(&task, &parts, &exercise.hidden) {
                self.flaws.push(Flaw::new(program, message!("verify-may-hang", part = &part.name)));
            }
        }
    }

    fn try_mutants(&mut self, exercise: &WriteExercise) {
        let Some(reference) = exercise.right.first() else { return };
        let mut task = exercise.task.clone();
        // Broken counters run away, and are not worth a whole budget each.
        task.states = task.states.min(exercise.assess(&reference.parts).states * HEADROOM + 10_000);
        task.rules.forbid.retain(|word| word != "while");
        self.survivors = mutants(&task, &reference.parts);
        let tried = self.survivors.len();
        self.survivors.retain(|it| {
            passes(&task, &it.parts, &[]) && passes(&task, &it.parts, &exercise.hidden)
        });
        self.notes.push(message!("verify-mutants", tried = tried, passing = self.survivors.len()));
    }
}

fn verify_break(task: &BreakTask) -> Result<Message, Message> {
    let program = task.program.compile().map_err(|_| message!("grade-does-not-compile"))?;
    let options = options(Scope::EveryProperty, &task.program.input);
    let watch = &mut |_| ControlFlow::Continue(());
    let schedules = if let Target::Output(_) = task.target {
        outcomes(&program, &options, watch).map_err(|failure| failure.message)?.schedules
    } else {
        let findings = check(&program, &options, watch).map_err(|it| it.message)?.findings;
        findings.into_iter().filter_map(|it| Some(it.counterexample?.schedule)).collect()
    };
    let settle = |mut schedule: Schedule| {
        let mut run = Run::with_input(program.clone(), &task.program.input);
        let mut scheduler = Scheduler::new(0);
        run.play(&schedule).ok()?;
        for _ in 0..SETTLING_STEPS {
            if task.target.is_reached(&run) {
                return Some(schedule);
            }
            scheduler.advance(&mut run, 1, Some(&mut schedule)).ok()?;
        }
        None
    };
    let solution = schedules.into_iter().find_map(settle);
    let solution = solution.filter(|it| task.grade(it).outcome == Outcome::Passed);
    let solution = solution.ok_or(message!("verify-unbreakable"))?;
    Ok(message!("verify-break", steps = solution.steps(), switches = solution.context_switches()))
}

fn verify_predict(task: &PredictTask) -> Result<Message, Message> {
    let Prediction { outputs, can_deadlock, can_fail } = task.truth().map_err(|it| account(&it))?;
    if outputs.len() > MOST_RESULTS {
        return Err(message!("predict-too-many", limit = MOST_RESULTS));
    }
    if outputs.iter().any(String::is_empty) {
        return Err(message!("verify-silent-run"));
    }
    let quoted = |output| message!("verify-output", output = output);
    let mut results: Vec<_> = outputs.into_iter().map(quoted).collect();
    results.extend(can_deadlock.then_some(message!("verify-a-deadlock")));
    results.extend(can_fail.then_some(message!("verify-an-error")));
    Ok(message!("verify-predict", results = results))
}
