//! jBACI's Linda. The board's cells are the number of notes, and then the notes, oldest first. A
//! process that finds no match is in no queue: whoever runs first after a post gets the note.

use crate::machine::*;
use crate::pcode::{Cell, LindaOp, NOTE_CELLS, UNSET};
use crate::{FailureKind, limits, message};

type Note = [Cell; NOTE_CELLS as usize];

fn slot(board: Address, position: u32) -> Address {
    board.plus(1 + position * NOTE_CELLS)
}

impl<W: World> Machine<'_, W> {
    /// The board, and the note or pattern, of the next instruction.
    pub fn linda_operands(&self) -> (Address, Note) {
        (Address(self.peek(NOTE_CELLS)), [2, 1, 0].map(|depth| self.peek(depth)))
    }

    /// The oldest note that matches. A number that either side leaves unset matches any.
    fn find_note(&mut self) -> Option<u32> {
        let (board, pattern) = self.linda_operands();
        (0..self.get(board) as u32).find(|&position| {
            (0..).zip(pattern).all(|(at, wanted)| {
                wanted == UNSET
                    || [wanted, UNSET].contains(&self.get(slot(board, position).plus(at)))
            })
        })
    }

    pub(super) fn linda_options(&mut self, op: LindaOp) -> u32 {
        (op == LindaOp::Post || self.find_note().is_some()).into()
    }

    pub(super) fn linda(&mut self, op: LindaOp) -> Step {
        let (board, note) = self.linda_operands();
        let count = self.get(board) as u32;
        let position = if op == LindaOp::Post { count } else { self.find_note().unwrap_or(0) };
        self.pop_cells(1 + NOTE_CELLS);
        if op == LindaOp::Post {
            if count == limits::NOTES {
                let message = message!("fault-board-full", limit = limits::NOTES);
                return fault(FailureKind::OverLimit, message);
            }
            self.set_cells(slot(board, count), &note);
            self.set(board, Cell::from(count) + 1);
        }
        let note = self.get_cells(slot(board, position), NOTE_CELLS);
        if op == LindaOp::Remove {
            let mut later =
                self.get_cells(slot(board, position + 1), (count - position - 1) * NOTE_CELLS);
            later.extend(Note::default());
            self.set_cells(slot(board, position), &later);
            self.set(board, Cell::from(count) - 1);
        }
        if op != LindaOp::Post {
            self.me.stack.extend(&note[1..]);
        }
        let note = [0, 1, 2].map(|at| note[at] as i32);
        self.world.note(Event::Noted { board, op, note });
        Ok(())
    }
}
