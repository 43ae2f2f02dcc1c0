//! What graders and their parent ask of the operating system.

#[cfg(not(unix))]
pub use other::*;
#[cfg(unix)]
pub use unix::*;

#[cfg(unix)]
mod unix {
    use interpreter::Budget;
    use rustix::process::{
        Pid, Resource, Rlimit, Signal, getrlimit, kill_process, nice, setrlimit,
    };
    use rustix::time::{ClockId, clock_gettime};
    use std::sync::Once;
    use std::time::Duration;

    /// For the compiler, the machine and tables that are growing, beside what the checker counts.
    const SPARE_MEMORY: u64 = 768 << 20;
    static YIELDED: Once = Once::new();

    /// Leaves room for a search of so many states. Where the system refuses, the checker's own
    /// budget still holds.
    pub fn confine(states: u64, niceness: i32) {
        let memory = 2 * Budget::of_states(states).memory + SPARE_MEMORY;
        let maximum = getrlimit(Resource::Data).maximum;
        let current = Some(memory.min(maximum.unwrap_or(u64::MAX)));
        setrlimit(Resource::Data, Rlimit { current, maximum }).ok();
        setrlimit(Resource::Core, Rlimit { current: Some(0), maximum: Some(0) }).ok();
        YIELDED.call_once(|| nice(niceness).map(drop).unwrap_or_default());
    }

    pub fn processor_time() -> Duration {
        clock_gettime(ClockId::ProcessCPUTime).try_into().unwrap_or_default()
    }

    /// `child` must not have been waited for, so that the id is still its own.
    pub fn set_paused(child: u32, is_paused: bool) {
        if let Some(child) = i32::try_from(child).ok().and_then(Pid::from_raw) {
            kill_process(child, if is_paused { Signal::STOP } else { Signal::CONT }).ok();
        }
    }

    /// A paused grader cannot notice that its parent was killed. POSIX ends such a process, but not
    /// if its new parent is in the same session, as in a container.
    pub fn wake_when_orphaned() {
        #[cfg(target_os = "linux")]
        rustix::process::set_parent_process_death_signal(Some(Signal::CONT)).ok();
    }
}

#[cfg(not(unix))]
mod other {
    use std::sync::LazyLock;
    use std::time::{Duration, Instant};

    pub fn confine(_states: u64, _niceness: i32) {}

    /// Here a grader cannot be paused, so those in hand share the cores.
    pub fn set_paused(_child: u32, _is_paused: bool) {}

    pub fn wake_when_orphaned() {}

    pub fn processor_time() -> Duration {
        static START: LazyLock<Instant> = LazyLock::new(Instant::now);
        START.elapsed()
    }
}
