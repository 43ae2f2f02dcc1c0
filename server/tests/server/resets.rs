//! A reset link gives whoever made it nothing that they did not have.

use crate::school::*;
use crate::support::{Client, Database, on_both_databases};
use crate::trial::*;
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

on_both_databases!(
    a_link_ends_with_the_right_to_make_it,
    a_password_that_an_instructor_may_know_opens_nothing_more
);

/// `ada` is in the teacher's class. Another instructor has a class of their own.
struct Scene {
    school: School,
    ada: Client,
    other: Client,
    other_class: String,
    other_code: Value,
}

impl Scene {
    fn new(database: &Database) -> Self {
        let mut school = School::open(database);
        let (ada, mut other) = (school.student("ada"), school.instructor("other"));
        let other_class =
            format!("classes/{}", other.ok("POST", "classes", json!({ "name": "Other" }))["id"]);
        let other_code = json!({ "code": other.read(&other_class)["code"] });
        Self { school, ada, other, other_class, other_code }
    }

    fn reset_path(&mut self) -> String {
        format!("{}/members/{}/reset", self.school.class.clone(), self.school.member("ada"))
    }

    /// The form that uses a new link from the teacher.
    fn link(&mut self) -> Value {
        let path = self.reset_path();
        form(self.school.teacher.ok("POST", &path, Value::Null))
    }

    #[track_caller]
    fn assert_dead(&self, link: &Value) {
        for path in ["links/purpose", "links/reset"] {
            assert_eq!(
                self.school.server.client().refusal("POST", path, link.clone()),
                "link-spent"
            );
        }
    }

    #[track_caller]
    fn assert_refused(&mut self) {
        let path = self.reset_path();
        assert_eq!(
            self.school.teacher.refusal("POST", &path, Value::Null),
            "class-reset-elsewhere"
        );
    }

    fn leave(&mut self, class: &str) {
        self.ada.ok("DELETE", &class.replace("classes", "memberships"), Value::Null);
    }
}

fn form(link: Value) -> Value {
    json!({ "secret": link["secret"], "password": "known to two" })
}

fn a_link_ends_with_the_right_to_make_it(database: &Database) {
    let mut it = Scene::new(database);
    let (class, other_class) = (it.school.class.clone(), it.other_class.clone());
    let link = it.link();
    it.leave(&class);
    it.assert_dead(&link);
    it.ada.ok("POST", "memberships", json!({ "code": it.school.code }));
    it.assert_dead(&link);

    let link = it.link();
    it.ada.ok("POST", "memberships", it.other_code.clone());
    it.assert_dead(&link);
    it.assert_refused();
    it.leave(&other_class);
    it.assert_dead(&link);

    // The other instructor gets the class, makes a link, and loses the class.
    let (path, teacher) = (it.reset_path(), &mut it.school.teacher);
    teacher.ok("POST", &format!("{class}/instructors"), json!({ "username": "other" }));
    let link = form(it.other.ok("POST", &path, Value::Null));
    it.school.server.client().ok("POST", "links/purpose", link.clone());
    let seat = format!("{class}/members/{}", it.school.member("other"));
    it.school.teacher.ok("DELETE", &seat, Value::Null);
    it.assert_dead(&link);

    // Work from a class that she has left is still in her account.
    let lesson =
        text(&it.other.ok("POST", "shelf", json!({ "from": "copy", "lesson": "trial" }))["id"]);
    it.other.publish(&lesson);
    it.other.ok("PUT", &format!("{other_class}/assignments/{lesson}"), json!({}));
    it.ada.ok("POST", "memberships", it.other_code.clone());
    it.ada.grade(&format!("{lesson}/colour"), &choice(0));
    it.leave(&other_class);
    it.assert_refused();

    let link = form(it.school.administrator.ok("POST", &path, Value::Null));
    it.ada.ok("POST", "links/reset", link);
    it.ada.ok("POST", "memberships", it.other_code.clone());
    let log = it.school.administrator.read("resets");
    let entries =
        log.as_array().unwrap().iter().map(|it| json!([it["issuer"], it["used_at"].is_i64()]));
    let expected =
        json!([["admin", true], ["other", false], ["teacher", false], ["teacher", false]]);
    assert_eq!(entries.collect::<Value>(), expected);
    assert_eq!([&it.ada.read("me/resets"), &it.ada.read("me/data")["password_resets"]], [&log; 2]);
    assert_eq!(it.other.read("me/resets"), json!([]));
    let log = it.school.server.log();
    assert_eq!(
        ["made a reset link", "a reset link was used"].map(|it| log.matches(it).count()),
        [4, 1]
    );
}

