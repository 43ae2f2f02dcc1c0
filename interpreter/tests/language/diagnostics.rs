//! What a student is told. Each file of `mistakes/` holds programs with a line of `----` between
//! them, and its snapshot shows every message beside the source.

use crate::support::*;
use cobegin_interpreter::{Argument, Diagnostic, Message, Options, compile, limits};
use std::collections::BTreeSet;
use std::fs;

fn topics() -> Vec<(String, Vec<String>)> {
    topics_in("interpreter/tests/language/mistakes")
}

pub fn topics_in(folder: &str) -> Vec<(String, Vec<String>)> {
    let files = fs::read_dir(in_repository(folder)).unwrap();
    let topic = |path: std::path::PathBuf| {
        let text = fs::read_to_string(&path).unwrap();
        let programs = text.trim_end().split("\n----\n").map(str::to_owned).collect();
        (path.file_stem().unwrap().to_str().unwrap().to_owned(), programs)
    };
    let paths = files.map(|file| file.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|it| it == "txt")).map(topic).collect()
}

fn diagnostics(text: &str) -> Vec<Diagnostic> {
    compile(text, Options::default()).diagnostics
}

/// Too large to show beside their messages.
fn oversized() -> Vec<Diagnostic> {
    let nested = format!("begin writeln({}1{}) end.", "(".repeat(300), ")".repeat(300));
    let long_name = format!("var {}: integer; begin end.", "n".repeat(257));
    let parameters: Vec<_> = (0..1000).map(|number| format!("p{number}")).collect();
    let accepts = format!(
        "process q; entry e({}: char); begin {} end; begin end.",
        parameters.join(","),
        "accept e;".repeat(200)
    );
    let programs = [" ".repeat(limits::SOURCE_BYTES + 1), nested, long_name, accepts];
    programs.iter().flat_map(|text| diagnostics(text)).collect()
}

#[test]
fn mistakes_are_explained() {
    for (topic, programs) in topics() {
        let shown: Vec<_> =
            programs.iter().map(|text| annotated(text, &diagnostics(text))).collect();
        insta::assert_snapshot!(topic, shown.join("\n"), "");
    }
}

#[test]
fn oversized_programs_are_told_the_limit() {
    let told: Vec<_> = oversized().iter().map(|it| say(&it.message)).collect();
    insta::assert_snapshot!(told.join("\n"), @r"
    the program is larger than the limit of 256 KiB
    this is nested more deeply than the limit of 200 levels
    this name is longer than the limit of 256 characters
    this takes the program past the limit of 200000 variables and parameters
    ");
}

pub fn gather(message: &Message, ids: &mut BTreeSet<String>) {
    ids.insert(message.id.to_string());
    for argument in message.args.values() {
        if let Argument::Phrase(phrase) = argument {
            gather(phrase, ids);
        }
    }
}

#[test]
fn every_message_of_the_compiler_is_in_a_snapshot() {
    let programs = topics().into_iter().flat_map(|(_, programs)| programs);
    let mut seen = BTreeSet::new();
    for it in programs.flat_map(|text| diagnostics(&text)).chain(oversized()) {
        let labels = it.labels.iter().map(|label| &label.message);
        labels.chain(&it.hint).chain([&it.message]).for_each(|message| gather(message, &mut seen));
    }
    // No program can name a value of these types.
    seen.extend(["type-nothing", "type-entry"].map(str::to_owned));
    // These take several files, and are in the tests of includes.
    seen.extend(["include-cycle", "in-included-file"].map(str::to_owned));
    let catalogue = fs::read_to_string(in_repository("static/locales/en/compiler.ftl")).unwrap();
    let entries = catalogue.lines().filter(|line| line.starts_with(char::is_alphabetic));
    let ids = entries.map(|line| line.split(' ').next().unwrap());
    let unseen: Vec<_> = ids.filter(|id| !seen.contains(*id)).collect();
    assert!(unseen.is_empty(), "{unseen:?}");
}
