//! From stored states back to a schedule. A stored state stands for every renaming of its processes,
//! so the way is found again step by step, on real states.

use super::effort::LOOKS_PER_STEP;
use super::expand::{Expander, Mode, Obstacle, Visitor};
use super::learn::System;
use super::search::Search;
use super::slots::Change;
use super::step::StepId;
use super::store::Cursor;
use super::visited::{StateId, Trouble};
use crate::{Budget, Turn};

/// A state on a path, and what the move to it must print, if that matters.
pub type Waypoint = (StateId, Option<StepId>);

impl Search {
    /// The turns of a shortest run to a state, and on to its trouble. None if finding them is over budget.
    pub fn path_to(&mut self, state: StateId, trouble: Option<Trouble>) -> Option<Vec<Turn>> {
        let earlier =
            |&state: &StateId| Some(self.visited.parents[state as usize]).filter(|_| state != 0);
        let mut way: Vec<Waypoint> =
            std::iter::successors(Some(state), earlier).map(|state| (state, None)).collect();
        way.reverse();
        self.path_along(&way[1..], trouble)
    }

    pub fn path_along(&mut self, way: &[Waypoint], trouble: Option<Trouble>) -> Option<Vec<Turn>> {
        let (mut ids, mut cursor, mut turns) = (Vec::new(), Cursor::default(), Vec::new());
        let mut expander = Expander::default();
        let goals = way.iter().map(|&point| Goal::Reach(point)).chain(trouble.map(Goal::Show));
        for goal in goals {
            for step in self.steps_towards(goal, &mut ids, &mut cursor, &mut expander)? {
                let cache = &self.system.cache;
                cache
                    .writes(step)
                    .iter()
                    .for_each(|&(slot, difference)| ids[slot as usize] ^= difference);
                turns.push(cache.steps[step as usize].turn());
            }
        }
        Some(turns)
    }

    fn steps_towards(
        &mut self,
        goal: Goal,
        ids: &mut Vec<u32>,
        cursor: &mut Cursor,
        expander: &mut Expander,
    ) -> Option<Vec<StepId>> {
        // A path may need steps that the search did not, and the search may have used up its budget.
        let Budget { states, steps, memory } = self.effort.budget();
        let budget =
            Budget { states, steps: steps.saturating_mul(2), memory: memory.saturating_mul(2) };
        while !self.effort.is_spent() {
            ids.resize(self.system.slots.slots.len(), 0);
            let mut mode = Mode::Troubles;
            if let Goal::Reach((state, _)) = goal {
                self.load(state, cursor);
                mode = Mode::Successors;
            }
            let differences: Vec<_> =
                ids.iter().zip(&cursor.ids).map(|(from, to)| from ^ to).collect();
            let differing = differences.iter().filter(|&&it| it != 0).count();
            let mut seeker = Seeker {
                system: &self.system,
                goal,
                differences,
                differing,
                moves: 0,
                found: None,
            };
            let allowance = steps.min(u32::MAX.into()) as u32;
            let result = expander.expand(&self.system, ids, mode, allowance, &mut seeker);
            self.effort.look(
                ids.len() / 4 + ((expander.cost + seeker.moves) * LOOKS_PER_STEP / 4) as usize,
            );
            match (seeker.found, result.map_err(|obstacle| *obstacle)) {
                (None, Err(Obstacle::Unknown(gaps))) => {
                    let is_filled = self.system.fill(ids, &gaps, &budget);
                    self.fit_layout();
                    is_filled.then_some(())?;
                }
                (None, Err(Obstacle::TooCostly)) => return None,
                // A broken invariant needs no further step.
                (found, _) => return Some(found.unwrap_or_default()),
            }
        }
        None
    }
}

#[derive(Clone, Copy)]
enum Goal {
    Reach(Waypoint),
    Show(Trouble),
}

struct Seeker<'a> {
    system: &'a System,
    goal: Goal,
    /// Between the state at hand and the one to reach, slot by slot.
    differences: Vec<u32>,
    /// How many of those are not 0.
    differing: usize,
    moves: u64,
    found: Option<Vec<StepId>>,
}

impl Visitor for Seeker<'_> {
    fn successor(&mut self, changes: &[Change], trail: &[StepId], last: StepId) {
        self.moves += 1;
        let (Goal::Reach((_, printing)), None) = (self.goal, &self.found) else { return };
        let steps = &self.system.cache.steps;
        let prints_it = |step: StepId| steps[step as usize].text == steps[last as usize].text;
        self.flip(changes);
        if self.differing == 0 && printing.is_none_or(prints_it) {
            self.found = Some([trail, &[last]].concat());
        }
        self.flip(changes);
    }

    fn fault(&mut self, trail: &[StepId], last: StepId) {
        let kind = self.system.cache.steps[last as usize].failure;
        if matches!(self.goal, Goal::Show(Trouble::Fault(wanted)) if kind == Some(wanted)) {
            self.keep_shortest([trail, &[last]].concat());
        }
    }

    fn blocked(&mut self, trail: &[StepId], stalls: &[StepId]) {
        if matches!(self.goal, Goal::Show(Trouble::Blocked)) {
            self.keep_shortest([trail, stalls].concat());
        }
    }
}

impl Seeker<'_> {
    fn flip(&mut self, changes: &[Change]) {
        for &(slot, by) in changes {
            let difference = &mut self.differences[slot as usize];
            self.differing -= usize::from(*difference != 0);
            *difference ^= by;
            self.differing += usize::from(*difference != 0);
        }
    }

    fn keep_shortest(&mut self, steps: Vec<StepId>) {
        if self.found.as_ref().is_none_or(|found| steps.len() < found.len()) {
            self.found = Some(steps);
        }
    }
}
