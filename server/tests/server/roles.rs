//! Every route, tried as everyone. Those whom its rule admits must succeed, and the rest must be
//! refused. A route without a rule fails the test.

use crate::school::*;
use crate::support::{Client, Database};
use crate::trial::*;
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet};

/// Whom a route admits, and what its description must say of that.
pub struct Rule {
    pub admits: String,
    security: Value,
}

/// The class is `teacher`'s and `colleague`'s, and `student` is in it. `teacher` and `coauthor`
/// wrote the lesson. `stranger` is another instructor, and `outsider` another student.
/// `token` is the teacher's API token, `foreign-token` the stranger's and `admin-token` the administrator's.
fn rule(name: &str) -> Rule {
    const INSTRUCTORS: &str = "teacher colleague coauthor stranger admin";
    let accounts = format!("student outsider {INSTRUCTORS}");
    let everyone = format!("nobody guest token foreign-token admin-token {accounts}");
    let session = |scope: &str| json!([{ "session": [scope] }]);
    let either = |scope: &str| json!([{ "session": [scope] }, { "token": [scope] }]);
    let (optional, any_session) = (json!([{}, { "session": [] }]), json!([{ "session": [] }]));
    let (admits, security) = match name {
        "anyone" => (everyone, json!([{}])),
        "anyone's-own" => (everyone, optional),
        "readers" => ("student teacher colleague coauthor admin".into(), optional),
        "draft-readers" => ("teacher coauthor admin".into(), optional),
        "submitter" => ("student".into(), any_session),
        "sessions" => (format!("guest {accounts}"), any_session),
        // The last administrator has to stay, and so has the stranger, who teaches alone.
        "dispensable" => ("guest student outsider teacher colleague coauthor".into(), any_session),
        "accounts" => (accounts, session("account")),
        "members" => ("student teacher colleague".into(), session("account")),
        "instructors" => (INSTRUCTORS.into(), session("instructor")),
        "token-owner" => ("teacher".into(), session("instructor")),
        "teachers" => ("teacher colleague admin".into(), session("teaches")),
        // The `shared` student is in the stranger's class too.
        "administrator-of-class" => ("admin".into(), session("teaches")),
        // The `lapsed` link was made for that student before they joined it.
        "no-one" => (String::new(), json!([{}])),
        "regrader" => ("teacher".into(), session("teaches")),
        "writers" => {
            (format!("token foreign-token admin-token {INSTRUCTORS}"), either("instructor"))
        }
        "in-full" => ("token teacher colleague coauthor admin".into(), either("instructor")),
        "draft-exporters" => ("token teacher coauthor admin".into(), either("instructor")),
        "publisher" => ("token teacher".into(), either("instructor")),
        "regrader-alone" => ("teacher".into(), either("instructor")),
        "authors" => ("token teacher coauthor admin".into(), either("author")),
        "administrators" => ("admin".into(), session("administrator")),
        _ => panic!("there is no rule called {name}"),
    };
    Rule { admits, security }
}

