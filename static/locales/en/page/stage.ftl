stage = Stage
stage-has-errors = Fix the errors in the program to run it.
stage-abridged = Long arrays are cut short.
stage-more = and { $count } more
stage-clock = clock
zone-ready = Ready
zone-running = Running
zone-parked = Waiting
zone-finished = Finished

## A process's token

token-steppable = Step { $name }, which { $state }
token-still = { $name } { $state }
token-victim = { $name } is stuck: it { $state }
token-with-notes = { $description } ({ $notes })
state-ready = is ready at line { $line }
state-running = is running at line { $line }
state-finished = has finished
state-created = has not started yet
flag-critical = in its critical section
flag-atomic = atomic
flag-trying = trying
flag-daemon = daemon

## Mechanisms

object-label = { $kind } { $name }
kind-semaphore = { $kind ->
        [weak] weak semaphore
        [busy] busy semaphore
       *[fifo] semaphore
    }
kind-binary-semaphore = { $kind ->
        [weak] weak binary semaphore
        [busy] busy binary semaphore
       *[fifo] binary semaphore
    }
kind-tagged-semaphore = tagged semaphore
kind-monitor = { $kind ->
        [hansen] Hansen monitor
        [mesa] Mesa monitor
       *[hoare] Hoare monitor
    }
kind-region = critical region
kind-mailbox = mailbox
kind-board = Linda notes
kind-channel = channel
kind-entry = entry
kind-section = critical section
semaphore-count = count { $count }
tagged-free = free of { $units }
tagged-waiting = waiting
tagged-tag = tag
mailbox-fill = holds { $count } of { $capacity }
mailbox-lost = lost { $lost } of at most { $limit }
mailbox-items = messages
section-fill = { $count } of { $capacity }
section-empty = empty
section-group = group { $group }
holders-inside = inside
hand-over = hand-over
queue-waiting = queue
queue-entry = entry
queue-urgent = urgent
queue-condition = condition { $name }
queue-guard = at a guard
queue-senders = senders
queue-receivers = receivers
queue-callers = callers
queue-acceptor = accepting
queue-served = being served
access-read = read
access-written = written

## The graph of a deadlock

wait-link = { $waiter } waits for { $object }, which { $holder } holds
wait-cycle = A cycle of waiting: { $links }.
wait-legend = A process points at what it waits for, and a resource at who holds it. The thick arrows form a cycle.
wait-no-cycle = A process points at what it waits for, and a resource at who holds it. Nobody is left to wake those who wait.
