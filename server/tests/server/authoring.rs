//! Drafts, versions, regrading, archives and `cobegin lessons publish`.

use crate::school::*;
use crate::support::{Client, Database, cobegin, eventually, on_both_databases};
use crate::trial::*;
use cobegin::course::folders;
use cobegin::library::archive::{pack, unpack};
use rustix::process::{Pid, Signal, kill_process};
use serde_json::{Value, json};
use std::path::Path;

on_both_databases!(
    a_blank_lesson_is_written_verified_and_published,
    a_fix_keeps_the_marks_until_a_regrading_is_accepted,
    grades_of_another_build_or_a_crash_can_be_redone,
    the_command_line_publishes_a_folder,
);

pub fn trial_files() -> lessons::authoring::Files {
    folders(Some(Path::new(LESSONS.split_once('=').unwrap().1))).unwrap().remove(0).files
}

fn a_blank_lesson_is_written_verified_and_published(database: &Database) {
    let mut school = School::open(database);
    let mut teacher = school.teacher.clone();
    let id = text(&teacher.ok("POST", "shelf", json!({ "from": "blank", "title": "Замки" }))["id"]);
    let add = |kind| json!({ "edit": "add-exercise", "title": kind, "kind": kind });
    let draft = teacher.edit(&id, json!(["write", "break", "predict", "quiz"].map(add)));
    assert_eq!((&draft["flaws"], &draft["lesson"]["title"]), (&json!([]), &json!("Замки")));
    assert_eq!(teacher.grade(&format!("{id}.draft/quiz"), &choice(0))["outcome"], "passed");

    let stale = json!({ "revision": 1, "edits": [{ "edit": "remove", "path": "lesson.md" }] });
    assert_eq!(teacher.refusal("POST", &format!("shelf/{id}/edits"), stale), "draft-overtaken");
    assert_eq!(
        teacher.refusal("POST", &format!("shelf/{id}/publication"), json!({ "revision": 1 })),
        "draft-overtaken"
    );
    let outside =
        json!({ "revision": 2, "edits": [{ "edit": "write", "path": "../x", "text": "" }] });
    assert_eq!(teacher.refusal("POST", &format!("shelf/{id}/edits"), outside), "archive-bad-path");

    teacher.rewrite(&id, "write/right/reference.pas", "wait(lock);", "");
    let refused = teacher.publish(&id);
    assert_eq!(
        [&refused["kind"], &refused["flaws"][0]["file"]],
        ["refused", "write/right/reference.pas"]
    );
    let assignment = format!("{}/assignments/{id}", school.class);
    assert_eq!(teacher.refusal("PUT", &assignment, json!({})), "terms-unpublished");
    teacher.rewrite(&id, "write/right/reference.pas", "//<< before\n", "//<< before\nwait(lock);");
    teacher.rewrite(
        &id,
        "lesson.md",
        "Then explain",
        "<script>alert(1)</script>\n\n[x](javascript:alert(1))",
    );
    assert_eq!(
        [teacher.publish(&id)["version"].take(), teacher.publish(&id)["version"].take()],
        [1, 1]
    );

    school.assign(&id, json!({}));
    teacher.rewrite(&id, "lesson.md", "Замки", "Unpublished");
    let mut ada = school.student("ada");
    let seen = ["", "/exercises/write", "/exercises/quiz"]
        .map(|path| ada.read(&format!("lessons/{id}{path}")).to_string());
    assert!(seen[0].contains("&lt;script&gt;") && seen[0].contains("Замки"));
    for secret in
        ["<script", "javascript:", "Unpublished", "wait(lock)", "Gates\":", "sleeps until"]
    {
        assert!(!seen.concat().contains(secret), "{secret}");
    }
    assert_eq!(teacher.refusal("DELETE", &format!("shelf/{id}"), Value::Null), "draft-published");
    let restored = teacher.edit(&id, json!([{ "edit": "restore", "version": 1 }]));
    assert_eq!(restored["lesson"]["unpublished"], false);
}

