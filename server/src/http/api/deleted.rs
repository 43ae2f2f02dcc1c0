//! Lets a browser find out whose drafts it must erase.

use super::App;
use super::error::{Error, Result};
use api::accounts::MOST_IDS;
use axum::Json;
use axum::extract::{Query, State};
use interpreter::message;

#[derive(serde::Deserialize, utoipa::IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Ids {
    /// Up to 100 ids, with commas between them.
    #[serde(default)]
    #[param(required = false)]
    ids: String,
}

/// Those of some ids that belong to no account. It tells nothing else about anyone.
#[utoipa::path(get, path = "/api/deleted-accounts", params(Ids), security(()),
    responses((status = OK, body = Vec<i64>)))]
pub async fn deleted_accounts(
    State(app): State<App>,
    Query(Ids { ids }): Query<Ids>,
) -> Result<Json<Vec<i64>>> {
    let ids: Option<Vec<i64>> = ids.split_terminator(',').map(|id| id.parse().ok()).collect();
    let ids = ids.filter(|ids| ids.len() <= MOST_IDS);
    let ids = ids.ok_or_else(|| Error::invalid(message!("api-bad-ids", limit = MOST_IDS)))?;
    Ok(Json(app.store.deleted_among(ids).await?))
}
