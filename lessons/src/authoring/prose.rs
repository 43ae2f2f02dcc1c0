//! Markdown to safe HTML, and a lesson's text with the programs and exercises set into it.

use super::Files;
use base64::Engine;
use interpreter::{Message, limits, message};
use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Options, Parser, Tag, TagEnd, html};
use std::borrow::Cow;
use std::cell::Cell;
use std::ops::Range;

const PICTURES: &[(&str, &str)] =
    &[(".svg", "svg+xml"), (".png", "png"), (".jpg", "jpeg"), (".jpeg", "jpeg"), (".gif", "gif")];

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

fn parser(markdown: &str) -> Parser<'_> {
    Parser::new_ext(markdown, Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH)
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
            (Event::Text(text) | Event::Code(text), Some(block)) => block.text.push_str(&text),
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
    pub fn html(&self, markdown: &str) -> Result<String, Message> {
        let (mut events, mut depth) = (Vec::new(), 0);
        for mut event in parser(markdown) {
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
                    *dest_url = self.picture(dest_url)?.into();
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
        cleaner.add_url_schemes(["data"]).attribute_filter(|_, attribute, value| {
            let is_data = ammonia::Url::parse(value).is_ok_and(|url| url.scheme() == "data");
            (attribute == "src" || !is_data).then_some(Cow::Borrowed(value))
        });
        Ok(cleaner.clean(&raw).to_string())
    }

    fn picture(&self, name: &str) -> Result<String, Message> {
        let format = PICTURES.iter().find(|(ending, _)| name.to_lowercase().ends_with(ending));
        let path = format!("{}{}", self.folder, name.trim_start_matches("./"));
        let found = format.zip(self.files.get(&path));
        let ((_, format), bytes) = found.ok_or(message!("prose-no-picture", name = name))?;
        let encoded = base64::engine::general_purpose::STANDARD.encode(bytes);
        Ok(format!("data:image/{format};base64,{encoded}"))
    }

    pub fn prose(&self, markdown: &str) -> Result<Prose, Message> {
        let (title, body) = titled(markdown)?;
        let blocks = blocks(body);
        let opening = blocks.first().filter(|block| block.tag == Tag::Paragraph);
        let opening = opening.ok_or(message!("prose-needs-summary"))?.range.clone();
        let (mut passages, mut done) = (Vec::new(), opening.end);
        for block in &blocks[1..] {
            if let Some(inset) = inset(block)? {
                passages.extend([Passage::Html(self.html(&body[done..block.range.start])?), inset]);
                done = block.range.end;
            }
        }
        passages.push(Passage::Html(self.html(&body[done..])?));
        passages.retain(|passage| !matches!(passage, Passage::Html(html) if html.is_empty()));
        Ok(Prose { title, summary: self.html(&body[opening])?, passages })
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
