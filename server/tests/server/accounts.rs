//! Getting in, staying in, and leaving.

use crate::school::*;
use crate::support::{Database, eventually, on_both_databases};
use crate::trial::*;
use serde_json::{Value, json};

on_both_databases!(
    the_first_link_makes_one_administrator,
    a_guests_work_stays_theirs,
    a_guests_tries_use_no_attempts_and_pass_no_limit,
    a_guest_goes_when_their_cookie_has_run_out,
    a_revoked_invitation_opens_nothing,
    a_reset_link_works_once_and_ends_every_session,
    people_take_their_data_away_and_delete_it,
);

fn credentials(username: &str, password: &str) -> Value {
    json!({ "username": username, "password": password })
}

fn the_first_link_makes_one_administrator(database: &Database) {
    let earlier = database.serve(&[LESSONS]).link_in("no administrator");
    let mut server = database.serve(&[LESSONS]);
    let link = server.link_in("no administrator");
    let sign_up = |name, link: &str| {
        server.client().call("POST", "accounts", &sign_up_form(name, Some(secret_in(link))))
    };
    assert_eq!(
        server.client().ok("POST", "accounts", sign_up_form("early", None))["role"],
        "student"
    );
    assert_eq!(sign_up("EARLY", &link).0, 409, "and the link is not spent");
    assert_eq!(sign_up("ada", &link).1["role"], "administrator");
    assert_eq!([sign_up("eve", &link).0, sign_up("eve", &earlier).0], [404, 404]);
    drop(database.serve(&[LESSONS]));
    assert_eq!(database.number("SELECT COUNT(*) FROM links"), 0);
    assert_eq!(
        database.number("SELECT COUNT(*) FROM accounts WHERE password_hash LIKE '$argon2id$%'"),
        2
    );
    assert!(!server.log().contains(secret_in(&link)));
}

fn a_guests_work_stays_theirs(database: &Database) {
    let server = database.serve(&[LESSONS]);
    let mut ada = server.client();
    ada.grade(COLOUR, &choice(0));
    let mut planted = ada.clone();
    ada.ok("POST", "accounts", sign_up_form("ada", None));
    assert_eq!(ada.read("progress")[0]["passed"], true);
    assert_eq!(planted.read("me"), json!({ "account": null, "guest": false }));

    for (keep, exercises) in [(false, 1), (true, 2)] {
        let mut elsewhere = server.client();
        elsewhere.grade(COUNT, &racy());
        elsewhere.grade(COLOUR, &choice(1));
        let form = json!({ "username": " Ada", "password": PASSWORD, "keep_guest_work": keep });
        elsewhere.ok("POST", "session", form);
        assert_eq!(elsewhere.read("progress").as_array().unwrap().len(), exercises);
    }
    assert_eq!(ada.read("progress")[0]["attempts"], 2, "a failure is kept too");
    let mut copy = ada.clone();
    ada.ok("DELETE", "session", Value::Null);
    assert_eq!(copy.read("me")["account"], Value::Null);
    let as_ada = json!({ "account": 1, "answer": choice(0) });
    assert_eq!(copy.post(&crate::support::Client::submissions(COLOUR), &as_ada).status, 401);
}

fn a_guests_tries_use_no_attempts_and_pass_no_limit(database: &Database) {
    let mut school = School::open(database);
    school.assign("trial", json!({ "attempts": 1 }));
    let mut ada = school.server.client();
    ada.grade(COLOUR, &choice(1));
    ada.grade(COLOUR, &choice(1));
    ada.ok("POST", "accounts", sign_up_form("ada", None));
    ada.ok("POST", "memberships", json!({ "code": school.code }));
    assert_eq!(school.marks()[1], json!({ "score": 0, "attempts": 0 }));
    ada.grade(COLOUR, &choice(0));
    ada.grade(COUNT, &racy());

    let mut guest = school.server.client();
    let waiting = guest.submit(COUNT, &right());
    let form = json!({ "username": "ada", "password": PASSWORD, "keep_guest_work": true });
    guest.ok("POST", "session", form);
    assert_eq!(ada.graded(waiting)["grade"]["outcome"], "passed");
    let marks = json!([{ "score": 0, "attempts": 1 }, { "score": 100, "attempts": 1 }]);
    assert_eq!(school.marks(), marks);
}

