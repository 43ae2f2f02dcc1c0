//! Writes a Pascal program in C, so that an exercise needs only one harness. Comments keep their
//! places, and with them the markers of the editable parts.

mod concurrency;
mod declarations;
mod expressions;
mod facts;
mod loops;
mod statements;

use crate::diagnostic::Diagnostics;
use crate::resolve::c_spelling;
use crate::syntax::ast::{Block, Name};
use crate::{Dialect, Message, Options, Outline, Severity, Source, Span, compile, message};
use facts::Facts;
use std::collections::{HashMap, HashSet};

const INDENT: &str = "  ";

/// Names that are not reserved in C, but that it would misread or that a translation may need.
const TAKEN: &[&str] =
    &["main", "cout", "cerr", "cin", "scanf", "endl", "flush", "setw", "bool", "true", "sizeof"];

/// The error names the first line that C has no way to say.
pub fn to_c(pascal: &str) -> Result<String, Message> {
    let compiled =
        compile(pascal, Options { dialect: Some(Dialect::Pascal), ..Options::default() });
    let refusal = |span| {
        let source = Source::new(pascal);
        message!("c-untranslatable", line = source.excerpt(source.line_of(span)))
    };
    let errors = compiled.diagnostics.iter().filter(|it| it.severity == Severity::Error);
    let includes =
        compiled.outline.directives.iter().filter(|it| !compiled.outline.comments.contains(it));
    if let Some(span) = errors.map(|error| error.span).chain(includes.copied()).next() {
        return Err(refusal(span));
    }
    let program =
        crate::syntax::parse(pascal, Dialect::Pascal, &mut Diagnostics::default()).program;
    let mut writer = Writer::new(pascal, &compiled.outline, &program.block);
    writer.program(&program.block);
    writer.refused.map_or(Ok(writer.out + "\n"), |span| Err(refusal(span)))
}

#[derive(Default)]
struct Writer<'a> {
    text: &'a str,
    /// Those not yet written, last first.
    comments: Vec<Span>,
    out: String,
    depth: usize,
    /// The line so far ends in a comment.
    is_line_over: bool,
    refused: Option<Span>,
    /// The declaration that each mention stands for, and whether it may change it.
    mentions: HashMap<Span, (Span, bool)>,
    /// How many mentions may change each declared thing.
    changes: HashMap<Span, usize>,
    functions: HashSet<Span>,
    /// The variables that a `for` counts with, and the types that are ranges.
    counters: HashSet<Span>,
    ranges: HashSet<Span>,
    /// How each field and entry was first spelt.
    members: HashMap<String, String>,
    /// What goes in the brackets of an array indexed by each named type.
    sizes: HashMap<Span, String>,
    /// The function in hand, and the assignments to it that can be a `return`.
    function: Option<Span>,
    returns: HashSet<Span>,
    facts: Facts,
    /// The statements of the routine in hand, and whether the one in hand is inside an `atomic`.
    block: Span,
    is_atomic: bool,
    /// `char`, `bool` or `int`, for each type, variable and parameter.
    scalars: HashMap<Span, &'static str>,
    /// Every name that the program declares, and those that it cannot keep in C.
    declared: HashSet<&'a str>,
    taken: HashSet<&'static str>,
}

impl<'a> Writer<'a> {
    fn new(text: &'a str, outline: &Outline, main: &Block) -> Self {
        let comments = outline.comments.iter().rev().copied().collect();
        let facts = Facts::new(text, outline, main.begin.to(main.end));
        let mut writer = Self { text, comments, facts, ..Self::default() };
        writer.declared = outline.declarations.iter().map(|it| writer.slice(it.span)).collect();
        let respelt =
            outline.uses.iter().filter_map(|it| c_spelling(it.word).filter(|c| *c != it.word));
        let is_case = |it: &Span| {
            writer.slice(*it).get(..4).is_some_and(|it| it.eq_ignore_ascii_case("case"))
        };
        let abort = outline.statements.iter().any(is_case).then_some("abort");
        writer.taken =
            crate::C_KEYWORDS.iter().chain(TAKEN).copied().chain(respelt).chain(abort).collect();
        let declared = outline.declarations.iter().map(|it| (it.span, (it.span, false)));
        let mentioned =
            outline.references.iter().map(|it| (it.span, (it.declaration, it.may_change)));
        writer.mentions = declared.chain(mentioned).collect();
        for (span, &(declaration, _)) in writer.mentions.iter().filter(|(_, mention)| mention.1) {
            *writer.changes.entry(declaration).or_default() += 1;
            if writer.word_before(span.start as usize).eq_ignore_ascii_case("for") {
                writer.counters.insert(declaration);
            }
        }
        writer
    }

