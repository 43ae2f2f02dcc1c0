//! A stored state as a [`World`] for trying instructions out. Changes are kept beside the state, and
//! the search never learns of them.

use super::learn::System;
use crate::ProcessId;
use crate::machine::{Event, Process, Queue, World};
use crate::pcode::Cell;
use std::collections::BTreeMap;

/// The work of finding a global cell, in cells.
const LOOK_UP: u64 = 8;

pub struct Overlay<'a> {
    system: &'a System,
    ids: &'a [u32],
    /// It has been taken out, to be run.
    pub running: ProcessId,
    /// These two hide what is stored.
    pub cells: BTreeMap<u32, Cell>,
    pub processes: BTreeMap<ProcessId, Process>,
    vacant: Process,
    pub events: Vec<Event>,
    /// In cells.
    pub spent: u64,
    /// Whether anything of the stored state has been looked at.
    pub has_looked: bool,
}

impl<'a> Overlay<'a> {
    pub fn new(system: &'a System, ids: &'a [u32], running: ProcessId) -> Self {
        Self {
            system,
            ids,
            running,
            cells: BTreeMap::new(),
            processes: BTreeMap::new(),
            vacant: Process::default(),
            events: Vec::new(),
            spent: 0,
            has_looked: false,
        }
    }

    pub fn stored_process(&self, id: ProcessId) -> &Process {
        self.system.slots.process(self.ids, id)
    }

    pub fn stored_cell(&self, offset: u32) -> Cell {
        self.system.slots.global(&self.system.program, self.ids, offset)
    }
}

impl World for Overlay<'_> {
    fn global(&mut self, offset: u32) -> Cell {
        (self.has_looked, self.spent) = (true, self.spent + LOOK_UP);
        self.cells.get(&offset).copied().unwrap_or_else(|| self.stored_cell(offset))
    }

    fn set_global(&mut self, offset: u32, value: Cell) {
        self.spent += LOOK_UP;
        self.cells.insert(offset, value);
    }

    fn process(&mut self, id: ProcessId) -> &Process {
        self.spent += 1;
        match self.processes.get(&id) {
            Some(process) => process,
            None if id as usize >= self.system.slots.processes.len() => &self.vacant,
            None => {
                self.has_looked = true;
                self.system.slots.process(self.ids, id)
            }
        }
    }

    fn process_mut(&mut self, id: ProcessId) -> &mut Process {
        if !self.processes.contains_key(&id) {
            let stored = self.process(id).clone();
            self.spent += stored.cells() as u64;
            self.processes.insert(id, stored);
        }
        self.processes.entry(id).or_default()
    }

    fn members(&mut self, queue: Queue) -> Vec<ProcessId> {
        let all = 0..self.system.slots.processes.len() as ProcessId;
        all.filter(|&id| id != self.running && self.process(id).wait_in(queue).is_some()).collect()
    }

    fn others_cells(&mut self) -> usize {
        0
    }

    fn input(&self) -> (&str, bool) {
        (&self.system.input, true)
    }

    fn write(&mut self, _: &str) {}

    fn note(&mut self, event: Event) {
        if !matches!(event, Event::Read { .. }) {
            self.events.push(event);
        }
    }

    fn spend(&mut self, cells: usize) {
        self.spent += cells as u64;
    }

    /// Its user counts what it has spent between instructions.
    fn is_spent(&self) -> bool {
        false
    }
}
