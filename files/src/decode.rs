//! Bytes to text.

use chardetng::EncodingDetector;
use encoding_rs::{Encoding, GBK, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};
use interpreter::{Message, message};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    /// Its lines end in LF, and it stops before a DOS end-of-file mark.
    pub text: String,
    pub encoding: &'static str,
    /// The bytes could mean something else, so the user should be told.
    pub guessed: bool,
}

/// `label` is an encoding that the user chose. A byte-order mark outranks it.
pub fn decode(bytes: &[u8], label: Option<&str>) -> Result<Decoded, Message> {
    let chosen = label.map(named).transpose()?;
    refuse_documents(bytes)?;
    let marked = Encoding::for_bom(bytes);
    let bytes = &bytes[marked.map_or(0, |(_, length)| length)..];
    let stated = marked.map(|(encoding, _)| encoding).or(chosen).or_else(|| unmarked_utf16(bytes));
    let bytes = before_end_mark(bytes, stated);
    let known = stated.or(str::from_utf8(bytes).is_ok().then_some(UTF_8));
    let encoding = known.unwrap_or_else(|| guess(bytes));
    let (text, is_damaged) = encoding.decode_without_bom_handling(bytes);
    let text = text.split('\u{1a}').next().unwrap_or_default().trim_end_matches('\0');
    if text.contains('\0') {
        return Err(message!("file-is-binary"));
    }
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    if let Some(at) = text.find(char::REPLACEMENT_CHARACTER).filter(|_| is_damaged) {
        let line = text[..at].matches('\n').count() + 1;
        return Err(message!("file-not-in-encoding", encoding = encoding.name(), line = line));
    }
    Ok(Decoded { text, encoding: encoding.name(), guessed: known.is_none() })
}

/// The web's labels, and the names that Windows and iconv use.
fn named(label: &str) -> Result<&'static Encoding, Message> {
    let spelling = label.to_lowercase().replace('_', "-");
    let spelling = match spelling.as_str() {
        "cp936" | "936" => "gbk",
        "1251" => "cp1251",
        "1252" => "cp1252",
        "utf16" | "utf16le" => "utf-16le",
        "utf16be" => "utf-16be",
        other => other,
    };
    Encoding::for_label_no_replacement(spelling.as_bytes())
        .ok_or_else(|| message!("file-unknown-encoding", encoding = label))
}

fn refuse_documents(bytes: &[u8]) -> Result<(), Message> {
    let starts = |marks: &[&[u8]]| marks.iter().any(|mark| bytes.starts_with(mark));
    if starts(&[b"PK\x03\x04", b"%PDF-", b"{\\rtf", b"\xd0\xcf\x11\xe0"]) {
        Err(message!("file-is-document"))
    } else if starts(&[b"\xff\xfe\0\0", b"\0\0\xfe\xff"]) {
        Err(message!("file-is-utf32"))
    } else {
        Ok(())
    }
}

/// Every program has much ASCII, which in UTF-16 makes every other byte zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let count =
        |zero: usize| bytes.chunks_exact(2).filter(|it| it[zero] == 0 && it[1 - zero] != 0).count();
    let (big, little) = (count(0), count(1));
    let is_utf16 = big.max(little) > (bytes.len() / 8).max(big.min(little) * 4);
    is_utf16.then_some(if big > little { UTF_16BE } else { UTF_16LE })
}

/// DOS editors left whatever was in their buffer after the mark.
fn before_end_mark<'a>(bytes: &'a [u8], encoding: Option<&'static Encoding>) -> &'a [u8] {
    if encoding == Some(UTF_16LE) || encoding == Some(UTF_16BE) {
        return bytes.strip_suffix(b"\x1a").filter(|rest| rest.len() % 2 == 0).unwrap_or(bytes);
    }
    bytes.split(|&byte| byte == 0x1a).next().unwrap_or_default()
}

/// Bytes beyond ASCII that it takes to believe in an encoding that courses seldom use.
const EVIDENCE: usize = 40;

fn guess(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new();
    detector.feed(bytes, true);
    let likeliest = detector.guess(None, false);
    if bytes.iter().filter(|byte| !byte.is_ascii()).count() >= EVIDENCE {
        return likeliest;
    }
    // A word or two is too little for statistics, but the usual three have shapes of their own.
    let runs =
        || bytes.chunk_by(|a, b| a.is_ascii() == b.is_ascii()).filter(|run| !run[0].is_ascii());
    let touches_latin = bytes.windows(2).any(|pair| {
        pair.iter().any(u8::is_ascii_alphabetic) && pair.iter().any(|byte| !byte.is_ascii())
    });
    let longest = runs().map(<[u8]>::len).max().unwrap_or(0);
    let is_common_chinese = runs().all(|run| {
        run.chunks(2).all(|pair| matches!(pair, [0xa1..=0xa3 | 0xb0..=0xd7, 0xa1..=0xfe]))
    });
    // Capitals in Windows-1251 look like Chinese, but Chinese seldom keeps to their range.
    let is_capitals = longest > 4 && runs().flatten().all(|byte| (0xc0..=0xdf).contains(byte));
    let is_cyrillic = longest > 1
        && !touches_latin
        && runs().flatten().all(|&byte| byte >= 0xc0 || [0xa8, 0xb8].contains(&byte));
    if likeliest == GBK || (is_common_chinese && !is_capitals && likeliest != WINDOWS_1252) {
        GBK
    } else if is_cyrillic {
        WINDOWS_1251
    } else if longest <= 2 && touches_latin && likeliest != WINDOWS_1251 {
        WINDOWS_1252
    } else {
        likeliest
    }
}
