//! The language's words, for colouring, completion and hover help.

use serde::Serialize;

/// Contextual keywords that the help for another word explains.
const MINOR_KEYWORDS: &[&str] = &[
    "export",
    "forever",
    "forward",
    "goto",
    "label",
    "otherwise",
    "provides",
    "replicate",
    "when",
];

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Keyword,
    Type,
    Routine,
    Constant,
    Specification,
}

#[derive(Clone, Serialize)]
pub struct Word {
    pub name: &'static str,
    pub kind: Kind,
    pub usage: &'static str,
    pub help: String,
}

/// The words of C, or of Pascal.
pub fn of(is_c: bool) -> Vec<Word> {
    let mut words = Vec::new();
    for (kind, names, usage, help) in explained() {
        words.extend(names.split(' ').map(|name| Word { name, kind, usage, help: help.clone() }));
    }
    if is_c {
        words = super::c_vocabulary::from_pascal(&words);
    }
    let keywords = if is_c { interpreter::C_KEYWORDS } else { interpreter::KEYWORDS };
    let minor = if is_c { super::c_vocabulary::MINOR_KEYWORDS } else { MINOR_KEYWORDS };
    for &name in keywords.iter().chain(minor) {
        if words.iter().all(|word| word.name != name) {
            words.push(Word { name, kind: Kind::Keyword, usage: "", help: String::new() });
        }
    }
    words
}

