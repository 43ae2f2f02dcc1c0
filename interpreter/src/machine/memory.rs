//! Addresses, loads and stores.

use super::{Event, Machine, World};
use crate::ProcessId;
use crate::pcode::values::identity_parts;
use crate::pcode::{Cell, Part, TypeId, Variable, frame};

/// A segment in the high half, and an offset in the low. Segment 0 is global memory. A process calls
/// its own stack segment 1, so that its state does not depend on its number; others add 2 to that number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Address(pub Cell);

const OWN: Cell = 1;

impl Address {
    pub const NONE: Address = Address(0);

    pub fn global(offset: u32) -> Self {
        Self(offset.into())
    }

    pub fn on_stack(process: ProcessId, offset: u32) -> Self {
        Self((Cell::from(process) + 2) << 32 | Cell::from(offset))
    }

    pub(super) fn own(offset: u32) -> Self {
        Self(OWN << 32 | Cell::from(offset))
    }

    pub fn offset(self) -> u32 {
        self.0 as u32
    }

    #[must_use]
    pub fn plus(self, cells: u32) -> Self {
        Self(self.0 + Cell::from(cells))
    }

    /// Whose stack it is on, given who holds the address.
    pub fn owner(self, holder: ProcessId) -> Option<ProcessId> {
        match self.0 >> 32 {
            0 => None,
            OWN => Some(holder),
            segment => Some(segment as ProcessId - 2),
        }
    }

    /// The same place, named so that it means the same to everyone.
    #[must_use]
    pub fn absolute(self, holder: ProcessId) -> Self {
        self.owner(holder).map_or(self, |owner| Self::on_stack(owner, self.offset()))
    }
}

/// The process object that a `processid` stands for, and its type.
pub(super) fn process_object(identity: Cell) -> (Address, TypeId) {
    let (offset, ty) = identity_parts(identity);
    (Address::global(offset), ty)
}

impl<'a, W: World> Machine<'a, W> {
    #[inline(always)]
    pub(super) fn is_own(&self, address: Address) -> bool {
        address.owner(self.id) == Some(self.id)
    }

    pub(super) fn pop_address(&mut self) -> Address {
        Address(self.pop()).absolute(self.id)
    }

    pub(super) fn peek_address(&self, depth: u32) -> Address {
        Address(self.peek(depth)).absolute(self.id)
    }

    #[inline(always)]
    pub fn get(&mut self, address: Address) -> Cell {
        self.world.spend(1);
        match address.owner(self.id) {
            None => self.world.global(address.offset()),
            Some(owner) if owner == self.id => self.me.stack[address.offset() as usize],
            Some(owner) => self.world.process(owner).stack[address.offset() as usize],
        }
    }

    #[inline(always)]
    pub fn set(&mut self, address: Address, value: Cell) {
        self.world.spend(1);
        match address.owner(self.id) {
            None => self.world.set_global(address.offset(), value),
            Some(owner) if owner == self.id => self.me.stack[address.offset() as usize] = value,
            Some(owner) => self.world.process_mut(owner).stack[address.offset() as usize] = value,
        }
    }

    pub(super) fn get_cells(&mut self, address: Address, cells: u32) -> Vec<Cell> {
        (0..cells).map(|at| self.get(address.plus(at))).collect()
    }

    pub fn set_cells(&mut self, address: Address, cells: &[Cell]) {
        (0..).zip(cells).for_each(|(at, &cell)| self.set(address.plus(at), cell));
    }

    /// Pushes a variable's value.
    #[inline(always)]
    pub(super) fn load(&mut self, address: Address, cells: u32) {
        for at in 0..cells {
            let value = self.get(address.plus(at));
            self.push(value);
        }
        if !self.is_own(address) {
            self.world.note(Event::Read { address, cells });
        }
    }

    /// Pops a value into a variable.
    #[inline(always)]
    pub(super) fn store(&mut self, address: Address, cells: u32) {
        let (mut changed, mut before) = (false, 0);
        for at in (0..cells).rev() {
            let value = self.pop();
            before = self.get(address.plus(at));
            changed |= before != value;
            self.set(address.plus(at), value);
        }
        if !self.is_own(address) {
            self.world.note(Event::Wrote { address, cells, changed, before });
        }
    }

    pub(super) fn fill(&mut self, count: u32, stride: u32) {
        let (value, address) = (self.pop(), Address(self.pop()));
        let (mut changed, before) = (false, self.get(address));
        for cell in (0..count).map(|at| address.plus(at * stride)) {
            changed |= self.get(cell) != value;
            self.set(cell, value);
        }
        if !self.is_own(address) {
            self.world.note(Event::Wrote { address, cells: count * stride, changed, before });
        }
    }

    /// The variable that holds a cell, and the offset at which that variable starts.
    pub fn variable_at(&mut self, address: Address) -> Option<(&'a Variable, u32)> {
        let (program, offset) = (self.program, address.offset());
        let Some(owner) = address.owner(self.id) else {
            return program.global_at(offset).map(|it| (it, it.offset as u32));
        };
        let process = if owner == self.id { &*self.me } else { self.world.process(owner) };
        let (found, cells) = (process.variable_at(program, offset), process.stack.len());
        self.world.spend(cells.saturating_sub(offset as usize));
        found
    }

    /// The type of the innermost part of a variable that lies there.
    pub fn type_at(&mut self, address: Address) -> Option<TypeId> {
        let (variable, offset) = self.variable_at(address)?;
        let whole = Part { name: String::new(), offset, ty: variable.ty };
        let part = self.program.part_at(whole, address.offset(), |_| false);
        self.world.spend((8 + part.name.len()) * self.program.types().depth(variable.ty) as usize);
        Some(part.ty)
    }

    /// An address that is kept in memory, as this process should name it.
    #[inline]
    pub(super) fn address_at(&mut self, place: Address) -> Address {
        let held = Address(self.get(place));
        place
            .owner(self.id)
            .filter(|&owner| owner != self.id)
            .map_or(held, |owner| held.absolute(owner))
    }

    /// The base of the frame that is `hops` static links away, perhaps on an ancestor's stack.
    #[inline(always)]
    pub(super) fn frame(&mut self, hops: u8) -> Address {
        (0..hops).fold(Address::own(self.me.base), |base, _| {
            self.address_at(base.plus(frame::STATIC_LINK as u32))
        })
    }
}
