//! A state as the machine's [`World`], which writes down every question that the machine asks of it.

use super::cache::Question;
use super::slots::{Change, SlotId, Slots, value_in};
use crate::ProcessId;
use crate::machine::{CELLS_PER_STEP, Event, Process, Queue, World};
use crate::pcode::{Cell, Program, reserved};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;

/// The work of finding a cell or a process in the view's tables, beyond that of touching it.
const LOOK_UP: usize = 3;
/// For each question, in the view and then in the cache.
const QUESTION_BYTES: usize = 64;

/// What is left of the budget.
#[derive(Clone, Copy)]
pub struct Allowance {
    pub steps: u64,
    /// For the slots, and all that the view holds.
    pub bytes: u64,
}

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
    allowance: Allowance,
    /// In cells.
    spent: u64,
    /// Bytes may be given back, but by then something may have been left undone.
    has_overdrawn: std::cell::Cell<bool>,
    /// The bytes of the step in hand, and of those for earlier picks.
    pub kept_for_step: usize,
    pub kept_for_picks: usize,
}

impl<'a> View<'a> {
    pub fn new(
        program: &'a Program,
        input: &'a str,
        slots: &'a mut Slots,
        ids: &'a [u32],
        running: Option<ProcessId>,
        allowance: Allowance,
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
            allowance,
            spent: 0,
            has_overdrawn: false.into(),
            kept_for_step: 0,
            kept_for_picks: 0,
        }
    }

    pub fn steps_spent(&self) -> u64 {
        self.spent / CELLS_PER_STEP
    }

    /// Forgets the changes, but not the questions.
    pub fn rewind(&mut self) {
        self.spend(self.cells.capacity() / 16);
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

    /// None once the allowance is spent, so that a single instruction cannot fill the memory.
    fn cell(&mut self, offset: u32) -> Option<&mut Cell> {
        self.spend(LOOK_UP);
        if !self.cells.contains_key(&offset) {
            if self.is_spent() {
                return None;
            }
            self.spend(CELLS_PER_STEP as usize);
            let slot = self.slots.cell_slot(self.program, offset);
            self.ask(slot);
            self.cells.insert(offset, (slot, self.slots.cell(slot, value_in(self.ids, slot))));
        }
        self.cells.get_mut(&offset).map(|(_, value)| value)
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
            self.spend(2 * process.cells() + 8 * process.waits.len() + process.children.len());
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
        if self.is_ignored(offset) {
            return 0;
        }
        let cell = self.cell(offset).copied();
        cell.unwrap_or_else(|| self.slots.global(self.program, self.ids, offset))
    }

    fn set_global(&mut self, offset: u32, value: Cell) {
        if !self.is_ignored(offset)
            && let Some(cell) = self.cell(offset)
        {
            *cell = value;
        }
    }

    fn process(&mut self, id: ProcessId) -> &Process {
        self.spend(LOOK_UP);
        let slot = self.slots.process_slot(id);
        if self.ask(slot) {
            self.seen.push(id);
        }
        self.changed.get(&id).unwrap_or_else(|| self.slots.process(self.ids, id))
    }

    fn process_mut(&mut self, id: ProcessId) -> &mut Process {
        let cells = self.process(id).cells();
        if !self.changed.contains_key(&id) {
            self.spend(cells);
        }
        self.changed.entry(id).or_insert_with(|| Process::clone(self.slots.process(self.ids, id)))
    }

    fn members(&mut self, queue: Queue) -> Vec<ProcessId> {
        let changed: usize = self.changed.values().map(|it| 1 + it.waits.len()).sum();
        self.spend(self.slots.queue_scan() + changed);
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
        self.spend(self.seen.len());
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
            self.spent += text.len() as u64 / 8;
        }
    }

    fn note(&mut self, event: Event) {
        // What the claims read matters only as questions.
        if self.running.is_some() && !self.is_spent() {
            self.events.push(event);
        }
    }

    #[inline(always)]
    fn spend(&mut self, cells: usize) {
        self.spent += cells as u64;
    }

    fn is_spent(&self) -> bool {
        let text = self.text.as_ref().map_or(0, String::len);
        let own = QUESTION_BYTES * self.path.len() + size_of_val(&self.events[..]) + text;
        let bytes = self.slots.bytes + (own + self.kept_for_step + self.kept_for_picks) as u64;
        self.has_overdrawn.set(
            self.has_overdrawn.get()
                || self.steps_spent() > self.allowance.steps
                || bytes > self.allowance.bytes,
        );
        self.has_overdrawn.get()
    }
}
