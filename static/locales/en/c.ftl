## Characters and directives

c-one-character = single quotes hold one character; a string takes double quotes
c-unknown-escape = `\{ $letter }` is not an escape, so it is read as `{ $letter }`; for a backslash, write two
c-unknown-directive = the directives are `#define`, `#undef`, `#include`, `#pragma`, `#if`, `#ifdef`, `#ifndef`, `#elif`, `#else` and `#endif`
c-bad-define = a macro is written `#define N 5` or `#define NEXT(i) ((i) + 1)`
c-define-slip = a `#define` takes no `{ $token }`
c-macro-unclosed = the arguments of `{ $name }` are never closed
c-macro-limit = this takes the macros past the limit of { $tokens } tokens, or of { $depth } levels
c-if-without-endif = this has no `#endif`
c-no-open-if = this `#{ $word }` has no `#if` before it
c-if-too-hard = only one number or one name can be tested here

## Syntax

c-a-declaration = a declaration or a function
c-no-main = the program needs a function `main`, which is where it starts
c-extra-brace = this `{"}"}` has no `{"{"}` to close
c-outside-function = a statement must be inside a function
c-function-in-block = a function can only be declared at the top level, or directly in a monitor
c-semicolon-before-body = this `;` ends the function before its body
c-test-needs-parentheses = a condition goes in parentheses
c-else-without-if = this `else` has no `if`: if several statements come between them, put those in braces
c-case-misplaced = this label must be directly inside a `switch`
c-declaration-as-body = a declaration cannot stand alone here: put it in braces, with the statements that use it
c-empty-if = this `;` is the whole body of the `if`, so what follows always runs
c-empty-loop = this `;` is the whole body of the loop, so the block after it runs once
c-assignment-as-test = this assigns; to compare, write `==`, and if you do mean to assign, add parentheses
c-comparison-as-statement = this compares, and changes nothing; to assign, write `=`
c-chained-comparison = this compares the 0 or 1 of the comparison before it: write `a < b && b < c`
c-no-effect = this is worked out and then thrown away
c-call-lacks-semicolon = this call has no `;` after it; it is read as if it had one
c-no-pointers = there are no pointers here, except as parameters: `void f(int *p)`, or `void f(int &x)`
c-address-misplaced = an address or a pointer can only be given to a pointer or reference parameter
c-part-of-result = a part cannot be taken straight from a call: put the result in a variable first
c-no-sizeof = there is no `sizeof`: name the length of the array with a constant
c-replicate-too-hard = a `for` in a `select` must count up by one, as in `for (i = 0; i < n; i++)`

## Declarations

c-void-has-no-values = `void` has no values, so only a function can be `void`
c-array-needs-size = give the size of the array, as in `int a[10]`
c-field-initialiser = a field has no first value of its own: give it in the variable's list, as in `= {"{"}1, 2{"}"}`
c-typedef-initialiser = a `typedef` names a type, so it takes no value
c-constant-needs-value = a constant needs its value, as in `const int N = 5;`
c-mailbox-needs-capacity = say how many items it holds, as in `{ $word }<int, 4>`
c-only-first-is-set = this sets only the first part, and the rest are 0; without the braces it sets all of an array
c-needs-inner-braces = this part is an array, so its values need braces of their own

## Functions, loops and processes

c-call-needs-parentheses = to call `{ $name }`, write `{ $name }()`
c-only-a-statement = `{ $name }` must be a statement of its own
c-input-as-value = `{ $name }` is a statement here, and gives no value to test: read up to a count or a closing value, or ask `eof()` first
c-scanf-format = the format of `scanf` must have one of `%d`, `%c`, `%s` and `%f` for each variable, and only spaces between them
c-break-misplaced = `break` must be inside a loop or `switch` of its own process
c-continue-misplaced = `continue` must be inside a loop of its own process
c-return-in-cobegin = a statement of a `cobegin` is a process of its own, so it cannot `return` from the function
c-return-from-void = `{ $name }` is `void`, so it cannot return a value
c-return-needs-value = `{ $name }` must return a value
c-copy-as-value = an assignment of { $what } cannot be used as a value
c-declaration-in-cobegin = each statement of a `cobegin` is a process: declare this before it, or in a process's own braces
c-calls-are-one-process = these calls run one after another, as one process; to start each of them, give each its own `for`
c-signal-before-result = in a Hansen monitor this signal ends the call before it has a result: put the `return` directly after it

