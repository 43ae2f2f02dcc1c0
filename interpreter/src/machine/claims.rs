//! Judging `invariant` and `possible`, each by running its routine in a process of its own.

use super::{
    CELLS_PER_STEP, FailureKind, Fault, Halt, Machine, Process, Step, World, fault, runtime_error,
};
use crate::pcode::{Claim, ClaimKind, FINISH_ADDRESS, Program, reserved};
use crate::{limits, message};

/// Whether a claim holds now. A broken invariant is a fault.
pub(super) fn judge(program: &Program, world: &mut impl World, claim: Claim) -> Step<bool> {
    world.spend(program.routine(claim.routine).local_cells as usize + 4 * CELLS_PER_STEP as usize);
    let mut scratch = Process::starting(program, claim.routine, Vec::new(), 0);
    let mut machine =
        Machine { program, world, id: limits::PROCESSES as u32 + 1, me: &mut scratch };
    let mut steps = 0;
    let mut result = Ok(());
    while result.is_ok() && machine.me.pc != FINISH_ADDRESS {
        if machine.world.is_spent() {
            return Ok(false);
        }
        machine.world.spend(CELLS_PER_STEP as usize);
        steps += 1;
        result = if steps > limits::CLAIM_STEPS {
            runtime_error(message!("fault-endless-claim"))
        } else {
            machine.step(0)
        };
    }
    let holds = machine.pop() != 0;
    if result.is_ok() && !holds && claim.kind == ClaimKind::Invariant {
        result = fault(
            FailureKind::Assertion,
            message!("fault-invariant", check = program.source.slice(claim.span)),
        );
    }
    if let Err(Halt::Fault(fault)) = &mut result {
        fault.span = Some(claim.span);
    }
    result.map(|()| holds)
}

#[derive(Default)]
pub struct Judgement {
    /// The `possible` claims that hold, by their number among the program's claims.
    pub met: Vec<usize>,
    /// That of the first claim that is broken.
    pub fault: Option<Fault>,
}

/// Judges the program's claims in a state where no process is exclusive.
pub fn judge_claims(program: &Program, world: &mut impl World) -> Judgement {
    let mut judgement = Judgement::default();
    if world.global(reserved::STARTED) == 0 {
        return judgement;
    }
    for (number, &claim) in program.tables.claims.iter().enumerate() {
        if world.is_spent() {
            break;
        }
        match judge(program, world, claim) {
            Ok(true) if claim.kind == ClaimKind::Possible => judgement.met.push(number),
            Err(Halt::Fault(fault)) => _ = judgement.fault.get_or_insert(*fault),
            _ => {}
        }
    }
    judgement
}
