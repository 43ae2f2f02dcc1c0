## The server

server-loading = Loading…
server-trouble = This page cannot be shown
server-unreachable = The server cannot be reached.
server-too-large = That is more than this server takes at once.
server-refused = The server refused the request (HTTP { $status }).
server-retry = Try again

## The course

course = Course
course-title = A course in concurrent programming
course-introduction = Break a program, learn the idea that cures it, then write one that is right in every interleaving.
course-kept-here = You need no account: your progress is kept in this browser.
course-cookie = You need no account: your progress is kept for this browser, with a cookie. An account takes it to other computers.
course-progress = Your progress
course-solved = { $solved } of { $all } solved
course-next = Up next
course-start = Start
course-continue = Continue
course-finished = You have solved every exercise.
course-all-lessons = All lessons

## A lesson

lesson-number = Lesson { $number }
lesson-numbered = { $number }. { $title }
lesson-next = Next: { $title }
lesson-example = Try it: run it, change it
lesson-example-reset = Undo my changes
lesson-example-not-stored = This browser will not store your changes.

## Every exercise

exercise = Exercise
exercise-write = Write
exercise-break = Break
exercise-predict = Predict
exercise-quiz = Quiz
exercise-place = { $kind } · { $number } of { $all }
exercise-input = The program's input
exercise-solved = Solved
exercise-tried = { $score ->
        [0] Tried
       *[other] { $score }%
    } · { $attempts } { $attempts ->
        [one] attempt
       *[other] attempts
    }
exercise-submit = Submit
exercise-graded-here = Your answer is graded in this browser. Nothing is sent to anyone.
exported-not-stored = This browser will not store your answer or your progress, so a reload would lose them.
exercise-go-on = Continue
exercise-sending = Sending…
exercise-queued = { $ahead ->
        [0] Saved. Grading…
       *[other] Saved. Waiting behind { $ahead }…
    }
exercise-retrying = { $reason } Your answer is kept here, and this page keeps trying.
answer-not-stored = This browser will not store your draft, so a reload would lose it. Submit it or copy it before you leave.
answer-lesson-changed = The lesson has been updated since you wrote this draft. See that it still fits the task.
answer-left-by-guest = This browser holds an answer that was typed without signing in.
answer-take = It is mine: use it
answer-other-draft = This browser holds another draft that you have not submitted.
answer-submitted-elsewhere = You submitted another answer on { $time }.
answer-show = Show it
answer-discard = Discard
answer-discard-question = Discard that draft for good?
exercise-signed-out = This answer has not been submitted, because you are signed out. It is kept here.
exercise-sign-in-and-send = Sign in and submit it
exercise-never-sent = The server never confirmed the answer that you sent on { $time }. Submit it again: it will count only once.
outcome-of-earlier-version = This answer was graded for an earlier version of the lesson. That grade is under Earlier answers.
earlier-answers = Earlier answers
earlier-answers-help = Opening one loses nothing: a draft that it replaces is listed here.
earlier-answers-draft = Not submitted
earlier-answers-guests-draft = Typed without signing in
earlier-answers-waiting = Being graded
earlier-answers-passed = Passed
earlier-answers-ungraded = Not graded
earlier-answers-obsolete = For an earlier version
earlier-answers-open = Open
earlier-answers-more = Show older ones
earlier-answers-end = There are no older ones.
earlier-answers-run = A run of { $steps } { $steps ->
        [one] instruction
       *[other] instructions
    }
outcome-passed = Passed.
outcome-not-yet = Not yet.
outcome-worth = { $score ->
        [0] It earns no marks yet.
       *[other] It earns { $score }% of the marks.
    }
outcome-ungraded = Not graded, so it does not count.
outcome-problem = Line { $line }: { $problem }
hint-number = Hint { $number }
hint-show = Show hint { $number } of { $all }

## Write

goals = Goals
goals-earlier = What went wrong before your latest edit
goals-hidden = Check tries the program as shown. Submit also tries { $count } hidden { $count ->
        [one] variant
       *[other] variants
    } of it, such as another size or input.
goals-hidden-absent = This copy of the course checks only the program as shown. A server would also try hidden variants of it, which your answer might fail.
goal-met = Met:
goal-unmet = Not met:
goal-unknown = Not decided:
goal-assertions = Every assertion holds.
goal-mutual-exclusion = Nobody enters a critical section while they should be kept out.
goal-no-runtime-error = No run-time error.
goal-no-deadlock = No deadlock.
goal-progress = If some are trying, one gets through.
goal-terminates = The program always finishes.
goal-no-starvation = Nobody is kept waiting for ever.
goal-possible = Whatever is marked as possible can happen.
goal-hidden-instance = In a hidden variant, with { $instance }:
goal-same-run = The same run as above.
goal-replay = Replay
goal-open = Open in the playground
goal-story = What happens, in { $count } { $count ->
        [one] step
       *[other] steps
    }
goal-story-line = (line { $line }) { $told }
goal-story-omitted = { $count } steps in the middle are left out.
goal-story-repeats = The marked steps repeat for ever.
rules-plain = You may use sequential code only.
rules-allow = You may use sequential code and { $words }.
rules-forbid = Not allowed: { $words }.
rules-semaphores = semaphores
rules-binary-semaphores = binary semaphores
rules-tagged-semaphores = tagged semaphores
rules-monitors = monitors
rules-regions = critical regions
rules-resources = resources
rules-rendezvous = the rendezvous
rules-channels = channels
rules-mailboxes = mailboxes
rules-interrupts = the disabling of interrupts
rules-shared = From the locked text, you may use { $names }.
rules-readable = You may read { $names }.
write-syntax = Syntax
write-syntax-hint = Solve it in either syntax. Each keeps its own draft.
write-semaphores-in-c = In C, declare `semaphore s = 1;`, and use it with `wait(s);` and `signal(s);`.
write-editable = Edit the highlighted lines
write-editable-hint = Go to the next part that you can edit
write-reset = Start over
write-reset-question = Put the starter back in place of your text?
write-showing = With { $instance }
write-show-visible = Back to the original
write-check = Check
write-check-hint = Check the goals in your browser. Nothing is submitted.
write-stop = Stop
write-checking = Checking: { $states } states…
write-checked = Checked, not submitted.
write-check-crashed = The browser could not finish the check. You can still submit.
write-visible-met = The program as shown meets every goal. Submit it to be graded.

## Break

break-goal = Goal
break-how = You are the scheduler: click a process to let it take a step. Back undoes one. To split a statement, step by instruction.
break-reach-first = You can submit once your run reaches the goal.
break-finish-first = You can submit once the program has finished: step every process to its end, main too.
break-reached = That did it. Submit this run.
break-missed = This run is over, and it missed the goal. Go back or restart, and try another order.

## Predict

predict-outputs = Every possible output
predict-outputs-help = One on each line. If an output has several lines, join them with spaces.
predict-can-deadlock = A run can end in a deadlock (every unfinished process waits for ever)
predict-can-fail = A run can stop with an error
predict-possible = can happen
predict-impossible = cannot happen

## Quiz

quiz-choose-one = Choose one
quiz-choose-several = Choose all that are right
quiz-choice-right = You were right to choose this
quiz-choice-wrong = This is not a right answer

## Translations

translation-outdated = This translation is out of date: the original has changed since it was made.
translation-missing = This text has no translation into your language, so it is shown in the original.
