//! Every lesson that a server can teach or grade: the built-in ones, and instructors' own in all
//! their versions. Who may see which is not decided here.

pub mod archive;
pub mod edits;
pub mod exercise_ids;
pub mod history;
pub mod origin;

use crate::course::Course;
use crate::store::{LessonQuota, Packed, Store};
use crate::threads::offload;
use api::authoring::{DRAFT, Remark};
use lessons::authoring::{Files, Flaw, Lesson, digest, read_lesson};
use quick_cache::sync::Cache;
use std::sync::Arc;

const CACHED_VERSIONS: usize = 128;

#[derive(Clone)]
pub struct Library {
    store: Store,
    pub quota: LessonQuota,
    built_in: Arc<[Arc<Lesson>]>,
    /// By id and digest, so an entry is never out of date.
    cache: Arc<Cache<(String, String), Arc<Lesson>>>,
}

impl Library {
    /// Stores the built-in lessons too, so that their submissions can be shown after an upgrade.
    pub async fn open(store: Store, course: Course) -> sqlx::Result<Self> {
        for lesson in &course.lessons {
            if store.version_number(&lesson.id, &lesson.version).await?.is_none() {
                store.keep_built_in(&lesson.id, &pack(lesson.files.clone()).await?).await?;
            }
        }
        let built_in = course.lessons.into_iter().map(Arc::new).collect();
        let cache = Arc::new(Cache::new(CACHED_VERSIONS));
        Ok(Self { store, quota: LessonQuota::default(), built_in, cache })
    }

    pub fn with_quota(self, quota: LessonQuota) -> Self {
        Self { quota, ..self }
    }

    pub fn course(&self) -> &[Arc<Lesson>] {
        &self.built_in
    }

    pub fn built_in(&self, id: &str) -> Option<&Arc<Lesson>> {
        self.built_in.iter().find(|lesson| lesson.id == id)
    }

    /// The latest version, even of a withdrawn lesson, or of one that a release no longer has.
    pub async fn latest(&self, id: &str) -> sqlx::Result<Option<Arc<Lesson>>> {
        if let Some(lesson) = self.built_in(id) {
            return Ok(Some(lesson.clone()));
        }
        let Some(lesson) = id.strip_suffix(DRAFT) else {
            let Some(digest) = self.store.digests(id).await?.into_iter().next() else {
                return Ok(None);
            };
            return self.version(id, &digest).await;
        };
        let digest = self.store.draft_digest(lesson).await?;
        match digest.and_then(|digest| self.at_hand(id, &digest)) {
            Some(known) => Ok(Some(known)),
            None => Ok(self.read(id, self.draft(lesson).await?).await),
        }
    }

    /// That very version, if it is still kept and this release can read it. Of a draft, only the present.
    pub async fn version(&self, id: &str, digest: &str) -> sqlx::Result<Option<Arc<Lesson>>> {
        if let Some(known) = self.at_hand(id, digest) {
            return Ok(Some(known));
        }
        let files = match id.strip_suffix(DRAFT) {
            Some(lesson) if self.store.draft_digest(lesson).await?.as_deref() == Some(digest) => {
                self.draft(lesson).await?
            }
            Some(_) => None,
            None => match self.store.version_number(id, digest).await? {
                Some(number) => self.published(id, number).await?,
                None => None,
            },
        };
        Ok(self.read(id, files).await.filter(|lesson| lesson.version == digest))
    }

    fn at_hand(&self, id: &str, digest: &str) -> Option<Arc<Lesson>> {
        let built_in = self.built_in(id).filter(|lesson| lesson.version == digest);
        built_in.cloned().or_else(|| self.cache.get(&(id.to_owned(), digest.to_owned())))
    }

    async fn read(&self, id: &str, files: Option<Files>) -> Option<Arc<Lesson>> {
        let files = files?;
        let Some(Ok(lesson)) = offload(move || read_lesson(&files)).await else {
            if !id.ends_with(DRAFT) {
                tracing::warn!(lesson = id, "a published version cannot be read");
            }
            return None;
        };
        let lesson = Arc::new(Lesson { id: id.to_owned(), ..lesson });
        self.cache.insert((lesson.id.clone(), lesson.version.clone()), lesson.clone());
        Some(lesson)
    }

    pub async fn draft(&self, id: &str) -> sqlx::Result<Option<Files>> {
        let Some(row) = self.store.draft(id).await? else { return Ok(None) };
        unpack(row.draft).await.map(Some)
    }

    pub async fn published(&self, id: &str, number: i64) -> sqlx::Result<Option<Files>> {
        let Some(zip) = self.store.version_files(id, number).await? else { return Ok(None) };
        unpack(zip).await.map(Some)
    }
}

pub async fn pack(files: Files) -> sqlx::Result<Packed> {
    let pack = move || {
        let (slug, title) = edits::heading(&files);
        Ok(Packed { files: archive::pack(&slug, &files)?, digest: digest(&files), slug, title })
    };
    offload(pack).await.unwrap_or(Err(sqlx::Error::WorkerCrashed))
}

pub async fn unpack(zip: Vec<u8>) -> sqlx::Result<Files> {
    let files = offload(move || archive::unpack(&zip)).await.ok_or(sqlx::Error::WorkerCrashed)?;
    files.map_err(|problem| sqlx::Error::Decode(problem.id.into()))
}

pub fn remarks(flaws: impl IntoIterator<Item = Flaw>) -> Vec<Remark> {
    flaws.into_iter().map(|Flaw { file, message }| Remark { file, message }).collect()
}