fn a_fix_keeps_the_marks_until_a_regrading_is_accepted(database: &Database) {
    let mut school = School::open(database);
    let (id, mut ada, mut teacher) =
        (school.own_lesson(), school.student("ada"), school.teacher.clone());
    school.assign(&id, json!({}));
    let (count, colour) = (format!("{id}/count"), format!("{id}/colour"));
    let [solved, guessed] = [ada.submit(&count, &right()), ada.submit(&colour, &choice(1))];
    let first = ada.graded(solved)["lesson_version"].take();
    ada.graded(guessed);
    let scores = |school: &mut School| [0, 1].map(|at| school.marks()[at]["score"].take());

    // The key was wrong. The fix also moves a choice, and adds a part before the others.
    let quiz =
        "# Colour\n\nWhich is a number?\n\n## Right: Seven\n\nYes.\n\n## Wrong: Red\n\nNo.\n";
    teacher.edit(&id, json!([{ "edit": "write", "path": "colour/task.md", "text": quiz }]));
    teacher.rewrite(
        &id,
        "count/program.pas",
        "//<< declarations",
        "//<< constants\n//>>\n//<< declarations",
    );
    let published = teacher.publish(&id);
    assert!(published["notes"].to_string().contains("publish-parts-changed"), "{published}");
    assert_eq!(scores(&mut school), [100, 0]);
    assert_eq!(ada.graded(guessed)["explanations"][0], "<p>A secret about seven.</p>\n");
    assert_eq!(
        ada.get(&Client::submissions(&count)).json(200)[0]["carried_over"]["parts"][2],
        "wait(s);"
    );
    let stale = json!({ "version": first, "answer": choice(0) });
    assert_eq!(
        ada.post(&Client::submissions(&colour), &stale).json(409)["message"]["id"],
        "api-lesson-changed"
    );

    let regradings = format!("{}/assignments/{id}/regradings", school.class);
    let errand = teacher.ok("POST", &regradings, Value::Null);
    let change = json!({ "student": "ada", "exercise": "Colour", "before": 0, "after": 100 });
    assert_eq!(
        teacher.concluded(&errand),
        json!({ "kind": "regrading", "submissions": 2, "kept": 0, "changes": [change] })
    );
    assert_eq!(
        (scores(&mut school), &ada.graded(solved)["lesson_version"]),
        ([100, 0].map(Value::from), &first)
    );
    let acceptance = format!("{regradings}/{}", errand["id"]);
    assert_eq!(teacher.ok("POST", &acceptance, Value::Null)["submissions"], 2);
    assert_eq!(teacher.refusal("POST", &acceptance, Value::Null), "regrade-stale");
    assert_eq!(scores(&mut school), [100, 100]);
    assert_eq!(teacher.read(&format!("{}/submissions/{solved}", school.class))["version"], 2);

    teacher.edit(&id, json!([{ "edit": "remove-exercise", "id": "colour" }]));
    assert_eq!(teacher.publish(&id)["version"], 3);
    teacher.ok("PUT", &format!("shelf/{id}/withdrawal"), json!({ "withdrawn": true }));
    assert_eq!(ada.refusal("GET", &format!("lessons/{id}"), Value::Null), "api-no-lesson");
    assert_eq!(ada.read("homework"), json!([]));
    let column =
        &teacher.read(&format!("{}/gradebook", school.class))["lessons"][0]["exercises"][1];
    assert_eq!(
        (&column["exercise"]["title"], &column["retired"]),
        (&json!("Colour"), &json!(true))
    );
    assert_eq!(scores(&mut school), [100, 100]);
    assert_eq!(
        unpack(&teacher.get(&format!("/api/shelf/{id}/archive?version=1")).body),
        Ok(trial_files())
    );
}

fn grades_of_another_build_or_a_crash_can_be_redone(database: &Database) {
    let mut school = School::open(database);
    let (mut ada, mut teacher) = (school.student("ada"), school.teacher.clone());
    school.assign("trial", json!({}));
    let [wronged, crashed] = [ada.submit(COUNT, &racy()), ada.submit(COLOUR, &choice(0))];
    ada.graded(wronged);
    ada.graded(crashed);
    let regradings = format!("{}/assignments/trial/regradings", school.class);
    let mut regrade = || {
        let errand = teacher.ok("POST", &regradings, Value::Null);
        teacher.concluded(&errand);
        let accepted = teacher.ok("POST", &format!("{regradings}/{}", errand["id"]), Value::Null);
        [errand["total"].clone(), accepted["submissions"].clone()]
    };
    assert_eq!(regrade(), [0, 0]);

    database.execute(&format!(
        r#"UPDATE submissions SET grader = '0.0.1+faulty', outcome = 'passed', score = 100 WHERE id = {wronged};
        UPDATE submissions SET grader = NULL, outcome = 'ungraded', score = 0,
            grade = replace(grade, '"passed"', '"ungraded"') WHERE id = {crashed}"#
    ));
    assert_eq!(school.marks(), json!([{ "score": 100, "attempts": 1 }, { "attempts": 0 }]));
    assert_eq!([regrade(), regrade()], [[2, 2], [0, 0]]);
    let marks = json!([{ "score": 0, "attempts": 1 }, { "score": 100, "attempts": 1 }]);
    assert_eq!(school.marks(), marks);
}

#[test]
fn archives_go_in_and_out_unchanged() {
    let database = Database::sqlite();
    let mut teacher = School::open(&database);
    let teacher = &mut teacher.teacher;
    let mut files = trial_files();
    files.insert(
        "схема.png".into(),
        (0..3_000_000u32).map(|it| it.wrapping_mul(it).to_le_bytes()[2]).collect(),
    );
    files.insert("notes.txt".into(), b"\xef\xbb\xbfline\r\n".into());
    let id = text(
        &teacher.send("POST", "/api/imports", &pack("any", &files).unwrap()).unwrap().json(200)["id"],
    );
    assert_eq!(teacher.publish(&id)["version"], 1);
    assert_eq!(unpack(&teacher.get(&format!("/api/shelf/{id}/archive")).body).as_ref(), Ok(&files));

    files.insert("zeros".into(), vec![0; 11 << 20]);
    let refusal =
        teacher.send("POST", "/api/imports", &pack("any", &files).unwrap()).unwrap().json(422);
    assert_eq!(refusal["error"], "A lesson’s files may come to 10 MiB at most.");
}

