//! Reading a lesson's files.

use crate::{files, read, say, tell};
use cobegin_lessons::authoring::{Files, Passage, read_lesson, verify};

const QUIZ: &str = "# Q\n\nWhich?\n\n## Right: a\n\nYes.\n\n## Wrong: b\n\nNo.\n";
const PROGRAM: &str = "const N = 1;\nbegin\n//<< body\n//>>\nend.";

fn quiz(more: &[(&str, &str)]) -> Files {
    files("kind = 'quiz'", &[&[("x/task.md", QUIZ)], more].concat())
}

fn write(keys: &str, program: &str) -> Files {
    let more = [("x/program.pas", program), ("x/right/reference.pas", "//<< body\n//>>")];
    files(&format!("kind = 'write'\n{keys}"), &more)
}

#[track_caller]
fn refuses(files: Files, reason: &str) {
    let told = tell(&read_lesson(&files).err().expect("it was read"));
    assert!(told.contains(reason), "{told}");
}

fn rendered(markdown: &str) -> String {
    let text = format!("# T\n\nSummary.\n\n{markdown}");
    let lesson = read(&quiz(&[("lesson.md", &text), ("a.svg", "<svg/>")]));
    let Passage::Html(html) = &lesson.prose.original.passages[0] else { panic!("no text") };
    html.clone()
}

#[test]
fn mistakes_are_named_with_their_file() {
    refuses(quiz(&[("lesson.toml", "format = 2\nnew = true")]), "lesson.toml: this release reads");
    refuses(quiz(&[("lesson.toml", "format = 1\nid = '../x'")]), "“../x” must be unique");
    refuses(quiz(&[("lesson.md", "No title")]), "lesson.md: start with a title");
    refuses(quiz(&[("lesson.md", "# T\n\nS\n\n{{exercise y}}")]), "`y` is placed twice, or");
    refuses(quiz(&[("lesson.md", "# T\n\n![p](../secret.png)")]), "`../secret.png`");
    refuses(quiz(&[("x/task.md", "# Q\n\n## Right: a\n\nYes.")]), "x/task.md: a quiz needs");
    refuses(quiz(&[("x/task.md", "# Q\n\n## Hnit\n\nTry.")]), "`## Hnit` is none of");
    refuses(files("kind = 'predict'", &[]), "x/program.pas: this file is missing");
    refuses(
        files("kind = 'predict'", &[("x/program.cm", "")]),
        "x/program.cm: this file is not read",
    );
    refuses(write("states =\u{a0}1", PROGRAM), "line 6 has “\u{a0}” (U+00A0)");
    refuses(write("allow = ['a'，'b']", PROGRAM), "line 6 has “，”");
    refuses(write("input = “1”", PROGRAM), "(U+201C)");
    refuses(write("input = '1，2' 3 # —", PROGRAM), "TOML parse error");
    refuses(write("alow = []", PROGRAM), "unknown field `alow`");
    refuses(write("allow = ['semafores']", PROGRAM), "`semafores` is neither");
    refuses(write("shared = ['m']", PROGRAM), "declares no `m`");
    refuses(write("waive = ['no-deadlock']", PROGRAM), "only `no-starvation`");
    refuses(write("hidden = [{ constants = { M = 2 } }]", PROGRAM), "constant `M`");
    refuses(write("", &PROGRAM.replace("//>>", "")), "line 3: this part has no `//>>`");
    refuses(write("", &PROGRAM.replace("end.", "oops end.")), "does not compile at `oops end.`");
}

#[test]
fn limits_are_kept() {
    let (large, picture) = ("x".repeat(11 << 20), "x".repeat(1 << 20));
    refuses(quiz(&[("a.png", &large)]), "larger than 10 MiB");
    refuses(quiz(&[("lesson.md", &picture)]), "larger than 256 KiB");
    let often = format!("# T\n\n{}", "![](a.png)".repeat(20_000));
    refuses(quiz(&[("a.png", &picture), ("lesson.md", &often)]), "too much room");
    let deep = format!("# T\n\nS\n\n{} x", ">".repeat(100_000));
    refuses(quiz(&[("lesson.md", &deep)]), "nests more than 200");
    refuses(write(&format!("hidden = [{}]", "{},".repeat(21)), PROGRAM), "20 hidden instances");
    refuses(write("states = 20_000_001", PROGRAM), "`states` must be");
}

#[test]
fn markdown_never_becomes_script() {
    assert_eq!(rendered("a<b and c>d"), "<p>a&lt;b and c&gt;d</p>\n");
    assert!(!rendered("<script>alert(1)</script>").contains("<script"));
    for address in ["javascript:alert(1)", "data:text/html,x", "DATA:text/html,x"] {
        assert!(!rendered(&format!("[x]({address})")).contains("href"), "{address}");
    }
    assert!(rendered("![A](./a.svg)").contains("src=\"data:image/svg+xml;base64,"));
}

