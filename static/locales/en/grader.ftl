## Grades

grade-passed = Every goal is met, in every interleaving.
grade-goals = { $met } of { $all } goals { $met ->
        [one] is
       *[other] are
    } met.
grade-does-not-compile = The program does not compile.
grade-inconclusive = The check did not finish, so the program is neither right nor wrong yet.
grade-hidden-undecided = The program passes the instance that you can see, but its check on a hidden instance did not finish. This counts as an attempt.
grade-hidden-advice = With other sizes or data, the program has too many states or runs too long. Look for a value that keeps growing, and for variables that the solution does not need.
grade-hidden-culprit = Start with line { $line }: what is named there took the most values.
grade-run-too-long = The run that shows this is too long to keep with the grade.
grade-from-starter = Marks are for goals beyond the { $count } that the program met before you began.
grade-rest-undecided = The other goals were not decided. Fix these failures first.
grade-breaks-rules = The program breaks the rules of this exercise.
grade-part-count = The answer does not fit the exercise, which has { $wanted } editable { $wanted ->
        [one] part
       *[other] parts
    }.
grade-wrong-dialect = This exercise cannot be answered in that syntax.
grade-wrong-kind = The answer is for another kind of exercise.
grade-crashed = The grader failed on this answer, which is no fault of yours. Please report it.
grade-never-starts = The program never gets as far as starting its processes.
grade-fits-one-size = The program compiles only with the constants that are shown.

## Hidden instances

instance = { $items }
instance-constant = { $name } = { $value }
instance-semaphores = { $kind } semaphores
instance-monitors = { $kind } monitors
instance-input = the input “{ $input }”
instance-no-constant = a hidden instance sets `{ $name }`, but the locked text declares no top-level constant `{ $name }`

## The rules of a write exercise

rule-comment-escapes = This comment runs out of the editable part. Close it here.
rule-escapes = This statement or block runs out of the editable part. What a part opens it must close, and it may close nothing else.
rule-redeclares = The locked text uses `{ $name }`, so you cannot declare it anew. Choose another name.
rule-heading = The locked text calls `{ $name }`, so its parameters must stay as they were given, each with or without its `var`.
rule-changes-harness = The editable parts change what the locked text means.
rule-directive = The exercise sets the options, so directives are not allowed. In C, write `const int N = 5;` in place of a `#define`.
rule-forbidden = `{ $word }` is not allowed in this exercise.
rule-for-as-while = This `for` does more than count up or down to a bound, so it is a `while`, which is not allowed in this exercise.
rule-jumps = This jumps into or out of an editable part, and so would skip some of the locked text.
rule-private = `{ $name }` belongs to the locked text, and your parts cannot use it.
rule-read-only = You can read `{ $name }`, but not change it.

## Editable parts in files

part-needs-name = line { $line }: `//<<` needs a name that no other part has
part-unclosed = line { $line }: this part has no `//>>`
part-unopened = line { $line }: `//>>` closes no part
part-unknown = the exercise has no part called `{ $name }`; it has { $parts }
parts-not-found = the file has no `//<<` markers, and lacks the exercise's locked line `{ $line }`

## Break

target-assertion = Make an assertion fail.
target-mutual-exclusion = Get more processes into the critical section than it allows.
target-runtime-error = Cause a run-time error.
target-deadlock = Reach a deadlock: every process that is left waits for ever.
target-output = Make the program finish with the output “{ $output }”.
break-done = You broke it, with { $switches } { $switches ->
        [one] switch
       *[other] switches
    } between processes.
break-too-long = The schedule is longer than { $limit } steps.
break-impossible = The schedule cannot be played: step { $step } is impossible.
break-unfinished = Nothing has gone wrong yet. Keep stepping.
break-survived = The program finished without the failure that you are after. Try another order.
break-other-failure = The program failed, but not in the way that you are after.

## Predict

predict-right = { $count ->
        [one] Right: that is the only possible result.
       *[other] Right: those are all { $count } possible results.
    }
predict-wrong = { $wrong ->
        [0] All that you named can happen
        [one] One result that you named cannot happen
       *[other] { $wrong } results that you named cannot happen
    }; { $missing ->
        [0] none is missing.
        [one] one is missing.
       *[other] { $missing } are missing.
    }
predict-no-deadlock = No run ends in a deadlock.
predict-no-failure = No run stops with an error.
predict-too-many = There are more than { $limit } results.

## Quiz

quiz-right = Right.
quiz-wrong = Not quite. Read why, and try again.
quiz-incomplete = Right so far, but there is more to choose.
quiz-no-choice = Choose at least one of the choices.
