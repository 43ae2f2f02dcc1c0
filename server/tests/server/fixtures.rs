//! What earlier releases stored must still be read.
//!
//! Each file in `tests/fixtures` is SQLite's `.dump` of a small school, and is never edited. It holds
//! accounts, a class, a published lesson, and a graded answer of every kind. A release that changes
//! any of these formats adds a dump of its own.

use crate::school::{Calls, PASSWORD, text};
use crate::support::{Client, Database, on_both_databases};
use crate::trial::LESSONS;
use serde_json::json;

const DUMPS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures");

on_both_databases!(every_earlier_school_is_restored_and_goes_on);

fn every_earlier_school_is_restored_and_goes_on(database: &Database) {
    let files = std::fs::read_dir(DUMPS).unwrap().map(|it| it.unwrap().path());
    let dumps: Vec<_> = files.filter(|it| it.extension().is_some_and(|it| it == "sql")).collect();
    assert!(!dumps.is_empty());
    for dump in dumps {
        let old = Database::sqlite();
        let file = old.folder.path().join("cobegin.db");
        std::fs::write(&file, "").unwrap();
        old.execute(&format!(
            "PRAGMA foreign_keys = OFF; {}",
            std::fs::read_to_string(dump).unwrap()
        ));
        // As it is, and by way of a backup that this release makes before it has ever migrated it.
        let backup = old.folder.path().join("backup.db");
        let [file, backup] = [&file, &backup].map(|path| path.to_str().unwrap());
        for output in [
            database.run(&["restore", "--replace", file]),
            old.run(&["backup", backup]),
            database.run(&["restore", "--replace", backup]),
        ] {
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        }
        // The comparison would prove nothing if stored grades were reused.
        database.execute("UPDATE submissions SET fingerprint = NULL");
        let server = database.serve(&[LESSONS]);
        goes_on(&server.client());
    }
}

fn goes_on(visitor: &Client) {
    let [mut teacher, mut student] = ["teacher", "student"].map(|username| {
        let mut client = visitor.clone();
        client.ok("POST", "session", json!({ "username": username, "password": PASSWORD }));
        client
    });
    let book = teacher.read("classes/1/gradebook");
    assert_eq!(book["rows"][0]["student"]["name"], "张伟 Иванов");
    assert_eq!(book["rows"][0]["marks"].as_array().unwrap().len(), 4);

    let lesson = text(&student.read("progress")[0]["lesson"]);
    for kind in ["write", "break", "predict", "quiz"] {
        let exercise = format!("{lesson}/{kind}");
        let history = student.get(&Client::submissions(&exercise)).json(200);
        assert_eq!(history[0]["answer"]["kind"], kind);
        for stored in history.as_array().unwrap() {
            let again = student.grade(&exercise, &stored["answer"]);
            assert_eq!(again["outcome"], stored["grade"]["outcome"]);
            assert_eq!(again["score"], stored["grade"]["score"]);
        }
    }

    let errand =
        teacher.ok("POST", &format!("classes/1/assignments/{lesson}/regradings"), json!({}));
    let regrading = teacher.concluded(&errand);
    // Kept: a program that does not compile, and a schedule that another build found wanting.
    assert_eq!([&regrading["submissions"], &regrading["kept"]], [4, 2]);
    assert_eq!(regrading["changes"], json!([]));
}
