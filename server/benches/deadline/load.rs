//! A year group submits within one minute, while others read.

use crate::spread;
use crate::support::{Client, Database, Process, eventually};
use cobegin::course::{Course, folders};
use lessons::authoring::Task;
use serde_json::json;
use std::process::Command;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::{scope, sleep};
use std::time::{Duration, Instant};

const STUDENTS: usize = 1000;
const WINDOW: Duration = Duration::from_secs(60);
/// The trial ends by itself, even if some are never graded.
const LONGEST_WAIT: Duration = Duration::from_secs(300);

#[derive(Clone)]
pub struct Work {
    pub exercise: String,
    pub parts: Vec<String>,
    /// The outcome that it must get.
    pub expected: &'static str,
}

impl Work {
    /// The comment keeps any grade from being reused.
    pub fn signed(mut self, student: usize) -> Self {
        self.parts[0].insert_str(0, &format!("// Student {student}\n"));
        self
    }

    /// As the page does, it tries again while the server is too busy.
    pub fn submit(&self, student: &mut Client) -> i64 {
        let body = json!({ "key": "only", "answer": { "kind": "write", "parts": self.parts } });
        let send = || {
            let path = Client::submissions(&self.exercise);
            student
                .send("POST", &path, body.to_string().as_bytes())
                .ok()
                .filter(|it| it.status != 503)
        };
        eventually(send).json(202)["id"].as_i64().unwrap()
    }
}

pub fn honest(database: &Database) {
    trial(database, |_| false);
}

pub fn with_hogs(database: &Database) {
    trial(database, |student| student % 20 == 0);
}

/// Every right and wrong solution of the built-in course.
pub fn solutions() -> Vec<Work> {
    let mut all = Vec::new();
    for lesson in Course::of(&folders(None).unwrap()).0.lessons {
        for exercise in lesson.exercises {
            let Task::Write(write) = exercise.task else { continue };
            for (solutions, expected) in [(write.right, "passed"), (write.wrong, "failed")] {
                let exercise = format!("{}/{}", lesson.id, exercise.id);
                let work = |parts| Work { exercise: exercise.clone(), parts, expected };
                all.extend(solutions.into_iter().map(|it| work(it.parts)));
            }
        }
    }
    all
}

/// One runs out of steps, one has too many states, and the states of the third are too large.
pub fn hog(number: usize) -> Work {
    let loops = [
        "wait(s); while k >= 0 do k := k + 1;",
        "while k >= 0 do k := k + 1; wait(s);",
        "wait(s); while k >= 0 do begin k := k + 1; a[k mod 5000] := k end;",
    ];
    let declarations = "var s: semaphore := 1; k: integer; a: array[0..4999] of integer;";
    let parts = [declarations, loops[number % loops.len()], "signal(s)"];
    Work {
        exercise: "semaphores/mutex".into(),
        parts: parts.map(String::from).into(),
        expected: "ungraded",
    }
}

fn trial(database: &Database, is_hog: fn(usize) -> bool) {
    let (mut server, solutions) = (database.serve(&[]), solutions());
    let (start, over) = (Instant::now(), AtomicBool::new(false));
    let (waits, pages, memory) = scope(|threads| {
        let pages = threads.spawn(|| repeat(&over, 50, read_page(server.client())));
        let memory = threads.spawn(|| repeat(&over, 500, || resident_kib(&server)));
        let student = |me: usize| {
            sleep((WINDOW * me as u32 / STUDENTS as u32).saturating_sub(start.elapsed()));
            // The stride mixes the lessons.
            let work =
                if is_hog(me) { hog(me) } else { solutions[me * 7919 % solutions.len()].clone() };
            let (client, work) = (server.client(), work.signed(me));
            threads.spawn(move || submit_and_wait(client, &work, Instant::now() + LONGEST_WAIT))
        };
        let students: Vec<_> = (0..STUDENTS).map(student).collect();
        let waits: Vec<_> = students.into_iter().map(|it| it.join().ok().flatten()).collect();
        over.store(true, Ordering::Relaxed);
        (waits, pages.join().unwrap(), memory.join().unwrap())
    });
    println!("  {} of {STUDENTS} graded as they should be", waits.iter().flatten().count());
    for (name, hogs) in [("ordinary", false), ("over budget", true)] {
        let group = waits.iter().enumerate().filter(|(me, _)| is_hog(*me) == hogs);
        let group: Vec<_> = group.filter_map(|(_, wait)| *wait).collect();
        if !group.is_empty() {
            println!("  {name}, from sending to seeing the grade: {}", spread(group));
        }
    }
    println!("  a lesson's text meanwhile: {}", spread(pages));
    println!("  server and graders at most: {} MiB", memory.into_iter().max().unwrap() >> 10);
    assert!(waits.iter().all(Option::is_some));
    let before = children_seconds();
    server.terminate();
    println!("  their processor time in all: {} s", children_seconds() - before);
}

/// Asks for the grade as often as the page does. None if there is none by `end`.
pub fn submit_and_wait(mut student: Client, work: &Work, end: Instant) -> Option<Duration> {
    let (start, mut pause) = (Instant::now(), Duration::from_millis(40));
    let id = work.submit(&mut student);
    while Instant::now() < end {
        sleep(pause);
        let response = student.send("GET", &format!("/api/submissions/{id}"), b"");
        let response = response.ok().filter(|it| it.status != 503);
        let grade = response.map(|it| it.json(200)["grade"].take()).unwrap_or_default();
        if !grade.is_null() {
            assert_eq!(grade["outcome"], work.expected, "{}", work.exercise);
            return Some(start.elapsed());
        }
        pause = (pause * 3 / 2).min(Duration::from_secs(2));
    }
    None
}

pub fn repeat<T>(over: &AtomicBool, pause_ms: u64, mut measure: impl FnMut() -> T) -> Vec<T> {
    let mut samples = Vec::new();
    while !over.load(Ordering::Relaxed) {
        samples.push(measure());
        sleep(Duration::from_millis(pause_ms));
    }
    samples
}

/// Both requests of a lesson's page, by a reader who has a session.
fn read_page(mut reader: Client) -> impl FnMut() -> Duration {
    reader.grade("semaphores/negative-count", &json!({ "kind": "quiz", "chosen": [0] }));
    move || {
        let start = Instant::now();
        for path in ["/api/lessons/semaphores", "/api/progress"] {
            assert_eq!(reader.get(path).status, 200);
        }
        start.elapsed()
    }
}

/// What the children that have ended used, theirs included. Unlike a wait, it is hardly
/// changed by whatever else the machine is doing.
fn children_seconds() -> u64 {
    const TICKS: u64 = 100;
    let figures = std::fs::read_to_string("/proc/self/stat").unwrap_or_default();
    figures.split(' ').skip(15).take(2).flat_map(str::parse::<u64>).sum::<u64>() / TICKS
}

pub fn resident_kib(server: &Process) -> u64 {
    let id = server.id().to_string();
    let sizes = Command::new("ps").args(["-o", "rss=", "-p", &id, "--ppid", &id]).output().unwrap();
    String::from_utf8_lossy(&sizes.stdout).split_whitespace().flat_map(str::parse::<u64>).sum()
}
