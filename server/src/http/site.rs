//! The pages and their assets, embedded and compressed at build time.

use axum::http::{HeaderMap, HeaderValue, StatusCode, Uri, header};
use axum::response::{IntoResponse, Response};
use interpreter::message;
use rust_embed::Embed;
use words::Words;

#[derive(Embed)]
#[folder = "$OUT_DIR/site"]
struct Site;

const SHELL: &str = "index.html";
/// Files here are named by their content, so they never change.
const ASSETS: &str = "assets/";
/// Content codings with their files' extensions, best first.
const CODINGS: [(&str, &str); 2] = [("br", "br"), ("gzip", "gz")];

/// None in a binary that was built without its pages.
pub fn shell() -> Option<String> {
    Site::get(SHELL).map(|file| String::from_utf8_lossy(&file.data).into_owned())
}

/// The path and contents of every other file, uncompressed.
pub fn assets() -> impl Iterator<Item = (String, Vec<u8>)> {
    let is_compressed =
        |path: &str| CODINGS.iter().any(|(_, extension)| path.ends_with(&format!(".{extension}")));
    let paths = Site::iter().filter(move |path| path != SHELL && !is_compressed(path));
    paths.filter_map(|path| Some((path.to_string(), Site::get(&path)?.data.into_owned())))
}

pub async fn serve(uri: Uri, request: HeaderMap) -> Response {
    let path = uri.path().trim_start_matches('/');
    if let Some(response) = file(path, &request) {
        return response;
    }
    if path.starts_with(ASSETS) {
        return StatusCode::NOT_FOUND.into_response();
    }
    // Any other address is the front end's to route.
    file(SHELL, &request).unwrap_or_else(|| {
        let notice = Words::english().say(&message!("serve-no-frontend"));
        (StatusCode::SERVICE_UNAVAILABLE, notice).into_response()
    })
}

fn file(path: &str, request: &HeaderMap) -> Option<Response> {
    let plain = Site::get(path)?;
    let caching = if path.starts_with(ASSETS) { "max-age=31536000, immutable" } else { "no-cache" };
    let mut headers = HeaderMap::new();
    headers.insert(header::CONTENT_TYPE, plain.metadata.mimetype().parse().ok()?);
    headers.insert(header::CACHE_CONTROL, HeaderValue::from_static(caching));
    headers.insert(header::VARY, HeaderValue::from_static("accept-encoding"));
    let compressed = CODINGS
        .into_iter()
        .filter(|(coding, _)| accepts(request, coding))
        .find_map(|(coding, extension)| Some((coding, Site::get(&format!("{path}.{extension}"))?)));
    let Some((coding, compressed)) = compressed else {
        return Some((headers, plain.data).into_response());
    };
    headers.insert(header::CONTENT_ENCODING, HeaderValue::from_static(coding));
    Some((headers, compressed.data).into_response())
}

fn accepts(request: &HeaderMap, coding: &str) -> bool {
    let refusal = |weight: &str| weight.strip_prefix("q=").is_some_and(|q| q.parse() == Ok(0.0));
    let offers = request.get_all(header::ACCEPT_ENCODING).iter();
    offers.filter_map(|offers| offers.to_str().ok()).flat_map(|offers| offers.split(',')).any(
        |offer| {
            let mut parts = offer.split(';').map(str::trim);
            parts.next() == Some(coding) && !parts.any(refusal)
        },
    )
}
