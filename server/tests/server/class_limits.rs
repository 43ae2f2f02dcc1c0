//! What classes and accounts may cost the server: rows, queries and memory.

use crate::school::*;
use crate::support::{Database, on_both_databases};
use crate::trial::*;
use cobegin::classroom::limits::*;
use serde_json::{Value, json};

on_both_databases!(what_one_person_stores_has_limits);

/// A table `many` of the numbers `n` from 1, for the statement that follows.
fn many(count: usize) -> String {
    format!(
        "WITH RECURSIVE many(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM many WHERE n < {count})"
    )
}

fn roster(numbers: std::ops::Range<usize>) -> Value {
    numbers.map(|n| json!({ "name": "Jo", "number": n.to_string(), "email": "" })).collect()
}

fn what_one_person_stores_has_limits(database: &Database) {
    let mut school = School::open(database);
    let (mut teacher, class, mut ada) =
        (school.teacher.clone(), school.class.clone(), school.outsider("ada"));
    let (me, id) = (teacher.read("me")["account"]["id"].take(), class.replace("classes/", ""));
    let fill = |count: usize, rows: String| {
        database.execute(&format!("{} INSERT INTO {rows} FROM many", many(count)))
    };
    let name = json!({ "name": "One more" });

    fill(
        MOST_API_TOKENS - 1,
        format!("api_tokens (token_hash, user_id, name, created_at) SELECT 't' || n, {me}, 't', 0"),
    );
    teacher.ok("POST", "me/tokens", name.clone());
    assert_eq!(teacher.refusal("POST", "me/tokens", name.clone()), "limit-tokens");

    fill(
        MOST_INVITATIONS - 1,
        format!("links (token_hash, role, expires_at) SELECT 'l' || n, 'student', {}", i64::MAX),
    );
    school.instructor("colleague");
    school.administrator.ok("POST", "invitations", Value::Null);
    assert_eq!(
        school.administrator.refusal("POST", "invitations", Value::Null),
        "limit-invitations"
    );

    fill(
        MOST_ASSIGNMENTS,
        format!("assignments (class_id, lesson, assigned_at) SELECT {id}, 'gone' || n, 0"),
    );
    assert_eq!(
        teacher.refusal("PUT", &format!("{class}/assignments/trial"), json!({})),
        "limit-assignments"
    );
    school.assign("gone1", json!({ "attempts": 1 }));

    let path = format!("{class}/roster");
    assert_eq!(teacher.ok("POST", &path, roster(0..MOST_STUDENTS))["added"], MOST_STUDENTS);
    assert_eq!(teacher.ok("POST", &path, roster(0..MOST_STUDENTS))["known"], MOST_STUDENTS);
    assert_eq!(
        teacher.refusal("POST", &path, roster(MOST_STUDENTS..MOST_STUDENTS + 1)),
        "roster-too-many"
    );
    assert_eq!(
        ada.refusal("POST", "memberships", json!({ "code": school.code })),
        "roster-too-many"
    );
    school.student("7");

    let second = format!("classes/{}", teacher.ok("POST", "classes", name.clone())["id"]);
    fill(MOST_INSTRUCTORS, format!("members (class_id, teaching, name) SELECT {id}, 1, 'Jo'"));
    let adding = json!({ "username": "colleague" });
    assert_eq!(
        teacher.refusal("POST", &format!("{class}/instructors"), adding),
        "limit-instructors"
    );
    fill(MOST_ROSTER_SEATS - MOST_STUDENTS, format!("members (class_id, name) SELECT {id}, 'Jo'"));
    assert_eq!(
        teacher.refusal("POST", &format!("{second}/roster"), roster(0..1)),
        "limit-roster-seats"
    );

    fill(MOST_CLASSES - 2, "classes (id, name) SELECT 1000 + n, 'c'".to_owned());
    fill(MOST_CLASSES - 2, format!("members (class_id, user_id) SELECT 1000 + n, {me}"));
    assert_eq!(teacher.refusal("POST", "classes", name.clone()), "limit-classes");
    let theirs = format!("classes/{}", school.administrator.ok("POST", "classes", name)["id"]);
    let code = json!({ "code": school.administrator.read(&theirs)["code"] });
    assert_eq!(teacher.refusal("POST", "memberships", code), "limit-classes");

    let earlier = cobegin::store::now() - HOUR;
    fill(
        300,
        format!("sessions (token_hash, user_id, created_at) SELECT 's' || n, {me}, {earlier}"),
    );
    school.server.client().ok(
        "POST",
        "session",
        json!({ "username": "teacher", "password": PASSWORD }),
    );
    assert_eq!(
        database.number(&format!("SELECT COUNT(*) FROM sessions WHERE user_id = {me}")),
        200
    );
    assert_eq!(teacher.read("me")["account"]["id"], me, "the oldest go first");

    let reset = format!("people/{}/reset", ada.read("me")["account"]["id"]);
    let secret = school.administrator.ok("POST", &reset, Value::Null)["secret"].take();
    ada.ok("POST", "links/reset", json!({ "secret": secret, "password": PASSWORD }));
    (0..55).for_each(|_| drop(school.administrator.ok("POST", &reset, Value::Null)));
    let log = ada.read("me/resets");
    assert!(
        log[50]["used_at"].is_i64() && log[51].is_null(),
        "unused links do not push a used one out"
    );
}

