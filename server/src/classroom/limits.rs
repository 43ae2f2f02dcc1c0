//! How much one person may store of classes and accounts.

/// Seats and members of one class, its instructors apart.
pub use super::roster::MOST_STUDENTS;

/// That one person teaches or studies in.
pub const MOST_CLASSES: usize = 500;
/// On the rosters of all the classes that one person teaches.
pub const MOST_ROSTER_SEATS: usize = 50_000;
pub const MOST_INSTRUCTORS: usize = 100;
pub const MOST_ASSIGNMENTS: usize = 500;
pub const MOST_API_TOKENS: usize = 100;
/// Unused ones, on the whole server.
pub const MOST_INVITATIONS: usize = 500;
