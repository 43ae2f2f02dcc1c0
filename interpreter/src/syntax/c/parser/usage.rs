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

/// A function's name, and a position among its parameters.
type Slot<'t> = (&'t str, usize);

/// For each function, the positions of the parameters that its body indexes, or hands on as arrays.
/// A prototype needs to know too.
pub fn indexed_parameters(tokens: &[Token]) -> HashMap<String, HashSet<usize>> {
    let functions = definitions(tokens);
    let mut found: HashMap<String, HashSet<usize>> = HashMap::new();
    // Monitors may have functions of one name, and then a call does not tell which is meant.
    let mut namesakes = HashSet::new();
    let mut arrays = Vec::new();
    let mut givers: HashMap<_, Vec<Slot>> = HashMap::new();
    for &(function, heading, body) in &functions {
        let is_index = |it: &&[Token]| {
            it[2].kind == Kind::Fixed("[") && !matches!(it[0].kind, Kind::Fixed("." | "->"))
        };
        let indexed: HashSet<_> =
            body.windows(3).filter(is_index).filter_map(|it| word(&it[1])).collect();
        let (mut positions, mut handed) = (HashSet::new(), handed_on(body));
        for (at, parameter) in heading.split(|it| it.kind == Kind::Fixed(",")).enumerate() {
            let words = parameter.iter().take_while(|it| it.kind != Kind::Fixed("["));
            let mut words = words.filter_map(word).filter(|it| *it != "const").collect::<Vec<_>>();
            let (Some(name), element) = (words.pop(), words.pop()) else { continue };
            positions.extend(indexed.contains(name).then_some(at));
            let is_open = parameter.windows(2).any(|it| {
                matches!([&it[0].kind, &it[1].kind], [Kind::Fixed("["), Kind::Fixed("]")])
            });
            if !is_open && !parameter.iter().any(|it| it.kind == Kind::Fixed("*")) {
                continue;
            }
            if indexed.contains(name) || (is_open && element != Some("char")) {
                arrays.push(((function, at), element));
            }
            for taker in handed.remove(name).unwrap_or_default() {
                givers.entry((taker, element)).or_default().push((function, at));
            }
        }
        namesakes.extend(found.insert(function.to_owned(), positions).map(|_| function));
    }
    while let Some(array @ ((taker, _), element)) = arrays.pop() {
        for giver in givers.remove(&array).unwrap_or_default() {
            if !namesakes.contains(taker) && !namesakes.contains(giver.0) {
                found.entry(giver.0.to_owned()).or_default().insert(giver.1);
                arrays.push((giver, element));
            }
        }
    }
    found
}

/// The name, the parameters and the body of each function.
fn definitions(tokens: &[Token]) -> Vec<(&str, &[Token], &[Token])> {
    let (mut found, mut rest) = (Vec::new(), tokens);
    while let [first, later @ ..] = rest {
        rest = later;
        let Kind::Word(function) = &first.kind else { continue };
        let Some(heading) = bracketed(rest, "(", ")") else { continue };
        rest = &rest[heading.len()..];
        if let [when, guard @ ..] = rest
            && word(when) == Some("when")
        {
            rest = &guard[bracketed(guard, "(", ")").map_or(0, <[Token]>::len)..];
        }
        let Some(body) = bracketed(rest, "{", "}") else { continue };
        rest = &rest[body.len()..];
        found.push((function.as_str(), heading, body));
    }
    found
}

/// The parameters that each name is given to whole, unless it is also used as `*p` or `p->field`.
fn handed_on(body: &[Token]) -> HashMap<&str, Vec<Slot<'_>>> {
    let mut found: HashMap<_, Vec<_>> = HashMap::new();
    let (mut calls, mut pointers) = (Vec::<Slot>::new(), HashSet::new());
    for window in body.windows(3) {
        let [before, token, after] = window else { continue };
        match (&before.kind, &token.kind, &after.kind) {
            (_, Kind::Fixed("("), _) => calls.push((word(before).unwrap_or_default(), 0)),
            (_, Kind::Fixed(")"), _) => _ = calls.pop(),
            (_, Kind::Fixed(","), _) => calls.last_mut().into_iter().for_each(|call| call.1 += 1),
            (Kind::Fixed("(" | ","), Kind::Word(name), Kind::Fixed("," | ")")) => {
                found.entry(name.as_str()).or_default().extend(calls.last().copied());
            }
            (Kind::Fixed("*"), Kind::Word(name), _) | (_, Kind::Word(name), Kind::Fixed("->")) => {
                pointers.insert(name.as_str());
            }
            _ => {}
        }
    }
    found.retain(|name, _| !pointers.contains(name));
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
