//! From a file named on the command line to a compiled program.

use super::Problem;
use super::show::{self, Sheet};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use interpreter::{
    Compilation, Dialect, Message, MonitorKind, Options, Program, SemaphoreKind, Source,
    compile_in, message,
};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

macro_rules! one_of {
    ($choice:ident) => {
        PossibleValuesParser::new($choice::ALL.iter().map(|choice| choice.name()))
            .map(|word| $choice::named(&word).unwrap_or_default())
    };
}

#[derive(clap::Args)]
pub struct ProgramFile {
    /// The program
    file: PathBuf,
    /// The language that it is written in [default: the program's directive, or a guess]
    #[arg(long, value_parser = one_of!(Dialect))]
    dialect: Option<Dialect>,
    /// Who gets the unit that a signal returns [default: the program's directive, or fifo]
    #[arg(long, value_parser = one_of!(SemaphoreKind))]
    semaphores: Option<SemaphoreKind>,
    /// Who has a monitor after a signal [default: the program's directive, or hoare]
    #[arg(long, value_parser = one_of!(MonitorKind))]
    monitors: Option<MonitorKind>,
    /// How the file is encoded, such as gbk or windows-1251 [default: Unicode, or a guess]
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
}

pub struct Loaded {
    pub name: String,
    pub program: Arc<Program>,
}

impl Loaded {
    pub fn sheet(&self) -> Sheet<'_> {
        Sheet { name: &self.name, source: self.program.source() }
    }
}

impl ProgramFile {
    /// Shows the compiler's errors and warnings. The flags come before `fallback`.
    pub fn load(&self, fallback: Options) -> Result<Loaded, Problem> {
        let name = self.file.display().to_string();
        let files::ProgramFile { text, folder, guesses } =
            files::read_program(&self.file, self.encoding.as_deref())?;
        let flags =
            Options { dialect: self.dialect, semaphores: self.semaphores, monitors: self.monitors };
        let Compilation { program, diagnostics, dialect, guessed, .. } =
            compile_in(&text, flags.or(fallback), &folder);
        let mut notes: Vec<_> = guesses.iter().map(files::Guess::describe).collect();
        let is_surprising = guessed && dialect != Dialect::default();
        notes.extend(is_surprising.then(|| message!("guessed-dialect", dialect = dialect.name())));
        show::to_stderr(&show::lines(&notes));
        let sheet = Sheet { name: &name, source: &Source::new(&text) };
        diagnostics.iter().for_each(|diagnostic| show::to_stderr(&sheet.diagnostic(diagnostic)));
        Ok(Loaded { program: program.ok_or(Problem::Shown)?, name })
    }
}

pub fn read(path: &Path, limit: usize) -> Result<Vec<u8>, Message> {
    let name = path.display().to_string();
    let file = std::fs::File::open(path).map_err(|error| cannot_read(&name, &error))?;
    read_from(file, &name, limit)
}

pub fn read_from(reader: impl Read, name: &str, limit: usize) -> Result<Vec<u8>, Message> {
    let mut bytes = Vec::new();
    reader
        .take(limit as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| cannot_read(name, &error))?;
    if bytes.len() > limit {
        return Err(message!("too-large-to-read", name = name, limit = limit / 1024));
    }
    Ok(bytes)
}

pub fn cannot_read(name: &str, error: &std::io::Error) -> Message {
    message!("cannot-read", name = name, reason = error.to_string())
}
