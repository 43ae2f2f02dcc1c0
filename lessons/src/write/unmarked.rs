//! Finds the parts in a whole program that has no markers, and that its author has laid out and
//! commented in their own way. Only the parts are graded, inside the exercise's own harness.

use interpreter::{Message, looks_like_c, message};
use std::ops::Range;

/// A skeleton from before the exercise was written has none of these.
const SPECIFICATIONS: [&str; 4] = ["assert", "invariant", "possible", "terminates"];

struct Token {
    word: String,
    place: Range<usize>,
    /// A number that a constant is declared as.
    is_size: bool,
}

impl Token {
    /// An exercise may have smaller constants than the skeleton that it was made from.
    fn admits(&self, given: &Token) -> bool {
        self.word == given.word || (self.is_size && is_number(&given.word))
    }
}

pub fn parts(locked: &[String], file: &str) -> Result<Vec<String>, Message> {
    let is_c = looks_like_c(&locked.concat()).unwrap_or(false);
    let (given, whole) = (tokens(file, is_c), |piece: &String| tokens(piece, is_c));
    let split = |pieces: Vec<Vec<Token>>| {
        let places = between(&pieces, &given).map_err(|(piece, at)| {
            let start = locked[piece][..at].rfind('\n').map_or(0, |end| end + 1);
            let line = locked[piece][start..].lines().next().unwrap_or_default().trim();
            message!("parts-not-found", line = line)
        })?;
        let text = |place: Range<usize>| file[place.start..place.end.min(file.len())].to_owned();
        Ok(places.into_iter().map(text).collect())
    };
    split(locked.iter().map(whole).collect())
        .or_else(|_: Message| split(locked.iter().map(whole).map(unspecified).collect()))
}

/// The bytes between the pieces, or else the piece and the byte in it that the file lacks.
fn between(pieces: &[Vec<Token>], given: &[Token]) -> Result<Vec<Range<usize>>, (usize, usize)> {
    let (mut at, mut places) = (0, Vec::new());
    for (number, piece) in pieces.iter().enumerate() {
        let agreement = |start: usize| {
            piece.iter().zip(&given[start..]).take_while(|(own, other)| own.admits(other)).count()
        };
        // A part closes whatever it opens, and the last piece ends the file.
        let mut depth = 0;
        let is_possible = |&start: &usize| {
            let is_closed = depth <= 0;
            depth += given.get(start).map_or(0, |token| nesting(&token.word));
            is_closed && (number > 0 || start == 0)
        };
        let starts: Vec<_> = (at..=given.len()).filter(is_possible).collect();
        let mut fits = starts.iter().copied().filter(|&start| agreement(start) == piece.len());
        let is_last = number + 1 == pieces.len();
        let Some(start) = (if is_last { fits.next_back() } else { fits.next() }) else {
            let best = starts.into_iter().map(agreement).max().unwrap_or(0);
            return Err((number, piece.get(best).map_or(0, |token| token.place.start)));
        };
        if number > 0 {
            let from = at.checked_sub(1).map_or(0, |last| given[last].place.end);
            places.push(from..given.get(start).map_or(usize::MAX, |token| token.place.start));
        }
        at = start + piece.len();
    }
    Ok(places)
}

fn nesting(word: &str) -> i32 {
    i32::from(["begin", "{"].contains(&word)) - i32::from(["end", "}"].contains(&word))
}

fn unspecified(mut tokens: Vec<Token>) -> Vec<Token> {
    let mut is_inside = false;
    tokens.retain(|Token { word, .. }| {
        let was_inside = (is_inside || SPECIFICATIONS.contains(&word.as_str())) && word != "end";
        is_inside = was_inside && word != ";";
        !was_inside
    });
    without_optional_semicolons(tokens)
}

fn is_number(word: &str) -> bool {
    word.parse::<u32>().is_ok()
}

/// Whether what comes next is the value in a constant's declaration.
fn declares_constant(before: &[Token], is_c: bool) -> bool {
    let latest = &before[before.len().saturating_sub(4)..];
    let words: Vec<_> = latest.iter().map(|token| token.word.as_str()).collect();
    match words[..] {
        [.., "#", "define", _] | [.., "const", _, "="] | ["const", _, _, "="] => true,
        [.., ";", _, "="] | [_, "="] => !is_c,
        _ => false,
    }
}

/// Pascal allows a `;` before an `end`.
fn without_optional_semicolons(tokens: Vec<Token>) -> Vec<Token> {
    tokens.into_iter().fold(Vec::new(), |mut kept, token| {
        kept.pop_if(|last: &mut Token| last.word == ";" && token.word == "end");
        kept.push(token);
        kept
    })
}

fn tokens(text: &str, is_c: bool) -> Vec<Token> {
    let comments: &[_] = match is_c {
        true => &[("//", "\n"), ("/*", "*/"), ("#pragma", "\n")],
        false => &[("//", "\n"), ("{", "}"), ("(*", "*)")],
    };
    let (mut tokens, mut at) = (Vec::new(), 0);
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        let until = |from: usize, closer: &str| {
            rest[from..].find(closer).map_or(rest.len(), |end| from + end + closer.len())
        };
        if let Some((opener, closer)) = comments.iter().find(|it| rest.starts_with(it.0)) {
            at += until(opener.len(), closer);
            continue;
        }
        let is_letter = |c: char| c.is_alphanumeric() || c == '_';
        let length = match first {
            '\'' | '"' => until(1, &rest[..1]),
            _ if is_letter(first) => rest.find(|c| !is_letter(c)).unwrap_or(rest.len()),
            _ => first.len_utf8(),
        };
        let word = if is_c { rest[..length].to_owned() } else { rest[..length].to_lowercase() };
        if !first.is_whitespace() {
            let is_size = is_number(&word) && declares_constant(&tokens, is_c);
            tokens.push(Token { word, place: at..at + length, is_size });
        }
        at += length;
    }
    if is_c { tokens } else { without_optional_semicolons(tokens) }
}
