//! The titles of a lesson and of its exercises. Homework and gradebooks need those of hundreds of
//! lessons at once, far more than the library can keep whole.

use crate::course::learner::summary;
use crate::library::Library;
use api::{ExerciseSummary, LessonSummary};
use lessons::authoring::Lesson;
use quick_cache::Weighter;
use quick_cache::sync::Cache;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, LazyLock};

const CACHED_BYTES: u64 = 32 << 20;
const USUAL_BYTES: u64 = 8 << 10;

/// A lesson's id and a version's digest. That is of the content, so an entry is never out of date.
type Key = (String, String);

static CACHE: LazyLock<Cache<Key, Arc<Outline>, Bytes>> = LazyLock::new(|| {
    Cache::with_weighter((CACHED_BYTES / USUAL_BYTES) as usize, CACHED_BYTES, Bytes)
});

struct Outline {
    original: LessonSummary,
    /// By language tag.
    translations: BTreeMap<String, LessonSummary>,
}

impl Outline {
    fn of(library: &Library, lesson: &Lesson) -> Self {
        let tags = lesson.exercises.iter().flat_map(|it| it.statement.translations.keys());
        let tags: BTreeSet<_> = tags.chain(lesson.prose.translations.keys()).collect();
        let in_language = |tag: &str| summary(library.course(), lesson, tag);
        let translations = tags.into_iter().map(|tag| (tag.clone(), in_language(tag))).collect();
        Self { original: in_language(""), translations }
    }

    /// Chooses as [`lessons::authoring::Translated::get`] does.
    fn get(&self, language: &str) -> LessonSummary {
        let language = language.to_lowercase();
        let is_related = |tag: &str| tag.split('-').next() == language.split('-').next();
        let related = || self.translations.iter().find(|it| is_related(it.0)).map(|it| it.1);
        self.translations.get(&language).or_else(related).unwrap_or(&self.original).clone()
    }
}

#[derive(Clone)]
struct Bytes;

impl Weighter<Key, Arc<Outline>> for Bytes {
    fn weight(&self, _: &Key, outline: &Arc<Outline>) -> u64 {
        let of_exercise = |it: &ExerciseSummary| size_of_val(it) + it.id.len() + it.title.len();
        let of_lesson = |it: &LessonSummary| {
            let exercises: usize = it.exercises.iter().map(of_exercise).sum();
            size_of_val(it) + it.title.len() + it.summary.len() + exercises
        };
        outline.translations.values().chain([&outline.original]).map(of_lesson).sum::<usize>()
            as u64
    }
}

/// `digest` is that of the latest stored version. A built-in lesson is as this release has it.
pub async fn latest(
    library: &Library,
    id: &str,
    digest: Option<&str>,
    language: &str,
) -> sqlx::Result<Option<LessonSummary>> {
    match (library.built_in(id), digest) {
        (Some(lesson), _) => Ok(Some(summary(library.course(), lesson, language))),
        (None, Some(digest)) => version(library, id, digest, language).await,
        (None, None) => Ok(None),
    }
}

pub async fn version(
    library: &Library,
    id: &str,
    digest: &str,
    language: &str,
) -> sqlx::Result<Option<LessonSummary>> {
    let key = (id.to_owned(), digest.to_owned());
    if let Some(outline) = CACHE.get(&key) {
        return Ok(Some(outline.get(language)));
    }
    let Some(lesson) = library.version(id, digest).await? else { return Ok(None) };
    let outline = Arc::new(Outline::of(library, &lesson));
    CACHE.insert(key, outline.clone());
    Ok(Some(outline.get(language)))
}
