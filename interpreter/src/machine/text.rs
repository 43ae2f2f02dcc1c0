//! The instructions on strings.

use super::{Address, Machine, Step, World, runtime_error};
use crate::pcode::format::{self, Conversion, Piece};
use crate::pcode::values::{real, string_cells, string_of, written};
use crate::pcode::{Cell, STRING_CELLS, TextOp, TypeId};
use crate::{limits, message};

/// The work of finding one digit of a real, in cells.
pub(super) const DIGIT: usize = 8;

impl<W: World> Machine<'_, W> {
    pub(super) fn pop_string(&mut self) -> String {
        let text = string_of(self.pop_cells(STRING_CELLS));
        self.world.spend(text.len());
        text
    }

    pub(super) fn push_string(&mut self, text: &str) -> Step {
        let Some(cells) = string_cells(text) else {
            return runtime_error(message!("fault-string-too-long", limit = limits::STRING_BYTES));
        };
        self.world.spend(cells.len() + text.len());
        self.me.stack.extend(cells);
        Ok(())
    }

    /// Any value that can be written, as `write` would print it.
    pub(super) fn pop_written(&mut self, ty: TypeId) -> String {
        if ty == TypeId::STRING { self.pop_string() } else { written(self.program, ty, self.pop()) }
    }

    pub(super) fn text(&mut self, op: TextOp) -> Step {
        let text = match op {
            TextOp::From(ty) => self.pop_written(ty),
            TextOp::Format(conversion) => match conversion.letter {
                b's' | b'q' => conversion.text(&self.pop_string()),
                b'c' => conversion.text(&self.pop_written(TypeId::CHAR)),
                b'f' | b'e' | b'g' => {
                    let text = conversion.real(real(self.pop()));
                    self.world.spend(DIGIT * text.len());
                    text
                }
                _ => conversion.integer(self.pop() as i32),
            },
            TextOp::Concatenate => {
                let tail = self.pop_string();
                self.pop_string() + &tail
            }
            TextOp::Compare => {
                let (right, left) = (self.pop_string(), self.pop_string());
                self.push(left.cmp(&right) as Cell);
                return Ok(());
            }
            TextOp::Length => {
                let length = self.pop_string().chars().count();
                self.push(length as Cell);
                return Ok(());
            }
        };
        self.push_string(&text)
    }

    /// `sscanf`: stores what it can, and gives the number of variables that it set.
    pub(super) fn scan(&mut self, format: u32, variables: u32) -> Step {
        let format = &self.program.tables.texts[format as usize];
        self.world.spend(4 * format.len());
        let pieces = format::parse(format).unwrap_or_default();
        let mut addresses = self.pop_cells(variables).into_iter().map(Address);
        let text = self.pop_string();
        let (mut rest, mut set) = (text.as_str(), 0);
        for piece in pieces {
            let cells = match piece {
                Piece::Text(literal) => {
                    let mut words = literal.split_whitespace();
                    let after =
                        words.try_fold(rest, |rest, word| rest.trim_start().strip_prefix(word));
                    let Some(after) = after else { break };
                    rest = if literal.ends_with(char::is_whitespace) {
                        after.trim_start()
                    } else {
                        after
                    };
                    continue;
                }
                Piece::Value(conversion @ Conversion { letter: b's' | b'q', .. }) => {
                    let Some(word) = conversion.scan_text(&mut rest) else { break };
                    self.push_string(word)?;
                    STRING_CELLS
                }
                Piece::Value(conversion) => {
                    let Some(value) = conversion.scan_value(&mut rest) else { break };
                    self.push(value);
                    1
                }
            };
            let Some(address) = addresses.next() else { break };
            self.store(address, cells);
            set += 1;
        }
        self.push(set);
        Ok(())
    }
}
