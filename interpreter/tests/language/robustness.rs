//! The limits, and input that is huge or mangled. None of it may panic, hang or overflow the stack.

use crate::examples::examples;
use crate::support::*;
use cobegin_interpreter::{Options, Run, Scheduler, compile, limits};

/// With no more stack than WebAssembly has.
pub fn as_in_the_browser(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(1 << 20).spawn(work).unwrap().join().unwrap();
}

/// Does what the playground would with the text, and gives the id of the first error.
fn exercise(text: &str, steps: u32) -> Option<String> {
    exercise_with(text, Options::default(), steps)
}

pub fn exercise_with(text: &str, options: Options, steps: u32) -> Option<String> {
    let compilation = compile(text, options);
    for diagnostic in &compilation.diagnostics {
        assert!(text.get(diagnostic.span.range()).is_some(), "{diagnostic:?}");
    }
    let Some(program) = compilation.program else {
        let mut errors = compilation.diagnostics.iter();
        let first = errors.find(|it| it.severity == cobegin_interpreter::Severity::Error);
        return Some(first.unwrap().message.id.to_string());
    };
    program.listing();
    let (mut run, mut scheduler) = (Run::with_input(program, "1 2 3\n"), Scheduler::new(1));
    for _ in 0..steps {
        let Some(choice) = scheduler.next(&run) else { break };
        run.option_label(choice.process, choice.pick);
        run.step_told(choice).unwrap();
    }
    run.snapshot().processes.iter().for_each(|process| _ = run.frames(process.id));
    run.deadlock_explanation();
    None
}

#[test]
fn nesting_is_allowed_up_to_the_limit_and_refused_beyond() {
    let data = "var n: integer; a: array[0..1] of integer; c: channel of integer;";
    let statement = |open, close| (format!("{data} begin "), open, "n := 0", close, " end.");
    let value = |open, close| (format!("{data} begin n := "), open, "0", close, " end.");
    let ty = |open, close| ("var x: ".to_owned(), open, "char", close, "; begin x := x end.");
    let shapes = [
        statement("begin ", " end"),
        statement("if n = 0 then ", ""),
        statement("while n > 0 do ", ""),
        statement("repeat ", " until true"),
        statement("for n := 0 to n do ", ""),
        statement("case n of 0: ", " end"),
        statement("cobegin ", " coend"),
        statement("atomic ", ""),
        statement("critical ", ""),
        statement("select c ! 1; else ", " end"),
        statement("select c ! 1; ", " or timeout 1 end"),
        value("(", ")"),
        value("n + (", ")"),
        value("-", ""),
        value("abs(", ")"),
        value("a[", "]"),
        ty("array[0..0] of ", ""),
        ty("record f: ", " end"),
        ("var n: char; ".to_owned(), "procedure q; ", "", "begin n := n end; ", "begin q end."),
    ];
    as_in_the_browser(move || {
        for (before, open, middle, close, after) in shapes {
            let nested = |depth| {
                format!("{before}{}{middle}{}{after}", open.repeat(depth), close.repeat(depth))
            };
            assert_eq!(exercise(&nested(199), 2000), None, "{open}");
            for depth in [202, 7000] {
                assert_eq!(exercise(&nested(depth), 0).unwrap(), "nested-too-deeply", "{open}");
            }
        }
    });
}

/// Each `<…>` is repeated to fill an equal share of the largest source, with `#` counting up.
pub fn filled(pattern: &str) -> String {
    let parts: Vec<_> = pattern.split(['<', '>']).collect();
    let share = (limits::SOURCE_BYTES - pattern.len()) / (parts.len() / 2);
    let mut text = String::new();
    for (at, part) in parts.iter().enumerate() {
        let times = if at % 2 == 0 { 1 } else { share / part.replace('#', "00000").len() };
        text.extend((0..times).map(|number| part.replace('#', &number.to_string())));
    }
    text
}

/// Work that grew with the square of these would take minutes, or all the memory there is.
#[test]
fn the_largest_programs_of_every_shape_are_handled() {
    let accepted = [
        "var n: integer; begin n := 0<+n> end.",
        "var b: boolean; begin b := b< or b and b> end.",
        "var n: integer; begin <if n = 1 then n := 2 else > n := 3 end.",
        "var n: integer; begin case n of <#,>-1: end end.",
        "var <v#,>v: integer; begin <v1:=v;> end.",
        "var r: record <f#,>z: integer end; begin <r.z:=0;> end.",
        "var r: shared record <f#,>z: integer end; begin <region r do z:=0;> end.",
        "var n: integer; <v#,>v: integer := <n+>n; begin end.",
        "type e = (<e#,>z); begin <write(z);> end.",
        "begin <l#: goto l0;> end.",
        "monitor m; export <p1,>p0; <procedure p#;begin end;> end; begin end.",
        "process q; <entry e#;> entry z; begin <accept z;> end; begin end.",
        "var n: integer; function f: boolean; begin f := <(n=0) and >true end; <invariant f;> begin end.",
        "var c: channel of integer; begin select <c!1; or >c!1 end end.",
        "begin write('<x>') end.",
        "begin <{}> end.",
    ];
    let refused = [
        "<(>",
        "<@ >",
        "</* >",
        "<'\n>",
        "<begin end; >",
        "begin <critical( if > end.",
        "var <v#,>v: integer; begin <w#:=0;> end.",
        "var r: record <f#,>z: integer end; begin <r.g#:=0;> end.",
        "<monitor m#; end;> begin <w#:=0;> end.",
        "procedure q(<a#,>z: integer); begin end; begin <q;> end.",
        "monitor m; procedure q(<a#,>z: integer); begin end; end; begin cobegin <q;> coend end.",
        "process q; entry e(<a#,>z: integer); begin <accept e;> end; begin <q.e;> end.",
        "type <t> = (a); var n: integer; begin <n:=a;> end.",
        "var a: array[<0..0,>0..0] of char; begin end.",
        "var <v#,>v: array[1..9999999] of integer := 1; begin end.",
    ];
    as_in_the_browser(move || {
        for pattern in accepted.iter().chain(&refused) {
            let error = exercise(&filled(pattern), 50);
            assert_eq!(error.is_none(), accepted.contains(pattern), "{pattern}: {error:?}");
        }
    });
}