#[test]
fn a_co_instructor_sees_what_is_published_and_no_draft() {
    let database = Database::sqlite();
    let mut school = School::open(&database);
    let (id, mut colleague) = (school.own_lesson(), school.instructor("colleague"));
    school.assign(&id, json!({}));
    school.teacher.ok(
        "POST",
        &format!("{}/instructors", school.class),
        json!({ "username": "colleague" }),
    );
    school.teacher.rewrite(&id, "lesson.md", "# ", "# Unpublished ");
    assert!(!colleague.read("shelf").to_string().contains("Unpublished"));
    let copy = text(&colleague.ok("POST", "shelf", json!({ "from": "copy", "lesson": id }))["id"]);
    assert_eq!(
        unpack(&colleague.get(&format!("/api/shelf/{copy}/archive")).body),
        Ok(trial_files())
    );
    let other = colleague.ok("POST", "classes", json!({ "name": "Other" }))["id"].take();
    assert_eq!(
        colleague.refusal("PUT", &format!("classes/{other}/assignments/{id}"), json!({})),
        "api-no-lesson"
    );
    let copying = json!({ "from": "copy", "lesson": id });
    assert_eq!(school.instructor("stranger").refusal("POST", "shelf", copying), "api-no-lesson");
}

fn the_command_line_publishes_a_folder(database: &Database) {
    let mut school = School::open(database);
    let folder = database.folder.path().join("lesson");
    for (path, bytes) in trial_files() {
        std::fs::create_dir_all(folder.join(&path).parent().unwrap()).unwrap();
        std::fs::write(folder.join(path), bytes).unwrap();
    }
    let token = text(&school.teacher.ok("POST", "me/tokens", json!({ "name": "git" }))["secret"]);
    let url = school.server.url.clone();
    let publish = |more: &[&str], status: i32, words: &str| {
        let mut command =
            cobegin(&["lessons", "publish", folder.to_str().unwrap(), "--server", &url]);
        let output = command
            .args(more)
            .env("COBEGIN_TOKEN", &token)
            .env("NO_PROXY", "127.0.0.1")
            .output()
            .unwrap();
        let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(output.status.code() == Some(status) && said.contains(words), "{said}");
    };
    publish(&[], 0, "published as version 1");
    std::fs::write(folder.join("count/right/reference.pas"), "//<< before\n//>>\n").unwrap();
    publish(&[], 1, "count/right/reference.pas");
    std::fs::write(
        folder.join("count/right/reference.pas"),
        &trial_files()["count/right/reference.pas"],
    )
    .unwrap();
    std::fs::write(folder.join("lesson.md"), "# Mended\n\nAgain.\n").unwrap();
    publish(&[], 0, "published as version 2");

    let shelf = school.teacher.read("shelf");
    assert_eq!([&shelf[0]["title"], &shelf[1]["id"]], ["Mended", "trial"]);
    school.teacher.rewrite(&text(&shelf[0]["id"]), "lesson.md", "Again", "In the browser");
    publish(&[], 2, "edited in the browser");
    publish(&["--force"], 0, "published as version 2");
    school.own_lesson();
    publish(&[], 2, "Choose one with --lesson");
    publish(&["--lesson", &text(&shelf[0]["id"])], 0, "version 2");
    let revocation = format!("me/tokens/{}", school.teacher.read("me/tokens")[0]["id"]);
    school.teacher.ok("DELETE", &revocation, Value::Null);
    publish(&[], 2, "token is not valid");
}

#[test]
fn a_verifier_that_dies_costs_only_its_publication() {
    let database = Database::sqlite();
    let mut school = School::on(database.serve(&[LESSONS, "--graders=0"]));
    let (id, mut teacher) = (school.own_lesson(), school.teacher.clone());
    let (reference, endless) = ("count/right/reference.pas", "while k >= 0 do k := k + 1; wait(");
    teacher.rewrite(&id, reference, "var ", "var k: integer; ");
    teacher.rewrite(&id, reference, "wait(", endless);
    let errand = teacher.ok("POST", &format!("shelf/{id}/publication"), json!({ "revision": 3 }));
    let conclusion = eventually(|| {
        for child in school.server.children() {
            kill_process(Pid::from_raw(child as i32)?, Signal::KILL).ok();
        }
        let mut errand = teacher.read(&format!("errands/{}", errand["id"]));
        Some(errand["conclusion"].take()).filter(|it| !it.is_null())
    });
    assert_eq!(conclusion["flaws"][0]["message"]["id"], "publish-too-heavy");
    teacher.rewrite(&id, reference, endless, "wait(");
    assert_eq!(teacher.publish(&id)["version"], 2);
}
