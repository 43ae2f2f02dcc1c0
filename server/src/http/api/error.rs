//! The one error type of the API.

use api::ErrorBody;
use axum::Json;
use axum::extract::rejection::JsonRejection;
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use interpreter::{Message, limits, message};
use std::sync::LazyLock;
use tower_http::timeout::TimeoutError;
use words::Words;

static ENGLISH: LazyLock<Words> = LazyLock::new(Words::english);

const SQLITE_FULL: &str = "13";
const SQLITE_CANNOT_WRITE: &str = "778";
const POSTGRES_FULL: &str = "53100";
const POSTGRES_NUL: &str = "22021";

pub type Result<T> = std::result::Result<T, Error>;

pub struct Error(pub StatusCode, pub Message);

impl Error {
    pub fn not_found(message: Message) -> Self {
        Self(StatusCode::NOT_FOUND, message)
    }

    pub fn invalid(message: Message) -> Self {
        Self(StatusCode::UNPROCESSABLE_ENTITY, message)
    }

    pub fn conflict(message: Message) -> Self {
        Self(StatusCode::CONFLICT, message)
    }

    pub fn forbidden(message: Message) -> Self {
        Self(StatusCode::FORBIDDEN, message)
    }

    pub fn signed_out() -> Self {
        Self(StatusCode::UNAUTHORIZED, message!("access-signed-out"))
    }

    pub fn too_soon(wait: std::time::Duration) -> Self {
        Self(
            StatusCode::TOO_MANY_REQUESTS,
            message!("access-too-soon", seconds = wait.as_secs() + 1),
        )
    }

    pub fn busy() -> Self {
        Self(StatusCode::TOO_MANY_REQUESTS, message!("errand-too-many"))
    }

    pub fn too_large() -> Self {
        let limit = limits::SOURCE_BYTES / 1024;
        Self(StatusCode::PAYLOAD_TOO_LARGE, message!("api-too-large", limit = limit))
    }

    /// A body that did not arrive whole, or is not what its route takes.
    pub fn bad_body(status: StatusCode, cause: &(dyn std::error::Error + 'static)) -> Self {
        let mut causes = std::iter::successors(Some(cause), |cause| cause.source());
        if causes.any(|cause| cause.is::<TimeoutError>()) {
            return Self(StatusCode::REQUEST_TIMEOUT, message!("api-too-slow"));
        }
        Self(status, message!("api-bad-request", reason = cause.to_string()))
    }

    /// The cause goes to the log, and not to the client.
    pub fn unavailable(cause: impl ToString) -> Self {
        tracing::error!(error = cause.to_string(), "storage failed");
        Self(StatusCode::SERVICE_UNAVAILABLE, message!("api-unavailable"))
    }
}

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Self {
        // What the request refers to was deleted, or its like was added, since it looked.
        if let Some(cause) = error.as_database_error()
            && (cause.is_foreign_key_violation() || cause.is_unique_violation())
        {
            tracing::warn!(constraint = cause.message(), "a write was overtaken by another");
            return Self::conflict(message!("api-overtaken"));
        }
        let code = error.as_database_error().and_then(|error| error.code()).map(String::from);
        match code.as_deref() {
            Some(SQLITE_FULL | SQLITE_CANNOT_WRITE | POSTGRES_FULL) => {
                Self(Self::unavailable(error).0, message!("api-disk-full"))
            }
            Some(POSTGRES_NUL) => Self(StatusCode::BAD_REQUEST, message!("api-nul")),
            _ => Self::unavailable(error),
        }
    }
}

impl From<JsonRejection> for Error {
    fn from(rejection: JsonRejection) -> Self {
        match rejection.status() {
            StatusCode::PAYLOAD_TOO_LARGE => Self::too_large(),
            status => Self::bad_body(status, &rejection),
        }
    }
}

impl IntoResponse for Error {
    fn into_response(self) -> Response {
        let Self(status, message) = self;
        (status, Json(ErrorBody { error: ENGLISH.say(&message), message })).into_response()
    }
}
