//! Settings, logs, metrics and outages.

use crate::school::{Calls, School, sign_up_form};
use crate::support::{Client, Database, Process, cobegin, eventually, on_both_databases};
use crate::trial::*;
use serde_json::{Value, json};
use std::process::Command;

on_both_databases!(
    processes_can_start_together,
    logs_and_metrics_tell_no_secret,
    a_server_is_ready_only_while_writes_commit,
    work_that_a_kill_interrupted_can_be_retried_at_once,
);

fn processes_can_start_together(database: &Database) {
    std::thread::scope(|scope| {
        let servers = [(); 3].map(|()| scope.spawn(|| database.serve(&[LESSONS])));
        let servers = servers.map(|it| it.join().unwrap());
        let mut student = servers[0].client();
        let id = student.submit(COLOUR, &choice(0));
        student.url = servers[2].url.clone();
        assert_eq!(student.graded(id)["grade"]["outcome"], "passed");
    });
}

fn logs_and_metrics_tell_no_secret(database: &Database) {
    let mut command = cobegin(&[LESSONS]);
    command.env("COBEGIN_DATABASE", database.url.replace("cobegin@", "cobegin:secret@")).envs([
        ("COBEGIN_LISTEN", "127.0.0.1:0"),
        ("COBEGIN_METRICS", "127.0.0.1:0"),
        ("COBEGIN_LOG", "debug"),
        ("COBEGIN_LOG_JSON", "true"),
    ]);
    let mut server = Process::start(&mut command);
    let mut student = server.client();
    student.grade(COUNT, &write("{ secret }", "", ""));
    student.get("/join/secret?token=secret");
    assert!(!student.get("/metrics").text().contains("cobegin_jobs"));
    let mut scraper = Client::new(&server.link_in("Metrics"));
    let metrics = eventually(|| Some(scraper.get("").text()).filter(|it| it.contains("failed")));
    assert!(metrics.contains("cobegin_grades_total{outcome=\"failed\"} 1\n"), "{metrics}");
    assert!(metrics.contains("cobegin_jobs{lane=\"quick\"} 0\n"), "{metrics}");
    assert!(metrics.contains("route=\"/api/submissions/{id}\",status=\"200\""), "{metrics}");
    assert!(server.terminate().success());

    let log = server.log();
    let lines: Vec<Value> = log.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(lines.iter().any(|line| line["message"] == "graded" && line["exercise"] == "count"));
    assert_eq!(lines.last().unwrap()["message"], "stopped");
    for secret in student.cookies.values().map(String::as_str).chain(["secret"]) {
        assert!(!log.contains(secret) && !metrics.contains(secret), "{log}{metrics}");
    }
}

fn a_server_is_ready_only_while_writes_commit(database: &Database) {
    let server = database.serve(&[LESSONS]);
    let status = |path| server.client().get(path).status;
    assert_eq!(status("/readyz"), 200);
    // Reading goes on, as it does beside any transaction that has been left open.
    let meanwhile = || ["/healthz", "/api/lessons/trial", "/readyz"].map(status);
    assert_eq!(database.holding("UPDATE readiness SET checks = 0", meanwhile), [200, 200, 503]);
    eventually(|| (status("/readyz") == 200).then_some(()));
}

fn work_that_a_kill_interrupted_can_be_retried_at_once(database: &Database) {
    let mut school = School::open(database);
    let (id, mut teacher) = (school.own_lesson(), school.teacher.clone());
    let (reference, endless) = ("count/right/reference.pas", "while k >= 0 do k := k + 1; wait(");
    teacher.rewrite(&id, reference, "var ", "var k: integer; ");
    teacher.rewrite(&id, reference, "wait(", endless);
    let path = format!("shelf/{id}/publication");
    let revision =
        json!({ "revision": teacher.read(&format!("shelf/{id}"))["lesson"]["revision"] });
    let lost = [(); 3].map(|()| teacher.ok("POST", &path, revision.clone()));
    assert_eq!(teacher.refusal("POST", &path, revision), "errand-too-many");

    drop(school);
    let successor = database.serve(&[LESSONS]);
    teacher.url.clone_from(&successor.url);
    // However lately they were heard of.
    database.execute("UPDATE errands SET heard_at = heard_at + 600000");
    teacher.rewrite(&id, reference, endless, "wait(");
    assert_eq!(teacher.publish(&id)["version"], 2);
    database.execute("UPDATE errands SET heard_at = heard_at - 604000");
    assert_eq!(
        teacher.read(&format!("errands/{}", lost[2]["id"]))["conclusion"]["kind"],
        "interrupted"
    );
}

