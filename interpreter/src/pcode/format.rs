//! The formats of `sprintf` and `sscanf`.

use super::Cell;
use super::values::real_cell;
use crate::limits;

/// A `%` with its flags, width, precision and letter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Conversion {
    /// One of `d u o x X c s q f e g`. `q` is BACI's string in double quotes.
    pub letter: u8,
    left: bool,
    zeros: bool,
    /// `#`: with the prefix of its base.
    prefixed: bool,
    /// What stands before a number that is not negative: `+`, a space, or 0 for nothing.
    sign: u8,
    width: u16,
    precision: Option<u16>,
}

#[derive(Clone, Debug)]
pub enum Piece {
    Text(String),
    Value(Conversion),
}

/// The error is the conversion that means nothing.
pub fn parse(format: &str) -> Result<Vec<Piece>, &str> {
    let (mut pieces, mut text, mut rest) = (Vec::new(), String::new(), format);
    while let Some(at) = rest.find('%') {
        text += &rest[..at];
        let length = rest[at + 1..].find(|c| !"-+ #.0123456789lh".contains(c));
        let letter = length.and_then(|length| rest[at + 1 + length..].chars().next());
        let end =
            length.zip(letter).map_or(rest.len(), |(n, letter)| at + 1 + n + letter.len_utf8());
        match &rest[at..end] {
            "%%" => text.push('%'),
            written => {
                pieces.extend((!text.is_empty()).then(|| Piece::Text(std::mem::take(&mut text))));
                pieces.push(Piece::Value(Conversion::parse(written).ok_or(written)?));
            }
        }
        rest = &rest[end..];
    }
    text += rest;
    pieces.extend((!text.is_empty()).then_some(Piece::Text(text)));
    Ok(pieces)
}

impl Conversion {
    pub fn plain(letter: u8) -> Self {
        Self { letter, ..Self::default() }
    }

    fn parse(written: &str) -> Option<Self> {
        let letter = match *written.as_bytes().last()? {
            b'i' => b'd',
            b'S' => b's',
            letter if b"duoxXcsqfeg".contains(&letter) => letter,
            _ => return None,
        };
        let body = written[1..written.len() - 1].trim_end_matches(['l', 'h']);
        let numbers = body.trim_start_matches(['-', '+', ' ', '#', '0']);
        let flags = &body[..body.len() - numbers.len()];
        let number = |digits: &str| match digits {
            "" => Some(0),
            _ => digits.parse().ok().filter(|&size| usize::from(size) <= limits::STRING_BYTES),
        };
        let (width, precision) = match numbers.split_once('.') {
            Some((width, precision)) => (number(width)?, Some(number(precision)?)),
            None => (number(numbers)?, None),
        };
        let sign = b"+ ".iter().copied().find(|&sign| flags.contains(char::from(sign)));
        let [left, zeros, prefixed] = ['-', '0', '#'].map(|flag| flags.contains(flag));
        Some(Self { letter, left, zeros, prefixed, sign: sign.unwrap_or(0), width, precision })
    }

    fn padded(self, text: &str) -> String {
        let width = usize::from(self.width);
        if self.left { format!("{text:<width$}") } else { format!("{text:>width$}") }
    }

    fn number(self, prefix: &str, digits: &str) -> String {
        let filled = if self.zeros && !self.left { usize::from(self.width) } else { 0 };
        self.padded(&format!("{prefix}{digits:0>0$}", filled.saturating_sub(prefix.len())))
    }

    fn sign(self, negative: bool) -> &'static str {
        match self.sign {
            _ if negative => "-",
            b'+' => "+",
            b' ' => " ",
            _ => "",
        }
    }

    pub fn text(self, text: &str) -> String {
        let text: String =
            text.chars().take(self.precision.map_or(usize::MAX, usize::from)).collect();
        self.padded(&if self.letter == b'q' { format!("\"{text}\"") } else { text })
    }

    pub fn integer(self, value: i32) -> String {
        let base = |prefix| if self.prefixed && value != 0 { prefix } else { "" };
        let (prefix, digits) = match self.letter {
            b'o' => (base("0"), format!("{value:o}")),
            b'x' => (base("0x"), format!("{value:x}")),
            b'X' => (base("0X"), format!("{value:X}")),
            b'u' => ("", (value as u32).to_string()),
            _ => (self.sign(value < 0), value.unsigned_abs().to_string()),
        };
        let least = usize::from(self.precision.unwrap_or(0));
        Self { zeros: self.zeros && self.precision.is_none(), ..self }
            .number(prefix, &format!("{digits:0>least$}"))
    }

    pub fn real(self, value: f64) -> String {
        let (size, precision) = (value.abs(), usize::from(self.precision.unwrap_or(6)));
        let joined = |(digits, exponent): (String, i32)| format!("{digits}e{exponent:+03}");
        let trimmed = |digits: String| match digits.contains('.') {
            true => digits.trim_end_matches('0').trim_end_matches('.').to_owned(),
            false => digits,
        };
        let digits = match self.letter {
            b'e' => joined(scientific(size, precision)),
            b'g' => {
                let decimals = precision.saturating_sub(1);
                match scientific(size, decimals) {
                    (_, exponent) if (-4..=decimals as i32).contains(&exponent) => {
                        trimmed(format!("{size:.0$}", (decimals as i32 - exponent) as usize))
                    }
                    (digits, exponent) => joined((trimmed(digits), exponent)),
                }
            }
            _ => format!("{size:.precision$}"),
        };
        self.number(self.sign(value < 0.0), &digits)
    }

    /// Takes the characters that `belong`, up to the width if there is one.
    fn take<'a>(self, rest: &mut &'a str, belong: impl Fn(usize, char) -> bool) -> &'a str {
        let (text, most) = (rest.trim_start(), usize::from(self.width).wrapping_sub(1));
        let taken = text.chars().enumerate().take_while(|&(at, c)| at <= most && belong(at, c));
        let (field, after) = text.split_at(taken.map(|(_, c)| c.len_utf8()).sum());
        *rest = after;
        field
    }

    pub fn scan_text<'a>(self, rest: &mut &'a str) -> Option<&'a str> {
        if self.letter == b'q' {
            let (quoted, after) = rest.trim_start().strip_prefix('"')?.split_once('"')?;
            *rest = after;
            return Some(quoted);
        }
        Some(self.take(rest, |_, c| !c.is_whitespace())).filter(|word| !word.is_empty())
    }

    pub fn scan_value(self, rest: &mut &str) -> Option<Cell> {
        let radix = match self.letter {
            b'c' => {
                let first = rest.chars().next()?;
                *rest = &rest[first.len_utf8()..];
                return Some(u32::from(first).into());
            }
            b'f' | b'e' | b'g' => {
                let field = self.take(rest, |_, c| "+-.0123456789eE".contains(c));
                return field.parse().ok().filter(|real: &f64| real.is_finite()).map(real_cell);
            }
            b'o' => 8,
            b'x' | b'X' => {
                let text = rest.trim_start();
                *rest = text.strip_prefix("0x").or(text.strip_prefix("0X")).unwrap_or(text);
                16
            }
            _ => 10,
        };
        let field = self.take(rest, |at, c| c.is_digit(radix) || (at == 0 && "+-".contains(c)));
        i32::from_str_radix(field, radix).ok().map(Cell::from)
    }
}

/// The digits, with so many after the point, and the power of ten.
pub fn scientific(value: f64, decimals: usize) -> (String, i32) {
    let text = format!("{value:.decimals$e}");
    let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    (digits.to_owned(), exponent.parse().unwrap_or(0))
}
