use super::*;

const FILES: Files = &[
    ("en", "quote = <{ $it }>\nsteps = { $n ->\n [one] one step\n *[other] { $n } steps\n}\n"),
    ("ru", "steps = { $n } { $n ->\n [one] шаг\n [few] шага\n *[many] шагов\n}\n"),
];

fn quote(it: impl Into<Argument>) -> String {
    Words::load(&["en"], &[COMMON, FILES]).say(&Message::new("quote").with("it", it))
}

fn steps(n: i64) -> Message {
    Message::new("steps").with("n", n)
}

#[test]
fn text_and_numbers_come_out_bare() {
    assert_eq!(quote("{ $x }"), "<{ $x }>");
    assert_eq!(quote(-1_234_567), "<-1234567>");
}

#[test]
fn phrases_and_lists_nest() {
    assert_eq!(quote(steps(1)), "<one step>");
    assert_eq!(quote(Vec::<i64>::new()), "<>");
    assert_eq!(quote(vec!["a"]), "<a>");
    assert_eq!(quote(vec!["a", "b"]), "<a and b>");
    assert_eq!(quote(vec![steps(1), steps(2), steps(3)]), "<one step, 2 steps and 3 steps>");
}

#[test]
fn the_first_translated_language_wins_and_english_fills_its_gaps() {
    let words = Words::load(&["tlh", "ru-RU", "en"], &[FILES]);
    assert_eq!(words.language(), "ru");
    assert_eq!(words.say(&steps(22)), "22 шага");
    assert_eq!(words.say(&Message::new("quote").with("it", steps(5))), "<5 шагов>");
    assert_eq!(Words::load(&["tlh"], &[FILES]).language(), "en");
}

#[test]
fn an_unknown_message_shows_its_id() {
    assert_eq!(Words::english().say(&Message::new("not-written")), "not-written");
}

#[test]
fn fetched_texts_fall_back_to_english_too() {
    let words = Words::from_texts("ru", FILES[1].1, FILES[0].1);
    assert_eq!(words.say(&Message::new("quote").with("it", steps(21))), "<21 шаг>");
}
