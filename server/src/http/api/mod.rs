//! The JSON API, and its OpenAPI description.

mod access;
mod assignments;
mod bodies;
mod classes;
mod course;
mod csrf;
mod deleted;
mod description;
mod drafts;
mod entry;
mod error;
mod gradebook;
mod identity;
mod imports;
mod me;
mod my_data;
mod people;
pub(super) mod rejections;
mod rosters;
mod shelf;
mod studying;
mod submissions;

use crate::accounts::limits::Limits;
use crate::grading::Graders;
use crate::library::Library;
use crate::store::Store;
use axum::extract::DefaultBodyLimit;
use axum::http::{HeaderValue, header};
use axum::routing::get;
use axum::{Json, Router};
use description::Description;
use serde::Deserialize;
use std::net::IpAddr;
use std::sync::Arc;
use tower_http::set_header::SetResponseHeaderLayer;
use utoipa::{IntoParams, OpenApi};
use utoipa_axum::router::OpenApiRouter;
use utoipa_axum::routes;

/// Room for the longest program, even where JSON doubles its length.
const BODY_BYTES: usize = 2 * interpreter::limits::SOURCE_BYTES + 4096;
/// Room for the largest lesson, even in Base64.
const UPLOAD_BYTES: usize = lessons::limits::LESSON_BYTES * 3 / 2;
const ROSTER_BYTES: usize = 2 << 20;

#[derive(Clone)]
pub struct App {
    pub library: Library,
    pub store: Store,
    pub graders: Graders,
    pub limits: Arc<Limits>,
    /// Besides those on this machine.
    pub proxies: Arc<[IpAddr]>,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct Language {
    /// A language tag. Text that has no such translation comes in the original.
    #[serde(default)]
    #[param(required = false)]
    lang: String,
}

pub fn router(app: App) -> Router {
    let (router, mut description) = OpenApiRouter::with_openapi(Description::openapi())
        .routes(routes!(course::lessons))
        .routes(routes!(course::lesson))
        .routes(routes!(course::exercise))
        .routes(routes!(submissions::submit, submissions::history))
        .routes(routes!(submissions::submission))
        .routes(routes!(submissions::progress))
        .merge(account_routes())
        .merge(class_routes())
        .merge(authoring_routes())
        .split_for_parts();
    description::complete(&mut description);
    let no_store = HeaderValue::from_static("no-store");
    router
        .route("/api/openapi.json", get(Json(Arc::new(description))))
        .layer(DefaultBodyLimit::max(BODY_BYTES))
        .layer(axum::middleware::from_fn(csrf::guard))
        .layer(SetResponseHeaderLayer::if_not_present(header::CACHE_CONTROL, no_store))
        .with_state(app)
}

fn account_routes() -> OpenApiRouter<App> {
    OpenApiRouter::new()
        .routes(routes!(entry::sign_up))
        .routes(routes!(entry::sign_in, entry::sign_out))
        .routes(routes!(entry::link_purpose))
        .routes(routes!(entry::reset_password))
        .routes(routes!(entry::accept_invitation))
        .routes(routes!(deleted::deleted_accounts))
        .routes(routes!(me::me))
        .routes(routes!(me::rename_me))
        .routes(routes!(me::change_password))
        .routes(routes!(my_data::my_data))
        .routes(routes!(me::my_resets))
        .routes(routes!(me::delete_me))
        .routes(routes!(me::tokens, me::add_token))
        .routes(routes!(me::revoke_token))
        .routes(routes!(people::people))
        .routes(routes!(people::invitations, people::invite))
        .routes(routes!(people::revoke_invitation))
        .routes(routes!(people::set_role))
        .routes(routes!(people::reset_person))
        .routes(routes!(people::resets))
        .routes(routes!(people::delete_person))
}

fn class_routes() -> OpenApiRouter<App> {
    OpenApiRouter::new()
        .routes(routes!(rosters::read_roster))
        .routes(routes!(rosters::enrol))
        .layer(DefaultBodyLimit::max(ROSTER_BYTES))
        .routes(routes!(classes::classes, classes::add_class))
        .routes(routes!(classes::class, classes::rename_class, classes::delete_class))
        .routes(routes!(classes::set_code))
        .routes(routes!(classes::add_instructor))
        .routes(routes!(classes::remove_member))
        .routes(routes!(classes::reset_member))
        .routes(routes!(rosters::invitations_csv))
        .routes(routes!(studying::doorway))
        .routes(routes!(studying::join))
        .routes(routes!(studying::leave))
        .routes(routes!(studying::homework))
        .routes(routes!(assignments::assign, assignments::unassign))
        .routes(routes!(assignments::extend, assignments::give_extension))
        .routes(routes!(assignments::propose_regrading))
        .routes(routes!(assignments::accept_regrading))
        .routes(routes!(gradebook::gradebook))
        .routes(routes!(gradebook::gradebook_csv))
        .routes(routes!(gradebook::attempts))
        .routes(routes!(gradebook::work))
        .routes(routes!(gradebook::failures))
}

fn authoring_routes() -> OpenApiRouter<App> {
    OpenApiRouter::new()
        .routes(routes!(imports::import))
        .routes(routes!(shelf::export, imports::replace))
        .routes(routes!(drafts::edit))
        .layer(DefaultBodyLimit::max(UPLOAD_BYTES))
        .routes(routes!(shelf::shelf, shelf::add_lesson))
        .routes(routes!(drafts::draft, shelf::delete_lesson))
        .routes(routes!(drafts::draft_history))
        .routes(routes!(drafts::past_draft))
        .routes(routes!(drafts::preview))
        .routes(routes!(shelf::publish))
        .routes(routes!(shelf::errand))
        .routes(routes!(shelf::withdraw))
        .routes(routes!(shelf::add_author))
        .routes(routes!(shelf::remove_author))
}
