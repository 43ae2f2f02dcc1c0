//! `cobegin export`: the playground and the lessons as plain files, for any web host.

use super::service::announce;
use crate::course::{Course, folders, learner};
use crate::http::site;
use api::Passage;
use interpreter::{Message, message};
use lessons::authoring::{Lesson, Task};
use serde::Serialize;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Its presence says that a folder holds an earlier export, and its text the format's version.
const MARK: &str = ".cobegin-export";
/// What an earlier export may have left that this one would not overwrite.
const GENERATED: [&str; 3] = ["api", "assets", "course"];

#[derive(clap::Args)]
pub struct Arguments {
    /// A new or empty folder, or an earlier export to replace
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// A lesson's folder, or a folder of them, in place of the built-in course
    #[arg(long, value_name = "DIR")]
    lessons: Option<PathBuf>,
}

pub async fn execute(Arguments { folder, lessons }: Arguments) -> Result<(), Message> {
    let shell = site::shell().ok_or(message!("serve-no-frontend"))?;
    let (course, flaws) = Course::of(&folders(lessons.as_deref())?);
    flaws.into_iter().next().map_or(Ok(()), Err)?;
    let course: Vec<_> = course.lessons.into_iter().map(without_quizzes).collect();
    let export = Export { folder: &folder, shell };
    export.clear()?;
    export.write(MARK, "1\n")?;
    // GitHub Pages would otherwise run the files through Jekyll.
    export.write(".nojekyll", "")?;
    site::assets().try_for_each(|(path, contents)| export.write(&path, contents))?;
    export.pages(&course)?;
    words::languages().into_iter().try_for_each(|language| export.texts(&course, language))?;
    announce(&message!(
        "export-done",
        lessons = course.len(),
        folder = folder.display().to_string()
    ));
    Ok(())
}

/// A quiz cannot be graded without its key, which is a solution.
fn without_quizzes(mut lesson: Lesson) -> Arc<Lesson> {
    lesson.exercises.retain(|exercise| !matches!(exercise.task, Task::Quiz(_)));
    Arc::new(lesson)
}

struct Export<'a> {
    folder: &'a Path,
    shell: String,
}

impl Export<'_> {
    fn clear(&self) -> Result<(), Message> {
        // A repository's own files, such as .git, may stay.
        let is_shown =
            |entry: fs::DirEntry| !crate::course::is_litter(&entry.file_name().to_string_lossy());
        let is_used = fs::read_dir(self.folder).is_ok_and(|it| it.flatten().any(is_shown));
        if is_used && !self.folder.join(MARK).is_file() {
            return Err(message!("export-not-empty", folder = self.folder.display().to_string()));
        }
        let mut earlier = GENERATED.iter().map(|it| self.folder.join(it)).filter(|it| it.is_dir());
        earlier.try_for_each(|path| fs::remove_dir_all(&path).map_err(|it| failed(&path, &it)))
    }

    fn write(&self, path: &str, contents: impl AsRef<[u8]>) -> Result<(), Message> {
        let path = self.folder.join(path);
        let parent = path.parent().map_or(Ok(()), fs::create_dir_all);
        parent.and_then(|()| fs::write(&path, contents)).map_err(|error| failed(&path, &error))
    }

    /// A copy of the shell at each address, since a file host knows nothing of routes.
    fn pages(&self, course: &[Arc<Lesson>]) -> Result<(), Message> {
        let mut routes = vec![String::new(), "course/".to_owned()];
        for Lesson { id, exercises, .. } in course.iter().map(|lesson| &**lesson) {
            routes.push(format!("course/{id}/"));
            routes.extend(exercises.iter().map(|it| format!("course/{id}/{}/", it.id)));
        }
        routes.iter().try_for_each(|route| {
            let base = format!("<base href=\"./{}\">", "../".repeat(route.matches('/').count()));
            let page = self.shell.replacen("<base href=\"/\">", &base, 1);
            self.write(
                &format!("{route}index.html"),
                page.replacen("<html", "<html data-exported", 1),
            )
        })
    }

    /// What the server would answer to a visitor.
    fn texts(&self, course: &[Arc<Lesson>], language: &str) -> Result<(), Message> {
        let root = format!("api/{language}/lessons");
        let summaries: Vec<_> =
            course.iter().map(|it| learner::summary(course, it, language)).collect();
        self.json(&root, &summaries)?;
        for lesson in course {
            let mut text = learner::lesson(course, lesson, language);
            text.passages.retain(|passage| match passage {
                Passage::Exercise { id } => lesson.exercise(id).is_some(),
                _ => true,
            });
            self.json(&format!("{root}/{}", lesson.id), &text)?;
            for exercise in &lesson.exercises {
                let text = learner::exercise(course, lesson, exercise, language);
                self.json(&format!("{root}/{}/exercises/{}", lesson.id, exercise.id), &text)?;
            }
        }
        Ok(())
    }

    fn json(&self, path: &str, value: &impl Serialize) -> Result<(), Message> {
        let text = serde_json::to_vec(value).map_err(|error| failed(Path::new(path), &error))?;
        self.write(&format!("{path}.json"), text)
    }
}

fn failed(path: &Path, error: &dyn std::error::Error) -> Message {
    message!("export-failed", path = path.display().to_string(), reason = error.to_string())
}
