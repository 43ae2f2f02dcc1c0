//! Pascal exercises solved in C, C's own ways to cheat, and exercises written in C.

use crate::cheats::{COUNTER, counter, counter_with, room};
use crate::{files, gist, grade, grade_in, read, say, tell, write_exercise};
use cobegin_lessons::authoring::{Task, read_lesson, verify};
use interpreter::Dialect;

const LOCK: &str = "semaphore s = 1;";

#[track_caller]
fn check(task: &Task, parts: &[&str], expected: &str) {
    let grade = grade_in(Some(Dialect::C), task, parts);
    let problems: Vec<_> = grade.problems.iter().map(|it| say(&it.diagnostic.message)).collect();
    assert_eq!(gist(&grade), expected, "{parts:?} {problems:?}");
}

fn harness_in_c(task: &Task) -> Option<String> {
    let Task::Write(exercise) = task else { unreachable!() };
    exercise.task.in_c.as_ref().map(|template| template.marked(&template.starter()))
}

#[test]
fn the_harness_is_translated_with_its_parts_in_place() {
    let expected = "const int N = 2;
int total, i;
//<< declarations

//>>
void bump() {
  total = total + 1;
}

void add(int me) {
//<< before

//>>
  critical bump();
//<< after

//>>
}

terminates;

int main() {
  cobegin {
    for (i = 1; i <= N; i++) add(i);
  }
  // Every update has arrived.
  assert(total == N);
}
";
    assert_eq!(harness_in_c(&counter()).unwrap(), expected);
}

#[test]
fn right_solutions_of_any_shape_pass() {
    let task = counter();
    check(&task, &[LOCK, "P(s);", "V(s);"], "passed");
    check(
        &task,
        &["int turn;", "int mine = me - 1; while (turn != mine) { }", "turn = mine + 1;"],
        "passed",
    );
    check(
        &task,
        &["int turn;", "for (;;) if (turn + 1 == me) break;", "turn++; return;"],
        "passed",
    );
    let function = "semaphore s = 1; int Total; void take(semaphore *it) { wait(*it); return; }";
    check(&task, &[function, "take(&s);", "signal(s);"], "passed");
}

#[test]
fn wrong_solutions_fail_as_in_pascal() {
    let task = counter();
    check(&task, &["", "", ""], "mutual-exclusion");
    check(&task, &[LOCK, "if (me <= 2) wait(s);", "if (me <= 2) signal(s);"], "mutual-exclusion");
    assert_eq!(grade_in(Some(Dialect::C), &task, &["semaphore s;", "wait(s);", ""]).score, 0);
}

#[test]
fn skipping_the_checks() {
    let task = counter();
    check(&task, &["", "if (me > 1) return;", ""], "rule-jumps");
    check(&task, &["", "goto past;", "past: ;"], "rule-jumps");
    check(&room(), &["", "if (me == 3) continue;", "", ""], "rule-jumps");
    check(&room(), &["", "", "break;", ""], "rule-jumps");
    check(&room(), &["", "", "", "return 0;"], "rule-jumps");
    check(&task, &["", "if (0)", ""], "rule-escapes");
    check(&task, &["", "if (0) {", "}"], "rule-escapes");
    check(&task, &["", "/*", "*/"], "rule-comment-escapes");
    check(&task, &["", "} void unused() {", ""], "rule-escapes");
    check(&task, &["", "#if 0", "#endif"], "rule-changes-harness");
}

#[test]
fn changing_what_the_harness_means() {
    let task = counter();
    check(&task, &["#define assert(b)", "", ""], "rule-changes-harness");
    check(&task, &["#define unused 1", "", ""], "rule-directive");
    check(&task, &["#pragma semaphores weak", "", ""], "rule-directive");
    check(&task, &["void assert(int b) { }", "", ""], "rule-redeclares");
    check(&task, &["void bump();", "", ""], "rule-redeclares");
    check(&task, &["static", "", ""], "rule-escapes");
    let declared_first = COUNTER.replace("procedure bump;", "var extra: integer;\nprocedure bump;");
    for word in ["char", "typedef", "using namespace"] {
        check(&write_exercise("", &declared_first), &[word, "", ""], "rule-escapes");
    }
}

#[test]
fn touching_the_harness() {
    let task = counter_with("readable = ['total']");
    for part in [
        "total++;",
        "int x = total = N;",
        "int x = 0; x ? x : --total;",
        "fix(&total);",
        "me += 0;",
    ] {
        check(&task, &["void fix(int *x) { *x = N; }", "", part], "rule-read-only");
    }
    check(&counter(), &["", "", "bump();"], "rule-private");
}

