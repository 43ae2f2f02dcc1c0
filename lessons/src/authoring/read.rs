//! From a folder's files to a lesson.

use super::manifest::{Entry, Manifest, WriteEntry};
use super::prose::Renderer;
use super::*;
use crate::program::errors;
use crate::{
    BreakTask, GivenProgram, Instance, PredictTask, Rules, Template, WriteTask, goal_name,
    stated_goals,
};
use interpreter::{Options, Outline, Property, Source, compile, message};
use sha2::{Digest, Sha256};

const MOST_BYTES: usize = 10 << 20;
const DEFAULT_STATES: u64 = 2_000_000;
const MOST_STATES: u64 = 20_000_000;
const FAILS: &str = "// fails:";

/// Each exercise is read even if another has a flaw, so that an author sees them all.
pub fn read_lesson(files: &Files) -> Result<Lesson, Vec<Flaw>> {
    let reader = Reader { files };
    let Manifest { id, exercises: entries, .. } = reader.manifest().map_err(|flaw| vec![flaw])?;
    let ids: Vec<_> = entries.iter().map(|entry| entry.id().to_owned()).collect();
    let prose = reader
        .translated("", "lesson", |renderer, text| place_exercises(renderer.prose(text)?, &ids));
    let (mut exercises, mut flaws) = (Vec::new(), Vec::new());
    for entry in entries {
        match reader.exercise(entry) {
            Ok(exercise) => exercises.push(exercise),
            Err(flaw) => flaws.push(flaw),
        }
    }
    match prose {
        Ok(prose) if flaws.is_empty() => {
            Ok(Lesson { id, version: digest(files), prose, exercises })
        }
        prose => Err(prose.err().into_iter().chain(flaws).collect()),
    }
}

fn digest(files: &Files) -> String {
    let mut hasher = Sha256::new();
    for piece in files.iter().flat_map(|(path, bytes)| [path.as_bytes(), bytes]) {
        hasher.update((piece.len() as u64).to_le_bytes());
        hasher.update(piece);
    }
    format!("{:.16x}", hasher.finalize())
}

/// Exercises that the text does not place come at its end.
fn place_exercises(mut prose: Prose, ids: &[String]) -> Result<Prose, Message> {
    let mut unplaced = ids.to_vec();
    for passage in &prose.passages {
        if let Passage::Exercise(id) = passage {
            let at = unplaced.iter().position(|it| it == id);
            unplaced.remove(at.ok_or(message!("prose-unknown-exercise", id = id))?);
        }
    }
    prose.passages.extend(unplaced.into_iter().map(Passage::Exercise));
    Ok(prose)
}

fn outline(text: &str) -> Result<Outline, Message> {
    let compiled = compile(text, Options::default());
    match errors(compiled.diagnostics).into_iter().next() {
        None => Ok(compiled.outline),
        Some(error) => {
            let source = Source::new(text);
            let line = source.line(source.line_of(error.span)).trim();
            Err(message!("lesson-does-not-compile", line = line, reason = error.message))
        }
    }
}

struct Reader<'a> {
    files: &'a Files,
}

