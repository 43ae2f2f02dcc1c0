//! Small random programs over every instruction and every form of statement.

mod c;
mod pascal;
mod rewrite;

pub use rewrite::Rewrite;

use crate::support::Dice;

/// What every generated program is given to read.
pub const INPUT: &str = "1 2\n";

pub fn generate(seed: u64) -> String {
    if is_in_c(seed) { c::generate(seed) } else { pascal::generate(seed, Rewrite::None) }
}

/// The same program with the same meaning, written another way. None for one in C.
pub fn rewritten(seed: u64, rewrite: Rewrite) -> Option<String> {
    (!is_in_c(seed)).then(|| pascal::generate(seed, rewrite))
}

fn is_in_c(seed: u64) -> bool {
    seed.is_multiple_of(7)
}

/// Fills patterns in. `$V` is a variable, `$N` a number, `$C` a condition and `$S` a statement. `$A` is
/// a plain statement, and `$L` any that can be repeated for ever without making the states endless.
struct Writer {
    dice: Dice,
    conditions: &'static [&'static str],
    plain: &'static [&'static str],
    repeatable: Vec<&'static str>,
    statements: Vec<&'static str>,
    /// What goes before and after each statement.
    brackets: [&'static str; 2],
    /// How many more statements may hold others.
    nesting_left: usize,
}

impl Writer {
    fn fill(&mut self, pattern: &str) -> String {
        let mut pieces = pattern.split('$');
        let mut text = pieces.next().unwrap().to_owned();
        for piece in pieces {
            text += &match &piece[..1] {
                "N" => self.dice.below(3).to_string(),
                "V" => self.dice.pick(&["x", "y"]).to_owned(),
                "C" => {
                    let condition = self.dice.pick(self.conditions);
                    self.fill(condition)
                }
                kind => self.statement(kind),
            };
            text += &piece[1..];
        }
        text
    }

    fn statement(&mut self, kind: &str) -> String {
        let pattern = self.dice.pick(match kind {
            "A" => self.plain,
            "L" => &self.repeatable,
            _ => &self.statements,
        });
        if pattern.contains("$S") || pattern.contains("$L") {
            if self.nesting_left == 0 {
                return self.statement(kind);
            }
            self.nesting_left -= 1;
        }
        let pattern = if kind == "L" { pattern.replace("$S", "$L") } else { pattern.to_owned() };
        let [before, after] = self.brackets;
        format!("{before}{}{after}", self.fill(&pattern))
    }
}
