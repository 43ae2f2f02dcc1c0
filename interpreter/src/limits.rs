//! The sizes past which a program is refused.

pub const SOURCE_BYTES: usize = 256 * 1024;
/// Statements, expressions, types and routines inside one another.
pub const NESTING: u32 = 200;
/// Tokens that the macros of a C program expand to.
pub const MACRO_TOKENS: usize = 250_000;
/// Characters in a name.
pub const NAME_LENGTH: usize = 256;
/// Variables and parameters, those of an entry counting once for each `accept`.
pub const VARIABLES: usize = 200_000;
pub const PROCESSES: usize = 4096;
/// Those of one `select` that are open at once.
pub const ALTERNATIVES: usize = 10_000;
/// Global variables and every stack together.
pub const MEMORY_CELLS: usize = 16_000_000;
/// Output that a run keeps.
pub const OUTPUT_BYTES: usize = 1024 * 1024;
/// The width, and the number of decimals, of a written item.
pub const FIELD_WIDTH: i64 = 1000;
/// Instructions in one evaluation of an `invariant` or a `possible`.
pub const CLAIM_STEPS: u32 = 1_000_000;
pub const DIAGNOSTICS: usize = 50;
/// The UTF-8 of a string.
pub const STRING_BYTES: usize = 512;
/// Notes on Linda's board.
pub const NOTES: u32 = 256;
/// Shapes that the canvas keeps.
pub const SHAPES: usize = 4096;
