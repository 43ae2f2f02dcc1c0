//! What sequential C means. Where C defines the answer, it is the one that a C++ compiler gives.

use super::main_prints;
use crate::support::*;
use cobegin_interpreter::looks_like_c;

#[track_caller]
fn gives(expression: &str, expected: &str) {
    // Variables keep the work from being done at compile time.
    let variables = "int one = 1, two = 2, seven = 7; double half = 0.5; bool yes = true;";
    main_prints(variables, &format!("cout << ({expression});"), expected);
}

#[test]
fn operators_have_the_precedence_of_c() {
    for (expression, expected) in [
        ("one + two * seven", "15"),
        ("seven - two - one", "4"),
        ("seven * two + one < two * seven + two == one", "1"),
        ("one < two && two < seven", "1"),
        ("one || two && 0", "1"),
        ("0 && one || two", "1"),
        ("!seven == 0", "1"),
        ("one << two + one", "8"),
        ("seven & two == two", "1"),
        ("one | two ^ seven & 4", "7"),
        ("~seven >> one", "-4"),
        ("one ? two : 0 ? 5 : 6", "2"),
        ("one, two", "2"),
        ("- -one + +two", "3"),
        ("not one or two and seven", "1"),
    ] {
        gives(expression, expected);
    }
}

#[test]
fn numbers_characters_and_booleans_convert() {
    for (expression, expected) in [
        ("-seven / two", "-3"),
        ("-seven % two", "-1"),
        ("(int) (seven / half)", "14"),
        ("int(-seven * half)", "-3"),
        ("(double) seven / two == 3.5", "1"),
        ("yes + yes", "2"),
        ("(bool) seven + (bool) half + !half", "2"),
        ("'a' + one", "98"),
        ("char('a' + one)", "b"),
        ("yes ? 'y' : 'n'", "y"),
        ("yes ? \"y\" : \"no\"", "y"),
        ("(yes ? one : half) / two > 0", "1"),
        ("0x1F + 010 + 5L + 1. + .5f == 45.5", "1"),
        ("'\\x41' == '\\101' && '\\0' == 0 && '\\'' == 39", "1"),
        ("\"a\\tb\" \"c\"", "a\tbc"),
    ] {
        gives(expression, expected);
    }
    main_prints(
        "",
        "bool b = 5; int n = 2.9; char c = 66; b += 1; c++; cout << b << n << c;",
        "12C",
    );
}

#[test]
fn assignments_are_values_and_find_their_place_once() {
    main_prints(
        "int a, b;",
        "a = b = 3; cout << a++ << ++a << b-- << --b << (a += 2) << a;",
        "353177",
    );
    main_prints(
        "int n = 7;",
        "n *= 4; n -= 3; n /= 2; n %= 7; n <<= 2; n |= 3; n &= 13; n ^= 1; n >>= 1; cout << n;",
        "2",
    );
    let counted = "int calls, a[3]; int next() { return calls++; }";
    main_prints(
        counted,
        "a[next()] += 5; int old = a[next()]++, now = --a[next()]; cout << calls << a[0] << a[1] << old << now;",
        "3510-1",
    );
    main_prints("int n;", "0 && n++; 1 || n++; n ? n-- : n++; n > 0 && (n += 4); cout << n;", "5");
    main_prints("", "double x = 1; x /= 4; int n = 10; n *= x; cout << n;", "2");
}

#[test]
fn loops_and_their_exits() {
    main_prints("", "for (int i = 0, j = 9; i < j; i += 2, j--) cout << i << j;", "092847");
    main_prints(
        "",
        "for (int i = 0;; i++) { if (i == 1) continue; if (i == 4) break; cout << i; }",
        "023",
    );
    main_prints("", "int i = 0; do { if (++i == 2) continue; cout << i; } while (i < 2);", "1");
    main_prints("", "int i = 3; while (i--) for (;;) { cout << i; break; }", "210");
    main_prints(
        "",
        "int i = 0; again: cout << i; if (++i < 3) goto again; goto end; cout << 9; end:",
        "012",
    );
    main_prints(
        "",
        "if (0) if (1) cout << 1; else cout << 2; cout << 3; return 0; cout << 4;",
        "3",
    );
}

#[test]
fn a_switch_falls_through() {
    let cases = "case 0: cout << 'a'; case 1: case 2: cout << 'b'; break; default: cout << 'd'; case 4: continue;";
    main_prints(
        "",
        &format!("for (int i = 0; i < 5; i++) {{ switch (i) {{ {cases} }} cout << '.'; }}"),
        "ab.b.b.d",
    );
    main_prints(
        "enum E { x, y };",
        "switch ('q') { case 'p': cout << 1; } switch (y) { case y: cout << 2; }",
        "2",
    );
}

