//! A lesson is verified in a child process, since its programs may be as heavy as any submission.

use super::child::within;
use super::process::{Process, lines_from_parent, tell_parent};
use super::{Pace, system};
use crate::library::archive;
use crate::library::remarks;
use api::authoring::Remark;
use base64::prelude::{BASE64_STANDARD, Engine};
use interpreter::{Message, message};
use lessons::authoring::{
    EXAMPLE_STATES, ExerciseReport, Lesson, MANIFEST, Task, read_lesson, verify_watched,
};
use serde::{Deserialize, Serialize};
use std::io;

/// Notes on a sound lesson, or else its flaws.
type Findings = Result<Vec<Remark>, Vec<Remark>>;

#[derive(Serialize, Deserialize)]
enum News {
    ExerciseDone,
    Done(Findings),
}

/// Calls `step` as each exercise is done. An error means that no process could be started.
pub async fn verify(zip: &[u8], step: impl Fn()) -> io::Result<Findings> {
    let mut process = Process::start("verifier")?;
    // If it has died, nothing will be heard either.
    process.tell(&BASE64_STANDARD.encode(zip)).await.ok();
    while let Ok(news) = process.hear().await {
        match news {
            News::ExerciseDone => step(),
            News::Done(findings) => return Ok(findings),
        }
    }
    tracing::warn!("a verifier died");
    Ok(Err(vec![on_manifest(message!("publish-too-heavy"))]))
}

/// The child's side.
pub fn serve_verification() -> io::Result<()> {
    let (mut lines, pace) = (lines_from_parent(), Pace::of_errand());
    let zip: String = serde_json::from_str(&lines.next().ok_or(io::ErrorKind::BrokenPipe)??)?;
    let zip = BASE64_STANDARD.decode(zip).map_err(io::Error::other)?;
    let work = move || {
        let files = archive::unpack(&zip).map_err(|problem| vec![on_manifest(problem)])?;
        let lesson = read_lesson(&files).map_err(remarks)?;
        let states = lesson.exercises.iter().map(|it| it.task.states());
        system::confine(states.fold(EXAMPLE_STATES, u64::max), pace.niceness);
        examine(&lesson)
    };
    let findings = within(&pace.limits, || {}, work)?.ok_or(io::ErrorKind::TimedOut)?;
    tell_parent(&News::Done(findings))
}

fn on_manifest(message: Message) -> Remark {
    Remark { file: MANIFEST.to_owned(), message }
}

fn examine(lesson: &Lesson) -> Findings {
    let report = verify_watched(lesson, true, &|| drop(tell_parent(&News::ExerciseDone)));
    let mut flaws = report.flaws;
    let mut notes: Vec<_> = report.notes.into_iter().map(on_manifest).collect();
    for (exercise, report) in lesson.exercises.iter().zip(report.exercises) {
        let ExerciseReport { flaws: more, survivors, .. } = report;
        flaws.extend(more);
        let Task::Write(write) = &exercise.task else { continue };
        notes.extend(
            survivors
                .into_iter()
                .map(|it| Remark { file: write.right[0].file.clone(), message: it.describe() }),
        );
    }
    if flaws.is_empty() { Ok(notes) } else { Err(remarks(flaws)) }
}
