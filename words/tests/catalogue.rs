//! The Rust sources and the translation files must name the same messages.

use fluent_syntax::ast::Entry;
use regex_lite::Regex;
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap().to_owned()
}

fn texts(folder: &Path, extension: &str) -> Vec<(PathBuf, String)> {
    let generated = |name: &str| matches!(name, "target" | "node_modules" | ".git");
    WalkDir::new(folder)
        .into_iter()
        .filter_entry(|entry| !generated(&entry.file_name().to_string_lossy()))
        .map(|entry| entry.unwrap().into_path())
        .filter(|path| path.extension().is_some_and(|found| found == extension))
        .map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
        .collect()
}

fn captured(pattern: &str, texts: &[(PathBuf, String)]) -> BTreeSet<String> {
    let pattern = Regex::new(pattern).unwrap();
    let comment = Regex::new(r"(?m)^\s*(//|#+ ).*$").unwrap();
    let mut ids = BTreeSet::new();
    for (_, text) in texts {
        let code = comment.replace_all(text, "");
        ids.extend(pattern.captures_iter(&code).map(|found| found[1].to_owned()));
    }
    ids
}

fn used_in_rust() -> BTreeSet<String> {
    captured(r#"\b(?:message|t)!\(\s*"([^"]+)""#, &texts(&root(), "rs"))
}

fn defined(language: &Path) -> BTreeSet<String> {
    let mut ids = BTreeSet::new();
    for (path, text) in texts(language, "ftl") {
        let resource = fluent_syntax::parser::parse(text.as_str())
            .unwrap_or_else(|(_, errors)| panic!("{}: {errors:?}", path.display()));
        for entry in resource.body {
            if let Entry::Message(message) = entry {
                let id = message.id.name;
                assert!(ids.insert(id.to_owned()), "{}: {id} is defined twice", path.display());
            }
        }
    }
    ids
}

#[test]
fn every_language_has_every_message() {
    let used = used_in_rust();
    assert!(used.contains("list-end"), "the scan found nothing");
    for language in fs::read_dir(root().join("static/locales")).unwrap() {
        let language = language.unwrap().path();
        let defined = defined(&language);
        let missing: Vec<_> = used.difference(&defined).collect();
        assert!(missing.is_empty(), "{} lacks {missing:?}", language.display());
    }
}

#[test]
fn every_message_is_used() {
    let english = root().join("static/locales/en");
    let mut used = used_in_rust();
    used.extend(captured(r"\{\s*([a-z][\w-]*)\s*\}", &texts(&english, "ftl")));
    let defined = defined(&english);
    let unused: Vec<_> = defined.difference(&used).collect();
    assert!(unused.is_empty(), "nothing uses {unused:?}");
}
