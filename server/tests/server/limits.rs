//! Each limit is refused by name, by every command, under a cap on memory and processor time.

use crate::support::{Database, Process};
use crate::trial::{COUNT, LESSONS, write};
use std::fs::File;
use std::process::{Command, Stdio};

const CAP: &str = "ulimit -d 2000000; ulimit -t 60; exec \"$@\"";

fn nested(open: &str, middle: &str, close: &str) -> String {
    [open.repeat(5000), middle.to_owned(), close.repeat(5000)].concat()
}

/// Declarations and a statement that pass a limit, and what the refusal must say.
fn excesses() -> Vec<(String, String, &'static str)> {
    let case = |declared: &str, done: &str, limit| (declared.to_owned(), done.to_owned(), limit);
    vec![
        case("", &nested("begin ", "", " end"), "200"),
        case("", &nested("if true then ", "null", ""), "200"),
        case("", &format!("writeln({})", nested("(", "1", ")")), "200"),
        case("", &format!("writeln({})", nested("not ", "true", "")), "200"),
        case(&format!("type t = {};", nested("array[1..1] of ", "char", "")), "", "200"),
        case(&nested("procedure q; ", "", "begin end; "), "", "200"),
        case("var a: array[1..16000001] of integer;", "", "16"),
        case("var a: array[1..65536, 1..65536, 1..65536] of integer;", "", "16"),
        case("procedure q; var a: array[1..99999] of integer; begin q end;", "q", "16"),
    ]
}

fn capped(arguments: &[&str]) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", CAP, "sh", env!("CARGO_BIN_EXE_cobegin")]).args(arguments);
    command.env("LC_ALL", "C").stdin(Stdio::null());
    command
}

#[track_caller]
fn refuses(command: &str, source: &str, limit: &str) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("p.pas"), source).unwrap();
    let output = capped(&[command, "p.pas"]).current_dir(&folder).output().unwrap();
    let said = String::from_utf8_lossy(&output.stderr);
    let summary = format!("{command} {:.60}: {:?} {said:.400}", source, output.status);
    assert!(output.status.code() == Some(2) && said.contains(limit), "{summary}");
}

#[test]
fn the_command_line_names_the_limit() {
    for command in ["run", "check", "outcomes"] {
        for (declarations, statement, limit) in excesses() {
            refuses(command, &format!("{declarations}\nbegin\n{statement}\nend."), limit);
        }
        refuses(command, &format!("begin end.{}", " ".repeat(256 << 10)), "256");
        let crowd =
            "var i: integer; s: semaphore; begin cobegin for i := 1 to 5000 do wait(s) coend end.";
        refuses(command, crowd, "096");
    }
}

#[test]
fn a_huge_file_is_refused_unread() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name, text: &str| std::fs::write(folder.path().join(name), text).unwrap();
    write("lesson.toml", "format = 1\nid = 'huge'\n");
    write("includes.pm", "#include \"huge.pas\"\nbegin end.");
    // It is sparse, and takes no room.
    File::create(folder.path().join("huge.pas")).unwrap().set_len(3 << 30).unwrap();
    let commands: [(&[&str], _); 5] = [
        (&["check", "huge.pas"], "256 KiB"),
        (&["check", "includes.pm"], "256 KiB"),
        (&["grade", "semaphores/mutex", "huge.pas"], "256 KiB"),
        (&["lessons", "verify", "."], "10 MiB"),
        (&["lessons", "publish", ".", "--server=http://127.0.0.1:0"], "10 MiB"),
    ];
    for (arguments, limit) in commands {
        let mut command = capped(arguments);
        let output = command.current_dir(&folder).env("COBEGIN_TOKEN", "none").output().unwrap();
        let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(!output.status.success() && said.contains(limit), "{arguments:?}: {said:.400}");
    }
}

fn capped_server(database: &Database) -> Process {
    let arguments = [LESSONS, "--listen=127.0.0.1:0", "--database", &database.url];
    Process::start(&mut capped(&arguments))
}

#[test]
fn the_grader_names_the_limit_and_survives() {
    let database = Database::sqlite();
    let server = capped_server(&database);
    let mut student = server.client();
    for (declarations, statement, limit) in excesses() {
        let grade = student.grade(COUNT, &write(&declarations, &format!("{statement};"), ""));
        let grade: lessons::Grade = serde_json::from_value(grade).unwrap();
        let reasons = grade.problems.iter().map(|it| &it.diagnostic.message).chain(&grade.notes);
        let said: String = reasons.map(|it| words::Words::english().say(it)).collect();
        assert!(grade.outcome == lessons::Outcome::Ungraded && said.contains(limit), "{said}");
    }
    let flood = write("var k: integer;", "for k := 1 to 3000 do writeln(k:1000);", "");
    assert!(student.grade(COUNT, &flood).to_string().len() < 1 << 20);
    assert!(!server.log().contains("a grader died"));
}
