//! A state as a vector of small numbers. Each slot numbers the values that it has been seen to take,
//! from 0 for its first; a slot that no step has touched does not exist, and costs nothing.

use crate::ProcessId;
use crate::machine::{Process, Queue};
use crate::pcode::{Cell, MAIN, Program};
use rustc_hash::FxHashMap;
use std::hash::Hash;
use std::sync::Arc;

pub type SlotId = u32;
/// A slot, and the XOR of its number before and after.
pub type Change = (SlotId, u32);

#[derive(Clone, Copy, Debug)]
pub enum Place {
    Cell(u32),
    Process,
}

pub struct Dictionary<T> {
    pub values: Vec<T>,
    ids: FxHashMap<T, u32>,
}

impl<T: Clone + Eq + Hash> Dictionary<T> {
    fn new(first: T) -> Self {
        Self { values: vec![first], ids: FxHashMap::default() }
    }

    /// Its number, and whether it is new.
    fn intern(&mut self, value: T) -> (u32, bool) {
        if value == self.values[0] {
            return (0, false);
        }
        let next = self.values.len() as u32;
        let id = *self.ids.entry(value.clone()).or_insert(next);
        if id == next {
            self.values.push(value);
        }
        (id, id == next)
    }
}

pub struct Slots {
    /// Each slot's place, and its dictionary among those of its kind.
    pub slots: Vec<(Place, u32)>,
    pub cells: Vec<Dictionary<Cell>>,
    /// Interchangeable processes share one.
    pub states: Vec<Dictionary<Arc<Process>>>,
    by_cell: FxHashMap<u32, SlotId>,
    /// The slot and dictionary of each process.
    pub processes: Vec<(SlotId, u32)>,
    pub groups: Vec<Vec<SlotId>>,
    /// For each process in a group, the slot of the member before it.
    twins: Vec<Option<SlotId>>,
    /// The groups are among this many first slots, which are those of the first processes.
    pub grouped: usize,
    /// Slots whose dictionary may have outgrown their bits.
    pub grown: Vec<SlotId>,
    pub bytes: u64,
    /// For each process's slot, the most queues that it has been in at once, beyond one.
    extra_waits: FxHashMap<SlotId, usize>,
    all_extra_waits: usize,
}

impl Slots {
    pub fn new(program: &Program, groups: &[Vec<ProcessId>]) -> Self {
        let mut slots = Self {
            slots: vec![(Place::Process, 0)],
            cells: Vec::new(),
            states: vec![Dictionary::new(Arc::new(Process::starting(
                program,
                MAIN,
                Vec::new(),
                0,
            )))],
            by_cell: FxHashMap::default(),
            processes: vec![(0, 0)],
            groups: Vec::new(),
            twins: Vec::new(),
            grouped: 0,
            grown: Vec::new(),
            bytes: 0,
            extra_waits: FxHashMap::default(),
            all_extra_waits: 0,
        };
        for group in groups {
            let members: Vec<_> = group.iter().map(|&id| slots.process_slot(id)).collect();
            let shared = slots.processes[group[0] as usize].1;
            for (&id, &slot) in group.iter().zip(&members) {
                (slots.processes[id as usize].1, slots.slots[slot as usize].1) = (shared, shared);
            }
            slots.twins.resize(slots.processes.len(), None);
            for (&id, &before) in group[1..].iter().zip(&members) {
                slots.twins[id as usize] = Some(before);
            }
            slots.groups.push(members);
            slots.grouped = slots.slots.len();
        }
        slots
    }

    pub fn process_slot(&mut self, id: ProcessId) -> SlotId {
        while self.processes.len() <= id as usize {
            let (slot, dictionary) = (self.slots.len() as SlotId, self.states.len() as u32);
            self.slots.push((Place::Process, dictionary));
            self.states.push(Dictionary::new(Arc::default()));
            self.processes.push((slot, dictionary));
        }
        self.processes[id as usize].0
    }

