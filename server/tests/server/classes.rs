//! Rosters, assignments and the gradebook.

use crate::school::*;
use crate::support::{Client, Database, on_both_databases};
use crate::trial::*;
use cobegin::store::now;
use serde_json::{Value, json};

on_both_databases!(
    a_roster_makes_seats_that_students_take,
    leading_zeros_may_be_left_out_where_that_leaves_no_doubt,
    dates_limits_and_extensions_decide_the_marks,
    the_gradebook_shows_the_work_and_exports_safely,
);

fn a_roster_makes_seats_that_students_take(database: &Database) {
    let mut school = School::open(database);
    let (_early, mut outsider) = (school.student("s1"), school.outsider("ivan@example.edu"));
    let file = "Name;Student number;Email\n王小明;S1;\nИван;S2;ivan@example.edu\nJo;;\nJo;;\n";
    let path = format!("{}/roster", school.class);
    let reading = school.teacher.send("POST", &format!("/api/{path}/reading"), file.as_bytes());
    let entries = reading.unwrap().json(200)["entries"].take();
    assert_eq!(
        school.teacher.ok("POST", &path, entries.clone()),
        json!({ "added": 3, "known": 1 })
    );
    assert_eq!(school.teacher.ok("POST", &path, entries), json!({ "added": 0, "known": 4 }));
    assert_eq!(outsider.read("classes"), json!([]), "a roster enrols nobody against their will");

    let links = school
        .teacher
        .get(&format!("/api/{}/invitations.csv?site=http://school", school.class))
        .text();
    let link = links.lines().find_map(|line| line.strip_prefix("Jo,,,")).unwrap();
    assert_eq!(
        school.server.client().ok("POST", "doorway", json!({ "code": link })),
        json!({ "class": "Systems", "seat": "Jo" })
    );
    let typed = format!(" {}-{}", &school.code[..5], &school.code[5..]).to_lowercase();
    outsider.ok("POST", "memberships", json!({ "code": typed }));
    assert_eq!(outsider.refusal("POST", "memberships", json!({ "code": link })), "class-has-seat");
    let mut jo = school.student("jo");
    jo.ok("POST", "memberships", json!({ "code": link }));
    let namesake = links.lines().filter_map(|line| line.strip_prefix("Jo,,,")).nth(1).unwrap();
    assert_eq!(jo.refusal("POST", "memberships", json!({ "code": namesake })), "class-has-seat");
    let mut late = school.outsider("late");
    assert_eq!(late.refusal("POST", "memberships", json!({ "code": link })), "class-no-code");
    school.teacher.ok("PUT", &format!("{}/code", school.class), json!({ "open": false }));
    assert_eq!(
        late.refusal("POST", "memberships", json!({ "code": school.code })),
        "class-no-code"
    );
    let seats: Vec<_> =
        school.members().iter().map(|it| json!([it["name"], it["username"]])).collect();
    let expected = json!([
        ["Jo", "jo"],
        ["Jo", null],
        ["teacher", "teacher"],
        ["Иван", "ivan@example.edu"],
        ["王小明", "s1"]
    ]);
    assert_eq!(json!(seats), expected);

    outsider.ok("DELETE", &school.class.replace("classes", "memberships"), Value::Null);
    let freed = &school.members()[3];
    assert_eq!((&freed["number"], freed["code"].is_string()), (&json!("S2"), true));

    let own_seat = format!("{}/members/{}", school.class.clone(), school.member("teacher"));
    assert_eq!(school.teacher.refusal("DELETE", &own_seat, Value::Null), "class-last-instructor");
    let instructors = format!("{}/instructors", school.class);
    assert_eq!(
        school.teacher.refusal("POST", &instructors, json!({ "username": "jo" })),
        "account-no-instructor"
    );
}

