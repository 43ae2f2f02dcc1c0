//! The whole state graph of a small program, for drawing.

use super::cycles::{Component, Components, Judge, is_trap};
use super::reduction::Preserve;
use super::session::{Session, is_bad_input};
use super::space::{FAILED, Search, StateId, StateKind};
use super::*;
use crate::{Program, Run, Schedule};
use std::ops::ControlFlow;
use std::sync::Arc;

/// None if it has more than `max_nodes`, or the input is bad.
pub fn state_graph(program: &Arc<Program>, input: &str, max_nodes: usize) -> Option<StateGraph> {
    let options = CheckOptions {
        budget: Budget::of_states(max_nodes as u64),
        input: input.to_owned(),
        ..CheckOptions::default()
    };
    let mut go_on = |_| ControlFlow::Continue(());
    let search = Session::new(program, &options, &mut go_on, true).search(
        Preserve::Failures,
        true,
        is_bad_input,
    );
    if search.stop.is_some() {
        return None;
    }
    let fates = fates(&search);
    if search.effort.is_spent() {
        return None;
    }
    // Every edge is played from the start, which all together may take as much work as the search.
    let mut left = options.budget.steps;
    let mut graph = StateGraph {
        nodes: vec![StateNode { fate: fates[0], depth: 0, schedule: Schedule::default() }],
        edges: Vec::new(),
    };
    // A failing step gets a node of its own, so states and nodes are numbered apart.
    let mut nodes = vec![0];
    for state in 0..search.states() {
        let from = nodes[state as usize];
        let StateNode { depth, schedule, .. } = graph.nodes[from as usize].clone();
        let mut before = Run::with_input(program.clone(), input).limited_to(left);
        before.play(&schedule).ok()?;
        left = left.checked_sub(before.work() + before.size())?;
        for &edge in search.edges(state) {
            let (turn, mut run, mut schedule) =
                (search.step(edge).turn(), before.clone(), schedule.clone());
            let happenings: Vec<_> =
                (0..turn.steps).map_while(|_| run.step_told(turn.choice).ok()).collect();
            left = left.checked_sub(run.work() - before.work() + run.size())?;
            let to = nodes.get(edge.to as usize).copied().unwrap_or_else(|| {
                schedule.push_turn(crate::Turn { steps: happenings.len() as u32, ..turn });
                let fate = fates.get(edge.to as usize).copied().unwrap_or(Fate::Failed);
                graph.nodes.push(StateNode { fate, depth: depth + 1, schedule });
                nodes.extend((edge.to != FAILED).then_some(graph.nodes.len() as u32 - 1));
                graph.nodes.len() as u32 - 1
            });
            let process = turn.choice.process;
            let told = happenings
                .into_iter()
                .flat_map(|happening| happening.told)
                .take(TOLD_PER_EDGE)
                .collect();
            graph.edges.push(StateEdge {
                from,
                to,
                process,
                process_name: before.process_name(process).to_owned(),
                told,
            });
        }
    }
    (graph.nodes.len() <= max_nodes).then_some(graph)
}

const TOLD_PER_EDGE: usize = 8;

/// A state is safe if a run from it can finish, or go on for ever without being deadlocked.
fn fates(search: &Search) -> Vec<Fate> {
    let components = Components::of_all(search);
    let mut judge = Judge::new(search);
    let mut fates = vec![Fate::Doomed; search.states() as usize];
    for members in components.iter() {
        let component = Component::new(search, &components, members);
        let mut edges = members.iter().flat_map(|&state| search.edges(state));
        let is_safe =
            |to: StateId| matches!(fates.get(to as usize), Some(Fate::Safe | Fate::Finished));
        let fate = match search.kind(members[0]) {
            Some(StateKind::Finished) => Fate::Finished,
            Some(StateKind::Failed) => Fate::Failed,
            _ if is_trap(search, &components, members) => {
                let is_stuck = edges.next().is_none() || !judge.victims(&component).1.is_empty();
                if is_stuck { Fate::Deadlocked } else { Fate::Safe }
            }
            _ if edges.any(|edge| is_safe(edge.to)) || judge.anyone_works(&component) => Fate::Safe,
            _ => Fate::Doomed,
        };
        members.iter().for_each(|&state| fates[state as usize] = fate);
    }
    fates
}
