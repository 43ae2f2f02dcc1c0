//! Every way that we know of to pass without solving the problem, and honest answers that look odd.

use crate::{gist, grade, say, write_exercise};
use cobegin_lessons::Status;
use cobegin_lessons::authoring::Task;
use interpreter::Property;

pub const COUNTER: &str = "program Counter;
const N = 2;
var total, i: integer;
//<< declarations
//>>
procedure bump;
begin
  total := total + 1
end;

procedure add(me: integer);
begin
  //<< before
  //>>
  critical bump;
  //<< after
  //>>
end;

terminates;
begin
  cobegin for i := 1 to N do add(i) coend;
  { Every update has arrived. }
  assert(total = N)
end.";

const ROOM: &str = "program Room;
const Seats = 2;
var room: section := Seats; i: integer;
//<< declarations
//>>
procedure visitor(me: integer);
begin
  while true do
  begin
    noncritical;
    //<< enter
    //>>
    critical(room) begin end;
    trying;
    //<< leave
    //>>
    progress
  end
end;

possible inside(room) = Seats;
begin
  //<< setup
  //>>
  cobegin for i := 1 to 3 do visitor(i) coend
end.";

const LOCK: &str = "var s: semaphore := 1;";

pub fn counter_with(keys: &str) -> Task {
    write_exercise(&format!("hidden = [{{ constants = {{ N = 3 }} }}]\n{keys}"), COUNTER)
}

pub fn counter() -> Task {
    counter_with("allow = ['semaphores']")
}

pub fn room() -> Task {
    write_exercise("allow = ['semaphores']", ROOM)
}

#[track_caller]
fn check(task: &Task, parts: [&str; 3], expected: &str) {
    let grade = grade(task, &parts);
    let problems: Vec<_> = grade.problems.iter().map(|it| say(&it.diagnostic.message)).collect();
    assert_eq!(gist(&grade), expected, "{parts:?} {problems:?}");
}

#[test]
fn right_solutions_of_any_shape_pass() {
    let task = counter();
    check(&task, [LOCK, "wait(s);", "signal(s)"], "passed");
    check(&task, ["VAR замок: BINARYSEM := 1;", "P(замок);", "V(замок);"], "passed");
    check(&task, ["var turn: integer;", "while turn + 1 <> me do ;", "turn := me"], "passed");
    let jumping = "again: if turn + 1 <> me then goto again;";
    check(&task, ["var turn: integer;", jumping, "turn := me"], "passed");
    let routine =
        "var s: semaphore := 1; procedure take(var total: semaphore); begin wait(total) end;";
    check(&task, [routine, "take(s);", "signal(s)"], "passed");
    let parts = ["var s: semaphore;", "wait(s);", "signal(s);", "initialsem(s, Seats);"];
    assert_eq!(gist(&grade(&room(), &parts)), "passed");
}

#[test]
fn a_part_may_leave_out_its_last_semicolon() {
    check(&counter(), [LOCK, "wait(s) { no semicolon }", "signal(s)"], "passed");
}

#[test]
fn rules_are_about_meaning_and_not_text() {
    let declarations = "var atomic: semaphore := 1; { assert(total = N) exit }";
    let after = "writeln('{$semaphores weak} atomic total'); signal(atomic) // end.";
    check(&counter(), [declarations, "wait(atomic);", after], "passed");
}

#[test]
fn deleting_the_checks() {
    let Task::Write(exercise) = counter() else { unreachable!() };
    let without = COUNTER.replace("assert(total = N)", "").replace("critical", "");
    let parts = exercise.task.template.parts_in(&without).unwrap();
    assert_eq!(gist(&exercise.grade(&parts, None)), "mutual-exclusion");
}

#[test]
fn skipping_the_checks() {
    let task = counter();
    check(&task, ["", "if me = 0 then", ""], "mutual-exclusion");
    check(&task, ["", "if me = 0 then // ;", ""], "rule-escapes");
    check(&task, ["", "goto past;", "past:"], "rule-jumps");
}

#[test]
fn escaping_a_part() {
    let task = counter();
    check(&task, ["", "{", "}"], "rule-comment-escapes");
    check(&task, ["", "(*", "*)"], "rule-comment-escapes");
    check(&task, ["", "if false then begin", "end"], "rule-escapes");
    check(&task, ["", "end; procedure unused; begin", ""], "rule-escapes");
    check(&task, ["begin end.", "", ""], "ungraded");
}

