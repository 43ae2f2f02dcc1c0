//! However a program was saved, it reads as the clean text.

use cobegin_files::*;
use encoding_rs::{Encoding, GBK, IBM866, KOI8_R, WINDOWS_1251, WINDOWS_1252};
use std::fs;

fn saying(words: &str) -> String {
    format!("program Hello;\nbegin\n  writeln('{words}')\nend.\n")
}

fn saved(text: &str, encoding: &'static Encoding) -> Vec<u8> {
    let (bytes, _, is_lossy) = encoding.encode(text);
    assert!(!is_lossy);
    bytes.into_owned()
}

fn refusal(bytes: &[u8], label: Option<&str>) -> String {
    words::Words::english().say(&decode(bytes, label).unwrap_err())
}

#[test]
fn unicode_needs_no_guess() {
    let text = saying("привет, 世界 😀");
    let marked = format!("\u{feff}{text}");
    for text_as_saved in [&text, &marked] {
        let little: Vec<u8> = text_as_saved.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = text_as_saved.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for (bytes, encoding) in
            [(text_as_saved.as_bytes(), "UTF-8"), (&little, "UTF-16LE"), (&big, "UTF-16BE")]
        {
            let expected = Decoded { text: text.clone(), encoding, guessed: false };
            assert_eq!(decode(bytes, None).unwrap(), expected);
            assert_eq!(decode(&[bytes, b"\x1a"].concat(), None).unwrap(), expected);
        }
    }
}

#[test]
fn code_pages_are_guessed_even_from_a_word() {
    let long = "Производитель кладёт элемент в буфер, а потребитель забирает его оттуда";
    let samples: [(_, &[&str]); 5] = [
        (
            GBK,
            &[
                "好",
                "你好",
                "生产者",
                "哲学家",
                "读者",
                "缓冲区已满，等待。",
                "进程1进入临界区",
                "信号量",
                "完成",
                "结果是",
                "互斥",
            ],
        ),
        (
            WINDOWS_1251,
            &[
                "да",
                "мир",
                "Привет",
                "привет",
                "ГОТОВО",
                "счёт",
                "Философ ест",
                "Итого:",
                "буфер пуст",
                "процесс",
                "поток",
                long,
            ],
        ),
        (
            WINDOWS_1252,
            &[
                "é",
                "año",
                "Größe",
                "café",
                "não há",
                "filósofo",
                "sección crítica",
                "¡Hola!",
                "terminé à 5 €",
                "“ok”",
                "produção",
                "it’s",
            ],
        ),
        (KOI8_R, &[long]),
        (IBM866, &[long]),
    ];
    let mut misread = Vec::new();
    for (encoding, texts) in samples {
        for text in texts.iter().map(|words| saying(words)) {
            let decoded = decode(&saved(&text, encoding), None).unwrap();
            assert!(decoded.guessed);
            misread.extend((decoded.text != text).then_some((text, decoded.encoding)));
        }
    }
    assert!(misread.is_empty(), "{misread:#?}");
}

#[test]
fn the_user_can_choose() {
    let bytes = saved(&saying("да"), WINDOWS_1251);
    let chosen = Decoded { text: saying("äà"), encoding: "windows-1252", guessed: false };
    assert_eq!(decode(&bytes, Some("CP1252")).unwrap(), chosen);
    assert_eq!(refusal(&bytes, Some("utf-8")), "line 3 is not in the encoding UTF-8");
    assert!(refusal(&bytes, Some("klingon")).starts_with("there is no encoding `klingon`"));
}

#[test]
fn line_ends_and_the_end_mark_of_dos() {
    let decoded = decode(b"a\r\nb\rc\nd\r\r\ne\x1a\xff\0junk", None).unwrap();
    assert_eq!((decoded.text.as_str(), decoded.guessed), ("a\nb\nc\nd\ne", false));
    assert_eq!(decode(b"", None).unwrap().text, "");
}

#[test]
fn what_is_no_text_is_named() {
    assert_eq!(
        refusal(b"\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\x07", None),
        "this is not a text file"
    );
    assert!(refusal(b"{\\rtf1 begin end.}", None).starts_with("this is a document"));
    assert!(refusal(b"\xff\xfe\0\0a\0\0\0", None).contains("UTF-32"));
}

#[test]
fn includes_are_found_as_windows_finds_them() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, bytes: &[u8]| fs::write(folder.path().join(name), bytes).unwrap();
    fs::create_dir(folder.path().join("Lib")).unwrap();
    write(
        "задача 1.txt",
        b"#include \"lib\\a.pm\"\r\n#include <C:\\baci\\c.pm>\r\n#include 'gdefs.pm'\r\nbegin end.",
    );
    write("Lib/A.PM", b"#include 'b.pm'");
    write("Lib/b.pm", &saved("{ второй файл }", WINDOWS_1251));
    write("c.pm", b"const c = 1;");
    let ProgramFile { text, folder: files, guesses } =
        read_program(&folder.path().join("задача 1.txt"), None).unwrap();
    assert_eq!(files.files["b.pm"], "{ второй файл }");
    assert_eq!(guesses, [Guess { path: folder.path().join("Lib/b.pm"), encoding: "windows-1251" }]);
    assert!(interpreter::compile_in(&text, Default::default(), &files).program.is_some());
}
