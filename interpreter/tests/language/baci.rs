//! What BACI and jBACI add to Pascal.

use crate::support::*;
use cobegin_interpreter::{Choice, Figure, ObjectKind, Run, Schedule, Scheduler};

#[track_caller]
fn strings(statements: &str, expected: &str) {
    let variables = "var s, t: string[20]; i, j: integer; c: char; x: real;";
    prints(&format!("{variables} begin {statements} end."), expected);
}

#[test]
fn strings_are_copied_joined_compared_and_measured() {
    strings(
        "stringCopy(s, 'ab'); stringCopy(t, s); stringConcat(s, t); stringConcat(s, '!'); write(s, t:4)",
        "abab!  ab",
    );
    strings("s := 'привет'; write(stringLength(s), stringLength(t), stringLength('abc'))", "603");
    strings(
        "s := 'b'; write(stringCompare(s, 'a'), stringCompare(s, 'b'), stringCompare(s, 'bb'))",
        "10-1",
    );
    strings("s := 'a long string'; s := 'ab'; write(s = 'ab', s < 'b', t <> '')", "TRUETRUEFALSE");
    strings(
        "s := 'x'; for i := 1 to 10 do stringConcat(s, s)",
        "[RuntimeError: main, line 1: a string is longer than the limit of 512 bytes]",
    );
}

#[test]
fn sprintf_formats_as_c_does() {
    for (arguments, expected) in [
        ("'%d|%5d|%-5d|%05d|%+d|%.3i', 1, -2, 3, -4, 5, 6", "1|   -2|3    |-0004|+5|006"),
        ("'%x %#X %o %#o %u', 255, 255, 8, 8, -1", "ff 0XFF 10 010 4294967295"),
        ("'%c%c%3s|%-3s|%.2s|%q', 'a', 66, 'b', 'c', 'def', 'g h'", "aB  b|c  |de|\"g h\""),
        (
            "'%f %6.2f %e %g %g', 1, -2.5, 1234.5, 0.5, 1e10",
            "1.000000  -2.50 1.234500e+03 0.5 1e+10",
        ),
        ("'100%%'", "100%"),
        ("''", ""),
    ] {
        strings(&format!("sprintf(s, {arguments}); write(s)"), expected);
    }
}

#[test]
fn sscanf_sets_what_it_finds() {
    strings(
        "s := ' -12 0x1f \"a b\" z'; write(sscanf(s, '%d %x %q %c', i, j, t, c), i, j, t, c)",
        "4-1231a bz",
    );
    strings("j := 9; write(sscanf('7 up', '%d %d', i, j), i, j)", "179");
    strings("write(sscanf('123:2.5 go', '%2d%d:%f%s', i, j, x, t), i, j, x, t)", "41232.5go");
    assert_eq!(
        run_with("var s: string[9]; begin read(s, s); write(s) end.", "one two\n", 0),
        "two"
    );
}

#[test]
fn a_string_parameter_is_a_reference_and_takes_a_literal() {
    prints(
        "var names: array[1..2] of string[8] := ('ann', 'bo');
         procedure shout(s: string); begin stringConcat(s, '!'); write(s) end;
         begin shout(names[2]); shout('hi'); cobegin shout('x') coend; write(names[1], names[2]) end.",
        "bo!hi!x!annbo!",
    );
}

#[test]
fn an_update_of_a_shared_string_can_be_lost() {
    let text = "var s: string[4];
        begin cobegin stringConcat(s, 'a'); stringConcat(s, 'b') coend; write(s) end.";
    assert_eq!(outputs(text), ["a", "ab", "b", "ba"]);
}

#[test]
fn characters_and_integers_convert() {
    strings("i := 'A'; c := i + 1; write(i, c, int(c), int(true))", "65B661");
    prints("var a: array(.1..2.) of char := 'z'; begin write(a(.2.)) end.", "z");
}

#[test]
fn linda_takes_the_oldest_note_that_matches() {
    strings(
        "postnote('a', 1, 2); postnote('b'); postnote('a', 3, 4); postnote('a', 3, 5);
         readnote('a', i, j); write(i, j, ' ');
         i := 3; removenote('a', i=, j); write(i, j, ' ');
         j := 5; removenoteeq('a', i, j); write(i, j, ' ');
         i := 8; readnote('b', i=); write(i)",
        "12 34 35 -32767",
    );
    strings(
        "postnote('a', 1); removenote('a'); i := 2; readnote('a', i=)",
        "[Deadlock: main waits for a note ('a', 2) at line 1.]",
    );
    strings(
        "repeat postnote('a') forever",
        "[OverLimit: main, line 1: the board goes past the limit of 256 notes]",
    );
}

fn finished(text: &str) -> Run {
    let mut run = Run::with_input(program(text), "");
    advance(&mut run, 0, 100_000);
    run
}

