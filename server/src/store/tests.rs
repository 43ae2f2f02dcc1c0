//! Transactions and settings, from the inside. `tests/server/writes.rs` tries them through the API.

use super::{Place, Store};
use futures_util::FutureExt;
use sqlx::Executor;
use std::pin::pin;
use std::time::Duration;
use tempfile::TempDir;

async fn store() -> (Store, Place, TempDir) {
    let folder = tempfile::tempdir().unwrap();
    let place = Place::new(folder.path(), None).unwrap();
    (Store::open(&place).await.unwrap(), place, folder)
}

async fn number(store: &Store, query: &'static str) -> i64 {
    sqlx::query_scalar(query).fetch_one(&store.pool).await.unwrap()
}

/// Before 3.51.3, a checkpoint that raced with a write could corrupt the file: the WAL-reset bug.
#[tokio::test]
async fn sqlite_is_a_fixed_release_and_syncs_in_full() {
    let (store, _, _folder) = store().await;
    let version = sqlx::query_scalar("SELECT sqlite_version()").fetch_one(&store.pool).await;
    let version: String = version.unwrap();
    let parts: Vec<u32> = version.split('.').map(|part| part.parse().unwrap()).collect();
    assert!(parts >= vec![3, 51, 3], "{version}");
    assert_eq!(number(&store, "PRAGMA fullfsync").await, 1);
    assert_eq!(number(&store, "PRAGMA synchronous").await, 2);
}

#[tokio::test]
async fn a_transaction_dropped_at_any_await_is_all_or_nothing_and_spoils_no_connection() {
    let (store, place, _folder) = store().await;
    let witness = Store::open(&place).await.unwrap();
    let mut finished = 0;
    for round in 0..200 {
        {
            let mut work = pin!(async {
                let mut transaction = store.begin().await?;
                for _ in 0..2 {
                    transaction.execute("INSERT INTO users (created_at) VALUES (0)").await?;
                }
                transaction.commit().await
            });
            // In the last round it is not dropped at all.
            for _ in 0..if round < 199 { round % 10 } else { usize::MAX } {
                tokio::time::sleep(Duration::from_micros(100)).await;
                if let Some(result) = work.as_mut().now_or_never() {
                    result.unwrap();
                    finished += 1;
                    break;
                }
            }
        }
        store.writers.execute("INSERT INTO classes (name) VALUES ('')").await.unwrap();
        assert_eq!(number(&witness, "SELECT COUNT(*) FROM classes").await, round as i64 + 1);
        let users = number(&witness, "SELECT COUNT(*) FROM users").await;
        assert!(users % 2 == 0 && users >= 2 * finished, "{users} after {finished}");
    }
}

#[tokio::test]
async fn grading_goes_on_while_requests_hold_every_connection() {
    let (store, _, _folder) = store().await;
    let mut held = Vec::new();
    for _ in 0..store.pool.options().get_max_connections() {
        held.push(store.pool.acquire().await.unwrap());
    }
    let grading = store.for_grading();
    assert_eq!(grading.next_job(super::Lane::Quick).await.unwrap(), None);
    grading.ping().await.unwrap();
    let settings = sqlx::query_scalar("PRAGMA fullfsync").fetch_one(&grading.writers).await;
    assert_eq!(settings.ok(), Some(1_i64));
}
