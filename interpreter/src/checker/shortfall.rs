//! Why a search did not finish: the dictionaries say which value kept changing.

use super::Shortfall;
use super::space::{Place, Search, Stop};
use crate::machine::Process;
use crate::pcode::{Cell, Program, TypeId, reserved};
use crate::{Message, Span, message};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// A variable with fewer values than this is not to blame.
const MANY_VALUES: usize = 16;
const DEEP_CALLS: usize = 50;
/// How many of a process's states are looked at.
const SAMPLE: usize = 20_000;

struct Growth {
    values: usize,
    advice: Vec<Message>,
    span: Option<Span>,
}

pub fn reason(stop: Stop, states: u64) -> Message {
    match stop {
        Stop::Interrupted => message!("shortfall-interrupted", states = states),
        Stop::Steps => message!("shortfall-steps", states = states),
        Stop::Memory => message!("shortfall-memory", states = states),
        Stop::States | Stop::Trouble => message!("shortfall-states", states = states),
    }
}

/// For a search that has found something wrong, at the end of a run that is too long to play.
pub fn of_long_run(states: u64) -> Shortfall {
    let advice = vec![message!("advice-smaller")];
    Shortfall { reason: reason(Stop::Steps, states), advice, span: None }
}

pub fn explain(search: &Search, stop: Stop) -> Shortfall {
    let (program, slots) = (&*search.system.program, &search.system.slots);
    let globals = slots.slots.iter().filter_map(|&(place, dictionary)| match place {
        Place::Cell(offset) => Some((offset, &slots.cells[dictionary as usize].values)),
        Place::Process => None,
    });
    let global = globals
        .max_by_key(|(_, values)| values.len())
        .and_then(|(offset, values)| global_growth(program, offset, values));
    let local = slots
        .states
        .iter()
        .max_by_key(|states| states.values.len())
        .and_then(|states| local_growth(program, &states.values));
    // A local that holds a copy of a growing global is not the cause.
    let culprit = match (global, local) {
        (Some(global), Some(local)) if local.values > 2 * global.values => Some(local),
        (global, local) => global.or(local),
    };
    let (processes, widest) = (search.process_count() - 1, search.system.widest_choice);
    let (advice, span) = match culprit {
        Some(growth) if growth.values > widest as usize => (growth.advice, growth.span),
        _ if widest as usize >= MANY_VALUES => {
            (vec![message!("advice-wide-choice", ways = widest)], None)
        }
        _ if processes < 2 => (vec![message!("advice-smaller")], None),
        _ => (vec![message!("advice-fewer-processes", processes = processes)], None),
    };
    Shortfall { reason: reason(stop, search.states().into()), advice, span }
}

fn global_growth(program: &Program, offset: u32, values: &[Cell]) -> Option<Growth> {
    if values.len() < MANY_VALUES {
        return None;
    } else if offset == reserved::CLOCK {
        return Some(Growth {
            values: values.len(),
            advice: vec![message!("advice-clock")],
            span: None,
        });
    }
    let part = program.part_at(program.global_part(offset)?, offset, |_| false);
    let (name, most) = (&part.name, values.iter().copied().max()?);
    let advice = match part.ty {
        // The count was at its highest when it was first set.
        TypeId::SEMAPHORE if values[0] == most || (values[0] == 0 && values[1] == most) => {
            vec![message!("advice-large-pool", name = name, units = most)]
        }
        TypeId::SEMAPHORE => {
            vec![
                grew(program, name, part.ty, values.iter().copied()),
                message!("advice-bound-semaphore"),
            ]
        }
        ty if program.types().object_in(ty).is_some() => {
            vec![message!("advice-many-states", name = name), message!("advice-smaller-object")]
        }
        ty => {
            vec![grew(program, name, ty, values.iter().copied()), message!("advice-bound-variable")]
        }
    };
    Some(Growth {
        values: values.len(),
        advice,
        span: program.global_at(offset).map(|variable| variable.span),
    })
}

fn local_growth(program: &Program, states: &[Arc<Process>]) -> Option<Growth> {
    let newest = states.last()?;
    let depth = newest.frames().count();
    if depth > DEEP_CALLS {
        let site = program.site(newest.pc);
        let advice = vec![message!(
            "advice-recursion",
            routine = &program.routine(site.routine).name,
            depth = depth
        )];
        return Some(Growth { values: usize::MAX / 2, advice, span: Some(site.span) });
    }
    let mut seen: FxHashMap<_, FxHashSet<Cell>> = FxHashMap::default();
    for process in states.iter().step_by(states.len().div_ceil(SAMPLE)) {
        for (pc, base) in process.frames().take(DEEP_CALLS) {
            for &id in &program.routine(program.site(pc).routine).variables {
                let variable = program.variable(id);
                let cell = process.stack.get(base.wrapping_add_signed(variable.offset as isize));
                seen.entry(id)
                    .or_default()
                    .extend(cell.filter(|_| !variable.by_reference && !variable.name.is_empty()));
            }
        }
    }
    let (&id, values) =
        seen.iter().max_by_key(|&(id, values)| (values.len(), std::cmp::Reverse(id)))?;
    let variable = program.variable(id);
    let advice = vec![
        grew(program, &variable.name, variable.ty, values.iter().copied()),
        message!("advice-bound-variable"),
    ];
    (values.len() >= MANY_VALUES).then_some(Growth {
        values: values.len(),
        advice,
        span: Some(variable.span),
    })
}

fn grew(
    program: &Program,
    name: &str,
    ty: TypeId,
    values: impl ExactSizeIterator<Item = Cell> + Clone,
) -> Message {
    let is_number = [TypeId::INTEGER, TypeId::SEMAPHORE].contains(&program.types().base(ty));
    match values.clone().min().zip(values.clone().max()).filter(|_| is_number) {
        Some((low, high)) => message!("advice-grew", name = name, low = low, high = high),
        None => message!("advice-many-values", name = name, count = values.len()),
    }
}