/// PostgreSQL, since its log counts the queries.
#[test]
fn two_hundred_lessons_take_no_more_queries_than_one() {
    let database = Database::postgres();
    database.execute("ALTER DATABASE postgres SET log_statement = 'all'");
    let mut school = School::open(&database);
    let (lesson, mut ada, mut teacher) =
        (school.own_lesson(), school.student("ada"), school.teacher.clone());
    school.assign(&lesson, json!({}));
    let logged = || {
        let log = std::fs::read_to_string(database.folder.path().join("log")).unwrap();
        log.matches("FROM lesson_versions").count()
    };
    let mut queries = |lessons: usize| {
        let mut read = || {
            assert_eq!(ada.read("homework")[lessons - 1]["lesson"]["title"], "Trial");
            assert_eq!(teacher.read(&school.class)["assignments"][lessons - 1]["title"], "Trial");
            let book = teacher.read(&format!("{}/gradebook", school.class));
            assert_eq!(book["lessons"][lessons - 1]["title"], "Trial");
            logged()
        };
        let warm = read();
        read() - warm
    };
    let few = queries(1);
    let many = many(199);
    database.execute(&format!(
        "{many} INSERT INTO lesson_versions (lesson, number, digest, published_at, files)
        SELECT lesson || n, 1, digest, 0, files FROM many, lesson_versions WHERE lesson = '{lesson}';
        {many} INSERT INTO assignments (class_id, lesson, assigned_at)
        SELECT class_id, lesson || n, assigned_at FROM many, assignments"
    ));
    assert_eq!([few, queries(200)], [3, 3]);
}

#[test]
fn ones_data_is_one_tidy_document() {
    let database = Database::sqlite();
    let school = School::open(&database);
    let mut ada = school.student("ada");
    for count in 0..3 {
        let data = ada.get("/api/me/data");
        assert_eq!(data.json(200)["submissions"].as_array().unwrap().len(), count);
        assert_eq!(data.text(), format!("{:#}\n", data.json(200)));
        ada.grade(COUNT, &write("\n  \"submissions\": [", "", ""));
    }
}

/// Only Linux tells how much memory a process has had at most.
#[cfg(target_os = "linux")]
mod memory {
    use super::*;
    use crate::support::Process;

    const MIB: usize = 1 << 20;

    /// By how many bytes the work raises the server's memory at its height.
    fn growth(server: &Process, work: impl FnOnce()) -> usize {
        let peak = || {
            let status = std::fs::read_to_string(format!("/proc/{}/status", server.id())).unwrap();
            let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
            1024 * line.trim().trim_end_matches(" kB").parse::<usize>().unwrap()
        };
        let before = peak();
        work();
        let growth = peak().saturating_sub(before);
        println!("it grew by {} MiB", growth / MIB);
        growth
    }

    /// A server that has hashed no password, which would have raised its peak already.
    fn afresh(school: &mut School, database: &Database) {
        school.server = database.serve(&[LESSONS, "--graders=0"]);
        school.teacher.url = school.server.url.clone();
    }

    fn long_answer() -> Value {
        write(&format!("{{ {} }}", "x".repeat(100_000)), "", "")
    }

    fn copy_submissions(database: &Database, count: usize) {
        let columns = "user_id, lesson, exercise, lesson_version, submitted_at, outcome, score, grade, answer";
        database.execute(&format!(
            "{} INSERT INTO submissions ({columns}) SELECT {columns} FROM submissions, many",
            many(count)
        ));
    }

    #[test]
    fn a_huge_roster_is_refused_early() {
        let database = Database::sqlite();
        let mut school = School::open(&database);
        afresh(&mut school, &database);
        let path = format!("/api/{}/roster/reading", school.class);
        let refuse = || {
            for row in ["a\n", "a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a\n"] {
                let reply =
                    school.teacher.send("POST", &path, row.repeat(2 * MIB / row.len()).as_bytes());
                assert_eq!(reply.unwrap().json(422)["message"]["id"], "roster-too-many");
            }
        };
        assert!(growth(&school.server, refuse) < 48 * MIB);
    }

    #[test]
    fn the_chart_keeps_no_grades() {
        let database = Database::sqlite();
        let mut school = School::open(&database);
        school.assign("trial", json!({}));
        school.student("ada").grade(COUNT, &long_answer());
        copy_submissions(&database, 999);
        afresh(&mut school, &database);
        let path = format!("{}/assignments/trial/exercises/count/failures", school.class);
        let chart = || assert_eq!(school.teacher.read(&path)["ways"][0]["example"], 1000);
        assert!(growth(&school.server, chart) < 32 * MIB);
    }

    #[test]
    fn ones_data_is_sent_as_it_is_read() {
        let database = Database::sqlite();
        let mut school = School::open(&database);
        school.teacher.grade(COUNT, &long_answer());
        copy_submissions(&database, 399);
        afresh(&mut school, &database);
        let download = || assert!(school.teacher.get("/api/me/data").body.len() > 400 * 100_000);
        assert!(growth(&school.server, download) < 24 * MIB);
    }
}
