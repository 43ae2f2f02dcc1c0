//! Everything that the server holds about one person, to take away.

use super::App;
use super::bodies::download;
use super::error::{Error, Result};
use super::identity::Visitor;
use crate::store::{Handed, Store, UserId};
use api::accounts::Person;
use axum::body::Body;
use axum::extract::State;
use axum::response::Response;
use futures_util::{StreamExt, stream};
use serde_json::{Value, json};
use std::future::ready;

const DATA_VERSION: u32 = 1;
/// How the list of submissions opens. No text can hold it, since a text's line breaks are escaped.
const SUBMISSIONS: &str = "\n  \"submissions\": [";

/// Everything that the server holds about you.
#[utoipa::path(get, path = "/api/me/data", security(("session" = [])), responses((status = OK, body = Object)))]
pub async fn my_data(State(app): State<App>, visitor: Visitor) -> Result<Response> {
    let (user, store) = (visitor.user().ok_or_else(Error::signed_out)?, app.store);
    let mut head = format!("{:#}\n", all_but_submissions(&store, user, visitor.person()).await?);
    let at = head.find(SUBMISSIONS).ok_or_else(|| Error::unavailable("no list of submissions"))?;
    let (mut tail, ids) = (head.split_off(at + SUBMISSIONS.len()), store.handed_ids(user).await?);
    if !ids.is_empty() {
        tail.insert_str(0, "\n  ");
    }
    // Each is fetched as the one before is sent, so a slow reader holds no connection to the database.
    // A failure breaks the download off, so that a part is never taken for the whole.
    let submissions = stream::iter(ids).enumerate().then(move |(at, id)| {
        let store = store.clone();
        async move {
            let handed = store.handed_by(user, id).await?.ok_or(sqlx::Error::RowNotFound)?;
            let text = format!("{}\n{:#}", if at == 0 { "" } else { "," }, submission(handed));
            Ok::<_, sqlx::Error>(text.replace('\n', "\n    "))
        }
    });
    let [head, tail] = [head, tail].map(|text| stream::once(ready(Ok::<_, sqlx::Error>(text))));
    let body = Body::from_stream(head.chain(submissions).chain(tail));
    Ok(download("cobegin", "json", "application/json", Vec::new()).map(|_| body))
}

fn submission(it: Handed) -> Value {
    json!({
        "lesson": it.lesson,
        "exercise": it.exercise,
        "lesson_version": it.lesson_version,
        "submitted_at": it.submitted_at,
        "answer": it.answer.0,
        "grade": it.grade.map(|grade| grade.0),
    })
}

async fn all_but_submissions(
    store: &Store,
    user: UserId,
    person: Option<&Person>,
) -> Result<Value> {
    let (mut classes, mut lessons) = (Vec::new(), Vec::new());
    if let Some(person) = person {
        let seats = store.seats_of(user).await?;
        for class in store.classes_of(person).await? {
            let own = seats.iter().find(|it| it.0 == class.id).map(|it| &it.1.member);
            classes
                .extend(own.map(|seat| json!({ "id": class.id, "name": class.name, "as": seat })));
        }
        lessons.extend(
            store.shelf(person, None).await?.into_iter().filter(|it| it.own).map(|it| it.id),
        );
    }
    let assignments = store.duties(user).await?.into_iter().filter(|duty| duty.extended);
    let extensions =
        assignments.map(|it| json!({ "class": it.class, "terms": it.conditions.terms }));
    let mut data = json!({
        "version": DATA_VERSION,
        "account": person,
        "classes": classes,
        "extensions": extensions.collect::<Vec<_>>(),
        "lessons_written": lessons,
        "api_tokens": store.api_tokens(user).await?,
        "submissions": [],
    });
    let resets = store.password_resets(Some(user)).await?;
    if !resets.is_empty() {
        data["password_resets"] = json!(resets);
    }
    Ok(data)
}
