//! From a folder's files to a lesson.

use super::manifest::{Entry, Manifest, WriteEntry};
use super::prose::Renderer;
use super::*;
use crate::limits::{LESSON_BYTES, LESSON_EXERCISES, LESSON_FILES};
use crate::program::{errors, stated_as_c};
use crate::{
    BreakTask, GivenProgram, Instance, PredictTask, Rules, Template, WriteTask, as_written,
    goal_name, stated_goals,
};
use interpreter::{Dialect, Outline, Property, Source, compile, limits, message};
use sha2::{Digest, Sha256};
use std::cell::{Cell, OnceCell, RefCell};

/// A picture counts each time that it is shown.
pub(super) const MOST_RENDERED_BYTES: usize = 3 * LESSON_BYTES;
const MOST_PARTS: usize = 30;
const MOST_HIDDEN: usize = 20;
const DEFAULT_STATES: u64 = 2_000_000;
const MOST_STATES: u64 = 20_000_000;
const FAILS: &str = "// fails:";

/// Each exercise is read even if another has a flaw, so that an author sees them all.
pub fn read_lesson(files: &Files) -> Result<Lesson, Vec<Flaw>> {
    let reader = Reader {
        files,
        allowance: Cell::new(MOST_RENDERED_BYTES),
        encoding: OnceCell::new(),
        guesses: RefCell::default(),
    };
    let Manifest { id, language, exercises: entries, .. } =
        reader.manifest().map_err(|flaw| vec![flaw])?;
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
            let note = |(file, encoding)| {
                message!("lesson-guessed-encoding", file = file, encoding = encoding)
            };
            let guesses = reader.guesses.take().into_iter().map(note).collect();
            Ok(Lesson {
                id,
                language,
                version: digest(files),
                prose,
                exercises,
                guesses,
                files: files.clone(),
            })
        }
        prose => Err(prose.err().into_iter().chain(flaws).collect()),
    }
}

/// Whether a lesson or an exercise may have this id.
pub fn is_id(text: &str) -> bool {
    let is_plain = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-';
    (1..=64).contains(&text.len()) && text.chars().all(is_plain)
}

pub fn digest(files: &Files) -> String {
    let mut hasher = Sha256::new();
    for piece in files.iter().flat_map(|(path, bytes)| [path.as_bytes(), bytes]) {
        hasher.update((piece.len() as u64).to_le_bytes());
        hasher.update(piece);
    }
    format!("{:.16x}", hasher.finalize())
}

/// `program.pas`, unless the exercise has only `program.c`.
pub(super) fn program_path(files: &Files, id: &str) -> String {
    let (pascal, c) = (format!("{id}/program.pas"), format!("{id}/program.c"));
    if files.contains_key(&pascal) || !files.contains_key(&c) { pascal } else { c }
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

fn outline(text: &str) -> Result<(Outline, Dialect), Message> {
    let compiled = compile(text, as_written(text));
    match errors(compiled.diagnostics).into_iter().next() {
        None => Ok((
            compiled.outline,
            compiled.program.map(|it| it.settings().dialect).unwrap_or_default(),
        )),
        Some(error) => {
            let source = Source::new(text);
            let line = source.excerpt(source.line_of(error.span));
            Err(message!("lesson-does-not-compile", line = line, reason = error.message))
        }
    }
}

struct Reader<'a> {
    files: &'a Files,
    allowance: Cell<usize>,
    /// What the manifest says of the files that are not Unicode.
    encoding: OnceCell<String>,
    guesses: RefCell<BTreeMap<String, &'static str>>,
}

