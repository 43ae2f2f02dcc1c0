//! Every page, the playground included.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = showPage)]
pub fn show_page(language: String, translation: &str, english: &str) {
    frontend::show(frontend::shell::pages::all(), language, translation, english);
}

#[wasm_bindgen]
pub fn work(order: &str, report: &js_sys::Function) -> Result<(), JsError> {
    frontend::shell::jobs::all(order, report)
}
