//! The language's words, for colouring, completion and hover help.

use serde::Serialize;

#[derive(Serialize)]
pub struct Word {}

pub fn all() -> Vec<Word> {
    Vec::new()
}
