//! Every output of a finished run. Output is no part of a state: it labels the moves, and the
//! outputs are read off the graph afterwards.

use super::cycles::{Components, is_acyclic};
use super::reduction::Preserve;
use super::session::{Session, is_bad_input};
use super::space::{Edge, FAILED, Search, StateId, StateKind, Stop, Trouble, Waypoint};
use super::witness::Untold;
use super::*;
use crate::{Failure, Program, Schedule, limits, message};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::VecDeque;
use std::ops::ControlFlow;
use std::sync::Arc;

/// The most outputs listed of a finite set, and of one that is endless or was not fully explored.
const MOST_OUTPUTS: usize = 100_000;
const SAMPLE_OUTPUTS: usize = 100;
/// By the checker's count, for a state paired with a text, and for a byte of the tree of texts.
const VISIT_BYTES: u64 = 48;
const TEXT_BYTES: u64 = 32;

pub fn outcomes(
    program: &Arc<Program>,
    options: &CheckOptions,
    progress: &mut dyn FnMut(Progress) -> ControlFlow<()>,
) -> Result<Outcomes, Box<Failure>> {
    growth::stays_within_limits(program, &options.input)?;
    let mut session = Session::new(program, options, progress, true);
    let mut search = session.search(Preserve::Safety, true, |trouble| trouble != Trouble::Blocked);
    if search.stop == Some(Stop::Trouble) {
        drop(search);
        search = session.search(Preserve::Failures, true, is_bad_input);
    }
    if let Some(&trouble) = search.troubles().iter().find(|trouble| is_bad_input(trouble.0)) {
        match witness::of_trouble(&mut search, trouble) {
            Err(Untold::BadInput(failure)) => return Err(failure),
            Ok(_) | Err(Untold::OverBudget) => search.stop = Some(Stop::Steps),
        }
    }
    let (can_finish, is_endless) = survey(&search);
    let mut walk = Walk::default();
    let limit = if is_endless || search.stop.is_some() { SAMPLE_OUTPUTS } else { MOST_OUTPUTS };
    let cut_short = walk.run(&search, &can_finish, is_endless, limit, &mut session);
    let unlisted =
        |reason| Shortfall { reason, advice: vec![message!("advice-print-less")], span: None };
    let mut shortfall = match (search.stop, cut_short) {
        (Some(stop), _) => Some(shortfall::explain(&search, stop)),
        _ if is_endless => Some(unlisted(message!("shortfall-endless-outputs"))),
        (_, Some(Stop::Interrupted)) => {
            Some(unlisted(shortfall::reason(Stop::Interrupted, session.states)))
        }
        _ if walk.met_long_output => {
            Some(unlisted(message!("shortfall-long-output", limit = limits::OUTPUT_BYTES >> 20)))
        }
        (_, cut_short) => cut_short.map(|_| unlisted(message!("shortfall-many-outputs"))),
    };
    let mut found: Vec<(String, Schedule)> = Vec::new();
    for &end in &walk.ends {
        let way = walk.way_to(end);
        let text = way
            .iter()
            .filter_map(|&(_, step)| step)
            .map(|step| &search.system.cache.steps[step as usize].text[..])
            .collect();
        let Some(turns) = search.path_along(&way, None) else {
            shortfall.get_or_insert_with(|| unlisted(message!("shortfall-many-outputs")));
            break;
        };
        found.push((text, turns.into_iter().collect()));
    }
    found.sort_by(|(a, _), (b, _)| (a.len(), a).cmp(&(b.len(), b)));
    let (outputs, schedules) = found.into_iter().unzip();
    Ok(Outcomes {
        version: REPORT_VERSION,
        complete: shortfall.is_none(),
        outputs,
        schedules,
        can_deadlock: search.troubles().iter().any(|trouble| trouble.0 == Trouble::Blocked),
        can_fail: search.troubles().iter().any(|trouble| trouble.0 != Trouble::Blocked),
        can_run_forever: !is_acyclic(&search),
        states: session.states,
        settings: program.settings,
        input: session.input_read(),
        shortfall,
    })
}

