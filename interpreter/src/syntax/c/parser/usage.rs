//! Whether a `char *` or an array of `char` is meant as a string, which only its uses can tell.

use crate::syntax::c::macros::word;
use crate::syntax::lexer::{Kind, Token};
use std::collections::HashSet;

const STRING_FUNCTIONS: &str = "strcpy strcat strcmp strlen stringCopy stringConcat stringCompare \
    stringLength sprintf sscanf printf scanf puts";

/// The names that a `*` is applied to, and those that are given whole to a string function or a stream
/// and never indexed.
pub fn survey(tokens: &[Token]) -> (HashSet<String>, HashSet<String>) {
    let (mut dereferenced, mut strings) = (HashSet::new(), HashSet::new());
    let (mut takes_strings, mut indexed) = (false, HashSet::new());
    for window in tokens.windows(3) {
        let [before, token, after] = window else { continue };
        let is_stream = matches!(word(before), Some("cout" | "cin"));
        let is_call =
            word(before).is_some_and(|name| STRING_FUNCTIONS.split(' ').any(|it| it == name));
        takes_strings = (takes_strings || is_stream || is_call) && token.kind != Kind::Fixed(";");
        if let (Kind::Fixed("*"), Kind::Word(name)) = (&token.kind, &after.kind)
            && !matches!(word(before), Some("char" | "const"))
        {
            dereferenced.insert(name.clone());
        }
        if let (Kind::Word(name), Kind::Fixed("," | ")" | ";" | "<<" | ">>")) =
            (&token.kind, &after.kind)
            && takes_strings
        {
            strings.insert(name.clone());
        }
        if let (Kind::Word(name), Kind::Fixed("[")) = (&token.kind, &after.kind)
            && !matches!(before.kind, Kind::Fixed("char" | ","))
        {
            indexed.insert(name);
        }
    }
    strings.retain(|name| !indexed.contains(name));
    (dereferenced, strings)
}