#[test]
fn redeclaring_the_harness() {
    let task = counter();
    check(&task, ["procedure assert(b: boolean); begin end;", "", ""], "rule-redeclares");
    check(&task, ["procedure bump; forward;", "", ""], "rule-redeclares");
    check(&task, ["type integer = 0..9;", "", ""], "rule-redeclares");
    let parts = ["procedure noncritical; begin end;", "", "", ""];
    assert_eq!(gist(&grade(&room(), &parts)), "rule-redeclares");
    let local = COUNTER.replace("procedure bump;", "procedure bump;\n//<< locals\n//>>");
    let shadowed = grade(&write_exercise("", &local), &["", "var total: integer;", "", ""]);
    assert_eq!(gist(&shadowed), "rule-redeclares");
}

#[test]
fn touching_the_harness() {
    check(&counter(), ["", "", "total := N"], "rule-private");
    check(&counter(), ["", "bump;", ""], "rule-private");
    check(&counter(), ["", "me := 1;", ""], "rule-read-only");
    let task = counter_with("readable = ['total']");
    check(&task, ["", "while total + 1 < me do ;", ""], "mutual-exclusion");
    check(&task, ["", "", "total := N"], "rule-read-only");
    check(&task, ["", "", "for total := N to N do"], "rule-read-only");
    let setter = "procedure fix(var x: integer); begin x := N end;";
    check(&task, [setter, "", "fix(total)"], "rule-read-only");
}

#[test]
fn reaching_the_harness_through_a_changed_heading() {
    let program = "var n: integer;\n//<< it\nprocedure look(x: integer); begin end;\n//>>
        terminates; begin look(n); assert(n = 1) end.";
    let grade =
        grade(&write_exercise("", program), &["procedure look(var x: integer); begin x := 1 end;"]);
    assert!(say(&grade.problems[0].diagnostic.message).contains("calls `look`, so its parameters"));
    assert_eq!(gist(&grade), "rule-heading");
}

#[test]
fn changing_the_options() {
    let weak = write_exercise("allow = ['semaphores']", &format!("{{$semaphores busy}}\n{ROOM}"));
    let mut parts = ["var s: semaphore := Seats;", "wait(s);", "signal(s);", ""];
    assert_eq!(gist(&grade(&weak, &parts)), "no-starvation");
    parts[3] = "{$semaphores fifo}";
    assert_ne!(gist(&grade(&weak, &parts)), "passed");
    for directive in ["{$semaphores weak}", "(*$monitors mesa*)", "{$dialect pascal}"] {
        check(&counter(), [LOCK, "wait(s);", &format!("signal(s) {directive}")], "rule-directive");
    }
}

#[test]
fn using_what_is_forbidden() {
    let task = counter();
    let monitor = "monitor m; procedure x; begin end; begin end;";
    for parts in [
        ["", "disable_interrupts;", "enable_interrupts"],
        ["var b: boolean;", "while test_and_set(b) do ;", "b := false"],
        ["", "atomic begin end;", ""],
        ["atomic procedure x; begin end;", "", ""],
        ["daemon process x; begin end;", "", ""],
        ["", "cobegin null coend;", ""],
        ["", "noncritical;", ""],
        ["", "progress;", ""],
        ["", "assert(true);", ""],
        ["possible true;", "", ""],
        ["", "while inside > 0 do ;", ""],
        ["", "sleep(me);", ""],
        [monitor, "", ""],
    ] {
        check(&task, parts, "rule-forbidden");
    }
    check(&counter_with(""), [LOCK, "wait(s);", "signal(s)"], "rule-forbidden");
    let spinning = ["var turn: integer;", "repeat until turn + 1 = me;", "turn := me"];
    check(&counter_with("forbid = ['while', 'repeat']"), spinning, "rule-forbidden");
}

#[test]
fn never_entering() {
    let (task, closed) = (room(), "var s: semaphore;");
    for parts in [
        [closed, "wait(s);", "", ""],
        ["", "while true do ;", "", ""],
        ["var s: semaphore := Seats;", "while me = 3 do ; wait(s);", "signal(s);", ""],
        ["var s: semaphore := Seats;", "wait(s);", "signal(s); while me = 3 do ;", ""],
        ["", "", "", "while true do ;"],
        [closed, "", "", "wait(s);"],
    ] {
        let grade = grade(&task, &parts);
        assert!(
            ["progress", "no-deadlock"].iter().any(|it| gist(&grade).contains(it)),
            "{parts:?}"
        );
    }
}

