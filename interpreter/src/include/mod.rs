//! `#include`. The compiler works on one text with the files spliced in, and its spans are then
//! moved back to the files that they came from.

mod relocate;
mod scan;

use crate::diagnostic::Diagnostics;
use crate::{Folder, Span, limits, message};
use scan::Request;

const STOCK: &[(&str, &str)] = &[
    ("gdefs.pm", include_str!("stock/gdefs.pm")),
    ("gdefs.cm", include_str!("stock/gdefs.cm")),
    ("iodefs.pm", include_str!("stock/iodefs.pm")),
    ("iodefs.cm", include_str!("stock/iodefs.cm")),
];

/// The names after a text's `#include`s, in either syntax, for a caller that has to fetch the files.
pub fn included_names(text: &str) -> Vec<&str> {
    let requests = [false, true].into_iter().flat_map(|is_c| scan::requests(text, is_c));
    let mut names: Vec<_> = requests.map(|request| request.name).collect();
    names.sort_unstable();
    names.dedup();
    names
}

/// A stretch of the spliced text that comes from one file.
struct Piece {
    start: u32,
    file: usize,
    /// Where it starts in that file.
    offset: u32,
    /// The `#include` of the main file that brought it in.
    via: Span,
}

pub(crate) struct Spliced<'a> {
    pub text: String,
    /// The name and text of each file, the main one first.
    files: Vec<(&'a str, &'a str)>,
    pieces: Vec<Piece>,
    /// The `#include`s. Each is blanked out, and followed by its file.
    pub directives: Vec<Span>,
}

pub(crate) fn splice<'a>(
    text: &'a str,
    folder: &'a Folder,
    is_c: bool,
    diagnostics: &mut Diagnostics,
) -> Spliced<'a> {
    let files = vec![(folder.name.as_str(), text)];
    let spliced =
        Spliced { text: String::new(), files, pieces: Vec::new(), directives: Vec::new() };
    let mut splicer =
        Splicer { spliced, folder, is_c, open: Vec::new(), size: text.len(), diagnostics };
    splicer.file(0, Span::default());
    splicer.spliced
}

struct Splicer<'a, 'd> {
    spliced: Spliced<'a>,
    folder: &'a Folder,
    is_c: bool,
    /// The files that are being read, outermost first.
    open: Vec<usize>,
    size: usize,
    diagnostics: &'d mut Diagnostics,
}

impl<'a> Splicer<'a, '_> {
    fn file(&mut self, file: usize, via: Span) {
        let (text, mut copied) = (self.spliced.files[file].1, 0);
        self.open.push(file);
        for request in scan::requests(text, self.is_c) {
            let found = self.find(request.name);
            // A standard header, which is the C front end's business.
            if found.is_none() && self.is_c && request.angled {
                continue;
            }
            self.copy(file, copied..request.span.range().start, via);
            copied = request.span.range().end;
            let start = self.spliced.text.len();
            self.spliced.text += &" ".repeat(request.span.range().len());
            let span = Span::new(start, self.spliced.text.len());
            self.spliced.directives.push(span);
            if let Some(included) = self.admit(&request, found, span) {
                self.spliced.text.push('\n');
                self.file(included, if file == 0 { request.span } else { via });
                self.spliced.text.push('\n');
            }
        }
        self.copy(file, copied..text.len(), via);
        self.open.pop();
    }

    fn copy(&mut self, file: usize, range: std::ops::Range<usize>, via: Span) {
        let start = self.spliced.text.len() as u32;
        self.spliced.pieces.push(Piece { start, file, offset: range.start as u32, via });
        self.spliced.text += &self.spliced.files[file].1[range];
    }

    /// Programs from Windows spell names in any case, and a flat folder has no paths.
    fn find(&self, wanted: &str) -> Option<(&'a str, &'a str)> {
        let path = |name: &str| name.replace('\\', "/").to_lowercase();
        let base = |name: &str| path(name).rsplit('/').next().unwrap_or_default().to_owned();
        let own = || self.folder.files.iter().map(|(name, text)| (name.as_str(), text.as_str()));
        let (wanted_path, wanted_base) = (path(wanted), base(wanted));
        let mut namesakes = own().filter(|(name, _)| base(name) == wanted_base);
        own()
            .find(|(name, _)| *name == wanted)
            .or_else(|| own().find(|(name, _)| path(name) == wanted_path))
            .or_else(|| namesakes.next().filter(|_| namesakes.next().is_none()))
            .or_else(|| STOCK.iter().copied().find(|(name, _)| *name == wanted_base))
    }

    /// The number of the file, if it can be included here.
    fn admit(
        &mut self,
        request: &Request,
        found: Option<(&'a str, &'a str)>,
        span: Span,
    ) -> Option<usize> {
        let Some((name, text)) = found else {
            self.diagnostics
                .error(span, message!("include-not-found", name = request.name))
                .hint(message!("include-not-found-hint"));
            return None;
        };
        let files = &mut self.spliced.files;
        let known = files.iter().position(|file| *file == (name, text));
        let problem = if known.is_some_and(|file| self.open.contains(&file)) {
            // C's headers may name each other, since they guard themselves.
            if self.is_c {
                return None;
            }
            message!("include-cycle", name = name)
        } else if self.open.len() > limits::NESTING as usize {
            message!("nested-too-deeply", limit = limits::NESTING)
        } else if self.size + text.len() > limits::SOURCE_BYTES {
            message!("source-too-large", limit = limits::SOURCE_BYTES / 1024)
        } else {
            self.size += text.len();
            files.extend(known.is_none().then_some((name, text)));
            return known.or(Some(files.len() - 1));
        };
        self.diagnostics.error(span, problem);
        None
    }
}
