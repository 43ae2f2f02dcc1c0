//! The edges of each verdict's definition.

use crate::support::*;
use cobegin_interpreter::Verdict::{self, *};
use cobegin_interpreter::{CheckOptions, Property, Scope};

#[track_caller]
fn gives(verdict: Verdict, text: &str) {
    for reduce in [true, false] {
        let report = checked(&program(text), &CheckOptions { reduce, ..within(200_000) });
        assert_eq!(report.verdict, verdict, "reduce: {reduce}\n{text}");
    }
}

/// Beside a process that runs for ever.
fn beside_a_runner(declarations: &str, body: &str) -> String {
    format!(
        "var n: integer; go: boolean; s: semaphore; {declarations}
         procedure victim; var t, i: integer; done: boolean; begin {body} end;
         begin cobegin victim; while true do n := 1 - n coend end."
    )
}

#[test]
fn a_blocked_process_is_deadlocked_while_others_run() {
    gives(Deadlock, &beside_a_runner("", "wait(s)"));
    gives(Deadlock, &format!("{{$semaphores busy}} {}", beside_a_runner("", "wait(s)")));
    gives(Deadlock, &beside_a_runner("u: semaphore := 1;", "wait(u, s)"));
    gives(Deadlock, &beside_a_runner("c: channel of integer;", "c ? t"));
}

#[test]
fn one_of_several_alike_can_be_the_victim() {
    gives(
        Deadlock,
        "var n: integer; s: semaphore := 2;
         procedure work; begin wait(s); while true do atomic n := 1 - n end;
         begin cobegin work; work; work coend end.",
    );
}

#[test]
fn a_spin_is_a_deadlock_however_it_reads_its_flag() {
    for spin in [
        "while not go do",
        "while not go do i := (i + 1) mod 3",
        "while not go do write('.')",
        "while not go do sleep(1)",
        "repeat done := go until done",
        "repeat if go then done := true until done",
        "repeat if not go then t := 0 else t := 1 until t = 1",
        "repeat t := n until t = 2",
        "while not ready do",
        "repeat fetch(done) until done",
        "while true do quit_if_ready",
        "region r when i > 0 do null",
        "gate.pass",
        "again: if not go then goto again",
        "while true do if go then goto out; out: null",
        "while true do begin while not go do ; n := 5 end",
        "repeat select c ? t; done := true else null end until done",
    ] {
        let helpers = "c: channel of integer; function ready: boolean; begin ready := go end;
                       procedure fetch(var into: boolean); begin into := go end;
                       procedure quit_if_ready; begin if go then exit end; var r: shared integer;
                       resource gate; var open: boolean; procedure pass; begin if not open then requeue pass end; end;";
        gives(Deadlock, &beside_a_runner(helpers, spin));
    }
}

#[test]
fn a_loop_that_waits_for_nothing_is_no_deadlock() {
    for endless in [
        "while true do",
        "while true do t := n",
        "while true do if go then t := 1",
        "while i < 5 do begin t := n; i := (i + 1) mod 3 end",
        "while not go do m := 1 - m",
        "while not go do begin signal(s); wait(s) end",
    ] {
        gives(Ok, &beside_a_runner("m: integer;", endless));
    }
}

#[test]
fn a_wait_that_some_schedule_ends_is_no_deadlock() {
    gives(Ok, &beside_a_runner("", "while n = 0 do"));
    gives(
        Ok,
        "var s, u: semaphore; begin cobegin while true do begin wait(s); signal(u) end; while true do begin signal(s); wait(u) end coend end.",
    );
}

#[test]
fn spinning_inside_atomic_is_a_deadlock() {
    gives(
        Deadlock,
        "var go: boolean; begin cobegin atomic while not go do ; go := true coend end.",
    );
    gives(Ok, "var s: semaphore; begin cobegin atomic wait(s); signal(s) coend end.");
}

