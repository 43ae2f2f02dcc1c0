//! Random strings that nobody can guess.

/// Without the letters and digits that are mistaken for one another on a projector.
const ALPHABET: &[u8] = b"23456789ABCDEFGHJKMNPQRSTUVWXYZ";
const CODE_LENGTH: usize = 10;

fn random<const N: usize>() -> [u8; N] {
    let mut bytes = [0; N];
    getrandom::fill(&mut bytes).expect("the system has a source of randomness");
    bytes
}

/// For a cookie, a link or an API token.
pub fn secret() -> String {
    hex::encode(random::<32>())
}

pub(super) fn salt() -> [u8; 16] {
    random()
}

/// Short enough to copy from a slide.
pub fn code() -> String {
    let base = ALPHABET.len() as u128;
    let digits =
        std::iter::successors(Some(u128::from_le_bytes(random())), |rest| Some(rest / base));
    digits.take(CODE_LENGTH).map(|rest| char::from(ALPHABET[(rest % base) as usize])).collect()
}

/// A code as it was typed, or pasted with the link around it.
pub fn typed_code(typed: &str) -> String {
    let code = typed.rsplit('#').next().unwrap_or_default();
    let code = unicode_normalization::UnicodeNormalization::nfkc(code);
    code.filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_uppercase()).collect()
}
