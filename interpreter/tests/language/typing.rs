//! Text as it is really typed or pasted.

use crate::support::*;
use cobegin_interpreter::{Options, Severity, compile};

/// It runs with warnings, and their fixes make it the `clean` text.
#[track_caller]
fn mends(typed: &str, clean: &str) {
    let mut mended = typed.to_owned();
    for warning in compile(typed, Options::default()).diagnostics.iter().rev() {
        assert_eq!(warning.severity, Severity::Warning, "{}", say(&warning.message));
        mended.replace_range(warning.span.range(), warning.fix.as_ref().unwrap());
    }
    assert_eq!(mended, clean);
    assert_eq!(run_with(typed, "", 0), run_with(clean, "", 0));
}

#[test]
fn a_chinese_keyboard() {
    mends(
        "var 数：array【1。。2】of integer；begin 数［1］：＝１０；ｉｆ 数［1］》9 then write（‘是，’）end。",
        "var 数:array[1..2]of integer;begin 数[1]:=10;if 数[1]>9 then write('是，')end.",
    );
    mends(
        "begin （* 注释 *） write(1) ｛甲｝ { 乙 ｝ (* 丙 *） ／／ 丁\nend.",
        "begin (* 注释 *) write(1) {甲} { 乙 } (* 丙 *) // 丁\nend.",
    );
    mends("begin write('你好’) end.", "begin write('你好') end.");
    mends(
        "void main（）｛ cout 《《 “好” ； ／＊ 注 ＊／ ｝",
        "void main(){ cout << \"好\" ; /* 注 */ }",
    );
}

#[test]
fn a_page_of_a_book() {
    mends(
        "var ﬂag: boolean; begin flag ← (1 ≤ 2) and (2 ≠ 3 − 2 × 1); write(fl\u{ad}ag, „ok“) end.",
        "var flag: boolean; begin flag := (1 <= 2) and (2 <> 3 - 2 * 1); write(flag, \"ok\") end.",
    );
    mends(
        "int n; void main() { n ← 2; cout << (n ≠ 1); }",
        "int n; void main() { n = 2; cout << (n != 1); }",
    );
}

#[test]
fn what_is_inside_strings_and_comments_is_left_alone() {
    let text = "begin { 集合｛甲｝ } write('“好”，’', \"it’s ≤\") end.";
    mends(text, text);
    prints(text, "“好”，’it’s ≤");
}

#[test]
fn blanks_of_every_kind() {
    let text = "\u{feff}begin\u{a0}write(1);\u{3000}\u{200b}write\u{200b}(2)\u{2003}\r\u{c}end\u{202f}.\u{1a}";
    mends(text, text);
    prints(text, "12");
}

#[test]
fn names_in_any_script() {
    for name in ["счётчик", "计数", "संख्या", "ตัวนับ", "עדכון", "an\u{303}o", "größe", "Σ"]
    {
        let text = format!("var {name}: integer; begin {name} := 4; write({name}) end.");
        mends(&text, &text);
        prints(&text, "4");
    }
    prints("var Счёт: integer := 3; begin write(СЧЁТ) end.", "3");
}
