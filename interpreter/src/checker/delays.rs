//! Finds the `random`s that only decide how long a process idles, as in `for i := 1 to random(1000) do ;`.
//! The scheduler can delay anyone anyway, so one of their values is as good as all.

use crate::pcode::{
    Arithmetic, Cell, Comparison, IoOp, Op, Program, RoutineId, SyncOp, TimerOp, TypeId, frame,
};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;
use std::ops::Range;

/// The largest argument that is allowed for, where it is not a constant.
const LARGEST_BOUND: Cell = 1 << 20;
/// Instructions to look at for one `random`, and in one delay loop.
const PATIENCE: usize = 2000;
const LONGEST_LOOP: usize = 100;
/// And for all of a program's together. Those that are left then take every value.
const MOST_WORK: usize = 4_000_000;

/// Unless `output_matters`, the value may be printed too. Gives the address of each, with the largest argument for which it is sure to be idle.
pub fn idle_draws(program: &Program, output_matters: bool) -> FxHashMap<u32, u32> {
    let draws =
        (1..program.code.len() as u32).filter(|&at| program.code[at as usize] == Op::Random);
    let plain = plain_locals(program);
    let target = |op: &Op| match *op {
        Op::Jump(target) | Op::JumpIfFalse(target) | Op::ShortCircuit { target, .. } => {
            Some(target)
        }
        _ => None,
    };
    let landings: FxHashSet<u32> = program.code.iter().filter_map(target).collect();
    let mut work = 0;
    let idle = |origin: u32| {
        let bound = match program.code[origin as usize - 1] {
            Op::Push(bound) => bound,
            _ => LARGEST_BOUND,
        };
        let mut first = Taint { stack: vec![Value::Drawn(bound - 1)], locals: BTreeMap::new() };
        // The 10 of `10 * random(n)`.
        if let [.., Op::Push(left), Op::Push(_) | Op::LoadLocal(_) | Op::LoadGlobal(_)] =
            program.code[..origin as usize]
            && !(landings.contains(&origin) || landings.contains(&(origin - 1)))
        {
            first.stack.insert(0, Value::Constant(left));
        }
        let walk = Walk {
            program,
            plain: &plain,
            origin,
            output_matters,
            work: &mut work,
            pending: vec![(origin + 1, first)],
        };
        walk.follow().and(Some((origin, u32::try_from(bound).ok()?)))
    };
    draws.filter_map(idle).collect()
}

/// The local variables that are only ever loaded and stored by name, and are no result.
fn plain_locals(program: &Program) -> FxHashSet<(RoutineId, i32)> {
    let sites = program.code.iter().zip(&program.sites);
    let addressed = sites.filter(|(op, _)| matches!(op, Op::FrameAddress { .. }));
    let pinned: FxHashSet<_> = addressed.filter_map(|(_, site)| site.variable).collect();
    let variables = (0..)
        .zip(&program.tables.variables)
        .filter(|(id, it)| !pinned.contains(id) && !it.by_reference);
    variables
        .filter_map(|(_, it)| Some((it.routine?, it.offset)))
        .filter(|&(routine, offset)| {
            offset != frame::HEADER as i32 || program.routine(routine).result_cells == 0
        })
        .collect()
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Value {
    /// The same whatever was drawn.
    Other,
    Constant(Cell),
    /// It depends on the draw, and is no further than this from zero.
    Drawn(Cell),
}

/// What depends on the draw.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Taint {
    /// The top of the stack, from the lowest value that is known.
    stack: Vec<Value>,
    /// None for what a delay loop has left behind, which nothing may read.
    locals: BTreeMap<i32, Option<Cell>>,
}

impl Taint {
    fn pop(&mut self) -> Value {
        self.stack.pop().unwrap_or(Value::Other)
    }

    fn is_on_stack(&self) -> bool {
        self.stack.iter().any(|value| matches!(value, Value::Drawn(_)))
    }
}

/// Follows a drawn value down every path. Its methods give None if the value could matter.
struct Walk<'a> {
    program: &'a Program,
    plain: &'a FxHashSet<(RoutineId, i32)>,
    output_matters: bool,
    origin: u32,
    work: &'a mut usize,
    pending: Vec<(u32, Taint)>,
}