#[test]
fn a_picture_is_found_however_its_address_is_spelt() {
    let shown = |file: &str, address: &str| {
        let task = QUIZ.replace("Which?", &format!("![p]({address})"));
        let lesson = read_lesson(&quiz(&[("x/task.md", &task), (file, "abc")])).ok()?;
        Some(lesson.exercises[0].statement.original.text.contains("data:image/png;base64,YWJj"))
    };
    for (file, address) in [
        ("x/my pic.png", "my%20pic.png"),
        ("x/my pic.png", "<my pic.png>"),
        ("x/my%20pic.png", "my%20pic.png"),
        ("x/图.png", "%E5%9B%BE.png"),
        ("x/и\u{306}.png", "й.png"),
        ("x/Pic.PNG", "pic.png"),
        ("x/a#1.png", "a#1.png"),
        ("x/a.png", "a.png?raw=true"),
        ("x/img/a.png", "img\\a.png"),
        ("img/a.png", "../img/./a.png"),
    ] {
        assert_eq!(shown(file, address), Some(true), "{address}");
    }
    for (file, address) in [("a.png", "%2E%2E/../a.png"), ("x/a.txt", "a.txt"), ("a.png", "a.png")]
    {
        assert_eq!(shown(file, address), None, "{address}");
    }
    let either = [("lesson.md", "# T\n\n![p](a.png)"), ("A.png", ""), ("a.PNG", "")];
    refuses(quiz(&either), "`a.png`");
}

#[test]
fn what_markdown_says_reaches_the_page() {
    let table = rendered("| a | b | c |\n| :- | :-: | -: |\n| 1 | 2 | 3 |");
    for cell in [r#"left">a"#, r#"center">b"#, r#"right">c"#, r#"right">3"#] {
        assert!(table.contains(&format!(r#"style="text-align: {cell}<"#)), "{table}");
    }
    assert!(rendered("7. a\n8. b").contains(r#"<ol start="7">"#));
    let apart = rendered("[Text][L] ![A][p]\n\n{{exercise x}}\n\n[l]: /there\n[p]: a.svg");
    assert!(apart.contains(r#"href="/there""#) && apart.contains("<img"), "{apart}");

    let task = "# Is a<b>c?\n\nSee [it].\n\n## Right： C# ##\n\nYes.\n\nWrong: b\n---\n\nNo.\n\n[it]: /there";
    let lesson = read(&quiz(&[("x/task.md", task)]));
    let statement = &lesson.exercises[0].statement.original;
    assert_eq!(statement.title, "Is a<b>c?");
    assert!(statement.text.contains(r#"href="/there""#));
    let choices: Vec<_> = statement.choices.iter().map(|it| it.text.trim()).collect();
    assert_eq!(choices, ["<p>C#</p>", "<p>b</p>"]);
}

#[test]
fn a_translation_says_when_it_is_out_of_date() {
    let lesson = read(&quiz(&[("x/task.ru.md", &QUIZ.replace('Q', "Вопрос"))]));
    let statement = &lesson.exercises[0].statement;
    assert_eq!((&*statement.get("ru-RU").title, &*statement.get("zh").title), ("Вопрос", "Q"));
    assert!(statement.translation("ru").unwrap().is_outdated);

    let reminder = say(verify(&lesson, false).exercises[0].notes.last().unwrap());
    let stamped = format!("{}\n{QUIZ}", &reminder[reminder.find("<!--").unwrap()..]);
    let is_outdated = |original: &str| {
        let lesson = read(&quiz(&[("x/task.md", original), ("x/task.ru.md", &stamped)]));
        lesson.exercises[0].statement.translation("ru").map(|it| it.is_outdated)
    };
    assert_eq!(is_outdated(QUIZ), Some(false));
    assert_eq!(is_outdated(&QUIZ.replace('\n', "\r\n")), Some(false));
    assert_eq!(is_outdated(&QUIZ.replace("Which", "What")), Some(true));
    assert_eq!(is_outdated(&format!("{QUIZ}\n## Wrong: c\n\nNo.")), None);
    let longer = format!("{stamped}\n## Wrong: c\n\nNo.");
    refuses(quiz(&[("x/task.ru.md", &longer)]), "x/task.ru.md: a translation needs the same");
}

#[test]
fn any_change_makes_a_new_version() {
    let version = |more| read(&quiz(more)).version;
    assert_eq!(version(&[]), version(&[]));
    assert_ne!(version(&[("ab", "c")]), version(&[("a", "bc")]));
}

#[test]
fn an_encoding_is_guessed_with_a_note_unless_the_manifest_names_it() {
    let mut lesson = files("", &[]);
    lesson.insert("lesson.toml".to_owned(), b"format = 1\nid = 'test'".into());
    lesson.insert("lesson.md".to_owned(), b"# \xcf\xf0\xe8\xe2\xe5\xf2\r\rA test.".into());
    let guessed = read(&lesson);
    assert_eq!(guessed.prose.original.title, "Привет");
    assert!(
        say(&guessed.guesses[0])
            .starts_with("lesson.md is not Unicode, and was read as windows-1251")
    );
    lesson.insert("lesson.toml".to_owned(), b"format = 1\nid = 'test'\nencoding = 'latin1'".into());
    let chosen = read(&lesson);
    assert_eq!((chosen.prose.original.title.as_str(), chosen.guesses.len()), ("Ïðèâåò", 0));
}
