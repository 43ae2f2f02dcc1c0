//! The same wait gets the same verdict in every form and under every lock.

use crate::support::*;
use cobegin_interpreter::Verdict::{self, *};
use cobegin_interpreter::{CheckOptions, Report};

/// Each looks at the flag with `LOOK`, which sets `seen`, until it has seen it.
const FORMS: &[&str] = &[
    "repeat LOOK until seen",
    "LOOK; while not seen do begin LOOK end",
    "again: LOOK; if not seen then goto again",
    "while true do begin LOOK; if seen then goto out end; out: null",
    "repeat k := 0; repeat k := k + 1; LOOK until (k > 2) or not seen until k > 2",
    "repeat count := 0; for k := 1 to 2 do begin LOOK; if seen then count := count + 1 end until count = 2",
    "repeat look_again until seen",
    "repeat cobegin begin LOOK end coend until seen",
    "repeat cobegin k := 1 - k; begin LOOK; count := ord(seen) end coend until count = 1",
    "repeat LOOK; marks[ord(seen)] := 1 until marks[1] = 1",
    "repeat for k := 1 to 100 do ; LOOK until seen",
    "await(seen)",
];

const LOCKS: &[&str] = &[
    "READ",
    "wait(m); READ; signal(m)",
    "wait(m); wait(pool); READ; signal(m); signal(pool)",
    "wait(m, pool); READ; signal(m, pool)",
    "tagged_wait(1, tagged); READ; tagged_signal(tagged)",
    "atomic READ",
    "atomic begin scratch := 1; READ; scratch := 0 end",
    "disable_interrupts; READ; enable_interrupts",
    "region cell do begin cell := 1; READ; cell := 0 end",
    "door.pass; READ",
    "while test_and_set(lock) do ; READ; lock := false",
    "while not compare_and_swap(owner, 0, id) do ; READ; owner := 0",
    "while taken do ; READ; lock := false",
    "while not counted do ; READ; atomic free := free + 1",
    "keeper.acquire; READ; keeper.release",
    "region cell when cell = 0 do cell := 1; READ; region cell do cell := 0",
    "send(out, 1); READ; receive(out, any)",
    "receive(token, any); READ; send(token, 1)",
    "removenote('k'); READ; postnote('k')",
];

fn waiting(form: &str, look: &str, others: &str) -> String {
    format!(
        "var flag, lock: boolean; m: semaphore := 1; pool: semaphore := 2; tagged: taggedsem := 2;
           owner, scratch, total: integer; free: integer := 2; cell: shared integer; token, out: mailbox[1] of integer;
         monitor door; var i: integer; procedure pass; begin for i := 1 to 2 do ; i := 0 end; end;
         monitor keeper; var busy: boolean; waiting: integer; c: condition;
           procedure acquire; begin if busy then begin waiting := waiting + 1; waitc(c); waiting := waiting - 1 end; busy := true end;
           procedure release; begin busy := false; signalc(c) end;
         end;
         atomic function counted: boolean; begin counted := free > 0; if free > 0 then free := free - 1 end;
         atomic function taken: boolean; begin taken := lock; lock := true end;
         procedure p(id: integer);
         var seen, mine: boolean; k, count, one: integer; marks: array[0..1] of integer;
           procedure look_again; begin LOOK end;
           procedure await(var done: boolean); begin repeat LOOK until done end;
         begin {form} end;
         begin send(token, 1); postnote('k'); cobegin p(1); {others} coend end."
    )
    .replace("LOOK", look)
}

#[track_caller]
fn gives(verdict: Verdict, text: &str) -> Report {
    let report = checked(&program(text), &within(200_000));
    assert_eq!(report.verdict, verdict, "{text}");
    report
}

#[track_caller]
fn always_gives(verdict: Verdict, text: &str) {
    gives(verdict, text);
    let plain = checked(&program(text), &CheckOptions { reduce: false, ..within(200_000) });
    assert_eq!(plain.verdict, verdict, "without reductions: {text}");
}

fn each_wait(mut test: impl FnMut(&str, &dyn Fn(&str) -> String)) {
    for form in FORMS {
        for lock in LOCKS {
            test(form, &|read| lock.replace("READ", &format!("begin {read} end")));
        }
    }
}

#[test]
fn a_wait_for_what_never_comes_is_a_deadlock() {
    each_wait(|form, under_lock| {
        always_gives(Deadlock, &waiting(form, &under_lock("seen := flag"), ""));
        for others in ["p(1)", "p(2)", "while true do total := 1 - total"] {
            gives(Deadlock, &waiting(form, &under_lock("seen := flag"), others));
        }
    });
}

#[test]
fn a_wait_for_what_comes_is_none() {
    each_wait(|form, under_lock| {
        gives(Ok, &waiting(form, &under_lock("seen := flag"), "flag := true"));
    });
}

#[test]
fn a_loop_that_only_private_data_could_end_is_no_wait() {
    // A spin lock inside would be a wait of its own, were it not given back.
    each_wait(|form, under_lock| {
        always_gives(Ok, &waiting(form, &under_lock("seen := mine"), ""));
    });
}

