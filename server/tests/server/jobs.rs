//! The queue: shared by processes, fair to users, and proof against crashes.

use crate::school::School;
use crate::support::{Client, Database, Process, eventually, on_both_databases};
use crate::trial::*;
use cobegin::store::{Lane, Place, Store, Verdict};
use rustix::process::{Pid, Signal, kill_process};
use serde_json::json;

const NO_GRADERS: &str = "--graders=0";

on_both_databases!(
    a_worker_grades_what_a_server_stored,
    a_flood_holds_one_grader,
    class_members_go_before_guests,
    a_job_whose_lesson_cannot_be_read_is_given_up,
    no_other_version_or_format_stands_in,
    only_the_latest_claim_counts,
    a_runaway_does_not_hold_up_others,
    a_job_that_kills_graders_is_given_up,
    a_job_that_kills_workers_is_given_up,
    stopping_puts_jobs_back,
    two_guests_cannot_hold_the_slow_lane_against_a_member,
    a_users_second_heavy_job_waits_for_other_users_first,
);

fn a_worker_grades_what_a_server_stored(database: &Database) {
    let server = database.serve(&[LESSONS, NO_GRADERS]);
    let mut students = [(); 3].map(|()| server.client());
    let ids = students.each_mut().map(|student| student.submit(COUNT, &right()));
    assert_eq!(students[2].get(&format!("/api/submissions/{}", ids[2])).json(200)["ahead"], 2);

    let mut worker = database.worker(&[LESSONS, "--graders=1", "--metrics=127.0.0.1:0"]);
    for (student, id) in students.iter_mut().zip(ids) {
        assert_eq!(student.graded(id)["grade"]["outcome"], "passed");
    }
    let metrics = Client::new(&worker.link_in("Metrics")).get("").text();
    assert!(metrics.contains("cobegin_grades_reused_total 2\n"), "{metrics}");
}

#[tokio::main(flavor = "current_thread")]
async fn with_store(database: &Database, test: impl AsyncFnOnce(&Store)) {
    let place = Place::new(database.folder.path(), Some(&database.url)).unwrap();
    let store = Store::open(&place).await.unwrap();
    test(&store).await;
    store.close().await;
}

fn a_flood_holds_one_grader(database: &Database) {
    let server = database.serve(&[LESSONS, NO_GRADERS]);
    let (mut flooder, mut other) = (server.client(), server.client());
    let flood = [(); 5].map(|()| flooder.submit(COUNT, &racy()));
    let refusal = flooder.post(&Client::submissions(COUNT), &json!({ "answer": racy() })).json(429);
    assert!(refusal["error"].to_string().contains("still being graded"));
    let later = other.submit(COUNT, &right());

    let hold =
        format!("UPDATE jobs SET leased_until = {} WHERE submission_id = {}", i64::MAX, flood[0]);
    database.execute(&hold);
    with_store(database, async |store| {
        assert_eq!(store.claim(Lane::Quick).await.unwrap().unwrap().id, later);
    });
}

fn class_members_go_before_guests(database: &Database) {
    let mut member = School::open(database).student("ada");
    let server = database.serve(&[LESSONS, NO_GRADERS]);
    server.client().submit(COUNT, &right());
    member.url = server.url.clone();
    let id = member.submit(COUNT, &right());
    with_store(database, async |store| {
        assert_eq!(store.claim(Lane::Quick).await.unwrap().unwrap().id, id);
    });
}

fn a_job_whose_lesson_cannot_be_read_is_given_up(database: &Database) {
    let server = database.serve(&[LESSONS, NO_GRADERS]);
    server.client().submit(COUNT, &right());
    database.execute(
        "UPDATE submissions SET lesson_version = 'torn';
        UPDATE lesson_versions SET digest = 'torn', files = substr(files, 1, 9)",
    );
    let _worker = database.worker(&[LESSONS]);
    let given_up = "SELECT COUNT(*) FROM submissions WHERE outcome = 'ungraded'";
    eventually(|| (database.number(given_up) == 1).then_some(()));
}