#[test]
fn notes_and_strings_are_shown() {
    let snapshot = finished(
        "var s: string[9] := 'hello'; begin postnote('a', 1); postnote('b'); removenote('c') end.",
    )
    .snapshot();
    assert_eq!(snapshot.variables[0].value, "'hello'");
    let board = &snapshot.objects[0];
    assert_eq!(board.kind, ObjectKind::Board { notes: vec!["('a', 1)".into(), "('b')".into()] });
    assert_eq!(board.queues[0].waiters[0].detail.as_deref(), Some("('c')"));
}

#[test]
fn processes_are_numbered_in_order_of_creation() {
    prints(
        "var n: array[1..3] of integer; i, round: integer;
         begin
           for round := 1 to 2 do cobegin for i := 1 to 3 do n[i] := which_proc coend;
           write(which_proc, n[1], n[2], n[3])
         end.",
        "0123",
    );
    prints("begin revive(0); suspend end.", "[Deadlock: main is suspended at line 1.]");
}

#[test]
fn exit_ends_every_process() {
    let text =
        "begin cobegin write('a'); begin cobegin exit coend; write('b') end coend; write('c') end.";
    assert_eq!(outputs(text), ["", "a"]);
    prints("begin write(1); exit; write(2) end.", "1");
}

#[test]
fn the_canvas_keeps_what_is_drawn() {
    let run = finished(
        "#include <gdefs.pm>
         begin
           create(1, LINE, RED, 10, 20, 30, 50); create(2, CIRCLE, BLUE, 0, 0, 9, 0);
           create(3, TRIANGLE, GREEN, 5, 6, 7, 8); create(4, RECTANGLE, WHITE, 1, 2, 3, 4);
           moveto(1, 100, 100); moveby(2, 1, -1); changecolor(2, YELLOW);
           makevisible(4, false); moveby(99, 1, 1)
         end.",
    );
    let shapes = run.canvas().unwrap();
    let shapes: Vec<_> = shapes.iter().map(|it| (it.colour.as_str(), it.figure)).collect();
    assert_eq!(
        shapes,
        [
            ("green", Figure::Triangle { x: 5, y: 6, width: 7, height: 8 }),
            ("red", Figure::Line { x: 100, y: 100, to_x: 120, to_y: 130 }),
            ("yellow", Figure::Circle { x: 1, y: -1, diameter: 9 }),
        ]
    );
    assert_eq!(finished("begin end.").canvas(), None);
}

#[test]
fn drawing_adds_no_states() {
    let text =
        "begin create(1, 1, 1, 0, 0, 5, 5); cobegin repeat moveby(1, 1, 0) forever coend end.";
    assert_eq!(verdict(text), "ok");
}

const TYPIST: &str = "#include 'iodefs.pm'
    var c: char; n: integer;
    begin cobegin begin c := getChar; n := getNum end; write('.') coend; write(c, n) end.";

#[test]
fn nbread_lets_others_run_and_replays_whenever_the_input_came() {
    let (mut run, mut scheduler, mut schedule) =
        (Run::new(program(TYPIST)), Scheduler::new(1), Schedule::default());
    for (typed, printed) in [("", "."), ("x\n", "."), ("42\n", ".x42")] {
        run.provide_input(typed);
        scheduler.advance(&mut run, 2000, Some(&mut schedule)).unwrap();
        assert_eq!(run.output(), printed);
    }
    let mut replay = Run::with_input(program(TYPIST), run.input());
    replay.play(&schedule).unwrap();
    assert_eq!(transcript(&replay), ".x42");
}

#[test]
fn under_the_checker_input_may_not_have_come_yet() {
    let text = "var n: integer; begin nbread(n); assert(n = 5) end.";
    assert_eq!(report(text, "5\n").verdict.name(), "assertion");
    assert_eq!(report(TYPIST, "x 1").verdict.name(), "ok");
}

#[test]
fn each_step_is_told() {
    let text = "var box: mailbox[2] of record n: integer; c: char end; mail: mailbox[1] of string[9];
        item: record n: integer; c: char end := (7, 'x');
        begin postnote('a', 1); readnote('a'); removenote('a'); revive(3); send(box, item); send(mail, 'hi'); exit end.";
    let (mut run, mut told) = (Run::with_input(program(text), ""), Vec::new());
    while run.ending().is_none() {
        told.extend(run.step_told(Choice { process: 0, pick: 0 }).unwrap().told.iter().map(say));
    }
    insta::assert_snapshot!(told.join("\n"), @r"
    posts the note ('a', 1)
    reads the note ('a', 1)
    removes the note ('a', 1)
    revives process 3, which is not suspended
    reads item = (7, 'x')
    sends (7, 'x') to box
    sends 'hi' to mail
    ends the program
    ");
}
