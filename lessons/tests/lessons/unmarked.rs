//! Whole programs without markers, as students hand them in.

use crate::say;
use cobegin_lessons::Template;

const PASCAL: &str = "program P; { The harness. }
var n: integer;
//<< declarations
//>>
procedure add;
begin
  //<< before
  //>>
  n := n + 1;
  //<< after
  //>>
end;
terminates;
begin
  cobegin add; add coend;
  assert(n = 2)
end.
";

fn parts(harness: &str, file: &str) -> Result<Vec<String>, String> {
    let parts = Template::parse(harness).unwrap().parts_in(file).map_err(|it| say(&it))?;
    Ok(parts.iter().map(|part| part.trim().to_owned()).collect())
}

#[test]
fn layout_comments_and_specifications_may_differ() {
    let file = "{ My name }\r\nPROGRAM p;\r\nVAR n:integer;\r\nvar s: semaphore := 1;\r\n\
        procedure add; begin\twait(s); n:=n+1; if true then begin signal(s) end; end;
        ENDING begin cobegin add; add coend CHECK end.";
    for (ending, check) in [("terminates;", "; assert(n = 2);"), ("", ""), ("", ";")] {
        let found = parts(PASCAL, &file.replace("ENDING", ending).replace("CHECK", check));
        let expected = ["var s: semaphore := 1;", "wait(s);", "if true then begin signal(s) end;"];
        assert_eq!(found.unwrap(), expected);
    }
}

#[test]
fn c_needs_no_pragma() {
    let harness = "#pragma dialect c\nint n;\nvoid add() {\n//<< body\n//>>\n}\nvoid main() { add(); assert(n == 1); }\n";
    let file = "/* Mine */ int n; void add() { if (n == 0) { n++; } } void main() { add(); }";
    assert_eq!(parts(harness, file).unwrap(), ["if (n == 0) { n++; }"]);
}

#[test]
fn constants_may_be_larger() {
    let harness = "#pragma dialect c\n#define M 2\nconst int N = 2;\nvoid main() {\n//<< body\n//>>\nn = 1; }\n";
    let file = "#define M 9\nconst int N = 50; void main() { n = 7; n = 1; }";
    assert_eq!(parts(harness, file).unwrap(), ["n = 7;"]);
    assert!(parts(harness, &file.replace("n = 1", "n = 2")).unwrap_err().contains("`n = 1; }`"));

    let harness =
        "const m = 2; k = 3;\nbegin\n//<< body\n//>>\nn := 1; if n = 1 then n := m end.\n";
    let file =
        "const m = 20; k = 30; begin case n of 1: n := 7 end; n := 1; if n = 1 then n := m end.";
    assert_eq!(parts(harness, file).unwrap(), ["case n of 1: n := 7 end;"]);
    assert!(parts(harness, &file.replace("n := 1", "n := 2")).is_err());
    assert!(parts(harness, &file.replace("n = 1", "n = 2")).is_err());
}

#[test]
fn a_changed_harness_is_refused_with_its_line() {
    let file = "program P; var n: integer; procedure add; begin n := n + 2; end; begin cobegin add; add coend end.";
    assert!(parts(PASCAL, file).unwrap_err().ends_with("locked line `n := n + 1;`"));
}
