//! A student's side of a class: joining, leaving and homework.

use super::bodies::Sent;
use super::classes::vacate;
use super::error::{Error, Result};
use super::identity::{Account, Visitor};
use super::{App, Language};
use crate::accounts::secrets::{self, typed_code};
use crate::classroom::enrolment::seat_for;
use crate::classroom::gradebook::marks;
use crate::course::learner::summary;
use crate::store::{Entrance, Scores, now};
use api::classes::{Code, Doorway, Homework};
use axum::Json;
use axum::extract::{Path, Query, State};
use axum::response::NoContent;
use interpreter::message;

fn no_such_code() -> Error {
    Error::not_found(message!("class-no-code"))
}

async fn entrance(app: &App, visitor: &Visitor, code: &str) -> Result<Entrance> {
    visitor.knock(app)?;
    app.store.entrance(&typed_code(code)).await?.ok_or_else(no_such_code)
}

/// The class that a code leads to.
#[utoipa::path(post, path = "/api/doorway", request_body = Code, security(()),
    responses((status = OK, body = Doorway)))]
pub async fn doorway(
    State(app): State<App>,
    visitor: Visitor,
    Sent(Code { code }): Sent<Code>,
) -> Result<Json<Doorway>> {
    let Entrance { class_name, seat_name, .. } = entrance(&app, &visitor, &code).await?;
    Ok(Json(Doorway { class: class_name, seat: seat_name }))
}

/// Joins a class as a student.
#[utoipa::path(post, path = "/api/memberships", request_body = Code, security(("session" = ["account"])),
    responses((status = NO_CONTENT)))]
pub async fn join(
    State(app): State<App>,
    Account(person, visitor): Account,
    Sent(Code { code }): Sent<Code>,
) -> Result<NoContent> {
    let Entrance { class, seat, .. } = entrance(&app, &visitor, &code).await?;
    let seats = app.store.seats(class).await?;
    let own = seats.iter().find(|it| it.user == Some(person.id));
    let is_placed = own.is_some_and(|it| it.member.teaching || it.member.on_roster);
    match seat.or_else(|| seat_for(&person.username, &seats).filter(|_| !is_placed)) {
        Some(_) if is_placed => return Err(Error::conflict(message!("class-has-seat"))),
        Some(seat) => {
            if !app.store.take_seat(class, seat, person.id).await? {
                return Err(no_such_code());
            }
        }
        None => app.store.add_member(class, person.id, false).await?,
    }
    Ok(NoContent)
}

/// Leaves a class. A seat on its roster stays, free.
#[utoipa::path(delete, path = "/api/memberships/{class}", security(("session" = ["account"])),
    responses((status = NO_CONTENT)))]
pub async fn leave(
    State(app): State<App>,
    Account(person, _): Account,
    Path(class): Path<i64>,
) -> Result<NoContent> {
    let own = app.store.seats(class).await?.into_iter().find(|seat| seat.user == Some(person.id));
    let own = own.ok_or(Error::not_found(message!("class-missing")))?;
    if app.store.free_seat(own.member.id, &secrets::code()).await? {
        return Ok(NoContent);
    }
    vacate(&app, class, own).await
}

/// What your classes have set, with your marks. Of a lesson that has not opened, only the dates.
#[utoipa::path(get, path = "/api/homework", params(Language), security(()),
    responses((status = OK, body = Vec<Homework>)))]
pub async fn homework(
    State(app): State<App>,
    visitor: Visitor,
    Query(Language { lang }): Query<Language>,
) -> Result<Json<Vec<Homework>>> {
    let Some(person) = visitor.person() else { return Ok(Json(Vec::new())) };
    let (scores, mut homework) = (app.store.own_scores(person.id).await?, Vec::new());
    for duty in app.store.duties(person.id).await? {
        let Some(lesson) = app.library.latest(&duty.lesson).await? else { continue };
        let terms = duty.conditions.terms;
        let lesson = terms.is_open(now()).then(|| summary(app.library.course(), &lesson, &lang));
        let scores = scores
            .iter()
            .find(|it| it.lesson == duty.lesson)
            .map(Scores::sorted)
            .unwrap_or_default();
        let marks =
            marks(duty.conditions, lesson.iter().flat_map(|it| &it.exercises), &scores).collect();
        homework.push(Homework {
            class: duty.class,
            class_name: duty.class_name,
            lesson,
            terms,
            extended: duty.extended,
            marks,
        });
    }
    Ok(Json(homework))
}
