//! `cobegin users`, and the link that makes the first administrator.

use super::service::{Database, announce};
use crate::accounts::{self, secrets};
use crate::store::{LINK_DAYS, Link, Store};
use anstream::println;
use api::accounts::Role;
use interpreter::{Message, message};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Print a one-time link that sets a new password
    #[command(
        after_help = "Examples:\n  cobegin users reset ada --url https://cobegin.example.edu"
    )]
    Reset {
        username: String,
        /// Where the server is reached, to start the link with
        #[arg(
            long,
            env = "COBEGIN_URL",
            value_name = "URL",
            default_value = "http://127.0.0.1:8080"
        )]
        url: String,
        #[command(flatten)]
        database: Database,
    },
    /// List every account, with its role
    #[command(after_help = "Examples:\n  cobegin users list --data /var/lib/cobegin")]
    List(Database),
}

pub fn failed(error: sqlx::Error) -> Message {
    message!("users-store-failed", reason = error.to_string())
}

async fn link(store: &Store, link: Link, url: &str) -> Result<String, Message> {
    let secret = secrets::secret();
    store.add_link(&secret, link, None).await.map_err(failed)?;
    // A fragment reaches no server, and so no log.
    Ok(format!("{}/welcome#{secret}", url.trim_end_matches('/')))
}

/// What to tell whoever starts a server that has no administrator yet.
pub async fn founding(store: &Store, url: &str) -> Result<Option<Message>, Message> {
    if store.administrators().await.map_err(failed)? > 0 {
        return Ok(None);
    }
    let link = link(store, Link::Invitation(Role::Administrator), url).await?;
    Ok(Some(message!("users-founding", link = link)))
}

pub async fn execute(command: Command) -> Result<(), Message> {
    let (Command::Reset { database, .. } | Command::List(database)) = &command;
    let place = database.place()?.existing()?;
    let store = Store::open(&place).await?;
    let result = async {
        let Command::Reset { username, url, .. } = &command else {
            for person in store.people().await.map_err(failed)? {
                println!("{}\t{}\t{}", person.username, person.role.name(), person.name);
            }
            return Ok(());
        };
        let person = store.person_called(&accounts::username(username)?).await.map_err(failed)?;
        let person =
            person.ok_or(message!("users-missing", username = username, place = &place.shown))?;
        let link = link(&store, Link::Reset(person.id), url).await?;
        announce(&message!("users-reset", name = person.name, days = LINK_DAYS, link = link));
        Ok(())
    };
    let result = result.await;
    store.close().await;
    result
}
