//! Who may reach which class and which lesson. What is not yours answers as if it did not exist.

use super::App;
use super::error::{Error, Result};
use super::identity::{Instructor, Visitor, Writer};
use crate::store::{Allowance, Assigned, Change, ClassId, Seat, now};
use api::accounts::{Person, Role};
use api::authoring::{DRAFT, Shelved};
use axum::extract::{FromRequestParts, RawPathParams};
use axum::http::request::Parts;
use interpreter::message;
use lessons::authoring::Lesson;
use std::sync::Arc;

async fn parameter(request: &mut Parts, name: &str) -> Option<String> {
    let parameters = RawPathParams::from_request_parts(request, &()).await.ok()?;
    parameters.iter().find(|(key, _)| *key == name).map(|(_, value)| value.to_owned())
}

pub fn no_lesson() -> Error {
    Error::not_found(message!("api-no-lesson"))
}

pub fn no_class() -> Error {
    Error::not_found(message!("class-missing"))
}

pub fn not_assigned() -> Error {
    Error::not_found(message!("class-not-assigned"))
}

/// Starts a change that is allowed by who the person is. They must not have been deleted or given
/// another role while the request waited for its turn, which also ends their session.
pub async fn change_by(app: &App, person: &Person) -> Result<Change> {
    let mut change = app.store.change().await?;
    match change.person(person.id).await? {
        Some(now) if now.role == person.role => Ok(change),
        _ => Err(Error::signed_out()),
    }
}

/// An instructor of the path's `{class}`, or an administrator.
pub struct Teaching {
    pub person: Person,
    pub class: ClassId,
    pub name: String,
    pub code: Option<String>,
}

impl FromRequestParts<App> for Teaching {
    type Rejection = Error;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self> {
        let Instructor(person) = Instructor::from_request_parts(request, app).await?;
        let class = parameter(request, "class")
            .await
            .and_then(|it| it.parse().ok())
            .ok_or_else(no_class)?;
        if person.role != Role::Administrator && !app.store.teaches(person.id, class).await? {
            return Err(no_class());
        }
        let (name, code) = app.store.class(class).await?.ok_or_else(no_class)?;
        Ok(Self { person, class, name, code })
    }
}

impl Teaching {
    /// Starts a change to the class, if it is still theirs.
    pub async fn change(&self, app: &App) -> Result<Change> {
        let mut change = change_by(app, &self.person).await?;
        let is_theirs = match self.person.role {
            Role::Administrator => change.has_class(self.class).await?,
            _ => change.teaches(self.person.id, self.class).await?,
        };
        is_theirs.then_some(change).ok_or_else(no_class)
    }

    pub async fn assignment(&self, app: &App, lesson: &str) -> Result<Assigned> {
        app.store.assignment(self.class, lesson).await?.ok_or_else(not_assigned)
    }
}

pub fn seat(seats: &[Seat], member: i64) -> Result<&Seat> {
    let seat = seats.iter().find(|it| it.member.id == member);
    seat.ok_or(Error::not_found(message!("class-no-member")))
}

/// An author of the path's `{lesson}`, or an administrator.
pub struct Authoring {
    pub person: Person,
    pub lesson: Shelved,
}

impl FromRequestParts<App> for Authoring {
    type Rejection = Error;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self> {
        let Writer(person) = Writer::from_request_parts(request, app).await?;
        let id = parameter(request, "lesson").await.ok_or_else(no_lesson)?;
        let lesson =
            shelved(app, &person, &id).await?.filter(|it| it.editable).ok_or_else(no_lesson)?;
        Ok(Self { person, lesson })
    }
}

/// An instructor's lesson, if this person may see it in full.
pub async fn shelved(app: &App, person: &Person, id: &str) -> Result<Option<Shelved>> {
    if person.role < Role::Instructor {
        return Ok(None);
    }
    Ok(app.store.shelf(person, Some(id)).await?.pop())
}

/// A lesson that the visitor may read and submit to: a built-in one, one that is open in a class
/// of theirs, or one that they write or teach.
pub async fn lesson(app: &App, visitor: &Visitor, id: &str) -> Result<Arc<Lesson>> {
    if let Some(lesson) = app.library.built_in(id) {
        return Ok(lesson.clone());
    }
    let person = visitor.person().ok_or(Error::not_found(message!("access-lesson-signed-out")))?;
    if let Some(id) = id.strip_suffix(DRAFT) {
        shelved(app, person, id).await?.filter(|it| it.editable).ok_or_else(no_lesson)?;
        let draft = app.library.latest(&format!("{id}{DRAFT}")).await?;
        return draft.ok_or(Error::conflict(message!("draft-unreadable")));
    }
    let duties = app.store.duties_in(person.id, Some(id)).await?;
    let is_set = duties.iter().any(|it| it.conditions.terms.is_open(now()));
    if !is_set && shelved(app, person, id).await?.is_none() {
        return Err(no_lesson());
    }
    app.library.latest(id).await?.ok_or_else(no_lesson)
}

/// The limits of the assignments that are running. None if there are none, or if one of them has
/// no limit: after the due date, students may practise freely.
pub async fn allowances(
    app: &App,
    visitor: &Visitor,
    lesson: &str,
    now: i64,
) -> Result<Option<Vec<Allowance>>> {
    let Some(person) = visitor.person() else { return Ok(None) };
    let duties = app.store.duties_in(person.id, Some(lesson)).await?;
    let conditions = duties.into_iter().map(|duty| duty.conditions);
    let running = conditions.filter(|it| it.terms.is_open(now) && !it.terms.is_late(now));
    let allowances = running.map(|it| {
        let since = it.assigned_at.max(it.terms.opens_at.unwrap_or(0));
        Some(Allowance { since, attempts: it.terms.attempts?, gaps: it.gaps })
    });
    Ok(allowances.collect::<Option<Vec<_>>>().filter(|all| !all.is_empty()))
}
