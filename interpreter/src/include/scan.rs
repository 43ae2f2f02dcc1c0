//! Finds the `#include` lines of a text, before it is lexed.

use crate::Span;

pub struct Request<'a> {
    pub span: Span,
    pub name: &'a str,
    /// Written `<name>`.
    pub angled: bool,
}

/// Those that are in no comment or string.
pub fn requests(text: &str, is_c: bool) -> Vec<Request<'_>> {
    let (mut found, mut at) = (Vec::new(), 0);
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        let request = if first == '#' { request(rest, at) } else { None };
        at = request
            .as_ref()
            .map_or_else(|| at + skipped(rest, first, is_c), |it| it.span.range().end);
        found.extend(request);
    }
    found
}

fn request(rest: &str, at: usize) -> Option<Request<'_>> {
    let is_blank = |c: char| c.is_whitespace() && c != '\n' && c != '\r';
    let (word, quoted) =
        rest[1..].trim_start_matches(is_blank).split_at_checked("include".len())?;
    let quoted = quoted.trim_start_matches(is_blank);
    let opener = quoted.chars().next().filter(|_| word.eq_ignore_ascii_case("include"))?;
    let closers: &[char] = match opener {
        '<' => &['>'],
        '"' | '“' | '”' => &['"', '“', '”'],
        '\'' | '‘' | '’' => &['\'', '‘', '’'],
        _ => return None,
    };
    let inside = &quoted[opener.len_utf8()..];
    let length = inside.find(|c| closers.contains(&c) || ['\n', '\r', '#'].contains(&c))?;
    let after = inside[length..].strip_prefix(closers)?;
    let span = Span::new(at, at + rest.len() - after.len());
    Some(Request { span, name: inside[..length].trim(), angled: opener == '<' })
}

/// The length of the comment, string or character that `rest` starts with.
fn skipped(rest: &str, first: char, is_c: bool) -> usize {
    let bytes = rest.as_bytes();
    let until = |from: usize, closers: &[&str]| {
        let closer_at =
            |at: usize| closers.iter().find(|it| bytes[at..].starts_with(it.as_bytes()));
        (from..bytes.len()).find_map(|at| Some(at + closer_at(at)?.len())).unwrap_or(bytes.len())
    };
    match bytes {
        [b'/', b'/', ..] => until(2, &["\n", "\r"]),
        [b'/', b'*', ..] => until(2, &["*/"]),
        [b'{', ..] if !is_c => until(1, &["}", "*)"]),
        [b'(', b'*', ..] if !is_c => until(2, &["}", "*)"]),
        [quote @ (b'"' | b'\''), ..] => {
            let mut at = 1;
            while bytes.get(at).is_some_and(|byte| ![*quote, b'\n', b'\r'].contains(byte)) {
                at += 1 + usize::from(bytes[at] == b'\\');
            }
            bytes.len().min(at + 1)
        }
        _ => first.len_utf8(),
    }
}