/// Rule, method, path and body. `{a=b}` is the parameter `a`, given the value called `b`.
const ROUTES: &str = r##"
anyone GET lessons
anyone's-own GET lessons/{lesson=built-in}
readers GET lessons/{lesson}
draft-readers GET lessons/{lesson=draft}
readers GET lessons/{lesson}/exercises/{exercise}
draft-readers GET lessons/{lesson=draft}/exercises/{exercise}
anyone's-own POST lessons/{lesson=built-in}/exercises/{exercise}/submissions {"answer":{"kind":"quiz","chosen":[0]}}
readers POST lessons/{lesson}/exercises/{exercise}/submissions {"answer":{"kind":"quiz","chosen":[0]}}
draft-readers POST lessons/{lesson=draft}/exercises/{exercise}/submissions {"answer":{"kind":"quiz","chosen":[0]}}
anyone's-own GET lessons/{lesson}/exercises/{exercise}/submissions
submitter GET submissions/{id}
anyone's-own GET progress
anyone GET homework
anyone POST accounts {"username":"new","name":"New","password":"{password}"}
anyone POST session {"username":"spare","password":"{password}"}
anyone DELETE session
anyone POST links/purpose {"secret":"{invitation}"}
anyone POST links/reset {"secret":"{reset}","password":"{password}"}
accounts POST links/acceptance {"secret":"{invitation}"}
anyone GET deleted-accounts
anyone GET me
accounts PUT me/name {"name":"New"}
accounts PUT me/password {"current":"{password}","password":"another one"}
sessions GET me/data
accounts GET me/resets
dispensable POST me/deletion {"password":"{password}"}
instructors GET me/tokens
instructors POST me/tokens {"name":"New"}
token-owner DELETE me/tokens/{token}
administrators GET people
administrators GET resets
administrators GET invitations
administrators POST invitations
administrators DELETE invitations/{digest}
administrators PUT people/{person}/role {"role":"administrator"}
administrators POST people/{person}/reset
administrators DELETE people/{person}
anyone POST doorway {"code":"{code}"}
accounts POST memberships {"code":"{code}"}
members DELETE memberships/{class}
accounts GET classes
instructors POST classes {"name":"New"}
teachers GET classes/{class}
teachers PUT classes/{class} {"name":"New"}
teachers DELETE classes/{class}
teachers PUT classes/{class}/code {"open":true}
teachers POST classes/{class}/instructors {"username":"stranger"}
teachers DELETE classes/{class}/members/{member}
teachers POST classes/{class}/members/{member}/reset
administrator-of-class POST classes/{class}/members/{member=shared}/reset
teachers POST classes/{class}/roster/reading Jo
teachers POST classes/{class}/roster [{"name":"Jo","number":"","email":""}]
teachers GET classes/{class}/invitations.csv
teachers PUT classes/{class}/assignments/{lesson} {}
teachers DELETE classes/{class}/assignments/{lesson}
teachers PUT classes/{class}/assignments/{lesson}/extensions/{member} {"extra_attempts":1}
teachers POST classes/{class}/assignments/{lesson}/extensions/{member} {"extra_attempts":1}
teachers POST classes/{class}/assignments/{lesson}/regradings
regrader POST classes/{class}/assignments/{lesson}/regradings/{errand=regrading}
teachers GET classes/{class}/assignments/{lesson}/exercises/{exercise}/members/{member}
teachers GET classes/{class}/assignments/{lesson}/exercises/{exercise}/failures
teachers GET classes/{class}/submissions/{id}
teachers GET classes/{class}/gradebook
teachers GET classes/{class}/gradebook.csv
writers GET shelf
writers POST shelf {"from":"blank","title":"New"}
writers POST imports zip
authors GET shelf/{lesson}
authors DELETE shelf/{lesson=unpublished}
writers GET shelf/{lesson=built-in}/archive
in-full GET shelf/{lesson}/archive
authors PUT shelf/{lesson}/archive?revision=1 zip
authors POST shelf/{lesson}/edits {"revision":1,"edits":[]}
authors GET shelf/{lesson}/history
authors GET shelf/{lesson=unpublished}/history/{revision}
draft-exporters GET shelf/{lesson=unpublished}/archive?revision=1
authors POST shelf/{lesson}/preview {"path":"a/task.md","text":"# A"}
authors POST shelf/{lesson}/publication {"revision":1}
authors PUT shelf/{lesson}/withdrawal {"withdrawn":true}
authors POST shelf/{lesson}/authors {"username":"stranger"}
authors DELETE shelf/{lesson}/authors/{person}
publisher GET errands/{errand=publication}
regrader-alone GET errands/{errand=regrading}
"##;

/// Requests that must work for nobody.
const REFUSED: &str = r##"
no-one POST links/purpose {"secret":"{lapsed}"}
no-one POST links/reset {"secret":"{lapsed}","password":"{password}"}
"##;

pub struct Route {
    pub rule: Rule,
    pub method: &'static str,
    pub path: &'static str,
    body: &'static str,
}

pub fn routes() -> impl Iterator<Item = Route> {
    parsed(ROUTES)
}

fn parsed(rows: &'static str) -> impl Iterator<Item = Route> {
    rows.trim().lines().map(|line| {
        let mut words = line.splitn(4, ' ');
        let mut word = || words.next().unwrap_or_default();
        Route { rule: rule(word()), method: word(), path: word(), body: word() }
    })
}

impl Route {
    /// As the description has it.
    pub fn template(&self) -> String {
        let steps = self.path.split('?').next().unwrap().split('/');
        let steps = steps
            .map(|step| step.split_once('=').map_or(step.to_owned(), |it| format!("{}}}", it.0)));
        format!("/api/{}", steps.collect::<Vec<_>>().join("/"))
    }
}