#[test]
fn a_lock_that_is_held_for_no_time_can_still_interrupt_an_atomic_block() {
    for options in
        ["", "{$semaphores busy} {$monitors mesa}", "{$semaphores weak} {$monitors hansen}"]
    {
        for visit in ["begin wait(s); signal(s) end", "door.pass", "region r do null"] {
            gives(
                Assertion,
                &format!(
                    "{options} var x: integer; s: semaphore := 1; r: shared integer;
                     monitor door; procedure pass; begin end; end;
                     begin cobegin atomic begin x := 1; {visit}; x := 0 end; {visit}; atomic assert(x = 0) coend end."
                ),
            );
        }
    }
}

#[test]
fn a_daemon_may_be_left_waiting() {
    gives(Ok, "var s: semaphore; begin cobegin daemon while true do wait(s); signal(s) coend end.");
    gives(
        Ok,
        "var s: semaphore; n: integer; begin cobegin daemon wait(s); while true do n := 1 - n coend end.",
    );
}

#[test]
fn termination_is_asked_of_fair_runs_only() {
    gives(Ok, "var go: boolean; terminates; begin cobegin while not go do ; go := true coend end.");
    gives(NoProgress, "terminates; begin while random(2) = 0 do end.");
    gives(NoProgress, "terminates; begin cobegin noncritical coend end.");
    gives(Ok, "begin while true do ; assert(false) end.");
    gives(NoProgress, "terminates; begin while true do ; assert(false) end.");
}

#[test]
fn atomic_work_starves_nobody() {
    gives(
        Ok,
        "var n: integer; begin cobegin
           while true do atomic begin n := random(2); n := random(2) end;
           while true do begin trying; n := 0; progress end
         coend end.",
    );
}

#[test]
fn finishing_while_trying_is_starvation() {
    gives(
        Starvation,
        "var busy: boolean; begin cobegin busy := true; begin trying; if not busy then progress end coend end.",
    );
}

#[test]
fn a_goal_must_be_met_outside_atomic() {
    gives(Ok, "var n: integer; possible n = 1; begin cobegin begin n := 1; n := 0 end coend end.");
    gives(
        Unreachable,
        "var n: integer; possible n = 1; begin cobegin atomic begin n := 1; n := 0 end coend end.",
    );
    gives(
        Unreachable,
        "var n: integer; possible n = 1; begin n := 1; n := 0; cobegin n := 2 coend end.",
    );
}

#[test]
fn an_invariant_sees_the_states_between_merged_steps() {
    let text = |body| {
        format!(
            "var a, b: integer; s: semaphore := 1; invariant a = b; begin cobegin {body} coend end."
        )
    };
    gives(Assertion, &text("begin wait(s); a := 1; b := 1; signal(s) end"));
    gives(Ok, &text("atomic begin a := 1; b := 1 end"));
}

#[test]
fn a_race_through_an_alias_is_not_merged_away() {
    gives(
        Assertion,
        "var a: array[0..1] of integer; procedure add(var n: integer); begin n := n + 1 end;
         begin cobegin add(a[1]); a[1] := a[1] + 1 coend; assert(a[1] = 2) end.",
    );
    gives(
        Assertion,
        "procedure outer; var n: integer; begin cobegin n := n + 1; n := n + 1 coend; assert(n = 2) end;
         begin cobegin outer; outer coend end.",
    );
}

#[test]
fn every_property_is_judged_on_its_own() {
    let text = "var n: integer; s: semaphore; possible n = 7; terminates;
                begin cobegin n := random(3) coend; assert(n <> 1); if n = 2 then wait(s) end.";
    let report = checked(
        &program(text),
        &CheckOptions { scope: Scope::EveryProperty, ..CheckOptions::default() },
    );
    let broken: Vec<_> = report.findings.iter().map(|finding| finding.property).collect();
    assert_eq!(
        broken,
        [Property::Assertions, Property::NoDeadlock, Property::Terminates, Property::Possible]
    );
    assert_eq!(report.checked, [Property::NoRuntimeError]);
}

