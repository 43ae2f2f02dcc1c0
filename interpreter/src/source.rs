//! Places in the source text.

use crate::{Argument, message};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

const LONGEST_EXCERPT: usize = 200;

/// A range of bytes in the source.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize,
)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    /// From the start of this span to the end of `last`.
    #[must_use]
    pub fn to(self, last: Span) -> Span {
        Span { start: self.start, end: last.end.max(self.start) }
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn contains(self, other: Span) -> bool {
        self.start <= other.start && other.end <= self.end
    }
}

/// What lies beside a program's text: the name of its file, and the files that it may include.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub struct Folder {
    /// Its extension helps to tell the dialect. It may be empty.
    pub name: String,
    pub files: BTreeMap<String, String>,
}

/// A span, in the terms of the file that it is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location<'a> {
    /// None for the main file.
    pub file: Option<&'a str>,
    /// The whole file.
    pub text: &'a str,
    pub span: Span,
    pub line: u32,
}

/// A program's text, indexed by line. LF, CRLF and a lone CR each end a line.
///
/// Included files are laid out after the main one, whose spans and lines are thus its own.
#[derive(Clone, Debug)]
pub struct Source {
    text: String,
    line_starts: Vec<u32>,
    name: String,
    main_length: usize,
    included: Vec<(String, Span)>,
}

impl Source {
    pub fn new(text: &str) -> Self {
        Self::of_files("", text, [])
    }

    pub(crate) fn of_files<'a>(
        name: &str,
        main: &str,
        files: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Self {
        let (mut text, mut included) = (main.to_owned(), Vec::new());
        for (name, file) in files {
            text.push('\n');
            included.push((name.to_owned(), Span::new(text.len(), text.len() + file.len())));
            text.push_str(file);
        }
        let bytes = text.as_bytes();
        let ends_line = |&at: &usize| {
            bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'))
        };
        let later_starts = (0..bytes.len()).filter(ends_line).map(|at| at as u32 + 1);
        let line_starts = std::iter::once(0).chain(later_starts).collect();
        Self { text, line_starts, name: name.to_owned(), main_length: main.len(), included }
    }

    /// The main file.
    pub fn text(&self) -> &str {
        &self.text[..self.main_length]
    }

    /// What it takes to compile [`Self::text`] again.
    pub fn folder(&self) -> Folder {
        let file = |(name, span): &(String, Span)| (name.clone(), self.slice(*span).to_owned());
        Folder { name: self.name.clone(), files: self.included.iter().map(file).collect() }
    }

    /// Where a file lies: the main one is number 0.
    pub(crate) fn extent(&self, file: usize) -> Span {
        file.checked_sub(1).map_or(Span::new(0, self.main_length), |at| self.included[at].1)
    }

    pub fn locate(&self, span: Span) -> Location<'_> {
        let number = self.included.partition_point(|(_, file)| file.start <= span.start);
        let extent = self.extent(number);
        let within = |offset: u32| offset.clamp(extent.start, extent.end) - extent.start;
        Location {
            file: number.checked_sub(1).map(|at| self.included[at].0.as_str()),
            text: self.slice(extent),
            span: Span { start: within(span.start), end: within(span.end) },
            line: self.line_of(span) - self.line_of(extent) + 1,
        }
    }

    /// The program's number for a line of an included file, or with an empty name of the main one.
    pub fn line_in(&self, file: &str, line: u32) -> Option<u32> {
        let included = self.included.iter().find(|(name, _)| name == file);
        let before = included.map(|(_, extent)| self.line_of(*extent) - 1);
        before.or(file.is_empty().then_some(0)).map(|before| before + line)
    }

    /// Where one of the program's lines starts.
    pub fn locate_line(&self, line: u32) -> Location<'_> {
        let start = self.line_starts.get(line.saturating_sub(1) as usize).copied().unwrap_or(0);
        self.locate(Span { start, end: start })
    }

    /// What to put after the word "line": `12`, or `12 of queue.pm`.
    pub fn line_name(&self, line: u32) -> Argument {
        match self.locate_line(line) {
            Location { file: Some(file), line, .. } => {
                message!("line-of-file", line = line, file = file).into()
            }
            _ => line.into(),
        }
    }

    pub fn slice(&self, span: Span) -> &str {
        self.text.get(span.range()).unwrap_or_default()
    }

    /// The line, counted from 1, on which `span` starts.
    pub fn line_of(&self, span: Span) -> u32 {
        self.line_starts.partition_point(|&start| start <= span.start) as u32
    }

    /// The text of a line, counted from 1, without its ending.
    pub fn line(&self, line: u32) -> &str {
        let start_of = |line: u32| {
            self.line_starts.get(line as usize).map_or(self.text.len(), |&start| start as usize)
        };
        self.text[start_of(line.saturating_sub(1))..start_of(line)].trim_end_matches(['\r', '\n'])
    }

    /// A line as it is quoted. A listing or a story may quote one thousands of times, so it is cut.
    pub fn excerpt(&self, line: u32) -> String {
        shortened(self.line(line).trim(), LONGEST_EXCERPT)
    }
}

/// The first `most` characters, with an ellipsis if there were more.
pub fn shortened(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_owned(),
    }
}
