//! The lessons that a server offers.

mod folders;
pub mod learner;

pub use folders::{Folder, folders, is_litter, unreadable};

use interpreter::{Message, message};
use lessons::authoring::{Flaw, Lesson, MANIFEST, read_lesson};

#[derive(Default)]
pub struct Course {
    pub lessons: Vec<Lesson>,
}

impl Course {
    /// Reads a folder's lesson, and adds it at the end.
    pub fn add(&mut self, folder: &Folder) -> Result<&Lesson, Vec<Flaw>> {
        let lesson = read_lesson(&folder.files)?;
        if self.lesson(&lesson.id).is_some() {
            let message = message!("lessons-same-id", id = lesson.id);
            return Err(vec![Flaw { file: MANIFEST.to_owned(), message }]);
        }
        let at = self.lessons.len();
        self.lessons.push(lesson);
        Ok(&self.lessons[at])
    }

    /// The lessons that can be read, and what is wrong with the others.
    pub fn of(folders: &[Folder]) -> (Self, Vec<Message>) {
        let (mut course, mut complaints) = (Self::default(), Vec::new());
        for folder in folders {
            let flaws = course.add(folder).err().unwrap_or_default();
            complaints.extend(flaws.iter().map(|flaw| folder.describe(flaw)));
        }
        (course, complaints)
    }

    pub fn lesson(&self, id: &str) -> Option<&Lesson> {
        self.lessons.iter().find(|lesson| lesson.id == id)
    }
}

impl Folder {
    pub fn describe(&self, flaw: &Flaw) -> Message {
        let file = format!("{}/{}", self.name, flaw.file);
        message!("lessons-flaw", file = file, message = flaw.message.clone())
    }
}
