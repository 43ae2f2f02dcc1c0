//! A student's side of a class: joining, leaving and homework.

use super::access::{change_by, no_class};
use super::bodies::Sent;
use super::classes::{check_not_last, check_room};
use super::entry::start_session;
use super::error::{Error, Result};
use super::identity::{Account, SetCookie, Visitor};
use super::me::Replacement;
use super::{App, Language};
use crate::accounts::passwords;
use crate::accounts::secrets::typed_code;
use crate::classroom::enrolment::seat_for;
use crate::classroom::gradebook::{mark_of, scores_in};
use crate::classroom::limits::MOST_STUDENTS;
use crate::classroom::outlines;
use crate::store::{Change, ClassId, Entrance, Exposure, now};
use api::accounts::{PasswordChange, Person};
use api::classes::{Code, Doorway, Homework, Join};
use axum::Json;
use axum::extract::{Path, Query, State};
use axum::response::NoContent;
use interpreter::message;
use std::collections::HashMap;

fn no_such_code() -> Error {
    Error::not_found(message!("class-no-code"))
}

/// The class that a code leads to.
#[utoipa::path(post, path = "/api/doorway", request_body = Code, security(()),
    responses((status = OK, body = Doorway)))]
pub async fn doorway(
    State(app): State<App>,
    visitor: Visitor,
    Sent(Code { code }): Sent<Code>,
) -> Result<Json<Doorway>> {
    visitor.knock(&app)?;
    let entrance = app.store.entrance(&typed_code(&code)).await?;
    let Entrance { class_name, seat_name, .. } = entrance.ok_or_else(no_such_code)?;
    Ok(Json(Doorway { class: class_name, seat: seat_name }))
}

/// Joins a class as a student.
#[utoipa::path(post, path = "/api/memberships", request_body = Join, security(("session" = ["account"])),
    responses((status = NO_CONTENT)))]
pub async fn join(
    State(app): State<App>,
    Account(person, visitor): Account,
    Sent(Join { code, password_change }): Sent<Join>,
) -> Result<(Option<SetCookie>, NoContent)> {
    visitor.knock(&app)?;
    let replacement = match &password_change {
        Some(form) => Some(different_password(&app, &visitor, &person, form).await?),
        None => None,
    };
    let mut change = change_by(&app, &person).await?;
    let entrance = change.entrance(&typed_code(&code)).await?.ok_or_else(no_such_code)?;
    let is_new = admit(&mut change, &person, &entrance).await?;
    if is_new && is_exposed_beyond(&mut change, &person, entrance.class).await? {
        if replacement.is_none() {
            return Err(Error::conflict(message!("class-needs-own-password")));
        }
        change.end_exposure(person.id).await?;
    }
    let Some(replacement) = replacement else {
        change.commit().await?;
        return Ok((None, NoContent));
    };
    replacement.apply(&mut change, &person).await?;
    change.commit().await?;
    Ok((Some(start_session(&app, &visitor, person.id, &replacement.new).await?), NoContent))
}

async fn different_password(
    app: &App,
    visitor: &Visitor,
    person: &Person,
    form: &PasswordChange,
) -> Result<Replacement> {
    let replacement = Replacement::of(app, visitor, person, form).await?;
    match passwords::matches(&form.current, Some(replacement.new.clone())).await {
        true => Err(Error::invalid(message!("account-same-password"))),
        false => Ok(replacement),
    }
}

/// Whether someone who does not teach this class may know the person's password.
async fn is_exposed_beyond(change: &mut Change, person: &Person, class: ClassId) -> Result<bool> {
    Ok(match change.exposure(person.id).await? {
        Some(Exposure { issuer: Some(issuer) }) => !change.teaches(issuer, class).await?,
        exposure => exposure.is_some(),
    })
}

/// Gives the person their seat, or else a row of their own. False if they were in the class already.
async fn admit(change: &mut Change, person: &Person, entrance: &Entrance) -> Result<bool> {
    let seats = change.seats(entrance.class).await?;
    let own = seats.iter().find(|it| it.user == Some(person.id));
    if own.is_none() {
        check_room(change, person).await?;
    }
    let is_placed = own.is_some_and(|it| it.member.teaching || it.member.on_roster);
    let is_full = seats.iter().filter(|it| !it.member.teaching).count() >= MOST_STUDENTS;
    match entrance.seat.or_else(|| seat_for(&person.username, &seats).filter(|_| !is_placed)) {
        Some(_) if is_placed => return Err(Error::conflict(message!("class-has-seat"))),
        Some(seat) => change.take_seat(entrance.class, seat, person.id).await?,
        None if is_full && own.is_none() => {
            return Err(Error::conflict(message!("roster-too-many", limit = MOST_STUDENTS)));
        }
        None => change.add_member(entrance.class, person.id, false).await?,
    }
    Ok(own.is_none())
}

/// Leaves a class. A seat on its roster stays, free.
#[utoipa::path(delete, path = "/api/memberships/{class}", security(("session" = ["account"])),
    responses((status = NO_CONTENT)))]
pub async fn leave(
    State(app): State<App>,
    Account(person, _): Account,
    Path(class): Path<i64>,
) -> Result<NoContent> {
    let mut change = change_by(&app, &person).await?;
    let seats = change.seats(class).await?;
    let own = seats.iter().find(|seat| seat.user == Some(person.id)).ok_or_else(no_class)?;
    check_not_last(own, &seats)?;
    change.leave(class, own).await?;
    change.commit().await?;
    Ok(NoContent)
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
    let scores: HashMap<_, _> = scores.iter().map(|it| (&it.lesson, it.sorted())).collect();
    for duty in app.store.duties(person.id).await? {
        let lesson = outlines::latest(&app.library, &duty.lesson, duty.digest.as_deref(), &lang);
        let Some(lesson) = lesson.await? else { continue };
        let terms = duty.conditions.terms;
        let lesson = terms.is_open(now()).then_some(lesson);
        let scores = scores.get(&duty.lesson).map_or(&[][..], Vec::as_slice);
        let exercises = lesson.iter().flat_map(|it| &it.exercises);
        let marks =
            exercises.map(|it| mark_of(&duty.conditions, scores_in(&it.id, scores))).collect();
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
