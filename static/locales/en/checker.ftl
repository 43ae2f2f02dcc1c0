## Verdicts

verdict-assertion = An assertion fails
verdict-mutual-exclusion = Mutual exclusion is broken
verdict-runtime-error = A run-time error
verdict-deadlock = Deadlock
verdict-no-progress = No progress
verdict-starvation = Starvation
verdict-unreachable = A goal is unreachable
verdict-inconclusive = No answer within the budget
verdict-ok = Correct in every interleaving
safe-only = No error shows in a single state; spinning, progress and starvation were not checked
verdict-ok-unspecified = No deadlock or run-time error; to check more, add an assertion or a critical section

## What it means that a property holds

property-assertions = every assertion and invariant holds
property-mutual-exclusion = mutual exclusion holds
property-no-runtime-error = no run has a run-time error
property-no-deadlock = no process deadlocks
property-progress = when some process is trying, some process gets in
property-terminates = every fair run ends
property-no-starvation = every process that tries gets in
property-possible = every `possible` goal can be met

## What is wrong

finding-all-blocked = no process can go on
finding-stuck = { $count ->
        [one] { $processes } can never get past its wait
       *[other] { $processes } can never get past their waits
    }
finding-endless-atomic = { $process } loops for ever without letting any other process run
finding-no-progress = { $process } tries for ever, and nobody gets in
finding-never-ends = a fair run never reaches the end of the program
finding-starves = { $process } tries for ever, while others get in again and again
finding-tries-for-ever = { $process } tries for ever, and never gets in
finding-gives-up = { $process } finishes while it is still trying
finding-exits = { $process } ends the program with `exit`, short of the end of the main block
finding-unreachable = `{ $goal }` is never true

## Why

explain-failure = It happens when { $process } runs line { $line }.
explain-invariant = After the last step, which { $process } takes, the condition on line { $line } does not hold.
explain-claim-fails = It happens in working out the condition on line { $line }, after the last step, which { $process } takes.
explain-values = At that moment, `{ $values }`.
explain-overlap = { $process } enters at line { $line } while { $others } { $count ->
        [one] is
       *[other] are
    } still inside.
explain-spins = { $process } goes round its loop at line { $line }, waiting for a change that never comes.
explain-keeps-trying = { $process } keeps running, and never gets in.
explain-keeps-running = { $process } keeps running.
explain-stays-noncritical = { $process } stays in its noncritical section at line { $line }, as it has a right to.
explain-went-back = { $process } went back to `noncritical` at line { $line } without getting in, so it still counts as trying.
explain-misses-its-moment = { $process } stays at line { $line }: it is never its turn at a moment when it could go on.
explain-no-way-out = From here on, no schedule can change that.
explain-nobody-else-runs = Nobody else can run until it leaves `atomic`.
explain-interrupts-off = Nobody else can run until it turns interrupts back on.
explain-fair-rest = The run is fair: no process has to take another step.
explain-fair-cycle = The run is fair: every process that stays ready gets to run, so the scheduler is not to blame.
explain-gives-up = It began to try, and then ended without entering a critical section or passing `progress`.
explain-unreachable = No schedule leads to such a state. Most often, something is made to wait that need not.

## Warnings

race-two-writes = data race on `{ $name }`: line { $line } can write it just as another process writes it on line { $other }
race-write-read = data race on `{ $name }`: line { $line } can write it just as another process reads it on line { $other }
race-other-writes = the other process writes it here
race-other-reads = the other process reads it here
endless-wait = in some runs this loop can never end, whatever the other processes do; that is no deadlock, since it keeps doing work that they can notice
endless-polling = in some runs this loop goes round for ever and never again enters `critical` or passes `progress`; that is no deadlock, since the loop has no exit; begin it with `noncritical` or `trying` to make this an error
unreached-assertion = no run reaches this assertion, so it proves nothing
unreached-invariant = this invariant is never checked, since no run reaches a `cobegin`
unreached-section = no run enters this critical section

## Why a search did not finish, and what to do

shortfall-states = The budget of states ran out after { $states } states.
shortfall-steps = The budget of steps ran out after { $states } states.
shortfall-memory = The budget of memory ran out after { $states } states.
shortfall-interrupted = The search was stopped after { $states } states.
shortfall-endless-outputs = There is no end to the outputs: a run can print in a loop any number of times and still finish.
shortfall-long-output = An output is longer than the limit of { $limit } MiB.
shortfall-many-outputs = There are too many different outputs to list.
advice-grew = `{ $name }` kept changing: it was seen with values from { $low } to { $high }.
advice-many-values = `{ $name }` kept changing: it was seen with { $count } different values.
advice-bound-variable = Each new value makes new states. Bound it: reset it, count with `mod`, or run fewer rounds.
advice-bound-semaphore = If it can be signalled more often than it is waited on without any limit, make the signaller wait for room. Otherwise use a smaller size, or run fewer rounds.
advice-large-pool = `{ $name }` starts at { $units }, and each count that it can have makes new states. Try a smaller number, with fewer processes or rounds.
advice-many-states = `{ $name }` was seen in many different states.
advice-smaller-object = Give it a smaller capacity, or fewer different values to hold.
advice-clock = The program reads the clock, and time never repeats. Run a fixed number of rounds.
advice-recursion = The calls of `{ $routine }` went { $depth } deep. Bound the recursion, or make it a loop.
advice-fewer-processes = No one variable is to blame: { $processes } processes interleave in too many ways. Most mistakes already show with two or three, and with fewer rounds.
advice-print-less = Print less, such as only the final result.
advice-wide-choice = One choice can go { $ways } ways, and the checker tries each. Give `random` a small bound.
advice-smaller = The program runs too long, or uses too much memory, to follow to its end. Try smaller sizes.
