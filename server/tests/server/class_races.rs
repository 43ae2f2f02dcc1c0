//! Two requests about accounts or classes at once must end as they would have one after the other.

use crate::school::*;
use crate::support::{Client, Database, on_both_databases};
use crate::trial::*;
use serde_json::{Value, json};
use std::sync::Barrier;

const ROUNDS: usize = 8;

on_both_databases!(
    seats_are_made_and_taken_once,
    somebody_is_left_in_charge,
    an_account_changes_once
);

type Request<'a> = (&'a Client, &'a str, &'a str, Value);

/// What each was answered: `ok`, or the id of its refusal. They are sorted.
fn at_once(requests: [Request; 2]) -> [String; 2] {
    let start = &Barrier::new(2);
    let mut answers = std::thread::scope(|scope| {
        let send = |(client, method, path, body): Request| {
            start.wait();
            let (status, reply) = client.clone().call(method, path, &body);
            assert!(status < 500, "{method} {path}: {status} {reply}");
            reply["message"]["id"].as_str().unwrap_or("ok").to_owned()
        };
        requests.map(|request| scope.spawn(move || send(request))).map(|it| it.join().unwrap())
    });
    answers.sort_by_key(|answer| answer != "ok");
    answers
}

fn twice(request: Request) -> [String; 2] {
    at_once([request.clone(), request])
}

#[track_caller]
fn one_wins([first, second]: [String; 2]) {
    assert!(first == "ok" && second != "ok", "{first} and {second}");
}

fn new_class(teacher: &mut Client) -> String {
    format!("classes/{}", teacher.ok("POST", "classes", json!({ "name": "New" }))["id"])
}

fn seats_are_made_and_taken_once(database: &Database) {
    let mut school = School::open(database);
    let (mut teacher, ada, bob) =
        (school.teacher.clone(), school.outsider("ada"), school.outsider("bob"));
    let roster: Value = (0..30)
        .map(|n| json!({ "name": format!("S{n:02}"), "number": format!("{n}"), "email": "" }))
        .collect();
    for _ in 0..ROUNDS {
        school.class = new_class(&mut teacher);
        let class = school.class.clone();
        assert_eq!(
            twice((&teacher, "POST", &format!("{class}/roster"), roster.clone())),
            ["ok"; 2]
        );
        let seats = school.members();
        assert_eq!(seats.len(), 31);
        let join = |client, seat: usize| {
            (client, "POST", "memberships", json!({ "code": seats[seat]["code"] }))
        };
        assert_eq!(at_once([join(&ada, 0), join(&ada, 1)]), ["ok", "class-has-seat"]);
        one_wins(twice((&ada, "DELETE", &class.replace("classes", "memberships"), Value::Null)));
        assert_eq!(at_once([join(&ada, 2), join(&bob, 2)]), ["ok", "class-no-code"]);

        let assignment = format!("{class}/assignments/trial");
        let extension = format!("{assignment}/extensions/{}", seats[2]["id"]);
        let extend = (&teacher, "PUT", extension.as_str(), json!({ "extra_attempts": 1 }));
        assert_eq!(twice((&teacher, "PUT", &assignment, json!({ "attempts": 1 }))), ["ok"; 2]);
        assert_eq!(twice(extend.clone()), ["ok"; 2]);
        one_wins(twice((&teacher, "DELETE", &assignment, Value::Null)));
        assert_eq!(twice((&teacher, "PUT", &assignment, json!({ "attempts": 1 }))), ["ok"; 2]);
        assert_eq!(
            at_once([extend.clone(), (&teacher, "DELETE", &assignment, Value::Null)])[0],
            "ok"
        );
        school.assign("trial", json!({}));
        let seat = format!("{class}/members/{}", seats[2]["id"]);
        assert_eq!(twice((&teacher, "POST", &format!("{seat}/reset"), Value::Null)), ["ok"; 2]);
        assert_eq!(database.number("SELECT COUNT(*) FROM links"), 1);
        assert_eq!(at_once([extend, (&teacher, "DELETE", &seat, Value::Null)])[0], "ok");
        assert_eq!(at_once([join(&bob, 3), (&teacher, "DELETE", &class, Value::Null)])[0], "ok");
        assert_eq!(database.number("SELECT COUNT(*) FROM members WHERE teaching = 0"), 0);
    }
}

