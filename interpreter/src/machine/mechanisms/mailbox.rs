//! Mailboxes, inboxes and channels: one buffer, which for a channel holds nothing. The cells are the
//! number of items, the number lost, and the items, oldest first. An inbox's item ends with its sender.

use crate::machine::*;
use crate::pcode::{Cell, Mailbox, MailboxKind};
use crate::{ProcessId, message};

#[derive(Clone, Copy)]
pub(super) struct Port {
    pub address: Address,
    pub mailbox: Mailbox,
}

/// Where a receiver would get its item.
pub(super) enum Supply {
    Stored(u32),
    Sender(ProcessId, Wait),
}

/// `from` is the sender that is wanted, or 0 for any.
fn is_from(item: &[Cell], from: Cell) -> bool {
    from == 0 || item.last() == Some(&from)
}

impl<W: World> Machine<'_, W> {
    fn slot_size(&self, port: Port) -> u32 {
        self.program.types().slot_size(&port.mailbox)
    }

    fn slot(&self, port: Port, position: u32) -> Address {
        port.address.plus(Mailbox::HEADER + position * self.slot_size(port))
    }

    fn length(&mut self, port: Port) -> u32 {
        self.get(port.address) as u32
    }

    fn receiver(&mut self, port: Port, item: &[Cell]) -> Option<(ProcessId, Wait)> {
        self.find_waiter(QueueKind::Receivers.of(port.address), |wait| is_from(item, wait.data[0]))
    }

    pub(super) fn can_send(&mut self, port: Port, item: &[Cell]) -> bool {
        (port.mailbox.capacity > 0 && self.length(port) < port.mailbox.capacity)
            || self.receiver(port, item).is_some()
    }

    pub(super) fn can_lose(&mut self, port: Port) -> bool {
        port.mailbox.losses > 0 && self.get(port.address.plus(1)) < port.mailbox.losses.into()
    }

    pub(super) fn send(&mut self, port: Port, item: &[Cell], lose: bool) {
        self.world.note(Event::Sent {
            mailbox: port.address,
            item: glimpse(item),
            ty: port.mailbox.item,
        });
        if lose {
            let lost = self.get(port.address.plus(1));
            self.set(port.address.plus(1), lost + 1);
            self.world.note(Event::Lost(port.address));
        } else if let Some((receiver, wait)) = self.receiver(port, item) {
            self.wake(receiver, &wait, item);
        } else {
            self.append(port, item);
        }
    }

    fn append(&mut self, port: Port, item: &[Cell]) {
        let length = self.length(port);
        self.set_cells(self.slot(port, length), item);
        self.set(port.address, Cell::from(length) + 1);
    }

    pub(super) fn supply(&mut self, port: Port, from: Cell) -> Option<Supply> {
        let last_cell = self.slot_size(port) - 1;
        let stored = (0..self.length(port))
            .find(|&at| from == 0 || self.get(self.slot(port, at).plus(last_cell)) == from);
        stored.map(Supply::Stored).or_else(|| {
            let sender = self
                .find_waiter(QueueKind::Senders.of(port.address), |wait| is_from(&wait.data, from));
            sender.map(|(id, wait)| Supply::Sender(id, wait))
        })
    }

    pub(super) fn receive(&mut self, port: Port, supply: Supply) -> Vec<Cell> {
        let size = self.slot_size(port);
        let item = match &supply {
            Supply::Stored(position) => self.get_cells(self.slot(port, *position), size),
            Supply::Sender(_, wait) => wait.data.clone(),
        };
        self.world.note(Event::Received {
            mailbox: port.address,
            item: glimpse(&item),
            ty: port.mailbox.item,
        });
        match supply {
            Supply::Sender(sender, wait) => self.wake(sender, &wait, &[]),
            Supply::Stored(position) => {
                let length = self.length(port);
                let mut later =
                    self.get_cells(self.slot(port, position + 1), (length - position - 1) * size);
                later.resize(later.len() + size as usize, 0);
                self.set_cells(self.slot(port, position), &later);
                self.set(port.address, Cell::from(length) - 1);
                if let Some((sender, wait)) = self.first_waiter(QueueKind::Senders.of(port.address))
                {
                    self.append(port, &wait.data);
                    self.wake(sender, &wait, &[]);
                }
            }
        }
        item
    }

    /// Fails if a channel already has a process at the end that this one is about to wait at.
    pub(super) fn check_channel(&mut self, port: Port, queue: Queue) -> Step {
        match queue.kind {
            _ if port.mailbox.kind != MailboxKind::Channel
                || self.world.members(queue).is_empty() =>
            {
                Ok(())
            }
            QueueKind::Senders => runtime_error(message!("fault-two-senders")),
            _ => runtime_error(message!("fault-two-receivers")),
        }
    }
}
