//! What the editable parts may use.

use serde::{Deserialize, Serialize};

/// Sequential Pascal. Whatever else the language has, or gains, is forbidden until it is allowed.
const PLAIN: &str = "integer boolean char real true false maxint abs sqr odd ord chr succ pred \
    trunc round sqrt sin cos arctan exp ln null write writeln goto while repeat for";

/// Words that can be allowed together, or one by one.
const GROUPS: &[(&str, &str)] = &[
    ("semaphores", "semaphore binarysem wait signal initialsem"),
    ("binary-semaphores", "binarysem wait signal initialsem"),
    ("tagged-semaphores", "taggedsem tagged_wait tagged_signal initialsem"),
    ("monitors", "monitor condition waitc signalc broadcast empty"),
    ("regions", "region"),
    ("resources", "resource requeue"),
    ("rendezvous", "entry accept select"),
    ("channels", "channel select synchronous any"),
    ("mailboxes", "mailbox inbox send receive select self processid synchronous any"),
    ("interrupts", "disable_interrupts enable_interrupts"),
];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
#[serde(default)]
pub struct Rules {
    /// Mechanisms, by group or by word.
    pub allow: Vec<String>,
    /// Words taken away again, from those or from sequential Pascal.
    pub forbid: Vec<String>,
    /// The harness's variables that may be changed, and its routines that may be called.
    pub shared: Vec<String>,
    /// The harness's variables that may only be read.
    pub readable: Vec<String>,
}

fn has(words: &str, word: &str) -> bool {
    words.split(' ').any(|it| it == word)
}

fn covers(list: &[String], word: &str) -> bool {
    let in_group = |item: &str| GROUPS.iter().any(|group| group.0 == item && has(group.1, word));
    list.iter().any(|item| item == word || in_group(item))
}

impl Rules {
    pub(crate) fn allows(&self, word: &str) -> bool {
        (has(PLAIN, word) || covers(&self.allow, word)) && !covers(&self.forbid, word)
    }

    /// The first item of `allow` or `forbid` that means nothing.
    pub fn unknown_word(&self) -> Option<&str> {
        let is_known = |word: &str| {
            has(PLAIN, word)
                || has("cobegin daemon static", word)
                || GROUPS.iter().any(|group| group.0 == word || has(group.1, word))
                || interpreter::builtin_names().any(|name| name == word)
        };
        self.allow.iter().chain(&self.forbid).map(String::as_str).find(|word| !is_known(word))
    }
}
