//! `random` that only feeds a delay costs the checker nothing, and any other is still explored.

use crate::support::*;

fn pascal(statements: &str) -> String {
    format!(
        "var n: integer;
         procedure pause(ticks: integer); var k: integer; begin for k := 1 to ticks do end;
         function draw: integer; begin draw := random(3) end;
         procedure worker; var i, j, d: integer; begin {statements}; fetch_and_add(n, 1) end;
         begin cobegin worker; worker coend end."
    )
}

fn c(statements: &str) -> String {
    format!(
        "int n; void worker() {{ int i, j, d; {statements} n++; }} void main() {{ cobegin {{ worker(); worker(); }} }}"
    )
}

#[test]
fn delays_are_free() {
    let in_pascal = [
        "for i := 1 to random(1000000) do",
        "for i := random(1000000) downto 0 do begin null end",
        "d := 10 * random(100000) + 5; write('x'); for i := 0 to d do ; for i := 1 to 2 do write(i)",
        "d := random(maxint); while d > 0 do d := d - 1",
        "for i := 1 to random(100000) do for j := 1 to 100 do",
        "d := 100000; pause(1 + random(d))",
        "sleep(random(1000000))",
        "d := random(1000000); writeln('resting ', d); pause(d)",
    ];
    let in_c = [
        "d = random(1000000); for (i = 0; i < d; i++);",
        "for (i = 0; i < random(1000000) + 2; ++i) {}",
        "for (int k = random(1000000); k > 0; k--) for (j = 0; j <= 9; j++);",
    ];
    for text in in_pascal.map(pascal).into_iter().chain(in_c.map(c)) {
        let report = report(&text, "");
        assert_eq!(report.verdict.name(), "ok", "{text}");
        assert!(report.steps < 5000, "{} steps for {text}", report.steps);
    }
}

#[test]
fn a_value_that_could_matter_is_still_explored() {
    for (statements, expected) in [
        ("d := random(9); for i := 1 to d do ; assert(d < 8)", "assertion"),
        ("for i := 1 to random(9) do ; assert(i < 8)", "assertion"),
        ("for i := 1 to random(9) do j := i; assert(j < 8)", "assertion"),
        ("for i := 1 to random(9) do assert(i < 8)", "assertion"),
        ("if random(9) = 8 then j := 1; assert(j = 0)", "assertion"),
        ("if random(9) = 8 then j := 1 div j", "runtime-error"),
        ("pause(100 div (8 - random(9)))", "runtime-error"),
        ("d := random(4) * 1000000000", "runtime-error"),
        ("j := maxint; for i := 1 to random(9) do j := j + 1", "runtime-error"),
        ("d := random(9); swap(d, j); assert(j < 8)", "assertion"),
        ("assert(draw < 2)", "assertion"),
        ("d := random(2); if d = 1 then atomic while n = 0 do", "deadlock"),
    ] {
        assert_eq!(verdict(&pascal(statements)), expected, "{statements}");
    }
    for endless in [
        "while i < d do begin i := 0; i := i + 1 end",
        "while d > 0 do",
        "while i < d do begin d := 9; if i < 1 then i := i + 1 end",
    ] {
        let text =
            pascal(&format!("d := random(3); {endless}")).replace("var n:", "terminates; var n:");
        assert_eq!(verdict(&text), "no-progress", "{endless}");
    }
}

#[test]
fn a_run_with_a_delay_beside_a_real_draw_replays() {
    for statements in [
        "d := random(3); pause(random(2)); assert(d < 2)",
        "pause(random(9)); assert(random(3) < 2)",
    ] {
        assert_eq!(verdict(&pascal(statements)), "assertion");
    }
}

#[test]
fn a_printed_delay_has_every_outcome() {
    let text = "procedure rest; var i, d: integer; begin d := random(3); write(d); for i := 1 to d do end; begin rest end.";
    assert_eq!(outputs(text), ["0", "1", "2"]);
}

#[test]
fn a_loop_that_can_overflow_is_no_delay() {
    for test in ["i <= maxint", "i <= j"] {
        let text = format!(
            "j := maxint; i := maxint - 1; if random(2) = 1 then while {test} do i := i + 1"
        );
        assert_eq!(verdict(&pascal(&text)), "runtime-error", "{test}");
    }
}