fn leading_zeros_may_be_left_out_where_that_leaves_no_doubt(database: &Database) {
    let mut school = School::open(database);
    let file = "Name;Student number\nAnna;0041000\nBoris;077\nCarl;0077\n";
    let path = format!("{}/roster", school.class);
    let reading = school.teacher.send("POST", &format!("/api/{path}/reading"), file.as_bytes());
    school.teacher.ok("POST", &path, reading.unwrap().json(200)["entries"].take());
    let _joined = (school.student("41000"), school.student("77"));
    let seated: Vec<_> = (school.members().iter())
        .filter(|it| it["on_roster"] == true)
        .map(|it| json!([it["name"], it["username"]]))
        .collect();
    assert_eq!(json!(seated), json!([["Anna", "41000"], ["Boris", null], ["Carl", null]]));
}

fn dates_limits_and_extensions_decide_the_marks(database: &Database) {
    let mut school = School::open(database);
    let (lesson, mut ada) = (school.own_lesson(), school.student("ada"));
    let (count, colour) = (format!("{lesson}/count"), format!("{lesson}/colour"));
    let submit = |client: &mut Client, key: &str, answer: Value| {
        client.post(&Client::submissions(&count), &json!({ "key": key, "answer": answer }))
    };
    school.assign(&lesson, json!({ "opens_at": now() + HOUR }));
    assert_eq!(ada.read("homework")[0]["lesson"], Value::Null);
    assert_eq!(ada.refusal("GET", &format!("lessons/{lesson}"), Value::Null), "api-no-lesson");
    assert_eq!(submit(&mut ada, "early", right()).status, 404);

    school.assign(&lesson, json!({ "due_at": now() + HOUR, "attempts": 1 }));
    assert_eq!(ada.grade(&count, &write("var", "", ""))["outcome"], "ungraded");
    let only = submit(&mut ada, "first", racy()).json(202)["id"].as_i64().unwrap();
    assert_eq!(submit(&mut ada, "second", right()).json(403)["message"]["id"], "api-no-attempts");
    assert_eq!(
        submit(&mut ada, "first", racy()).json(202)["id"],
        only,
        "a retry is no new attempt"
    );
    ada.graded(only);
    ada.grade(&colour, &choice(0));
    let marks = json!([{ "score": 0, "attempts": 1 }, { "score": 100, "attempts": 1 }]);
    assert_eq!([school.marks(), ada.read("homework")[0]["marks"].take()], [marks.clone(), marks]);

    school.assign(&lesson, json!({ "due_at": database.number("SELECT MAX(submitted_at) FROM submissions"), "attempts": 1 }));
    ada.grade(&count, &right());
    assert_eq!(school.marks()[0], json!({ "score": 0, "attempts": 1, "late": 100 }));
    let extension = format!(
        "{}/assignments/{lesson}/extensions/{}",
        school.class.clone(),
        school.member("ada")
    );
    school.teacher.ok("PUT", &extension, json!({ "due_at": now() + HOUR }));
    assert_eq!(school.marks()[0]["score"], 0, "more time is not more attempts");
    school.teacher.ok("PUT", &extension, json!({ "due_at": now() + HOUR, "extra_attempts": 1 }));
    assert_eq!(school.marks()[0], json!({ "score": 100, "attempts": 2 }));
    assert_eq!(school.student("bob").read("homework")[0]["terms"]["attempts"], 1);
    school.teacher.ok("PUT", &extension, json!({}));
    assert_eq!(school.marks()[0]["late"], 100);

    let overtaken = now() + HOUR;
    school.teacher.ok("PUT", &extension, json!({ "due_at": overtaken }));
    school.assign(&lesson, json!({ "due_at": overtaken + HOUR }));
    school.teacher.ok("PUT", &extension, json!({ "due_at": overtaken, "extra_attempts": 1 }));

    let path = format!("{}/assignments/{lesson}", school.class);
    assert_eq!(
        school.teacher.refusal("PUT", &path, json!({ "opens_at": 2, "due_at": 1 })),
        "terms-due-first"
    );
    assert_eq!(school.teacher.refusal("PUT", &path, json!({ "attempts": 0 })), "terms-attempts");
    assert_eq!(
        school.teacher.refusal("PUT", &extension, json!({ "due_at": 1 })),
        "terms-no-extension"
    );
}

