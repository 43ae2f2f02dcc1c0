//! Each mechanism solves its classic problem, and the checker catches each broken twin.
//!
//! A file of `mechanisms/` holds programs with a line of `----` between them. A program is its text,
//! or `example NAME`. Each line `~ VERDICT: OLD ==> NEW` after it makes a twin; `&&` joins changes.

use crate::examples::example;
use crate::support::*;
use std::fs;

fn twin(program: &str, changes: &str) -> String {
    changes.split(" && ").fold(program.to_owned(), |text, change| {
        let (old, new) = change.split_once(" ==>").unwrap();
        assert!(text.contains(old), "no `{old}` in\n{text}");
        text.replacen(old, new.trim_start(), 1)
    })
}

fn holds(topic: &str) {
    let path = in_repository(&format!("interpreter/tests/language/mechanisms/{topic}.txt"));
    let mut wrong = Vec::new();
    for case in fs::read_to_string(path).unwrap().trim_end().split("\n----\n") {
        let mut parts = case.split("\n~ ");
        let program = parts.next().unwrap();
        let program = program.strip_prefix("example ").map_or_else(|| program.to_owned(), example);
        let twins: Vec<_> = parts.map(|line| line.split_once(": ").unwrap()).collect();
        assert!(twins.iter().any(|(verdict, _)| *verdict != "ok"), "no broken twin of\n{program}");
        let twins =
            twins.iter().map(|&(verdict, changes)| (verdict, changes, twin(&program, changes)));
        for (expected, changes, text) in twins.chain([("ok", "", program.clone())]) {
            let (found, title) = (verdict(&text), program.lines().next().unwrap());
            wrong.extend(
                (found != expected)
                    .then(|| format!("{title}\n  {changes}\n  is {found}, not {expected}")),
            );
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

macro_rules! topics {
    ($($topic:ident),*) => {$(
        #[test]
        fn $topic() {
            holds(stringify!($topic));
        }
    )*};
}
topics!(
    hardware,
    semaphores,
    tagged,
    monitors,
    regions,
    rendezvous,
    messages,
    processes,
    specification,
    baci
);
