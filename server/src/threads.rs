//! Threads with room for the compiler, apart from those that answer requests.

use tokio::sync::oneshot;

/// The compiler recurses as deep as a program nests.
pub const STACK_BYTES: usize = 32 << 20;

pub fn roomy_thread() -> std::thread::Builder {
    std::thread::Builder::new().stack_size(STACK_BYTES)
}

/// None if the work panicked.
pub async fn offload<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Option<T> {
    let (sender, receiver) = oneshot::channel();
    roomy_thread().spawn(move || sender.send(work()).is_ok()).ok()?;
    receiver.await.ok()
}
