//! One's own account and data.

use super::App;
use super::bodies::{Sent, download};
use super::entry::{authenticated, new_password};
use super::error::{Error, Result};
use super::identity::{Account, Instructor, SetCookie, Visitor};
use crate::accounts::{self, secrets};
use api::accounts::{ApiToken, Me, Named, Password, PasswordChange, Person, Role, Secret};
use axum::Json;
use axum::extract::{Path, State};
use axum::response::{NoContent, Response};
use interpreter::message;
use serde_json::json;

const DATA_VERSION: u32 = 1;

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

async fn confirm(app: &App, visitor: &Visitor, person: &Person, password: &str) -> Result<()> {
    let found = authenticated(app, visitor, &person.username, password).await?;
    found.map(drop).ok_or(Error::invalid(message!("account-wrong-password")))
}

/// Changes your password, and signs you out everywhere else.
#[utoipa::path(put, path = "/api/me/password", request_body = PasswordChange,
    security(("session" = ["account"])), responses((status = NO_CONTENT)))]
pub async fn change_password(
    State(app): State<App>,
    Account(person, visitor): Account,
    Sent(form): Sent<PasswordChange>,
) -> Result<(SetCookie, NoContent)> {
    confirm(&app, &visitor, &person, &form.current).await?;
    app.store
        .set_password(person.id, &new_password(&form.password, &person.username).await?)
        .await?;
    Ok((visitor.sign_in(&app, person.id).await?, NoContent))
}

/// Everything that the server holds about you.
#[utoipa::path(get, path = "/api/me/data", security(("session" = [])), responses((status = OK, body = Object)))]
pub async fn my_data(State(app): State<App>, visitor: Visitor) -> Result<Response> {
    let (user, store) = (visitor.user().ok_or_else(Error::signed_out)?, &app.store);
    let (mut classes, mut lessons) = (Vec::new(), Vec::new());
    if let Some(person) = visitor.person() {
        for class in store.classes_of(person).await? {
            let own = store.seats(class.id).await?.into_iter().find(|seat| seat.user == Some(user));
            classes.extend(
                own.map(|seat| json!({ "id": class.id, "name": class.name, "as": seat.member })),
            );
        }
        lessons.extend(
            store.shelf(person, None).await?.into_iter().filter(|it| it.own).map(|it| it.id),
        );
    }
    let assignments = store.duties(user).await?.into_iter().filter(|duty| duty.extended);
    let extensions =
        assignments.map(|it| json!({ "class": it.class, "terms": it.conditions.terms }));
    let submissions = store.all_handed_by(user).await?.into_iter().map(|it| {
        json!({
            "lesson": it.lesson,
            "exercise": it.exercise,
            "lesson_version": it.lesson_version,
            "submitted_at": it.submitted_at,
            "answer": it.answer.0,
            "grade": it.grade.map(|grade| grade.0),
        })
    });
    let data = json!({
        "version": DATA_VERSION,
        "account": visitor.person(),
        "classes": classes,
        "extensions": extensions.collect::<Vec<_>>(),
        "lessons_written": lessons,
        "api_tokens": store.api_tokens(user).await?,
        "submissions": submissions.collect::<Vec<_>>(),
    });
    Ok(download("cobegin", "json", "application/json", format!("{data:#}\n").into_bytes()))
}

/// Refuses to leave a class with nobody to run it.
pub(super) async fn check_dispensable(app: &App, person: &Person) -> Result<()> {
    let classes: Vec<_> =
        app.store.taught_alone(person.id).await?.into_iter().map(|it| it.1).collect();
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
    if let Some(person) = visitor.person() {
        confirm(&app, &visitor, person, &form.password).await?;
        if person.role == Role::Administrator && app.store.administrators().await? == 1 {
            return Err(Error::conflict(message!("account-last-administrator")));
        }
        check_dispensable(&app, person).await?;
    }
    app.store.delete_user(user).await?;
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
    app.store
        .add_api_token(person.id, &accounts::name(&name).map_err(Error::invalid)?, &secret)
        .await?;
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
