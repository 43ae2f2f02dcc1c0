//! Telling a busy wait from a loop that is simply endless: could anything shared make it end?
//!
//! The question is put to the machine, not to the shape of the code, so that the answer is the same
//! however the loop is written. The process runs on from a state of the trap, with its own variables as
//! they are, and with an unknown value for each read of anything shared ([`values`]). A test of an
//! unknown value goes both ways. The exit depends on shared state if, after such a test, the process
//! gets out of the loop. In `k := 0; repeat k := k + 1 until (k > 2) or wants[k]`, repeated until
//! `k > 2`, the test of `wants[k]` may fail twice, which makes `k` 3 and ends the outer loop. In
//! `while i < 5 do begin t := n; i := (i + 1) mod 3 end` no unknown value is ever tested.
//!
//! This is abstract interpretation with constant values, and with widening (Cousot and Cousot, 1977):
//! once an instruction has been reached with many different values of the private variables, those that
//! differ become unknown too. That can only add ways out, so no wait is taken for an endless loop. A way
//! out that rests on such a guess is looked for again with many more values, and if in the end it is a
//! guess that decides the exit, the check is inconclusive.

mod step;
mod values;

use crate::ProcessId;
use crate::checker::space::{Cursor, Effort, Loop, Overlay, Search, StateId};
use crate::machine::{Hold, Process, QueueKind, Status, World};
use crate::pcode::{Cell, ControlOp, Op, Program, RegionOp, SyncOp};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};
use step::{Flow, Stepper};
use values::{Stretches, Unknown, joined};

/// How many different values the private variables may have at one place before they are widened, at
/// the first try and at the second.
const EXACT_VISITS: [usize; 2] = [64, 8192];
/// The room that one of a family's global cells takes, in cells.
const GLOBAL_CELLS: usize = 3;

/// Keeps the answers for one search, whose traps mostly hold the same few loops.
#[derive(Default)]
pub struct Exits {
    has_way_out: FxHashMap<Loop, bool>,
    /// By the place in memory of the process's state, of which the search keeps one copy.
    answers: FxHashMap<(Loop, *const Process), bool>,
    cursor: Cursor,
}

impl Exits {
    /// The process must be able to move in this state.
    pub fn depend_on_shared_state(
        &mut self,
        search: &Search,
        state: StateId,
        id: ProcessId,
        looped: Loop,
    ) -> bool {
        let program = &*search.system.program;
        // Trying a guard again is part of waiting at it, whatever the guard reads.
        let before_last = program.code[looped.last.saturating_sub(1) as usize];
        if matches!(before_last, Op::Sync(SyncOp::Region(RegionOp::Await, _))) {
            return true;
        } else if !*self.has_way_out.entry(looped).or_insert_with(|| has_way_out(search, looped)) {
            return false;
        }
        let key = (looped, std::ptr::from_ref(search.process(&mut self.cursor, state, id)));
        if let Some(&answer) = self.answers.get(&key) {
            return answer;
        }
        let (mut found, mut has_looked) = (None, false);
        for most_values in EXACT_VISITS {
            let world = Overlay::new(&search.system, &self.cursor.ids, id);
            let stepper = Stepper { program, world, stretches: Stretches::default(), most_values };
            let (effort, (places, pending, waiting)) = (&search.effort, Default::default());
            let mut walk =
                Walk { stepper, effort, id, looped, places, pending, waiting, found: None };
            effort.briefly(|| walk.look_for_way_out());
            (found, has_looked) = (walk.found, has_looked || walk.stepper.world.has_looked);
            if found <= Some(Guess::None) {
                break;
            }
        }
        if found == Some(Guess::Latest) {
            search.effort.give_up();
        } else if !has_looked {
            self.answers.insert(key, found.is_some());
        }
        found.is_some()
    }
}

/// Whether the code has any, which spares the usual `while true` the rest.
fn has_way_out(search: &Search, Loop { first, last, .. }: Loop) -> bool {
    let program = &search.system.program;
    search.effort.look(program.code.len());
    let leaves = |pc: u32| {
        matches!(program.code[pc as usize], Op::Return(_) | Op::TailCall(_))
            || program.successors(pc).iter().any(|to| !(first..=last).contains(to))
    };
    program.code.contains(&Op::Sync(SyncOp::Control(ControlOp::Exit))) || (first..=last).any(leaves)
}

/// A process with the children that it starts in its loop.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Family {
    processes: BTreeMap<ProcessId, Process>,
    /// If it is the main block's, the cells of the variables that C declares there.
    globals: BTreeMap<u32, Cell>,
    /// Whether a shared value has decided its way here.
    is_steered: bool,
    guess: Guess,
}

/// Whether a test of a widened value has decided a family's way.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Guess {
    None,
    /// A shared value has been tested since.
    Earlier,
    Latest,
}

impl Family {
    fn of(world: &mut Overlay, id: ProcessId, globals: BTreeMap<u32, Cell>) -> Self {
        let mut root = world.process(id).clone();
        if let Some(timer) = root.wait_of_kind(QueueKind::Timer) {
            (root.status, root.pc) = (Status::Ready, timer.resume);
        }
        root.waits.clear();
        root.holds.retain(|hold| matches!(hold, Hold::Monitor { .. }));
        // A parent moves only when the children that it has started are at rest.
        root.children.retain(|&child| world.process(child).status == Status::Created);
        let children = root.children.iter().map(|&child| (child, world.process(child).clone()));
        let mut processes: BTreeMap<_, _> = children.collect();
        processes.insert(id, root);
        Self { processes, globals, is_steered: false, guess: Guess::None }
    }

