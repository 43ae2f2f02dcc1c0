//! The playground alone, which keeps a first visit small: the linker drops every other page.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = showPage)]
pub fn show_page(language: String, translation: &str, english: &str) {
    frontend::show(frontend::shell::pages::playground(), language, translation, english);
}

#[wasm_bindgen]
pub fn work(order: &str, report: &js_sys::Function) -> Result<(), JsError> {
    frontend::shell::jobs::playground(order, report)
}
