//! Telling a file's encoding from its bytes. The browser does the decoding, so that the page
//! carries no tables.

/// What the user may choose from, by the names that browsers know.
pub const ENCODINGS: [&str; 8] =
    ["GBK", "Big5", "Windows-1251", "IBM866", "KOI8-R", "Windows-1250", "Windows-1252", "UTF-8"];

/// The encoding, if the bytes leave no doubt.
pub fn evident(bytes: &[u8]) -> Option<&'static str> {
    // A program is mostly ASCII, which UTF-16 pads with a zero byte.
    let padded = |side: usize| {
        let pairs = bytes.chunks_exact(2).filter(|pair| pair[side] == 0 && pair[1 - side] != 0);
        pairs.count() * 4 > bytes.len()
    };
    match bytes {
        [0xFF, 0xFE, ..] => Some("UTF-16LE"),
        [0xFE, 0xFF, ..] => Some("UTF-16BE"),
        _ if padded(1) => Some("UTF-16LE"),
        _ if padded(0) => Some("UTF-16BE"),
        [0xEF, 0xBB, 0xBF, ..] => Some("UTF-8"),
        _ => str::from_utf8(bytes).is_ok().then_some("UTF-8"),
    }
}

/// DOS editors ended a file with a mark, and left anything after it.
pub fn before_end_mark(bytes: &[u8]) -> &[u8] {
    match evident(bytes) {
        Some("UTF-16LE" | "UTF-16BE") => &bytes[..bytes.len() / 2 * 2],
        _ => bytes.split(|byte| *byte == 0x1A).next().unwrap_or_default(),
    }
}

/// The likeliest encoding of text that is not Unicode.
pub fn guess(bytes: &[u8]) -> &'static str {
    let runs = || bytes.split(u8::is_ascii).filter(|run| !run.is_empty());
    let high: usize = runs().map(<[u8]>::len).sum();
    // Western accents stand alone among ASCII letters; other scripts come in runs.
    let lonely = runs().filter(|run| run.len() == 1).count();
    let common_chinese = |pair: &&[u8]| matches!(pair, [0xA1..=0xA3 | 0xB0..=0xD7, 0xA1..=0xFE]);
    let whole = runs().filter(|run| run.len().is_multiple_of(2));
    let chinese = 2 * whole.flat_map(|run| run.chunks(2)).filter(common_chinese).count();
    let dos_cyrillic = bytes.iter().filter(|byte| (0x80..=0xAF).contains(*byte)).count();
    let russian_words = runs().filter(|run| run.len() > 2).count();
    if chinese * 4 >= high * 3 {
        "GBK"
    } else if lonely * 2 >= high || russian_words == 0 {
        "Windows-1252"
    } else if dos_cyrillic * 5 > high * 2 {
        "IBM866"
    } else {
        "Windows-1251"
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unicode_is_evident_with_or_without_a_mark() {
        assert_eq!(evident("begin { 信号量 } end.".as_bytes()), Some("UTF-8"));
        assert_eq!(evident(b"\xFF\xFEa\0"), Some("UTF-16LE"));
        assert_eq!(evident(b"e\0n\0d\0"), Some("UTF-16LE"));
        assert_eq!(evident(b"\0e\0n\0d"), Some("UTF-16BE"));
        assert_eq!(evident(b"caf\xE9"), None);
    }

    #[test]
    fn older_encodings_are_told_apart() {
        for (bytes, encoding) in [
            (&b"{ \xD0\xC5\xBA\xC5\xC1\xBF\xA3\xAC\xBB\xA5\xB3\xE2 }"[..], "GBK"),
            (b"{ \xD1\xE5\xEC\xE0\xF4\xEE\xF0 \xE8 \xEE\xF7\xE5\xF0\xE5\xE4\xFC }", "Windows-1251"),
            (b"'\xD1\xC5\xCC\xC0\xD4\xCE\xD0'", "Windows-1251"),
            (b"{ \x91\xA5\xAC\xA0\xE4\xAE\xE0 }", "IBM866"),
            (b"{ sem\xE1foro, se\xE7\xE3o cr\xEDtica }", "Windows-1252"),
            (b"{ a\xE7\xE3o }", "Windows-1252"),
        ] {
            assert_eq!(guess(bytes), encoding, "{bytes:x?}");
        }
    }
}
