//! A step, told in source terms.

use super::*;
use crate::machine::{Address, Glimpse, Queue, QueueKind};
use crate::pcode::{LindaOp, SemaphoreOp, TypeId};
use crate::{Message, message, shortened};

/// How much of what one instruction prints is quoted.
const PRINTED_LENGTH: usize = 200;

impl Run {
    pub fn step_told(&mut self, choice: Choice) -> Result<Happening, Refusal> {
        let printed = self.output().len();
        self.state.tracing = true;
        let result = self.step(choice);
        self.state.tracing = false;
        result?;
        let is_plain = self.output().len() == printed;
        let mut happening = Happening { is_plain, ..Happening::default() };
        for &event in &self.state.events {
            let told = self.tell(choice.process, event, &mut happening);
            happening.is_plain &= told.is_none()
                || matches!(
                    event,
                    Event::Read { .. } | Event::Wrote { .. } | Event::Initialised(_)
                );
            happening.progresses |= matches!(event, Event::Progressed);
            happening.told.extend(told);
        }
        match &self.output()[printed..] {
            "" => {}
            "\n" => happening.told.push(message!("told-ends-line")),
            text => {
                let text = shortened(text, PRINTED_LENGTH).escape_debug().to_string();
                happening.told.push(message!("told-prints", text = text))
            }
        }
        Ok(happening)
    }

    fn tell(&self, actor: ProcessId, event: Event, happening: &mut Happening) -> Option<Message> {
        let mut object = |address: Address| {
            let name = self.object_name(address);
            happening.object.get_or_insert_with(|| name.clone());
            name
        };
        let item = |ty, cells: Glimpse| {
            let is_short_string = ty == TypeId::STRING && cells.last() == Some(&0);
            if is_short_string || self.program.types().size(ty) as usize <= cells.len() {
                self.show_value(ty, |at| cells.get(at as usize).copied().unwrap_or_default())
            } else {
                "…".to_owned()
            }
        };
        Some(match event {
            Event::Read { address, cells } => {
                let (name, value) = self.accessed(address, cells)?;
                happening.read.push(name.clone());
                // A read-modify-write has changed the variable since.
                let overwritten = |event: &Event| matches!(*event, Event::Wrote { address: to, .. } if to == address);
                if self.state.events.iter().any(overwritten) {
                    return None;
                }
                message!("told-reads", name = name, value = value)
            }
            Event::Wrote { address, cells, changed, .. } => {
                let (name, value) = self.accessed(address, cells)?;
                happening.written.push(name.clone());
                match (happening.read.contains(&name), changed) {
                    (false, _) => message!("told-writes", name = name, value = value),
                    (true, true) => message!("told-exchanges", name = name, value = value),
                    (true, false) => message!("told-finds", name = name, value = value),
                }
            }
            Event::Queued(queue) => {
                if queue.object != Address::NONE {
                    object(queue.object);
                }
                self.describe_wait(queue)
            }
            Event::Woke(id, queue) => return Some(self.tell_wake(id, queue, happening)),
            Event::Moved(_, Queue { kind: QueueKind::Served, .. }) => return None,
            Event::Moved(id, queue) => message!(
                "told-moves",
                process = self.process_name(id),
                wait = self.describe_wait(queue)
            ),
            Event::Took(semaphore) => message!("told-takes", name = object(semaphore)),
            Event::Gave(semaphore) => message!("told-signals", name = object(semaphore)),
            Event::Initialised(semaphore) => message!(
                "told-writes",
                name = object(semaphore),
                value = self.state.cell(semaphore)
            ),
            Event::Entered(place) => {
                message!("told-enters", place = self.place(place, object(place)))
            }
            Event::Left(place) => message!("told-leaves", place = self.place(place, object(place))),
            Event::Signalled { condition, anyone: true } => {
                message!("told-signals", name = self.object_name(condition))
            }
            Event::Signalled { condition, .. } => {
                message!("told-signals-nobody", name = self.object_name(condition))
            }
            Event::Sent { mailbox, item: cells, ty } => {
                message!("told-sends", item = item(ty, cells), name = object(mailbox))
            }
            Event::Received { mailbox, item: cells, ty } => {
                message!("told-receives", item = item(ty, cells), name = object(mailbox))
            }
            Event::Noted { board, op, note } => {
                object(board);
                let note = self.show_note(note.map(i64::from));
                match op {
                    LindaOp::Post => message!("told-posts-note", note = note),
                    LindaOp::Read => message!("told-reads-note", note = note),
                    LindaOp::Remove => message!("told-removes-note", note = note),
                }
            }
            Event::RevivedNobody(number) => message!("told-revives-nobody", number = number),
            Event::Exited => message!("told-exits"),
            Event::Lost(_) => message!("told-lost"),
            Event::Accepted { entry, caller } => {
                let name = object(entry);
                happening.partner = Some(caller);
                message!("told-accepts", name = name, caller = self.process_name(caller))
            }
            Event::NobodyReady => message!("told-else"),
            Event::Started => {
                message!("told-starts", processes = self.names_of(&self.state.get(actor).children))
            }
            Event::EndedTrying(id) => message!("told-ends-trying", process = self.process_name(id)),
            Event::Joined => message!("told-joins"),
            Event::Finished { trying: false } => message!("told-finishes"),
            Event::Finished { trying: true } => message!("told-gives-up"),
            Event::Interrupts { off: true } => message!("told-interrupts-off"),
            Event::Interrupts { off: false } => message!("told-interrupts-on"),
            Event::Drew(value) => message!("told-draws", value = value),
            Event::TimeUp => message!("told-time-up"),
            Event::LeftNoncritical => message!("told-leaves-noncritical"),
            Event::Trying => message!("told-trying"),
            Event::Progressed if happening.told.is_empty() => message!("told-progress"),
            Event::Progressed | Event::Spawned(_) | Event::Atomic { .. } => return None,
        })
    }