#[test]
fn every_route_has_a_rule_and_its_description_states_it() {
    let database = Database::sqlite();
    let description = database.serve(&[LESSONS]).client().read("openapi.json");
    let mut described = BTreeSet::new();
    for (path, item) in description["paths"].as_object().unwrap() {
        let methods = item.as_object().unwrap().keys().filter(|key| *key != "parameters");
        described.extend(methods.map(|method| format!("{method} {path}")));
    }
    let ruled: BTreeSet<_> =
        routes().map(|it| format!("{} {}", it.method.to_lowercase(), it.template())).collect();
    assert_eq!(described.symmetric_difference(&ruled).collect::<Vec<_>>(), [""; 0]);
    for route in routes() {
        let operation = &description["paths"][route.template()][route.method.to_lowercase()];
        assert_eq!(operation["security"], route.rule.security, "{} {}", route.method, route.path);
    }
    for reference in description.to_string().split("\"#/components/schemas/").skip(1) {
        let name = reference.split('"').next().unwrap();
        assert!(description["components"]["schemas"][name].is_object(), "{name} is not described");
    }
}

/// A route that went round the description would go round the rules too.
#[test]
fn the_only_routes_outside_the_description_are_public_and_hold_no_data() {
    let mut found = BTreeSet::new();
    for entry in walkdir::WalkDir::new(concat!(env!("CARGO_MANIFEST_DIR"), "/src")) {
        let source = std::fs::read_to_string(entry.unwrap().path()).unwrap_or_default();
        for call in [".route(", ".route_service(", ".nest(", ".nest_service("] {
            let paths = source.split(call).skip(1).map(|rest| rest.split(',').next().unwrap());
            found.extend(paths.map(|path| path.trim().trim_matches('"').to_owned()));
        }
    }
    assert_eq!(Vec::from_iter(found), ["/api/openapi.json", "/healthz", "/metrics", "/readyz"]);
}

pub struct World {
    pub school: School,
    pub actors: BTreeMap<&'static str, Client>,
    values: BTreeMap<&'static str, String>,
}

pub fn world(mut school: School) -> World {
    let (class, lesson, mut teacher) =
        (school.class.clone(), school.own_lesson(), school.teacher.clone());
    let [colleague, mut coauthor, mut stranger] =
        ["colleague", "coauthor", "stranger"].map(|it| school.instructor(it));
    let (mut student, mut guest) = (school.student("student"), school.server.client());
    let unpublished =
        text(&teacher.ok("POST", "shelf", json!({ "from": "blank", "title": "A" }))["id"]);
    teacher.rewrite(&unpublished, "lesson.md", "# A", "# B");
    teacher.ok("POST", &format!("{class}/instructors"), json!({ "username": "colleague" }));
    for lesson in [&lesson, &unpublished] {
        teacher.ok("POST", &format!("shelf/{lesson}/authors"), json!({ "username": "coauthor" }));
    }
    let other =
        format!("classes/{}", stranger.ok("POST", "classes", json!({ "name": "Other" }))["id"]);
    let (mut shared, shared_seat) = (school.student("shared"), school.member("shared"));
    let lapsed = teacher.ok("POST", &format!("{class}/members/{shared_seat}/reset"), Value::Null);
    shared.ok("POST", "memberships", json!({ "code": stranger.read(&other)["code"] }));
    school.assign(&lesson, json!({}));
    guest.grade(COLOUR, &choice(0));
    let submission = student.submit(&format!("{lesson}/colour"), &choice(1));
    student.graded(submission);
    let [regrading, publication] = [
        teacher.ok("POST", &format!("{class}/assignments/{lesson}/regradings"), Value::Null),
        teacher.ok("POST", &format!("shelf/{lesson}/publication"), json!({ "revision": 1 })),
    ];
    teacher.concluded(&regrading);
    teacher.concluded(&publication);
    let bearer = |owner: &mut Client| {
        let token = text(&owner.ok("POST", "me/tokens", json!({ "name": "git" }))["secret"]);
        let mut client = Client::new(&owner.url);
        client.headers.insert("authorization", format!("Bearer {token}"));
        client
    };
    let (token, foreign_token) = (bearer(&mut teacher), bearer(&mut stranger));
    let reset = format!("people/{}/reset", school.outsider("spare").read("me")["account"]["id"]);
    let values = [
        ("built-in", "trial".to_owned()),
        ("draft", format!("{lesson}.draft")),
        ("lesson", lesson),
        ("unpublished", unpublished),
        ("revision", "1".to_owned()),
        ("exercise", "colour".to_owned()),
        ("id", submission.to_string()),
        ("password", PASSWORD.to_owned()),
        (
            "invitation",
            text(&school.administrator.ok("POST", "invitations", Value::Null)["secret"]),
        ),
        ("digest", text(&school.administrator.read("invitations")[0]["digest"])),
        ("reset", text(&school.administrator.ok("POST", &reset, Value::Null)["secret"])),
        ("token", teacher.read("me/tokens")[0]["id"].to_string()),
        ("person", coauthor.read("me")["account"]["id"].to_string()),
        ("code", school.code.clone()),
        ("class", class.replace("classes/", "")),
        ("member", school.member("student").to_string()),
        ("shared", shared_seat.to_string()),
        ("lapsed", text(&lapsed["secret"])),
        ("regrading", regrading["id"].to_string()),
        ("publication", publication["id"].to_string()),
    ];
    let actors = [
        ("nobody", school.server.client()),
        ("guest", guest),
        ("student", student),
        ("outsider", school.outsider("outsider")),
        ("teacher", teacher),
        ("colleague", colleague),
        ("coauthor", coauthor),
        ("stranger", stranger),
        ("admin", school.administrator.clone()),
        ("token", token),
        ("foreign-token", foreign_token),
        ("admin-token", bearer(&mut school.administrator)),
    ];
    World { school, actors: actors.into(), values: values.into() }
}

