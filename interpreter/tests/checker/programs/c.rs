//! Programs with the statements and instructions that only C has.

use super::Writer;
use crate::support::Dice;

const PLAIN: &[&str] = &["$V = $N;", "$V = ($V + 1) % 3;", "t = $V;", "$V = t;", "", "$V;"];

const REPEATABLE: &[&str] = &[
    "if ($C) $L else $L",
    "while ($C) $A",
    "do $L while ($C);",
    "for (;;) { if ($C) break; if ($C) continue; $A }",
    "for (int k = 0; k < 2; k++) $L",
    "switch ($V) { case 0: $A case 1: $A break; default: $L }",
    "if ($C) return;",
    "if ($C && $C) abort();",
    "assert($C || $C);",
    "$V = $C ? $N : t;",
    "t = ($V = $N, $V);",
    "t = a[$V]++ % 3, a[0] %= 2, a[1] %= 2, a[2] %= 2;",
    "t = (((($V & 1) | (t ^ 1)) << 1) >> 1) % 3;",
    "int own[2] = $V; t = own[1];",
    "t = last(a, 3);",
    "while (table[t] == 0) t = $V;",
    "while (table[t] == 0) $A",
    "wait(s); $L signal(s);",
    "pass(gate);",
    "signal(gate);",
    "raise(gate);",
    "critical $L",
    "atomic { $L $A }",
];

const CLAIMS: &[&str] = &[
    "",
    "terminates;",
    "invariant(x != 2 || late[1] != $N);",
    "possible(late[0] == 1 && y == $N);",
];

pub fn generate(seed: u64) -> String {
    let conditions = &["$V == $N", "$V != $N", "x != y", "t == $N"];
    let repeatable = [PLAIN, REPEATABLE, REPEATABLE].concat();
    let statements = [&repeatable[..], &["cout << $V;", "printf(\"%d\", t);"]].concat();
    let dice = Dice::new(seed);
    let mut writer = Writer {
        dice,
        conditions,
        plain: PLAIN,
        repeatable,
        statements,
        brackets: ["{ ", " }"],
        nesting_left: 0,
    };
    let mut text = "#pragma dialect c
int x, y, a[3]; const int table[3] = {0, 1, 0}; semaphore s = 1; binarysem gate = 1;
int last(int v[], int n) { return v[n - 1]; }
void pass(semaphore &g) { wait(g); signal(g); }
void raise(semaphore &g) { signal(g); }\n"
        .to_owned();
    for number in 0..2 {
        writer.nesting_left = 2;
        let body = writer.dice.pick(&["$S $S", "$S $S $S", "while (1) { $L $L }"]);
        text += &format!("void p{number}() {{ int t; {} }}\n", writer.fill(body));
    }
    let claim = writer.dice.pick(CLAIMS);
    let main = format!("cobegin {{ p0(); p1(); }} x = 2; int late[2] = y; x = 0; {claim}");
    text + &format!("int main() {{ {} }}\n", writer.fill(&main))
}
