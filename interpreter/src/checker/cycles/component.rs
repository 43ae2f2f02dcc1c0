//! One strongly connected component, and what each process does in it.

use super::Components;
use crate::ProcessId;
use crate::checker::space::{Cursor, Edge, Loop, Search, StateId, StateKind};

#[derive(Clone, Copy, Default)]
pub struct Activity {
    /// A state from which it moves, if it does.
    pub moves_from: Option<StateId>,
    pub looped: Option<Loop>,
    pub progresses: bool,
    /// It is ended and started again, as part of what its parent does.
    pub is_restarted: bool,
}

pub struct Component<'a> {
    pub search: &'a Search,
    components: &'a Components,
    /// By rising number.
    pub members: &'a [StateId],
    /// One for each process.
    pub activities: Vec<Activity>,
}

impl<'a> Component<'a> {
    pub fn new(search: &'a Search, components: &'a Components, members: &'a [StateId]) -> Self {
        let mut component = Self { search, components, members, activities: Vec::new() };
        let mut activities = vec![Activity::default(); search.process_count() as usize];
        search.effort.look(activities.len());
        for (state, edge) in component.edges() {
            let step = search.step(edge);
            let own = &mut activities[step.process as usize];
            own.moves_from.get_or_insert(state);
            own.looped = Loop::outermost(own.looped, step.looped);
            own.progresses |= step.progresses;
            search.effort.look(step.spawns.len());
            step.spawns.iter().for_each(|&child| activities[child as usize].is_restarted = true);
        }
        component.activities = activities;
        component
    }

    /// Those that stay inside it.
    pub fn edges_from(&self, state: StateId) -> impl Iterator<Item = Edge> {
        let edges = self.search.edges(state).iter().copied();
        edges.filter(move |&edge| self.components.stays_inside(state, edge))
    }

    pub fn edges(&self) -> impl Iterator<Item = (StateId, Edge)> {
        self.members.iter().flat_map(|&state| self.edges_from(state).map(move |edge| (state, edge)))
    }

    pub fn is_exclusive(&self) -> bool {
        self.members.iter().all(|&state| self.search.kind(state) == Some(StateKind::Exclusive))
    }

    pub fn is_restarted(&self, id: ProcessId) -> bool {
        self.activities[id as usize].is_restarted
    }

    /// The process itself, or else its nearest ancestor that lives throughout the component.
    pub fn on_behalf_of(
        &self,
        cursor: &mut Cursor,
        state: StateId,
        mut id: ProcessId,
    ) -> ProcessId {
        while self.is_restarted(id) {
            id = self.search.process(cursor, state, id).parent;
        }
        id
    }
}

/// Whether a run that gets there stays for ever, without ending.
pub fn is_trap(search: &Search, components: &Components, members: &[StateId]) -> bool {
    members.iter().all(|&state| {
        !matches!(search.kind(state), None | Some(StateKind::Failed | StateKind::Finished))
            && search.edges(state).iter().all(|&edge| components.stays_inside(state, edge))
    })
}
