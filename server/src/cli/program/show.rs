//! Diagnostics and findings as text for a terminal.

use super::words;
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use interpreter::{
    Counterexample, Diagnostic, Failure, Finding, Label, Location, Message, Severity, Shortfall,
    Source, Span, message,
};
use std::fmt::Write as _;
use std::io::Write as _;
use std::ops::Range;

/// A source file, to point into.
#[derive(Clone, Copy)]
pub struct Sheet<'a> {
    pub name: &'a str,
    pub source: &'a Source,
}

pub fn say(message: &Message) -> String {
    words().say(message)
}

/// With no standard error to write to, there is nobody to tell.
pub fn to_stderr(text: &str) {
    let _ = anstream::stderr().write_all(text.as_bytes());
}

pub fn complain(problem: &Message) {
    let title = Level::ERROR.with_name(say(&message!("level-error"))).primary_title(say(problem));
    to_stderr(&(Renderer::styled().render(&[Group::with_title(title)]) + "\n"));
}

impl Sheet<'_> {
    pub fn diagnostic(self, diagnostic: &Diagnostic) -> String {
        let level = match diagnostic.severity {
            Severity::Error => Level::ERROR.with_name(say(&message!("level-error"))),
            Severity::Warning => Level::WARNING.with_name(say(&message!("level-warning"))),
        };
        self.render(
            level,
            &diagnostic.message,
            Some(diagnostic.span),
            &diagnostic.labels,
            diagnostic.hint.as_slice(),
        )
    }

    pub fn failure(self, failure: &Failure) -> String {
        let culprit = Label {
            span: failure.span,
            message: message!("in-process", process = &failure.process_name),
        };
        let level = Level::ERROR.with_name(say(&message!("level-error")));
        self.render(level, &failure.message, Some(failure.span), &[culprit], &[])
    }

    pub fn finding(self, finding: &Finding) -> String {
        let level = Level::ERROR.with_name(finding.property.verdict().name());
        let mut text = self.render(level, &finding.headline, finding.span, &[], &[]);
        text.extend(finding.counterexample.as_ref().map(|it| story(it, self.source)));
        text + &lines(&finding.explanation)
    }

    pub fn shortfall(self, shortfall: &Shortfall) -> String {
        self.render(
            Level::WARNING.with_name("inconclusive"),
            &shortfall.reason,
            shortfall.span,
            &[],
            &[],
        ) + &lines(&shortfall.advice)
    }

    fn render(
        self,
        level: Level,
        title: &Message,
        span: Option<Span>,
        labels: &[Label],
        hints: &[Message],
    ) -> String {
        let snippet = span.map(|span| {
            let place = self.source.locate(span);
            let own_label =
                labels.iter().find(|label| label.span == span).map(|label| say(&label.message));
            let others = labels.iter().filter(|label| label.span != span).filter_map(|label| {
                let other =
                    Some(self.source.locate(label.span)).filter(|it| it.file == place.file)?;
                Some(AnnotationKind::Context.span(first_line(other)).label(say(&label.message)))
            });
            Snippet::source(place.text)
                .path(place.file.unwrap_or(self.name))
                .annotation(AnnotationKind::Primary.span(first_line(place)).label(own_label))
                .annotations(others)
        });
        let hints = hints
            .iter()
            .map(|hint| Level::HELP.with_name(say(&message!("level-hint"))).message(say(hint)));
        let group =
            Group::with_title(level.primary_title(say(title))).elements(snippet).elements(hints);
        Renderer::styled().render(&[group]) + "\n\n"
    }
}

/// A whole loop or block is too much to underline.
fn first_line(Location { text, span, .. }: Location) -> Range<usize> {
    let start = (0..=span.range().start).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
    let covered = text.get(start..span.range().end).unwrap_or_default();
    start..start + covered.find('\n').unwrap_or(covered.len())
}

pub fn lines(sentences: &[Message]) -> String {
    sentences.iter().map(|sentence| say(sentence) + "\n").collect()
}

fn story(example: &Counterexample, source: &Source) -> String {
    let name_width = example
        .story
        .iter()
        .map(|line| console::measure_text_width(&line.process_name))
        .max()
        .unwrap_or(0);
    let places: Vec<_> = example
        .story
        .iter()
        .map(|line| say(&message!("story-place", line = source.line_name(line.line))))
        .collect();
    let place_width =
        places.iter().map(|place| console::measure_text_width(place)).max().unwrap_or(0);
    let pad = |text, width| console::pad_str(text, width, console::Alignment::Left, None);
    let mut text = say(&message!("story-heading")) + "\n";
    for (at, (line, place)) in example.story.iter().zip(&places).enumerate() {
        if example.omitted > 0 && at == example.omitted_before {
            let _ =
                writeln!(text, "  {}", say(&message!("story-omitted", count = example.omitted)));
        }
        if line.in_cycle && !example.story[..at].last().is_some_and(|before| before.in_cycle) {
            let _ = writeln!(text, "{}", say(&message!("story-cycle")));
        }
        let told: Vec<_> = line.told.iter().map(say).collect();
        let _ = writeln!(
            text,
            "  {}  {}  {}",
            pad(&line.process_name, name_width),
            pad(place, place_width),
            told.join("; ")
        );
    }
    text + "\n"
}
