//! Names the code that grades, since two builds of one version number can disagree.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::{fs, io};

/// From the top of the workspace. A library's new version can change a grade as well as our code can.
pub const SOURCES: [&str; 3] = ["Cargo.lock", "interpreter/src", "lessons/src"];
/// The last two are the stock include files.
const EXTENSIONS: [&str; 4] = ["lock", "rs", "cm", "pm"];

/// The same for every checkout of one commit, whatever its system has added to it.
pub fn digest(root: &Path) -> io::Result<u64> {
    let mut hasher = DefaultHasher::new();
    SOURCES.iter().try_for_each(|source| absorb(&root.join(source), &mut hasher))?;
    Ok(hasher.finish())
}

fn absorb(path: &Path, hasher: &mut impl Hasher) -> io::Result<()> {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    if name.starts_with('.') {
        return Ok(());
    }
    if path.is_dir() {
        let entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path()));
        let mut entries = entries.collect::<io::Result<Vec<_>>>()?;
        entries.sort();
        return entries.iter().try_for_each(|entry| absorb(entry, hasher));
    }
    if name.rsplit_once('.').is_some_and(|(_, extension)| EXTENSIONS.contains(&extension)) {
        (name, fs::read_to_string(path)?.replace("\r\n", "\n")).hash(hasher);
    }
    Ok(())
}
