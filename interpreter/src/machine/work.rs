//! How work is counted. An instruction may move millions of cells or look through thousands of
//! processes, so a budget of instructions alone would bound nothing. The machine tells its
//! [`World`](super::World) of every cell that it touches, and so many cells count as one step.

pub const CELLS_PER_STEP: u64 = 8;
