//! One's own account.

use super::App;
use super::access::change_by;
use super::bodies::Sent;
use super::entry::{authenticated, new_password, start_session};
use super::error::{Error, Result};
use super::identity::{Account, Instructor, SetCookie, Visitor};
use crate::accounts::{self, secrets};
use crate::classroom::limits::MOST_API_TOKENS;
use crate::store::Change;
use api::accounts::{
    ApiToken, Me, Named, Password, PasswordChange, PasswordReset, Person, Role, Secret,
};
use axum::Json;
use axum::extract::{Path, State};
use axum::response::NoContent;
use interpreter::message;

/// Who you are.
#[utoipa::path(get, path = "/api/me", security(()), responses((status = OK, body = Me)))]
pub async fn me(visitor: Visitor) -> Json<Me> {
    Json(Me { account: visitor.person().cloned(), guest: visitor.guest().is_some() })
}

/// Changes your name.
#[utoipa::path(put, path = "/api/me/name", request_body = Named, security(("session" = ["account"])),
    responses((status = NO_CONTENT)))]
pub async fn rename_me(
    State(app): State<App>,
    Account(person, _): Account,
    Sent(Named { name }): Sent<Named>,
) -> Result<NoContent> {
    app.store.rename_account(person.id, &accounts::name(&name).map_err(Error::invalid)?).await?;
    Ok(NoContent)
}

fn wrong_password() -> Error {
    Error::invalid(message!("account-wrong-password"))
}

/// Gives the password's hash.
async fn confirm(app: &App, visitor: &Visitor, person: &Person, password: &str) -> Result<String> {
    let found = authenticated(app, visitor, &person.username, password).await?;
    found.map(|(_, hash)| hash).ok_or_else(wrong_password)
}

/// The hashes of a password that has been confirmed, and of the one that is to replace it.
pub(super) struct Replacement {
    old: String,
    pub new: String,
}

impl Replacement {
    pub async fn of(
        app: &App,
        visitor: &Visitor,
        person: &Person,
        form: &PasswordChange,
    ) -> Result<Self> {
        let old = confirm(app, visitor, person, &form.current).await?;
        Ok(Self { old, new: new_password(&form.password, &person.username).await? })
    }

    /// It is refused if the password has changed since it was confirmed.
    pub async fn apply(&self, change: &mut Change, person: &Person) -> Result<()> {
        if change.password_hash(person.id).await?.as_ref() != Some(&self.old) {
            return Err(wrong_password());
        }
        Ok(change.set_password(person.id, &self.new).await?)
    }
}

/// Changes your password, and signs you out everywhere else.
#[utoipa::path(put, path = "/api/me/password", request_body = PasswordChange,
    security(("session" = ["account"])), responses((status = NO_CONTENT)))]
pub async fn change_password(
    State(app): State<App>,
    Account(person, visitor): Account,
    Sent(form): Sent<PasswordChange>,
) -> Result<(SetCookie, NoContent)> {
    let replacement = Replacement::of(&app, &visitor, &person, &form).await?;
    let mut change = change_by(&app, &person).await?;
    replacement.apply(&mut change, &person).await?;
    change.commit().await?;
    Ok((start_session(&app, &visitor, person.id, &replacement.new).await?, NoContent))
}

/// The reset links that have been made for your account, newest first.
#[utoipa::path(get, path = "/api/me/resets", security(("session" = ["account"])),
    responses((status = OK, body = Vec<PasswordReset>)))]
pub async fn my_resets(
    State(app): State<App>,
    Account(person, _): Account,
) -> Result<Json<Vec<PasswordReset>>> {
    Ok(Json(app.store.password_resets(Some(person.id)).await?))
}

/// Refuses to leave a class with nobody to run it.
pub(super) async fn check_dispensable(change: &mut Change, person: &Person) -> Result<()> {
    let classes = change.taught_alone(person.id).await?;
    if !classes.is_empty() {
        return Err(Error::conflict(message!(
            "account-teaches-alone",
            name = &person.name,
            classes = classes
        )));
    }
    Ok(())
}

/// Deletes you and all your submissions, for good.
#[utoipa::path(post, path = "/api/me/deletion", request_body = Password, security(("session" = [])),
    responses((status = NO_CONTENT)))]
pub async fn delete_me(
    State(app): State<App>,
    visitor: Visitor,
    Sent(form): Sent<Password>,
) -> Result<(SetCookie, NoContent)> {
    let user = visitor.user().ok_or_else(Error::signed_out)?;
    let confirmed = match visitor.person() {
        Some(person) => Some(confirm(&app, &visitor, person, &form.password).await?),
        None => None,
    };
    let mut change = app.store.change().await?;
    // The password has changed meanwhile, or a guest has signed up.
    if change.password_hash(user).await? != confirmed {
        return Err(Error::signed_out());
    }
    if let Some(person) = change.person(user).await? {
        if person.role == Role::Administrator && change.administrators().await? == 1 {
            return Err(Error::conflict(message!("account-last-administrator")));
        }
        check_dispensable(&mut change, &person).await?;
    }
    change.delete_user(user).await?;
    change.commit().await?;
    Ok((visitor.sign_out(&app).await?, NoContent))
}

/// Your API tokens, without their secrets.
#[utoipa::path(get, path = "/api/me/tokens", security(("session" = ["instructor"])),
    responses((status = OK, body = Vec<ApiToken>)))]
pub async fn tokens(
    State(app): State<App>,
    Instructor(person): Instructor,
) -> Result<Json<Vec<ApiToken>>> {
    Ok(Json(app.store.api_tokens(person.id).await?))
}

/// Makes an API token, which can work on your lessons and nothing else.
#[utoipa::path(post, path = "/api/me/tokens", request_body = Named, security(("session" = ["instructor"])),
    responses((status = OK, body = Secret)))]
pub async fn add_token(
    State(app): State<App>,
    Instructor(person): Instructor,
    Sent(Named { name }): Sent<Named>,
) -> Result<Json<Secret>> {
    let secret = format!("cobegin_{}", secrets::secret());
    let name = accounts::name(&name).map_err(Error::invalid)?;
    let mut change = change_by(&app, &person).await?;
    if change.api_token_count(person.id).await? >= MOST_API_TOKENS {
        return Err(Error::conflict(message!("limit-tokens", limit = MOST_API_TOKENS)));
    }
    change.add_api_token(person.id, &name, &secret).await?;
    change.commit().await?;
    Ok(Json(Secret { secret }))
}

/// Revokes one of your API tokens.
#[utoipa::path(delete, path = "/api/me/tokens/{token}", security(("session" = ["instructor"])),
    responses((status = NO_CONTENT)))]
pub async fn revoke_token(
    State(app): State<App>,
    Instructor(person): Instructor,
    Path(token): Path<i64>,
) -> Result<NoContent> {
    let revoked = app.store.revoke_api_token(person.id, token).await?;
    revoked.then_some(NoContent).ok_or(Error::not_found(message!("account-no-token")))
}
