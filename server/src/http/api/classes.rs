//! Classes, and who is in them.

use super::access::{Teaching, change_by, seat};
use super::bodies::Sent;
use super::error::{Error, Result};
use super::identity::{Account, Instructor};
use super::people::{colleague, issue, no_instructor};
use super::{App, Language};
use crate::accounts::{self, secrets};
use crate::classroom::limits::{MOST_CLASSES, MOST_INSTRUCTORS};
use crate::classroom::outlines;
use crate::store::{Change, Link, Seat};
use api::accounts::{Named, Person, Role, Secret, Username};
use api::classes::{Assignment, Class, ClassSummary, Joining};
use axum::Json;
use axum::extract::{Path, Query, State};
use axum::response::NoContent;
use interpreter::message;

/// Refuses one more class to someone who has as many as they may.
pub(super) async fn check_room(change: &mut Change, person: &Person) -> Result<()> {
    if change.memberships(person.id).await? >= MOST_CLASSES {
        let refusal = message!("limit-classes", name = &person.name, limit = MOST_CLASSES);
        return Err(Error::conflict(refusal));
    }
    Ok(())
}

/// Refuses to leave a class without an instructor.
pub(super) fn check_not_last(seat: &Seat, seats: &[Seat]) -> Result<()> {
    if seat.member.teaching && seats.iter().filter(|it| it.member.teaching).count() == 1 {
        return Err(Error::conflict(message!("class-last-instructor")));
    }
    Ok(())
}

/// The classes that you teach or study in. An administrator gets them all.
#[utoipa::path(get, path = "/api/classes", security(("session" = ["account"])),
    responses((status = OK, body = Vec<ClassSummary>)))]
pub async fn classes(
    State(app): State<App>,
    Account(person, _): Account,
) -> Result<Json<Vec<ClassSummary>>> {
    Ok(Json(app.store.classes_of(&person).await?))
}

/// Creates a class.
#[utoipa::path(post, path = "/api/classes", request_body = Named, security(("session" = ["instructor"])),
    responses((status = OK, body = ClassSummary)))]
pub async fn add_class(
    State(app): State<App>,
    Instructor(person): Instructor,
    Sent(Named { name }): Sent<Named>,
) -> Result<Json<ClassSummary>> {
    let name = accounts::name(&name).map_err(Error::invalid)?;
    let mut change = change_by(&app, &person).await?;
    check_room(&mut change, &person).await?;
    let id = change.add_class(person.id, &name, &secrets::code()).await?;
    change.commit().await?;
    Ok(Json(ClassSummary { id, name, teaching: true, instructors: vec![person.name] }))
}

/// A class, with its members and assignments.
#[utoipa::path(get, path = "/api/classes/{class}", params(Language), security(("session" = ["teaches"])),
    responses((status = OK, body = Class)))]
pub async fn class(
    State(app): State<App>,
    teaching: Teaching,
    Query(Language { lang }): Query<Language>,
) -> Result<Json<Class>> {
    let (Teaching { class: id, name, code, .. }, mut assignments) = (teaching, Vec::new());
    for assigned in app.store.assignments(id).await? {
        let digest = assigned.digest.as_deref();
        let lesson = outlines::latest(&app.library, &assigned.lesson, digest, &lang).await?;
        assignments.push(Assignment {
            title: lesson.map_or(assigned.lesson.clone(), |it| it.title),
            withdrawn: assigned.withdrawn,
            lesson: assigned.lesson,
            terms: assigned.conditions.terms,
            extensions: assigned.extensions,
        });
    }
    let members = app.store.seats(id).await?.into_iter().map(|seat| seat.member).collect();
    Ok(Json(Class { id, name, code, members, assignments }))
}

/// Renames a class.
#[utoipa::path(put, path = "/api/classes/{class}", request_body = Named, security(("session" = ["teaches"])),
    responses((status = NO_CONTENT)))]
