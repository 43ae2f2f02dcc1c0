//! Pascal programs over every mechanism. Each uses only a few, since some reductions are
//! switched off by the mere presence of a mechanism.

use super::{Rewrite, Writer};
use crate::support::Dice;

struct Mechanism {
    declarations: &'static str,
    statements: &'static [&'static str],
    /// Statements that would make the states endless inside a loop.
    once: &'static [&'static str],
    /// A process that goes with it.
    companion: &'static str,
}

const PLAIN: Mechanism = Mechanism { declarations: "", statements: &[], once: &[], companion: "" };

const ALWAYS: &[&str] = &[
    "$V := $N",
    "$V := $N",
    "$V := ($V + 1) mod 3",
    "t := $V",
    "$V := t",
    "null",
    "if $C then $S",
    "if $C then $S else $S",
];

const MECHANISMS: &[Mechanism] = &[
    Mechanism { statements: &["assert($C)", "assert((x <> 2) or (y <> $N))", "t := 2 div ($V - 2) * 0"], ..PLAIN },
    WAITS,
    WAITS,
    WAITS,
    Mechanism {
        statements: &[
            "case $V of 0: $S; 1: end",
            "case t of 0..1: $S else $S end",
            "for i := 1 downto 0 do $A",
            "t := abs(-sqr($V) * 2 - ord(not odd(t))) mod 3",
            "t := ord(($V < t) or ($V >= t) and (t <= 1))",
            "t := trunc(abs(-sqr(sin($V) + cos(t)))) mod 3",
            "if sqrt(exp($V)) > ln(2 + arctan(t)) then t := round($V / 2)",
            "if t in [$V, 1] + [0] - [2] * [t] then $A",
            "if [$V] <= [0, t] then $A",
            "begin create(1, 1, 1, $V, 0, 9, 9); moveto(1, t, 0); moveby(1, 1, 1); changecolor(1, 2); makevisible(1, 1) end",
        ],
        ..PLAIN
    },
    Mechanism {
        statements: &["atomic if not eoln then read($V)", "readln", "if eof then $S", "begin nbread(t); t := abs(t) mod 3 end"],
        ..PLAIN
    },
    Mechanism {
        declarations: "type Couple = record left, right: 0..2 end; var pair: Couple; pairs: mailbox[1] of Couple; spare: array[0..1] of Couple;
procedure turn(var it: Couple); var old: Couple; begin old := it; it.left := old.right; it.right := (old.left + 1) mod 3 end;",
        statements: &["turn(pair)", "pair.right := $V", "t := pair.left", "send(pairs, pair)", "receive(pairs, spare[t mod 2])"],
        ..PLAIN
    },
    Mechanism {
        declarations: "var post: array[0..1] of mailbox[1] of integer;",
        statements: &[
            "select when random(2) = 1 => send(post[0], 1); $A else $A end",
            "begin t := random(2); select when t = 1 => timeout 1; $A or receive(post[0], any) end end",
            "select for i := 0 to random(2) replicate receive(post[i], $V) else $A end",
            "send(post[1], $N)",
        ],
        ..PLAIN
    },
    Mechanism { once: &["write($V)", "write('a')", "write(t, 'b')"], ..PLAIN },
    Mechanism { statements: &["critical $S", "critical begin end"], ..PLAIN },
    Mechanism {
        declarations: "var room: section := 2;",
        statements: &["critical(room) $S", "critical(room, $V) begin end"],
        ..PLAIN
    },
    Mechanism { statements: &["critical t := inside mod 3"], ..PLAIN },
    Mechanism { statements: &["noncritical", "begin trying; $S; progress end", "begin noncritical; $S; progress end"], ..PLAIN },
    Mechanism { statements: &["atomic begin $S; $S end", "atomic begin x := 2; $S; x := 0 end", "atomic y := x", "atomic begin t := random(2); t := random(2); $S end", "begin disable_interrupts; $S; enable_interrupts end"], ..PLAIN },
    Mechanism {
        declarations: "var lock: boolean;",
        statements: &[
            "begin «while¦test_and_set(lock)¦»; $S; lock := false end",
            "swap(t, x)",
            "if compare_and_swap(y, $N, $N) then $S",
            "t := fetch_and_add(x, 0)",
        ],
        ..PLAIN
    },
    Mechanism {
        declarations: "var a: array[0..2] of integer;\nprocedure bump(var n: integer); begin n := (n + 1) mod 3 end;",
        statements: &["a[$V] := $N", "t := a[$V]", "bump($V)", "bump(a[$N])"],
        ..PLAIN
    },
    Mechanism { statements: &["t := random(2)", "$V := random(3)", "sleep(1)"], ..PLAIN },
    Mechanism { once: &["begin sleep(1); t := clock mod 2 end"], ..PLAIN },
    Mechanism { statements: &["cobegin $V := $N; t := $V coend", "cobegin $S coend"], ..PLAIN },
    Mechanism {
        declarations: "procedure idle(n: integer); var i: integer; begin for i := 1 to n do end;",
        statements: &["idle(random(3))", "sleep(random(2))", "begin t := random(3); idle(t) end"],
        ..PLAIN
    },
    SEMAPHORES,
    SEMAPHORES,
    Mechanism {
        declarations: "var key: semaphore := 1; cell: shared integer; monitor door; procedure pass; begin end; end;",
        statements: &[
            "begin wait(key); signal(key); door.pass; region cell do null end",
            "atomic begin x := 2; wait(key); signal(key); x := 0 end",
            "atomic begin x := 2; door.pass; x := 0 end",
            "atomic begin x := 2; region cell do null; x := 0 end",
            "atomic y := x",
        ],
        ..PLAIN
    },
    Mechanism {
        declarations: "var m: semaphore := 1;",
        statements: &["begin wait(m); $S; signal(m) end", "begin noncritical; wait(m); critical $S; signal(m) end"],
        ..PLAIN
    },
    Mechanism {
        declarations: "var fork: array[0..2] of semaphore := 1; seats: semaphore := 2; table: section := 2;",
        statements: &[
            "begin wait(seats); wait(fork[2]); $S; signal(fork[2]); signal(seats) end",
            "begin wait(fork[0]); $S; wait(fork[1]); signal(fork[0]); signal(fork[1]) end",
            "begin wait(fork[1]); wait(fork[0]); critical $S; signal(fork[0], fork[1]) end",
            "begin t := random(2); wait(fork[t]); critical(table) wait(seats); signal(seats); signal(fork[t]) end",
            "begin wait(seats); critical(table) $S; signal(seats) end",
        ],
        ..PLAIN
    },
    Mechanism {
        declarations: "var bin: binarysem := 1;",
        statements: &["begin wait(bin); $S; signal(bin) end", "begin wait(bin); critical $S; signal(bin) end", "wait(bin)", "signal(bin)"],
        ..PLAIN
    },
    Mechanism {
        declarations: "var f, g: semaphore := 1;",
        statements: &["begin wait(f, g); $S; signal(f, g) end", "begin wait(f); $S; signal(f) end", "t := g mod 3", "initialsem(g, 1)", "if f > 0 then begin wait(f); $S; signal(f) end"],
        ..PLAIN
    },
    Mechanism {
        declarations: "var tagged: taggedsem := 2;",
        statements: &["begin tagged_wait($N, tagged); $S; tagged_signal(tagged) end", "tagged_wait(t, tagged)", "tagged_signal(tagged)", "initialsem(tagged, 1)"],
        ..PLAIN
    },
    MONITOR,
    MONITOR,
    Mechanism {
        declarations: "var r: shared record n: integer end;",
        statements: &["region r do n := (n + 1) mod 3", "region r when n = $N do $V := n", "region r when n <> $N do n := $N"],
        ..PLAIN
    },
    Mechanism {
        declarations: "resource gate; var open: integer;
  guarded procedure pass when open > 0; begin open := open - 1 end;
  procedure lift; begin open := (open + 1) mod 3 end;
  procedure both; begin open := (open + 1) mod 2; requeue pass end;
end;",
        statements: &["gate.pass", "gate.lift", "gate.lift", "gate.both"],
        ..PLAIN
    },
    Mechanism {
        declarations: "var box: mailbox[1] of integer lossy 1; pipe: mailbox[2] of integer;",
        statements: &["send(box, $N)", "receive(box, t)", "send(pipe, $V)", "receive(pipe, $V)", "select pipe ? t else $S end"],
        ..PLAIN
    },
    Mechanism {
        declarations: "var c, d: channel of integer;",
        statements: &["c ! $N", "c ? t", "select c ? t or d ! $N end", "select d ? $V or timeout 1 end", "pri select c ! 1 or d ? t else $S end"],
        ..PLAIN
    },
    Mechanism {
        declarations: "process server; entry put(n: integer); entry get(var n: integer); var kept: integer;
begin repeat select accept put(n: integer) do kept := n or when kept > 0 => accept get(var n: integer) do n := kept or terminate end forever end;",
        statements: &["server.put($N)", "server.get(t)", "server.get($V)"],
        companion: "server",
        ..PLAIN
    },
    Mechanism {
        declarations: "daemon process clerk; inbox[1] of integer; var n: integer; me: processid; begin me := self; repeat receive(any, n); y := n forever end;",
        statements: &["send(clerk, $N)"],
        companion: "clerk",
        ..PLAIN
    },
    Mechanism {
        declarations: "var work: binarysem;",
        statements: &["signal(work)"],
        companion: "daemon while true do begin wait(work); x := (x + 1) mod 3 end",
        ..PLAIN
    },
    Mechanism {
        statements: &["suspend", "revive($N)", "revive(which_proc mod 2 + 1)", "$V := which_proc mod 3", "atomic begin x := 2; suspend; x := 0 end"],
        ..PLAIN
    },
    Mechanism { statements: &["if $C then exit"], ..PLAIN },
    Mechanism {
        statements: &["begin postnote('a', $N); $S; removenote('a', $V) end", "readnote('a', t)", "removenote('a', t=)"],
        once: &["postnote('a', $V)"],
        ..PLAIN
    },
    Mechanism {
        declarations: "var text: string[9]; procedure pause(ticks: integer); var k: integer; begin for k := 1 to ticks do end;",
        statements: &["sprintf(text, '%d', $V)", "t := sscanf(text, '%d', $V)", "begin sprintf(text, 'a%d', t); t := stringLength(text) + stringCompare(text, text) end", "pause(random(3))", "begin t := random(3); «while¦t > 0¦t := t - 1» end", "for t := 0 to random(3) do"],
        ..PLAIN
    },
];

