//! The generated programs use every instruction and every form of statement. The lists are read from
//! the source, so a new one fails this test until the generator writes it.

use crate::programs::generate;
use crate::reductions::SEEDS;
use crate::support::program;
use cobegin_interpreter::syntax_tree;

/// Each enumeration of a source file, with each variant's name and the type of its first field.
fn enumerations(source: &str) -> Vec<(&str, Vec<(&str, &str)>)> {
    fn word(text: &str) -> &str {
        text.split(|it: char| !it.is_alphanumeric()).next().unwrap()
    }
    let variants = |body| {
        let lines = str::lines(body).filter_map(|line| line.strip_prefix("    "));
        let lines = lines.filter(|line| line.starts_with(char::is_uppercase));
        lines.map(|line| (word(line), line.split_once('(').map_or("", |it| word(it.1)))).collect()
    };
    let bodies = source.split("pub enum ").skip(1).map(|it| it.split("\n}").next().unwrap());
    bodies.map(|body| (word(body), variants(body))).collect()
}

/// Whether the debugging text has the name, whole, right after one of the prefixes.
fn has(text: &str, prefixes: &[String], name: &str) -> bool {
    prefixes.iter().map(|prefix| format!("{prefix}{name}")).any(|wanted| {
        let mut places = text.match_indices(&wanted);
        places.any(|(at, _)| !text[at + wanted.len()..].starts_with(char::is_alphanumeric))
    })
}

#[test]
fn every_instruction_is_generated() {
    let between = |text: &str, from, to| {
        text.split(from).nth(1).unwrap().split(to).next().unwrap().to_owned()
    };
    let code = |seed| {
        let text = format!("{:?}", program(&generate(seed)));
        format!(
            ", {}{}",
            between(&text, " code: [", " sites: "),
            between(&text, " selects: [", " tables: ")
        )
    };
    let code: String = SEEDS.map(code).collect();
    let all = enumerations(include_str!("../../src/pcode/op.rs"));
    let mut missing = Vec::new();
    for (name, variants) in &all {
        let wrappers = all.iter().flat_map(|it| &it.1).filter(|variant| variant.1 == *name);
        let prefixes: Vec<_> = match *name {
            "Op" => vec![", ".into()],
            "Offer" => vec!["offer: ".into()],
            _ => wrappers.map(|variant| format!("{}(", variant.0)).collect(),
        };
        let absent = variants.iter().filter(|variant| !has(&code, &prefixes, variant.0));
        missing.extend(absent.map(|variant| format!("{name}::{}", variant.0)));
    }
    assert!(all.iter().map(|it| it.1.len()).sum::<usize>() > 140, "{all:?}");
    assert_eq!(missing, [""; 0]);
}

#[test]
fn every_form_of_statement_is_generated() {
    let tree = |text: String| syntax_tree(&text, program(&text).settings().dialect);
    let trees: String = SEEDS.map(generate).map(tree).collect();
    let source =
        [include_str!("../../src/syntax/ast.rs"), include_str!("../../src/syntax/c/ast.rs")]
            .concat();
    let all = enumerations(&source);
    let mut missing = Vec::new();
    for (name, prefix) in [
        ("StatementKind", "Statement { kind: "),
        ("CStatement", "Statement { kind: C("),
        ("LoopKind", "Loop { kind: "),
        ("Trigger", "trigger: "),
    ] {
        let variants = &all.iter().find(|it| it.0 == name).unwrap().1;
        assert!(variants.len() > 2, "{name}");
        let absent = variants.iter().filter(|variant| !has(&trees, &[prefix.into()], variant.0));
        missing.extend(absent.map(|variant| format!("{name}::{}", variant.0)));
    }
    assert_eq!(missing, [""; 0]);
}
