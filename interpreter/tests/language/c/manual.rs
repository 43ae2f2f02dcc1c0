//! The manual's programs, and the gallery's, do what they say.

use super::{in_c, verdict};
use crate::support::*;
use cobegin_interpreter::{C_KEYWORDS, c_builtin_names};
use std::fs;

fn manual() -> String {
    fs::read_to_string(in_repository("docs/c.md")).unwrap()
}

/// Each program of the manual, with the output shown after it.
pub fn programs() -> Vec<(String, String)> {
    let page = manual().replace("```c\n", "```pascal\n");
    let programs = crate::manual::programs_in(&page).into_iter();
    programs.map(|(text, output)| (text.to_owned(), output.to_owned())).collect()
}

#[track_caller]
fn compiles_cleanly(text: &str) {
    let diagnostics = in_c(text).diagnostics;
    assert!(diagnostics.is_empty(), "{}", annotated(text, &diagnostics));
}

#[test]
fn its_programs_are_right_and_print_what_is_shown() {
    assert!(programs().len() > 5);
    for (text, output) in programs() {
        compiles_cleanly(&text);
        assert_eq!(verdict(&text), "ok", "{text}");
        if !output.is_empty() {
            prints(&text, &output);
        }
    }
}

#[test]
fn it_names_every_built_in_word() {
    let manual = manual();
    let words: Vec<_> = manual.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
    let known = c_builtin_names().chain(C_KEYWORDS.iter().copied());
    let missing: Vec<_> = known.filter(|word| !words.contains(word)).collect();
    assert!(missing.is_empty(), "{missing:?}");
}

#[test]
fn the_examples_get_the_verdict_that_they_state() {
    let files = fs::read_dir(in_repository("examples")).unwrap().map(|file| file.unwrap().path());
    let files: Vec<_> = files.filter(|path| path.extension().is_some_and(|it| it == "c")).collect();
    assert!(!files.is_empty());
    for file in files {
        let text = fs::read_to_string(&file).unwrap();
        let stated = text.strip_prefix("// Broken (").and_then(|rest| rest.split_once(')'));
        compiles_cleanly(&text);
        assert_eq!(verdict(&text), stated.map_or("ok", |it| it.0), "{}", file.display());
    }
}
