//! A short cycle through a component that gives every process its due.

use crate::ProcessId;
use crate::checker::space::{Edge, Search, StateId, StateKind};
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

/// A graph cut down to the edges that stay inside their component.
pub struct Region<'a> {
    pub search: &'a Search,
    pub is_inside: &'a dyn Fn(StateId, Edge) -> bool,
}

/// Whether fairness has a claim on the process in this state, as far as the state can tell.
pub fn is_forced(search: &Search, state: StateId, id: ProcessId) -> bool {
    let must_move = |&edge: &Edge| search.step(edge).process == id && !search.step(edge).optional;
    search.effort.look(1);
    let is_open = search.kind(state) == Some(StateKind::Open);
    !search.effort.is_spent() && (!is_open || search.edges(state).iter().any(must_move))
}

impl Region<'_> {
    /// With `shows_progress`, someone also gets in, if anyone can. Those who are `shown` move, even
    /// if fairness would let them off.
    pub fn fair_cycle(
        &self,
        entry: StateId,
        shows_progress: bool,
        shown: &[ProcessId],
    ) -> Vec<Edge> {
        let search = self.search;
        let is_shown = |id| {
            search.effort.look(1);
            shown.binary_search(&id).is_ok()
        };
        let mut owed: Vec<_> = (0..search.process_count())
            .filter(|&id| is_shown(id) || is_forced(search, entry, id))
            .collect();
        let pays = |edge: Edge, id| {
            search.step(edge).process == id || (!is_shown(id) && !is_forced(search, edge.to, id))
        };
        let progress = shows_progress.then(|| self.way(entry, |edge| search.step(edge).progresses));
        let (mut cycle, mut counted) = (progress.flatten().unwrap_or_default(), 0);
        loop {
            owed.retain(|&id| !cycle[counted..].iter().any(|&edge| pays(edge, id)));
            counted = cycle.len();
            let at = cycle.last().map_or(entry, |edge| edge.to);
            let onward = (!owed.is_empty())
                .then(|| self.way(at, |edge| owed.iter().any(|&id| pays(edge, id))));
            match onward.flatten() {
                Some(way) => cycle.extend(way),
                None if at == entry => return cycle,
                None => {
                    return [cycle, self.way(at, |edge| edge.to == entry).unwrap_or_default()]
                        .concat();
                }
            }
        }
    }

    /// A shortest way that ends with a wanted edge.
    fn way(&self, from: StateId, is_wanted: impl Fn(Edge) -> bool) -> Option<Vec<Edge>> {
        let mut came_by: FxHashMap<StateId, (StateId, Edge)> = FxHashMap::default();
        let mut pending = VecDeque::from([from]);
        while let Some(state) = pending.pop_front() {
            for &edge in
                self.search.edges(state).iter().filter(|&&edge| (self.is_inside)(state, edge))
            {
                self.search.effort.look(2);
                if self.search.effort.is_spent() {
                    return None;
                } else if is_wanted(edge) {
                    let back = std::iter::successors(Some((state, edge)), |(state, _)| {
                        came_by.get(state).copied()
                    });
                    let mut way: Vec<_> = back.map(|(_, edge)| edge).collect();
                    way.reverse();
                    return Some(way);
                }
                if edge.to != from && !came_by.contains_key(&edge.to) {
                    came_by.insert(edge.to, (state, edge));
                    pending.push_back(edge.to);
                }
            }
        }
        None
    }
}
