//! `cobegin compile`, `run`, `check` and `outcomes`.

use crate::support::cobegin;
use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;
use tempfile::TempDir;

const RACE: &str = "var n: integer;\nbegin\n  cobegin n := n + 1; n := n + 1 coend;\n  writeln(n);\n  assert(n = 2)\nend.";
const ENDLESS: &str =
    "var n: integer; begin cobegin while true do n := n + 1; while true do n := n - 1 coend end.";

struct Desk(TempDir);

struct Answer {
    status: i32,
    out: String,
    err: String,
}

impl Desk {
    fn with(program: &str) -> Self {
        let desk = Self(tempfile::tempdir().unwrap());
        desk.save("a.pas", program);
        desk
    }

    fn save(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.0.path().join(name), contents).unwrap();
    }

    fn start(&self, line: &str) -> std::process::Child {
        let mut command = cobegin(&line.split(' ').collect::<Vec<_>>());
        command
            .current_dir(self.0.path())
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command.spawn().unwrap()
    }

    fn feed(&self, line: &str, input: &str) -> Answer {
        let mut child = self.start(line);
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        Answer::of(child)
    }

    /// Standard input stays open, so a command that read it needlessly would hang.
    fn ask(&self, line: &str) -> Answer {
        let mut child = self.start(line);
        let _open = child.stdin.take();
        Answer::of(child)
    }
}

impl Answer {
    fn of(child: std::process::Child) -> Self {
        let output = child.wait_with_output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }

    #[track_caller]
    fn complains(&self, status: i32, cause: &str) {
        assert!(self.status == status && self.err.contains(cause), "{}: {}", self.status, self.err);
    }
}

#[test]
fn the_listing_cuts_a_long_line_short() {
    let routines: String = (0..100).map(|it| format!("procedure q{it}; begin end; ")).collect();
    let listing = Desk::with(&format!("{routines}begin end.")).ask("compile a.pas").out;
    let quoted: Vec<_> = listing.lines().filter_map(|line| line.split_once(" | ")).collect();
    assert!(quoted.len() >= 100, "{listing}");
    assert!(quoted.iter().all(|(_, it)| *it == format!("{}…", &routines[..200])), "{listing}");
}

#[test]
fn the_listing_stands_beside_the_source() {
    let listing = Desk::with(RACE).ask("compile a.pas").out;
    assert!(
        listing
            .lines()
            .any(|line| line.contains("load-global") && line.ends_with("4 | writeln(n);")),
        "{listing}"
    );
}

#[test]
fn a_picked_seed_is_named_and_repeats_the_run() {
    let desk = Desk::with("var i: integer; begin for i := 1 to 20 do write(random(10)) end.");
    let first = desk.ask("run a.pas --dialect pascal");
    let seed = first.err.split(' ').nth(1).unwrap();
    let again = desk.ask(&format!("run a.pas --dialect pascal --seed {seed}"));
    assert_eq!(
        (again.status, again.out.len(), &again.out, &again.err[..]),
        (0, 20, &first.out, "")
    );
}

#[test]
fn each_way_for_a_run_to_end_has_its_status() {
    Desk::with("var s: semaphore; begin wait(s) end.")
        .ask("run a.pas")
        .complains(1, "main waits on the semaphore s");
    Desk::with("var n: integer; begin n := 1 div n end.")
        .ask("run a.pas")
        .complains(1, "division by zero");
    Desk::with("begin wirteln end.").ask("run a.pas").complains(2, "a.pas:1:7");
    Desk::with("var n: integer; begin read(n) end.")
        .feed("run a.pas", "")
        .complains(2, "past the end of its input");
    Desk::with(ENDLESS).ask("run a.pas --max-steps 1000").complains(3, "Stopped after 1000 steps");
    Desk::with("").ask("run b.pas").complains(2, "b.pas");
    Desk::with(&" ".repeat(300_000)).ask("check a.pas").complains(2, "256 KiB");
    Desk::with(RACE).ask("check a.pas --threads 0").complains(2, "--threads");
}

#[test]
fn a_run_prompts_before_it_reads() {
    let desk = Desk::with("var n: integer; begin writeln('number?'); read(n); writeln(2 * n) end.");
    let mut child = desk.start("run a.pas");
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
    assert_eq!(lines.next().unwrap(), "number?");
    writeln!(child.stdin.take().unwrap(), "21").unwrap();
    assert_eq!((lines.next().unwrap(), child.wait().unwrap().code()), ("42".to_owned(), Some(0)));
}