#[test]
fn links_name_the_public_address() {
    let database = Database::sqlite();
    let mut server = database.serve(&[LESSONS, "--url=https://cobegin.example.edu/"]);
    let link = server.link_in("no administrator");
    let secret = link.strip_prefix("https://cobegin.example.edu/welcome#").unwrap();
    server.client().ok("POST", "accounts", sign_up_form("ada", Some(secret)));
    let mut reset = database.command(&["users", "reset", "ada"]);
    let said = reset.env("COBEGIN_URL", "https://cobegin.example.edu").output().unwrap().stdout;
    assert!(String::from_utf8(said).unwrap().contains("https://cobegin.example.edu/welcome#"));
    for wrong in ["--url=cobegin.example.edu", "--url=https://", "--url=https://a.example/#b"] {
        let output = database.run(&["serve", "--listen=127.0.0.1:0", wrong]);
        assert!(String::from_utf8(output.stderr).unwrap().contains("it must"), "{wrong}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_hall_that_signs_up_at_once_takes_little_memory() {
    let database = Database::sqlite();
    let server = database.serve(&[LESSONS]);
    let peak_mib = || {
        let status = std::fs::read_to_string(format!("/proc/{}/status", server.id())).unwrap();
        let figure = status.split("VmHWM:").nth(1).unwrap().split_whitespace().next().unwrap();
        figure.parse::<u64>().unwrap() >> 10
    };
    let before = peak_mib();
    std::thread::scope(|scope| {
        for number in 0..100 {
            let (mut client, form) =
                (server.client(), sign_up_form(&format!("user{number}"), None));
            scope.spawn(move || client.ok("POST", "accounts", form));
        }
    });
    println!("{before} MiB, then {} MiB", peak_mib());
    assert!(peak_mib() - before < 120, "from {before} MiB to {} MiB", peak_mib());
}

#[test]
fn a_bad_address_is_explained_without_its_password() {
    let folder = tempfile::tempdir().unwrap();
    let absent = format!("postgres://me:secret@localhost/x?host={}", folder.path().display());
    for (url, reason) in [("mysql://me:secret@localhost/x", "takes"), (&absent, "Cannot open")] {
        let output = cobegin(&["worker", LESSONS, "--database", url]).output().unwrap();
        let said = String::from_utf8_lossy(&output.stderr);
        assert!(said.contains(reason) && !said.contains("secret"), "{said}");
        assert_eq!(output.status.code(), Some(2));
    }
}

#[test]
fn only_its_owner_can_read_a_new_database() {
    use std::os::unix::fs::PermissionsExt;

    let database = Database::sqlite();
    let _server = database.serve(&[LESSONS]);
    let file = database.folder.path().join("cobegin.db").metadata().unwrap();
    assert_eq!(file.permissions().mode() & 0o777, 0o600);
}

#[test]
fn a_lost_database_is_found_again() {
    let database = Database::postgres();
    let server = database.serve(&[LESSONS]);
    let mut student = server.client();
    let earlier = student.submit(COUNT, &racy());
    database.crash();
    let refusal =
        student.post(&Client::submissions(COUNT), &json!({ "answer": right() })).json(503);
    assert!(refusal["error"].to_string().contains("database"));
    assert_eq!((student.get("/healthz").status, student.get("/readyz").status), (200, 503));

    database.start();
    eventually(|| (student.get("/readyz").status == 200).then_some(()));
    assert_eq!(student.grade(COUNT, &right())["outcome"], "passed");
    assert_eq!(student.graded(earlier)["grade"]["outcome"], "failed");
}

/// A limit on the size of files stands in for the disk, since a test cannot mount one.
#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_refuses_clearly_and_recovers() {
    use rustix::process::{Pid, Resource, Rlimit, prlimit};

    let database = Database::sqlite();
    let mut command = Command::new("sh");
    command.args(["-c", "trap '' XFSZ; exec \"$@\"", "sh", env!("CARGO_BIN_EXE_cobegin"), LESSONS]);
    let server =
        Process::start(command.args(["--listen=127.0.0.1:0", "--database", &database.url]));
    let limit = |current| {
        let limit = Rlimit { current, maximum: None };
        prlimit(Pid::from_raw(server.id() as i32), Resource::Fsize, limit).unwrap();
    };
    let mut student = server.client();
    student.grade(COUNT, &racy());

    limit(Some(0));
    let refusal =
        student.post(&Client::submissions(COUNT), &json!({ "answer": right() })).json(503);
    assert!(refusal["error"].to_string().contains("disk"), "{refusal}");
    assert_eq!(student.get(&Client::submissions(COUNT)).json(200).as_array().unwrap().len(), 1);
    assert_eq!(student.get("/readyz").status, 503);

    limit(None);
    assert_eq!(student.grade(COUNT, &right())["outcome"], "passed");
    assert_eq!(database.number("SELECT COUNT(*) FROM submissions"), 2);
}
