## Characters and tokens

source-too-large = the program is larger than the limit of { $limit } KiB
stray-character = the character `{ $character }` means nothing in Pascal
comments-do-not-nest = a comment ends at its first `{"}"}`, so comments cannot be nested
foreign-comment = a comment is written `{"{"} … {"}"}` or `(* … *)`, or after `//`
braces-are-a-comment = braces make a comment in Pascal, so this never runs: group statements with `begin` and `end`
lookalike-punctuation = `{ $found }` is read as `{ $right }`, which is how Pascal writes it
name-too-long = this name is longer than the limit of { $limit } characters
unclosed-comment = this comment is never closed
unclosed-string = this string needs a closing { $quote } on the same line
integer-too-large = this number is too large: integers go from -2147483648 to 2147483647
real-too-large = this number is too large for a real
bad-octal = a number that starts with 0 is octal, and cannot have the digits 8 or 9
bad-digit = this has a digit that base { $base } lacks
octal-number = a number that starts with 0 is octal: this one is { $value }
unknown-directive = there is no directive `{ $name }`
unknown-directive-hint = the directives are `semaphores`, `monitors` and `dialect`
bad-directive-value = the choices for `{ $name }` are { $choices }
conflicting-directive = an earlier directive has already set `{ $name }` to something else

## Syntax

expected = expected { $wanted }, but found `{ $found }`
expected-at-end = expected { $wanted }, but the program ends here
missing-after = `{ $token }` is missing after `{ $last }`
a-token = `{ $token }`
a-name = a name
a-type = a type
an-expression = a value
a-statement = a statement
a-declaration-or-begin = a declaration or `begin`
declaration-hint = Pascal declares a variable as `var { $name }: { $ty };`, with any first value after `:=`
an-alternative = an alternative of the `select`
still-open = this `{ $opener }` is still open
seems-open = going by the indentation, it is this `{ $word }` that is never closed
seems-extra = going by the indentation, this `{ $word }` lacks its `begin`
empty-body = this `;` is the whole body, so the indented line below is not part of it
initialiser-hint = give a first value after `:=`, as in `s: semaphore := 1`
no-such-statement = Pascal has no `{ $word }`: a function gives the value last assigned to its name, and a loop is left by its condition or a `goto`
pascal-spelling = write `{ $right }` here, not `{ $found }`
keyword-as-name = `{ $word }` is a reserved word, so it cannot be a name
nested-too-deeply = this is nested more deeply than the limit of { $limit } levels
main-block-ends-early = this `end` closes the main block, but more follows: there is an `end` too many, or a `begin` is missing
text-after-end = the program ended at `end.`, but there is more text after it
missing-var = variables are declared after the word `var`
range-needs-bounds = a range needs its first and last value, as in `0..9`
mailbox-needs-capacity = say how many items it holds, as in `{ $word }[4] of integer`
chained-comparison = two comparisons cannot be joined like this
parenthesise-comparisons = `and`, `or` and `not` bind more tightly than comparisons, so put each comparison in parentheses: `(a < b) and (b < c)`
semicolon-before-else = this `;` ends the `if`, so remove it from before `else`
declaration-among-statements = declarations belong before the `begin` of the program or routine
no-increment-operator = Pascal has no such operator: write `{ $name } := { $name } { $sign } { $amount }`

## Names

unknown-name = `{ $name }` is not declared
unknown-name-hint = declare it before it is used, as in `var { $name }: integer;`
unknown-routine-hint = declare the procedure or function above the place where it is called
lookalike-letter = its `{ $letter }` is a { $script ->
        [greek] Greek
       *[cyrillic] Cyrillic
    } letter that only looks like the Latin `{ $latin }`
declared-with-lookalike = `{ $name }` is declared, but { $letter }
mixed-scripts = `{ $name }` mixes alphabets, so typing what it looks like will not find it
disguised-keyword = this looks like `{ $word }`, but is another word
did-you-mean = did you mean `{ $name }`?
declared-later = `{ $name }` is used before it is declared: move its declaration up
declared-twice = `{ $name }` is already declared
first-declared-here = first declared here
declared-here = declared here
hides-specification-word = this hides the built-in `{ $name }`, so `{ $name }` no longer checks or marks anything
construct-is-hidden = `{ $word }` has been declared as a name, so it cannot be used as the built-in word
ambiguous-export = more than one monitor has a routine `{ $name }`: put the monitor's name and a dot before it
not-a-type = `{ $name }` is not a type
not-a-variable = `{ $name }` is not a variable
type-as-value = `{ $name }` is a type, not a variable
process-type-hint = declare a process of this type, as in `var one: { $name };`, and start that
not-a-routine = `{ $name }` is not a procedure or function, so it cannot be called; to change a variable, use `:=`
not-an-array = `{ $name }` is { $found }, not an array, so it cannot be indexed
not-a-record = `{ $name }` is { $found }, not a record, so it has no fields
no-methods-hint = pass it as an argument: `{ $routine }({ $name })`
no-such-member = `{ $owner }` has nothing called `{ $name }`
constant-cannot-change = `{ $name }` is a constant, and cannot change

