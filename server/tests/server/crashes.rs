//! Servers and workers are killed under load. `COBEGIN_KILLS=100` makes this the full trial.

use crate::support::{Client, Database, eventually, on_both_databases};
use crate::trial::*;
use serde_json::{Value, json};
use std::sync::RwLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

const STUDENTS: usize = 8;

on_both_databases!(no_acknowledged_submission_is_lost_or_counted_twice);

struct Receipt {
    id: i64,
    answer: Value,
    is_right: bool,
}

/// Submits one answer after another, each until it is acknowledged, as the page does.
fn study(
    student: &mut Client,
    me: usize,
    urls: &RwLock<[String; 2]>,
    over: &AtomicBool,
) -> Vec<Receipt> {
    let mut receipts = Vec::new();
    while !over.load(Ordering::Relaxed) {
        let (number, mut tries) = (receipts.len(), me);
        let is_right = number % 3 == 0;
        let lock =
            format!("var s: semaphore := {}; {{ {me} {number} }}", if is_right { 1 } else { 2 });
        let answer = write(&lock, "wait(s);", "signal(s)");
        let body = json!({ "key": number.to_string(), "answer": answer }).to_string();
        let id = eventually(|| {
            tries += 1;
            student.url = urls.read().unwrap()[tries % 2].clone();
            let response =
                student.send("POST", &Client::submissions(COUNT), body.as_bytes()).ok()?;
            (![429, 503].contains(&response.status)).then(|| response.json(202)["id"].as_i64())?
        });
        receipts.push(Receipt { id, answer, is_right });
    }
    receipts
}

/// Tells a test's failure to the students too, who would otherwise go on for ever.
struct Bell<'a>(&'a AtomicBool);

impl Drop for Bell<'_> {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

fn no_acknowledged_submission_is_lost_or_counted_twice(database: &Database) {
    let kills = std::env::var("COBEGIN_KILLS").map_or(8, |kills| kills.parse().unwrap());
    let flags = [LESSONS, "--graders=1", "--log=error"];
    let mut servers = [(); 2].map(|()| database.serve(&flags));
    let urls = RwLock::new(servers.each_ref().map(|it| it.url.clone()));
    let mut workers = [(); 2].map(|()| database.worker(&flags));
    let mut students = [(); STUDENTS].map(|()| Client::new(&urls.read().unwrap()[0]));
    students.iter_mut().for_each(|student| drop(student.grade(COLOUR, &choice(0))));

    let over = AtomicBool::new(false);
    let receipts: Vec<_> = std::thread::scope(|scope| {
        let (urls, over, bell) = (&urls, &over, Bell(&over));
        let studying = students.iter_mut().enumerate();
        let studying: Vec<_> =
            studying.map(|(me, it)| scope.spawn(move || study(it, me, urls, over))).collect();
        for kill in 0..kills {
            std::thread::sleep(Duration::from_millis(100 + kill as u64 * 137 % 400));
            // Replacing a process drops it, which is the SIGKILL.
            let at = kill / 2 % 2;
            if kill % 2 == 0 {
                let successor = database.serve(&flags);
                urls.write().unwrap()[at] = successor.url.clone();
                servers[at] = successor;
            } else {
                workers[at] = database.worker(&flags);
            }
            if kill == kills / 2 && database.is_postgres() {
                database.crash();
                database.start();
            }
        }
        drop(bell);
        studying.into_iter().map(|it| it.join().unwrap()).collect()
    });

    eventually(|| (database.number("SELECT COUNT(*) FROM jobs") == 0).then_some(()));
    for (student, receipts) in students.iter_mut().zip(&receipts) {
        student.url = urls.read().unwrap()[0].clone();
        for Receipt { id, answer, is_right } in receipts {
            let stored = student.get(&format!("/api/submissions/{id}")).json(200);
            assert_eq!(stored["answer"], *answer);
            assert_eq!(stored["grade"]["outcome"], if *is_right { "passed" } else { "failed" });
        }
        assert_eq!(student.get("/api/progress").json(200)[1]["attempts"], receipts.len());
    }
    let acknowledged: usize = receipts.iter().map(Vec::len).sum();
    assert_eq!(
        database.number("SELECT COUNT(*) FROM submissions") as usize,
        acknowledged + STUDENTS
    );
    println!("{kills} kills: all {acknowledged} acknowledged submissions were graded, once each");
}