    fn tell_wake(&self, id: ProcessId, queue: Queue, happening: &mut Happening) -> Message {
        let process = self.process_name(id);
        if matches!(
            queue.kind,
            QueueKind::Senders | QueueKind::Receivers | QueueKind::Acceptor | QueueKind::Served
        ) {
            happening.partner = Some(id);
            happening.object.get_or_insert_with(|| self.object_name(queue.object));
        }
        match queue.kind {
            QueueKind::Entry | QueueKind::Urgent | QueueKind::Condition => {
                message!("told-hands-over", process = process)
            }
            QueueKind::Retry => message!("told-lets-retry", process = process),
            QueueKind::Served => message!("told-ends-accept", process = process),
            _ => message!("told-wakes", process = process),
        }
    }

    fn accessed(&self, address: Address, cells: u32) -> Option<(String, String)> {
        let is_whole = |ty| cells > 1 && self.program.types().size(ty) <= cells;
        let part = self.part(address, is_whole).filter(|part| !part.name.is_empty())?;
        Some((part.name, self.show_value(part.ty, |at| self.state.cell(address.plus(at)))))
    }

    fn place(&self, address: Address, name: String) -> Message {
        match self.object(address).map(|part| part.ty) {
            Some(TypeId::SECTION) if name == "critical" => message!("place-critical"),
            Some(TypeId::SECTION) => message!("place-section", name = name),
            Some(TypeId::MONITOR) => message!("place-monitor", name = name),
            _ => message!("place-region", name = name),
        }
    }

    /// What a pick would mean for the next step of a process.
    pub fn option_label(&self, id: ProcessId, pick: u32) -> Message {
        let label =
            (pick < self.options(id) && self.state.get(id).status == Status::Ready).then(|| {
                self.inspect(id, |machine| match machine.op() {
                    Op::Sync(SyncOp::Poll(_)) if pick == 0 => Some(message!("option-no-input-yet")),
                    Op::Sync(SyncOp::Poll(_)) => Some(message!("option-input")),
                    Op::Random => Some(message!("option-random", value = pick)),
                    Op::Sync(SyncOp::Semaphore(SemaphoreOp::Signal { .. })) => machine
                        .signal_candidates()
                        .get(pick as usize)
                        .map(|&id| message!("option-wake", process = self.process_name(id))),
                    Op::Sync(SyncOp::Select(select)) => {
                        machine.select_ways(select).get(pick as usize).map(|way| {
                            let name = self.object_name(way.object);
                            if way.loses {
                                message!("option-lose", name = name)
                            } else {
                                message!("option-communicate", name = name)
                            }
                        })
                    }
                    _ => None,
                })
            });
        label.flatten().unwrap_or_else(|| message!("option-step"))
    }
}
