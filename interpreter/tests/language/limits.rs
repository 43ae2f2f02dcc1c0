//! Programs that grow without end meet a limit that is named, in a run and in a check alike.

use crate::support::*;
use cobegin_interpreter::{CheckOptions, check, outcomes};
use std::ops::ControlFlow;

const MEMORY: &str = "limit of 16000000 cells";
const PROCESSES: &str = "limit of 4096 processes";

#[track_caller]
fn run_meets(text: &str, limit: &str) {
    let mut run = cobegin_interpreter::Run::new(program(text));
    advance(&mut run, 0, u64::MAX);
    assert!(transcript(&run).contains(limit), "{}", transcript(&run));
}

#[track_caller]
fn check_meets(text: &str, limit: &str) {
    let (options, watch) = (CheckOptions::default(), &mut |_| ControlFlow::Continue(()));
    let failure = check(&program(text), &options, watch).unwrap_err();
    assert!(say(&failure.message).contains(limit), "{failure:?}");
}

#[test]
fn replicated_alternatives() {
    let text =
        "type Item = array[1..100] of integer; var m: mailbox[0] of Item; a: Item; i: integer;
        begin select for i := 1 to LAST replicate send(m, a) end end.";
    run_meets(&text.replace("LAST", "maxint"), MEMORY);
    run_meets(&text.replace("LAST", "10001"), "limit of 10000 open alternatives");
    check_meets(&text.replace("LAST", "10001"), "limit of 10000 open alternatives");
}

#[test]
fn messages_that_wait_to_be_sent() {
    let text =
        "type Big = array[1..1000000] of integer; var m: mailbox[0] of Big; a: Big; i: integer;
        procedure p(k: integer); begin sleep(k); send(m, a) end;
        begin cobegin for i := 1 to 20 do p(i) coend end.";
    run_meets(text, MEMORY);
}

#[test]
fn a_check_goes_deep_before_it_goes_wide() {
    check_meets("procedure p; begin cobegin p; p coend end; begin p end.", PROCESSES);
    let stacks = "var i: integer;
        procedure p; var a: array[1..1000000] of integer; begin a[1] := 1 end;
        begin cobegin for i := 1 to 4000 do p coend end.";
    check_meets(stacks, MEMORY);
}

#[test]
fn one_long_output() {
    let text = "var i: integer; begin for i := 1 to 1100 do writeln('x':1000) end.";
    let watch = &mut |_| ControlFlow::Continue(());
    let found = outcomes(&program(text), &CheckOptions::default(), watch).unwrap();
    assert!(!found.complete);
    assert!(say(&found.shortfall.unwrap().reason).contains("limit of 1 MiB"));
}

#[test]
fn nested_string_arguments_are_resolved_once() {
    let nested = (0..40).fold("1".to_owned(), |inner, _| format!("f(a[{inner}])"));
    let text = format!(
        "var a: array[1..1] of char; function f(s: string): integer; begin f := 1 end;
         begin write({nested}) end."
    );
    prints(&text, "1");
}

#[test]
fn a_wait_for_very_many_units() {
    let units = vec!["s"; 100_000].join(",");
    let text = format!("var s: semaphore := 100001; begin swait({units}); write(s) end.");
    assert_eq!(run_with(&text, "", 0), "1");
}