#[test]
fn a_loop_that_does_work_is_no_deadlock_and_draws_a_warning() {
    for (work, others) in [
        ("progress", ""),
        ("critical(room) null", "p(1)"),
        ("total := 1 - total", ""),
        ("total := 1; total := 0", ""),
        ("atomic total := 1 - total", "p(1)"),
        ("one := total; one := ord(compare_and_swap(total, one, (one + 1) mod 3))", ""),
        ("one := fetch_and_add(total, 1); one := fetch_and_add(total, -1)", ""),
        ("atomic total := total + 1; atomic total := total - 1", "p(1)"),
        ("region cell do cell := cell + 1; region cell do cell := cell - 1", ""),
        ("region cell do cell := 1 - cell", ""),
        ("one := 1; swap(one, total)", "while true do total := 0"),
        ("signal(pool); wait(m)", "while true do begin wait(pool); signal(m) end"),
        ("send(out, 1)", "while true do receive(out, any)"),
        ("receive(token, total); send(token, 1 - total)", ""),
    ] {
        for form in FORMS {
            let text = waiting(form, &format!("{work}; seen := flag"), others)
                .replace("var flag,", "var room: section := 2; flag,");
            let warnings = gives(Ok, &text).warnings;
            assert!(warnings.iter().any(|it| it.message.id == "endless-wait"), "{text}");
        }
    }
}

#[test]
fn a_lock_that_is_given_up_between_looks_is_no_work() {
    for supply in [
        "m: semaphore := 1; begin",
        "m: semaphore; begin initialsem(m, 1);",
        "m: semaphore; begin signal(m);",
    ] {
        always_gives(
            Deadlock,
            &format!(
                "var flag: boolean; {supply} cobegin
                   begin wait(m); while not flag do begin signal(m); wait(m) end; signal(m) end
                 coend end."
            ),
        );
    }
}

#[test]
fn waking_others_is_work_unless_they_only_wait_too() {
    let text = |others| {
        format!(
            "{{$monitors mesa}} var flag: boolean;
             monitor m; var c: condition;
               procedure tick; begin broadcast(c) end;
               procedure rest; begin waitc(c) end;
               procedure await; begin while not flag do begin signalc(c); waitc(c) end end;
             end;
             begin cobegin {others} coend end."
        )
    };
    always_gives(Ok, &text("while not flag do m.tick; while true do m.rest"));
    always_gives(Deadlock, &text("m.await; m.await"));
}

#[test]
fn constant_data_is_not_shared() {
    let text = |kind| {
        format!(
            "{kind} int table[2] = {{0, 1}}; void p(int i) {{ while (table[i] == 0) ; }} int main() {{ cobegin {{ p(0); }} }}"
        )
    };
    always_gives(Ok, &text("const"));
    always_gives(Deadlock, &text(""));
}

#[test]
fn the_variables_of_main_are_as_private_as_any_function_has() {
    for (verdict, body) in [
        (Ok, "int stop = 0; while (!stop) ;"),
        (Ok, "int stop = 0, seen; while (!stop) cobegin { seen = flag; }"),
        (Deadlock, "while (!flag) for (int k = 0; k < 3; k++) ;"),
        (
            Deadlock,
            "int seen[2], k = 0; while (!seen[1]) { k = 1 - k; cobegin { seen[k] = flag; } }",
        ),
        (Deadlock, "int go = 0; cobegin { while (!go) ; }"),
    ] {
        always_gives(verdict, &format!("int flag; int main() {{ {body} }}"));
        always_gives(verdict, &format!("int flag; void f() {{ {body} }} int main() {{ f(); }}"));
    }
}

#[test]
fn a_private_counter_beside_the_exit_changes_nothing() {
    let text = |exit| {
        format!(
            "var flag, stop: boolean;
             procedure p; var mine: boolean; served, i: integer; a: array[0..199] of integer;
             begin while not {exit} do begin
               if flag then begin served := served + 1; a[served mod 200] := served end;
               i := (i + 1) mod 200
             end end;
             begin cobegin p coend end."
        )
    };
    gives(Ok, &text("mine"));
    gives(Deadlock, &text("stop"));
}

#[test]
fn an_exit_that_a_private_counter_never_reaches_is_no_wait_however_far_it_counts() {
    let text = |modulus, body| {
        format!(
            "int g; void p() {{ int k = 0; while (k >= 0) {{ k = (k + 1) % {modulus}; atomic {{ }} {body} }} }}
             int main() {{ cobegin {{ p(); }} }}"
        )
    };
    for modulus in [3, 100, 2000] {
        gives(Ok, &text(modulus, "if (g) cout << k;"));
        gives(Ok, &text(modulus, "if (k > 5000 && g) break;"));
        gives(Deadlock, &text(modulus, "if (k == 2 && g) break;"));
    }
    gives(Inconclusive, &text(20_000, "if (g) cout << k;"));
}

#[test]
fn polling_in_a_loop_without_an_exit_draws_a_warning() {
    let text = "int turn; void p(int me) { while (1) { if (turn != me) continue; critical { } } }
                int main() { cobegin { p(0); p(1); } }";
    let warnings: Vec<_> = gives(Ok, text).warnings.into_iter().map(|it| it.message.id).collect();
    assert_eq!(warnings, ["endless-polling"]);
    gives(Starvation, &text.replace("while (1) {", "while (1) { trying;"));
}

#[test]
fn a_spinning_victim_is_shown_going_round() {
    let report = gives(Deadlock, &waiting(FORMS[0], "wait(m); seen := flag; signal(m)", "p(2)"));
    let sentences: Vec<_> = report.findings[0].explanation.iter().map(|it| &*it.id).collect();
    assert_eq!(sentences, ["explain-spins", "explain-spins", "explain-no-way-out"]);
}
