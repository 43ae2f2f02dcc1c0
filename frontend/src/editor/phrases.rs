//! The text of CodeMirror and of its glue, which they look up by an English phrase.

use std::collections::BTreeMap;

pub type Phrases = BTreeMap<&'static str, String>;

pub fn all() -> Phrases {
    Phrases::from([
        ("Find", t!("editor-find")),
        ("Replace", t!("editor-replace-with")),
        ("next", t!("editor-next")),
        ("previous", t!("editor-previous")),
        ("all", t!("editor-all")),
        ("match case", t!("editor-match-case")),
        ("regexp", t!("editor-regexp")),
        ("by word", t!("editor-by-word")),
        ("replace", t!("editor-replace")),
        ("replace all", t!("editor-replace-all")),
        ("close", t!("close")),
        ("current match", t!("editor-current-match")),
        ("on line", t!("editor-on-line")),
        ("replaced $ matches", t!("editor-replaced-matches", count = "$")),
        ("replaced match on line $", t!("editor-replaced-match", line = "$")),
        ("Go to line", t!("editor-go-to-line")),
        ("go", t!("editor-go")),
        ("Completions", t!("editor-completions")),
        ("Diagnostics", t!("editor-problems")),
        ("No diagnostics", t!("editor-no-problems")),
        ("Control character", t!("editor-control-character")),
        ("Selection deleted", t!("editor-selection-deleted")),
        ("Locked", t!("editor-locked")),
        ("Go to an editable part", t!("editor-go-to-part")),
    ])
}
