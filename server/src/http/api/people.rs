//! What administrators do to accounts.

use super::App;
use super::bodies::Sent;
use super::error::{Error, Result};
use super::identity::Administrator;
use super::me::check_dispensable;
use crate::accounts::{self, secrets};
use crate::store::{Link, UserId};
use api::accounts::{Invitation, NewRole, Person, Role, Secret};
use axum::Json;
use axum::extract::{Path, State};
use axum::response::NoContent;
use interpreter::message;

pub(super) async fn issue(app: &App, link: Link, issuer: &Person) -> Result<Json<Secret>> {
    let secret = secrets::secret();
    app.store.add_link(&secret, link, Some(issuer.id)).await?;
    Ok(Json(Secret { secret }))
}

/// The instructor or administrator who has this username.
pub(super) async fn colleague(app: &App, typed: &str) -> Result<Person> {
    let username = accounts::username(typed).map_err(Error::invalid)?;
    let person = app.store.person_called(&username).await?.filter(|it| it.role >= Role::Instructor);
    person.ok_or(Error::invalid(message!("account-no-instructor", username = username)))
}

/// Never the administrator themselves, so that there is always one left.
async fn other(app: &App, administrator: &Person, user: UserId) -> Result<Person> {
    if user == administrator.id {
        return Err(Error::conflict(message!("account-is-yours")));
    }
    app.store.person(user).await?.ok_or(Error::not_found(message!("account-missing")))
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
    issue(&app, Link::Invitation(Role::Instructor), &me).await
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

/// Changes someone else's role, and signs them out.
#[utoipa::path(put, path = "/api/people/{person}/role", request_body = NewRole,
    security(("session" = ["administrator"])), responses((status = NO_CONTENT)))]
pub async fn set_role(
    State(app): State<App>,
    Administrator(me): Administrator,
    Path(user): Path<UserId>,
    Sent(NewRole { role }): Sent<NewRole>,
) -> Result<NoContent> {
    let person = other(&app, &me, user).await?;
    if role == Role::Student {
        check_dispensable(&app, &person).await?;
    }
    if role != person.role {
        app.store.set_role(user, role).await?;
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
    issue(&app, Link::Reset(other(&app, &me, user).await?.id), &me).await
}

/// Deletes someone else's account and submissions.
#[utoipa::path(delete, path = "/api/people/{person}", security(("session" = ["administrator"])),
    responses((status = NO_CONTENT)))]
pub async fn delete_person(
    State(app): State<App>,
    Administrator(me): Administrator,
    Path(user): Path<UserId>,
) -> Result<NoContent> {
    check_dispensable(&app, &other(&app, &me, user).await?).await?;
    app.store.delete_user(user).await?;
    Ok(NoContent)
}
