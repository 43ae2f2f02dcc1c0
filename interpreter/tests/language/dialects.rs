//! The table of dialects, and how the dialect is told.

use crate::support::*;
use cobegin_interpreter::{Dialect, Folder, Options, compile, compile_in};

/// What statements print in BACI Pascal, and in Pascal-FC.
#[track_caller]
fn differs(statements: &str, baci: &str, pascal_fc: &str) {
    let text = format!(
        "var i: integer; r: real; b, c: bitset; begin i := -7; r := -1.5; {statements} end."
    );
    prints(&format!("{{$dialect pascal}} {text}"), baci);
    prints(&format!("{{$dialect pascal-fc}} {text}"), pascal_fc);
}

#[track_caller]
fn fc_prints(text: &str, expected: &str) {
    prints(&format!("{{$dialect pascal-fc}} {text}"), expected);
}

#[test]
fn default_output() {
    differs("write(i, true, false, 'x', 'ab')", "-7TRUEFALSExab", "         -7 truefalsexab");
    differs("write(i:1, 123:2, true:6, false:1, 'ab':3)", "-7123  TRUEFALSE ab", "-7123  truef ab");
    differs("write(r, 1234.5)", "-1.51234.5", "-1.5000000000000000e+000 1.2345000000000000e+003");
    differs("write(r:10, r:1)", "      -1.5-1.5", "-1.50e+000-1.5e+000");
    differs("write(2.5:1:0, 0.125:5:2, r:5:1)", "2 0.12 -1.5", "3 0.13 -1.5");
}

#[test]
fn mod_of_a_negative_number() {
    differs("write(i mod 3:1, -7 mod 3:3, i div 2:3)", "-1 -1 -3", "2  2 -3");
    let refused =
        "[RuntimeError: main, line 1: in Pascal-FC, the right side of `mod` must not be negative]";
    differs("write(9 mod i:1)", "2", refused);
}

#[test]
fn literals() {
    differs(r"write('a\tb', 'it''s')", "a\tbit's", r"a\tbit's");
    differs("write(07:1, 16#1F:3, 2#101:2, 8#17:3, 0x10:3)", "7 31 5 15 16", "7 31 5 15 16");
    fc_prints(r"begin write(010:1, 09:2, '\') end.", r"10 9\");
    prints(r"begin write('\x41\102', ord('\r'), ord('\0')) end.", "AB130");
}

#[test]
fn random_has_one_more_value_in_pascal_fc() {
    assert_eq!(outputs("begin write(random(2)) end."), ["0", "1"]);
    assert_eq!(outputs("{$dialect pascal-fc} begin write(random(-2):1) end."), ["0", "1", "2"]);
    assert_eq!(outputs("{$dialect pascal-fc} begin write(random(0):1) end."), ["0"]);
}

#[test]
fn bitsets() {
    let both = |statements, expected| differs(statements, expected, &expected.to_lowercase());
    both("b := [1, 3]; write(b, int(b):3, bits(255):9, [])", "00001010 10 1111111100000000");
    both("b := [1, 3]; c := [3, 4]; write(b + c, b * c, b - c)", "000110100000100000000010");
    both("b := [1, 3]; write(3 in b:5, 2 in b:6, i in b:6, 99 in b:6)", " TRUE FALSE FALSE FALSE");
    both(
        "b := [1]; c := [2]; write(b < b + c:5, b <= c:6, b >= c:6, b >= b:5, b <> c:5)",
        " TRUE FALSE FALSE TRUE TRUE",
    );
    fc_prints(
        "var b: bitset; begin b := [8 + random(0)] end.",
        "[RuntimeError: main, line 1: the value 8 is outside 0..7]",
    );
}

#[test]
fn a_cobegin_of_pascal_fc_runs_its_statements_in_order_and_starts_processes_at_coend() {
    let text = "{$dialect pascal-fc}
        process type Letter(c: char); begin write(c) end;
        var letters: array[1..2] of Letter; i: integer;
        begin
          cobegin
            i := 1;
            while i <= 2 do begin letters[i](chr(96 + i)); write(i:1); i := i + 1 end;
            write('.')
          coend
        end.";
    assert_eq!(outputs(text), ["12.ab", "12.ba"]);
}

#[test]
fn the_rest_of_the_grammar_of_pascal_fc() {
    fc_prints(
        "type Device = record status at offset 1: bitset; data at offset 3: char end;
         var port at 16#80, spare: Device; grid: array[1..2][1..2] of integer;
         process server provides entry one; entry two(n: integer); end;
         process server; entry two(n: integer) at 64; entry one;
         begin priority(3); accept one do null; accept two(n: integer) do grid[1, 2] := n end;
         process client; begin server.one; server.two(5) end;
         begin cobegin server; client coend; write(grid[1][2]:1) end.",
        "5",
    );
}

#[test]
fn a_guard_of_pascal_fc_means_the_resources_variable() {
    let text = "resource r; export go; var n: integer;
        guarded procedure go(n: integer) when n = 0; begin write(n:1) end; end;
        begin r.go(5) end.";
    fc_prints(text, "5");
    assert!(run_with(text, "", 0).starts_with("[Deadlock"));
}

fn guess(text: &str, file: &str) -> &'static str {
    let folder = Folder { name: file.to_owned(), ..Folder::default() };
    let compilation = compile_in(text, Options::default(), &folder);
    assert!(compilation.guessed);
    compilation.dialect.name()
}