fn a_reset_link_works_once_and_ends_every_session(database: &Database) {
    let mut school = School::open(database);
    let mut ada = school.student("ada");
    let path = format!("{}/members/{}/reset", school.class.clone(), school.member("ada"));
    let reset = |secret: &Value| json!({ "secret": secret, "password": "a new password" });
    let secret = school.teacher.ok("POST", &path, Value::Null)["secret"].take();
    let mut browser = school.server.client();
    browser.grade(COLOUR, &choice(0));
    let short = json!({ "secret": secret, "password": "short" });
    assert_eq!(browser.refusal("POST", "links/reset", short), "account-password-length");
    assert_eq!(
        browser.refusal("POST", "accounts", sign_up_form("x", secret.as_str())),
        "link-spent"
    );
    browser.ok("POST", "links/reset", reset(&secret));
    assert_eq!(browser.read("me")["account"]["username"], "ada");
    assert_eq!(browser.read("progress")[0]["passed"], true, "the guest's work is kept");
    assert_eq!(ada.read("me")["account"], Value::Null);
    assert_eq!(ada.refusal("POST", "links/reset", reset(&secret)), "link-spent");
    assert_eq!(
        ada.refusal("POST", "session", credentials("ada", PASSWORD)),
        "account-not-recognised"
    );

    // Neither a link nor a session that was got for a student opens an instructor's account.
    let secret = school.teacher.ok("POST", &path, Value::Null)["secret"].take();
    let role = format!("people/{}/role", browser.read("me")["account"]["id"]);
    school.administrator.ok("PUT", &role, json!({ "role": "instructor" }));
    assert_eq!(browser.read("me")["account"], Value::Null);
    assert_eq!(browser.refusal("POST", "links/reset", reset(&secret)), "link-spent");
    assert_eq!(school.teacher.refusal("POST", &path, Value::Null), "class-reset-students-only");

    let printed = || String::from_utf8(database.run(&["users", "reset", "Admin"]).stdout).unwrap();
    let expired = printed();
    database.execute("UPDATE links SET expires_at = 1");
    assert_eq!(
        browser.refusal("POST", "links/reset", reset(&secret_in(expired.trim()).into())),
        "link-spent"
    );
    browser.ok("POST", "links/reset", reset(&secret_in(printed().trim()).into()));
    assert_eq!(browser.read("me")["account"]["role"], "administrator");
    assert_eq!(database.run(&["users", "reset", "nobody"]).status.code(), Some(2));
    assert!(database.run(&["users", "list"]).stdout.starts_with(b"admin\tadministrator\tadmin\n"));
}

fn people_take_their_data_away_and_delete_it(database: &Database) {
    let mut school = School::open(database);
    let (mut ada, mut other) = (school.student("ada"), school.student("other"));
    ada.grade(COUNT, &right());
    other.grade(COLOUR, &choice(0));
    let data = ada.read("me/data");
    assert_eq!(data["classes"][0]["name"], "Systems");
    assert_eq!(data["submissions"].as_array().unwrap().len(), 1);
    assert_eq!(data["submissions"][0]["answer"], right());
    assert!(!data.to_string().contains("argon2") && !data.to_string().contains("\"other\""));

    let password = json!({ "password": PASSWORD });
    assert_eq!(
        ada.refusal("POST", "me/deletion", json!({ "password": "" })),
        "account-wrong-password"
    );
    ada.ok("POST", "me/deletion", password.clone());
    assert_eq!(database.number("SELECT COUNT(*) FROM submissions"), 1);
    assert_eq!(school.members().len(), 2);

    assert_eq!(
        school.administrator.refusal("POST", "me/deletion", password.clone()),
        "account-last-administrator"
    );
    assert_eq!(
        school.teacher.refusal("POST", "me/deletion", password.clone()),
        "account-teaches-alone"
    );
    school.own_lesson();
    school.teacher.ok("DELETE", &school.class, Value::Null);
    school.teacher.ok("POST", "me/deletion", password);
    assert_eq!(database.number("SELECT COUNT(*) FROM lesson_versions WHERE lesson <> 'trial'"), 0);
}

