//! Who is asking. A visitor becomes a guest, known by a cookie, with their first submission.
//!
//! A handler states whom it serves by the extractor that it takes, from here or from `access`.

use super::App;
use super::error::{Error, Result};
use crate::accounts::{limits, secrets};
use crate::store::{GUEST_DAYS, SESSION_DAYS, UserId};
use api::accounts::{Person, Role};
use axum::extract::{ConnectInfo, FromRequestParts};
use axum::http::request::Parts;
use axum::http::{HeaderName, header};
use cookie::time::Duration;
use cookie::{Cookie, SameSite};
use interpreter::message;
use sha2::{Digest, Sha256};
use std::net::{IpAddr, Ipv4Addr, SocketAddr};

pub const COOKIE: &str = "cobegin_session";
/// Over HTTPS. No other host of the school's domain can set a cookie of such a name.
const SECURE_COOKIE: &str = "__Host-cobegin_session";

pub type SetCookie = [(HeaderName, String); 1];

#[derive(Clone)]
pub struct Session {
    pub user: UserId,
    /// None for a guest.
    pub person: Option<Person>,
    token: String,
}

/// Anyone at all.
pub struct Visitor {
    pub session: Option<Session>,
    pub address: IpAddr,
    over_https: bool,
}

fn header<'a>(request: &'a Parts, name: &str) -> Option<&'a str> {
    request.headers.get_all(name).iter().next_back()?.to_str().ok()
}

/// [`crate::http`] has already looked behind any proxies.
fn address(request: &Parts) -> IpAddr {
    let peer = request.extensions.get::<ConnectInfo<SocketAddr>>();
    limits::network(peer.map_or(Ipv4Addr::LOCALHOST.into(), |peer| peer.ip().to_canonical()))
}

impl FromRequestParts<App> for Visitor {
    type Rejection = Error;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self> {
        let over_https = header(request, "x-forwarded-proto") == Some("https")
            || header(request, "origin").is_some_and(|origin| origin.starts_with("https:"));
        let headers = request.headers.get_all(header::COOKIE).iter();
        let token = headers
            .flat_map(|header| Cookie::split_parse(String::from_utf8_lossy(header.as_bytes())))
            .flatten()
            .filter(|cookie| {
                cookie.name() == SECURE_COOKIE || cookie.name() == COOKIE && !over_https
            })
            .max_by_key(|cookie| cookie.name() == SECURE_COOKIE)
            .map(|cookie| cookie.value().to_owned());
        let mut session = None;
        if let Some(token) = token {
            session = app.store.user_of(&token).await?.map(|(user, person)| Session {
                user,
                person,
                token,
            });
        }
        Ok(Self { session, address: address(request), over_https })
    }
}

/// No account's token has this form, so a visitor cannot choose one of those.
fn guest_token(secret: &str) -> String {
    format!("guest-{}", hex::encode(Sha256::digest(secret)))
}

impl Visitor {
    pub fn user(&self) -> Option<UserId> {
        self.session.as_ref().map(|session| session.user)
    }

    pub fn person(&self) -> Option<&Person> {
        self.session.as_ref()?.person.as_ref()
    }

    pub fn guest(&self) -> Option<UserId> {
        self.user().filter(|_| self.person().is_none())
    }

    /// Counts an attempt to get in, or to use a link or a code.
    pub fn knock(&self, app: &App) -> Result<()> {
        app.limits.entry.take(&self.address).map_err(Error::too_soon)
    }

    /// Takes up the guest that a secret has started, whose cookie may never have arrived.
    pub async fn recall_guest(&mut self, app: &App, secret: Option<&str>) -> Result<()> {
        if let Some(token) = secret.filter(|_| self.session.is_none()).map(guest_token)
            && let Some((user, None)) = app.store.user_of(&token).await?
        {
            self.session = Some(Session { user, person: None, token });
        }
        Ok(())
    }

    /// The user, and the cookie that a guest is known by.
    pub async fn or_new_guest(
        &self,
        app: &App,
        secret: Option<&str>,
    ) -> Result<(UserId, Option<SetCookie>)> {
        match &self.session {
            Some(Session { user, person: Some(_), .. }) => Ok((*user, None)),
            Some(Session { user, token, .. }) => Ok((*user, Some(self.cookie(token, GUEST_DAYS)))),
            None => {
                app.limits.guests.take(&self.address).map_err(Error::too_soon)?;
                let token = secret.map_or_else(secrets::secret, guest_token);
                let user = match app.store.add_guest(&token).await {
                    Ok(user) => user,
                    // The same request, sent twice at once, may have been quicker.
                    Err(error) => app.store.user_of(&token).await?.ok_or(error)?.0,
                };
                Ok((user, Some(self.cookie(&token, GUEST_DAYS))))
            }
        }
    }

    /// Always with a new token, so that one planted beforehand is worth nothing.
    pub async fn sign_in(&self, app: &App, user: UserId) -> Result<SetCookie> {
        self.sign_out(app).await?;
        let token = secrets::secret();
        app.store.start_session(user, &token).await?;
        Ok(self.cookie(&token, SESSION_DAYS))
    }

    pub async fn sign_out(&self, app: &App) -> Result<SetCookie> {
        if let Some(session) = &self.session {
            app.store.end_session(&session.token).await?;
        }
        Ok(self.cookie("", 0))
    }

    fn cookie(&self, token: &str, days: i64) -> SetCookie {
        let cookie = Cookie::build((if self.over_https { SECURE_COOKIE } else { COOKIE }, token));
        let cookie = cookie.path("/").max_age(Duration::days(days)).secure(self.over_https);
        [(header::SET_COOKIE, cookie.http_only(true).same_site(SameSite::Lax).to_string())]
    }
}

/// Someone who has signed in.
pub struct Account(pub Person, pub Visitor);
pub struct Instructor(pub Person);
pub struct Administrator(pub Person);
/// An instructor, who may also show an API token. Tokens are good for their owner's lessons alone.
pub struct Writer(pub Person);

fn at_least(role: Role, person: Person) -> Result<Person> {
    match role {
        _ if person.role >= role => Ok(person),
        Role::Administrator => Err(Error::forbidden(message!("access-administrators"))),
        _ => Err(Error::forbidden(message!("access-instructors"))),
    }
}

impl FromRequestParts<App> for Account {
    type Rejection = Error;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self> {
        let visitor = Visitor::from_request_parts(request, app).await?;
        Ok(Self(visitor.person().cloned().ok_or_else(Error::signed_out)?, visitor))
    }
}

impl FromRequestParts<App> for Instructor {
    type Rejection = Error;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self> {
        at_least(Role::Instructor, Account::from_request_parts(request, app).await?.0).map(Self)
    }
}

impl FromRequestParts<App> for Administrator {
    type Rejection = Error;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self> {
        at_least(Role::Administrator, Account::from_request_parts(request, app).await?.0).map(Self)
    }
}

impl FromRequestParts<App> for Writer {
    type Rejection = Error;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self> {
        let person =
            match header(request, "authorization").and_then(|it| it.strip_prefix("Bearer ")) {
                Some(token) => {
                    let refusal = Error(Error::signed_out().0, message!("access-bad-token"));
                    let owner = app.store.bearer(token.trim()).await?.ok_or(refusal)?;
                    Person { role: owner.role.min(Role::Instructor), ..owner }
                }
                None => Account::from_request_parts(request, app).await?.0,
            };
        at_least(Role::Instructor, person).map(Self)
    }
}
