//! The members of a class submit within twenty seconds. One in twenty exhausts the budget, and one
//! in a hundred is right but needs two seconds of processor time.

use crate::load::{Work, hog, repeat, resident_kib, solutions, submit_and_wait};
use crate::references::processor_time;
use crate::school::{Calls, School};
use crate::spread;
use crate::support::{Client, Database};
use cobegin::course::{Course, folders};
use lessons::{Answer, Outcome};
use serde_json::json;
use sha2::{Digest, Sha256};
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::{scope, sleep};
use std::time::{Duration, Instant};

const WINDOW: Duration = Duration::from_secs(20);
const HEAVY: Duration = Duration::from_secs(2);
const TARGET: Duration = Duration::from_secs(10);
/// From the first submission. It does not wait for the answers that exhaust their budget.
const LONGEST_TRIAL: Duration = Duration::from_secs(80);
/// Ids from here on are the students'.
const FIRST: usize = 1000;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Ordinary,
    Heavy,
    Hog,
}

fn kind(student: usize) -> Kind {
    match student {
        _ if student.is_multiple_of(20) => Kind::Hog,
        _ if student % 100 == 99 => Kind::Heavy,
        _ => Kind::Ordinary,
    }
}

/// A right answer with a loop that does nothing of use, as long as makes it heavy on this machine.
fn heavy() -> Work {
    let course = Course::of(&folders(None).unwrap()).0;
    let task = &course.lesson("semaphores").unwrap().exercise("mutex").unwrap().task;
    let declarations = "var s: semaphore := 1; k: integer;
        procedure think; var j: integer; begin for j := 1 to 3 do null end;";
    let (mut rounds, mut best) = (500.0, None);
    for _ in 0..4 {
        let before = format!("wait(s); for k := 1 to {rounds:.0} do think; k := 0;");
        let parts = [declarations, &before, "signal(s)"].map(String::from).to_vec();
        let start = processor_time();
        let grade = task.grade(&Answer::Write { parts: parts.clone(), dialect: None });
        let took = processor_time() - start;
        if grade.outcome == Outcome::Passed {
            best = Some((parts, took));
            rounds *= HEAVY.div_duration_f64(took);
        } else {
            rounds *= 0.7;
        }
    }
    let (parts, took) = best.expect("the heavy answer is not right");
    println!("  the heavy answer alone needs {} ms", took.as_millis());
    Work { exercise: "semaphores/mutex".into(), parts, expected: "passed" }
}

/// Their accounts are put straight into the database, to spare the hashing of passwords.
fn members(database: &Database, school: &School, count: usize) -> Vec<Client> {
    let (ids, now) = (FIRST..FIRST + count, cobegin::store::now());
    let account = |id| {
        let token_hash = hex::encode(Sha256::digest(format!("token{id}")));
        format!(
            "INSERT INTO users (id, created_at) VALUES ({id}, {now});
            INSERT INTO accounts (user_id, username, name, role, password_hash)
            VALUES ({id}, 's{id}', 'Student {id}', 'student', '');
            INSERT INTO sessions (token_hash, user_id, created_at) VALUES ('{token_hash}', {id}, {now});
            INSERT INTO members (class_id, user_id) SELECT id, {id} FROM classes;"
        )
    };
    database.execute(&format!("BEGIN; {} COMMIT", ids.clone().map(account).collect::<String>()));
    let signed_in = |id| {
        let mut client = school.server.client();
        client.cookies.insert("cobegin_session".to_owned(), format!("token{id}"));
        client
    };
    assert_eq!(signed_in(FIRST).read("classes")[0]["name"], json!("Systems"));
    ids.map(signed_in).collect()
}

pub fn trial(database: &Database, count: usize) {
    let (school, solutions, heavy) =
        (School::on(database.serve(&["--log=error"])), solutions(), heavy());
    let members = members(database, &school, count);
    let (start, over) = (Instant::now(), AtomicBool::new(false));
    let (waits, memory) = scope(|threads| {
        let memory = threads.spawn(|| repeat(&over, 500, || resident_kib(&school.server)));
        let student = |(me, mut client): (usize, Client)| {
            sleep((WINDOW * me as u32 / count as u32).saturating_sub(start.elapsed()));
            let work = match kind(me) {
                Kind::Ordinary => solutions[me * 7919 % solutions.len()].clone(),
                Kind::Heavy => heavy.clone(),
                Kind::Hog => hog(me),
            };
            let work = work.signed(me);
            threads.spawn(move || match kind(me) {
                Kind::Hog => Some(work.submit(&mut client)).and(None),
                _ => submit_and_wait(client, &work, start + LONGEST_TRIAL),
            })
        };
        let students: Vec<_> = members.into_iter().enumerate().map(student).collect();
        let waits: Vec<_> = students.into_iter().map(|it| it.join()).collect();
        over.store(true, Ordering::Relaxed);
        (waits, memory.join().unwrap())
    });
    println!(
        "  could not submit, or got a wrong grade: {}",
        waits.iter().filter(|it| it.is_err()).count()
    );
    let waits: Vec<_> = waits.into_iter().map(|wait| wait.ok().flatten()).collect();
    for (name, wanted) in [("ordinary", Kind::Ordinary), ("heavy", Kind::Heavy)] {
        let group = || (0..count).filter(|me| kind(*me) == wanted);
        let seen: Vec<_> = group().filter_map(|me| waits[me]).collect();
        let in_time = seen.iter().filter(|wait| **wait <= TARGET).count();
        println!(
            "  {name}: of {}, {} saw a grade, {in_time} within 10 s",
            group().count(),
            seen.len()
        );
        if !seen.is_empty() {
            println!("    from sending to seeing it: {}", spread(seen));
        }
    }
    // A few of the course's wrong solutions exhaust the budget too, after their fault has been found.
    for (name, condition) in [("within its budget", "NOT LIKE"), ("over its budget", "LIKE")] {
        let longest = database.number(&format!(
            "SELECT COALESCE(MAX(graded_at - submitted_at), 0) FROM submissions
            WHERE outcome <> 'ungraded' AND grade {condition} '%grade-rest-undecided%'"
        ));
        println!("  longest until a pass or fail was recorded, {name}: {longest} ms");
    }
    println!(
        "  requests refused as too busy: {}",
        school.server.log().matches("storage failed").count()
    );
    println!("  still waiting at the end: {}", database.number("SELECT COUNT(*) FROM jobs"));
    println!("  server and graders at most: {} MiB", memory.into_iter().max().unwrap() >> 10);
}
