//! C's own ways to start, wait and leave, under the checker.

use super::{main_prints, verdict};

#[track_caller]
fn judged(declarations: &str, statements: &str, expected: &str) {
    assert_eq!(verdict(&format!("{declarations}\nint main() {{ {statements} }}")), expected);
}

#[test]
fn no_way_of_writing_an_update_is_atomic() {
    for update in ["n++", "++n", "n += 1", "a[i]++", "a[i] += 1", "i * n++"] {
        let race = format!("cobegin {{ {update}; {update}; }} assert(n + a[0] == 2);");
        judged("int n, i, a[1];", &race, "assertion");
        judged("int n, i, a[1];", &race.replace(update, &format!("atomic {update}")), "ok");
    }
}

#[test]
fn each_process_of_a_for_has_its_own_counters() {
    let check = "assert(a[0] == 3 && a[1] == 2 && a[2] == 0);";
    judged(
        "int a[3], i, j;",
        &format!("cobegin {{ for (i = 0, j = 3; i < j; i++, j--) a[i] = j; }} {check}"),
        "ok",
    );
    let nested = "cobegin { for (int i = 0; i < 2; i++) for (int j = 0; j < 2; j++) { meet(); } }";
    judged("int n; void meet() { atomic n++; while (n < 4) ; }", nested, "ok");
}

#[test]
fn a_for_in_braces_is_one_process() {
    let count = "for (int k = 0; k < 3; k++) cout << k;";
    for body in [format!("{{ {count} }}"), format!("{{ {{ {count} }} }}")] {
        main_prints("", &format!("cobegin {{ for (int i = 0; i < 1; i++) {body} }}"), "012");
    }
    let each = |body| format!("cobegin {{ for (int i = 0; i < 2; i++) {{ {body} }} }}");
    judged("semaphore s = 1;", &each("for (;;) { P(s); critical { } V(s); }"), "ok");
    judged("", &each("int n = i;"), "ok");
    let crew = "process type W() { entry e(); accept e; } W crew[2];";
    judged(crew, &each("daemon crew[i]();"), "ok");
}

#[test]
fn each_process_of_a_for_has_its_own_string() {
    let start = r#"cobegin { for (int i = 0; i < 2; i++) add(i ? "a" : "bc"); } assert(n == 3);"#;
    judged("int n; void add(char *text) { atomic n += strlen(text); }", start, "ok");
}

#[test]
fn the_textbooks_spellings_of_cobegin_start_processes() {
    let partners = "semaphore s, t; void a() { V(s); P(t); } void b(int n) { P(s); V(t); }";
    for start in ["parbegin { a(); b(1); }", "cobegin a(); b(1); coend", "parbegin(a, b(1));"] {
        judged(partners, start, "ok");
    }
    judged(partners, "cobegin { { a(); b(1); } }", "deadlock");
}

#[test]
fn a_jump_ends_what_it_leaves() {
    let twice = "cobegin { f(); f(); }";
    let leaves_atomic = "int n; void f() { for (;;) atomic { atomic break; } n++; }";
    judged(leaves_atomic, &format!("{twice} assert(n == 2);"), "assertion");
    let leaves_critical =
        "semaphore s = 1; int g() { critical return 1; } void f() { P(s); g(); V(s); }";
    judged(leaves_critical, twice, "ok");
    let leaves_region =
        "shared int n; void f() { for (int i = 0; i < 2; i++) region (n) { n++; continue; } }";
    judged(leaves_region, &format!("{twice} region (n) assert(n == 4);"), "ok");
    let leaves_accept =
        "process server() { entry ask(int *x); accept ask(int *x) { *x = 4; return; } }";
    main_prints(leaves_accept, "int n; cobegin { server(); server.ask(&n); } cout << n;", "4");
}

#[test]
fn a_spin_is_a_deadlock_however_it_is_written() {
    for spin in [
        "while (!go) ;",
        "do { } while (!go);",
        "for (;;) if (go) break;",
        "while (1) { if (!go) continue; return; }",
        "again: if (!go) goto again;",
        "while (go ? 0 : 1) ;",
        "int seen; while (!(seen = go)) ;",
        "for (;;) switch (go) { case 1: return; }",
    ] {
        let waiter = format!("int go; void waiter() {{ {spin} }}");
        judged(&waiter, "cobegin { waiter(); go = 0; }", "deadlock");
        judged(&waiter, "terminates; cobegin { waiter(); go = 1; }", "ok");
    }
}

#[test]
fn a_printf_is_one_step() {
    main_prints(
        "void say(char *word) { printf(\"%s%d\", word, 1); }",
        r#"cobegin { say("a"); say("a"); }"#,
        "a1a1",
    );
}

#[test]
fn linda_and_the_stock_includes() {
    let notes = "int a = 2, b; postnote('n', 1, RED); postnote('n', 2, BLUE); removenote('n', a=, b); cout << b;";
    main_prints("#include \"gdefs.cm\"\n#include <iodefs.cm>", notes, "3");
}

#[test]
fn claims_see_the_variables_of_main() {
    judged("", "int n; invariant(n < 2); cobegin { n++; n++; }", "assertion");
    judged("int n; possible n == 3;", "cobegin { n++; n++; }", "unreachable");
}

#[test]
fn a_hansen_function_returns_what_follows_its_signal() {
    let monitor = "#pragma monitors hansen\nmonitor m { condition c; int f(int n) {
        if (n == 1) { signalc(c); return 10; }
        if (n == 2) signalc(c);
        return 20 + n; } }";
    main_prints(monitor, "cout << f(1) << f(2) << f(3);", "102223");
}

#[test]
fn processes_with_inboxes_and_announced_entries() {
    let doubling = "daemon process type Server() { inbox<int, 1>; int n; processid from;
            for (;;) { receive(any, n, from); send(from, 2 * n); } }
        Server server[1];
        process client() { inbox<int, 1>; int n; send(server[0], 21); receive(server[0], n); cout << n; }";
    main_prints(doubling, "cobegin { server[0](); client(); }", "42");
    let announced = "process gate() provides { entry pass(); } void visit() { gate.pass(); } process gate() { accept pass; }";
    judged(announced, "cobegin { gate(); visit(); }", "ok");
    let polling = "pri select receive(c, any); or timeout(1); select { send(m, 1); cout << 's'; } else cout << 'e';";
    main_prints("channel<void> c; mailbox<int, 0, lossy 0> m;", polling, "e");
}

#[test]
fn two_angle_brackets_may_close_together() {
    let pass = "int n; cobegin { send(c, 3); receive(c, n); } cout << n;";
    main_prints("channel<int<0..3>> c;", pass, "3");
}
