//! Moves spans from the spliced text back to the files.

use super::{Piece, Spliced};
use crate::{Diagnostic, Outline, Program, Source, Span, message};

pub(crate) struct Relocation<'a> {
    pieces: &'a [Piece],
    source: Source,
}

impl Spliced<'_> {
    pub fn relocation(&self) -> Relocation<'_> {
        let (name, main) = self.files[0];
        let source = Source::of_files(name, main, self.files[1..].iter().copied());
        Relocation { pieces: &self.pieces, source }
    }
}

impl Relocation<'_> {
    fn piece(&self, offset: u32) -> &Piece {
        &self.pieces[self.pieces.partition_point(|piece| piece.start <= offset) - 1]
    }

    /// A span that ends in another file is cut short.
    fn span(&self, span: Span) -> Span {
        let (first, last) = (self.piece(span.start), self.piece(span.end.saturating_sub(1)));
        let extent = self.source.extent(first.file);
        let place = |piece: &Piece, at: u32| {
            (extent.start + piece.offset + (at - piece.start)).min(extent.end)
        };
        let start = place(first, span.start);
        let end = match last.file {
            file if file == first.file => place(last, span.end),
            _ if first.file == 0 => last.via.end,
            _ => extent.end,
        };
        Span { start, end: end.max(start) }
    }

    /// In the main file, which is all that an editor is sure to show.
    fn main_span(&self, span: Span) -> Span {
        let piece = self.piece(span.start);
        if piece.file == 0 { self.span(span) } else { piece.via }
    }

    pub fn diagnostic(&self, diagnostic: &mut Diagnostic) {
        let labels =
            diagnostic.labels.iter_mut().map(|label| (&mut label.span, &mut label.message));
        if self.piece(diagnostic.span.start).file != 0 {
            diagnostic.fix = None;
        }
        for (span, message) in labels.chain([(&mut diagnostic.span, &mut diagnostic.message)]) {
            let place = self.source.locate(self.span(*span));
            if let Some(file) = place.file {
                let said = message.clone();
                *message =
                    message!("in-included-file", file = file, line = place.line, said = said);
            }
            *span = self.main_span(*span);
        }
    }

    pub fn outline(&self, outline: &mut Outline) {
        let Outline { declarations, references, uses, statements, blocks, comments, directives } =
            outline;
        let spans = [statements, blocks, comments, directives].into_iter().flatten();
        let spans = spans
            .chain(declarations.iter_mut().map(|it| &mut it.span))
            .chain(references.iter_mut().flat_map(|it| [&mut it.span, &mut it.declaration]))
            .chain(uses.iter_mut().map(|it| &mut it.span));
        spans.for_each(|span| *span = self.main_span(*span));
    }

    pub fn program(self, mut program: Program) -> Program {
        let tables = &mut program.tables;
        let invariants = tables.modules.iter_mut().flat_map(|module| &mut module.invariants);
        let spans = invariants
            .chain(&mut tables.claims)
            .map(|claim| &mut claim.span)
            .chain(&mut tables.terminates)
            .chain(tables.variables.iter_mut().map(|variable| &mut variable.span))
            .chain(program.sites.iter_mut().map(|site| &mut site.span));
        spans.for_each(|span| *span = self.span(*span));
        Program { source: self.source, ..program }
    }
}
