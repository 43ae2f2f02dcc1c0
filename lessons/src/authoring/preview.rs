//! One Markdown file as it will look, even while the rest of its lesson is broken.

use super::prose::Renderer;
use super::read::MOST_RENDERED_BYTES;
use super::{Files, Prose, Statement};
use interpreter::Message;
use std::cell::Cell;

pub enum Rendering {
    Prose(Prose),
    Statement(Statement),
}

/// `text` stands in for the file at `path`. Pictures come from `files`.
pub fn preview(files: &Files, path: &str, text: &str) -> Result<Rendering, Message> {
    let folder = &path[..path.rfind('/').map_or(0, |slash| slash + 1)];
    let renderer = Renderer { files, folder, allowance: &Cell::new(MOST_RENDERED_BYTES) };
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    match folder {
        "" => renderer.prose(&text).map(Rendering::Prose),
        _ => renderer.statement(&text).map(Rendering::Statement),
    }
}
