//! Deadline night on loopback: `cargo bench --bench deadline [-- TRIAL...] [postgres]`.

mod class;
mod gradebook;
mod load;
mod references;
// The trials use only some of what the tests do.
#[allow(dead_code)]
#[path = "../../tests/server/school.rs"]
mod school;
#[allow(dead_code, unused_imports, unused_macros)]
#[path = "../../tests/server/support/mod.rs"]
mod support;
#[allow(dead_code)]
#[path = "../../tests/server/trial.rs"]
mod trial;

use std::time::Duration;
use support::Database;

fn main() {
    let words: Vec<_> = std::env::args().skip(1).filter(|it| !it.starts_with('-')).collect();
    let has = |word: &str| words.iter().any(|it| it == word);
    let database = if has("postgres") { Database::postgres } else { Database::sqlite };
    let trials = [
        ("references", references::grade as fn(&Database)),
        ("load", load::honest),
        ("hogs", load::with_hogs),
        ("class", |database| class::trial(database, 300)),
        ("class-x10", |database| class::trial(database, 3000)),
        ("gradebook", gradebook::grow),
    ];
    let all = !trials.iter().any(|(name, _)| has(name));
    for (name, trial) in trials.into_iter().filter(|(name, _)| all || has(name)) {
        println!("{name} (load average before: {})", load_average());
        trial(&database());
    }
}

fn load_average() -> String {
    let figures = std::fs::read_to_string("/proc/loadavg").unwrap_or_default();
    figures.split(' ').next().unwrap_or_default().to_owned()
}

fn spread(mut times: Vec<Duration>) -> String {
    times.sort();
    let at = |percent: usize| times[(times.len() * percent).div_ceil(100) - 1].as_millis();
    format!("median {} ms, 95% {} ms, 99% {} ms, longest {} ms", at(50), at(95), at(99), at(100))
}