fn a_password_that_an_instructor_may_know_opens_nothing_more(database: &Database) {
    let mut it = Scene::new(database);
    let sign_in = |client: &mut Client, password: &str| {
        client.call("POST", "session", &json!({ "username": "ada", "password": password })).0
    };
    let (link, mut spy) = (it.link(), it.school.server.client());
    spy.ok("POST", "links/reset", link);
    spy.ok("PUT", "me/password", json!({ "current": "known to two", "password": "still known" }));
    assert_eq!(sign_in(&mut it.ada, "still known"), 200);

    let invitation = it.school.administrator.ok("POST", "invitations", Value::Null);
    assert_eq!(
        it.ada.refusal("POST", "links/acceptance", invitation.clone()),
        "link-needs-own-password"
    );
    it.ada.ok("POST", "links/purpose", invitation);
    assert_eq!(
        it.ada.refusal("POST", "memberships", it.other_code.clone()),
        "class-needs-own-password"
    );
    assert_eq!(it.ada.read("classes").as_array().unwrap().len(), 1);
    let joining = |current: &str, password: &str| json!({ "code": it.other_code["code"], "password_change": { "current": current, "password": password } });
    assert_eq!(
        it.ada.refusal("POST", "memberships", joining("still known", "still known")),
        "account-same-password"
    );
    assert_eq!(
        it.ada.refusal("POST", "memberships", joining("a guess", "hers alone")),
        "account-wrong-password"
    );
    it.ada.ok("POST", "memberships", joining("still known", "hers alone"));
    assert_eq!(it.ada.read("classes").as_array().unwrap().len(), 2);
    assert_eq!(it.ada.read("me/resets")[0]["exposed"], false);
    assert_eq!(spy.read("me")["account"], Value::Null);
    assert_eq!(sign_in(&mut spy, "still known"), 422);

    it.leave(&it.other_class.clone());
    spy.ok("POST", "links/reset", it.link());
    let person = format!("people/{}", spy.read("me")["account"]["id"]);
    let administrator = &mut it.school.administrator;
    administrator.ok("PUT", &format!("{person}/role"), json!({ "role": "administrator" }));
    assert_eq!(sign_in(&mut spy, "known to two"), 422);
    assert_eq!(administrator.read("resets")[0]["locked"], true);
    it.ada.ok(
        "POST",
        "links/reset",
        form(administrator.ok("POST", &format!("{person}/reset"), Value::Null)),
    );
    assert!(
        administrator.read("resets").as_array().unwrap().iter().all(|it| it["locked"] == false)
    );

    // Whoever had an account before its reset keeps no way in that they made with it.
    let planted = it.ada.ok("POST", "invitations", Value::Null);
    it.ada.ok(
        "POST",
        "links/reset",
        form(administrator.ok("POST", &format!("{person}/reset"), Value::Null)),
    );
    assert_eq!(spy.refusal("POST", "links/purpose", planted), "link-spent");
}

#[test]
fn a_link_from_before_the_log_is_logged_and_limited() {
    let database = Database::sqlite();
    std::fs::write(database.folder.path().join("cobegin.db"), "").unwrap();
    let dump = include_str!("../fixtures/school-0.1.0.sql");
    let (digest, expires_at) = (hex::encode(Sha256::digest("old")), cobegin::store::now() + HOUR);
    database.execute(&format!(
        "PRAGMA foreign_keys = OFF; {dump}
        INSERT INTO links (token_hash, user_id, issuer_id, expires_at)
        SELECT '{digest}', s.user_id, t.user_id, {expires_at} FROM accounts s, accounts t
        WHERE s.username = 'student' AND t.username = 'teacher';
        UPDATE accounts SET role = 'instructor' WHERE username = 'teacher';
        INSERT INTO classes (id, name) VALUES (99, 'Other');
        INSERT INTO members (class_id, user_id) SELECT 99, user_id FROM links WHERE token_hash = '{digest}'"
    ));
    let server = database.serve(&[LESSONS]);
    let (mut student, link) = (server.client(), form(json!({ "secret": "old" })));
    assert_eq!(student.refusal("POST", "links/reset", link.clone()), "link-spent");
    database.execute("DELETE FROM members WHERE class_id = 99");
    student.ok("POST", "links/reset", link);
    let entry = student.read("me/resets")[0].take();
    assert_eq!(
        json!([entry["issued_at"], entry["exposed"]]),
        json!([expires_at - 7 * 24 * HOUR, true])
    );
}
