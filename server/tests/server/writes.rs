//! Every route that writes, with its connection dropped, and sent twice at once.
//!
//! The requests are the rows of `ROUTES` in `roles.rs`, so a new route needs nothing here. Each trial
//! starts from the same small school, and is judged through a second connection to the database.
//! `COBEGIN_DROPS=1000` drops every route 1,000 times, where the default is 1,000 in all.

use crate::roles::{World, routes, world};
use crate::school::{Calls, School};
use crate::support::{Client, Contents, Database, Inspector, eventually, on_both_databases};
use crate::trial::*;
use serde_json::json;
use std::collections::BTreeSet;
use std::io::{Read, Write};
use std::sync::Barrier;
use std::time::Instant;

const DROPS: usize = 1000;

on_both_databases!(
    a_dropped_request_is_done_wholly_or_not_at_all,
    a_request_sent_twice_at_once_does_no_more_than_twice_in_a_row,
);

struct Request {
    name: String,
    sender: Client,
    method: &'static str,
    path: String,
    body: Vec<u8>,
}

impl Request {
    /// From a new address each time, to stay under the limits on signing in.
    fn sender(&self) -> Client {
        let mut sender = self.sender.clone();
        let address = format!("2001:db8:{:x}:{:x}::1", fastrand::u16(..), fastrand::u16(..));
        sender.headers.insert("x-forwarded-for", address);
        sender
    }

    fn send(&self) -> u16 {
        self.sender().send(self.method, &self.path, &self.body).unwrap().status
    }
}

/// Each row as someone with an account, and also as a newcomer where the route admits one.
fn requests(world: &World) -> Vec<Request> {
    let rows = || routes().filter(|route| route.method != "GET");
    let description = world.school.server.client().read("openapi.json");
    for (path, item) in description["paths"].as_object().unwrap() {
        for method in ["POST", "PUT", "PATCH", "DELETE"] {
            let has_row = rows().any(|row| row.method == method && row.template() == *path);
            let is_described = item.get(method.to_lowercase()).is_some();
            assert_eq!(has_row, is_described, "{method} {path} needs a row in roles.rs");
        }
    }
    let mut requests = Vec::new();
    for row in rows() {
        let admitted = || row.rule.admits.split(' ');
        let usual =
            ["student", "teacher", "admin"].into_iter().find(|it| admitted().any(|a| a == *it));
        let newcomer = admitted().find(|it| *it == "nobody");
        for actor in BTreeSet::from_iter(usual.or(admitted().next()).into_iter().chain(newcomer)) {
            let (name, sender) =
                (format!("{actor}: {} {}", row.method, row.path), &world.actors[actor]);
            let (path, body) = world.request(&row);
            requests.push(Request { name, sender: sender.clone(), method: row.method, path, body });
        }
    }
    requests
}

struct Trial {
    world: World,
    inspector: Inspector,
    metrics: Client,
    /// Has no part in any request.
    bystander: Client,
}

impl Trial {
    fn new(database: &Database) -> Self {
        let mut server = database.serve(&[LESSONS, "--metrics=127.0.0.1:0", "--log=warn"]);
        let metrics = Client::new(&server.link_in("Metrics"));
        let world = world(School::on(server));
        let bystander = world.school.outsider("bystander");
        Self { world, inspector: Inspector::new(database), metrics, bystander }
    }

    /// What the database holds once the server has nothing left to do. It is then put back.
    fn outcome(&mut self) -> Contents {
        // Connections are accepted in order, so after this the server knows of all earlier ones.
        self.bystander.ok("PUT", "me/name", json!({ "name": "Renamed" }));
        let renamed = "SELECT COUNT(*) FROM accounts WHERE name = 'Renamed'";
        assert_eq!(self.inspector.number(renamed), 1, "an acknowledged write was not committed");
        let unfinished = "SELECT (SELECT COUNT(*) FROM jobs)
            + (SELECT COUNT(*) FROM errands WHERE conclusion IS NULL)";
        eventually(|| {
            let is_quiet = self.metrics.get("").text().contains("cobegin_connections 0\n");
            (is_quiet && self.inspector.number(unfinished) == 0).then_some(())
        });
        let contents = self.inspector.contents();
        self.inspector.restore();
        contents
    }

    fn end(mut self, database: &Database) {
        if database.is_postgres() {
            let open = "SELECT COUNT(*) FROM pg_stat_activity WHERE state LIKE 'idle in trans%'";
            eventually(|| (self.inspector.number(open) == 0).then_some(()));
        }
        assert_eq!(self.bystander.get("/readyz").status, 200);
        assert_eq!(self.bystander.grade(COUNT, &right())["outcome"], "passed");
        let log = self.world.school.server.log();
        assert!(!log.contains("ERROR") && !log.contains("panicked"), "{log}");
    }
}

