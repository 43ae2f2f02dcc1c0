//! A state as the machine's [`World`], which writes down every question that the machine asks of it.

use super::cache::Question;
use super::slots::{Change, SlotId, Slots, value_in};
use crate::ProcessId;
use crate::machine::{Event, Process, Queue, World};
use crate::pcode::{Cell, Program, reserved};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;

pub struct View<'a> {
    program: &'a Program,
    input: &'a str,
    slots: &'a mut Slots,
    ids: &'a [u32],
    running: Option<ProcessId>,
    /// Each question once, with its answer, over all attempts at the step.
    pub path: Vec<(Question, u32)>,
    asked: FxHashSet<SlotId>,
    queues: FxHashMap<Queue, Vec<ProcessId>>,
    /// The cells touched in this attempt, as they now are.
    cells: FxHashMap<u32, (SlotId, Cell)>,
    changed: BTreeMap<ProcessId, Process>,
    /// The processes looked at in this attempt.
    seen: Vec<ProcessId>,
    pub events: Vec<Event>,
    /// None if the output does not matter.
    pub text: Option<String>,
}

impl<'a> View<'a> {
    pub fn new(
        program: &'a Program,
        input: &'a str,
        slots: &'a mut Slots,
        ids: &'a [u32],
        running: Option<ProcessId>,
    ) -> Self {
        Self {
            program,
            input,
            slots,
            ids,
            running,
            path: Vec::new(),
            asked: FxHashSet::default(),
            queues: FxHashMap::default(),
            cells: FxHashMap::default(),
            changed: BTreeMap::new(),
            seen: Vec::new(),
            events: Vec::new(),
            text: None,
        }
    }

    /// Forgets the changes, but not the questions.
    pub fn rewind(&mut self) {
        self.cells.clear();
        self.changed.clear();
        self.events.clear();
        self.text.iter_mut().for_each(String::clear);
    }

    /// Whether it is asked for the first time.
    fn ask(&mut self, slot: SlotId) -> bool {
        let first = self.asked.insert(slot);
        if first {
            self.path.push((Question::Slot(slot), value_in(self.ids, slot)));
        }
        first
    }

    fn cell(&mut self, offset: u32) -> &mut Cell {
        if !self.cells.contains_key(&offset) {
            let slot = self.slots.cell_slot(self.program, offset);
            self.ask(slot);
            self.cells.insert(offset, (slot, self.slots.cell(slot, value_in(self.ids, slot))));
        }
        &mut self.cells.entry(offset).or_default().1
    }

    /// Time is no part of the state unless the program looks at it.
    fn is_ignored(&self, offset: u32) -> bool {
        offset == reserved::CLOCK && !self.program.traits.reads_clock
    }

    /// The slots that differ once `me` is put back, with each changed process passed through `tidy`.
    pub fn writes(
        &mut self,
        id: ProcessId,
        me: Process,
        tidy: impl Fn(&mut Process),
    ) -> Vec<Change> {
        let mut writes = Vec::new();
        for &(slot, value) in self.cells.values() {
            writes.push((slot, self.slots.intern_cell(slot, value)));
        }
        self.changed.insert(id, me);
        for (id, mut process) in std::mem::take(&mut self.changed) {
            let slot = self.slots.process_slot(id);
            tidy(&mut process);
            process.stack.shrink_to_fit();
            writes.push((slot, self.slots.intern_process(slot, process)));
        }
        writes.sort_unstable();
        let differences =
            writes.into_iter().map(|(slot, id)| (slot, id ^ value_in(self.ids, slot)));
        differences.filter(|&(_, difference)| difference != 0).collect()
    }
}

impl World for View<'_> {
    fn global(&mut self, offset: u32) -> Cell {
        if self.is_ignored(offset) { 0 } else { *self.cell(offset) }
    }

    fn set_global(&mut self, offset: u32, value: Cell) {
        if !self.is_ignored(offset) {
            *self.cell(offset) = value;
        }
    }

    fn process(&mut self, id: ProcessId) -> &Process {
        let slot = self.slots.process_slot(id);
        if self.ask(slot) {
            self.seen.push(id);
        }
        self.changed.get(&id).unwrap_or_else(|| self.slots.process(self.ids, id))
    }

    fn process_mut(&mut self, id: ProcessId) -> &mut Process {
        self.process(id);
        self.changed.entry(id).or_insert_with(|| Process::clone(self.slots.process(self.ids, id)))
    }

    fn members(&mut self, queue: Queue) -> Vec<ProcessId> {
        let before = self.queues.entry(queue).or_insert_with(|| {
            let mut members: Vec<ProcessId> = Vec::new();
            loop {
                let from = members.last().map_or(0, |last| last + 1);
                let next = self.slots.next_member(self.ids, queue, from);
                self.path.push((Question::Member(queue, from), next.map_or(0, |id| id + 1)));
                let Some(member) = next else { return members };
                members.push(member);
            }
        });
        let unchanged = before
            .iter()
            .copied()
            .filter(|id| !self.changed.contains_key(id) && Some(*id) != self.running);
        let changed = self
            .changed
            .iter()
            .filter(|(_, process)| process.wait_in(queue).is_some())
            .map(|(&id, _)| id);
        let mut members: Vec<_> = unchanged.chain(changed).collect();
        members.sort_unstable();
        members
    }

    fn others_cells(&mut self) -> usize {
        let process =
            |id| self.changed.get(id).unwrap_or_else(|| self.slots.process(self.ids, *id));
        self.seen.iter().filter(|&&id| Some(id) != self.running).map(|id| process(id).cells()).sum()
    }

    fn input(&self) -> (&str, bool) {
        (self.input, true)
    }

    fn write(&mut self, text: &str) {
        if let Some(kept) = &mut self.text {
            kept.push_str(text);
        }
    }

    fn note(&mut self, event: Event) {
        self.events.push(event);
    }
}
