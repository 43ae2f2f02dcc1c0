//! The sizes that lessons and grades keep to.

/// The most that one lesson may hold, whether it comes as a folder or as an archive.
pub const LESSON_BYTES: usize = 10 << 20;
pub const LESSON_FILES: usize = 2000;
pub const LESSON_EXERCISES: usize = 100;
/// A grade as JSON, with room under 100 KB for what the server adds.
pub const GRADE_BYTES: usize = 96_000;
