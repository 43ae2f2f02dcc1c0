//! Weakly fair runs that go on for ever, or come to rest, without something that should happen.

use super::lasso::{Region, is_forced};
use super::{Components, Flaw, Lasso};
use crate::ProcessId;
use crate::checker::space::{Cursor, Edge, Search, StateId, StateKind, Step};

/// A run in which nobody gets in although someone tries, and one in which someone tries for ever.
pub fn endless_trying(search: &Search) -> (Option<Lasso>, Option<Lasso>) {
    let (mut no_progress, mut starvation) = (None, None);
    let mut cursor = Cursor::default();
    for victim in (0..search.process_count())
        .take_while(|_| !search.effort.is_spent())
        .filter(|&id| search.system.slots.ever(id, |process| process.trying))
    {
        let trying: Vec<_> = (0..search.states())
            .map(|state| search.process(&mut cursor, state, victim).trying)
            .collect();
        let is_trying = |state: StateId| trying[state as usize];
        let still_trying = |edge: Edge| {
            let step = search.step(edge);
            step.process != victim || !(step.progresses || step.finishes)
        };
        let Some(starving) =
            fair_lasso(search, Flaw::Starvation, vec![victim], is_trying, still_trying)
        else {
            continue;
        };
        keep_nearer(&mut starvation, Some(starving));
        let nobody_enters = |edge: Edge| still_trying(edge) && !search.step(edge).progresses;
        keep_nearer(
            &mut no_progress,
            fair_lasso(search, Flaw::NoProgress, vec![victim], is_trying, nobody_enters),
        );
    }
    (no_progress, starvation)
}

pub fn endless_run(search: &Search) -> Option<Lasso> {
    let goes_on = |state| search.kind(state) != Some(StateKind::Finished);
    fair_lasso(search, Flaw::NeverEnds, Vec::new(), goes_on, |_| true)
        .or_else(|| last_step(search, Flaw::Exits, |step| step.exits.then_some(step.process)))
}

pub fn giving_up(search: &Search) -> Option<Lasso> {
    last_step(search, Flaw::GivesUp, |step| step.gives_up)
}

fn last_step(
    search: &Search,
    flaw: Flaw,
    victim: impl Fn(&Step) -> Option<ProcessId>,
) -> Option<Lasso> {
    (0..search.states()).find_map(|entry| {
        let (edge, victim) = search
            .edges(entry)
            .iter()
            .find_map(|&edge| Some((edge, victim(search.step(edge))?)))?;
        Some(Lasso { flaw, entry, cycle: vec![edge], victims: vec![victim] })
    })
}

fn keep_nearer(best: &mut Option<Lasso>, other: Option<Lasso>) {
    *best =
        best.take().into_iter().chain(other).min_by_key(|lasso| (lasso.entry, lasso.cycle.len()));
}

fn fair_lasso(
    search: &Search,
    flaw: Flaw,
    victims: Vec<ProcessId>,
    has_state: impl Fn(StateId) -> bool,
    has_edge: impl Fn(Edge) -> bool,
) -> Option<Lasso> {
    let within = |has_state: &dyn Fn(StateId) -> bool, is_fair: fn(&Region, &[StateId]) -> bool| {
        let components = Components::of(search, has_state, &has_edge);
        let is_inside = |from, edge| components.stays_inside(from, edge) && has_edge(edge);
        let region = Region { search, is_inside: &is_inside };
        let entry = components
            .iter()
            .filter(|members| is_fair(&region, members))
            .map(|members| members[0])
            .min()?;
        Some(Lasso {
            flaw,
            entry,
            cycle: region.fair_cycle(entry, flaw == Flaw::Starvation, &[]),
            victims: victims.clone(),
        })
    };
    // Any cycle that stays inside `atomic` is fair, since nobody else can ever run.
    let is_exclusive = |state| search.kind(state) == Some(StateKind::Exclusive) && has_state(state);
    within(&has_state, is_fair).or_else(|| {
        (0..search.states()).any(is_exclusive).then(|| within(&is_exclusive, has_cycle))?
    })
}

fn has_cycle(region: &Region, members: &[StateId]) -> bool {
    region.search.edges(members[0]).iter().any(|&edge| (region.is_inside)(members[0], edge))
}

/// Whether each process either moves inside the component, or somewhere in it need not move. A state
/// that did not follow every process says nothing about who could have moved.
fn is_fair(region: &Region, members: &[StateId]) -> bool {
    let search = region.search;
    if let &[state] = members
        && search.edges(state).iter().all(|edge| edge.to != state)
    {
        return matches!(search.kind(state), Some(StateKind::Open | StateKind::Exclusive))
            && search.edges(state).iter().all(|&edge| search.step(edge).optional);
    }
    let mut owed: Vec<ProcessId> = (0..search.process_count()).collect();
    search.effort.look(owed.len() / 4);
    for &state in members {
        let moves = |id| {
            search
                .edges(state)
                .iter()
                .any(|&edge| search.step(edge).process == id && (region.is_inside)(state, edge))
        };
        owed.retain(|&id| is_forced(search, state, id) && !moves(id));
        if owed.is_empty() {
            return true;
        }
    }
    false
}
