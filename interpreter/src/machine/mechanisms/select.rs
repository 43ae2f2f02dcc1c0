//! `select`: take one of the alternatives that is ready, or else wait in the queue of each. A partner
//! that comes later completes the communication on the waiter's behalf.

use super::Then;
use super::mailbox::Port;
use crate::machine::memory::process_object;
use crate::machine::*;
use crate::pcode::values::{converted, show};
use crate::pcode::{Alternative, Cell, Offer, Program, Select, TypeId};
use crate::{Message, limits, message};

/// An alternative whose guard is open, with its operands.
struct Open {
    action: Action,
    resume: u32,
    index: Option<Cell>,
}

enum Action {
    Send(Port, Vec<Cell>),
    /// From this sender, or from any if 0.
    Receive(Port, Cell),
    Accept(Address),
    Timeout(Cell),
    Terminate,
    /// A run-time error, if it is taken.
    Impossible(Message),
}

/// One way for a `select` to go ahead now.
#[derive(Clone, Copy)]
pub struct Way {
    open: usize,
    pub object: Address,
    pub loses: bool,
}

/// An alternative whose guard is open, as it lies on the stack.
pub struct Offered<'a> {
    pub alternative: Alternative,
    operands: &'a [Cell],
    pub index: Option<Cell>,
}

/// The open alternatives in source order, and the height of the stack without them.
pub fn offered<'a>(
    program: &Program,
    select: &Select,
    stack: &'a [Cell],
) -> (Vec<Offered<'a>>, usize) {
    let mut top = stack.len() - 1;
    let mut open = Vec::new();
    while stack[top] != Select::NO_MORE {
        let alternative = select.alternatives[stack[top] as usize];
        let operands = &stack[top - alternative.offer.operands(program.types()) as usize..top];
        top -= operands.len() + 1;
        let index = alternative.replicated.then_some(stack[top]);
        top -= usize::from(alternative.replicated);
        open.push(Offered { alternative, operands, index });
    }
    open.reverse();
    (open, top)
}

