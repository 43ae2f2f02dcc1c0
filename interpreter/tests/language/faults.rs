//! Run-time errors, each with its process and line.

use crate::support::*;
use cobegin_interpreter::Run;

/// Runs the statement on line 3, in a process named `culprit`.
#[track_caller]
fn fails(declarations: &str, statement: &str, message: &str) {
    let text = format!(
        "{declarations}\nprocedure culprit; begin\n{statement}\nend; begin cobegin culprit coend end."
    );
    prints(&text, &format!("[RuntimeError: culprit, line 3: {message}]"));
    // What is left of a failed run can be shown, whether the culprit is a daemon or not.
    for text in [text.replace("cobegin culprit", "cobegin sleep(99); daemon culprit"), text] {
        let mut run = Run::new(program(&text));
        advance(&mut run, 0, 1000);
        let mut processes = run.snapshot().processes.into_iter();
        assert_eq!(processes.find(|it| it.name == "culprit").unwrap().line, 3);
    }
}

#[test]
fn arithmetic() {
    let numbers =
        "var big: integer := maxint; least: integer := -2147483648; zero: integer; x: real;";
    let overflows = [
        "big + 1",
        "least - 1",
        "big * 2",
        "-least",
        "abs(least)",
        "least div (-1)",
        "sqr(65536)",
        "trunc(1e10)",
        "round(-1e300)",
        "succ(big)",
        "fetch_and_add(big, 1)",
    ];
    for value in overflows {
        fails(numbers, &format!("zero := {value}"), "the result does not fit in 32 bits");
    }
    for value in ["1 div zero", "1 mod zero", "1 / zero", "1 div 0"] {
        fails(numbers, &format!("x := {value}"), "division by zero");
    }
    for value in ["sqrt(-1)", "ln(x)", "exp(1000)", "1e300 * 1e300"] {
        let message = "the result is not a real number, or is too large for one";
        fails(numbers, &format!("x := {value}"), message);
    }
}

#[test]
fn ranges() {
    let data = "var a: array[1..3] of char; n: integer := 4; digit: 0..3; e: (only);";
    fails(data, "a[n] := 'x'", "the index 4 is outside `a`, which goes from 1 to 3");
    fails(data, "write(a[n - 4])", "the index 0 is outside `a`, which goes from 1 to 3");
    fails(data, "digit := n", "the value 4 is outside 0..3");
    fails(data, "for digit := 0 to n do", "the value 4 is outside 0..3");
    fails(data, "e := succ(e)", "the value 1 is outside 0..0");
    fails(data, "write(chr(-n))", "the value -4 is outside 0..1114111");
    fails(data, "case 'q' of 'a': end", "no label of the `case` matches 'q'");
    fails(
        data,
        "n := random(0)",
        "`random(0)` has no value to give: its argument must be 1 or more",
    );
    fails(data, "write(n:1001)", "a field width is past the limit of 1000");
}

#[test]
fn semaphores() {
    let data = "var b: binarysem := 1; s: semaphore := maxint; t: taggedsem := 2; bare: taggedsem;";
    fails(data, "signal(b)", "a binary semaphore is signalled when it is already 1");
    fails(data, "signal(s)", "the result does not fit in 32 bits");
    fails(data, "initialsem(b, 2)", "this semaphore cannot have the value 2");
    fails(data, "initialsem(s, -1)", "this semaphore cannot have the value -1");
    fails(data, "tagged_signal(t)", "a tagged semaphore is signalled when all its units are free");
    let in_use = "a semaphore is initialised while processes are using it";
    fails(data, "tagged_wait(1, t); initialsem(t, 3)", in_use);
    let no_units =
        "a tagged semaphore needs at least one unit: declare it as in `room: taggedsem := 2`";
    fails(data, "tagged_wait(1, bare)", no_units);
}

#[test]
fn messages_and_calls() {
    let data =
        "var c: channel of char; who: processid; process q; entry e; inbox[1] of char; begin end;";
    let closed =
        "every guard of the `select` is false, and it has no `else`, `timeout` or `terminate`";
    fails(data, "select when false => c ! 'a' end", closed);
    fails(data, "send(who, 'a')", "a message is sent to a `processid` that names no process");
    fails(data, "who := q; send(who, 1)", "`q` has no inbox for a message of this type");
    fails(data, "cobegin q coend; q.e", "`q.e` is called, but its process has finished");
    fails(data, "cobegin q; q coend", "`q` is started while it is still running");
    for (statement, message) in
        [("c ! 1", "two processes send on"), ("c ? any", "two processes receive")]
    {
        let text =
            format!("var c: channel of integer; begin cobegin {statement}; {statement} coend end.");
        assert!(run_with(&text, "", 0).contains(message));
    }
}

#[test]
fn a_failure_keeps_the_output_and_names_the_innermost_line() {
    prints(
        "procedure check(n: integer);
         begin assert(n < 2) end;
         procedure worker(id: integer; c: char); begin check(id) end;
         begin write('before'); cobegin worker(1, 'a'); worker(2, 'b') coend end.",
        "before[Assertion: worker(2, 'b'), line 2: `assert(n < 2)` is false]",
    );
}

#[test]
fn bad_input_is_not_blamed_on_the_program() {
    let text = "var n: integer; begin read(n) end.";
    let wrong = "[BadInput: main, line 1: the program reads an integer, but the input has `4x`]";
    assert_eq!(run_with(text, "4x", 0), wrong);
    let ended = "[BadInput: main, line 1: the program reads past the end of its input]";
    assert_eq!(run_with(text, " \n", 0), ended);
}

#[test]
fn a_deadlock_says_who_waits_where() {
    prints(
        "var a, b: semaphore := 1; met: channel of synchronous;
         procedure left; begin wait(a); met ! any; wait(b) end;
         procedure right; begin wait(b); met ? any; wait(a) end;
         begin cobegin left; right coend end.",
        "[Deadlock: left waits on the semaphore b at line 2, held by right. \
         right waits on the semaphore a at line 3, held by left. \
         The wait is circular: each of right and left waits for the next, and the last for the first.]",
    );
}

#[test]
fn an_item_sent_to_a_processid_converts_as_in_an_assignment() {
    let sending = |ty: &str, item: &str| {
        let text = format!(
            "{{$dialect pascal}} var who: processid; small: 0..9 := 3;
            process q; inbox[1] of {ty}; var x: {ty}; begin receive(any, x); write(x) end;
            begin who := q; cobegin q; send(who, {item}) coend end."
        );
        run_with(&text, "", 0)
    };
    assert_eq!(sending("0..9", "small"), "3");
    assert_eq!(sending("real", "2"), "2.0");
    assert_eq!(sending("string", "'hello'"), "hello");
    assert_eq!(sending("string", "'h'"), "h");
    for (ty, item) in [("0..2", "small"), ("0..200", "'a'"), ("integer", "1.5")] {
        assert!(sending(ty, item).contains("has no inbox for a message"), "{item} as {ty}");
    }
}
