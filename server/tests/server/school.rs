//! A server with an administrator, an instructor and a class, set up as people would.

use crate::support::{Client, Database, Process, eventually};
use crate::trial::LESSONS;
use serde_json::{Value, json};

pub const PASSWORD: &str = "correct horse";
pub const HOUR: i64 = 3_600_000;

pub trait Calls {
    /// Gives the status, and the body if it is JSON.
    fn call(&mut self, method: &str, path: &str, body: &Value) -> (u16, Value);

    /// A call that must succeed. The path is under `/api/`.
    #[track_caller]
    fn ok(&mut self, method: &str, path: &str, body: Value) -> Value {
        let (status, reply) = self.call(method, path, &body);
        assert!(status < 300, "{method} {path}: {status} {reply}");
        reply
    }

    #[track_caller]
    fn read(&mut self, path: &str) -> Value {
        self.ok("GET", path, Value::Null)
    }

    /// The id of the message with which a call is refused.
    #[track_caller]
    fn refusal(&mut self, method: &str, path: &str, body: Value) -> String {
        let (status, reply) = self.call(method, path, &body);
        assert!((400..500).contains(&status), "{method} {path}: {status} {reply}");
        text(&reply["message"]["id"])
    }

    fn concluded(&mut self, errand: &Value) -> Value {
        let path = format!("errands/{}", errand["id"]);
        eventually(|| Some(self.read(&path)["conclusion"].take()).filter(|it| !it.is_null()))
    }

    #[track_caller]
    fn edit(&mut self, lesson: &str, edits: Value) -> Value {
        let revision = self.read(&format!("shelf/{lesson}"))["lesson"]["revision"].take();
        self.ok(
            "POST",
            &format!("shelf/{lesson}/edits"),
            json!({ "revision": revision, "edits": edits }),
        )
    }

    /// Changes some text in one of a draft's files.
    #[track_caller]
    fn rewrite(&mut self, lesson: &str, path: &str, old: &str, new: &str) {
        let before = text(&self.read(&format!("shelf/{lesson}"))["files"][path]);
        assert!(before.contains(old), "{path} has no {old}");
        self.edit(
            lesson,
            json!([{ "edit": "write", "path": path, "text": before.replace(old, new) }]),
        );
    }

    #[track_caller]
    fn publish(&mut self, lesson: &str) -> Value {
        let revision = self.read(&format!("shelf/{lesson}"))["lesson"]["revision"].take();
        let errand = self.ok(
            "POST",
            &format!("shelf/{lesson}/publication"),
            json!({ "revision": revision }),
        );
        self.concluded(&errand)
    }
}

impl Calls for Client {
    fn call(&mut self, method: &str, path: &str, body: &Value) -> (u16, Value) {
        let body = if body.is_null() { String::new() } else { body.to_string() };
        let response = self.send(method, &format!("/api/{path}"), body.as_bytes()).unwrap();
        (response.status, serde_json::from_slice(&response.body).unwrap_or_default())
    }
}

#[track_caller]
pub fn text(value: &Value) -> String {
    value.as_str().unwrap_or_else(|| panic!("{value} is not text")).to_owned()
}

pub fn secret_in(link: &str) -> &str {
    link.rsplit('#').next().unwrap()
}

pub fn sign_up_form(username: &str, invitation: Option<&str>) -> Value {
    json!({ "username": username, "name": username, "password": PASSWORD, "invitation": invitation })
}

pub struct School {
    pub server: Process,
    pub administrator: Client,
    pub teacher: Client,
    /// Its path: `classes/ID`.
    pub class: String,
    pub code: String,
}

impl School {
    pub fn open(database: &Database) -> Self {
        Self::on(database.serve(&[LESSONS]))
    }

    pub fn on(mut server: Process) -> Self {
        let (link, mut administrator) = (server.link_in("no administrator"), server.client());
        administrator.ok("POST", "accounts", sign_up_form("admin", Some(secret_in(&link))));
        let teacher = administrator.clone();
        let mut school =
            Self { server, administrator, teacher, class: String::new(), code: String::new() };
        school.teacher = school.instructor("teacher");
        school.class = format!(
            "classes/{}",
            school.teacher.ok("POST", "classes", json!({ "name": "Systems" }))["id"]
        );
        school.code = text(&school.teacher.read(&school.class)["code"]);
        school
    }

    pub fn instructor(&mut self, username: &str) -> Client {
        let secret = text(&self.administrator.ok("POST", "invitations", Value::Null)["secret"]);
        let mut client = self.server.client();
        client.ok("POST", "accounts", sign_up_form(username, Some(&secret)));
        client
    }

    /// Someone with an account, and no class.
    pub fn outsider(&self, username: &str) -> Client {
        let mut client = self.server.client();
        client.ok("POST", "accounts", sign_up_form(username, None));
        client
    }

    pub fn student(&self, username: &str) -> Client {
        let mut client = self.outsider(username);
        client.ok("POST", "memberships", json!({ "code": self.code }));
        client
    }

    pub fn members(&mut self) -> Vec<Value> {
        self.teacher.read(&self.class)["members"].as_array().unwrap().clone()
    }

    pub fn member(&mut self, username: &str) -> Value {
        self.members().into_iter().find(|it| it["username"] == username).unwrap()["id"].take()
    }

    /// The teacher's copy of the trial lesson, published.
    pub fn own_lesson(&mut self) -> String {
        let id = text(
            &self.teacher.ok("POST", "shelf", json!({ "from": "copy", "lesson": "trial" }))["id"],
        );
        assert_eq!(self.teacher.publish(&id)["version"], 1);
        id
    }

    pub fn assign(&mut self, lesson: &str, terms: Value) {
        self.teacher.ok("PUT", &format!("{}/assignments/{lesson}", self.class), terms);
    }

    /// The marks in the gradebook's first row.
    pub fn marks(&mut self) -> Value {
        self.teacher.read(&format!("{}/gradebook", self.class))["rows"][0]["marks"].take()
    }
}
