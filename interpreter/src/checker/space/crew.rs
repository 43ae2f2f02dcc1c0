//! The threads of a search. While one records a batch, the others expand the next; then it joins them.

use super::chunk::{Chunk, Tables, Tools};
use rayon_core::{ThreadPool, ThreadPoolBuilder};
use std::cell::OnceCell;
use std::sync::{Mutex, PoisonError};

/// Fewer chunks than this are not worth waking a thread for.
const CHUNKS_PER_THREAD: usize = 2;

pub struct Crew {
    /// The calling thread's.
    pub tools: Tools,
    helpers: Vec<Tools>,
    /// Started on first need. Where the system gives no threads, the caller does all the work.
    pool: OnceCell<Option<ThreadPool>>,
}

impl Crew {
    pub fn new(threads: usize) -> Self {
        let helpers = (1..threads).map(|_| Tools::default()).collect();
        Self { tools: Tools::default(), helpers, pool: OnceCell::new() }
    }

    /// Expands the chunks, and runs `beside` on the calling thread.
    pub fn expand<T>(
        &mut self,
        tables: Tables,
        chunks: &mut [Chunk],
        beside: impl FnOnce() -> T,
    ) -> T {
        let threads = self.helpers.len();
        let wanted = threads.min(chunks.len() / CHUNKS_PER_THREAD);
        let waiting = Mutex::new(chunks.iter_mut());
        let take = || waiting.lock().unwrap_or_else(PoisonError::into_inner).next();
        let work = |tools: &mut Tools| {
            std::iter::from_fn(take).for_each(|chunk| chunk.fill(tables, tools));
        };
        let lead = || {
            let result = beside();
            work(&mut self.tools);
            result
        };
        let start = || ThreadPoolBuilder::new().num_threads(threads).build().ok();
        if cfg!(not(target_family = "wasm"))
            && wanted > 0
            && let Some(pool) = self.pool.get_or_init(start)
        {
            return pool.in_place_scope(|scope| {
                for tools in &mut self.helpers[..wanted] {
                    scope.spawn(|_| work(tools));
                }
                lead()
            });
        }
        lead()
    }
}
