//! A program as locked text, the harness, with editable parts in between.

use interpreter::{Message, Span, message};
use serde::{Deserialize, Serialize};

const OPEN: &str = "//<<";
const CLOSE: &str = "//>>";

/// Locked text comes before, between and after the parts. Every piece is whole lines.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
pub struct Template {
    /// One more than there are parts.
    pub locked: Vec<String>,
    pub parts: Vec<Part>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
pub struct Part {
    pub name: String,
    pub starter: String,
    /// It holds Pascal statements and more follow, so it may leave out its last `;`.
    #[serde(default)]
    pub is_followed: bool,
}

/// A template with its parts filled in.
pub struct Assembled {
    pub text: String,
    pub parts: Vec<Span>,
}

/// Where a byte of an assembled program lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Place {
    /// So far into the locked text, whatever the parts hold.
    Locked(u32),
    Part(usize),
}

fn whole_lines(text: &str) -> String {
    let mut text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    if !text.ends_with('\n') {
        text.push('\n');
    }
    text
}

impl Template {
    /// Reads a program in which each part stands between a line `//<< name` and a line `//>>`.
    pub fn parse(text: &str) -> Result<Self, Message> {
        let mut template = Self { locked: Vec::new(), parts: Vec::new() };
        let (mut open, mut piece) = (None::<(usize, &str)>, String::new());
        let text = whole_lines(text);
        for (number, line) in (1usize..).zip(text.split_inclusive('\n')) {
            match (line.trim().strip_prefix(OPEN).map(str::trim), line.trim() == CLOSE, open) {
                (Some(name), _, None) => {
                    if name.is_empty() || template.parts.iter().any(|part| part.name == name) {
                        return Err(message!("part-needs-name", line = number));
                    }
                    template.locked.push(std::mem::take(&mut piece));
                    open = Some((number, name));
                }
                (None, true, Some((_, name))) => {
                    let starter = whole_lines(&std::mem::take(&mut piece));
                    template.parts.push(Part {
                        name: name.to_owned(),
                        starter,
                        is_followed: false,
                    });
                    open = None;
                }
                (Some(_), _, Some((line, _))) => {
                    return Err(message!("part-unclosed", line = line));
                }
                (None, true, None) => return Err(message!("part-unopened", line = number)),
                (None, false, _) => piece.push_str(line),
            }
        }
        if let Some((line, _)) = open {
            return Err(message!("part-unclosed", line = line));
        }
        template.locked.push(piece);
        Ok(template)
    }

    pub fn starter(&self) -> Vec<String> {
        self.parts.iter().map(|part| part.starter.clone()).collect()
    }

    /// The parts that a file holds. If it has markers, the text around them is ignored and a part
    /// that it lacks keeps its starter. If not, it must be the whole program.
    pub fn parts_in(&self, file: &str) -> Result<Vec<String>, Message> {
        let marked = Self::parse(file)?;
        if marked.parts.is_empty() {
            let file = whole_lines(file);
            return self
                .between_locked(&file)
                .map_or_else(|| super::unmarked::parts(&self.locked, &file), Ok);
        }
        let mut parts = self.starter();
        for Part { name, starter: text, .. } in marked.parts {
            let at = self.parts.iter().position(|part| part.name == name);
            let known: Vec<_> = self.parts.iter().map(|part| part.name.clone()).collect();
            parts[at.ok_or(message!("part-unknown", name = name, parts = known))?] = text;
        }
        Ok(parts)
    }

    fn between_locked(&self, file: &str) -> Option<Vec<String>> {
        let [first, middle @ .., last] = self.locked.as_slice() else { return None };
        let mut rest = file.strip_prefix(first)?.trim_end().strip_suffix(last.trim_end())?;
        let mut parts = Vec::new();
        for piece in middle {
            let at_line_start = |at: &usize| *at == 0 || rest[..*at].ends_with('\n');
            let at = rest.match_indices(piece).map(|found| found.0).find(at_line_start)?;
            parts.push(rest[..at].to_owned());
            rest = &rest[at + piece.len()..];
        }
        parts.push(rest.to_owned());
        Some(parts)
    }

    /// The whole program with its markers, as [`Template::parts_in`] reads it.
    pub fn marked(&self, parts: &[String]) -> String {
        let marked = self.with_markers(parts);
        self.locked
            .iter()
            .zip(marked.into_iter().chain([String::new()]))
            .map(|it| it.0.clone() + &it.1)
            .collect()
    }

    pub(crate) fn with_markers(&self, parts: &[String]) -> Vec<String> {
        let mark = |(part, text): (&Part, &String)| {
            format!("{OPEN} {}\n{}{CLOSE}\n", part.name, whole_lines(text))
        };
        self.parts.iter().zip(parts).map(mark).collect()
    }

    /// Whether the part before this locked piece needs a `;` after it.
    fn lacks_semicolon(&self, parts: &[String], locked: usize) -> bool {
        let before = locked.checked_sub(1).and_then(|at| self.parts.get(at).zip(parts.get(at)));
        before.is_some_and(|(part, text)| {
            part.is_followed && *text != part.starter && !text.trim_end().ends_with(';')
        })
    }

    /// Finds the parts that must end in `;` once they hold a statement.
    pub fn find_followed_parts(&mut self, compiles: impl Fn(&str) -> bool) {
        for at in 0..self.parts.len() {
            let accepts = |ending: &str| {
                let mut parts = self.starter();
                parts[at].push_str(ending);
                compiles(&self.assemble(&parts).text)
            };
            self.parts[at].is_followed = accepts("; begin end;") && !accepts("; begin end");
        }
    }

    pub fn assemble(&self, parts: &[String]) -> Assembled {
        let mut assembled = Assembled { text: String::new(), parts: Vec::new() };
        for (at, locked) in self.locked.iter().enumerate() {
            match locked.strip_prefix(' ') {
                // In place of a space, so that every offset is as in the editor.
                Some(rest) if self.lacks_semicolon(parts, at) => assembled.text.extend([";", rest]),
                _ => assembled.text.push_str(locked),
            }
            if let Some(part) = parts.get(at).filter(|_| at < self.parts.len()) {
                let start = assembled.text.len();
                assembled.text.push_str(&whole_lines(part));
                assembled.parts.push(Span::new(start, assembled.text.len()));
            }
        }
        assembled
    }
}

impl Assembled {
    pub(crate) fn place(&self, offset: u32) -> Place {
        let mut editable = 0;
        for (at, part) in self.parts.iter().enumerate().take_while(|it| it.1.start <= offset) {
            if offset < part.end {
                return Place::Part(at);
            }
            editable += part.end - part.start;
        }
        Place::Locked(offset - editable)
    }

    /// The places of the first and the last byte.
    pub(crate) fn ends(&self, span: Span) -> (Place, Place) {
        (self.place(span.start), self.place(span.end.saturating_sub(1).max(span.start)))
    }

    pub(crate) fn is_locked(&self, span: Span) -> bool {
        matches!(self.place(span.start), Place::Locked(_))
    }

    pub(crate) fn slice(&self, span: Span) -> &str {
        self.text.get(span.range()).unwrap_or_default()
    }
}
