//! A lesson's files as a zip, and the rules that keep any set of files inside its folder.

use interpreter::{Message, message};
use lessons::authoring::{Files, MANIFEST};
use lessons::limits::{LESSON_BYTES, LESSON_FILES};
use std::io::{Cursor, Read, Write};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

/// Folders, and what git or the Finder leave behind, are entries too.
const MOST_ENTRIES: usize = 10 * LESSON_FILES;
const LONGEST_PATH: usize = 200;

/// Refuses a path that could lead out of the folder, or that some system could not write.
pub fn check_path(path: &str) -> Result<(), Message> {
    check_steps(path)?;
    if path.len() > LONGEST_PATH { Err(bad_path(path)) } else { Ok(()) }
}

fn check_steps(path: &str) -> Result<(), Message> {
    let is_plain = |step: &str| {
        !step.is_empty()
            && !is_hidden(step)
            && !step.ends_with(['.', ' '])
            && !step.contains(|c: char| c.is_control() || r#"\:*?"<>|"#.contains(c))
    };
    if path.split('/').all(is_plain) { Ok(()) } else { Err(bad_path(path)) }
}

fn is_hidden(step: &str) -> bool {
    step.starts_with('.') || step == "__MACOSX"
}

fn bad_path(path: &str) -> Message {
    message!("archive-bad-path", path = path.chars().take(LONGEST_PATH).collect::<String>())
}

/// Whatever passes this comes back unchanged from [`pack`] and [`unpack`], which is how it is stored.
pub fn check(files: &Files) -> Result<(), Message> {
    if !files.contains_key(MANIFEST) {
        return Err(message!("archive-no-lesson"));
    }
    if files.len() > LESSON_FILES {
        return Err(too_many());
    }
    if files.values().map(Vec::len).sum::<usize>() > LESSON_BYTES {
        return Err(too_large());
    }
    for path in files.keys() {
        check_path(path)?;
        let mut folders = path.match_indices('/').map(|(end, _)| &path[..end]);
        if let Some(clash) = folders.find(|folder| files.contains_key(*folder)) {
            return Err(message!("archive-twice", path = clash));
        }
    }
    Ok(())
}

pub fn too_large() -> Message {
    message!("archive-too-large", limit = LESSON_BYTES >> 20)
}

fn too_many() -> Message {
    message!("archive-too-many", limit = LESSON_FILES)
}

/// The same files always give the same bytes.
pub fn pack(folder: &str, files: &Files) -> std::io::Result<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, bytes) in files {
        zip.start_file(format!("{folder}/{path}"), SimpleFileOptions::default())?;
        zip.write_all(bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}

/// The lesson may stand at the top or in a folder. Hidden files are left out, as they are on disk.
pub fn unpack(archive: &[u8]) -> Result<Files, Message> {
    let damaged =
        |error: &dyn std::error::Error| message!("archive-damaged", reason = error.to_string());
    let mut zip = ZipArchive::new(Cursor::new(archive)).map_err(|error| damaged(&error))?;
    if zip.len() > MOST_ENTRIES {
        return Err(too_many());
    }
    let (mut files, mut garbled, mut room) = (Files::new(), Vec::new(), LESSON_BYTES);
    for index in 0..zip.len() {
        let entry = zip.by_index(index).map_err(|error| damaged(&error))?;
        let name = str::from_utf8(entry.name_raw());
        // Some of Windows' own tools write backslashes.
        let path = name.unwrap_or(entry.name()).replace('\\', "/");
        let path = path.trim_start_matches("./").to_owned();
        if path.is_empty() || path.ends_with('/') || is_litter(&path) {
            continue;
        }
        garbled.extend(name.is_err().then(|| path.clone()));
        // Its length is judged once the outer folders are off.
        check_steps(&path)?;
        if entry.is_symlink() {
            return Err(message!("archive-link", path = path));
        }
        // The sizes that an archive declares are not believed.
        let mut bytes = Vec::new();
        entry.take(room as u64 + 1).read_to_end(&mut bytes).map_err(|error| damaged(&error))?;
        room = room.checked_sub(bytes.len()).ok_or_else(too_large)?;
        if files.insert(path.clone(), bytes).is_some() {
            return Err(message!("archive-twice", path = path));
        }
    }
    let files = without_outer_folders(files)?;
    check(&files)?;
    // Windows writes names in its own code page, which is harmless in the folder that was taken off.
    let is_garbled =
        |path: &&String| !path.is_ascii() && garbled.iter().any(|it| it.ends_with(*path));
    match files.keys().find(is_garbled) {
        Some(path) => Err(message!("archive-name-encoding", path = path)),
        None => Ok(files),
    }
}

fn is_litter(path: &str) -> bool {
    !path.split('/').any(|step| step == "..") && path.split('/').any(is_hidden)
}

fn without_outer_folders(files: Files) -> Result<Files, Message> {
    let folders = files.keys().filter_map(|path| path.strip_suffix(MANIFEST));
    let folders = folders.filter(|folder| folder.is_empty() || folder.ends_with('/'));
    let folder = folders.min_by_key(|folder| folder.len()).ok_or(message!("archive-no-lesson"))?;
    let folder = folder.to_owned();
    let within = |(path, bytes): (String, _)| match path.strip_prefix(&folder) {
        Some(path) => Ok((path.to_owned(), bytes)),
        None => Err(message!("archive-stray", path = path, folder = &folder)),
    };
    files.into_iter().map(within).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn zipped(entries: &[(&str, &[u8])]) -> Vec<u8> {
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, bytes) in entries {
            zip.start_file(*name, SimpleFileOptions::default()).unwrap();
            zip.write_all(bytes).unwrap();
        }
        zip.finish().unwrap().into_inner()
    }

    fn refusal(entries: &[(&str, &[u8])]) -> String {
        unpack(&zipped(entries)).unwrap_err().id.into()
    }

    #[test]
    fn every_byte_survives() {
        let files = Files::from([
            (MANIFEST.into(), b"\xef\xbb\xbfa\r\n".to_vec()),
            ("信号/схема.png".into(), vec![0, 255, 137]),
            ("empty".into(), Vec::new()),
        ]);
        assert_eq!(unpack(&pack("mine", &files).unwrap()), Ok(files));
    }

    #[test]
    fn what_may_be_stored_can_be_read_back() {
        let (longest, too_long) = ("я".repeat(100), "я".repeat(101));
        let cases: [(&[&str], bool); 6] = [
            (&[MANIFEST, &longest], true),
            (&[MANIFEST, "a/lesson.toml"], true),
            (&[MANIFEST, &too_long], false),
            (&[MANIFEST, "__MACOSX/a"], false),
            (&["a/lesson.toml"], false),
            (&[], false),
        ];
        for (paths, is_fit) in cases {
            let files: Files = paths.iter().map(|path| ((*path).to_owned(), Vec::new())).collect();
            let survives = unpack(&pack("a-long-folder", &files).unwrap()).as_ref() == Ok(&files);
            assert_eq!((check(&files).is_ok(), survives), (is_fit, is_fit), "{paths:?}");
        }
    }

    #[test]
    fn archives_are_read_as_each_system_makes_them() {
        let makes: [&[(&str, &[u8])]; 4] = [
            &[("lesson.toml", b"1"), ("a/b.md", b"2")],
            &[("./lesson.toml", b"1"), ("./a/b.md", b"2"), ("./.git/HEAD", b"")],
            &[("x\\lesson.toml", b"1"), ("x\\a\\", b""), ("x\\a\\b.md", b"2")],
            &[("r/x/lesson.toml", b"1"), ("r/x/a/b.md", b"2"), ("__MACOSX/r/x/a/b.md", b"")],
        ];
        let wanted = Files::from([(MANIFEST.into(), b"1".into()), ("a/b.md".into(), b"2".into())]);
        for entries in makes {
            assert_eq!(unpack(&zipped(entries)).as_ref(), Ok(&wanted), "{entries:?}");
        }
    }

    #[test]
    fn only_the_outer_folder_may_be_named_in_a_code_page() {
        let in_gbk = |entries: &[(&str, &[u8])]| {
            let mut zip = zipped(entries);
            while let Some(at) = zip.windows(4).position(|it| it == b"NAME") {
                zip[at..at + 4].copy_from_slice(b"\xd0\xc5\xba\xc5");
            }
            unpack(&zip)
        };
        let wanted = Files::from([(MANIFEST.into(), b"1".into())]);
        assert_eq!(in_gbk(&[("NAME/lesson.toml", b"1")]), Ok(wanted));
        let refusal = in_gbk(&[("a/lesson.toml", b""), ("a/NAME.png", b"")]).unwrap_err();
        assert_eq!(refusal.id, "archive-name-encoding");
    }

    #[test]
    fn nothing_leaves_the_folder() {
        for path in ["../x", "a/../../x", "/x", "..\\x", "C:/x", "a//b", "a\nb", ".git/../../x"] {
            assert_eq!(refusal(&[(MANIFEST, b""), (path, b"")]), "archive-bad-path", "{path}");
        }
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        zip.add_symlink(MANIFEST, "elsewhere", SimpleFileOptions::default()).unwrap();
        assert_eq!(unpack(zip.finish().unwrap().get_ref()).unwrap_err().id, "archive-link");
    }

    #[test]
    fn what_is_no_single_lesson_is_refused() {
        let half = vec![0; LESSON_BYTES / 2 + 1];
        assert_eq!(refusal(&[(MANIFEST, &half), ("b", &half)]), "archive-too-large");
        assert_eq!(refusal(&[("my-lesson.toml", b"")]), "archive-no-lesson");
        assert_eq!(refusal(&[("a/lesson.toml", b""), ("b/lesson.toml", b"")]), "archive-stray");
        assert_eq!(refusal(&[(MANIFEST, b""), ("a", b""), ("a/b", b"")]), "archive-twice");
        assert_eq!(refusal(&[(MANIFEST, b""), ("a/b", b""), ("a\\b", b"")]), "archive-twice");
        assert_eq!(unpack(b"not a zip").unwrap_err().id, "archive-damaged");
    }
}
