//! The system's limit on open files, of which each connection takes one.

/// Each holds some memory, so there is a limit even where the system sets none.
const MOST_CONNECTIONS: u64 = 16_384;
/// For the database, the graders' pipes and the logs.
const RESERVED: u64 = 1024;

/// Raises the limit as far as is allowed and useful, and says how many connections fit in it.
pub fn room_for_connections() -> u32 {
    let limit = raise(MOST_CONNECTIONS + RESERVED);
    (limit - RESERVED.min(limit / 4)).min(MOST_CONNECTIONS) as u32
}

#[cfg(unix)]
fn raise(wanted: u64) -> u64 {
    use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};

    /// macOS may refuse more than this, whatever its hard limit says.
    const OPEN_MAX: u64 = 10_240;
    let Rlimit { current, maximum } = getrlimit(Resource::Nofile);
    let current = current.unwrap_or(u64::MAX);
    let limits = [wanted, OPEN_MAX].map(|limit| limit.min(maximum.unwrap_or(u64::MAX)));
    let set = |limit: &u64| setrlimit(Resource::Nofile, Rlimit { current: Some(*limit), maximum });
    limits.into_iter().find(|limit| *limit > current && set(limit).is_ok()).unwrap_or(current)
}

#[cfg(not(unix))]
fn raise(wanted: u64) -> u64 {
    wanted
}