## Types, as they read in a sentence

type-named = a value of type `{ $name }`
type-nothing = nothing
type-integer = an integer
type-boolean = a boolean
type-char = a character
type-real = a real
type-text = a string
type-semaphore = a semaphore
type-binary-semaphore = a binary semaphore
type-tagged-semaphore = a tagged semaphore
type-condition = a condition
type-section = a section
type-monitor = a monitor
type-region = a resource or shared variable
type-entry = an entry
type-enumeration = a value of ({ $first }, …)
type-range = a value of { $low }..{ $high }
type-array = an array[{ $low }..{ $high }]
type-record = a record
type-channel = a channel
type-mailbox = a mailbox
type-process = a process

## Type checking

type-mismatch = { $wanted } is needed here, but this is { $found }
types-differ-inside = this is { $what }, but its parts differ from those of the one that is needed
exact-type-hint = a variable that is to be changed here must have exactly the type that is needed
real-to-integer-hint = use `div` to divide integers, or `trunc` or `round` to convert a real
integer-to-boolean-hint = a boolean is `true` or `false`; compare the number to get one
bad-operands = `{ $operator }` cannot be applied to { $left } and { $right }
needs-ordinal = an integer, character, boolean or enumeration is needed here, but this is { $found }
needs-constant = a constant is needed here
constant-fails = this constant cannot be worked out: it overflows, divides by zero or has no real value
needs-variable = a variable is needed here, since it may be changed
empty-range = the range { $low }..{ $high } is empty
must-not-be-negative = this must not be negative
too-much-memory = this takes the program past the limit of { $limit } cells of memory
too-many-variables = this takes the program past the limit of { $limit } variables and parameters
value-out-of-range = { $value } is outside { $low }..{ $high }, so this will fail if it is run
index-out-of-range = the index { $index } is outside { $low }..{ $high }, so this will fail if it is run
initialiser-length = { $wanted ->
        [one] one value is
       *[other] { $wanted } values are
    } needed here, not { $found }
list-outside-initialiser = a list of values can only initialise an array or record
duplicate-case-label = an earlier label of this `case` already has this value
cannot-be-written = `write` cannot print { $what }: print its parts one by one
cannot-be-read = `{ $name }` cannot read { $what }
decimals-need-real = only a real has decimals
width-outside-write = only `write` and `writeln` take a field width

## Routines

argument-count = `{ $name }` takes { $wanted ->
        [0] no arguments
        [one] one argument
       *[other] { $wanted } arguments
    }, but has { $found } here
gives-no-value = `{ $name }` is a procedure, so it gives no value
function-needs-result = say what `{ $name }` gives, as in `function { $name }: integer`
procedure-has-no-result = only a function has a result type
result-never-set = `{ $name }` never sets its result: write `{ $name } := …` in its body
heading-differs = this heading differs from the earlier one
forward-without-body = `{ $name }` is announced here, but its body never follows
no-such-label = no statement of this routine has the label `{ $name }`
goto-enters = a `goto` cannot jump into a `for`, `atomic`, `critical`, `region`, `accept` or `select`
goto-leaves = a `goto` cannot jump out of an `atomic`, `critical`, `region` or `accept`

## Semaphores and other objects

cannot-be-assigned = { $what } cannot be assigned to
semaphore-assignment-hint = only `wait` and `signal` change a semaphore, which is what keeps its queue right; set its first value in its declaration (`s: semaphore := 1`) or with `initialsem(s, 1)`
cannot-be-copied = { $what } cannot be copied: everyone must use the same one
pass-by-reference = to give it to a routine, put `var` before the parameter
has-no-value = { $what } has no value to read
takes-no-initialiser = { $what } cannot be given a first value
binary-is-zero-or-one = a binary semaphore starts at 0 or 1
binary-as-general = `{ $name }` is a binary semaphore, but the parameter is a general one; signalling it when it is 1 is still an error
starts-at-least = { $what } starts at { $least } or more
semaphore-operations-hint = a semaphore takes `wait` and `signal`
condition-operations-hint = a condition takes `waitc` and `signalc`
tagged-operations-hint = a tagged semaphore takes `tagged_wait(tag, s)` and `tagged_signal(s)`
tag-comes-first = the tag comes before the semaphore: `tagged_wait(tag, s)`
only-at-top-level = { $what } can only be declared at the top level of the program

