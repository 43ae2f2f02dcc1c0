//! The Rust sources, the English and each translation must name the same messages and variables.

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey,
};
use regex_lite::Regex;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap().to_owned()
}

fn texts(folder: &Path, extension: &str) -> Vec<(PathBuf, String)> {
    let generated = |name: &str| matches!(name, "target" | "node_modules") || name.starts_with('.');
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

/// What a message draws on.
#[derive(Default)]
struct Definition {
    /// Whether the command line lacks it.
    page_only: bool,
    variables: BTreeSet<String>,
    messages: BTreeSet<String>,
    /// The keys of each choice among variants.
    choices: Vec<BTreeSet<String>>,
}

impl Definition {
    fn pattern(&mut self, pattern: &Pattern<&str>) {
        for element in &pattern.elements {
            if let PatternElement::Placeable { expression } = element {
                self.expression(expression);
            }
        }
    }

    fn expression(&mut self, expression: &Expression<&str>) {
        let (Expression::Inline(inline) | Expression::Select { selector: inline, .. }) = expression;
        match inline {
            InlineExpression::VariableReference { id } => self.variables.extend([id.name.into()]),
            InlineExpression::MessageReference { id, .. } => self.messages.extend([id.name.into()]),
            InlineExpression::Placeable { expression } => self.expression(expression),
            InlineExpression::FunctionReference { id, .. } => panic!("no function {}", id.name),
            _ => {}
        }
        if let Expression::Select { variants, .. } = expression {
            let mut keys = BTreeSet::new();
            for variant in variants {
                let (VariantKey::Identifier { name: key }
                | VariantKey::NumberLiteral { value: key }) = variant.key;
                keys.insert(key.to_owned());
                self.pattern(&variant.value);
            }
            self.choices.push(keys);
        }
    }
}

type Catalogue = BTreeMap<String, Definition>;

fn catalogue(language: &str) -> Catalogue {
    let folder = root().join("static/locales").join(language);
    let mut catalogue = Catalogue::new();
    for (path, text) in texts(&folder, "ftl") {
        let resource = fluent_syntax::parser::parse(text.as_str())
            .unwrap_or_else(|(_, errors)| panic!("{}: {errors:?}", path.display()));
        for entry in resource.body {
            let Entry::Message(message) = entry else { continue };
            let page_only = path.starts_with(folder.join("page"));
            let mut definition = Definition { page_only, ..Definition::default() };
            message.value.iter().for_each(|pattern| definition.pattern(pattern));
            let id = message.id.name;
            let earlier = catalogue.insert(id.to_owned(), definition);
            assert!(earlier.is_none(), "{}: {id} is defined twice", path.display());
        }
    }
    catalogue
}

fn faults_of_translation(language: &str, english: &Catalogue) -> Vec<String> {
    let translation = catalogue(language);
    let extra = translation.keys().filter(|id| !english.contains_key(*id));
    let mut faults: Vec<_> =
        extra.map(|id| format!("{language}: {id} is not in English")).collect();
    for (id, original) in english {
        let mut fault = |what: String| faults.push(format!("{language}: {id} {what}"));
        let Some(translated) = translation.get(id) else {
            fault("is missing".into());
            continue;
        };
        if translated.variables != original.variables {
            fault(format!("has {:?}, not {:?}", translated.variables, original.variables));
        }
        if translated.page_only != original.page_only {
            fault("is not in the same folder as its English".into());
        }
        // A reference is looked up in its own language alone.
        for absent in translated.messages.iter().filter(|it| !translation.contains_key(*it)) {
            fault(format!("refers to {absent}, which is missing"));
        }
        let lacks_few = |keys: &BTreeSet<String>| keys.contains("one") && !keys.contains("few");
        if language == "ru" && translated.choices.iter().any(lacks_few) {
            fault("has a plural without [few]".into());
        }
    }
    faults
}

#[test]
fn english_has_every_message() {
    let (used, english) = (used_in_rust(), catalogue("en"));
    assert!(used.contains("list-end"), "the scan found nothing");
    let referred = english.values().flat_map(|definition| &definition.messages);
    let missing: Vec<_> =
        used.iter().chain(referred).filter(|id| !english.contains_key(*id)).collect();
    assert!(missing.is_empty(), "English lacks {missing:?}");
}

#[test]
fn every_message_is_used() {
    let (mut used, english) = (used_in_rust(), catalogue("en"));
    used.extend(english.values().flat_map(|definition| definition.messages.clone()));
    let unused: Vec<_> = english.keys().filter(|id| !used.contains(*id)).collect();
    assert!(unused.is_empty(), "nothing uses {unused:?}");
}

#[test]
fn every_translation_matches_the_english() {
    let english = catalogue("en");
    let folders = fs::read_dir(root().join("static/locales")).unwrap();
    let languages = folders.map(|it| it.unwrap().file_name().into_string().unwrap());
    let languages = languages.filter(|name| !name.contains('.'));
    let faults: Vec<_> = languages.flat_map(|it| faults_of_translation(&it, &english)).collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}