impl World {
    /// The path and body to send.
    pub fn request(&self, route: &Route) -> (String, Vec<u8>) {
        let body = match route.body {
            "zip" => self.school.teacher.clone().get("/api/shelf/trial/archive").body,
            body => self.filled(body).into(),
        };
        (format!("/api/{}", self.filled(route.path)), body)
    }

    fn filled(&self, template: &str) -> String {
        self.values.iter().fold(template.to_owned(), |text, (name, value)| {
            let forms = ["", "lesson=", "errand=", "member="]
                .map(|parameter| format!("{{{parameter}{name}}}"));
            forms.iter().fold(text, |text, form| text.replace(form, value))
        })
    }
}

/// Statements that copy every table aside, and that put it back.
fn snapshot() -> (String, String) {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/migrations")).unwrap();
    let schema: String =
        folder.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect();
    let tables =
        || schema.lines().filter_map(|line| line.strip_prefix("CREATE TABLE ")?.split(' ').next());
    let keep = tables().map(|it| format!("CREATE TABLE kept_{it} AS SELECT * FROM {it};"));
    let restore: String = tables()
        .map(|it| format!("DELETE FROM {it}; INSERT INTO {it} SELECT * FROM kept_{it};"))
        .collect();
    (
        keep.collect(),
        format!(
            "PRAGMA foreign_keys = OFF; PRAGMA synchronous = OFF; BEGIN IMMEDIATE; {restore} COMMIT;"
        ),
    )
}

#[test]
fn every_route_serves_whom_its_rule_admits_and_nobody_else() {
    let database = Database::sqlite();
    let (world, (keep, restore)) = (world(School::open(&database)), snapshot());
    database.execute(&keep);
    let mut faults = Vec::new();
    for route in routes().chain(parsed(REFUSED)) {
        let (path, body) = world.request(&route);
        for (at, (name, actor)) in world.actors.iter().enumerate() {
            let mut actor = actor.clone();
            // Each from an address of their own, to stay under the limits on signing in.
            actor.headers.insert("x-forwarded-for", format!("192.0.2.{at}"));
            let response = actor.send(route.method, &path, &body).unwrap();
            let is_admitted = route.rule.admits.split(' ').any(|it| it == *name);
            match (is_admitted, response.status) {
                (true, 200..300) | (false, 401 | 403 | 404 | 409) => {}
                (_, status) => faults.push(format!(
                    "{name}: {} {}: {status} {}",
                    route.method,
                    route.path,
                    response.text()
                )),
            }
            if response.status < 300 && route.method != "GET" {
                if path.ends_with("/publication") || path.ends_with("/regradings") {
                    actor.concluded(&response.json(200));
                }
                database.execute(&restore);
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
