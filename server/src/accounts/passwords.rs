//! Argon2id, with the parameters that OWASP recommends.

use super::secrets;
use api::accounts::SHORTEST_PASSWORD;
use argon2::password_hash::SaltString;
use argon2::{Argon2, PasswordHash, PasswordHasher, PasswordVerifier};
use interpreter::{Message, message};
use tokio::sync::Semaphore;
use unicode_normalization::UnicodeNormalization;

const LONGEST: usize = 1024;

/// Each hash takes 19 MiB, so a lecture hall that signs in at once has to take turns.
static HASHERS: Semaphore = Semaphore::const_new(4);

pub fn check(password: &str, username: &str) -> Result<(), Message> {
    if !(SHORTEST_PASSWORD..=LONGEST).contains(&password.chars().count()) {
        return Err(message!("account-password-length", least = SHORTEST_PASSWORD, most = LONGEST));
    }
    if password.to_lowercase() == username {
        return Err(message!("account-password-is-username"));
    }
    Ok(())
}

/// Keyboards differ in how they compose accents, so passwords are normalised.
async fn in_turn<T: Send + 'static>(
    password: &str,
    work: impl FnOnce(&[u8]) -> Option<T> + Send + 'static,
) -> Option<T> {
    let (password, turn) = (password.nfkc().collect::<String>(), HASHERS.acquire().await.ok()?);
    // The turn goes with the work, which runs on even if the request is abandoned.
    tokio::task::spawn_blocking(move || (work(password.as_bytes()), turn).0).await.ok()?
}

pub async fn hash(password: &str) -> Option<String> {
    in_turn(password, |password| {
        let salt = SaltString::encode_b64(&secrets::salt()).ok()?;
        Some(Argon2::default().hash_password(password, &salt).ok()?.to_string())
    })
    .await
}

/// Takes as long without a stored hash as with one.
pub async fn matches(password: &str, stored: Option<String>) -> bool {
    let Some(stored) = stored else {
        hash(password).await;
        return false;
    };
    let verify = move |password: &[u8]| {
        Argon2::default().verify_password(password, &PasswordHash::new(&stored).ok()?).ok()
    };
    in_turn(password, verify).await.is_some()
}
