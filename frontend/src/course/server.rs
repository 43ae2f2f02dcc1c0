//! Asking the server.

use crate::shell::Route;
use crate::text::{language, say};
use crate::widgets::{Tone, notice};
use api::ErrorBody;
use gloo_net::http::{Request, Response};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;
use yew_router::prelude::Link;

#[derive(Clone, PartialEq)]
pub struct Trouble {
    pub text: String,
    /// Whether asking again may help.
    pub passing: bool,
}

pub fn exercise_path(lesson: &str, exercise: &str) -> String {
    format!("{}/exercises/{}", lesson_path(lesson), js_sys::encode_uri_component(exercise))
}

pub fn lesson_path(lesson: &str) -> String {
    format!("lessons/{}", js_sys::encode_uri_component(lesson))
}

fn url(path: &str) -> String {
    format!("api/{path}?lang={}", language())
}

fn unreachable<E>(_: E) -> Trouble {
    Trouble { text: t!("server-unreachable"), passing: true }
}

async fn read<T: DeserializeOwned>(response: Response) -> Result<T, Trouble> {
    let text = response.text().await.map_err(unreachable)?;
    if response.ok() {
        return serde_json::from_str(&text).map_err(unreachable);
    }
    let body: ErrorBody = serde_json::from_str(&text).map_err(unreachable)?;
    Err(Trouble { text: say(&body.message), passing: response.status() >= 500 })
}

pub async fn get<T: DeserializeOwned>(path: &str) -> Result<T, Trouble> {
    read(Request::get(&url(path)).send().await.map_err(unreachable)?).await
}

pub async fn post<T: DeserializeOwned>(path: &str, body: &impl Serialize) -> Result<T, Trouble> {
    let request = Request::post(&url(path)).json(body).map_err(unreachable)?;
    read(request.send().await.map_err(unreachable)?).await
}

/// What the server has at a path, or else what to show in its place.
#[hook]
pub fn use_fetched<T>(path: String) -> Result<Rc<T>, Html>
where
    T: DeserializeOwned + 'static,
{
    let answer = use_state(|| None::<Result<Rc<T>, Trouble>>);
    let tries = use_state(|| 0);
    let setter = answer.setter();
    use_effect_with((path, *tries), |(path, _)| {
        let path = path.clone();
        spawn_local(async move { setter.set(Some(get(&path).await.map(Rc::new))) });
    });
    match &*answer {
        Some(Ok(found)) => Ok(found.clone()),
        None => {
            Err(html! { <p class="page loading muted" role="status">{t!("server-loading")}</p> })
        }
        Some(Err(Trouble { text, passing })) => Err(html! {
            <section class="page prose">
                <h1>{t!("server-trouble")}</h1>
                {notice(Tone::Warn, text.clone())}
                if *passing {
                    <button class="button primary" onclick={move |_| tries.set(*tries + 1)}>{t!("server-retry")}</button>
                } else {
                    <Link<Route> classes="button primary" to={Route::Course}>{t!("course-all-lessons")}</Link<Route>>
                }
            </section>
        }),
    }
}
