//! Opening and saving a program's files.

use super::encoding;
use super::project::Project;
use crate::glue;
use interpreter::limits::SOURCE_BYTES;
use interpreter::{Dialect, Folder, included_names};
use std::collections::BTreeMap;
use wasm_bindgen_futures::JsFuture;
use web_sys::{FileList, TextDecoder};

type Texts = BTreeMap<String, String>;

/// Files as they were on disk, so that they can be read again in another encoding.
#[derive(PartialEq)]
pub struct Picked(Vec<(String, Vec<u8>)>);

impl Picked {
    pub async fn read(list: &FileList) -> Result<Self, String> {
        let mut files = Vec::new();
        for file in (0..list.length()).filter_map(|index| list.get(index)) {
            let name = file.name();
            // UTF-16 takes two bytes for each one that the limit counts.
            if file.size() > 2.0 * SOURCE_BYTES as f64 {
                return Err(too_large(&name));
            }
            let contents = JsFuture::from(file.array_buffer()).await;
            let contents = contents.map_err(|_| t!("file-unreadable", name = &name))?;
            let bytes = js_sys::Uint8Array::new(&contents).to_vec();
            files.push((name, encoding::before_end_mark(&bytes).to_vec()));
        }
        Ok(Self(files))
    }

    /// The files that are not Unicode, if there are any, and their likeliest encoding.
    pub fn doubt(&self) -> Option<(Vec<&str>, &'static str)> {
        let doubtful = self.0.iter().filter(|(_, bytes)| encoding::evident(bytes).is_none());
        let (names, bytes): (Vec<_>, Vec<_>) =
            doubtful.map(|(name, bytes)| (name.as_str(), bytes.as_slice())).unzip();
        (!names.is_empty()).then(|| (names, encoding::guess(&bytes.join(&b'\n'))))
    }

    /// Reads those that are not Unicode in the `legacy` encoding.
    pub fn decode(&self, legacy: &str) -> Result<Texts, String> {
        let decode = |(name, bytes): &(String, Vec<u8>)| {
            let decoder = TextDecoder::new_with_label(encoding::evident(bytes).unwrap_or(legacy));
            let text = decoder.and_then(|decoder| decoder.decode_with_u8_array(bytes));
            let text = text.map_err(|_| t!("file-unreadable", name = name))?;
            let text = text.split('\x1a').next().unwrap_or_default().trim_end_matches('\0');
            let text = text.replace("\r\r\n", "\n");
            match text {
                _ if text.contains('\0') => Err(t!("file-not-text", name = name)),
                _ if text.len() > SOURCE_BYTES => Err(too_large(name)),
                _ => Ok((name.clone(), text)),
            }
        };
        self.0.iter().map(decode).collect()
    }
}

fn too_large(name: &str) -> String {
    t!("file-too-large", name = name, limit = SOURCE_BYTES / 1024)
}

fn is_included<'a>(name: &str, mut by: impl Iterator<Item = &'a String>) -> bool {
    let is_named = |wanted: &str| {
        wanted.rsplit(['/', '\\']).next().is_some_and(|it| it.to_lowercase() == name.to_lowercase())
    };
    by.any(|text| included_names(text).into_iter().any(is_named))
}

/// Whether these are all files that the project includes, rather than another program.
pub fn belong_to(project: &Project, texts: &Texts) -> bool {
    let own = || project.folder.files.values().chain([&project.source]);
    texts.keys().all(|name| is_included(name, own().chain(texts.values())))
        && texts.keys().any(|name| is_included(name, own()))
}

/// Adds included files, each in place of any whose name differs only in case or folder, since an
/// `#include` would find that one first. Gives the names of those whose text is thereby replaced.
pub fn add(project: &mut Project, texts: Texts) -> Vec<String> {
    let base = |name: &str| name.rsplit(['/', '\\']).next().unwrap_or_default().to_lowercase();
    let mut replaced = Vec::new();
    for (name, text) in &texts {
        let files = &mut project.folder.files;
        let namesakes: Vec<_> =
            files.keys().filter(|own| base(own) == base(name)).cloned().collect();
        // Of several in different folders, nothing says which is meant.
        let meant =
            |own: &&String| namesakes.len() == 1 || own.to_lowercase() == name.to_lowercase();
        for own in namesakes.iter().filter(meant) {
            let old = files.remove(own).unwrap_or_default();
            if !old.trim().is_empty() && !old.lines().eq(text.lines()) {
                replaced.push(own.clone());
            }
        }
    }
    project.folder.files.extend(texts);
    replaced
}

/// The program that some files make. The main one is included by none, and includes the most.
pub fn project_of(mut files: Texts) -> Project {
    let rank = |(name, text): &(&String, &String)| {
        (is_included(name, files.values()), std::cmp::Reverse(included_names(text).len()))
    };
    let name = files.iter().min_by_key(rank).map(|(name, _)| name.clone()).unwrap_or_default();
    let source = files.remove(&name).unwrap_or_default();
    Project { source, folder: Folder { name, files }, ..Project::default() }
}

/// Saves an included file, or with an empty name the main one.
pub fn save(project: &Project, file: &str, dialect: Dialect) {
    match project.folder.files.get(file) {
        Some(text) => glue::save_file(file, text),
        None => glue::save_file(&project.file_name(dialect), &project.source),
    }
}

#[test]
fn the_main_file_is_told_from_its_includes() {
    let texts = |files: &[(&str, &str)]| -> Texts {
        files.iter().map(|(name, text)| (name.to_string(), text.to_string())).collect()
    };
    let (queue, main) = (("Queue.pm", "#include \"a.pm\""), ("z.pm", "#include \"lib\\queue.pm\""));
    let project = project_of(texts(&[("a.pm", ""), queue, main]));
    assert_eq!((project.folder.name.as_str(), project.folder.files.len()), ("z.pm", 2));

    let lacking = project_of(texts(&[main]));
    assert!(belong_to(&lacking, &texts(&[queue, ("a.pm", "")])));
    assert!(!belong_to(&lacking, &texts(&[queue, ("other.pm", "")])));
}