impl<W: World> Machine<'_, W> {
    fn open_alternatives(&mut self, select: &Select) -> (Vec<Open>, usize) {
        let (open, height) = offered(self.program, select, &self.me.stack);
        self.world.spend(4 * (self.me.stack.len() - height));
        let resolve = |Offered { alternative, operands, index }| Open {
            action: self.action(alternative.offer, operands),
            resume: alternative.resume,
            index,
        };
        (open.into_iter().map(resolve).collect(), height)
    }

    fn action(&self, offer: Offer, operands: &[Cell]) -> Action {
        let types = self.program.types();
        let named = |ty| {
            Some(Port {
                address: Address(operands[0]).absolute(self.id),
                mailbox: types.mailbox(ty)?,
            })
        };
        let inbox = |identity| {
            let (object, ty) = process_object(identity);
            types.inbox(ty).map(|(offset, mailbox)| Port { address: object.plus(offset), mailbox })
        };
        let action = match offer {
            Offer::Send(ty) => named(ty).map(|port| Action::Send(port, operands[1..].to_vec())),
            Offer::Receive(ty) => named(ty).map(|port| Action::Receive(port, 0)),
            Offer::SendTo(item) => inbox(operands[0]).and_then(|port| {
                let mut cells = converted(self.program, &operands[1..], item, port.mailbox.item)?;
                cells.push(self.me.identity);
                Some(Action::Send(port, cells))
            }),
            Offer::ReceiveFrom | Offer::Accept(_) if self.me.identity == 0 => {
                Some(Action::Impossible(message!("fault-not-the-owner")))
            }
            Offer::ReceiveFrom => inbox(self.me.identity).map(|port| match operands[0] {
                0 => Action::Impossible(message!("fault-receive-from-nobody")),
                Select::ANYONE => Action::Receive(port, 0),
                sender => Action::Receive(port, sender),
            }),
            Offer::Accept(offset) => Some(Action::Accept(self.own_entry(offset))),
            Offer::Timeout => Some(Action::Timeout(operands[0])),
            Offer::Terminate => Some(Action::Terminate),
        };
        action.unwrap_or_else(|| {
            Action::Impossible(match operands[0] {
                0 => message!("fault-send-to-nobody"),
                process => {
                    let process = show(self.program, TypeId::PROCESS_ID, process);
                    message!("fault-undeliverable", process = process)
                }
            })
        })
    }

    fn ways(&mut self, select: &Select, open: &[Open]) -> Vec<Way> {
        let mut ways = Vec::new();
        for (at, Open { action, .. }) in open.iter().enumerate() {
            let (object, ready) = match action {
                _ if self.world.is_spent() => break,
                Action::Send(port, item) => (port.address, self.can_send(*port, item)),
                Action::Receive(port, from) => (port.address, self.supply(*port, *from).is_some()),
                Action::Accept(entry) => {
                    (*entry, !self.world.members(QueueKind::Callers.of(*entry)).is_empty())
                }
                Action::Impossible(_) => (Address::NONE, true),
                Action::Timeout(_) | Action::Terminate => continue,
            };
            if ready {
                ways.push(Way { open: at, object, loses: false });
                if matches!(action, Action::Send(port, _) if self.can_lose(*port)) {
                    ways.push(Way { open: at, object, loses: true });
                }
                if select.priority {
                    break;
                }
            }
        }
        ways
    }

    pub fn select_ways(&mut self, select: u32) -> Vec<Way> {
        let select = &self.program.selects[select as usize];
        let (open, _) = self.open_alternatives(select);
        if open.len() > limits::ALTERNATIVES { Vec::new() } else { self.ways(select, &open) }
    }

    pub(super) fn select(&mut self, select: u32, pick: u32) -> Step<Then> {
        let select = &self.program.selects[select as usize];
        let (open, height) = self.open_alternatives(select);
        if open.len() > limits::ALTERNATIVES {
            let message = message!("fault-too-many-alternatives", limit = limits::ALTERNATIVES);
            return fault(FailureKind::OverLimit, message);
        }
        self.me.stack.truncate(height);
        if let Some(way) = self.ways(select, &open).get(pick as usize) {
            let Open { action, resume, index } = &open[way.open];
            let received = self.communicate(action, way.loses)?;
            self.me.stack.extend(received.into_iter().chain(*index));
            self.me.pc = *resume;
        } else if let Some(otherwise) = select.otherwise {
            self.world.note(Event::NobodyReady);
            self.me.pc = otherwise;
        } else if open.is_empty() {
            return runtime_error(message!("fault-all-guards-closed"));
        } else {
            for open in open {
                if self.me.waits.is_empty() || !self.world.is_spent() {
                    self.offer(open)?;
                }
            }
        }
        Ok(Then::Jumped)
    }

    fn communicate(&mut self, action: &Action, lose: bool) -> Step<Vec<Cell>> {
        match *action {
            Action::Send(port, ref item) => self.send(port, item, lose),
            Action::Receive(port, from) => {
                return Ok(self
                    .supply(port, from)
                    .map(|it| self.receive(port, it))
                    .unwrap_or_default());
            }
            Action::Accept(entry) => return Ok(self.accept(entry)),
            Action::Impossible(ref message) => return runtime_error(message.clone()),
            Action::Timeout(_) | Action::Terminate => {}
        }
        Ok(Vec::new())
    }

    fn offer(&mut self, open: Open) -> Step {
        let (queue, data, port) = match open.action {
            Action::Send(port, item) => (QueueKind::Senders.of(port.address), item, Some(port)),
            Action::Receive(port, from) => {
                (QueueKind::Receivers.of(port.address), vec![from], Some(port))
            }
            Action::Accept(entry) => (QueueKind::Acceptor.of(entry), Vec::new(), None),
            Action::Timeout(ticks) => {
                (QueueKind::Timer.of(Address::NONE), vec![self.deadline(ticks)], None)
            }
            Action::Terminate | Action::Impossible(_) => {
                (QueueKind::Terminate.of(Address::NONE), Vec::new(), None)
            }
        };
        port.map_or(Ok(()), |port| self.check_channel(port, queue))?;
        self.block_until(queue, data, open.resume, open.index);
        Ok(())
    }
}
