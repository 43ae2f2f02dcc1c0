//! Importing a class's roster, and the personal links of its seats.

use super::access::Teaching;
use super::bodies::{CSV, CsvStyle, Sent, Upload, download};
use super::error::{Error, Result};
use super::{App, Language};
use crate::accounts::{self, LONGEST_NAME};
use crate::classroom::limits::{MOST_ROSTER_SEATS, MOST_STUDENTS};
use crate::classroom::{enrolment, roster, spreadsheet};
use crate::store::Placement;
use crate::threads::offload;
use api::classes::{Enrolled, RosterEntry, RosterReading};
use axum::Json;
use axum::extract::{Query, State};
use axum::response::Response;
use interpreter::message;
use serde::Deserialize;
use std::collections::HashMap;
use utoipa::IntoParams;
use words::Words;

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
    State(app): State<App>,
    teaching: Teaching,
    Query(Decoding { encoding }): Query<Decoding>,
    Upload(bytes): Upload,
) -> Result<Json<RosterReading>> {
    let reading = offload(move || roster::read(&bytes, encoding.as_deref())).await;
    let reading = reading.unwrap_or(Err(message!("roster-no-names"))).map_err(Error::invalid)?;
    let namesakes = enrolment::namesakes(&reading.entries, &app.store.seats(teaching.class).await?);
    Ok(Json(RosterReading { namesakes, ..reading }))
}

fn too_many() -> Error {
    Error::invalid(message!("roster-too-many", limit = MOST_STUDENTS))
}

/// Entries need not have come from a file that was read here, so they are checked again.
fn tidy(entries: &mut [RosterEntry]) -> Result<()> {
    if entries.len() > MOST_STUDENTS {
        return Err(too_many());
    }
    let mut seen = HashMap::new();
    for (line, entry) in (1_usize..).zip(entries) {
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
        let keys = [&entry.number, &entry.email].into_iter().enumerate();
        for (kind, value) in keys.filter(|it| !it.1.is_empty()) {
            if let Some(first) = seen.insert((kind, value.to_lowercase()), line) {
                let repeated =
                    message!("roster-repeated", line = line, first = first, value = value);
                return Err(Error::invalid(repeated));
            }
        }
    }
    Ok(())
}

/// Makes a seat, with a personal code, for each entry that is not in the class yet, and corrects the others.
#[utoipa::path(post, path = "/api/classes/{class}/roster", request_body = Vec<RosterEntry>,
    security(("session" = ["teaches"])), responses((status = OK, body = Enrolled)))]
pub async fn enrol(
    State(app): State<App>,
    teaching: Teaching,
    Sent(mut entries): Sent<Vec<RosterEntry>>,
) -> Result<Json<Enrolled>> {
    tidy(&mut entries)?;
    let (mut change, class) = (teaching.change(&app).await?, teaching.class);
    let seats = change.seats(class).await?;
    let placements = enrolment::place(&entries, &seats);
    let added = placements.iter().filter(|it| matches!(it, Placement::New(..))).count();
    if added > 0 && change.roster_seats(teaching.person.id).await? + added > MOST_ROSTER_SEATS {
        return Err(Error::conflict(message!("limit-roster-seats", limit = MOST_ROSTER_SEATS)));
    }
    change.enrol(class, &placements).await?;
    let seats = change.seats(class).await?;
    let moves = enrolment::moves(&seats);
    if added > 0
        && seats.iter().filter(|it| !it.member.teaching).count() - moves.len() > MOST_STUDENTS
    {
        return Err(too_many());
    }
    for (seat, user) in moves {
        change.take_seat(class, seat, user).await?;
    }
    change.commit().await?;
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