fn no_other_version_or_format_stands_in(database: &Database) {
    let server = database.serve(&[LESSONS, NO_GRADERS]);
    let mut student = server.client();
    let unknown = json!({ "version": "unknown", "answer": choice(0) });
    let refusal = student.post(&Client::submissions(COLOUR), &unknown).json(409);
    assert_eq!(refusal["message"]["id"], "api-lesson-changed");

    let [lost, later] = [(); 2].map(|()| student.submit(COLOUR, &choice(0)));
    database.execute(&format!(
        r#"UPDATE submissions SET lesson_version = 'lost' WHERE id = {lost};
        UPDATE submissions SET answer = replace(answer, '"format":1', '"format":2') WHERE id = {later}"#
    ));
    let _worker = database.worker(&[LESSONS]);
    eventually(|| (database.number("SELECT COUNT(*) FROM jobs") == 0).then_some(()));
    let given_up = "SELECT COUNT(*) FROM submissions WHERE outcome = 'ungraded' AND grader IS NULL";
    assert_eq!(database.number(given_up), 2);
}

fn only_the_latest_claim_counts(database: &Database) {
    let server = database.serve(&[LESSONS, NO_GRADERS]);
    server.client().submit(COUNT, &right());
    with_store(database, async |store| {
        let forgotten = store.claim(Lane::Quick).await.unwrap().unwrap();
        let latest = loop {
            tokio::time::sleep(std::time::Duration::from_millis(200)).await;
            if let Some(job) = store.claim(Lane::Quick).await.unwrap() {
                break job;
            }
        };
        let grade = lessons::Grade::ungraded(interpreter::message!("grade-crashed"));
        let verdict = Verdict { grade, grader: None, fingerprint: None };
        assert!(!store.renew(&forgotten).await.unwrap());
        assert!(!store.finish(&forgotten, &verdict).await.unwrap());
        assert!(store.finish(&latest, &verdict).await.unwrap());
        assert!(!store.finish(&latest, &verdict).await.unwrap());
    });
}

/// The grader that works on a runaway, which never gets far since it is frozen.
fn frozen_slow_grader(database: &Database, server: &Process) -> Pid {
    eventually(|| {
        let held = database.number("SELECT COUNT(*) FROM jobs WHERE lane > 0 AND leased_until > 0");
        let child = server.children().pop().filter(|_| held == 1)?;
        let child = Pid::from_raw(child as i32)?;
        kill_process(child, Signal::STOP).ok().map(|()| child)
    })
}

fn a_runaway_does_not_hold_up_others(database: &Database) {
    let server = database.serve(&[LESSONS, "--graders=1"]);
    let mut hog = server.client();
    let id = hog.submit(COUNT, &runaway());
    let grader = frozen_slow_grader(database, &server);
    assert_eq!(server.client().grade(COLOUR, &choice(0))["outcome"], "passed");
    kill_process(grader, Signal::CONT).unwrap();
    assert_eq!(hog.graded(id)["grade"]["summary"]["id"], "grade-inconclusive");
    assert_eq!(hog.get("/api/progress").json(200), json!([]));
}

fn a_job_that_kills_graders_is_given_up(database: &Database) {
    let server = database.serve(&[LESSONS, "--graders=1"]);
    let mut student = server.client();
    let path = format!("/api/submissions/{}", student.submit(COUNT, &runaway()));
    let grade = eventually(|| {
        for child in server.children() {
            kill_process(Pid::from_raw(child as i32)?, Signal::KILL).ok();
        }
        Some(student.get(&path).json(200)["grade"].take()).filter(|grade| !grade.is_null())
    });
    assert_eq!(grade["summary"]["id"], "grade-crashed");
    assert_eq!(server.log().matches("a grader died").count(), 3);
    assert_eq!(database.number("SELECT COUNT(fingerprint) FROM submissions"), 0);
    assert_eq!(student.grade(COUNT, &right())["outcome"], "passed");
}

fn a_job_that_kills_workers_is_given_up(database: &Database) {
    let server = database.serve(&[LESSONS, NO_GRADERS]);
    let mut student = server.client();
    let id = student.submit(COUNT, &right());
    database.execute("UPDATE jobs SET leased_until = 1, lapses = 24");
    let _worker = database.worker(&[LESSONS]);
    assert_eq!(student.graded(id)["grade"]["summary"]["id"], "grade-crashed");
}