#[test]
fn content_comes_before_the_extension() {
    let program = |declarations: &str, body: &str| {
        format!("program p; {declarations} process a; begin {body} end; begin cobegin a coend end.")
    };
    for (text, unnamed, as_pm, as_pfc) in [
        (program("", ""), "pascal", "pascal", "pascal-fc"),
        (program("", "repeat null forever"), "pascal-fc", "pascal-fc", "pascal-fc"),
        (program("var s: semaphore;", "initial(s, 1)"), "pascal-fc", "pascal-fc", "pascal-fc"),
        (program("", "write(16#FF)"), "pascal-fc", "pascal-fc", "pascal-fc"),
        (program("procedure delay; begin end;", "delay"), "pascal", "pascal", "pascal-fc"),
        (program("var s: binarysem;", ""), "pascal", "pascal", "pascal"),
        (program("var n: integer := 1;", ""), "pascal", "pascal", "pascal"),
        (program("", "write(\"x\")"), "pascal", "pascal", "pascal"),
        (program("", "sleep(1); assert(true)"), "pascal", "pascal", "pascal-fc"),
        (program("{ export, select }", "write('forever')"), "pascal", "pascal", "pascal-fc"),
        ("program p; begin write(1) end.".to_owned(), "pascal", "pascal", "pascal-fc"),
        ("int n; void main() { }".to_owned(), "c", "c", "c"),
    ] {
        let found = ["", "x.pm", "X.PFC"].map(|file| guess(&text, file));
        assert_eq!(found, [unnamed, as_pm, as_pfc], "{text}");
    }
    assert_eq!(guess("", "empty.cm"), "c");
}

#[test]
fn a_guess_never_removes_concurrency() {
    let heading = "program p; process a; begin repeat null forever end; procedure b; begin end;";
    for (cobegin, unnamed, as_pfc) in [
        ("b; b", "pascal", "pascal"),
        ("write(1); write(2)", "pascal", "pascal"),
        ("a coend; cobegin b; b", "pascal", "pascal"),
        ("a; b", "pascal", "pascal-fc"),
        ("a; write(1)", "pascal", "pascal-fc"),
        ("if true then begin a end", "pascal-fc", "pascal-fc"),
    ] {
        let text = format!("{heading} begin cobegin {cobegin} coend end.");
        assert_eq!([guess(&text, ""), guess(&text, "x.pfc")], [unnamed, as_pfc], "{cobegin}");
    }
}

#[test]
fn an_option_outranks_a_directive_which_outranks_a_guess() {
    let text = "{$dialect pascal-fc} var s: binarysem; begin end.";
    let told = |dialect| {
        let compilation = compile(text, Options { dialect, ..Options::default() });
        (compilation.dialect, compilation.guessed, compilation.program.unwrap().settings().dialect)
    };
    assert_eq!(told(None), (Dialect::PascalFc, false, Dialect::PascalFc));
    assert_eq!(told(Some(Dialect::Pascal)), (Dialect::Pascal, false, Dialect::Pascal));
}
