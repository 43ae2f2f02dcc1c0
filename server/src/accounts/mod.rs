//! What makes a name, a password or a secret, and how often they may be tried.

pub mod limits;
pub mod passwords;
pub mod secrets;

use interpreter::{Message, message};
use unicode_normalization::UnicodeNormalization;

pub const LONGEST_NAME: usize = 120;
const LONGEST_USERNAME: usize = 80;

/// The one spelling of a username: case, full-width letters and stray spaces make no difference.
pub fn username(typed: &str) -> Result<String, Message> {
    let username = typed.trim().nfkc().collect::<String>().to_lowercase();
    let is_plain = |c: char| c.is_alphanumeric() || "._-+@".contains(c);
    if (1..=LONGEST_USERNAME).contains(&username.chars().count()) && username.chars().all(is_plain)
    {
        return Ok(username);
    }
    Err(message!("account-bad-username", limit = LONGEST_USERNAME))
}

/// The name of a person or a thing, on one line.
pub fn name(typed: &str) -> Result<String, Message> {
    let name = typed.split_whitespace().collect::<Vec<_>>().join(" ");
    // These would reverse the text around the name.
    let turns = |c: char| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if (1..=LONGEST_NAME).contains(&name.chars().count())
        && !name.contains(|c: char| c.is_control() || turns(c))
    {
        return Ok(name);
    }
    Err(message!("account-bad-name", limit = LONGEST_NAME))
}

#[test]
fn usernames_have_one_spelling() {
    assert_eq!(username(" Ｗang@Example.edu ").as_deref(), Ok("wang@example.edu"));
    assert_eq!(username("ИВАН").as_deref(), Ok("иван"));
    assert!(["", "a b", "a\0", "<b>"].iter().all(|bad| username(bad).is_err()));
}