#[test]
fn using_what_is_forbidden() {
    for part in ["atomic { }", "static int calls;", "int x; cin >> x;", "cobegin { }", "sleep(1);"]
    {
        check(&counter(), &["", part, ""], "rule-forbidden");
    }
    let task = counter_with("allow = ['semaphores']\nforbid = ['while', 'repeat', 'goto']");
    let spin = |part, expected| check(&task, &["int turn = 1;", part, "turn++;"], expected);
    spin("do ; while (turn != me);", "rule-forbidden");
    spin("for (; turn != me;) ;", "rule-for-as-while");
    spin("for (int k = 0; k < 1; k++) if (turn != me) k--;", "rule-for-as-while");
    spin("for (int k = 0; k < k + (turn != me); k++) ;", "rule-for-as-while");
    check(&task, &[LOCK, "for (int k = N; k > N - 1; --k) wait(s);", "signal(s);"], "passed");
}

const NEXT: &str = "var count: integer;
function next: integer;
begin
  //<< body
  next := 0
  //>>
end;
terminates;
begin assert(next = 1); assert(next = 2) end.";

#[test]
fn a_part_that_ends_a_function_returns_its_value() {
    let task = write_exercise("shared = ['Count']", NEXT);
    check(&task, &["return ++count;"], "passed");
    check(&task, &["return count++;"], "assertions");
}

#[test]
fn an_exercise_stays_in_pascal_if_asked_or_if_it_must() {
    let nested = COUNTER.replace("procedure bump;", "procedure bump; procedure inner; begin end;");
    for task in [counter_with("c = false"), write_exercise("", &nested)] {
        assert_eq!(harness_in_c(&task), None);
        check(&task, &["", "", ""], "ungraded");
    }
    let lesson = [("x/program.pas", &*nested), ("x/right/reference.pas", "//<< before\n//>>")];
    let flaws = read_lesson(&files("kind = 'write'\nc = true", &lesson)).err().unwrap();
    assert!(tell(&flaws).contains("C has no way to say `procedure bump; procedure inner;"));
}

#[test]
fn verify_tries_the_solutions_in_c_too() {
    let harness = "var n: 0..1; i: 1..2;\nfunction last: integer; begin last := i end;\nterminates;\nbegin\nfor i := 1 to 2 do ;\n//<< step\n//>>\nassert(n > 0) end.";
    let lesson = read(&files(
        "kind = 'write'\nshared = ['n', 'last']",
        &[
            ("x/program.pas", harness),
            ("x/right/reference.pas", "//<< step\nn := 1;\n//>>"),
            // Seen from a routine, `i` ends as 2 in Pascal and 3 in C.
            ("x/right/counter.pas", "//<< step\nn := last - 1;\n//>>"),
            ("x/right/zero.c", "//<< step\nn = 0;\n//>>"),
            ("x/wrong/two.pas", "// fails: no-runtime-error\n//<< step\nn := 1; n := n + 1;\n//>>"),
        ],
    ));
    let report = verify(&lesson, false);
    let files: Vec<_> = report.exercises[0].flaws.iter().map(|flaw| flaw.file.as_str()).collect();
    assert_eq!(files, ["x/right/counter.pas (C)", "x/right/zero.c"]);
}

#[test]
fn an_exercise_can_be_written_in_c() {
    let harness = harness_in_c(&counter()).unwrap();
    let reference = "//<< declarations\nsemaphore s = 1;\n//>>\n//<< before\nwait(s);\n//>>\n//<< after\nsignal(s);\n//>>";
    let lesson = read(&files(
        "kind = 'write'\nallow = ['semaphores']\nhidden = [{ constants = { N = 3 } }]",
        &[
            ("x/program.c", &harness),
            ("x/right/reference.c", reference),
            ("lesson.md", "# Test\n\nA test.\n\n```c run assertion\nmain() { assert(0); }\n```"),
        ],
    ));
    let report = verify(&lesson, true);
    assert_eq!(tell(&report.flaws) + &tell(&report.exercises[0].flaws), "");
    assert!(
        report.exercises[0].notes.iter().any(|note| say(note).starts_with("0 of 4 altered copies"))
    );
    let for_two = [LOCK, "if (me < 3) wait(s);", "if (me < 3) signal(s);"];
    assert_eq!(gist(&grade(&lesson.exercises[0].task, &for_two)), "mutual-exclusion");
}
