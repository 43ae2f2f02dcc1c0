//! Opening and saving a program as a file.

use super::project::Project;
use crate::glue;
use interpreter::limits::SOURCE_BYTES;

/// A file's program, with a remark if its encoding had to be guessed; or else why not.
pub async fn open(file: &web_sys::File) -> Result<(Project, Option<String>), String> {
    let name = file.name();
    if file.size() > SOURCE_BYTES as f64 {
        return Err(t!("file-too-large", name = name, limit = SOURCE_BYTES / 1024));
    }
    let pair = glue::read_file(file).await.map_err(|_| t!("file-unreadable", name = &name))?;
    let pair = js_sys::Array::from(&pair);
    let [text, encoding] = [0, 1].map(|index| pair.get(index).as_string().unwrap_or_default());
    if text.contains('\0') {
        return Err(t!("file-not-text", name = name));
    }
    let guessed = !encoding.starts_with("utf-");
    Ok((Project::of(&text), guessed.then(|| t!("file-encoding", name = name, encoding = encoding))))
}

pub fn save(project: &Project) {
    glue::save_file(&format!("{}.pas", project.name().unwrap_or("program")), &project.source);
}
