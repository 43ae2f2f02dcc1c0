//! Markdown to safe HTML, and a lesson's text with the programs and exercises set into it.

use super::{Files, pictures};
use interpreter::{Message, limits, message};
use pulldown_cmark::{
    BrokenLink, CodeBlockKind, Event, HeadingLevel, Options, Parser, RefDefs, Tag, TagEnd, html,
};
use std::borrow::Cow;
use std::cell::Cell;
use std::ops::Range;

const OPTIONS: Options = Options::ENABLE_TABLES.union(Options::ENABLE_STRIKETHROUGH);

pub struct Prose {
    pub title: String,
    /// The first paragraph, as HTML.
    pub summary: String,
    pub passages: Vec<Passage>,
}

pub enum Passage {
    Html(String),
    Example(Example),
    /// The place of the exercise with this id.
    Exercise(String),
}

pub struct Example {
    pub source: String,
    /// The name of the verdict that the author expects.
    pub verdict: String,
}

/// A top-level paragraph, heading, list or the like.
pub(super) struct Block<'a> {
    pub tag: Tag<'a>,
    pub range: Range<usize>,
    /// Without its markup.
    pub text: String,
}

impl Block<'_> {
    pub fn is_heading(&self, wanted: HeadingLevel) -> bool {
        matches!(self.tag, Tag::Heading { level, .. } if level == wanted)
    }
}

pub(super) fn parser(markdown: &str) -> Parser<'_> {
    Parser::new_ext(markdown, OPTIONS)
}

pub(super) fn blocks(markdown: &str) -> Vec<Block<'_>> {
    let (mut blocks, mut depth) = (Vec::<Block>::new(), 0);
    for (event, range) in parser(markdown).into_offset_iter() {
        match (event, blocks.last_mut()) {
            (Event::Start(tag), _) => {
                if depth == 0 {
                    blocks.push(Block { tag, range, text: String::new() });
                }
                depth += 1;
            }
            (Event::End(_), _) => depth -= 1,
            (Event::Text(text) | Event::Code(text) | Event::InlineHtml(text), Some(block)) => {
                block.text.push_str(&text);
            }
            (Event::SoftBreak, Some(block)) if matches!(block.tag, Tag::Heading { .. }) => {
                block.text.push(' ');
            }
            _ => {}
        }
    }
    blocks
}

/// The `# Title` that a text opens with, and the rest.
pub(super) fn titled(markdown: &str) -> Result<(String, &str), Message> {
    match blocks(markdown).first() {
        Some(first) if first.is_heading(HeadingLevel::H1) => {
            Ok((first.text.clone(), &markdown[first.range.end..]))
        }
        _ => Err(message!("prose-needs-title")),
    }
}

/// Renders the Markdown of one folder, with its pictures set into the HTML.
pub(super) struct Renderer<'a> {
    pub files: &'a Files,
    /// Empty, or ending in `/`.
    pub folder: &'a str,
    /// Bytes that the lesson's pictures and links may still take up.
    pub allowance: &'a Cell<usize>,
}

impl Renderer<'_> {
    /// A piece of a text. A link's `[label]: address` may stand in another piece, so `definitions`
    /// are those of the whole.
    pub fn html(&self, markdown: &str, definitions: &RefDefs) -> Result<String, Message> {
        let defined = |link: BrokenLink| {
            let definition = definitions.get(&link.reference)?;
            let title = definition.title.as_deref().unwrap_or_default();
            Some((definition.dest.to_string().into(), title.to_owned().into()))
        };
        let (mut events, mut depth) = (Vec::new(), 0);
        for mut event in Parser::new_with_broken_link_callback(markdown, OPTIONS, Some(defined)) {
            match event {
                Event::Start(_) if depth == limits::NESTING => {
                    return Err(message!("prose-too-deep", limit = limits::NESTING));
                }
                Event::Start(_) => depth += 1,
                Event::End(_) => depth -= 1,
                _ => {}
            }
            match &mut event {
                Event::Start(Tag::Image { dest_url, .. }) => {
                    *dest_url = pictures::inlined(self.files, self.folder, dest_url)?.into();
                }
                // `a<b and c>d` is likelier than a tag, and must not vanish.
                Event::Html(text) | Event::InlineHtml(text) => event = Event::Text(text.clone()),
                Event::Start(Tag::HtmlBlock) => event = Event::Start(Tag::Paragraph),
                Event::End(TagEnd::HtmlBlock) => event = Event::End(TagEnd::Paragraph),
                _ => {}
            }
            if let Event::Start(
                Tag::Image { dest_url, title, .. } | Tag::Link { dest_url, title, .. },
            ) = &event
            {
                let left = self.allowance.get().checked_sub(dest_url.len() + title.len());
                self.allowance.set(left.ok_or(message!("prose-too-large"))?);
            }
            events.push(event);
        }
        let mut raw = String::new();
        html::push_html(&mut raw, events.into_iter());
        let mut cleaner = ammonia::Builder::default();
        // HTML of the author's own is text by now, so a cell's style can only be its alignment.
        cleaner.add_tag_attributes("th", ["style"]).add_tag_attributes("td", ["style"]);
        cleaner.add_url_schemes(["data"]).attribute_filter(|_, attribute, value| {
            let is_data = ammonia::Url::parse(value).is_ok_and(|url| url.scheme() == "data");
            (attribute == "src" || !is_data).then_some(Cow::Borrowed(value))
        });
        Ok(cleaner.clean(&raw).to_string())
    }

    pub fn prose(&self, markdown: &str) -> Result<Prose, Message> {
        let (title, body) = titled(markdown)?;
        let (blocks, whole) = (blocks(body), parser(body));
        let html = |piece| self.html(piece, whole.reference_definitions());
        let opening = blocks.first().filter(|block| block.tag == Tag::Paragraph);
        let opening = opening.ok_or(message!("prose-needs-summary"))?.range.clone();
        let (mut passages, mut done) = (Vec::new(), opening.end);
        for block in &blocks[1..] {
            if let Some(inset) = inset(block)? {
                passages.extend([Passage::Html(html(&body[done..block.range.start])?), inset]);
                done = block.range.end;
            }
        }
        passages.push(Passage::Html(html(&body[done..])?));
        passages.retain(|passage| !matches!(passage, Passage::Html(html) if html.is_empty()));
        Ok(Prose { title, summary: html(&body[opening])?, passages })
    }
}

fn inset(block: &Block) -> Result<Option<Passage>, Message> {
    Ok(match &block.tag {
        Tag::Paragraph => {
            let id = block.text.strip_prefix("{{exercise ").and_then(|it| it.strip_suffix("}}"));
            id.map(|id| Passage::Exercise(id.trim().to_owned()))
        }
        Tag::CodeBlock(CodeBlockKind::Fenced(info)) => {
            match info.split_whitespace().collect::<Vec<_>>()[..] {
                [syntax, "run", verdict] => {
                    let source = if syntax == "c" {
                        crate::program::stated_as_c(&block.text)
                    } else {
                        block.text.clone()
                    };
                    Some(Passage::Example(Example { source, verdict: verdict.to_owned() }))
                }
                [_, "run", ..] => return Err(message!("prose-needs-verdict")),
                _ => None,
            }
        }
        _ => None,
    })
}
