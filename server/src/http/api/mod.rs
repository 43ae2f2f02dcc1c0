//! The JSON API, and its OpenAPI description.

mod course;
mod error;
mod identity;
mod submissions;

use crate::course::Course;
use crate::grading::Graders;
use crate::store::Store;
use axum::extract::DefaultBodyLimit;
use axum::http::{HeaderValue, header};
use axum::routing::get;
use axum::{Json, Router};
use serde::Deserialize;
use std::sync::Arc;
use tower_http::set_header::SetResponseHeaderLayer;
use utoipa::openapi::security::{ApiKey, ApiKeyValue, SecurityScheme};
use utoipa::{IntoParams, OpenApi};
use utoipa_axum::router::OpenApiRouter;
use utoipa_axum::routes;

/// Room for the longest program, even where JSON doubles its length.
const BODY_BYTES: usize = 2 * interpreter::limits::SOURCE_BYTES + 4096;

#[derive(Clone)]
pub struct App {
    pub course: Arc<Course>,
    pub store: Store,
    pub graders: Graders,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct Language {
    /// A language tag. Text that has no such translation comes in the original.
    #[serde(default)]
    #[param(required = false)]
    lang: String,
}

#[derive(OpenApi)]
#[openapi(info(title = "Cobegin", description = "Lessons, submissions and grades."))]
struct Description;

pub fn router(app: App) -> Router {
    let (router, mut description) = OpenApiRouter::with_openapi(Description::openapi())
        .routes(routes!(course::lessons))
        .routes(routes!(course::lesson))
        .routes(routes!(course::exercise))
        .routes(routes!(submissions::submit, submissions::history))
        .routes(routes!(submissions::submission))
        .routes(routes!(submissions::progress))
        .split_for_parts();
    let cookie = SecurityScheme::ApiKey(ApiKey::Cookie(ApiKeyValue::new(identity::COOKIE)));
    description.components.get_or_insert_default().add_security_scheme("session", cookie);
    let no_store = HeaderValue::from_static("no-store");
    router
        .route("/api/openapi.json", get(Json(Arc::new(description))))
        .layer(DefaultBodyLimit::max(BODY_BYTES))
        .layer(SetResponseHeaderLayer::if_not_present(header::CACHE_CONTROL, no_store))
        .with_state(app)
}