/// Each row has the names that share one help, and how they are written.
#[rustfmt::skip]
fn explained() -> Vec<(Kind, &'static str, &'static str, String)> {
    use Kind::{Constant, Keyword, Routine, Specification, Type};
    vec![
        (Type, "integer", "n: integer", t!("help-integer")),
        (Type, "boolean", "b: boolean", t!("help-boolean")),
        (Type, "char", "c: char", t!("help-char")),
        (Type, "real", "x: real", t!("help-real")),
        (Type, "semaphore", "s: semaphore := 1", t!("help-semaphore")),
        (Type, "binarysem", "s: binarysem := 1", t!("help-binarysem")),
        (Type, "taggedsem", "room: taggedsem := 2", t!("help-taggedsem")),
        (Type, "condition", "c: condition", t!("help-condition")),
        (Type, "section", "room: section", t!("help-section")),
        (Type, "synchronous", "c: channel of synchronous", t!("help-synchronous")),
        (Type, "processid", "who: processid", t!("help-processid")),
        (Type, "mailbox", "m: mailbox[4] of integer", t!("help-mailbox")),
        (Type, "channel", "c: channel of integer", t!("help-channel")),
        (Constant, "false true", "false, true", t!("help-false")),
        (Constant, "maxint", "maxint", t!("help-maxint")),
        (Constant, "any", "c ? any", t!("help-any")),
        (Routine, "abs", "abs(x)", t!("help-abs")),
        (Routine, "sqr", "sqr(x)", t!("help-sqr")),
        (Routine, "odd", "odd(n)", t!("help-odd")),
        (Routine, "ord", "ord(x)", t!("help-ord")),
        (Routine, "chr", "chr(n)", t!("help-chr")),
        (Routine, "succ pred", "succ(x), pred(x)", t!("help-succ")),
        (Routine, "trunc round", "trunc(x), round(x)", t!("help-trunc")),
        (Routine, "sqrt", "sqrt(x)", t!("help-sqrt")),
        (Routine, "sin cos arctan", "sin(x), cos(x), arctan(x)", t!("help-sin")),
        (Routine, "exp ln", "exp(x), ln(x)", t!("help-exp")),
        (Routine, "random", "random(n)", t!("help-random")),
        (Routine, "write writeln", "write(a, b), writeln(a, b)", t!("help-write")),
        (Routine, "read readln", "read(a, b), readln(a, b)", t!("help-read")),
        (Routine, "eof eoln", "eof, eoln", t!("help-eof")),
        (Routine, "null", "null", t!("help-null")),
        (Routine, "wait p swait", "wait(s)", t!("help-wait")),
        (Routine, "signal v ssignal", "signal(s)", t!("help-signal")),
        (Routine, "initialsem initial", "initialsem(s, n)", t!("help-initialsem")),
        (Routine, "tagged_wait", "tagged_wait(tag, s)", t!("help-tagged-wait")),
        (Routine, "tagged_signal", "tagged_signal(s)", t!("help-tagged-signal")),
        (Routine, "waitc delay", "waitc(c), waitc(c, priority)", t!("help-waitc")),
        (Routine, "signalc resume", "signalc(c)", t!("help-signalc")),
        (Routine, "broadcast", "broadcast(c)", t!("help-broadcast")),
        (Routine, "empty", "empty(c)", t!("help-empty")),
        (Routine, "test_and_set", "test_and_set(lock)", t!("help-test-and-set")),
        (Routine, "swap", "swap(a, b)", t!("help-swap")),
        (Routine, "compare_and_swap", "compare_and_swap(x, expected, new)", t!("help-compare-and-swap")),
        (Routine, "fetch_and_add", "fetch_and_add(x, n)", t!("help-fetch-and-add")),
        (Routine, "disable_interrupts enable_interrupts", "disable_interrupts; ... enable_interrupts", t!("help-disable-interrupts")),
        (Routine, "send", "send(m, value)", t!("help-send")),
        (Routine, "receive", "receive(m, x)", t!("help-receive")),
        (Routine, "self", "self", t!("help-self")),
        (Routine, "sleep", "sleep(ticks)", t!("help-sleep")),
        (Routine, "clock", "clock", t!("help-clock")),
        (Type, "string", "s: string[20]", t!("help-string")),
        (Type, "bitset", "b: bitset", t!("help-bitset")),
        (Routine, "stringcopy", "stringCopy(to, from)", t!("help-stringcopy")),
        (Routine, "stringconcat", "stringConcat(s, tail)", t!("help-stringconcat")),
        (Routine, "stringcompare", "stringCompare(a, b)", t!("help-stringcompare")),
        (Routine, "stringlength", "stringLength(s)", t!("help-stringlength")),
        (Routine, "sprintf", "sprintf(s, '%d', n)", t!("help-sprintf")),
        (Routine, "sscanf", "sscanf(s, '%d', n)", t!("help-sscanf")),
        (Routine, "nbread", "nbread(x)", t!("help-nbread")),
        (Routine, "which_proc", "which_proc", t!("help-which-proc")),
        (Routine, "suspend", "suspend", t!("help-suspend")),
        (Routine, "revive", "revive(n)", t!("help-revive")),
        (Routine, "exit", "exit", t!("help-exit")),
        (Routine, "create", "create(handle, figure, colour, x, y, size1, size2)", t!("help-create")),
        (Routine, "changecolor", "changecolor(handle, colour)", t!("help-changecolor")),
        (Routine, "makevisible", "makevisible(handle, shown)", t!("help-makevisible")),
        (Routine, "moveto moveby", "moveto(handle, x, y), moveby(handle, dx, dy)", t!("help-moveto")),
        (Routine, "postnote", "postnote('a', 1, 2)", t!("help-postnote")),
        (Routine, "readnote readnoteeq", "readnote('a', x, y=)", t!("help-readnote")),
        (Routine, "removenote removenoteeq", "removenote('a', x, y=)", t!("help-removenote")),
        (Routine, "int", "int(x)", t!("help-int")),
        (Routine, "bits", "bits(n)", t!("help-bits")),
        (Routine, "priority", "priority(n)", t!("help-priority")),
        (Specification, "assert", "assert(b)", t!("help-assert")),
        (Specification, "critical", "critical S", t!("help-critical")),
        (Specification, "noncritical", "noncritical", t!("help-noncritical")),
        (Specification, "trying", "trying", t!("help-trying")),
        (Specification, "progress", "progress", t!("help-progress")),
        (Specification, "inside", "inside, inside(room)", t!("help-inside")),
        (Specification, "invariant", "invariant b", t!("help-invariant")),
        (Specification, "possible", "possible b", t!("help-possible")),
        (Specification, "terminates", "terminates", t!("help-terminates")),
        (Keyword, "cobegin coend parbegin parend", "cobegin A; B coend", t!("help-cobegin")),
        (Keyword, "atomic", "atomic S", t!("help-atomic")),
        (Keyword, "daemon", "daemon S", t!("help-daemon")),
        (Keyword, "process", "process worker(n: integer);", t!("help-process")),
        (Keyword, "monitor", "monitor name;", t!("help-monitor")),
        (Keyword, "region shared", "region x when b do S", t!("help-region")),
        (Keyword, "resource guarded", "guarded procedure put when b;", t!("help-resource")),
        (Keyword, "requeue", "requeue other", t!("help-requeue")),
        (Keyword, "entry accept", "accept put(x: integer) do S", t!("help-entry")),
        (Keyword, "select pri", "select A or when b => B end", t!("help-select")),
        (Keyword, "timeout", "or timeout ticks", t!("help-timeout")),
        (Keyword, "terminate", "or terminate", t!("help-terminate")),
        (Keyword, "inbox", "inbox[4] of integer;", t!("help-inbox")),
        (Keyword, "lossy", "mailbox[4] of integer lossy 2", t!("help-lossy")),
    ]
}

#[test]
fn every_built_in_name_has_help() {
    let lacking = |is_c: bool, mut names: Vec<&'static str>| {
        let words = of(is_c);
        names.retain(|name| !words.iter().any(|it| it.name == *name && !it.help.is_empty()));
        names
    };
    assert_eq!(lacking(false, interpreter::builtin_names().collect()), [""; 0]);
    assert_eq!(lacking(true, interpreter::c_builtin_names().collect()), [""; 0]);
}
