//! Lesson folders, from the binary or from disk.

use interpreter::{Message, message};
use lessons::authoring::{Files, MANIFEST};
use lessons::limits::LESSON_BYTES;
use rust_embed::Embed;
use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::Read;
use std::path::Path;
use walkdir::WalkDir;

#[derive(Embed)]
#[folder = "../lessons/course"]
struct BuiltIn;

pub struct Folder {
    /// Its path, to show in messages.
    pub name: String,
    pub files: Files,
}

/// The lessons in `path`, or the built-in ones, in the order of their folders' names.
pub fn folders(path: Option<&Path>) -> Result<Vec<Folder>, Message> {
    let Some(path) = path else { return Ok(built_in()) };
    if path.join(MANIFEST).is_file() {
        return Ok(vec![on_disk(path)?]);
    }
    let mut inside = Vec::new();
    for entry in fs::read_dir(path).map_err(|error| unreadable(path, &error))? {
        inside.push(entry.map_err(|error| unreadable(path, &error))?.path());
    }
    inside.retain(|folder| folder.join(MANIFEST).is_file());
    inside.sort();
    if inside.is_empty() {
        return Err(message!("lessons-none", folder = path.display().to_string()));
    }
    inside.iter().map(|folder| on_disk(folder)).collect()
}

/// Whether a file or folder of this name is hidden, or was left by a file manager.
pub fn is_litter(name: &str) -> bool {
    let known = ["Thumbs.db", "desktop.ini", "__MACOSX"];
    name.starts_with('.') || known.iter().any(|known| known.eq_ignore_ascii_case(name))
}

fn built_in() -> Vec<Folder> {
    let mut folders = BTreeMap::<String, Files>::new();
    for path in BuiltIn::iter().filter(|path| !path.split('/').any(is_litter)) {
        if let Some(((folder, name), file)) = path.split_once('/').zip(BuiltIn::get(&path)) {
            let files = folders.entry(folder.to_owned()).or_default();
            files.insert(name.to_owned(), file.data.into_owned());
        }
    }
    folders.into_iter().map(|(name, files)| Folder { name, files }).collect()
}

fn on_disk(folder: &Path) -> Result<Folder, Message> {
    let is_shown = |entry: &walkdir::DirEntry| !is_litter(&entry.file_name().to_string_lossy());
    // One byte too many is enough for the reader to refuse it.
    let (mut files, mut room) = (Files::new(), LESSON_BYTES + 1);
    for entry in WalkDir::new(folder).min_depth(1).into_iter().filter_entry(is_shown) {
        let entry = entry.map_err(|error| unreadable(folder, &error))?;
        if entry.file_type().is_file() {
            let path = entry.path();
            let within = path.strip_prefix(folder).unwrap_or(path).iter();
            let name: Vec<_> = within.map(|step| step.to_string_lossy()).collect();
            let mut bytes = Vec::new();
            let read = File::open(path).and_then(|it| it.take(room as u64).read_to_end(&mut bytes));
            room -= read.map_err(|error| unreadable(path, &error))?;
            files.insert(name.join("/"), bytes);
        }
    }
    Ok(Folder { name: folder.display().to_string().trim_end_matches('/').to_owned(), files })
}

pub fn unreadable(path: &Path, error: &dyn std::error::Error) -> Message {
    message!("lessons-unreadable", path = path.display().to_string(), reason = error.to_string())
}
