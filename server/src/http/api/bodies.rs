//! Bodies of requests and responses, with refusals in the API's own form.

use super::error::{Error, Result};
use crate::classroom::spreadsheet::Separator;
use axum::body::Bytes;
use axum::extract::{FromRequest, Json, Request};
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use interpreter::message;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde::Deserialize;
use serde::de::DeserializeOwned;

pub const CSV: &str = "text/csv; charset=utf-8";

fn refusal(status: StatusCode, cause: &(dyn std::error::Error + 'static)) -> Error {
    match status {
        StatusCode::PAYLOAD_TOO_LARGE => Error(status, message!("api-upload-too-large")),
        _ => Error::bad_body(status, cause),
    }
}

pub struct Sent<T>(pub T);

impl<S: Send + Sync, T: DeserializeOwned> FromRequest<S> for Sent<T> {
    type Rejection = Error;

    async fn from_request(request: Request, state: &S) -> Result<Self> {
        let json = Json::from_request(request, state).await;
        json.map(|Json(body)| Self(body)).map_err(|it| refusal(it.status(), &it))
    }
}

/// A file, as the whole of a request's body.
pub struct Upload(pub Bytes);

impl<S: Send + Sync> FromRequest<S> for Upload {
    type Rejection = Error;

    async fn from_request(request: Request, state: &S) -> Result<Self> {
        Bytes::from_request(request, state).await.map(Self).map_err(|it| refusal(it.status(), &it))
    }
}

#[derive(Deserialize, utoipa::IntoParams)]
#[into_params(parameter_in = Query)]
pub struct CsvStyle {
    #[serde(default)]
    #[param(inline, required = false)]
    pub separator: Separator,
}

/// A file to save. Its name may be anything that a user typed.
pub fn download(stem: &str, extension: &str, media_type: &str, bytes: Vec<u8>) -> Response {
    let stem = utf8_percent_encode(stem, NON_ALPHANUMERIC);
    let disposition = format!("attachment; filename*=UTF-8''{stem}.{extension}");
    ([(header::CONTENT_TYPE, media_type), (header::CONTENT_DISPOSITION, &disposition)], bytes)
        .into_response()
}
