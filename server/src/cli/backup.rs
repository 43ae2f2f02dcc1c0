//! `cobegin backup` and `cobegin restore`. A backup is an SQLite database, whatever it was made of.

use super::service::{Database, announce};
use crate::store::{Place, Store};
use interpreter::{Message, message};
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use tempfile::{NamedTempFile, TempDir};

#[derive(clap::Args)]
pub struct Backup {
    /// The file to create
    file: PathBuf,
    #[command(flatten)]
    database: Database,
}

#[derive(clap::Args)]
pub struct Restore {
    /// A file that `cobegin backup` made
    file: PathBuf,
    #[command(flatten)]
    database: Database,
    /// Replace what the database holds, if it is not empty
    #[arg(long)]
    replace: bool,
}

fn failed(error: impl ToString) -> Message {
    message!("backup-failed", reason = error.to_string())
}

/// Nobody else can look into it, even if a kill leaves it behind with password hashes inside.
fn private_folder(parent: &Path) -> io::Result<TempDir> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
    builder.prefix(".cobegin-").tempdir_in(parent)
}

/// A backup is one file, but the database of a server that was killed has its latest work in a log.
fn copy_database(from: &Path, to: &Path) -> io::Result<()> {
    let copy = |from: &Path, to: &Path| io::copy(&mut File::open(from)?, &mut File::create(to)?);
    copy(from, to)?;
    let [from, to] = [from, to].map(|file| {
        let mut log = file.as_os_str().to_owned();
        log.push("-wal");
        PathBuf::from(log)
    });
    if from.exists() {
        copy(&from, &to)?;
    }
    Ok(())
}

pub async fn backup(Backup { file, database }: Backup) -> Result<(), Message> {
    let name = file.display().to_string();
    if file.exists() {
        return Err(message!("backup-exists", file = name));
    }
    let source = Store::open_unchanged(&database.place()?.existing()?.unshared()).await?;
    // It gets its name only once it is whole.
    let parent = file.parent().filter(|it| *it != Path::new("")).unwrap_or(Path::new("."));
    let folder = private_folder(parent).map_err(failed)?;
    let draft = NamedTempFile::new_in(&folder).map_err(failed)?;
    let copy = source.create_alike(&Place::file(draft.path()).unshared()).await?;
    let rows = copy.replace_with(&source).await;
    source.close().await;
    copy.close_into_one_file().await.map_err(failed)?;
    let rows = rows.map_err(failed)?;
    draft.persist_noclobber(&file).map_err(failed)?.sync_all().map_err(failed)?;
    // The name must survive a power cut too. Not every system can open a folder.
    File::open(parent).and_then(|parent| parent.sync_all()).ok();
    announce(&message!("backup-done", rows = rows, file = name));
    Ok(())
}

pub async fn restore(Restore { file, database, replace }: Restore) -> Result<(), Message> {
    // An older backup is brought up to date in a copy, and itself stays as it is.
    let folder = private_folder(&std::env::temp_dir()).map_err(failed)?;
    let copy = folder.path().join("backup.db");
    let name = file.display().to_string();
    copy_database(&file, &copy).map_err(|error| crate::course::unreadable(&file, &error))?;
    let source = Store::open_backup(&Place::file(&copy).shown_as(&name).unshared()).await?;
    let target = Store::open(&database.place()?).await?;
    let rows = target.copy_from(&source, replace).await.map_err(failed);
    let rows = rows.and_then(|rows| rows.ok_or(message!("restore-not-empty")));
    source.close().await;
    target.close().await;
    announce(&message!("restore-done", rows = rows?, file = name));
    Ok(())
}
