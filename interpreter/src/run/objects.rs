//! The synchronisation objects of a run, with their queues.

use super::*;
use crate::machine::{Address, Hold, Queue, QueueKind, Wait};
use crate::pcode::values::{show, tagged_value};
use crate::pcode::{Mailbox, MailboxKind, NOTE_CELLS, Part, Type, TypeId, UNSET};
use std::collections::HashMap;

/// The most items of a mailbox that are shown.
const ITEMS: u32 = 64;

/// Who waits where, gathered once for a whole snapshot.
pub(super) struct Lookout<'a> {
    run: &'a Run,
    queues: HashMap<Queue, Vec<(ProcessId, &'a Wait)>>,
    polling: HashMap<Address, Vec<ProcessId>>,
    inside: HashMap<Address, Vec<ProcessId>>,
}

impl Run {
    pub(super) fn lookout(&self) -> Lookout<'_> {
        let (queues, polling, inside) = Default::default();
        let mut lookout = Lookout { run: self, queues, polling, inside };
        for (id, process) in self.state.present() {
            for hold in process.held() {
                let object = match hold {
                    Hold::Section(section) => section,
                    Hold::EarlierGroup(_) => continue,
                    Hold::Monitor { module, .. } | Hold::Region { module } => {
                        Address::global(self.program.tables.modules[module as usize].lock)
                    }
                };
                let inside = lookout.inside.entry(object).or_default();
                inside.extend(Some(id).filter(|id| inside.last() != Some(id)));
            }
            process
                .waits
                .iter()
                .for_each(|wait| lookout.queues.entry(wait.queue).or_default().push((id, wait)));
            self.polled(id)
                .into_iter()
                .for_each(|semaphore| lookout.polling.entry(semaphore).or_default().push(id));
        }
        for waiters in lookout.queues.values_mut() {
            waiters.sort_by_key(|(_, wait)| wait.rank);
            waiters.dedup_by_key(|(id, _)| *id);
        }
        lookout
    }

    /// The semaphores that a process is held up by, without being in their queue.
    pub(super) fn polled(&self, id: ProcessId) -> Vec<Address> {
        let is_held_up = self.state.get(id).status == Status::Ready && self.own_options(id) == 0;
        let mut polled = if is_held_up {
            self.inspect(id, |machine| machine.polled_semaphores())
        } else {
            Vec::new()
        };
        polled.dedup();
        polled
    }

    /// The pattern of the note that a process is held up for.
    pub(super) fn awaited_note(&self, id: ProcessId) -> Option<String> {
        let op = self.program.code[self.state.get(id).pc as usize];
        (matches!(op, Op::Sync(SyncOp::Linda(_))) && self.own_options(id) == 0)
            .then(|| self.show_note(self.inspect(id, |machine| machine.linda_operands().1)))
    }

    pub(super) fn show_note(&self, [letter, first, second]: [i64; 3]) -> String {
        let numbers = [first, second];
        let given = numbers.iter().rposition(|&number| number != UNSET).map_or(0, |last| last + 1);
        let shown =
            |&number: &i64| if number == UNSET { ", _".to_owned() } else { format!(", {number}") };
        let numbers: String = numbers[..given].iter().map(shown).collect();
        format!("({}{numbers})", show(&self.program, TypeId::CHAR, letter))
    }

    pub(crate) fn holders(&self, object: Address) -> Vec<ProcessId> {
        self.lookout().holders(object)
    }

    pub(super) fn show_tag(&self, cell: i64) -> Option<String> {
        tagged_value(cell).map(|(ty, value)| show(&self.program, ty, value))
    }
}