fn stopping_puts_jobs_back(database: &Database) {
    let mut server = database.serve(&[LESSONS, "--graders=1"]);
    server.client().submit(COUNT, &runaway());
    frozen_slow_grader(database, &server);
    assert!(server.terminate().success());
    assert_eq!(
        database.number("SELECT COUNT(*) FROM jobs WHERE leased_until = 0 AND crashes = 0"),
        1
    );
}

/// Keeps a job from every grader, or lets it go again.
fn set_held(database: &Database, id: i64, is_held: bool) {
    let until = if is_held { i64::MAX } else { 0 };
    database.execute(&format!("UPDATE jobs SET leased_until = {until} WHERE submission_id = {id}"));
}

fn two_guests_cannot_hold_the_slow_lane_against_a_member(database: &Database) {
    let school = School::on(database.serve(&[LESSONS, NO_GRADERS]));
    for _ in 0..2 {
        school.server.client().submit(COUNT, &runaway());
    }
    let mut member = school.student("ada");
    let id = member.submit(COUNT, &right());
    database.execute("UPDATE jobs SET lane = 2");
    set_held(database, id, true);
    let worker = database.worker(&[LESSONS, "--graders=2"]);
    // Frozen, they would never end by themselves.
    for child in eventually(|| Some(worker.children()).filter(|it| it.len() == 2)) {
        kill_process(Pid::from_raw(child as i32).unwrap(), Signal::STOP).unwrap();
    }
    set_held(database, id, false);
    assert_eq!(member.graded(id)["grade"]["outcome"], "passed");
    assert_eq!(database.number("SELECT COUNT(*) FROM jobs WHERE crashes = 0"), 2);
    // Whichever it left frozen cannot see its parent go.
    assert!({ worker }.terminate().success());
}

fn a_users_second_heavy_job_waits_for_other_users_first(database: &Database) {
    let server = database.serve(&[LESSONS, NO_GRADERS]);
    let (mut flooder, mut other) = (server.client(), server.client());
    let [first, second] = [(); 2].map(|()| flooder.submit(COUNT, &racy()));
    let later = other.submit(COUNT, &right());
    database.execute("UPDATE submissions SET submitted_at = id");
    with_store(database, async |store| {
        while let Some(job) = store.claim(Lane::Quick).await.unwrap() {
            store.move_job(&job, Lane::Middle).await.unwrap().unwrap();
            store.release(&job, Lane::Middle, false).await.unwrap();
        }
        let mut order = Vec::new();
        while let Some(job) = store.claim(Lane::Middle).await.unwrap() {
            store.release(&job, Lane::Slow, false).await.unwrap();
            order.push(job.id);
        }
        assert_eq!(order, [first, later, second]);
    });
}

/// The first letter of a process's state, unless it has gone.
fn state(process: u32) -> Option<char> {
    let ps =
        std::process::Command::new("ps").args(["-o", "stat=", "-p", &process.to_string()]).output();
    String::from_utf8(ps.unwrap().stdout).unwrap().trim().chars().next().filter(|it| *it != 'Z')
}

/// A worker with one core, whose grader of a guest's runaway has been paused for a member's.
fn preempted(database: &Database) -> (Process, u32) {
    let school = School::on(database.serve(&[LESSONS, NO_GRADERS]));
    school.server.client().submit(COUNT, &runaway());
    let mut other = runaway();
    other["parts"][2] = "signal(s) { another }".into();
    let id = school.student("ada").submit(COUNT, &other);
    database.execute("UPDATE jobs SET lane = 1");
    set_held(database, id, true);
    let worker = database.worker(&[LESSONS, "--graders=1"]);
    let grader = eventually(|| worker.children().pop());
    set_held(database, id, false);
    eventually(|| (state(grader) == Some('T')).then_some(()));
    (worker, grader)
}

#[test]
fn a_preempted_grader_is_paused_and_then_goes_on() {
    let database = Database::sqlite();
    let (_worker, grader) = preempted(&database);
    database.execute("DELETE FROM jobs WHERE submission_id = 2");
    eventually(|| (state(grader) != Some('T')).then_some(()));
    assert_eq!(database.number("SELECT claims FROM jobs"), 1);
}

#[test]
fn a_paused_grader_does_not_outlive_its_worker() {
    let database = Database::sqlite();
    let (worker, grader) = preempted(&database);
    drop(worker);
    eventually(|| state(grader).is_none().then_some(()));
}