fn the_gradebook_shows_the_work_and_exports_safely(database: &Database) {
    let mut school = School::open(database);
    let class = school.class.clone();
    let mut students = ["a", "b", "c"].map(|username| school.student(username));
    for (student, name) in students.iter_mut().zip(["=SUM(1;2), \"x\"", "Иванова Мария", "王小明"])
    {
        student.ok("PUT", "me/name", json!({ "name": name }));
        student.grade(COUNT, &racy());
    }
    let stuck = students[0].submit(COUNT, &write("var s: semaphore := 1;", "wait(s);", ""));
    let work = format!("{class}/submissions/{stuck}");
    assert_eq!(
        school.teacher.refusal("GET", &work, Value::Null),
        "class-no-submission",
        "it is not assigned"
    );
    school.assign("trial", json!({}));
    students[0].graded(stuck);
    students[1].grade(COUNT, &racy());
    students[1].grade(COUNT, &right());
    students[2].grade(COLOUR, &choice(1));
    let mut outsider = school.outsider("outsider");
    let foreign = outsider.submit(COUNT, &racy());
    outsider.graded(foreign);
    assert_eq!(
        school.teacher.refusal("GET", &format!("{class}/submissions/{foreign}"), Value::Null),
        "class-no-submission"
    );

    let work = school.teacher.read(&work);
    let goals = work["grade"]["goals"].as_array().unwrap();
    assert!(
        goals
            .iter()
            .any(|goal| goal["evidence"]["finding"]["counterexample"]["schedule"].is_array())
    );
    assert_eq!(work["version"], 1);
    let exercises = format!("{class}/assignments/trial/exercises");
    let history = format!("{exercises}/count/members/{}", school.member("b"));
    let history = school.teacher.read(&history);
    assert_eq!([0, 1, 2].map(|at| history[at]["score"].clone()), [0, 0, 100]);

    let failures = school.teacher.read(&format!("{exercises}/count/failures"));
    assert_eq!([&failures["tried"], &failures["passed"]], [3, 1]);
    let ways = &failures["ways"];
    assert_eq!(ways[0]["label"]["args"]["goal"], "assertions");
    assert_eq!([&ways[0]["students"], &ways[1]["students"], &ways[1]["example"]], [3, 1, stuck]);
    assert_eq!(
        school.teacher.read(&format!("{exercises}/colour/failures"))["ways"][0]["wording"],
        "<p>Seven</p>\n"
    );

    let unopened = school.own_lesson();
    school.assign(&unopened, json!({ "opens_at": now() + HOUR }));
    assert_eq!(school.teacher.read(&format!("{class}/gradebook"))["rows"][1]["total"], 50.0);
    school.teacher.ok("DELETE", &format!("{class}/assignments/{unopened}"), Value::Null);

    school.teacher.ok("PUT", &class, json!({ "name": "系统 \"1\"" }));
    let export = school.teacher.get(&format!("/api/{class}/gradebook.csv"));
    let expected = "\u{feff}Name,Student number,Email,Username,Total,Trial: Count,Trial: Colour\r\n\
        \"'=SUM(1;2), \"\"x\"\"\",,,a,0,0,\r\nИванова Мария,,,b,50,100,\r\n王小明,,,c,0,0,0\r\n";
    assert_eq!(export.text(), expected);
    assert_eq!(
        export.headers["content-disposition"],
        "attachment; filename*=UTF-8''%E7%B3%BB%E7%BB%9F%20%221%22.csv"
    );
    let export = school.teacher.get(&format!("/api/{class}/gradebook.csv?separator=semicolon"));
    assert!(export.text().contains("Иванова Мария;;;b;50;100;\r\n"));
}
