//! The gradebook of a class in which everyone has failed, and then passed, each of 80 exercises.

use crate::school::{Calls, School};
use crate::spread;
use crate::support::Database;
use serde_json::json;
use std::time::Instant;

const LESSONS: usize = 8;
const EXERCISES: usize = 10;
/// Ids from here on are the students', who are put straight into the database.
const FIRST: usize = 1000;

fn numbers(name: &str, from: usize, count: usize) -> String {
    let last = from + count - 1;
    format!("{name}(n) AS (SELECT {from} UNION ALL SELECT n + 1 FROM {name} WHERE n < {last})")
}

fn assign_quizzes(school: &mut School) {
    let (lesson, mut edits) = (school.own_lesson(), Vec::new());
    let mut write = |path: String, text: String| {
        edits.push(json!({ "edit": "write", "path": path, "text": text }));
    };
    let mut manifest = "format = 1\nid = 'quizzes'\n".to_owned();
    for n in 0..EXERCISES {
        manifest += &format!("[[exercise]]\nid = 'q{n}'\nkind = 'quiz'\n");
        write(format!("q{n}/task.md"), "# Q\n## Right: a\nYes.\n## Wrong: b\nNo.".into());
    }
    write("lesson.toml".into(), manifest);
    school.teacher.edit(&lesson, edits.into());
    assert_eq!(school.teacher.publish(&lesson)["version"], 2);
    school.assign(&lesson, json!({}));
}

fn enrol(database: &Database, from: usize, count: usize) {
    let (who, now) = (numbers("who", from, count), cobegin::store::now());
    let (what, tries) = (numbers("what", 0, EXERCISES), numbers("tries", 0, 2));
    // A failing grade with its counterexample is about this long.
    let grade = "x".repeat(2000);
    database.execute(&format!(
        "WITH RECURSIVE {who} INSERT INTO users (id, created_at) SELECT n, 0 FROM who;
        WITH RECURSIVE {who} INSERT INTO accounts (user_id, username, name, role, password_hash)
        SELECT n, 's' || n, 'Student ' || n, 'student', '' FROM who;
        WITH RECURSIVE {who} INSERT INTO members (class_id, user_id) SELECT id, n FROM classes, who;
        WITH RECURSIVE {who}, {what}, {tries} INSERT INTO submissions
            (user_id, lesson, exercise, lesson_version, submitted_at, outcome, score, grade, answer)
        SELECT who.n, id, 'q' || what.n, published_digest, {now} + tries.n,
            CASE tries.n WHEN 0 THEN 'failed' ELSE 'passed' END, 100 * tries.n,
            CASE tries.n WHEN 0 THEN '{grade}' ELSE '' END, ''
        FROM lessons, what, tries, who ORDER BY id, what.n, tries.n"
    ));
    if database.is_postgres() {
        // As the server itself would have done by the end of a term.
        database.execute("VACUUM ANALYZE");
    }
}

pub fn grow(database: &Database) {
    let mut school = School::open(database);
    (0..LESSONS).for_each(|_| assign_quizzes(&mut school));
    let (path, mut enrolled) = (format!("/api/{}/gradebook", school.class), 0);
    for students in [300, 3000] {
        enrol(database, FIRST + enrolled, students - enrolled);
        enrolled = students;
        let rows = school.teacher.get(&path).json(200)["rows"].take();
        assert_eq!(rows[students - 1]["marks"][LESSONS * EXERCISES - 1]["score"], 100);
        let fetch = |_| {
            let start = Instant::now();
            assert_eq!(school.teacher.get(&path).status, 200);
            start.elapsed()
        };
        println!("  {students} students: {}", spread((0..11).map(fetch).collect()));
    }
}
