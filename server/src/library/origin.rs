//! The hidden file in an exported draft that says where it came from, so that importing it again
//! can tell what has been saved in the meantime.

use super::archive;
use api::authoring::file_digest;
use lessons::authoring::Files;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::io::{Cursor, Read};
use zip::ZipArchive;

pub const FILE: &str = ".cobegin-export.json";
const FORMAT: u32 = 1;
/// Enough for as many paths as a lesson may have.
const MOST_BYTES: u64 = 2 << 20;

#[derive(Serialize, Deserialize)]
pub struct Origin {
    format: u32,
    pub lesson: String,
    pub revision: i64,
    /// Of each file as it was exported, by path. Revisions repeat once a backup has been restored.
    digests: BTreeMap<String, String>,
}

impl Origin {
    pub fn new(lesson: &str, revision: i64, files: &Files) -> Self {
        Self { format: FORMAT, lesson: lesson.to_owned(), revision, digests: digests(files) }
    }

    pub fn had_path(&self, path: &str) -> bool {
        self.digests.contains_key(path)
    }

    pub fn had_file(&self, path: &str, content: &[u8]) -> bool {
        self.digests.get(path) == Some(&file_digest(content))
    }

    /// One that cannot be read counts as none, which only makes an import more wary.
    pub fn read(file: impl Read) -> Option<Self> {
        let origin: Self = serde_json::from_reader(file.take(MOST_BYTES)).ok()?;
        (origin.format == FORMAT).then_some(origin)
    }

    pub fn in_zip(zip: &[u8]) -> Option<Self> {
        let mut zip = ZipArchive::new(Cursor::new(zip)).ok()?;
        let names = zip.file_names().filter(|name| name.rsplit(['/', '\\']).next() == Some(FILE));
        let name = names.min_by_key(|name| name.len())?.to_owned();
        Self::read(zip.by_name(&name).ok()?)
    }
}

pub fn digests(files: &Files) -> BTreeMap<String, String> {
    files.iter().map(|(path, bytes)| (path.clone(), file_digest(bytes))).collect()
}

/// A zip of the files, which names their origin if they have one.
pub fn pack(folder: &str, mut files: Files, origin: Option<&Origin>) -> std::io::Result<Vec<u8>> {
    if let Some(origin) = origin {
        files.insert(FILE.to_owned(), serde_json::to_vec(origin)?);
    }
    archive::pack(folder, &files)
}