#[test]
fn cookies_are_guarded_and_expire() {
    let database = Database::sqlite();
    let school = School::open(&database);
    let cookie = |headers: &[(&'static str, &str)]| {
        let mut client = school.server.client();
        client.headers.extend(headers.iter().map(|(name, value)| (*name, (*value).to_owned())));
        let response = client.post("/api/session", &credentials("teacher", PASSWORD));
        assert_eq!(client.read("me")["account"]["role"], "instructor");
        (response.headers["set-cookie"].to_str().unwrap().to_owned(), client)
    };
    let (plain, mut client) = cookie(&[]);
    assert!(plain.contains("HttpOnly; SameSite=Lax") && !plain.contains("Secure"), "{plain}");
    let (secure, _) = cookie(&[("x-forwarded-proto", "https")]);
    assert!(secure.starts_with("__Host-") && secure.contains("; Secure"), "{secure}");
    database.execute(&format!("UPDATE sessions SET created_at = created_at - {}", 31 * 24 * HOUR));
    assert_eq!(client.read("me")["account"], Value::Null);
}

#[test]
fn other_sites_change_nothing() {
    let database = Database::sqlite();
    let school = School::open(&database);
    let status = |name, value: &str| {
        let mut client = school.teacher.clone();
        client.headers.insert(name, value.to_owned());
        client.call("PUT", "me/name", &json!({ "name": "New" })).0
    };
    for site in ["cross-site", "same-site"] {
        assert_eq!(status("sec-fetch-site", site), 403);
    }
    for origin in ["http://other.example", "null", "http://127.0.0.1"] {
        assert_eq!(status("origin", origin), 403);
    }
    assert_eq!(school.teacher.clone().read("me")["account"]["name"], "teacher");
    assert_eq!(
        [status("origin", &school.server.url), status("sec-fetch-site", "same-origin")],
        [204, 204]
    );
}

#[test]
fn guessing_a_password_stops_the_guesser_alone() {
    let database = Database::sqlite();
    let school = School::open(&database);
    let mut guesser = school.server.client();
    let refused = (0..30)
        .position(|_| guesser.call("POST", "session", &credentials("teacher", "guess")).0 == 429);
    assert!(matches!(refused, Some(10..=12)), "{refused:?}");
    guesser.ok("POST", "session", credentials("admin", PASSWORD));
    let mut owner = school.server.client();
    owner.headers.insert("x-forwarded-for", "192.0.2.7".to_owned());
    owner.ok("POST", "session", credentials("teacher", PASSWORD));
}

fn a_guest_goes_when_their_cookie_has_run_out(database: &Database) {
    let school = School::open(database);
    let (mut gone, mut regular) = (school.server.client(), school.server.client());
    let mut member = school.student("ada");
    for client in [&mut gone, &mut regular, &mut member] {
        client.grade(COLOUR, &choice(0));
    }
    let age = |days: i64| {
        let time = days * 24 * HOUR;
        database.execute(&format!(
            "UPDATE users SET created_at = created_at - {time};
            UPDATE submissions SET submitted_at = submitted_at - {time}"
        ));
    };
    age(2);
    regular.grade(COUNT, &right());
    age(399);
    let worker = database.worker(&[LESSONS]);
    eventually(|| worker.log().contains("guests=1").then_some(()));
    let kept = [gone, regular, member].map(|mut it| it.read("progress").as_array().unwrap().len());
    assert_eq!(kept, [0, 2, 1]);
    assert_eq!(database.number("SELECT COUNT(*) FROM submissions"), 3);
}

fn a_revoked_invitation_opens_nothing(database: &Database) {
    let school = School::open(database);
    let mut administrator = school.administrator.clone();
    let mut invite = || text(&administrator.ok("POST", "invitations", Value::Null)["secret"]);
    let revoked = invite();
    let listed = school.administrator.clone().read("invitations");
    let kept = invite();
    assert_eq!((listed.as_array().unwrap().len(), &listed[0]["issuer"]), (1, &json!("admin")));
    let digest = text(&listed[0]["digest"]);
    let sign_up = |secret: &str| {
        school.server.client().call("POST", "accounts", &sign_up_form("new", Some(secret))).1
    };
    assert_eq!(sign_up(&digest)["role"], Value::Null);

    let path = format!("invitations/{digest}");
    administrator.ok("DELETE", &path, Value::Null);
    assert_eq!(administrator.refusal("DELETE", &path, Value::Null), "account-invitation-spent");
    assert_eq!(sign_up(&revoked)["role"], Value::Null);
    assert_eq!(sign_up(&kept)["role"], "instructor");
    assert_eq!(administrator.read("invitations"), json!([]));
}