/// From which states a run can finish, and whether it can print in a cycle on the way.
fn survey(search: &Search) -> (Vec<bool>, bool) {
    let components = Components::of_all(search);
    let (mut can_finish, mut is_endless) = (vec![false; search.states() as usize], false);
    for members in components.iter() {
        let leads_on = |&state: &StateId| {
            search.kind(state) == Some(StateKind::Finished)
                || search
                    .edges(state)
                    .iter()
                    .any(|edge| edge.to != FAILED && can_finish[edge.to as usize])
        };
        if members.iter().any(leads_on) {
            for &state in members {
                can_finish[state as usize] = true;
                let prints_inside = |&edge: &Edge| {
                    components.stays_inside(state, edge) && !search.step(edge).text.is_empty()
                };
                is_endless |= search.edges(state).iter().any(prints_inside);
            }
        }
    }
    (can_finish, is_endless)
}

/// A state, with what has been printed on the way there.
#[derive(Clone, Copy)]
struct Visit {
    by: Edge,
    text: u32,
    length: u32,
    before: u32,
}

#[derive(Default)]
struct Walk {
    visits: Vec<Visit>,
    /// Numbers each text by the text before its last byte, and that byte. The empty text is 0.
    texts: FxHashMap<(u32, u8), u32>,
    /// A finished visit for each output.
    ends: Vec<u32>,
    met_long_output: bool,
}

impl Walk {
    /// Goes depth first, which finds some outputs however many there are; but in an endless set, shortest first.
    fn run(
        &mut self,
        search: &Search,
        can_finish: &[bool],
        is_endless: bool,
        limit: usize,
        session: &mut Session,
    ) -> Option<Stop> {
        self.visits.push(Visit { by: Edge { to: 0, step: 0 }, text: 0, length: 0, before: 0 });
        let (mut seen, mut printed) = (FxHashSet::from_iter([(0, 0)]), FxHashSet::default());
        let (mut pending, mut listed_bytes, mut turns) = (VecDeque::from([0]), 0, 0u64);
        while let Some(at) = if is_endless { pending.pop_front() } else { pending.pop_back() } {
            let Visit { by: Edge { to: state, .. }, text, length, .. } = self.visits[at as usize];
            if search.kind(state) == Some(StateKind::Finished) && printed.insert(text) {
                if self.ends.len() == limit {
                    return Some(Stop::States);
                }
                self.ends.push(at);
                let way = self.way_to(at);
                let text_of = |&(_, step): &Waypoint| {
                    step.map_or(0, |step| search.system.cache.steps[step as usize].text.len())
                };
                listed_bytes += way.iter().map(|point| 16 + text_of(point) as u64).sum::<u64>();
            }
            for &edge in search
                .edges(state)
                .iter()
                .filter(|edge| edge.to != FAILED && can_finish[edge.to as usize])
            {
                let length = length as usize + search.step(edge).text.len();
                if length > limits::OUTPUT_BYTES {
                    self.met_long_output = true;
                    continue;
                }
                search.effort.look(8 * (1 + search.step(edge).text.len()));
                if search.effort.is_spent() {
                    return Some(Stop::Steps);
                } else if self.bytes() > session.options.budget.memory {
                    return Some(Stop::Memory);
                }
                let text = search.step(edge).text.bytes().fold(text, |text, byte| {
                    let next = self.texts.len() as u32 + 1;
                    *self.texts.entry((text, byte)).or_insert(next)
                });
                if seen.insert((edge.to, text)) {
                    pending.push_back(self.visits.len() as u32);
                    self.visits.push(Visit { by: edge, text, length: length as u32, before: at });
                }
            }
            let bytes = self.bytes() + listed_bytes;
            turns += 1;
            if bytes > session.options.budget.memory.min(u32::MAX.into()) {
                return Some(Stop::Memory);
            } else if turns % (1 << 16) == 0 && session.is_interrupted() {
                return Some(Stop::Interrupted);
            }
        }
        None
    }

    fn bytes(&self) -> u64 {
        self.visits.len() as u64 * VISIT_BYTES + self.texts.len() as u64 * TEXT_BYTES
    }

    fn way_to(&self, end: u32) -> Vec<Waypoint> {
        let back = std::iter::successors(Some(end), |&at| Some(self.visits[at as usize].before))
            .take_while(|&at| at != 0);
        let mut way: Vec<_> = back
            .map(|at| self.visits[at as usize].by)
            .map(|edge| (edge.to, Some(edge.step)))
            .collect();
        way.reverse();
        way
    }
}
