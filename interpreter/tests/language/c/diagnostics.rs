//! What a student of C is told. The files of `mistakes/` are laid out as Pascal's are.

use super::in_c;
use crate::diagnostics::{gather, topics_in};
use crate::support::*;
use std::collections::BTreeSet;
use std::fs;

fn topics() -> Vec<(String, Vec<String>)> {
    topics_in("interpreter/tests/language/c/mistakes")
}

#[test]
fn mistakes_are_explained() {
    for (topic, programs) in topics() {
        let shown: Vec<_> =
            programs.iter().map(|it| annotated(it, &in_c(it).diagnostics)).collect();
        insta::assert_snapshot!(topic, shown.join("\n"), "");
    }
}

#[test]
fn every_message_is_in_a_snapshot_and_none_speaks_pascal() {
    let programs = topics().into_iter().flat_map(|(_, programs)| programs);
    let mut seen = BTreeSet::from(["c-untranslatable".to_owned()]);
    for it in programs.flat_map(|text| in_c(&text).diagnostics) {
        for message in
            it.labels.iter().map(|label| &label.message).chain(&it.hint).chain([&it.message])
        {
            gather(message, &mut seen);
            let said = say(message);
            let words = ["Pascal", "procedure", "record", "`begin", "coend`", "`var ", " := "];
            assert!(!words.iter().any(|word| said.contains(word)), "{said}");
        }
    }
    let catalogue = fs::read_to_string(in_repository("static/locales/en/c.ftl")).unwrap();
    let ids = catalogue.lines().filter(|line| line.starts_with("c-"));
    let ids = ids.map(|line| line.split(' ').next().unwrap());
    let unseen: Vec<_> = ids.filter(|id| !seen.contains(*id)).collect();
    assert!(unseen.is_empty(), "{unseen:?}");
}
