//! Huge, deep and mangled C. None of it may panic, hang or overflow the stack.

use super::manual::programs;
use crate::robustness::{as_in_the_browser, exercise_with, filled};
use cobegin_interpreter::{Dialect, Options};

fn exercise(text: &str, steps: u32) -> Option<String> {
    exercise_with(text, Options { dialect: Some(Dialect::C), ..Options::default() }, steps)
}

#[test]
fn nesting_is_allowed_up_to_the_limit_and_refused_beyond() {
    let statement = |open, close| ("", open, "n = 0;", close, "");
    let value = |open, close| ("n = ", open, "0", close, ";");
    let shapes = [
        statement("{", "}"),
        statement("if (n) ", ""),
        statement("while (n) ", ""),
        statement("do ", " while (n);"),
        statement("for (int i = 0; i < 1; i++) ", ""),
        statement("switch (n) { default: ", "}"),
        statement("cobegin { ", "}"),
        statement("atomic ", ""),
        statement("critical ", ""),
        statement("select { send(c, 1); ", "} or timeout(1);"),
        value("(", ")"),
        value("n + (", ")"),
        value("n = ", ""),
        value("n ? 1 : ", ""),
        value("!", ""),
        value("(int) ", ""),
        value("abs(", ")"),
        value("a[", "]++"),
        ("", "struct { ", "int f;", "} f;", ""),
    ];
    as_in_the_browser(move || {
        for (before, open, middle, close, after) in shapes {
            let nested = |depth| {
                let (opens, closes) = (open.repeat(depth), close.repeat(depth));
                format!(
                    "int n, a[9999]; channel<int> c; main() {{ {before}{opens}{middle}{closes}{after} }}"
                )
            };
            assert_eq!(exercise(&nested(197), 2000), None, "{open}");
            for depth in [202, 6000] {
                assert_eq!(exercise(&nested(depth), 0).unwrap(), "nested-too-deeply", "{open}");
            }
        }
        let ladder = format!(
            "int n; main() {{ n = {}0{}; }}",
            "n||n&&n|n^n&n==n<n<<n+n*(".repeat(150),
            ")".repeat(150)
        );
        assert_eq!(exercise(&ladder, 0).unwrap(), "nested-too-deeply");
    });
}

#[test]
fn macros_are_bounded() {
    let chain = |count: usize, body: fn(usize) -> String| {
        let macros: String =
            (0..count).map(|at| format!("#define M{at} {}\n", body(at + 1))).collect();
        format!("{macros}#define M{count} 1\nmain() {{ cout << M0; }}")
    };
    assert_eq!(exercise(&chain(150, |next| format!("M{next}")), 10), None);
    for text in [
        chain(5000, |next| format!("M{next}")),
        chain(100, |next| format!("M{next} + M{next}")),
        format!("#define F(x) x x\nmain() {{ {}1{} }}", "F(".repeat(20_000), ")".repeat(20_000)),
        format!(
            "#define S \"{}\"\nmain() {{ cout << {}; }}",
            "x".repeat(100_000),
            "S ".repeat(50_000)
        ),
    ] {
        assert_eq!(exercise(&text, 0).unwrap(), "c-macro-limit");
    }
}

/// In these, `<…>` is repeated with `#` counting up, and `£` stands for C's own `#`.
#[test]
fn the_largest_programs_of_every_shape_are_handled() {
    let accepted = [
        "int n; main() { n = 0<+n*n>; }",
        "int n; main() { <n++,>n++; }",
        "int n; main() { <if (n == 1) n = 2; else > n = 3; }",
        "int n; main() { switch (n) { <case #: break;> } }",
        "int n; main() { for (;;) { <break;> } }",
        "struct { <int f#;> } a, b; int <v#,>v[1]; main() { }",
        "enum { <e#,> z = 1 }; enum { <g#,> }; main() { }",
        "int a[] = {<1,>}; main() { <{ int v; }> }",
        "main() { <int v#;> <l#: goto l0;> }",
        "<void f#(); void f#(){}> main() { }",
        "<£define m# 1\n> <£if 1   \n> <£endif  \n> main() { }",
        "main() { cout\u{ff1c}\u{ff1c} <\"x\" >; }",
    ];
    let refused = [
        "<(>",
        "<{>",
        "<}>",
        "<@ >",
        "<'\n>",
        "<a b >",
        "<a(>",
        "<int >",
        "<struct a{>",
        "<else >",
        "<monitor m{>",
        "main() { <w#=0;> }",
        "main() { <{ w#=0; }> }",
        "main() { <f(>",
        "main() { <case >",
        "main() { <select >",
        "int a<[1]>; main() { }",
        "void f(<int *p#,>int z) { <accept e;> }",
    ];
    as_in_the_browser(move || {
        for pattern in accepted.iter().chain(&refused) {
            let text = filled(pattern).replace('£', "#");
            let error = exercise(&text, 50);
            assert_eq!(error.is_none(), accepted.contains(pattern), "{pattern}: {error:?}");
        }
    });
}

#[test]
fn programs_with_a_piece_missing_or_doubled_are_handled() {
    for (text, _) in programs() {
        let pieces: Vec<_> = text.split_inclusive(|c: char| !c.is_alphanumeric()).collect();
        for at in (0..pieces.len()).filter(|&at| !pieces[at].trim().is_empty()) {
            let (before, after) = (pieces[..at].concat(), pieces[at + 1..].concat());
            exercise(&before, 0);
            exercise(&format!("{before}{after}"), 100);
            exercise(&format!("{before}{0}{0}{after}", pieces[at]), 100);
        }
    }
}
