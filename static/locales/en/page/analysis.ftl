job-progress = Progress
job-cancel = Cancel
job-crashed = The search stopped, most likely because the browser ran out of memory. Try a smaller program, or the `cobegin` command.

## Check

check = Check
check-hint = Try every interleaving (Ctrl+Shift+Enter)
check-progress = Trying every interleaving: { $states } states so far
check-states = { $states ->
        [one] { $states } state
       *[other] { $states } states
    }
check-needs-input = The program needs other input ({ $reason }). Give it under Options, and try again.
check-show-place = Show in the program
check-watch = Watch it from the start
check-warnings = { $count ->
        [one] { $count } warning
       *[other] { $count } warnings
    }
verdict = Verdict

## Outcomes

outcomes = Outcomes
outcomes-run = Run { $runs } times
outcomes-intro = See how often each result comes up, beside every result that is possible.
outcomes-sampling = { $done } of { $runs } runs
outcomes-searching = Looking for every possible output: { $states } states so far
outcomes-complete = { $possible ->
        [0] No run can finish.
        [one] Only one output is possible.
       *[other] { $possible } outputs are possible, and these runs gave { $seen }.
    }
outcomes-incomplete = There are too many possible outputs to list them all; these runs gave { $seen }.
outcomes-can-deadlock = A run can deadlock.
outcomes-can-fail = A run can fail.
outcomes-can-run-forever = A run can go on for ever.
outcomes-watch = Load a run that ends this way
outcomes-never-seen = possible, but never came up
outcomes-runs = { $runs ->
        [one] { $runs } run
       *[other] { $runs } runs
    }
outcomes-more = Show more ({ $count } left)
outcome-silent = finishes and prints nothing
outcome-deadlock = deadlocks
outcome-unfinished = still going after { $steps } instructions
outcome-failed = fails on line { $line }
outcome-no-input = lacks input on line { $line }

## State graph

graph = State graph
graph-draw = Draw the graph
graph-intro = Every state of a small program, and the point from which trouble is certain.
graph-drawing = Finding the states
graph-too-large = This program has more than { $limit } states, too many to draw. Try fewer processes or rounds.
graph-state = State { $number }, { $fate }, { $depth ->
        [0] the start
        [one] { $depth } move from the start
       *[other] { $depth } moves from the start
    }
graph-count = { $count } { $fate }
graph-help = An arrow bears the number of the process that moves. Click a state to go there.
fate-safe = safe
fate-safe-meaning = Some schedule from here avoids all trouble
fate-doomed = doomed
fate-doomed-meaning = Every schedule from here ends in a deadlock or a failure
fate-deadlocked = deadlocked
fate-failed = failed
fate-finished = finished
