//! What a class's submissions add up to, and the files that instructors bring and take away.

pub mod enrolment;
pub mod failures;
pub mod gradebook;
pub mod limits;
pub mod outlines;
pub mod regrading;
pub mod roster;
pub mod spreadsheet;
