//! Slips that BACI's compiler lets pass, and that programs from real courses have.

use super::in_c;
use crate::support::annotated;
use cobegin_interpreter::{Run, Scheduler, Severity};

#[track_caller]
fn warns_and_prints(text: &str, warnings: &[&str], output: &str) {
    let compiled = in_c(text);
    let shown = annotated(text, &compiled.diagnostics);
    let ids: Vec<_> = compiled.diagnostics.iter().map(|it| &*it.message.id).collect();
    assert_eq!(ids, warnings, "{shown}");
    let mut run = Run::with_input(compiled.program.expect(&shown), "");
    Scheduler::new(0).advance(&mut run, 10_000, None).unwrap();
    assert_eq!(run.output(), output);
}

#[test]
fn a_variable_or_a_constant_may_be_a_statement() {
    let text = "const int N = 2; int a[3]; int main() { int i = 0; N; a; for (i; i < N; i++) { a[i]; cout << i; } }";
    warns_and_prints(text, &["c-no-effect"; 4], "01");
    warns_and_prints("int a[3]; int main() { int i = 0; a[i++]; cout << i; }", &[], "1");
}

#[test]
fn a_call_at_the_end_of_a_line_may_lack_its_semicolon() {
    let text =
        "void f(int n) { cout << n; }\nint main() {\n  f(1)\n  f(2)\n  int k = 3;\n  f(k)\n}";
    warns_and_prints(text, &["c-call-lacks-semicolon"; 3], "123");
    for slip in ["f(1) f(2);", "int k; k = 1\n f(k);"] {
        let compiled = in_c(&format!("void f(int n) {{ }}\nint main() {{ {slip} }}"));
        assert!(compiled.diagnostics.iter().any(|it| it.severity == Severity::Error), "{slip}");
    }
}

#[test]
fn a_binary_semaphore_may_be_given_for_a_general_one() {
    let text =
        "binarysem b = 1; void take(semaphore &s) { wait(s); } int main() { take(b); cout << b; }";
    warns_and_prints(text, &["binary-as-general"], "0");
}