## Monitors, regions and resources

condition-outside-monitor = a condition can only be a variable of a monitor
condition-outside-monitor-hint = waiting on a condition releases its monitor; outside a monitor, use a semaphore
condition-used-outside = `{ $name }` can only be used inside the condition's monitor, since it works with the monitor's lock
condition-leaves-monitor = a condition cannot be handed to another monitor or process
private-to-module = `{ $name }` is private to `{ $module }`
private-variable-hint = only the routines of `{ $module }` may touch it, which is what gives them mutual exclusion; add a routine that does what you need, and call that
private-condition-hint = waiting on a condition releases its monitor, so only a routine of `{ $module }` may wait on it or signal it
private-routine-hint = add it to the `export` list of `{ $module }`
export-is-no-routine = `{ $name }` is not one of the procedures or functions declared here, and only those can be exported
after-hansen-signal = this never runs: in a Hansen monitor a signal also leaves the monitor
cobegin-inside-module = a `cobegin` cannot be inside a monitor or resource, where only one process may run
shared-outside-region = `{ $name }` is shared, so it can only be touched inside its region
shared-outside-region-hint = write `region { $name } do …`, which lets one process at a time at it
region-needs-shared = `{ $name }` is not a shared variable
region-needs-shared-hint = declare it as in `var { $name }: shared integer;`
region-inside-itself = this is already inside the region of `{ $name }`, so it would wait for itself
guard-outside-resource = only a procedure of a `resource` can have a `when`; in a monitor, wait on a condition
guarded-needs-when = say what this procedure waits for, as in `guarded procedure take when count > 0;`
guarded-called-inside = a procedure with a guard or a `requeue` cannot be called from inside its resource: use `requeue`
requeue-outside-resource = `requeue` can only be used in a procedure of a `resource`
requeue-needs-resource-procedure = `requeue` needs a procedure of a `resource`
requeue-inside-bracket = `requeue` ends the procedure, so it cannot be inside an `atomic`, `critical` or `region`
requeue-passes-local = `requeue` leaves this variable behind, so it cannot be passed by reference

## Processes and messages

process-outside-cobegin = `{ $name }` is a process: start it between `cobegin` and `coend`
start-each-process = `{ $name }` holds several processes: start each, as in `for i := 1 to n do { $name }[i]`
daemon-outside-cobegin = `daemon` marks a statement of a `cobegin`
entries-need-process = only a `process` can have entries or an inbox
no-such-entry = this process has no entry `{ $name }`
entry-hint = declare it after the heading of the process, as in `entry put(item: integer);`
accept-differs = these parameters differ from those of the entry `{ $name }`
needs-mailbox = a mailbox, channel or process is needed here, but this is { $found }
has-no-inbox = `{ $name }` has no inbox
receive-needs-inbox = only a process with an inbox can receive from other processes
inbox-hint = declare the receiver as a `process`, with `inbox[4] of integer;` after its heading
not-an-alternative = an alternative starts with `accept`, `send`, `receive`, `!`, `?`, `timeout` or `terminate`
select-one-way-out = a `select` can have only one of `else`, `timeout` and `terminate`

## Specification

marks-nothing = this `{ $word }` marks nothing
marks-nothing-hint = put the statement after it, with no `;` between: `{ $word } begin … end`
claim-misplaced = `{ $word }` speaks of the whole program or monitor, so it belongs among its declarations; for one place in the code, use `assert`
claim-has-effect = this is judged between steps, so it must not change, wait for or draw anything
claim-effect-here = this has an effect

## Includes

include-not-found = there is no file `{ $name }` to include
include-not-found-hint = put it beside the program; only `gdefs` and `iodefs` are built in
include-cycle = `{ $name }` includes itself
in-included-file = in `{ $file }`, line { $line }: { $said }

## BACI and Pascal-FC

format-needs-literal = a format must be text in quotes
format-unknown = `{ $conversion }` means nothing in a format: there are `%d`, `%u`, `%o`, `%x`, `%c`, `%s`, `%q`, `%f`, `%e`, `%g` and `%%`
format-count = this format is for { $wanted ->
        [0] no values
        [one] one value
       *[other] { $wanted } values
    }, but the call has { $found }
match-outside-linda = only `readnote` and `removenote` take a variable with `=` after it
exit-ends-program = `exit` ends the whole program, as in BACI, and not only this routine
procedure-is-not-started = in Pascal-FC only a process is started, so `{ $name }` runs to its end before any other begins; declare it as a `process`
cobegin-inside-activation = in Pascal-FC a `cobegin` cannot stand directly inside another
