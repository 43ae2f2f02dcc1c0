//! Lessons and submissions, as a learner meets them.

use crate::school::{PASSWORD, sign_up_form};
use crate::support::{Client, Database, on_both_databases};
use crate::trial::*;
use serde_json::json;

on_both_databases!(
    a_pass_outlives_the_server,
    a_retried_request_is_one_attempt,
    a_first_submission_can_be_retried_without_its_cookie,
    the_history_is_paged_to_its_start,
    a_browser_learns_which_accounts_are_gone,
    work_is_private,
    bad_requests_are_refused_with_a_reason,
);

fn a_pass_outlives_the_server(database: &Database) {
    let server = database.serve(&[LESSONS]);
    let mut student = server.client();
    let failure = student.grade(COUNT, &racy());
    assert_eq!(failure["outcome"], "failed");
    let story = &failure["goals"][0]["evidence"]["finding"]["counterexample"]["story"];
    assert!(!story.as_array().unwrap().is_empty());
    assert_eq!(student.grade(COUNT, &write("", "nonsense", ""))["outcome"], "ungraded");
    assert_eq!(student.grade(COUNT, &right())["outcome"], "passed");
    drop(server);

    let server = database.serve(&[LESSONS]);
    student.url = server.url.clone();
    let standing = &student.get("/api/progress").json(200)[0];
    assert_eq!((&standing["attempts"], &standing["score"]), (&json!(2), &json!(100)));
    let history = student.get(&Client::submissions(COUNT)).json(200);
    assert_eq!(history[0]["answer"], right());
    assert_eq!(history[0]["afterword"], "<p>A secret until solved.</p>\n");
    assert!(history[2]["afterword"].is_null());
}

fn a_retried_request_is_one_attempt(database: &Database) {
    let server = database.serve(&[LESSONS]);
    let mut student = server.client();
    student.grade(COLOUR, &choice(1));
    let body = json!({ "key": "once", "answer": choice(0) });
    let send = || student.clone().post(&Client::submissions(COLOUR), &body).json(202)["id"].take();
    let ids =
        std::thread::scope(|it| [(); 8].map(|()| it.spawn(send)).map(|it| it.join().unwrap()));
    assert!(ids.iter().all(|id| *id == ids[0]), "{ids:?}");
    assert_eq!(database.number("SELECT COUNT(*) FROM submissions"), 2);
}

fn a_first_submission_can_be_retried_without_its_cookie(database: &Database) {
    let server = database.serve(&[LESSONS]);
    let body = json!({ "key": "once", "guest": "s".repeat(32), "answer": choice(0) });
    let send = || {
        let mut client = server.client();
        let id = client.post(&Client::submissions(COLOUR), &body).json(202)["id"].as_i64().unwrap();
        assert_eq!(client.graded(id)["answer"], choice(0));
        client
    };
    std::thread::scope(|it| [(); 6].map(|()| it.spawn(send)).map(|it| it.join().unwrap()));
    let mut guest = send();
    assert_eq!(database.number("SELECT COUNT(*) FROM users"), 1);
    assert_eq!(database.number("SELECT COUNT(*) FROM submissions"), 1);

    // The secret does not open the account that the guest becomes.
    guest.post("/api/accounts", &sign_up_form("ann", None)).json(200);
    assert_eq!(send().get("/api/me").json(200), json!({ "account": null, "guest": true }));
    let weak = json!({ "guest": "1234", "answer": choice(0) });
    let refusal = server.client().post(&Client::submissions(COLOUR), &weak).json(400);
    assert_eq!(refusal["message"]["id"], "api-bad-guest");
}

fn the_history_is_paged_to_its_start(database: &Database) {
    let server = database.serve(&[LESSONS]);
    let mut student = server.client();
    let mut submit = |_| {
        let id = student.submit(COLOUR, &choice(1));
        student.graded(id)["id"].take()
    };
    let mut sent: Vec<_> = (0..23).map(&mut submit).collect();
    sent.reverse();
    let mut page = |query: String| {
        let page = student.get(&format!("{}{query}", Client::submissions(COLOUR))).json(200);
        page.as_array().unwrap().iter().map(|it| it["id"].clone()).collect::<Vec<_>>()
    };
    assert_eq!(page(String::new()), sent[..20]);
    assert_eq!(page(format!("?before={}", sent[19])), sent[20..]);
    assert!(page(format!("?before={}", sent[22])).is_empty());
}