impl Lookout<'_> {
    /// Who is inside an object, or has units of it.
    pub fn holders(&self, object: Address) -> Vec<ProcessId> {
        let state = &self.run.state;
        let with_units =
            state.holders.of(object).filter(|&id| state.get(id).status != Status::Vacant);
        with_units.chain(self.inside.get(&object).into_iter().flatten().copied()).collect()
    }

    fn queue(
        &self,
        role: QueueRole,
        kinds: &[QueueKind],
        object: Address,
        detail: impl Fn(&[i64]) -> Option<String>,
    ) -> QueueView {
        let waits = kinds.iter().filter_map(|kind| self.queues.get(&kind.of(object))).flatten();
        QueueView {
            role,
            waiters: waits
                .map(|&(process, wait)| Waiter { process, detail: detail(&wait.data) })
                .collect(),
        }
    }

    pub fn condition(&self, condition: &Part, address: Address) -> QueueView {
        let priority =
            |data: &[i64]| (data[0] != crate::pcode::DEFAULT_PRIORITY).then(|| data[0].to_string());
        self.queue(
            QueueRole::Condition(condition.name.clone()),
            &[QueueKind::Condition],
            address,
            priority,
        )
    }

    pub fn object(&self, part: &Part, address: Address) -> Option<ObjectView> {
        use QueueKind as Kind;
        let (run, settings) = (self.run, self.run.program.settings);
        let cell = |at| run.state.cell(address.plus(at));
        let plain = |role, kinds: &[QueueKind]| self.queue(role, kinds, address, |_| None);
        let (kind, queues) = match run.program.types()[part.ty] {
            Type::Semaphore | Type::BinarySemaphore => {
                let mut queue = plain(QueueRole::Waiting, &[Kind::Semaphore, Kind::WeakSemaphore]);
                let polling = self.polling.get(&address).into_iter().flatten();
                queue.waiters.extend(polling.map(|&process| Waiter { process, detail: None }));
                let binary = part.ty == TypeId::BINARY_SEMAPHORE;
                (
                    ObjectKind::Semaphore { count: cell(0), binary, kind: settings.semaphores },
                    vec![queue],
                )
            }
            Type::TaggedSemaphore => (
                ObjectKind::TaggedSemaphore {
                    free: cell(0) - cell(1),
                    units: cell(0),
                    tag: run.show_tag(cell(2)),
                },
                vec![self.queue(QueueRole::Waiting, &[Kind::Tagged], address, |data| {
                    run.show_tag(data[0])
                })],
            ),
            Type::Monitor => (
                ObjectKind::Monitor { kind: settings.monitors },
                vec![
                    plain(QueueRole::Entry, &[Kind::Entry]),
                    plain(QueueRole::Urgent, &[Kind::Urgent]),
                ],
            ),
            Type::Region => (
                ObjectKind::Region,
                vec![
                    plain(QueueRole::Entry, &[Kind::Entry]),
                    plain(QueueRole::Guard, &[Kind::Guard, Kind::Retry]),
                ],
            ),
            Type::Entry => {
                let roles = [
                    (QueueRole::Callers, Kind::Callers),
                    (QueueRole::Acceptor, Kind::Acceptor),
                    (QueueRole::Served, Kind::Served),
                ];
                (ObjectKind::Entry, roles.map(|(role, kind)| plain(role, &[kind])).into())
            }
            Type::Section => {
                let group = run.show_tag(cell(2));
                let capacity =
                    if cell(0) > 0 { Some(cell(0)) } else { group.is_none().then_some(1) };
                (ObjectKind::Section { capacity, group }, Vec::new())
            }
            Type::Board => {
                let note =
                    |position| run.show_note([1, 2, 3].map(|at| cell(position * NOTE_CELLS + at)));
                let waiter = |(process, _)| {
                    Some(Waiter { process, detail: Some(run.awaited_note(process)?) })
                };
                let waiters = run.state.present().filter_map(waiter).collect();
                let notes = (0..cell(0) as u32).map(note).collect();
                (ObjectKind::Board { notes }, vec![QueueView { role: QueueRole::Waiting, waiters }])
            }
            Type::Mailbox(mailbox) => self.mailbox(mailbox, address),
            _ => return None,
        };
        Some(ObjectView { name: part.name.clone(), kind, queues, holders: self.holders(address) })
    }

    fn mailbox(&self, mailbox: Mailbox, address: Address) -> (ObjectKind, Vec<QueueView>) {
        let run = self.run;
        let cell = |at| run.state.cell(address.plus(at));
        let offered = |data: &[i64]| Some(run.show_value(mailbox.item, |at| data[at as usize]));
        let queues = vec![
            self.queue(QueueRole::Senders, &[QueueKind::Senders], address, offered),
            self.queue(QueueRole::Receivers, &[QueueKind::Receivers], address, |_| None),
        ];
        if mailbox.kind == MailboxKind::Channel {
            return (ObjectKind::Channel, queues);
        }
        let size = run.program.types().slot_size(&mailbox);
        let item = |position| {
            run.show_value(mailbox.item, |at| cell(Mailbox::HEADER + position * size + at))
        };
        let items = (0..ITEMS.min(cell(0) as u32)).map(item).collect();
        (
            ObjectKind::Mailbox {
                capacity: mailbox.capacity,
                items,
                lost: cell(1) as u32,
                may_lose: mailbox.losses,
            },
            queues,
        )
    }
}
