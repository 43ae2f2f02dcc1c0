//! Argon2id, with the parameters that OWASP recommends.

use super::secrets;
use api::accounts::SHORTEST_PASSWORD;
use argon2::password_hash::{Output, SaltString};
use argon2::{Algorithm, Argon2, Block, Params, PasswordHash, Version};
use interpreter::{Message, message};
use std::sync::{LazyLock, Mutex};
use tokio::sync::Semaphore;
use unicode_normalization::UnicodeNormalization;

const LONGEST: usize = 1024;
const MOST_HASHERS: usize = 4;

/// Each hash takes a core and 19 MiB, so a lecture hall that signs in at once has to take turns.
static HASHERS: LazyLock<Semaphore> = LazyLock::new(|| {
    Semaphore::new(std::thread::available_parallelism().map_or(1, usize::from).min(MOST_HASHERS))
});
/// Their memory is used again. If it were freed, glibc would keep it, and take more for the next.
static SPARE_MEMORY: Mutex<Vec<Vec<Block>>> = Mutex::new(Vec::new());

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

/// The output for the algorithm, parameters and salt that `recipe` names.
fn derive(password: &[u8], recipe: &PasswordHash) -> Option<Output> {
    let params = Params::try_from(recipe).ok()?;
    let length = params.output_len().unwrap_or(Params::DEFAULT_OUTPUT_LEN);
    let version = recipe.version.map_or(Ok(Version::default()), Version::try_from).ok()?;
    let argon2 = Argon2::new(recipe.algorithm.try_into().ok()?, version, params);
    let mut salt = [0; 64];
    let salt = recipe.salt?.decode_b64(&mut salt).ok()?;
    let mut memory = SPARE_MEMORY.lock().ok()?.pop().unwrap_or_default();
    memory.resize(argon2.params().block_count(), Block::new());
    let output = Output::init_with(length, |output| {
        Ok(argon2.hash_password_into_with_memory(password, salt, output, &mut memory)?)
    });
    // What is left there would make guessing this password cheap.
    memory.fill(Block::new());
    SPARE_MEMORY.lock().ok()?.push(memory);
    output.ok()
}

pub async fn hash(password: &str) -> Option<String> {
    in_turn(password, |password| {
        let salt = SaltString::encode_b64(&secrets::salt()).ok()?;
        let recipe = PasswordHash {
            algorithm: Algorithm::default().ident(),
            version: Some(Version::default().into()),
            params: Params::default().try_into().ok()?,
            salt: Some(salt.as_salt()),
            hash: None,
        };
        Some(PasswordHash { hash: Some(derive(password, &recipe)?), ..recipe }.to_string())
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
        let stored = PasswordHash::new(&stored).ok()?;
        // Outputs compare in constant time.
        (derive(password, &stored)? == stored.hash?).then_some(())
    };
    in_turn(password, verify).await.is_some()
}

#[tokio::test]
async fn hashes_are_those_of_the_library() {
    use argon2::{PasswordHasher, PasswordVerifier};

    let ours = hash("correct horse").await.unwrap();
    let ours = PasswordHash::new(&ours).unwrap();
    assert_eq!(Argon2::default().verify_password(b"correct horse", &ours), Ok(()));
    let lighter = Argon2::from(Params::new(64, 1, 1, Some(20)).unwrap());
    for argon2 in [Argon2::default(), lighter] {
        let theirs = argon2.hash_password(b"battery staple", ours.salt.unwrap()).unwrap();
        assert!(matches("battery staple", Some(theirs.to_string())).await);
        assert!(!matches("correct horse", Some(theirs.to_string())).await);
    }
}