const WAITS: Mechanism = Mechanism {
    statements: &[
        "«while¦$C¦»",
        "«repeat¦t := $V¦t <> $N»",
        "«while¦$C¦$A»",
        "«while¦$C¦$L»",
        "«repeat¦$L¦$C»",
        "«repeat¦$L; t := $V¦t = $N»",
    ],
    ..PLAIN
};

const SEMAPHORES: Mechanism = Mechanism {
    declarations: "var s: semaphore := 1; u: semaphore := 2; e: semaphore;",
    statements: &[
        "begin wait(s); $S; signal(s) end",
        "begin wait(u); $S; signal(u) end",
        "begin wait(u); wait(s); $S; signal(u); signal(s) end",
        "begin wait(s); signal(e) end",
        "begin wait(e); signal(s) end",
    ],
    once: &["wait(s)", "signal(s)", "wait(e)", "signal(e)"],
    companion: "",
};

const MONITOR: Mechanism = Mechanism {
    declarations: "monitor slot; var count: integer; filled, emptied: condition;
  invariant count < 3;
  procedure put; begin if count > 0 then waitc(emptied); count := count + 1; signalc(filled) end;
  procedure take; begin while count = 0 do waitc(filled, x); count := count - 1; signalc(emptied) end;
  procedure flush; begin count := 0; broadcast(emptied) end;
  function idle: boolean; begin idle := empty(filled) end;
  procedure poke; begin critical signalc(filled) end;
  procedure touch; begin y := count end;
end;",
    statements: &["slot.put", "slot.put", "slot.take", "slot.flush", "if slot.idle then $S", "slot.touch", "slot.poke"],
    ..PLAIN
};

