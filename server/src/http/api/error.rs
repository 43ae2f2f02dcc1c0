//! The one error type of the API.

use api::ErrorBody;
use axum::Json;
use axum::extract::rejection::JsonRejection;
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use interpreter::{Message, limits, message};
use std::sync::LazyLock;
use words::Words;

static ENGLISH: LazyLock<Words> = LazyLock::new(Words::english);

pub type Result<T> = std::result::Result<T, Error>;

pub struct Error(pub StatusCode, pub Message);

impl Error {
    pub fn not_found(message: Message) -> Self {
        Self(StatusCode::NOT_FOUND, message)
    }

    /// The cause goes to the log, and not to the client.
    pub fn unavailable(cause: impl ToString) -> Self {
        eprintln!("{}", ENGLISH.say(&message!("store-failed", reason = cause.to_string())));
        Self(StatusCode::SERVICE_UNAVAILABLE, message!("api-unavailable"))
    }
}

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Self {
        Self::unavailable(error)
    }
}

impl From<JsonRejection> for Error {
    fn from(rejection: JsonRejection) -> Self {
        let message = match rejection.status() {
            StatusCode::PAYLOAD_TOO_LARGE => {
                message!("api-too-large", limit = limits::SOURCE_BYTES / 1024)
            }
            _ => message!("api-bad-request", reason = rejection.body_text()),
        };
        Self(rejection.status(), message)
    }
}

impl IntoResponse for Error {
    fn into_response(self) -> Response {
        let Self(status, message) = self;
        (status, Json(ErrorBody { error: ENGLISH.say(&message), message })).into_response()
    }
}
