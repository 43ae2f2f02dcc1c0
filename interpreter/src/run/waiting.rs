//! Who waits for what, and for whom.

use super::*;
use crate::machine::{Queue, QueueKind};
use crate::{Message, message};
use rustc_hash::FxHashSet;

/// The most processes that an explanation lists one by one.
pub(crate) const LISTED: usize = 12;

impl Run {
    pub(super) fn describe_wait(&self, queue: Queue) -> Message {
        let name = self.object_name(queue.object);
        match queue.kind {
            QueueKind::Semaphore | QueueKind::WeakSemaphore | QueueKind::Tagged => {
                message!("waits-semaphore", name = name)
            }
            QueueKind::Entry => message!("waits-entry", name = name),
            QueueKind::Urgent => message!("waits-urgent", name = name),
            QueueKind::Condition => message!("waits-condition", name = name),
            QueueKind::Guard | QueueKind::Retry => message!("waits-guard", name = name),
            QueueKind::Senders => message!("waits-send", name = name),
            QueueKind::Receivers => message!("waits-receive", name = name),
            QueueKind::Callers => message!("waits-call", name = name),
            QueueKind::Acceptor => message!("waits-accept", name = name),
            QueueKind::Served => message!("waits-served", name = name),
            QueueKind::Suspended => message!("waits-revive"),
            QueueKind::Timer => message!("waits-timer"),
            QueueKind::Terminate => message!("waits-terminate"),
        }
    }

    /// What holds the process up, if anything does.
    pub(crate) fn waiting(&self, id: ProcessId) -> Option<Message> {
        if let Some(pattern) = self.awaited_note(id) {
            return Some(message!("waits-note", note = pattern));
        }
        let mut waits: Vec<_> =
            self.state.get(id).waits.iter().map(|wait| self.describe_wait(wait.queue)).collect();
        waits.dedup();
        waits.truncate(LISTED);
        let polled: Vec<_> = self
            .polled(id)
            .into_iter()
            .take(LISTED)
            .map(|semaphore| self.object_name(semaphore))
            .collect();
        match (waits.len(), polled.len()) {
            (0, 0) => (self.process_state(id) == Some(ProcessState::Joining))
                .then(|| message!("waits-coend")),
            (0, 1) => Some(message!("waits-semaphore", name = &polled[0])),
            (0, _) => Some(message!("waits-semaphores", names = polled)),
            (1, _) => waits.pop(),
            _ => Some(message!("waits-select", waits = waits)),
        }
    }

    pub(crate) fn names_of(&self, processes: &[ProcessId]) -> Vec<String> {
        let names = processes.iter().take(LISTED).map(|&id| self.process_name(id).to_owned());
        names.chain((processes.len() > LISTED).then(|| "…".to_owned())).collect()
    }

    /// "worker waits on the semaphore mutex at line 7, which reader has."
    pub(crate) fn explain_wait(&self, id: ProcessId) -> Option<Message> {
        let (process, wait, line) = (self.process_name(id), self.waiting(id)?, self.line_name(id));
        let queued = self.state.get(id).waits.iter().map(|wait| wait.queue.object);
        let (lookout, mut seen) = (self.lookout(), FxHashSet::default());
        let holders = queued.chain(self.polled(id)).flat_map(|object| lookout.holders(object));
        let holders: Vec<_> = holders.filter(|&holder| seen.insert(holder)).collect();
        // A process that waits for what it took before may be a consumer, and hold no lock.
        if holders.is_empty() || holders == [id] {
            return Some(message!("explain-wait", process = process, wait = wait, line = line));
        }
        let names = self.names_of(&holders);
        Some(match holders.iter().any(|&holder| self.state.get(holder).is_alive()) {
            true => message!(
                "explain-wait-held",
                process = process,
                wait = wait,
                line = line,
                holders = names
            ),
            false => message!(
                "explain-wait-taken",
                process = process,
                wait = wait,
                line = line,
                holders = names
            ),
        })
    }

    /// The blocked processes that are not free to stay so.
    pub(crate) fn stuck(&self) -> Vec<ProcessId> {
        let is_stuck = |&(id, process): &(ProcessId, &Process)| {
            let may_stay = process.daemon || process.wait_of_kind(QueueKind::Terminate).is_some();
            self.process_state(id) == Some(ProcessState::Blocked) && !may_stay
        };
        self.state.present().filter(is_stuck).map(|(id, _)| id).collect()
    }

    /// A sentence for each blocked process, and one for a circular wait.
    pub fn deadlock_explanation(&self) -> Vec<Message> {
        let stuck = self.stuck();
        let mut sentences: Vec<_> =
            stuck.iter().take(LISTED).filter_map(|&id| self.explain_wait(id)).collect();
        if stuck.len() > LISTED {
            sentences.push(message!("explain-more-waiting", count = stuck.len() - LISTED));
        }
        sentences.extend(self.explain_circular_wait(&stuck));
        sentences
    }

    /// Among processes that are known never to get on.
    pub(crate) fn explain_circular_wait(&self, stuck: &[ProcessId]) -> Option<Message> {
        let cycle: Vec<_> = self.snapshot().wait_cycle().iter().map(|link| link.waiter).collect();
        (!cycle.is_empty()
            && cycle.iter().all(|id| stuck.contains(id) || self.state.get(*id).daemon))
        .then(|| message!("explain-circular-wait", processes = self.names_of(&cycle)))
    }
}

impl Snapshot {
    /// The objects that have holders, each with those who wait for it.
    fn waiters(&self) -> impl Iterator<Item = (&ObjectView, Vec<ProcessId>)> {
        let for_the_object =
            |queue: &&QueueView| !matches!(queue.role, QueueRole::Condition(_) | QueueRole::Guard);
        self.objects.iter().filter(|it| !it.holders.is_empty()).map(move |object| {
            let queues = object.queues.iter().filter(for_the_object);
            (object, queues.flat_map(|queue| &queue.waiters).map(|it| it.process).collect())
        })
    }

    /// A circle of two or more processes, each waiting for the next; empty if there is none.
    pub fn wait_cycle(&self) -> Vec<WaitLink> {
        let awaited: Vec<_> = self.waiters().filter(|(_, waiters)| !waiters.is_empty()).collect();
        let mut left: FxHashSet<_> = awaited.iter().flat_map(|it| &it.1).copied().collect();
        // Whoever is left, once all who wait for nobody that is left are gone, leads round a circle.
        let links = loop {
            let mut links = Vec::new();
            for (object, waiters) in &awaited {
                let holders = object.holders.iter().filter(|it| left.contains(it));
                let holders: Vec<_> = holders.copied().take(2).collect();
                for &waiter in waiters.iter().filter(|it| left.contains(it)) {
                    let holder = holders.iter().find(|&&holder| holder != waiter);
                    links.extend(holder.map(|&holder| (waiter, *object, holder)));
                }
            }
            let waiting: FxHashSet<_> = links.iter().map(|link| link.0).collect();
            if waiting.len() == left.len() {
                break links;
            }
            left = waiting;
        };
        let mut path: Vec<WaitLink> = Vec::new();
        let mut next = links.first();
        while let Some(&(waiter, object, holder)) = next {
            if let Some(start) = path.iter().position(|earlier| earlier.waiter == waiter) {
                return path.split_off(start);
            }
            path.push(WaitLink { waiter, object: object.name.clone(), holder });
            next = links.iter().find(|onward| onward.0 == holder);
        }
        Vec::new()
    }
}
