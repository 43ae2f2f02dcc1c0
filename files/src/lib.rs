//! Programs as they are really saved: in any encoding, with any line ends, and with includes.
//!
//! The tables of the encodings are large, so the page does without this crate and asks the browser.

mod decode;
mod read;

pub use decode::{Decoded, decode};
pub use read::{Guess, ProgramFile, read_program, read_text};
