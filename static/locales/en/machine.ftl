## Why a run fails

fault-assertion = `{ $check }` is false
fault-invariant = `{ $check }` is false
fault-endless-claim = this condition takes too long to work out
fault-mutual-exclusion = two processes are in the critical section at once
fault-groups-overlap = processes that may not overlap are in the critical section at once
fault-over-capacity = the critical section has more processes than its capacity of { $capacity }
fault-overflow = the result does not fit in 32 bits
fault-division-by-zero = division by zero
fault-negative-modulus = in Pascal-FC, the right side of `mod` must not be negative
fault-string-too-long = a string is longer than the limit of { $limit } bytes
fault-board-full = the board goes past the limit of { $limit } notes
fault-not-real = the result is not a real number, or is too large for one
fault-out-of-range = the value { $value } is outside { $low }..{ $high }
fault-index = the index { $index } is outside `{ $array }`, which goes from { $low } to { $high }
fault-no-case = no label of the `case` matches { $value }
fault-random-bound = `random({ $bound })` has no value to give: its argument must be 1 or more
fault-field-width = a field width is past the limit of { $limit }
fault-binary-signalled = a binary semaphore is signalled when it is already 1
fault-semaphore-value = this semaphore cannot have the value { $value }
fault-initialised-in-use = a semaphore is initialised while processes are using it
fault-tagged-without-units = a tagged semaphore needs at least one unit: declare it as in `room: taggedsem := 2`
fault-tagged-all-free = a tagged semaphore is signalled when all its units are free
fault-started-twice = `{ $process }` is started while it is still running
fault-callee-finished = `{ $entry }` is called, but its process has finished
fault-all-guards-closed = every guard of the `select` is false, and it has no `else`, `timeout` or `terminate`
fault-two-senders = two processes send on one channel at once
fault-two-receivers = two processes receive from one channel at once
fault-no-identity = `self` is used in a process that has no identity: give it an inbox
fault-not-the-owner = only the process itself can accept its entries and receive from its inbox, and not a child that it starts
fault-receive-from-nobody = a message is awaited from a `processid` that names no process
fault-too-many-alternatives = a `select` goes past the limit of { $limit } open alternatives
fault-send-to-nobody = a message is sent to a `processid` that names no process
fault-undeliverable = `{ $process }` has no inbox for a message of this type
fault-input-ended = the program reads past the end of its input
fault-input-wrong = the program reads { $wanted }, but the input has `{ $found }`
fault-out-of-memory = the program goes past the limit of { $limit } cells of memory; is there a recursion that never ends?
fault-too-many-processes = the program goes past the limit of { $limit } processes

## What a process waits for. Its name goes before each.

waits-semaphore = waits on the semaphore { $name }
waits-semaphores = waits for { $names } together
waits-entry = waits to enter { $name }
waits-urgent = waits in the urgent queue of { $name }
waits-condition = waits on the condition { $name }
waits-guard = waits for its guard on { $name } to come true
waits-send = waits to send to { $name }
waits-receive = waits to receive from { $name }
waits-call = waits for { $name } to be accepted
waits-accept = waits for a call of { $name }
waits-served = waits for { $name } to be served
waits-revive = is suspended
waits-note = waits for a note { $note }
waits-timer = waits for time to pass
waits-terminate = is willing to terminate
waits-select = { $waits }
waits-coend = waits at coend
explain-wait = { $process } { $wait } at line { $line }.
explain-wait-held = { $process } { $wait } at line { $line }, held by { $holders }.
explain-wait-taken = { $process } { $wait } at line { $line }, which { $holders } took and never gave back before finishing.
explain-more-waiting = { $count ->
        [one] One more process waits too.
       *[other] { $count } more processes wait too.
    }
explain-circular-wait = The wait is circular: each of { $processes } waits for the next, and the last for the first.

## What a process does in a step. Its name goes before each.

told-reads = reads { $name } = { $value }
told-writes = sets { $name } to { $value }
told-exchanges = reads { $name } and sets it to { $value } in one go
told-finds = finds { $name } already { $value }
told-prints = prints "{ $text }"
told-ends-line = ends the line
told-takes = passes the semaphore { $name }
told-signals = signals { $name }
told-signals-nobody = signals { $name }, where nobody waits
told-wakes = wakes { $process }
told-hands-over = hands over to { $process }
told-lets-retry = lets { $process } try its guard again
told-moves = wakes { $process }, which now { $wait }
told-enters = enters { $place }
told-leaves = leaves { $place }
told-sends = sends { $item } to { $name }
told-receives = receives { $item } from { $name }
told-posts-note = posts the note { $note }
told-reads-note = reads the note { $note }
told-removes-note = removes the note { $note }
told-revives-nobody = revives process { $number }, which is not suspended
told-exits = ends the program
told-lost = the message is lost
told-accepts = accepts { $name } from { $caller }
told-ends-accept = ends the rendezvous with { $process }
told-else = finds nobody ready, and takes the else
told-starts = starts { $processes }
told-joins = goes on after coend
told-ends-trying = ends { $process }, which is still trying
told-finishes = finishes
told-gives-up = finishes while still trying
told-interrupts-off = turns interrupts off
told-interrupts-on = turns interrupts on
told-draws = draws { $value }
told-time-up = stops waiting, as its time is up
told-leaves-noncritical = leaves its noncritical section
told-trying = starts trying
told-progress = makes progress
place-critical = the critical section
place-section = the critical section { $name }
place-monitor = the monitor { $name }
place-region = the region of { $name }

## The ways in which a step can go

option-step = step
option-no-input-yet = find no input yet
option-input = take the input
option-random = random gives { $value }
option-wake = wake { $process }
option-communicate = use { $name }
option-lose = lose the message to { $name }

## A line of an included file, after the word "line"

line-of-file = { $line } of { $file }
fault-abort = the program calls `abort`
