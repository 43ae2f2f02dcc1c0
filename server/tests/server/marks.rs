//! What the gradebook says as assignments, rosters and lessons change under it.

use crate::school::*;
use crate::support::{Client, Database, on_both_databases};
use crate::trial::*;
use cobegin::store::now;
use serde_json::{Value, json};

on_both_databases!(
    an_assignment_that_is_set_again_goes_on_where_it_was,
    a_roster_finds_those_who_joined_first_and_outlives_their_accounts,
    extensions_follow_a_student_who_leaves_and_takes_a_place,
    the_chart_tells_late_passes_apart_and_follows_rewording,
);

fn an_assignment_that_is_set_again_goes_on_where_it_was(database: &Database) {
    let mut school = School::open(database);
    let (mut ada, path) = (school.student("ada"), format!("{}/assignments/trial", school.class));
    school.assign("trial", json!({ "attempts": 1 }));
    let extension = format!("{path}/extensions/{}", school.member("ada"));
    assert_eq!(school.teacher.refusal("POST", &extension, json!({})), "terms-empty-extension");
    school.teacher.ok("POST", &extension, json!({ "extra_attempts": 1 }));
    ada.grade(COLOUR, &choice(1));
    ada.grade(COLOUR, &choice(1));

    school.teacher.ok("DELETE", &path, Value::Null);
    ada.grade(COLOUR, &choice(0));
    ada.grade(COUNT, &racy());
    ada.grade(COUNT, &racy());
    school.assign("trial", json!({ "attempts": 1 }));
    assert_eq!(
        school.marks(),
        json!([{ "score": 0, "attempts": 0 }, { "score": 0, "attempts": 2 }])
    );
    let again = ada.post(&Client::submissions(COLOUR), &json!({ "answer": choice(0) }));
    assert_eq!(again.json(403)["message"]["id"], "api-no-attempts");
    ada.grade(COUNT, &right());
    assert_eq!(school.marks()[0], json!({ "score": 100, "attempts": 1 }));
}

fn extensions_follow_a_student_who_leaves_and_takes_a_place(database: &Database) {
    let mut school = School::open(database);
    let (mut ada, class) = (school.student("ada"), school.class.clone());
    let (path, due) = (format!("{class}/assignments/trial"), now() + HOUR);
    let terms = json!({ "attempts": 1, "due_at": due });
    school.assign("trial", terms.clone());
    let entry = json!([{ "name": "Lovelace", "number": "7", "email": "" }]);
    school.teacher.ok("POST", &format!("{class}/roster"), entry);
    let seat = school.members().into_iter().find(|it| it["number"] == "7").unwrap();
    for (member, grant) in [
        (json!(school.member("ada")), json!({ "due_at": due + 2 * HOUR, "extra_attempts": 1 })),
        (seat["id"].clone(), json!({ "due_at": due + HOUR, "extra_attempts": 3 })),
    ] {
        school.teacher.ok("PUT", &format!("{path}/extensions/{member}"), grant);
    }
    let granted = || {
        let sum = |what: &str| {
            database.number(&format!("SELECT CAST(SUM({what}) AS BIGINT) FROM extensions e JOIN members m ON m.id = member_id WHERE user_id IS NOT NULL"))
        };
        (sum("due_at") - due, sum("extra_attempts"))
    };

    ada.ok("DELETE", &class.replace("classes", "memberships"), Value::Null);
    school.teacher.ok("DELETE", &path, Value::Null);
    ada.ok("POST", "memberships", json!({ "code": school.code }));
    school.assign("trial", terms);
    assert_eq!(granted(), (2 * HOUR, 1));
    ada.ok("POST", "memberships", json!({ "code": seat["code"] }));
    assert_eq!(granted(), (2 * HOUR, 3));
}

#[test]
fn the_total_is_the_mean_of_the_assignments_that_students_can_see() {
    let database = Database::sqlite();
    let mut school = School::open(&database);
    let (short, mut ada) = (school.own_lesson(), school.student("ada"));
    school.teacher.edit(&short, json!([{ "edit": "remove-exercise", "id": "count" }]));
    school.teacher.publish(&short);
    school.assign("trial", json!({}));
    school.assign(&short, json!({}));
    ada.grade(&format!("{short}/colour"), &choice(0));
    ada.grade(COUNT, &write("var", "", ""));
    let path = format!("{}/gradebook", school.class);
    let row = school.teacher.read(&path)["rows"][0].take();
    assert_eq!(
        json!([row["total"], row["means"], row["uncounted"]]),
        json!([50.0, [0.0, 100.0], [0]])
    );

    school.teacher.ok("PUT", &format!("shelf/{short}/withdrawal"), json!({ "withdrawn": true }));
    let expected = "\u{feff}Name,Student number,Email,Username,Total,Trial: Count,Trial: Colour,\
        Trial (withdrawn): Colour,Mean of Trial,Mean of Trial (withdrawn)\r\nada,,,ada,0,,,100,0,100\r\n";
    assert_eq!(school.teacher.get(&format!("/api/{path}.csv")).text(), expected);

    database.execute("UPDATE submissions SET grader = '0.0.1' WHERE outcome = 'ungraded'");
    let errand = school.teacher.ok(
        "POST",
        &format!("{}/assignments/trial/regradings", school.class),
        Value::Null,
    );
    let regrading = school.teacher.concluded(&errand);
    assert_eq!([&regrading["kept"], &regrading["ungraded"]], [1, 1]);
}

