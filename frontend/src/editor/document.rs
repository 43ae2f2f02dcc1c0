//! The editor's text, in locked and editable parts.

use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Part {
    pub text: String,
    pub editable: bool,
}

/// Editing changes the text of parts, and never their number or order.
#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    parts: Rc<[Part]>,
    text: Rc<str>,
}

impl yew::html::ImplicitClone for Document {}

impl Document {
    /// Line ends become `\n`, as they do in the editor, so that positions agree.
    pub fn new(parts: impl IntoIterator<Item = Part>) -> Self {
        let unify =
            |part: Part| Part { text: part.text.replace("\r\n", "\n").replace('\r', "\n"), ..part };
        let parts: Rc<[Part]> = parts.into_iter().map(unify).collect();
        let text = parts.iter().map(|part| part.text.as_str()).collect::<String>().into();
        Self { parts, text }
    }

    pub fn editable(text: &str) -> Self {
        Self::new([Part { text: text.to_owned(), editable: true }])
    }

    pub fn locked(text: &str) -> Self {
        Self::new([Part { text: text.to_owned(), editable: false }])
    }

    pub fn parts(&self) -> &[Part] {
        &self.parts
    }

    pub fn text(&self) -> &Rc<str> {
        &self.text
    }

    /// The editor's position for a byte offset of the compiler's.
    pub fn position(&self, offset: usize) -> usize {
        let before = &self.text.as_bytes()[..offset.min(self.text.len())];
        if before.is_ascii() {
            return before.len();
        }
        let characters = self.text.char_indices().take_while(|(start, _)| *start < offset);
        characters.map(|(_, character)| character.len_utf16()).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_count_utf16_units() {
        let document = Document::editable("a信😀b");
        let positions = [0, 1, 4, 8, 9, 99].map(|offset| document.position(offset));
        assert_eq!(positions, [0, 1, 2, 4, 5, 5]);
    }

    #[test]
    fn line_ends_are_unified() {
        assert_eq!(&**Document::editable("a\r\nb\rc\n").text(), "a\nb\nc\n");
    }
}
