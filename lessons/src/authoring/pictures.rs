//! Finds the file that a picture's address means, however an editor or a system has spelt it.

use super::Files;
use base64::Engine;
use interpreter::{Message, message};
use percent_encoding::percent_decode_str;
use unicode_normalization::UnicodeNormalization;

const FORMATS: &[(&str, &str)] =
    &[(".svg", "svg+xml"), (".png", "png"), (".jpg", "jpeg"), (".jpeg", "jpeg"), (".gif", "gif")];

/// The picture as a `data:` address. `folder` is empty, or ends in `/`.
pub(super) fn inlined(files: &Files, folder: &str, address: &str) -> Result<String, Message> {
    let missing = || message!("prose-no-picture", name = address);
    let (path, bytes) = find(files, folder, address).ok_or_else(missing)?;
    let format = FORMATS.iter().find(|(ending, _)| path.to_lowercase().ends_with(ending));
    let (_, format) = format.ok_or_else(missing)?;
    let encoded = base64::engine::general_purpose::STANDARD.encode(bytes);
    Ok(format!("data:image/{format};base64,{encoded}"))
}

fn find<'a>(files: &'a Files, folder: &str, address: &str) -> Option<(&'a String, &'a Vec<u8>)> {
    let decoded = percent_decode_str(address.split(['?', '#']).next()?).decode_utf8_lossy();
    // A file's own name may have a `%` or a `#`, so the address as it stands comes first.
    let paths: Vec<_> = [address, &decoded].iter().filter_map(|it| joined(folder, it)).collect();
    paths.iter().find_map(|path| files.get_key_value(path)).or_else(|| {
        // Windows and macOS ignore case, and macOS stores "й" as two characters.
        let folded = |path: &str| path.nfc().flat_map(char::to_lowercase).collect::<String>();
        let wanted: Vec<_> = paths.iter().map(|path| folded(path)).collect();
        let mut alike = files.iter().filter(|(path, _)| wanted.contains(&folded(path)));
        alike.next().filter(|_| alike.next().is_none())
    })
}

/// None if it leads out of the lesson.
fn joined(folder: &str, relative: &str) -> Option<String> {
    let mut steps: Vec<_> = folder.split_terminator('/').collect();
    for step in relative.split(['/', '\\']) {
        match step {
            "." => {}
            ".." => steps.truncate(steps.len().checked_sub(1)?),
            _ => steps.push(step),
        }
    }
    Some(steps.join("/"))
}
