//! A Pascal program means the same once it is written in C.

use super::verdict;
use crate::examples::examples;
use crate::manual::programs_in;
use crate::support::*;
use cobegin_interpreter::to_c;
use std::fs;

#[track_caller]
fn translated(pascal: &str) -> String {
    to_c(pascal).unwrap_or_else(|reason| panic!("{}\n{pascal}", say(&reason)))
}

#[test]
fn the_examples_keep_their_verdicts() {
    for (name, pascal) in examples() {
        let c = translated(&pascal);
        assert_eq!(verdict(&c), verdict(&pascal), "{name}\n{c}");
    }
}

#[test]
fn the_manuals_concurrent_programs_print_the_same() {
    let manual = fs::read_to_string(in_repository("docs/language.md")).unwrap();
    for (pascal, output) in programs_in(&manual).into_iter().filter(|it| it.0.contains("cobegin")) {
        let c = translated(pascal);
        assert_eq!(verdict(&c), "ok", "{c}");
        if !output.is_empty() {
            prints(&c, output);
        }
    }
}

#[test]
fn sequential_pascal_keeps_its_meaning() {
    let pascal = r#"const Top = 3; Half = Top / 2; Less = -Top; Name = 'a"b\\'; Quote = '''';
        type Colour = (red, green); Index = 0..Top - 1; Row = array[Index] of integer;
          Pair = record Left: integer; counts: array[Colour, boolean] of 0..9 end;
        var r: Row := (4, 5, 6); p: Pair; i: Index; long, DEFAULT: integer; c: Colour;
        function sign(n: integer): integer;
        begin if n < 0 then SIGN := -1 else if n = 0 then sign := 0 else begin sign := 1 end end;
        function sum(n: integer): integer;
        begin sum := 0; if n > 0 then sum := n + sum(n - 1) end;
        function made: Pair; begin made.left := 8 end;
        procedure spoil(copy: Row; var real: Row); begin copy[0] := 0; real[1] := 0 end;
        begin
          spoil(R, r); p := made; p.COUNTS[green, true] := 9;
          for i := 0 to Top - 1 do write(r[i]:2);
          for c := green downto red do write(ord(c));
          repeat Long := long + 1 until not (long < 2) and odd(long);
          10: default := default - (-1); if default < 2 then goto 10;
          case long of 1, 2: write('x'); 3: begin write('y') end else write('z') end;
          if (long = 3) or (long = 4) and (default = 0) then write(1) else ;
          write(7 - (2 - 1), 12 div (2 * 3), (1 + 2) * 3, trunc(Half * 2), sqr(1 + 2), Less);
          writeln(sign(-2), sum(3), p.left, p.counts[succ(red), true], Name, Quote, chr(65))
        end."#;
    let expected = " 4 0 610y162939-3-1689a\"b\\'A\n";
    prints(pascal, expected);
    prints(&translated(pascal), expected);
}

#[track_caller]
fn both_print(pascal: &str, expected: &[&str]) {
    let pascal = format!("{{$dialect pascal}} {pascal}.");
    let c = translated(&pascal);
    assert_eq!(outputs(&pascal), expected, "{pascal}");
    assert_eq!(outputs(&c), expected, "{c}");
}

#[test]
fn the_bounds_of_a_for_are_worked_out_once() {
    let declarations = "var i: integer; n: integer := 3;
        procedure less; begin n := n - 1 end;
        function next: integer; begin n := n + 1; next := n - 3 end;";
    for rest in [
        "begin for i := 1 to n do begin n := n - 1; write(i) end end",
        "begin for i := 1 to n do begin less; write(i) end end",
        "begin for i := next to next + 1 do write(i) end",
        "begin i := 3; for i := 1 to i do write(i) end",
        "procedure show; begin write(i) end; begin for i := 1 to n do begin less; show end end",
        "procedure p(var m: integer); begin for i := 1 to n do begin m := 0; write(i) end end; begin p(n) end",
        "procedure p(var m: integer); begin for i := 1 to m do begin n := 0; write(i) end end; begin p(n) end",
        "var last_i: integer; begin for i := 3 downto n - 2 do begin less; write(4 - i + last_i) end end",
    ] {
        both_print(&format!("{declarations} {rest}"), &["123"]);
    }
    both_print(
        "var i: integer; n: integer := 2; go: semaphore;
        begin cobegin begin for i := 1 to n do begin signal(go); write(i) end end; begin wait(go); n := 0 end coend end",
        &["12"],
    );
    both_print(
        "var i, n: integer; function two: integer; begin n := n + 1; two := 2 end;
        begin cobegin for i := 1 to two do write('x') coend; write(n) end",
        &["xx1"],
    );
}

