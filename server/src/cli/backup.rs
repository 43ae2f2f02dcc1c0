//! `cobegin backup` and `cobegin restore`. A backup is an SQLite database, whatever it was made of.

use super::service::{Database, announce};
use crate::store::{Place, Store};
use interpreter::{Message, message};
use std::path::{Path, PathBuf};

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

pub async fn backup(Backup { file, database }: Backup) -> Result<(), Message> {
    let name = file.display().to_string();
    if file.exists() {
        return Err(message!("backup-exists", file = name));
    }
    let source = Store::open_unchanged(&database.place()?.existing()?).await?;
    // It gets its name only once it is whole, and only its owner can read it.
    let draft = tempfile::NamedTempFile::new_in(file.parent().unwrap_or(Path::new(".")));
    let draft = draft.map_err(failed)?;
    let copy = Store::open(&Place::file(draft.path())).await?;
    let rows = copy.replace_with(&source).await;
    source.close().await;
    copy.close_into_one_file().await.map_err(failed)?;
    let rows = rows.map_err(failed)?;
    draft.persist_noclobber(&file).map_err(failed)?.sync_all().map_err(failed)?;
    announce(&message!("backup-done", rows = rows, file = name));
    Ok(())
}

pub async fn restore(Restore { file, database, replace }: Restore) -> Result<(), Message> {
    // An older backup is brought up to date in a copy, and itself stays as it is.
    let folder = tempfile::tempdir().map_err(failed)?;
    let copy = folder.path().join("backup.db");
    let name = file.display().to_string();
    let copied = std::fs::File::open(&file)
        .and_then(|mut from| std::io::copy(&mut from, &mut std::fs::File::create(&copy)?));
    copied.map_err(|error| crate::course::unreadable(&file, &error))?;
    let source = Store::open_backup(&Place::file(&copy).shown_as(&name)).await?;
    let target = Store::open(&database.place()?).await?;
    let rows = match target.is_empty().await.map_err(failed) {
        Ok(false) if !replace => Err(message!("restore-not-empty")),
        Ok(_) => target.replace_with(&source).await.map_err(failed),
        Err(problem) => Err(problem),
    };
    source.close().await;
    target.close().await;
    announce(&message!("restore-done", rows = rows?, file = name));
    Ok(())
}