impl Walk<'_> {
    fn follow(mut self) -> Option<()> {
        let mut seen = FxHashSet::default();
        while let Some((pc, taint)) = self.pending.pop() {
            if (taint.is_on_stack() || !taint.locals.is_empty()) && seen.insert((pc, taint.clone()))
            {
                let (size, before) =
                    (1 + taint.stack.len() + taint.locals.len(), self.pending.len());
                (seen.len() < PATIENCE && *self.work < MOST_WORK).then_some(())?;
                self.step(pc, taint)?;
                *self.work += size * (1 + self.pending.len() - before);
            }
        }
        Some(())
    }

    fn step(&mut self, pc: u32, mut taint: Taint) -> Option<()> {
        let routine = self.program.site(pc).routine;
        match self.op(pc) {
            Op::Push(value) => taint.stack.push(Value::Constant(value)),
            Op::LoadGlobal(_) => taint.stack.push(Value::Other),
            Op::LoadLocal(offset) => taint.stack.push(match taint.locals.get(&offset) {
                Some(&size) => Value::Drawn(size?),
                None => Value::Other,
            }),
            Op::StoreLocal(offset) => match taint.pop() {
                Value::Drawn(size) => self.taint(&mut taint, routine, offset, Some(size))?,
                _ => _ = taint.locals.remove(&offset),
            },
            Op::Integer(op) => {
                let (right, left) = (taint.pop(), taint.pop());
                taint.stack.push(computed(op, left, right)?);
            }
            Op::Compare(_) => {
                let is_drawn =
                    [taint.pop(), taint.pop()].iter().any(|it| matches!(it, Value::Drawn(_)));
                taint.stack.push(if is_drawn { Value::Drawn(1) } else { Value::Other });
            }
            Op::JumpIfFalse(exit) if matches!(taint.stack.last(), Some(Value::Drawn(_))) => {
                taint.pop();
                (!taint.is_on_stack()).then_some(())?;
                *self.work += LONGEST_LOOP;
                for at in self.idle_stretch(pc, exit, &taint)? {
                    if let Op::StoreLocal(offset) = self.op(at) {
                        self.taint(&mut taint, routine, offset, None)?;
                    }
                }
                self.pending.push((exit, taint));
                return Some(());
            }
            Op::Sync(SyncOp::Timer(TimerOp::Sleep)) if !self.program.traits.reads_clock => {
                _ = taint.pop()
            }
            Op::Io(IoOp::Write { format: 0, ty: TypeId::INTEGER }) if !self.output_matters => {
                _ = taint.pop()
            }
            op => {
                if let Op::Call { routine, .. } = op {
                    self.pass_arguments(&mut taint, routine)?;
                }
                (!taint.is_on_stack()).then_some(())?;
                taint.stack.clear();
            }
        }
        let next = self.program.successors(pc).into_iter();
        self.pending.extend(next.map(|next| (next, taint.clone())));
        Some(())
    }

    fn op(&self, pc: u32) -> Op {
        self.program.code[pc as usize]
    }

    fn taint(
        &self,
        taint: &mut Taint,
        routine: RoutineId,
        offset: i32,
        size: Option<Cell>,
    ) -> Option<()> {
        taint.locals.insert(offset, size);
        self.plain.contains(&(routine, offset)).then_some(())
    }

    fn pass_arguments(&mut self, taint: &mut Taint, routine: RoutineId) -> Option<()> {
        let (callee, mut inside) =
            (self.program.routine(routine), Taint { stack: Vec::new(), locals: BTreeMap::new() });
        for depth in 1..=taint.stack.len().min(callee.parameter_cells as usize) {
            if let Value::Drawn(size) = taint.pop() {
                self.taint(&mut inside, routine, -(depth as i32), Some(size))?;
            }
        }
        self.pending.push((callee.code.start, inside));
        Some(())
    }

    /// The code that the jump at `test` controls, if it does nothing but count, and surely ends.
    fn idle_stretch(&self, test: u32, exit: u32, taint: &Taint) -> Option<Range<u32>> {
        let start = match self.op(exit - 1) {
            Op::Jump(top) if top <= test => top,
            _ => test + 1,
        };
        (test < exit && (start..exit).len() < LONGEST_LOOP).then_some(())?;
        let is_idle = |at: u32| match self.op(at) {
            Op::Push(_) | Op::LoadLocal(_) | Op::StoreLocal(_) | Op::Compare(_) => true,
            Op::JumpIfFalse(target) => at < target && target <= exit,
            Op::Jump(top) => start <= top && self.counts(top, at, taint),
            // It draws again each time round, and the walk has been through this part already.
            Op::Random | Op::Integer(_)
                if start <= self.origin && (self.origin..test).contains(&at) =>
            {
                at == self.origin || self.op(at) != Op::Random
            }
            Op::Integer(_) => at + 2 < exit && matches!(self.op(at + 2), Op::Jump(_)),
            _ => false,
        };
        // What it left on the stack would matter: that is how a `select` is told of an open guard.
        let growth = |at| self.program.stack_effect(self.op(at)).growth();
        ((start..exit).all(is_idle) && (start..exit).map(growth).sum::<i64>() == 0)
            .then_some(start..exit)
    }

    /// Whether a loop steps a counter by one towards a bound that it leaves alone, and cannot overflow.
    fn counts(&self, top: u32, last: u32, taint: &Taint) -> bool {
        use Comparison::{Greater, GreaterOrEqual, Less, LessOrEqual};
        let code = self.program.code.get(top as usize..last as usize).unwrap_or_default();
        let [
            body @ ..,
            Op::LoadLocal(counter),
            Op::Push(1),
            Op::Integer(step),
            Op::StoreLocal(stored),
        ] = code
        else {
            return false;
        };
        let towards = match step {
            Arithmetic::Add => [Less, LessOrEqual],
            Arithmetic::Subtract => [Greater, GreaterOrEqual],
            _ => return false,
        };
        // Only the loop's own test leaves it: at the top, or for a `for` just before the step.
        let Some(end) = body.iter().position(|&op| op == Op::JumpIfFalse(last + 1)) else {
            return false;
        };
        let first =
            if end + 1 == body.len() && self.origin < top { end.saturating_sub(3) } else { 0 };
        let [Op::LoadLocal(tested), bound @ .., Op::Compare(comparison)] = &body[first..end] else {
            return false;
        };
        let is_steady = |local: i32| !body.contains(&Op::StoreLocal(local));
        let is_steady_bound = bound.iter().all(|op| match *op {
            Op::LoadLocal(local) => local != *counter && is_steady(local),
            op => matches!(op, Op::Push(_) | Op::Random | Op::Integer(_)),
        });
        let can_pass_bound = match *bound {
            [Op::Push(value)] => value.abs() < i32::MAX.into(),
            [Op::LoadLocal(local)] => matches!(taint.locals.get(&local), Some(Some(_))),
            _ => bound.contains(&Op::Random),
        };
        let stays_inside =
            |op: &Op| !matches!(*op, Op::JumpIfFalse(to) if to > last - 4 && to <= last);
        [tested, stored] == [counter; 2]
            && towards.contains(comparison)
            && (matches!(comparison, Less | Greater) || can_pass_bound)
            && is_steady(*counter)
            && is_steady_bound
            && body.iter().all(stays_inside)
    }
}

/// None if it could fail for some value that is drawn.
fn computed(op: Arithmetic, left: Value, right: Value) -> Option<Value> {
    use Arithmetic::{Add, Divide, Modulo, Multiply, Residue, Subtract};
    let size = |value| match value {
        Value::Constant(size) | Value::Drawn(size) => Some(size.abs()),
        Value::Other => None,
    };
    let size = match (op, left, right) {
        (_, Value::Other | Value::Constant(_), Value::Other | Value::Constant(_)) => {
            return Some(Value::Other);
        }
        (Add | Subtract, ..) => size(left)? + size(right)?,
        (Multiply, ..) => size(left)? * size(right)?,
        (Divide | Modulo | Residue, _, Value::Constant(1..)) => size(left)?,
        _ => return None,
    };
    (size < i32::MAX.into()).then_some(Value::Drawn(size))
}
