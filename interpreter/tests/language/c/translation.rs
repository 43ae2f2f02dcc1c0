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
        "begin n := 1",
    ] {
        let reason = to_c(&format!("program x;\n{line}\nend.")).unwrap_err();
        assert_eq!(say(&reason), format!("C has no way to say `{line}`"));
    }
}
