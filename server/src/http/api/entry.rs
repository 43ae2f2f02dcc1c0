//! Getting in: signing up, in and out, and one-time links.

use super::App;
use super::access::change_by;
use super::bodies::Sent;
use super::error::{Error, Result};
use super::identity::{Account, SetCookie, Visitor};
use crate::accounts::{self, passwords};
use crate::store::{NewAccount, NotCreated, UserId};
use api::accounts::{Person, Purpose, Reset, Secret, SignIn, SignUp};
use axum::Json;
use axum::extract::State;
use axum::response::NoContent;
use interpreter::message;

fn link_spent() -> Error {
    Error::not_found(message!("link-spent"))
}

/// The hash of a password that is fit for the account.
pub(super) async fn new_password(password: &str, username: &str) -> Result<String> {
    passwords::check(password, username).map_err(Error::invalid)?;
    passwords::hash(password).await.ok_or_else(|| Error::unavailable("a password was not hashed"))
}

/// The account and its hash, if this is its password. Every try counts against the limits on guessing.
pub(super) async fn authenticated(
    app: &App,
    visitor: &Visitor,
    username: &str,
    password: &str,
) -> Result<Option<(Person, String)>> {
    visitor.knock(app)?;
    app.limits.guess(username, visitor.address).map_err(Error::too_soon)?;
    let person = app.store.person_called(username).await?;
    let stored = match &person {
        Some(person) => app.store.password_hash(person.id).await?,
        None => None,
    };
    let matches = passwords::matches(password, stored.clone()).await;
    Ok(person.zip(stored).filter(|_| matches))
}

/// Signs in someone who has shown or set the password with this hash. A new password ends every
/// session, and so must end one that was still being started.
pub(super) async fn start_session(
    app: &App,
    visitor: &Visitor,
    user: UserId,
    password_hash: &str,
) -> Result<SetCookie> {
    let cookie = visitor.sign_in(app, user).await?;
    let is_current = app.store.password_hash(user).await?.is_some_and(|it| it == password_hash);
    is_current.then_some(cookie).ok_or_else(Error::signed_out)
}

/// Creates an account, and signs it in. A guest's work goes with it.
#[utoipa::path(post, path = "/api/accounts", request_body = SignUp, security(()),
    responses((status = OK, body = Person)))]
pub async fn sign_up(
    State(app): State<App>,
    mut visitor: Visitor,
    Sent(form): Sent<SignUp>,
) -> Result<(SetCookie, Json<Person>)> {
    visitor.knock(&app)?;
    let name = &accounts::name(&form.name).map_err(Error::invalid)?;
    let username = &accounts::username(&form.username).map_err(Error::invalid)?;
    let password_hash = &new_password(&form.password, username).await?;
    visitor.recall_guest(&app, form.guest.as_deref()).await?;
    let (guest, invitation) = (visitor.guest(), form.invitation.as_deref());
    match app
        .store
        .add_account(&NewAccount { guest, username, name, password_hash, invitation })
        .await?
    {
        Ok(person) => {
            Ok((start_session(&app, &visitor, person.id, password_hash).await?, Json(person)))
        }
        Err(NotCreated::UsernameTaken) => Err(Error::conflict(message!("account-username-taken"))),
        Err(NotCreated::LinkSpent) => Err(link_spent()),
    }
}

/// Signs in.
#[utoipa::path(post, path = "/api/session", request_body = SignIn, security(()),
    responses((status = OK, body = Person)))]
pub async fn sign_in(
    State(app): State<App>,
    mut visitor: Visitor,
    Sent(form): Sent<SignIn>,
) -> Result<(SetCookie, Json<Person>)> {
    let username = accounts::username(&form.username).unwrap_or_default();
    let person = authenticated(&app, &visitor, &username, &form.password).await?;
    let (person, hash) = person.ok_or(Error::invalid(message!("account-not-recognised")))?;
    visitor.recall_guest(&app, form.guest.as_deref()).await?;
    if let Some(guest) = visitor.guest().filter(|_| form.keep_guest_work) {
        app.store.absorb_guest(guest, person.id).await?;
    }
    Ok((start_session(&app, &visitor, person.id, &hash).await?, Json(person)))
}

/// Signs out.
#[utoipa::path(delete, path = "/api/session", security(()), responses((status = NO_CONTENT)))]
pub async fn sign_out(State(app): State<App>, visitor: Visitor) -> Result<(SetCookie, NoContent)> {
    Ok((visitor.sign_out(&app).await?, NoContent))
}

/// What a one-time link is for. This does not spend it.
#[utoipa::path(post, path = "/api/links/purpose", request_body = Secret, security(()),
    responses((status = OK, body = Purpose)))]
pub async fn link_purpose(
    State(app): State<App>,
    visitor: Visitor,
    Sent(Secret { secret }): Sent<Secret>,
) -> Result<Json<Purpose>> {
    visitor.knock(&app)?;
    app.store.purpose(&secret).await?.map(Json).ok_or_else(link_spent)
}

/// Spends a link on a new password, and signs in. All other sessions and API tokens end.
#[utoipa::path(post, path = "/api/links/reset", request_body = Reset, security(()),
    responses((status = NO_CONTENT)))]
pub async fn reset_password(
    State(app): State<App>,
    visitor: Visitor,
    Sent(form): Sent<Reset>,
) -> Result<(SetCookie, NoContent)> {
    visitor.knock(&app)?;
    let Some(Purpose::Reset { username }) = app.store.purpose(&form.secret).await? else {
        return Err(link_spent());
    };
    let hash = new_password(&form.password, &username).await?;
    let mut change = app.store.change().await?;
    let (user, issuer) =
        change.reset_password(&form.secret, &hash).await?.ok_or_else(link_spent)?;
    // Whoever forgets a password works on as a guest, and that session is about to end.
    if let Some(guest) = visitor.guest() {
        change.absorb_guest(guest, user).await?;
    }
    change.commit().await?;
    tracing::info!(account = user, issuer, "a reset link was used");
    Ok((start_session(&app, &visitor, user, &hash).await?, NoContent))
}

/// Spends an invitation on the account that you have already.
#[utoipa::path(post, path = "/api/links/acceptance", request_body = Secret,
    security(("session" = ["account"])), responses((status = NO_CONTENT)))]
pub async fn accept_invitation(
    State(app): State<App>,
    Account(person, visitor): Account,
    Sent(Secret { secret }): Sent<Secret>,
) -> Result<(SetCookie, NoContent)> {
    visitor.knock(&app)?;
    let mut change = change_by(&app, &person).await?;
    let role = change.spend_invitation(&secret).await?.ok_or_else(link_spent)?.max(person.role);
    if role > person.role && change.exposure(person.id).await?.is_some() {
        return Err(Error::conflict(message!("link-needs-own-password")));
    }
    change.set_role(&person, role).await?;
    let hash = change.password_hash(person.id).await?.unwrap_or_default();
    change.commit().await?;
    Ok((start_session(&app, &visitor, person.id, &hash).await?, NoContent))
}
