//! From a draft to a published version, by way of its verification.

use crate::errands::Progress;
use crate::grading::verify;
use crate::library::{Library, edits, pack, remarks};
use crate::store::{NotSaved, Store, UserId};
use crate::threads::offload;
use api::authoring::{Conclusion, Remark};
use interpreter::message;
use lessons::authoring::{Files, Lesson, MANIFEST, Task, read_lesson};
use tokio::sync::Semaphore;

/// Verifying takes a core and up to a whole budget of memory, and students' grades come first.
static VERIFIERS: Semaphore = Semaphore::const_new(1);

pub struct Candidate {
    pub lesson: String,
    pub revision: i64,
    pub publisher: UserId,
    pub files: Files,
}

impl Candidate {
    /// Progress is counted in exercises.
    pub async fn publish(
        self,
        store: Store,
        library: Library,
        progress: Progress,
    ) -> sqlx::Result<Conclusion> {
        let Candidate { lesson: id, revision, publisher, files } = self;
        let read = move || (read_lesson(&files), edits::unlisted_exercises(&files));
        let Some((read, unlisted)) = offload(read).await else {
            return Ok(Conclusion::Interrupted);
        };
        let lesson = match read {
            Ok(lesson) => lesson,
            Err(flaws) => return Ok(Conclusion::Refused { flaws: remarks(flaws) }),
        };
        let packed = pack(lesson.files.clone()).await?;
        let turn = VERIFIERS.acquire().await;
        let verified = verify(&packed.files, || progress.step()).await?;
        drop(turn);
        let mut notes = match verified {
            Ok(notes) => notes,
            Err(flaws) => return Ok(Conclusion::Refused { flaws }),
        };
        notes.extend(unlisted);
        if let Some(earlier) = library.latest(&id).await? {
            notes.extend(consequences(&earlier, &lesson));
        }
        let message = match store.publish(&id, revision, publisher, &packed, library.quota).await? {
            Ok(version) => return Ok(Conclusion::Published { version, notes }),
            Err(NotSaved::Overtaken) => message!("publish-overtaken"),
            Err(NotSaved::OverLimit(message)) => message,
        };
        Ok(Conclusion::Refused { flaws: vec![Remark { file: MANIFEST.to_owned(), message }] })
    }
}

/// What the new version means for work that was done on the one before.
fn consequences(earlier: &Lesson, lesson: &Lesson) -> Vec<Remark> {
    let parts = |task: &Task| match task {
        Task::Write(write) => write.task.template.parts.iter().map(|it| it.name.clone()).collect(),
        _ => Vec::new(),
    };
    let messages = earlier.exercises.iter().filter_map(|old| match lesson.exercise(&old.id) {
        None => Some(message!("publish-exercise-gone", id = &old.id)),
        Some(new) if parts(&new.task) != parts(&old.task) => {
            Some(message!("publish-parts-changed", id = &old.id))
        }
        Some(_) => None,
    });
    messages.map(|message| Remark { file: MANIFEST.to_owned(), message }).collect()
}
