//! A program on disk, with the files that it includes.

use crate::{Decoded, decode};
use interpreter::{Folder, Message, included_names, limits, message};
use std::fs::{self, File};
use std::io::Read;
use std::path::{Component, Path, PathBuf};

/// No encoding takes more than this for a text within the limit.
const MOST_BYTES: usize = 4 * limits::SOURCE_BYTES;

pub struct ProgramFile {
    pub text: String,
    pub folder: Folder,
    pub guesses: Vec<Guess>,
}

/// A file whose encoding was guessed.
#[derive(Debug, PartialEq, Eq)]
pub struct Guess {
    pub path: PathBuf,
    pub encoding: &'static str,
}

impl Guess {
    pub fn describe(&self) -> Message {
        message!(
            "file-guessed-encoding",
            file = self.path.display().to_string(),
            encoding = self.encoding
        )
    }
}

/// The error names the file.
pub fn read_text(path: &Path, encoding: Option<&str>) -> Result<Decoded, Message> {
    let problem = |problem: Message| {
        message!("file-problem", file = path.display().to_string(), problem = problem)
    };
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| problem(message!("file-cannot-be-read", reason = error.to_string())))?;
    if bytes.len() > MOST_BYTES {
        return Err(problem(message!("source-too-large", limit = limits::SOURCE_BYTES / 1024)));
    }
    decode(&bytes, encoding).map_err(problem)
}

/// An include is looked for beside the file that names it, and then beside the program. One that is
/// in neither place is left for the compiler, which has its stock files and knows whether it matters.
pub fn read_program(path: &Path, encoding: Option<&str>) -> Result<ProgramFile, Message> {
    let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    let (mut folder, mut guesses) = (Folder { name, ..Folder::default() }, Vec::new());
    let mut read = |path: &Path| {
        let Decoded { text, encoding, guessed } = read_text(path, encoding)?;
        guesses.extend(guessed.then(|| Guess { path: path.to_owned(), encoding }));
        Ok::<_, Message>(text)
    };
    let text = read(path)?;
    let (mut pending, mut size) = (vec![(path.to_owned(), text.clone())], text.len());
    while let Some((includer, text)) = pending.pop() {
        for name in included_names(&text) {
            if folder.files.contains_key(name) || size > limits::SOURCE_BYTES {
                continue;
            }
            if let Some(found) =
                [&*includer, path].iter().find_map(|beside| find(beside.parent()?, name))
            {
                let text = read(&found)?;
                size += text.len();
                folder.files.insert(name.to_owned(), text.clone());
                pending.push((found, text));
            }
        }
    }
    Ok(ProgramFile { text, folder, guesses })
}

/// As Windows would: either slash, and any case. The full path of another machine finds its last part.
fn find(folder: &Path, name: &str) -> Option<PathBuf> {
    let name = name.replace('\\', "/");
    let follow = |name: &str| {
        let found = Path::new(name).components().try_fold(folder.join("."), step)?;
        found.is_file().then_some(found)
    };
    follow(&name).or_else(|| follow(name.rsplit('/').next()?))
}

fn step(folder: PathBuf, part: Component) -> Option<PathBuf> {
    let exact = folder.join(part);
    if exact.exists() {
        return Some(exact.components().collect());
    }
    let wanted = part.as_os_str().to_string_lossy().to_lowercase();
    let names = fs::read_dir(&folder).ok()?.flatten().map(|entry| entry.file_name());
    names
        .filter(|name| name.to_string_lossy().to_lowercase() == wanted)
        .min()
        .map(|it| folder.join(it))
}