#[test]
fn variables_live_in_their_block_and_start_afresh() {
    main_prints(
        "int n = 1, N = 2;",
        "cout << n << N; int n = 3; { int n = 4; cout << n; } cout << n;",
        "1243",
    );
    let fresh =
        "for (int i = 0; i < 2; i++) { int n, m = 5, a[2] = {0}; cout << n++ << m++ << a[1]++; }";
    main_prints("", fresh, "050050");
    main_prints(&format!("void f() {{ {fresh} }}"), "f();", "050050");
    main_prints(
        "int passes;",
        "again: int n = 7; cout << n++; if (++passes < 2) goto again;",
        "77",
    );
    main_prints("int next() { static int n = 5; return n++; }", "next(); cout << next();", "6");
    main_prints(
        "int f(int x) { const int twice = 2 * x; return twice; }",
        "cout << f(1) << f(2);",
        "24",
    );
}

#[test]
fn arrays_structs_and_enumerations() {
    main_prints(
        "int a[] = {1, 2, 3,}, m[2][2] = {{1}, {2, 3}}, all[2] = 4;",
        "cout << a[2] << m[0][1] << m[1][1] << all[1];",
        "3034",
    );
    let types = "typedef struct Node { int key; struct { char c; } inner, more[2]; } Node; typedef Node Pair[2];";
    main_prints(
        types,
        "Pair p; struct Node n = {7}; n.more[1].c = 'x'; p[1] = n; cout << p[1].key << p[1].more[1].c;",
        "7x",
    );
    let colours =
        "enum Colour { red, green }; enum { ten = 10, eleven }; typedef enum { off, on } State;";
    main_prints(
        colours,
        "State s = on; for (Colour c = red; c <= green; c++) cout << c; cout << eleven << s;",
        "01111",
    );
    main_prints(
        "int a[1..2] = {5, 6};",
        "cout << a[1] << a[0];",
        "5[RuntimeError: main, line 2: the index 0 is outside `a`, which goes from 1 to 2]",
    );
    assert!(run_with("main() { int<0..1> n = 1; n++; }", "", 0).contains("RuntimeError"));
}

#[test]
fn parameters_are_copied_unless_they_say_otherwise() {
    let functions = "typedef int Row[2]; struct P { int x; };
        void copy(int n, Row r, P p) { n = r[0] = p.x = 9; }
        void refer(int &n, int r[2], P &p) { n = r[0] = p.x = 1; }
        void deeper(int *n) { (*n)++; }
        void point(int *n, struct P *p) { *n += 1; deeper(n); p->x++; (*p).x++; }";
    let show = "cout << n << r[0] << p.x;";
    let calls = format!(
        "int n; Row r; P p; copy(n, r, p); {show} refer(n, r, p); {show} point(&n, &p); {show}"
    );
    main_prints(functions, &calls, "000111313");
}

#[test]
fn functions_return_and_may_be_announced() {
    let text = "bool odd(int); extern bool odd(int n); extern int late;
        bool even(int n) { if (n == 0) return true; return odd(n - 1); }
        int main(int argc, char *argv[]) { cout << even(4) << odd(4) << late; }
        bool odd(int k) { return k != 0 && even(k - 1); }
        int late = 5;";
    prints(text, "105");
    prints(
        "twice(int n) { return 2 * n; } show(void) { cout << twice(4); } void main(void) { show(); }",
        "8",
    );
}

#[test]
fn macros_and_conditions() {
    let macros =
        "#define N 5\n#define LEFT (i + N - 1) % N\n#define MAX(a, b) ((a) > (b) ? (a) : \\\n (b))
        #define BUMP(x) (x)++\n#define self self\n#define down(s) wait(s)\n#define NOTHING()";
    main_prints(
        macros,
        "int i = 0, self = 2; BUMP(self); NOTHING() cout << LEFT << MAX(MAX(1, 7), self) << self;",
        "473",
    );
    let conditions = "#define A 1\n#ifndef A\n#if 1\nbad\n#endif\n#elif A\nint n = 1;\n#else\nbad\n#endif\n#undef A\n#ifdef A\nbad\n#endif";
    main_prints(conditions, "cout << n;", "1");
    main_prints(
        "#include <iostream>\nusing namespace std;",
        "std::cout << setw(3) << 1 << 2 << std::endl;",
        "  12\n",
    );
}

#[test]
fn the_habits_of_baci() {
    main_prints(
        "const\n int A = 1; int B = 2; int changed = 3;\nint a[B + 1];",
        "changed++; a[B] = A; cout << a[2] << changed;",
        "14",
    );
    let own = "typedef int bool; const int true = 1; const N = 2; int p, empty; void wait(int v) { cout << v; }";
    main_prints(own, "bool critical = true + N; wait(critical + p + empty);", "3");
    main_prints(
        "const char *hello = \"hi\"; char there[] = \"!\";",
        "cout << hello << there;",
        "hi!",
    );
}

