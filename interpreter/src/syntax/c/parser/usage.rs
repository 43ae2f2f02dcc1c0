//! What only its uses can tell of a declaration: whether a pointer or an array of `char` is meant as
//! a string, an array or a reference.

use crate::syntax::c::macros::word;
use crate::syntax::lexer::{Kind, Token};
use std::collections::{HashMap, HashSet};

const STRING_FUNCTIONS: &str = "strcpy strcat strcmp strlen stringCopy stringConcat stringCompare \
    stringLength sprintf sscanf printf scanf puts";

/// The names that a `*` is applied to, and those that are given whole to a string function or a stream
/// and never indexed.
pub fn strings(tokens: &[Token]) -> (HashSet<String>, HashSet<String>) {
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

/// For each function, the positions of the parameters that its body indexes. A prototype needs to know too.
pub fn indexed_parameters(tokens: &[Token]) -> HashMap<String, HashSet<usize>> {
    let (mut found, mut rest) = (HashMap::new(), tokens);
    while let [first, later @ ..] = rest {
        rest = later;
        let (Kind::Word(function), Some(heading)) = (&first.kind, bracketed(rest, "(", ")")) else {
            continue;
        };
        rest = &rest[heading.len()..];
        if let [when, guard @ ..] = rest
            && word(when) == Some("when")
        {
            rest = &guard[bracketed(guard, "(", ")").map_or(0, <[Token]>::len)..];
        }
        let Some(body) = bracketed(rest, "{", "}") else { continue };
        rest = &rest[body.len()..];
        let is_index = |it: &&[Token]| {
            it[2].kind == Kind::Fixed("[") && !matches!(it[0].kind, Kind::Fixed("." | "->"))
        };
        let indexed: HashSet<_> =
            body.windows(3).filter(is_index).filter_map(|it| word(&it[1])).collect();
        let is_indexed = |parameter: &[Token]| {
            let name = parameter
                .iter()
                .take_while(|it| it.kind != Kind::Fixed("["))
                .filter_map(word)
                .last();
            name.is_some_and(|name| indexed.contains(name))
        };
        let parameters = heading.split(|it| it.kind == Kind::Fixed(",")).enumerate();
        found.insert(
            function.clone(),
            parameters.filter(|it| is_indexed(it.1)).map(|it| it.0).collect(),
        );
    }
    found
}

/// The tokens from an `opener` at the start up to its `closer`, or to the end.
fn bracketed<'t>(
    tokens: &'t [Token],
    opener: &'static str,
    closer: &'static str,
) -> Option<&'t [Token]> {
    let mut depth = 0;
    let closes = |token: &Token| {
        depth += i32::from(token.kind == Kind::Fixed(opener))
            - i32::from(token.kind == Kind::Fixed(closer));
        depth == 0
    };
    (tokens.first()?.kind == Kind::Fixed(opener))
        .then(|| tokens.iter().position(closes).map_or(tokens, |last| &tokens[..=last]))
}
