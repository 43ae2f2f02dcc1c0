//! What a `cobegin` hands to its children, and who a process is.

use crate::support::*;

const ORDERS: [&str; 6] = ["abc", "acb", "bac", "bca", "cab", "cba"];

#[test]
fn each_child_owns_its_index_and_its_string() {
    let declarations = "{$dialect pascal}
        var i: integer; letter: array[1..3] of char := ('a', 'b', 'c');
        procedure number(var n: integer); begin write(chr(96 + n)) end;
        procedure text(s: string); begin write(s) end;
        monitor m; procedure say(var n: integer); begin write(chr(96 + n)) end; end;
        process type Writer(s: string); begin write(s) end;
        var crew: array[1..3] of Writer;
        process server(var n: integer); entry e; begin write(n) end;";
    for call in ["number(i)", "m.say(i)", "text(letter[i])", "crew[i](chr(96 + i))"] {
        let text = format!("{declarations} begin cobegin for i := 1 to 3 do {call} coend end.");
        assert_eq!(outputs(&text), ORDERS, "{call}");
    }
    prints(&format!("{declarations} begin cobegin for i := 7 to 7 do server(i) coend end."), "7");
}

#[test]
fn a_string_variable_is_still_shared_with_a_child() {
    let text = "var i: integer; names: array[1..2] of string;
        procedure fill(s: string); begin stringCopy(s, 'x') end;
        begin cobegin for i := 1 to 2 do fill(names[i]) coend; write(names[1], names[2]) end.";
    assert_eq!(outputs(text), ["xx"]);
}

#[test]
fn arguments_are_evaluated_before_any_child_starts() {
    let text = "procedure outer; var i, x: integer;
          procedure show(var index: integer; value: integer); begin write(index, value, i - i) end;
        begin cobegin x := 5; for i := 1 to 1 do show(i, x) coend end;
        begin outer end.";
    assert_eq!(outputs(text), ["100"]);
}

#[test]
fn a_cobegin_inside_an_argument_starts_only_its_own_children() {
    let text = "var s: semaphore;
        function f: integer; begin cobegin write(1); daemon sleep(1) coend; f := 2 end;
        procedure a; begin write('a'); wait(s) end;
        procedure b(n: integer); begin signal(s) end;
        begin cobegin a; b(f) coend; write('.') end.";
    prints(text, "1a.");
    assert_eq!((verdict(text), outputs(text)), ("ok", vec!["1a.".to_owned()]));
}

#[test]
fn a_daemon_is_not_ended_while_an_outsider_serves_it() {
    let text = "{$dialect pascal}
        var begun, gone: semaphore;
        process server; entry get(var r: integer);
        begin accept get(var r: integer) do begin signal(begun); wait(gone); r := 1 end end;
        procedure client; var n: integer; begin server.get(n) end;
        begin START end.";
    let beside = |inner: &str| verdict(&text.replace("START", &format!("cobegin {inner} coend")));
    assert_eq!(beside("server; cobegin daemon client; wait(begun) coend; signal(gone)"), "ok");
    let too_late = "server; begin cobegin daemon client; wait(begun) coend; signal(gone) end";
    assert_eq!(beside(too_late), "deadlock");
    assert_eq!(beside("daemon server; daemon client; wait(begun)"), "ok");
}

#[test]
fn a_monitor_can_name_its_own_variable_past_a_parameter() {
    let text = "monitor m; var x: integer;
          procedure put(x: integer); begin m.x := x end;
          function get: integer; begin get := x end;
        end;
        begin m.put(5); write(m.get) end.";
    prints(text, "5");
}

#[test]
fn an_identity_that_is_missing_is_an_error() {
    for (body, expected) in [
        ("cobegin who := self coend", "`self` is used in a process that has no identity"),
        ("receive(who, n)", "a message is awaited from a `processid` that names no process"),
        ("cobegin take coend", "only the process itself can accept its entries"),
        ("cobegin serve coend", "only the process itself can accept its entries"),
    ] {
        let text = format!(
            "{{$dialect pascal}} process a; entry e; inbox[1] of integer; var who: processid; n: integer;
               procedure take; begin receive(any, n) end;
               procedure serve; begin accept e end;
             begin {body} end;
             begin send(a, 1); cobegin a coend end."
        );
        assert!(run_with(&text, "", 0).contains(expected), "{}", run_with(&text, "", 0));
        assert_eq!(verdict(&text), "runtime-error");
    }
}

#[test]
fn a_child_is_named_by_its_own_string_and_ends_at_its_own_end() {
    let text = "var i: integer; procedure say(s: string); begin\nend;
        begin cobegin for i := 1 to 1 do say(chr(96 + i)); for i := 1 to 1 do null coend\nend.";
    let mut run = cobegin_interpreter::Run::new(program(text));
    let [main, child] = [0, 2].map(|process| cobegin_interpreter::Choice { process, pick: 0 });
    while run.step(main).is_ok() {}
    while run.step(child).is_ok() {}
    assert_eq!((run.process_name(1), run.line(2), run.line(0)), ("say('a')", 3, 3));
}

#[test]
fn an_invariant_that_is_never_checked_says_so() {
    let report = report("var x: integer; invariant x = 0; begin x := 1 end.", "");
    assert!(say(&report.warnings[0].message).contains("never checked"));
}

#[test]
fn only_a_program_that_says_what_is_right_is_called_correct() {
    let headline = |text| say(&report(text, "").describe());
    assert!(headline("begin assert(true) end.").starts_with("Correct"));
    assert!(headline("begin end.").starts_with("No deadlock or run-time error"));
}
