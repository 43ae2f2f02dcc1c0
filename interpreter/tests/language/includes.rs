//! `#include`.

use crate::support::*;
use cobegin_interpreter::*;

fn compiled(text: &str, files: &[(&str, &str)]) -> Compilation {
    let files = files.iter().map(|&(name, text)| (name.to_owned(), text.to_owned())).collect();
    compile_in(text, Options::default(), &Folder { name: "main.pm".to_owned(), files })
}

#[track_caller]
fn run(text: &str, files: &[(&str, &str)]) -> Run {
    let Compilation { program, diagnostics, .. } = compiled(text, files);
    let mut run =
        Run::with_input(program.unwrap_or_else(|| panic!("{}", annotated(text, &diagnostics))), "");
    advance(&mut run, 0, 100_000);
    run
}

/// Each error, after the text that it points at.
fn errors(text: &str, files: &[(&str, &str)]) -> Vec<String> {
    let told = |it: &Diagnostic| format!("{} | {}", &text[it.span.range()], say(&it.message));
    compiled(text, files).diagnostics.iter().map(told).collect()
}

#[test]
fn files_are_spliced_in_order_and_may_include_others() {
    let files = [
        ("a.pm", "const a = 1; // no final newline"),
        ("Lib/B.PM", "#include <c.pm>\r\nconst b = a + c;\r\n"),
        ("c.pm", "const c = 10;"),
    ];
    let text =
        "#include \"a.pm\"\nprogram p;\n  # INCLUDE 'lib\\b.pm' { the rest }\nbegin write(b) end.";
    assert_eq!(run(text, &files).output(), "11");
    assert_eq!(included_names(text), ["a.pm", "lib\\b.pm"]);
}

#[test]
fn a_users_file_wins_over_a_stock_one() {
    let text = "#include \"gdefs.pm\"\nbegin write(red) end.";
    assert_eq!(run(text, &[]).output(), "1");
    assert_eq!(run(text, &[("gdefs.pm", "const red = 9;")]).output(), "9");
}

#[test]
fn comments_and_strings_include_nothing() {
    let text =
        "{\n#include 'a'\n} (*\n#include 'b'\n*) // #include 'c'\nbegin write('#include <d>') end.";
    assert_eq!(run(text, &[]).output(), "#include <d>");
}

#[test]
fn c_includes_too_and_skips_standard_headers() {
    let text =
        "#include <stdio.h>\n#include \"gdefs.cm\"\n#include \"one.h\"\n/*\n#include \"no.h\"\n*/
        void main() { cout << WHITE + one; }";
    assert_eq!(run(text, &[("one.h", "#include \"one.h\"\nconst int one = 1;")]).output(), "8");
}

#[test]
fn errors_point_into_the_main_file_and_name_their_own() {
    let files = [("a.pm", "#include 'b.pm'"), ("b.pm", "\nconst b = nothing;")];
    assert_eq!(
        errors("#include 'a.pm'\nbegin write(missing) end.", &files),
        [
            "#include 'a.pm' | in `b.pm`, line 2: `nothing` is not declared",
            "missing | `missing` is not declared"
        ]
    );
}

#[test]
fn cycles_and_floods_are_refused() {
    let text = "#include 'a'\nbegin end.";
    let cycle = [("a", "#include 'b'"), ("b", "#include 'a'")];
    assert_eq!(errors(text, &cycle), ["#include 'a' | in `b`, line 1: `a` includes itself"]);
    let doubling: Vec<_> =
        (0..60).map(|at| (at.to_string(), format!("#include '{}'\n", at + 1).repeat(2))).collect();
    let mut files: Vec<_> =
        doubling.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
    files.extend([("a", "#include '0'"), ("60", "")]);
    assert!(errors(text, &files)[0].ends_with("the program is larger than the limit of 256 KiB"));
}

#[test]
fn a_run_keeps_the_lines_of_each_file() {
    let files = [("check.pm", "\nprocedure check(n: integer);\nbegin assert(n > 0) end;\n")];
    let failure = |statement: &str| {
        let text = format!("#include 'check.pm'\nbegin\n{statement}\nend.");
        let run = run(&text, &files);
        let (Some(Ending::Failed(failure)), source) = (run.ending(), run.program().source()) else {
            panic!()
        };
        assert_eq!(source.text(), text);
        assert!(compile_in(source.text(), Options::default(), &source.folder()).program.is_some());
        let Location { file, text, span, line } = source.locate(failure.span);
        assert_eq!(source.line(failure.line), text.lines().nth(line as usize - 1).unwrap());
        format!("{file:?} {line} {}", &text[span.range()])
    };
    assert_eq!(failure("assert(false)"), "None 3 assert(false)");
    assert_eq!(failure("check(0)"), "Some(\"check.pm\") 3 assert(n > 0)");
}