    fn slice(&self, span: Span) -> &'a str {
        self.text.get(span.range()).unwrap_or_default()
    }

    fn word_before(&self, offset: usize) -> &'a str {
        let code = self.text.get(..offset).unwrap_or_default().trim_end();
        code.rsplit(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or_default()
    }

    fn refuse(&mut self, span: Span) {
        self.refused.get_or_insert(span);
    }

    fn declaration_of(&self, name: &Name) -> Option<Span> {
        self.mentions.get(&name.span).map(|mention| mention.0)
    }

    /// As it was declared, since case matters in C.
    fn name(&self, name: &Name) -> String {
        let declared = self.declaration_of(name).map(|span| self.slice(span));
        // Inside a region, a field's mention leads to the shared variable.
        let declared = declared.filter(|it| it.to_lowercase() == name.key);
        let spelt = declared.or(self.members.get(&name.key).map(String::as_str));
        let spelt = spelt.unwrap_or(self.slice(name.span));
        if spelt.starts_with(|c: char| c.is_ascii_digit()) {
            return self.fresh(format!("label_{}", name.key));
        }
        if self.taken.contains(spelt) { self.fresh(format!("{spelt}_")) } else { spelt.to_owned() }
    }

    /// A name for the translation's own use, which hides none of the program's.
    fn fresh(&self, mut name: String) -> String {
        while self.declared.contains(name.as_str()) {
            name.push('_');
        }
        name
    }

    fn member(&mut self, name: &Name) -> String {
        let spelt = self.slice(name.span);
        self.members.entry(name.key.clone()).or_insert_with(|| spelt.to_owned());
        self.name(name)
    }

    fn put(&mut self, code: &str) {
        if self.is_line_over {
            self.new_line();
        }
        self.out += code;
    }

    fn new_line(&mut self) {
        self.out.truncate(self.out.trim_end_matches(' ').len());
        if !self.out.is_empty() {
            self.out.push('\n');
        }
        self.out += &INDENT.repeat(self.depth);
        self.is_line_over = false;
    }

    /// How many lines end between `span` and the code before it.
    fn line_ends_before(&self, span: Span) -> usize {
        let before = self.text.get(..span.start as usize).unwrap_or_default();
        before.chars().rev().take_while(|c| c.is_whitespace()).filter(|&c| c == '\n').count()
    }

    /// Starts the line of what stands at `span`, after the comments and the blank line before it.
    fn start(&mut self, span: Span) {
        self.comments_before(span);
        self.start_after_gap(span);
    }

    fn start_after_gap(&mut self, span: Span) {
        if self.line_ends_before(span) > 1 {
            self.blank_line();
        }
        self.new_line();
    }

    fn blank_line(&mut self) {
        if !self.out.trim_end_matches(' ').ends_with('\n') {
            self.new_line();
        }
    }

    fn has_comment_before(&self, span: Span) -> bool {
        self.comments.last().is_some_and(|comment| comment.start < span.start)
    }

    fn comments_before(&mut self, span: Span) {
        while let Some(comment) = self.comments.pop_if(|comment| comment.start < span.start) {
            self.comment(comment);
        }
    }

    fn comment(&mut self, span: Span) {
        let typed = self.slice(span);
        let inside = typed.strip_prefix('{').or(typed.strip_prefix("(*"));
        let inside = inside.map(|it| it.strip_suffix('}').or(it.strip_suffix("*)")).unwrap_or(it));
        let lines: Vec<String> = match inside {
            None => vec![typed.to_owned()],
            Some(inside) if inside.to_lowercase().starts_with("$dialect") => return,
            Some(inside) => match inside.strip_prefix('$') {
                Some(directive) => vec![format!("#pragma {}", directive.trim())],
                None => inside.trim().lines().map(|line| format!("// {}", line.trim())).collect(),
            },
        };
        let trails = self.line_ends_before(span) == 0 && !self.is_line_over && !self.out.is_empty();
        for (at, line) in lines.iter().enumerate() {
            match at {
                0 if trails && line.starts_with("//") => self.put(" "),
                0 => self.start_after_gap(span),
                _ => self.new_line(),
            }
            self.out += line.trim_end();
            self.is_line_over = true;
        }
    }

    /// Braces around what `inside` writes, and around the comments up to `end`.
    fn braced(&mut self, end: Span, inside: impl FnOnce(&mut Self)) {
        self.put("{");
        let opened = self.out.len();
        self.depth += 1;
        inside(self);
        self.comments_before(end);
        self.depth -= 1;
        match (self.out.len() == opened, self.line_ends_before(end)) {
            (true, 0) => self.put(" "),
            (true, 2..) => self.start_after_gap(end),
            _ => self.new_line(),
        }
        self.put("}");
    }
}

/// The last `length` bytes of a statement, which are its closing word.
fn closer(span: Span, length: u32) -> Span {
    Span { start: span.end.saturating_sub(length), ..span }
}
