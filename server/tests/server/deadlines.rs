//! What counts, when the due date passes while an answer is on its way.

use crate::school::*;
use crate::support::{Client, Database, eventually, on_both_databases};
use crate::trial::*;
use cobegin::store::now;
use serde_json::json;

on_both_databases!(
    a_queued_answer_shows_in_the_gradebook_and_is_on_time,
    a_retry_across_a_publication_is_one_attempt,
);

fn a_queued_answer_shows_in_the_gradebook_and_is_on_time(database: &Database) {
    let mut school = School::on(database.serve(&[LESSONS, "--graders=0"]));
    let mut ada = school.student("ada");
    school.assign("trial", json!({}));
    let id = ada.submit(COUNT, &right());
    school.assign("trial", json!({ "due_at": now() }));
    let waiting = json!([{ "attempts": 0, "waiting": true }, { "attempts": 0 }]);
    assert_eq!([&school.marks(), &ada.read("homework")[0]["marks"]], [&waiting; 2]);
    let (member, class) = (school.member("ada"), school.class.clone());
    let attempts = format!("{class}/assignments/trial/exercises/count/members/{member}");
    assert_eq!(school.teacher.read(&attempts)[0]["counting"], "waiting");
    let export = format!("/api/{class}/gradebook.csv");
    let sheet = school.teacher.get(&export).text();
    assert!(sheet.ends_with("Colour,Still being graded\r\nada,,,ada,0,,,1\r\n"), "{sheet}");

    let _worker = database.worker(&[LESSONS]);
    ada.graded(id);
    assert_eq!(school.marks()[0], json!({ "score": 100, "attempts": 1 }));
    assert!(school.teacher.get(&export).text().ends_with("Colour\r\nada,,,ada,50,100,\r\n"));
}

#[test]
fn a_stalled_database_makes_nobody_late() {
    let database = Database::postgres();
    let mut school = School::open(&database);
    let mut ada = school.student("ada");
    let due_at = std::thread::scope(|scope| {
        // The session is the first thing that a request looks up.
        database.holding("LOCK TABLE sessions", || {
            scope.spawn(|| ada.grade(COLOUR, &choice(0)));
            let stalled = "SELECT COUNT(*) FROM pg_locks WHERE NOT granted";
            eventually(|| (database.number(stalled) > 0).then(now))
        })
    });
    school.assign("trial", json!({ "due_at": due_at }));
    assert_eq!(school.marks()[1]["score"], 100);
}

fn a_retry_across_a_publication_is_one_attempt(database: &Database) {
    let mut school = School::open(database);
    let (lesson, mut ada) = (school.own_lesson(), school.student("ada"));
    school.assign(&lesson, json!({ "attempts": 2 }));
    let path = Client::submissions(&format!("{lesson}/colour"));
    let body = json!({ "key": "once", "answer": choice(0) });
    let first = ada.post(&path, &body).json(202);
    let id = first["id"].as_i64().unwrap();

    school.teacher.edit(&lesson, json!([{ "edit": "remove-exercise", "id": "colour" }]));
    assert_eq!(school.teacher.publish(&lesson)["version"], 2);
    let again = ada.post(&path, &body).json(202);
    assert_eq!([&again["id"], &again["lesson_version"]], [&first["id"], &first["lesson_version"]]);
    ada.graded(id);
    assert_eq!(school.marks()[1], json!({ "score": 100, "attempts": 1 }));
    assert_eq!(database.number("SELECT COUNT(*) FROM submissions"), 1);
}
