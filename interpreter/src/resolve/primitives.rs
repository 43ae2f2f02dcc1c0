//! The built-in routines that synchronise or specify.

use super::Resolver;
use super::scope::Symbol;
use super::tree::{Code, Item, Place, Value};
use crate::message;
use crate::pcode::*;
use crate::syntax::ast::{Designator, Expression};

const SEMAPHORES: &[TypeId] = &[TypeId::SEMAPHORE, TypeId::BINARY_SEMAPHORE];

/// The operands, the instruction and the type of its result.
pub type Synchronising = (Code, SyncOp, TypeId);

impl Resolver<'_> {
    pub(super) fn assertion(&mut self, _: &str, call: &Designator) -> Option<Value> {
        let [condition] = self.exactly(call)?;
        let mut code = self.condition(condition);
        code.push(Item::Op(Op::Assert, call.span));
        Some(Value::nothing(code))
    }

    /// A word that reads as a call only when it is not used as the construct that it is.
    pub(super) fn misplaced_word(&mut self, word: &str, call: &Designator) -> Option<Value> {
        if ["atomic", "critical"].contains(&word) {
            self.error(call.span, message!("marks-nothing", word = word))
                .hint(message!("marks-nothing-hint", word = word));
        } else {
            self.error(call.span, message!("claim-misplaced", word = word));
        }
        None
    }

    pub(super) fn section_operation(
        &mut self,
        name: &str,
        call: &Designator,
    ) -> Option<Synchronising> {
        let op = match name {
            "noncritical" => SectionOp::Noncritical,
            "trying" => SectionOp::Trying,
            "progress" => SectionOp::Progress,
            _ => {
                let arguments = self.counted(call, 0..=1)?;
                let section = Item::Address(self.section(arguments.first().copied(), call.span)?);
                return Some((vec![section], SyncOp::Section(SectionOp::Inside), TypeId::INTEGER));
            }
        };
        self.without_arguments(call, SyncOp::Section(op), TypeId::NOTHING)
    }

    pub(super) fn timer_operation(
        &mut self,
        name: &str,
        call: &Designator,
    ) -> Option<Synchronising> {
        if name == "clock" {
            return self.without_arguments(call, SyncOp::Timer(TimerOp::Clock), TypeId::INTEGER);
        }
        let [ticks] = self.exactly(call)?;
        Some((self.typed(ticks, TypeId::INTEGER), SyncOp::Timer(TimerOp::Sleep), TypeId::NOTHING))
    }

    pub(super) fn interrupt_operation(
        &mut self,
        name: &str,
        call: &Designator,
    ) -> Option<Synchronising> {
        let op = match name {
            "disable_interrupts" => HardwareOp::DisableInterrupts,
            _ => HardwareOp::EnableInterrupts,
        };
        self.without_arguments(call, SyncOp::Hardware(op), TypeId::NOTHING)
    }

    pub(super) fn own_identity(&mut self, _: &str, call: &Designator) -> Option<Synchronising> {
        self.without_arguments(call, SyncOp::Cobegin(CobeginOp::Myself), TypeId::PROCESS_ID)
    }

    fn without_arguments(
        &mut self,
        call: &Designator,
        op: SyncOp,
        ty: TypeId,
    ) -> Option<Synchronising> {
        self.exactly(call).map(|[]| (Vec::new(), op, ty))
    }

    fn semaphores(&mut self, call: &Designator) -> Option<Vec<Place>> {
        let arguments = self.counted(call, 1..=usize::MAX)?;
        let places: Vec<_> =
            arguments.iter().map(|argument| self.reference_of(argument, SEMAPHORES)).collect();
        places.into_iter().collect()
    }

    /// Several are signalled in one atomic action, once all their addresses are known.
    pub(super) fn signal(&mut self, _: &str, call: &Designator) -> Option<Value> {
        let places = self.semaphores(call)?;
        let sync = |op| Item::sync(op, call.span);
        let signal = |place: &Place| {
            sync(SyncOp::Semaphore(SemaphoreOp::Signal {
                binary: place.ty == TypeId::BINARY_SEMAPHORE,
            }))
        };
        let mut signals: Code = places.iter().rev().map(signal).collect();
        if places.len() > 1 {
            signals.insert(0, sync(SyncOp::Hardware(HardwareOp::BeginAtomic)));
            signals.push(sync(SyncOp::Hardware(HardwareOp::EndAtomic)));
        }
        Some(Value::nothing(places.into_iter().map(Item::Address).chain(signals).collect()))
    }

    pub(super) fn semaphore_operation(
        &mut self,
        name: &str,
        call: &Designator,
    ) -> Option<Synchronising> {
        let (code, op) = match name {
            "wait" => {
                let places = self.semaphores(call)?;
                let op = if places.len() == 1 {
                    SemaphoreOp::Wait
                } else {
                    SemaphoreOp::WaitAll(places.len() as u32)
                };
                if places.len() > 1 {
                    self.note_use("swait", call.span);
                    self.traits.reads_semaphores = true;
                }
                (places.into_iter().map(Item::Address).collect(), SyncOp::Semaphore(op))
            }
            _ => {
                let [semaphore, count] = self.exactly(call)?;
                let place = self
                    .reference_of(semaphore, &[SEMAPHORES, &[TypeId::TAGGED_SEMAPHORE]].concat())?;
                let op = match place.ty {
                    TypeId::TAGGED_SEMAPHORE => SyncOp::Tagged(TaggedOp::Initialise),
                    ty => SyncOp::Semaphore(SemaphoreOp::Initialise {
                        binary: ty == TypeId::BINARY_SEMAPHORE,
                    }),
                };
                ([vec![Item::Address(place)], self.typed(count, TypeId::INTEGER)].concat(), op)
            }
        };
        Some((code, op, TypeId::NOTHING))
    }

    pub(super) fn tagged_operation(
        &mut self,
        name: &str,
        call: &Designator,
    ) -> Option<Synchronising> {
        let (code, op) = match name {
            "tagged_wait" => {
                let [tag, semaphore] = self.exactly(call)?;
                let first = tag.as_designator().and_then(|it| self.find(&it.name.key));
                if let Some(Symbol::Variable(variable)) = first.map(|binding| binding.symbol)
                    && self.innermost_element(self.variable(variable).ty)
                        == TypeId::TAGGED_SEMAPHORE
                {
                    self.error(tag.span, message!("tag-comes-first"));
                    return None;
                }
                let Value { ty, mut code } = self.ordinal(tag);
                code.push(Item::Address(
                    self.reference_of(semaphore, &[TypeId::TAGGED_SEMAPHORE])?,
                ));
                (code, SyncOp::Tagged(TaggedOp::Wait(ty)))
            }
            _ => {
                let [semaphore] = self.exactly(call)?;
                let place = self.reference_of(semaphore, &[TypeId::TAGGED_SEMAPHORE])?;
                (vec![Item::Address(place)], SyncOp::Tagged(TaggedOp::Signal))
            }
        };
        Some((code, op, TypeId::NOTHING))
    }

    pub(super) fn condition_operation(
        &mut self,
        name: &str,
        call: &Designator,
    ) -> Option<Synchronising> {
        let arguments = self.counted(call, 1..=if name == "waitc" { 2 } else { 1 })?;
        let mut code = vec![Item::Address(self.reference_of(arguments[0], &[TypeId::CONDITION])?)];
        let Some(monitor) = self.context.module.filter(|_| self.current_resource().is_none())
        else {
            self.error(
                call.span,
                message!("condition-used-outside", name = self.text(call.name.span)),
            );
            return None;
        };
        let (op, ty) = match name {
            "waitc" => {
                let priority =
                    arguments.get(1).map(|priority| self.typed(priority, TypeId::INTEGER));
                code.extend(priority.unwrap_or(vec![Item::Constant(DEFAULT_PRIORITY)]));
                (MonitorOp::Wait, TypeId::NOTHING)
            }
            "empty" => (MonitorOp::Empty, TypeId::BOOLEAN),
            _ => (MonitorOp::Signal { all: name == "broadcast" }, TypeId::NOTHING),
        };
        Some((code, SyncOp::Monitor(op, monitor), ty))
    }

    pub(super) fn hardware_operation(
        &mut self,
        name: &str,
        call: &Designator,
    ) -> Option<Synchronising> {
        let (code, op, ty) = match name {
            "test_and_set" => {
                let [lock] = self.exactly(call)?;
                let lock = self.reference_of(lock, &[TypeId::BOOLEAN, TypeId::INTEGER])?;
                (vec![Item::Address(lock.clone())], HardwareOp::TestAndSet, lock.ty)
            }
            "fetch_and_add" => {
                let [counter, amount] = self.exactly(call)?;
                let counter = vec![Item::Address(self.reference_of(counter, &[TypeId::INTEGER])?)];
                (
                    [counter, self.typed(amount, TypeId::INTEGER)].concat(),
                    HardwareOp::FetchAndAdd,
                    TypeId::INTEGER,
                )
            }
            "swap" => {
                let [one, other] = self.exactly(call)?;
                let one = self.machine_word(one)?;
                let other = self.reference_of(other, &[one.ty])?;
                (vec![Item::Address(one), Item::Address(other)], HardwareOp::Swap, TypeId::NOTHING)
            }
            _ => {
                let [word, expected, new] = self.exactly(call)?;
                let word = self.machine_word(word)?;
                let (expected, new) =
                    (self.typed(expected, self.types().base(word.ty)), self.typed(new, word.ty));
                (
                    [vec![Item::Address(word)], expected, new].concat(),
                    HardwareOp::CompareAndSwap,
                    TypeId::BOOLEAN,
                )
            }
        };
        Some((code, SyncOp::Hardware(op), ty))
    }

    /// A variable that hardware could exchange in one go.
    fn machine_word(&mut self, written: &Expression) -> Option<Place> {
        let place = self.reference(written)?;
        if self.types().bounds(place.ty).is_none() {
            self.error(written.span, message!("needs-ordinal", found = self.describe(place.ty)));
            return None;
        }
        Some(place)
    }
}
