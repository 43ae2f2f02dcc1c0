//! What administrators do to accounts.

use super::App;
use super::access::change_by;
use super::bodies::Sent;
use super::error::{Error, Result};
use super::identity::Administrator;
use super::me::check_dispensable;
use crate::accounts::{self, secrets};
use crate::classroom::limits::MOST_INVITATIONS;
use crate::store::{Change, Link, UserId};
use api::accounts::{Invitation, NewRole, PasswordReset, Person, Role, Secret};
use axum::Json;
use axum::extract::{Path, State};
use axum::response::NoContent;
use interpreter::message;

pub(super) async fn issue(mut change: Change, link: Link, issuer: &Person) -> Result<Json<Secret>> {
    let secret = secrets::secret();
    change.add_link(&secret, link, Some(issuer.id)).await?;
    change.commit().await?;
    match link {
        Link::Reset(account) => tracing::info!(account, issuer = issuer.id, "made a reset link"),
        Link::Invitation(_) => tracing::info!(issuer = issuer.id, "made an invitation"),
    }
    Ok(Json(Secret { secret }))
}

pub(super) fn no_instructor(username: String) -> Error {
    Error::invalid(message!("account-no-instructor", username = username))
}

/// The instructor or administrator who has this username.
pub(super) async fn colleague(app: &App, typed: &str) -> Result<Person> {
    let username = accounts::username(typed).map_err(Error::invalid)?;
    let person = app.store.person_called(&username).await?.filter(|it| it.role >= Role::Instructor);
    person.ok_or_else(|| no_instructor(username))
}

/// Starts a change to an account. It is never the administrator's own, so there is always one left.
async fn change_to(app: &App, administrator: &Person, user: UserId) -> Result<(Change, Person)> {
    if user == administrator.id {
        return Err(Error::conflict(message!("account-is-yours")));
    }
    let mut change = change_by(app, administrator).await?;
    let person = change.person(user).await?.ok_or(Error::not_found(message!("account-missing")))?;
    Ok((change, person))
}

/// Every account.
#[utoipa::path(get, path = "/api/people", security(("session" = ["administrator"])),
    responses((status = OK, body = Vec<Person>)))]
pub async fn people(State(app): State<App>, _: Administrator) -> Result<Json<Vec<Person>>> {
    Ok(Json(app.store.people().await?))
}

/// Makes the secret of a one-time link, `/welcome#SECRET`, that makes an instructor.
#[utoipa::path(post, path = "/api/invitations", security(("session" = ["administrator"])),
    responses((status = OK, body = Secret)))]
pub async fn invite(
    State(app): State<App>,
    Administrator(me): Administrator,
) -> Result<Json<Secret>> {
    let mut change = change_by(&app, &me).await?;
    if change.unused_invitations().await? >= MOST_INVITATIONS {
        return Err(Error::conflict(message!("limit-invitations", limit = MOST_INVITATIONS)));
    }
    issue(change, Link::Invitation(Role::Instructor), &me).await
}

/// The invitations that can still be used, oldest first.
#[utoipa::path(get, path = "/api/invitations", security(("session" = ["administrator"])),
    responses((status = OK, body = Vec<Invitation>)))]
pub async fn invitations(
    State(app): State<App>,
    _: Administrator,
) -> Result<Json<Vec<Invitation>>> {
    Ok(Json(app.store.invitations().await?))
}

/// Makes an invitation's link useless.
#[utoipa::path(delete, path = "/api/invitations/{digest}", security(("session" = ["administrator"])),
    responses((status = NO_CONTENT)))]
pub async fn revoke_invitation(
    State(app): State<App>,
    _: Administrator,
    Path(digest): Path<String>,
) -> Result<NoContent> {
    let revoked = app.store.revoke_invitation(&digest).await?;
    revoked.then_some(NoContent).ok_or(Error::not_found(message!("account-invitation-spent")))
}

/// Changes someone else's role, and signs them out. With a higher role, a password that was reset
/// through an instructor's link stops working.
#[utoipa::path(put, path = "/api/people/{person}/role", request_body = NewRole,
    security(("session" = ["administrator"])), responses((status = NO_CONTENT)))]
pub async fn set_role(
    State(app): State<App>,
    Administrator(me): Administrator,
    Path(user): Path<UserId>,
    Sent(NewRole { role }): Sent<NewRole>,
) -> Result<NoContent> {
    let (mut change, person) = change_to(&app, &me, user).await?;
    if role == Role::Student {
        check_dispensable(&mut change, &person).await?;
    }
    if role != person.role {
        change.set_role(&person, role).await?;
        change.commit().await?;
    }
    Ok(NoContent)
}

/// Makes the secret of a one-time link that resets someone else's password.
#[utoipa::path(post, path = "/api/people/{person}/reset", security(("session" = ["administrator"])),
    responses((status = OK, body = Secret)))]
pub async fn reset_person(
    State(app): State<App>,
    Administrator(me): Administrator,
    Path(user): Path<UserId>,
) -> Result<Json<Secret>> {
    issue(change_to(&app, &me, user).await?.0, Link::Reset(user), &me).await
}

/// The log of reset links, newest first.
#[utoipa::path(get, path = "/api/resets", security(("session" = ["administrator"])),
    responses((status = OK, body = Vec<PasswordReset>)))]
pub async fn resets(State(app): State<App>, _: Administrator) -> Result<Json<Vec<PasswordReset>>> {
    Ok(Json(app.store.password_resets(None).await?))
}

/// Deletes someone else's account and submissions.
#[utoipa::path(delete, path = "/api/people/{person}", security(("session" = ["administrator"])),
    responses((status = NO_CONTENT)))]
pub async fn delete_person(
    State(app): State<App>,
    Administrator(me): Administrator,
    Path(user): Path<UserId>,
) -> Result<NoContent> {
    let (mut change, person) = change_to(&app, &me, user).await?;
    check_dispensable(&mut change, &person).await?;
    change.delete_user(user).await?;
    change.commit().await?;
    Ok(NoContent)
}
