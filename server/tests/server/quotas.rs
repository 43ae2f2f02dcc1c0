//! What one visitor may store.

use crate::school::*;
use crate::support::{Client, Database, on_both_databases};
use crate::trial::*;
use serde_json::{Value, json};

on_both_databases!(
    a_guest_is_warned_and_then_refused_until_they_sign_up,
    grades_count_towards_the_bytes,
    an_assigned_exercise_keeps_a_reserve,
);

/// Copies the first submission until there are so many.
fn fill(database: &Database, total: i64) {
    let more = total - database.number("SELECT COUNT(*) FROM submissions");
    let columns =
        "user_id, lesson, exercise, lesson_version, submitted_at, outcome, score, grade, answer";
    database.execute(&format!(
        "WITH RECURSIVE counter (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM counter WHERE n < {more})
        INSERT INTO submissions ({columns}) SELECT {columns} FROM submissions, counter
        WHERE id = (SELECT MIN(id) FROM submissions)"
    ));
}

fn send(client: &mut Client, exercise: &str, answer: Value, status: u16) -> Value {
    client.post(&Client::submissions(exercise), &json!({ "answer": answer })).json(status)
}

fn a_guest_is_warned_and_then_refused_until_they_sign_up(database: &Database) {
    let server = database.serve(&[LESSONS]);
    let mut guest = server.client();
    let first = send(&mut guest, COLOUR, choice(1), 202);
    assert!(first["warning"].is_null());
    guest.graded(first["id"].as_i64().unwrap());
    fill(database, 1_799);
    assert_eq!(send(&mut guest, COLOUR, choice(1), 202)["warning"]["id"], "quota-little-guest");

    fill(database, 1_999);
    let body = |key: usize| json!({ "key": key.to_string(), "answer": choice(0) });
    let post = |key| guest.clone().post(&Client::submissions(COLOUR), &body(key)).status;
    let statuses = std::thread::scope(|it| {
        [0, 1, 2, 3].map(|key| it.spawn(move || post(key))).map(|it| it.join().unwrap())
    });
    assert_eq!(database.number("SELECT COUNT(*) FROM submissions"), 2_000);
    assert_eq!([0, 1, 2, 3].map(post), statuses, "a retry gets what the first try got");
    let refusal = send(&mut guest, COLOUR, choice(0), 403)["error"].to_string();
    assert!(refusal.contains("8 MiB") && refusal.contains("account"), "{refusal}");

    guest.post("/api/accounts", &sign_up_form("ann", None)).json(200);
    assert!(send(&mut guest, COLOUR, choice(0), 202)["warning"].is_null());
}

fn grades_count_towards_the_bytes(database: &Database) {
    let server = database.serve(&[LESSONS]);
    let mut guest = server.client();
    guest.grade(COLOUR, &choice(1));
    database.execute(&format!("UPDATE submissions SET grade = grade || '{}'", " ".repeat(1 << 16)));
    fill(database, 128);
    assert_eq!(send(&mut guest, COLOUR, choice(0), 403)["message"]["id"], "quota-full-guest");
    send(&mut server.client(), COLOUR, choice(0), 202);
}

fn an_assigned_exercise_keeps_a_reserve(database: &Database) {
    let mut school = School::open(database);
    let mut student = school.student("ann");
    student.grade(COLOUR, &choice(1));
    fill(database, 10_000);
    assert_eq!(send(&mut student, COLOUR, choice(0), 403)["message"]["id"], "quota-full");

    school.assign("trial", json!({}));
    let accepted = send(&mut student, COLOUR, choice(0), 202);
    assert_eq!(accepted["warning"], json!({ "id": "quota-reserve", "args": { "left": 49 } }));
    fill(database, 10_049);
    assert_eq!(send(&mut student, COLOUR, choice(0), 202)["warning"]["args"]["left"], 0);
    send(&mut student, COLOUR, choice(0), 403);
    assert_eq!(send(&mut student, COUNT, right(), 202)["warning"]["args"]["left"], 49);
}