const CLAIMS: &[&str] = &[
    "invariant (x <> 2) or (y <> $N);",
    "possible (x = $N) and (y = $N);",
    "terminates;",
    "terminates;",
];

/// A process with a jump in it, as it is written for every rewrite.
const JUMPER: &str = "procedure jumper; var k: integer; begin again: k := k + 1; if k < 2 then goto again; while k = 0 do end;\n";

pub fn generate(seed: u64, rewrite: Rewrite) -> String {
    let mut writer = Writer {
        dice: Dice::new(seed),
        conditions: &["$V = $N", "$V <> $N", "x <> y", "t = $N"],
        plain: &ALWAYS[..6],
        repeatable: Vec::new(),
        statements: Vec::new(),
        brackets: ["«do¦", "»"],
        nesting_left: 0,
    };
    let mut chosen: Vec<&Mechanism> = Vec::new();
    for _ in 0..2 + writer.dice.below(3) {
        let mechanism = &MECHANISMS[writer.dice.below(MECHANISMS.len())];
        if chosen.iter().all(|it| {
            mechanism.declarations.is_empty() || it.declarations != mechanism.declarations
        }) {
            chosen.push(mechanism);
        }
    }
    let (semaphores, monitors) = (
        writer.dice.pick(&["fifo", "weak", "busy"]),
        writer.dice.pick(&["hoare", "hansen", "mesa"]),
    );
    let nests = chosen.iter().flat_map(|it| it.statements).any(|it| it.starts_with("cobegin"));
    let (dialect, word) = if writer.dice.one_in(12) && !nests {
        ("pascal-fc", "process")
    } else {
        ("pascal", "procedure")
    };
    let mut text = format!(
        "{{$dialect {dialect}}} {{$semaphores {semaphores}}} {{$monitors {monitors}}}\nvar x, y: integer;\n{}",
        rewrite.globals()
    );
    text.extend(
        chosen
            .iter()
            .filter(|it| !it.declarations.is_empty())
            .map(|it| format!("{}\n", it.declarations)),
    );
    let mut setup = String::new();
    if writer.dice.one_in(2) {
        let claim = writer.dice.pick(CLAIMS);
        let place = if writer.dice.one_in(4) { &mut setup } else { &mut text };
        *place += &(writer.fill(claim) + "\n");
    }
    if writer.dice.one_in(20) {
        (text, setup) = (text + JUMPER, setup + "jumper; ");
    }
    let mut started: Vec<String> =
        chosen.iter().map(|it| it.companion.to_owned()).filter(|it| !it.is_empty()).collect();
    let (count, endless) =
        (2 + usize::from(started.is_empty() && writer.dice.one_in(2)), writer.dice.one_in(3));
    let contends = writer.dice.one_in(4);
    let repeatable: Vec<_> = chosen.iter().flat_map(|it| it.statements).copied().collect();
    let once: Vec<_> = chosen.iter().flat_map(|it| it.once).copied().collect();
    writer.repeatable = [ALWAYS, &repeatable, &repeatable].concat();
    writer.statements = [&writer.repeatable[..], &once, &once].concat();
    for number in 0..count {
        if number > 0 && writer.dice.one_in(3) {
            started.extend(started.last().cloned());
            continue;
        }
        let (head, kind, tail) = match writer.dice.below(4) {
            0 if !contends => ("for lap := 1 to 2 do begin ", "$S", " end"),
            _ if contends || endless => ("«forever¦", "$L", "»"),
            _ => ("", "$S", ""),
        };
        writer.nesting_left = 2;
        let mut body: Vec<_> =
            (0..1 + writer.dice.below(5 - count)).map(|_| writer.fill(kind)).collect();
        if contends {
            body.insert(0, writer.dice.pick(&["noncritical", "trying"]).to_owned());
            body.insert(2 + writer.dice.below(body.len() - 1), "progress".to_owned());
        }
        let body = format!("{head}{}{tail}", body.join(";\n  "));
        text += &rewrite.process(word, &format!("p{number}"), &body);
        started.push(format!("p{number}"));
    }
    let again = if !endless && writer.dice.one_in(6) { "cobegin p0; y := 1 coend; " } else { "" };
    let again = if chosen.iter().all(|it| it.companion.is_empty()) { again } else { "" };
    text + &format!(
        "begin {setup}cobegin {} coend; {again}writeln(x, y) end.\n",
        started.join("; ")
    )
}
