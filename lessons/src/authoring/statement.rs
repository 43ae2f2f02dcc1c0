//! `task.md`: an exercise's words, in sections.

use super::prose::{Renderer, blocks, parser, titled};
use interpreter::{Message, message};
use pulldown_cmark::HeadingLevel;
use std::collections::BTreeMap;

/// All but the title is HTML.
#[derive(Default)]
pub struct Statement {
    pub title: String,
    pub text: String,
    /// The author's wording of goals, by their names.
    pub goals: BTreeMap<String, String>,
    pub hints: Vec<String>,
    pub choices: Vec<Choice>,
    /// Shown once the exercise is solved.
    pub afterword: Option<String>,
}

pub struct Choice {
    pub text: String,
    pub right: bool,
    pub explanation: String,
}

impl Renderer<'_> {
    pub fn statement(&self, markdown: &str) -> Result<Statement, Message> {
        let (title, body) = titled(markdown)?;
        let (mut headings, whole) = (blocks(body), parser(body));
        let html = |piece| self.html(piece, whole.reference_definitions());
        headings.retain(|block| block.is_heading(HeadingLevel::H2));
        let end = |at: usize| headings.get(at).map_or(body.len(), |next| next.range.start);
        let mut statement =
            Statement { title, text: html(&body[..end(0)])?, ..Statement::default() };
        for (at, heading) in headings.iter().enumerate() {
            let section = html(&body[heading.range.end..end(at + 1)])?;
            let heading = words_of(&body[heading.range.clone()]);
            if section.is_empty() {
                return Err(message!("statement-empty-section", heading = heading));
            }
            match heading
                .split_once([':', '：'])
                .map_or((heading, ""), |it| (it.0.trim(), it.1.trim()))
            {
                ("Hint", "") => statement.hints.push(section),
                ("Afterwards", "") => statement.afterword = Some(section),
                ("Goal", name) => drop(statement.goals.insert(name.to_owned(), section)),
                (word @ ("Right" | "Wrong"), text) if !text.is_empty() => {
                    let (text, right) = (html(text)?, word == "Right");
                    statement.choices.push(Choice { text, right, explanation: section });
                }
                _ => return Err(message!("statement-unknown-section", heading = heading)),
            }
        }
        Ok(statement)
    }
}

/// A heading's Markdown, without the `##` before and after it or the line under it.
fn words_of(heading: &str) -> &str {
    let heading = heading.trim();
    if let Some((words, _underline)) = heading.rsplit_once('\n') {
        return words.trim();
    }
    let opened = heading.trim_start_matches('#');
    let closed = opened.trim_end_matches('#');
    // `## Right: #` has no words but its last.
    let is_closed = closed.ends_with(' ') && !closed.trim_end().ends_with([':', '：']);
    if is_closed { closed.trim() } else { opened.trim() }
}

impl Statement {
    pub(super) fn key(&self) -> Vec<bool> {
        self.choices.iter().map(|choice| choice.right).collect()
    }
}
