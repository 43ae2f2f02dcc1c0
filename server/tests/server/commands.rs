//! `cobegin lessons verify` and `cobegin grade`.

use crate::support::cobegin;
use serde_json::{Value, json};
use std::fs;
use std::path::Path;

const TRIAL: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/lessons/trial");

fn run(folder: &Path, arguments: &[&str]) -> (i32, String) {
    let output = cobegin(arguments).current_dir(folder).output().unwrap();
    let said = [output.stdout, output.stderr].concat();
    (output.status.code().unwrap(), String::from_utf8(said).unwrap())
}

#[test]
fn the_built_in_course_verifies() {
    let (status, said) = run(Path::new("."), &["lessons", "verify", "--json", "--no-mutants"]);
    let report: Value = serde_json::from_str(&said).unwrap();
    assert_eq!((status, &report["failures"]), (0, &json!(0)), "{said}");
    let folders = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../lessons/course")).unwrap();
    assert_eq!(
        report["lessons"],
        folders.filter(|it| it.as_ref().unwrap().path().is_dir()).count()
    );
}

#[test]
fn a_broken_lesson_fails_verification() {
    let folder = tempfile::tempdir().unwrap();
    let (status, said) = run(folder.path(), &["lessons", "verify", "."]);
    assert!(status == 2 && said.contains("holds no lesson.toml"), "{said}");
    fs::write(folder.path().join("lesson.toml"), "format = 1\nid = 'empty'").unwrap();
    let (status, said) = run(folder.path(), &["lessons", "verify", "."]);
    assert!(status == 1 && said.contains("lesson.md: this file is missing"), "{said}");
}

#[test]
fn one_bad_file_does_not_stop_a_folder_from_being_graded() {
    let folder = tempfile::tempdir().unwrap();
    let read = |name| fs::read_to_string(format!("{TRIAL}/count/{name}")).unwrap();
    let (right, starter) = (read("right/reference.pas"), read("program.pas"));
    let files = [
        ("a binary.pas", vec![0, 159, 146, 150]),
        ("b huge.pas", vec![b' '; 300_000]),
        ("c racy.PAS", starter.into()),
        ("d typo.pas", right.replace("wait", "wiat").into()),
        ("e windows.txt", format!("\u{feff}{}", right.replace('\n', "\r\n")).into()),
        ("Иванов.pas", right.into()),
    ];
    files.iter().for_each(|(name, bytes)| fs::write(folder.path().join(name), bytes).unwrap());
    let exercise = format!("{TRIAL}/count");
    let grade =
        |arguments: &[&str]| run(folder.path(), &[&["grade", &exercise], arguments].concat());

    let (status, said) = grade(&[".", "absent.pas", "--json"]);
    let report: Value = serde_json::from_str(&said).unwrap();
    let outcomes: Vec<_> =
        report["results"].as_array().unwrap().iter().map(|it| &it["outcome"]).collect();
    assert_eq!(
        outcomes,
        ["ungraded", "ungraded", "failed", "ungraded", "passed", "passed", "ungraded"]
    );
    assert_eq!(status, 1);
    assert_eq!(grade(&["Иванов.pas"]).0, 0);
    let (status, said) = grade(&["d typo.pas"]);
    assert!(status == 2 && said.contains("wiat"), "{said}");
    assert_eq!(run(folder.path(), &["grade", "no/such", "."]).0, 2);
}
