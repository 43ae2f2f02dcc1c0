//! Characters that stand for others: typed in another keyboard mode, or pasted from a document.

/// Symbols that typesetting makes of two characters, with what each language calls them.
pub const TYPESET: &[(char, &[&str])] =
    &[('≤', &["<="]), ('≥', &[">="]), ('≠', &["<>", "!="]), ('⇒', &["=>"]), ('←', &[":=", "="])];

/// The ASCII that a character stands for, or else the character.
pub fn plain(character: char) -> char {
    match character {
        '\u{ff01}'..='\u{ff5e}' => char::from((u32::from(character) - 0xfee0) as u8),
        '‘' | '’' | '‚' | '′' | '´' => '\'',
        '“' | '”' | '„' | '″' | '«' | '»' => '"',
        '‐' | '‑' | '–' | '—' | '−' => '-',
        '∗' | '×' => '*',
        '。' | '｡' => '.',
        '、' => ',',
        '\u{37e}' => ';',
        '∶' => ':',
        '【' => '[',
        '】' => ']',
        '《' | '〈' => '<',
        '》' | '〉' => '>',
        _ => character,
    }
}

/// The length of the start of `text`, if that stands for `ascii`.
pub fn typed_length(text: &str, ascii: &str) -> Option<usize> {
    let typed = || text.chars().take(ascii.len());
    typed().map(plain).eq(ascii.chars()).then(|| typed().map(char::len_utf8).sum())
}

/// It takes up no room on the screen. The last is the end-of-file mark of DOS.
pub fn is_invisible(character: char) -> bool {
    matches!(
        character,
        '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{1a}'
    )
}

/// A name without the full-width letters, ligatures and invisible characters that it was typed with.
pub fn plain_name(typed: &str) -> String {
    let ligatures = [('ﬀ', "ff"), ('ﬁ', "fi"), ('ﬂ', "fl"), ('ﬃ', "ffi"), ('ﬄ', "ffl")];
    let mut name = String::new();
    for letter in typed.chars().filter(|&letter| !is_invisible(letter)) {
        match ligatures.iter().find(|ligature| ligature.0 == letter) {
            Some((_, letters)) => name += letters,
            None => name.push(plain(letter)),
        }
    }
    name
}

/// The name with its Cyrillic and Greek letters replaced by the Latin ones that they look like.
/// Small letters count if their capitals do, since Pascal's names are compared in lower case.
pub fn latinised(name: &str) -> String {
    let pairs = || {
        let foreign = "авекмнорстухіјѕАВЕКМНОРСТУХІЈЅοινκΑΒΕΖΗΙΚΜΝΟΡΤΥΧ".chars();
        foreign.zip("abekmhopctyxijsABEKMHOPCTYXIJSoivkABEZHIKMNOPTYX".chars())
    };
    name.chars()
        .map(|letter| pairs().find(|pair| pair.0 == letter).map_or(letter, |pair| pair.1))
        .collect()
}

/// Names the first letter that only looks Latin.
pub fn disguised_letter(name: &str) -> Option<crate::Message> {
    let (letter, latin) =
        name.chars().zip(latinised(name).chars()).find(|(typed, latin)| typed != latin)?;
    let script = if letter < '\u{400}' { "greek" } else { "cyrillic" };
    let (letter, latin) = (letter.to_string(), latin.to_string());
    Some(crate::message!("lookalike-letter", letter = letter, latin = latin, script = script))
}

/// Whether it has Latin letters, and others that all look Latin.
pub fn is_disguised(name: &str) -> bool {
    !name.is_ascii()
        && name.contains(|c: char| c.is_ascii_alphabetic())
        && latinised(name).is_ascii()
}
