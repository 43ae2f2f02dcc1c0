//! Backups, and databases from other releases.

use crate::support::{Client, Database, eventually, on_both_databases};
use crate::trial::*;
use std::process::Output;

on_both_databases!(
    a_live_server_is_restored_to_its_backup,
    a_newer_database_is_refused_untouched,
    what_is_not_a_backup_is_refused,
    a_backup_is_one_private_file,
    an_id_is_not_used_again_after_a_move,
);

#[track_caller]
fn succeeds(output: Output) {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[track_caller]
fn refuses(output: Output, reason: &str) {
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(2) && said.contains(reason), "{said}");
}

fn file(database: &Database, name: &str) -> String {
    database.folder.path().join(name).display().to_string()
}

fn a_live_server_is_restored_to_its_backup(database: &Database) {
    let (server, backup) = (database.serve(&[LESSONS]), file(database, "Ночь 1?.db"));
    let mut student = server.client();
    student.grade(COLOUR, &choice(1));
    let before = student.get(&Client::submissions(COLOUR)).json(200);
    succeeds(database.run(&["backup", &backup]));
    refuses(database.run(&["backup", &backup]), "exists already");

    student.grade(COLOUR, &choice(0));
    refuses(database.run(&["restore", &backup]), "--replace");
    assert_eq!(database.number("SELECT COUNT(*) FROM submissions"), 2);
    succeeds(database.run(&["restore", &backup, "--replace"]));
    assert_eq!(student.get(&Client::submissions(COLOUR)).json(200), before);
    assert!(student.submit(COLOUR, &choice(0)) > 2, "an id was used twice");
}

fn an_id_is_not_used_again_after_a_move(old: &Database) {
    let (server, backup) = (old.serve(&[LESSONS, "--graders=0"]), file(old, "school.db"));
    let mut student = server.client();
    let last = (0..3).map(|_| student.submit(COLOUR, &choice(0))).max().unwrap();
    old.execute("DELETE FROM submissions");
    succeeds(old.run(&["backup", &backup]));
    for new in [Database::sqlite(), Database::postgres()] {
        succeeds(new.run(&["restore", &backup]));
        assert_eq!(new.serve(&[LESSONS]).client().submit(COLOUR, &choice(0)), last + 1);
    }
}

#[test]
fn a_school_moves_from_sqlite_to_postgres_with_its_queue() {
    let (old, new) = (Database::sqlite(), Database::postgres());
    let (server, backup) = (old.serve(&[LESSONS, "--graders=0"]), file(&old, "school.db"));
    let mut students: Vec<_> = (0..40).map(|_| server.client()).collect();
    let answer = write("{ 信号量, семафор, ' \\ $1 }", "", "");
    for student in &mut students {
        (0..5).for_each(|_| assert!(student.submit(COUNT, &answer) > 0));
    }
    succeeds(old.run(&["backup", &backup]));
    succeeds(new.run(&["restore", &backup]));

    let server = new.serve(&[LESSONS]);
    let student = &mut students[39];
    student.url = server.url.clone();
    assert_eq!(student.graded(200)["answer"], answer);
    assert_eq!(student.submit(COUNT, &right()), 201);
}

fn a_newer_database_is_refused_untouched(database: &Database) {
    assert!(database.serve(&[LESSONS]).terminate().success());
    database.execute("UPDATE _sqlx_migrations SET version = 9999 WHERE version = 1");
    let bytes = || std::fs::read(file(database, "cobegin.db")).ok();
    let before = (bytes(), database.number("SELECT SUM(1) FROM _sqlx_migrations"));
    refuses(database.run(&["serve", "--listen=127.0.0.1:0", LESSONS]), "newer release");
    refuses(database.run(&["worker", LESSONS]), "newer release");
    refuses(database.run(&["backup", &file(database, "copy.db")]), "newer release");
    assert!(before == (bytes(), database.number("SELECT SUM(1) FROM _sqlx_migrations")));
}

fn what_is_not_a_backup_is_refused(database: &Database) {
    let server = database.serve(&[LESSONS]);
    server.client().submit(COLOUR, &choice(0));
    let (whole, damaged) = (file(database, "whole.db"), file(database, "damaged.db"));
    succeeds(database.run(&["backup", &whole]));
    let whole = std::fs::read(whole).unwrap();
    for bytes in [b"", &b"name,mark\n".repeat(999)[..], &whole[..whole.len() / 2]] {
        std::fs::write(&damaged, bytes).unwrap();
        refuses(database.run(&["restore", &damaged, "--replace"]), "not a Cobegin database");
    }
    refuses(database.run(&["restore", &file(database, "absent.db")]), "absent.db");
    assert_eq!(database.number("SELECT COUNT(*) FROM submissions"), 1);
}

#[test]
fn a_mistyped_folder_does_not_make_an_empty_backup() {
    let database = Database::sqlite();
    refuses(database.run(&["backup", &file(&database, "copy.db")]), "Cannot open");
    assert_eq!(database.folder.path().read_dir().unwrap().count(), 0);
}

fn mode(path: &std::path::Path) -> u32 {
    std::os::unix::fs::PermissionsExt::mode(&path.metadata().unwrap().permissions()) & 0o777
}

fn a_backup_is_one_private_file(database: &Database) {
    let mut server = database.serve(&[LESSONS]);
    server.client().grade(COLOUR, &choice(0));
    assert!(server.terminate().success());
    for _ in 0..5 {
        let folder = tempfile::tempdir().unwrap();
        succeeds(database.command(&["backup", "copy.db"]).current_dir(&folder).output().unwrap());
        let files: Vec<_> =
            folder.path().read_dir().unwrap().map(|it| it.unwrap().path()).collect();
        assert_eq!(files, [folder.path().join("copy.db")]);
        assert_eq!(mode(&files[0]), 0o600);
        // These bytes of SQLite's header are 2 in a file that has a write-ahead log.
        assert_eq!(std::fs::read(&files[0]).unwrap()[18..20], [1, 1]);
    }
    assert!(!database.folder.path().join("cobegin.db-wal").exists());
}

#[test]
fn a_killed_restore_leaves_nothing_that_others_can_read() {
    let (database, temporary) = (Database::sqlite(), tempfile::tempdir().unwrap());
    let (_server, backup) = (database.serve(&[LESSONS]), file(&database, "copy.db"));
    succeeds(database.run(&["backup", &backup]));
    let left = || temporary.path().read_dir().unwrap().map(|it| it.unwrap().path());
    database.holding("DELETE FROM links", || {
        let mut restore = database.command(&["restore", &backup]);
        let mut restore = restore.env("TMPDIR", temporary.path()).spawn().unwrap();
        eventually(|| left().find(|folder| folder.join("backup.db").exists()));
        restore.kill().unwrap();
        restore.wait().unwrap();
    });
    assert_eq!(left().map(|it| mode(&it)).collect::<Vec<_>>(), [0o700]);
}

#[test]
fn the_file_of_a_killed_server_is_restored_with_its_latest_work() {
    let (old, new) = (Database::sqlite(), Database::sqlite());
    old.serve(&[LESSONS]).client().submit(COLOUR, &choice(0));
    succeeds(new.run(&["restore", &file(&old, "cobegin.db")]));
    assert_eq!(new.number("SELECT COUNT(*) FROM submissions"), 1);
}
