controls = Run controls
run = Run
run-again = Run again
run-hint = Run or pause (Ctrl+Enter)
pause = Pause
back = Back
back-hint = Take back one step (Ctrl+F10)
step = Step
step-hint = Let the scheduler take one step (F10)
restart = Restart
restart-hint = Go back to the start, and forget this run
speed = Speed
speed-steps = { $steps ->
        [one] { $steps } step/s
       *[other] { $steps } steps/s
    }
speed-full = full speed
grain = Step by
grain-statement = Statement
grain-instruction = Instruction
seed = Seed
seed-hint = The same seed gives the same run. Leave it empty for a new run each time.
line-number = line { $line }

## What has just happened

run-invitation = Press Run, or click a process to step it yourself.
run-welcome = Press Run, or click a process to step it. Check tries every order of steps. New to this?
run-welcome-link = Start with the lessons.
told = { $name } { $phrases } (line { $line })
told-nothing = { $name } works on line { $line }: `{ $code }`
at-breakpoint = { $name } is at the breakpoint on line { $line }.
run-finished = Finished after { $steps ->
        [one] { $steps } instruction.
       *[other] { $steps } instructions.
    }
run-deadlocked = Deadlock: no process can move.
run-failed = { $name } failed on line { $line }: { $reason }
run-too-long = The page keeps at most { $limit } instructions of a run. For more, use `cobegin run`.
replay-misfit = The schedule does not fit this program beyond this point.
input-prompt = { $name } reads on line { $line }:
input-polled = Input for the program:
input-send = Enter
input-close = End of input
pick-prompt = What happens to { $name }?

## Output

output = Output
output-none = What the program writes appears here.
output-canvas = { $shapes ->
        [0] An empty canvas
        [one] A canvas with { $shapes } shape
       *[other] A canvas with { $shapes } shapes
    }
output-tail = Only the end is shown.
output-full = Only the first 1 MiB was kept, and this is its end.
output-save = Save the output

## Timeline

timeline = Timeline
timeline-position = Instruction { $position } of { $length }
timeline-rewatch = Replay
timeline-branch = Branch here
timeline-branch-hint = Forget what follows, so that the run can go another way
timeline-lane-limit = Only the first { $limit } processes have lanes.
timeline-running = running
timeline-ready = ready
timeline-waiting = waiting
story = Steps
story-none = Steps are told here as they happen.
story-racing = Pause, or slow down, to read the steps.
story-line = { $name } { $phrases }
story-loop = From here on, this repeats for ever

## P-code

pcode = P-code
pcode-listing = P-code listing
pcode-process = Process to show
pcode-follow = Whoever moved last: { $name }
pcode-operands = stack
pcode-empty = empty