    pub fn cell_slot(&mut self, program: &Program, offset: u32) -> SlotId {
        *self.by_cell.entry(offset).or_insert_with(|| {
            self.slots.push((Place::Cell(offset), self.cells.len() as u32));
            self.cells.push(Dictionary::new(program.tables.initial_memory[offset as usize]));
            self.bytes += 250;
            self.slots.len() as SlotId - 1
        })
    }

    pub fn cell(&self, slot: SlotId, id: u32) -> Cell {
        self.cells[self.slots[slot as usize].1 as usize].values[id as usize]
    }

    /// The value of a global cell, which need not have a slot.
    pub fn global(&self, program: &Program, ids: &[u32], offset: u32) -> Cell {
        match self.by_cell.get(&offset) {
            Some(&slot) => self.cell(slot, value_in(ids, slot)),
            None => program.tables.initial_memory[offset as usize],
        }
    }

    #[inline]
    pub fn process(&self, ids: &[u32], process: ProcessId) -> &Arc<Process> {
        let (slot, dictionary) = self.processes[process as usize];
        &self.states[dictionary as usize].values[value_in(ids, slot) as usize]
    }

    /// Whether the process has been seen in any such state.
    pub fn ever(&self, process: ProcessId, is_such: impl Fn(&Process) -> bool) -> bool {
        self.states[self.processes[process as usize].1 as usize]
            .values
            .iter()
            .any(|state| is_such(state))
    }

    /// The interchangeable process before this one, if it is in the very same state.
    #[inline(always)]
    pub fn twin_alike(&self, ids: &[u32], process: usize) -> Option<usize> {
        let twin = (*self.twins.get(process)?)? as usize;
        (ids[twin] == ids[process]).then_some(twin)
    }

    /// The most work that finding the members of a queue can take, in cells.
    pub fn queue_scan(&self) -> usize {
        self.processes.len() + self.all_extra_waits
    }

    /// The first process from `from` on that is in the queue.
    #[inline]
    pub fn next_member(&self, ids: &[u32], queue: Queue, from: ProcessId) -> Option<ProcessId> {
        (from..self.processes.len() as ProcessId)
            .find(|&id| self.process(ids, id).wait_in(queue).is_some())
    }

    pub fn intern_cell(&mut self, slot: SlotId, value: Cell) -> u32 {
        let (id, new) = self.cells[self.slots[slot as usize].1 as usize].intern(value);
        self.note_growth(slot, id, new, 48)
    }

    pub fn intern_process(&mut self, slot: SlotId, process: Process) -> u32 {
        if let extra @ 1.. = process.waits.len().saturating_sub(1) {
            let most = self.extra_waits.entry(slot).or_default();
            self.all_extra_waits += extra.saturating_sub(*most);
            *most = extra.max(*most);
        }
        let lists =
            80 * process.waits.len() + 4 * process.children.len() + 16 * process.holds.len();
        let bytes = 220 + 8 * process.cells() + lists;
        let (id, new) = self.states[self.slots[slot as usize].1 as usize].intern(Arc::new(process));
        self.note_growth(slot, id, new, bytes as u64)
    }

    fn note_growth(&mut self, slot: SlotId, id: u32, new: bool, bytes: u64) -> u32 {
        self.bytes += if new { bytes } else { 0 };
        if new && id.is_power_of_two() {
            match self.groups.iter().find(|group| group.contains(&slot)) {
                Some(group) => self.grown.extend(group),
                None => self.grown.push(slot),
            }
        }
        id
    }

    pub fn value_count(&self, slot: SlotId) -> usize {
        match self.slots[slot as usize] {
            (Place::Cell(_), dictionary) => self.cells[dictionary as usize].values.len(),
            (Place::Process, dictionary) => self.states[dictionary as usize].values.len(),
        }
    }
}

/// A slot that is newer than the vector has its first value.
#[inline(always)]
pub fn value_in(ids: &[u32], slot: SlotId) -> u32 {
    ids.get(slot as usize).copied().unwrap_or(0)
}
