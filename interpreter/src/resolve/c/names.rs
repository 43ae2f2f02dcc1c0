//! How C spells the built-in names.

use super::library::FUNCTIONS;
use crate::resolve::Resolver;
use crate::resolve::builtins::{self, builtin_names};
use crate::resolve::scope::Symbol;
use crate::resolve::suggest::nearest;
use crate::syntax::C_KEYWORDS;

/// Each with the main spelling of what it means.
const SPELLINGS: &[(&str, &str)] = &[
    ("int", "integer"),
    ("bool", "boolean"),
    ("double", "real"),
    ("TRUE", "true"),
    ("FALSE", "false"),
    ("EXIT_SUCCESS", "false"),
    ("EXIT_FAILURE", "true"),
    ("INT_MAX", "maxint"),
    ("cout", "write"),
    ("cerr", "write"),
    ("cin", "read"),
    ("scanf", "read"),
    ("nbcin", "nbread"),
    ("stringCopy", "stringcopy"),
    ("stringConcat", "stringconcat"),
    ("stringCompare", "stringcompare"),
    ("stringLength", "stringlength"),
    ("strcpy", "stringcopy"),
    ("strcat", "stringconcat"),
    ("strcmp", "stringcompare"),
    ("strlen", "stringlength"),
    ("fabs", "abs"),
    ("atan", "arctan"),
    ("log", "ln"),
    ("P", "wait"),
    ("V", "signal"),
];

const PASCAL_ONLY: &[&str] = &[
    "integer",
    "real",
    "maxint",
    "sqr",
    "odd",
    "ord",
    "chr",
    "succ",
    "pred",
    "arctan",
    "ln",
    "write",
    "writeln",
    "read",
    "readln",
    "null",
    "nbread",
    "stringcopy",
    "stringconcat",
    "stringcompare",
    "stringlength",
    "int",
    "bitset",
    "bits",
    "priority",
];

/// Names from C's libraries and from textbooks, each with the nearest thing here.
const FOREIGN: &[(&str, &str)] = &[
    ("integer", "int"),
    ("real", "double"),
    ("rand", "random"),
    ("usleep", "sleep"),
    ("sem", "semaphore"),
    ("sem_t", "semaphore"),
    ("sem_wait", "wait"),
    ("sem_post", "signal"),
    ("sem_init", "initialsem"),
    ("semWait", "wait"),
    ("semSignal", "signal"),
    ("down", "wait"),
    ("up", "signal"),
    ("acquire", "wait"),
    ("release", "signal"),
    ("cwait", "waitc"),
    ("csignal", "signalc"),
    ("cond", "condition"),
    ("pthread_mutex_t", "binarysem"),
    ("pthread_mutex_lock", "wait"),
    ("pthread_mutex_unlock", "signal"),
    ("pthread_create", "cobegin"),
];

/// Every name that is predeclared in C. A program may declare any of them anew.
pub fn c_builtin_names() -> impl Iterator<Item = &'static str> {
    let shared = builtin_names().filter(|name| !PASCAL_ONLY.contains(name));
    shared.chain(SPELLINGS.iter().chain(FUNCTIONS).map(|spelling| spelling.0))
}

/// How C spells a built-in of Pascal, if it has it.
pub fn c_spelling(key: &str) -> Option<&str> {
    let own = || SPELLINGS.iter().find(|spelling| spelling.1 == key).map(|spelling| spelling.0);
    own().filter(|_| PASCAL_ONLY.contains(&key) || key == "boolean").or(find(key).map(|_| key))
}

/// The name that Pascal has for one of C's built-ins.
pub fn c_meaning(name: &str) -> Option<&'static str> {
    find(name).map(|(main, _)| main)
}

/// A built-in's main spelling and meaning.
pub fn find(key: &str) -> Option<(&'static str, Symbol)> {
    if let Some(&(name, word)) = FUNCTIONS.iter().find(|function| function.0 == key) {
        return Some((word, Symbol::Builtin(name)));
    }
    match SPELLINGS.iter().find(|spelling| spelling.0 == key) {
        Some((_, main)) => builtins::find(main),
        None => builtins::find(key).filter(|_| !PASCAL_ONLY.contains(&key)),
    }
}

impl Resolver<'_> {
    pub(in crate::resolve) fn similar_c_name(
        &self,
        key: &str,
        declared: &[&str],
    ) -> Option<String> {
        let mut candidates = declared.to_vec();
        for word in c_builtin_names().chain(C_KEYWORDS.iter().copied()) {
            candidates.push(word);
        }
        let lower = key.to_lowercase();
        let meant = candidates.iter().copied().find(|it| it.to_lowercase() == lower && *it != key);
        let foreign = || FOREIGN.iter().find(|it| it.0 == key).map(|it| it.1);
        // `count` is far likelier to be undeclared than a slip for `cout`.
        let is_likely = |it: &&str| ![key, "cout"].contains(it);
        let near = || nearest(&lower, candidates.iter().copied().filter(is_likely));
        meant.or_else(foreign).or_else(near).map(str::to_owned)
    }
}
