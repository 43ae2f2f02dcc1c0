//! Programs within the limits that try to make a small budget pay for much work or memory.

fn numbered(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(separator)
}

const HUGE: &str = "type Huge = array[1..3000000] of integer;";
const SLOW: &str =
    "function slow: boolean; var i: integer; begin for i := 1 to 90000 do ; slow := n >= 0 end;";

pub fn all() -> Vec<(&'static str, String)> {
    let mut programs = vec![
        ("a loop of huge frames", include_str!("frame-loop.pas").to_owned()),
        ("a copy of a tree of records", include_str!("record-tree.pas").to_owned()),
    ];
    programs.extend([bulk(), claims(), crowds(), choices(), texts(), aftermath()].concat());
    programs
}

/// Single instructions that move millions of cells.
fn bulk() -> Vec<(&'static str, String)> {
    let endless = |declarations: &str, body: &str| {
        format!(
            "{HUGE} var n: integer; {declarations} begin while true do begin n := n + 1; {body} end end."
        )
    };
    vec![
        ("copies of a global array", endless("a, b: Huge;", "a := b")),
        ("copies of a local array", endless("procedure p; var a, b: Huge; begin while true do a := b end;", "p")),
        ("huge arguments", endless("a: Huge; procedure p(b: Huge); begin end;", "p(a)")),
        ("huge messages", endless("procedure p; var a: Huge; m: mailbox[1] of Huge; begin repeat send(m, a); receive(m, a) forever end;", "p")),
        ("a long mailbox", endless("procedure p; var i: integer; m: mailbox[2000000] of integer; begin for i := 1 to 2000000 do send(m, i); repeat receive(m, i); send(m, i) forever end;", "p")),
        ("huge frames of tail calls", endless("resource r; procedure p; var a: Huge; begin requeue p end; end;", "r.p")),
        ("huge children", endless("procedure p; var a: Huge; begin end;", "cobegin p; p coend")),
        ("fills", "int main() { int n; while (1) { int a[15000000]; a[n] = 1; n++; } }".into()),
        ("the largest memory", "var a: array[1..15999000] of integer; n: integer; begin cobegin n := n + 1; n := n + 1 coend; assert(n = 2) end.".into()),
        ("a spin with a huge stack", "var go: boolean; procedure p; var a: array[1..7000000] of integer; begin while not go do end; begin cobegin p coend end.".into()),
        ("a huge stack that waits", format!("{{$semaphores busy}} {HUGE} var s: semaphore; n: integer; procedure p; var a: Huge; begin wait(s) end; begin cobegin p; p; while true do n := n + 1 coend end.")),
    ]
}

fn claims() -> Vec<(&'static str, String)> {
    let many = |claim: &str| claim.repeat(5000);
    vec![
        (
            "slow invariants",
            format!(
                "var n: integer; {SLOW} {} begin cobegin while true do n := n + 1 coend end.",
                many("invariant slow; ")
            ),
        ),
        (
            "slow invariants of a monitor",
            format!(
                "monitor m; var n: integer; {SLOW} {} procedure p; begin n := n + 1 end; end; begin while true do m.p end.",
                many("invariant slow; ")
            ),
        ),
        (
            "invariants with huge frames",
            format!(
                "{HUGE} var n: integer; function f: boolean; var a: Huge; begin f := n >= 0 end; {} begin cobegin while true do n := n + 1 coend end.",
                many("invariant f; ")
            ),
        ),
        (
            "an invariant beside a long loop",
            format!(
                "var n, i: integer; {SLOW} invariant slow; begin cobegin for i := 1 to 500000 do coend; assert(false) end."
            ),
        ),
        (
            "an invariant judged all along a run",
            format!(
                "var n, m: integer; {SLOW} {} begin cobegin while m < 450 do begin m := m + 1; n := 1 - n end coend; assert(false) end.",
                "invariant slow; ".repeat(8)
            ),
        ),
    ]
}

fn crowds() -> Vec<(&'static str, String)> {
    let crowd = |declarations: &str, body: &str, start: &str| {
        format!(
            "var i, n: integer; s: semaphore; {declarations} procedure p(id: integer); var k: integer; begin {body} end; begin cobegin for i := 1 to 4000 do p({start}) coend end."
        )
    };
    vec![
        ("a crowd in one queue", crowd("", "wait(s)", "i")),
        ("a crowd that signals", crowd("", "while true do begin tagged_wait(id, t); tagged_signal(t) end", "i").replace("s: semaphore;", "t: taggedsem := 1;")),
        ("a crowd that tries", crowd("", "while true do begin trying; while n <> id do ; progress end", "i")),
        ("a crowd of twins that draw", crowd("", "while true do if random(50000) > 0 then atomic n := n + 1", "0")),
        ("a crowd that spins", crowd("", "while n = 0 do k := id", "i")),
        ("a crowd at a pool", crowd("u: semaphore := 2000;", "wait(u); wait(u); signal(u); signal(u)", "0")),
        ("a recursion of cobegins", "var n: integer; procedure p(d: integer); begin if d > 0 then cobegin p(d - 1) coend else while true do cobegin n := n + 1 coend end; begin p(4000) end.".into()),
        ("many alternatives", "var c: array[1..9000] of channel of integer; i, n: integer; procedure p; var k, t: integer; begin repeat select for k := 1 to 9000 replicate c[k] ? t or timeout 1 end; n := n + 1 forever end; begin cobegin p coend end.".into()),
    ]
}

