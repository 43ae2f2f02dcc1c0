//! From stored states back to a schedule. A stored state stands for every renaming of its processes,
//! so the way is found again step by step, on real states.

use super::expand::{Expander, Mode, Obstacle, Visitor};
use super::learn::System;
use super::search::Search;
use super::slots::Change;
use super::step::StepId;
use super::store::Cursor;
use super::visited::{StateId, Trouble};
use crate::{Budget, Turn};

/// The few steps that a path adds to the cache were paid for by the search.
const UNLIMITED: Budget = Budget { states: u64::MAX, steps: u64::MAX, memory: u64::MAX };

/// A state on a path, and what the move to it must print, if that matters.
pub type Waypoint = (StateId, Option<StepId>);

impl Search {
    /// The turns of a shortest run to a state, and on to its trouble.
    pub fn path_to(&mut self, state: StateId, trouble: Option<Trouble>) -> Vec<Turn> {
        let earlier =
            |&state: &StateId| Some(self.visited.parents[state as usize]).filter(|_| state != 0);
        let mut way: Vec<Waypoint> =
            std::iter::successors(Some(state), earlier).map(|state| (state, None)).collect();
        way.reverse();
        self.path_along(&way[1..], trouble)
    }

    pub fn path_along(&mut self, way: &[Waypoint], trouble: Option<Trouble>) -> Vec<Turn> {
        let (mut ids, mut cursor, mut turns) = (Vec::new(), Cursor::default(), Vec::new());
        let mut expander = Expander::default();
        let goals = way.iter().map(|&point| Goal::Reach(point)).chain(trouble.map(Goal::Show));
        for goal in goals {
            for step in self.steps_towards(goal, &mut ids, &mut cursor, &mut expander) {
                let cache = &self.system.cache;
                cache
                    .writes(step)
                    .iter()
                    .for_each(|&(slot, difference)| ids[slot as usize] ^= difference);
                turns.push(cache.steps[step as usize].turn());
            }
        }
        turns
    }

    fn steps_towards(
        &mut self,
        goal: Goal,
        ids: &mut Vec<u32>,
        cursor: &mut Cursor,
        expander: &mut Expander,
    ) -> Vec<StepId> {
        loop {
            ids.resize(self.system.slots.slots.len(), 0);
            let mut mode = Mode::Troubles;
            if let Goal::Reach((state, _)) = goal {
                self.load(state, cursor);
                mode = Mode::Successors;
            }
            let differences = ids.iter().zip(&cursor.ids).map(|(from, to)| from ^ to).collect();
            let mut seeker = Seeker { system: &self.system, goal, differences, found: None };
            let result = expander.expand(&self.system, ids, mode, &mut seeker);
            match (seeker.found, result.map_err(|obstacle| *obstacle)) {
                (None, Err(Obstacle::Unknown(gaps))) => {
                    self.system.fill(ids, &gaps, &UNLIMITED);
                    self.fit_layout();
                }
                // A broken invariant needs no further step.
                (found, _) => return found.unwrap_or_default(),
            }
        }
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
    found: Option<Vec<StepId>>,
}

impl Visitor for Seeker<'_> {
    fn successor(&mut self, changes: &[Change], trail: &[StepId], last: StepId) {
        let (Goal::Reach((_, printing)), None) = (self.goal, &self.found) else { return };
        let text = |step: StepId| &self.system.cache.steps[step as usize].text;
        let flip = |differences: &mut [u32]| {
            changes.iter().for_each(|&(slot, by)| differences[slot as usize] ^= by)
        };
        flip(&mut self.differences);
        if self.differences.iter().all(|&difference| difference == 0)
            && printing.is_none_or(|step| text(step) == text(last))
        {
            self.found = Some([trail, &[last]].concat());
        }
        flip(&mut self.differences);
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
    fn keep_shortest(&mut self, steps: Vec<StepId>) {
        if self.found.as_ref().is_none_or(|found| steps.len() < found.len()) {
            self.found = Some(steps);
        }
    }
}