impl Reader<'_> {
    fn text(&self, path: &str) -> Result<String, Flaw> {
        let bytes = self.files.get(path).ok_or(Flaw::new(path, message!("lesson-file-missing")))?;
        if bytes.len() > limits::SOURCE_BYTES {
            let limit = limits::SOURCE_BYTES >> 10;
            return Err(Flaw::new(path, message!("lesson-file-too-large", limit = limit)));
        }
        let decode =
            |label| files::decode(bytes, label).map_err(|problem| Flaw::new(path, problem));
        let chosen = self.encoding.get().map(String::as_str);
        match decode(None) {
            Ok(unicode) if !unicode.guessed => Ok(unicode.text),
            _ if chosen.is_some() => Ok(decode(chosen)?.text),
            guess => {
                let files::Decoded { text, encoding, .. } = guess?;
                self.guesses.borrow_mut().insert(path.to_owned(), encoding);
                Ok(text)
            }
        }
    }

    fn manifest(&self) -> Result<Manifest, Flaw> {
        if self.files.values().map(Vec::len).sum::<usize>() > LESSON_BYTES {
            return Err(Flaw::new(
                MANIFEST,
                message!("lesson-too-large", limit = LESSON_BYTES >> 20),
            ));
        }
        let mut manifest = Manifest::parse(&self.text(MANIFEST)?)?;
        if let Some(encoding) = manifest.encoding.clone() {
            self.encoding.get_or_init(|| encoding);
            self.guesses.borrow_mut().clear();
            manifest = Manifest::parse(&self.text(MANIFEST)?)?;
        }
        if self.files.len() > LESSON_FILES || manifest.exercises.len() > LESSON_EXERCISES {
            let message =
                message!("lesson-too-many", files = LESSON_FILES, exercises = LESSON_EXERCISES);
            return Err(Flaw::new(MANIFEST, message));
        }
        let ids: Vec<_> = manifest.exercises.iter().map(Entry::id).collect();
        let is_bad = |id: &str| !is_id(id) || ids.iter().filter(|other| **other == id).count() > 1;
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
        let renderer = Renderer { files: self.files, folder, allowance: &self.allowance };
        let read = |path: &str, text: &str| read(&renderer, text).map_err(|it| Flaw::new(path, it));
        let start = format!("{folder}{stem}.");
        let path = format!("{start}md");
        let source = self.text(&path)?;
        let (original, stamp) = (read(&path, &source)?, translation::stamp_of(&source));
        let mut translations = BTreeMap::new();
        for path in self.files.keys() {
            if let Some(language) = path.strip_prefix(&start).and_then(|it| it.strip_suffix(".md"))
            {
                let source = self.text(path)?;
                let (stated, source) = translation::split_stamp(&source);
                let (text, is_outdated) = (read(path, source)?, stated != Some(&stamp));
                let translation = Translation { file: path.clone(), text, is_outdated };
                translations.insert(language.to_lowercase(), translation);
            }
        }
        Ok(Translated { original, stamp, translations })
    }

    fn exercise(&self, entry: Entry) -> Result<Exercise, Flaw> {
        let id = entry.id().to_owned();
        let mut statement =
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
        fits(&statement.original, &task).map_err(|it| Flaw::new(&format!("{id}/task.md"), it))?;
        // An old translation must not stop the author from changing the exercise.
        statement.translations.retain(|_, it| !it.is_outdated || fits(&it.text, &task).is_ok());
        for Translation { file, text, .. } in statement.translations.values() {
            fits(text, &task).map_err(|message| Flaw::new(file, message))?;
        }
        Ok(Exercise { id, statement, task })
    }

    /// The path and the text of an exercise's program.
    fn program(&self, id: &str) -> Result<(String, String), Flaw> {
        let path = program_path(self.files, id);
        self.refuse_other_extensions(id)?;
        let text = self.text(&path)?;
        let text = if path.ends_with(".c") { stated_as_c(&text) } else { text };
        Ok((path, text))
    }

    /// BACI's and Pascal-FC's own extensions would otherwise be passed over in silence.
    fn refuse_other_extensions(&self, id: &str) -> Result<(), Flaw> {
        let starts = ["program.", "right/", "wrong/"].map(|start| format!("{id}/{start}"));
        let is_misnamed = |path: &&String| {
            starts.iter().any(|start| path.starts_with(start))
                && [".cm", ".cpp", ".pm", ".pfc"]
                    .iter()
                    .any(|end| path.to_lowercase().ends_with(end))
        };
        self.files
            .keys()
            .find(is_misnamed)
            .map_or(Ok(()), |path| Err(Flaw::new(path, message!("lesson-file-extension"))))
    }

    fn given(&self, id: &str, input: String) -> Result<GivenProgram, Flaw> {
        let (path, source) = self.program(id)?;
        outline(&source).map_err(|message| Flaw::new(&path, message))?;
        Ok(GivenProgram { source, input })
    }

    fn write_exercise(&self, entry: WriteEntry) -> Result<WriteExercise, Flaw> {
        let WriteEntry { id, input, allow, forbid, shared, readable, waive, states, c, hidden } =
            entry;
        let (path, source) = self.program(&id)?;
        let mut template = Template::parse(&source).map_err(|it| Flaw::new(&path, it))?;
        if template.parts.is_empty() {
            return Err(Flaw::new(&path, message!("lesson-no-parts")));
        }
        if template.parts.len() > MOST_PARTS {
            return Err(Flaw::new(&path, message!("lesson-too-many-parts", limit = MOST_PARTS)));
        }
        template.find_followed_parts(|text| compile(text, as_written(text)).program.is_some());
        let starter = template.assemble(&template.starter());
        let (outline, dialect) = outline(&starter.text).map_err(|it| Flaw::new(&path, it))?;
        let mut goals = stated_goals(&starter, &outline);
        goals.retain(|goal| !waive.contains(goal));
        let rules = Rules { allow, forbid, shared, readable };
        let states = states.unwrap_or(DEFAULT_STATES);
        let task =
            WriteTask { template, dialect, in_c: None, input, rules, goals, waived: waive, states };
        let hidden: Vec<_> = hidden.into_iter().map(Instance::from).collect();
        check_settings(&task, &hidden, &outline).map_err(|reason| {
            Flaw::new(MANIFEST, message!("manifest-exercise", id = &id, reason = reason))
        })?;

        let extension = if dialect == Dialect::C { ".c" } else { ".pas" };
        let reference = format!("{id}/right/reference{extension}");
        self.text(&reference)?;
        let mut right = self.solutions(&format!("{id}/right/"), extension, &task.template)?;
        right.sort_by_key(|solution| solution.file != reference);
        let wrong = self.solutions(&format!("{id}/wrong/"), extension, &task.template)?;
        let mut exercise = WriteExercise { right, wrong, ..WriteExercise::new(task, hidden) };
        if dialect == Dialect::Pascal && c != Some(false) {
            self.offer_in_c(&mut exercise, &id)?;
        }
        match exercise.not_in_c.clone().filter(|_| c == Some(true)) {
            Some(reason) => Err(Flaw::new(&path, message!("verify-not-in-c", reason = reason))),
            None => Ok(exercise),
        }
    }

    fn offer_in_c(&self, exercise: &mut WriteExercise, id: &str) -> Result<(), Flaw> {
        match in_c::harness(&exercise.task, &exercise.right[0].parts) {
            Ok(template) => {
                exercise.right_in_c = self.solutions(&format!("{id}/right/"), ".c", &template)?;
                exercise.wrong_in_c = self.solutions(&format!("{id}/wrong/"), ".c", &template)?;
                exercise.task.in_c = Some(template);
            }
            Err(reason) => exercise.not_in_c = Some(reason),
        }
        Ok(())
    }

    fn solutions(
        &self,
        folder: &str,
        extension: &str,
        template: &Template,
    ) -> Result<Vec<Solution>, Flaw> {
        let read = |file: &String| {
            let text = self.text(file)?;
            let parts = template.parts_in(&text).map_err(|it| Flaw::new(file, it))?;
            let reasons = text.lines().find_map(|line| line.strip_prefix(FAILS));
            let fails = reasons.into_iter().flat_map(|it| it.split(',')).map(|it| it.trim().into());
            Ok(Solution { file: file.clone(), parts, fails: fails.collect() })
        };
        let is_solution = |path: &&String| path.starts_with(folder) && path.ends_with(extension);
        self.files.keys().filter(is_solution).map(read).collect()
    }
}

fn check_settings(task: &WriteTask, hidden: &[Instance], outline: &Outline) -> Result<(), Message> {
    if let Some(word) = task.rules.unknown_word() {
        return Err(message!("manifest-unknown-word", word = word));
    }
    let is_declared = |name: &&String| {
        outline.declarations.iter().any(|it| it.name.to_lowercase() == name.to_lowercase())
    };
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
    if hidden.len() > MOST_HIDDEN {
        return Err(message!("manifest-too-many-hidden", limit = MOST_HIDDEN));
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
