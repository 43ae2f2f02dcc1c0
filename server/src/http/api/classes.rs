//! Classes, and who is in them.

use super::access::Teaching;
use super::bodies::{CSV, CsvStyle, Sent, Upload, download};
use super::error::{Error, Result};
use super::identity::{Account, Instructor};
use super::people::{colleague, issue};
use super::{App, Language};
use crate::accounts::{self, LONGEST_NAME, secrets};
use crate::classroom::{enrolment, roster, spreadsheet};
use crate::store::{Link, Placement, Seat};
use crate::threads::offload;
use api::accounts::{Named, Role, Secret, Username};
use api::classes::{
    Assignment, Class, ClassSummary, Enrolled, Joining, RosterEntry, RosterReading,
};
use axum::Json;
use axum::extract::{Path, Query, State};
use axum::response::{NoContent, Response};
use interpreter::message;
use serde::Deserialize;
use utoipa::IntoParams;
use words::Words;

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
    let id = app.store.add_class(person.id, &name, &secrets::code()).await?;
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
    let Teaching { class: id, name, code, person } = teaching;
    let (shelf, mut assignments) = (app.store.shelf(&person, None).await?, Vec::new());
    for assigned in app.store.assignments(id).await? {
        let lesson = app.library.latest(&assigned.lesson).await?;
        assignments.push(Assignment {
            title: lesson.map_or(assigned.lesson.clone(), |it| it.prose.get(&lang).title.clone()),
            withdrawn: shelf.iter().any(|it| it.id == assigned.lesson && it.withdrawn),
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
    app.store.rename_class(teaching.class, &accounts::name(&name).map_err(Error::invalid)?).await?;
    Ok(NoContent)
}

/// Deletes a class. Its students keep their accounts and their submissions.
#[utoipa::path(delete, path = "/api/classes/{class}", security(("session" = ["teaches"])),
    responses((status = NO_CONTENT)))]
pub async fn delete_class(State(app): State<App>, teaching: Teaching) -> Result<NoContent> {
    app.store.delete_class(teaching.class).await?;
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
    app.store.set_class_code(teaching.class, open.then(secrets::code)).await?;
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
    app.store.add_member(teaching.class, colleague(&app, &username).await?.id, true).await?;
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
    vacate(&app, teaching.class, teaching.seat(&app, member).await?).await
}

pub(super) async fn vacate(app: &App, class: i64, seat: Seat) -> Result<NoContent> {
    if let Some(user) = seat.user
        && app.store.taught_alone(user).await?.iter().any(|it| it.0 == class)
    {
        return Err(Error::conflict(message!("class-last-instructor")));
    }
    app.store.remove_member(class, seat.member.id).await?;
    Ok(NoContent)
}

/// Makes the secret of a one-time link that resets a plain student's password.
#[utoipa::path(post, path = "/api/classes/{class}/members/{member}/reset",
    security(("session" = ["teaches"])), responses((status = OK, body = Secret)))]
pub async fn reset_member(
    State(app): State<App>,
    teaching: Teaching,
    Path((_, member)): Path<(i64, i64)>,
) -> Result<Json<Secret>> {
    let person = match teaching.seat(&app, member).await?.user {
        Some(user) => app.store.person(user).await?,
        None => None,
    };
    let student = person.filter(|person| person.role == Role::Student);
    let student = student.ok_or(Error::forbidden(message!("class-reset-students-only")))?;
    issue(&app, Link::Reset(student.id), &teaching.person).await
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Decoding {
    /// Such as `gbk` or `windows-1251`, for a file that does not say. Otherwise it is guessed.
    encoding: Option<String>,
}

/// Reads a roster from CSV, and stores nothing.
#[utoipa::path(post, path = "/api/classes/{class}/roster/reading", params(Decoding),
    request_body(content_type = "text/csv"), security(("session" = ["teaches"])),
    responses((status = OK, body = RosterReading)))]
pub async fn read_roster(
    _: Teaching,
    Query(Decoding { encoding }): Query<Decoding>,
    Upload(bytes): Upload,
) -> Result<Json<RosterReading>> {
    let reading = offload(move || roster::read(&bytes, encoding.as_deref())).await;
    reading.unwrap_or(Err(message!("roster-no-names"))).map(Json).map_err(Error::invalid)
}

/// Makes a seat, with a personal code, for each entry that is not in the class yet.
#[utoipa::path(post, path = "/api/classes/{class}/roster", request_body = Vec<RosterEntry>,
    security(("session" = ["teaches"])), responses((status = OK, body = Enrolled)))]
pub async fn enrol(
    State(app): State<App>,
    teaching: Teaching,
    Sent(mut entries): Sent<Vec<RosterEntry>>,
) -> Result<Json<Enrolled>> {
    for entry in &mut entries {
        let optional =
            [&mut entry.number, &mut entry.email].into_iter().filter(|it| !it.is_empty());
        for text in optional.chain([&mut entry.name]) {
            let refusal = || {
                message!(
                    "roster-bad-text",
                    text = text.chars().take(LONGEST_NAME).collect::<String>()
                )
            };
            *text = accounts::name(text).map_err(|_| Error::invalid(refusal()))?;
        }
    }
    let seats = app.store.seats(teaching.class).await?;
    let placements = enrolment::place(&entries, &seats);
    let added = placements.iter().filter(|it| matches!(it, Placement::New(..))).count();
    if seats.iter().filter(|seat| !seat.member.teaching).count() + added > roster::MOST_STUDENTS {
        return Err(Error::invalid(message!("roster-too-many", limit = roster::MOST_STUDENTS)));
    }
    app.store.enrol(teaching.class, &placements).await?;
    Ok(Json(Enrolled { added, known: entries.len() - added }))
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Site {
    /// The address at which students reach this server, to start each link with.
    site: Option<String>,
}

/// The personal link of each seat that is not yet taken.
#[utoipa::path(get, path = "/api/classes/{class}/invitations.csv", params(Site, CsvStyle, Language),
    security(("session" = ["teaches"])), responses((status = OK, content_type = "text/csv")))]
pub async fn invitations_csv(
    State(app): State<App>,
    teaching: Teaching,
    Query(Site { site }): Query<Site>,
    Query(CsvStyle { separator }): Query<CsvStyle>,
    Query(Language { lang }): Query<Language>,
) -> Result<Response> {
    let members: Vec<_> =
        app.store.seats(teaching.class).await?.into_iter().map(|it| it.member).collect();
    let (words, site) = (Words::for_terminal(&[lang]), site.unwrap_or_default());
    let bytes = spreadsheet::invitations(&members, site.trim_end_matches('/'), separator, &words);
    let name = words.say(&message!("csv-invitations-file", class = teaching.name));
    Ok(download(&name, "csv", CSV, bytes.map_err(Error::unavailable)?))
}