#[test]
fn a_bound_that_cannot_change_is_not_copied() {
    let pascal = "{$dialect pascal} const Top = 2; var total, i: integer;
        monitor m; var size: integer; a: array[0..9] of integer;
          procedure shift; var k: integer;
          begin for k := 1 to size do a[k - 1] := a[k]; size := sqr(size) end;
        end;
        procedure p(n: integer); var k: integer;
        begin for k := n to total + n do m.shift; for k := 1 to random(Top) do m.shift end;
        begin read(total); cobegin for i := 1 to total do p(i) coend end.";
    let c = translated(pascal);
    for head in [
        "for (k = 1; k <= size; k++)",
        "for (k = n; k <= total + n; k++)",
        "for (i = 1; i <= total; i++)",
        "for (int k = 1, last_k = random(Top); k <= last_k; k++)",
    ] {
        assert!(c.contains(head), "{head}\n{c}");
    }
}

#[test]
fn a_counter_keeps_its_type_and_stops_at_its_last_value() {
    both_print("var i: integer; begin for i := 1 to 3 do ; write(i) end", &["3"]);
    both_print("var i: integer; begin for i := 1 to 3 do ; i := i + 1; write(i) end", &["4"]);
    both_print("var b: boolean; begin for b := false to true do write(ord(b)) end", &["01"]);
    both_print("var c: 'a'..'b'; begin for c := 'a' to 'b' do write(c) end", &["ab"]);
}

#[test]
fn a_block_in_a_cobegin_stays_one_process() {
    let each = |body| {
        format!(
            "var i, k, n: integer; procedure show(x: integer); begin write(x) end;
            begin cobegin n := 1; for i := 1 to 1 do begin {body} end coend end"
        )
    };
    both_print(&each("for k := 1 to 2 do write(k)"), &["12"]);
    both_print(&each("show(n)"), &["0", "1"]);
}

#[test]
fn no_name_is_captured() {
    both_print(
        "var returned, long, long_, log: integer;
        procedure abort; begin end;
        function f: integer; begin f := 1; returned := 7 end;
        begin long := 2; long_ := 3; log := trunc(ln(1)); case 1 of 1: write(f, returned, long, long_, log) end end",
        &["17230"],
    );
}

#[test]
fn comments_keep_their_lines() {
    let pascal = "{$monitors mesa}
{ Two
  lines. }
var n: integer; (* beside *)
begin
  while
    //<< test
    n < 1
    //>>
  do n := n + 1;

  repeat
    //<< body
    //>>
  until true
end.";
    let c = "#pragma monitors mesa
// Two
// lines.
int n; // beside

int main() {
  while (
    //<< test
    n < 1
    //>>
  ) n = n + 1;

  do {
    //<< body
    //>>
  } while (!true);
}
";
    assert_eq!(translated(pascal), c);
}

#[test]
fn what_c_cannot_say_is_refused_by_its_line() {
    for line in [
        "procedure a; procedure b; begin end; begin end; begin",
        "procedure a(x: array[1..2] of char); begin end; begin",
        "begin case 1 of 1..2: end",
        "begin write(1.5:4:1)",
        "begin readln",
        "function f: integer; begin f := 1 end; begin write(sqr(f))",
        "begin write(sqr(random(3)))",
        "var n: integer; begin cobegin n := 2; write(sqr(n)) coend",
        "var b: boolean; begin cobegin for b := false to true do null coend",
        "begin n := 1",
    ] {
        let reason = to_c(&format!("program x;\n{line}\nend.")).unwrap_err();
        assert_eq!(say(&reason), format!("C has no way to say `{line}`"));
    }
}