/// The columns whose values differ in number, or differ at all without being `varying`.
fn differences(one: &Contents, other: &Contents, varying: &BTreeSet<String>) -> BTreeSet<String> {
    let differs = |column: &&String| match (one.get(*column), other.get(*column)) {
        (Some(one), Some(other)) if varying.contains(*column) => {
            !one.iter().map(Option::is_some).eq(other.iter().map(Option::is_some))
        }
        (one, other) => one != other,
    };
    one.keys().chain(other.keys()).filter(differs).cloned().collect()
}

fn a_dropped_request_is_done_wholly_or_not_at_all(database: &Database) {
    let mut trial = Trial::new(database);
    let (requests, untouched) = (requests(&trial.world), trial.outcome());
    let each = std::env::var("COBEGIN_DROPS").map(|drops| drops.parse().unwrap());
    let each = each.unwrap_or(DROPS.div_ceil(requests.len()));
    let mut complete = |request: &Request| {
        let start = Instant::now();
        assert!(request.send() < 300, "{}", request.name);
        (start.elapsed(), trial.outcome())
    };
    let completed: Vec<_> = requests.iter().map(|it| [complete(it), complete(it)]).collect();
    let (mut carried_out, mut left_undone) = (0, 0);
    for (request, [(first, done), (second, done_again)]) in requests.iter().zip(completed) {
        // Times, ids and secrets are never the same twice.
        let varying = differences(&done, &done_again, &BTreeSet::new());
        for _ in 0..each {
            let sender = request.sender();
            let bytes = sender.bytes_of(request.method, &request.path, &request.body);
            let sent =
                if fastrand::u8(..10) == 0 { fastrand::usize(..bytes.len()) } else { bytes.len() };
            let delay = first.min(second).mul_f64(fastrand::f64());
            let mut stream = sender.connect();
            stream.write_all(&bytes[..sent]).unwrap();
            std::thread::sleep(delay);
            let mut status = [0; b"HTTP/1.1 2".len()];
            stream.set_nonblocking(true).unwrap();
            let was_acknowledged = stream.read(&mut status).is_ok() && status.ends_with(b" 2");
            drop(stream);

            let outcome = trial.outcome();
            let missing = differences(&outcome, &done, &varying);
            let written = differences(&outcome, &untouched, &BTreeSet::new());
            assert!(
                missing.is_empty() || (written.is_empty() && !was_acknowledged),
                "{}, dropped after {sent} bytes and {delay:?}, wrote {written:?} but not {missing:?}",
                request.name
            );
            carried_out += usize::from(!written.is_empty() && !was_acknowledged);
            left_undone += usize::from(!missing.is_empty());
        }
    }
    println!(
        "{} requests, each dropped {each} times: {carried_out} went on unheard, {left_undone} never began",
        requests.len()
    );
    assert!(carried_out > 0 && left_undone > 0, "the drops all came too early, or all too late");
    trial.end(database);
}

fn a_request_sent_twice_at_once_does_no_more_than_twice_in_a_row(database: &Database) {
    let mut trial = Trial::new(database);
    let mut faults = BTreeSet::new();
    // Two who sign in at once may each get a session, where the second would have ended the first's.
    let rows = |contents: Contents| -> Vec<_> {
        let counts = contents.into_iter().map(|(column, values)| (column, values.len()));
        counts.filter(|(column, _)| !column.starts_with("sessions.")).collect()
    };
    for request in requests(&trial.world) {
        let in_a_row = [request.send(), request.send()];
        let expected = rows(trial.outcome());
        for _ in 0..3 {
            let together = Barrier::new(2);
            let send = || (together.wait(), request.send()).1;
            let at_once = std::thread::scope(|scope| {
                [scope.spawn(send), scope.spawn(send)].map(|it| it.join().unwrap())
            });
            let mut found = rows(trial.outcome());
            let is_same = found == expected;
            found.retain(|count| !expected.contains(count));
            let is_served = at_once.iter().any(|it| *it < 300);
            if !is_same || !is_served || at_once.iter().chain(&in_a_row).any(|it| *it >= 500) {
                let name = &request.name;
                faults.insert(format!(
                    "{name}: {in_a_row:?} in a row, {at_once:?} at once, {found:?}"
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
    trial.end(database);
}