fn somebody_is_left_in_charge(database: &Database) {
    let mut school = School::open(database);
    let (mut teacher, colleague) = (school.teacher.clone(), school.instructor("colleague"));
    let orphans = "SELECT COUNT(*) FROM classes WHERE id NOT IN (SELECT class_id FROM members WHERE teaching = 1)";
    for round in 0..ROUNDS {
        school.class = new_class(&mut teacher);
        let class = school.class.clone();
        let adding = (
            &teacher,
            "POST",
            &*format!("{class}/instructors"),
            json!({ "username": "colleague" }),
        );
        assert_eq!(twice(adding), ["ok"; 2]);
        let [one, other] =
            ["teacher", "colleague"].map(|it| format!("{class}/members/{}", school.member(it)));
        let leaving = class.replace("classes", "memberships");
        let paths = [[&one, &other], [&other, &one], [&leaving, &leaving]][round % 3];
        one_wins(at_once([
            (&teacher, "DELETE", paths[0], Value::Null),
            (&colleague, "DELETE", paths[1], Value::Null),
        ]));
        assert_eq!(database.number(orphans), 0);
    }

    let mut last = school.administrator.clone();
    for round in 0..6 {
        let username = format!("deputy{round}");
        let mut deputy = school.outsider(&username);
        let [one, other] =
            [&mut last, &mut deputy].map(|it| format!("people/{}", it.read("me")["account"]["id"]));
        last.ok("PUT", &format!("{other}/role"), json!({ "role": "administrator" }));
        deputy.ok("POST", "session", json!({ "username": username, "password": PASSWORD }));
        let roles = [&other, &one].map(|it| format!("{it}/role"));
        let (method, paths, body) = match round % 3 {
            0 => ("PUT", [&*roles[0], &roles[1]], json!({ "role": "student" })),
            1 => ("DELETE", [&*other, &one], Value::Null),
            _ => ("POST", ["me/deletion"; 2], json!({ "password": PASSWORD })),
        };
        one_wins(at_once([
            (&last, method, paths[0], body.clone()),
            (&deputy, method, paths[1], body),
        ]));
        assert_eq!(
            database.number("SELECT COUNT(*) FROM accounts WHERE role = 'administrator'"),
            1
        );
        if last.read("me")["account"].is_null() {
            last = deputy;
        }
    }

    for round in 0..ROUNDS / 2 {
        school.administrator = last.clone();
        let mut doomed = school.instructor(&format!("doomed{round}"));
        let person = format!("people/{}", doomed.read("me")["account"]["id"]);
        let creating = (&doomed, "POST", "classes", json!({ "name": "Late" }));
        one_wins(at_once([creating, (&last, "DELETE", &person, Value::Null)]));
        assert_eq!(database.number(orphans), 0);
    }
}

fn an_account_changes_once(database: &Database) {
    let earlier = database.serve(&[LESSONS]).link_in("no administrator");
    let mut server = database.serve(&[LESSONS]);
    let (later, nobody) = (server.link_in("no administrator"), server.client());
    let found =
        |name, link: &str| (&nobody, "POST", "accounts", sign_up_form(name, Some(secret_in(link))));
    assert_eq!(at_once([found("one", &earlier), found("other", &later)]), ["ok", "link-spent"]);

    for round in 0..2 {
        let (username, mut guest) = (format!("ada{round}"), server.client());
        guest.grade(COLOUR, &choice(0));
        assert_eq!(
            twice((&guest, "POST", "accounts", sign_up_form(&username, None))),
            ["ok", "account-username-taken"]
        );
        let (form, mut ada) =
            (json!({ "username": username, "password": PASSWORD }), server.client());
        ada.ok("POST", "session", form.clone());
        assert_eq!(ada.read("progress")[0]["passed"], true);

        let change = |new: &str| {
            (&ada, "PUT", "me/password", json!({ "current": PASSWORD, "password": new }))
        };
        one_wins(at_once([change("the first one"), change("the second one")]));
        let printed =
            String::from_utf8(database.run(&["users", "reset", &username]).stdout).unwrap();
        let reset = json!({ "secret": secret_in(printed.trim()), "password": PASSWORD });
        assert_eq!(twice((&nobody, "POST", "links/reset", reset)), ["ok", "link-spent"]);

        // However the two fall, the old password is left with no session.
        ada.ok("POST", "session", form.clone());
        let mut thief = server.client();
        // Or their tries would use up the owner's.
        thief.headers.insert("x-forwarded-for", "192.0.2.7".to_owned());
        std::thread::scope(|scope| {
            scope.spawn(|| {
                ada.ok(
                    "PUT",
                    "me/password",
                    json!({ "current": PASSWORD, "password": "the third one" }),
                )
            });
            while thief.call("POST", "session", &form).0 == 200 {}
        });
        assert_eq!(thief.read("me")["account"], Value::Null);
    }
}
