//! What a student reads.

use crate::support::*;
use cobegin_interpreter::*;
use std::fmt::Write;

fn case(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/cases/{name}.pas", env!("CARGO_MANIFEST_DIR")))
        .unwrap()
}

fn report_on(text: &str) -> Report {
    checked(&program(text), &CheckOptions::default())
}

fn told(text: &str) -> String {
    let report = report_on(text);
    let finding = &report.findings[0];
    let mut shown = format!("{}: {}\n", report.verdict.name(), say(&finding.headline));
    for line in finding.counterexample.iter().flat_map(|example| &example.story) {
        let told: Vec<_> = line.told.iter().map(say).collect();
        let mark = if line.in_cycle { "*" } else { " " };
        writeln!(shown, "{mark} {} at {}: {}", line.process_name, line.line, told.join("; "))
            .unwrap();
    }
    shown + &finding.explanation.iter().map(|sentence| say(sentence) + "\n").collect::<String>()
}

#[test]
fn each_kind_of_finding_is_told_in_source_terms() {
    let names = [
        "look-then-claim",
        "claim-then-look",
        "take-turns",
        "step-aside",
        "spin-lock",
        "left-fork-first",
        "neighbour-index",
    ];
    let stories = names.map(|name| format!("== {name}\n{}", told(&case(name))));
    let busy = told(&format!("{{$semaphores busy}} {}", case("semaphore-mutex")));
    let mesa = told(&format!("{{$monitors mesa}} {}", case("one-slot-monitor")));
    insta::assert_snapshot!(format!(
        "{}\n== busy semaphore\n{busy}\n== mesa\n{mesa}",
        stories.join("\n")
    ));
}

#[test]
fn a_false_assertion_gives_the_values_that_it_names() {
    let values = |text: &str| told(text).lines().last().unwrap().to_owned();
    let sorted = "var a: array[1..3] of integer; r: record k: integer end;
      procedure p(var b: integer; c: char); var k: integer;
      begin k := 2; assert((a[k - 1] <= a[k]) or (b = r.k) or (c = 'a')) end;
      begin a[1] := 7; r.k := 5; p(a[1], 'z') end.";
    assert_eq!(
        values(sorted),
        "At that moment, `a = (7, 0, 0)`, `k = 2`, `b = 7`, `r = 5`, `c = 'z'`."
    );
    let claimed = "var n: integer; invariant n < 1; begin cobegin n := 3 coend end.";
    assert_eq!(values(claimed), "At that moment, `n = 3`.");
    let hidden = "var n: integer; procedure p; var n: integer;
      procedure q; begin assert(n = 0) end; begin n := 1; q end; begin p end.";
    assert!(values(hidden).starts_with("It happens when"));
}

#[test]
fn a_counterexample_leaves_out_bystanders_and_switches_seldom() {
    let text = "var n, other: integer; i: integer;
      procedure add; begin n := n + 1 end;
      procedure idle; var i: integer; begin for i := 1 to 3 do other := other + 1 end;
      begin cobegin idle; idle; begin cobegin add; add coend; assert(n = 2) end coend end.";
    let example = report_on(text).findings.remove(0).counterexample.unwrap();
    assert!(example.story.iter().all(|line| !line.process_name.starts_with("idle")), "{example:?}");
    assert_eq!(example.schedule.context_switches(), 5);
}

#[test]
fn a_very_long_run_keeps_both_its_ends() {
    let text = "var i, n: integer; begin for i := 1 to 100000 do n := i; assert(n = 0) end.";
    let example = report_on(text).findings.remove(0).counterexample.unwrap();
    assert!(example.story.len() <= 400 && example.omitted > example.schedule.steps() / 2);
    let (before, after) = example.story.split_at(example.omitted_before);
    assert!(before.last().unwrap().step + example.omitted < after[0].step);
    assert_eq!(say(after.last().unwrap().told.last().unwrap()), "reads n = 100000");
}

#[test]
fn a_small_message_is_shown_whole() {
    let story = told(
        "type Call = record number: integer; again: boolean end; var c: Call := (7, true); m: mailbox[1] of Call;
         begin send(m, c); receive(m, c); assert(false) end.",
    );
    assert!(
        story.contains("sends (7, true) to m") && story.contains("receives (7, true) from m"),
        "{story}"
    );
}