#[test]
fn strings_in_the_manner_of_baci_and_of_c() {
    let baci = "string[20] s; void add(string to, string more) { stringConcat(to, more); }";
    main_prints(
        baci,
        r#"stringCopy(s, "a"); add(s, "bc"); cout << s << stringLength(s) << stringCompare(s, "b");"#,
        "abc3-1",
    );
    let c = r#"struct { char name[8]; } who; char table[2][4] = {"x", "yz"}, letters[2] = {'p', 'q'};
        void first(char *letter) { *letter = letters[0]; } int size(char text[]) { return strlen(text); }"#;
    let statements = r#"char one, *two = "b"; first(&one); strcpy(who.name, table[1]); puts(who.name);
        putchar(one); printf("%s%d|%c|", two, size("four"), 65); printf("%%"); printf("\n");"#;
    main_prints(c, statements, "yz\npb4|A|%\n");
    let letters = "char it[2]; void show(char it) { cout << it << endl; }";
    main_prints(letters, "it[0] = 'a'; show(it[0]); return EXIT_SUCCESS;", "a\n");
    main_prints("", "cout << 5.0 << ' ' << 1 / 3.0 << setw(6) << 1e10;", "5 0.333333 1e+10");
}

#[test]
fn abort_is_a_run_time_error_and_exit_is_not() {
    main_prints("", "abort();", "[RuntimeError: main, line 2: the program calls `abort`]");
    main_prints("void stop() { exit(1); }", "stop(); cout << 1;", "");
}

#[test]
fn input_skips_white_space() {
    let text = "main() { int n; char c; double x; cin >> n >> c >> x; cout << n << c << (x > 1); }";
    assert_eq!(run_with(text, " 12\n  q 1.5", 0), "12q1");
    let text =
        r#"main() { int n; char word[9]; scanf("%d %s", &n, word); printf("%s%d", word, n); }"#;
    assert_eq!(run_with(text, "3 go", 0), "go3");
}

#[test]
fn c_is_told_from_pascal_even_when_unfinished() {
    for c in [
        "main(){}",
        "/* begin\nprogram x; */ void main()\n{",
        "int n;\nvoid f() {",
        "#pragma dialect c",
    ] {
        assert_eq!(looks_like_c(c), Some(true), "{c}");
    }
    for pascal in [
        "{ in C:\nint main() { }\nbegin end.",
        "program x;\nvar int: integer;",
        "procedure main(); { }\nbegin x",
    ] {
        assert_eq!(looks_like_c(pascal), Some(false), "{pascal}");
    }
}

#[test]
fn a_static_string_is_set_once() {
    let grow = r#"void grow() { static string s = "x"; static char *two[] = {"ab", "c"};
        strcat(s, "y"); strcat(two[1], "d"); cout << s << two[0] << two[1] << ' '; }"#;
    main_prints(grow, "grow(); grow();", "xyabcd xyyabcdd ");
    main_prints(r#"static char *name = "Ada";"#, "cout << name;", "Ada");
}

#[test]
fn a_choice_may_be_between_a_literal_and_a_string() {
    let choices = r#"cout << (n ? "none" : name) << (n ? name : "none") << (!n ? "-" : name);"#;
    main_prints(r#"string name = "Ada"; int n;"#, choices, "Adanone-");
}

#[test]
fn a_cast_may_name_a_declared_type() {
    let types = "typedef int T; enum Colour { red, green };";
    main_prints(types, "cout << (T)(2.5) << (T) -1.5 << (Colour) !0 << (bool) -3;", "2-111");
    main_prints(&format!("{types} int less(int T) {{ return (T) - 1; }}"), "cout << less(3);", "2");
}

#[test]
fn text_that_is_turned_off_need_not_be_c() {
    let text =
        "#if 0\nthis isn't @ 编译\n#ifdef A\n#error can't\n#endif\n#else\nint n = 1;\n#endif";
    main_prints(text, "cout << n;", "1");
    assert!(super::in_c("#if 1\n@\n#endif\nmain() { }").program.is_none());
}

#[test]
fn a_const_parameter_takes_a_const_and_cannot_be_written() {
    let sum = "const int a[3] = {1, 2, 3};
        int sum(const int v[], int n) { int s = 0; while (n--) s += v[n]; return s; }";
    main_prints(sum, "cout << sum(a, 3);", "6");
    for body in ["v[0] = 9;", "x++;", "change(v);"] {
        let source = format!(
            "void change(int v[]) {{ v[0] = 1; }}
            void f(const int x, const int v[]) {{ {body} }} int main() {{ }}"
        );
        let shown = annotated(&source, &super::in_c(&source).diagnostics);
        assert!(shown.contains("is a constant, and cannot change"), "{shown}");
    }
}