#[test]
fn a_spin_is_followed_through_nested_routines_arrays_and_guards() {
    gives(
        Deadlock,
        "var go: boolean; procedure p; var done: boolean; procedure look; begin done := go end;
         begin repeat look until done end; begin cobegin p coend end.",
    );
    let local = |body| {
        format!(
            "var g: integer; procedure p; var a: array[0..1] of integer; i, t: integer; begin {body} end; begin cobegin p coend end."
        )
    };
    gives(Ok, &local("while a[i] = 0 do t := g"));
    gives(Deadlock, &local("while a[i] = 0 do a[i] := g"));
    gives(
        Deadlock,
        "var v: shared integer; procedure p(k: integer); begin region v when k > 0 do v := 0 end;
         begin cobegin p(0); while true do region v do v := 0 coend end.",
    );
}

#[test]
fn a_count_can_change_between_reading_it_and_waiting() {
    gives(
        Deadlock,
        "var s: semaphore := 1; procedure p; begin if s > 0 then wait(s) end; begin cobegin p; p coend end.",
    );
    gives(
        Deadlock,
        "var s: array[0..1] of semaphore := 1; procedure p(var s: semaphore); begin if s > 0 then wait(s) end;
         begin cobegin p(s[1]); p(s[1]) coend end.",
    );
}

#[test]
fn an_atomic_block_of_several_steps_sees_what_is_done_under_a_lock() {
    let text = |probe, work| {
        format!(
            "var s: semaphore := 1; x, y: integer;
             procedure q; var r: integer; begin atomic begin r := random(2); r := r + random(2); {probe} end end;
             begin cobegin q; begin wait(s); {work} end coend end."
        )
    };
    gives(Assertion, &text("assert(x = y + r - r)", "x := 1; y := 1"));
    gives(MutualExclusion, &text("if r < 5 then critical null", "critical null"));
}

#[test]
fn a_monitors_invariant_sees_inside_a_region() {
    gives(
        Assertion,
        "var v: shared integer; monitor m; invariant v = 0; procedure p; begin end; end;
         begin cobegin m.p; region v do begin v := 1; v := 0 end coend end.",
    );
}

#[test]
fn a_section_that_a_hansen_signal_leaves_was_entered_first() {
    gives(
        MutualExclusion,
        "{$monitors hansen}
         monitor a; var c: condition; procedure p; begin critical signalc(c) end; end;
         monitor b; var c: condition; procedure q; begin critical signalc(c) end; end;
         begin cobegin p; q coend end.",
    );
}

#[test]
fn exit_and_terminate_are_no_way_round_a_promise() {
    gives(NoProgress, "terminates; begin cobegin exit coend; assert(false) end.");
    gives(Ok, "begin cobegin exit coend; assert(false) end.");
    gives(Starvation, "begin cobegin begin trying; exit end coend end.");
    gives(
        Starvation,
        "var c: channel of integer; n: integer;
         begin cobegin begin trying; select c ? n or terminate end; progress end; null coend end.",
    );
}

#[test]
fn a_run_that_stays_inside_atomic_is_fair() {
    gives(NoProgress, "terminates; begin cobegin atomic repeat until random(2) = 0 coend end.");
    gives(
        NoProgress,
        "begin cobegin begin trying; atomic repeat until random(2) = 0; progress end coend end.",
    );
}

#[test]
fn a_daemon_that_is_ended_is_no_longer_inside_anything() {
    gives(Ok, "var s: semaphore; begin cobegin daemon critical wait(s) coend; critical null end.");
    gives(
        Ok,
        "monitor m; procedure p; begin sleep(1) end; end;
         begin cobegin daemon while true do p; daemon while true do p; null coend; p end.",
    );
}

#[test]
fn a_binary_semaphore_stays_binary_through_a_general_parameter() {
    let text = |declaration: &str, local: &str| {
        format!(
            "{declaration} void raise(semaphore &s) {{ signal(s); }} semaphore many = 1;
             void both() {{ {local} cobegin {{ raise(many); raise(b[1]); raise(b[1]); }} }}
             int main() {{ both(); }}"
        )
    };
    gives(RuntimeError, &text("binarysem b[2];", ""));
    gives(RuntimeError, &text("", "binarysem b[2];"));
    gives(
        Ok,
        &text("semaphore b[2]; binarysem c; void use(semaphore &s) { } void f() { use(c); }", ""),
    );
}
