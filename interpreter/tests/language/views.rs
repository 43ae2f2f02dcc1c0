//! Each mechanism as the playground sees it: what its steps are told as, and who is in its queues.

use crate::support::*;
use cobegin_interpreter::*;
use std::fmt::Write;

/// Runs each process in turn until it has to wait, then shows the story and the state.
fn staged(text: &str, order: &[u32]) -> String {
    let mut run = Run::with_input(program(text), "");
    let mut shown = format!("{text}\n\n");
    for &process in order {
        while run.options(process) > 0 && run.process_state(process) != Some(ProcessState::Sleeping)
        {
            let pick = run.options(process) - 1;
            let happening = run.step_told(Choice { process, pick }).unwrap();
            if !happening.told.is_empty() {
                let told: Vec<_> = happening.told.iter().map(say).collect();
                writeln!(shown, "{} {}", run.process_name(process), told.join("; ")).unwrap();
            }
        }
    }
    let snapshot = run.snapshot();
    shown.push('\n');
    for it in &snapshot.processes {
        let waiting =
            it.waiting.as_ref().map(|wait| format!(", {}", say(wait))).unwrap_or_default();
        writeln!(shown, "{}: {:?}{waiting}", it.name, it.state).unwrap();
    }
    for variable in &snapshot.variables {
        writeln!(shown, "{} = {}", variable.name, variable.value).unwrap();
    }
    for ObjectView { name, kind, queues, holders } in &snapshot.objects {
        let holders: Vec<_> = holders.iter().map(|&id| run.process_name(id)).collect();
        writeln!(shown, "{name}: {kind:?}, held by {holders:?}").unwrap();
        for QueueView { role, waiters } in queues.iter().filter(|it| !it.waiters.is_empty()) {
            let waiter = |Waiter { process, detail }: &Waiter| {
                let detail = detail.as_ref().map(|it| format!(" [{it}]")).unwrap_or_default();
                format!("{}{detail}", run.process_name(*process))
            };
            let waiters: Vec<_> = waiters.iter().map(waiter).collect();
            writeln!(shown, "  {role:?}: {}", waiters.join(", ")).unwrap();
        }
    }
    shown
}

macro_rules! scenes {
    ($($name:ident $order:expr => $text:literal)*) => {$(
        #[test]
        fn $name() {
            insta::assert_snapshot!(stringify!($name), staged($text, &$order), "");
        }
    )*};
}

scenes! {
    hardware [0, 1, 2] => "\
var lock: boolean; n: integer; r: record a: array[1..2] of char end;
procedure a; begin test_and_set(lock); test_and_set(lock); fetch_and_add(n, 2); r.a[n] := 'x' end;
procedure b; begin disable_interrupts; writeln(n, random(3)); enable_interrupts; sleep(5) end;
begin cobegin a; b coend end."

    semaphores [0, 1, 3, 2, 4, 5] => "\
var s: array[1..2] of semaphore := (1, 0);
procedure take(id: integer); begin wait(s[1]); wait(s[2]) end;
procedure both; begin wait(s[1], s[2]) end;
procedure give; begin signal(s[1]) end;
begin cobegin take(1); take(2); take(3); both; give coend end."

    tagged_semaphores [0, 1, 2, 3, 4] => "\
var room: taggedsem := 2; deck: section; never: semaphore;
procedure visit(tag: char; id: integer);
begin noncritical; tagged_wait(tag, room); critical(deck, tag) wait(never) end;
begin cobegin visit('a', 1); visit('b', 2); visit('a', 3); visit('a', 4) coend end."

    monitors [0, 1, 2, 3, 4, 2, 5] => "\
var never: semaphore;
monitor m;
var c: array[1..2] of condition;
  procedure sleeper(rank: integer); begin waitc(c[1], rank); wait(never) end;
  procedure waker; begin signalc(c[2]); signalc(c[1]) end;
end;
begin cobegin sleeper(7); sleeper(3); sleeper(5); waker; sleeper(9) coend end."

    regions [0, 1, 2, 3, 1, 2, 4] => "\
var n: shared integer; never: semaphore;
procedure need(least: integer); begin region n when n >= least do wait(never) end;
procedure add; begin region n do n := n + 1 end;
begin cobegin need(2); need(1); add; need(0) coend end."

    messages [0, 1, 2, 3, 4, 5] => "\
var box: mailbox[1] of char; net: mailbox[1] of integer lossy 1; c, d: channel of integer;
procedure fill; begin send(box, 'a'); send(box, 'b') end;
procedure choose; begin select c ? any; or d ! 4 end end;
process post; begin send(net, 1); send(net, 2); receive(net, any); send(home, 5) end;
process home; inbox[2] of integer; begin receive(idle, any) end;
process idle; begin end;
begin cobegin fill; choose; post; home; idle coend end."

    rendezvous [0, 2, 3, 1] => "\
process server; entry ask(n: integer); entry stop;
begin accept ask; accept ask do select accept stop or terminate end end;
begin cobegin server; server.ask(1); server.ask(2) coend end."
}

#[test]
fn frames_show_locals_and_operands() {
    let mut run = Run::new(program(
        "var total: integer; never: semaphore;
         function inner(var sum: integer): integer; var x: real := 1.5; begin wait(never) end;
         procedure outer(n: integer); begin total := n + inner(total) end;
         begin outer(4) end.",
    ));
    advance(&mut run, 0, 100);
    let frames: Vec<_> = (run.frames(0).iter())
        .map(|frame| {
            let variables: Vec<_> =
                frame.variables.iter().map(|it| format!("{} {}", it.name, it.value)).collect();
            format!("{} {} {variables:?} {:?}", frame.routine, frame.line, frame.operands)
        })
        .collect();
    let inner = r#"inner 2 ["sum → total", "inner 0", "x 1.5"] []"#;
    assert_eq!(frames, [inner, r#"outer 3 ["n 4"] ["4"]"#, "main 4 [] []"]);
}

#[test]
fn the_listing_names_variables_and_routines() {
    let text = "var n: integer; s: semaphore;\nprocedure p;\nbegin\n  n := n + 1;\n  signal(s)\nend;\nbegin\n  cobegin p coend\nend.";
    let mut shown = format!("{text}\n\n");
    for it in program(text).listing() {
        let routine = it.routine.unwrap_or_default();
        let line =
            format!("{routine:5}{:3} line {} {} {}", it.address, it.line, it.mnemonic, it.operand);
        writeln!(shown, "{}", line.trim_end()).unwrap();
    }
    insta::assert_snapshot!("listing", shown, "");
}

#[test]
fn a_variable_of_any_built_in_type_is_shown() {
    let declared = |ty| compile(&format!("var x: {ty}; begin end."), Options::default()).program;
    let programs: Vec<_> = builtin_names().filter_map(|ty| Some((ty, declared(ty)?))).collect();
    assert!(programs.len() > 10);
    for (ty, program) in programs {
        let Snapshot { variables, objects, .. } = Run::new(program).snapshot();
        assert_eq!(variables.len() + objects.len(), 1, "{ty}");
    }
}
