//! The routines of BACI and jBACI that control processes, share notes and draw.

use super::Resolver;
use super::primitives::Synchronising;
use super::tree::{Code, Item, Kind, Place, Value};
use crate::pcode::*;
use crate::syntax::ast::Designator;
use crate::{Dialect, Span, message};

impl Resolver<'_> {
    pub(super) fn draw(&mut self, name: &str, call: &Designator) -> Option<Value> {
        let stroke = match name {
            "create" => Stroke::Create,
            "changecolor" => Stroke::ChangeColour,
            "makevisible" => Stroke::MakeVisible,
            "moveto" => Stroke::MoveTo,
            _ => Stroke::MoveBy,
        };
        let count = stroke.operands() as usize;
        let mut code = Vec::new();
        for (at, argument) in self.counted(call, count..=count)?.into_iter().enumerate() {
            code.extend(match (stroke, at) {
                (Stroke::MakeVisible, 1) => self.ordinal(argument).code,
                _ => self.typed(argument, TypeId::INTEGER),
            });
        }
        code.push(Item::Op(Op::Io(IoOp::Draw(stroke)), call.span));
        Some(Value::nothing(code))
    }

    pub(super) fn control(&mut self, name: &str, call: &Designator) -> Option<Synchronising> {
        let (op, ty, arguments) = match name {
            "which_proc" => (ControlOp::WhichProcess, TypeId::INTEGER, 0..=0),
            "suspend" => (ControlOp::Suspend, TypeId::NOTHING, 0..=0),
            "revive" => (ControlOp::Revive, TypeId::NOTHING, 1..=1),
            _ => (ControlOp::Exit, TypeId::NOTHING, 0..=1),
        };
        let mut code = Code::new();
        if let Some(argument) = self.counted(call, arguments)?.first() {
            code = self.typed(argument, TypeId::INTEGER);
        }
        // In Turbo Pascal and its heirs, it is a return.
        if op == ControlOp::Exit
            && self.context.routine != MAIN
            && self.settings.dialect != Dialect::C
        {
            self.diagnostics.warning(call.span, message!("exit-ends-program"));
        }
        Some((code, SyncOp::Control(op), ty))
    }

    fn board(&mut self, span: Span) -> Place {
        let board = self
            .board
            .unwrap_or_else(|| self.allocate("board".to_owned(), span, TypeId::BOARD, false));
        self.board = Some(board);
        self.whole(board, span)
    }

    /// `postnote`, or one of the four routines that wait for a note.
    pub(super) fn linda(&mut self, name: &str, call: &Designator) -> Option<Kind> {
        let span = call.span;
        let arguments = self.within_count(call, 1..=NOTE_CELLS as usize)?;
        let op = match name {
            "postnote" => LindaOp::Post,
            "readnote" | "readnoteeq" => LindaOp::Read,
            _ => LindaOp::Remove,
        };
        let mut code = vec![Item::Address(self.board(span))];
        code.extend(self.typed(arguments[0], TypeId::CHAR));
        let mut takes = Vec::new();
        for at in 1..NOTE_CELLS as usize {
            let mut take = Kind::Do(vec![Item::Op(Op::Drop(1), span)]);
            match arguments.get(at) {
                None => code.push(Item::Constant(UNSET)),
                Some(value) if op == LindaOp::Post => {
                    code.extend(self.typed(value, TypeId::INTEGER))
                }
                Some(variable) => {
                    let place = self.reference_of(variable, &[TypeId::INTEGER])?;
                    let must_match = name.ends_with("eq") || call.arguments()[at].must_match;
                    code.push(if must_match {
                        Item::Load(place.clone())
                    } else {
                        Item::Constant(UNSET)
                    });
                    take = Kind::Take(place);
                }
            }
            takes.extend((op != LindaOp::Post).then(|| take.at(span)));
        }
        code.push(Item::sync(SyncOp::Linda(op), span));
        takes.push(Kind::Do(code).at(span));
        takes.reverse();
        Some(Kind::Block(takes))
    }
}
