//! Random programs written twice, in Pascal and in Promela.
//!
//! A Promela statement is indivisible, so each twin loads a shared variable into a local first. The
//! twin's semaphores are arrays of waiters written out in full, and owe nothing to the machine's.

use crate::support::Dice;

pub struct Twins {
    pub pascal: String,
    pub promela: String,
    /// It has `terminates`. The twin has no progress label, so any fair cycle in it is an error.
    pub must_end: bool,
}

/// `$S` is another statement, `$V` and `$W` variables, `$N` a number and `$M` a semaphore.
const STATEMENTS: &[(&str, &str)] = &[
    ("$V := $N", "$V = $N"),
    ("$V := ($W + 1) mod 3", "r = $W; $V = (r + 1) % 3; r = 0"),
    ("t := $V", "t = $V"),
    ("$V := t", "$V = t"),
    ("if $V = $N then $S", "if :: $V == $N -> $S :: else -> skip fi"),
    ("if x < y then $S", "r = x; if :: r < y -> r = 0; $S :: else -> r = 0 fi"),
    ("assert(($V <> 2) or (t <> $N))", "assert($V != 2 || t != $N)"),
    ("while $V = 2 do", "do :: $V == 2 -> skip :: else -> break od; skip"),
    ("t := random(3)", "if :: t = 0 :: t = 1 :: t = 2 fi"),
    ("atomic $V := (x + y + 1) mod 3", "$V = (x + y + 1) % 3"),
    ("swap(t, $V)", "d_step { r = t; t = $V; $V = r; r = 0 }"),
    ("critical $V := $N", "atomic { inside++; assert(inside == 1) }; $V = $N; inside--"),
    ("begin wait(s[$M]); $S; signal(s[$M]) end", "take($M); $S; give($M)"),
    ("begin wait(s[$M]); $S; signal(s[$M]) end", "take($M); $S; give($M)"),
    ("begin wait(s[0]); signal(s[1]) end", "take(0); give(1)"),
    ("begin wait(s[1]); signal(s[0]) end", "take(1); give(0)"),
    (
        "begin while test_and_set(lock) do ; $S; lock := false end",
        "do :: d_step { r = lock; lock = 1 }; if :: r -> r = 0 :: else -> break fi od; skip; $S; lock = 0",
    ),
    ("begin send(box, $N); $S; receive(box, t) end", "post($N); $S; box ? t"),
];

const BUSY: &str = "inline take(m) { atomic { s[m] > 0 -> s[m]-- } }\ninline give(m) { s[m]++ }";

/// `place` holds each process's place in the queue of each semaphore, from 1, or 0.
const QUEUED: &str = "byte place[10], queued[2], k;
inline take(m) {
  d_step { if :: s[m] > 0 -> s[m]-- :: else -> queued[m]++; place[5 * m + _pid] = TICKET(m) fi };
  place[5 * m + _pid] == 0
}
inline wake(m, who) {
  place[5 * m + who] == 1 -> place[5 * m + who] = 0; queued[m]--;
  for (k : 1 .. 4) { if :: place[5 * m + k] > 1 -> place[5 * m + k]-- :: else fi }; k = 0
}
inline give(m) {
  atomic { if :: queued[m] == 0 -> s[m]++ :: wake(m, 1) :: wake(m, 2) :: wake(m, 3) :: wake(m, 4) fi }
}";

pub fn generate(seed: u64) -> Twins {
    let mut dice = Dice::new(seed);
    let (kind, units, must_end) =
        (dice.pick(&["fifo", "weak", "busy"]), 1 + dice.below(2), dice.one_in(3));
    let semaphores = match kind {
        "busy" => BUSY.to_owned(),
        "weak" => format!("#define TICKET(m) 1\n{QUEUED}"),
        _ => format!("#define TICKET(m) queued[m]\n{QUEUED}"),
    };
    let mut pascal = format!(
        "{{$semaphores {kind}}}\nvar x, y: integer; lock: boolean; s: array[0..1] of semaphore := {units}; box: mailbox[9] of integer;\n{}\n",
        if must_end { "terminates;" } else { "" }
    );
    let mut promela = format!(
        "byte x, y, inside, s[2] = {units}; bit lock; chan box = [9] of {{ byte }};\ninline post(n) {{ box ! n }}\n{semaphores}\n"
    );
    let mut started = Vec::new();
    for number in 0..2 + dice.below(2) {
        if number > 0 && dice.one_in(4) {
            started.extend(started.last().copied());
            continue;
        }
        let (ours, theirs): (Vec<_>, Vec<_>) =
            (0..1 + dice.below(3)).map(|_| statement(&mut dice, 2)).unzip();
        let (ours, theirs) = (ours.join(";\n  "), theirs.join(";\n  "));
        let (ours, theirs) = match !must_end && dice.one_in(3) {
            true => (
                format!("while true do begin {ours} end"),
                format!("do :: skip; {theirs}; skip od"),
            ),
            false => (ours, theirs),
        };
        pascal += &format!("procedure p{number}; var t: integer;\nbegin\n  {ours}\nend;\n");
        promela += &format!("proctype p{number}() {{ byte t, r;\n  {theirs}\n}}\n");
        started.push(number);
    }
    let last = dice.below(9);
    let calls =
        |form: fn(&usize) -> String| started.iter().map(form).collect::<Vec<_>>().join("; ");
    pascal += &format!(
        "begin cobegin {} coend; assert(3 * x + y <> {last}) end.\n",
        calls(|number| format!("p{number}"))
    );
    promela += &format!(
        "init {{ atomic {{ {} }}; _nr_pr == 1; assert(3 * x + y != {last}) }}\n",
        calls(|number| format!("run p{number}()"))
    );
    Twins { pascal, promela, must_end }
}

fn statement(dice: &mut Dice, depth: usize) -> (String, String) {
    let (ours, theirs) = dice.pick(STATEMENTS);
    if depth == 0 && ours.contains("$S") {
        return statement(dice, depth);
    }
    let (mut ours, mut theirs) = (format!("begin {ours} end"), theirs.to_owned());
    for (hole, choices) in [
        ("$V", &["x", "y"][..]),
        ("$W", &["x", "y"]),
        ("$N", &["0", "1", "2"]),
        ("$M", &["0", "1"]),
    ] {
        let choice = dice.pick(choices);
        (ours, theirs) = (ours.replace(hole, choice), theirs.replace(hole, choice));
    }
    if ours.contains("$S") {
        let inner = statement(dice, depth - 1);
        (ours, theirs) = (ours.replace("$S", &inner.0), theirs.replace("$S", &inner.1));
    }
    (ours, theirs)
}
