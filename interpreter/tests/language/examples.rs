//! The playground's gallery.

use crate::support::*;
use cobegin_interpreter::{Ending, Options, Run, compile};
use std::fs;

pub fn example(name: &str) -> String {
    fs::read_to_string(in_repository(&format!("examples/{name}.pas"))).unwrap()
}

/// Each example's name and text.
pub fn examples() -> Vec<(String, String)> {
    let files = fs::read_dir(in_repository("examples")).unwrap().map(|file| file.unwrap().path());
    let files = files.filter(|path| path.extension().is_some_and(|it| it == "pas"));
    let mut names: Vec<_> =
        files.map(|path| path.file_stem().unwrap().to_str().unwrap().to_owned()).collect();
    names.sort();
    assert!(names.len() > 10);
    names.into_iter().map(|name| (name.clone(), example(&name))).collect()
}

/// A wrong example opens with `{ Broken (verdict):`.
fn stated_verdict(text: &str) -> &str {
    text.strip_prefix("{ Broken (").map_or("ok", |rest| rest.split_once(')').unwrap().0)
}

#[test]
fn each_opens_with_a_one_line_comment_and_compiles_cleanly() {
    for (name, text) in examples() {
        let first = text.lines().next().unwrap();
        assert!(first.starts_with("{ ") && first.ends_with(" }"), "{name}");
        let diagnostics = compile(&text, Options::default()).diagnostics;
        assert!(diagnostics.is_empty(), "{}", annotated(&text, &diagnostics));
    }
}

#[test]
fn the_right_ones_print_something_and_never_go_wrong_in_a_run() {
    for (name, text) in examples().iter().filter(|(_, text)| stated_verdict(text) == "ok") {
        for seed in 0..20 {
            let mut run = Run::with_input(program(text), "");
            advance(&mut run, seed, 20_000);
            let is_well = matches!(run.ending(), None | Some(Ending::Finished));
            assert!(is_well && !run.output().is_empty(), "{name}, {seed}: {}", transcript(&run));
        }
    }
}

#[test]
fn each_gets_the_verdict_that_it_claims() {
    for (name, text) in examples() {
        assert_eq!(verdict(&text), stated_verdict(&text), "{name}");
    }
}
