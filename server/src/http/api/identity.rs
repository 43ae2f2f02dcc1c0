//! Who is asking. A visitor becomes a guest, known by a cookie, with their first submission.

use super::App;
use super::error::{Error, Result};
use crate::store::{Store, UserId};
use axum::extract::FromRequestParts;
use axum::http::header;
use axum::http::request::Parts;
use cookie::time::Duration;
use cookie::{Cookie, SameSite};

pub const COOKIE: &str = "cobegin_session";
/// The longest that browsers allow. Each submission renews it.
const LIFETIME: Duration = Duration::days(400);

pub struct Session {
    pub user: UserId,
    token: String,
}

pub struct Visitor(Option<Session>);

impl FromRequestParts<App> for Visitor {
    type Rejection = Error;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self> {
        let headers = request.headers.get_all(header::COOKIE).iter();
        let token = headers
            .flat_map(|header| Cookie::split_parse(String::from_utf8_lossy(header.as_bytes())))
            .flatten()
            .find(|cookie| cookie.name() == COOKIE)
            .map(|cookie| cookie.value().to_owned());
        let Some(token) = token else { return Ok(Self(None)) };
        Ok(Self(app.store.user_of(&token).await?.map(|user| Session { user, token })))
    }
}

impl Visitor {
    pub fn user(&self) -> Option<UserId> {
        self.0.as_ref().map(|session| session.user)
    }

    pub async fn or_new_guest(self, store: &Store) -> Result<Session> {
        if let Some(session) = self.0 {
            return Ok(session);
        }
        let mut secret = [0; 32];
        getrandom::fill(&mut secret).map_err(Error::unavailable)?;
        let token = hex::encode(secret);
        Ok(Session { user: store.add_guest(&token).await?, token })
    }
}

impl Session {
    pub fn cookie(&self) -> String {
        let cookie = Cookie::build((COOKIE, &self.token)).path("/").max_age(LIFETIME);
        cookie.http_only(true).same_site(SameSite::Lax).to_string()
    }
}
