//! Asking the server.

pub mod exported;

use crate::route::Route;
use crate::text::{language, say};
use crate::widgets::{Tone, notice};
use api::ErrorBody;
use gloo_net::http::{Method, RequestBuilder};
use gloo_timers::future::TimeoutFuture;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;
use yew_router::prelude::Link;

/// How long an outage is left alone before the next try.
pub const RETRY_MILLISECONDS: u32 = 3000;
/// The event that the window gets when a request is refused for want of a session.
pub const SIGNED_OUT: &str = "cobegin-signed-out";

#[derive(Clone, PartialEq)]
pub struct Trouble {
    pub text: String,
    /// Whether asking again may help.
    pub passing: bool,
    /// That of the reply, or 0 if there was none.
    pub status: u16,
}

impl Trouble {
    pub fn lasting(text: String) -> Self {
        Self { text, passing: false, status: 0 }
    }

    pub fn is_signed_out(&self) -> bool {
        self.status == 401
    }

    /// A proxy may refuse in the server's place, and not in JSON.
    fn of_reply(status: u16, body: &str) -> Self {
        let passing = status >= 500 || status == 408;
        let text = match serde_json::from_str::<ErrorBody>(body) {
            Ok(body) => say(&body.message),
            Err(_) if passing => t!("server-unreachable"),
            Err(_) if status == 413 => t!("server-too-large"),
            Err(_) => t!("server-refused", status = u32::from(status)),
        };
        Self { text, passing, status }
    }
}

pub fn exercise_path(lesson: &str, exercise: &str) -> String {
    format!("{}/exercises/{}", lesson_path(lesson), js_sys::encode_uri_component(exercise))
}

pub fn lesson_path(lesson: &str) -> String {
    format!("lessons/{}", js_sys::encode_uri_component(lesson))
}

/// Where a link or a request goes. The path may have a query.
pub fn address(path: &str) -> String {
    format!("api/{path}{}lang={}", if path.contains('?') { '&' } else { '?' }, language())
}

pub fn unreachable<E>(_: E) -> Trouble {
    Trouble { text: t!("server-unreachable"), passing: true, status: 0 }
}

/// A request, as a value.
#[derive(Clone, PartialEq)]
pub struct Call {
    method: Method,
    path: String,
    /// JSON as a string, or a file.
    body: Option<JsValue>,
}

impl Call {
    pub fn get(path: String) -> Self {
        Self { method: Method::GET, path, body: None }
    }

    pub fn post(path: String) -> Self {
        Self { method: Method::POST, path, body: None }
    }

    pub fn put(path: String) -> Self {
        Self { method: Method::PUT, path, body: None }
    }

    pub fn delete(path: String) -> Self {
        Self { method: Method::DELETE, path, body: None }
    }

    pub fn with(self, body: impl Serialize) -> Self {
        self.with_file(crate::glue::json(&body).into())
    }

    pub fn with_file(self, file: JsValue) -> Self {
        Self { body: Some(file), ..self }
    }

    /// The reply's text. Every request of the page's goes through here.
    pub async fn send(self) -> Result<String, Trouble> {
        if exported::is_exported() {
            return exported::reply(&self.path).await;
        }
        let request = RequestBuilder::new(&address(&self.path)).method(self.method);
        let request = match self.body {
            Some(json) if json.is_string() => {
                request.header("content-type", "application/json").body(json)
            }
            Some(file) => request.body(file),
            None => request.build(),
        };
        let response = request.map_err(unreachable)?.send().await.map_err(unreachable)?;
        let text = response.text().await.map_err(unreachable)?;
        if response.ok() {
            return Ok(text);
        }
        let trouble = Trouble::of_reply(response.status(), &text);
        if let Some(event) = Event::new(SIGNED_OUT).ok().filter(|_| trouble.is_signed_out()) {
            crate::glue::window().dispatch_event(&event).ok();
        }
        Err(trouble)
    }

    pub async fn read<T: DeserializeOwned>(self) -> Result<T, Trouble> {
        serde_json::from_str(&self.send().await?).map_err(unreachable)
    }
}

pub async fn get<T: DeserializeOwned>(path: &str) -> Result<T, Trouble> {
    Call::get(path.to_owned()).read().await
}

pub async fn post<T: DeserializeOwned>(path: &str, body: &impl Serialize) -> Result<T, Trouble> {
    Call::post(path.to_owned()).with(body).read().await
}

/// None until the first reply.
type Reply<T> = Option<Result<T, Trouble>>;

/// The reply to a call that changes nothing, and a way to ask again. An earlier reply stands until
/// the next has come, and during an outage it asks again by itself.
#[hook]
pub fn use_answer<T>(call: Call) -> (Reply<Rc<T>>, Callback<()>)
where
    T: DeserializeOwned + 'static,
{
    let (text, reload) = use_reply(call);
    let parsed = use_memo(text, |text| {
        let parse = |text: Rc<str>| serde_json::from_str(&text).map(Rc::new).map_err(unreachable);
        text.clone().map(|text| text.and_then(parse))
    });
    ((*parsed).clone(), reload)
}

/// Apart from [`use_answer`], so that there is one copy of it for all types.
#[hook]
fn use_reply(call: Call) -> (Reply<Rc<str>>, Callback<()>) {
    let (reply, tries) = (use_state(|| None), use_state(|| 0));
    let setter = reply.setter();
    use_effect_with((call, *tries), |(call, _)| {
        let (call, wanted) = (call.clone(), Rc::new(()));
        let still_wanted = Rc::downgrade(&wanted);
        spawn_local(async move {
            while still_wanted.strong_count() > 0 {
                let reply = call.clone().send().await.map(Rc::from);
                let is_final = !reply.as_ref().is_err_and(|trouble| trouble.passing);
                still_wanted.upgrade().inspect(|_| setter.set(Some(reply)));
                if is_final {
                    break;
                }
                TimeoutFuture::new(RETRY_MILLISECONDS).await;
            }
        });
        move || drop(wanted)
    });
    ((*reply).clone(), use_callback(tries, |(), tries| tries.set(**tries + 1)))
}

/// What the server has at a path, or else what to show in its place.
#[hook]
pub fn use_fetched<T>(path: String) -> Result<Rc<T>, Html>
where
    T: DeserializeOwned + 'static,
{
    use_reloadable(path).0
}

/// The same, with a way to ask again.
#[hook]
pub fn use_reloadable<T>(path: String) -> (Result<Rc<T>, Html>, Callback<()>)
where
    T: DeserializeOwned + 'static,
{
    let (answer, reload) = use_answer(Call::get(path));
    (answer.map_or(Err(None), |it| it.map_err(Some)).map_err(|it| instead(it, &reload)), reload)
}

/// What stands in for a page that is still loading, or cannot be had.
pub fn instead(trouble: Option<Trouble>, reload: &Callback<()>) -> Html {
    let Some(Trouble { text, passing, .. }) = trouble else {
        return html! { <p class="page loading muted" role="status">{t!("server-loading")}</p> };
    };
    html! {
        <section class="page prose">
            <h1>{t!("server-trouble")}</h1>
            {notice(Tone::Warn, text)}
            if passing {
                <button class="button primary" onclick={reload.reform(drop)}>{t!("server-retry")}</button>
            } else {
                <Link<Route> classes="button primary" to={Route::Course}>{t!("course-all-lessons")}</Link<Route>>
            }
        </section>
    }
}
