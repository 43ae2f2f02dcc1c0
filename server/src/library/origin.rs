//! The hidden file in an exported draft that says where it came from, so that importing it again
//! can tell what has been saved in the meantime.

use super::archive;
use lessons::authoring::Files;
use serde::{Deserialize, Serialize};
use std::io::{Cursor, Read};
use zip::ZipArchive;

pub const FILE: &str = ".cobegin-export.json";
const FORMAT: u32 = 1;
const MOST_BYTES: u64 = 1024;

#[derive(Serialize, Deserialize)]
pub struct Origin {
    format: u32,
    pub lesson: String,
    pub revision: i64,
}

impl Origin {
    pub fn new(lesson: &str, revision: i64) -> Self {
        Self { format: FORMAT, lesson: lesson.to_owned(), revision }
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

/// A zip of the files, which names their origin if they have one.
pub fn pack(folder: &str, mut files: Files, origin: Option<&Origin>) -> std::io::Result<Vec<u8>> {
    if let Some(origin) = origin {
        files.insert(FILE.to_owned(), serde_json::to_vec(origin)?);
    }
    archive::pack(folder, &files)
}
