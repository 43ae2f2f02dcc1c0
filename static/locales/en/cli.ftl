## The commands that take a program

level-error = error
level-warning = warning
level-hint = hint
in-process = in { $process }
standard-input = standard input
cannot-read = cannot read { $name }: { $reason }
cannot-write = cannot write the output: { $reason }
too-large-to-read = { $name } is larger than the limit of { $limit } KiB
type-input = The program reads input. Type all of it, then press Ctrl-D (Ctrl-Z on Windows).

guessed-dialect = dialect { $dialect } (a guess: choose with --dialect)
picked-seed = seed { $seed } (repeat this run with --seed { $seed })
run-deadlock = deadlock: no process can go on
run-out-of-steps = Stopped after { $steps } steps, with the program still running.
replay-not-a-report = { $name } is not a report from `cobegin check --json`: { $reason }
replay-too-new = { $name } comes from a newer release of Cobegin
replay-nothing = { $name } has no run to replay: its verdict is `{ $verdict }`
replay-does-not-fit = the run in { $name } does not fail in this program; was the program changed since it was checked?

searching = { $states } states in { $seconds } s; Ctrl-C stops
story-heading = The run:
story-cycle = Then, for ever:
listed-line = { $line }
story-place = line { $line }
story-omitted = … { $count } instructions are left out …
checked-heading = Proved for every interleaving:
checked-not-all-blocked = the processes are never all blocked
check-summary = { $verdict }: { $meaning } ({ $states ->
        [one] one state
       *[other] { $states } states
    }).

outputs-all = { $count ->
        [0] No run finishes.
        [one] Every finished run prints:
       *[other] A finished run prints one of these { $count } outputs:
    }
outputs-some = { $count ->
        [0] No finished run was found.
       *[other] The outputs found so far:
    }
outputs-can-deadlock = Some runs end in deadlock.
outputs-can-fail = Some runs fail.
outputs-can-run-forever = Some runs never end.