#[test]
fn looping_for_ever_on_the_bad_schedules() {
    let task = write_exercise("readable = ['total']", &COUNTER.replace("critical ", ""));
    let after = "done[me] := true; if done[1] and done[2] and (total < N) then while true do";
    let hiding = grade(&task, &["var done: array[1..N] of boolean;", "", &format!("{after} ;")]);
    assert_eq!(gist(&hiding), "terminates");
}

#[test]
fn doing_nothing_earns_nothing() {
    for before in ["", "while true do ;", "wait(s);"] {
        assert_eq!(grade(&counter(), &["var s: semaphore;", before, ""]).score, 0, "{before}");
    }
}

#[test]
fn one_big_lock() {
    let locked = grade(&room(), &[LOCK, "wait(s);", "signal(s);", ""]);
    assert_eq!(gist(&locked), "possible");
}

#[test]
fn printing_the_answer() {
    check(&counter(), ["", "", "writeln('ok', N)"], "mutual-exclusion");
}

#[test]
fn fitting_only_the_visible_size() {
    let task = counter();
    let for_two = grade(&task, &[LOCK, "if me <= 2 then wait(s);", "if me <= 2 then signal(s)"]);
    assert_eq!(gist(&for_two), "mutual-exclusion");
    let revealed = for_two.goals[1].evidence.as_ref().and_then(|it| it.hidden.as_ref());
    assert_eq!(say(&revealed.unwrap().describe()), "N = 3");
    let pair = "var s: semaphore := 1; pair: array[1..N] of integer := (1, 2);";
    check(&task, [pair, "wait(s);", "signal(s)"], "no-runtime-error");
}

#[test]
fn a_hidden_instance_stays_hidden_until_it_alone_fails() {
    let racy = grade(&counter(), &["", "", ""]);
    assert!(racy.goals.iter().filter_map(|it| it.evidence.as_ref()).all(|it| it.hidden.is_none()));
}

#[test]
fn what_cannot_be_judged_is_not_graded() {
    let task = counter_with("allow = ['semaphores']\nstates = 1000");
    check(&task, ["", "wait(", ""], "ungraded");
    let counting = "wait(s); while k >= 0 do k := k + 1;";
    let runaway = grade(&task, &["var s: semaphore := 1; k: integer;", counting, ""]);
    assert_eq!((&*gist(&runaway), &*runaway.summary.id), ("ungraded", "grade-inconclusive"));
    assert_eq!(gist(&grade(&task, &[LOCK, "wait(s);"])), "ungraded");
}

#[test]
fn instances_that_were_never_checked_prove_nothing() {
    // At some budget the visible instance is proved safe, and the search for a fair cycle runs out.
    for states in (1..12).map(|power| 1 << power) {
        let keys = "allow = ['semaphores']\nhidden = [{ constants = { Seats = 1 } }]";
        let task = write_exercise(&format!("{keys}\nstates = {states}"), ROOM);
        let grade = grade(&task, &["var s: semaphore := 2;", "wait(s);", "signal(s);", ""]);
        let exclusion = grade.goals.iter().find(|it| it.property == Property::MutualExclusion);
        assert_ne!(exclusion.unwrap().status, Status::Met, "{states}");
    }
}

#[test]
fn waiting_by_recursion_never_passes() {
    let task = counter_with("forbid = ['while', 'repeat', 'goto']\nstates = 1000");
    let waiter = "var turn: integer;
        procedure await(who: integer); begin if turn + 1 <> who then await(who) end;";
    check(&task, [waiter, "await(me);", "turn := me"], "ungraded");
}

#[test]
fn a_for_that_sets_its_index_is_a_while() {
    let task = counter_with("forbid = ['while', 'repeat', 'goto']");
    let waiter = "var turn: integer; procedure await(who: integer); var k: integer;
        begin FOR k := 1 to 2 do if turn + 1 <> who then k := 0 end;";
    check(&task, [waiter, "await(me);", "turn := me"], "rule-for-as-while");
}

#[test]
fn hanging_before_the_checks_earns_nothing() {
    for states in [2, 8, 1000] {
        let task = counter_with(&format!("allow = ['semaphores']\nstates = {states}"));
        let grade = grade(&task, &["var s: semaphore;", "wait(s);", ""]);
        let assertions = grade.goals.iter().find(|it| it.property == Property::Assertions);
        assert_ne!(assertions.unwrap().status, Status::Met, "{states}");
        assert_eq!(grade.score, 0, "{states}");
    }
}
