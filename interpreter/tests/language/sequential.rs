//! Pascal-S without processes.

use crate::support::*;

/// What `writeln` makes of these items.
#[track_caller]
fn writes(items: &str, expected: &str) {
    prints(&format!("begin write({items}) end."), expected);
}

/// The same whether the compiler folds the expression, or the machine works it out from `x`.
#[track_caller]
fn gives(ty: &str, x: &str, expression: &str, expected: &str) {
    prints(&format!("const x = {x}; begin write({expression}) end."), expected);
    prints(&format!("var x: {ty} := {x}; begin write({expression}) end."), expected);
}

#[test]
fn literals() {
    writes(
        "12, ' ', 0x1F, ' ', 017, ' ', -2147483648, ' ', maxint",
        "12 31 15 -2147483648 2147483647",
    );
    writes("1.5, ' ', 2e3, ' ', 25E-1, ' ', 1e20", "1.5 2000.0 2.5 1e20");
    writes(r#"'it''s', "a ""b""", '\t\n\\\'', 'é', '', '\d'"#, "it'sa \"b\"\t\n\\'é\\d");
    writes("'‘kept’，'", "‘kept’，");
}

#[test]
fn integer_arithmetic() {
    gives(
        "integer",
        "7",
        "2 + x * 3 - 4 - 1, ' ', (2 + x) * 3, ' ', -x + 1, ' ', x / 2",
        "18 27 -6 3.5",
    );
    gives("integer", "-7", "x div 2, x mod 3, 7 div (x + 5), 9 mod x", "-3-1-32");
    gives(
        "integer",
        "-3",
        "abs(x), sqr(x), odd(x), odd(x + 1), succ(x), pred(x)",
        "39TRUEFALSE-2-4",
    );
}

#[test]
fn real_arithmetic() {
    gives(
        "real",
        "2.5",
        "x + 1, ' ', 1 - x, ' ', x * x, ' ', 5 / x, ' ', -x",
        "3.5 -1.5 6.25 2.0 -2.5",
    );
    gives(
        "real",
        "-2.5",
        "trunc(x), round(x), round(-x), ' ', abs(x), ' ', sqr(x)",
        "-2-33 2.5 6.25",
    );
    gives(
        "real",
        "1",
        "sin(x):7:4, cos(x):7:4, 4 * arctan(x):7:4, exp(x):7:4, ln(2 * x):7:4, sqrt(2 * x):7:4",
        " 0.8415 0.5403 3.1416 2.7183 0.6931 1.4142",
    );
}

#[test]
fn comparisons() {
    let all = "x = 2, x <> 2, x < 2, x <= 2, x > 2, x >= 2";
    gives("integer", "2", all, "TRUEFALSEFALSETRUEFALSETRUE");
    gives("real", "-1.5", all, "FALSETRUETRUETRUEFALSEFALSE");
    gives("char", "'b'", "x > 'a', ord(x), chr(ord(x) + 1), pred(x)", "TRUE98ca");
    gives(
        "boolean",
        "true",
        "false < x, not x, x and false, false or x, ord(x)",
        "TRUEFALSEFALSETRUE1",
    );
}

#[test]
fn and_and_or_stop_early() {
    prints(
        "function noisy(b: boolean): boolean; begin write(ord(b)); noisy := b end;
         var n: integer := 2;
         begin
           writeln(noisy(false) and noisy(true), ' ', noisy(true) or noisy(false));
           writeln(noisy(false) and noisy(true) or noisy(true) and noisy(false));
           if n and not (n - 2) then write('integers are conditions')
         end.",
        "0FALSE 1TRUE\n010FALSE\nintegers are conditions",
    );
}

#[test]
fn field_widths() {
    writes("42:5, 12345:2, 'a':3, 'é!':3, true:6, 1:-3", "   4212345  a é!  TRUE1");
    writes("3.14159:8:2, 2.75:1:0, -0.5:6, 1 / 3:0:3", "    3.143  -0.50.333");
}

#[test]
fn variables_start_at_zero_or_at_their_initialiser() {
    prints(
        "type Pair = record n: integer; c: char end;
         var i: integer; b: boolean; x: real; e: (first, second);
             one, two: integer := 7;
             all: array[1..2, 1..2] of integer := one + 1;
             grid, twin: array[1..2] of array[1..2] of real := ((1, two), 0.5);
             pairs: array[boolean] of Pair := ((1, 'a'), (2, 'b'));
         procedure fresh;
         var n: integer; list, same: array[1..3] of char := 'z'; m: integer = two * 2;
         begin write(' ', n, list[3], same[1], m); n := 5; m := 5 end;
         begin
           writeln(i, b, x, e, one, two, all[2, 2]);
           writeln(grid[1][2], ' ', twin[1, 2], ' ', twin[2, 1], ' ', pairs[true].n, pairs[false].c);
           fresh; fresh
         end.",
        "0FALSE0.0first778\n7.0 7.0 0.5 2a\n 0zz14 0zz14",
    );
}

#[test]
fn arrays_and_records_are_values() {
    prints(
        "const Last = 2 * 2 - 1;
         type Row = array[-1..Last] of integer;
              Table = record name: char; rows: packed array['a'..'c'] of Row end;
         var t, u: Table; c: char := 'b'; i: integer := -1;
         function bumped(r: Row): Row; begin r[Last] := r[Last] + 1; bumped := r; bumped[0] := 9 end;
         begin
           t.rows[c][i] := 4; t.rows[c, Last] := 5;
           u := t; t.rows[c, i] := 0;
           u.rows['c'] := bumped(u.rows[c]);
           write(u.rows['b', -1], u.rows[c, 3], u.rows['c', 3], u.rows['c', 0], t.rows[c, i])
         end.",
        "45690",
    );
}

#[test]
fn enumerations_and_ranges() {
    prints(
        "type Day = (Mon, Tue, Wed); Digit = 0..9;
         var hours: array[Day] of Digit; d: Day; early: Mon..Tue;
         begin
           for d := Mon to Wed do hours[d] := ord(d) + 7;
           early := pred(Wed);
           write(early, ' ', succ(early), ' ', hours[early] + 10, ' ', early < Wed)
         end.",
        "Tue Wed 18 TRUE",
    );
}

#[test]
fn branches() {
    prints(
        "var i: integer;
         begin
           for i := -1 to 6 do
             case i of
               -1: write('m');
               0, 2: write('e');
               3..4, 1: if i = 3 then write('3') else if i = 4 then write('4') else write('o');
               5: ;
               else write('?'); write('!')
             end;
           case 'x' of 'a': null otherwise write(' other') end;
           if true then if false then write('inner') else write(' nearest')
         end.",
        "meoe34?! other nearest",
    );
}

#[test]
fn loops() {
    prints(
        "var i, n: integer; c: char; digit: 1..3;
         begin
           while n < 3 do n := n + 1;
           repeat write(n); n := n - 1 until true;
           for i := 1 to n do begin n := 9; write(i) end;
           for c := 'c' downto 'a' do write(c);
           for i := 2 to 1 do write('never');
           for digit := 1 to 0 do write('never');
           for digit := 2 to 3 do write(digit);
           for i := maxint - 1 to maxint do write('x')
         end.",
        "312cba23xx",
    );
}

#[test]
fn labels() {
    prints(
        "label 10; var i, n: integer;
         begin
           10: n := n + 1;
           if n < 3 then goto 10;
           for i := 1 to 9 do repeat if i = n then goto found until true;
           write('missed');
           found: write(i)
         end.",
        "3",
    );
}

#[test]
fn value_and_var_parameters() {
    prints(
        "type Pair = record a, b: integer end;
         var n: integer := 1; list: array[1..2] of Pair;
         procedure add(var sum: integer; by: integer); begin sum := sum + by; by := 0 end;
         procedure pass(var p: Pair; x: real); begin add(p.b, trunc(x)); add(p.b, p.b) end;
         procedure alias(var x, y: integer); begin x := 5; y := y + 1 end;
         begin add(n, n); pass(list[n], n); alias(n, n); write(list[2].b, n) end.",
        "46",
    );
}

#[test]
fn nested_routines_see_the_right_activation() {
    prints(
        "function outer(depth: integer; var log: integer): integer;
         var mine: integer;
           procedure note; begin log := log * 10 + mine end;
           procedure middle(again: boolean);
             procedure inner; begin note; outer := mine end;
           begin if again then middle(false) else inner end;
         begin
           mine := depth;
           if depth < 3 then write(outer(depth + 1, log));
           middle(true)
         end;
         var log: integer;
         begin write(outer(1, log), ' ', log) end.",
        "321 321",
    );
}

#[test]
fn recursion_and_forward() {
    prints(
        "function isOdd(n: integer): boolean; forward;
         function isEven(n: integer): boolean; begin isEven := (n = 0) or isOdd(n - 1) end;
         function isOdd; begin isOdd := (n > 0) and isEven(n - 1) end;
         function fib(n: integer): integer;
         begin if n < 2 then fib := n else fib := fib(n - 1) + fib(n - 2) end;
         begin write(isEven(10001), fib(15)) end.",
        "FALSE610",
    );
}

#[test]
fn reading() {
    let text = "var n: integer; x: real; b: boolean; c: char;
        begin
          read(n, x); readln(b); write(n, ' ', x, ' ', b, '|');
          while not eof do begin
            while not eoln do begin read(c); write(c, '.') end;
            readln; write('|')
          end
        end.";
    assert_eq!(run_with(text, " -4\n2.5 True skipped\r\nab\r\n\né", 0), "-4 2.5 TRUE|a.b.||é.|");
}

#[test]
fn the_forms_that_a_file_takes() {
    let text = "\u{feff}const Early = 1;\r PROGRAM Old(input, output);\r\n\
        VAR счёт, 计数: Integer; (* one } { two *) // three\r\
        BEGIN СЧЁТ := Early;; 计数 ：= 2； WriteLn(счёт,\u{a0}计数); END.\u{1a}";
    prints(text, "12\n");
}

#[test]
fn every_word_that_is_not_reserved_can_be_a_name() {
    let contextual = "monitor resource export guarded requeue region when shared process provides \
        entry accept select pri timeout terminate replicate forever daemon inbox mailbox channel \
        lossy label goto forward otherwise packed return fork it cases";
    let words = cobegin_interpreter::builtin_names().chain(contextual.split(' '));
    for word in words.filter(|word| !["write", "char"].contains(word)) {
        prints(&format!("var a: char; {word}: char; begin {word} := 'v'; write({word}) end."), "v");
        if word != "forever" {
            let text = format!(
                "procedure {word}; begin write('p') end;
                 begin {word}; repeat {word}; goto 1; {word} forever; 1: cobegin {word} coend end."
            );
            let takes_forever_as_its_operand =
                ["goto", "region", "requeue", "accept", "invariant", "possible"].contains(&word);
            if !takes_forever_as_its_operand {
                prints(&text, "ppp");
            }
        }
    }
}
