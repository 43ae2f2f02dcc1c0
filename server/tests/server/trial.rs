//! The small lesson in `tests/lessons`, and answers to it.

use serde_json::{Value, json};

pub const LESSONS: &str = concat!("--lessons=", env!("CARGO_MANIFEST_DIR"), "/tests/lessons");
pub const COUNT: &str = "trial/count";
pub const COLOUR: &str = "trial/colour";

pub fn write(declarations: &str, before: &str, after: &str) -> Value {
    json!({ "kind": "write", "parts": [declarations, before, after] })
}

pub fn right() -> Value {
    write("var s: semaphore := 1;", "wait(s);", "signal(s)")
}

pub fn racy() -> Value {
    write("", "", "")
}

/// It has more states than any budget.
pub fn runaway() -> Value {
    write("var s: semaphore := 1; k: integer;", "wait(s); while k >= 0 do k := k + 1;", "signal(s)")
}

pub fn choice(index: usize) -> Value {
    json!({ "kind": "quiz", "chosen": [index] })
}
