//! Code for values, loads and stores.

use super::Generator;
use crate::pcode::{CobeginOp, Op, RoutineId, SyncOp};
use crate::resolve::tree::{Item, Keep, Place, Update};

/// A single cell that an instruction can name outright.
enum Direct {
    Global(u32),
    Local(i32),
}

impl Generator {
    pub(super) fn code(&mut self, code: &[Item]) {
        for item in code {
            match item {
                Item::Constant(value) => _ = self.emit(Op::Push(*value)),
                Item::Load(place) => self.load(place),
                Item::Address(place) => self.address(place),
                Item::Op(op, span) => _ = self.emit_at(*op, *span, None),
                &Item::Call(routine, span) => {
                    _ = self.emit_at(Op::Call { routine, hops: self.link(routine) }, span, None)
                }
                &Item::Spawn { routine, daemon, span } => {
                    let spawn = CobeginOp::Spawn { routine, hops: self.link(routine), daemon };
                    self.emit_at(Op::Sync(SyncOp::Cobegin(spawn)), span, None);
                }
                Item::ShortCircuit { when, rest } => {
                    let jump = self.emit(Op::ShortCircuit { when: *when, target: 0 });
                    self.code(rest);
                    self.land([jump]);
                }
                Item::Choose { then, otherwise } => {
                    let skip = self.emit(Op::JumpIfFalse(0));
                    self.code(then);
                    let end = self.emit(Op::Jump(0));
                    self.land([skip]);
                    self.code(otherwise);
                    self.land([end]);
                }
                Item::Update(update) => self.update(update),
            }
        }
    }

    fn update(&mut self, Update { place, reads, code, keep }: &Update) {
        let has_address = self.direct(place).is_none();
        let keep_if = |generator: &mut Self, which| {
            if *keep == which {
                generator.emit(Op::Dup);
                if has_address {
                    generator.emit(Op::Tuck(2));
                }
            }
        };
        self.assign(place, |generator| {
            if *reads && has_address {
                generator.emit(Op::Dup);
                generator.access(Op::Load(generator.size(place)), place);
            } else if *reads {
                generator.load(place);
            }
            keep_if(generator, Keep::Old);
            generator.code(code);
            keep_if(generator, Keep::New);
        });
    }

    fn link(&self, callee: RoutineId) -> Option<u8> {
        self.tables.routines[callee as usize].parent.map(|parent| self.hops_to(parent))
    }

    fn size(&self, place: &Place) -> u32 {
        self.tables.types.size(place.ty)
    }

    fn direct(&self, place: &Place) -> Option<Direct> {
        let variable = &self.tables.variables[place.variable as usize];
        let offset = variable.offset + place.offset as i32;
        match variable.routine {
            _ if !place.indexing.is_empty() || variable.by_reference || self.size(place) != 1 => {
                None
            }
            None => Some(Direct::Global(offset as u32)),
            Some(routine) => (routine == self.routine).then_some(Direct::Local(offset)),
        }
    }

    fn access(&mut self, op: Op, place: &Place) {
        self.emit_at(op, place.span, Some(place.variable));
    }

    fn address(&mut self, place: &Place) {
        let variable = &self.tables.variables[place.variable as usize];
        let (offset, part) = (variable.offset, place.offset as i32);
        match variable.routine.map(|routine| self.hops_to(routine)) {
            None => self.access(Op::Push((offset + part).into()), place),
            Some(hops) if !variable.by_reference => {
                self.access(Op::FrameAddress { hops, offset: offset + part }, place)
            }
            Some(hops) => {
                self.access(Op::Reference { hops, offset }, place);
                if part != 0 {
                    self.emit(Op::Offset(part.into()));
                }
            }
        }
        // The array's name is kept with each index, for the error that it may give.
        for item in &place.indexing {
            match item {
                Item::Op(op @ (Op::Index { .. } | Op::IndexOpen { .. }), span) => {
                    _ = self.emit_at(*op, *span, Some(place.variable))
                }
                item => self.code(std::slice::from_ref(item)),
            }
        }
    }

    pub(super) fn load(&mut self, place: &Place) {
        let op = match self.direct(place) {
            Some(Direct::Global(offset)) => Op::LoadGlobal(offset),
            Some(Direct::Local(offset)) => Op::LoadLocal(offset),
            None => {
                self.address(place);
                Op::Load(self.size(place))
            }
        };
        self.access(op, place);
    }

    /// The address is worked out before the value, as in Pascal-S.
    pub(super) fn assign(&mut self, place: &Place, value: impl FnOnce(&mut Self)) {
        if self.direct(place).is_none() {
            self.address(place);
        }
        value(self);
        self.store(place);
    }

    pub(super) fn take(&mut self, place: &Place) {
        if self.direct(place).is_none() {
            self.address(place);
            self.emit(Op::Tuck(self.size(place)));
        }
        self.store(place);
    }

    fn store(&mut self, place: &Place) {
        let op = match self.direct(place) {
            Some(Direct::Global(offset)) => Op::StoreGlobal(offset),
            Some(Direct::Local(offset)) => Op::StoreLocal(offset),
            None => Op::Store(self.size(place)),
        };
        self.access(op, place);
    }
}
