//! Cobegin in the browser. The crates in `modules/` link it into WebAssembly, and each module serves
//! both the page and its workers.

#[macro_use]
pub mod text;

pub mod account;
pub mod analysis;
pub mod answered;
pub mod classes;
pub mod course;
pub mod debugger;
pub mod editor;
pub mod forms;
pub mod glue;
pub mod panes;
pub mod playground;
pub mod route;
pub mod server;
pub mod shelf;
pub mod shell;
pub mod stage;
pub mod storage;
pub mod unsent;
pub mod widgets;
pub mod workbench;
pub mod worker;

use yew::{Callback, Html};

pub fn show(
    pages: Callback<route::Route, Html>,
    language: String,
    translation: &str,
    english: &str,
) {
    text::install(language, translation, english);
    glue::guard_against_crash(&t!("crash"), storage::CRASHED);
    yew::Renderer::<shell::App>::with_props(shell::Props { pages }).render();
}
