//! The processor time that the built-in course's solutions take to grade, hidden instances included.

use crate::spread;
use crate::support::Database;
use cobegin::course::{Course, folders};
use lessons::Outcome;
use lessons::authoring::Task;
use rustix::time::{ClockId, clock_gettime};
use std::time::Duration;

pub fn processor_time() -> Duration {
    clock_gettime(ClockId::ProcessCPUTime).try_into().unwrap()
}

pub fn grade(_: &Database) {
    let (mut references, mut all) = (Vec::new(), Vec::new());
    for exercise in
        Course::of(&folders(None).unwrap()).0.lessons.iter().flat_map(|it| &it.exercises)
    {
        let Task::Write(write) = &exercise.task else { continue };
        for (at, solution) in write.right.iter().chain(&write.wrong).enumerate() {
            let start = processor_time();
            assert_eq!(
                write.grade(&solution.parts, None).outcome == Outcome::Passed,
                at < write.right.len()
            );
            let time = processor_time() - start;
            all.push((time, solution.file.clone()));
            references.extend((at == 0).then_some(time));
        }
    }
    all.sort();
    println!("  {} references: {}", references.len(), spread(references));
    println!(
        "  {} solutions, right and wrong: {}",
        all.len(),
        spread(all.iter().map(|it| it.0).collect())
    );
    all.iter()
        .rev()
        .take(5)
        .for_each(|(time, file)| println!("    {file}: {} ms", time.as_millis()));
}