impl Reader<'_> {
    fn text(&self, path: &str) -> Result<String, Flaw> {
        let bytes = self.files.get(path).ok_or(Flaw::new(path, message!("lesson-file-missing")))?;
        let text =
            str::from_utf8(bytes).map_err(|_| Flaw::new(path, message!("lesson-not-utf8")))?;
        Ok(text.trim_start_matches('\u{feff}').replace("\r\n", "\n"))
    }

    fn manifest(&self) -> Result<Manifest, Flaw> {
        if self.files.values().map(Vec::len).sum::<usize>() > MOST_BYTES {
            return Err(Flaw::new(
                MANIFEST,
                message!("lesson-too-large", limit = MOST_BYTES >> 20),
            ));
        }
        let manifest = Manifest::parse(&self.text(MANIFEST)?)?;
        let ids: Vec<_> = manifest.exercises.iter().map(Entry::id).collect();
        let is_plain = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-';
        let is_bad = |id: &str| {
            id.is_empty()
                || !id.chars().all(is_plain)
                || ids.iter().filter(|other| **other == id).count() > 1
        };
        if let Some(id) = ids.iter().copied().chain([manifest.id.as_str()]).find(|id| is_bad(id)) {
            return Err(Flaw::new(MANIFEST, message!("manifest-bad-id", id = id)));
        }
        Ok(manifest)
    }

    /// Reads `stem.md`, and each `stem.LANGUAGE.md` beside it.
    fn translated<T>(
        &self,
        folder: &str,
        stem: &str,
        read: impl Fn(&Renderer, &str) -> Result<T, Message>,
    ) -> Result<Translated<T>, Flaw> {
        let renderer = Renderer { files: self.files, folder };
        let read =
            |path: &str| read(&renderer, &self.text(path)?).map_err(|it| Flaw::new(path, it));
        let start = format!("{folder}{stem}.");
        let mut translations = BTreeMap::new();
        for path in self.files.keys() {
            if let Some(language) = path.strip_prefix(&start).and_then(|it| it.strip_suffix(".md"))
            {
                translations.insert(language.to_owned(), read(path)?);
            }
        }
        Ok(Translated { original: read(&format!("{start}md"))?, translations })
    }

    fn exercise(&self, entry: Entry) -> Result<Exercise, Flaw> {
        let id = entry.id().to_owned();
        let statement =
            self.translated(&format!("{id}/"), "task", |renderer, text| renderer.statement(text))?;
        let task = match entry {
            Entry::Write(entry) => Task::Write(Box::new(self.write_exercise(entry)?)),
            Entry::Break { target, input, .. } => {
                Task::Break(BreakTask { program: self.given(&id, input)?, target })
            }
            Entry::Predict { input, .. } => {
                Task::Predict(PredictTask { program: self.given(&id, input)? })
            }
            Entry::Quiz { .. } => Task::Quiz(Quiz { key: statement.original.key() }),
        };
        let translations = statement.translations.iter();
        let translations = translations.map(|(tag, text)| (format!("{id}/task.{tag}.md"), text));
        for (path, text) in translations.chain([(format!("{id}/task.md"), &statement.original)]) {
            fits(text, &task).map_err(|message| Flaw::new(&path, message))?;
        }
        Ok(Exercise { id, statement, task })
    }

    fn given(&self, id: &str, input: String) -> Result<GivenProgram, Flaw> {
        let path = format!("{id}/program.pas");
        let source = self.text(&path)?;
        outline(&source).map_err(|message| Flaw::new(&path, message))?;
        Ok(GivenProgram { source, input })
    }

    fn write_exercise(&self, entry: WriteEntry) -> Result<WriteExercise, Flaw> {
        let WriteEntry { id, input, allow, forbid, shared, readable, waive, states, hidden } =
            entry;
        let path = format!("{id}/program.pas");
        let template = Template::parse(&self.text(&path)?).map_err(|it| Flaw::new(&path, it))?;
        if template.parts.is_empty() {
            return Err(Flaw::new(&path, message!("lesson-no-parts")));
        }
        let starter = template.assemble(&template.starter());
        let outline = outline(&starter.text).map_err(|it| Flaw::new(&path, it))?;
        let mut goals = stated_goals(&starter, &outline);
        goals.retain(|goal| !waive.contains(goal));
        let rules = Rules { allow, forbid, shared, readable };
        let states = states.unwrap_or(DEFAULT_STATES);
        let task = WriteTask { template, input, rules, goals, waived: waive, states };
        let hidden: Vec<_> = hidden.into_iter().map(Instance::from).collect();
        check_settings(&task, &hidden, &outline).map_err(|reason| {
            Flaw::new(MANIFEST, message!("manifest-exercise", id = &id, reason = reason))
        })?;

        let reference = format!("{id}/right/reference.pas");
        self.text(&reference)?;
        let mut right = self.solutions(&format!("{id}/right/"), &task.template)?;
        right.sort_by_key(|solution| solution.file != reference);
        let wrong = self.solutions(&format!("{id}/wrong/"), &task.template)?;
        Ok(WriteExercise { task, hidden, right, wrong, met_by_starter: Default::default() })
    }

    fn solutions(&self, folder: &str, template: &Template) -> Result<Vec<Solution>, Flaw> {
        let read = |file: &String| {
            let text = self.text(file)?;
            let parts = template.parts_in(&text).map_err(|it| Flaw::new(file, it))?;
            let reasons = text.lines().find_map(|line| line.strip_prefix(FAILS));
            let fails = reasons.into_iter().flat_map(|it| it.split(',')).map(|it| it.trim().into());
            Ok(Solution { file: file.clone(), parts, fails: fails.collect() })
        };
        let is_solution = |path: &&String| path.starts_with(folder) && path.ends_with(".pas");
        self.files.keys().filter(is_solution).map(read).collect()
    }
}

fn check_settings(task: &WriteTask, hidden: &[Instance], outline: &Outline) -> Result<(), Message> {
    if let Some(word) = task.rules.unknown_word() {
        return Err(message!("manifest-unknown-word", word = word));
    }
    let is_declared =
        |name: &&String| outline.declarations.iter().any(|it| it.name == name.to_lowercase());
    let mut names = task.rules.shared.iter().chain(&task.rules.readable);
    if let Some(name) = names.find(|name| !is_declared(name)) {
        return Err(message!("manifest-unknown-name", name = name));
    }
    if task.waived.iter().any(|goal| *goal != Property::NoStarvation) {
        return Err(message!("manifest-cannot-waive"));
    }
    if !(1..=MOST_STATES).contains(&task.states) {
        return Err(message!("manifest-states", limit = MOST_STATES));
    }
    hidden.iter().try_for_each(|instance| instance.apply(&task.template).map(drop))
}

/// Whether a statement's sections suit its exercise.
fn fits(statement: &Statement, task: &Task) -> Result<(), Message> {
    let goals = match task {
        Task::Write(exercise) => exercise.task.goals.iter().copied().map(goal_name).collect(),
        _ => Vec::new(),
    };
    if let Some(name) = statement.goals.keys().find(|name| !goals.contains(&name.as_str())) {
        return Err(message!("statement-unknown-goal", name = name, goals = goals));
    }
    match task {
        Task::Quiz(Quiz { key }) if !key.contains(&true) || !key.contains(&false) => {
            Err(message!("statement-needs-choices"))
        }
        Task::Quiz(Quiz { key }) if *key == statement.key() => Ok(()),
        Task::Quiz(_) => Err(message!("statement-choices-differ")),
        _ if statement.choices.is_empty() => Ok(()),
        _ => Err(message!("statement-not-a-quiz")),
    }
}