    fn cells(&self) -> usize {
        let stacks: usize = self.processes.values().map(|process| 32 + process.cells()).sum();
        stacks + GLOBAL_CELLS * self.globals.len()
    }

    /// Calls `visit` with the cells of each variable that is not a reference.
    fn variables(&mut self, program: &Program, mut visit: impl FnMut(&mut [Cell])) {
        self.globals.values_mut().for_each(|cell| visit(std::slice::from_mut(cell)));
        for process in self.processes.values_mut() {
            for (pc, base) in process.frames().collect::<Vec<_>>() {
                let variables = program.routine(program.site(pc).routine).variables.iter();
                for variable in
                    variables.map(|&id| program.variable(id)).filter(|it| !it.by_reference)
                {
                    let start = base.wrapping_add_signed(variable.offset as isize);
                    visit(
                        &mut process.stack[start..][..program.types().size(variable.ty) as usize],
                    );
                }
            }
        }
    }
}

/// The values that the variables have had at one place.
#[derive(Default)]
struct Visits {
    exact: FxHashSet<Vec<Cell>>,
    widened: Option<Vec<Cell>>,
}

struct Walk<'a> {
    stepper: Stepper<'a>,
    effort: &'a Effort,
    id: ProcessId,
    looped: Loop,
    /// A place is a family whose variables are all zero.
    places: FxHashMap<Family, Visits>,
    /// The smallest first, so that a recursion on an unknown value cannot hide the way out.
    pending: BinaryHeap<(Reverse<usize>, usize)>,
    waiting: Vec<Option<Family>>,
    /// The surest way out so far.
    found: Option<Guess>,
}

impl Walk<'_> {
    /// The cells of the variables that C declares in `main`, if that is the process.
    fn own_globals(&self) -> BTreeMap<u32, Cell> {
        let Stepper { program, world, .. } = &self.stepper;
        let variables = program.tables.globals.iter().map(|&id| program.variable(id));
        let variables = variables.take_while(|_| self.id == 0).filter(|it| it.is_mains_own);
        let offsets = variables
            .flat_map(|it| it.offset as u32..it.offset as u32 + program.types().size(it.ty));
        let offsets = offsets.take_while(|_| {
            self.effort.keep(GLOBAL_CELLS * size_of::<Cell>());
            !self.effort.is_spent()
        });
        offsets.map(|offset| (offset, world.stored_cell(offset))).collect()
    }

    fn look_for_way_out(&mut self) {
        let globals = self.own_globals();
        let start = Family::of(&mut self.stepper.world, self.id, globals);
        self.stepper.world.has_looked = start.processes.len() > 1 || !start.globals.is_empty();
        self.visit(start);
        while let Some(family) = self.pending.pop().and_then(|(_, at)| self.waiting[at].take()) {
            for id in step::runnable(self.stepper.program, &family) {
                self.effort.look(family.cells());
                self.run(family.clone(), id);
                if self.found.is_some_and(|it| it < Guess::Latest) || self.effort.is_spent() {
                    return;
                }
            }
        }
    }

    /// Runs one process for as long as there is nothing to choose.
    fn run(&mut self, mut family: Family, id: ProcessId) {
        while !self.effort.is_spent() {
            let (root, Loop { base, first, last }) = (&family.processes[&self.id], self.looped);
            if root.base < base || (root.base == base && !(first..=last).contains(&root.pc)) {
                return self.note_way_out(&family);
            }
            let flow = self.stepper.step(&mut family, id);
            self.effort.look(16 + std::mem::take(&mut self.stepper.world.spent) as usize);
            match flow {
                Flow::Next => continue,
                Flow::Pause => self.visit(family),
                Flow::Fork { ways, on } => {
                    family.is_steered |= on == Some(Unknown::Shared);
                    family.guess = match on {
                        Some(Unknown::Private) => Guess::Latest,
                        Some(Unknown::Shared) => family.guess.min(Guess::Earlier),
                        None => family.guess,
                    };
                    for way in ways.into_iter().take_while(|_| !self.effort.is_spent()) {
                        let mut forked = family.clone();
                        forked.processes.entry(id).and_modify(|process| way.take(process));
                        self.visit(forked);
                    }
                }
                Flow::Fails => {}
                Flow::Exits => self.note_way_out(&family),
            }
            break;
        }
    }

    /// One that no shared value has led to is a wrong guess, since the trap has no way out.
    fn note_way_out(&mut self, family: &Family) {
        if family.is_steered {
            self.found = Some(self.found.map_or(family.guess, |it| it.min(family.guess)));
        }
    }

    fn visit(&mut self, mut family: Family) {
        let (program, cells) = (self.stepper.program, family.cells());
        let (mut place, mut values) = (family.clone(), Vec::new());
        place.variables(program, |cells| {
            values.extend_from_slice(cells);
            cells.fill(0);
        });
        self.effort.look(4 * cells);
        let visits = self.places.entry(place).or_default();
        if visits.exact.contains(&values) {
            return;
        } else if visits.exact.len() < self.stepper.most_values {
            visits.exact.insert(values);
        } else {
            let before = visits.widened.iter().flatten();
            values
                .iter_mut()
                .zip(before)
                .for_each(|(value, &before)| *value = joined(*value, before));
            if visits.widened.replace(values.clone()).as_ref() == Some(&values) {
                return;
            }
            let mut values = values.into_iter();
            family
                .variables(program, |cells| cells.fill_with(|| values.next().unwrap_or_default()));
        }
        self.effort.keep(2 * size_of::<Cell>() * cells);
        self.pending.push((Reverse(cells), self.waiting.len()));
        self.waiting.push(Some(family));
    }
}