## From Pascal to C

c-untranslatable = C has no way to say `{ $line }`

## Pascal's messages, in C's words

c-type-integer = an int
c-type-real = a double
c-type-record = a struct
c-open-array-differs = this array does not fit the parameter: it must have elements of the same type, and be indexed from 0
c-type-open-array = an array of any size
c-type-array = an array of { $size }
c-empty-array = an array needs at least one element
c-stray-character = the character `{ $character }` means nothing in C
c-lookalike-punctuation = `{ $found }` is read as `{ $right }`, which is how C writes it
c-real-too-large = this number is too large for a double
c-seems-extra = going by the indentation, this `{ $word }` lacks its `{"{"}`
c-unknown-name-hint = declare it before it is used, as in `int { $name };`
c-unknown-routine-hint = define the function above the place where it is called
c-declared-later = `{ $name }` is used before it is declared: move it up or, for a function, put a prototype above
c-process-type-hint = declare a process of this type, as in `{ $name } one;`, and start that
c-not-a-routine = `{ $name }` is not a function, so it cannot be called; to change a variable, use `=`
c-not-a-record = `{ $name }` is { $found }, not a struct, so it has no fields
c-needs-ordinal = an int, char, bool or enum is needed here, but this is { $found }
c-duplicate-case-label = this `switch` already has this label
c-cannot-be-written = { $what } cannot be printed: print its parts one by one
c-gives-no-value = `{ $name }` is `void`, so it gives no value
c-process-has-no-result = a process returns nothing
c-result-never-set = `{ $name }` never returns a value: add a `return`, or make it `void`
c-no-such-label = no statement of this function has the label `{ $name }`
c-goto-enters = a `goto` cannot jump into an `atomic`, `critical`, `region`, `accept` or `select`
c-semaphore-assignment-hint = only `wait` and `signal` change a semaphore, which is what keeps its queue right; set its first value in its declaration (`semaphore s = 1;`) or with `initialsem(s, 1)`
c-pass-by-reference = to give it to a function, put `&` before the parameter's name
c-only-at-top-level = { $what } can only be declared outside every function
c-export-is-no-routine = `{ $name }` is not one of the functions declared here, and only those can be exported
c-shared-outside-region-hint = write `region ({ $name }) {"{"} … {"}"}`, which lets one process at a time at it
c-region-needs-shared-hint = declare it as in `shared int { $name };`
c-guard-outside-resource = only a function of a `resource` can have a `when`; in a monitor, wait on a condition
c-guarded-needs-when = say what this function waits for, as in `void take() when (count > 0)`
c-guarded-called-inside = a function with a guard or a `requeue` cannot be called from inside its resource: use `requeue`
c-requeue-outside-resource = `requeue` can only be used in a `void` function of a `resource`
c-requeue-needs-resource-function = `requeue` needs a `void` function of a `resource`
c-requeue-inside-bracket = `requeue` ends the function, so it cannot be inside an `atomic`, `critical` or `region`
c-process-outside-cobegin = `{ $name }` is a process: start it in a `cobegin`
c-start-each-process = `{ $name }` holds several processes: start each, as in `for (i = 0; i < n; i++) { $name }[i]();`
c-entry-hint = declare it first in the process's body, as in `entry put(int item);`
c-inbox-hint = declare the receiver as a `process`, with `inbox<int, 4>;` first in its body
c-not-an-alternative = an alternative starts with `accept`, `send`, `receive`, `timeout` or `terminate`
c-marks-nothing-hint = put the statement after it, with no `;` between: `{ $word } {"{"} … {"}"}`
