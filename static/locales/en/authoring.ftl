## Reading a lesson

lesson-file-missing = this file is missing
lesson-file-extension = this file is not read: end its name with `.pas` for any Pascal, or `.c` for C and C--
lesson-guessed-encoding = { $file } is not Unicode, and was read as { $encoding }. If that is wrong, say which it is in lesson.toml, as in `encoding = "gbk"`.
lesson-too-large = the lesson is larger than { $limit } MiB
lesson-file-too-large = this file is larger than { $limit } KiB
lesson-too-many = a lesson may have { $files } files and { $exercises } exercises at most
lesson-does-not-compile = does not compile at `{ $line }`: { $reason }
lesson-too-many-parts = there may be { $limit } editable parts at most
lesson-no-parts = mark at least one editable part with `//<< name` and `//>>`
manifest-invalid = { $reason }
manifest-odd-character = line { $line } has “{ $character }” ({ $code }), which only looks like a plain space or punctuation mark; type it again on an English keyboard
manifest-format = this release reads lessons that say `format = { $format }`
manifest-bad-id = the id “{ $id }” must be unique, and made of up to 64 of a-z, 0-9 and hyphens
manifest-exercise = exercise { $id }: { $reason }
manifest-unknown-word = `{ $word }` is neither a mechanism nor a group of them
manifest-unknown-name = the program declares no `{ $name }`
manifest-cannot-waive = only `no-starvation` can be waived
manifest-states = `states` must be from 1 to { $limit }
manifest-too-many-hidden = there may be { $limit } hidden instances at most
prose-too-deep = the text nests more than { $limit } deep
prose-too-large = the pictures and links take too much room; each counts every time that it is shown
prose-needs-title = start with a title: `# Title`
prose-needs-summary = follow the title with a paragraph that sums up the lesson
prose-needs-verdict = say what the checker finds in a runnable program, as in `pascal run ok`
prose-no-picture = there is no SVG, PNG, JPEG or GIF picture `{ $name }` beside this file
prose-unknown-exercise = exercise `{ $id }` is placed twice, or is not in lesson.toml
statement-empty-section = `## { $heading }` has no text under it
statement-unknown-section = `## { $heading }` is none of `Hint`, `Afterwards`, `Goal: name`, `Right: choice` and `Wrong: choice`
statement-unknown-goal = `{ $name }` is not among this exercise's goals ({ $goals })
statement-needs-choices = a quiz needs a `## Right: choice` and a `## Wrong: choice`
statement-choices-differ = a translation needs the same right and wrong choices, in the same order
statement-not-a-quiz = only a quiz has choices

## Verifying it

verify-example = the program that starts `{ $opening }`: { $reason }
verify-verdict = the verdict is `{ $found }`, not `{ $expected }`
verify-needs-liveness = the locked text needs `terminates`, `noncritical` or `trying`, or a solution that loops for ever would pass
verify-may-hang = a solution that loops for ever in part `{ $part }` passes; put `trying;` before the part and `progress` after it, or say `terminates`
verify-outdated = { $file } is shown as out of date; once it matches the original, make its first line { $line }
verify-starter = the starter must keep the rules and miss a goal; { $account }
verify-right = this must pass; { $account }
verify-wrong = this must fail for the reasons in its `// fails:` line; { $account }
verify-near-budget = this takes { $states } states, over a tenth of the budget of { $budget }; shrink the instances or raise `states`
verify-problem = at line { $line } of the whole program: { $reason }
verify-it-passes = it passes
verify-it-fails = it fails: { $reasons }
verify-unbreakable = no schedule reaches the target
verify-silent-run = a run can finish without printing anything, which a learner cannot name
verify-goals = goals: { $goals }
verify-in-c = in C: { $note }
verify-not-in-c = it cannot be offered in C: { $reason }
verify-flaw-in-c = { $flaw }; to offer the exercise in Pascal alone, say `c = false`
in-c-harness-differs = the harness would depend on how the parts set a function's result
verify-solutions = { $right } right and { $wrong } wrong solutions, at most { $states } states for a right one
verify-mutants = { $passing } of { $tried } altered copies of the reference still pass; if one is wrong, the harness lacks a goal
verify-break = can be broken in { $steps } instructions, with { $switches } switches
verify-predict = the answer is { $results }
verify-output = “{ $output }”
verify-a-deadlock = a deadlock
verify-an-error = an error
verify-quiz = { $choices } choices
mutant-drops = without `{ $step }`
mutant-swaps = with `{ $step }` and `{ $other }` swapped
mutant-hangs = looping for ever after `{ $step }`

## The commands

lessons-none = { $folder } holds no lesson.toml, and nor do the folders in it.
lessons-unreadable = Cannot read { $path }: { $reason }
lessons-same-id = another lesson has the id “{ $id }”
lessons-flaw = { $file }: { $message }
lessons-left-out = Leaving out a lesson. { $flaw }
lessons-exercise-ok = ok      { $id }
lessons-exercise-failed = FAILED  { $id }
lessons-survivor = part { $part }, line { $line }: the reference still passes { $change }
lessons-verified = { $lessons } { $lessons ->
        [one] lesson
       *[other] lessons
    }, { $exercises } { $exercises ->
        [one] exercise
       *[other] exercises
    }, { $failures } { $failures ->
        [one] failure
       *[other] failures
    }
marking-no-exercise = There is no exercise { $name }. Name a built-in one as LESSON/EXERCISE, or give an exercise's folder.
marking-is-lesson = { $name } is a lesson. Name the folder of one of its exercises.
marking-no-files = There are no files to grade.
marking-not-an-answer = The file is not an answer in JSON: { $reason }
marking-no-parts = The editable parts cannot be found: { $reason }.
marking-too-large = The file is larger than { $limit } KiB.
marking-passed = { $file }: passed
marking-failed = { $file }: failed, { $score }%. { $summary }
marking-ungraded = { $file }: could not grade. { $summary }
marking-problem = line { $line } (`{ $code }`): { $message }
marking-unmet = { $goal }: { $headline }
marking-unmet-hidden = { $goal }, with { $instance }: { $headline }
marking-story = { $process }, line { $line } (`{ $code }`): { $told }
marking-totals = { $passed } passed, { $failed } failed, { $ungraded } could not be graded