#[test]
fn a_race_is_a_warning_that_names_both_accesses() {
    let text = "var n, m, safe: integer; s: semaphore := 1;
      begin cobegin
        begin n := 1; wait(s); safe := 1; signal(s) end;
        begin m := n; wait(s); safe := 2; signal(s) end
      coend end.";
    let report = report_on(text);
    let warnings: Vec<_> = report.warnings.iter().map(|it| say(&it.message)).collect();
    assert_eq!(report.verdict, Verdict::Ok);
    assert_eq!(
        warnings,
        ["data race on `n`: line 3 can write it just as another process reads it on line 4"]
    );
}

#[test]
fn a_spin_lock_is_no_race_but_endless_work_draws_a_warning() {
    let text = "var lock, go: boolean; procedure p; var done: boolean;
      begin repeat while test_and_set(lock) do ; critical done := go; lock := false until done end;
      begin cobegin p; p coend end.";
    let report = report_on(text);
    let warnings: Vec<_> = report.warnings.iter().map(|it| &*it.message.id).collect();
    assert_eq!((report.verdict, warnings), (Verdict::Ok, vec!["endless-wait"]));
    assert_eq!(
        report_on(&text.replace("p; p coend", "p; p; atomic go := true coend")).warnings[0]
            .message
            .id,
        "race-write-read"
    );
}

#[test]
fn an_assertion_that_no_run_reaches_draws_a_warning() {
    let report = report_on(
        "var n: integer; begin if n = 1 then assert(false); while true do ; assert(n = 2) end.",
    );
    let warnings: Vec<_> = report.warnings.iter().map(|it| say(&it.message)).collect();
    assert_eq!(warnings, ["no run reaches this assertion, so it proves nothing"]);
}

#[test]
fn only_an_assertion_that_is_simply_false_may_go_unreached() {
    for (condition, is_untried) in
        [("false", false), ("busy = false", true), ("not busy", true), ("busy or false", true)]
    {
        let report = report_on(&format!(
            "var busy: boolean; begin while true do ; assert({condition}) end."
        ));
        assert_eq!(report.untried == [Property::Assertions], is_untried, "{condition}");
    }
}

#[test]
fn only_a_lock_or_a_pool_has_holders() {
    let sentences = |semaphores: &str, processes: &str| {
        let text = format!("var {semaphores}; begin cobegin {processes} coend end.");
        let finding = report_on(&text).findings.remove(0);
        finding.explanation.iter().map(|it| it.id.to_string()).collect::<Vec<_>>().join(" ")
    };
    let twice = "begin wait(s); wait(s) end";
    let plain = "explain-wait explain-wait";
    assert_eq!(
        sentences("s: semaphore", &format!("{twice}; {twice}; begin signal(s); signal(s) end"))
            .replace(plain, "explain-wait"),
        "explain-wait"
    );
    assert_eq!(
        sentences("s: semaphore := 2", &format!("{twice}; {twice}")).replace(plain, "explain-wait"),
        "explain-wait"
    );
    assert_eq!(
        sentences("gate: semaphore", "begin signal(gate); wait(gate) end; wait(gate)"),
        "explain-wait"
    );
    let consumer = "begin wait(full); wait(full); wait(full); signal(room) end";
    let producer = "begin wait(room); signal(full) end";
    assert_eq!(
        sentences(
            "room: semaphore := 1; full: semaphore",
            &format!("{producer}; {producer}; {consumer}")
        ),
        plain
    );

    let shuts_gate = "begin wait(m); wait(gate); signal(m); wait(gate); signal(gate) end";
    assert_eq!(
        sentences(
            "m, gate: semaphore := 1",
            &format!("{shuts_gate}; begin wait(gate); signal(gate) end")
        )
        .replace(plain, "explain-wait"),
        "explain-wait"
    );

    assert_eq!(sentences("m: semaphore := 1", "wait(m); wait(m)"), "explain-wait-taken");
    let both = "begin wait(s); wait(s); signal(s); signal(s) end";
    let circle = "explain-wait-held explain-wait-held explain-circular-wait";
    assert_eq!(sentences("s: semaphore := 2", &format!("{both}; {both}")), circle);
}

#[test]
fn a_counterexample_does_not_replay_in_a_mended_program() {
    let finding = report_on(&case("spin-lock")).findings.remove(0);
    let run = || Run::with_input(program(&case("spin-lock")), "");
    assert!(!replay(&mut Run::with_input(program(&case("peterson")), ""), &finding));
    let mut unfair = finding.clone();
    let example = unfair.counterexample.as_mut().unwrap();
    example.cycle = example
        .cycle
        .turns()
        .iter()
        .copied()
        .filter(|turn| !example.victims.contains(&turn.choice.process))
        .collect();
    assert!(replay(&mut run(), &finding) && !replay(&mut run(), &unfair));
}