#[test]
fn the_source_may_fill_its_limit_exactly() {
    let text = format!("begin end.{}", " ".repeat(limits::SOURCE_BYTES - 10));
    assert_eq!(exercise(&text, 5), None);
    assert_eq!(exercise(&(text + " "), 5).unwrap(), "source-too-large");
}

#[test]
fn errors_past_the_limit_are_left_out() {
    let text = format!("var n: integer; begin {} end.", "n := 1.5;".repeat(2000));
    assert_eq!(compile(&text, Options::default()).diagnostics.len(), limits::DIAGNOSTICS);
}

#[test]
fn processes_are_limited() {
    let text = |count| {
        format!(
            "var i, n: integer; s: semaphore := 1;
             begin cobegin for i := 1 to {count} do begin p(s); n := n + 1; v(s) end coend; write(n) end."
        )
    };
    assert_eq!(run_with(&text(4096), "", 0), "4096");
    let refusal = "[OverLimit: main, line 2: the program goes past the limit of 4096 processes]";
    assert_eq!(run_with(&text(4097), "", 0), refusal);
    let endless = "procedure q; begin cobegin q; q coend end; begin q end.";
    assert!(run_with(endless, "", 0).ends_with("limit of 4096 processes]"));
}

#[test]
fn memory_is_limited() {
    let array = |cells| format!("var a: array[1..{cells}] of char; begin a[{cells}] := 'z' end.");
    assert_eq!(exercise(&array(16_000_000), 5), None);
    assert_eq!(exercise(&array(16_000_001), 5).unwrap(), "too-much-memory");
    let local = "procedure q; var a: array[1..1000000] of char; begin";
    for text in [
        format!("{local} q end; begin q end."),
        format!("var i: integer; {local} end; begin cobegin for i := 1 to 17 do q coend end."),
        "type Big = array[1..3000000] of char; var a: Big; c: channel of Big; i: integer;
         begin select for i := 1 to 9 replicate c ! a end end."
            .to_owned(),
    ] {
        assert!(run_with(&text, "", 0).contains("limit of 16000000 cells"), "{text}");
    }
}

#[test]
fn output_is_kept_up_to_its_limit() {
    let mut run = Run::new(program("begin repeat write('é':1000) forever end."));
    advance(&mut run, 0, 10_000);
    assert!(run.output_truncated());
    assert!((limits::OUTPUT_BYTES - 1001..=limits::OUTPUT_BYTES).contains(&run.output().len()));
}

#[test]
fn a_claim_that_never_ends_is_an_error() {
    let text = "function f: boolean; begin f := true; while true do end;
                invariant f; begin cobegin null coend end.";
    let expected = "[RuntimeError: main, line 2: this condition takes too long to work out]";
    assert_eq!(run_with(text, "", 0), expected);
}

/// Words, numbers and runs of punctuation, each with the space after it.
fn pieces(text: &str) -> Vec<&str> {
    let class = |c: char| c.is_alphanumeric() || c == '_';
    let characters = || text.char_indices();
    let starts_piece = |&((_, last), (_, c)): &((usize, char), (usize, char))| {
        !c.is_whitespace() && (last.is_whitespace() || class(last) != class(c) || ";()".contains(c))
    };
    let starts = characters().zip(characters().skip(1)).filter(starts_piece).map(|(_, (at, _))| at);
    let bounds: Vec<_> = [0].into_iter().chain(starts).chain([text.len()]).collect();
    bounds.windows(2).map(|pair| &text[pair[0]..pair[1]]).collect()
}

#[test]
fn mutants_of_the_examples_compile_or_are_refused_and_run_without_panic() {
    let rounds = std::env::var("MUTANTS").map_or(400, |count| count.parse().unwrap());
    let examples = examples();
    let anywhere: Vec<_> = examples.iter().flat_map(|(_, text)| pieces(text)).collect();
    let mut state = 1u64;
    let mut below = |bound: usize| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 33) as usize % bound
    };
    let mut compiled = 0;
    for (_, text) in examples.iter().cycle().take(examples.len() * rounds) {
        let mut parts =
            if below(3) == 0 { text.split_inclusive('\n').collect() } else { pieces(text) };
        for _ in 0..=below(2) {
            let (at, other) = (below(parts.len()), below(parts.len()));
            match below(6) {
                0 => _ = parts.remove(at),
                1 => parts.swap(at, other),
                2 => parts.insert(at, parts[other]),
                3 => parts[at] = parts[other],
                4 => parts[at] = anywhere[below(anywhere.len())],
                _ => {
                    parts[at] = ["0 ", "maxint ", "-1 ", "é", "’", "：", "any ", "self "][below(8)]
                }
            }
        }
        let mutant = parts.concat();
        let outcome = std::panic::catch_unwind(|| exercise(&mutant, 300));
        compiled += usize::from(outcome.unwrap_or_else(|_| panic!("{mutant}")).is_none());
    }
    assert!(compiled > rounds, "only {compiled} mutants ran");
}
