//! Strongly connected components, by Tarjan's algorithm without recursion.

use crate::checker::space::{Edge, FAILED, Search, StateId};

const UNSEEN: u32 = 0;
/// Marks a component's number, which is thus higher than any visit's.
const DONE: u32 = 1 << 31;

pub struct Components {
    /// While a state is open, the earliest visit that it reaches; then its component.
    marks: Vec<u32>,
    members: Vec<StateId>,
    ends: Vec<u32>,
}

struct Visit {
    state: StateId,
    number: u32,
    edge: u32,
}

impl Components {
    pub fn of_all(search: &Search) -> Self {
        Self::of(search, |_| true, |_| true)
    }

    pub fn of(
        search: &Search,
        has_state: impl Fn(StateId) -> bool,
        has_edge: impl Fn(Edge) -> bool,
    ) -> Self {
        let mut all = Self {
            marks: vec![UNSEEN; search.states() as usize],
            members: Vec::new(),
            ends: vec![0],
        };
        search.effort.look(all.marks.len());
        let (mut visits, mut open, mut count) = (Vec::<Visit>::new(), Vec::new(), 0);
        for root in (0..search.states()).filter(|&state| has_state(state)) {
            let mut next = Some(root).filter(|&root| all.marks[root as usize] == UNSEEN);
            loop {
                if let Some(state) = next.take() {
                    count += 1;
                    all.marks[state as usize] = count;
                    visits.push(Visit { state, number: count, edge: 0 });
                    open.push(state);
                }
                let Some(visit) = visits.last_mut() else { break };
                let state = visit.state as usize;
                // An edge is looked at again once its target has been visited.
                for &edge in search.later_edges(visit.state, visit.edge) {
                    if edge.to != FAILED && has_state(edge.to) && has_edge(edge) {
                        match all.marks[edge.to as usize] {
                            UNSEEN => {
                                next = Some(edge.to);
                                break;
                            }
                            mark => all.marks[state] = all.marks[state].min(mark),
                        }
                    }
                    visit.edge += 1;
                }
                if next.is_none() {
                    search.effort.look(2 + visit.edge as usize);
                    if all.marks[state] == visit.number {
                        all.close(visit.state, &mut open);
                    }
                    visits.pop();
                }
            }
        }
        all
    }

    fn close(&mut self, root: StateId, open: &mut Vec<StateId>) {
        let (mark, first) = (DONE | self.ends.len() as u32, self.members.len());
        while let Some(member) = open.pop() {
            self.marks[member as usize] = mark;
            self.members.push(member);
            if member == root {
                break;
            }
        }
        self.members[first..].sort_unstable();
        self.ends.push(self.members.len() as u32);
    }

    /// Each comes after all that it leads to, and starts with its state nearest the start.
    pub fn iter(&self) -> impl Iterator<Item = &[StateId]> {
        self.ends.windows(2).map(|ends| &self.members[ends[0] as usize..ends[1] as usize])
    }

    pub fn stays_inside(&self, from: StateId, edge: Edge) -> bool {
        self.marks.get(edge.to as usize) == Some(&self.marks[from as usize])
    }
}