fn a_roster_finds_those_who_joined_first_and_outlives_their_accounts(database: &Database) {
    let mut school = School::open(database);
    let [mut wei, mut anna, _boris] = ["502", "81", "90"].map(|it| school.student(it));
    wei.ok("PUT", "me/name", json!({ "name": "Li Wei" }));
    let import = |school: &mut School, boris: &str| {
        let file = format!("Name,ID\nLi Wei,0501\nLi Wei,0502\nAnna,0081\nBoris,{boris}\n");
        let path = format!("{}/roster", school.class);
        let reading = school.teacher.send("POST", &format!("/api/{path}/reading"), file.as_bytes());
        let mut reading = reading.unwrap().json(200);
        school.teacher.ok("POST", &path, reading["entries"].take());
        reading["namesakes"].take()
    };
    let seats = |school: &mut School| {
        let students = school.members().into_iter().filter(|it| it["teaching"] == false);
        let mut seats: Vec<_> = students
            .map(|it| {
                format!("{} {}", text(&it["number"]), it["username"].as_str().unwrap_or("free"))
            })
            .collect();
        seats.sort();
        seats
    };
    import(&mut school, "0009");
    assert_eq!(seats(&mut school), [" 90", "0009 free", "0081 81", "0501 free", "0502 502"]);
    let asked = json!([{ "entry": 3, "number": "0009", "email": "", "corrects": true }]);
    assert_eq!(import(&mut school, "0090"), asked);
    assert_eq!(seats(&mut school), ["0081 81", "0090 90", "0501 free", "0502 502"]);

    anna.ok("POST", "me/deletion", json!({ "password": PASSWORD }));
    assert_eq!(seats(&mut school), ["0081 free", "0090 90", "0501 free", "0502 502"]);
    let code = json!({ "code": school.members()[0]["code"] });
    assert_eq!(school.server.client().ok("POST", "doorway", code)["seat"], "Anna");

    let twice = ["Jo", "Al"].map(|name| json!({ "name": name, "number": "7", "email": "" }));
    assert_eq!(
        school.teacher.refusal("POST", &format!("{}/roster", school.class), json!(twice)),
        "roster-repeated"
    );
}

fn the_chart_tells_late_passes_apart_and_follows_rewording(database: &Database) {
    let mut school = School::open(database);
    let (lesson, mut teacher) = (school.own_lesson(), school.teacher.clone());
    let [count, colour] = ["count", "colour"].map(|it| format!("{lesson}/{it}"));
    let [mut ada, mut bob] = ["ada", "bob"].map(|it| school.student(it));
    school.assign(&lesson, json!({}));
    ada.grade(&count, &racy());
    ada.grade(&colour, &choice(1));
    teacher.rewrite(
        &lesson,
        "count/task.md",
        "## Afterwards",
        "## Goal: assertions\n\nNone is lost.\n\n## Afterwards",
    );
    teacher.rewrite(&lesson, "colour/task.md", "Wrong: Seven", "Wrong: Number seven");
    assert_eq!(teacher.publish(&lesson)["version"], 2);
    bob.grade(&count, &racy());
    bob.grade(&colour, &choice(1));
    bob.grade(&colour, &choice(0));
    school.assign(&lesson, json!({ "due_at": now() - 1 }));
    ada.grade(&colour, &choice(0));

    let mut chart = |exercise| {
        let it = teacher
            .read(&format!("{}/assignments/{lesson}/exercises/{exercise}/failures", school.class));
        let ways =
            it["ways"].as_array().unwrap().iter().map(|it| json!([it["wording"], it["students"]]));
        json!([it["tried"], it["passed"], it["passed_uncounted"], ways.collect::<Value>()])
    };
    assert_eq!(chart("count"), json!([2, 0, 0, [["<p>None is lost.</p>\n", 2]]]));
    assert_eq!(chart("colour"), json!([2, 1, 1, [["<p>Number seven</p>\n", 2]]]));
}
