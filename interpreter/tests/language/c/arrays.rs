//! Array parameters that leave out their size.

use super::{main_prints, verdict};
use crate::support::*;

const SUM: &str =
    "int sum(const int a[], int n) { int s = 0; while (n > 0) s += a[--n]; return s; }";

#[test]
fn one_function_takes_arrays_of_any_size_and_can_pass_them_on() {
    let twice = "int twice(int k, const int b[], int n) { return k * sum(b, n); }";
    main_prints(
        &format!("{SUM} {twice} int few[2] = {{1, 2}};"),
        "int grid[2][3] = {{0}, {4, 5, 6}}; cout << sum(few, 2) << ' ' << twice(2, grid[1], 3);",
        "3 30",
    );
}

#[test]
fn a_pointer_that_is_indexed_is_an_array() {
    main_prints(
        "void fill(int, int *); void bump(int *a) { *a += 1; } int a[3];
        void fill(int n, int *a) { for (int i = 0; i < n; i++) a[i] = i; bump(&a[2]); }
        void mark(char *line, char seats[]) { line[1] = 'x'; seats[0] = 'y'; }",
        "fill(3, a); char row[2]; mark(row, row); cout << a[1] << a[2] << row[0] << row[1];",
        "13yx",
    );
}

#[test]
fn its_elements_may_have_parts() {
    main_prints(
        "struct P { int x, y; }; int f(P ps[], int m[][2]) { return ps[1].y + m[2][1]; }",
        "P ps[2] = {{1, 2}, {3, 4}}; int m[3][2] = {{0}, {0}, {0, 30}}; cout << f(ps, m);",
        "34",
    );
}

#[test]
fn an_index_is_checked_against_the_array_that_was_given() {
    let run = |call| run_with(&format!("{SUM} int main() {{ int b[2]; {call}; }}"), "", 0);
    assert!(run("sum(b, 3)").contains("the index 2 is outside `a`, which goes from 0 to 1"));
    assert_eq!(run("sum(b, 2)"), "");
}

#[test]
fn processes_share_it() {
    let program = |lock: &str| {
        format!(
            "semaphore locks[2] = {{1, 1}};
            monitor log {{ void note(int a[], int at) {{ a[at] = 7; }} }}
            void add(semaphore s[], int a[], int at) {{ wait(s[at]); a[1]++; signal(s[at]); }}
            void both(int a[]) {{ cobegin {{ add(locks, a, 0); {{ add(locks, a, {lock}); }} log.note(a, 2); }} }}
            void test() {{ int a[3]; both(a); assert(a[1] == 2 && a[2] == 7); }}
            int main() {{ test(); }}"
        )
    };
    assert_eq!(verdict(&program("0")), "ok");
    assert_eq!(verdict(&program("1")), "assertion");
    assert_eq!(verdict(&program("2")), "runtime-error");
}

#[test]
fn a_pointer_is_hidden_only_to_the_end_of_the_block() {
    main_prints("void f(int *p) { { int p = 1; p++; } *p = 5; }", "int n; f(&n); cout << n;", "5");
}

#[test]
fn a_pointer_that_is_handed_on_as_an_array_is_one() {
    main_prints(
        "void show(int n, int *a) { for (int i = 0; i < n; i++) cout << a[i]; }
        void twice(int *a, int n) { show(abs(n), a); show(n, a); }
        void again(int *b) { twice(b, 2); }
        void bump(int *p) { *p += 1; } void relay(int *p) { bump(p); }",
        "int v[2] = {1, 2}; relay(&v[1]); again(v);",
        "1313",
    );
}

#[test]
fn a_pointer_ends_with_its_function_or_accept() {
    let add = "int count; void add(int *count) { *count += 1; } invariant(count >= 0); int next = count + 1;";
    main_prints(add, "add(&count); cout << count << next;", "11");
    let server = "int x = 4; process server(int *p) { entry get(int *x); entry put(int p);
        x++; accept get(int *x) *x = 1; accept put(int p) x += p; *p = x; }";
    let calls =
        "int a, b; cobegin { server(&a); { server.get(&b); server.put(2); } } cout << a << b;";
    main_prints(server, calls, "71");
}
