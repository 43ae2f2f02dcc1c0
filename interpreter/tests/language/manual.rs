//! The programs in the manual do what it says.

use crate::support::*;
use cobegin_interpreter::{KEYWORDS, Options, builtin_names, compile};
use std::fs;

fn manual() -> String {
    let pages = ["docs/language.md", "docs/dialects.md"];
    pages.map(|page| fs::read_to_string(in_repository(page)).unwrap()).concat()
}

/// Each program, with the output shown after it.
pub fn programs_in(page: &str) -> Vec<(&str, &str)> {
    let blocks: Vec<_> = page.split("```").skip(1).step_by(2).collect();
    let output = |at: usize| blocks.get(at).and_then(|block| block.strip_prefix("text\n"));
    let program = |at: usize| Some((blocks[at].strip_prefix("pascal\n")?, output(at + 1)));
    let programs = (0..blocks.len()).filter_map(program);
    programs.map(|(text, output)| (text, output.unwrap_or_default())).collect()
}

#[test]
fn its_programs_are_right_and_print_what_is_shown() {
    let manual = manual();
    let programs = programs_in(&manual);
    assert!(programs.len() > 10);
    for (text, output) in programs {
        let diagnostics = compile(text, Options::default()).diagnostics;
        assert!(diagnostics.is_empty(), "{}", annotated(text, &diagnostics));
        assert_eq!(verdict(text), "ok", "{text}");
        if !output.is_empty() {
            assert_eq!(outputs(text), [output], "{text}");
            prints(text, output);
        }
    }
}

#[test]
fn it_names_every_built_in_word() {
    let manual = manual().to_lowercase();
    let words: Vec<_> = manual.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
    let known = builtin_names().chain(KEYWORDS.iter().copied());
    let missing: Vec<_> = known.filter(|word| !words.contains(word)).collect();
    assert!(missing.is_empty(), "{missing:?}");
}
