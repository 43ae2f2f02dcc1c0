//! C's words, which mean what Pascal's do and are often written differently.

use super::vocabulary::{Kind, Word};

pub const MINOR_KEYWORDS: &[&str] = &["endl", "export", "init", "or", "provides", "when"];

/// Names, how they are written, and the Pascal word that explains them if the first does not.
const USAGES: &[(&str, &str, &str)] = &[
    ("int", "int n;", "integer"),
    ("bool boolean", "bool b;", "boolean"),
    ("char", "char c;", ""),
    ("double float", "double x;", "real"),
    ("string", "string[20] s;", ""),
    ("semaphore", "semaphore s = 1;", ""),
    ("binarysem", "binarysem s = 1;", ""),
    ("taggedsem", "taggedsem room = 2;", ""),
    ("condition", "condition c;", ""),
    ("section", "section room;", ""),
    ("synchronous", "channel<void> c;", ""),
    ("processid", "processid who;", ""),
    ("mailbox", "mailbox<int, 4> m;", ""),
    ("channel", "channel<int> c;", ""),
    ("cout cerr", "cout << a << b << endl;", "write"),
    ("cin", "cin >> a >> b;", "read"),
    ("printf", "printf(\"%d\\n\", n);", "write"),
    ("puts putchar", "puts(s); putchar(c);", "write"),
    ("abort", "abort();", "exit"),
    ("scanf", "scanf(\"%d\", &n);", "read"),
    ("nbcin", "nbcin >> x;", "nbread"),
    ("cobegin coend parbegin parend", "cobegin { a(); b(); }", ""),
    ("critical", "critical { ... }", ""),
    ("atomic", "atomic { ... }", ""),
    ("invariant", "invariant b;", ""),
    ("process", "process worker(int n) { ... }", ""),
    ("monitor", "monitor name { ... }", ""),
    ("region shared", "region (x) when (b) { ... }", ""),
    ("resource guarded", "guarded void put() when (b) { ... }", ""),
    ("entry accept", "accept put(int x) { ... }", ""),
    ("select pri", "select A or when (b) B", ""),
    ("inbox", "inbox<int, 4>;", ""),
    ("lossy", "mailbox<int, 4, lossy 2> m;", ""),
];

pub fn from_pascal(pascal: &[Word]) -> Vec<Word> {
    let find = |name: &str| pascal.iter().find(|word| word.name == name).cloned();
    let mut words = Vec::new();
    for &(names, usage, meaning) in USAGES {
        for name in names.split(' ') {
            let meant = find(if meaning.is_empty() { name } else { meaning });
            words.extend(meant.map(|word| Word { name, usage, ..word }));
        }
    }
    let built_in = interpreter::c_builtin_names()
        .filter_map(|name| Some(Word { name, ..find(interpreter::c_meaning(name)?)? }));
    let contextual =
        pascal.iter().filter(|it| matches!(it.kind, Kind::Keyword | Kind::Specification));
    for word in built_in.chain(contextual.cloned()) {
        if words.iter().all(|known| known.name != word.name) {
            words.push(word);
        }
    }
    words
}
