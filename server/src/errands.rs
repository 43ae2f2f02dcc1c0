//! Runs work that outlasts its request, and keeps the database told of how far it has come.

use crate::store::{Store, UserId};
use api::authoring::{Conclusion, Errand};
use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering};
use std::time::Duration;
use tokio::time::{sleep, timeout};

const PULSE: Duration = Duration::from_millis(400);

#[derive(Clone)]
pub struct Progress {
    pub errand: i64,
    done: Arc<AtomicI64>,
}

impl Progress {
    pub fn step(&self) {
        self.done.fetch_add(1, Ordering::Relaxed);
    }
}

/// None if the user has too many running. `subject` says what it is about, for later checks.
pub async fn start<F>(
    store: &Store,
    user: UserId,
    subject: &str,
    total: usize,
    work: impl FnOnce(Progress) -> F,
) -> sqlx::Result<Option<Errand>>
where
    F: Future<Output = sqlx::Result<Conclusion>> + Send + 'static,
{
    let total = total as i64;
    let Some(errand) = store.add_errand(user, subject, total).await? else { return Ok(None) };
    let (id, store) = (errand.id, store.clone());
    let progress = Progress { errand: id, done: Arc::default() };
    let mut running = tokio::spawn(work(progress.clone()));
    tokio::spawn(async move {
        let ending = loop {
            match timeout(PULSE, &mut running).await {
                Ok(ending) => break ending.unwrap_or(Err(sqlx::Error::WorkerCrashed)),
                // A pulse that is lost is made up for by the next.
                Err(_) => drop(store.report(id, progress.done.load(Ordering::Relaxed), None).await),
            }
        };
        let complain =
            |error: &sqlx::Error| tracing::error!(errand = id, %error, "an errand failed");
        let conclusion = ending.inspect_err(complain).unwrap_or(Conclusion::Interrupted);
        errand.end_work();
        // A lesson may have been published, so an outage must not pass for an interruption.
        while store.report(id, total, Some(&conclusion)).await.inspect_err(complain).is_err() {
            sleep(PULSE * 5).await;
        }
    });
    Ok(Some(Errand { id, done: 0, total, conclusion: None }))
}