fn a_browser_learns_which_accounts_are_gone(database: &Database) {
    let server = database.serve(&[LESSONS]);
    let [(mut ann, anns), (_, bobs)] = ["ann", "bob"].map(|name| {
        let mut client = server.client();
        let id = client.post("/api/accounts", &sign_up_form(name, None)).json(200)["id"].take();
        (client, id)
    });
    let ask = |ids: String| server.client().get(&format!("/api/deleted-accounts?ids={ids}"));
    assert_eq!(ask(format!("{anns},{bobs}")).json(200), json!([]));
    assert_eq!(ann.post("/api/me/deletion", &json!({ "password": PASSWORD })).status, 204);
    assert_eq!(ask(format!("{anns},{bobs}")).json(200), json!([anns]));
    for ids in ["ann".to_owned(), "1,".repeat(101)] {
        assert_eq!(ask(ids).json(422)["message"]["id"], "api-bad-ids");
    }
}

fn work_is_private(database: &Database) {
    let server = database.serve(&[LESSONS]);
    let (mut owner, mut other) = (server.client(), server.client());
    let path = format!("/api/submissions/{}", owner.submit(COLOUR, &choice(0)));
    assert!([401, 404].contains(&other.get(&path).status));
    other.submit(COUNT, &racy());
    assert_eq!(other.get(&path).status, 404);
    assert_eq!(other.get(&Client::submissions(COLOUR)).json(200), json!([]));
    assert_eq!(owner.get(&path).status, 200);
}

fn bad_requests_are_refused_with_a_reason(database: &Database) {
    let server = database.serve(&[LESSONS]);
    let mut student = server.client();
    let mut refusal = |exercise, body, status| {
        student.post(&Client::submissions(exercise), &body).json(status)["error"].to_string()
    };
    assert!(
        refusal("trial/nothing", json!({ "answer": racy() }), 404).contains("no such exercise")
    );
    assert!(refusal(COUNT, json!({ "answer": { "kind": "essay" } }), 422).contains("essay"));
    for key in ["k".repeat(65), "\0".to_owned()] {
        assert!(refusal(COUNT, json!({ "key": key, "answer": racy() }), 400).contains("key"));
    }
    let long = write(&" ".repeat(257 << 10), "", "");
    assert!(refusal(COUNT, json!({ "answer": long }), 413).contains("256 KiB"));
    assert_eq!(database.number("SELECT COUNT(*) FROM submissions"), 0);

    assert_eq!(student.grade(COUNT, &choice(0))["outcome"], "ungraded");
    assert_eq!(student.grade(COUNT, &write("\0", "", ""))["outcome"], "ungraded");
    assert_eq!(student.get("/api/progress").json(200), json!([]));
    assert!([200, 400, 404].contains(&student.get(&Client::submissions("trial/%00")).status));
}

#[test]
fn lessons_give_no_secret_away() {
    let database = Database::sqlite();
    let server = database.serve(&[LESSONS]);
    let mut student = server.client();
    assert_eq!(student.get("/api/progress").headers["cache-control"], "no-store");
    assert_eq!(student.get("/api/lessons").json(200)[0]["exercises"][1]["kind"], "quiz");
    for path in ["", "/trial", "/trial/exercises/count", "/trial/exercises/colour"] {
        let text = student.get(&format!("/api/lessons{path}")).json(200).to_string();
        assert!(!text.contains("secret") && !text.contains("constants"), "{text}");
    }
    let id = student.submit(COLOUR, &choice(1));
    assert_eq!(student.graded(id)["explanations"], json!(["<p>A secret about seven.</p>\n"]));
}

#[test]
fn a_grade_sent_by_the_browser_is_ignored() {
    let database = Database::sqlite();
    let server = database.serve(&[LESSONS]);
    let mut student = server.client();
    let body = json!({ "answer": racy(), "grade": { "outcome": "passed", "score": 100 } });
    let id = student.post(&Client::submissions(COUNT), &body).json(202)["id"].as_i64().unwrap();
    assert_eq!(student.graded(id)["grade"]["score"], 0);
}