#[test]
fn a_report_replays_with_its_own_options_and_input() {
    let desk = Desk::with(
        "var s: semaphore := 1; n: integer;
         procedure work; begin while true do begin noncritical; wait(s); critical null; signal(s) end end;
         begin read(n); writeln(n); cobegin work; work coend end.",
    );
    assert_eq!(desk.feed("check a.pas", "7").status, 0);
    let report = desk.feed("check a.pas --json --semaphores busy", "7");
    assert_eq!((report.status, &report.json()["verdict"]), (1, &json!("starvation")));
    let wide: Vec<u8> =
        format!("\u{feff}{}", report.out).encode_utf16().flat_map(u16::to_le_bytes).collect();
    for saved in [report.out.as_bytes(), &wide] {
        desk.save("r.json", saved);
        let replayed = desk.ask("run a.pas --replay r.json");
        replayed.complains(1, "Then, for ever:");
        assert_eq!(replayed.out, "7\n");
    }
    desk.ask("run a.pas --replay r.json --semaphores fifo")
        .complains(2, "does not fail in this program");
    desk.ask("run a.pas --replay a.pas").complains(2, "is not a report");
    desk.save("r.json", r#"{"version": 99}"#);
    desk.ask("run a.pas --replay r.json").complains(2, "newer release");
    desk.save("r.json", desk.feed("check a.pas --json", "7").out);
    desk.ask("run a.pas --replay r.json").complains(2, "no run to replay");
}

#[test]
fn check_tells_the_run_and_ends_with_the_verdict() {
    let answer = Desk::with(RACE).ask("check a.pas");
    assert_eq!(answer.status, 1);
    assert_eq!(answer.out.matches("reads n = 0").count(), 2, "{}", answer.out);
    assert!(answer.out.lines().last().unwrap().starts_with("assertion:"), "{}", answer.out);
}

#[test]
fn a_spent_budget_is_status_three() {
    let desk = Desk::with(ENDLESS);
    let report = desk.ask("check a.pas --json --max-states 500");
    assert_eq!((report.status, &report.json()["verdict"]), (3, &json!("inconclusive")));
    let outcomes = desk.ask("outcomes a.pas --json --max-states 500");
    assert_eq!((outcomes.status, &outcomes.json()["complete"]), (3, &json!(false)));
}

#[test]
fn outcomes_lists_outputs_and_what_else_can_happen() {
    let answer = Desk::with(RACE).ask("outcomes a.pas --json");
    let found = answer.json();
    assert_eq!(
        (answer.status, &found["outputs"], &found["can_fail"]),
        (0, &json!(["2\n"]), &json!(true))
    );
}

#[cfg(target_os = "linux")]
#[test]
fn ctrl_c_gives_what_there_is() {
    let desk = Desk::with(ENDLESS);
    let child = desk.start("check a.pas --json --max-states 1000000000");
    let catches_ctrl_c = || {
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let caught = status.lines().find_map(|line| line.strip_prefix("SigCgt:")).unwrap();
        u64::from_str_radix(caught.trim(), 16).unwrap() & 2 != 0
    };
    while !catches_ctrl_c() {
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    std::thread::sleep(std::time::Duration::from_millis(100));
    let kill = format!("kill -INT {}", child.id());
    assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    let answer = Answer::of(child);
    assert!(answer.status == 3 && answer.out.contains("The search was stopped"), "{}", answer.out);
}

/// The README's first program is followed by what `check` says of it.
#[test]
fn the_readme_shows_what_check_prints() {
    let readme = include_str!("../../../README.md");
    let block = |kind: &str| {
        readme.split_once(&format!("```{kind}\n")).unwrap().1.split_once("```").unwrap().0
    };
    let printed = Desk::with(block("pascal")).ask("check a.pas").out;
    assert!(printed.contains(block("text")), "{printed}");
}

#[test]
fn guesses_are_named_and_can_be_overridden() {
    let desk = Desk::with("");
    desk.save("old.pfc", b"program p;\rbegin\r\n  write('\xc4\xe3\xba\xc3', 1)\nend.\x1a");
    let guessed = desk.ask("run old.pfc --seed 1");
    assert_eq!(guessed.out, "你好          1");
    assert!(
        guessed.err.contains("read as GBK") && guessed.err.contains("dialect pascal-fc"),
        "{}",
        guessed.err
    );
    let chosen = desk.ask("run old.pfc --seed 1 --encoding windows-1251 --dialect pascal");
    assert_eq!((chosen.out.as_str(), chosen.err.as_str()), ("ДгєГ1", ""));
    assert_eq!(Desk::with("begin end.").ask("run a.pas --seed 1").err, "");
    let wrong = desk.ask("run old.pfc --encoding utf-8");
    assert!(
        wrong.status == 2 && wrong.err.contains("line 3 is not in the encoding UTF-8"),
        "{}",
        wrong.err
    );
}

#[test]
fn a_failure_is_shown_in_the_included_file() {
    let desk = Desk::with("#include \"Check.pm\"\nbegin\n  cobegin check coend\nend.");
    desk.save("check.pm", "procedure check;\nbegin assert(1 = 2) end;");
    let Answer { status, out, .. } = desk.ask("check a.pas");
    assert!(
        status == 1 && out.contains("Check.pm:2:7") && out.contains("line 2 of Check.pm"),
        "{out}"
    );
}

#[test]
fn a_program_that_polls_gets_its_input() {
    let desk = Desk::with("#include <iodefs.pm>\nbegin write(getNum + getNum) end.");
    assert_eq!(desk.feed("run a.pas", "20\n22").out, "42");
}