fn choices() -> Vec<(&'static str, String)> {
    let names = numbered(8000, ",", |at| format!("v{at}"));
    let stores = numbered(8000, ";", |at| format!("v{at}:=1"));
    vec![
        ("wide draws that race", "var a: array[0..129] of integer; procedure p(k: integer); begin while true do a[k] := random(100000) div 50000 end; begin cobegin p(0); p(64); p(128) coend end.".into()),
        ("wide draws of huge states", format!("{HUGE} var n: integer; procedure p; var a: Huge; begin a[1] := random(100000); n := 1; n := a[1] end; begin cobegin p; p coend end.")),
        ("wide draws of long states", "var a: array[1..100000] of integer; i, n: integer; begin for i := 1 to 100000 do a[i] := 1; cobegin while true do atomic begin n := (n + 1) mod 900; a[1] := random(20000) div 19999 end coend end.".into()),
        ("long steps side by side", "var a: array[0..19999] of integer; n: integer; procedure p(k: integer); var i: integer; begin repeat for i := 0 to 4999 do a[k + i] := 1; atomic n := (n + 1) mod 900 forever end; begin cobegin p(0); p(5000); p(10000) coend end.".into()),
        ("a race on every variable", format!("var {names}: integer; procedure p; begin {} end; begin cobegin p; p coend end.", stores.replace(";", ";swap(v0,v0);"))),
        ("thousands of delay loops", format!("procedure p; var i, t: integer; begin {} end; begin cobegin p; p coend end.", numbered(6000, ";", |at| format!("t:=random(9);for i:=1 to {} do", at % 9)).replace("t:=random(9);for i:=1 to 0 do", "for i:=1 to random(9) do"))),
        ("thousands of idle draws", format!("procedure p; var {names}: integer; begin {} end; begin p end.", numbered(8000, ";", |at| format!("v{at}:=random(9)")))),
    ]
}

fn texts() -> Vec<(&'static str, String)> {
    let long = "x".repeat(200_000);
    vec![
        ("a long text in a loop", format!("var i: integer; begin for i := 1 to 100000000 do write('{long}') end.")),
        ("a long text, then a failure", format!("var i: integer; begin for i := 1 to 100 do write('{long}'); assert(false) end.")),
        ("wide numbers", "var i: integer; begin for i := 1 to 100000000 do write(1e300:1000:1000) end.".into()),
        ("wide formats", "var i: integer; s: string[9]; begin for i := 1 to 100000000 do sprintf(s, '%.400f', 1e-300) end.".into()),
        ("long strings", format!("var i: integer; s, t: string[9]; begin for i := 1 to 100000000 do begin stringCopy(s, '{}'); stringCopy(t, s) end end.", &long[..500])),
    ]
}

/// Cheap to search, and costly to explain.
fn aftermath() -> Vec<(&'static str, String)> {
    let arrays = numbered(20_000, ",", |at| format!("a{at}"));
    vec![
        ("a long step taken again and again", format!("{HUGE} var n: integer; procedure q; var a: Huge; begin end; procedure p; var i: integer; begin repeat for i := 1 to 20 do q; swap(i, i) forever end; begin cobegin p; begin while n < 300 do atomic n := n + 1; assert(false) end coend end.")),
        ("a deadlock among many variables", format!("var {arrays}: array[1..700] of semaphore; begin cobegin wait(a1[1]); wait(a2[1]) coend end.")),
        ("a deep stack in the story", "procedure deep(d: integer; var n: integer); var i: integer; begin if d > 0 then deep(d - 1, n) else cobegin for i := 1 to 1 do while n < 9000 do n := n + 1 coend end; procedure p; var n: integer; begin deep(300000, n); assert(false) end; begin p end.".into()),
        ("a wait with many private ways", "var go: boolean; procedure p; var a: array[1..5000] of integer; i: integer; stop: boolean; begin while not stop do for i := 1 to 5000 do if go then a[i] := a[i] + 1 end; begin cobegin p coend end.".into()),
        ("sections inside sections", "var s: array[1..200000] of section; u: semaphore; procedure p(i: integer); begin if i > 200000 then wait(u) else critical(s[i]) p(i + 1) end; procedure q; var t: array[1..200000] of section; procedure r(i: integer); begin if i > 200000 then wait(u) else critical(t[i]) r(i + 1) end; begin r(1) end; begin q end.".into()),
    ]
}