pub async fn rename_class(
    State(app): State<App>,
    teaching: Teaching,
    Sent(Named { name }): Sent<Named>,
) -> Result<NoContent> {
    let name = accounts::name(&name).map_err(Error::invalid)?;
    let mut change = teaching.change(&app).await?;
    change.rename_class(teaching.class, &name).await?;
    change.commit().await?;
    Ok(NoContent)
}

/// Deletes a class. Its students keep their accounts and their submissions.
#[utoipa::path(delete, path = "/api/classes/{class}", security(("session" = ["teaches"])),
    responses((status = NO_CONTENT)))]
pub async fn delete_class(State(app): State<App>, teaching: Teaching) -> Result<NoContent> {
    let mut change = teaching.change(&app).await?;
    change.delete_class(teaching.class).await?;
    change.commit().await?;
    Ok(NoContent)
}

/// Replaces or removes the class's code.
#[utoipa::path(put, path = "/api/classes/{class}/code", request_body = Joining,
    security(("session" = ["teaches"])), responses((status = NO_CONTENT)))]
pub async fn set_code(
    State(app): State<App>,
    teaching: Teaching,
    Sent(Joining { open }): Sent<Joining>,
) -> Result<NoContent> {
    let mut change = teaching.change(&app).await?;
    change.set_class_code(teaching.class, open.then(secrets::code)).await?;
    change.commit().await?;
    Ok(NoContent)
}

/// Adds a co-instructor, who must have an instructor's account.
#[utoipa::path(post, path = "/api/classes/{class}/instructors", request_body = Username,
    security(("session" = ["teaches"])), responses((status = NO_CONTENT)))]
pub async fn add_instructor(
    State(app): State<App>,
    teaching: Teaching,
    Sent(Username { username }): Sent<Username>,
) -> Result<NoContent> {
    let colleague = colleague(&app, &username).await?;
    let mut change = teaching.change(&app).await?;
    if change.person(colleague.id).await?.is_none_or(|it| it.role == Role::Student) {
        return Err(no_instructor(colleague.username));
    }
    if !change.teaches(colleague.id, teaching.class).await? {
        check_room(&mut change, &colleague).await?;
        let seats = change.seats(teaching.class).await?;
        if seats.iter().filter(|it| it.member.teaching).count() >= MOST_INSTRUCTORS {
            return Err(Error::conflict(message!("limit-instructors", limit = MOST_INSTRUCTORS)));
        }
    }
    change.add_member(teaching.class, colleague.id, true).await?;
    change.commit().await?;
    Ok(NoContent)
}

/// Takes someone out of the class. Their submissions stay theirs.
#[utoipa::path(delete, path = "/api/classes/{class}/members/{member}", security(("session" = ["teaches"])),
    responses((status = NO_CONTENT)))]
pub async fn remove_member(
    State(app): State<App>,
    teaching: Teaching,
    Path((_, member)): Path<(i64, i64)>,
) -> Result<NoContent> {
    let mut change = teaching.change(&app).await?;
    let seats = change.seats(teaching.class).await?;
    let seat = seat(&seats, member)?;
    check_not_last(seat, &seats)?;
    change.remove_member(seat).await?;
    change.commit().await?;
    Ok(NoContent)
}

/// Makes the secret of a one-time link that resets a plain student's password. It works only
/// while you teach every class that they are in or have work from.
#[utoipa::path(post, path = "/api/classes/{class}/members/{member}/reset",
    security(("session" = ["teaches"])), responses((status = OK, body = Secret)))]
pub async fn reset_member(
    State(app): State<App>,
    teaching: Teaching,
    Path((_, member)): Path<(i64, i64)>,
) -> Result<Json<Secret>> {
    let mut change = teaching.change(&app).await?;
    let person = match seat(&change.seats(teaching.class).await?, member)?.user {
        Some(user) => change.person(user).await?,
        None => None,
    };
    let student = person.filter(|person| person.role == Role::Student);
    let student = student.ok_or(Error::forbidden(message!("class-reset-students-only")))?;
    if !change.may_reset(teaching.person.id, student.id).await? {
        return Err(Error::forbidden(message!("class-reset-elsewhere")));
    }
    issue(change, Link::Reset(student.id), &teaching.person).await
}
