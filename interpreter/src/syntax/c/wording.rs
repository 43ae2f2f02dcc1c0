//! The parts of the compiler that both syntaxes share speak Pascal. This puts their words into C's.

use crate::{Argument, Diagnostic, Message, message};

pub fn reword(diagnostic: &mut Diagnostic) {
    diagnostic.hint.take_if(|hint| hint.id == "parenthesise-comparisons");
    let labels = diagnostic.labels.iter_mut().map(|label| &mut label.message);
    labels.chain(&mut diagnostic.hint).chain([&mut diagnostic.message]).for_each(reword_message);
}

fn reword_message(message: &mut Message) {
    for argument in message.args.values_mut() {
        if let Argument::Phrase(phrase) = argument {
            reword_message(phrase);
        }
    }
    if let Some(Message { id, args }) = in_c(message) {
        message.id = id;
        message.args.extend(args);
    }
}

/// The message to use instead, with any arguments that it needs beside those of Pascal's.
fn in_c(message: &Message) -> Option<Message> {
    let number = |name: &str| match message.args.get(name) {
        Some(&Argument::Number(number)) => Some(number),
        _ => None,
    };
    let reads_input = matches!(
        message.args.get("name"),
        Some(Argument::Text(name)) if ["cin", "nbcin", "scanf"].contains(&name.as_str())
    );
    Some(match &*message.id {
        "type-array" if number("low") == Some(0) => {
            message!("c-type-array", size = number("high")? + 1)
        }
        "empty-range" if number("low") == Some(0) => message!("c-empty-array"),
        "type-integer" => message!("c-type-integer"),
        "type-real" => message!("c-type-real"),
        "type-record" => message!("c-type-record"),
        "stray-character" => message!("c-stray-character"),
        "lookalike-punctuation" => message!("c-lookalike-punctuation"),
        "real-too-large" => message!("c-real-too-large"),
        "seems-extra" => message!("c-seems-extra"),
        "unknown-name-hint" => message!("c-unknown-name-hint"),
        "unknown-routine-hint" => message!("c-unknown-routine-hint"),
        "declared-later" => message!("c-declared-later"),
        "process-type-hint" => message!("c-process-type-hint"),
        "not-a-routine" => message!("c-not-a-routine"),
        "not-a-record" => message!("c-not-a-record"),
        "needs-ordinal" => message!("c-needs-ordinal"),
        "duplicate-case-label" => message!("c-duplicate-case-label"),
        "cannot-be-written" => message!("c-cannot-be-written"),
        "gives-no-value" if reads_input => message!("c-input-as-value"),
        "gives-no-value" => message!("c-gives-no-value"),
        "procedure-has-no-result" => message!("c-process-has-no-result"),
        "result-never-set" => message!("c-result-never-set"),
        "no-such-label" => message!("c-no-such-label"),
        "goto-enters" => message!("c-goto-enters"),
        "semaphore-assignment-hint" => message!("c-semaphore-assignment-hint"),
        "pass-by-reference" => message!("c-pass-by-reference"),
        "only-at-top-level" => message!("c-only-at-top-level"),
        "export-is-no-routine" => message!("c-export-is-no-routine"),
        "shared-outside-region-hint" => message!("c-shared-outside-region-hint"),
        "region-needs-shared-hint" => message!("c-region-needs-shared-hint"),
        "guard-outside-resource" => message!("c-guard-outside-resource"),
        "guarded-needs-when" => message!("c-guarded-needs-when"),
        "guarded-called-inside" => message!("c-guarded-called-inside"),
        "requeue-outside-resource" => message!("c-requeue-outside-resource"),
        "requeue-needs-resource-procedure" => message!("c-requeue-needs-resource-function"),
        "requeue-inside-bracket" => message!("c-requeue-inside-bracket"),
        "process-outside-cobegin" => message!("c-process-outside-cobegin"),
        "start-each-process" => message!("c-start-each-process"),
        "entry-hint" => message!("c-entry-hint"),
        "inbox-hint" => message!("c-inbox-hint"),
        "not-an-alternative" => message!("c-not-an-alternative"),
        "marks-nothing-hint" => message!("c-marks-nothing-hint"),
        _ => return None,
    })
}
