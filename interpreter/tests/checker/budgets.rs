//! Searches that cannot finish, and programs at the limits.

use crate::support::*;
use cobegin_interpreter::*;
use std::ops::ControlFlow;

const ENDLESS: &str =
    "var n: integer; begin cobegin while true do n := n + 1; while true do n := n + 1 coend end.";

fn advice(text: &str) -> String {
    let report = checked(&program(text), &within(3_000));
    assert_eq!((report.verdict, &report.checked[..]), (Verdict::Inconclusive, &[][..]));
    report.shortfall.unwrap().advice.iter().map(say).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_advice_names_what_grew() {
    assert!(advice(ENDLESS).starts_with("`n` kept changing"));
    let local = "var n: integer; procedure count; var round: integer; begin while true do begin round := round + 1; n := 1 - n end end;
                 begin cobegin count; while true do n := 0 coend end.";
    assert!(advice(local).starts_with("`round` kept changing"));
    let semaphore = advice(
        "var items: semaphore; begin cobegin while true do signal(items); while true do wait(items) coend end.",
    );
    assert!(
        semaphore.starts_with("`items`") && semaphore.contains("signalled more often"),
        "{semaphore}"
    );
    let pool = advice(
        "var pool: semaphore; b: array[0..13] of boolean; procedure use; var k: integer;
         begin for k := 1 to 50 do atomic wait(pool); while true do atomic b[random(14)] := true end;
         begin initialsem(pool, 50); cobegin use coend end.",
    );
    assert!(pool.starts_with("`pool` starts at 50") && !pool.contains("signalled"), "{pool}");
    let crowd = "var n, k: integer; procedure flip(id: integer); begin n := id mod 2; n := 1 - n; n := id mod 2 end;
                 begin cobegin for k := 1 to 12 do flip(k) coend end.";
    assert!(advice("begin assert(random(2000000000) >= 0) end.").contains("2000000000 ways"));
    assert!(advice(crowd).contains("12 processes"));
}

#[test]
fn random_runs_find_an_error_beyond_the_budget() {
    let text = "var n, k: integer; procedure add(id: integer); var i: integer; begin for i := 1 to 200 do n := n + 1 end;
                begin cobegin for k := 1 to 8 do add(k) coend; assert(n = 1600) end.";
    assert_eq!(checked(&program(text), &within(1_000)).verdict, Verdict::Assertion);
}

#[test]
fn a_bad_cycle_counts_although_other_states_are_endless() {
    let text = "var lock: boolean; n: integer;
      procedure work; begin while true do begin noncritical; while test_and_set(lock) do ; critical if random(2) = 0 then n := n + 1; lock := false end end;
      begin cobegin work; work coend end.";
    assert_eq!(checked(&program(text), &within(1_000)).verdict, Verdict::Starvation);
}

#[test]
fn an_interrupted_search_gives_what_it_has() {
    let report =
        check(&program(ENDLESS), &CheckOptions::default(), &mut |_| ControlFlow::Break(()))
            .unwrap();
    assert_eq!(report.verdict, Verdict::Inconclusive);
    assert_eq!(
        say(&report.shortfall.unwrap().reason),
        format!("The search was stopped after {} states.", report.states)
    );
}

#[test]
fn a_budget_runs_out_at_the_same_place_on_any_number_of_threads() {
    let text = "var n, k: integer; a: array[0..99] of integer;
      procedure work(id: integer); begin while true do begin n := (n + id) mod 100; a[n] := 1 - a[n] end end;
      begin cobegin for k := 1 to 4 do work(k) coend end.";
    for scope in [Scope::Safety, Scope::Verdict] {
        let budget = Budget { steps: 400_000, ..Budget::default() };
        let options = |threads| CheckOptions { threads, scope, budget, ..CheckOptions::default() };
        assert_eq!(checked(&program(text), &options(1)), checked(&program(text), &options(4)));
    }
}

/// A search that keeps no edges drops the successors that it has just met, even as their keys widen.
#[test]
fn dropping_repeated_successors_loses_no_state() {
    let text = "var n: integer; a: array[0..2, 1..30] of boolean;
      procedure work(id: integer); var i: integer; begin for i := 1 to 30 do begin a[id, i] := true; n := id end end;
      begin cobegin work(0); work(1); work(2) coend end.";
    let states = |scope, threads| {
        let options = CheckOptions { scope, threads, ..CheckOptions::default() };
        let report = checked(&program(text), &options);
        assert_eq!(report.verdict, Verdict::Ok);
        report.states
    };
    let with_edges = states(Scope::Verdict, 1);
    assert!(with_edges > 30 * 30 * 30);
    assert_eq!([states(Scope::Safety, 1), states(Scope::Safety, 3)], [with_edges; 2]);
}

#[test]
fn a_state_may_be_thousands_of_bits_wide() {
    let text = "var a: array[1..3000] of integer; s: semaphore := 1; n: integer;
      procedure fill(by: integer); var i: integer; begin for i := 1 to 3000 do a[i] := a[i] + by; n := n + 1 end;
      procedure locked(by: integer); begin wait(s); fill(by); signal(s) end;
      begin cobegin locked(1); locked(2) coend; assert((a[1] = 3) and (a[3000] = 3)); write(n) end.";
    assert_eq!(listed(&program(text), &CheckOptions::default()).outputs, ["2"]);
}

#[test]
fn a_thousand_like_processes_take_little_work() {
    let text = "var n, k: integer; s: semaphore := 1; procedure add; begin wait(s); n := n + 1; signal(s) end;
                begin cobegin for k := 1 to 1000 do add coend; assert(n = 1000) end.";
    assert_eq!(checked(&program(text), &within(5_000)).verdict, Verdict::Ok);
}

#[test]
fn bad_input_and_passed_limits_are_no_verdict() {
    let failure = |text, input: &str| {
        let options = CheckOptions { input: input.to_owned(), ..CheckOptions::default() };
        check(&program(text), &options, &mut go_on)
            .map(|report| report.input)
            .map_err(|failure| failure.kind)
    };
    let reads = "var n: integer; begin read(n); read(n) end.";
    assert_eq!(failure(reads, "1 2"), Ok(Some("1 2".to_owned())));
    assert_eq!(failure(reads, "1"), Err(FailureKind::BadInput));
    assert_eq!(
        failure(
            "procedure dive; var a: array[1..1000] of integer; begin dive end; begin dive end.",
            ""
        ),
        Err(FailureKind::OverLimit)
    );
}
